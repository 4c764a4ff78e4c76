"""How far a gear has to move, without turning, to stand in mesh with its mate."""

from __future__ import annotations

import math

from ..basics.codes import Code
from ..basics.terms import GearKind
from ..basics.vectors import ZERO, Vec, closest_points
from ..gears import involute
from ..gears.contact import PARALLEL_TOLERANCE, CannotMesh, pinion_first
from ..gears.gear import Gear
from ..gears.pair import has_profile, nominal_distance, skew_distance
from .search import check_can_mate
from .unloaded import ADVISED_DISTANCE, unloaded_mesh

_SAME_PLACE = 1e-6  # mm


def is_misplaced(first: Gear, second: Gear) -> bool:
    """Whether two gears that touch have a fault which asks for a move."""
    findings = unloaded_mesh(first, second, True)[1].findings
    return any(each.code in (Code.APEX, Code.WORM_OFFSET) or ADVISED_DISTANCE in each.values for each in findings)


def have_parallel_axes(first: Gear, second: Gear) -> bool:
    """A rack has no axis."""
    is_round = {first.kind, second.kind}.isdisjoint((GearKind.RACK, GearKind.BEVEL))
    return is_round and first.axis.tilt_to(second.axis) <= PARALLEL_TOLERANCE


def distance_between(first: Gear, second: Gear) -> float:
    """The centre distance in mm. For bevel gears it is the distance of their apexes."""
    pinion, wheel = pinion_first(first, second)
    if pinion.kind == GearKind.BEVEL:
        return (pinion.apex - wheel.apex).length
    if wheel.kind == GearKind.RACK:
        return (pinion.centre - wheel.centre).dot(wheel.facing)
    if have_parallel_axes(pinion, wheel):
        return (wheel.centre - pinion.centre).across(pinion.axis).length
    return abs((wheel.centre - pinion.centre).dot(pinion.axis.cross(wheel.axis).unit()))


def needed_distance(first: Gear, second: Gear) -> float:
    """The centre distance without backlash. It is NaN if no distance suits the profile shifts."""
    pinion, wheel = pinion_first(first, second)
    if has_profile(pinion, wheel):
        return nominal_distance(pinion, wheel)
    if wheel.kind == GearKind.RACK or have_parallel_axes(pinion, wheel):
        return involute.backlash_free_distance(pinion, wheel)
    return skew_distance(pinion, wheel)


def way_into_mesh(gear: Gear, mate: Gear, is_touching: bool) -> Vec | None:
    """The shortest move of `gear`, or None for gears that cannot mate. Gears that touch keep their shared face."""
    try:
        check_can_mate(gear, mate)
    except CannotMesh:
        return None
    pinion, wheel = pinion_first(gear, mate)
    way = _way_of_wheel(pinion, wheel, is_touching)
    if math.isnan(way.length):
        return None
    return way if gear is wheel else -way


def _way_of_wheel(pinion: Gear, wheel: Gear, is_touching: bool) -> Vec:
    if pinion.kind == GearKind.BEVEL:
        return pinion.apex - wheel.apex
    needed, offset = needed_distance(pinion, wheel), wheel.centre - pinion.centre
    levelling = ZERO if is_touching else _levelling(pinion, wheel)
    if wheel.kind == GearKind.RACK:
        along = wheel.axis.cross(wheel.facing)
        is_past_end = abs(offset.dot(along)) > wheel.length / 2.0
        to_middle = along * -offset.dot(along) if is_past_end and not is_touching else ZERO
        return wheel.facing * (distance_between(pinion, wheel) - needed) + levelling + to_middle
    if have_parallel_axes(pinion, wheel):
        radial = offset.across(pinion.axis)
        direction = radial.unit() if radial.length > _SAME_PLACE else pinion.axis.any_normal()
        return direction * needed - radial + levelling
    normal = pinion.axis.cross(wheel.axis).unit()
    on_pinion_axis, _ = closest_points(pinion.centre, pinion.axis, wheel.centre, wheel.axis)
    is_beside_teeth = (on_pinion_axis - pinion.centre).length < pinion.face_width / 2.0
    target = (on_pinion_axis if is_beside_teeth else pinion.centre) + normal * math.copysign(needed, offset.dot(normal))
    return target - wheel.centre


def _levelling(pinion: Gear, wheel: Gear) -> Vec:
    """The move of the wheel along the axis. There is none if the narrower face lies within the wider face."""
    offset = (wheel.centre - pinion.centre).dot(pinion.axis)
    is_level = abs(offset) <= abs(pinion.face_width - wheel.face_width) / 2.0 + _SAME_PLACE
    return ZERO if is_level else pinion.axis * -offset


def ways_to_both(gear: Gear, first: Gear, first_distance: float, second: Gear, second_distance: float) -> list[Vec]:
    """The moves across its axis that give a gear these distances from two mates. All three axes are parallel."""
    to_first = (first.centre - gear.centre).across(gear.axis)
    between = (second.centre - first.centre).across(gear.axis)
    if between.length < _SAME_PLACE:
        return []
    along = (first_distance**2 - second_distance**2 + between.length**2) / (2.0 * between.length)
    height = math.sqrt(max(first_distance**2 - along**2, 0.0))  # Circles that do not cross give their nearest point.
    foot, sideways = to_first + between.unit() * along, gear.axis.cross(between.unit())
    return [foot + sideways * height, foot - sideways * height]
