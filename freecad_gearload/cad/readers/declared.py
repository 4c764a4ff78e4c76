"""The gear data that the user enters with Set Gear Data.

The data is stored in a GearLoad object, which the code calls a statement. A statement either confirms or corrects a
measured gear, or declares a gear that GearLoad cannot measure.
"""

from __future__ import annotations

import math
from dataclasses import replace
from itertools import zip_longest
from typing import Any, Mapping, Sequence

from ...core.basics.terms import GearKind, Hand, Origin
from ...core.basics.vectors import ZERO, Vec
from ...core.gears import involute
from ...core.gears.gear import KINDS, KINDS_WITH_RIM, BasicRack, Gear
from ...core.gears.sector import SECTOR_KINDS, ToothedArc
from ..document.frames import vec
from ..document.properties import (
    ObjectKind,
    PropertySpec,
    add_properties,
    check_format,
    hidden_property,
    objects_of,
    plain_value,
    store,
)

KIND = ObjectKind.GEAR
Statements = Mapping[str, Sequence[Any]]  # The statements about each object, by the object's full name.

_NO_HAND = "none"
_HANDS = (_NO_HAND, Hand.LEFT, Hand.RIGHT)
_FINGERPRINT_TOLERANCE = 0.05  # modules

PROPERTY_SPECS = (
    PropertySpec("Part", "LinkGlobal", "Place", "The object that this gear data describes"),
    PropertySpec(
        "Centre",
        "Vector",
        "Place",
        "The point on the axis at the middle of the face width, in the part's local coordinates",
    ),
    PropertySpec("Axis", "Vector", "Place", "The direction of the gear's axis, in the part's local coordinates"),
    PropertySpec("Facing", "Vector", "Place", "For a rack, the direction in which its teeth point"),
    PropertySpec("IsGear", "Bool", "Gear", "Set this to false to ignore a part that only looks like a gear"),
    PropertySpec("Kind", "Enumeration", "Gear", "The kind of gear", KINDS),
    PropertySpec("Teeth", "Integer", "Gear", "Number of teeth. For a worm, give the number of starts."),
    PropertySpec(
        "Module",
        "Length",
        "Gear",
        "Normal module. Give the outer transverse module for a bevel gear, and the axial module for a worm.",
    ),
    PropertySpec("FaceWidth", "Length", "Gear", "Face width. For a worm, give its length."),
    PropertySpec("PressureAngle", "Angle", "Gear", "Normal pressure angle"),
    PropertySpec("HelixAngle", "Angle", "Gear", "Helix angle. For a bevel gear, give the mean spiral angle."),
    PropertySpec(
        "Hand",
        "Enumeration",
        "Gear",
        "Helix hand. For a double helix, give the half at the positive end of the axis.",
        _HANDS,
    ),
    PropertySpec("DoubleHelical", "Bool", "Gear", "The gear has double-helical (herringbone) teeth"),
    PropertySpec(
        "ProfileShift", "Float", "Gear", "Profile shift coefficient. A positive value makes the teeth thicker."
    ),
    PropertySpec("Backlash", "Distance", "Gear", "The amount by which the teeth are thinned for backlash"),
    PropertySpec("Addendum", "Float", "Gear", "Addendum, as a multiple of the module"),
    PropertySpec("Dedendum", "Float", "Gear", "Dedendum, as a multiple of the module"),
    PropertySpec("PitchAngle", "Angle", "Gear", "The pitch cone angle of a bevel gear"),
    PropertySpec("WormDiameter", "Length", "Gear", "The pitch diameter of a worm"),
    PropertySpec(
        "Bore", "Length", "Gear", "The diameter of the hole. For an internal gear, give its outside diameter."
    ),
    PropertySpec(
        "AsModelled",
        "Bool",
        "Gear",
        "Rate measured teeth that are not involutes as they are modelled. Otherwise they are taken as involutes.",
    ),
    PropertySpec(
        "SectorAngles",
        "FloatList",
        "Gear",
        "For a sector, the angle that each row of teeth spans, in degrees. If it is empty, the solid decides.",
    ),
    PropertySpec(
        "SectorDirections",
        "VectorList",
        "Place",
        "The direction from the axis to the middle of each row of teeth, in the part's local coordinates",
    ),
    hidden_property("Source", "String"),  # The name of the described object, if Part is a link into another file.
    hidden_property("Measured", "FloatList"),  # The fingerprint of the measured gear. It is empty for a declared gear.
)
# The properties that map directly to a field of a Gear.
_FIELD_BY_PROPERTY = {
    "Kind": "kind",
    "Teeth": "teeth",
    "Module": "module",
    "FaceWidth": "face_width",
    "PressureAngle": "pressure_angle",
    "HelixAngle": "helix_angle",
    "DoubleHelical": "double_helical",
    "ProfileShift": "profile_shift",
    "Backlash": "backlash",
    "PitchAngle": "pitch_angle",
    "WormDiameter": "worm_diameter",
}


