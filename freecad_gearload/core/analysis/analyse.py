"""Rates a drive at its given load, or at the highest load that it carries."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Callable, Sequence

from ..basics import units
from ..basics.errors import GearLoadError, errors_named
from ..basics.findings import Notes
from ..basics.memory import collector_paused
from ..basics.progress import IsCancelled, cancellable, pause, stop_if_cancelled
from ..basics.terms import FailureMode, GearKind, Origin
from ..basics.text import say
from ..gears.materials import find_material
from ..loads.cases import LoadCase, deciding_cases
from ..loads.from_motor import as_typed
from ..loads.outputs import transmission_of
from ..meshes.forces import tangential_force
from ..meshes.shape_faults import gear_faults
from ..methods.allowable_load import allowable_load_factor
from ..methods.base import Duty
from ..methods.iso6336.method import ISO6336
from ..methods.iso6336_21.method import ISO6336_21
from ..rating.overrides import unused_factors
from ..records.checks import Value, promised_load_factor
from ..records.drive import Drive, DriverReason, Load, Service
from ..records.results import Analysis, CaseResult, GearResult, MeshResult, Verdict, names_of
from ..shafts.bearings.faults import bearing_faults
from ..shafts.bearings.life import combined_bearings
from ..trains import power_flow
from ..trains.choice import trains_of
from ..trains.kinematics import Mechanism
from ..trains.lone_shaft import has_only_forces
from . import mesh_loads
from .breaking import breaking_load
from .hottest_cases import hottest_cases
from .loading import Loading
from .sensitivity import with_dependencies
from .shaft_loads import ShaftsAndBearings, rate_shafts, shocks_of
from .verdict import verdict_on
from .worst_case import worst_of

TRIAL_TORQUE = 1.0  # In N·m. The search for the capacity starts here.
_PARALLEL_KINDS = (GearKind.SPUR, GearKind.HELICAL, GearKind.INTERNAL, GearKind.RACK)
SIGNIFICANT_DIGITS = 3
ESTIMATE_ALLOWANCE = 1.001  # The estimate may be slightly low, so the check starts just above it.
MOST_STEPS_DOWN = 12  # The check tries this many values of the last digit.
_BY_ISO = (ISO6336.name, ISO6336_21.name)
NEGLIGIBLE_SHARE = 1e-9  # A load below this share of the given load counts as none.


def analyse(drive: Drive) -> Analysis:
    """The ratings, the verdict, and the assumptions on which the verdict depends.

    A drive without a load is rated at the highest load that it carries.
    """
    is_capacity = _has_no_load(drive)
    with errors_named(lambda: names_of(drive.gears, drive.shafts)):
        return _complete_analysis(_at_capacity(drive) if is_capacity else _with_motor_loads(drive), is_capacity)


def verdict_first(drive: Drive) -> Analysis:
    """The verdict and its checks. `depends_on` is left out, and methods that give no verdict may be left out too."""
    is_capacity = _has_no_load(drive)
    with errors_named(lambda: names_of(drive.gears, drive.shafts)):
        loaded = _at_capacity(drive) if is_capacity else _with_motor_loads(drive)
        return _with_scope(_rate_for_verdict(loaded, is_search=False), is_capacity)


def completed(analysis: Analysis, is_cancelled: IsCancelled = None) -> Analysis:
    """Turns the result of `verdict_first` into that of `analyse`.

    It raises Cancelled before the next trial rating once `is_cancelled` returns True.
    """
    with cancellable(is_cancelled), errors_named(lambda: analysis.names):
        stop_if_cancelled()
        return _complete_analysis(analysis.drive, analysis.is_capacity)


def _has_no_load(drive: Drive) -> bool:
    return not (drive.cases or drive.load.amounts or drive.load.motor or has_only_forces(drive))


def _with_motor_loads(drive: Drive) -> Drive:
    """The loads with what their motors add, so that reports can show them, and searches can scale them."""
    if not any(load.motor for load in drive.loads):
        return drive
    loading = Loading(drive)
    loads = tuple(case.given for case in loading.cases[:: loading.direction_count])
    return replace(drive, cases=loads) if drive.cases else replace(drive, load=loads[0])


@collector_paused()
def _complete_analysis(drive: Drive, is_capacity: bool) -> Analysis:
    loading = Loading(drive)
    analysis = with_dependencies(_with_scope(_rate_cases(drive, loading, is_search=False), is_capacity), loading)
    return replace(analysis, breaking=breaking_load(analysis, loading), in_pla=_verdict_in_pla(analysis))


def _verdict_in_pla(analysis: Analysis) -> Verdict | None:
    """Most models that name no material are meant to be printed."""
    drive = analysis.drive
    if all(gear.material for gear in drive.gears) or not analysis.verdict.is_rated:
        return None
    pla = find_material("PLA")
    printed = replace(drive, gears=tuple(replace(gear, material=gear.material or pla) for gear in drive.gears))
    if analysis.is_capacity:
        printed = replace(printed, load=replace(drive.load, torque=None))
    try:
        stop_if_cancelled()
        return verdict_first(replace(printed, methods=(), verdict_method="", factors={})).verdict.on_load
    except GearLoadError:
        return None


def rate_drive(drive: Drive) -> Analysis:
    """The verdict and its checks, for a search that rates a drive many times. `cases` has only those that decide."""
    stop_if_cancelled()
    return _rate_for_verdict(drive, is_search=True)


@collector_paused()
def _rate_for_verdict(drive: Drive, is_search: bool) -> Analysis:
    """ISO 6336 is the first choice for metal gears on parallel axes. If it makes every check, no other decides."""
    has_choices = drive.methods or drive.verdict_method or drive.factors or any(mesh.factors for mesh in drive.meshes)
    if not has_choices and all(gear.kind in _PARALLEL_KINDS and not gear.is_plastic for gear in drive.gears):
        by_iso = replace(drive, methods=_BY_ISO)
        analysis = _rate_cases(by_iso, Loading(by_iso), is_search)
        if all(_has_every_check(mesh) for case in analysis.each_case for mesh in case.meshes):
            return replace(analysis, drive=drive)
    return _rate_cases(drive, Loading(drive), is_search)


def _has_every_check(mesh: MeshResult) -> bool:
    modes = [FailureMode.BENDING, FailureMode.SURFACE] if mesh.is_running else []
    if mesh.has_static_load:
        modes.append(FailureMode.PEAK)
    made = {(check.gear, check.mode) for check in mesh.verdict_checks}
    return all((gear, mode) in made for gear in mesh.gears for mode in modes)


def _with_scope(analysis: Analysis, is_capacity: bool) -> Analysis:
    """The verdict says which train it is about, and whether it is at the highest load."""
    drive = analysis.drive
    trains = list(drive.trains or trains_of({gear.id: gear for gear in drive.gears}, drive.meshes, drive.shafts))
    for index, train in enumerate(trains):
        if analysis.gears[0].gear.id in train.gears:
            trains[index] = replace(train, driver=drive.driver, reason=DriverReason.GIVEN)
    analysis = replace(analysis, is_capacity=is_capacity, trains=tuple(trains))
    return replace(analysis, verdict=verdict_on(analysis)) if is_capacity or len(trains) > 1 else analysis


def _at_capacity(drive: Drive) -> Drive:
    """A peak torque stays as it is given, and the running torque does not exceed it."""
    trial = replace(drive, load=replace(drive.load, torque=TRIAL_TORQUE, peak_torque=None, unit=None))
    torque = highest_amount(rate_drive(trial), TRIAL_TORQUE) or TRIAL_TORQUE
    return replace(drive, load=replace(drive.load, torque=min(torque, drive.load.peak_torque or torque), unit=None))


def _rate_cases(drive: Drive, loading: Loading, is_search: bool) -> Analysis:
    service, count = loading.service, loading.direction_count
    sums_damage = drive.methods in (_BY_ISO, (ISO6336.name,))  # Any other method may judge each case by its speed.
    rated = deciding_cases(loading.cases, count, not sums_damage) if is_search else range(len(loading.cases))
    if is_search and drive.methods == _BY_ISO:
        hottest = {index // count * count for duties in zip(*loading.duties) for index in hottest_cases(duties)}
        rated = sorted({*rated, *(first + direction for first in hottest for direction in range(count))})
    faults = gear_faults(list(loading.mechanism.gears.values()))
    notes = [Notes((*loading.notes.findings, *faults), loading.notes.assumptions) for _ in loading.cases]
    meshes = {i: _rated_meshes(loading, loading.cases[i], loading.duties[i], notes[i]) for i in rated}
    pause()
    shocks = shocks_of(loading, service, list(meshes.values()))
    parts = rate_shafts(loading.cases, shocks, service, notes, rated)
    cases = [_case_result(drive, service, loading.cases[i], meshes[i], parts[i], notes[i]) for i in rated]
    bearings_by_case = [each.bearings for each in parts]
    if len(loading.cases) == 1:
        analysis = Analysis.of(cases[0])
    else:
        by_case = [cases[start : start + count] for start in range(0, len(cases), count)]
        names = [] if is_search or len(by_case) == 1 else [case.load.name for case in loading.cases]
        bearings = combined_bearings(bearings_by_case, [case.load.share for case in loading.cases], count, names)
        analysis = worst_of(by_case, bearings, drive.verdict_method)
    # Whether a shaft is pushed both ways shows only over all cases.
    if found := tuple(bearing_faults(loading.mechanism.shafts, bearings_by_case, service)):
        analysis = replace(analysis, findings=(*analysis.findings, *dict.fromkeys(found)))
        analysis = replace(analysis, verdict=verdict_on(analysis))
    unused = unused_factors(drive, [mesh for case in cases for mesh in case.meshes], analysis.shafts)
    return replace(analysis, findings=(*analysis.findings, *unused))


def _rated_meshes(loading: Loading, case: LoadCase, duties: Sequence[Duty], notes: Notes) -> tuple[MeshResult, ...]:
    return tuple(
        mesh_loads.rate_mesh(case.mechanism, index, result, case.flow, duty, notes)
        for index, (result, duty) in enumerate(zip(loading.meshes, duties))
    )


def _case_result(
    drive: Drive,
    service: Service,
    case: LoadCase,
    meshes: tuple[MeshResult, ...],
    parts: ShaftsAndBearings,
    notes: Notes,
) -> CaseResult:
    mechanism = case.mechanism
    result = CaseResult(
        drive=drive,
        trains=(),
        gears=_gear_results(mechanism, case.flow),
        meshes=meshes,
        bearings=parts.bearings,
        findings=notes.findings,
        unnamed_assumptions=notes.assumptions,
        inputs=_input_values(mechanism.drive.driver, case),
        shafts=parts.shafts,
        transmission=transmission_of(mechanism, case.load, case.flow),
        name=case.load.name,
        share=case.load.share,
        service=service,
    )
    return replace(result, verdict=verdict_on(result))


def _gear_results(mechanism: Mechanism, flow: power_flow.Flow) -> tuple[GearResult, ...]:
    loads = mesh_loads.gear_loads(mechanism, flow)
    results = {}
    for name, gear in mechanism.gears.items():
        speed = _without_noise(mechanism.speed_row(name) @ flow.speeds)
        torque = _without_noise(loads[name].torque)
        results[name] = GearResult(gear, speed, torque, mechanism.shafts[mechanism.shaft_of[name]].id)
    for contact, mesh in zip(mechanism.contacts, flow.meshes):
        wheel = contact.real_gear(1)
        if wheel.kind == GearKind.RACK:
            pinion_radius = contact.pair.pitch_radii[0]
            direction = contact.in_model(1, contact.forward(0))
            travel = direction * units.surface_speed(2.0 * pinion_radius, mesh.speeds[0])
            force = abs(tangential_force(mesh.torques[1], 2.0 * pinion_radius))
            # A rack with several pinions shows the greatest of their forces.
            results[wheel.id] = GearResult(wheel, travel=travel, force=max(results[wheel.id].force or 0.0, force))
    return tuple(results.values())


def _without_noise(value: float) -> float:
    """Removes the solver's rounding error, which would turn 1000 rpm into 1000.0000000000002."""
    return float(f"{value:.13g}")


