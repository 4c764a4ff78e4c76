"""The fatigue checks of a plastic gear's roots and flanks. A higher load heats the teeth, and so weakens them."""

from __future__ import annotations

import math
from typing import Callable, NamedTuple, cast

import numpy as np

from ...basics.elementwise import Real, power
from ...basics.terms import FailureMode, Origin
from ...gears.pair import Pair
from ...records.pair_trace import PairTrace
from ..allowable_load import allowable_load_factor
from ..base import PINION, Duty, Margin, load_cycles, proportional_margin
from ..fatigue_life.duty_cycle import MinerSum, duty_cycle_of
from ..fatigue_life.life_curves import Strength, Stress
from ..fatigue_life.life_search import LONGEST_LIFE
from .strength import Curve, CurveAt


class Mode(NamedTuple):
    name: FailureMode
    strength_symbol: str
    safety_symbol: str
    stress_exponent: float  # The stress is proportional to this power of the load.


ROOT = Mode(FailureMode.BENDING, "sigma_FlimN", "S_F", stress_exponent=1.0)
SHEAR = Mode(FailureMode.BENDING, "sigma_puls", "S_tau", stress_exponent=1.0)
FLANK = Mode(FailureMode.SURFACE, "sigma_HlimN", "S_H", stress_exponent=0.5)


class Case(NamedTuple):
    """One load, and the hours for which it lasts."""

    duty: Duty
    hours: float


class Place(NamedTuple):
    """The root or the flank of one gear, under the rated duty."""

    gear: int
    mode: Mode
    stress: Real
    curve_at: CurveAt
    theta_0: float
    rise_under: Callable[[Duty], Real]  # The temperature rise in K.
    required: float
    factor: Real = 1.0  # The stress limit is this multiple of the strength.
    origin: Origin = Origin.COMPUTED  # The origin of the curve.


def fatigue_margin(place: Place, pair: Pair, duty: Duty, trace: PairTrace) -> Margin:
    index, mode, required = place.gear, place.mode, place.required
    rated = Case(duty, duty.life(trace))
    if given := trace.override(mode.strength_symbol, index):
        place = place._replace(curve_at=lambda theta: Curve.level(given))
    cycle = duty_cycle_of(pair, duty, trace, lambda each, hours, _: Case(each, hours))

    def stress_in(case: Case, load_multiple: float) -> Stress:
        load = load_multiple * case.duty.torques[PINION] / duty.torques[PINION]
        acting = place.stress * power(load, mode.stress_exponent) / place.factor
        cycles = load_cycles(case.hours, case.duty.speeds[index], duty.cycles_per_turn(index))
        curve = place.curve_at(place.theta_0 + load_multiple * place.rise_under(case.duty))
        # Miner's sum asks a strength only for `inverted`, which the curve has too.
        return Stress(acting, cycles, cast(Strength, curve), curve.at(cycles))

    def miner_sum(load_multiple: float) -> MinerSum:
        if not cycle:
            return MinerSum([stress_in(rated, load_multiple)])
        # The cases of a worm differ in their efficiency, and so in the wheel's torque for each N·m of the worm.
        torque_ratio = round(float(np.nanmax(duty.torques[index] / duty.torques[PINION])), 3)
        key = index, mode, load_multiple, torque_ratio
        return cycle.miner_sum(key, lambda case: stress_in(case, load_multiple))

    def safety_at(load_multiple: float) -> Real:
        if cycle:
            return miner_sum(load_multiple).safety
        stress = stress_in(rated, load_multiple)
        return stress.limit / stress.acting

    trace.value(mode.strength_symbol, stress_in(rated, 1.0).limit, index, place.origin)
    # Miner's sum has no formula that could be shown.
    safety_factor = trace.value(mode.safety_symbol, safety_at(1.0), index, formula=" " if cycle else "")
    if not trace.is_recording:
        # A sweep does not search for the allowable load or the life.
        return proportional_margin(index, mode.name, safety_factor, required)

    load_factor = allowable_load_factor(safety_factor / required, lambda multiple: safety_at(multiple) / required)
    life = None
    if trace.finds_lives and not given and 0.0 < load_factor < math.inf:
        life = miner_sum(1.0).hours_to_failure(rated.hours, required)
    is_unlimited = life is None or life > max(LONGEST_LIFE, rated.hours)
    return Margin(index, mode.name, safety_factor, required, load_factor, None if is_unlimited else life)
