"""The strength of plastic teeth against the load cycles.

The guideline has curves for POM and PA66. Every other plastic follows one straight line in logarithms, from its
breaking stress to a share of its strength at two million cycles. That line is GearLoad's own.
"""

from __future__ import annotations

import math
from typing import Callable, NamedTuple

from ...basics.codes import Assumed, Code
from ...basics.elementwise import Real, clip, log, maximum, power, where
from ...basics.terms import Origin
from ...records.pair_trace import PairTrace
from ..base import Duty, Lubrication
from ..static import f_theta
from . import formulas
from .plastics import Polymer, is_ductile, is_printed, listed_or_least

COLDEST, HOTTEST = 20.0, 120.0  # °C. The guideline's curves cover this range.
FEWEST_CYCLES, MOST_CYCLES = 1e5, 1e8  # The guideline's curves cover this range.
LINE_CYCLES = 2e6  # The line is level from here on.
BENDING_OVER_TENSILE = 1.4  # A ductile tooth breaks at this multiple of the tensile strength.
THIN_WALLS = 0.75  # The share of the fatigue strength that remains with few walls around sparse infill.
LEAST_STRENGTH = 0.1  # MPa. Without this limit, the guideline's curves would fall to zero and below.
_LEAST_DROP = 1e-9  # A level part of a curve falls by this share, so that the curve can be inverted.

_ROOT_FORMULAS = {
    Polymer.POM: (formulas.sigma_FlimN_POM, formulas.POM_ROOT_EXPONENT),
    Polymer.PA66: (formulas.sigma_FlimN_PA66, formulas.PA66_ROOT_EXPONENT),
}


class Curve(NamedTuple):
    """A strength in MPa against the load cycles.

    In logarithms it is a straight line from one cycle to the knee. From there on, the part of the strength that
    lies above the floor falls with a power of the cycles.
    """

    once: Real
    knee_cycles: float
    knee: Real
    floor: Real
    exponent: float

    @classmethod
    def through(cls, once: Real, knee_cycles: float, knee: Real, floor: Real, exponent: float = 1.0) -> Curve:
        knee = maximum(knee, LEAST_STRENGTH)
        once = maximum(once, knee * (1.0 + _LEAST_DROP))
        return cls(once, knee_cycles, knee, where(floor < knee, floor, knee * (1.0 - _LEAST_DROP)), exponent)

    @classmethod
    def level(cls, strength: Real) -> Curve:
        return cls.through(strength, LINE_CYCLES, strength, strength)

    def times(self, share: float) -> Curve:
        return Curve.through(share * self.once, self.knee_cycles, share * self.knee, share * self.floor, self.exponent)

    @property
    def long_life_strength(self) -> Real:
        return maximum(self.floor, LEAST_STRENGTH)

    def at(self, cycles: Real) -> Real:
        position = log(maximum(cycles, 1.0)) / math.log(self.knee_cycles)
        before_knee = self.once * power(self.knee / self.once, position)
        after_knee = self.floor + (self.knee - self.floor) * power(cycles / self.knee_cycles, -self.exponent)
        return maximum(where(cycles < self.knee_cycles, before_knee, after_knee), LEAST_STRENGTH)

    def damage_per_cycle(self, stress: Real, survives_overload: bool = False) -> Real:
        """One over the cycles to failure. No plastic survives more than its strength for one cycle."""
        position = log(self.once / clip(stress, self.knee, self.once)) / log(self.once / self.knee)
        above_knee = power(self.knee_cycles, -position)
        share_above_floor = clip((stress - self.floor) / (self.knee - self.floor), _LEAST_DROP, 1.0)
        below_knee = power(share_above_floor, 1.0 / self.exponent) / self.knee_cycles
        damage = where(stress > self.once, math.inf, where(stress > self.knee, above_knee, below_knee))
        return where(stress <= self.long_life_strength, 0.0, damage)

    def inverted(self) -> Curve:
        """The curve is its own inverse, for Miner's sum."""
        return self


CurveAt = Callable[[Real], Curve]  # It is given the temperature of the tooth, in °C.


def breaking_stress(index: int, duty: Duty, trace: PairTrace) -> Real:
    """The root stress at which one load may break a tooth at room temperature, in MPa."""
    return _bending_multiple(index, trace) * tensile_strength(index, duty, trace)


