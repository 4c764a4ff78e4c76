"""The five checks of a hardened worm on a wheel of bronze or iron, after DIN 3996:2012."""

from __future__ import annotations

import functools

from ...basics import units
from ...basics.codes import Assumed, Code
from ...basics.elementwise import Real, maximum, minimum, power
from ...basics.terms import FailureMode, Origin
from ...gears.pair import Pair, WormPair
from ...records.pair_trace import PairTrace, QuietTrace
from ..allowable_load import allowable_load_factor
from ..base import PINION, WHEEL, Duty, Margin, Method, proportional_margin
from ..fatigue_life.life_search import LONGEST_LIFE
from ..shared_factors import Y_M_REVERSED, required_safety, reversed_bending_factor
from . import formulas
from .gearing import Gearing
from .running import SMALLEST_HOUSING, Running

TOP_SLIDING_SPEED = 25.0  # m/s
TOP_SPEED_OF_IRON = 2.0  # m/s
ROOT_CAUTION = 1.04  # The formula finds the root 3.5 % safer than the standard's example does.
USUAL_HALF_SPAN = 0.75  # In centre distances, as in that example.
_USUAL_MARGIN = 1.1
_LEAST_ALLOWED_RISE = 1e-3  # K. It keeps the allowable load above 0 if the oil is too hot without any load.
_LEAST_DISTANCE = 1.0  # mm. It keeps the safety factor finite if a bearing stands at the mesh.
_COLDEST_SUMP = 1.0  # °C. The safety factor is a ratio of temperatures in °C.


def rate(pair: Pair, duty: Duty, trace: PairTrace) -> list[Margin]:
    assert isinstance(pair, WormPair)
    gearing = Gearing(pair, duty, trace)
    T_2 = trace.value("T_2", duty.torques[WHEEL], WHEEL)
    running = Running(gearing, T_2, duty.speeds[PINION], duty, trace)
    _check_speed(gearing, running, trace)
    _record_losses(gearing, running, trace)
    cycle = _Cycle(gearing, running, duty, trace)
    wear_limit = trace.value("delta_Wlim", formulas.delta_Wlim(gearing.m_x, gearing.gamma), WHEEL)
    return [
        _pitting(gearing, running, cycle, duty, trace),
        _wear(wear_limit, cycle, trace),
        _root(gearing, running, wear_limit, duty, trace),
        *_deflection(gearing, running, duty, trace),
        *_temperature(gearing, running, trace),
    ]


class _Cycle:
    """The loads that add up their pitting and wear. A single load is a cycle of one case."""

    def __init__(self, gearing: Gearing, running: Running, duty: Duty, trace: PairTrace) -> None:
        self._gearing, self._duty, self._trace = gearing, duty, QuietTrace.like(trace)
        self.hours = trace.value("L_h", duty.life(trace))
        self.cases = [
            (level.share, Running(gearing, level.wheel_torque, level.speed, duty, self._trace))
            for level in duty.spectrum
        ] or [(1.0, running)]
        trace.inform(bool(duty.spectrum), Code.MINER, "Pitting and wear are added up over the whole duty cycle.")

    def wear_at(self, load_multiple: float) -> Real:
        return self.hours * sum(
            share * Running(self._gearing, load_multiple * case.T_2, case.n_1, self._duty, self._trace).wear_per_hour
            for share, case in self.cases
        )


