"""Pitting resistance and bending strength of spur and helical gears, after ANSI/AGMA 2101."""

from __future__ import annotations

from functools import partial
from typing import NamedTuple

from ...basics import units
from ...basics.codes import Assumed
from ...basics.elementwise import Real
from ...basics.terms import FailureMode, Origin
from ...gears.pair import CylindricalPair, Pair
from ...meshes.forces import tangential_force
from ...records.pair_trace import PairTrace
from ..base import BOTH, PINION, Duty, Lubrication, Margin, Method, is_cylindrical_metal_pair, load_cycles
from ..fatigue_life.duty_cycle import duty_cycle_of
from ..fatigue_life.life_curves import Strength, Stress
from ..real_body import body_factor
from ..shared_factors import Y_M_REVERSED, application_factor, required_safety, reversed_bending_factor
from ..static import static_force, static_margins_of
from . import formulas
from .checks import Case, Mode
from .geometry import geometry_factors, working_diameter
from .given import given, one_unless_given
from .load_factors import dynamic_factor, load_distribution_factor
from .materials import Metal, elastic_coefficient, hardness_ratio_factor, metal

_FLANK = Mode(FailureMode.SURFACE, "H", "Z_N", 2)
_ROOT = Mode(FailureMode.BENDING, "F", "Y_N", 1)
_HOTTEST_OIL = 120.0  # °C. Up to here, Y_theta is 1.


class _Teeth(NamedTuple):
    """What the running and the static checks of one gear share."""

    metal: Metal
    unit_stresses: dict[Mode, Real]  # The stresses under 1 N, with K_O and K_v equal to 1.
    allowable: dict[Mode, Real]  # The allowable stress numbers, divided by Y_theta and Y_Z.

    def stress(self, mode: Mode, load: Real) -> Real:
        return self.unit_stresses[mode] * load ** (1.0 / mode.load_exponent)


def rate(pair: Pair, duty: Duty, trace: PairTrace) -> list[Margin]:
    assert isinstance(pair, CylindricalPair)
    hours = duty.life(trace)
    teeth = _teeth(pair, duty, trace)
    rated = _case(pair, duty, hours, trace)
    cycle = duty_cycle_of(pair, duty, trace, partial(_case, pair))
    is_dry = duty.service.conditions.get("lubrication") == Lubrication.DRY
    trace.warn_of_range(is_dry, "The standard is meant for lubricated gears.")
    trace.warn_of_range(
        (duty.service.given_oil_temperature or 0.0) > _HOTTEST_OIL and not trace.is_given("Y_theta"),
        "In oil above {limit:g °C} the teeth are weaker than this rating says. Give Y_theta.",
        limit=_HOTTEST_OIL,
    )
    Z_W = (1.0, hardness_ratio_factor(pair, duty, [each.metal for each in teeth], trace))
    Y_M = [reversed_bending_factor("Y_M", Y_M_REVERSED, index, duty, trace) for index in BOTH]
    margins = []
    for mode, influences in ((_FLANK, Z_W), (_ROOT, Y_M)):
        required = required_safety(trace, f"S_{mode.letter}min")
        for i in BOTH:
            strength = _strength(mode, teeth[i], influences[i], rated.cycles[i], i, trace)
            stress_in = partial(_stress, mode, teeth[i], strength, i)
            damage = cycle.miner_sum((mode, i), stress_in) if cycle else None
            stress = stress_in(rated)
            trace.value(f"sigma_{mode.letter}", stress.acting, i)
            margins.append(mode.running_margin(i, required[i], stress, damage, hours, trace))
    return margins


def rate_static(pair: Pair, duty: Duty, trace: PairTrace) -> list[Margin]:
    """The stresses without K_O and K_v, against the level start of each life curve."""
    assert isinstance(pair, CylindricalPair)
    teeth = _teeth(pair, duty, trace)
    force = static_force(duty.torques[PINION], working_diameter(pair), trace)
    margins: dict[Mode, list[Margin]] = {_FLANK: [], _ROOT: []}
    for mode in margins:
        required = required_safety(trace, f"S_{mode.letter}min_stat")
        for i in BOTH:
            curve, at_knee = teeth[i].metal.life_curve(mode.life_factor)
            life_factor = trace.value(f"{mode.life_factor}_stat", curve.static_factor * at_knee, i, Origin.TABLE)
            stress = trace.value(f"sigma_{mode.letter}_stat", teeth[i].stress(mode, force), i)
            safety = trace.value(f"S_{mode.letter}_stat", teeth[i].allowable[mode] * life_factor / stress, i)
            margins[mode].append(mode.margin(i, safety, required[i]))
    return [margin for i in BOTH for margin in static_margins_of(margins[_ROOT][i], margins[_FLANK][i])]


