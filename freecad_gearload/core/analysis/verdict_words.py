"""The one writer of the verdict. The first screen shows its headline, and `verdict.text` adds the figures behind it."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Iterator, Sequence

from ..basics.codes import Code, Statement, Unchecked
from ..basics.findings import FAULTS_OF_SHAFTS_AND_BEARINGS
from ..basics.terms import FailureMode, Severity, Status
from ..basics.text import Text, say, sentences, term
from ..gears.standard_sizes import is_tiny
from ..records.checks import Check
from ..records.results import AnyResults, CaseResult, Dependency, Verdict
from ..records.shaft_results import BEAM_METHOD
from ..records.trace import method_title
from .answer_words import answers
from .damage import case_of, limit_of
from .unknown_materials import request_for_materials

_BEARING_STANDARDS = {
    FailureMode.BEARING_LIFE: "ISO 281",
    FailureMode.BEARING_STATIC: "ISO 76",
    FailureMode.BEARING_THRUST: say("SKF's limit"),
}
_OF_JAMS = (Code.CENTRE_DISTANCE, Code.INTERFERENCE)
_OVERLAP = "overlap_mm"  # Only those of their findings that tell of a jam have this value.
_TOLERANCE = "tolerance_mm"  # A jam that has this value too is lost in the errors of making.
ONCE_MENDED = say("Once it is mended, it rates as follows.")
RATE_AGAIN = say("Rate it again after you have mended it, because other sizes change these figures.")
_MUCH_MORE = 1.5  # From this factor on, a change is given as a multiple and not in per cent.


def worded(verdict: Verdict, analysis: CaseResult, gaps: Sequence[Statement]) -> Verdict:
    jam = _worst_jam(analysis) if verdict.is_rated else ""
    return _with_words(replace(verdict, jams=bool(jam)), analysis, gaps, jam)


def worded_with_faults(faulty: Verdict, on_load: Verdict, analysis: CaseResult, gaps: Sequence[Statement]) -> Verdict:
    """The fault stands first with its advice, and the answer about the load follows."""
    mended = _with_words(on_load, analysis, gaps)
    first, *others = (finding for finding in analysis.all_findings if finding.severity == Severity.ERROR)
    headline = sentences([say("Cannot run."), _what_has_a_fault(analysis, len(others) + 1)])
    more = say("There are {count} such faults. The findings list them.", count=len(others) + 1) if others else ""
    text = sentences([headline, first.message, more, ONCE_MENDED, mended.text, RATE_AGAIN if mended.is_rated else ""])
    text = text.named(analysis.names)
    return replace(faulty, headline=headline, text=text, not_checked=mended.not_checked, once_mended=mended)


def with_doubt_on_unit(verdict: Verdict, analysis: CaseResult) -> Verdict:
    """A wrong unit makes every figure wrong, so the doubt stands before all else."""
    has_warning = any(finding.code == Code.DOUBTFUL_UNIT for finding in analysis.unmerged_findings)
    if not has_warning or not any(is_tiny(each.gear.module) for each in analysis.gears):
        return verdict
    doubt = say("Check the unit first: these gears are tiny. What follows is true only if the file is in millimetres.")
    headline, text = (sentences([doubt, words]) for words in (verdict.headline, verdict.text))
    return replace(verdict, headline=headline, text=text, doubts_unit=True)


def _with_words(verdict: Verdict, analysis: CaseResult, gaps: Sequence[Statement], jam: str = "") -> Verdict:
    headline = sentences([jam, *_headline(verdict, analysis, gaps)])
    text = sentences([headline, *_basis(verdict, analysis, gaps), *scope_of(verdict, analysis)])
    names = analysis.names
    not_checked = tuple(gap.named(names) for gap in gaps)
    return replace(verdict, headline=headline.named(names), text=text.named(names), not_checked=not_checked)


def _headline(verdict: Verdict, analysis: CaseResult, gaps: Sequence[Statement]) -> list[str]:
    if verdict.status == Status.NOT_RATED:
        return [say("No verdict."), request_for_materials(analysis) or why_not_rated(analysis)]
    return list(answers(verdict, analysis, gaps))


def _worst_jam(analysis: AnyResults) -> str:
    """A jam that a little thinning mends is no fault, but nobody may take the gears as ready to make."""
    jams = [each for each in analysis.unmerged_findings if each.code in _OF_JAMS and _OVERLAP in each.values]
    jams = [each for each in jams if _TOLERANCE not in each.values]
    if not jams:
        return ""
    worst = max(jams, key=lambda finding: float(finding.values[_OVERLAP]))
    return say(
        "The teeth of {gears:parts} jam by {overlap:.3g mm}, so they cannot turn freely. "
        "The rest of this answer applies after you have mended that.",
        gears=worst.gears,
        overlap=worst.values[_OVERLAP],
    )


def _what_has_a_fault(analysis: AnyResults, count: int) -> Text:
    if count > 1:
        return say("The drive has {count} faults that must be mended first.", count=count)
    codes = {finding.code for finding in analysis.unmerged_findings if finding.severity == Severity.ERROR}
    if not codes <= set(FAULTS_OF_SHAFTS_AND_BEARINGS):
        return say("The gears have a fault that must be mended first.")
    if Code.SHAFT_TOO_THICK in codes:
        return say("A shaft has a fault that must be mended first.")
    return say("A bearing has a fault that must be mended first.")


def why_not_rated(analysis: AnyResults) -> str:
    """The reason why gears that pass their checks get no verdict, or "" if there is no such reason."""
    if not analysis.gears:
        return _why_lone_parts_are_not_rated(analysis)
    gears = [name for mesh in analysis.unrated_meshes for name in mesh.gears]
    if gears:
        return say("No method can rate {gears:parts}. The forces are valid.", gears=gears)
    reason = next((each.message for each in analysis.unmerged_findings if each.code == Code.NOT_REACHED), "")
    return reason if reason or any(mesh.verdict_checks for mesh in analysis.meshes) else say("No mesh carries a load.")


def _why_lone_parts_are_not_rated(analysis: AnyResults) -> str:
    faults = [each.message for each in analysis.findings if each.code in (Code.SHAFT_FAULT, Code.NOT_REACHED)]
    if faults or analysis.checks:
        return sentences(faults)
    if analysis.bearings:
        most = max(analysis.bearings, key=lambda bearing: bearing.required_C or 0.0)
        need = say("{bearing:Bearing} needs a load rating C of {C:.0f N}.", bearing=most.id, C=most.required_C or 0.0)
        advice = say("To rate the bearings, give each its `designation`, or `C` and `C0`.")
        return sentences([need if most.required_C else "", advice])
    return say("No check applies to this shaft. The findings say why.")


def _basis(verdict: Verdict, analysis: CaseResult, gaps: Sequence[Statement]) -> Iterator[str]:
    """What the first screen shows in its tables and lists."""
    if not verdict.is_rated:
        return
    if analysis.is_capacity and analysis.soft_gears:
        yield say("No load was given, and it carries none in this air.")
        return
    yield from (_figures(answer.check) for answer in (verdict.strength, verdict.durability) if answer)
    by_loading = sorted(analysis.checks, key=lambda check: -check.utilisation)
    failing = list(dict.fromkeys(check.part for check in by_loading if not check.holds))
    if len(failing) > 1:
        yield say("These parts fail: {parts:parts}.", parts=failing)
    if verdict.check is None:
        yield sentences([say("There is no verdict on the gears."), why_not_rated(analysis)])
    if surprising := [gap for gap in gaps if gap.code not in (Unchecked.ALL_SHAFTS, Unchecked.ALL_BEARINGS)]:
        yield say("This does not cover {gaps:list or}.", gaps=surprising)


def _figures(check: Check) -> Text:
    if check.method == BEAM_METHOD:
        source: str = say("guide values for shafts")
    else:
        source = _BEARING_STANDARDS.get(check.mode) or term(method_title(check.method))
    figures = say(
        "The safety factor of {part:part} against {limit} is {safety:safety} ({required:g} required), by {source}.",
        part=check.part,
        safety=check.safety_factor,
        required=check.required,
        limit=limit_of(check),
        source=source,
    )
    return sentences([figures, case_of(check)])


def scope_of(verdict: Verdict, analysis: AnyResults) -> Iterator[Text]:
    """The train that the verdict is about, and a retreat to an older method."""
    for number, train in enumerate(analysis.trains, start=1):
        if len(analysis.trains) > 1 and analysis.gears[0].gear.id in train.gears:
            values = {"number": number, "count": len(analysis.trains), "driver": train.driver}
            yield say("This is only about train {number} of {count}, which {driver:part} drives.", **values)
    if verdict.is_rated:
        yield from [say(each.message) for each in analysis.unmerged_findings if each.code == Code.OLDER_METHOD][:1]


def is_decisive(dependency: Dependency, analysis: CaseResult) -> bool:
    return (dependency.load_factor >= 1.0) != analysis.verdict.on_load.holds and not analysis.is_capacity


def effect_of(dependency: Dependency, analysis: CaseResult) -> Text:
    factor = dependency.load_factor / analysis.load_factor
    values = {"alternative": dependency.alternative, "factor": factor, "percent": 100.0 * abs(factor - 1.0)}
    if math.isinf(factor):
        change = say("With '{alternative}' instead, it would carry far more.", **values)
    elif factor >= _MUCH_MORE:
        change = say("With '{alternative}' instead, it would carry {factor:.1f} times as much.", **values)
    elif factor > 1.0:
        change = say("With '{alternative}' instead, it would carry {percent:.0f} % more.", **values)
    else:
        change = say("With '{alternative}' instead, it would carry {percent:.0f} % less.", **values)
    outcome = say("It would then fail.") if analysis.verdict.on_load.holds else say("It would then hold.")
    assumption = say("{assumption}.", assumption=dependency.assumption)
    return sentences([assumption, change, outcome if is_decisive(dependency, analysis) else ""])


def with_decisive_assumptions(analysis: CaseResult) -> Verdict:
    """If a likely alternative would change the verdict, its text says so."""
    verdict = analysis.verdict
    effects = [effect_of(each, analysis) for each in analysis.depends_on if is_decisive(each, analysis)]
    if not effects:
        return verdict
    return replace(verdict, text=sentences([verdict.text, say("This rests on assumptions."), *effects]))
