"""What every kind of cure shares: the search for the smallest change, and the ratings that try a change.

A change must not hold because less is checked.
"""

from __future__ import annotations

import copy
from dataclasses import replace
from typing import Any, Callable, Iterable, Mapping, Sequence, TypeVar

from ..analysis.analyse import rate_drive
from ..analysis.loading import Loading
from ..analysis.trials import MeshTrial
from ..basics.codes import Code
from ..basics.errors import GearLoadError
from ..basics.terms import FailureMode, GearKind, MachinePart, Question, Severity
from ..basics.text import Text, listed, name_of, say
from ..gears.gear import Gear
from ..gears.materials import Material
from ..gears.pair import Pair
from ..rating.registry import FIRST_CHOICES, method_named
from ..records.advice import Proposal
from ..records.checks import Check, Rating, most_loaded
from ..records.drive import Service, Use
from ..records.results import Analysis, MeshResult

Option = TypeVar("Option")
NEGLIGIBLE_USE = 1e-3  # A check that uses less of its limit may vanish with its load.


def first_that_holds(
    options: Sequence[Option], attempt: Callable[[Option], Proposal | None], leap: Callable[[int], int] | None = None
) -> Proposal | None:
    """The weakest option is first. `leap` gives the index to try after one that fails. The last leap is bisected.

    The search starts at the weak end, because a change that goes too far can fail again, as a very wide face does.
    """
    failing, holding, found = -1, -1, None
    while found is None:
        if holding == len(options) - 1:
            return None
        failing = holding
        holding = min(max(leap(failing) if leap else 0, failing + 1), len(options) - 1)
        found = attempt(options[holding])
    while holding - failing > 1:
        middle = (failing + holding) // 2
        if smaller := attempt(options[middle]):
            holding, found = middle, smaller
        else:
            failing = middle
    return found


def governed_by(check: Check, proposal: Proposal) -> Proposal:
    return replace(proposal, safety_factor=check.safety_factor, method=check.method)


def failing_answers(checks: Iterable[Check]) -> tuple[Question, ...]:
    failing = {check.answers for check in checks if not check.holds}
    return tuple(question for question in Question if question in failing)


class _CureTrial(MeshTrial):
    """It keeps its ratings, because the search for a cure of the breaking alone tries the same pairs again."""

    def __init__(self, loading: Loading, index: int) -> None:
        super().__init__(loading, index)
        self._known: dict[tuple[str, Pair], Rating | None] = {}
        # Once no gear is printed, the default use is a longer one, and a cure must hold for that.
        printed = {gear.id for gear in loading.mechanism.gears.values() if gear.is_printed}
        has_all_printed = bool(printed) and printed <= {gear.id for gear in self.pair.gears}
        self._unprinted_service = replace(loading.service, default_use=Use.DAILY) if has_all_printed else None

    def _rating(self, method: str, pair: Pair, service: Service | None = None) -> Rating | None:
        if service:
            return super()._rating(method, pair, service)
        if (method, pair) not in self._known:
            is_printed = any(gear.is_printed for gear in pair.gears)
            self._known[method, pair] = super()._rating(method, pair, None if is_printed else self._unprinted_service)
        return self._known[method, pair]


