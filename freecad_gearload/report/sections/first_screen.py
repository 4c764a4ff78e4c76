"""The first screen: does it hold, what is weakest, what should be changed, and which assumptions matter?"""

from __future__ import annotations

from ...core.analysis.unknown_materials import request_for_materials
from ...core.basics.codes import Assumed
from ...core.basics.numbers import Units
from ...core.basics.terms import Status
from ...core.basics.text import say
from ...core.records.advice import Advice
from ...core.records.results import AnyResults, CaseResult
from ..glance import found
from ..glance.assumed import assumed
from ..glance.carrying import breaking, carrying
from ..glance.changes import changes
from ..glance.headline import headline, once_mended, scope
from ..glance.unknown_materials import unknown_materials
from ..glance.warnings import faults, warnings, why_no_method_applies
from ..glance.weakest import weakest_parts
from ..layout.blocks import Block, Blocks, Heading, Paragraph, Table, Tone
from .gears import gear_table

_MOST_WARNINGS_OF_AN_INSPECTION = 5


def first_screen(
    analysis: AnyResults,
    system: str = "metric",
    advice: Advice | None = None,
    is_complete: bool = True,
    *,
    cures_first: bool = False,
) -> list[Block]:
    """Until the results are complete, a line stands in for the cures and the assumptions. Parts are named by id.

    With `cures_first`, the figures of a drive that fails follow its cures, so that a short panel shows these.
    """
    units = Units(system)
    if not analysis.verdict:
        return list(_inspection(analysis, units))
    return list(_rating(analysis, units, advice, is_complete, cures_first))


def _rating(analysis: CaseResult, units: Units, advice: Advice | None, is_complete: bool, cures_first: bool) -> Blocks:
    verdict = analysis.verdict
    status = verdict.on_load.status
    yield headline(verdict)
    if verdict.once_mended:
        yield from faults(analysis)
        yield from once_mended(verdict.once_mended)
    figures = [*carrying(analysis, units, advice), *breaking(analysis, units), *scope(analysis)]
    is_postponing = cures_first and (verdict.status == Status.FAILS or bool(verdict.once_mended))
    postponed = [block for block in figures if is_postponing and not _is_warning(block)]
    yield from (block for block in figures if block not in postponed)
    yield from weakest_parts(analysis)
    if status == Status.NOT_RATED and request_for_materials(analysis):
        yield from unknown_materials(analysis)
    elif status == Status.NOT_RATED:
        yield from why_no_method_applies(analysis)
    has_advice = is_complete or not verdict.is_rated
    if has_advice and advice and verdict.status == Status.FAILS:
        yield from changes(analysis, units, advice)
    if postponed:
        yield Heading(say("The load, and what was checked"))
        yield from postponed
    if has_advice:
        yield from assumed(analysis)
    elif verdict.status == Status.FAILS:
        yield Paragraph(
            say("GearLoad is still working out what would hold, and which assumptions matter."), Tone.NEUTRAL
        )
    else:
        yield Paragraph(say("GearLoad is still working out which assumptions matter."), Tone.NEUTRAL)
    yield from warnings(analysis)


def _is_warning(block: Block) -> bool:
    return isinstance(block, Paragraph) and block.tone == Tone.WARNING


def _inspection(analysis: AnyResults, units: Units) -> Blocks:
    yield found.inspection_headline(analysis)
    if analysis.meshes:
        yield Paragraph(say("Only the geometry was checked. Rate the gears with a load to learn whether they hold."))
    yield from faults(analysis)
    for block in gear_table(analysis, units):
        yield from found.first_rows(block) if isinstance(block, Table) else [block]
    yield from found.trains(analysis)
    yield from (Paragraph(text) for text in analysis.assumptions if getattr(text, "code", None) == Assumed.BOUGHT)
    yield from found.left_out(analysis)
    yield from found.what_to_do_next(analysis)
    yield from warnings(analysis, _MOST_WARNINGS_OF_AN_INSPECTION)
