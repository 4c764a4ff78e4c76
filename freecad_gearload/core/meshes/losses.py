"""The lubrication of a mesh, and the power that friction takes where teeth roll: in spur, helical and bevel gears."""

from __future__ import annotations

import math
from typing import NamedTuple

from ..basics import units
from ..basics.codes import Code
from ..basics.elementwise import Real, cos, maximum, minimum, power, sin
from ..basics.findings import Notes
from ..basics.tables import ORIGIN_BY_STATUS, data_file
from ..basics.terms import Origin, Severity
from ..basics.text import say
from ..gears.gear import Gear
from ..gears.pair import BevelPair, CylindricalPair, Pair
from ..records.drive import Service
from ..records.oil import USUAL_GRADE, dynamic_viscosity, mineral_density

OIL_VISCOSITY = 35.0  # In mPa·s. An oil of 100 mm²/s at 40 °C has about this viscosity at 60 °C.
RZ_PER_RA = 6.0
BOUNDARY_FRICTION = 0.12  # Without an oil film, at low speed or in grease, the friction rises no further. Unconfirmed.
DRY_FRICTION = 0.4  # For dry pairings without a figure of their own. It is VDI 2736's highest.
_TOP_SPEED_OF_GREASE = 4.0  # In m/s. Above it, the advice on lubrication names oil.
_SLOWEST = 1e-9  # In m/s. It keeps the formula for the friction finite at standstill.
_NEEDED_LUBRICATION = say("{gears:Parts} run at {speed:.3g m/s}, so they need {advice:term}.")


class Losses(NamedTuple):
    H_V: Real
    mu: Real

    @property
    def efficiency(self) -> Real:
        return 1.0 - self.mu * self.H_V


def H_V(z_1: Real, z_2: Real, cos_beta_b: Real, eps_1: Real, eps_2: Real) -> Real:
    """Tooth loss factor, as in VDI 2736-2 eq. 8.

    eps_1 and eps_2 are the addendum contact ratios. z_2 is negative for an internal gear.
    """
    u = z_2 / z_1
    return math.pi * (u + 1.0) / (z_2 * cos_beta_b) * (1.0 - eps_1 - eps_2 + eps_1**2 + eps_2**2)


def mu_in_oil(line_load: Real, v_sum: Real, rho: Real, viscosity: float, Ra: float) -> Real:
    """Mean coefficient of friction in mineral oil, as GEARpie gives it.

    line_load is F_bt / b in N/mm, v_sum is the sum of the rolling speeds in m/s, rho is the relative radius of
    curvature in mm, the viscosity is in mPa·s, and Ra is in µm.
    """
    return 0.048 * power(line_load / (v_sum * rho), 0.2) * viscosity**-0.05 * Ra**0.25


def losses_of(pair: Pair, torque: Real, speed: Real, service: Service) -> Losses:
    """The losses of a mesh, for the torque and speed of its pinion. Bearings, seals and churning do not count."""
    section = _section_of(pair)
    pinion = pair.gears[0]
    loss_factor = H_V(*section.teeth, pinion.cos_beta_b, *section.addendum_contact_ratios)
    has_plastic = any(gear.is_plastic for gear in pair.gears)
    lubrication = service.lubrication("dry" if has_plastic else "oil")
    if has_plastic:
        return Losses(loss_factor, friction_of_plastic(pair, lubrication)[0])
    if lubrication != "oil":
        return Losses(loss_factor, DRY_FRICTION if lubrication == "dry" else BOUNDARY_FRICTION)
    radius, sin_alpha = pair.pitch_radii[0], sin(section.alpha)
    F_bt = units.MM_PER_METRE * abs(torque) / (radius * cos(section.alpha))
    v_sum = maximum(2.0 * units.surface_speed(2.0 * radius, abs(speed)) * sin_alpha, _SLOWEST)
    u = section.teeth[1] / section.teeth[0]
    rho = section.radius * sin_alpha * u / (u + 1.0) / pinion.cos_beta_b
    mu = mu_in_oil(F_bt / pair.face_width, v_sum, rho, _viscosity(service), _roughness(service))
    return Losses(loss_factor, minimum(mu, BOUNDARY_FRICTION))


