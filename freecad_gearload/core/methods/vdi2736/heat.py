"""Whether plastic teeth get too hot."""

from __future__ import annotations

from ...basics import units
from ...basics.codes import Code
from ...basics.elementwise import Real, interpolate, maximum
from ...basics.terms import FailureMode
from ...records.pair_trace import PairTrace
from .. import heating
from ..base import PINION, Duty, Margin, proportional_margin
from ..mean_section import force_diameter
from .mesh import PlasticMesh
from .plastics import listed_or_least

FLANK_ALLOWANCE = 13.0  # K. PLA softens this far above its highest continuous temperature, and the others later.
# The flank's formula reads far too high for slow gears. Between these speeds in m/s, it comes to count in full.
FLANK_SPEEDS = (1.0, 1.5)
_LEAST_RISE = 1e-6  # K. The user may give a temperature that is no higher than the air.


def heat_margin(mesh: PlasticMesh, index: int) -> Margin:
    """The root must stay below the material's limit. The flank counts only where tests showed that it melts."""
    trace, theta_0 = mesh.trace, mesh.theta_0
    root_rise, flank_rise = (
        trace.value(f"theta_{zone}", theta_0 + mesh.rise(index, zone, mesh.duty), index) - theta_0
        for zone in (heating.ToothZone.ROOT, heating.ToothZone.FLANK)
    )
    theta_max = listed_or_least("theta_max", index, trace)
    if theta_0 >= theta_max and heating.is_in_oil_of_known_temperature(mesh.duty, trace):
        trace.warn_of_range(
            True, "Oil at {oil:g °C} is too warm for {gear:part}.", oil=theta_0, gear=trace.gears[index].id
        )
        return proportional_margin(index, FailureMode.TEMPERATURE, _LEAST_RISE)
    if theta_0 >= theta_max:
        return too_warm_air(index, mesh.duty, trace)
    used_by_root = root_rise / (theta_max - theta_0)
    used_by_flank = flank_rise / (theta_max + FLANK_ALLOWANCE - theta_0)
    used = maximum(maximum(used_by_root, _weight_of_flank(mesh, index) * used_by_flank), _LEAST_RISE)
    trace.warn(
        (used <= 1.0) & (used_by_flank > 1.0),
        Code.OUT_OF_RANGE,
        "The flanks of {gear:part} may reach {flank:.0f °C}. The formula reads too high for such gears, so the "
        "verdict goes by the roots, at {root:.0f °C}. Check how warm the teeth get.",
        gear=trace.gears[index].id,
        flank=theta_0 + flank_rise,
        root=theta_0 + root_rise,
    )
    return proportional_margin(index, FailureMode.TEMPERATURE, 1.0 / used)


def is_soft_in_the_air(index: int, duty: Duty, trace: PairTrace) -> bool:
    return heating.air_temperature(duty, trace) >= listed_or_least("theta_max", index, trace) + FLANK_ALLOWANCE


def too_warm_air(index: int, duty: Duty, trace: PairTrace) -> Margin:
    """The margin of a gear that is too warm before it carries any load."""
    material = trace.gears[index].material
    trace.warn(
        True,
        Code.TOO_WARM,
        "Air at {air:g °C} is too warm for {material:term}, which may be used only below {limit:g °C}.",
        air=heating.air_temperature(duty, trace),
        material=material.name if material else "",
        limit=listed_or_least("theta_max", index, trace),
    )
    return proportional_margin(index, FailureMode.TEMPERATURE, _LEAST_RISE)


def _weight_of_flank(mesh: PlasticMesh, index: int) -> Real:
    """Gears of nylon and POM ran for millions of cycles at flank temperatures of 110 to 540 °C by the formula."""
    material = mesh.trace.gears[index].material
    if material and material.slides_like:
        return 0.0
    speed = units.surface_speed(force_diameter(mesh.real_pair), mesh.duty.speeds[PINION])
    return interpolate(speed, FLANK_SPEEDS, (0.0, 1.0))
