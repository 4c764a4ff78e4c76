"""The results of sizing."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Iterator, Mapping, Sequence

from ..basics.codes import Code
from ..basics.terms import FailureMode
from ..basics.text import say, sentences
from ..records.checks import Check
from ..records.results import Analysis, CaseResult

if TYPE_CHECKING:
    from .sizing_blocks import SearchStatistics


@dataclass(frozen=True)
class Candidate:
    """A pair that holds. `job` is its pair job, and `results` is its full rating."""

    job: Mapping[str, Any]
    results: Analysis
    volume: float  # The volume of both blanks, taken as cylinders, in cm³.
    outside_diameter: float  # The outside diameter of the larger gear, in mm.
    check_in_drive: Check | None = None  # If it was tried in a drive, the check of its gears that governs there.

    @property
    def check(self) -> Check:
        """The check that is nearest to its required safety factor."""
        rating = self.results.meshes[0].verdict_rating
        assert rating
        return ranking_check([*rating.checks, *filter(None, [self.check_in_drive])])

    @property
    def is_judged_kindly(self) -> bool:
        """Whether an older method stands in for the usual one, or no method checks the flanks of gears that run."""
        mesh = self.results.meshes[0]
        checks_flanks = any(check.mode in (FailureMode.SURFACE, FailureMode.WEAR) for check in mesh.verdict_checks)
        return _has_finding(self.results, Code.OLDER_METHOD) or (mesh.is_running and not checks_flanks)

    @property
    def is_hunting(self) -> bool:
        """Whether every tooth meets every tooth of its mate, which evens out wear."""
        return math.gcd(*(int(result.gear.teeth) for result in self.results.gears)) == 1

    @property
    def efficiency(self) -> float | None:
        """The efficiency of the mesh. With a duty cycle, it is the lowest of the cases that run."""
        efficiencies = [case.meshes[0].efficiency for case in self._running_cases]
        return min((value for value in efficiencies if value is not None), default=None)

    @property
    def is_self_locking(self) -> bool:
        """Whether the wheel cannot drive the worm, at any speed of the job."""
        return all(_has_finding(case, Code.SELF_LOCKING) for case in self._running_cases)

    @property
    def locks_at_rest(self) -> bool:
        """Whether the wheel may be unable to start the worm from rest."""
        return any(_has_finding(case, Code.SELF_LOCKING, Code.LOCKS_AT_REST) for case in self._running_cases)

    @property
    def _running_cases(self) -> list[CaseResult]:
        """If the gears never run, these are the cases at standstill."""
        cases = list(self.results.each_case)
        return [case for case in cases if case.meshes[0].is_running] or cases


def ranking_check(checks: Sequence[Check]) -> Check:
    """The check that is nearest to its required safety factor. Scuffing that holds does not rank a pair."""
    ranking = [check for check in checks if check.mode != FailureMode.SCUFFING or not check.holds]
    return min(ranking or checks, key=lambda check: check.safety_factor / check.required)


def _has_finding(results: CaseResult, *codes: Code) -> bool:
    return any(finding.code in codes for finding in results.unmerged_findings)


@dataclass(frozen=True)
class Sizing:
    candidates: tuple[Candidate, ...]  # The smallest comes first, but those that are judged kindly come last.
    tried: int  # The number of pairs that were searched.
    obstacle: str = ""  # If no pair fits, this says why.
    unfit_materials: tuple[str, ...] = ()  # The materials with which no pair fits.
    caveat: str = ""  # If the pairs were tried in a drive, this says what does not hold there.


def why_nothing_fits(statistics: SearchStatistics, limits: Mapping[str, float]) -> str:
    """Explains why a search found no pair, and what to change."""
    if not statistics.rated:
        return say("The method rates none of these pairs. Search other tooth counts, or choose another method.")
    if not statistics.well_made:
        return say(
            "Every pair is undercut, has pointed tips or has a poor contact ratio. Search more teeth, or other "
            "profile shifts."
        )
    if statistics.best_margin < 1.0:
        return say(
            "The strongest pair of the search has {percent} % of the required safety factor. "
            "Search larger modules or widths, or a stronger material.",
            percent=_percent(statistics.best_margin),
        )
    percent = _percent(statistics.best_margin_within_limits)
    best = say("Within the limits, the strongest pair has {percent} % of the required safety factor.", percent=percent)
    return sentences([*_limits_to_raise(statistics, limits), best if percent else ""])


def _limits_to_raise(statistics: SearchStatistics, limits: Mapping[str, float]) -> Iterator[str]:
    if len(statistics.needed_limits) > 1:
        yield say("The limits are in the way. Any one of these changes is enough.")
    elif statistics.needed_limits:
        yield say("A limit is in the way.")
    else:
        yield say("Several limits are in the way. The smallest pair that holds needs all of these changes.")
    too_large = {key: size for key, size in statistics.smallest_sizes.items() if size > limits[key]}
    for key, size in (statistics.needed_limits or too_large).items():
        yield say("Raise `{key}` from {old:g mm} to {new:g mm}.", key=key, old=limits[key], new=_rounded_up(size))


def _percent(share: float) -> int:
    return math.floor(100.0 * share)


def _rounded_up(size: float) -> float:
    """Rounds a size up to 0.1 mm."""
    return math.ceil(10.0 * size - 1e-6) / 10.0
