"""The torques at which each kind of joint reaches its limits."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Callable, NamedTuple

from ...basics.codes import Assumed, Code, Unchecked
from ...basics.errors import NotApplicable
from ...basics.findings import Notes
from ...basics.tables import data_file
from ...basics.terms import FailureMode, MachinePart, Origin, Severity
from ...basics.text import Text, say
from ...basics.units import MM_PER_METRE
from ...gears.materials import Material, Property
from ...records.joint import Joint, JointKind
from ...records.shaft_design import USUAL_ACROSS_FLAT
from ...records.shaft_results import JOINT_METHOD
from ...records.trace import Trace
from ..joint_seats import CORNERS_PER_FLATS
from ..strength.keys import ALLOWABLE_SHARE, PLASTIC_PRESSURE, Hub
from ..strength.places import USUAL_HOLE, USUAL_KEYWAY_LENGTH
from ..strength.resistance import USUAL_ROUGHNESS
from ..strength.steels import is_grey_iron, strengths_of
from . import formulas
from .set_screws import nearest_metric_screw, set_screw

# An estimate fails a drive only when the torque exceeds it by this factor.
EXACT, METAL_MARGIN, PLASTIC_MARGIN = 1.0, 2.0, 4.0
SHEAR_YIELD = 1.0 / math.sqrt(3.0)  # As a share of the yield strength.
_POLYGONS = {JointKind.HEXAGON: (6, 0.188), JointKind.SQUARE: (4, 0.208)}  # The flats, and the torsion modulus over s³.
_SCREW_SAFETY_AT_REST, _SCREW_SAFETY_RUNNING = 2.0, 4.0  # Unbrako asks for 1.5 to 2, and for 4 to 8.
_SECOND_SCREW = 1.3  # It is recalled and unconfirmed.
_USUAL_SCREW = 0.5  # As a share of the shaft's diameter. It is recalled and unconfirmed.
_PIN_PRESSURE, _PIN_SHEAR = 0.25, 0.14  # As shares of the tensile strength.
_PULSATING, _REVERSING, _GROOVED = 0.7, 0.5, 0.7
_USUAL_PIN = (490.0, 295.0)  # The tensile and the yield strength of a pin of soft steel, in MPa.
_USUAL_HUB = 2.0  # In diameters of the shaft.
_SPLINE_SHARING = 1.0 / 0.75
_INVOLUTE_HEIGHT = 0.9  # In modules.
_SMOOTHED_SHARE = 0.4  # Of the roughness.
_FIT_SAFETY = 1.5  # Against slipping. It is recalled and unconfirmed, so it only warns.
_MOST_INTERFERENCE = 0.1  # As a share of the diameter.
_USUAL_POISSON = 0.35
_STEEL = (210_000.0, 0.3)  # The modulus in MPa, and the Poisson ratio.
_ACROSS_ASSUMED = say("{joint:Part} is taken to measure {size:.3g mm} across its flats.")
_PLASTIC_SOURCE = say("an estimate: Tufnol's figure for a keyway in laminate")
_PIN_SOURCE = say("KISSsoft's help: 0.25 times the tensile strength")
_LENGTH_ASSUMED = say("{joint:Part} is taken to be {size:.3g mm} long.")
_HUB_ASSUMED = say("The hub around {joint:part} is taken to measure {size:.3g mm} outside.")
_PLASTIC_ASSUMED = say("Plastic in a hub joint may bear {p:.3g MPa}. This is an estimate for room temperature.")
_SCREW_ASSUMED = say("{joint:Part} is taken to have a set screw of the size {size}.")
_PIN_ASSUMED = say("The pin of {joint:part} is taken to be {size:.3g mm} thick.")
_PIN_STEEL_ASSUMED = say(
    "The pin of {joint:part} has no `material`, so it is taken to be solid, and of soft steel with a tensile "
    "strength of {R_m:g MPa}."
)
_SMOOTHING_ASSUMED = say("Pressing is taken to smooth away {size:.2g mm} of the interference of {joint:part}.")
_FRICTION_ASSUMED = say("{joint:Part} is taken to be pressed with oil, with a coefficient of friction of {size:g}.")
_CREEPS = say("{joint:Part} is a press fit in plastic. It loosens with time, and fails at about 60 °C.")


class Limit(NamedTuple):
    mode: FailureMode
    torque: float  # In N·m, at a safety factor of 1.
    margin: float = EXACT
    reserve: float = 1.0  # One overload may make the joint give way at this multiple of `torque`.


class Capacity(NamedTuple):
    limits: list[Limit]  # It is empty if the joint carries no torque at all.
    pressure: float | None = None
    advised_safety: float = 1.0  # A lower safety factor warns.


@dataclass(frozen=True)
class Seat:
    """One joint between its hub and its shaft, under one torque. It records the sizes and strengths that are used."""

    part: MachinePart
    joint: Joint
    hub: Hub
    hub_material: Material
    shaft_material: Material
    shaft_bore: float
    roughness: float | None
    body_diameter: float | None  # That of the gear under its teeth.
    torque: float
    is_running: bool
    trace: Trace
    notes: Notes

    def size(self, symbol: str, given: float | None, usual: float, assumption: Text) -> float:
        if given is None:
            self.notes.assume(Assumed.JOINT.say(assumption, joint=self.part, size=usual))
            return self.trace.value(symbol, usual, None, Origin.DEFAULT)
        return self.trace.value(symbol, given, None, self.joint.origin)

    def diameter(self) -> float:
        if not self.joint.shaft_diameter:
            raise NotApplicable("Give its `shaft_diameter`, or the `bore` of its gear.")
        return self.trace.value("d", self.joint.shaft_diameter, None, self.joint.origin)

    def length(self, d: float) -> float:
        return self.size("L", self.joint.length, self.hub.width or USUAL_KEYWAY_LENGTH * d, _LENGTH_ASSUMED)

    def hub_diameter(self, d: float, usual: float) -> float:
        D = self.size("D", self.joint.hub_diameter, usual, _HUB_ASSUMED)
        if d >= D:
            raise NotApplicable("Its hub measures {D:.4g mm} outside, and its shaft {d:.4g mm}.", D=D, d=d)
        return D

    def sides(self) -> tuple[tuple[str, Material], ...]:
        return ("hub", self.hub_material), ("shaft", self.shaft_material)

    def margin_of(self, symbol: str, usual: float) -> float:
        """The user's own limit is no estimate."""
        return EXACT if self.trace.is_given(symbol) else usual

    def record(self, symbol: str, value: Property) -> float:
        return self.trace.value(symbol, value.value, None, value.origin, value.source)