class _Section(NamedTuple):
    """The transverse section of a cylindrical pair, or of the virtual gears of a bevel pair."""

    teeth: tuple[Real, Real]
    addendum_contact_ratios: tuple[Real, Real]
    alpha: Real  # The working pressure angle, in radians.
    radius: Real  # The pinion's pitch radius.


def _section_of(pair: Pair) -> _Section:
    pinion, wheel = pair.gears
    if isinstance(pair, CylindricalPair):
        teeth = pinion.signed_teeth, wheel.signed_teeth
        return _Section(teeth, pair.addendum_contact_ratios, pair.alpha_wt, pair.pitch_radii[0])
    assert isinstance(pair, BevelPair)
    # The path of contact is divided between the two gears in proportion to their addenda.
    eps_1 = pair.contact_ratio * pair.addenda[0] / (pair.addenda[0] + pair.addenda[1])
    radius = pair.pitch_radii[0] / cos(pair.pitch_angles[0])
    return _Section(pair.virtual_teeth, (eps_1, pair.contact_ratio - eps_1), pinion.alpha_t, radius)


def sliding_class(gear: Gear) -> str:
    """The name under which VDI 2736's friction and wear are listed for the material of a gear."""
    slides_like = gear.material.slides_like if gear.material else ""
    return slides_like or ("other" if gear.is_plastic else "steel")


def friction_of_plastic(pair: Pair, lubrication: str) -> tuple[float, Origin]:
    """VDI 2736's figure for the lubricant, or for the dry pairing. Rough printed flanks get the highest."""
    if lubrication == "dry" and any(gear.material and gear.material.is_printed for gear in pair.gears):
        return DRY_FRICTION, Origin.DEFAULT
    pairing = "/".join(sorted(map(sliding_class, pair.gears)))
    entry = data_file("vdi2736")["mu"].get(pairing if lubrication == "dry" else lubrication)
    return (entry[0], ORIGIN_BY_STATUS[entry[1]]) if entry else (DRY_FRICTION, Origin.DEFAULT)


def _viscosity(service: Service) -> float:
    """The oil's η in mPa·s."""
    oil = service.oil
    if oil.grade is None and oil.temperature is None:
        return OIL_VISCOSITY
    density = mineral_density(oil.grade or USUAL_GRADE)
    return dynamic_viscosity(oil.running_viscosity(service.oil_base), density, oil.rated_temperature)


def _roughness(service: Service) -> float:
    """The flanks' Ra in µm, from the accuracy."""
    accuracy = service.conditions.get("accuracy", data_file("conditions")["accuracy"]["default"])
    return data_file("iso6336")["accuracy"][accuracy]["Rz_flank"] / RZ_PER_RA


def advise_on_lubrication(pair: Pair, pinion_speed: float, service: Service, notes: Notes) -> None:
    """Names the kind of lubrication that suits the pitch-line speed of a metal pair. HPC, after DIN 51509."""
    pinion, wheel = pair.gears
    if pinion.is_plastic or wheel.is_plastic:
        return
    speed = units.surface_speed(2.0 * pair.pitch_radii[0], pinion_speed)
    if speed <= _TOP_SPEED_OF_GREASE and service.lubrication("oil") == "oil":
        return  # The gears are rated in oil, which does more than the grease that this speed needs.
    advice_by_speed_limit = data_file("geometry")["lubrication"]
    advice = next(text for limit, text in advice_by_speed_limit.items() if speed <= limit)
    gears = (pinion.id, wheel.id)
    message = say(_NEEDED_LUBRICATION, gears=gears, speed=speed, advice=advice)
    notes.find(Code.LUBRICATION, Severity.INFO, message, gears)
