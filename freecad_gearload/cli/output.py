"""What a command answers."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    from ..core.results import Analysis

HOLDS, FAILS, BAD_INPUT = 0, 1, 2


class Answer(NamedTuple):
    status: int
    text: str = ""
    error: str = ""


def answer_for(analysis: Analysis, form: str, units: str) -> Answer:
    from ..api.reports import format_report

    failed = analysis.verdict is not None and not analysis.verdict.holds
    return Answer(FAILS if failed else HOLDS, format_report(analysis, form, units))