def capacity_of(seat: Seat) -> Capacity:
    """It raises NotApplicable if too little is known."""
    return _CAPACITIES[seat.joint.kind](seat)


def _strengths(material: Material) -> tuple[Property, Property]:
    strengths = strengths_of(material)
    if strengths is None:
        raise NotApplicable("{material} has no yield strength (sigma_y).", material=material.name)
    return (strengths[0], strengths[0]) if is_grey_iron(material) else strengths


def _pressure_limit(seat: Seat, side: str, material: Material, p: float, margin: float) -> Limit:
    allowable = ALLOWABLE_SHARE * seat.record(f"R_{side}", _strengths(material)[1])
    symbol = f"p_zul_{side}"
    if material.is_plastic and not seat.trace.is_given(symbol):
        allowable, margin = min(allowable, PLASTIC_PRESSURE), PLASTIC_MARGIN
        seat.trace.value(symbol, allowable, None, Origin.UNCONFIRMED, _PLASTIC_SOURCE)
        seat.notes.assume(Assumed.JOINT.say(_PLASTIC_ASSUMED, p=allowable))
    else:
        allowable = seat.trace.value(symbol, allowable)
    return Limit(FailureMode.PRESSURE, seat.torque * allowable / p, seat.margin_of(symbol, margin))


def _flats(seat: Seat) -> Capacity:
    joint, d = seat.joint, seat.diameter()
    usual = d * (1.0 - joint.count * (1.0 - USUAL_ACROSS_FLAT))
    s = seat.size("s", joint.across_flats, usual, _ACROSS_ASSUMED)
    depth = (d - s) / joint.count
    deepest = d / 2.0 * (1.0 if joint.count == 1 else formulas.DEEPEST_OF_TWO_FLATS)
    if not 0.0 < depth <= deepest:
        least = d - joint.count * deepest
        raise NotApplicable("Its `across_flats` has to lie between {least:.4g mm} and {d:.4g mm}.", least=least, d=d)
    modulus = formulas.flattened_torsion_modulus(d, depth, joint.count)
    return _on_flats(seat, joint.count, formulas.flat_width(d, depth), seat.length(d), modulus)


