"""The picture of a shaft, in the units of the report."""

from __future__ import annotations

from typing import Iterator, Sequence

from ...core.basics.numbers import Units, format_any_safety
from ...core.basics.text import Text, name_of, say, term
from ...core.records.checks import most_loaded
from ...core.records.results import AnyResults
from ...core.records.shaft_design import NotchKind, Step
from ...core.records.shaft_results import Section, ShaftResult
from ..layout.blocks import Mark, Plot, Seat, ShaftPicture, Tone, with_unit


def picture_of(shaft: ShaftResult, analysis: AnyResults, units: Units) -> ShaftPicture:
    design = shaft.design
    assert design

    def lengths(*values: float | None) -> list[float]:
        return [units.convert(value or 0.0, "mm") for value in values]

    gears = [result.gear for result in analysis.gears if result.gear.id in shaft.gears]
    bearings = [bearing for bearing in analysis.bearings if bearing.shaft == shaft.id]
    keyways = [
        (notch.at, notch.length / 2) for notch in design.notches if notch.kind == NotchKind.KEYWAY and notch.length
    ]
    x_title = say("{unit} along the shaft", unit=units.name("mm"))
    return ShaftPicture(
        title=shaft_title(shaft),
        x_title=x_title,
        steps=[_converted(step, units) for step in design.steps],
        keyways=[(units.convert(at - half, "mm"), units.convert(at + half, "mm")) for at, half in keyways],
        gears=[
            Seat(name_of(gear.id), *lengths(design.place_of(gear.centre), gear.face_width, gear.diameter))
            for gear in gears
        ],
        bearings=[
            Seat(bearing.id, *lengths(design.place_of(bearing.place), bearing.width, bearing.outside_diameter))
            for bearing in bearings
        ],
        curves=list(_curves(shaft, x_title, units)),
        mark=_mark(shaft, units),
    )


def gears_on(shaft: ShaftResult) -> Text:
    """A shaft without gears, such as a planet carrier, is known by its id."""
    return say("{gears:names}", gears=shaft.gears or (shaft.id,))


def shaft_title(shaft: ShaftResult) -> Text:
    if shaft.is_alone:
        return say("{shaft:Shaft}", shaft=shaft.id)
    return say("Shaft of {gears}", gears=gears_on(shaft))


def notch_name(section: Section) -> Text:
    return term(section.notch) if section.notch else say("plain section")


def _converted(step: Step, units: Units) -> Step:
    start, end, diameter, bore = (
        units.convert(size, "mm") for size in (step.start, step.end, step.diameter, step.bore)
    )
    return Step(start, end, diameter, bore)


def _curves(shaft: ShaftResult, x_title: str, units: Units) -> Iterator[Plot]:
    curves: list[tuple[str, str, Sequence[tuple[float, float]]]] = [
        (say("Bending moment"), "N·m", [(loads.at, loads.bending_moment) for loads in shaft.diagram]),
        (say("Torque"), "N·m", [(loads.at, loads.torque) for loads in shaft.diagram]),
        (say("Deflection"), "mm", shaft.deflection_line),
    ]
    for title, unit, points in curves:
        if points:
            converted = [(units.convert(place, "mm"), units.convert(value, unit)) for place, value in points]
            yield Plot(with_unit(title, unit, units), x_title, converted)


def _mark(shaft: ShaftResult, units: Units) -> Mark | None:
    section = shaft.weakest_section
    if section is None:
        return None
    check = most_loaded(section.checks)
    safety = format_any_safety(check.safety_factor)
    text = say(
        "Weakest: {notch}, {mode:term} safety {safety}", notch=notch_name(section), mode=check.mode, safety=safety
    )
    return Mark(units.convert(section.at, "mm"), text, Tone.WARNING if check.holds else Tone.BAD)
