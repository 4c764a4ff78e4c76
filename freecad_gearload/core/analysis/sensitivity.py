"""Finds the assumptions on which the result depends, and whether a likely alternative would change the verdict."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import Generic, Iterator, NamedTuple, Sequence, TypeVar

from ..basics.codes import Assumed, Statement
from ..basics.errors import GearLoadError
from ..basics.findings import Notes
from ..basics.tables import data_file
from ..basics.terms import GearKind
from ..basics.text import say, term
from ..gears.materials import DEFAULT_MATERIAL, find_material
from ..loads.cases import deciding_cases
from ..loads.outputs import assumed_strokes
from ..records.checks import Check, load_factor_of
from ..records.drive import Drive, Service, Use
from ..records.results import Analysis, Dependency, MeshResult
from ..shafts.bearings.life import combined_bearings
from .loading import Loading
from .shaft_loads import rate_shafts, shocks_of
from .trials import MeshTrial
from .verdict_words import with_decisive_assumptions

Choice = TypeVar("Choice")


@dataclass(frozen=True)
class LikelyChoices(Generic[Choice]):
    """Two likely alternatives to a default."""

    worse: Choice
    better: Choice

    def against(self, holds: bool) -> Choice:
        """The alternative that could change the verdict."""
        return self.worse if holds else self.better


MATERIALS = LikelyChoices(worse="mild steel", better="heat-treated alloy steel")  # Not shown: these are keys.
USES = {  # By the default use.
    Use.DAILY: LikelyChoices(worse=Use.CONTINUOUS, better=Use.INTERMITTENT),
    Use.HOBBY: LikelyChoices(worse=Use.INTERMITTENT, better=Use.OCCASIONAL),
}
CONDITIONS = {
    "accuracy": LikelyChoices(worse="coarse", better="ground"),
    "mounting": LikelyChoices(worse="both overhung", better="both straddled"),  # Not shown
    "driven_shocks": LikelyChoices(worse="medium", better="uniform"),
}
STROKES = LikelyChoices(worse=0.25, better=4.0)  # Multiples of the assumed stroke.
LEAST_CHANGE = 0.02  # An assumption is listed only if it changes the capacity by at least this share.
GREATEST_LOSS = 4.0  # No alternative is expected to divide the capacity of a mesh by more than this.


class Alternative(NamedTuple):
    input: str
    assumption: Statement
    alternative: str
    service: Service
    material: str = ""  # It is used for the gears that have no material.
    loading: Loading | None = None  # It replaces the drive's own, if the alternative changes the load cases.


def with_dependencies(analysis: Analysis, loading: Loading) -> Analysis:
    """Fills in `depends_on`. If a likely alternative would change the verdict, the verdict's text says so."""
    drive = analysis.drive
    verdict = analysis.verdict
    if not (drive and verdict and verdict.is_rated):
        return analysis
    effects = _effects(analysis, drive, loading, verdict.on_load.holds)
    depends_on = tuple(Dependency(each.assumption, each.alternative, factor, each.input) for each, factor in effects)
    analysis = replace(analysis, depends_on=depends_on)
    return replace(analysis, verdict=with_decisive_assumptions(analysis))


def _effects(analysis: Analysis, drive: Drive, loading: Loading, holds: bool) -> list[tuple[Alternative, float]]:
    """The alternatives that change the capacity, each with the drive's load factor. The greatest change comes first."""
    meshes = _distinct_meshes(analysis)
    without_material = [gear.id for gear in drive.gears if not gear.material]
    present_load_factor = analysis.load_factor
    effects = []
    for alternative in (*_alternatives(drive, loading.service, holds), *_other_strokes(drive, loading, holds)):
        gear_load_factor = _gear_load_factor(meshes, loading, alternative, without_material, holds)
        load_factor = min(gear_load_factor, load_factor_of(_other_checks(analysis, loading, alternative.service)))
        if abs(load_factor / present_load_factor - 1.0) >= LEAST_CHANGE:
            effects.append((alternative, load_factor))
    return sorted(effects, key=lambda effect: effect[1], reverse=not holds)


def _other_checks(analysis: Analysis, loading: Loading, changed: Service) -> list[Check]:
    """The checks of the shafts, keys and bearings in another service. Only other shocks change their loads."""
    shafts, bearings = analysis.shafts, analysis.bearings
    meshes = [case.meshes for case in analysis.each_case]
    shocks = shocks_of(loading, changed, meshes)
    if any(not check.gear for check in analysis.checks) and shocks != shocks_of(loading, loading.service, meshes):
        deciding = deciding_cases(loading.cases, loading.direction_count, tells_speeds_apart=False)
        cases = rate_shafts(loading.cases, shocks, changed, [Notes() for _ in loading.cases], deciding)
        shafts = tuple(shaft for case in cases for shaft in case.shafts)
        shares = [case.load.share for case in loading.cases]
        bearings = combined_bearings([case.bearings for case in cases], shares, loading.direction_count)
    bearing_checks = (check for bearing in bearings for check in bearing.checks_for(changed.wanted_life))
    return [*(check for shaft in shafts for check in shaft.checks), *bearing_checks]


