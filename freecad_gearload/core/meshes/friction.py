"""The friction and efficiency of pairs whose teeth slide along each other: worm pairs and crossed helical pairs.

The friction factor f is tan θ, where θ is the friction angle. It includes the wedge effect of the pressure angle.
"""

from __future__ import annotations

import math

from ..basics import units
from ..basics.codes import Assumed, Code
from ..basics.elementwise import RADIANS, Real, cos, exp, maximum, power
from ..basics.findings import Notes
from ..basics.tables import table
from ..basics.terms import Severity
from ..basics.text import say, sentences
from ..basics.vectors import Vec
from ..gears.contact import Contact
from ..gears.pair import CrossedPair, Pair, WormPair
from ..records.drive import Drive, Mesh, Service
from ..records.oil import OilBase
from ..records.pair_trace import PairTrace

# The friction table belongs to this method, and the user may override its factor f there.
_FRICTION_METHOD = "bs721"
_AGMA_METHOD = "agma6134"  # The user may override its factors mu and Z_mu.
_SURFACE_HARDENED = ("Eh", "IF", "NT", "NV")  # Carburised, induction-hardened and nitrided.
_Z_MU = {OilBase.MINERAL: 1.0, OilBase.PAO: 0.85, OilBase.POLYGLYCOL: 0.65}  # AGMA 6134 Table 7.
_LEAST_SPEED = 1e-12  # In m/s. It keeps the power of the speed defined at standstill.
_FRICTION_AT_REST = 0.15  # The coefficient μ of a worm that starts from rest. Eq. 14 of AGMA 6134 gives 0.146.
_SLOWEST_TABULATED_SPEED = 30.0  # ft/min
_TABULATED_WORM_CLASSES = ["E", "A"]  # HPC's classes for a case-hardened worm and a bronze wheel.
_NO_FRICTION = say("{gears:Parts} slide without friction, because no friction angle is given.")
_SELF_LOCKING = say(
    "{pinion:Part} is self-locking: {wheel:part} cannot drive it. Vibration can still release it, so do not "
    "use it as a brake."
)
_LOCKS_AT_REST = say("{wheel:Part} may drive {pinion:part} while they run, but may not be able to start it from rest.")


def slides(pair: Pair) -> bool:
    return isinstance(pair, (WormPair, CrossedPair))


def rubbing_speed(pair: WormPair, worm_speed: Real) -> Real:
    """The sliding speed along the worm's thread in m/s, for a worm speed in rpm."""
    worm = pair.gears[0]
    return units.surface_speed(worm.diameter, abs(worm_speed)) / worm.sin_beta


def worm_efficiency(pair: WormPair, friction: Real) -> Real:
    """η = tan λ / tan(λ + θ), for a worm that drives its wheel at a shaft angle of 90°."""
    tan_lambda = pair.tan_working_lead_angle
    return tan_lambda * (1.0 - friction * tan_lambda) / (tan_lambda + friction)


def wheel_efficiency(pair: WormPair, friction: Real) -> Real:
    """η = tan(λ - θ) / tan λ, for a wheel that drives its worm. It is 0 if the pair is self-locking."""
    tan_lambda = pair.tan_working_lead_angle
    return maximum((tan_lambda - friction) / (tan_lambda * (1.0 + friction * tan_lambda)), 0.0)


def oil_factor(service: Service) -> float:
    """The friction of a worm in its oil, divided by that in mineral oil."""
    return _Z_MU[service.oil_base] if service.has_synthetic_oil else 1.0


def agma_friction(speed: Real, Z_mu: Real) -> Real:
    """The coefficient of friction μ between the flanks, for a sliding speed in m/s. AGMA 6134-C21 eq. 14."""
    return Z_mu * (0.01087 + 0.13528 * exp(-1.43941 * power(maximum(speed, _LEAST_SPEED), 0.3475)))


def has_hardened_worm(pair: WormPair) -> bool:
    material = pair.gears[0].material
    traits = material.traits if material else {}
    return traits.get("treatment") in _SURFACE_HARDENED or traits.get("worm_class") == "E"


