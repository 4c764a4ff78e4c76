"""Wear and bending of a bronze wheel that runs with a hardened steel worm, after ANSI/AGMA 6134-C21."""

from __future__ import annotations

import math

from ...basics import units
from ...basics.codes import Assumed, Code
from ...basics.elementwise import RADIANS, Real, cos, interpolate, power
from ...basics.tables import data_file
from ...basics.terms import FailureMode, Origin
from ...gears.materials import Material, shipped_materials
from ...gears.pair import Pair, WormPair, outlasts_its_wheel
from ...meshes import friction
from ...meshes.forces import torque_of_force
from ...records.drive import DEFAULT_LIFE
from ...records.oil import OilBase
from ...records.pair_trace import PairTrace
from ..base import PINION, WHEEL, Duty, Lubrication, Margin, Method, every, proportional_margin
from ..shared_factors import Y_M_REVERSED, given_value, required_safety, reversed_bending_factor, warn_of_plain_wheel
from ..worm_contact import has_spur_wheel, shared_root, wearing_face
from . import formulas, life
from .housing import heat_margins

WORM = PINION
LEAST_RATIO = 3.0
TOP_USUAL_RATIO = 100.0  # Beyond this ratio, K_m falls along a straight line towards 0.
TOP_RATIO = 150.0
TOP_SLIDING_SPEED = 30.0  # m/s
TOP_WORM_SPEED = 3600.0  # rpm
WORM_DIAMETER_RANGE = (0.5, 0.935)  # The worm's diameter divided by a^0.875, in mm. Eq. 2.
_WEAKEST_CASTING = "sand cast"  # Not shown: the data file has this name.
FULL_DAY = 24.0  # Hours.
RATED_DAY = 10.0  # Hours.
RATED_DAYS = 25000.0 / RATED_DAY  # The rating stands for 25,000 hours, and GearLoad takes these at 10 hours a day.
OVERTIME_EXPONENT = 0.35  # Beyond a full day, the factor follows the trend of BS 721's running-time table.
_OTHER_NAMES = ("K_O", "SF")
# Short ramps join the steps of the table, so that the rating does not jump. Each entry is (hours, column).
_RAMPS = ((0.5, 0), (0.525, 1), (2.85, 1), (3.0, 2), (10.0, 2), (10.5, 3))


def rate(pair: Pair, duty: Duty, trace: PairTrace) -> list[Margin]:
    assert isinstance(pair, WormPair)
    wheel = _Wheel(pair, trace)
    v = trace.value("v", friction.rubbing_speed(pair, duty.speeds[WORM]))
    _check_running(pair, v, duty, trace)
    n_2 = duty.speeds[WHEEL]
    K_A = _service_factor(duty, trace)
    T_wheel = trace.value("T_wheel", duty.torques[WHEEL], WHEEL)

    F_wear = wheel.wear_load(v, duty)
    T_wear = trace.value("T_wear", torque_of_force(F_wear, wheel.d_2), WHEEL)
    K_n = trace.value("K_n", formulas.K_n(n_2), WHEEL)
    K_rev = reversed_bending_factor("K_rev", Y_M_REVERSED, WHEEL, duty, trace)
    F_bending = trace.value("F_bending", wheel.bending_load(K_n * K_rev), WHEEL)
    T_bending = trace.value("T_bending", torque_of_force(F_bending, wheel.d_2), WHEEL)

    mu, eta = _record_efficiency(pair, v, duty, trace)
    P_out = trace.value("P_out_wear", units.power_from_torque(T_wear, n_2))
    alpha_n = pair.gears[WORM].pressure_angle * RADIANS
    trace.value("P_in_wear", P_out + formulas.P_friction(mu, F_wear, v, pair.lead_angle, alpha_n))
    trace.value("P_in_bending", units.power_from_torque(T_bending, n_2) / eta)

    S_F = T_bending / (K_A * T_wheel)
    bending = proportional_margin(WHEEL, FailureMode.BENDING, S_F, required_safety(trace, "S_Fmin")[WHEEL])
    return [bending, *_wear_margins(T_wear / T_wheel, K_A, duty, trace), *heat_margins(wheel.a, duty, trace)]


