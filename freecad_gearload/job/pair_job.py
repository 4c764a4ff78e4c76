"""Reads a job that describes one pair, and places the two gears in mesh."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, Mapping

from ..core.basics.codes import Assumed, Code
from ..core.basics.errors import GearLoadError
from ..core.basics.findings import Notes
from ..core.basics.terms import GearKind, Hand, Proportions, Severity
from ..core.basics.text import say
from ..core.gears.contact import CannotMesh, kinds_suit, pinion_first
from ..core.gears.gear import OTHER_HAND, Gear
from ..core.gears.materials import Material
from ..core.gears.pair import worm_wheel_helix, worm_wheel_width
from ..core.gears.positioning import place_mate, with_cones
from ..core.meshes.faults import mesh_faults
from ..core.meshes.search import mesh_of
from ..core.records.drive import Drive, Service, Shaft
from ..core.records.input_checks import check_gear, check_range
from .keys.bearings import read_bearings
from .keys.gears import DEFAULT_PRESSURE_ANGLE, GEAR_KEYS, is_corrected, read_gear
from .keys.loads import MESH_KEYS, read_mesh
from .keys.rating import RATING_KEYS, read_rating_keys
from .keys.shafts import SHAFT_KEYS, read_design, read_shaft_loads, with_given_joints
from .keys.unused import mark_unused_fillet, mark_unused_shape
from .parsing.nodes import Node

GEAR_IDS = ("pinion", "wheel")
DEFAULT_SHAFT_ANGLE = 90.0  # In degrees, for bevel gears and worms.
NO_CENTRE_DISTANCE = say("the axes of bevel gears intersect, so they have no centre distance.")
_SHAFT_ANGLE_RANGE = (5.0, 175.0)
WORM_WHEEL_SHIFT_RANGE = (-1.0, 3.0)
_PLACEHOLDER_PITCH_ANGLE = 1e-6  # It lets a bevel gear be checked before its pitch cone is known.

_TOP_KEYS = (*GEAR_IDS, *RATING_KEYS, *MESH_KEYS, "shaft_angle", "centre_distance")
_SUPPORT_KEYS = ("bearings", "loads", "fixed", "joints")  # They stand under the gear, or under its `shaft`.
_INHERITED_BY_WHEEL = ("module", "face_width", "pressure_angle", "helix_angle", "double_helical", "proportions")
# These faults mean that the teeth do not match. In a pair job they are errors in the input.
_MISMATCH_CODES = (Code.MODULE, Code.PRESSURE_ANGLE, Code.HELIX_ANGLE, Code.HAND, Code.CHEVRON)

_GearFields = Mapping[str, Mapping[str, Node]]  # The keys of the pinion and of the wheel.


def read_pair_job(root: Node, user_materials: Mapping[str, Material]) -> Drive:
    top = root.fields(_TOP_KEYS, required=GEAR_IDS)
    if "load" not in top and "duty_cycle" not in top:
        root.fail_missing("load")
    fields = {name: top[name].fields((*GEAR_KEYS, "shaft", *_SUPPORT_KEYS)) for name in GEAR_IDS}
    notes = Notes()
    pinion, wheel = _read_gears(top, fields, user_materials, notes)
    is_crossed = pinion.kind != GearKind.BEVEL and "shaft_angle" in top and top["shaft_angle"].quantity("angle") > 0
    pinion, wheel = _with_hands(pinion, wheel, is_crossed, notes)
    pinion, wheel = _placed_in_mesh(pinion, wheel, top, _corrected_centre_distance(pinion, wheel, fields))
    _check_teeth_match(pinion, wheel)
    drive = Drive(
        gears=(pinion, wheel),
        meshes=(read_mesh(GEAR_IDS, top),),
        shafts=tuple(_read_shaft(gear, fields[gear.id], user_materials) for gear in (pinion, wheel)),
        driver="pinion",
        assumptions=notes.assumptions,
        **read_rating_keys(top, GEAR_IDS, pair=GEAR_IDS),
    )
    _mark_unused(pinion, wheel, fields, drive.service)
    return drive


def _read_gears(
    top: Mapping[str, Node], fields: _GearFields, user_materials: Mapping[str, Material], notes: Notes
) -> tuple[Gear, Gear]:
    pinion = read_gear(top["pinion"], fields["pinion"], "pinion", {}, user_materials)
    wheel = read_gear(top["wheel"], fields["wheel"], "wheel", _inherited_by_wheel(pinion), user_materials)
    if pinion.kind == GearKind.WORM and wheel.kind != GearKind.SPUR and "helix_angle" not in fields["wheel"]:
        check_range("wheel.profile_shift", wheel.profile_shift, *WORM_WHEEL_SHIFT_RANGE)
        wheel = replace(wheel, helix_angle=worm_wheel_helix(pinion, wheel.profile_shift))
    if not any("pressure_angle" in fields[name] for name in GEAR_IDS):
        notes.assume(Assumed.GEOMETRY.say("The pressure angle is {angle:g °}.", angle=DEFAULT_PRESSURE_ANGLE))
    if pinion.kind == GearKind.WORM and "face_width" not in fields["wheel"]:
        notes.assume(Assumed.GEOMETRY.say("The wheel is wide enough for the whole arc of contact."))
    for gear in (pinion, wheel):
        check_gear(replace(gear, pitch_angle=_PLACEHOLDER_PITCH_ANGLE))
    return pinion, wheel


def _inherited_by_wheel(pinion: Gear) -> dict[str, Any]:
    """The values that the wheel has if its own keys do not give them."""
    values = {name: getattr(pinion, name) for name in _INHERITED_BY_WHEEL}
    if pinion.proportions == Proportions.STANDARD:
        values["basic_rack"] = pinion.basic_rack
    if pinion.kind == GearKind.WORM:
        check_gear(pinion)
        values["kind"] = GearKind.WORM_WHEEL
        values["helix_angle"] = worm_wheel_helix(pinion, 0.0)
        values["face_width"] = worm_wheel_width(pinion)
    elif pinion.kind == GearKind.BEVEL:
        values["kind"] = GearKind.BEVEL
    else:
        values["kind"] = GearKind.HELICAL if pinion.helix_angle else GearKind.SPUR
    return values


def _with_hands(pinion: Gear, wheel: Gear, has_crossed_axes: bool, notes: Notes) -> tuple[Gear, Gear]:
    """A gear whose hand is not given gets the hand that suits its mate.

    Both gears have the same hand in a worm pair, in an internal pair and on crossed axes. Otherwise the hands differ.
    """
    if (pinion.beta or wheel.beta) and not (pinion.hand or wheel.hand):
        notes.assume(Assumed.GEOMETRY.say("The pinion is right-hand."))
        pinion = replace(pinion, hand=Hand.RIGHT)
    kinds = (pinion.kind, wheel.kind)
    hands_are_equal = has_crossed_axes or GearKind.WORM in kinds or GearKind.INTERNAL in kinds

    def hand_of(gear: Gear, mate: Gear) -> Hand:
        if not gear.beta and gear.kind != GearKind.BEVEL:
            return Hand.NONE
        if gear.hand:
            return gear.hand
        return mate.hand if hands_are_equal else OTHER_HAND[mate.hand]

    return replace(pinion, hand=hand_of(pinion, wheel)), replace(wheel, hand=hand_of(wheel, pinion))


def _corrected_centre_distance(pinion: Gear, wheel: Gear, fields: _GearFields) -> float | None:
    """HPC's centre distance for corrected gears, in mm. It is None if neither gear is corrected.

    It is half the sum of the pitch diameters, where a corrected gear counts as having one more tooth.
    """
    corrected_gears = sum(is_corrected(fields[name]) for name in GEAR_IDS)
    if not corrected_gears or wheel.kind != pinion.kind:
        return None
    return (pinion.teeth + wheel.teeth + corrected_gears) * pinion.module / 2.0


def _placed_in_mesh(
    pinion: Gear, wheel: Gear, top: Mapping[str, Node], default_distance: float | None
) -> tuple[Gear, Gear]:
    shaft_angle = top["shaft_angle"].quantity("angle") if "shaft_angle" in top else None
    centre_distance = top["centre_distance"].positive("length") if "centre_distance" in top else default_distance
    if pinion.kind == wheel.kind == GearKind.BEVEL:
        if centre_distance is not None:
            top["centre_distance"].fail(NO_CENTRE_DISTANCE)
        if shaft_angle is None:
            shaft_angle = DEFAULT_SHAFT_ANGLE
        check_range("shaft_angle", shaft_angle, *_SHAFT_ANGLE_RANGE, "deg")
        pinion, wheel = with_cones(pinion, wheel, shaft_angle)
        check_gear(pinion)
        check_gear(wheel)
    elif not kinds_suit(*pinion_first(pinion, wheel)):
        top["wheel"].fail(
            "the kind {first:term} cannot run with the kind {second:term}.", first=pinion.kind, second=wheel.kind
        )
    elif shaft_angle:
        if pinion.kind not in (GearKind.WORM, GearKind.HELICAL) and wheel.kind != GearKind.HELICAL:
            top["shaft_angle"].fail("only bevel, worm and crossed helical gears have a shaft angle.")
        check_range("shaft_angle", shaft_angle, *_SHAFT_ANGLE_RANGE, "deg")
    return pinion, place_mate(pinion, wheel, centre_distance, shaft_angle)


def _check_teeth_match(pinion: Gear, wheel: Gear) -> None:
    try:
        faults = mesh_faults(mesh_of(pinion, wheel))
    except CannotMesh as error:
        raise GearLoadError("{code}: {fault}", code=error.code, fault=error.text) from None
    for fault in faults:
        if fault.code in _MISMATCH_CODES and fault.severity == Severity.ERROR:
            raise GearLoadError("{code}: {fault}", code=fault.code, fault=fault.message)


def _read_shaft(gear: Gear, fields: Mapping[str, Node], user_materials: Mapping[str, Material]) -> Shaft:
    shaft_fields = fields["shaft"].fields((*SHAFT_KEYS, *_SUPPORT_KEYS)) if "shaft" in fields else {}
    for key in _SUPPORT_KEYS:
        if key in fields and key in shaft_fields:
            shaft_fields[key].fail("give `{key}` under the gear or under its `shaft`, not under both.", key=key)
    supports = {**fields, **shaft_fields}
    design = read_design(shaft_fields, gear, user_materials)
    loads, pulls = read_shaft_loads(supports, gear)
    fixed = "fixed" in supports and supports["fixed"].flag()
    shaft = Shaft(gear.id, (gear.id,), read_bearings(supports, gear), loads, design=design, pulls=pulls, fixed=fixed)
    return with_given_joints(shaft, supports, {gear.id: gear}, gear, user_materials)


def _mark_unused(pinion: Gear, wheel: Gear, fields: _GearFields, service: Service) -> None:
    """A key is not marked if it has an effect on the mate, even where it has none on its own gear."""
    keys = {name: dict(fields[name]) for name in GEAR_IDS}
    if "proportions" not in keys["wheel"] and "basic_rack" not in keys["wheel"]:
        keys["pinion"].pop("proportions", None)  # The wheel inherits the proportions.
    for gear, mate in ((pinion, wheel), (wheel, pinion)):
        if mate.beta and "hand" not in keys[mate.id]:
            keys[gear.id].pop("hand", None)  # The hand of the mate follows from this hand.
        mark_unused_shape(keys[gear.id], gear, mate)
        mark_unused_fillet(keys[gear.id], gear, service)
