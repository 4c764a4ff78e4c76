"""The stresses that the flanks and the roots endure, against the number of load cycles."""

from __future__ import annotations

import math
from typing import NamedTuple, Sequence

from ...basics.codes import Assumed
from ...basics.elementwise import Real, sqrt
from ...basics.errors import NotApplicable
from ...basics.terms import Origin
from ...gears.pair import BevelPair
from ...records.pair_trace import PairTrace
from ..base import PINION, WHEEL, Duty
from ..fatigue_life.life_curves import LONG_LIFE, LifeCurve, Strength
from ..shared_factors import by_accuracy, given_value
from . import formulas
from .materials import SURFACE_HARDENED, THROUGH_HARDENED, Metal

USUAL_RELIABILITY = 0.99
RELIABILITY_RANGE = (0.9, 0.9999)
GENERAL_K_L10 = 0.9  # The upper edge of the band in Figure 6, at 1e10 cycles.
BRITTLE = ("GG", "NT", "NV")


class CycleLine(NamedTuple):
    """The steep part of a stress cycle factor, which is coefficient · cycles^exponent up to the knee."""

    coefficient: float
    exponent: float
    knee_cycles: float
    highest: float
    highest_if_brittle: float  # ISO 6336's static factor, because AGMA's curves are for carburised steel.

    def at(self, cycles: float) -> float:
        return self.coefficient * cycles**self.exponent

    def static_factor(self, metal: Metal) -> float:
        return self.highest_if_brittle if metal.treatment in BRITTLE else self.highest

    def strength(self, limit: Real, long_life_factor: float, metal: Metal, given: float | None) -> Strength:
        """`limit` is the strength at a stress cycle factor of 1. A given factor holds for any number of cycles."""
        top, knee = self.static_factor(metal), self.at(self.knee_cycles)
        static_cycles = math.pow(top / self.coefficient, 1.0 / self.exponent)
        curve = LifeCurve(static_cycles, top / knee, self.knee_cycles, long_life_factor / knee)
        # The curve is 1 at its knee, so the factor at the knee stands in the place of the influence factors.
        scale = 1.0 if given else knee
        return Strength(curve, limit, scale, scale, given)


PITTING_LINE = CycleLine(3.4822, -0.0602, 1e9, 2.0, 1.3)  # Figure 5.
BENDING_LINE = CycleLine(6.1514, -0.1192, 3e6, 2.7, 1.6)  # Figure 6.


def deratings(duty: Duty, trace: PairTrace) -> tuple[Real, Real]:
    """K_T C_R and K_T K_R, by which the strengths of the flank and of the root are divided."""
    theta = given_value("theta", trace)
    if theta is None and (of_oil := duty.service.given_oil_temperature) is not None:
        theta = trace.value("theta", of_oil, origin=Origin.USER)
    if theta is None and not trace.is_given("K_T"):
        trace.assume(Assumed.CONDITION, "AGMA 2003 takes the gears as no hotter than 120 °C (theta).")
    if theta is None:
        K_T = trace.value("K_T", 1.0)
    else:
        K_T = trace.value("K_T", formulas.K_T(theta), formula="max((273 + theta) / 393, 1)")
    K_R = given_value("K_R", trace) or _reliability_factor(trace)
    C_R = trace.value("C_R", sqrt(K_R))
    return K_T * C_R, K_T * K_R


def _reliability_factor(trace: PairTrace) -> Real:
    if not trace.is_given("R"):
        trace.assume(Assumed.METHOD, "AGMA 2003 rates the teeth for fewer than one failure in 100 (R).")
    R = trace.value("R", USUAL_RELIABILITY, origin=Origin.DEFAULT)
    least, most = RELIABILITY_RANGE
    if not least <= R <= most:
        raise NotApplicable("The reliability R must be a fraction from {least:g} to {most:g}.", least=least, most=most)
    line = "0.7 - 0.15" if R < 0.99 else "0.5 - 0.25"
    return trace.value("K_R", formulas.K_R(R), formula=f"{line} * log(1 - R) / log(10)")


def flank_strength(limit: Real, metal: Metal, index: int, trace: PairTrace) -> Strength:
    return PITTING_LINE.strength(limit, PITTING_LINE.at(LONG_LIFE), metal, trace.override("C_L", index))


def root_strength(limit: Real, metal: Metal, index: int, trace: PairTrace) -> Strength:
    K_L10 = trace.value("K_L10", GENERAL_K_L10, index, Origin.DEFAULT)
    if K_L10 > 1.0:
        raise NotApplicable("The factor K_L10 must be at most 1.")
    return BENDING_LINE.strength(limit, K_L10, metal, trace.override("K_L", index))


def hardness_ratio_factor(pair: BevelPair, metals: Sequence[Metal], index: int, duty: Duty, trace: PairTrace) -> Real:
    """A harder pinion work-hardens the flanks of a through-hardened wheel."""
    pinion, wheel = metals
    C_H: Real = 1.0
    if index == WHEEL and wheel.treatment in THROUGH_HARDENED and wheel.hardness:
        if pinion.treatment in SURFACE_HARDENED:
            C_H = formulas.C_H_surface_hardened(by_accuracy("agma2003", "f_P", duty, trace)[PINION], wheel.hardness)
        elif pinion.treatment in THROUGH_HARDENED:
            C_H = formulas.C_H_through_hardened(pinion.hardness / wheel.hardness, pair.ratio)
    return trace.value("C_H", C_H, index)
