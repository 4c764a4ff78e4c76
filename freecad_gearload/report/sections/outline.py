"""The order of the sections in the report of a rating or an inspection."""

from __future__ import annotations

from functools import partial
from itertools import chain, islice
from typing import Callable, Iterable

from ...core.basics.numbers import Units
from ...core.basics.text import Text, say
from ...core.records.advice import Advice
from ...core.records.results import AnyResults
from ..glance.changes import changes
from ..glance.found import inspection_headline
from ..layout.blocks import Block, Blocks, Heading
from . import drive, gears, ratings, shafts, verdict
from .advice import advice_blocks
from .factors import factors
from .tooth_picture import tooth_picture, weakest_tooth


def outline(analysis: AnyResults, system: str = "metric", advice: Advice | None = None) -> list[Block]:
    """The full report, with every value."""
    units = Units(system)
    sections: list[Iterable[Block]]
    if analysis.verdict is None:
        sections = [
            [inspection_headline(analysis)],
            verdict.trains(analysis),
            verdict.findings(analysis),
            gears.gear_table(analysis, units),
            gears.mesh_table(analysis, units),
            shafts.found_shafts(analysis, units),
            shafts.found_bearings(analysis, units),
        ]
    elif analysis.carries_nothing:
        sections = [
            verdict.verdict_headline(analysis),
            verdict.trains(analysis),
            changes(analysis, units, advice) if advice else (),
            verdict.findings(analysis),
            verdict.assumptions(analysis),
            verdict.not_checked(analysis.verdict),
            gears.gear_table(analysis, units),
            gears.mesh_table(analysis, units),
        ]
    else:
        needs_cures = not (analysis.verdict.once_mended or (analysis.is_capacity and analysis.verdict.holds))
        sections = [
            verdict.verdict_headline(analysis),
            drive.transmission(analysis, units),
            verdict.trains(analysis),
            ratings.weakest_links(analysis),
            advice_blocks(advice if needs_cures else None, system),
            verdict.dependencies(analysis),
            ratings.ratings(analysis, units),
            drive.forces(analysis, units),
            drive.bearings(analysis, units),
            verdict.findings(analysis),
            verdict.assumptions(analysis),
            verdict.not_checked(analysis.verdict),
            drive.load_cases(analysis, units),
            gears.speeds_and_torques(analysis, units),
            shafts.shafts(analysis, units),
            gears.gear_table(analysis, units),
            gears.mesh_table(analysis, units),
            factors(analysis, units),
        ]
    return list(chain.from_iterable(sections))


def details(analysis: AnyResults, system: str = "metric") -> dict[Text, Callable[[], list[Block]]]:
    """The folded sections of the results panel, by title. Each is made when it is opened."""
    units = Units(system)
    sections: dict[Text, Callable[[], Blocks]] = {}
    findings_title = verdict.findings_title(analysis)
    if findings_title:
        sections[findings_title] = lambda: _without_heading(verdict.findings(analysis))
    has_load = analysis.verdict is not None and not analysis.carries_nothing
    if analysis.verdict is None:
        if analysis.bearings or any(shaft.design for shaft in analysis.shafts):
            sections[say("Shafts and bearings")] = lambda: chain(
                shafts.found_shafts(analysis, units), shafts.found_bearings(analysis, units)
            )
    else:
        if analysis.distinct_assumptions or analysis.verdict.not_checked:
            sections[say("Assumptions")] = lambda: chain(
                verdict.assumptions(analysis), verdict.dependencies(analysis), verdict.not_checked(analysis.verdict)
            )
    if analysis.verdict and has_load and (analysis.gears or analysis.cases):
        sections[say("Forces")] = lambda: chain(
            drive.forces(analysis, units), gears.speeds_and_torques(analysis, units), drive.load_cases(analysis, units)
        )
    if analysis.verdict and has_load:
        sections[say("Shafts and bearings")] = lambda: chain(
            drive.bearings(analysis, units), shafts.shafts(analysis, units, is_brief=True)
        )
    if analysis.gears:
        sections[say("Gears")] = lambda: chain(
            gears.gear_table(analysis, units), gears.mesh_table(analysis, units), verdict.trains(analysis)
        )
    if analysis.verdict and has_load and weakest_tooth(analysis):
        sections[say("Tooth stress")] = lambda: tooth_picture(analysis, units)
    if analysis.verdict and has_load and analysis.distinct_meshes:
        sections[say("All methods")] = lambda: _without_heading(ratings.ratings(analysis, units))
    if analysis.verdict and has_load:
        sections[say("Calculation")] = lambda: _without_heading(factors(analysis, units, for_panel=True))
    return {title: partial(_opened, title, make) for title, make in sections.items()}


def _without_heading(blocks: Blocks) -> Blocks:
    return islice(blocks, 1, None)


def _opened(title: Text, make: Callable[[], Blocks]) -> list[Block]:
    """The blocks of a folded section, without a heading that only repeats its title."""
    return [block for block in make() if block != Heading(title)]
