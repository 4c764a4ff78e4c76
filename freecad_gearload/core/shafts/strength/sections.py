"""Checks fatigue and yield at every notch of a shaft, and at the most stressed plain section of each step.

Stresses come in the order tension, bending, torsion, in MPa.
"""

from __future__ import annotations

import math
from typing import Mapping, NamedTuple, Sequence

from ...basics.codes import Assumed
from ...basics.findings import Notes
from ...basics.tables import data_file
from ...basics.terms import FailureMode, MachinePart, PartKind
from ...basics.units import MM_PER_METRE
from ...loads.part_load import STEADY
from ...records.checks import Check
from ...records.shaft_design import ShaftDesign
from ...records.shaft_results import Section
from ...records.trace import Trace
from ..diagrams import BESIDE, Cycle, Diagram, ShaftService, SignedLoads
from . import formulas
from .notch_factors import STRESS_SYMBOLS
from .places import Place, name_of_place
from .resistance import NOMINAL_METHOD, NOMINAL_SOURCE, Limits, Resistance, resistances_of
from .steels import METHOD

# The symbols of the loads in tension, bending and torsion. They come from the statics, whichever method rates them.
_RUNNING, _HIGHEST, _RATIOS = ("F", "M_b", "M_t"), ("F_max", "M_bmax", "M_tmax"), ("R_zd", "R_b", "R_t")
NO_STRESS = 1e-6  # A smaller stress is a rounding error.
CONSTANT_MEAN = 1  # The number of that overload case.
_SYMBOLS = tuple(STRESS_SYMBOLS.values())
_NO_PEAK = Assumed.LOAD.say(
    "Without a peak torque, shafts are checked against yield at the running load with its shocks."
)
_TORQUE_REVERSES = Assumed.LOAD.say(
    "The torque reverses, and the shafts are checked for an unlimited number of reversals."
)
_TORQUE_PULSATES = Assumed.LOAD.say(
    "The torque in the shafts pulsates, between the lightest running load and the heaviest shock."
)


class _Highest(NamedTuple):
    """The loads that govern a place."""

    loads: SignedLoads
    places: tuple[float, float, float]  # Where the axial force, the bending moment and the torque are read.


def rate_sections(shaft_id: str, design: ShaftDesign, service: ShaftService, notes: Notes) -> tuple[Section, ...]:
    """The sections in the order of their places. Where no stress cycles, only yield is checked."""
    resistances, design_notes = resistances_of(shaft_id, design)
    notes.add(design_notes)
    if service.is_turning and service.load.at_peak is None:
        notes.assume(_NO_PEAK)
    sections = [_rate(shaft_id, resistance, service, design.overload_case, notes) for resistance in resistances]
    return tuple(sorted(sections, key=lambda section: (section.at, not section.notch)))


def _highest(place: Place, diagrams: Sequence[Diagram]) -> _Highest:
    """A notch takes the highest of each load along it. A plain step takes the section of the highest stress."""
    inset = BESIDE if place.end > place.start else -BESIDE
    points = [point for diagram in diagrams for point in diagram.along(place.start + inset, place.end - inset)]
    if place.kind is None:
        worst = max(points, key=_stress_in_plain_section)
        return _Highest(worst, (worst.at, worst.at, worst.at))
    force = max(points, key=lambda point: abs(point.axial_force))
    moment = max(points, key=lambda point: abs(point.bending_moment))
    torque = max(points, key=lambda point: abs(point.torque))
    loads = SignedLoads(place.at, 0.0, moment.bending_moment, torque.torque, force.axial_force)
    return _Highest(loads, (force.at, moment.at, torque.at))


def _stress_in_plain_section(loads: SignedLoads) -> tuple[float, float]:
    """A key to rank sections. Those with equal stresses rank alike, whatever their rounding errors are."""
    # The torsion modulus is twice the bending modulus, so 3 τ² becomes 0.75 times the torque squared.
    squared = abs(loads.bending_moment) ** 2 + 0.75 * loads.torque**2
    return float(f"{squared:.11g}"), round(abs(loads.axial_force), 6)


def _rate(shaft_id: str, resistance: Resistance, service: ShaftService, overload_case: int, notes: Notes) -> Section:
    place = resistance.place
    running = _highest(place, service.load.running)
    highest = running if service.load.at_peak is None else _highest(place, service.load.all)
    cycles = service.cycles(*running)
    attempts = [_fatigue(shaft_id, resistance, running.loads, cycle, overload_case) for cycle in cycles]
    fatigue = min(filter(None, attempts), key=lambda attempt: attempt.safety, default=None)
    trace = fatigue.trace if fatigue else Trace(METHOD, (shaft_id,))
    required = data_file(METHOD)["required_safety"]
    at = place.at if place.kind else round((running if fatigue else highest).loads.at, 3) + 0.0
    where = name_of_place(place.joint or place.kind, at)
    part = MachinePart(PartKind.SHAFT, shaft_id)
    checks = []

    def add_check(mode: FailureMode, safety: float, utilisation: float) -> None:
        checks.append(Check(part, mode, safety, required, utilisation, resistance.method, where=where, at=at))

    if fatigue:
        add_check(FailureMode.FATIGUE, fatigue.safety, max(each.utilisation for each in attempts if each))
        _note_cycle(fatigue.cycle, running.loads, notes)
    stresses = _stresses(resistance, highest.loads, _HIGHEST, trace)
    yielding = yield_safety(resistance.limits, stresses, trace)
    if yielding:
        add_check(FailureMode.YIELD, yielding, required / yielding)
    values = trace.values
    if resistance.method == NOMINAL_METHOD:
        loads = (*_RUNNING, *_HIGHEST, *_RATIOS)
        values = [value if value.symbol in loads else value._replace(reference=NOMINAL_SOURCE) for value in values]
    diameter = place.d if place.D and place.width else place.step.diameter  # A groove is known by its bottom.
    safety = fatigue.safety if fatigue else None
    notch = place.joint or place.kind or ""
    return Section(at, notch, diameter, safety, yielding, tuple(checks), (*resistance.values, *values))


