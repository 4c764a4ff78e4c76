"""Pitting and bending of metal bevel gears, after ANSI/AGMA 2003-D19."""

from __future__ import annotations

from functools import partial

from ...basics.codes import Assumed, Code
from ...basics.elementwise import Real
from ...basics.terms import FailureMode, Origin
from ...gears.pair import BevelPair, Pair
from ...records.pair_trace import PairTrace
from ..agma2101.checks import Case, Mode
from ..base import BOTH, PINION, Duty, Margin, Method, is_metal_bevel_pair, load_cycles
from ..fatigue_life.duty_cycle import duty_cycle_of
from ..fatigue_life.life_curves import LONG_LIFE, Strength, Stress
from ..shared_factors import Y_M_REVERSED, required_safety, reversed_bending_factor
from ..static import static_force, static_margins_of
from . import strengths
from .materials import metal
from .stresses import Teeth

_FLANK = Mode(FailureMode.SURFACE, "H", "C_L", 2)
_ROOT = Mode(FailureMode.BENDING, "F", "K_L", 1)


def rate(pair: Pair, duty: Duty, trace: PairTrace) -> list[Margin]:
    assert isinstance(pair, BevelPair)
    metals = [metal(i, trace) for i in BOTH]
    teeth = Teeth(pair, duty, metals, trace)
    hours = duty.life(trace)
    rated = _case(teeth, duty, hours, trace)
    cycle = duty_cycle_of(pair, duty, trace, partial(_case, teeth))
    trace.inform(
        rated.cycles[PINION] > LONG_LIFE,
        Code.TABLE_EDGE,
        "The stress cycle curves end at 1e10 cycles, and their last values are used.",
    )
    if any(each.treatment != "Eh" for each in metals):
        trace.assume(
            Assumed.METHOD, "AGMA 2003's stress cycle curves for carburised steel also serve the other metals."
        )

    on_flank, on_root = strengths.deratings(duty, trace)
    flanks, roots = [], []
    for i in BOTH:
        C_H = strengths.hardness_ratio_factor(pair, metals, i, duty, trace)
        flanks.append(strengths.flank_strength(metals[i].sigma_Hlim * C_H / on_flank, metals[i], i, trace))
        Y_M = reversed_bending_factor("Y_M", Y_M_REVERSED, i, duty, trace)
        roots.append(strengths.root_strength(metals[i].sigma_Flim * Y_M / on_root, metals[i], i, trace))

    margins = []
    for mode, of_gears in ((_FLANK, flanks), (_ROOT, roots)):
        required = required_safety(trace, f"S_{mode.letter}min")
        for i in BOTH:
            stress_in = partial(_stress, mode, teeth, of_gears[i], i)
            damage = cycle.miner_sum((mode, i), stress_in) if cycle else None
            stress = stress_in(rated)
            if trace.is_recording:
                _record_stress(mode, stress, required[i], i, trace)
            margins.append(mode.running_margin(i, required[i], stress, damage, hours, trace))
    return margins


def _case(teeth: Teeth, duty: Duty, hours: Real, trace: PairTrace) -> Case:
    cycles = [trace.value("N_L", load_cycles(hours, duty.speeds[i], duty.cycles_per_turn(i)), i) for i in BOTH]
    return Case(teeth.running_force(duty.torques[PINION], duty.speeds[PINION], duty, trace), cycles)


def _stress(mode: Mode, teeth: Teeth, strength: Strength, index: int, case: Case) -> Stress:
    cycles = case.cycles[index]
    return Stress(teeth.stress(mode.name, case.force, index), cycles, strength, strength.at(cycles))


def _record_stress(mode: Mode, stress: Stress, required: float, index: int, trace: PairTrace) -> None:
    trace.value(f"sigma_{mode.letter}", stress.acting, index)
    trace.value(mode.life_factor, stress.limit / stress.strength.fatigue_limit, index)
    trace.value(f"sigma_{mode.letter}G", stress.limit, index)
    trace.value(f"sigma_{mode.letter}P", stress.limit / required, index)


def rate_static(pair: Pair, duty: Duty, trace: PairTrace) -> list[Margin]:
    """The strengths are those at the static ends of the stress cycle curves, and K_O and K_v are 1."""
    assert isinstance(pair, BevelPair)
    metals = [metal(i, trace) for i in BOTH]
    teeth = Teeth(pair, duty, metals, trace)
    force = static_force(duty.torques[PINION], teeth.d_e1, trace)
    on_flank, on_root = strengths.deratings(duty, trace)

    def margin(mode: Mode, index: int, limit: Real, line: strengths.CycleLine) -> Margin:
        required = required_safety(trace, f"S_{mode.letter}min_stat")[index]
        factor = trace.value(f"{mode.life_factor}_stat", line.static_factor(metals[index]), index, Origin.TABLE)
        stress = trace.value(f"sigma_{mode.letter}_stat", teeth.stress(mode.name, force, index), index)
        strength = trace.value(f"sigma_{mode.letter}G_stat", limit * factor, index)
        return mode.margin(index, trace.value(f"S_{mode.letter}_stat", strength / stress, index), required)

    margins = []
    for i in BOTH:
        root = margin(_ROOT, i, metals[i].sigma_Flim / on_root, strengths.BENDING_LINE)
        flank = margin(_FLANK, i, metals[i].sigma_Hlim / on_flank, strengths.PITTING_LINE)
        margins += static_margins_of(root, flank)
    return margins


AGMA2003 = Method(
    "agma2003", is_metal_bevel_pair, rate, rate_static=rate_static, sums_damage=True, needs_unbroken_contact=True
)