def is_hardened_steel_on_tin_bronze(pair: WormPair) -> bool:
    """Whether this is the pairing that AGMA 6134 is for. Tin bronzes are those of HPC's class A."""
    material = pair.gears[1].material
    wheel = material.traits if material else {}
    return has_hardened_worm(pair) and wheel.get("worm_class") == "A" and wheel.get("family", "bronze") == "bronze"


def tooth_velocities(contact: Contact) -> tuple[Vec, Vec]:
    """The velocities of the pinion and the wheel at the pitch point, when the pinion turns anticlockwise.

    They are scaled so that their common component, which is perpendicular to the teeth, is 1.
    """

    def velocity(index: int) -> Vec:
        forward = contact.forward(index)
        return forward * (1.0 / forward.dot(contact.across_teeth))

    return velocity(0), velocity(1)


def sliding_efficiency(contact: Contact, friction: float, pinion_drives: bool) -> float:
    """The efficiency at any shaft angle.

    At 90° it is tan λ / tan(λ + θ) if the worm drives, and tan(λ - θ) / tan λ if the wheel drives.
    """
    driving, driven = tooth_velocities(contact)
    if not pinion_drives:
        driving, driven = driven, driving
    force = contact.across_teeth + (driving - driven).unit() * friction
    return force.dot(driven) / force.dot(driving)


def driving_worm_efficiency(drive: Drive, mesh: Mesh, pair: WormPair, worm_speed: Real) -> Real:
    """The efficiency of a worm pair that has no position yet, from the user's figures or from the method."""
    friction = _given_friction(drive, mesh, pair)
    if friction is None:
        if mesh.given_efficiency is not None:
            return mesh.given_efficiency
        friction = _usual_friction(drive, mesh, pair, rubbing_speed(pair, worm_speed))
    return worm_efficiency(pair, friction)


def friction_of(drive: Drive, mesh: Mesh, contact: Contact, pinion_speed: float, notes: Notes) -> float:
    """The friction factor f, from the user's figures. Without them, a worm pair takes it from its method."""
    pair = contact.pair
    pinion, wheel = pair.gears
    given = _given_friction(drive, mesh, pair)
    if given is not None:
        return given
    if mesh.given_efficiency is not None:
        return _friction_for_efficiency(contact, mesh.given_efficiency)
    if not isinstance(pair, WormPair):
        notes.assume(Assumed.EFFICIENCY.say(_NO_FRICTION, gears=(pinion.id, wheel.id)))
        return 0.0
    speed = rubbing_speed(pair, pinion_speed)
    if not _follows_agma(drive, mesh, pair):
        _warn_outside_friction_table(pair, speed, notes)
    return _usual_friction(drive, mesh, pair, speed)


def _follows_agma(drive: Drive, mesh: Mesh, pair: WormPair) -> bool:
    """Whether AGMA 6134 sets the friction. Otherwise HPC's table does."""
    if drive.verdict_method == _FRICTION_METHOD or (drive.methods and _AGMA_METHOD not in drive.methods):
        return False
    return is_hardened_steel_on_tin_bronze(pair) or "K_s" in drive.factors_for(mesh).get(_AGMA_METHOD, {})


def _agma_factor(symbol: str, drive: Drive, mesh: Mesh, pair: WormPair) -> float | None:
    return PairTrace(_AGMA_METHOD, pair.gears, drive.factors_for(mesh).get(_AGMA_METHOD)).override(symbol)


def _usual_friction(drive: Drive, mesh: Mesh, pair: WormPair, speed: Real) -> Real:
    """The friction factor f of a worm pair for which the user gave none, at a rubbing speed in m/s."""
    if not _follows_agma(drive, mesh, pair):
        return oil_factor(drive.service) * _tabulated_friction(speed)
    Z_mu = _agma_factor("Z_mu", drive, mesh, pair) or oil_factor(drive.service)
    return _friction_factor(agma_friction(speed, Z_mu), pair)


