"""Writes results as CSV. Each row has one value, so that a spreadsheet can filter and pivot the rows."""
# Never translated: programs read these words.

from __future__ import annotations

import csv
import io
from typing import Iterable, Iterator, NamedTuple

from ... import __version__
from ...core.basics.numbers import Units
from ...core.records.checks import Check, Rating, Value
from ...core.records.results import AnyResults, GearResult, MeshResult
from ...core.records.shaft_results import BearingResult, ShaftResult
from .text import printable

_FORMULA_STARTS = ("=", "+", "-", "@", "＝", "＋", "－", "＠")


class _Row(NamedTuple):
    """The fields are the columns of the file, in their order."""

    section: str
    case: str = ""
    mesh: str = ""
    method: str = ""
    part: str = ""
    quantity: str = ""
    value: float | str | None = None  # A row without a value is left out.
    unit: str = ""
    origin: str = ""
    reference: str = ""

    def with_value(self, quantity: str, value: float | str | None, unit: str = "") -> _Row:
        return self._replace(quantity=quantity, value=value, unit=unit)


def as_csv(analysis: AnyResults, system: str) -> str:
    rows = [_Row("about", quantity="version", value=f"GearLoad {__version__}"), *_analysis_rows(analysis)]
    for case in analysis.cases:
        rows += [row._replace(case=case.name) for row in _analysis_rows(case)]
    units = Units(system)
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(_Row._fields)
    writer.writerows(map(_escaped, _converted(row, units)) for row in rows if row.value is not None)
    return text.getvalue()


def _converted(row: _Row, units: Units) -> _Row:
    if row.value is None or isinstance(row.value, str):
        return row
    value = units.convert(row.value, row.unit)
    return row._replace(value=float(f"{value:.10g}"), unit=units.name(row.unit))


def _escaped(cell: float | str | None) -> float | str | None:
    """A spreadsheet would run text that starts like a formula. An apostrophe prevents that."""
    if not isinstance(cell, str):
        return cell
    text = printable(cell)
    return f"'{text}" if text.lstrip().startswith(_FORMULA_STARTS) else text


def _analysis_rows(analysis: AnyResults) -> Iterator[_Row]:
    verdict = analysis.verdict
    if verdict:
        yield _Row("verdict", method=verdict.method, quantity=verdict.status, value=verdict.text)
        for name, answer in (("strength", verdict.strength), ("durability", verdict.durability)):
            if answer:
                yield _Row("verdict", part=answer.part, quantity=f"load factor of {name}", value=answer.load_factor)
        for gap in verdict.not_checked:
            yield _Row("verdict", quantity="not checked", value=gap)
    for assumption, alternative, load_factor, _ in analysis.depends_on:
        yield _Row("depends on", part=assumption, quantity=f"load factor with {alternative}", value=load_factor)
    for result in analysis.gears:
        yield from _gear_rows(result)
    for mesh in analysis.meshes:
        yield from _mesh_rows(mesh)
    for bearing in analysis.bearings:
        yield from _bearing_rows(bearing, is_loaded=verdict is not None)
    for shaft in analysis.shafts:
        yield from _shaft_rows(shaft)
    for finding in analysis.all_findings:
        yield _Row("finding", quantity=f"{finding.severity}: {finding.code}", value=finding.message)
    for assumption in analysis.assumptions:
        yield _Row("assumption", value=assumption)


def _gear_rows(result: GearResult) -> Iterator[_Row]:
    gear = result.gear
    row = _Row("gear", part=gear.id)
    yield row.with_value("kind", gear.kind)
    yield row.with_value("teeth", gear.teeth)
    yield row.with_value("module", gear.outer_module, "mm")
    yield row.with_value("face width", gear.face_width, "mm")
    if result.speed is not None:
        yield row.with_value("speed", abs(result.speed), "rpm")
    yield row.with_value("torque", result.torque, "N·m")


