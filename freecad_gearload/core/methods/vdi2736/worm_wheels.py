"""The roots of a plastic worm or wheel.

A metal worm shears the teeth off a moulded wheel, after VDI 2736 part 3. All other teeth bend, with
Buckingham's form factor.
"""

from __future__ import annotations

from typing import Iterator

from ...basics.codes import Code
from ...basics.elementwise import Real
from ...basics.terms import Origin
from ...gears import involute
from ...gears.pair import WormPair
from ...meshes.forces import tangential_force
from ...records.pair_trace import PairTrace
from .. import buckingham, heating
from ..base import PINION, WHEEL, Duty, Margin
from ..shared_factors import Y_M_REVERSED, application_factor, reversed_bending_factor
from ..worm_contact import has_spur_wheel
from . import heat, roots, shear, strength
from .fatigue import SHEAR, Place, fatigue_margin
from .plastics import is_printed, listed_or_least, required_of

RACK_Y_SA = 2.0  # The stress correction factor of a rack's tooth, with the usual fillet.
S_MIN_IN_SHEAR = 1.3
MOST_STARTS = 5
C_LIM_OF_EXAMPLE = 7.798  # MPa. The example of part 3 gives it to POM that slides at 1.6 m/s.
PULSATING_SHARE = 0.85  # The example of part 3 gives POM 23.3 MPa, where the root's curve of part 2 gives 27.4 MPa.


def rate(pair: WormPair, duty: Duty, trace: PairTrace) -> list[Margin]:
    buckingham.warn_of_sliding_speed(pair, duty, trace)
    force = application_factor(duty, trace) * _force("F_t", pair, duty, trace)
    if _fails_in_shear(pair, trace):
        _warn_of_flank_load(pair, force, duty, trace)
        margins = [_shear_margin(pair, force, duty, trace)]
    else:
        loaded = _roots(pair, force, "K_A * Y_Fa * F_t / ({length} * m_n)", trace)
        margins = [roots.bending_margin(root, index, lambda _: 0.0, pair, duty, trace) for index, root in loaded]
    for index in [margin.gear for margin in margins]:
        if heating.air_temperature(duty, trace) >= listed_or_least("theta_max", index, trace):
            margins.append(heat.too_warm_air(index, duty, trace))
    return margins


def rate_static(pair: WormPair, duty: Duty, trace: PairTrace) -> list[Margin]:
    force = _force("F_t_stat", pair, duty, trace)
    if _fails_in_shear(pair, trace):
        stress = trace.value("tau_F_stat", shear.shear_stress(pair, force, trace), WHEEL)
        tensile = roots.share_when_warm(WHEEL, duty, trace) * strength.tensile_strength(WHEEL, duty, trace)
        safety_factor = trace.value("S_tau_stat", shear.SHEAR_OVER_TENSILE * tensile / stress, WHEEL)
        return roots.margins_at_rest(safety_factor, WHEEL, duty, trace)
    loaded = _roots(pair, force, "Y_Fa * F_t_stat / ({length} * m_n)", trace)
    return [margin for index, root in loaded for margin in roots.static_margins(root, index, duty, trace)]


def _fails_in_shear(pair: WormPair, trace: PairTrace) -> bool:
    """Part 3 is for semi-crystalline plastics, such as POM and nylon. It has no printed or spur wheels."""
    worm, wheel = pair.gears
    is_covered = bool(wheel.material and wheel.material.is_ductile and wheel.material.slides_like)
    return is_covered and not is_printed(WHEEL, trace) and not worm.is_plastic and not has_spur_wheel(pair)


def _warn_of_flank_load(pair: WormPair, force: Real, duty: Duty, trace: PairTrace) -> None:
    """The guideline's first check. Only one point of its limit is known, so it gives a warning at most."""
    if not trace.is_recording:
        return
    worm, wheel = pair.gears
    d_a1 = worm.diameter + 2.0 * involute.addendum(worm)
    C = trace.value("C", shear.C(force, wheel.teeth, worm.module, d_a1, worm.diameter), WHEEL)
    C_lim = trace.value("C_lim", C_LIM_OF_EXAMPLE, WHEEL, Origin.UNCONFIRMED)
    trace.warn(
        C_lim < C,
        Code.THIN_EVIDENCE,
        "The guideline's first check allows only about {torque:.3g} N·m on the wheel, or half of that if it runs "
        "hot. Above that, expect its flanks to wear quickly. This limit is an estimate from one example in POM.",
        torque=duty.torques[WHEEL] * C_lim / C,
    )


def _shear_margin(pair: WormPair, force: Real, duty: Duty, trace: PairTrace) -> Margin:
    trace.inform(
        True,
        Code.NOT_CHECKED,
        "Only the shear of the wheel's teeth is rated, at the temperature of the air. Their flanks may wear or melt "
        "under a much lower load.",
    )
    trace.warn_of_range(
        pair.gears[PINION].teeth > MOST_STARTS, "The guideline is for worms with up to {most} starts.", most=MOST_STARTS
    )
    root_curve = strength.root_curve(WHEEL, duty, 1.0 / strength.BENDING_OVER_TENSILE, trace)
    has_curve = strength.has_guideline_curve(WHEEL, trace)

    def curve_at(theta: Real) -> strength.Curve:
        curve = root_curve(theta)
        if has_curve:
            return curve.times(PULSATING_SHARE)
        once = curve.once / strength.BENDING_OVER_TENSILE  # A tooth that yields gains only in bending.
        return strength.Curve.through(once, curve.knee_cycles, curve.knee, curve.floor)

    place = Place(
        gear=WHEEL,
        mode=SHEAR,
        stress=trace.value("tau_F", shear.shear_stress(pair, force, trace), WHEEL),
        curve_at=curve_at,
        theta_0=heating.air_temperature(duty, trace),
        rise_under=lambda _: 0.0,
        required=required_of("S_Fmin", S_MIN_IN_SHEAR, WHEEL, trace),
        factor=shear.SHEAR_OVER_TENSILE * reversed_bending_factor("Y_M", Y_M_REVERSED, WHEEL, duty, trace),
        origin=Origin.UNCONFIRMED,
    )
    return fatigue_margin(place, pair, duty, trace)


def _force(symbol: str, pair: WormPair, duty: Duty, trace: PairTrace) -> Real:
    return trace.value(symbol, tangential_force(duty.torques[WHEEL], pair.gears[WHEEL].diameter))


def _roots(pair: WormPair, force: Real, formula: str, trace: PairTrace) -> Iterator[tuple[int, roots.Root]]:
    """The root of each plastic gear, with the index of that gear."""
    trace.inform(
        True,
        Code.OUT_OF_RANGE,
        "The guideline is not for such worm pairs. Only the roots are rated, at the temperature of the air, and "
        "with the whole load on one tooth.",
    )
    worm = pair.gears[PINION]
    m_n = trace.value("m_n", worm.normal_module)
    b = buckingham.loaded_face("b", pair, trace)
    for index in buckingham.rated_gears(pair):
        if not pair.gears[index].is_plastic:
            continue
        symbol = "l_thread" if index == PINION else "b"
        length = trace.value(symbol, buckingham.root_length(b, index, pair), index) if index == PINION else b
        Y_Fa = trace.value("Y_Fa", 1.0 / buckingham.Y(worm.pressure_angle), index, Origin.TABLE, buckingham.SOURCE_OF_Y)
        Y_Sa = trace.value("Y_Sa", RACK_Y_SA, index, Origin.DEFAULT)
        yield index, roots.Root(Y_Fa * force / (length * m_n), Y_Sa, formula.format(length=symbol))
