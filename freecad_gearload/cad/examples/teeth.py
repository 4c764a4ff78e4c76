"""The outlines of the teeth of GearLoad's own gears."""

from __future__ import annotations

import cmath
import math
from typing import List, NamedTuple

import numpy as np

from ...core.gears import involute
from ...core.gears.gear import Gear

_FLANK_POINTS = 7
_SMALLEST_HALF_ANGLE = 1e-3  # radians. It keeps the two flanks of a pointed tooth from crossing.
_LARGEST_SHARE_OF_PITCH = 0.99  # It keeps neighbouring teeth from touching at the root.
_FILLET_REDUCTION = 0.98  # A fillet that has no room shrinks in steps of this size.
_FILLET_TRIES = 100


class Polar(NamedTuple):
    radius: float
    angle: float  # In radians, from the middle of the tooth.


Edge = List[Polar]  # Two points make a line, three points make an arc, and more points make a spline.


class StraightTooth(NamedTuple):
    """A tooth with straight flanks. All values are in mm."""

    addendum: float
    dedendum: float
    tip_half_width: float
    root_half_width: float


def involute_tooth(
    pitch_radius: float,
    teeth: float,
    thickness: float,
    pressure_angle: float,
    root_radius: float,
    tip_radius: float,
    fillet_radius: float = 0.0,
) -> list[Edge]:
    """The edges of one tooth, from root to root. Lengths are in mm, and the pressure angle is in radians."""
    base_radius = pitch_radius * math.cos(pressure_angle)
    base_half_angle = thickness / (2.0 * pitch_radius) + involute.inv(pressure_angle)
    largest_half_angle = _LARGEST_SHARE_OF_PITCH * math.pi / teeth
    fillet = _root_fillet(fillet_radius, root_radius, base_radius, base_half_angle, largest_half_angle)
    lowest_radius = fillet[-1].radius if fillet else root_radius
    flank = []
    for roll in np.linspace(
        _roll_angle(lowest_radius, base_radius), _roll_angle(tip_radius, base_radius), _FLANK_POINTS
    ):
        half_angle = base_half_angle - roll + math.atan(roll)
        half_angle = min(max(half_angle, _SMALLEST_HALF_ANGLE), largest_half_angle)
        flank.append(Polar(base_radius * math.hypot(1.0, roll), half_angle))
    side = [flank]
    if lowest_radius < base_radius - 1e-6:  # There is no involute below the base circle, so a radial line continues it.
        side.insert(0, [Polar(lowest_radius, flank[0].angle), flank[0]])
    if fillet:
        side.insert(0, [*fillet[:-1], side[0][0]])
    return _symmetric_tooth(side, tip_radius)


def _root_fillet(
    radius: float, root_radius: float, base_radius: float, base_half_angle: float, largest_half_angle: float
) -> Edge:
    """The arc that touches the root circle and the flank. It is empty for a sharp root."""
    for _ in range(_FILLET_TRIES if radius > 0.0 else 0):
        centre_radius = root_radius + radius
        centre_roll = _roll_angle(centre_radius, base_radius)
        roll = centre_roll - radius / base_radius
        if roll > 0.0:  # The centre lies on an involute that is parallel to the flank.
            centre_angle = base_half_angle - roll + math.atan(centre_roll)
            on_flank = Polar(base_radius * math.hypot(1.0, roll), base_half_angle - roll + math.atan(roll))
        else:
            centre_angle = base_half_angle + math.asin(radius / centre_radius)
            on_flank = Polar(math.sqrt(centre_radius**2 - radius**2), base_half_angle)
        if centre_angle < largest_half_angle:
            on_root, centre = Polar(root_radius, centre_angle), cmath.rect(centre_radius, centre_angle)
            to_middle = cmath.rect(*on_root) + cmath.rect(*on_flank) - 2.0 * centre
            return [on_root, Polar(*cmath.polar(centre + radius * to_middle / abs(to_middle))), on_flank]
        radius *= _FILLET_REDUCTION
    return []


def _roll_angle(radius: float, base_radius: float) -> float:
    """The roll angle of the involute at a radius, in radians. It is 0 on and below the base circle."""
    return math.sqrt(max(radius / base_radius, 1.0) ** 2 - 1.0)


def _symmetric_tooth(side: list[Edge], tip_radius: float) -> list[Edge]:
    """A whole tooth, made from the edges of one side. Those edges run from the root to the tip."""
    rising = [[Polar(point.radius, -point.angle) for point in edge] for edge in side]
    falling = [edge[::-1] for edge in reversed(side)]
    tip_land = [rising[-1][-1], Polar(tip_radius, 0.0), falling[0][0]]
    return [*rising, tip_land, *falling]


def straight_tooth(gear: Gear, pitch: float, tan_alpha: float) -> StraightTooth:
    addendum = gear.basic_rack.addendum * gear.module
    dedendum = gear.basic_rack.dedendum * gear.module
    half_width = pitch / 4.0
    return StraightTooth(addendum, dedendum, half_width - addendum * tan_alpha, half_width + dedendum * tan_alpha)


def worm_tooth(worm: Gear) -> list[Edge]:
    """The transverse section of a thread. Flanks that are straight in the axial section are spirals in this section."""
    axial = straight_tooth(worm, math.pi * worm.module, worm.tan_alpha_n / math.sin(worm.beta))
    pitch_radius = worm.diameter / 2.0
    tip_radius = pitch_radius + axial.addendum
    advance_per_radian = worm.module * worm.teeth / 2.0
    radii = np.linspace(pitch_radius - axial.dedendum, tip_radius, _FLANK_POINTS)
    half_widths = np.linspace(axial.root_half_width, axial.tip_half_width, _FLANK_POINTS)
    flank = [Polar(radius, half_width / advance_per_radian) for radius, half_width in zip(radii, half_widths)]
    return _symmetric_tooth([flank], tip_radius)
