"""Does it hold? The verdict in plain words, and what it does not cover."""

from __future__ import annotations

from ...core.analysis.verdict_words import ONCE_MENDED, RATE_AGAIN, scope_of
from ...core.basics.terms import FailureMode, PartKind, Question, Status
from ...core.basics.text import say, sentences
from ...core.records.checks import Check
from ...core.records.results import CaseResult, Verdict
from ..layout.blocks import Blocks, Headline, Paragraph, Tone

_TONES = {Status.HOLDS: Tone.GOOD, Status.FAILS: Tone.BAD, Status.CANNOT_RUN: Tone.BAD, Status.NOT_RATED: Tone.WARNING}
_MARKS = {Tone.GOOD: "✔", Tone.BAD: "✘", Tone.WARNING: "?"}
WEARS_EARLY = "!"
OUTLOOK = "→"


def is_amber(verdict: Verdict) -> bool:
    has_doubt = verdict.jams or _has_joint_beyond_estimate(verdict)
    return verdict.doubts_unit or verdict.wears_early or (verdict.holds and has_doubt)


def _has_joint_beyond_estimate(verdict: Verdict) -> bool:
    check = verdict.strength.check if verdict.strength else None
    return check is not None and _is_beyond_estimate(check)


def _is_beyond_estimate(check: Check) -> bool:
    return check.part.kind == PartKind.JOINT and check.safety_factor < 1.0


def tone_of_part(check: Check) -> Tone:
    """The tone that the headline has if this check decides it."""
    if check.holds:
        return Tone.WARNING if _is_beyond_estimate(check) else Tone.GOOD
    fails_at_once = check.answers == Question.STRENGTH or check.mode == FailureMode.SCUFFING
    return Tone.BAD if fails_at_once else Tone.WARNING


def tone_of(verdict: Verdict) -> Tone:
    return Tone.WARNING if is_amber(verdict) else _TONES[verdict.status]


def marked(text: str, tone: Tone, mark_of: Tone | None = None) -> Headline:
    return Headline(say("{mark} {text}", mark=_MARKS[mark_of or tone], text=text), tone)


def headline(verdict: Verdict) -> Headline:
    if is_amber(verdict):
        return Headline(say("{mark} {text}", mark=WEARS_EARLY, text=verdict.headline), tone_of(verdict))
    return marked(verdict.headline, tone_of(verdict))


def once_mended(mended: Verdict) -> Blocks:
    """It is never green, because the drive cannot run as it is."""
    tone = Tone.WARNING if mended.holds else tone_of(mended)
    yield Headline(say("{mark} {text}", mark=OUTLOOK, text=sentences([ONCE_MENDED, mended.headline])), tone)
    if mended.is_rated:
        yield Paragraph(RATE_AGAIN)


def scope(analysis: CaseResult) -> Blocks:
    """The train that the verdict is about, and what was not checked."""
    verdict = analysis.verdict
    for remark in scope_of(verdict, analysis):
        yield Paragraph(remark, Tone.WARNING)
    if verdict.not_checked and verdict.is_rated:
        yield Paragraph(say("Not checked: {gaps:items}.", gaps=verdict.not_checked))