def _input_values(driver: str, case: LoadCase) -> tuple[Value, ...]:
    given, torque, speed = as_typed(case.given), case.load.input_torque, case.load.speed or 0.0

    def value(symbol: str, size: float, unit: str, name: str, given_size: float | None) -> Value:
        origin = Origin.COMPUTED if given_size is None else Origin.USER
        return Value(symbol, driver, size, unit, name, say("the load"), origin)

    return (
        value("P", units.power_from_torque(torque, speed), "kW", say("input power"), given.power),
        value("T", torque, "N·m", say("input torque"), given.torque),
        value("n", speed, "rpm", say("input speed, {direction:term}", direction=case.load.direction), given.speed),
    )


def highest_amount(analysis: Analysis, given: float) -> float | None:
    """The highest value, to three digits, of an amount that is `given` now and grows with all the loads.

    It is None if the drive holds under no load, as when the pull of a belt alone is too much for a bearing,
    or when a shaft runs too near its critical speed.
    """
    if not (analysis.verdict.is_rated and given):
        return None
    if any(not (check.holds or check.depends_on_load) for check in analysis.checks):
        return None

    def load_factor_at(multiple: float) -> float:
        return _load_factor_of(rate_drive(_with_loads_scaled(analysis.drive, multiple)))

    try:
        multiple = allowable_load_factor(_load_factor_of(analysis), load_factor_at)
        if not multiple > NEGLIGIBLE_SHARE:
            return None
        return _rounded_down(given * multiple, lambda amount: load_factor_at(amount / given) >= 1.0)
    except GearLoadError:
        return None


def _with_loads_scaled(drive: Drive, multiple: float) -> Drive:
    def scaled(load: Load) -> Load:
        amounts: dict = {key: amount * multiple for key, amount in load.amounts.items()}
        return replace(load, peak_torque=load.peak_torque and load.peak_torque * multiple, **amounts)

    return replace(drive, load=scaled(drive.load), cases=tuple(scaled(case) for case in drive.cases))


def _rounded_down(estimate: float, holds_at: Callable[[float], bool]) -> float | None:
    """The highest rounded value near the estimate at which a full rating holds."""
    step = 10.0 ** (math.floor(math.log10(estimate)) - SIGNIFICANT_DIGITS + 1)
    most_steps = math.floor(estimate * ESTIMATE_ALLOWANCE / step)
    for steps in range(most_steps, most_steps - MOST_STEPS_DOWN, -1):
        if holds_at(steps * step):
            return float(f"{steps * step:.{SIGNIFICANT_DIGITS}g}")
    return None


def _load_factor_of(analysis: Analysis) -> float:
    """The load factor of an analysis. It is kept below 1 unless the drive carries its load."""
    load_factor = promised_load_factor(analysis.checks)
    return load_factor if analysis.verdict.on_load.holds else min(load_factor, 1.0 - 1e-9)
