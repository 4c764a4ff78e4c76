"""The sections about shafts: an overview, the results for each shaft, and the parts that an inspection found."""

from __future__ import annotations

import math
from typing import Iterator, Mapping, Sequence

from ...core.analysis.damage import MODE_NAMES
from ...core.basics.homonyms import role_term
from ...core.basics.notation import Figures
from ...core.basics.numbers import Units, format_any_safety, format_number, format_safety_and_required, rounded_down
from ...core.basics.terms import FailureMode, MachinePart, PartKind
from ...core.basics.text import format_load, name_of, say, sentences, term
from ...core.records.checks import Check, Value, most_loaded
from ...core.records.results import AnyResults
from ...core.records.shaft_results import JointResult, KeyResult, Section, ShaftResult, Station
from ..layout.blocks import (
    Blocks,
    Heading,
    Paragraph,
    Plot,
    Row,
    Table,
    Tone,
    filled_columns,
    joined,
    tone_of_check,
    with_unit,
)
from .shaft_picture import gears_on, notch_name, picture_of, shaft_title

_MILLIRADIANS_PER_RADIAN = 1000.0
_SECTIONS_IN_BRIEF = 4


def shafts(analysis: AnyResults, units: Units, is_brief: bool = False) -> Blocks:
    """A single pair without bearings gets no table, because it would repeat the speeds and torques of the gears."""
    if len(analysis.shafts) > 2 or any(shaft.diagram or shaft.design or shaft.joints for shaft in analysis.shafts):
        rows = [_shaft_row(shaft, units) for shaft in analysis.shafts]
        yield Heading(say("Shafts"))
        yield Table(
            (say("Shaft of" if analysis.gears else "Shaft"), say("Role"), say("Speed"), say("Torque")),
            rows,
            numeric_columns=(2, 3),
        )
    for shaft in analysis.shafts:
        yield from shaft_blocks(shaft, analysis, units, is_brief)


def shaft_blocks(shaft: ShaftResult, analysis: AnyResults, units: Units, is_brief: bool = False) -> Blocks:
    """All that is known of one shaft, under a heading. A brief form lists only the weakest sections."""
    if shaft.design and shaft.design.steps:
        yield from shaft_section(shaft, analysis, units, is_brief)
    elif shaft.diagram:
        yield from _load_diagrams(shaft, units)
    elif shaft.joints:
        yield Heading(shaft_title(shaft), 2)
    if shaft.joints:
        yield _table([(_joint_cells(joint, units), joint.checks) for joint in shaft.joints], shaft.gears)


def _shaft_row(shaft: ShaftResult, units: Units) -> Row:
    cells = (
        gears_on(shaft),
        role_term(shaft.role),
        units.quantity(abs(shaft.speed), "rpm"),
        units.quantity(shaft.torque, "N·m") if shaft.torque else "",
    )
    return Row(cells, gears=shaft.gears)


def _load_diagrams(shaft: ShaftResult, units: Units) -> Blocks:
    """The loads along a shaft whose shape is not known."""
    positions = [units.convert(section.at, "mm") for section in shaft.diagram]

    def plot(title: str, unit: str, loads: list[float]) -> Plot:
        points = [(position, units.convert(load, unit)) for position, load in zip(positions, loads)]
        x_title = say("{unit} from {part:name}", unit=units.name("mm"), part=shaft.id)
        x_title = say("{unit} along the shaft", unit=units.name("mm")) if shaft.is_alone else x_title
        return Plot(with_unit(title, unit, units), x_title, points)

    yield Heading(shaft_title(shaft), 2)
    yield plot(say("Shear"), "N", [section.shear for section in shaft.diagram])
    yield plot(say("Bending moment"), "N·m", [section.bending_moment for section in shaft.diagram])
    yield plot(say("Torque"), "N·m", [section.torque for section in shaft.diagram])


