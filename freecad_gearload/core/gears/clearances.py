"""The clearances between the teeth of two gears, in mm. A negative clearance is a collision.

The numbers may be arrays.
"""

from __future__ import annotations

import math

from ..basics.elementwise import Flag, Real, arccos, clip, minimum, where
from . import involute
from .gear import Gear, secant_from_tangent
from .pair import CylindricalPair, Pair, WormPair, skew_distance

JAM_TOLERANCE = 0.015  # Modules. Teeth jam if they overlap by more. Less is taken as inexact placing in the model.
_INTERFERENCE_TOLERANCE = 0.02  # Modules.
_TIP_FOULING_TOLERANCE = 1e-4  # Radians.


def tight_distance(pair: Pair) -> Real:
    """The centre distance without backlash of a cylindrical, crossed or worm pair, if no teeth are thinned."""
    pinion, wheel = pair.gears
    if isinstance(pair, CylindricalPair):
        return involute.backlash_free_distance(pinion, wheel)
    return skew_distance(pinion, wheel)


def extra_distance(wheel: Gear, centre_distance: Real, distance_without_backlash: Real) -> Real:
    """How far the teeth are drawn out of mesh. For an internal gear, a smaller centre distance draws them out."""
    return (centre_distance - distance_without_backlash) * wheel.sign


def backlash(pair: Pair) -> Real:
    """The backlash along the working pitch circle of a cylindrical, crossed or worm pair.

    On crossed axes it is measured on the wheel, while the pinion is held.
    """
    pinion, wheel = pair.gears
    if isinstance(pair, CylindricalPair):
        return _cylindrical_backlash(pair, pinion.backlash + wheel.backlash)
    gained_by_distance = 2.0 * (pair.centre_distance - skew_distance(pinion, wheel)) * wheel.tan_alpha_t
    # A worm is thinned along its axis, which is the direction in which the teeth of its wheel move.
    pinion_to_wheel = 1.0 if isinstance(pair, WormPair) else pinion.cos_beta / wheel.cos_beta
    return gained_by_distance + pinion.backlash * pinion_to_wheel + wheel.backlash


def loses_contact(pair: Pair) -> Flag:
    """Whether one pair of teeth leaves contact before the next pair engages."""
    return pair.contact_ratio + pair.overlap_ratio < 1.0


def room_for_thread(pair: WormPair, tan_skew: Real) -> Real:
    """The backlash that a worm's thread takes up, if it crosses the teeth of a plain wheel at an angle.

    At a distance w from the middle of the wheel, the thread has moved towards a flank by w tan(skew). It has also
    curved away from the wheel by w² / 2r, which gives that flank some room again. Both flanks need the same.
    """
    wheel, r = pair.gears[1], pair.pitch_radii[0]
    w = minimum(r * tan_skew / wheel.tan_alpha_t, wheel.face_width / 2.0)
    return 2.0 * (w * tan_skew - w**2 / (2.0 * r) * wheel.tan_alpha_t)


def _cylindrical_backlash(pair: CylindricalPair, thinning: Real) -> Real:
    pinion, wheel = pair.gears
    inv_alpha_wt = pair.tan_alpha_wt - pair.alpha_wt
    gained_by_distance = (pinion.signed_teeth + wheel.signed_teeth) * (inv_alpha_wt - pinion.inv_alpha_t)
    lost_to_shift = involute.thickness_from_shift(pinion.profile_shift + wheel.profile_shift, pinion.tan_alpha_n)
    on_reference_circle = pinion.transverse_module * (gained_by_distance - lost_to_shift) + thinning
    return on_reference_circle * 2.0 * pair.pitch_radii[0] / pinion.diameter


def _signed_centre_distance(pair: CylindricalPair) -> Real:
    """The centre distance as the involute formulas take it: negative for an internal gear, and huge for a rack."""
    pinion, wheel = pair.gears
    if wheel.sign < 0.0:
        return -pair.centre_distance
    return pair.centre_distance + involute.rack_offset(pinion, wheel)


def tip_clearance(pair: CylindricalPair, index: int) -> Real:
    """The clearance between the roots of one gear and the tips of its mate."""
    root_radius = 0.5 * pair.reference_diameters[index] - involute.dedendum(pair.gears[index])
    mate_tip_radius = 0.5 * pair.tip_diameters[1 - index]
    return _signed_centre_distance(pair) - mate_tip_radius - root_radius


def has_involute_interference(pair: CylindricalPair, index: int) -> Flag:
    """Whether the tips of the mate reach below the involute of this gear."""
    return _involute_interference(pair, index) > _INTERFERENCE_TOLERANCE * pair.gears[index].module


def _involute_interference(pair: CylindricalPair, index: int) -> Real:
    """How far the tips of the mate pass the point where the line of action touches this gear's base circle."""
    line_of_action = _signed_centre_distance(pair) * pair.tan_alpha_wt / secant_from_tangent(pair.tan_alpha_wt)
    return involute.roll_length(pair.tip_diameters[1 - index], pair.base_diameters[1 - index]) - line_of_action


def tips_foul(pair: CylindricalPair) -> Flag:
    """Whether the tips of a pinion and its internal gear collide at the point where their tip circles cross."""
    return ring_tip_overlap(pair) > _TIP_FOULING_TOLERANCE * abs(pair.tip_diameters[1]) / 2.0


def ring_tip_overlap(pair: CylindricalPair) -> Real:
    """How far those tips overlap, along the tip circle of the internal gear. It is negative if they pass freely."""
    pinion, ring = pair.gears
    a = pair.centre_distance
    r_a1 = abs(pair.tip_diameters[0]) / 2.0
    r_a2 = abs(pair.tip_diameters[1]) / 2.0
    inv_alpha_wt = involute.inv(pair.alpha_wt)
    # The angles from the line of centres to the crossing point, at each gear's centre, by the law of cosines.
    crossing_1 = arccos(clip((r_a2**2 - r_a1**2 - a**2) / (2.0 * a * r_a1), -1.0, 1.0))
    crossing_2 = arccos(clip((a**2 + r_a2**2 - r_a1**2) / (2.0 * a * r_a2), -1.0, 1.0))
    # When the pinion's tip reaches the crossing point, the ring's tip must already have passed it.
    pinion_rotation = crossing_1 + _inv_alpha_at(pair, 0) - inv_alpha_wt
    ring_tip_angle = pinion_rotation * pinion.teeth / ring.teeth + inv_alpha_wt - _inv_alpha_at(pair, 1)
    never_leaves_mesh = r_a1 >= r_a2 + a
    return where(never_leaves_mesh, math.inf, (crossing_2 - ring_tip_angle) * r_a2)


def _inv_alpha_at(pair: CylindricalPair, index: int) -> Real:
    """The involute function of the pressure angle at one gear's tips."""
    cos_alpha_at = minimum(pair.base_diameters[index] / pair.tip_diameters[index], 1.0)
    return involute.inv(arccos(cos_alpha_at))
