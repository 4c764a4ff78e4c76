"""The involute geometry of cylindrical gears.

Lengths are in mm and angles in radians. As in the ISO standards, the number of teeth, the diameters and the centre
distance of an internal gear are negative. Where no source is named, a formula follows from the involute itself.
"""

from __future__ import annotations

import math

from ..basics.elementwise import Real, arctan, copysign, maximum, power, sqrt, tan
from ..basics.terms import GearKind
from .gear import Gear, secant_from_tangent

_NEWTON_STEPS = 3


def inv(alpha: Real) -> Real:
    """The involute function."""
    return tan(alpha) - alpha


def tangent_for_inv(value: Real) -> Real:
    """The tangent of the angle whose involute function is `value`. Newton's method refines a series estimate."""
    root = power(3.0 * value, 1.0 / 3.0)
    tangent = root * (1.0 + root * root * (0.2 + 0.017 * root * root))
    for _ in range(_NEWTON_STEPS):
        residual = tangent - arctan(tangent) - value
        inverse_slope = 1.0 + 1.0 / (tangent * tangent)
        tangent = tangent - residual * inverse_slope
    return tangent


def tangent_from_cosine(cosine: Real) -> Real:
    return sqrt(1.0 - cosine * cosine) / cosine


def reference_diameter(gear: Gear) -> Real:
    """d = z m_t"""
    return gear.signed_teeth * gear.transverse_module


def addendum(gear: Gear) -> Real:
    """h_a, the height of the tips above the reference circle."""
    return gear.module * (gear.basic_rack.addendum + gear.profile_shift)


def dedendum(gear: Gear) -> Real:
    """h_f, the depth of the roots below the reference circle."""
    return gear.module * (gear.basic_rack.dedendum - gear.profile_shift)


def tip_diameter(gear: Gear) -> Real:
    """d_a = d + 2 h_a"""
    return reference_diameter(gear) + 2.0 * addendum(gear)


def root_diameter(gear: Gear) -> Real:
    """d_f = d - 2 h_f"""
    return reference_diameter(gear) - 2.0 * dedendum(gear)


def root_diameter_at_mid_face(gear: Gear) -> Real:
    """The thickest cylinder that fits under the teeth of any external gear, at the middle of its face."""
    depth = gear.basic_rack.dedendum * gear.module
    if gear.kind == GearKind.BEVEL:
        outer_root = gear.diameter - 2.0 * depth * math.cos(math.radians(gear.pitch_angle))
        return outer_root * (1.0 - gear.face_width / (2.0 * gear.cone_distance))
    return gear.worm_diameter - 2.0 * depth if gear.kind == GearKind.WORM else root_diameter(gear)


def lead(gear: Gear) -> Real:
    """The axial advance of a tooth in one full turn of its helix. HPC Gears, formulas."""
    return math.pi * gear.diameter / tan(gear.beta)


def transverse_base_pitch(m_t: Real, cos_alpha_t: Real) -> Real:
    """p_bt, the distance between two teeth along the line of action."""
    return math.pi * m_t * cos_alpha_t


def roll_length(diameter: Real, base_diameter: Real) -> Real:
    """The radius of curvature of the involute at a diameter. It has the sign of that diameter."""
    length = 0.5 * sqrt(maximum(diameter * diameter - base_diameter * base_diameter, 0.0))
    return copysign(length, diameter)


def cos_working_pressure_angle(d_b1: Real, d_b2: Real, a: Real) -> Real:
    """cos α_wt, from the base diameters and the centre distance."""
    return (d_b1 + d_b2) / (2.0 * a)


def working_pitch_radius(d_b: Real, cos_alpha_wt: Real) -> Real:
    """r_w. It is positive for an internal gear too."""
    return 0.5 * abs(d_b) / cos_alpha_wt


def addendum_contact_ratio(d_a: Real, d_b: Real, tan_alpha_wt: Real, p_bt: Real) -> Real:
    """One gear's part of the transverse contact ratio: the path from the pitch point to its tip, in base pitches."""
    return (roll_length(d_a, d_b) - 0.5 * d_b * tan_alpha_wt) / p_bt