def _bending_multiple(index: int, trace: PairTrace) -> Real:
    return trace.value("Y_y", BENDING_OVER_TENSILE if is_ductile(index, trace) else 1.0, index, Origin.UNCONFIRMED)


def root_curve(index: int, duty: Duty, gain_once: Real, trace: PairTrace) -> CurveAt:
    """The fatigue strength of a root.

    The check against a curve of the guideline counts the notch and reversed bending, which do not weaken a tooth under
    one load. So that curve begins at `gain_once` times the breaking stress.
    """
    if not has_guideline_curve(index, trace):
        return _line(index, duty, trace)
    formula, exponent = _ROOT_FORMULAS[Polymer(trace.trait("polymer", index))]
    share = trace.material("curve_share", index) if trace.has_property("curve_share", index) else 1.0
    # Without a strength of its own, the polymer keeps its curve, and gains nothing from a short life.
    once = breaking_stress(index, duty, trace) * gain_once if _strength_symbols(index, trace) else 0.0

    def curve_at(theta: Real) -> Curve:
        in_range = clip(theta, COLDEST, HOTTEST)
        knee, floor = (share * formula(in_range, cycles) for cycles in (FEWEST_CYCLES, math.inf))
        return Curve.through(once * f_theta(theta), FEWEST_CYCLES, knee, floor, exponent)

    return curve_at


def flank_curve(lubrication: str) -> CurveAt:
    formula = formulas.sigma_HlimN_grease if lubrication == Lubrication.GREASE else formulas.sigma_HlimN_oil

    def curve_at(theta: Real) -> Curve:
        knee, floor = (formula(clip(theta, COLDEST, HOTTEST), cycles) for cycles in (FEWEST_CYCLES, math.inf))
        return Curve.through(knee, FEWEST_CYCLES, knee, floor, formulas.FLANK_EXPONENT)

    return curve_at


def has_guideline_curve(index: int, trace: PairTrace) -> bool:
    return bool(trace.trait("polymer", index)) and not is_printed(index, trace)


def _line(index: int, duty: Duty, trace: PairTrace) -> CurveAt:
    strength = tensile_strength(index, duty, trace)
    once = _bending_multiple(index, trace) * strength
    long_life = strength * listed_or_least("fatigue_ratio", index, trace)
    walls = _wall_factor(index, duty, trace)

    def curve_at(theta: Real) -> Curve:
        factor = walls * f_theta(theta)
        return Curve.through(factor * once, LINE_CYCLES, factor * long_life, factor * long_life)

    return curve_at


def _strength_symbols(index: int, trace: PairTrace) -> list[str]:
    return [symbol for symbol in ("sigma_y", "sigma_u") if trace.has_property(symbol, index)]


def tensile_strength(index: int, duty: Duty, trace: PairTrace) -> Real:
    """The tensile strength in the direction in which the root is stressed, in MPa."""
    strength = trace.material("sigma_y", index, listed_as=_symbol_of_strength(index, trace))
    if not is_printed(index, trace):
        return strength
    if duty.condition("layers", trace) == "flat":
        return strength
    return strength * listed_or_least("layer_ratio", index, trace)


def _symbol_of_strength(index: int, trace: PairTrace) -> str:
    """The yield strength, or else the tensile strength. Lewis's safe stress is the last resort."""
    if symbols := _strength_symbols(index, trace):
        return symbols[0]
    has_safe_stress = trace.has_property("S", index)
    trace.warn(
        has_safe_stress,
        Code.MISSING_PROPERTY,
        "The material of {gear:part} has no strength, so its safe stress S is taken as its strength. Give sigma_u for "
        "a better rating.",
        gear=trace.gears[index].id,
    )
    return "S" if has_safe_stress else "sigma_y"


def _wall_factor(index: int, duty: Duty, trace: PairTrace) -> Real:
    if not is_printed(index, trace):
        return 1.0
    conditions = duty.service.conditions
    if "walls" not in conditions and conditions.get("infill") != "solid":
        trace.assume(Assumed.CONDITION, "The printed teeth are solid, or have 4 or more walls.")
    if conditions.get("walls") == "thin" and duty.condition("infill", trace) == "sparse":
        return trace.value("Y_walls", THIN_WALLS, index, Origin.UNCONFIRMED)
    return trace.value("Y_walls", 1.0, index, Origin.DEFAULT)
