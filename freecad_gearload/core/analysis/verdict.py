"""Judges a drive: its status, the part and the check that decide it, and its life."""

from __future__ import annotations

from dataclasses import replace
from typing import Sequence

from ..basics.codes import Code
from ..basics.terms import PartKind, Question, Severity, Status
from ..records.checks import Check, load_factor_of, most_loaded, promised_load_factor
from ..records.results import Answer, CaseResult, Verdict
from .answer_words import scuffing_among
from .gaps import are_all_roots_checked, gaps_beyond_the_gears, gaps_in_the_gears
from .unknown_materials import request_for_materials
from .verdict_words import with_doubt_on_unit, worded, worded_with_faults


def verdict_on(analysis: CaseResult) -> Verdict:
    gaps = (*gaps_in_the_gears(analysis), *gaps_beyond_the_gears(analysis))
    on_load = _with_answers(_judgement(analysis), analysis)
    if not any(finding.severity == Severity.ERROR for finding in analysis.unmerged_findings):
        return with_doubt_on_unit(worded(on_load, analysis, gaps), analysis)
    faulty = Verdict(Status.CANNOT_RUN, strength=on_load.strength, durability=on_load.durability)
    return with_doubt_on_unit(worded_with_faults(faulty, on_load, analysis, gaps), analysis)


def _with_answers(verdict: Verdict, analysis: CaseResult) -> Verdict:
    """Without a verdict there are no answers either, because what is not known could change both."""
    if not verdict.is_rated:
        return verdict
    strength, durability = (_answer([check for check in analysis.checks if check.answers == each]) for each in Question)
    nothing_breaks = strength is not None and strength.holds and are_all_roots_checked(analysis)
    if strength and strength.holds and analysis.unrated_meshes:
        strength = None
    wears_early = nothing_breaks and not verdict.holds and not scuffing_among(analysis.checks)
    return replace(verdict, strength=strength, durability=durability, wears_early=wears_early)


def _answer(checks: Sequence[Check]) -> Answer | None:
    if not checks:
        return None
    lives = [check.life for check in checks if check.life is not None]
    failing = [check for check in checks if not check.holds]
    fails_only_at_once = bool(failing) and all(check.life is None for check in failing)
    load_factor = promised_load_factor(checks) if failing else load_factor_of(checks)
    return Answer(most_loaded(checks), load_factor, None if fails_only_at_once else min(lives, default=None))


def _judgement(analysis: CaseResult) -> Verdict:
    findings = analysis.unmerged_findings
    if request_for_materials(analysis):  # The limits of other parts depend on it too, so not even a failure is certain.
        return Verdict(Status.NOT_RATED)
    of_gears = [check for check in analysis.checks if check.gear]
    failing = [check for check in analysis.checks if not check.holds]
    is_incomplete = bool(analysis.unrated_meshes) or any(finding.code == Code.NOT_REACHED for finding in findings)
    if not analysis.gears:
        is_incomplete = is_incomplete or any(finding.code == Code.SHAFT_FAULT for finding in findings)
    is_judged = bool(of_gears if analysis.gears else analysis.checks and (failing or not is_incomplete))
    if not is_judged or (of_gears and is_incomplete and not any(check.gear for check in failing)):
        return Verdict(Status.FAILS, part=most_loaded(failing).part.id) if failing else Verdict(Status.NOT_RATED)
    governing = most_loaded(of_gears or analysis.checks)
    # A check of a speed sets no limit to the load.
    is_at_limit = analysis.is_capacity and not failing and any(check.depends_on_load for check in analysis.checks)
    weakest = most_loaded(check for check in analysis.checks if check.depends_on_load or not is_at_limit)
    life = min((check.life for check in analysis.checks if check.life is not None), default=None)
    if any(check.life is None and check.part.kind != PartKind.BEARING for check in failing):
        life = None  # A tooth that bends or heats too much has no life that could be stated, and nor has a shaft.
    status = Status.FAILS if failing else Status.HOLDS
    return Verdict(status, method=governing.method, check=governing, part=weakest.part.id, life=life)
