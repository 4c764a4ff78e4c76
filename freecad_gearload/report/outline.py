"""What a report says, and in which order."""

from __future__ import annotations

from typing import Iterator, Sequence

from ..core.cures import Advice
from ..core.gear import Gear
from ..core.results import Analysis, GearResult, MeshResult, Rating, Value, Verdict
from ..core.tables import data_file
from ..core.verdict import MODE_NAMES, format_safety
from . import drive_sections
from .blocks import Bar, Block, Heading, Headline, Paragraph, Row, Table
from .cures import advice_blocks
from .numbers import Units

Blocks = Iterator[Block]
_TONE_BY_SEVERITY = {"error": "bad", "warning": "warning", "info": ""}


def outline(analysis: Analysis, system: str = "metric", advice: Advice | None = None) -> list[Block]:
    units = Units(system)
    if analysis.verdict is None:
        parts = [_summary(analysis), _findings(analysis), _gears(analysis, units), _meshes(analysis, units)]
    else:
        parts = [
            _verdict(analysis),
            drive_sections.weakest_links(analysis),
            advice_blocks(advice, system),
            _ratings(analysis, units),
            _forces(analysis, units),
            drive_sections.bearings(analysis, units),
            _findings(analysis),
            _assumptions(analysis),
            drive_sections.cases(analysis, units),
            _motion(analysis, units),
            drive_sections.shafts(analysis, units),
            _gears(analysis, units),
            _meshes(analysis, units),
            _factors(analysis, units),
        ]
    return [block for part in parts for block in part]


def tone_of(verdict: Verdict) -> str:
    return {"holds": "good", "not rated": "warning"}.get(verdict.status, "bad")


def kind_name(gear: Gear) -> str:
    name = gear.kind.replace("_", " ")
    return f"double-helical {name}".replace("helical helical", "helical") if gear.double_helical else name


def speed_of(result: GearResult, units: Units) -> str:
    if result.travel:
        return units.quantity(result.travel.length, "m/s")
    return f"{units.quantity(abs(result.speed or 0.0), 'rpm')} {result.direction}".strip()


def mesh_name(mesh: MeshResult) -> str:
    return " and ".join(mesh.gears)


def _count(number: int, one: str, many: str) -> str:
    return f"{number or 'no'} {one if number == 1 else many}"


def _summary(analysis: Analysis) -> Blocks:
    severities = [finding.severity for finding in analysis.all_findings]
    errors, warnings = severities.count("error"), severities.count("warning")
    yield Headline(
        f"Found {_count(len(analysis.gears), 'gear', 'gears')} and {_count(len(analysis.meshes), 'mesh', 'meshes')}, "
        f"with {_count(errors, 'fault', 'faults')} and {_count(warnings, 'warning', 'warnings')}.",
        "bad" if errors else "warning" if warnings or not analysis.meshes else "good",
    )


def _verdict(analysis: Analysis) -> Blocks:
    assert analysis.verdict
    yield Headline(analysis.verdict.text, tone_of(analysis.verdict))
    warnings = sum(finding.severity == "warning" for finding in analysis.all_findings)
    caveats = [_count(warnings, "warning", "warnings")] if warnings else []
    caveats += [_count(len(analysis.assumptions), "assumption", "assumptions")] if analysis.assumptions else []
    if caveats:
        yield Paragraph(f"Read it with the {' and '.join(caveats)} below.")


def _ratings(analysis: Analysis, units: Units) -> Blocks:
    rated = analysis.distinct_meshes
    if rated:
        yield Heading("Ratings")
    for mesh in rated:
        yield Heading(mesh_name(mesh), 2)
        yield Paragraph(f"Allowable torque on {mesh.gears[0]}, in {units.name('N·m')}:")
        torques = [_on_pinion(mesh, rating) for rating in mesh.ratings]
        longest = max(mesh.torques[0], *torques)
        rows = [
            Row(
                (
                    rating.method + (" (verdict)" if rating is mesh.verdict_rating else ""),
                    Bar(torque / longest),
                    units.number(torque, "N·m"),
                    format_safety(rating.governing),
                    rating.governing.mode,
                ),
                "" if rating.governing.holds else "bad",
                (rating.governing.gear,),
            )
            for rating, torque in zip(mesh.ratings, torques)
        ]
        rows.append(
            Row(
                ("the load", Bar(mesh.torques[0] / longest), units.number(mesh.torques[0], "N·m"), "", ""),
                "plain",
                mesh.gears,
            )
        )
        yield Table(("Method", "", "Torque", "Safety", "Limit"), rows, (2, 3))
    methods = dict.fromkeys(rating.method for mesh in rated for rating in mesh.ratings if len(mesh.ratings) > 1)
    if methods:
        reasons = "; ".join(f"{method} {data_file(method)['character']}" for method in methods)
        yield Paragraph(f"Why they differ: {reasons}.")


def _on_pinion(mesh: MeshResult, rating: Rating) -> float:
    check = rating.governing
    return check.allowable_torque * mesh.torques[0] / mesh.torques[mesh.gears.index(check.gear)]