def _wear_margins(rating_over_load: Real, K_A: Real, duty: Duty, trace: PairTrace) -> list[Margin]:
    """The wear rating is that of the pair: a hardened worm lasts at least as long as its wheel."""
    service, cycles_per_turn = duty.service, duty.cycles_per_turn(WHEEL)
    wanted_life = service.wanted_life
    load_multiple = life.load_multiple_for(wanted_life * cycles_per_turn)
    K_L = 1.0  # The user's own service factor stands for the wanted life.
    if all(trace.override(name) is None for name in ("K_A", *_OTHER_NAMES)):
        for_shocks = _tabulated_service_factor(RATED_DAY, duty, trace)
        if service.hours_per_day is not None:
            by_table = for_shocks / _tabulated_service_factor(service.hours_per_day * cycles_per_turn, duty, trace)
            if by_table < load_multiple or not service.life_counts_beside_daily_hours:
                load_multiple = by_table
                wanted_life = (life.hours_under(by_table) or DEFAULT_LIFE) / cycles_per_turn
        K_L = load_multiple * K_A / for_shocks
    S_H = trace.value("K_L", K_L, WHEEL) * rating_over_load / K_A
    required = required_safety(trace, "S_Hmin")
    margins = [proportional_margin(index, FailureMode.SURFACE, S_H, required[index]) for index in (WHEEL, WORM)]
    if trace.is_recording and outlasts_its_wheel(*trace.gears) and required[WORM] <= required[WHEEL]:
        margins[-1] = margins[-1]._replace(repeats_mate=True)
    if not trace.finds_lives or trace.override("K_L", WHEEL) is not None:
        return margins
    lives = [life.hours_under(load_multiple / margin.load_factor) for margin in margins]
    return [
        margin._replace(life=hours and hours / cycles_per_turn, wanted_life=wanted_life)
        for margin, hours in zip(margins, lives)
    ]


def rate_static(pair: Pair, duty: Duty, trace: PairTrace) -> list[Margin]:
    """The bending rating at 0 rpm, without a service factor."""
    assert isinstance(pair, WormPair)
    wheel = _Wheel(pair, trace)
    K_n = trace.value("K_n_stat", formulas.K_n(0.0), WHEEL)
    T_static = trace.value("T_static", torque_of_force(wheel.bending_load(K_n), wheel.d_2), WHEEL)
    T_peak = trace.value("T_peak", duty.torques[WHEEL], WHEEL)
    required = required_safety(trace, "S_min_stat")[WHEEL]
    return [proportional_margin(WHEEL, FailureMode.PEAK, T_static / T_peak, required)]


