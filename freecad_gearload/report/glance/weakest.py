"""What is weakest? The most loaded checks of both answers, with alike parts in one row."""

from __future__ import annotations

from typing import Sequence

from ...core.analysis.answer_words import life_shown_for
from ...core.analysis.damage import limit_of
from ...core.basics.homonyms import LOAD_IN_PERCENT
from ...core.basics.terms import FailureMode, Question
from ...core.basics.text import format_load, say
from ...core.records.checks import Check, worst_by_part
from ...core.records.results import CaseResult
from ..layout.blocks import Blocks, Heading, Paragraph, PartLoading, Row, Table, Tone, filled_columns, joined
from ..layout.names import alike_checks, gears_near, group_name
from .headline import tone_of_part

MOST_ROWS = 3  # For each answer.
_ABOUT_LIVES = say("A life is a cautious lower bound, and not a forecast. Real gears lasted 3 to 40 times longer.")


def weakest_parts(analysis: CaseResult) -> Blocks:
    checks = _telling_checks(analysis)
    shown = [group for question in Question for group in _weakest_groups(question, checks, analysis)]
    if not shown:
        return
    all_cells = [_cells(group, analysis) for group in shown]
    header = filled_columns(all_cells)
    rows = []
    for (worst, *others), cells in zip(shown, all_cells):
        gears = tuple(dict.fromkeys(name for check in (worst, *others) for name in gears_near(check.part, analysis)))
        tone = Tone.NONE if tone_of_part(worst) == Tone.GOOD else tone_of_part(worst)
        rows.append(Row([cells[title] for title in header], tone, gears, load=_loading(worst, cells)))
    yield Heading(say("Weakest parts" if analysis.carries_nothing else "Weakest parts, in % of their limit"))
    yield Table(header, rows, numeric_columns=range(1, len(header) - 1))
    failing = {check.part for check in checks if not check.holds}
    if more := len(failing - {check.part for group in shown for check in group}):
        yield Paragraph(say("1 more part fails." if more == 1 else "{count} more parts fail.", count=more))
    # A tenth of all bearings fail before their rated life, so this is said only of gears.
    if any(check.gear and check.life is not None and not check.holds for check in checks):
        yield Paragraph(_ABOUT_LIVES)


def _telling_checks(analysis: CaseResult) -> list[Check]:
    """A gear that the air softens has no life, and a trial load says nothing about any part."""
    return [
        check
        for check in analysis.checks
        if (
            check.mode == FailureMode.TEMPERATURE if check.gear in analysis.soft_gears else not analysis.carries_nothing
        )
    ]


def _weakest_groups(question: Question, all_checks: Sequence[Check], analysis: CaseResult) -> list[list[Check]]:
    checks = [check for check in all_checks if check.answers == question]
    groups = alike_checks(worst_by_part(checks).values(), analysis)[:MOST_ROWS]
    # The headline names the check with the shortest life, which need not be among the most loaded.
    worn = [check for check in checks if check.life is not None and not check.holds]
    first = min(worn, key=lambda check: (check.life, -check.utilisation), default=None)
    is_shown = first and any((first.part, first.mode) == (each.part, each.mode) for group in groups for each in group)
    return [*groups, [first]] if first and not is_shown else groups


def _cells(group: Sequence[Check], analysis: CaseResult) -> dict[str, str]:
    worst = group[0]
    return {
        say("Part"): group_name((check.part for check in group), analysis),
        LOAD_IN_PERCENT: "" if analysis.carries_nothing else format_load(worst.utilisation),
        say("Life"): _life(worst, analysis),
        say("Limit"): limit_of(worst),
    }


def _loading(check: Check, cells: dict[str, str]) -> PartLoading | None:
    figure, life = cells[LOAD_IN_PERCENT], cells[say("Life")]
    remark = joined([cells[say("Limit")], say("life {life}", life=life) if life else ""], " · ")
    return PartLoading(check.utilisation, figure, remark) if figure else None


def _life(check: Check, analysis: CaseResult) -> str:
    if check.life is None:
        return ""
    if check.life > check.wanted_life:
        return say("> {life:hours}", life=life_shown_for(check, analysis))
    return say("{life:life}", life=check.life)