def _pitting(gearing: Gearing, running: Running, cycle: _Cycle, duty: Duty, trace: PairTrace) -> Margin:
    material = gearing.material
    sigma_Hlim = trace.value("sigma_Hlim", material.flank_share * gearing.wheel["sigma_Hlim"], WHEEL, material.origin)
    Z_s = trace.value("Z_s", formulas.Z_s(gearing.a))
    Z_u = trace.value("Z_u", formulas.Z_u(gearing.u))
    Z_oil = trace.value("Z_oil", gearing.oil["Z_oil"], origin=Origin.TABLE)
    strength = sigma_Hlim * Z_s * Z_u * Z_oil
    Z_h = trace.value("Z_h", formulas.Z_h(cycle.hours * duty.cycles_per_turn(WHEEL)))
    trace.value("sigma_HG", strength * Z_h * running.Z_v, WHEEL)

    # These safety factors are those of the rated life, at which Z_h is 1.
    safeties = [(share, strength * case.Z_v / case.sigma_Hm) for share, case in cycle.cases]
    damage = sum(share * power(safety, -formulas.LIFE_EXPONENT) for share, safety in safeties)
    highest = formulas.HIGHEST_Z_H * functools.reduce(minimum, [safety for _, safety in safeties])
    life_at_limit = formulas.RATED_LIFE / duty.cycles_per_turn(WHEEL) / damage
    S_H = minimum(power(life_at_limit / cycle.hours, 1.0 / formulas.LIFE_EXPONENT), highest)
    has_own_factor = trace.override("Z_h") is not None
    if has_own_factor:
        S_H = Z_h * power(damage, -1.0 / formulas.LIFE_EXPONENT)
    S_H = trace.value("S_H", S_H, WHEEL, formula=" " if duty.spectrum else "")
    required = required_safety(trace, "S_Hmin")[WHEEL]
    margin = Margin(WHEEL, FailureMode.SURFACE, S_H, required, (S_H / required) ** 2)
    if has_own_factor or not trace.finds_lives:
        return margin
    return _with_life(margin, life_at_limit / required**formulas.LIFE_EXPONENT if highest >= required else 0.0, cycle)


def _wear(limit: Real, cycle: _Cycle, trace: PairTrace) -> Margin:
    wear = trace.value("delta_W", cycle.hours * sum(share * case.wear_per_hour for share, case in cycle.cases), WHEEL)
    S_W = trace.value("S_W", limit / wear, WHEEL)
    required = required_safety(trace, "S_Wmin", _USUAL_MARGIN)[WHEEL]
    margin = proportional_margin(WHEEL, FailureMode.WEAR, S_W, required)
    if not trace.is_recording:
        return margin  # A sweep does not search for the allowable load.
    load_factor = allowable_load_factor(S_W / required, lambda multiple: limit / cycle.wear_at(multiple) / required)
    return _with_life(margin._replace(load_factor=load_factor), cycle.hours * S_W / required, cycle)


def _with_life(margin: Margin, life: float, cycle: _Cycle) -> Margin:
    return margin if life > max(LONGEST_LIFE, cycle.hours) else margin._replace(life=life)


def _root(gearing: Gearing, running: Running, wear_limit: Real, duty: Duty, trace: PairTrace) -> Margin:
    """The teeth are taken as worn to their limit."""
    m_x, gamma, material = gearing.m_x, gearing.gamma, gearing.material
    F_tm2 = trace.value("F_tm2", gearing.tangential_force(running.T_2), WHEEL)
    s_f2 = trace.value(
        "s_f2", formulas.s_f2(m_x, wear_limit, gearing.d_m2, gearing.d_f2, gearing.alpha_0, gamma), WHEEL
    )
    trace.require(s_f2 > 0.0, "The allowable wear is more than the thickness of the teeth.")
    Y_F = trace.value("Y_F", formulas.Y_F(m_x, s_f2), WHEEL)
    s_K = trace.value("s_K", (gearing.d_f2 - trace.gears[WHEEL].bore) / 2.0, WHEEL)
    trace.require(s_K > 0.0, "The bore of the wheel reaches its teeth.")
    Y_K = trace.value("Y_K", formulas.Y_K(m_x, s_K), WHEEL)
    tau_F = trace.value("tau_F", formulas.tau_F(F_tm2, gearing.b_2H, m_x, Y_F, Y_K, gamma), WHEEL)
    tau_Flim = trace.value("tau_Flim", material.root_share * gearing.wheel["tau_Flim"], WHEEL, material.origin)
    Y_NL = trace.value("Y_NL", 1.0, WHEEL, Origin.DEFAULT)
    Y_M = reversed_bending_factor("Y_M", Y_M_REVERSED, WHEEL, duty, trace)
    S_F = trace.value("S_F", tau_Flim * Y_NL * Y_M / tau_F, WHEEL)
    judged = trace.value("S_F_cautious", S_F / trace.value("f_caution", ROOT_CAUTION, WHEEL, Origin.DEFAULT), WHEEL)
    required = required_safety(trace, "S_Fmin", _USUAL_MARGIN)[WHEEL]
    return proportional_margin(WHEEL, FailureMode.BENDING, judged, required)