class _Wheel:
    """The sizes of the wheel, and the tangential loads in N that it may carry."""

    def __init__(self, pair: WormPair, trace: PairTrace) -> None:
        _check_materials(pair, trace)
        worm, wheel = pair.gears
        self._pair = pair
        self._trace = trace
        self.a = trace.value("a", pair.centre_distance)
        d_1 = trace.value("d_1", worm.diameter)
        self.d_2 = trace.value("d_2", wheel.diameter)
        self._u = trace.value("u", wheel.teeth / worm.teeth)
        self._p_x = trace.value("p_x", math.pi * worm.module)
        trace.value("gamma", pair.lead_angle / RADIANS)
        face = formulas.b_e(wheel.face_width, d_1)
        self._b_e = wearing_face("b_e", face, pair, trace)
        root_depth = (wheel.basic_rack.dedendum - wheel.profile_shift) * worm.module
        d_f2 = trace.value("d_f2", self.d_2 - 2.0 * root_depth)
        trace.require(d_f2 < 2.0 * self.a - d_1, "The roots of the wheel reach into the pitch cylinder of the worm.")
        root_length = formulas.l_f(face if has_spur_wheel(pair) else self._b_e, self.a, d_f2)
        self._l_f = shared_root("l_f", root_length, pair, trace)
        _check_proportions(self._u, d_1, self.a, trace)

    def wear_load(self, v: Real, duty: Duty) -> Real:
        trace = self._trace
        K_s = given_value("K_s", trace, WHEEL)
        if K_s is None:
            K_s = trace.value("K_s", formulas.K_s(self._casting_factor(), self.a), WHEEL)
        K_m = trace.value("K_m", formulas.K_m(self._u))
        K_v = trace.value("K_v", formulas.K_v(v))
        Z_oil = given_value("Z_oil", trace)
        if Z_oil is None:
            is_in_oil = duty.service.lubrication("oil") == Lubrication.OIL
            base = duty.oil_base(trace) if is_in_oil else OilBase.MINERAL
            Z_oil = trace.value("Z_oil", data_file("agma6134")["oils"][base], origin=Origin.TABLE)
        return trace.value("F_wear", formulas.F_wear(K_s, K_m, K_v, self._b_e, Z_oil, self.d_2), WHEEL)

    def bending_load(self, speed_factor: Real) -> Real:
        sigma_AB = self._trace.value("sigma_AB", formulas.SIGMA_AB, WHEEL, Origin.TABLE)
        return formulas.F_bending(speed_factor, self._p_x, self._l_f, sigma_AB, self._pair.lead_angle)

    def _casting_factor(self) -> Real:
        if (given := given_value("K_d", self._trace, WHEEL)) is not None:
            return given
        wheel = self._pair.gears[WHEEL]
        name = _casting_of(wheel.material)
        self._trace.assume(Assumed.METHOD, "The bronze of {gear:part} is {casting:term}.", gear=wheel.id, casting=name)
        if self._trace.is_recording:
            self._compare_with_sand_casting(name)
        return self._trace.value("K_d", self._K_d(name), WHEEL)

    def _K_d(self, casting: str) -> Real:
        row = data_file("agma6134")["castings"][casting]
        return formulas.K_d(self.d_2, row["constant"], row["slope"])

    def _compare_with_sand_casting(self, casting: str) -> None:
        """A name such as CuSn12Ni does not say how the bronze is cast."""
        assumed, weakest = (formulas.K_s(self._K_d(each), self.a) for each in (casting, _WEAKEST_CASTING))
        percent = 100.0 * (1.0 - weakest / assumed)
        if percent >= 1.0:
            self._trace.assume(
                Assumed.METHOD,
                "If {gear:part} is {casting:term} instead, its flanks carry {percent:.0f} % less. "
                "Then choose the material 'phosphor bronze'.",
                gear=self._pair.gears[WHEEL].id,
                casting=_WEAKEST_CASTING,
                percent=percent,
            )


def _casting_of(material: Material | None) -> str:
    """A bronze is cast like the listed bronze whose strength it has. Any other is taken as sand cast, the weakest."""
    strength = material.properties.get("bs721.Sb") if material else None
    for name, casting in data_file("agma6134")["castings"].items():
        listed = shipped_materials()[casting["material"]].properties["bs721.Sb"]
        if strength and math.isclose(strength.value, listed.value, rel_tol=1e-3):
            return name
    return _WEAKEST_CASTING


def _check_materials(pair: WormPair, trace: PairTrace) -> None:
    """Users who give the materials factor answer for a pairing of metals themselves."""
    is_usual = friction.is_hardened_steel_on_tin_bronze(pair)
    is_given = trace.override("K_s", WHEEL) is not None and not any(gear.is_plastic for gear in pair.gears)
    trace.require(
        is_usual or is_given, "The method is for a surface-hardened steel worm on a wheel of phosphor bronze."
    )
    trace.warn(
        not is_usual,
        Code.PAIRING,
        "The standard is for a surface-hardened steel worm on phosphor bronze. Check K_s and σ_AB (sigma_AB).",
    )


