"""The result of a sizing, as blocks and as JSON."""

from __future__ import annotations

import math
from typing import Any, Sequence

from ...core.analysis.damage import MODE_NAMES
from ...core.analysis.gaps import gaps_in_the_gears
from ...core.basics.notation import Figures
from ...core.basics.numbers import Units, format_number, format_safety
from ...core.basics.terms import GearKind, Severity
from ...core.basics.text import Text, say, sentences
from ...core.basics.units import INCH
from ...core.design.candidates import Candidate, Sizing
from ...core.gears.gear import Gear
from ...core.gears.standard_sizes import format_tooth_size, is_inch_sized
from ...core.records.results import AnyResults
from ..layout.blocks import (
    Blocks,
    Heading,
    Headline,
    Paragraph,
    Plot,
    Row,
    Table,
    Tone,
    filled_columns,
    joined,
    with_unit,
)
from ..layout.names import shown_findings
from .ratings import method_title
from .verdict import finding_paragraph


def describe_candidate(candidate: Candidate) -> Text:
    """As in "19 and 47 teeth, module 3, 20°, 32 mm wide"."""
    pinion, wheel = _gears(candidate)
    teeth, size = {"pinion": pinion.teeth, "wheel": wheel.teeth}, format_tooth_size(pinion.module)
    if _is_worm_pair(candidate):
        starts = say(
            "1 start and {wheel:g} teeth" if pinion.teeth == 1 else "{pinion:g} starts and {wheel:g} teeth", **teeth
        )
        return joined([starts, size, say("a worm of {diameter:mm} pitch diameter", diameter=pinion.worm_diameter)])
    helix = Figures(f"{format_number(pinion.helix_angle)}°") if pinion.helix_angle else ""
    width = say("{width:mm} wide", width=pinion.face_width)
    return joined([say("{pinion:g} and {wheel:g} teeth", **teeth), size, helix, width])


def sizing_blocks(sizing: Sizing, system: str) -> Blocks:
    if not sizing.candidates:
        yield Headline(
            sentences([say("None of {count:,d} pairs fits.", count=sizing.tried), sizing.obstacle]), Tone.BAD
        )
        return
    units = Units(system)
    yield from _headline(sizing)
    yield Heading(say("Size against safety"))
    yield from _candidate_tables(sizing.candidates, units)
    if sizing.unfit_materials:
        yield Paragraph(say("No pair of {materials:terms or} fits.", materials=sizing.unfit_materials))
    if len(sizing.candidates) > 1:
        points = [(units.convert(candidate.volume, "cm³"), _margin(candidate)) for candidate in sizing.candidates]
        yield Plot(say("Margin"), with_unit(say("Volume of both blanks"), "cm³", units), points, is_scatter=True)
    yield from _warnings_and_assumptions(sizing.candidates[0].results)


def _headline(sizing: Sizing) -> Blocks:
    smallest = sizing.candidates[0]
    check = smallest.check
    text = say(
        "The smallest pair that holds, out of {count:,d} pairs, has {pair}. "
        "Its safety factor is {safety:safety} in {mode:term} ({required:g} required), by {method}.",
        count=sizing.tried,
        pair=describe_candidate(smallest),
        safety=check.safety_factor,
        mode=MODE_NAMES[check.mode],
        required=check.required,
        method=method_title(check.method),
    )
    yield Headline(sentences([text, sizing.caveat]), Tone.WARNING if sizing.caveat else Tone.GOOD)
    if any(candidate.volume < smallest.volume for candidate in sizing.candidates):
        yield Paragraph(
            say(
                "The list also has smaller pairs. They come last, because only an older method rates them, or because "
                "no method checks their flanks."
            ),
            Tone.WARNING,
        )
    gaps = gaps_in_the_gears(smallest.results)
    if gaps:
        yield Paragraph(say("This does not cover {gaps:list or}.", gaps=gaps), Tone.WARNING)


def _candidate_tables(candidates: Sequence[Candidate], units: Units) -> Blocks:
    """Makes one table for each choice of materials. All tables have the same columns."""
    all_cells = [_cells(number, candidate, units) for number, candidate in enumerate(candidates, 1)]
    header = filled_columns(all_cells)
    rows_by_materials: dict[tuple[str, ...], list[Row]] = {}
    for candidate, cells in zip(candidates, all_cells):
        materials = tuple(dict.fromkeys(_material_names(candidate)))
        rows_by_materials.setdefault(materials, []).append(Row([cells[title] for title in header]))
    for materials, rows in rows_by_materials.items():
        names = {"pinion": materials[0], "wheel": materials[-1]}
        yield Heading(
            say("Made of {pinion:term} on {wheel:term}" if materials[1:] else "Made of {pinion:term}", **names), 2
        )
        yield Table(header, rows, numeric_columns=range(len(header)))
    yield Paragraph(
        say(
            "Unit of length: {unit}. Column a is the centre distance, and Ø is the outside diameter of the "
            "larger gear. The margin is the safety factor divided by the required safety factor. "
            "A * marks a hunting-tooth ratio, which spreads wear evenly.",
            unit=units.name("mm"),
        )
    )
    if _is_worm_pair(candidates[0]):
        yield Paragraph(
            say(
                "Teeth are the starts of the worm and the teeth of the wheel. Face is the width of the wheel, and "
                "q is the pitch diameter of the worm in modules. The efficiency leaves out bearings and seals. "
                "Vibration can release a self-locking worm, so do not use it as a brake."
            )
        )


