"""Finds the solid that carries the gears of one shaft, and reads its design."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import NamedTuple, Sequence

from ...core.basics.labels import mentions_a_motor, mentions_a_pin, mentions_a_shaft, names_a_structure
from ...core.basics.terms import GearKind, Origin
from ...core.gears.gear import Gear
from ...core.gears.involute import root_diameter_at_mid_face
from ...core.measuring.shaft_outline import Band, outline
from ...core.meshes.search import are_coaxial
from ...core.records.shaft_design import GearSeat, NotchKind, ShaftDesign
from ..document import changes
from ..model.model import Model
from .axes import Axis
from .fits import Mounting
from .inventory import inventory_of
from .shaft_faces import shaft_faces
from .solids import LARGEST_TILT, Solid

_RUNNING_CLEARANCE = 0.05  # mm, on the diameter. With more, a round bore turns on its seat.
_WIDEST_SHAFT = 1.5  # A solid is a housing if it reaches this many times further from the axis than its steps do.
_WIDEST_CORNER = 2.5  # It is a bracket if it reaches this many times further than its round steps and its seats do.
_TOOTH_HEIGHT = 2.0  # In modules. No tooth reaches further than this beyond its reference circle.
_SMALLEST_HEAD = 1.4  # The diameter of the head of a screw, in diameters of its shank.
_LONGEST_HEAD = 1.2  # Its length, in the same unit.
# The lengths beside the teeth, in their own diameters, from which a fused gear has a shaft and not a hub.
_SHORTEST_JOURNAL = 0.4  # On each side of a gear without a bore.
_SHORTEST_STUB = 1.5  # On one side of a gear without a bore.
_LONGEST_HUB = 2.5  # On both sides together, for a gear with a bore.


class FoundShaft(NamedTuple):
    design: ShaftDesign  # It has no material. Its places count from the centre of the first gear, along its axis.
    solid: Solid


def shaft_of(model: Model, gears: Sequence[Gear]) -> FoundShaft | None:
    """The shaft that turns with these gears, if the model has one. It is cached until the geometry changes."""
    if not gears or gears[0].kind == GearKind.RACK:
        return None
    key = (shaft_of, inventory_of(model), *((gear.id, gear.centre, gear.axis) for gear in gears))
    return changes.remembered(key, lambda: _read_shaft(model, gears))


def _read_shaft(model: Model, gears: Sequence[Gear]) -> FoundShaft | None:
    axis = Axis(gears[0].centre, gears[0].axis)
    inventory = inventory_of(model)
    ids = {gear.id for gear in gears}
    solids = [(member.gear, inventory.solid_of(member)) for member in model.gears if member.gear.id in ids]
    mountings = [Mounting(gear, solid, axis, inventory) for gear, solid in solids if solid and len(solid.corners)]
    if any(not mounting.is_locked_to(bearing) for mounting in mountings for bearing in mounting.bearings):
        return None
    candidates = dict.fromkeys(solid for mounting in mountings for solid in (*mounting.carriers, mounting.solid))
    for solid in sorted(candidates, key=lambda solid: solid.span_along(axis).length, reverse=True):
        fused = [mounting for mounting in mountings if mounting.solid is solid]
        carried = [mounting for mounting in mountings if solid in mounting.carriers]
        if len(fused) + len(carried) < len(mountings) and not _spans(solid, gears, axis):
            continue
        if fused and not _reaches_beyond_teeth(solid, fused, axis) or _is_gearbox(solid, model, gears[0]):
            continue
        design = _design(solid, axis, [mounting.gear for mounting in fused])
        if not design.steps or _is_structure(solid, design, fused, carried, model):
            continue
        if _is_fused_shaft(design, fused) if fused else _turns_with(carried, solid, design):
            seats = tuple(_seat(mounting, solid, axis) for mounting in mountings)
            return FoundShaft(replace(design, seats=seats), solid)
    return None


def _is_gearbox(solid: Solid, model: Model, gear: Gear) -> bool:
    """Whether the solid has gears on other axes too."""
    inventory = inventory_of(model)
    others = (other for other in model.shown if solid.obj in other.objects and not are_coaxial(gear, other.gear))
    return any(inventory.solid_of(other) is solid for other in others)


def _is_structure(
    solid: Solid, design: ShaftDesign, fused: Sequence[Mounting], carried: Sequence[Mounting], model: Model
) -> bool:
    """Whether the solid is a plate, an arm, a bracket or a carrier, which may well have a stub on the axis."""
    if names_a_structure(design.label):
        if not fused:  # The label of a fused gear may only say what it drives.
            return True
    elif mentions_a_shaft(design.label):
        return False
    axis = Axis(design.datum, design.axis)
    radii = [seat.radius for seat in solid.round_seats(axis) if not seat.is_inner]
    reach = max([float(solid.corner_radii(axis).max()), *radii])
    is_wider_than_long = 2.0 * reach > solid.span_along(axis).length
    if fused:
        return is_wider_than_long and reach > max(_reach_of_teeth(mounting.gear) for mounting in fused)
    places = [design.place_of(mounting.gear.centre) for mounting in carried]
    radii += [step.diameter / 2.0 for step in design.steps if any(step.start <= at <= step.end for at in places)]
    if is_wider_than_long or reach > _WIDEST_CORNER * max(radii, default=reach):
        return True
    is_locked = any(mounting.is_locked_to(solid) for mounting in carried)
    return not is_locked and _holds_other_gears(solid, axis, model)


def _reach_of_teeth(gear: Gear) -> float:
    return gear.diameter / 2.0 + _TOOTH_HEIGHT * gear.module


def _holds_other_gears(solid: Solid, axis: Axis, model: Model) -> bool:
    """Whether the solid has a pin or a hole for a gear beside the axis, as a carrier has for its planets."""
    parallel = [each.gear for each in model.shown if each.gear.axis.cross(axis.direction).length < LARGEST_TILT]
    beside = [gear for gear in parallel if axis.distance_to(gear.centre) > gear.diameter / 2.0]
    return any(solid.round_seats(Axis(gear.centre, gear.axis)) for gear in beside)


def _seat(mounting: Mounting, shaft: Solid, axis: Axis) -> GearSeat:
    gear, hub = mounting.gear, mounting.span
    offset = (hub.start + hub.end) / 2.0 - axis.position_of(gear.centre)
    return GearSeat(gear.id, hub.length, offset * gear.axis.dot(axis.direction), mounting.solid is shaft)


def _spans(solid: Solid, gears: Sequence[Gear], axis: Axis) -> bool:
    span = solid.span_along(axis)
    return all(span.start <= axis.position_of(gear.centre) <= span.end for gear in gears)


def _design(solid: Solid, axis: Axis, fused_gears: Sequence[Gear]) -> ShaftDesign:
    steps, notches = outline(shaft_faces(solid, axis, [_root_band(gear, axis) for gear in fused_gears]))
    label = next((label for label in reversed(solid.labels[-2:]) if mentions_a_shaft(label)), solid.labels[-1])
    return ShaftDesign(axis.point, axis.direction, steps, notches, label=label, origin=Origin.MODEL)


def _root_band(gear: Gear, axis: Axis) -> Band:
    """The cylinder that stands for a fused gear. For a bevel gear, it has the root diameter at mid-face."""
    length, diameter = gear.face_width, root_diameter_at_mid_face(gear)
    if gear.kind == GearKind.BEVEL:
        length *= abs(math.cos(math.radians(gear.pitch_angle)))
    return Band(*axis.span_around(gear.centre, length), diameter / 2.0, diameter / 2.0)


def _reaches_beyond_teeth(solid: Solid, fused: Sequence[Mounting], axis: Axis) -> bool:
    """This quick test saves reading the faces of a plain gear. A solid that sits on another one is no shaft either."""
    length = solid.span_along(axis).length
    carriers = [carrier for mounting in fused for carrier in mounting.carriers]
    if carriers or any(mounting.gear.kind == GearKind.INTERNAL for mounting in fused):
        return mentions_a_shaft(solid.labels[-1]) and all(each.span_along(axis).length < length for each in carriers)
    return length > sum(mounting.gear.face_width for mounting in fused) + fused[0].gear.module


def _is_fused_shaft(design: ShaftDesign, fused: Sequence[Mounting]) -> bool:
    teeth = [_root_band(mounting.gear, Axis(design.datum, design.axis)) for mounting in fused]
    start, end = min(band.start for band in teeth), max(band.end for band in teeth)
    before = sum(max(min(step.end, start) - step.start, 0.0) / step.diameter for step in design.steps)
    after = sum(max(step.end - max(step.start, end), 0.0) / step.diameter for step in design.steps)
    if mentions_a_shaft(design.label) and max(before, after) >= _SHORTEST_JOURNAL:
        return True
    if any(step.bore and step.start < end and step.end > start for step in design.steps):
        return before + after > _LONGEST_HUB
    return min(before, after) >= _SHORTEST_JOURNAL or max(before, after) >= _SHORTEST_STUB


def _turns_with(carried: Sequence[Mounting], solid: Solid, design: ShaftDesign) -> bool:
    """Whether a separate solid is a shaft, and not a fixed pin, a post of the housing or a whole motor."""
    reach = solid.corner_radii(Axis(design.datum, design.axis)).max()
    is_named_shaft = mentions_a_shaft(design.label)
    if reach > _WIDEST_SHAFT * max(step.diameter for step in design.steps) / 2.0:
        return False
    if mentions_a_motor(design.label) and not is_named_shaft:
        return False
    if any(mounting.is_locked_to(solid) for mounting in carried):
        return True
    if mentions_a_pin(design.label) or (_has_head(design) and not is_named_shaft):
        return False
    has_drive = any(notch.kind in (NotchKind.KEYWAY, NotchKind.CROSS_HOLE) for notch in design.notches)
    return is_named_shaft or has_drive or any(_is_tight(mounting, design) for mounting in carried)


def _has_head(design: ShaftDesign) -> bool:
    """Whether the solid is a plain shank with a short head, as a screw or a headed pin is."""
    diameters = sorted({step.diameter for step in design.steps})
    if len(diameters) != 2 or design.steps[0].diameter == design.steps[-1].diameter:
        return False
    shank, head = diameters
    head_length = sum(step.end - step.start for step in design.steps if step.diameter == head)
    return head >= _SMALLEST_HEAD * shank and head_length <= _LONGEST_HEAD * shank


def _is_tight(mounting: Mounting, design: ShaftDesign) -> bool:
    place = design.place_of(mounting.gear.centre)
    seats = mounting.solid.round_seats(Axis(design.datum, design.axis))
    bore = min((2.0 * seat.radius for seat in seats if seat.is_inner), default=0.0)
    return any(step.start <= place <= step.end and bore - step.diameter < _RUNNING_CLEARANCE for step in design.steps)
