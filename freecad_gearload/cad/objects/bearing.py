"""The bearing object. A bearing belongs to the model, so every analysis of its gear uses it."""

from __future__ import annotations

import contextlib
from typing import Any, Iterable

from ...core.basics.errors import GearLoadError, match_name
from ...core.basics.text import say
from ...core.basics.vectors import Vec
from ...core.records.drive import Bearing
from ...core.shafts.bearings import catalogue
from ...core.shafts.bearings.bushes import bush_materials
from ...core.shafts.bearings.life import ARRANGEMENTS, bearing_types
from ...core.shafts.bearings.modified_life import typed_cleanliness
from ..document.properties import QT_TRANSLATE_NOOP, ObjectKind, check_format, hidden_property, objects_of
from ..model.model import Model, model_of
from ..picking.seats import is_on_axis, seat_centre
from .input_specs import in_group

KIND = ObjectKind.BEARING
_place = in_group("Place")
_bearing = in_group("Bearing")
_PLACE_SPECS = (
    _place("Gear", "String", QT_TRANSLATE_NOOP("App::Property", "A gear on the shaft that this bearing supports")),
    _place(
        "Seat",
        "LinkSubGlobal",
        QT_TRANSLATE_NOOP("App::Property", "The face, edge or object that sets the position of the bearing"),
    ),
    _place(
        "Position",
        "Distance",
        QT_TRANSLATE_NOOP("App::Property", "The distance along the gear's axis, from the middle of its face width"),
    ),
    hidden_property("Replaces", "String"),  # The id of the found bearing that this one corrects.
)
# For each field of a Bearing, the property that stores it.
_SPECS_BY_FIELD = {
    "thrust": _bearing("Thrust", "Bool", QT_TRANSLATE_NOOP("App::Property", "This bearing takes the shaft's thrust")),
    "type": _bearing(
        "Type",
        "String",
        QT_TRANSLATE_NOOP(
            "App::Property", "Bearing type: ball, angular contact, roller, tapered, thrust, thrust roller or bush"
        ),
    ),
    "arrangement": _bearing(
        "Arrangement",
        "String",
        QT_TRANSLATE_NOOP("App::Property", "How a pair of bearings is mounted: face to face, back to back, or tandem"),
    ),
    "C": _bearing(
        "C_N", "Float", QT_TRANSLATE_NOOP("App::Property", "Dynamic load rating C. Enter 0 if it is not known.")
    ),
    "C0": _bearing(
        "C0_N", "Float", QT_TRANSLATE_NOOP("App::Property", "Static load rating C0. Enter 0 if it is not known.")
    ),
    "e": _bearing(
        "Factor_e",
        "Float",
        QT_TRANSLATE_NOOP("App::Property", "The factor e from the bearing catalogue. Enter 0 to use the default."),
    ),
    "Y": _bearing(
        "Factor_Y",
        "Float",
        QT_TRANSLATE_NOOP(
            "App::Property", "The axial load factor Y from the bearing catalogue. Enter 0 to use the default."
        ),
    ),
    "designation": _bearing(
        "Designation",
        "String",
        QT_TRANSLATE_NOOP(
            "App::Property", "A designation such as 6205-2RS. It fills in the values that are not given."
        ),
    ),
    "bore": _bearing("Bore_mm", "Float", QT_TRANSLATE_NOOP("App::Property", "The bore. Enter 0 if it is not known.")),
    "outside_diameter": _bearing(
        "OutsideDiameter_mm",
        "Float",
        QT_TRANSLATE_NOOP("App::Property", "The outside diameter. Enter 0 if it is not known."),
    ),
    "width": _bearing(
        "Width_mm", "Float", QT_TRANSLATE_NOOP("App::Property", "The width. Enter 0 if it is not known.")
    ),
    "Cu": _bearing(
        "Cu_N", "Float", QT_TRANSLATE_NOOP("App::Property", "Fatigue load limit Cu. Enter 0 if it is not known.")
    ),
    "f0": _bearing(
        "Factor_f0",
        "Float",
        QT_TRANSLATE_NOOP("App::Property", "The factor f0 from the bearing catalogue. Enter 0 if it is not known."),
    ),
    "operating_viscosity": _bearing(
        "OperatingViscosity_cSt",
        "Float",
        QT_TRANSLATE_NOOP("App::Property", "The viscosity of the lubricant at its running temperature"),
    ),
    "cleanliness": _bearing(
        "Cleanliness",
        "String",
        QT_TRANSLATE_NOOP(
            "App::Property", "How clean the lubricant is, such as high or normal, or the factor e_C as a number"
        ),
    ),
    "material": _bearing(
        "BushMaterial",
        "String",
        QT_TRANSLATE_NOOP("App::Property", "The material of a plain bush, such as bronze or acetal"),
    ),
    "journal": _bearing(
        "Journal_mm",
        "Float",
        QT_TRANSLATE_NOOP("App::Property", "The diameter of the sleeve or hub that it sits on. Enter 0 for the shaft."),
    ),
}
PROPERTIES = {field: spec.name for field, spec in _SPECS_BY_FIELD.items()}
PROPERTY_SPECS = (*_PLACE_SPECS, *_SPECS_BY_FIELD.values())
# FreeCAD's modes for a property in the editor.
_EDITABLE = 0
_READ_ONLY = 1
_POSITION_TOLERANCE = 1e-9  # mm


