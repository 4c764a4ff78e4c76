"""Rates a rolling bearing for its life (ISO 281) and its static safety (ISO 76)."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, Sequence

from ...basics.codes import Assumed, Code, Unchecked
from ...basics.findings import Notes
from ...basics.tables import data_file
from ...basics.terms import Origin, Severity
from ...basics.text import say
from ...loads.part_load import PartLoad
from ...records.drive import Arrangement, Bearing, BearingType, Service
from ...records.shaft_results import BEARING_METHOD, BearingLoad, BearingResult
from ...records.trace import Trace
from . import bushes, catalogue, formulas
from .cycle_values import values_over_cycle
from .factors import ASSUMED_TAPERED_Y, BearingFactors, factors_of, type_of
from .modified_life import a_ISO_of
from .thrust import allowable_ball_thrust

ARRANGEMENTS = tuple(arrangement.value for arrangement in Arrangement)
NEGLIGIBLE_LOAD = 1e-4  # In N. Forces that cancel leave a rounding error that is smaller than this.
_NO_STATIC_RATING = say("The static safety of {bearing:bearing} is not known. Give its `C0` or its designation.")
_UPPER_BOUND = say(
    "No load ratings are published for type {designation}, so those of {maker}'s {other} are used. "
    "The real unit may carry much less. Give `C` and `C0` if you know them."
)
_MAKERS_RATINGS = say(
    "The load ratings of type {designation} are those that {maker} lists. Other makers' ratings differ."
)
_USUAL_Y = say("{bearing:Bearing} has Y = {Y:g}. Give e and Y from its catalogue.")


def bearing_types() -> dict[str, Any]:
    """The entry of the data file for each type of bearing."""
    return data_file(BEARING_METHOD)["types"]


def rate_bearing(
    result: BearingResult, bearing: Bearing, load: PartLoad[BearingLoad], speed: float, service: Service, notes: Notes
) -> BearingResult:
    """Adds the required load rating to a bearing's result. It adds the life and static safety if C and C0 are known."""
    bearing = catalogue.completed(bearing)
    result = replace(
        result,
        designation=bearing.designation,
        origin=bearing.origin,
        width=bearing.width,
        outside_diameter=bearing.outside_diameter,
        middle=bearing.middle,
        wanted_life=service.wanted_life,
    )
    if bearing.type == BearingType.BUSH:
        return bushes.rate_bush(result, bearing, load, speed, notes)
    return _rate_rolling_bearing(result, bearing, load, speed, service, notes)


def _rate_rolling_bearing(
    result: BearingResult, bearing: Bearing, load: PartLoad[BearingLoad], speed: float, service: Service, notes: Notes
) -> BearingResult:
    trace = Trace(BEARING_METHOD, [bearing.id])
    running = max(load.running, key=lambda each: _equivalent_load(bearing, each))
    trace.value("K_A", load.shocks.value, origin=load.shocks.origin)
    F_r = trace.value("F_r", running.radial)
    F_a = trace.value("F_a", abs(running.axial))
    n = trace.value("n", speed)
    _note_assumptions(bearing, service, speed, notes)

    factors = factors_of(bearing, F_a)
    X, Y = _load_factors(factors, F_r, F_a, trace)
    P = trace.value("P", formulas.equivalent_load(F_r, F_a, X, Y))
    P_0 = trace.value("P_0", max(_static_equivalent_load(factors, each) for each in load.all))
    p = trace.value("p", factors.p)
    a_1 = trace.value("a_1", formulas.reliability_factor(service.reliability or formulas.BASIC_RELIABILITY))

    a_ISO = a_ISO_of(bearing, P, n, trace, notes, service) if P > NEGLIGIBLE_LOAD and n else None
    life_factor = a_1 * (a_ISO or 1.0)

    life = None
    if bearing.C and P > NEGLIGIBLE_LOAD and n:
        C = trace.value("C", bearing.C, None, *catalogue.origin_of(bearing, "C"))
        life = trace.value("L_h", formulas.life_in_hours(formulas.basic_rating_life(C, P, p), a_1, n))
        if a_ISO is not None:
            life = trace.value("L_mh", a_ISO * life)
    static_safety = None
    if bearing.C0 and P_0 > NEGLIGIBLE_LOAD:
        C_0 = trace.value("C_0", bearing.C0, None, *catalogue.origin_of(bearing, "C0"))
        static_safety = trace.value("s_0", formulas.static_safety(C_0, P_0))
    elif bearing.C and P_0 > NEGLIGIBLE_LOAD and (load.at_peak is not None or not n):
        message = say(_NO_STATIC_RATING, bearing=bearing.id)
        gap = Unchecked.BEARING.say("the static safety of {bearing:bearing}", bearing=bearing.id)
        notes.find(Code.BEARING_STATIC, Severity.WARNING, message, not_checked=gap)
    thrust_safety = None
    highest_thrust = max(abs(each.axial) for each in load.all)
    if type_of(bearing) == BearingType.BALL and bearing.C0 and highest_thrust > NEGLIGIBLE_LOAD:
        F_a_max = trace.value("F_a_max", highest_thrust)
        thrust_safety = trace.value("F_a_lim", allowable_ball_thrust(bearing, F_a_max, notes)) / F_a_max
    return replace(
        result,
        thrust_safety=thrust_safety,
        life=life,
        static_safety=static_safety,
        required_C=formulas.required_load_rating(P, p, life_factor, n, service.wanted_life),
        life_exponent=p,
        is_rated=bool(bearing.C),
        values=tuple(trace.values),
    )


