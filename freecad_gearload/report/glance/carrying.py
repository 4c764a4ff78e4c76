"""What the drive carries, and its ratio and efficiency."""

from __future__ import annotations

from typing import Iterator

from ...core.analysis.answer_words import CLEARLY_MORE, life_rated_for, scuffing_among
from ...core.basics.notation import Figures
from ...core.basics.numbers import BRIEF_DIGITS, Units, format_number
from ...core.basics.terms import FailureMode, PartKind, Question, Status
from ...core.basics.text import Text, say, sentences
from ...core.loads.from_motor import is_from_motor
from ...core.records.advice import Advice
from ...core.records.drive import AMOUNT_UNITS, Load
from ...core.records.results import Analysis, CaseResult, Transmission
from ..layout.blocks import Blocks, Paragraph
from .running_back import about_running_back

_OF_ONE_OVERLOAD = (FailureMode.PEAK, FailureMode.DENT, FailureMode.YIELD)
_OVERLOAD_OF_DRIVE = say("One overload of {torque} at the driver, or {output} at the output, may break {part:part}.")
_OVERLOAD_OF_SHAFT = say("One overload of {torque} may make {part:part} yield or break.")
_OVERLOAD_OF_JOINT = say("One overload of {torque} may make {part:part} give way.")
_OVERLOAD_OF_JOINT_IN_DRIVE = say(
    "One overload of {torque} at the driver, or {output} at the output, may make {part:part} give way."
)
_ONLY_FORCES = say("The load is the given forces at {speed:rpm}, without a torque.")
_PEAK_ALONE = say("The peak must fall to {peak}.")
_MOTOR_PEAK_ALONE = say("The peak must fall to {peak}: limit the current, or take a weaker motor.")
_PEAK_WITH_THE_LOAD = say("The peak must then fall to {peak}: limit the current, or take a weaker motor.")
_PEAK_AGAINST_BREAKING = say(
    "Against breaking, the peak must also fall to {peak}: limit the current, or take a weaker motor."
)


def carrying(analysis: CaseResult, units: Units, advice: Advice | None) -> Blocks:
    about_load = () if analysis.is_capacity else _about_load(analysis, units, advice)
    about_gears = _about_transmission(analysis.transmission, units) if analysis.gears else ()
    if text := sentences([*about_load, *about_gears]):
        yield Paragraph(text)


def breaking(analysis: CaseResult, units: Units) -> Blocks:
    if not isinstance(analysis, Analysis) or analysis.breaking is None:
        return
    torque, part = analysis.breaking
    whole, load = analysis.transmission, analysis.drive.load
    typed = load.unit if load.torque or load.output_torque else None
    at_output = torque * whole.output_load / whole.input_torque
    if whole.travel_per_turn:
        output = units.brief(at_output, "N", round_down=True)
    else:
        output = units.brief(at_output, "N·m", typed, round_down=True)
    values = {"torque": units.brief(torque, "N·m", typed, round_down=True), "output": output, "part": part}
    if part.kind == PartKind.JOINT:  # It may slip, and then nothing breaks.
        template = _OVERLOAD_OF_JOINT_IN_DRIVE if analysis.gears else _OVERLOAD_OF_JOINT
    else:
        template = _OVERLOAD_OF_DRIVE if analysis.gears else _OVERLOAD_OF_SHAFT
    yield Paragraph(say(template, **values))


def _about_load(analysis: CaseResult, units: Units, advice: Advice | None) -> Iterator[str]:
    loads = analysis.drive.loads
    if len(loads) > 1:
        yield say("The load is a duty cycle of {count} cases.", count=len(loads))
    elif not loads[0].amounts:
        yield say(_ONLY_FORCES, speed=analysis.transmission.input_speed)
    else:
        yield _single_load(loads[0], analysis.transmission.input_speed, units)
    if analysis.verdict.on_load.holds:
        yield life_rated_for(analysis)
    elif advice and loads[0].amounts and analysis.verdict.on_load.status == Status.FAILS:
        yield from _what_it_carries(analysis, units, advice)


def _what_it_carries(analysis: CaseResult, units: Units, advice: Advice) -> Iterator[str]:
    if not advice.load_factor:
        yield say("No lower load was found that it carries.")
        return
    load, factor, strength = advice.load, advice.load_factor, analysis.verdict.strength
    failing = [check for check in analysis.checks if not check.holds]
    overloaded = [check for check in failing if check.mode in _OF_ONE_OVERLOAD]
    peak = load.peak_torque or 0.0
    values = {"carried": _amount(load, factor, units), "asked": _amount(load, 1.0, units)}
    about_peak = _PEAK_WITH_THE_LOAD
    if len(analysis.drive.loads) > 1:
        yield say("In the heaviest case, it carries {carried} of the {asked} asked.", **values)
    elif overloaded == failing and analysis.transmission.input_torque < peak * factor:
        yield say("It carries this load, but not the peak.")
        yield say(
            _MOTOR_PEAK_ALONE if is_from_motor(load, "peak_torque") else _PEAK_ALONE, peak=_torque(peak * factor, units)
        )
        return
    elif scuffing_among(failing):
        yield say("It carries only {carried}.", **values)
    elif analysis.verdict.on_load.wears_early:
        yield say("Without early wear, it carries only {carried}.", **values)
    elif strength and strength.load_factor > CLEARLY_MORE * factor:
        unbroken = _amount(load, strength.load_factor, units)
        yield say(
            "It carries {unbroken} without breaking, and {carried} without early wear.", unbroken=unbroken, **values
        )
        if any(check.answers == Question.STRENGTH for check in overloaded):
            about_peak, factor = _PEAK_AGAINST_BREAKING, strength.load_factor
    else:
        yield say("It carries only {carried}.", **values)
    if overloaded and peak and is_from_motor(load, "peak_torque"):
        yield say(about_peak, peak=_torque(peak * factor, units))
    elif overloaded and peak:
        yield say("The peak torque must fall in proportion.")


def _torque(carried: float, units: Units) -> str:
    return units.brief(carried, "N·m", round_down=True)


def _single_load(load: Load, speed: float, units: Units) -> Text:
    values = {"amount": _amount(load, 1.0, units), "speed": speed}
    if not any(key.startswith("output") for key in load.amounts):
        return say("The load is {amount} at {speed:rpm}." if speed else "The load is {amount} at standstill.", **values)
    if speed:
        return say("The load is {amount} at the output, with the driver at {speed:rpm}.", **values)
    return say("The load is {amount} at the output, at standstill.", **values)


def _amount(load: Load, factor: float, units: Units) -> str:
    """The load times the factor, in the unit in which it was typed. A load that is carried is rounded down."""
    key, amount = next(iter(load.amounts.items()))
    return units.brief(amount * factor, AMOUNT_UNITS[key], load.unit, round_down=factor != 1.0)


def _about_transmission(whole: Transmission, units: Units) -> Iterator[Text]:
    if whole.ratio:
        ends = (whole.ratio, 1.0) if whole.ratio >= 1.0 else (1.0, 1.0 / whole.ratio)
        yield say("Ratio {ratio}.", ratio=Figures(" : ".join(format_number(end, BRIEF_DIGITS) for end in ends)))
    if whole.travel_per_turn:
        yield say("Travel per turn: {travel}.", travel=units.brief(whole.travel_per_turn, "mm"))
    if whole.efficiency < 1.0:
        yield say("Efficiency {percent:.3g} %.", percent=100.0 * whole.efficiency)
    else:
        yield say("No losses are counted.")
    yield from about_running_back(whole)