def overlap_ratio(b: Real, sin_beta: Real, m_n: Real) -> Real:
    """ε_β, for the face width b of one helix."""
    return b * sin_beta / (math.pi * m_n)


def thickness_from_shift(profile_shift: Real, tan_alpha_n: Real) -> Real:
    """The tooth thickness that a profile shift adds on the reference circle, in modules."""
    return 2.0 * profile_shift * tan_alpha_n


def inv_alpha_wt_without_backlash(pinion: Gear, wheel: Gear, thinning: Real) -> Real:
    """inv α_wt where both flanks touch. `thinning` is the sum by which the teeth of both gears are thinned."""
    added_by_shift = thickness_from_shift(pinion.profile_shift + wheel.profile_shift, pinion.tan_alpha_n)
    added_thickness = added_by_shift - thinning / pinion.transverse_module
    return pinion.inv_alpha_t + added_thickness / (pinion.signed_teeth + wheel.signed_teeth)


def tight_centre_distance(pinion: Gear, wheel: Gear, thinning: Real = 0.0) -> Real:
    """The centre distance without backlash, a = a_d cos α_t / cos α_wt. It is negative for an internal gear."""
    tan_alpha_wt = tangent_for_inv(inv_alpha_wt_without_backlash(pinion, wheel, thinning))
    a_d = 0.5 * (pinion.signed_teeth + wheel.signed_teeth) * pinion.transverse_module
    return a_d * pinion.cos_alpha_t * secant_from_tangent(tan_alpha_wt)


def rack_offset(pinion: Gear, wheel: Gear) -> Real:
    """The distance from a rack's pitch plane to the centre of the huge gear that stands for it. Otherwise 0.

    That gear has the pinion's module, as in all formulas of a pair. The least difference would move it very far.
    """
    return wheel.signed_teeth * pinion.transverse_module / 2.0 if wheel.kind == GearKind.RACK else 0.0


def backlash_free_distance(pinion: Gear, wheel: Gear, thinning: Real = 0.0) -> Real:
    """The centre distance without backlash, as it is measured: always positive, and for a rack to its pitch plane."""
    return abs(tight_centre_distance(pinion, wheel, thinning)) - rack_offset(pinion, wheel)


def half_thickness_angle(gear: Gear, d: Real) -> Real:
    """Half the angle that a tooth of an external gear spans on its reference circle, whose diameter is d."""
    thickness_in_modules = 0.5 * math.pi + thickness_from_shift(gear.profile_shift, gear.tan_alpha_n)
    return thickness_in_modules / gear.teeth - gear.backlash / d


def transverse_tip_thickness(gear: Gear) -> Real:
    """s_at, the tooth thickness on the tip circle of an external gear."""
    d = reference_diameter(gear)
    d_a = tip_diameter(gear)
    sec_alpha_at = d_a / (d * gear.cos_alpha_t)
    tan_alpha_at = sqrt(sec_alpha_at * sec_alpha_at - 1.0)
    inv_alpha_at = tan_alpha_at - arctan(tan_alpha_at)
    return d_a * (half_thickness_angle(gear, d) + gear.inv_alpha_t - inv_alpha_at)


def tip_thickness(gear: Gear) -> Real:
    """s_an, the tooth thickness on the tip circle of an external gear, in the normal section."""
    tan_beta_a = gear.sin_beta / gear.cos_beta * tip_diameter(gear) / reference_diameter(gear)
    return transverse_tip_thickness(gear) / secant_from_tangent(tan_beta_a)


def least_profile_shift(gear: Gear) -> Real:
    """The profile shift below which the straight flank of the basic rack undercuts an external gear."""
    rack = gear.basic_rack
    sin_alpha_n = gear.tan_alpha_n / secant_from_tangent(gear.tan_alpha_n)
    sin_alpha_t_squared = 1.0 - gear.cos_alpha_t * gear.cos_alpha_t
    straight_flank_depth = rack.dedendum - rack.root_radius * (1.0 - sin_alpha_n)
    return straight_flank_depth - gear.teeth * sin_alpha_t_squared / (2.0 * gear.cos_beta)
