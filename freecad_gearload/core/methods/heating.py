"""The temperature of plastic teeth, after VDI 2736-2. The Lewis method uses it too, for printed gears."""

from __future__ import annotations

import math

from ..basics import units
from ..basics.codes import Assumed
from ..basics.elementwise import Real, power
from ..basics.tables import data_file
from ..basics.terms import FailureMode, GearKind, Origin, Term
from ..gears.materials import GIVEN_BY_USER
from ..gears.pair import BevelPair, CylindricalPair, Pair
from ..meshes.losses import H_V
from ..records.pair_trace import PairTrace
from .base import PINION, Duty, Margin, proportional_margin
from .mean_section import force_diameter, mean_share

ROOM_TEMPERATURE = 20.0  # °C
STILL_AIR = 10.0  # W/(m²·K). This is the heat that a surface gives off by natural convection and radiation.
_TOOTH_OUTLINE = 5.0  # In modules. The length of both flanks and the tip of a tooth.
_TOOTH_DEPTH = 2.25  # In modules.
_M2_PER_MM2 = 1e-6
_LEAST_ALLOWABLE_RISE = 1e-3  # K. The safety factor stays positive even if the surroundings are too hot.


class ToothZone(Term):
    FLANK = "flank"
    ROOT = "root"


def P_V(P: Real, mu: Real, H_V: Real) -> Real:
    """The power that friction turns into heat, in the unit of the transmitted power P. VDI 2736-2."""
    return P * mu * H_V


def delta_theta(P_V: Real, k_theta: float, b: Real, z: Real, v: Real, m_n: Real) -> Real:
    """Temperature rise in open air, in K. VDI 2736-2 eq. 7 and 9.

    P_V is in W, b and m_n are in mm, and v is in m/s.
    """
    return P_V * k_theta / (b * z * power(v * m_n, 0.75))


def tooth_loss_factor(pair: CylindricalPair) -> Real:
    pinion, wheel = pair.gears
    return H_V(pinion.signed_teeth, wheel.signed_teeth, pinion.cos_beta_b, *pair.addendum_contact_ratios)


def transmitted_watts(duty: Duty) -> Real:
    return units.WATTS_PER_KILOWATT * units.power_from_torque(duty.torques[PINION], duty.speeds[PINION])


def temperature_rise(pair: Pair, duty: Duty, index: int, power_loss: Real, zone: ToothZone) -> Real:
    """The temperature rise of one gear in open air, in K. Each of its meshes loses `power_loss` watts.

    A bevel gear gives off its heat through its real teeth, at their mean size and speed.
    """
    pinion, wheel = pair.gears
    mate = "plastic" if pinion.is_plastic and wheel.is_plastic else "steel"
    k_theta = data_file("vdi2736")["k_theta"][mate][zone]
    v = units.surface_speed(force_diameter(pair), duty.speeds[PINION])
    m_n = pair.module * mean_share(pair) * pinion.cos_beta if isinstance(pair, BevelPair) else pinion.module
    return delta_theta(power_loss * duty.contacts[index], k_theta, pair.face_width, _cooling_teeth(pair, index), v, m_n)


def tooth_surface(z: Real, m: Real, b: Real) -> Real:
    """The surface of the teeth and of both sides of the toothed rim, in mm². The rest of the gear is left out."""
    return z * (_TOOTH_OUTLINE * m * b + 2.0 * math.pi * m * _TOOTH_DEPTH * m)


def rise_in_still_air(pair: Pair, duty: Duty, index: int, power_loss: Real, h: Real) -> Real:
    """The temperature rise of one gear that cools as if it stood still, in K.

    In the formula of VDI 2736 the cooling vanishes with the speed. But a slow gear cools no worse than one at rest.
    """
    area = tooth_surface(_cooling_teeth(pair, index), pair.gears[index].module, pair.face_width)
    return power_loss * duty.contacts[index] / (h * area * _M2_PER_MM2)


def _cooling_teeth(pair: Pair, index: int) -> Real:
    """The working length of a rack is taken as one revolution of its pinion."""
    gear = pair.gears[index]
    return pair.gears[PINION].teeth if gear.kind == GearKind.RACK else gear.teeth


def is_air_given(duty: Duty, trace: PairTrace) -> bool:
    return duty.service.temperature is not None or trace.override("theta_0") is not None


def air_temperature(duty: Duty, trace: PairTrace) -> float:
    """theta_0 in °C, which is not recorded."""
    given = (trace.override("theta_0"), duty.service.temperature)
    return next((each for each in given if each is not None), ROOM_TEMPERATURE)


def recorded_air_temperature(duty: Duty, trace: PairTrace) -> float:
    if is_air_given(duty, trace):
        return trace.value("theta_0", air_temperature(duty, trace), origin=Origin.USER, source=GIVEN_BY_USER)
    return trace.value("theta_0", ROOM_TEMPERATURE, origin=Origin.DEFAULT)


def is_in_oil_of_known_temperature(duty: Duty, trace: PairTrace) -> bool:
    """The oil then takes the place of the air, unless the user gives theta_0 itself."""
    return duty.service.given_oil_temperature is not None and trace.override("theta_0") is None


def ambient_temperature(duty: Duty, trace: PairTrace) -> float:
    """theta_0 of running gears."""
    if is_in_oil_of_known_temperature(duty, trace):
        return trace.value("theta_0", duty.service.oil.rated_temperature, origin=Origin.USER, source=GIVEN_BY_USER)
    if not is_air_given(duty, trace):
        trace.assume(
            Assumed.CONDITION, "The gears run without pause, in open air at {ambient:g °C}.", ambient=ROOM_TEMPERATURE
        )
    return recorded_air_temperature(duty, trace)


def temperature_margin(index: int, theta_0: float, rise: Real, trace: PairTrace) -> Margin:
    """The safety factor is the temperature rise that the material allows, divided by the actual rise."""
    allowable_rise = max(trace.material("theta_max", index) - theta_0, _LEAST_ALLOWABLE_RISE)
    return proportional_margin(index, FailureMode.TEMPERATURE, allowable_rise / rise)
