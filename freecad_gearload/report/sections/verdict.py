"""The main result of a report, and the findings, assumptions and gaps that limit it."""

from __future__ import annotations

from ...core.basics.findings import Finding
from ...core.basics.hints import hint
from ...core.basics.numbers import format_percent
from ...core.basics.terms import Severity
from ...core.basics.text import Text, listed, name_of, say
from ...core.records.results import AnyResults, CaseResult, Verdict
from ..glance.headline import tone_of
from ..layout.blocks import Blocks, Heading, Headline, Paragraph, Row, Table, Tone, joined
from ..layout.names import shown_findings

_TONE_BY_SEVERITY = {Severity.ERROR: Tone.BAD, Severity.WARNING: Tone.WARNING, Severity.INFO: Tone.NONE}
_LABEL_BY_SEVERITY = {Severity.ERROR: say("Fault"), Severity.WARNING: say("Warning"), Severity.INFO: say("Note")}


def verdict_headline(analysis: CaseResult) -> Blocks:
    yield Headline(analysis.verdict.text, tone_of(analysis.verdict))
    if _count_findings(analysis, Severity.WARNING):
        yield Paragraph(say("Also read the warnings and the assumptions below."))
    elif analysis.distinct_assumptions:
        yield Paragraph(say("Also read the assumptions below."))


def _count_findings(analysis: AnyResults, severity: Severity) -> int:
    return sum(finding.severity == severity for finding in shown_findings(analysis))


def trains(analysis: AnyResults) -> Blocks:
    if len(analysis.trains) < 2:
        return
    yield Heading(say("Trains"))
    for number, train in enumerate(analysis.trains, start=1):
        title = say("Train {number} (rated here)" if analysis.rates(train) else "Train {number}", number=number)
        driven = joined(name_of(gear) for gear in train.gears if gear != train.driver)
        text = say("{train}: {driver:name} drives {driven}.", train=title, driver=train.driver, driven=driven)
        yield Paragraph(text, Tone.NONE, train.gears)
    yield Paragraph(
        hint(
            say("Each train is rated on its own. Choose one in the panel, or with `--train` for a model file."),
            say("Each train is rated on its own. For a model, choose one with `--train`."),
        )
    )


def dependencies(analysis: AnyResults) -> Blocks:
    if not analysis.depends_on:
        return
    rows = [
        Row((dependency.assumption, dependency.alternative, format_percent(dependency.load_factor)))
        for dependency in analysis.depends_on
    ]
    share = format_percent(analysis.load_factor)
    yield Heading(say("What the answer depends on"))
    yield Paragraph(say("With the assumed values, the drive carries {share} of the load.", share=share))
    yield Table((say("Assumed"), say("Likely alternative"), say("Load carried")), rows, numeric_columns=(2,))


def findings_title(analysis: AnyResults) -> Text:
    """As in "1 fault and 2 warnings". Notes are counted only if there is nothing worse. It is "" without findings."""
    faults, warnings, notes = (_count_findings(analysis, severity) for severity in Severity)
    counts = []
    if faults:
        counts.append(say("1 fault" if faults == 1 else "{count} faults", count=faults))
    if warnings:
        counts.append(say("1 warning" if warnings == 1 else "{count} warnings", count=warnings))
    if notes and not counts:
        counts.append(say("1 note" if notes == 1 else "{count} notes", count=notes))
    return listed(counts)


def findings(analysis: AnyResults) -> Blocks:
    shown = shown_findings(analysis)
    if shown:
        yield Heading(say("Findings"))
    yield from map(finding_paragraph, shown)


def finding_paragraph(finding: Finding) -> Paragraph:
    text = joined([_LABEL_BY_SEVERITY[finding.severity], finding.message], ": ")
    return Paragraph(text, _TONE_BY_SEVERITY[finding.severity], finding.gears)


def assumptions(analysis: AnyResults, is_numbered: bool = False) -> Blocks:
    shown = analysis.distinct_assumptions
    if shown:
        yield Heading(say("Assumptions"))
    for number, text in enumerate(shown, start=1):
        numbered = say("{number}.\u00a0{text}", number=number, text=text)
        yield Paragraph(numbered, is_small=True) if is_numbered else Paragraph(text)


def not_checked(verdict: Verdict) -> Blocks:
    if verdict.not_checked:
        yield Heading(say("Not checked"))
    for gap in verdict.not_checked:
        yield Paragraph(say("{gap}.", gap=gap))
