"""Involute geometry of cylindrical gears. Angles are in radians; an internal gear's tooth count,
diameters and centre distance are negative."""

from __future__ import annotations

import math

from .elementwise import Real, arccos, arctan, cos, maximum, power, sin, sqrt, tan, where
from .gear import Gear


def inv(alpha: Real) -> Real:
    return tan(alpha) - alpha


def inverse_inv(value: Real) -> Real:
    """The angle whose involute function is `value`, by Newton's method on its tangent."""
    root = power(3.0 * value, 1.0 / 3.0)
    tangent = root * (1.0 + root * root * (0.2 + 0.017 * root * root))
    for _ in range(3):
        tangent = tangent - (tangent - arctan(tangent) - value) * (1.0 + 1.0 / (tangent * tangent))
    return arctan(tangent)


def reference_diameter(gear: Gear) -> Real:
    return gear.signed_teeth * gear.transverse_module


def tip_diameter(gear: Gear) -> Real:
    return reference_diameter(gear) + 2.0 * gear.module * (gear.basic_rack.addendum + gear.profile_shift)


def root_diameter(gear: Gear) -> Real:
    return reference_diameter(gear) - 2.0 * gear.module * (gear.basic_rack.dedendum - gear.profile_shift)


def roll_length(diameter: Real, base_diameter: Real) -> Real:
    """The involute's radius of curvature at a diameter, with the diameter's sign."""
    length = 0.5 * sqrt(maximum(diameter * diameter - base_diameter * base_diameter, 0.0))
    return where(diameter < 0, -length, length)


def tight_centre_distance(pinion: Gear, wheel: Gear, thinning: Real = 0.0) -> Real:
    """The centre distance without backlash, of teeth thinned by `thinning` mm between them."""
    teeth = pinion.signed_teeth + wheel.signed_teeth
    shift = 2.0 * pinion.tan_alpha_n * (pinion.profile_shift + wheel.profile_shift)
    alpha_wt = inverse_inv(inv(pinion.alpha_t) + (shift - thinning / pinion.transverse_module) / teeth)
    return 0.5 * teeth * pinion.transverse_module * cos(pinion.alpha_t) / cos(alpha_wt)


def rack_offset(wheel: Gear) -> Real:
    """A rack's centre distance is counted from its pitch plane, not from its far-away centre."""
    return wheel.diameter / 2.0 if wheel.kind == "rack" else 0.0


def right_distance(pinion: Gear, wheel: Gear, thinning: Real = 0.0) -> Real:
    """`tight_centre_distance`, as one measures it."""
    return abs(tight_centre_distance(pinion, wheel, thinning)) - rack_offset(wheel)


def tip_thickness(gear: Gear) -> Real:
    """The normal tooth thickness at the tip of an external gear, in mm."""
    d, d_a = reference_diameter(gear), tip_diameter(gear)
    half_angle = (0.5 * math.pi + 2.0 * gear.profile_shift * gear.tan_alpha_n) / gear.teeth - gear.backlash / d
    transverse = d_a * (half_angle + inv(gear.alpha_t) - inv(arccos(d * cos(gear.alpha_t) / d_a)))
    return transverse * cos(arctan(tan(gear.beta) * d_a / d))


def least_profile_shift(gear: Gear) -> Real:
    """The shift below which the basic rack's straight flank undercuts an external gear."""
    rack = gear.basic_rack
    straight_flank = rack.dedendum - rack.root_radius * (1.0 - sin(arctan(gear.tan_alpha_n)))
    return straight_flank - gear.teeth * sin(gear.alpha_t) ** 2 / (2.0 * gear.cos_beta)