def _teeth(pair: CylindricalPair, duty: Duty, trace: PairTrace) -> list[_Teeth]:
    metals = [metal(index, trace) for index in BOTH]
    b = trace.value("b", pair.face_width)
    d_w1 = trace.value("d_w1", working_diameter(pair))
    m_t = trace.value("m_t", pair.gears[PINION].transverse_module)
    Z_I, Y_J = geometry_factors(pair, duty.service, trace)
    Z_E = elastic_coefficient(metals, trace)
    K_H = load_distribution_factor(pair, duty, trace)
    if trace.is_recording:
        _check_scope(pair, trace)
    teeth = []
    for i in BOTH:
        K_s, Z_R, Y_theta, Y_Z = (one_unless_given(symbol, trace, i) for symbol in ("K_s", "Z_R", "Y_theta", "Y_Z"))
        K_B = given("K_B", trace, i) or body_factor(pair, i, duty.service, trace, "K_B")
        unit_stresses = {
            _FLANK: formulas.sigma_H(Z_E, K_s * K_H * Z_R, d_w1, b, Z_I),
            _ROOT: formulas.sigma_F(K_s * K_H * K_B, b, m_t, Y_J[i]),
        }
        derating = Y_theta * Y_Z
        allowable = {_FLANK: metals[i].sigma_HP / derating, _ROOT: metals[i].sigma_FP / derating}
        teeth.append(_Teeth(metals[i], unit_stresses, allowable))
    return teeth


def _check_scope(pair: CylindricalPair, trace: PairTrace) -> None:
    pinion = pair.gears[PINION]
    has_gaps = not pinion.helix_angle and pair.contact_ratio < 1.0
    trace.warn_of_range(has_gaps, "The standard is meant for spur gears with a contact ratio of at least 1.")
    trace.warn_of_range(pair.contact_ratio > 2.0, "The standard is meant for transverse contact ratios up to 2.")
    trace.warn_of_range(pinion.helix_angle > 50.0, "The standard is meant for helix angles up to 50°.")
    if not any(trace.is_given(symbol) for symbol in ("Y_Z", "K_R")):
        trace.assume(Assumed.METHOD, "By AGMA, fewer than one gear in 100 may fail.")


def _case(pair: CylindricalPair, duty: Duty, hours: Real, trace: PairTrace) -> Case:
    d_w1 = working_diameter(pair)
    F_t = trace.value("F_t", tangential_force(trace.value("T_1", duty.torques[PINION]), d_w1))
    v = trace.value("v", units.surface_speed(d_w1, trace.value("n_1", duty.speeds[PINION])))
    cycles = [trace.value("N_L", load_cycles(hours, duty.speeds[i], duty.cycles_per_turn(i)), i) for i in BOTH]
    K_O = given("K_O", trace) or application_factor(duty, trace, "K_O")
    return Case(F_t * K_O * dynamic_factor(v, duty, trace), cycles)


def _stress(mode: Mode, teeth: _Teeth, strength: Strength, index: int, case: Case) -> Stress:
    cycles = case.cycles[index]
    return Stress(teeth.stress(mode, case.force), cycles, strength, strength.at(cycles))


def _strength(mode: Mode, teeth: _Teeth, influence: Real, cycles: Real, index: int, trace: PairTrace) -> Strength:
    curve, at_knee = teeth.metal.life_curve(mode.life_factor)
    allowable = teeth.allowable[mode] * influence
    own = given(mode.life_factor, trace, index)
    if own is not None:
        return Strength(curve, allowable, 1.0, 1.0, own)
    if trace.is_recording:
        trace.value(mode.life_factor, at_knee * curve.factor(cycles), index)
    return Strength(curve, allowable * at_knee, 1.0, 1.0, None)


AGMA2101 = Method("agma2101", is_cylindrical_metal_pair, rate, rate_static=rate_static, sums_damage=True)
