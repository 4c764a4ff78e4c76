"""Plain words for the ways in which a part fails."""

from __future__ import annotations

from typing import Sequence

from ..basics.terms import FailureMode, MachinePart
from ..basics.text import Text, say, sentences
from ..records.checks import Check

MODE_NAMES = {
    FailureMode.BENDING: say("tooth breakage"),
    FailureMode.SURFACE: say("pitting"),
    FailureMode.WEAR: say("wear"),
    FailureMode.SCUFFING: say("scuffing"),
    FailureMode.DEFLECTION: say("deflection"),
    FailureMode.TEMPERATURE: say("heating"),
    FailureMode.PEAK: say("breakage by one overload"),
    FailureMode.DENT: say("denting"),
    FailureMode.BEARING_LIFE: say("rolling fatigue"),
    FailureMode.BEARING_STATIC: say("denting"),
    FailureMode.BEARING_THRUST: say("thrust"),
    FailureMode.FATIGUE: say("fatigue"),
    FailureMode.YIELD: say("permanent deformation"),
    FailureMode.SLOPE: say("slope"),
    FailureMode.TWIST: say("twist"),
    FailureMode.CRITICAL_SPEED: say("critical speed"),
    FailureMode.PRESSURE: say("surface pressure"),
    FailureMode.SHEAR: say("shear"),
    FailureMode.SLIP: say("slipping"),
    FailureMode.SLIDING_SPEED: say("sliding speed"),
    FailureMode.PV: say("pressure times speed"),
}
_DAMAGE = {
    FailureMode.BENDING: say("The teeth of {part:part} break from fatigue."),
    FailureMode.SURFACE: say("The flanks of {part:part} pit."),
    FailureMode.WEAR: say("The teeth of {part:part} wear out."),
    FailureMode.SCUFFING: say("The flanks of {part:part} get so hot that they can scuff."),
    FailureMode.DEFLECTION: say("The deflection of {part:part} is too great."),
    FailureMode.TEMPERATURE: say("The teeth of {part:part} get too hot."),
    FailureMode.PEAK: say("A tooth of {part:part} can break off under the highest load."),
    FailureMode.DENT: say("The highest load dents the flanks of {part:part}."),
    FailureMode.BEARING_LIFE: say("The raceways of {part:part} wear out."),
    FailureMode.BEARING_STATIC: say("The load dents the raceways of {part:part}."),
    FailureMode.BEARING_THRUST: say("The thrust is more than {part:part} can take."),
    FailureMode.FATIGUE: say("Fatigue can break {part:part}."),
    FailureMode.YIELD: say("The load bends or twists {part:part} for good."),
    FailureMode.SLOPE: say("The load tilts {part:part} too far."),
    FailureMode.TWIST: say("The load twists {part:part} too far."),
    FailureMode.CRITICAL_SPEED: say("The speed of {part:part} is too near its critical speed."),
    FailureMode.PRESSURE: say("The pressure on {part:part} is too high."),
    FailureMode.SHEAR: say("The load can shear the pin in {part:part}."),
    FailureMode.SLIP: say("The torque makes {part:part} slip."),
    FailureMode.SLIDING_SPEED: say("The sliding speed in {part:part} is too high."),
    FailureMode.PV: say("Friction makes {part:part} too hot."),
}
_END_OF_LIFE = {
    FailureMode.BENDING: say("The teeth of {parts:parts} are rated for {life:life}, and may then break from fatigue."),
    FailureMode.SURFACE: say("The flanks of {parts:parts} are rated for {life:life}, and may then begin to pit."),
    FailureMode.WEAR: say("The teeth of {parts:parts} are rated for {life:life}, and may then be worn out."),
    FailureMode.BEARING_LIFE: say("The raceways of {parts:parts} are rated for {life:life}, and may then wear out."),
}


def end_of_life(check: Check, parts: Sequence[MachinePart]) -> Text:
    return say(_END_OF_LIFE[check.mode], parts=parts, life=check.life)


def damage_of(check: Check) -> Text:
    """What happens to a part that fails whatever the time. Within the required margin, nothing need happen yet."""
    if check.mode == FailureMode.TEMPERATURE and check.is_plastic:
        damage = say("The teeth of {part:part} get too warm for their plastic.", part=check.part)
    elif check.safety_factor < 1.0:
        damage = say(_DAMAGE[check.mode], part=check.part)
    else:
        damage = say(
            "The safety factor of {part:part} against {limit} is only {safety:safety}, and {required:g} is required.",
            part=check.part,
            limit=MODE_NAMES[check.mode],
            safety=check.safety_factor,
            required=check.required,
        )
    place = say("The weakest place is at {place}.", place=check.where) if check.where else ""
    return sentences([damage, place, case_of(check)])


def case_of(check: Check) -> str:
    return say("This is in the case '{case}'.", case=check.case) if check.case else ""


def limit_of(check: Check) -> Text:
    """A label such as "fatigue at the shoulder at 12 mm"."""
    limit = MODE_NAMES[check.mode]
    return say("{limit} at {place}", limit=limit, place=check.where) if check.where else limit
