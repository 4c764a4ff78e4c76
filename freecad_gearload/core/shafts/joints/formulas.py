"""The equations of hub joints. Torques are in N·m, lengths in mm, and stresses in MPa."""

from __future__ import annotations

import math

from ...basics.elementwise import Real
from ...basics.units import MM_PER_METRE

ONE_FLAT_SHARE = 0.9  # A single flat pushes the shaft aside, which leaves this share of the torque.
# Roark's polynomials in the depth of the flat over the radius, by the number of flats. The constant comes first.
_ROARK = {1: (0.6366, 1.7598, -5.4897, 14.062, -14.510, 6.434), 2: (0.6366, 2.5303, -11.157, 49.568, -85.886, 69.849)}
DEEPEST_OF_TWO_FLATS = 0.6  # In radii. Roark's polynomial ends there.


def flat_width(d: Real, depth: Real) -> Real:
    return 2.0 * (depth * (d - depth)) ** 0.5


def pressure_on_flats(torque: Real, flats: int, w: Real, length: Real) -> Real:
    """The pressure rises evenly from the middle of each flat to one of its edges."""
    share = ONE_FLAT_SHARE if flats == 1 else 1.0
    return 12.0 * torque * MM_PER_METRE / (flats * w**2 * length) / share


def flattened_torsion_modulus(d: Real, depth: Real, flats: int) -> Real:
    r = d / 2.0
    B = sum(factor * (depth / r) ** power for power, factor in enumerate(_ROARK[flats]))
    return r**3 / B


def set_screw_torque(force: Real, d: Real) -> Real:
    return force * d / 2.0 / MM_PER_METRE


def pin_shear(torque: Real, d: Real, d_p: Real) -> Real:
    return 4.0 * torque * MM_PER_METRE / (math.pi * d_p**2 * d)


def pin_pressure_in_shaft(torque: Real, d: Real, d_p: Real, bore: Real) -> Real:
    """The pressure rises evenly from the axis outwards. A hollow shaft lacks the inner part."""
    return 6.0 * torque * MM_PER_METRE / (d_p * d**2 * (1.0 - (bore / d) ** 3))


def pin_pressure_in_hub(torque: Real, d: Real, d_p: Real, D: Real) -> Real:
    return 4.0 * torque * MM_PER_METRE / (d_p * (D**2 - d**2))


def spline_pressure(torque: Real, d_m: Real, h: Real, z: Real, length: Real, k: Real) -> Real:
    return k * 2.0 * torque * MM_PER_METRE / (d_m * h * z * length)


def fit_compliance(E_A: Real, nu_A: Real, Q_A: Real, E_I: Real, nu_I: Real, Q_I: Real) -> Real:
    """K of DIN 7190. A is the hub and I is the shaft. Q is the inner diameter over the outer one."""
    of_shaft = (1.0 + Q_I**2) / (1.0 - Q_I**2) - nu_I
    of_hub = (1.0 + Q_A**2) / (1.0 - Q_A**2) + nu_A
    return E_A / E_I * of_shaft + of_hub


def fit_pressure(U_w: Real, d: Real, E_A: Real, K: Real) -> Real:
    return E_A * U_w / (d * K)


def slipping_torque(p: Real, d: Real, length: Real, mu: Real) -> Real:
    return math.pi * d**2 * length * mu * p / 2.0 / MM_PER_METRE


def elastic_pressure_of_ring(Q: Real, R_e: Real) -> Real:
    """The pressure at which a hub or a hollow shaft begins to yield."""
    return (1.0 - Q**2) * R_e / math.sqrt(3.0)


def elastic_pressure_of_solid_shaft(R_e: Real) -> Real:
    return 2.0 * R_e / math.sqrt(3.0)


def hoop_stress(p: Real, Q_A: Real) -> Real:
    """The tension around the bore of a hub."""
    return p * (1.0 + Q_A**2) / (1.0 - Q_A**2)
