"""The answer of a command: its exit status, the text to print, and the reports to save."""

from __future__ import annotations

import json
import unicodedata
from enum import IntEnum
from typing import TYPE_CHECKING, NamedTuple, Sequence

from ..core.basics.text import say, shown

if TYPE_CHECKING:
    from ..api.reports import Results

_MORE_OF_A_RATING = say(
    "--full adds all warnings and assumptions, forces, shafts, bearings, methods and the calculation."
)
_MORE_OF_AN_INSPECTION = say("--full adds all warnings and notes, and every gear, mesh, shaft and bearing.")
_MORE_OF_A_SIZING = say("--full adds every pair that was found, and all assumptions.")
# Each stand-in is one character, so that tables stay aligned.
_STAND_INS = {"✔": "+", "✘": "X", "→": ">", "×": "x", "·": "*", "−": "-", "–": "-", "µ": "u", "Ø": "D", "′": "'"}


class ExitStatus(IntEnum):
    OK = 0
    FAILS = 1
    BAD_INPUT = 2
    INTERRUPTED = 130


class ReportOptions(NamedTuple):
    printed_form: str = "text"
    saved_forms: Sequence[str] = ()  # There is one form for each file of --output.
    units: str = "metric"
    title: str = ""
    in_full: bool = False  # Whether printed text is the whole report, and not only its first screen.


class Answer(NamedTuple):
    status: ExitStatus
    text: str = ""
    error: str = ""
    reports: Sequence[str] = ()  # The content of each file of --output.

    @classmethod
    def bad_input(cls, message: str) -> Answer:
        return cls(ExitStatus.BAD_INPUT, error=shown(message))

    @classmethod
    def from_json(cls, data: str) -> Answer:
        status, text, error, reports = json.loads(data)
        return cls(ExitStatus(status), text, error, reports)


def report_answer(results: Results, options: ReportOptions) -> Answer:
    def report(form: str) -> str:
        from ..api.reports import format_report

        return format_report(results, form, options.units, title=options.title)

    status = ExitStatus.FAILS if _fails(results) else ExitStatus.OK
    is_brief = options.printed_form == "text" and not options.in_full
    printed = first_screen_text(results, options.units) if is_brief else report(options.printed_form)
    return Answer(status, printed, reports=[report(form) for form in options.saved_forms])


def first_screen_text(results: Results, units: str, last_line: str = "") -> str:
    """The last line says where the rest of the report is. By default, it names the flag --full."""
    from ..core.basics.numbers import Units
    from ..core.records.results import CaseResult, Inspection
    from ..report.forms.screen import as_screen
    from ..report.layout.blocks import worded
    from ..report.sections.first_screen import first_screen

    if not isinstance(results, (Inspection, CaseResult)):
        from ..api.reports import blocks_of

        return as_screen(blocks_of(results, units), shown(last_line or _MORE_OF_A_SIZING))
    advice = None
    if results.verdict:
        from ..api.advice import advice_on_failures

        advice = advice_on_failures(results)
    blocks = worded(first_screen(results, units, advice), results.names, Units(units))
    return as_screen(blocks, shown(last_line or (_MORE_OF_A_RATING if results.verdict else _MORE_OF_AN_INSPECTION)))


def _fails(results: Results) -> bool:
    """A sizing fails if no pair fits. An inspection has no verdict, so it never fails."""
    from ..core.design.candidates import Sizing
    from ..core.records.results import CaseResult

    if isinstance(results, Sizing):
        return bool(results.obstacle)
    return isinstance(results, CaseResult) and not results.verdict.holds


def encodable(text: str, encoding: str) -> str:
    """A character that the encoding lacks gets a stand-in: a Greek letter its name, and an unknown one a "?"."""
    lacking = [character for character in set(text) if not character.encode(encoding, "ignore")]
    return text.translate({ord(character): _stand_in(character) for character in lacking})


def _stand_in(character: str) -> str:
    name = unicodedata.name(character, "")
    if name.startswith("GREEK") and "LETTER" in name:
        letter = name.split()[-1]
        return letter.capitalize() if character.isupper() else letter.lower()
    return _STAND_INS.get(character, "?")