def _equivalent_load(bearing: Bearing, load: BearingLoad) -> float:
    F_r, F_a = load.radial, abs(load.axial)
    X, Y = _load_factors(factors_of(bearing, F_a), F_r, F_a, Trace(BEARING_METHOD, [bearing.id]))
    return formulas.equivalent_load(F_r, F_a, X, Y)


def _static_equivalent_load(factors: BearingFactors, load: BearingLoad) -> float:
    return formulas.static_equivalent_load(load.radial, abs(load.axial), factors.X_0, factors.Y_0)


def _load_factors(factors: BearingFactors, F_r: float, F_a: float, trace: Trace) -> tuple[float, float]:
    """Records e, X and Y, and returns X and Y. Up to F_a / F_r = e, the axial load does not count. ISO 281."""
    if F_a > factors.e * F_r:
        X, Y = factors.X, factors.Y
        origin = factors.origin
    else:
        X, Y = 1.0, 0.0
        origin = Origin.TABLE
    trace.value("e", factors.e, origin=origin)
    return trace.value("X", X, origin=origin), trace.value("Y", Y, origin=origin)


def _note_assumptions(bearing: Bearing, service: Service, speed: float, notes: Notes) -> None:
    if service.is_life_assumed and speed:
        notes.assume(service.life_assumption)
    origin, _ = catalogue.origin_of(bearing, "C")
    if origin == Origin.UNCONFIRMED:
        row = catalogue.find(bearing.designation)
        message = say(_UPPER_BOUND, designation=row.designation, maker=row.maker, other=row.rated_as)
        notes.find(Code.UNCONFIRMED, Severity.WARNING, message)
    if origin == Origin.TABLE:
        row = catalogue.find(bearing.designation)
        notes.assume(Assumed.BEARING.say(_MAKERS_RATINGS, designation=row.designation, maker=row.maker))
    if not bearing.type:
        notes.assume(Assumed.BEARING.say("A bearing whose type is not given is a deep-groove ball bearing."))
    if bearing.type == BearingType.TAPERED and not (bearing.e or bearing.Y):
        notes.assume(Assumed.BEARING.say(_USUAL_Y, bearing=bearing.id, Y=ASSUMED_TAPERED_Y))
    if bearing.type == BearingType.ANGULAR_CONTACT and not bearing.Y:
        notes.assume(Assumed.BEARING.say("{bearing:Bearing} has a contact angle of 40°.", bearing=bearing.id))


def combined_bearings(
    cases: Sequence[Sequence[BearingResult]], shares: Sequence[float], direction_count: int, names: Sequence[str] = ()
) -> tuple[BearingResult, ...]:
    """Each bearing's result for a whole duty cycle. A reversing drive has each case twice in a row.

    With the `names` of the cases, the values of each bearing show how its lives are combined.
    """
    return tuple(
        _over_duty_cycle(results, shares[::direction_count], direction_count, names) for results in zip(*cases)
    )


def _over_duty_cycle(
    all_results: Sequence[BearingResult], shares: Sequence[float], direction_count: int, names: Sequence[str]
) -> BearingResult:
    """One bearing's result for a whole duty cycle. A case has a result for each direction, and the worse one counts."""
    if all_results[0].required_C is None:  # A bush has no life to combine, so its worst case counts.
        worst = max(all_results, key=lambda result: max((check.utilisation for check in result.checks), default=0.0))
        checks = bushes.worst_checks([check for result in all_results for check in result.bush_checks])
        return replace(worst, bush_checks=checks)
    directions = (range(start, start + direction_count) for start in range(0, len(all_results), direction_count))
    worse = [max(indices, key=lambda index: _equivalent_load_of(all_results[index])) for indices in directions]
    results = [all_results[index] for index in worse]
    heaviest = max(results, key=_equivalent_load_of)
    lives = [(share, result.life) for share, result in zip(shares, results) if result.life]
    load_ratings = [(share, result.required_C or 0.0) for share, result in zip(shares, results)]
    values = values_over_cycle(heaviest, results, shares, [names[i] for i in worse]) if names else heaviest.values
    static_safeties = [result.static_safety for result in all_results if result.static_safety]
    return replace(
        heaviest,
        values=values,
        life=formulas.combined_life(lives),
        static_safety=min(static_safeties, default=None),
        thrust_safety=min((result.thrust_safety for result in all_results if result.thrust_safety), default=None),
        required_C=formulas.combined_load_rating(load_ratings, heaviest.life_exponent),
    )


def _equivalent_load_of(result: BearingResult) -> float:
    return next(value.value for value in result.values if value.symbol == "P")