def _check_proportions(u: Real, d_1: Real, a: Real, trace: PairTrace) -> None:
    is_in_range = (u >= LEAST_RATIO) & (u <= TOP_RATIO)
    trace.require(
        is_in_range,
        "The formulas are used only for ratios from {least:g} to {most:g}.",
        least=LEAST_RATIO,
        most=TOP_RATIO,
    )
    trace.warn_of_range(u > TOP_USUAL_RATIO, "K_m is uncertain for a ratio above {most:g}.", most=TOP_USUAL_RATIO)
    thinnest, thickest = (share * power(a, 0.875) for share in WORM_DIAMETER_RANGE)
    trace.warn(
        (d_1 < thinnest) | (d_1 > thickest),
        Code.PROPORTIONS,
        "At this centre distance, the standard covers worm diameters from {thinnest:.1f mm} to {thickest:.1f mm}, but "
        "it is {diameter:.1f mm}.",
        thinnest=thinnest,
        thickest=thickest,
        diameter=d_1,
    )


def _check_running(pair: WormPair, v: Real, duty: Duty, trace: PairTrace) -> None:
    trace.require(
        v <= TOP_SLIDING_SPEED, "The method is for sliding speeds up to {top_speed:g m/s}.", top_speed=TOP_SLIDING_SPEED
    )
    trace.warn_of_range(
        duty.speeds[WORM] > TOP_WORM_SPEED,
        "The standard is for worm speeds up to {top_speed:g rpm}.",
        top_speed=TOP_WORM_SPEED,
    )
    trace.warn_of_range(
        duty.service.lubrication(duty.condition("lubrication", trace)) != Lubrication.OIL,
        "The standard is for gears that run in oil. Without oil, the friction is higher and the wheel wears sooner.",
    )
    warn_of_plain_wheel(trace)


def _record_efficiency(pair: WormPair, v: Real, duty: Duty, trace: PairTrace) -> tuple[Real, Real]:
    """Returns the coefficient of friction, and the efficiency when the worm drives."""
    cos_alpha_n = cos(pair.gears[WORM].pressure_angle * RADIANS)
    mu = friction.agma_friction(v, trace.value("Z_mu", friction.oil_factor(duty.service), origin=Origin.DEFAULT))
    if duty.friction or duty.friction_given:  # The values then agree with the power flow.
        mu = duty.friction * cos_alpha_n
    mu = trace.value("mu", mu, origin=Origin.USER if duty.friction_given else Origin.COMPUTED)
    eta = trace.value("eta", friction.worm_efficiency(pair, mu / cos_alpha_n))
    trace.value("eta_back", friction.wheel_efficiency(pair, mu / cos_alpha_n))
    return mu, eta


def _service_factor(duty: Duty, trace: PairTrace) -> Real:
    if (given := given_value("K_A", trace, other_names=_OTHER_NAMES)) is not None:
        return given
    hours = duty.daily_hours(RATED_DAYS, trace) * duty.cycles_per_turn(WHEEL)
    trace.warn_of_range(
        hours > FULL_DAY, "The wheel runs longer than the table of service factors covers, so the factor is raised."
    )
    return trace.value("K_A", _tabulated_service_factor(hours, duty, trace), origin=Origin.TABLE)


def _tabulated_service_factor(hours: float, duty: Duty, trace: PairTrace) -> Real:
    """Table A.1, by the hours a day. An engine adds as much to it as it adds to the application factor of ISO 6336."""
    shocks = duty.condition("driven_shocks", trace)
    row = data_file("agma6134")["service_factors"][shocks]
    for_motor = interpolate(hours, [edge for edge, _ in _RAMPS], [row[column] for _, column in _RAMPS])
    by_driver = data_file("shocks")["K_A"]
    for_engine = by_driver[duty.condition("driver_shocks", trace)][shocks] - by_driver["uniform"][shocks]
    overtime = max(hours / FULL_DAY, 1.0) ** OVERTIME_EXPONENT
    return (for_motor + for_engine) * overtime


AGMA6134 = Method("agma6134", every(WormPair), rate, sets_worm_friction=True, rate_static=rate_static)
