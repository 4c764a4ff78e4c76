"""Checks the factors that the user gave: that their values are possible, and that a method used them."""

from __future__ import annotations

from typing import Iterator, Mapping, Sequence

from ..basics.codes import Code
from ..basics.errors import unknown_name
from ..basics.findings import Finding
from ..basics.tables import data_file
from ..basics.terms import Origin, Severity
from ..basics.text import Text, say, sentences
from ..records.drive import Drive, Factors, Override
from ..records.input_checks import check_positive, check_range
from ..records.results import MeshResult
from ..records.shaft_results import BEAM_METHOD, JOINT_METHOD, METHODS_OF_SHAFTS, ShaftResult
from ..records.trace import method_title
from .registry import METHOD_NAMES, method_named

METHODS_WITH_FACTORS = (*METHOD_NAMES, *METHODS_OF_SHAFTS)
# Users set these once for all methods, so it is no mistake if one of them is not used.
_REQUIRED_SAFETY_FACTORS = ("S_min", "S_Fmin", "S_Hmin", "S_min_stat", "S_Fmin_stat", "S_Hmin_stat")


def check_factors(drive: Drive) -> None:
    """Raises GearLoadError for an unknown method, factor or gear, and for a value that is out of range."""
    _check_factors(drive.factors, [gear.id for gear in drive.gears])
    for mesh in drive.meshes:
        _check_factors(mesh.factors, mesh.gears)


def _check_factors(factors: Factors, gear_ids: Sequence[str]) -> None:
    for method, overrides in factors.items():
        if method not in METHODS_WITH_FACTORS:
            raise unknown_name(say("method"), method, METHODS_WITH_FACTORS)
        for symbol, override in overrides.items():
            _check_override(method, symbol, override, gear_ids)


def _check_override(method: str, symbol: str, override: Override, gear_ids: Sequence[str]) -> None:
    data = data_file(method)
    if symbol not in data["factors"]:
        raise unknown_name(say("{method} factor", method=method), symbol, data["factors"])
    key = f"factors.{method}.{symbol}"
    if isinstance(override, Mapping):
        for gear_id in override:
            if gear_id not in gear_ids:
                raise unknown_name(say("gear in {key}", key=key), gear_id, gear_ids)
        values = list(override.values())
    else:
        values = [override]
    allowed_range = data.get("may_be_zero", {}).get(symbol)
    for value in values:
        if allowed_range:
            check_range(key, value, *allowed_range)
        else:
            check_positive(key, value)


def unused_factors(drive: Drive, meshes: Sequence[MeshResult], shafts: Sequence[ShaftResult]) -> Iterator[Finding]:
    """A finding for each factor that had no effect. `meshes` are the results of all load cases."""
    of_meshes = {method: overrides for method, overrides in drive.factors.items() if method not in METHODS_OF_SHAFTS}
    yield from _unused_factors(of_meshes, meshes, ())
    yield from _unused_limits(drive.factors.get(BEAM_METHOD, {}), shafts)
    yield from _unused_joint_factors(drive.factors.get(JOINT_METHOD, {}), shafts)
    for mesh in drive.meshes:
        results_of_mesh = [result for result in meshes if set(result.gears) == set(mesh.gears)]
        yield from _unused_factors(mesh.factors, results_of_mesh, mesh.gears)


def _unused_limits(limits: Mapping[str, Override], shafts: Sequence[ShaftResult]) -> Iterator[Finding]:
    checked = [shaft for shaft in shafts if shaft.twist is not None]
    reason = say("It needs a shaft whose stiffness is checked.")
    for symbol, override in limits.items():
        for gear in override if isinstance(override, Mapping) else [""]:
            if not any(not gear or gear in shaft.gears for shaft in checked):
                message = sentences([_no_effect(f"factors.{BEAM_METHOD}.{symbol}", (), gear), reason])
                yield Finding(Code.UNUSED_INPUT, Severity.WARNING, message)


def _unused_joint_factors(factors: Mapping[str, Override], shafts: Sequence[ShaftResult]) -> Iterator[Finding]:
    joints = [joint for shaft in shafts for joint in shaft.joints]
    used = {(value.symbol, joint.hub.id) for joint in joints for value in joint.values if value.origin == Origin.USER}
    reason = say("No joint that is rated needs it. A key is not such a joint.")
    for symbol, override in factors.items():
        for gear in override if isinstance(override, Mapping) else [""]:
            if not any(name == symbol and gear in ("", hub) for name, hub in used):
                message = sentences([_no_effect(f"factors.{JOINT_METHOD}.{symbol}", (), gear), reason])
                yield Finding(Code.UNUSED_INPUT, Severity.WARNING, message)


def _unused_factors(factors: Factors, meshes: Sequence[MeshResult], mesh: Sequence[str]) -> Iterator[Finding]:
    """`mesh` has the gears of the mesh whose factors these are. It is empty for the factors of the whole drive."""
    for method, overrides in factors.items():
        ratings = [rating for result in meshes for rating in result.ratings if rating.method == method]
        borrowers = [rating for result in meshes for rating in result.ratings if method_named(rating.method).lender_for]
        used = {override for rating in (*ratings, *borrowers) for override in rating.used_overrides}
        reason = say("The method does not need it here.")
        if not ratings:
            reason = say("{method:term} did not rate these gears.", method=method_title(method))
        for symbol, override in overrides.items():
            severity = Severity.INFO if symbol in _REQUIRED_SAFETY_FACTORS else Severity.WARNING
            for gear in override if isinstance(override, Mapping) else [""]:
                if not any(name == symbol and gear in ("", owner) for name, owner in used):
                    message = sentences([_no_effect(f"factors.{method}.{symbol}", mesh, gear), reason])
                    yield Finding(Code.UNUSED_INPUT, severity, message)


def _no_effect(key: str, mesh: Sequence[str], gear: str) -> Text:
    if mesh and gear:
        return say("{key} of the mesh of {mesh:parts} for {gear:part} has no effect.", key=key, mesh=mesh, gear=gear)
    if mesh:
        return say("{key} of the mesh of {mesh:parts} has no effect.", key=key, mesh=mesh)
    if gear:
        return say("{key} for {gear:part} has no effect.", key=key, gear=gear)
    return say("{key} has no effect.", key=key)