def default_label(number: int) -> str:
    """A bearing's label is its id, so it is English in every language."""
    return str(say("Bearing {number}", number=number))


def label_of_correction(found_id: str) -> str:
    """The solid keeps the plain label. FreeCAD would make a second one unique by changing its last digits."""
    return str(say("{name} (corrected)", name=found_id))


def recompute(obj: Any) -> None:
    """Updates the position from the seat. An error is ignored here, because each analysis of the bearing reports it."""
    with contextlib.suppress(GearLoadError):
        check_format(obj)
        obj.setEditorMode("Position", _READ_ONLY if obj.Seat else _EDITABLE)
        model = model_of(obj.Document)
        gear = model.by_key(obj.Gear).gear
        position = (point_of(obj, model) - gear.centre).dot(gear.axis)
        if abs(obj.Position.Value - position) > _POSITION_TOLERANCE:
            obj.Position = position


def point_of(obj: Any, model: Model) -> Vec:
    """The centre of the bearing, on its gear's axis and in the document's frame."""
    gear = model.by_key(obj.Gear).gear
    if not obj.Seat:
        return gear.centre + gear.axis * obj.Position.Value
    seat_object, element_names = obj.Seat
    centre = seat_centre(seat_object, element_names[0] if element_names else "")
    if not is_on_axis(centre, gear):
        raise GearLoadError(
            "The seat of {bearing:bearing} is no longer on the axis of {gear:part}. Select the seat again.",
            bearing=obj.Label,
            gear=gear.id,
        )
    return gear.centre + gear.axis * (centre - gear.centre).dot(gear.axis)


def _stored_bearing(obj: Any, model: Model) -> Bearing:
    """An empty text or a zero means that the user has not given the value."""
    choices: dict[str, Iterable[str]] = {
        "type": bearing_types(),
        "arrangement": ARRANGEMENTS,
        "material": bush_materials(),
    }
    values = {field: getattr(obj, name) for field, name in PROPERTIES.items()}
    for field, value in values.items():
        what = say("{property} of {label}", property=PROPERTIES[field], label=obj.Label)
        if field in choices and value:
            values[field] = match_name(what, value, choices[field])
        elif field == "cleanliness" and value:
            values[field] = typed_cleanliness(what, value)
        elif isinstance(value, float):
            if value < 0.0:
                raise GearLoadError("{input} is negative. Enter 0 if it is not known.", input=what)
            values[field] = value or None
    values["designation"] = values["designation"].strip()
    if values["designation"]:
        try:
            catalogue.find(values["designation"])
        except GearLoadError as error:
            raise GearLoadError("{location}: {problem}", location=obj.Label, problem=error.text) from None
    return catalogue.completed(Bearing(obj.Label, point_of(obj, model), **values))


def bearings_of(model: Model, gear_ids: set[str]) -> dict[str, list[Bearing]]:
    """The bearings of these gears, by gear id."""
    bearings: dict[str, list[Bearing]] = {}
    for obj in objects_of(model.document, KIND):
        check_format(obj)
        try:
            gear_id = model.by_key(obj.Gear).gear.id
        except GearLoadError:
            continue  # The bearing's gear has been deleted.
        if gear_id in gear_ids:
            bearings.setdefault(gear_id, []).append(_stored_bearing(obj, model))
    return bearings