def _friction_factor(coefficient: Real, pair: Pair) -> Real:
    return coefficient / cos(pair.gears[0].pressure_angle * RADIANS)


def _given_friction(drive: Drive, mesh: Mesh, pair: Pair) -> Real | None:
    """The friction factor that the user gave. A given efficiency comes before a friction coefficient or angle."""
    trace = PairTrace(_FRICTION_METHOD, pair.gears, drive.factors_for(mesh).get(_FRICTION_METHOD))
    override = trace.override("f")
    if override is not None and isinstance(pair, WormPair):
        return override
    if isinstance(pair, WormPair) and _follows_agma(drive, mesh, pair):
        mu = _agma_factor("mu", drive, mesh, pair)
        if mu is not None:
            return _friction_factor(mu, pair)
    if mesh.given_efficiency is not None:
        return None
    if mesh.friction_coefficient is not None:
        return _friction_factor(mesh.friction_coefficient, pair)
    if mesh.friction_angle is not None:
        return math.tan(mesh.friction_angle * RADIANS)
    return None


def _friction_for_efficiency(contact: Contact, efficiency: float) -> float:
    """The friction factor that gives this efficiency when the pinion drives."""
    driving, driven = tooth_velocities(contact)
    sliding_direction = (driving - driven).unit()
    return (1.0 - efficiency) / (efficiency * sliding_direction.dot(driving) - sliding_direction.dot(driven))


def _tabulated_friction(speed: Real) -> Real:
    """HPC's friction factor, for a rubbing speed in m/s."""
    return table(_FRICTION_METHOD, "f").read(speed / units.FOOT_PER_MINUTE).value


def _warn_outside_friction_table(pair: WormPair, speed: float, notes: Notes) -> None:
    worm, wheel = pair.gears
    reasons = []
    if speed / units.FOOT_PER_MINUTE < _SLOWEST_TABULATED_SPEED:
        reasons.append(say("The rubbing speed is below the table's {speed:g} ft/min.", speed=_SLOWEST_TABULATED_SPEED))
    worm_classes = [gear.material.traits.get("worm_class") if gear.material else None for gear in pair.gears]
    if worm_classes != _TABULATED_WORM_CLASSES:
        reasons.append(say("The table is for a hardened, ground worm on bronze, in oil."))
    if reasons:
        fact = say("{gears:names}: The friction may be higher than assumed.", gears=(worm.id, wheel.id))
        message = sentences([fact, *reasons, say("Give the friction angle if you know it.")])
        notes.find(Code.FRICTION, Severity.WARNING, message, (worm.id, wheel.id))


def friction_range(mesh: Mesh, pair: Pair, friction: float) -> tuple[float, float]:
    """The least and the most friction factor that may act against a load, if the running pair has `friction`.

    Vibration takes away the high friction of rest, so the least is no higher than that of slow running.
    """
    is_given = any(each is not None for each in (mesh.friction_angle, mesh.friction_coefficient, mesh.efficiency))
    least = friction if is_given else min(friction, _tabulated_friction(0.0))
    return least, max(friction, _friction_factor(_FRICTION_AT_REST, pair))


def note_self_locking(mesh: Mesh, contact: Contact, friction: float, notes: Notes) -> None:
    """Tells the user if the wheel cannot drive the pinion, either while they run or from rest."""
    pinion, wheel = contact.pair.gears
    friction_at_rest = max(friction, _tabulated_friction(0.0))
    least_friction, _ = friction_range(mesh, contact.pair, friction)
    if sliding_efficiency(contact, least_friction, pinion_drives=False) <= 0.0:
        message = say(_SELF_LOCKING, pinion=pinion.id, wheel=wheel.id)
        notes.find(Code.SELF_LOCKING, Severity.INFO, message, (pinion.id, wheel.id))
    elif sliding_efficiency(contact, friction_at_rest, pinion_drives=False) <= 0.0:
        message = say(_LOCKS_AT_REST, wheel=wheel.id, pinion=pinion.id)
        notes.find(Code.LOCKS_AT_REST, Severity.INFO, message, (pinion.id, wheel.id))
