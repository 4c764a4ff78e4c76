"""What should be changed? The proposals for a drive that fails."""

from __future__ import annotations

from dataclasses import replace
from typing import Sequence

from ...core.analysis.damage import MODE_NAMES
from ...core.basics.numbers import Units
from ...core.basics.terms import FailureMode, MachinePart, PartKind, Question
from ...core.basics.text import Text, say, sentences
from ...core.records.advice import Advice, Change, Proposal
from ...core.records.checks import Check, most_loaded
from ...core.records.results import CaseResult
from ..layout.blocks import Action, ActionKind, Blocks, Heading, Paragraph, Tone
from ..layout.names import alike_checks, gears_near, group_name

MOST_PROPOSALS = 6
MOST_PARTIAL_PROPOSALS = 3  # Beside changes that are enough.
_OF_THE_WHOLE_DRIVE = (
    Change.LUBRICATION,
    Change.OIL,
    Change.OIL_BASE,
    Change.OIL_GRADE,
    Change.OIL_TEMPERATURE,
    Change.USE,
)
_STIFFNESS_MODES = (FailureMode.DEFLECTION, FailureMode.SLOPE, FailureMode.TWIST, FailureMode.CRITICAL_SPEED)
_BREAKING, _WEAR = (Question.STRENGTH,), (Question.DURABILITY,)
_EFFECTS: dict[tuple[tuple[Question, ...], ...], Text] = {  # By what a proposal mends, and what it leaves.
    ((*_BREAKING, *_WEAR), ()): say("This mends both the breaking and the wear."),
    (_BREAKING, ()): say("This mends the breaking."),
    (_WEAR, ()): say("This mends the wear."),
    (_BREAKING, _WEAR): say("This mends the breaking, but not the wear."),
    (_WEAR, _BREAKING): say("This mends the wear, but not the breaking."),
    ((), (*_BREAKING, *_WEAR)): say("This does not mend the breaking."),
}


def changes(analysis: CaseResult, units: Units, advice: Advice) -> Blocks:
    # A move mends a fault, and is no cure for too much load.
    advice = replace(advice, proposals=tuple(each for each in advice.proposals if each.change != Change.POSITION))
    in_order = _weakest_part_first(advice.proposals, analysis)
    proposals = [proposal for proposal in in_order if not proposal.ends_printing]
    enough = [proposal for proposal in proposals if proposal.is_enough]
    of_parts = [proposal for proposal in advice.proposals if proposal.change not in _OF_THE_WHOLE_DRIVE]
    cured = {part for proposal in of_parts for part in _parts_of(proposal)}
    uncured = [check for check in analysis.checks if not (check.holds or check.part in cured)]
    if enough:
        yield Heading(say("Any one of these would hold") if len(enough) > 1 else say("This change would hold"))
        yield from _lines(enough, analysis)
        if helping := _worth_showing_too(proposals):
            yield Heading(say("These help, but are not enough alone"))
            yield from _lines(helping, analysis)
    elif proposals:
        yield Heading(say("These help, but are not enough alone"))
        yield from _lines(_varied(proposals), analysis)
        if left := list(dict.fromkeys(check.part for check in uncured)):
            yield Paragraph(say("No single change was found for {parts:parts}.", parts=left), Tone.WARNING)
        yield from _what_is_left(analysis, advice, uncured)
    elif all(check.holds or check.part.kind == PartKind.BEARING for check in analysis.checks):
        yield Heading(say("Stronger bearings would hold"))
    else:
        yield Heading(
            say("No printed gears of about this size are enough")
            if advice.proposals
            else say("No single change is enough")
        )
        yield from _what_is_left(analysis, advice, uncured)
    if not enough and (bought := [proposal for proposal in in_order if proposal.ends_printing]):
        yield Heading(say("If the gears need not be printed"))
        yield from _lines(bought[:1], analysis)
    yield from _needed_load_ratings(
        analysis, [check for check in uncured if check.part.kind == PartKind.BEARING], units
    )


def with_effect(proposal: Proposal) -> Text:
    """The change, and which answer it mends."""
    if proposal.part_kind == PartKind.SHAFT and proposal.mends == _WEAR:
        return sentences([proposal.text, say("This makes it stiff enough.")])
    return sentences([proposal.text, _EFFECTS.get((proposal.mends, proposal.leaves), "")])


def _weakest_part_first(proposals: Sequence[Proposal], analysis: CaseResult) -> list[Proposal]:
    """Changes that miss the weakest part come last. A part that breaks is weaker than one that wears."""
    breaking = [check for check in analysis.checks if not check.holds and check.answers == Question.STRENGTH]
    checks = breaking or analysis.checks
    return sorted(proposals, key=lambda proposal: most_loaded(checks).part in _out_of_reach(proposal, analysis))


