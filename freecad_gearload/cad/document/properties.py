"""Creates, writes and upgrades the properties in which GearLoad's objects store their data."""

from __future__ import annotations

from typing import Any, Iterable, NamedTuple

import FreeCAD

from ...core.basics.errors import GearLoadError
from ...core.basics.terms import Term
from ...core.basics.text import say, shown

FORMAT = 4  # The version of the stored format.

# FreeCAD's flags for a property.
_READ_ONLY = 1
_HIDDEN = 4
_OUTPUT = 8
_FLAGS_BY_GROUP = {"Results": _READ_ONLY | _OUTPUT, "Internal": _HIDDEN | _OUTPUT}


class ObjectKind(Term):
    """The kinds of object that GearLoad adds to a document. The property `GearLoadType` stores the kind."""

    ANALYSIS = "Analysis"
    BEARING = "Bearing"
    GEAR = "Gear"


_NOT_OF_KIND = {
    ObjectKind.ANALYSIS: say("{label} is not a GearLoad analysis."),
    ObjectKind.BEARING: say("{label} is not a GearLoad bearing."),
    ObjectKind.GEAR: say("{label} is not a GearLoad gear."),
}


class Stateless:
    """A proxy that saves nothing, because all data is in the object's properties.

    FreeCAD 0.20 calls `__getstate__` and `__setstate__`. Later versions call `dumps` and `loads`.
    """

    def __getstate__(self) -> None:
        return None

    def __setstate__(self, _state: Any) -> None:
        return None

    dumps = __getstate__
    loads = __setstate__


def QT_TRANSLATE_NOOP(_context: str, text: str) -> str:
    """Marks text for translation without loading Qt."""
    return text


class PropertySpec(NamedTuple):
    """The definition of a property.

    GearLoad uses only the property types of FreeCAD 0.20. Most quantities are therefore plain numbers, with the
    unit in the property's name.
    """

    name: str
    kind: str  # FreeCAD's name of the type, without the prefix "App::Property".
    group: str
    tooltip: str
    options: tuple[str, ...] = ()  # The choices of an enumeration.


def hidden_property(name: str, kind: str) -> PropertySpec:
    """A property that FreeCAD's property editor does not show."""
    return PropertySpec(name, kind, "Internal", "")


_COMMON_SPECS = (hidden_property("GearLoadType", "String"), hidden_property("FormatVersion", "Integer"))


def add_properties(obj: Any, specs: Iterable[PropertySpec]) -> None:
    """Adds the properties, and the choices of an enumeration, that the object does not have yet."""
    for spec in specs:
        if spec.name not in obj.PropertiesList:
            flags = _FLAGS_BY_GROUP.get(spec.group, 0)
            obj.addProperty(f"App::Property{spec.kind}", spec.name, spec.group, spec.tooltip, flags)
        if spec.options:
            _add_choices(obj, spec)


def _add_choices(obj: Any, spec: PropertySpec) -> None:
    options = [str(option) for option in spec.options]  # FreeCAD may refuse the members of an enum.
    earlier_options = obj.getEnumerationsOfProperty(spec.name) or []
    if set(options) <= set(earlier_options):
        return
    chosen = getattr(obj, spec.name) if earlier_options else None
    setattr(obj, spec.name, options)
    if chosen in options:
        setattr(obj, spec.name, chosen)


def new_object(document: Any, kind: ObjectKind, label: str, specs: Iterable[PropertySpec]) -> Any:
    obj = document.addObject("App::FeaturePython", f"GearLoad{kind}")
    add_properties(obj, (*_COMMON_SPECS, *specs))
    store(obj, GearLoadType=kind.value, FormatVersion=FORMAT, Label=label)
    return obj


def plain_value(obj: Any, name: str) -> Any:
    """The value of a property. A quantity is returned as a number, in mm or degrees."""
    value = getattr(obj, name)
    return getattr(value, "Value", value)


def store(obj: Any, **values: Any) -> None:
    """Writes only the values that have changed, because each write marks the object for recompute and for undo."""
    for name, value in values.items():
        if plain_value(obj, name) != value:
            setattr(obj, name, value)


def is_ours(obj: Any, kind: str = "") -> bool:
    """Whether this is a GearLoad object of the given kind, or of any kind if none is given.

    The test uses a property, because the proxy is lost when a document is saved without GearLoad.
    """
    if obj.TypeId != "App::FeaturePython":
        return False
    stored_kind = getattr(obj, "GearLoadType", "")
    if kind:
        return stored_kind == kind
    # While an object is being created, it already has its name but no properties.
    return bool(stored_kind) or (obj.Name or "").startswith("GearLoad")


def checked_object(obj: Any, kind: ObjectKind) -> Any:
    """Returns the object, after checking that it is a GearLoad object of that kind, in a format that can be read."""
    if not isinstance(obj, FreeCAD.DocumentObject) or not is_ours(obj, kind):
        raise GearLoadError(_NOT_OF_KIND[kind].template, label=getattr(obj, "Label", repr(obj)))
    check_format(obj)
    return obj


def objects_of(document: Any, kind: str) -> list[Any]:
    """The GearLoad objects of one kind in a document."""
    return [obj for obj in document.findObjects("App::FeaturePython") if is_ours(obj, kind)]


def restore(obj: Any, specs: Iterable[PropertySpec]) -> None:
    """Upgrades an object of an earlier format to the current format.

    Each format only adds properties and choices. An empty property means "not given", so no value changes.
    """
    try:
        check_format(obj)
    except GearLoadError as error:
        FreeCAD.Console.PrintWarning(f"GearLoad: {shown(error.text)}\n")
    else:
        add_properties(obj, specs)
        store(obj, FormatVersion=FORMAT)


def expression_of(obj: Any, property_name: str) -> str:
    """The expression that sets a property or a part of it, such as `Placement.Base.x`. It is empty if there is none."""
    return next((text for path, text in obj.ExpressionEngine if path.lstrip(".").split(".")[0] == property_name), "")


def check_format(obj: Any) -> None:
    if obj.FormatVersion > FORMAT:
        raise GearLoadError(
            "{label} was saved by a newer GearLoad, in format {format}. This version reads formats "
            "up to {newest}, so it leaves the object unchanged. Update GearLoad to use it.",
            label=obj.Label,
            format=obj.FormatVersion,
            newest=FORMAT,
        )
