"""ISO 281's factor a_ISO, by which lubrication and cleanliness change the life of a rolling bearing."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ...basics.codes import Assumed, Code
from ...basics.errors import GearLoadError, match_name
from ...basics.findings import Notes
from ...basics.tables import data_file
from ...basics.terms import Origin, Severity
from ...basics.text import say
from ...records.drive import Bearing, BearingType, Service
from ...records.oil import USUAL_GRADE
from ...records.shaft_results import BEARING_METHOD
from ...records.trace import Trace
from .catalogue import origin_of
from .factors import type_of

LEAST_KAPPA = 0.1
MOST_KAPPA = 4.0
MOST_A_ISO = 50.0
LOW_SPEED = 1000.0  # In rpm. Below it, the rated viscosity has another formula.
LARGE_PITCH_DIAMETER = 100.0  # In mm. From this size, the same dirt does less harm.
_BALL_TYPES = (BearingType.BALL, BearingType.ANGULAR_CONTACT, BearingType.THRUST_BALL)
_E_C_OUT_OF_RANGE = say("As a number, the {what} is the factor e_C, which has to be from 0 to 1. It is {given}.")
_MISSING_INPUTS = say("{bearing:Bearing} gets the basic life, because its modified life also needs: {keys:list}.")
_IN_THE_OIL = say("{bearing:Bearing} runs in the `oil`, of grade {grade:g} at {temperature:g °C}.")
_ESTIMATED_CU = say("{bearing:Bearing} has a fatigue load limit of C0 / {divisor:g}. Give Cu from its catalogue.")


def cleanliness_levels() -> dict[str, list[float]]:
    return data_file(BEARING_METHOD)["cleanliness"]


def is_number(text: str) -> bool:
    try:
        float(text)
    except ValueError:
        return False
    return True


def typed_cleanliness(what: str, text: str) -> str:
    """The name of a level, or a number that is e_C itself. `what` names the input in an error."""
    if not is_number(text):
        return match_name(what, text, cleanliness_levels())
    if not 0.0 <= float(text) <= 1.0:
        raise GearLoadError(_E_C_OUT_OF_RANGE, what=what, given=text)
    return text.strip()


def rated_viscosity(n: float, D_pw: float) -> float:
    """The viscosity ν_1 that just separates the surfaces, in mm²/s, for n in rpm and D_pw in mm. ISO 281."""
    if round(n, 6) < LOW_SPEED:  # The speed of a shaft has rounding noise, and the two formulas do not quite meet.
        return 45000.0 * n**-0.83 * D_pw**-0.5
    return 4500.0 * n**-0.5 * D_pw**-0.5


def life_modification_factor(kappa: float, load_ratio: float, constants: dict[str, Any]) -> float:
    """The factor a_ISO, for a viscosity ratio from 0.1 to 4 and the load ratio e_C·C_u / P. ISO 281."""
    B, c = next((B, c) for below, B, c in constants["ranges"] if kappa < below)
    film_term = max(constants["A"] - B / kappa**c, 0.0)
    base = 1.0 - film_term ** constants["x"] * load_ratio ** constants["y"]
    return min(0.1 * base ** constants["e"], MOST_A_ISO) if base > 0.0 else MOST_A_ISO


def a_ISO_of(bearing: Bearing, P: float, n: float, trace: Trace, notes: Notes, service: Service) -> float | None:
    """Records and returns a_ISO. It is None if the inputs do not allow it, and the basic life then applies."""
    if not (bearing.operating_viscosity or bearing.cleanliness):
        return None
    origin = Origin.USER
    if not bearing.operating_viscosity and service.oil.is_given and service.lubrication() == "oil":
        bearing, origin = _in_the_oil(bearing, service, notes), Origin.COMPUTED
    missing = [
        key for key in ("operating_viscosity", "cleanliness", "bore", "outside_diameter") if not getattr(bearing, key)
    ]
    if not (bearing.Cu or bearing.C0):
        missing.append("Cu")
    if missing:
        notes.find(Code.BEARING_MODIFIED_LIFE, Severity.WARNING, say(_MISSING_INPUTS, bearing=bearing.id, keys=missing))
        return None
    assert bearing.operating_viscosity and bearing.bore and bearing.outside_diameter
    constants = data_file(BEARING_METHOD)["a_ISO"]["ball" if type_of(bearing) in _BALL_TYPES else "roller"]
    D_pw = trace.value("D_pw", (bearing.bore + bearing.outside_diameter) / 2.0)
    nu = trace.value("nu", bearing.operating_viscosity, origin=origin)
    nu_1 = trace.value("nu_1", rated_viscosity(n, D_pw))
    if nu / nu_1 < LEAST_KAPPA:
        message = say(
            "The lubricant of {bearing:bearing} is too thin for ISO 281 at this speed. Its life may be even shorter.",
            bearing=bearing.id,
        )
        notes.find(Code.BEARING_MODIFIED_LIFE, Severity.WARNING, message)
    kappa = trace.value("kappa", min(max(nu / nu_1, LEAST_KAPPA), MOST_KAPPA))
    e_C = _contamination_factor(bearing.cleanliness, D_pw, trace)
    load_ratio = e_C * _fatigue_load_limit(bearing, constants["C0_per_Cu"], trace, notes) / P
    if bearing.takes_radial_load:
        return trace.value("a_ISO", life_modification_factor(kappa, load_ratio, constants))
    a_ISO = life_modification_factor(kappa, load_ratio / constants["thrust_divisor"], constants)
    return trace.value("a_ISO", a_ISO, origin=Origin.UNCONFIRMED)


def _in_the_oil(bearing: Bearing, service: Service, notes: Notes) -> Bearing:
    oil = service.oil
    facts = {"bearing": bearing.id, "grade": oil.grade or USUAL_GRADE, "temperature": oil.rated_temperature}
    notes.assume(Assumed.BEARING.say(_IN_THE_OIL, **facts))
    return replace(bearing, operating_viscosity=oil.running_viscosity(service.oil_base))


def _contamination_factor(cleanliness: str, D_pw: float, trace: Trace) -> float:
    if is_number(cleanliness):
        return trace.value("e_C", float(cleanliness), origin=Origin.USER)
    for_small, for_large = cleanliness_levels()[cleanliness]
    return trace.value("e_C", for_small if D_pw < LARGE_PITCH_DIAMETER else for_large, origin=Origin.TABLE)


def _fatigue_load_limit(bearing: Bearing, C0_per_Cu: float, trace: Trace, notes: Notes) -> float:
    if bearing.Cu:
        return trace.value("C_u", bearing.Cu, None, *origin_of(bearing, "Cu"))
    assert bearing.C0
    notes.assume(Assumed.BEARING.say(_ESTIMATED_CU, bearing=bearing.id, divisor=C0_per_Cu))
    return trace.value("C_u", bearing.C0 / C0_per_Cu, origin=Origin.UNCONFIRMED)