def _out_of_reach(proposal: Proposal, analysis: CaseResult) -> list[MachinePart]:
    """The failing parts that this change does not touch."""
    if proposal.is_enough or proposal.change in _OF_THE_WHOLE_DRIVE:
        return []
    failing = dict.fromkeys(check.part for check in analysis.checks if not check.holds)
    return [part for part in failing if part not in _parts_of(proposal)]


def _with_effect_and_reach(proposal: Proposal, analysis: CaseResult) -> Text:
    """A change of one stage must not read as a cure of the whole drive."""
    if proposal.is_enough and all(check.holds or check.mode == FailureMode.SCUFFING for check in analysis.checks):
        return sentences([proposal.text, say("This prevents the scuffing.")])
    if proposal.mends and (others := _out_of_reach(proposal, analysis)):
        return sentences([with_effect(proposal), say("It does not change {parts:parts or}.", parts=others)])
    return with_effect(proposal)


def _worth_showing_too(proposals: Sequence[Proposal]) -> list[Proposal]:
    """Of those that are not enough, a lubricant is cheap. The others matter if no change of shape is enough."""
    is_shape_enough = any(each.is_enough and each.change not in (Change.USE, Change.MATERIAL) for each in proposals)
    helping = [each for each in proposals if not each.is_enough and each.change != Change.USE]
    lubricants = [each for each in helping if each.change == Change.LUBRICATION][:1]
    others = [each for each in helping if each.change != Change.LUBRICATION and not is_shape_enough]
    others.sort(key=lambda each: each.change != Change.MATERIAL)
    return [*lubricants, *others][:MOST_PARTIAL_PROPOSALS]


def _what_is_left(analysis: CaseResult, advice: Advice, uncured: Sequence[Check]) -> Blocks:
    """What the user can do if no single change is enough. What the drive carries stands under the headline."""
    if analysis.soft_gears:
        yield Paragraph(say("No size or lubricant stops the softening. Change the material, or cool the air."))
        return
    with_lower_load = say("Combine several changes, or lower the load to what the drive carries.")
    texts = [with_lower_load if advice.load_factor else say("Combine several changes.")]
    has_larger_teeth = any(each.change == Change.MODULE and not each.leaves for each in advice.proposals)
    if not has_larger_teeth and any(check.gear and not check.holds for check in analysis.checks):
        texts.insert(0, say("No standard module up to twice the present one is enough."))
    soft = [check.part for check in uncured if check.part.kind == PartKind.SHAFT and check.mode in _STIFFNESS_MODES]
    if soft:
        texts.append(
            say(
                "Shorten {parts:parts}, or move the bearings closer to the loads. A stronger steel is no stiffer.",
                parts=list(dict.fromkeys(soft)),
            )
        )
    yield Paragraph(sentences(texts))


def _needed_load_ratings(analysis: CaseResult, failing: Sequence[Check], units: Units) -> Blocks:
    """A failing bearing that has no cure in the table still has a load rating to look for."""
    bearings = {bearing.id: bearing for bearing in analysis.bearings}
    for group in alike_checks(failing, analysis)[:MOST_PROPOSALS]:
        parts, mode = group_name([check.part for check in group], analysis), group[0].mode
        needed = max(bearings[check.part.id].required_C or 0.0 for check in group)
        if mode == FailureMode.BEARING_LIFE and needed:
            rating = units.brief(needed, "N")
            yield Paragraph(say("{parts}: choose a dynamic load rating C of more than {C}.", parts=parts, C=rating))
        else:
            yield Paragraph(
                say("{parts}: choose a larger size, because of its {mode}.", parts=parts, mode=MODE_NAMES[mode])
            )


def _varied(all_proposals: Sequence[Proposal]) -> list[Proposal]:
    """The list is cut short, so those that cure further parts move up. It then reaches as many parts as it can."""
    cured: set[MachinePart] = set()
    first: list[Proposal] = []
    alternatives: list[Proposal] = []
    for proposal in all_proposals:
        is_of_parts = proposal.change not in _OF_THE_WHOLE_DRIVE
        (alternatives if is_of_parts and cured.issuperset(_parts_of(proposal)) else first).append(proposal)
        cured.update(_parts_of(proposal) if is_of_parts else ())
    shown = (first + alternatives)[:MOST_PROPOSALS]
    return sorted(all_proposals, key=lambda proposal: proposal not in shown)


def _parts_of(proposal: Proposal) -> list[MachinePart]:
    return [MachinePart(proposal.part_kind, name) for name in proposal.parts]


def _lines(all_proposals: Sequence[Proposal], analysis: CaseResult) -> Blocks:
    for proposal in all_proposals[:MOST_PROPOSALS]:
        gears = tuple(dict.fromkeys(name for part in _parts_of(proposal) for name in gears_near(part, analysis)))
        action = Action(ActionKind.APPLY, proposal) if proposal.can_be_applied else None
        yield Paragraph(_with_effect_and_reach(proposal, analysis), gears=gears, action=action)
    if len(all_proposals) > MOST_PROPOSALS:
        yield Paragraph(say("Further changes: {count}", count=len(all_proposals) - MOST_PROPOSALS))