class CureSearch:
    """Tries changes on one rated drive. A change must mend the `questions`."""

    def __init__(self, analysis: Analysis, materials: Mapping[str, Material]) -> None:
        self.analysis, self.drive, self.materials = analysis, analysis.drive, materials
        self.loading = Loading(analysis.drive)
        self.gears = {result.gear.id: result.gear for result in analysis.gears}
        self.questions = tuple(Question)
        self._trials: dict[tuple[str, str], MeshTrial] = {}

    def for_strength(self) -> CureSearch:
        """The search for changes that stop the breaking, whatever becomes of the wear."""
        search = copy.copy(self)
        search.questions = (Question.STRENGTH,)
        return search

    def asked(self, checks: Iterable[Check]) -> list[Check]:
        return [check for check in checks if check.answers in self.questions]

    def fails(self, checks: Iterable[Check]) -> bool:
        return not all(check.holds for check in self.asked(checks))

    def marked(self, proposal: Proposal, checks: Iterable[Check]) -> Proposal:
        """The proposal with the answers that it mends and leaves. `checks` are those of its parts before the change."""
        failing = failing_answers(checks)
        mends = tuple(question for question in failing if question in self.questions)
        leaves = tuple(question for question in failing if question not in self.questions)
        return replace(proposal, mends=mends, leaves=leaves, is_enough=False if leaves else proposal.is_enough)

    @property
    def failing(self) -> list[MeshResult]:
        return [mesh for mesh in self.analysis.meshes if self.fails(mesh.verdict_checks)]

    def checks_of(self, gear_ids: Sequence[str]) -> list[Check]:
        return [check for check in self.analysis.checks if check.gear in gear_ids]

    def trial_of(self, mesh: MeshResult) -> MeshTrial:
        if mesh.gears not in self._trials:
            self._trials[mesh.gears] = _CureTrial(self.loading, self.analysis.meshes.index(mesh))
        return self._trials[mesh.gears]

    def check_if_it_holds(self, mesh: MeshResult, pair: Pair) -> Check | None:
        """The governing check of a changed pair, if the same methods make the same checks and the asked ones hold."""
        trial = self.trial_of(mesh)
        checks = trial.checks(pair, mesh.verdict_methods)
        if check_keys(checks) != check_keys(mesh.verdict_checks) or self.fails(checks):
            return None
        # A more current method that refuses the present pair may rate a pair of another size.
        if mesh.verdict_methods[0] not in FIRST_CHOICES and self.fails(trial.verdict_checks(pair)):
            return None
        return most_loaded(self.asked(checks))

    def rated_with(self, **changes: Any) -> Analysis | None:
        try:
            return rate_drive(replace(self.drive, **changes))
        except GearLoadError:
            return None

    def drive_holds_with(self, changed: Iterable[Gear], stage: Sequence[str]) -> bool | None:
        """It is None if the stage still fails, or if less is checked."""
        by_id = {gear.id: gear for gear in changed}
        trial = self.rated_with(gears=tuple(by_id.get(gear.id, gear) for gear in self.drive.gears))
        if not trial:
            return None
        if new_doubts(self.analysis, trial) or parts_that_lose_checks(self.analysis, trial):
            return None
        return None if self.fails(check for check in trial.checks if check.gear in stage) else trial.verdict.holds

    def holds_outside(self, stage: Sequence[str]) -> bool:
        return all(check.holds or check.gear in stage for check in self.analysis.checks)

    def with_alike_planets(self, names: Sequence[str], stage: Sequence[str]) -> list[Gear]:
        """These gears and the planets that are like them, in the order of the drive."""

        def size_of(name: str) -> tuple[float, float]:
            return self.gears[name].teeth, round(self.gears[name].module, 6)

        planets = self.analysis.planets
        sizes = {size_of(name) for name in planets.intersection(names)}
        alike = {name for name in planets.intersection(stage) if size_of(name) in sizes}
        return [gear for name, gear in self.gears.items() if name in names or name in alike]

    def called(self, gears: Sequence[Gear]) -> Text:
        """The shortest name for these gears in a sentence."""
        if len(gears) == len(self.gears) and len(self.analysis.trains) > 1:
            return say("both gears of this train") if len(gears) == 2 else say("all gears of this train")
        if len(gears) == len(self.gears):
            return say("both gears") if len(gears) == 2 else say("all gears")
        ids, planets = [gear.id for gear in gears], self.analysis.planets
        if len(planets) > 1 and planets.issubset(ids):
            others = [name_of(name) for name in ids if name not in planets]
            return listed([*others, say("all {count} planets", count=len(planets))])
        return say("{gears:parts}", gears=ids)


def check_keys(checks: Sequence[Check]) -> set[tuple[str, FailureMode, str]]:
    """Which checks were made: the gear, the failure mode and the method of each."""
    return {(check.gear, check.mode, check.method) for check in checks}


def is_rightly_lost(check: Check, is_now_metal: bool) -> bool:
    """Whether a gear of another material no longer needs this check."""
    method = method_named(check.method) if check.gear else None
    if check.mode == FailureMode.SCUFFING:
        return not is_now_metal
    is_for_plastics = bool(method and (method.checks_only_plastic or (method.lender_for and check.is_plastic)))
    is_of_heat = check.mode == FailureMode.TEMPERATURE
    if is_now_metal:
        return is_for_plastics or is_of_heat
    return is_for_plastics and is_of_heat  # At standstill and for a worm wheel, it is made only if the air is too warm.


def parts_that_lose_checks(before: Analysis, after: Analysis) -> set[MachinePart]:
    now_metal = {result.gear.id for result in before.gears if result.gear.is_plastic}
    now_metal -= {result.gear.id for result in after.gears if result.gear.is_plastic}
    made = {(check.part, check.mode) for check in after.checks}
    return {
        check.part
        for check in before.checks
        if (check.part, check.mode) not in made
        and check.utilisation > NEGLIGIBLE_USE
        and not is_rightly_lost(check, check.gear in now_metal)
    }


def failing_parts(analysis: Analysis) -> set[MachinePart]:
    return {check.part for check in analysis.checks if not check.holds}


def new_doubts(before: Analysis, after: Analysis) -> set[str]:
    """The codes of the new faults, of the new gaps in the checks, and of a new retreat to an older method."""
    return {code for code, *_ in _doubts(after) - _doubts(before)}


def _doubts(analysis: Analysis) -> set[tuple[str, tuple[str, ...], str]]:
    # A worm pair may have no other method than the older one in any metal. Its own search for a material decides.
    worms = {result.gear.id for result in analysis.gears if result.gear.kind == GearKind.WORM}
    return {
        (finding.code, finding.gears, finding.not_checked)
        for finding in analysis.unmerged_findings
        if finding.severity == Severity.ERROR
        or finding.not_checked
        or (finding.code == Code.OLDER_METHOD and worms.isdisjoint(finding.gears))
    }