def _checks(rating: Rating, units: Units) -> Table:
    rows = [
        Row(
            (check.gear, MODE_NAMES[check.mode], units.quantity(check.allowable_torque, "N·m"), format_safety(check)),
            "" if check.holds else "bad",
            (check.gear,),
        )
        for check in rating.checks
    ]
    return Table(("Gear", "Mode", "Allowable", "Safety"), rows, (2, 3))


def _forces(analysis: Analysis, units: Units) -> Blocks:
    yield Heading(f"Forces, {units.name('N')}" + (f" ({analysis.name})" if analysis.name else ""))
    rows = [
        Row(
            (
                force.gear if len(analysis.meshes) == 1 else f"{force.gear}, from {mate}",
                *(units.number(size, "N") for size in (force.tangential.length, force.radial.length, force.thrust)),
            ),
            gears=mesh.gears,
        )
        for mesh in analysis.meshes
        for force, mate in zip(mesh.forces, reversed(mesh.gears))
    ]
    yield Table(("On", "Tangential", "Radial", "Axial"), rows, (1, 2, 3))


def _findings(analysis: Analysis) -> Blocks:
    if analysis.all_findings:
        yield Heading("Findings")
    for finding in analysis.all_findings:
        label = {"error": "Fault", "warning": "Warning", "info": "Note"}[finding.severity]
        yield Paragraph(f"{label}: {finding.message}", _TONE_BY_SEVERITY[finding.severity], finding.gears)


def _assumptions(analysis: Analysis) -> Blocks:
    if analysis.assumptions:
        yield Heading("Assumptions")
    yield from map(Paragraph, analysis.assumptions)


def _motion(analysis: Analysis, units: Units) -> Blocks:
    yield Heading("Speeds and torques")
    rows = [
        Row(
            (
                result.gear.id,
                speed_of(result, units),
                units.quantity(result.torque, "N·m") or units.quantity(result.force, "N"),
                result.gear.material.name if result.gear.material else "",
            ),
            gears=(result.gear.id,),
        )
        for result in analysis.gears
    ]
    yield Table(("Gear", "Speed", "Torque", "Material"), rows, (1, 2))


def _gears(analysis: Analysis, units: Units) -> Blocks:
    if not analysis.gears:
        return
    yield Heading("Gears")
    rows = [
        Row(
            (
                gear.id,
                kind_name(gear) + (", measured" if gear.origin == "measured" else ""),
                f"{gear.teeth:g}",
                units.quantity(gear.outer_module) + " mm",
                units.quantity(gear.face_width, "mm"),
            ),
            gears=(gear.id,),
        )
        for gear in (result.gear for result in analysis.gears)
    ]
    yield Table(("Gear", "Kind", "Teeth", "Module", "Face"), rows, (2, 3, 4))


def _meshes(analysis: Analysis, units: Units) -> Blocks:
    if not analysis.meshes:
        return
    yield Heading("Meshes")
    lossy = any((mesh.efficiency or 1.0) < 1.0 for mesh in analysis.meshes)
    rows = [
        Row(
            (
                mesh_name(mesh),
                units.number(mesh.centre_distance, "mm"),
                units.number(mesh.face_width, "mm"),
                units.number(mesh.contact_ratio),
                *([f"{100.0 * (mesh.efficiency or 1.0):.1f} %"] if lossy else []),
            ),
            gears=mesh.gears,
        )
        for mesh in analysis.meshes
    ]
    length = units.name("mm")
    yield Table(
        ("Gears", f"Centre distance, {length}", f"Shared face, {length}", "Contact ratio", *["Efficiency"] * lossy),
        rows,
        (1, 2, 3, 4),
    )


def _factors(analysis: Analysis, units: Units) -> Blocks:
    yield Heading("Factors and sources")
    yield Heading("Load", 2)
    yield _values(analysis.inputs, units)
    for mesh in [*analysis.distinct_meshes, *(mesh for mesh in analysis.meshes if not mesh.ratings)]:
        yield Heading(f"{mesh_name(mesh)}: geometry", 2)
        yield _values(mesh.geometry, units)
        for rating in mesh.ratings:
            yield Heading(f"{mesh_name(mesh)}: {rating.title}", 2)
            yield _checks(rating, units)
            yield _values(rating.values, units)
    for bearing in analysis.bearings:
        if bearing.life or bearing.static_safety or bearing.required_C:
            yield Heading(f"{bearing.id}{': its worst case' if analysis.cases else ''}", 2)
            yield _values(bearing.values, units)


def _values(values: Sequence[Value], units: Units) -> Table:
    rows = [
        Row(
            (
                value.symbol,
                units.quantity(value.value, value.unit),
                f"{value.name}{f', {value.gear}' if value.gear else ''} ({value.origin}: {value.reference})",
            ),
            "warning" if value.origin == "unconfirmed" else "",
        )
        for value in values
    ]
    return Table(("Symbol", "Value", "Meaning and source"), rows, (1,))