def _polygon(seat: Seat) -> Capacity:
    joint = seat.joint
    if not (joint.across_flats or joint.shaft_diameter):
        raise NotApplicable("Give its `across_flats`, or the `bore` of its gear.")
    usual = (joint.shaft_diameter or 0.0) / CORNERS_PER_FLATS[joint.kind]
    s = seat.size("s", joint.across_flats, usual, _ACROSS_ASSUMED)
    flats, modulus = _POLYGONS[joint.kind]
    return _on_flats(seat, flats, s * math.tan(math.pi / flats), seat.length(s), modulus * s**3)


def _on_flats(seat: Seat, flats: int, w: float, length: float, torsion_modulus: float) -> Capacity:
    trace = seat.trace
    trace.value("n", flats, None, seat.joint.origin)
    p = trace.value("p", formulas.pressure_on_flats(seat.torque, flats, trace.value("w", w), length))
    limits = [_pressure_limit(seat, side, material, p, METAL_MARGIN) for side, material in seat.sides()]
    if not seat.shaft_bore:  # The moduli are for solid shafts. A hollow one is known, and has its own check.
        tau = trace.value("tau_t", seat.torque * MM_PER_METRE / torsion_modulus)
        allowable = SHEAR_YIELD * _strengths(seat.shaft_material)[1].value
        limits.append(Limit(FailureMode.YIELD, seat.torque * allowable / tau, METAL_MARGIN))
    return Capacity(limits, p)


def _set_screw(seat: Seat) -> Capacity:
    joint, trace = seat.joint, seat.trace
    if seat.hub_material.is_plastic or seat.shaft_material.is_plastic:
        raise NotApplicable(
            "A set screw cannot be tightened fully in plastic, and no figure says what it then holds. "
            "A flat, a pin or a metal hub can be checked."
        )
    d = seat.diameter()
    screw = set_screw(joint.size) if joint.size else nearest_metric_screw(joint.diameter or _USUAL_SCREW * d)
    if not joint.size:
        seat.notes.assume(Assumed.JOINT.say(_SCREW_ASSUMED, joint=seat.part, size=screw.size))
    if not trace.is_given("F"):
        seat.notes.assume(Assumed.JOINT.say("A set screw has a cup point of alloy steel, and is fully tightened."))
    force = trace.value("F", screw.force, None, screw.origin)
    if joint.count > 1:
        force *= trace.value("c_n", _SECOND_SCREW, None, Origin.UNCONFIRMED)
    running = max(map(abs, seat.hub.torque.running)) if seat.is_running else 0.0
    advised = max(_SCREW_SAFETY_AT_REST, _SCREW_SAFETY_RUNNING * running / seat.torque)
    limit = Limit(FailureMode.SLIP, formulas.set_screw_torque(force, d), seat.margin_of("F", METAL_MARGIN))
    return Capacity([limit], None, advised)


def _pin(seat: Seat) -> Capacity:
    joint, trace, torque, d = seat.joint, seat.trace, seat.torque, seat.diameter()
    d_p = seat.size("d_p", joint.diameter, USUAL_HOLE * d, _PIN_ASSUMED)
    if d_p >= d:
        raise NotApplicable("Its pin is {d_p:.4g mm} thick, and its shaft only {d:.4g mm}.", d_p=d_p, d=d)
    D = seat.hub_diameter(d, min(_USUAL_HUB * d, seat.body_diameter or math.inf))
    tensile, yielding = _pin_strengths(seat)
    share = trace.value("c_d", _share_for_cycle(seat))
    if joint.grooved:
        share *= trace.value("c_k", _GROOVED, None, Origin.TABLE)
    tau = trace.value("tau", formulas.pin_shear(torque, d, d_p))
    allowable = trace.value("tau_zul", _PIN_SHEAR * share * tensile)
    doubt = EXACT if joint.material else METAL_MARGIN  # A pin of unknown steel may be a hardened one.
    margin = seat.margin_of("tau_zul", doubt)
    limits = [_pin_limit(FailureMode.SHEAR, torque / tau, allowable, margin, SHEAR_YIELD * yielding)]
    pressures = {
        "hub": trace.value("p_hub", formulas.pin_pressure_in_hub(torque, d, d_p, D)),
        "shaft": trace.value("p_shaft", formulas.pin_pressure_in_shaft(torque, d, d_p, seat.shaft_bore)),
    }
    for side, material in seat.sides():
        if material.is_plastic:
            limits.append(_pressure_limit(seat, side, material, pressures[side], PLASTIC_MARGIN))
            continue
        own_tensile, own_yielding = _strengths(material)
        least_tensile = min(tensile, seat.record(f"R_{side}", own_tensile))
        allowable = trace.value(f"p_zul_{side}", _PIN_PRESSURE * share * least_tensile, source=_PIN_SOURCE)
        margin = seat.margin_of(f"p_zul_{side}", min(doubt * tensile, own_tensile.value) / least_tensile)
        crushing = ALLOWABLE_SHARE * min(yielding, own_yielding.value)
        limits.append(_pin_limit(FailureMode.PRESSURE, torque / pressures[side], allowable, margin, crushing))
    return Capacity(limits, max(pressures.values()))