def _cells(number: int, candidate: Candidate, units: Units) -> dict[str, str]:
    pinion, wheel = _gears(candidate)
    hunting_mark = "*" if candidate.is_hunting else " "
    module = (
        Figures(f"DP {format_number(INCH / pinion.module)}")
        if is_inch_sized(pinion.module)
        else format_number(pinion.module)
    )
    shifts = Figures(f"{format_number(pinion.profile_shift)}/{format_number(wheel.profile_shift)}")
    centre_distance = candidate.results.meshes[0].centre_distance
    return {
        "#": str(number),
        say("Teeth"): f"{pinion.teeth:g}:{wheel.teeth:g}{hunting_mark}",
        say("Module"): module,
        say("Face"): units.number(_face_width(candidate), "mm"),
        say("Helix"): Figures(f"{format_number(pinion.helix_angle)}°") if pinion.helix_angle else "",
        say("Shifts"): shifts if pinion.profile_shift or wheel.profile_shift else "",
        "a": units.number(centre_distance, "mm") if centre_distance else "",
        "Ø": units.number(candidate.outside_diameter, "mm"),
        say("Margin"): format_safety(_margin(candidate)),
        **(_worm_cells(candidate) if _is_worm_pair(candidate) else {}),
    }


def _worm_cells(candidate: Candidate) -> dict[str, str]:
    efficiency = candidate.efficiency
    locking = say("at rest") if candidate.locks_at_rest else say("no")
    return {
        "q": format_number(_diameter_quotient(candidate)),
        say("Efficiency"): "" if efficiency is None else f"{100.0 * efficiency:.0f} %",
        say("Self-locks"): say("yes") if candidate.is_self_locking else locking,
    }


def _is_worm_pair(candidate: Candidate) -> bool:
    return _gears(candidate)[0].kind == GearKind.WORM


def _diameter_quotient(candidate: Candidate) -> float:
    worm = _gears(candidate)[0]
    return round(worm.worm_diameter / worm.module, 9)


def _face_width(candidate: Candidate) -> float:
    pinion, wheel = _gears(candidate)
    return wheel.face_width if _is_worm_pair(candidate) else pinion.face_width


def _warnings_and_assumptions(results: AnyResults) -> Blocks:
    warnings = [finding for finding in shown_findings(results) if finding.severity == Severity.WARNING]
    if warnings:
        yield Heading(say("Findings for the smallest pair"))
    yield from map(finding_paragraph, warnings)
    yield Heading(say("Assumptions"))
    yield from map(Paragraph, results.assumptions)


def _gears(candidate: Candidate) -> list[Gear]:
    return [result.gear for result in candidate.results.gears]


def _material_names(candidate: Candidate) -> list[str]:
    return [gear.material.name for gear in _gears(candidate) if gear.material]


def _margin(candidate: Candidate) -> float:
    return candidate.check.safety_factor / candidate.check.required


def sizing_data(sizing: Sizing) -> dict[str, Any]:
    return {
        "tried": sizing.tried,
        "obstacle": sizing.obstacle or None,
        "unfit_materials": list(sizing.unfit_materials),
        "candidates": [_candidate_data(candidate) for candidate in sizing.candidates],
    }


def _candidate_data(candidate: Candidate) -> dict[str, Any]:
    pinion, wheel = _gears(candidate)
    mesh = candidate.results.meshes[0]
    check = candidate.check
    return {
        "teeth": [int(pinion.teeth), int(wheel.teeth)],
        "ratio": wheel.teeth / pinion.teeth,
        "hunting_tooth": candidate.is_hunting,
        "module_mm": pinion.module,
        "face_width_mm": _face_width(candidate),
        "helix_angle_deg": pinion.helix_angle,
        "profile_shifts": [pinion.profile_shift, wheel.profile_shift],
        "materials": _material_names(candidate),
        "centre_distance_mm": mesh.centre_distance,
        "outside_diameter_mm": candidate.outside_diameter,
        "volume_cm3": candidate.volume,
        "contact_ratio": mesh.contact_ratio,
        "method": check.method,
        "gear": check.gear,
        "mode": check.mode,
        "safety_factor": check.safety_factor,
        "required_safety_factor": check.required,
        "efficiency": candidate.efficiency,
        **(_worm_data(candidate) if _is_worm_pair(candidate) else {}),
        "job": candidate.job,
    }


def _worm_data(candidate: Candidate) -> dict[str, Any]:
    worm = _gears(candidate)[0]
    return {
        "diameter_quotient": _diameter_quotient(candidate),
        "worm_diameter_mm": worm.worm_diameter,
        "lead_angle_deg": 90.0 - math.degrees(worm.beta),
        "self_locking": candidate.is_self_locking,
        "locks_at_rest": candidate.locks_at_rest,
    }
