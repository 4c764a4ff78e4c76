"""The first screen of an inspection: what was found in the model, and whether it can run."""

from __future__ import annotations

from ...core.basics.codes import Code
from ...core.basics.terms import Severity
from ...core.basics.text import say, sentences
from ...core.records.results import AnyResults
from ...core.trains.nothing_to_rate import look_alikes, next_step
from ..layout.blocks import Blocks, Heading, Headline, Paragraph, Table, Tone
from .headline import marked
from .warnings import of_severity

MOST_GEAR_ROWS = 10
MOST_TRAINS = 6


def inspection_headline(analysis: AnyResults) -> Headline:
    """An inspection has no load, so it tells only whether the teeth fit."""
    faults, warnings = (len(of_severity(analysis, severity)) for severity in (Severity.ERROR, Severity.WARNING))
    gears, meshes, bearings = len(analysis.gears), len(analysis.meshes), len(analysis.bearings)
    shafts = sum(shaft.design is not None for shaft in analysis.shafts)
    counts = [
        say("1 gear" if gears == 1 else "{count} gears" if gears else "no gears", count=gears),
        say("1 mesh" if meshes == 1 else "{count} meshes" if meshes else "no meshes", count=meshes),
    ]
    if shafts:
        counts.append(say("1 shaft" if shafts == 1 else "{count} shafts", count=shafts))
    if bearings:
        counts.append(say("1 bearing" if bearings == 1 else "{count} bearings", count=bearings))
    problems = [
        say("1 fault" if faults == 1 else "{count} faults" if faults else "no faults", count=faults),
        say("1 warning" if warnings == 1 else "{count} warnings" if warnings else "no warnings", count=warnings),
    ]
    found = say("Found {parts:list}, with {problems:list}.", parts=counts, problems=problems)
    if faults:
        return marked(sentences([say("Cannot run."), found]), Tone.BAD)
    if not analysis.meshes:
        return marked(sentences([say("Nothing can be rated yet."), found]), Tone.WARNING)
    others = say("Other parts have teeth too, and are left out.") if _has_unmeasured_teeth(analysis) else ""
    return marked(sentences([found, others]), Tone.WARNING if warnings else Tone.GOOD, mark_of=Tone.GOOD)


def _has_unmeasured_teeth(analysis: AnyResults) -> bool:
    return any(finding.code == Code.NOT_MEASURED for finding in analysis.findings)


def left_out(analysis: AnyResults) -> Blocks:
    notes = look_alikes(analysis.all_findings)
    if notes:
        yield Heading(say("Parts that look like gears, but are left out"))
    yield from (Paragraph(finding.message) for finding in notes)


def what_to_do_next(analysis: AnyResults) -> Blocks:
    """A fault has its own advice, and so has a choice among loose parts."""
    has_advice = any(each.severity == Severity.ERROR or each.code == Code.PAIRING_CHOICE for each in analysis.findings)
    if not (analysis.meshes or has_advice):
        yield Heading(say("What to do next"))
        yield Paragraph(next_step(len(analysis.gears), analysis.findings))


def trains(analysis: AnyResults) -> Blocks:
    if len(analysis.trains) < 2:
        return
    yield Heading(say("Trains, which are rated one at a time"))
    for number, train in enumerate(analysis.trains[:MOST_TRAINS], start=1):
        driven = [name for name in train.gears if name != train.driver]
        subject = say("{gears:names}" if len(driven) <= 2 else "{count} gears", gears=driven, count=len(driven))
        text = say("Train {number}: {driver:name} drives {gears}.", number=number, driver=train.driver, gears=subject)
        yield Paragraph(text, gears=train.gears)
    if len(analysis.trains) > MOST_TRAINS:
        yield Paragraph(say("and {count} more", count=len(analysis.trains) - MOST_TRAINS))


def first_rows(table: Table) -> Blocks:
    """A long table of gears is cut, and a line counts the gears that are left out."""
    rows = table.rows
    yield Table(table.header, rows[:MOST_GEAR_ROWS], table.numeric_columns)
    if len(rows) > MOST_GEAR_ROWS:
        yield Paragraph(say("and {count} more", count=sum(len(row.gears) for row in rows[MOST_GEAR_ROWS:])))