def _mesh_rows(mesh: MeshResult) -> Iterator[_Row]:
    yield from _value_rows(_Row("geometry", mesh=mesh.name), mesh.geometry)
    for force in mesh.forces:
        row = _Row("force", mesh=mesh.name, part=force.gear)
        yield row.with_value("tangential", force.tangential.length, "N")
        yield row.with_value("radial", force.radial.length, "N")
        yield row.with_value("axial", force.thrust, "N")
    for rating in mesh.ratings:
        yield from _rating_rows(mesh.name, rating)


def _rating_rows(mesh_name: str, rating: Rating) -> Iterator[_Row]:
    for check in rating.checks:
        row = _Row("check", mesh=mesh_name, method=rating.method, part=check.gear)
        yield row.with_value(f"{check.mode} safety factor", check.safety_factor)
        yield row.with_value(f"{check.mode} required safety factor", check.required)
        yield row.with_value(f"{check.mode} allowable torque", check.allowable_torque, "N·m")
        yield row.with_value(f"{check.mode} life", check.life, "h")
    yield from _value_rows(_Row("value", mesh=mesh_name, method=rating.method), rating.values)


def _bearing_rows(bearing: BearingResult, is_loaded: bool) -> Iterator[_Row]:
    row = _Row("bearing", part=bearing.id)
    yield row.with_value("designation", bearing.designation or None)
    if not is_loaded:
        return
    yield row.with_value("radial", bearing.radial, "N")
    yield row.with_value("axial", bearing.axial, "N")
    yield row.with_value("life", bearing.life, "h")
    yield row.with_value("static safety", bearing.static_safety)
    yield row.with_value("required C", bearing.required_C, "N")
    yield from _value_rows(_Row("value", part=bearing.id), bearing.values)
    yield from _part_check_rows(bearing.checks)


def _shaft_rows(shaft: ShaftResult) -> Iterator[_Row]:
    """A place in the name of a part is always in mm, so that the name is the same in both unit systems."""
    for number, step in enumerate(shaft.design.steps if shaft.design else (), start=1):
        row = _Row("shaft step", part=f"{shaft.id}: step {number}")
        yield row.with_value("from", step.start, "mm")
        yield row.with_value("to", step.end, "mm")
        yield row.with_value("diameter", step.diameter, "mm")
        yield row.with_value("bore", step.bore or None, "mm")
    row = _Row("shaft", part=shaft.id)
    yield row.with_value("twist", shaft.twist, "°")
    yield row.with_value("critical speed", shaft.critical_speed, "rpm")
    yield from _value_rows(_Row("value", part=shaft.id), shaft.values)
    for section in shaft.sections:
        row = _Row("shaft section", part=f"{shaft.id}: {section.notch or 'plain section'} at {section.at:g} mm")
        yield row.with_value("at", section.at, "mm")
        yield row.with_value("diameter", section.diameter, "mm")
        yield row.with_value("fatigue safety", section.fatigue_safety)
        yield row.with_value("yield safety", section.yield_safety)
        yield from _value_rows(_Row("value", part=row.part), (value._replace(gear=None) for value in section.values))
    for station in shaft.stations:
        row = _Row("shaft station", part=f"{shaft.id}: {station.id}")
        yield row.with_value("at", station.at, "mm")
        yield row.with_value("deflection", station.deflection, "mm")
        yield row.with_value("slope", station.slope, "rad")
    for key in shaft.keys:
        yield _Row("key", part=key.id).with_value("length", key.length, "mm")
        yield from _value_rows(_Row("value", part=key.id), key.values)
    for joint in shaft.joints:
        yield from _value_rows(_Row("value", part=joint.id), joint.values)
    yield from _part_check_rows(shaft.checks)


def _part_check_rows(checks: Iterable[Check]) -> Iterator[_Row]:
    for check in checks:
        part = f"{check.part.id}: {check.where}" if check.where else check.part.id
        row = _Row(f"{check.part.kind} check", method=check.method, part=part)
        yield row.with_value(f"{check.mode} safety factor", check.safety_factor)
        yield row.with_value(f"{check.mode} required safety factor", check.required)


def _value_rows(template: _Row, values: Iterable[Value]) -> Iterator[_Row]:
    for value in values:
        row = template._replace(part=value.gear or template.part, origin=value.origin, reference=value.reference)
        yield row.with_value(value.symbol, value.value, value.unit)