class _Fatigue(NamedTuple):
    cycle: Cycle
    safety: float
    utilisation: float
    trace: Trace


def _fatigue(
    shaft_id: str, resistance: Resistance, loads: SignedLoads, cycle: Cycle, overload_case: int
) -> _Fatigue | None:
    """It is None if no stress alternates in this cycle."""
    trace = Trace(METHOD, (shaft_id,))
    stresses = _stresses(resistance, loads, _RUNNING, trace)
    for symbol, ratio, stress in zip(_RATIOS, cycle, stresses):
        if stress > NO_STRESS:
            trace.value(symbol, ratio)
    means = [stress * (1.0 + ratio) / 2.0 for stress, ratio in zip(stresses, cycle)]
    amplitudes = [stress * (1.0 - ratio) / 2.0 for stress, ratio in zip(stresses, cycle)]
    safety = fatigue_safety(resistance.limits, means, amplitudes, overload_case, trace)
    if safety is None:
        return None
    required = data_file(METHOD)["required_safety"]
    if overload_case == CONSTANT_MEAN:
        return _Fatigue(cycle, safety, _constant_mean_utilisation(resistance, means, amplitudes, required), trace)
    return _Fatigue(cycle, safety, required / safety, trace)


def _note_cycle(cycle: Cycle, loads: SignedLoads, notes: Notes) -> None:
    if abs(loads.torque) < NO_STRESS or cycle.torque == STEADY:
        return
    notes.assume(_TORQUE_REVERSES if cycle.torque < 0.0 else _TORQUE_PULSATES)


def _stresses(resistance: Resistance, loads: SignedLoads, symbols: Sequence[str], trace: Trace) -> tuple[float, ...]:
    """The nominal stresses in tension, bending and torsion. An axial force counts as tension."""
    force, moment, torque = sizes = abs(loads.axial_force), abs(loads.bending_moment), abs(loads.torque)
    for symbol, size in zip(symbols, sizes):
        trace.value(symbol, size)
    area, W_b, W_t = resistance.moduli
    return force / area, moment * MM_PER_METRE / W_b, torque * MM_PER_METRE / W_t


def _constant_mean_utilisation(
    resistance: Resistance, means: Sequence[float], amplitudes: Sequence[float], required: float
) -> float:
    """The load divided by the allowable load, in overload case 1.

    More load raises the mean stress too. The limit is therefore that of case 2, with the required safety on the
    amplitudes alone. This is exact if only one stress alternates or none has a mean, and otherwise it is close.
    """
    raised = [required * amplitude for amplitude in amplitudes]
    safety = fatigue_safety(resistance.limits, means, raised, 2, Trace(METHOD, ()))
    return 1.0 / safety if safety else 0.0


def fatigue_safety(
    limits: Sequence[Limits], means: Sequence[float], amplitudes: Sequence[float], overload_case: int, trace: Trace
) -> float | None:
    """It is None if no stress alternates."""
    if max(amplitudes) < NO_STRESS:
        return None
    for symbol, mean in zip(_SYMBOLS, means):
        if mean:
            trace.value(f"{symbol}m", mean)
    sigma_mv = trace.value("sigma_mv", formulas.equivalent_stress(means[0] + means[1], means[2]))
    equivalent_means = (sigma_mv, sigma_mv, sigma_mv / formulas.ROOT_3)
    against_fatigue, against_yield = {}, {}
    for kind, (limit, mean, amplitude) in enumerate(zip(limits, equivalent_means, amplitudes)):
        if amplitude >= NO_STRESS:
            against_fatigue[kind] = _allowable(limit._replace(yield_strength=math.inf), mean, amplitude, overload_case)
            against_yield[kind] = _allowable(limit, mean, amplitude, overload_case)

    def usage(allowables: Mapping[int, float]) -> float:
        return formulas.combined_usage(*(each / allowables.get(i, math.inf) for i, each in enumerate(amplitudes)))

    # The standard caps each allowable amplitude by yield under the whole mean stress, and then adds them up. A trace of
    # a second amplitude would so count that mean stress twice. Here each cap is checked alone.
    allowables = max((against_fatigue, *({kind: value} for kind, value in against_yield.items())), key=usage)
    for kind, value in allowables.items():
        trace.value(f"{_SYMBOLS[kind]}a", amplitudes[kind])
        trace.value(f"{_SYMBOLS[kind]}ADK", value)
    return float(trace.value("S_D", 1.0 / usage(allowables)))


def _allowable(limits: Limits, mean: float, amplitude: float, overload_case: int) -> float:
    if overload_case == CONSTANT_MEAN:
        return formulas.amplitude_at_constant_mean(*limits, mean)
    return formulas.amplitude_at_constant_ratio(*limits, mean / amplitude)


def yield_safety(limits: Sequence[Limits], highest: Sequence[float], trace: Trace) -> float | None:
    """It is None without a stress."""
    if max(highest) < NO_STRESS:
        return None
    for symbol, stress in zip(_SYMBOLS, highest):
        if stress:
            trace.value(f"{symbol}max", stress)
    usages = [stress / limit.yield_strength for stress, limit in zip(highest, limits)]
    return float(trace.value("S_F", 1.0 / formulas.combined_usage(*usages)))
