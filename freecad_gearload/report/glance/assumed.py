"""What was assumed that matters? The path of the power, and the defaults that change the capacity."""

from __future__ import annotations

from ...core.analysis.verdict_words import effect_of, is_decisive
from ...core.basics.codes import Assumed
from ...core.basics.terms import GearKind, PartKind
from ...core.basics.text import Text, say, sentences
from ...core.records.checks import most_loaded
from ...core.records.results import Analysis, CaseResult
from ...core.records.shaft_design import NotchKind
from ..layout.blocks import Action, ActionKind, Blocks, Heading, Paragraph, Tone
from .headline import tone_of

MOST_DEPENDENCIES = 4


def assumed(analysis: CaseResult) -> Blocks:
    paragraphs = list(_paragraphs(analysis))
    if paragraphs:
        yield Heading(say("Assumed"))
    yield from paragraphs


def _gears_of_shafts_weak_at_seats(analysis: CaseResult) -> list[str]:
    """The gears on each shaft that fails, or limits the drive, at a seat whose notch is only assumed."""
    gears: list[str] = []
    for shaft in analysis.shafts:
        checks = (check for section in shaft.sections if section.notch == NotchKind.SEAT for check in section.checks)
        if any(not check.holds or check == most_loaded(analysis.checks) for check in checks):
            gears += shaft.gears
    return gears


def _paragraphs(analysis: CaseResult) -> Blocks:
    def about(*codes: Assumed) -> list[str]:
        return [text for text in analysis.distinct_assumptions if getattr(text, "code", None) in codes]

    yield from (
        Paragraph(text, Tone.WARNING, action=Action(ActionKind.CHANGE, "speed")) for text in about(Assumed.SPEED)
    )
    yield from (Paragraph(text, action=Action(ActionKind.CHANGE, "bought")) for text in about(Assumed.BOUGHT))
    dependencies = analysis.depends_on[:MOST_DEPENDENCIES]
    for dependency in dependencies:
        tone = Tone.WARNING if is_decisive(dependency, analysis) else Tone.NONE
        yield Paragraph(effect_of(dependency, analysis), tone, action=Action(ActionKind.CHANGE, dependency.input))
    open_inputs = [] if any(each.input == Assumed.MATERIAL for each in dependencies) else [Assumed.MATERIAL]
    if analysis.checks and most_loaded(analysis.checks).part.kind in (PartKind.SHAFT, PartKind.KEY):
        open_inputs.append(Assumed.SHAFT_MATERIAL)
    if analysis.checks and (weakest := most_loaded(analysis.checks).part).kind == PartKind.JOINT:
        texts = (
            text for text in about(Assumed.JOINT) if isinstance(text, Text) and text.values.get("joint") == weakest
        )
        if about_it := sentences(list(texts)):
            yield Paragraph(about_it)
    unknown_seats = _gears_of_shafts_weak_at_seats(analysis)
    for text in about(Assumed.JOINT):
        if isinstance(text, Text) and text.values.get("gear") in unknown_seats:
            yield Paragraph(text)
    for code in open_inputs:
        yield from (Paragraph(text, action=Action(ActionKind.CHANGE, code.value)) for text in about(code))
    if isinstance(analysis, Analysis) and analysis.in_pla:
        text = sentences([say("If the gears are printed in PLA, the answer is this."), analysis.in_pla.headline])
        yield Paragraph(text, tone_of(analysis.in_pla), action=Action(ActionKind.CHANGE, "material"))
    plastics = {each.gear.material.taken_for for each in analysis.gears if each.gear.material and each.gear.is_plastic}
    yield from (Paragraph(text) for text in about(Assumed.TAKEN_FOR) if text in plastics)
    yield from map(
        Paragraph,
        [*about(Assumed.SECTOR), *about(Assumed.MOTOR), *about(Assumed.ARRANGEMENT), *about(Assumed.AXLE)[:1]],
    )
    yield from map(Paragraph, about(Assumed.TORQUE_PATH))
    if of_worms := _casting_and_oil(analysis):
        yield Paragraph(sentences(of_worms))
    is_pair = len(analysis.gears) <= 2  # Then only the choice of the driver is open.
    if path := about(Assumed.DRIVER) if is_pair else about(Assumed.DRIVER, Assumed.HELD, Assumed.OUTPUTS):
        yield Paragraph(sentences(path), action=Action(ActionKind.CHANGE, _input_behind(path[0])))


def _input_behind(assumption: str) -> str:
    inputs: dict[object, str] = {Assumed.HELD: "held", Assumed.OUTPUTS: "outputs"}
    return inputs.get(getattr(assumption, "code", None), "driver")


def _casting_and_oil(analysis: CaseResult) -> list[Text]:
    """Both change the rating of a worm pair by much."""
    if not any(each.gear.kind == GearKind.WORM for each in analysis.gears):
        return []
    texts = (text for text in analysis.distinct_assumptions if isinstance(text, Text))
    return [text for text in texts if "casting" in text.values or "base" in text.values]