def _alternatives(drive: Drive, service: Service, holds: bool) -> Iterator[Alternative]:
    """One alternative for each input that the user left out. It is worse if the drive holds, and better if it fails."""
    if not all(gear.material for gear in drive.gears):
        material = MATERIALS.against(holds)
        assumption = Assumed.MATERIAL.say("The material is {material:term}", material=DEFAULT_MATERIAL)
        yield Alternative("material", assumption, term(material), service, material)
    if service.is_life_assumed:
        use = USES[service.rated_use].against(holds)
        assumption = Assumed.LIFE.say(
            "The use is {use:term} ({life:hours})", use=service.rated_use, life=service.wanted_life
        )
        yield Alternative("life", assumption, term(use), replace(service, use=use))
    for name, choices in CONDITIONS.items():
        choice = choices.against(holds)
        if name not in service.conditions and not _is_known_from_bearings(name, drive):
            condition = data_file("conditions")[name]
            default = condition["default"]
            if name == "mounting" and not holds:
                # Only bevel gears can do better, because all others are straddled by default.
                if not any(gear.kind == GearKind.BEVEL for gear in drive.gears):
                    continue
                default = say("bevel gears are overhung where no bearings are given")
            elif name == "mounting" and any(len(shaft.bearings) > 1 for shaft in drive.shafts):
                default = say("straddled where no bearings are given")
            assumption = Assumed.CONDITION.say(
                "{title:term}: {default:term}", title=condition["title"], default=default
            )
            changed = replace(service, conditions={**service.conditions, name: choice})
            yield Alternative(name, assumption, term(choice), changed)


def _other_strokes(drive: Drive, loading: Loading, holds: bool) -> Iterator[Alternative]:
    """A longer stroke spreads the cycles over more teeth of a rack."""
    strokes = assumed_strokes(loading.mechanism, drive.loads)
    if not strokes:
        return
    assumed = min(strokes.values())
    stroke = assumed * STROKES.against(holds)
    load, *cases = (replace(each, stroke=each.stroke or stroke) for each in (drive.load, *drive.cases))
    try:
        changed = Loading(replace(drive, load=load, cases=tuple(cases)))
    except GearLoadError:
        return  # Only a drive whose output is the rack takes a stroke.
    assumption = Assumed.LOAD.say("The stroke is {stroke:.0f mm}", stroke=assumed)
    yield Alternative("stroke", assumption, say("{stroke:.0f mm}", stroke=stroke), loading.service, loading=changed)


def _is_known_from_bearings(condition: str, drive: Drive) -> bool:
    """The mounting is no assumption if every gear in mesh has its bearings."""
    supported = {name for shaft in drive.shafts if len(shaft.bearings) > 1 for name in shaft.gears}
    return condition == "mounting" and supported.issuperset(name for mesh in drive.meshes for name in mesh.gears)


def _distinct_meshes(analysis: Analysis) -> list[tuple[int, MeshResult]]:
    """The rated meshes with their indices, the weakest first. If several have the same rating, the first is kept."""
    distinct: dict[tuple[float, ...], tuple[int, MeshResult]] = {}
    for index, mesh in enumerate(analysis.meshes):
        if mesh.verdict_checks:
            safety_factors = sorted(round(check.safety_factor, 6) for check in mesh.verdict_checks)
            distinct.setdefault(tuple(safety_factors), (index, mesh))
    return sorted(distinct.values(), key=lambda entry: entry[1].load_factor)


def _gear_load_factor(
    meshes: Sequence[tuple[int, MeshResult]],
    loading: Loading,
    alternative: Alternative,
    without_material: Sequence[str],
    holds: bool,
) -> float:
    """With this alternative, the factor by which the load could be multiplied before the weakest mesh fails."""
    # If the drive fails, the alternative is the better choice, so no mesh gets weaker.
    greatest_loss = GREATEST_LOSS if holds else 1.0
    lowest = math.inf
    for index, mesh in meshes:
        if mesh.load_factor / greatest_loss >= lowest:
            break  # This mesh and all that follow are too strong to become the weakest.
        trial = MeshTrial(alternative.loading or loading, index)
        pair = trial.pair
        if alternative.material:
            pair = trial.with_material(find_material(alternative.material), without_material)
        checks = trial.checks(pair, mesh.verdict_methods, alternative.service)
        if len(checks) < len(mesh.verdict_checks):
            checks = mesh.verdict_checks  # The methods lack data for the alternative, so its effect is unknown.
        lowest = min(lowest, load_factor_of(checks))
    return lowest
