"""The sections about the loads in a drive: mesh forces, bearings and load cases."""

from __future__ import annotations

from ...core.basics.notation import Figures
from ...core.basics.numbers import Units, format_any_safety, format_number, rounded_down
from ...core.basics.text import say, sentences, term
from ...core.records.results import AnyResults, CaseResult, Force
from ...core.records.shaft_results import BearingResult
from ..layout.alike_rows import alike_once
from ..layout.blocks import Blocks, Heading, Paragraph, Row, Table, filled_columns, tone_of_check
from ..layout.names import group_name
from .gears import alike_meshes, gears_of

# Above these values the exact number means nothing, so the table shows only the limit.
_LONGEST_LIFE_SHOWN = 1e6  # In hours.
_HIGHEST_STATIC_SAFETY_SHOWN = 99.0


def forces(analysis: CaseResult, units: Units) -> Blocks:
    if not analysis.meshes:
        return
    rows = []
    for meshes in alike_meshes(analysis, lambda mesh: tuple(_force_cells(force, units) for force in mesh.forces)):
        sides = gears_of(meshes)
        for force in meshes[0].forces:
            gears, mates = sides if force.gear == meshes[0].gears[0] else sides[::-1]
            name = group_name(gears, analysis)
            if len(analysis.meshes) > 1:
                name = say("{gear}, from {mate}", gear=name, mate=group_name(mates, analysis))
            rows.append(Row((name, *_force_cells(force, units)), gears=gears + mates))
    yield Heading(
        say("Forces, {unit} ({case})" if analysis.name else "Forces, {unit}", unit=units.name("N"), case=analysis.name)
    )
    yield Table((say("On gear"), say("Tangential"), say("Radial"), say("Axial")), rows, numeric_columns=(1, 2, 3))


def _force_cells(force: Force, units: Units) -> tuple[str, ...]:
    return tuple(units.number(size, "N") for size in (force.tangential.length, force.radial.length, force.thrust))


def bearings(analysis: AnyResults, units: Units) -> Blocks:
    unit = units.name("N")
    yield Heading(
        say(
            "Bearings, {unit} (the loads of the worst case, and the life in all cases)"
            if analysis.cases
            else "Bearings, {unit}",
            unit=unit,
        )
    )
    if not analysis.bearings:
        yield Paragraph(say("There are no bearing loads yet. Add two bearings to a shaft to get them."))
        return
    gears_by_shaft = {shaft.id: shaft.gears for shaft in analysis.shafts}
    all_cells = [_bearing_cells(bearing, units) for bearing in analysis.bearings]
    header = filled_columns(all_cells)
    rows = [
        Row([cells[title] for title in header], tone_of_check(bearing.holds), gears_by_shaft[bearing.shaft])
        for bearing, cells in zip(analysis.bearings, all_cells)
    ]
    yield Table(header, alike_once(rows, analysis), numeric_columns=range(header.index(say("Radial")), len(header)))


def _bearing_cells(bearing: BearingResult, units: Units) -> dict[str, str]:
    return {
        say("Bearing"): bearing.id,
        say("Designation"): "" if bearing.designation in bearing.id else term(bearing.designation),
        say("Radial"): units.number(bearing.radial, "N"),
        say("Axial"): units.number(bearing.axial, "N"),
        say("Life, h"): _format_up_to(bearing.life, _LONGEST_LIFE_SHOWN, Figures("> 1,000,000")),
        say("Static safety"): _format_up_to(bearing.static_safety, _HIGHEST_STATIC_SAFETY_SHOWN, "> 99"),
        say("C needed"): units.number(bearing.required_C, "N"),
    }


def _format_up_to(value: float | None, limit: float, text_above_limit: str) -> str:
    if not value:
        return ""
    return text_above_limit if value > limit else _three_digits(value)


def _three_digits(value: float) -> str:
    return Figures(f"{rounded_down(value, 3):,.0f}") if value >= 100.0 else format_number(value, 3)


def load_cases(analysis: AnyResults, units: Units) -> Blocks:
    if not analysis.cases:
        return
    rows = [_load_case_row(case, units) for case in analysis.cases]
    yield Heading(say("Load cases"))
    safety = say("Gear safety") if analysis.gears else say("Safety")
    yield Table((say("Case"), say("Time"), say("Torque"), say("Speed"), safety), rows, numeric_columns=(1, 2, 3, 4))


def _load_case_row(case: CaseResult, units: Units) -> Row:
    _power, torque, speed = case.inputs
    check = case.verdict.on_load.check
    cells = (
        case.name,
        Figures(f"{100.0 * case.share:.3g} %"),
        units.quantity(torque.value, torque.unit),
        units.quantity(speed.value, speed.unit),
        format_any_safety(check.safety_factor) if check else "",
    )
    return Row(cells)


def transmission(analysis: CaseResult, units: Units) -> Blocks:
    """The overall ratio, the efficiency and the power that is lost."""
    whole = analysis.transmission
    if not analysis.gears:
        return
    texts = []
    if whole.ratio:
        ratio = Figures(f"{whole.ratio:.4g} : 1" if whole.ratio >= 1.0 else f"1 : {1.0 / whole.ratio:.4g}")
        torque = units.quantity(whole.output_load, "N·m")
        texts.append(say("The ratio is {ratio}, and the output delivers {torque}.", ratio=ratio, torque=torque))
    if whole.travel_per_turn:
        travel, force = units.quantity(whole.travel_per_turn, "mm"), units.quantity(whole.output_load, "N")
        texts.append(
            say("The rack moves {travel} for each revolution, and delivers {force}.", travel=travel, force=force)
        )
    percent = 100.0 * whole.efficiency
    if whole.efficiency >= 1.0:
        texts.append(say("No losses are counted."))
    elif whole.power_lost:
        texts.append(
            say("The efficiency is {percent:.3g %}, so {lost:power} is lost.", percent=percent, lost=whole.power_lost)
        )
    else:
        texts.append(say("The efficiency is {percent:.3g %}.", percent=percent))
    yield Paragraph(sentences(texts))