def _pin_limit(mode: FailureMode, torque_per_stress: float, allowable: float, margin: float, yielding: float) -> Limit:
    return Limit(mode, torque_per_stress * allowable, margin, max(1.0, yielding / allowable))


def _pin_strengths(seat: Seat) -> tuple[float, float]:
    if seat.joint.material is None:
        seat.notes.assume(Assumed.JOINT.say(_PIN_STEEL_ASSUMED, joint=seat.part, R_m=_USUAL_PIN[0]))
        seat.trace.value("R_pin", _USUAL_PIN[0], None, Origin.DEFAULT)
        return _USUAL_PIN
    tensile, yielding = _strengths(seat.joint.material)
    return seat.record("R_pin", tensile), yielding.value


def _share_for_cycle(seat: Seat) -> float:
    """The cycle lowers only what the running load may be. A peak is rare, so it counts as steady."""
    load = seat.hub.torque
    running = max(map(abs, load.running))
    if not (seat.is_running and running):
        return 1.0
    share = _REVERSING if seat.hub.is_reversing else _PULSATING if load.shocks.value > 1.0 else 1.0
    return min(1.0, share * seat.torque / running)


def _spline(seat: Seat) -> Capacity:
    joint, trace = seat.joint, seat.trace
    if joint.teeth and joint.module:
        d_m, h = joint.module * joint.teeth, _INVOLUTE_HEIGHT * joint.module
    elif joint.teeth and joint.inner_diameter:
        d = seat.diameter()
        d_m, h = (d + joint.inner_diameter) / 2.0, (d - joint.inner_diameter) / 2.0
    else:
        raise NotApplicable("Give its `teeth`, and its `inner_diameter` or its `module`.")
    if h <= 0.0:
        raise NotApplicable("Its `inner_diameter` has to be less than the diameter of its shaft.")
    is_plastic = any(material.is_plastic for _, material in seat.sides())
    k = trace.value("k", 1.0 if is_plastic else _SPLINE_SHARING, None, Origin.TABLE)
    z = trace.value("z", joint.teeth, None, joint.origin)
    p = formulas.spline_pressure(seat.torque, trace.value("d_m", d_m), trace.value("h", h), z, seat.length(d_m), k)
    trace.value("p", p)
    basis = Assumed.JOINT.say(
        "A spline does not slide, has no chamfers, and may bear 0.9 times the yield strength of its metal, as a key "
        "may. Its wear is not checked."
    )
    seat.notes.assume(basis)
    return Capacity([_pressure_limit(seat, side, material, p, EXACT) for side, material in seat.sides()], p)