def shaft_section(shaft: ShaftResult, analysis: AnyResults, units: Units, is_brief: bool = False) -> Blocks:
    """The picture and the results of a shaft whose shape is known."""
    picture = picture_of(shaft, analysis, units)
    yield Heading(name_of(MachinePart(PartKind.SHAFT, shaft.id)), 2)
    texts = [*_description(shaft, units), *_twist_and_critical_speed(shaft)]
    if shaft.sections:
        texts.append(
            say("Units: {unit} for lengths, mrad for slopes. Required safeties are in brackets.", unit=units.name("mm"))
        )
    yield Paragraph(sentences(texts), gears=shaft.gears, is_small=True)
    yield picture
    shown = _weakest_sections(shaft) if is_brief else shaft.sections
    sections = [(_section_cells(section, units), section.checks) for section in shown]
    stations = [(_station_cells(station, units), station.checks) for station in shaft.stations]
    keys = [(_key_cells(key, units), key.checks) for key in shaft.keys]
    for parts in (sections, stations, keys):
        if parts:
            yield _table(parts, shaft.gears)
    yield from _failed_overall_checks(shaft)


def _weakest_sections(shaft: ShaftResult) -> list[Section]:
    """The most loaded sections and all that fail, in their order along the shaft."""
    checks = {section: most_loaded(section.checks) for section in shaft.sections if section.checks}
    weakest = sorted(checks, key=lambda section: -checks[section].utilisation)[:_SECTIONS_IN_BRIEF]
    return [section for section, check in checks.items() if section in weakest or not check.holds]


def section_name(section: Section) -> str:
    return say("{notch} at {place:mm}", notch=notch_name(section), place=section.at)


def _description(shaft: ShaftResult, units: Units) -> Iterator[str]:
    design = shaft.design
    assert design
    length = design.steps[-1].end - design.steps[0].start
    yield say(
        "{label:label} is {length:mm} long." if design.label else "The shaft is {length:mm} long.",
        label=design.label,
        length=length,
    )
    sizes = Figures(f"{', '.join(units.number(step.diameter, 'mm') for step in design.steps)} {units.name('mm')}")
    has_steps = len(design.steps) > 1
    yield say("Its steps have diameters of {sizes}." if has_steps else "It has a diameter of {sizes}.", sizes=sizes)
    if design.material:
        yield say("It is made of {material:term}.", material=design.material.name)


def _table(parts: Sequence[tuple[Mapping[str, str], Sequence[Check]]], gears: Sequence[str]) -> Table:
    """One row for each part, from its cells by title and its checks. Empty columns are left out."""
    header = filled_columns([cells for cells, _ in parts])
    rows = [
        Row([cells[title] for title in header], tone_of_check(all(check.holds for check in checks)), gears)
        for cells, checks in parts
    ]
    return Table(header, rows, numeric_columns=range(1, len(header)), is_small=True)


def _section_cells(section: Section, units: Units) -> dict[str, str]:
    def safety(safety_factor: float | None, mode: FailureMode) -> str:
        required = next((f" ({check.required:g})" for check in section.checks if check.mode == mode), "")
        return "" if safety_factor is None else Figures(format_any_safety(safety_factor) + required)

    return {
        say("Section"): notch_name(section),
        say("At"): units.number(section.at, "mm"),
        "Ø": units.number(section.diameter, "mm"),
        say("Fatigue safety"): safety(section.fatigue_safety, FailureMode.FATIGUE),
        say("Yield safety"): safety(section.yield_safety, FailureMode.YIELD),
    }


def _station_cells(station: Station, units: Units) -> dict[str, str]:
    return {
        say("Gear or bearing"): name_of(station.id),
        say("Deflection"): format_number(units.convert(station.deflection, "mm"), 3),
        say("Slope"): format_number(station.slope * _MILLIRADIANS_PER_RADIAN, 3),
        say("Used"): format_load(most_loaded(station.checks).utilisation) if station.checks else "",
    }


def _key_cells(key: KeyResult, units: Units) -> dict[str, str]:
    check = most_loaded(key.checks) if key.checks else None
    return {
        say("Key"): name_of(MachinePart(PartKind.KEY, key.id)),
        say("At"): units.number(key.at, "mm"),
        say("Length"): units.number(key.length, "mm"),
        say("Pressure, {unit}", unit=units.name("MPa")): _stress_in_key(key, "p", units),
        say("Shear, {unit}", unit=units.name("MPa")): _stress_in_key(key, "tau", units),
        say("Safety"): format_safety_and_required(check.safety_factor, check.required) if check else "",
    }


