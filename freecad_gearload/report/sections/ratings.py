"""The sections that compare the parts with each other, and the rating methods with each other."""

from __future__ import annotations

from typing import Iterator

from ...core.analysis.damage import MODE_NAMES
from ...core.basics.numbers import Units, format_any_safety, format_number, format_safety_and_required
from ...core.basics.tables import data_file
from ...core.basics.text import format_load, say, term
from ...core.rating.registry import SUPPLEMENTS
from ...core.records.checks import Rating, worst_by_part
from ...core.records.results import AnyResults, MeshResult
from ..layout.blocks import Bar, Blocks, Heading, Paragraph, Row, Table, Tone, joined, tone_of_check
from ..layout.names import alike_checks, findings_of_method, gears_near, group_name, limit_of
from .verdict import finding_paragraph


def weakest_links(analysis: AnyResults) -> Blocks:
    """Lists the parts of a drive, the most loaded part first. The gears of a single pair need no such list."""
    checks = list(worst_by_part(analysis.checks).values())
    if not checks or (len(analysis.meshes) < 2 and all(check.gear for check in checks)):
        return
    longest_bar = max(1.0, *(check.utilisation for check in checks))
    rows = []
    for group in alike_checks(checks, analysis):
        check = group[0]
        cells: tuple[str | Bar, ...] = (
            group_name([each.part for each in group], analysis),
            Bar(check.utilisation / longest_bar),
            format_load(check.utilisation),
            format_any_safety(check.safety_factor),
            limit_of(check),
        )
        gears = [gear for each in group for gear in gears_near(each.part, analysis)]
        rows.append(Row(cells, tone_of_check(check.holds), gears))
    yield Heading(say("Weakest links"))
    yield Table((say("Part"), "", say("Capacity used"), say("Safety"), say("Limited by")), rows, numeric_columns=(2, 3))


def ratings(analysis: AnyResults, units: Units) -> Blocks:
    meshes = analysis.distinct_meshes
    if not meshes:
        return
    yield Heading(say("Ratings"))
    for mesh in meshes:
        yield Heading(say("{gears:names}", gears=mesh.gears), 2)
        yield from methods_of(mesh, units)
    yield from notes_on_other_methods(analysis)


def method_title(method: str) -> str:
    return term(data_file(method)["title"])


def methods_of(mesh: MeshResult, units: Units) -> Blocks:
    yield Paragraph(
        say(
            "The torque that each method allows on {gear:part}, with the required safety in brackets:",
            gear=mesh.gears[0],
        )
    )
    yield _methods_table(mesh, units)


def _methods_table(mesh: MeshResult, units: Units) -> Table:
    applied_torque = mesh.torques[0]
    allowable_torques = [_allowable_pinion_torque(mesh, rating) for rating in mesh.ratings]
    # A supplement may allow a hundred times the load, which would leave no room for the other bars.
    compared = (torque for rating, torque in zip(mesh.ratings, allowable_torques) if rating.method not in SUPPLEMENTS)
    longest_bar = max([applied_torque, *compared])
    rows = []
    for rating, torque in zip(mesh.ratings, allowable_torques):
        check = rating.governing
        cells: tuple[str | Bar, ...] = (
            say(
                "{method:term} (verdict)" if rating.method in mesh.verdict_methods else "{method:term}",
                method=rating.title,
            ),
            Bar(min(torque / longest_bar, 1.0)),
            format_number(units.convert(torque, "N·m"), 3),
            format_safety_and_required(check.safety_factor, check.required),
            term(MODE_NAMES[check.mode]),
        )
        rows.append(Row(cells, tone_of_check(check.holds), (check.gear,)))
    applied = format_number(units.convert(applied_torque, "N·m"), 3)
    rows.append(
        Row((say("Applied load"), Bar(applied_torque / longest_bar), applied, "", ""), Tone.NEUTRAL, mesh.gears)
    )
    header = (say("Method"), "", units.name(say("N·m")), say("Safety"), say("Limited by"))
    return Table(header, rows, numeric_columns=(2, 3))


def _allowable_pinion_torque(mesh: MeshResult, rating: Rating) -> float:
    """The torque on the pinion at which the weaker gear reaches its allowable torque, in N·m."""
    check = rating.governing
    pinion_torque = mesh.torques[0]
    weaker_gear_torque = mesh.torques[mesh.gears.index(check.gear)]
    return check.allowable_torque * pinion_torque / weaker_gear_torque


def notes_on_other_methods(analysis: AnyResults) -> Iterator[Paragraph]:
    """Why the methods differ, and the findings of each method that gives no verdict."""
    meshes = [mesh for mesh in analysis.distinct_meshes if len(mesh.ratings) > 1]
    methods = dict.fromkeys(rating.method for mesh in meshes for rating in mesh.ratings)
    if methods:
        reasons = [joined([method_title(method), term(data_file(method)["character"])], ": ") for method in methods]
        yield Paragraph(say("Why they differ: {reasons}.", reasons=joined(reasons, "; ")))
    for method in dict.fromkeys(rating.method for mesh in analysis.meshes for rating in mesh.ratings):
        yield from map(finding_paragraph, findings_of_method(analysis, method))