def _press_fit(seat: Seat) -> Capacity:
    joint, trace = seat.joint, seat.trace
    if joint.interference is None:
        raise NotApplicable("Give its `interference`.")
    d = seat.diameter()
    if joint.interference[1] > _MOST_INTERFERENCE * d:
        raise NotApplicable("Its interference is more than a tenth of its diameter. Check the unit.")
    length, D = seat.length(d), seat.hub_diameter(d, seat.body_diameter or _USUAL_HUB * d)
    usual_smoothing = _SMOOTHED_SHARE * ((seat.roughness or USUAL_ROUGHNESS) + USUAL_ROUGHNESS) / MM_PER_METRE
    smoothing = seat.size("G", joint.smoothing, usual_smoothing, _SMOOTHING_ASSUMED)
    Q_A, Q_I = d / D, seat.shaft_bore / d
    E_A, nu_A = _elasticity(seat, "E_A", seat.hub_material)
    E_I, nu_I = _elasticity(seat, "E_I", seat.shaft_material)
    K = trace.value("K", formulas.fit_compliance(E_A, nu_A, Q_A, E_I, nu_I, Q_I))
    least = trace.value("U_min", joint.interference[0], None, joint.origin)
    greatest = trace.value("U_max", joint.interference[1], None, joint.origin)
    p_max = trace.value("p_max", formulas.fit_pressure(greatest - smoothing, d, E_A, K))
    elastic = _elastic_pressure(seat, p_max, Q_A, Q_I)
    if least <= smoothing:
        return Capacity([], 0.0)
    p = min(trace.value("p_min", formulas.fit_pressure(least - smoothing, d, E_A, K)), elastic)
    data = data_file(JOINT_METHOD)
    usual_friction = data["friction"].get(seat.hub_material.traits.get("family"), data["other_friction"])
    mu = seat.size("mu", joint.friction, usual_friction, _FRICTION_ASSUMED)
    is_plastic = any(material.is_plastic for _, material in seat.sides())
    if is_plastic:
        gap = Unchecked.JOINT.say("the creep of {joint:part}", joint=seat.part)
        seat.notes.find(Code.JOINT_CREEP, Severity.WARNING, say(_CREEPS, joint=seat.part), not_checked=gap)
    # A shrunk fit has twice the friction of a pressed one, so an assumed friction makes this an estimate.
    margin = METAL_MARGIN if is_plastic or joint.friction is None else EXACT
    return Capacity([Limit(FailureMode.SLIP, formulas.slipping_torque(p, d, length, mu), margin)], p, _FIT_SAFETY)


def _elasticity(seat: Seat, symbol: str, material: Material) -> tuple[float, float]:
    modulus, poisson = material.properties.get("E"), material.properties.get("nu")
    if modulus is None and material.traits.get("family") == "steel":
        return seat.trace.value(symbol, _STEEL[0], None, Origin.DEFAULT), _STEEL[1]
    if modulus is None:
        raise NotApplicable("{material} has no Young's modulus (E).", material=material.name)
    return seat.record(symbol, modulus), poisson.value if poisson else _USUAL_POISSON


def _elastic_pressure(seat: Seat, p_max: float, Q_A: float, Q_I: float) -> float:
    """The pressure up to which hub and shaft stay elastic. It notes if the greatest interference gives more."""
    R_hub, R_shaft = (seat.record(f"R_{side}", _strengths(material)[1]) for side, material in seat.sides())
    of_hub = seat.trace.value("p_el_hub", formulas.elastic_pressure_of_ring(Q_A, R_hub))
    of_ring = formulas.elastic_pressure_of_ring(Q_I, R_shaft)
    of_shaft = seat.trace.value("p_el_shaft", of_ring if Q_I else formulas.elastic_pressure_of_solid_shaft(R_shaft))
    elastic = min(of_hub, of_shaft)
    if is_grey_iron(seat.hub_material) and formulas.hoop_stress(p_max, Q_A) > R_hub:
        message = say("At its greatest interference, {joint:part} bursts its hub of grey iron.", joint=seat.part)
        seat.notes.find(Code.FIT_TOO_TIGHT, Severity.ERROR, message)
    elif p_max > elastic:
        message = say(
            "At its greatest interference, {joint:part} presses with {p:.3g MPa}. Its hub or its shaft yields from "
            "{elastic:.3g MPa}, and may crack. Use less interference or a thicker wall.",
            joint=seat.part,
            p=p_max,
            elastic=elastic,
        )
        seat.notes.find(Code.FIT_TOO_TIGHT, Severity.WARNING, message)
    return elastic


_CAPACITIES: dict[JointKind, Callable[[Seat], Capacity]] = {
    JointKind.FLAT: _flats,
    JointKind.HEXAGON: _polygon,
    JointKind.SQUARE: _polygon,
    JointKind.SET_SCREW: _set_screw,
    JointKind.PIN: _pin,
    JointKind.SPLINE: _spline,
    JointKind.PRESS_FIT: _press_fit,
}