def _stress_in_key(key: KeyResult, symbol: str, units: Units) -> str:
    return next((units.number(value.value, "MPa") for value in key.values if value.symbol == symbol), "")


def _joint_cells(joint: JointResult, units: Units) -> dict[str, str]:
    safety = "" if joint.safety_factor is None else format_any_safety(joint.safety_factor)
    kind = joint.joint.kind
    return {
        say("Joint"): name_of(MachinePart(PartKind.JOINT, joint.id)),
        say("Kind"): say("{kind:term}, estimated", kind=kind) if joint.is_estimate else term(kind),
        say("Pressure"): units.quantity(joint.pressure, "MPa") if joint.pressure else "",
        say("Carries"): units.quantity(joint.allowable_torque, "N·m") if joint.allowable_torque else "",
        say("Safety"): Figures(safety + "".join(f" ({check.required:g})" for check in joint.checks[:1])),
    }


def _twist_and_critical_speed(shaft: ShaftResult) -> Iterator[str]:
    if shaft.twist:
        yield say("The shaft twists by {angle}°.", angle=format_number(shaft.twist, 3))
    if shaft.critical_speed and math.isfinite(shaft.critical_speed):
        yield say("Its first critical speed is {speed:,.0f rpm}.", speed=rounded_down(shaft.critical_speed, 3))


def _failed_overall_checks(shaft: ShaftResult) -> Blocks:
    for check in shaft.overall_checks:
        if not check.holds:
            facts = {"mode": MODE_NAMES[check.mode], "safety": check.safety_factor, "required": check.required}
            text = say("Its safety against {mode:term} is {safety:safety}, and {required:g} is required.", **facts)
            yield Paragraph(text, Tone.BAD, shaft.gears)


def shaft_traces(shaft: ShaftResult, only_weakest: bool) -> Iterator[tuple[str, Sequence[Value]]]:
    """Each list of values in the calculation of a shaft, with its title."""
    sections = [section for section in shaft.sections if not only_weakest or section is shaft.weakest_section]
    traces = [(section_name(section), section.values) for section in sections]
    traces += [(name_of(MachinePart(PartKind.KEY, key.id)), key.values) for key in shaft.keys]
    traces += [(name_of(MachinePart(PartKind.JOINT, joint.id)), joint.values) for joint in shaft.joints]
    traces.append((say("stiffness"), shaft.values))
    return ((joined([shaft_title(shaft), title], ": "), values) for title, values in traces if values)


def found_shafts(analysis: AnyResults, units: Units) -> Blocks:
    """The shafts that an inspection found in the model."""
    found = [shaft for shaft in analysis.shafts if shaft.design and shaft.design.steps]
    if found:
        yield Heading(say("Shafts"))
    for shaft in found:
        yield from shaft_section(shaft, analysis, units)
        assert shaft.design
        notches = [
            say("{notch} at {place:mm}", notch=term(notch.kind), place=notch.at) for notch in shaft.design.notches
        ]
        if notches:
            yield Paragraph(say("It has these notches: {notches}.", notches=joined(notches)))


def found_bearings(analysis: AnyResults, units: Units) -> Blocks:
    """The bearings that an inspection found in the model."""
    if not analysis.bearings:
        return
    shafts_by_id = {shaft.id: shaft for shaft in analysis.shafts}
    rows = []
    for bearing in analysis.bearings:
        shaft = shafts_by_id.get(bearing.shaft)
        cells = (
            name_of(MachinePart(PartKind.BEARING, bearing.id)),
            bearing.designation or say("not known"),
            gears_on(shaft) if shaft else name_of(bearing.shaft),
            units.number(bearing.outside_diameter, "mm"),
            units.number(bearing.width, "mm"),
        )
        rows.append(Row(cells, gears=shaft.gears if shaft else ()))
    yield Heading(say("Bearings, {unit}", unit=units.name("mm")))
    yield Table(
        (say("Bearing"), say("Designation"), say("Shaft of"), say("Outside"), say("Width")),
        rows,
        numeric_columns=(3, 4),
    )
