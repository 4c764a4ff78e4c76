"""Puts a wheel in mesh with its pinion, for gears that have no place of their own."""

from __future__ import annotations

import math
from dataclasses import replace

from . import involute
from .errors import GearLoadError
from .gear import Gear
from .pair import pitch_angles


def place_mate(gear: Gear, mate: Gear, centre_distance: float | None = None, shaft_angle: float | None = None) -> Gear:
    """`mate`, moved beside `gear`. Parallel axes point the same way."""
    side = gear.axis.any_normal()
    if gear.kind == mate.kind == "bevel":
        angle = math.radians(gear.pitch_angle + mate.pitch_angle if shaft_angle is None else shaft_angle)
        axis = gear.axis * math.cos(angle) + side * math.sin(angle)
        depth = mate.mean_cone_distance * math.cos(math.radians(mate.pitch_angle))
        return replace(mate, axis=axis, centre=gear.apex + axis * depth)
    if centre_distance is None:
        centre_distance = abs(involute.tight_centre_distance(gear, mate))
    if math.isnan(centre_distance):
        raise GearLoadError("profile_shift: no centre distance suits these shifts. Make their sum larger.")
    return replace(mate, axis=gear.axis, centre=gear.centre + side * centre_distance)


def with_cones(first: Gear, second: Gear, shaft_angle: float) -> tuple[Gear, Gear]:
    """Two bevels with the pitch cones that their tooth counts need."""
    deltas = pitch_angles(first.teeth, second.teeth, math.radians(shaft_angle))
    return replace(first, pitch_angle=math.degrees(deltas[0])), replace(second, pitch_angle=math.degrees(deltas[1]))
