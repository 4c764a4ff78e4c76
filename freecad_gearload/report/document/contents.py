"""The order of the sections in the signed report."""

from __future__ import annotations

from dataclasses import replace

from ...core.basics.numbers import Units
from ...core.basics.terms import MachinePart, PartKind, ShaftRole
from ...core.basics.text import name_of, say
from ...core.records.advice import Advice
from ...core.records.checks import most_loaded
from ...core.records.results import AnyResults, CaseResult
from ...core.records.shaft_results import ShaftResult
from ..layout.blocks import Block, Blocks, Heading, Paragraph, Tone
from ..sections import drive, gears, ratings, shafts, verdict
from ..sections.first_screen import first_screen
from ..sections.inputs import given_inputs, given_supports
from ..sections.outline import outline
from .calculation import Calculations
from .meshes import mesh_section


def signed_report(analysis: AnyResults, system: str = "metric", advice: Advice | None = None) -> list[Block]:
    """The first page can stand alone. The other pages let a colleague check it."""
    if analysis.verdict is None:
        return outline(analysis, system)
    units = Units(system)
    first_page = first_screen(analysis, system, advice)
    if analysis.verdict.text != analysis.verdict.headline:
        first_page += [Heading(say("Basis of the verdict"), 2), Paragraph(analysis.verdict.text)]
    if analysis.carries_nothing:
        unloaded = replace(analysis.drive, load=replace(analysis.drive.load, torque=None))
        return [
            *first_page,
            *given_inputs(unloaded, units),
            *verdict.findings(analysis),
            *verdict.assumptions(analysis),
        ]
    first_page += [*given_inputs(analysis.drive, units), *drive.load_cases(analysis, units)]
    heading, *others = _other_pages(analysis, units)
    assert isinstance(heading, Heading)
    return [*first_page, replace(heading, starts_page=True), *others]


def _other_pages(analysis: CaseResult, units: Units) -> Blocks:
    calculations = Calculations(units)
    yield from map(_in_small_type_if_plain, verdict.findings(analysis))
    yield from verdict.assumptions(analysis, is_numbered=True)
    yield from verdict.not_checked(analysis.verdict)
    yield from gears.speeds_and_torques(analysis, units)
    yield from drive.forces(analysis, units)
    yield from _bearings(analysis, units, calculations)
    for mesh in analysis.distinct_meshes + [mesh for mesh in analysis.meshes if not mesh.verdict_checks]:
        yield from mesh_section(mesh, analysis, units, calculations)
    notes = list(ratings.notes_on_other_methods(analysis))
    if notes:
        yield Heading(say("About the other methods"))
        yield from (replace(note, is_small=True) for note in notes)
    for shaft in _distinct_shafts(analysis):
        yield from _shaft(shaft, analysis, units, calculations)
    yield from calculations.sources()


def _in_small_type_if_plain(block: Block) -> Block:
    """A note takes less room than a warning."""
    return replace(block, is_small=True) if isinstance(block, Paragraph) and block.tone == Tone.NONE else block


def _bearings(analysis: CaseResult, units: Units, calculations: Calculations) -> Blocks:
    if not analysis.bearings:
        return
    yield from drive.bearings(analysis, units)
    yield from given_supports(analysis.drive, units)
    by_check = {check: bearing for bearing in analysis.bearings for check in bearing.checks}
    if by_check:
        weakest = by_check[most_loaded(by_check)]
        yield Heading(say("Calculation of the weakest bearing: {bearing}", bearing=weakest.id), 2)
        yield from calculations.of_part(weakest.values)


def _distinct_shafts(analysis: AnyResults) -> list[ShaftResult]:
    """Planets whose shafts have the same results get one section."""
    distinct: dict[object, ShaftResult] = {}
    for shaft in analysis.shafts:
        results = (round(shaft.speed, 3), *(round(check.safety_factor, 3) for check in shaft.checks))
        distinct.setdefault(results if shaft.role == ShaftRole.PLANET else shaft.id, shaft)
    return list(distinct.values())


def _shaft(shaft: ShaftResult, analysis: AnyResults, units: Units, calculations: Calculations) -> Blocks:
    blocks = list(shafts.shaft_blocks(shaft, analysis, units, is_brief=True))
    if not blocks:
        return
    yield Heading(name_of(MachinePart(PartKind.SHAFT, shaft.id)))
    yield from blocks[1:]
    section = shaft.weakest_section
    if section and section.values:
        yield Heading(say("Calculation of the weakest section: {section}", section=shafts.section_name(section)), 2)
        yield from calculations.of_part(section.values)
