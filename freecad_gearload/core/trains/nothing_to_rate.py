"""What to tell the user about a model in which no gears mesh: which parts looked like gears, and what to do next."""

from __future__ import annotations

from typing import Iterable, Sequence

from ..basics.codes import Code
from ..basics.findings import Finding
from ..basics.hints import hint
from ..basics.terms import Severity
from ..basics.text import Text, say, sentences
from ..gears.gear import Gear

_OF_LOOK_ALIKES = (Code.NOT_MEASURED, Code.NOT_RATED, Code.SPLINE, Code.HIDDEN)
_MOST_GEARS_NAMED = 8


def look_alikes(findings: Iterable[Finding]) -> list[Finding]:
    """The notes on parts that have teeth, but are not among the gears. Each names its parts and says why."""
    return [each for each in findings if each.code in _OF_LOOK_ALIKES and each.severity == Severity.INFO]


def gears_found(gears: Sequence[Gear]) -> str:
    named = [
        say("{gear:name} ({kind:term}, module {module:.4g mm})", gear=gear.id, kind=gear.kind, module=gear.outer_module)
        for gear in gears[:_MOST_GEARS_NAMED]
    ]
    if len(gears) > _MOST_GEARS_NAMED:
        named.append(say("{count} more", count=len(gears) - _MOST_GEARS_NAMED))
    return say("These gears were found: {gears:list}.", gears=named) if named else ""


def how_to_rate_unplaced() -> Text:
    return hint(
        say("To rate two gears that are not positioned in mesh, select both."),
        say("To rate two gears that are not positioned in mesh, name them with --gears GEAR GEAR."),
    )


def next_step(gear_count: int, findings: Sequence[Finding]) -> str:
    """The findings are those of the model."""
    if gear_count > 1:
        return sentences([say("Move the gears into mesh."), how_to_rate_unplaced()])
    if any(finding.code == Code.HIDDEN for finding in findings):
        return say("Show the hidden gears that belong to the drive.")
    if gear_count:
        return hint(
            say("A gear is rated with its mate. Add the mate to the document, or declare it with Set Gear Data."),
            say(
                "A gear is rated with its mate. Give the file of the mate as well, or type both gears into a job file."
            ),
        )
    has_seen_teeth = any(finding.code in (*_OF_LOOK_ALIKES, Code.UNREADABLE) for finding in findings)
    advice = hint(
        say("If a part is a gear, select a round face or edge on its axis, and use Set Gear Data."),
        say("If a part is a gear, type its teeth, module and face width into a job file, and rate that file."),
    )
    if has_seen_teeth:
        return advice
    about_shafts = hint(
        say("To rate a shaft without gears, select it and use Rate."),
        say("To rate a shaft without gears, name it with --shaft."),
    )
    return sentences([say("No part looked like a gear."), advice, about_shafts])
