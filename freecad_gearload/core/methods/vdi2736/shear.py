"""The area in which a metal worm shears the teeth off a plastic wheel, after VDI 2736 part 3. Lengths are in mm."""

from __future__ import annotations

import math

from ...basics.elementwise import Real, arccos, clip, maximum, minimum, sqrt, tan, where
from ...gears import involute
from ...gears.gear import Gear
from ...gears.pair import WormPair
from ...records.pair_trace import PairTrace
from ..base import WHEEL

SHEAR_OVER_TENSILE = 0.75


def path_of_contact(d_a: Real, d_s: Real, d_b: Real, cos_beta_b: Real) -> Real:
    """One gear's part of the path in the normal section, from its working cylinder to its tips."""
    return (sqrt(d_a**2 - d_b**2) - sqrt(maximum(d_s**2 - d_b**2, 0.0))) / (2.0 * cos_beta_b)


def eps_n(path: Real, m_n: Real, cos_alpha_n: Real) -> Real:
    return path / (math.pi * m_n * cos_alpha_n)


def b_max(b_2: Real, d_a1: Real, d_a2: Real, a: Real) -> Real:
    """The width over which the worm reaches into the wheel."""
    return minimum(b_2, sqrt(d_a1**2 - (2.0 * a - d_a2) ** 2))


def A_shear(b_max: Real, s: Real, s_a2: Real) -> Real:
    return b_max * (4.0 * s + s_a2) / 5.0


def tau(F_t: Real, eps_n: Real, A_shear: Real) -> Real:
    """Only whole teeth share the load."""
    return F_t / (maximum(eps_n // 1.0, 1.0) * A_shear)


def K_z(z_2: Real) -> Real:
    """The factor for the wheel's teeth. Its fit is for 20 to 100 teeth, and is read down to 10."""
    z = clip(z_2, 10.0, 100.0)
    return 1.8974e-6 * z**3 - 5.0262e-4 * z**2 + 0.049159 * z - 0.1385


def C(F_t: Real, z_2: Real, m_x: Real, d_a1: Real, d_m1: Real) -> Real:
    """The load characteristic of the guideline's first check, in MPa."""
    return F_t / (math.pi * K_z(z_2) * m_x * sqrt(d_a1**2 - d_m1**2))


def shear_stress(pair: WormPair, force: Real, trace: PairTrace) -> Real:
    """The stress in MPa under a tangential load in N."""
    worm, wheel = pair.gears
    a = pair.centre_distance
    d_a1, d_a2 = (gear.diameter + 2.0 * involute.addendum(gear) for gear in pair.gears)
    working_diameters = 2.0 * a - wheel.diameter, wheel.diameter
    path = sum(
        path_of_contact(d_a, d_s, gear.diameter * gear.cos_alpha_t, gear.cos_beta_b)
        for gear, d_a, d_s in zip(pair.gears, (d_a1, d_a2), working_diameters)
    )
    ratio = trace.value("eps_n", eps_n(path, worm.normal_module, 1.0 / sqrt(1.0 + worm.tan_alpha_n**2)))
    width = trace.value("b_max", b_max(pair.face_width, d_a1, d_a2, a), WHEEL)
    deepest = 2.0 * a - d_a1
    is_on_involute = (deepest > wheel.diameter * wheel.cos_alpha_t) & _is_free_of_undercut(wheel)
    s = trace.value("s_shear", _thickness_at(where(is_on_involute, deepest, wheel.diameter), wheel), WHEEL)
    s_a2 = trace.value("s_a2", maximum(_thickness_at(d_a2, wheel), 0.0), WHEEL)
    return tau(force, ratio, trace.value("A_shear", A_shear(width, s, s_a2), WHEEL))


def _is_free_of_undercut(wheel: Gear) -> bool:
    depth = wheel.module * (wheel.basic_rack.addendum - wheel.profile_shift)
    return depth <= wheel.diameter / 2.0 * (1.0 - wheel.cos_alpha_t**2)


def _thickness_at(diameter: Real, wheel: Gear) -> Real:
    """The transverse thickness of a tooth."""
    gain_by_shift = 2.0 * wheel.profile_shift * wheel.module * wheel.tan_alpha_t
    at_reference = math.pi / 2.0 * wheel.transverse_module + gain_by_shift - wheel.backlash
    alpha = arccos(wheel.diameter * wheel.cos_alpha_t / diameter)
    return diameter * (at_reference / wheel.diameter + wheel.inv_alpha_t - (tan(alpha) - alpha))
