"""What a command answers."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, Mapping, NamedTuple, Sequence

if TYPE_CHECKING:
    from ..api.reports import Results

HOLDS, FAILS, BAD_INPUT = 0, 1, 2


class Answer(NamedTuple):
    status: int
    text: str = ""
    error: str = ""
    reports: Sequence[str] = ()  # The text of each file that was asked for.


def answer_for(results: Results, wishes: Mapping[str, Any]) -> Answer:
    """`wishes` has the `forms`, of which the first is printed; the `units`; and a `title`."""
    from ..api.reports import format_report

    verdict = getattr(results, "verdict", None)
    failed = bool(getattr(results, "obstacle", "")) or (verdict is not None and not verdict.holds)
    text, *reports = (format_report(results, form, wishes["units"], title=wishes["title"]) for form in wishes["forms"])
    return Answer(FAILS if failed else HOLDS, text, "", reports)
