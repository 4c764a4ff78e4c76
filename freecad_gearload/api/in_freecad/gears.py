"""Sets the data of a gear that has no parameters. The user confirms a measured gear, or declares a new gear."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Any, Callable, Container, Mapping

import FreeCAD

from ...cad import proxies
from ...cad.document.facet_objects import has_facets
from ...cad.document.frames import moved
from ...cad.document.properties import checked_object, is_ours, new_object, store
from ...cad.model.model import Model, ModelGear, model_of
from ...cad.picking.axis import part_to_declare, picked_axis
from ...cad.readers import declared
from ...core.basics.errors import GearLoadError
from ...core.basics.terms import GearKind, Hand, Origin
from ...core.basics.text import tr
from ...core.facets.round_parts import on_its_teeth
from ...core.gears.gear import KINDS_WITH_RIM, Gear
from ...core.gears.sector import SECTOR_KINDS, ToothedArc
from ...core.records.input_checks import check_gear
from ...job.keys.gears import PITCH_KEYS, read_hand, read_kind, read_module
from ...job.keys.sector import read_sector
from ...job.parsing.nodes import Node
from .documents import attach_view, check_is_object, document_for, find_gear, undo_step, with_named_errors

# For each key, the field of the Gear that it sets, and its dimension.
_SIZES = {
    "face_width": ("face_width", "length"),
    "pressure_angle": ("pressure_angle", "angle"),
    "helix_angle": ("helix_angle", "angle"),
    "spiral_angle": ("helix_angle", "angle"),
    "profile_shift": ("profile_shift", "number"),
    "backlash": ("backlash", "length"),
    "pitch_angle": ("pitch_angle", "angle"),
    "pitch_diameter": ("worm_diameter", "length"),
    "bore": ("bore", "length"),
}
_KEYS = (
    "kind",
    "teeth",
    "hand",
    "double_helical",
    "axis",
    "centre",
    "facing",
    "sector",
    "is_gear",
    *PITCH_KEYS,
    *_SIZES,
)
# The keys that have the name of their field, and the function that reads each of them.
_READERS: dict[str, Callable[[Node], Any]] = {
    "kind": read_kind,
    "teeth": Node.integer,
    "hand": lambda node: Hand.NONE if node.is_cleared else read_hand(node),
    "double_helical": Node.flag,
    "axis": Node.direction,
    "facing": Node.direction,
    "centre": lambda node: node.vector("length"),
}
_FIELDS_THAT_FOLLOW_THE_FLANKS = ("module", "pressure_angle", "helix_angle", "profile_shift", "backlash", "basic_rack")
_RIGHT_ANGLE_TOLERANCE = 0.1  # In degrees.


@with_named_errors
def set_gear_data(gear: Any, *, document: Any = None, **data: Any) -> Any:
    """Confirms or corrects a measured gear, or declares an object to be a gear. Returns the object with the data.

    For a new gear, `gear` is an object, or (object, name of a face or edge on its axis).
    """
    model = model_of(document_for(document, gear))
    fields = Node.of(data).fields(_KEYS)
    data_object, old_gear, model_gear = gear_before_edit(
        model, gear, fields.get("axis"), _replaces_facets(gear, fields)
    )
    new_gear = edited(old_gear, fields, None if data_object else model_gear)
    if not (data_object or model_gear):
        new_gear = placed_on_part(new_gear, gear, fields)
    if "bore" in fields and is_measured(data_object, model_gear):
        fields["bore"].fail("the bore of a measured gear comes from its solid. Change the solid instead.")
    if "bore" in fields and new_gear.kind not in KINDS_WITH_RIM:
        fields["bore"].fail("only the rim of a spur, helical or internal gear is rated.")
    is_gear = fields["is_gear"].flag() if "is_gear" in fields else True
    if is_gear:
        check_gear(new_gear)
    was_as_modelled = getattr(data_object, "AsModelled", False) if data_object else old_gear.profile is not None
    # Only an involute has one pressure angle, so a user who gives one says that the teeth are involutes.
    is_as_modelled = was_as_modelled and "pressure_angle" not in fields
    with undo_step(model.document, tr("Set gear data")):
        if data_object is None:
            label = f"Gear data of {old_gear.id}"  # Not shown
            data_object = new_object(model.document, declared.KIND, label, declared.PROPERTY_SPECS)
            data_object.Proxy = proxies.Gear()
            _link_to_part(data_object, model_gear, gear)
            attach_view(data_object)
        declared.store_gear(data_object, new_gear)
        if "sector" in fields:
            declared.store_sector(data_object, new_gear.toothed_arcs)
        store(data_object, IsGear=is_gear, AsModelled=is_as_modelled)
    return data_object


def _replaces_facets(gear: Any, fields: Container[str]) -> bool:
    """A measured gear takes no bore. So teeth with a bore declare a mesh object, even if it can be measured."""
    part, _ = _part_and_element(gear)
    is_object = isinstance(part, FreeCAD.DocumentObject)
    return is_object and has_facets(part.getLinkedObject(True)) and "bore" in fields and "teeth" in fields


def gear_before_edit(
    model: Model, gear: Any, axis: Node | None = None, ignores_measured: bool = False
) -> tuple[Any, Gear, ModelGear | None]:
    """Returns three things about the gear before it is edited.

    They are its gear data object or None, the gear in the coordinates of its part, and the model's gear or None.
    """
    if isinstance(gear, FreeCAD.DocumentObject) and is_ours(gear):
        return gear, declared.stored_gear(checked_object(gear, declared.KIND)), None
    part, element = _part_and_element(gear)
    known = [each for each in model.gears if not (ignores_measured and each.shape)]
    is_known_gear = not element and any(part in model_gear.objects for model_gear in known)
    if isinstance(part, str) or is_known_gear:
        model_gear = find_gear(model, part)
        if model_gear.gear.origin == Origin.MODEL:
            raise GearLoadError(
                "{gear:Part} has properties of its own. Change these properties instead.", gear=model_gear.gear.id
            )
        local_gear = moved(model_gear.gear, model_gear.occurrence.matrix.inverse())
        return model_gear.occurrence.statement, replace(local_gear, id=model_gear.gear.id), model_gear
    check_is_object(part)
    picked = picked_axis(part.getLinkedObject(True), element, axis.direction() if axis else None)
    blank = Gear(
        part.Label, GearKind.SPUR, teeth=0, module=0.0, face_width=picked.width, centre=picked.centre, axis=picked.axis
    )
    return None, blank, None


def placed_on_part(gear: Gear, picked: Any, given: Container[str]) -> Gear:
    """A mesh object has no face to pick. So a new gear is moved to its teeth, unless the user gives the place."""
    obj, _ = _part_and_element(picked)
    part = part_to_declare(obj.getLinkedObject(True))
    return gear if part is None or "centre" in given else on_its_teeth(gear, part, keeps_width="face_width" in given)


def is_measured(data_object: Any, model_gear: ModelGear | None) -> bool:
    """Whether the gear was measured from its shape, and not declared by the user."""
    return bool(model_gear.shape) if model_gear else bool(data_object and data_object.Measured)


def _part_and_element(gear: Any) -> tuple[Any, str]:
    if isinstance(gear, (tuple, list)):
        part, element = gear
        return part, element
    return gear, ""


def edited(gear: Gear, fields: Mapping[str, Node], model_gear: ModelGear | None) -> Gear:
    """Returns the gear with the values that the fields give."""
    values: dict[str, Any] = {}
    for key, (name, dimension) in _SIZES.items():
        if key in fields:
            values[name] = 0.0 if key == "bore" and fields[key].is_cleared else fields[key].quantity(dimension)
    values.update(read_module(fields))
    if model_gear and ("module" in values or "pressure_angle" in values):
        gear = _refitted_to_flanks(gear, model_gear, values.get("module"), values.get("pressure_angle"))
    values.update({key: read(fields[key]) for key, read in _READERS.items() if key in fields})
    gear = _made_consistent(replace(gear, **values))
    return replace(gear, toothed_arcs=_toothed_arcs(gear, fields["sector"])) if "sector" in fields else gear


def _toothed_arcs(gear: Gear, node: Node) -> tuple[ToothedArc, ...]:
    """A sector with one row of teeth keeps its direction if only the angle is given."""
    if node.is_cleared:
        return ()
    if gear.kind not in SECTOR_KINDS:
        node.fail("a rack or a worm cannot be a sector.")
    arcs = read_sector(node, int(gear.teeth))
    if any(arc.towards and abs(arc.towards.tilt_to(gear.axis) - 90.0) > _RIGHT_ANGLE_TOLERANCE for arc in arcs):
        node.fail("`towards` has to be at a right angle to the axis of the gear.")
    if len(arcs) == len(gear.toothed_arcs) == 1 and arcs[0].towards is None:
        return (gear.toothed_arcs[0]._replace(angle=arcs[0].angle),)
    return arcs


def _refitted_to_flanks(gear: Gear, model_gear: ModelGear, module: float | None, pressure_angle: float | None) -> Gear:
    """The measured flanks do not change. So another module also means another pressure angle, shift and helix angle."""
    if not model_gear.shape or gear.kind not in KINDS_WITH_RIM:
        return gear
    refitted = model_gear.shape.with_tooth_size(module, pressure_angle)
    return replace(gear, **{name: getattr(refitted, name) for name in _FIELDS_THAT_FOLLOW_THE_FLANKS})


def _made_consistent(gear: Gear) -> Gear:
    """Makes the kind and the hand agree with the helix angle."""
    if gear.kind in (GearKind.SPUR, GearKind.HELICAL):
        gear = replace(gear, kind=GearKind.HELICAL if gear.helix_angle else GearKind.SPUR)
    if gear.kind not in KINDS_WITH_RIM:
        gear = replace(gear, bore=0.0)
    has_helix = bool(gear.helix_angle) or gear.kind == GearKind.WORM
    if has_helix and not gear.hand:
        raise GearLoadError("Give the hand of {gear:part}: left or right.", gear=gear.id)
    if gear.kind == GearKind.RACK and not math.isclose(
        gear.facing.tilt_to(gear.axis), 90.0, abs_tol=_RIGHT_ANGLE_TOLERANCE
    ):
        raise GearLoadError(
            "The teeth of a rack must face at a right angle to its axis, which runs along its face width. "
            "Give `facing`."
        )
    return gear if has_helix else replace(gear, hand=Hand.NONE, double_helical=False)


def _link_to_part(data_object: Any, model_gear: ModelGear | None, picked: Any) -> None:
    """Links the gear data object to the solid that it describes.

    If that solid is in another file, the object points to the last link in its own document, and names the solid.
    """
    if model_gear:
        measured_gear = model_gear.occurrence.reading.gear
        assert measured_gear
        store(data_object, Measured=declared.fingerprint_of(measured_gear))
        chain = model_gear.objects
    else:
        part, _ = _part_and_element(picked)
        chain = [part, part.getLinkedObject(True)]
    solid = chain[-1]
    local_objects = [obj for obj in chain if obj.Document == data_object.Document]
    if not local_objects:
        raise GearLoadError("{label} is in another file. Declare it in that file.", label=solid.Label)
    store(data_object, Part=local_objects[-1], Source="" if local_objects[-1] == solid else solid.Name)
