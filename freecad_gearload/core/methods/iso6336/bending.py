"""ISO 6336-3: tooth root stress and strength."""

from __future__ import annotations

import math

from ...elementwise import RADIANS, Real, clip, cos, minimum, sqrt, where
from ...pair import CylindricalPair
from ..trace import Trace
from .materials import Metal


def f_eps(eps_alpha_n: Real, eps_beta: Real) -> Real:
    """The 2019 edition's share of the load that the tooth carries."""
    overlap = minimum(eps_beta, 1.0)
    return sqrt(1.0 - overlap + overlap / eps_alpha_n)


def Y_beta(pair: CylindricalPair) -> Real:
    pinion = pair.gears[0]
    cos_beta = where(pinion.helix_angle < 30.0, pinion.cos_beta, cos(30.0 * RADIANS))
    return (1.0 - minimum(pair.overlap_ratio, 1.0) * minimum(pinion.helix_angle, 30.0) / 120.0) / (
        cos_beta * cos_beta * cos_beta
    )


def relative_factors(each: Metal, index: int, q_s: Real, module: Real, Rz: float, trace: Trace) -> Real:
    """Y_δrelT Y_RrelT Y_X, at the reference number of cycles."""
    slip = each.group["slip_layer"]
    notch = (1.0 + sqrt(slip * (0.2 + 0.4 * q_s))) / (1.0 + math.sqrt(1.2 * slip))
    base, fall, exponent = each.group["Y_RrelT"]
    surface = base - fall * (clip(Rz, 1.0, 40.0) + 1.0) ** exponent
    start, slope, least = each.group["Y_X"]
    size = clip(start - slope * module, least, 1.0)
    return (
        trace.value("Y_deltarelT", notch, index)
        * trace.value("Y_RrelT", surface, index)
        * trace.value("Y_X", size, index)
    )
