"""The lowest torque at the driver at which one overload may break a part, without margins or shock factors."""

from __future__ import annotations

import contextlib
import math
from dataclasses import replace
from typing import Iterator

from ..basics.errors import NotApplicable
from ..basics.findings import Notes
from ..basics.terms import FailureMode, PartKind
from ..basics.units import MM_PER_METRE
from ..gears.pair import outlasts_its_wheel
from ..loads.cases import LoadCase
from ..loads.part_load import NO_SHOCKS
from ..methods.allowable_load import allowable_load_factor
from ..methods.base import Duty
from ..rating.ratings import overrides_for, rate_pair
from ..records.checks import Check
from ..records.results import Analysis, Breaking, MeshResult
from ..trains import power_flow
from .loading import Loading
from .shaft_loads import rate_shafts

_ABOVE_ANY_SHEAR_STRENGTH = 2000.0  # In MPa.


def breaking_load(analysis: Analysis, loading: Loading) -> Breaking | None:
    """It is None if the teeth of some gear could not be checked, because they may be the first to break."""
    if not analysis.verdict.is_rated:
        return None
    if not analysis.gears:
        return _of_lone_shaft(loading)
    by_torque = sorted(zip(loading.cases, loading.duties), key=lambda each: each[0].load.input_torque)
    paths_of_power = {(case.mechanism, case.load.direction): (case, duties) for case, duties in by_torque}
    loads = []
    for case, duties in paths_of_power.values():
        of_teeth: list[Breaking | None] = []
        for index, (mesh, duty) in enumerate(zip(analysis.meshes, duties)):
            of_teeth += _of_teeth(case, index, mesh, duty) if duty.torques[0] else []
        known = [each for each in of_teeth if each]
        if not known or len(known) < len(of_teeth):
            return None
        loads += [*known, *_of_shafts_and_keys(case, loading, min(each.torque for each in known))]
    return min(loads, key=lambda each: float(f"{each.torque:.9g}"))


def _of_lone_shaft(loading: Loading) -> Breaking | None:
    case, shaft = loading.cases[0], loading.mechanism.shafts[0]
    if not (shaft.design and case.load.input_torque) or shaft.fixed:
        return None
    W_t = math.pi * max(step.diameter for step in shaft.design.steps) ** 3 / 16.0
    return next(_of_shafts_and_keys(case, loading, _ABOVE_ANY_SHEAR_STRENGTH * W_t / MM_PER_METRE), None)


def _of_teeth(case: LoadCase, index: int, mesh: MeshResult, duty: Duty) -> Iterator[Breaking | None]:
    """The methods of the verdict come first."""
    drive, pair = case.mechanism.drive, case.mechanism.contacts[index].pair
    factors = drive.factors_for(drive.meshes[index])
    at_rest = replace(duty, peak_torques=None).at_rest()
    torque = max(case.load.input_torque, (case.load.peak_torque or 0.0) if duty.is_standstill else 0.0)
    wanted = [gear.id for gear, mate in zip(pair.gears, pair.gears[::-1]) if not outlasts_its_wheel(gear, mate)]
    checks: dict[str, Check] = {}
    for method in dict.fromkeys([*mesh.verdict_methods, *(rating.method for rating in mesh.ratings)]):
        if not checks.keys() >= set(wanted):
            with contextlib.suppress(NotApplicable):
                made = rate_pair(method, pair, at_rest, overrides_for(method, pair, factors), finds_lives=False).checks
                checks = {**{check.gear: check for check in made if check.mode == FailureMode.PEAK}, **checks}
    for check in map(checks.get, wanted):
        yield Breaking(torque * check.required / check.utilisation, check.part) if check else None


def _of_shafts_and_keys(case: LoadCase, loading: Loading, limit: float) -> Iterator[Breaking]:
    """The shaft, key or joint that gives way below the torque `limit`, if there is one."""

    def weakest_at(multiple: float) -> Check | None:
        flow = power_flow.solve(case.mechanism, replace(case.load, torque=multiple * limit), Notes())
        (parts,) = rate_shafts([case._replace(flow=flow, peak_flow=None)], NO_SHOCKS, loading.service, [Notes()], [0])
        checks = (check for shaft in parts.shafts for check in shaft.checks)
        of_shafts = (check for check in checks if check.part.kind != PartKind.JOINT)
        static = [check for check in of_shafts if check.mode == FailureMode.YIELD or check.part.kind == PartKind.KEY]
        for joint in (joint for shaft in parts.shafts for joint in shaft.joints):
            static += [replace(check, safety_factor=joint.overload_safety or 0.0) for check in joint.checks]
        return min(static, key=lambda check: check.safety_factor, default=None)

    def safety_at(multiple: float) -> float:
        check = weakest_at(multiple)
        return check.safety_factor if check else math.inf

    weakest = weakest_at(1.0) if any(shaft.design or shaft.joints for shaft in case.mechanism.shafts) else None
    if weakest is None or weakest.safety_factor >= 1.0:
        return
    if not any(shaft.loads for shaft in case.mechanism.shafts) and not case.mechanism.carrier_of:
        yield Breaking(limit * weakest.safety_factor, weakest.part)  # All loads follow the torque.
        return
    least_multiple = 1e-6  # A constant force alone may be too much.
    multiple = allowable_load_factor(weakest.safety_factor, safety_at) if safety_at(least_multiple) > 1.0 else 0.0
    yield Breaking(limit * multiple, (weakest_at(max(multiple, least_multiple)) or weakest).part)
