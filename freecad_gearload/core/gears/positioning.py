"""Places a gear in mesh with its mate. This serves gears that have no position of their own."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Sequence

from ..basics.elementwise import RADIANS
from ..basics.errors import GearLoadError
from ..basics.terms import GearKind, Hand
from ..basics.vectors import Vec
from . import involute
from .cones import pitch_angles
from .contact import Contact, check_ring_is_larger, find_contact, pinion_first
from .gear import HAND_SIGN, OTHER_HAND, Gear
from .pair import has_profile, nominal_distance, skew_distance

_COAXIAL_DISTANCE = 1e-6  # mm


def place_mate(
    gear: Gear, mate: Gear, centre_distance: float | None = None, shaft_angle: float | None = None, around: float = 0.0
) -> Gear:
    """`mate`, moved into mesh with `gear`. Parallel axes point the same way.

    `shaft_angle` is in degrees. `around` swings the mate about the axis of `gear`, in radians.
    """
    first_side = gear.axis.any_normal()
    side = first_side * math.cos(around) + gear.axis.cross(first_side) * math.sin(around)
    if gear.kind == mate.kind == GearKind.BEVEL:
        return _place_bevel(gear, mate, shaft_angle, side)
    pinion, wheel = pinion_first(gear, mate)
    check_ring_is_larger(pinion, wheel)
    if shaft_angle is None:
        shaft_angle = 90.0 if pinion.kind == GearKind.WORM else 0.0
    if centre_distance is None and has_profile(pinion, wheel):
        centre_distance = nominal_distance(pinion, wheel)
    elif centre_distance is None:
        centre_distance = (
            skew_distance(pinion, wheel) if shaft_angle else involute.backlash_free_distance(pinion, wheel)
        )
    if math.isnan(centre_distance):
        raise GearLoadError("profile_shift: no centre distance suits these shifts. Make their sum larger.")
    if gear.kind == GearKind.RACK:
        side = gear.facing
    # Crossed axes are turned in the direction that lines up the teeth.
    helix_sum = HAND_SIGN[gear.hand] * gear.beta + HAND_SIGN[mate.hand] * mate.beta
    angle = math.radians(shaft_angle)
    axis = gear.axis * math.cos(angle) + gear.axis.cross(side) * math.copysign(math.sin(angle), helix_sum)
    return replace(mate, axis=axis, facing=-side, centre=gear.centre + side * centre_distance)


def _place_bevel(gear: Gear, mate: Gear, shaft_angle: float | None, side: Vec) -> Gear:
    if shaft_angle is None:
        shaft_angle = gear.pitch_angle + mate.pitch_angle
    angle = math.radians(shaft_angle)
    axis = gear.axis * math.cos(angle) + side * math.sin(angle)
    apex_to_centre = mate.mean_cone_distance * math.cos(math.radians(mate.pitch_angle))
    return replace(mate, axis=axis, centre=gear.apex + axis * apex_to_centre)


def centre_distance_of(driver: Gear, driven: Gear) -> float:
    distance = involute.backlash_free_distance(driver, driven)
    if not distance > 0.0:  # This includes NaN.
        raise GearLoadError(
            "With profile shifts of {first:.4g} and {second:.4g}, the teeth are too thin to mesh at any centre "
            "distance.",
            first=driver.profile_shift,
            second=driven.profile_shift,
        )
    return distance


def offset_into_mesh(driver: Gear, driven: Gear) -> Vec:
    """The translation that brings the driven gear into mesh, in mm."""
    if driver.kind == GearKind.BEVEL:
        return driver.apex - driven.apex
    radial_offset = (driven.centre - driver.centre).across(driver.axis)
    direction = radial_offset.unit() if radial_offset.length > _COAXIAL_DISTANCE else driver.axis.any_normal()
    return driver.centre + direction * centre_distance_of(driver, driven) - driven.centre


def with_hands_of(driver: Gear, driven: Gear, wanted: Sequence[Gear]) -> tuple[Gear, ...]:
    """The new gears with their hands. The driver keeps its hand, so that its thrust keeps its direction."""
    new_driver, new_driven = wanted[0], wanted[1]
    driver_hand = Hand.NONE
    if new_driver.helix_angle:
        driver_hand = driver.hand or new_driver.hand
    # The hand of a double helix refers to the positive end of the axis, so it changes if the gear is turned over.
    is_turned_over = new_driver.double_helical and driver.axis.dot(driven.axis) < 0
    driven_hand = driver_hand if is_turned_over else OTHER_HAND[driver_hand]
    return replace(new_driver, hand=driver_hand), replace(new_driven, hand=driven_hand)


def with_cones(first: Gear, second: Gear, shaft_angle: float) -> tuple[Gear, Gear]:
    """Two bevel gears with the pitch cones that their numbers of teeth need. `shaft_angle` is in degrees."""
    delta_1, delta_2 = pitch_angles(first.teeth, second.teeth, math.radians(shaft_angle))
    return replace(first, pitch_angle=delta_1 / RADIANS), replace(second, pitch_angle=delta_2 / RADIANS)


def imagined_contact(first: Gear, second: Gear) -> Contact:
    """The contact that two gears would have if the wheel were moved into mesh. The pinion stays where it is."""
    pinion, wheel = pinion_first(first, second)
    moved_wheel = place_mate(pinion, wheel)
    has_same_hand = wheel.hand == pinion.hand
    needs_same_hand = wheel.kind == GearKind.INTERNAL
    if wheel.double_helical and has_same_hand != needs_same_hand:
        # When the wheel is turned over, its chevrons point the other way.
        moved_wheel = replace(moved_wheel, axis=-moved_wheel.axis)
    return replace(find_contact(pinion, moved_wheel), real_wheel=wheel)