def _deflection(gearing: Gearing, running: Running, duty: Duty, trace: PairTrace) -> list[Margin]:
    """Bearings whose places are only guessed give a warning at most."""
    support = duty.supports[PINION]
    if support and support.is_overhung:
        trace.inform(True, Code.NOT_CHECKED, "This method does not check the deflection of an overhung worm.")
        return []
    half_span = USUAL_HALF_SPAN * gearing.a
    distances, origin = (support, Origin.COMPUTED) if support else ((half_span, half_span), Origin.DEFAULT)
    l_1, l_2 = (
        trace.value(name, maximum(abs(each), _LEAST_DISTANCE), origin=origin)
        for name, each in zip(("l_1", "l_2"), distances)
    )
    force = gearing.tangential_force(running.T_2)
    bend = formulas.delta_m(l_1, l_2, force, gearing.gamma, running.mu_zm, gearing.alpha_0, gearing.d_f1)
    limit = trace.value("delta_lim", formulas.delta_lim(gearing.m_x), PINION)
    delta_m = trace.value("delta_m", bend, PINION)
    S_delta = trace.value("S_delta", limit / delta_m, PINION)
    required = required_safety(trace, "S_deltamin")[PINION]
    if support or (trace.is_given("l_1") and trace.is_given("l_2")):
        return [proportional_margin(PINION, FailureMode.DEFLECTION, S_delta, required)]
    trace.warn_of_range(
        S_delta < required,
        "Between bearings that are {span:.3g mm} apart, the worm would bend too far. Give its bearings to check it.",
        span=l_1 + l_2,
    )
    return []


def _temperature(gearing: Gearing, running: Running, trace: PairTrace) -> list[Margin]:
    """A temperature that the user gave does not follow the load, so it gives a warning at most."""
    limit = trace.value("theta_Slim", gearing.oil["theta_Slim"], origin=Origin.TABLE)
    S_T = trace.value("S_T", limit / maximum(running.theta_S, _COLDEST_SUMP))
    required = trace.value("S_Tmin", _USUAL_MARGIN, origin=Origin.DEFAULT)
    if running.rise_by_load is None:
        trace.warn(
            required > S_T,
            Code.HOUSING_HEAT,
            "The oil is at {temperature:.0f °C}, but it should stay below {limit:.0f °C}.",
            temperature=running.theta_S,
            limit=limit / required,
        )
        return []
    if trace.override("fan") is None:
        trace.assume(
            Assumed.CONDITION,
            "In DIN 3996, the worm dips in the oil and runs without pause, in a ribbed housing with a fan. If there "
            "is no fan, set the factor fan to 0.",
        )
    trace.inform(
        gearing.a < SMALLEST_HOUSING,
        Code.OUT_OF_RANGE,
        "The oil's temperature is an estimate, because its fit is for centre distances from {least:g mm}.",
        least=SMALLEST_HOUSING,
    )
    allowed_rise = maximum(limit / required - running.theta_S + running.rise_by_load, _LEAST_ALLOWED_RISE)
    return [Margin(WHEEL, FailureMode.TEMPERATURE, S_T, required, allowed_rise / running.rise_by_load)]


def _check_speed(gearing: Gearing, running: Running, trace: PairTrace) -> None:
    trace.require(
        running.v_g <= TOP_SLIDING_SPEED,
        "The method is for sliding speeds up to {top_speed:g m/s}.",
        top_speed=TOP_SLIDING_SPEED,
    )
    trace.warn(
        (gearing.wheel["kind"] == "iron") & (running.v_g > TOP_SPEED_OF_IRON),
        Code.PAIRING,
        "An iron wheel may seize above a sliding speed of about {limit:g m/s}. No source confirms this limit.",
        limit=TOP_SPEED_OF_IRON,
    )


def _record_losses(gearing: Gearing, running: Running, trace: PairTrace) -> None:
    """The losses of a whole gearbox. No check depends on them."""
    if not trace.is_recording:
        return
    P_2 = units.WATTS_PER_KILOWATT * units.power_from_torque(running.T_2, running.n_1 / gearing.u)
    P_V0 = trace.value("P_V0", formulas.P_V0(gearing.a, running.n_1))
    P_VLP = trace.value("P_VLP", formulas.P_VLP(P_2, gearing.a, gearing.u, gearing.d_m2))
    P_VD = trace.value("P_VD", formulas.P_VD(gearing.d_m1, running.n_1))
    trace.value("eta_ges", P_2 / (P_2 + running.P_Vz + P_V0 + P_VLP + P_VD))


def _covers(pair: Pair) -> bool:
    return isinstance(pair, WormPair) and not any(gear.is_plastic for gear in pair.gears)


DIN3996 = Method("din3996", _covers, rate)
