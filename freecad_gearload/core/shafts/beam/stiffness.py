"""The checks of a shaft's deflection, slope, twist and critical speed."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Collection, Mapping, Sequence

from ...basics.codes import Assumed, Code
from ...basics.findings import Notes
from ...basics.terms import FailureMode, MachinePart, Origin, PartKind, Severity
from ...basics.text import say, sentences
from ...basics.units import MM_PER_METRE
from ...basics.vectors import Vec
from ...gears.gear import Gear
from ...records.checks import Check, Value
from ...records.drive import Factors, Override, Service, Shaft
from ...records.shaft_design import ShaftDesign
from ...records.shaft_results import BEAM_METHOD, BearingResult, SectionLoads, ShaftResult, Station
from . import limits
from .bending import BentShaft, Support, supports_of
from .critical_speed import critical_speed, gear_mass
from .properties import cross_section, elastic_modulus, shear_modulus

THEORY = say("Euler-Bernoulli beam on rigid supports")
LINE_INTERVALS = 24  # The deflection line has this many equal intervals, and a point at each station.
NEGLIGIBLE_SHARE = 1e-6  # A smaller share of a limit or of the largest torque is a rounding error.
_MEASURES = {  # The symbol, the unit, and the templates for the names of the value and of its limit.
    FailureMode.DEFLECTION: ("y", "mm", say("Deflection at {part:part}"), say("Allowable deflection at {part:part}")),
    FailureMode.SLOPE: ("theta", "rad", say("Slope at {part:part}"), say("Allowable slope at {part:part}")),
    FailureMode.TWIST: ("phi", "°", say("Twist"), say("Allowable twist")),
}
_PLASTIC_SHAFT = say("{shaft:Shaft} is plastic, so the usual limits of slope and twist are not applied to it.")
_BEYOND_GUIDE_VALUE = {
    FailureMode.DEFLECTION: say(
        "{shaft:Shaft} bends by {actual:.3g mm} at {part:part}. The guide value is {limit:.3g mm}."
    ),
    FailureMode.SLOPE: say(
        "{shaft:Shaft} has a slope of {actual:.3g rad} at {part:part}. The guide value is {limit:.3g rad}."
    ),
    FailureMode.TWIST: say("{shaft:Shaft} twists by {actual:.3g °}. The guide value is {limit:.3g °}."),
}
_ONLY_A_GUIDE = say("No source confirms it, so it fails nothing. Your own limit is the factor `{key}`.")
_TILTED_GEAR = say("The shaft tilts {gear:part} by more than {slope:g rad}. Crowned teeth would help.")


def rate_stiffness(
    result: ShaftResult,
    shaft: Shaft,
    gears: Sequence[Gear],
    loads: Sequence[tuple[Vec, Vec]],
    bearings: Sequence[BearingResult],
    service: Service,
    notes: Notes,
    plastic_mates: Collection[str] = (),
    factors: Factors | None = None,
) -> ShaftResult:
    """Adds the stiffness to a result that has its diagram. `loads` leave out the reactions.

    `plastic_mates` are the ids of the gears that mesh only with plastic gears. `factors` may give other limits.
    """
    design = shaft.design
    is_supported = bool(bearings) and sum(bearing.takes_radial_load for bearing in shaft.bearings) > 1
    if design is None or not (is_supported or shaft.is_alone):
        return result
    rating = _Rating(shaft, design, service, notes, (factors or {}).get(BEAM_METHOD, {}))
    twist, length_in_diameters = twist_of(design, result.diagram)
    if not is_supported:
        checks = rating.twist_checks(twist, length_in_diameters)
        return replace(result, twist=twist, overall_checks=checks, values=(*result.values, *rating.values))
    gears = [gear for gear in gears if gear.id in shaft.gears]
    supports = supports_of(design, shaft.bearings)
    places = _line_places(design, gears, supports)
    bent = BentShaft(design, supports, loads, places)
    stations = [rating.gear_station(gear, bent, gear.is_plastic or gear.id in plastic_mates) for gear in gears]
    for support in supports:
        stations += rating.bearing_stations(support, bent)
    twist_checks = rating.twist_checks(twist, length_in_diameters)
    masses = tuple(gear_mass(design, gear) for gear in gears)
    first_critical = critical_speed(design, tuple(support.at for support in supports), masses)
    for gear, mass in zip(gears, masses):
        name = say("Mass of {gear:part}", gear=gear.id)
        rating.record("m", mass.mass, "kg", name, say("Its face, from the shaft to the reference circle"))
    speed_checks = rating.speed_checks(first_critical, abs(result.speed))
    return replace(
        result,
        stations=tuple(sorted(stations, key=lambda station: station.at)),
        deflection_line=tuple((place, bent.deflection(place).length) for place in places),
        twist=twist,
        critical_speed=first_critical,
        overall_checks=(*twist_checks, *speed_checks),
        values=(*result.values, *rating.values),
    )


def twist_of(design: ShaftDesign, diagram: Sequence[SectionLoads]) -> tuple[float, float]:
    """The twist φ = Σ T · l / (G · J) in degrees, and the length that carries torque, counted in diameters."""
    least_torque = NEGLIGIBLE_SHARE * max((section.torque for section in diagram), default=0.0)
    twist_times_G = diameters = 0.0
    for before, after in zip(diagram, diagram[1:]):
        if after.at > before.at and before.torque > least_torque:
            step = design.step_at((before.at + after.at) / 2.0)
            length = after.at - before.at
            twist_times_G += before.torque * MM_PER_METRE * length / cross_section(step).torsion_constant
            diameters += length / step.diameter
    return math.degrees(twist_times_G / shear_modulus(design.material)), diameters


def _line_places(design: ShaftDesign, gears: Sequence[Gear], supports: Sequence[Support]) -> list[float]:
    start, end = design.steps[0].start, design.steps[-1].end
    even = (start + (end - start) * index / LINE_INTERVALS for index in range(LINE_INTERVALS + 1))
    return sorted({*even, *(design.place_of(gear.centre) for gear in gears), *(support.at for support in supports)})


class _Rating:
    """Makes the checks of one shaft, and collects their trace."""

    def __init__(
        self, shaft: Shaft, design: ShaftDesign, service: Service, notes: Notes, overrides: Mapping[str, Override]
    ) -> None:
        self._id = shaft.id
        self._gears = shaft.gears
        self._overrides = overrides
        self._design = design
        self._service = service
        self._notes = notes
        self._is_plastic = bool(design.material and design.material.is_plastic)
        self.values: list[Value] = []
        E = design.material.properties.get("E") if design.material else None
        source = E.source if E else say("The usual value for this kind of material")
        origin = E.origin if E else Origin.DEFAULT
        self.record("E", elastic_modulus(design.material), "MPa", say("Modulus of elasticity"), source, origin)
        self.record("G", shear_modulus(design.material), "MPa", say("Shear modulus"), "G = E / (2 · (1 + ν))")
        if self._is_plastic:
            notes.assume(Assumed.SHAFT.say(_PLASTIC_SHAFT, shaft=shaft.id))

    def _given(self, symbol: str, gear_ids: Sequence[str]) -> limits.Limit | None:
        return limits.given(self._overrides.get(symbol), gear_ids)

    def record(
        self, symbol: str, value: float, unit: str, name: str, reference: str = THEORY, origin: Origin = Origin.COMPUTED
    ) -> None:
        self.values.append(Value(symbol, self._id, value, unit, name, reference, origin))

    def gear_station(self, gear: Gear, bent: BentShaft, has_plastic_mesh: bool) -> Station:
        at = self._design.place_of(gear.centre)
        deflection, slope = bent.deflection(at).length, bent.slope(at).length
        is_soft = has_plastic_mesh or self._is_plastic
        part = MachinePart(PartKind.GEAR, gear.id)
        slope_limit = limits.gear_slope(gear, is_soft)
        deflection_limit = self._given("y_lim", [gear.id]) or limits.gear_deflection(gear, is_soft)
        checks = (
            *self._limited(FailureMode.DEFLECTION, deflection, deflection_limit, part, at),
            *self._limited(FailureMode.SLOPE, slope, self._given("theta_lim", [gear.id]) or slope_limit, part, at),
        )
        if slope_limit and slope > limits.UNCROWNED_SLOPE:
            message = say(_TILTED_GEAR, gear=gear.id, slope=limits.UNCROWNED_SLOPE)
            self._notes.find(Code.SHAFT_SLOPE, Severity.INFO, message, [gear.id])
        return Station(gear.id, PartKind.GEAR, at, deflection, slope, checks)

    def bearing_stations(self, support: Support, bent: BentShaft) -> list[Station]:
        slope = bent.slope(support.at).length
        given = self._given("theta_lim_B", self._gears) or self._given("theta_lim", ())
        stations = []
        for bearing in support.bearings:
            at = self._design.place_of(bearing.point)
            limit = given or (None if self._is_plastic else limits.bearing_slope(bearing))
            checks = self._limited(FailureMode.SLOPE, slope, limit, MachinePart(PartKind.BEARING, bearing.id), at)
            stations.append(Station(bearing.id, PartKind.BEARING, at, 0.0, slope, checks))
        return stations

    def twist_checks(self, twist: float, length_in_diameters: float) -> tuple[Check, ...]:
        usual = None if self._is_plastic else limits.twist(length_in_diameters)
        return self._limited(FailureMode.TWIST, twist, self._given("phi_lim", self._gears) or usual)

    def speed_checks(self, first_critical: float, speed: float) -> tuple[Check, ...]:
        self.record("n_crit", first_critical, "rpm", say("First critical speed"))
        if speed <= NEGLIGIBLE_SHARE * first_critical:
            return ()
        return (self._check(FailureMode.CRITICAL_SPEED, first_critical / speed, limits.SPEED_MARGIN),)

    def _limited(
        self,
        mode: FailureMode,
        actual: float,
        limit: limits.Limit | None,
        part: MachinePart | None = None,
        at: float | None = None,
    ) -> tuple[Check, ...]:
        symbol, unit, name, name_of_limit = _MEASURES[mode]
        self.record(symbol, actual, unit, say(name, part=part))
        if limit is None or actual <= NEGLIGIBLE_SHARE * limit.value:
            return ()
        self.record(f"{symbol}_lim", limit.value, unit, say(name_of_limit, part=part), limit.reference, limit.origin)
        if not limit.is_binding:
            if actual > limit.value:
                excess = say(_BEYOND_GUIDE_VALUE[mode], shaft=self._id, actual=actual, limit=limit.value, part=part)
                advice = say(_ONLY_A_GUIDE, key=f"{BEAM_METHOD}.{symbol}_lim")
                self._notes.find(Code.SHAFT_STIFFNESS, Severity.WARNING, sentences([excess, advice]))
            return ()
        return (self._check(mode, limit.value / actual, 1.0, say("{part:part}", part=part) if part else "", at),)

    def _check(
        self, mode: FailureMode, safety: float, required: float, where: str = "", at: float | None = None
    ) -> Check:
        part, life = MachinePart(PartKind.SHAFT, self._id), self._service.wanted_life
        return Check(part, mode, safety, required, required / safety, BEAM_METHOD, wanted_life=life, where=where, at=at)