def store_gear(statement: Any, gear: Gear) -> None:
    """Writes a gear into a statement. The gear must be in the local frame of its part."""
    store(statement, Hand=gear.hand or _NO_HAND, Addendum=gear.basic_rack.addendum, Dedendum=gear.basic_rack.dedendum)
    store(statement, **{name: getattr(gear, field) for name, field in _FIELD_BY_PROPERTY.items()})
    add_properties(statement, PROPERTY_SPECS)
    store(statement, Bore=gear.bore, Centre=tuple(gear.centre), Axis=tuple(gear.axis), Facing=tuple(gear.facing))


def store_sector(statement: Any, arcs: Sequence[ToothedArc]) -> None:
    """Only what the user gives is stored, so that a measured sector goes on following its solid."""
    directions = [tuple(arc.towards or ZERO) for arc in arcs]
    store(statement, SectorAngles=[arc.angle for arc in arcs], SectorDirections=directions)


def _stored_arcs(statement: Any) -> tuple[ToothedArc, ...]:
    """An older statement has no such properties. An angle of 0 or of a whole circle makes no sector."""
    angles = getattr(statement, "SectorAngles", [])
    directions = getattr(statement, "SectorDirections", [])[: len(angles)]
    return tuple(
        ToothedArc(angle, vec(towards).unit() if towards is not None and towards.Length else None)
        for angle, towards in zip_longest(angles, directions)
        if 0.0 < angle < 360.0
    )


def stored_gear(statement: Any, measured: Gear | None = None) -> Gear:
    """The gear of a statement. Values that are not stored, such as the root fillet, come from the measured gear."""
    fields = {field: plain_value(statement, name) for name, field in _FIELD_BY_PROPERTY.items()}
    fields.update(
        id=statement.Label,
        hand=Hand.NONE if statement.Hand == _NO_HAND else Hand(statement.Hand),
        basic_rack=BasicRack(statement.Addendum, statement.Dedendum),
        centre=vec(statement.Centre),
        axis=_unit_or_zero(statement.Axis),
        facing=_unit_or_zero(statement.Facing),
        origin=Origin.USER,
    )
    # A measured gear has its bore in its solid, and an older statement has no such property.
    if not measured and statement.Kind in KINDS_WITH_RIM and hasattr(statement, "Bore"):
        fields["bore"] = statement.Bore.Value
    if statement.Kind in SECTOR_KINDS and (arcs := _stored_arcs(statement)):
        fields["toothed_arcs"] = arcs
    if measured is None:
        return Gear(**fields)
    gear = replace(measured, profile=None, **fields)
    if measured.profile and getattr(statement, "AsModelled", False) and _has_same_teeth(gear, measured):
        return replace(gear, profile=measured.profile.scaled(measured.transverse_module / gear.transverse_module))
    return gear


def _has_same_teeth(gear: Gear, other: Gear) -> bool:
    """Whether the profile of one gear can stand for the teeth of the other."""
    is_same_kind = gear.kind == other.kind or (gear.is_cylindrical and other.is_cylindrical)
    is_same_size = math.isclose(gear.module, other.module) if gear.kind == GearKind.RACK else gear.teeth == other.teeth
    return is_same_kind and is_same_size and gear.module > 0.0


def _unit_or_zero(vector: Any) -> Vec:
    return vec(vector).unit() if vector.Length else vec(vector)


def _described_object(statement: Any) -> Any:
    """The object that a statement describes, or None if that object has been deleted."""
    part = statement.Part
    if not (part and statement.Source):
        return part
    for dependency in part.OutListRecursive:
        if dependency.Document != part.Document and (source := dependency.Document.getObject(statement.Source)):
            return source
    return None


def statements_in(document: Any) -> Statements:
    """The statements in a document and in the files that it links to."""
    documents_by_name = {related.Name: related for related in (document, *document.getDependentDocuments())}
    statements: dict[str, list[Any]] = {}
    for related in documents_by_name.values():
        for statement in objects_of(related, KIND):
            check_format(statement)
            if source := _described_object(statement):
                statements.setdefault(source.FullName, []).append(statement)
    return statements


def fingerprint_of(gear: Gear) -> list[float]:
    """The fingerprint of a measured gear.

    It distinguishes the gear from other gears in the same object, and it changes when the shape is edited.
    """
    if gear.kind in (GearKind.SPUR, GearKind.HELICAL, GearKind.INTERNAL):
        size = abs(involute.tip_diameter(gear))
    elif gear.kind == GearKind.BEVEL:
        size = gear.mean_cone_distance
    else:
        size = gear.module
    return [float(gear.teeth), size, gear.face_width, *gear.centre]


def describes(statement: Any, measured: Gear) -> bool:
    """Whether the statement was made for this measured gear."""
    if not statement.Measured:
        return False
    tolerance = _FINGERPRINT_TOLERANCE * measured.module
    return all(
        math.isclose(stored, current, abs_tol=tolerance)
        for stored, current in zip(statement.Measured, fingerprint_of(measured))
    )
