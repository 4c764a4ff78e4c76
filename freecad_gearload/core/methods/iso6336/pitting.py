"""ISO 6336-2: contact stress and pitting strength."""

from __future__ import annotations

import math
from typing import Sequence

from ...elementwise import Real, clip, maximum, minimum, power, sqrt
from ...pair import CylindricalPair
from ..base import Duty
from ..trace import Trace
from .load_factors import chosen
from .materials import Metal


def Z_H(pair: CylindricalPair) -> Real:
    pinion = pair.gears[0]
    return sqrt(2.0 * pinion.cos_beta_b / pair.tan_alpha_wt) / pinion.cos_alpha_t


def Z_E(E: Sequence[float], nu: Sequence[float]) -> float:
    return 1.0 / math.sqrt(math.pi * sum((1.0 - each_nu**2) / each_E for each_E, each_nu in zip(E, nu)))


def Z_eps(pair: CylindricalPair) -> Real:
    overlap = minimum(pair.overlap_ratio, 1.0)
    return sqrt((4.0 - pair.contact_ratio) / 3.0 * (1.0 - overlap) + overlap / pair.contact_ratio)


def load_per_area(pair: CylindricalPair, F_t: Real) -> Real:
    """F_t (u + 1) / (d1 b u), in which an internal gear's u is negative."""
    d_1, d_2 = pair.reference_diameters
    return F_t / pair.face_width * (1.0 / d_1 + 1.0 / d_2)


def single_pair_factor(pair: CylindricalPair, index: int, f_ZCa: float) -> Real:
    """Z_B or Z_D: from the pitch point to the inner point of single contact."""
    if not pair.gears[index].is_cylindrical:
        return math.sqrt(f_ZCa)
    own, mate = (0.5 * pair.base_diameters[i] * pair.tan_alpha_wt for i in (index, 1 - index))
    shift = (pair.addendum_contact_ratios[index] - 1.0) * pair.base_pitch
    # On a very small pinion that point lies off the involute; the curvature is then held at a tenth.
    M = sqrt(own / maximum(own + shift, 0.1 * own) * mate / (mate - shift))
    overlap = minimum(pair.overlap_ratio, 1.0)
    return maximum(M, 1.0) * (1.0 - overlap) + overlap * math.sqrt(f_ZCa)


def film_factors(pair: CylindricalPair, duty: Duty, metals: tuple[Metal, Metal], v: Real, trace: Trace) -> list[Real]:
    """Z_L Z_v Z_R Z_W Z_X of each gear. The softer material decides the first three."""
    softer = clip(min(each.sigma_Hlim for each in metals), 850.0, 1200.0)
    C_ZL, C_ZR = (
        trace.value("C_ZL", 0.83 + 0.08 * (softer - 850.0) / 350.0),
        trace.value("C_ZR", 0.32 - 0.0002 * softer),
    )
    if trace.override("nu_40") is None:
        trace.assume("The gears run in oil of 100 mm²/s at 40 °C.")
    nu_40, Rz = trace.value("nu_40", 100.0, origin="default"), chosen("Rz_flank", duty, trace)
    Z_L = trace.value("Z_L", C_ZL + 4.0 * (1.0 - C_ZL) / (1.2 + 134.0 / nu_40) ** 2)
    Z_v = trace.value("Z_v", C_ZL + 0.02 + 2.0 * (0.98 - C_ZL) / sqrt(0.8 + 32.0 / v))
    rho_red = trace.value(
        "rho_red", 0.5 * pair.tan_alpha_wt / (1.0 / pair.base_diameters[0] + 1.0 / pair.base_diameters[1])
    )
    Z_R = trace.value("Z_R", power(rho_red * (2.7 / Rz**3), C_ZR / 3.0))
    film = Z_L * Z_v * Z_R * trace.value("Z_X", 1.0, origin="table")
    return [film * trace.value("Z_W", _Z_W(metals[i], metals[1 - i], Rz, rho_red, v * nu_40), i) for i in (0, 1)]


def _Z_W(own: Metal, mate: Metal, Rz: float, rho_red: Real, film: Real) -> Real:
    """A soft steel that a hard, smooth mate works."""
    if own.group["surface_hardened"] or not mate.group["surface_hardened"] or not own.hardness or own.E < 2e5:
        return 1.0
    Rz_H = clip(Rz * power(15000.0 / (rho_red * film), 0.33), 3.0, 16.0)
    return maximum((1.2 - (clip(own.hardness, 130.0, 470.0) - 130.0) / 1700.0) * power(3.0 / Rz_H, 0.15), 1.0)
