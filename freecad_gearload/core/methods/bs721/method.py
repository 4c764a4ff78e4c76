"""Wear and strength of a worm and its wheel, after HPC Gears' version of BS 721:1937."""

from __future__ import annotations

import math
from functools import partial

from ...basics.codes import Code
from ...basics.elementwise import RADIANS, Real, minimum
from ...basics.tables import data_file, table
from ...basics.terms import FailureMode, Origin
from ...basics.units import FOOT_PER_MINUTE, INCH, LBF_INCH, PSI
from ...gears.pair import Pair, WormPair
from ...meshes.friction import rubbing_speed, worm_efficiency
from ...records.pair_trace import PairTrace
from ..base import BOTH, PINION, WHEEL, Duty, Margin, Method, every, proportional_margin
from ..british.formulas import K_REV
from ..british.tooth_load import FULL_DAY, RATED_DAYS, table_point
from ..fatigue_life.life_search import TimeFactor, with_life
from ..shared_factors import required_safety, reversed_bending_factor, warn_of_plain_wheel
from ..worm_contact import has_spur_wheel, shared_root, wearing_face
from . import formulas
from .stress_factors import bending_stress_factor, material_class, surface_stress_factor

WORM = PINION
SHORTEST_DAY = 0.25  # The running-time table for wear begins at this number of hours a day.
TOP_STRENGTH_SPEED = 9000.0  # The speed table for strength ends at this speed, in rpm.
TOP_WEAR_SPEED = 2500.0  # The speed table for wear ends at this speed, in rpm.
TOP_RUBBING_SPEED = 2000.0  # The speed table for wear ends at this rubbing speed, in ft/min.
SLOWEST_STRENGTH_SPEED = 10.0  # The speed table for strength begins at this speed, in rpm.
SHORTEST_STRENGTH_DAY = 1.0 / 6.0  # The running-time table for strength begins at this number of hours a day.
SLOW_PAIRING_LIMIT = 500.0  # ft/min. HPC allows some pairings of materials only up to this rubbing speed.


def rate(pair: Pair, duty: Duty, trace: PairTrace) -> list[Margin]:
    assert isinstance(pair, WormPair)
    rating = _WormRating(pair, duty, trace)
    margins = []
    for index in BOTH:
        margins.append(rating.strength_margin(index))
        if wear_margin := rating.wear_margin(index):
            margins.append(wear_margin)
    f = trace.value("f", duty.friction, origin=Origin.USER if duty.friction_given else Origin.TABLE)
    trace.value("eta", worm_efficiency(pair, f))
    trace.value("eta_back", formulas.eta_back(pair.lead_angle, f))
    trace.value("T_worm", duty.torques[WORM], WORM)
    trace.value("T_wheel", duty.torques[WHEEL], WHEEL)
    return margins


def rate_static(pair: Pair, duty: Duty, trace: PairTrace) -> list[Margin]:
    """HPC has no static check. This is its strength rating at the slowest speed and the shortest time of its tables."""
    assert isinstance(pair, WormPair)
    teeth = _WheelTeeth(pair, trace)
    required = required_safety(trace)
    Xb = trace.read("Xb_static", "Xb", SLOWEST_STRENGTH_SPEED)
    Hb = trace.read("Hb_static", "Hb", SHORTEST_STRENGTH_DAY)
    T_peak = trace.value("T_peak", duty.torques[WHEEL], WHEEL)
    margins = []
    for index in BOTH:
        T_static = trace.value("T_static", teeth.strength_torque(bending_stress_factor(index, trace), Xb / Hb), index)
        margins.append(proportional_margin(index, FailureMode.PEAK, T_static / T_peak, required[index]))
    return margins


class _WheelTeeth:
    """The sizes that the formulas need. The torques are those on the wheel, in N·m, for stress factors in MPa."""

    def __init__(self, pair: WormPair, trace: PairTrace) -> None:
        worm, wheel = pair.gears
        self._lead_angle = pair.lead_angle
        self._M = trace.value("M", worm.module)
        self._D = trace.value("D", wheel.diameter)
        trace.value("gamma", pair.lead_angle / RADIANS)
        OD = formulas.OD(worm.diameter, self._M)
        face = minimum(formulas.efw(self._M, OD), wheel.face_width)
        self._efw = wearing_face("efw", face, pair, trace)
        self._Lr = shared_root("Lr", formulas.Lr(face if has_spur_wheel(pair) else self._efw, OD), pair, trace)

    def strength_torque(self, Sb: Real, Xb: Real) -> Real:
        torque = formulas.T_strength(Sb / PSI, Xb, self._Lr / INCH, self._M / INCH, self._D / INCH, self._lead_angle)
        return torque * LBF_INCH

    def wear_torque(self, Sc: Real, Xc: Real) -> Real:
        return formulas.T_wear(Sc / PSI, Xc, self._efw / INCH, self._D / INCH) * LBF_INCH


class _WormRating:
    """The four checks of a running worm pair. Each of them gives an allowable torque on the wheel."""

    def __init__(self, pair: WormPair, duty: Duty, trace: PairTrace) -> None:
        self._duty = duty
        self._trace = trace
        self._teeth = _WheelTeeth(pair, trace)
        self._v_s = trace.value("v_s", rubbing_speed(pair, duty.speeds[WORM]) / FOOT_PER_MINUTE)
        self._required = required_safety(trace)
        _check_pairing(pair, self._v_s, trace)
        self._wanted_life = duty.rated_life(RATED_DAYS, trace)

    def strength_margin(self, index: int) -> Margin:
        trace = self._trace
        K_rev = reversed_bending_factor("K_rev", K_REV, index, self._duty, trace)
        time_factor = partial(_strength_speed_factor, index)
        Xb = time_factor(self._duty, trace)
        Sb = bending_stress_factor(index, trace)
        T_strength = trace.value("T_strength", self._teeth.strength_torque(Sb, Xb * K_rev), index)
        return self._margin(index, FailureMode.BENDING, T_strength, time_factor, Xb)

    def wear_margin(self, index: int) -> Margin | None:
        """It is None if the gear is too fast for the wear table. In a sweep, the safety factor is NaN instead."""
        trace = self._trace
        Sc = surface_stress_factor(index, trace)
        if trace.is_recording and self._is_beyond_wear_table(index):
            self._warn_of_unchecked_wear(index)
            return None
        time_factor = partial(_wear_speed_factor, index, self._v_s)
        Xc = time_factor(self._duty, trace)
        T_wear = trace.value("T_wear", self._teeth.wear_torque(Sc, Xc), index)
        return self._margin(index, FailureMode.SURFACE, T_wear, time_factor, Xc)

    def _is_beyond_wear_table(self, index: int) -> bool:
        if self._trace.override("Xc", index) is not None:
            return False
        return math.isnan(table("bs721", "Xc").read(self._duty.speeds[index], self._v_s).value)

    def _warn_of_unchecked_wear(self, index: int) -> None:
        self._trace.warn_of_range(
            True,
            "The wear of {gear:part} is not checked. It runs at {speed:.0f rpm} with a rubbing speed of "
            "{rubbing:.0f ft/min}, but the wear table ends at {top_speed:g rpm} and {top_rubbing:g ft/min}. Give the "
            "factor Xc to check it.",
            gear=self._trace.gears[index].id,
            speed=self._duty.speeds[index],
            rubbing=self._v_s,
            top_speed=TOP_WEAR_SPEED,
            top_rubbing=TOP_RUBBING_SPEED,
        )

    def _margin(
        self, index: int, mode: FailureMode, wheel_torque: Real, time_factor: TimeFactor, rated_factor: Real
    ) -> Margin:
        margin = proportional_margin(index, mode, wheel_torque / self._duty.torques[WHEEL], self._required[index])
        return with_life(margin, time_factor, rated_factor, self._wanted_life, self._duty, self._trace)


def _strength_speed_factor(index: int, duty: Duty, trace: PairTrace) -> Real:
    """Xb, divided by its running-time divisor Hb."""
    speed, hours = table_point(duty, index, SHORTEST_DAY, TOP_STRENGTH_SPEED, trace)
    Xb = trace.read("Xb", "Xb", speed, part=index)
    return Xb / _running_time_divisor("Hb", hours, index, trace)


def _wear_speed_factor(index: int, v_s: Real, duty: Duty, trace: PairTrace) -> Real:
    """Xc, divided by its running-time divisor Hc. The rubbing speed v_s is in ft/min."""
    speed, hours = table_point(duty, index, SHORTEST_DAY, TOP_WEAR_SPEED, trace)
    Xc = trace.read("Xc", "Xc", speed, v_s, index)
    return Xc / _running_time_divisor("Hc", hours, index, trace)


def _running_time_divisor(symbol: str, hours: float, index: int, trace: PairTrace) -> Real:
    if hours <= FULL_DAY:
        return trace.read(symbol, symbol, hours, part=index)
    trace.warn_of_range(
        True,
        "{gear:Part} runs longer than the running-time table covers, so the trend of the table is extended.",
        gear=trace.gears[index].id,
    )
    divisor = trace.look_up(symbol, FULL_DAY) * formulas.overtime_divisor(hours / FULL_DAY)
    return trace.value(symbol, divisor, index)


def _check_pairing(pair: WormPair, v_s: Real, trace: PairTrace) -> None:
    footnotes = data_file("bs721")
    material_classes = [material_class(index, trace) for index in BOTH]
    trace.warn(
        (material_classes in footnotes["at_most_500_ft_min"]) & (v_s > SLOW_PAIRING_LIMIT),
        Code.PAIRING,
        "These materials allow a rubbing speed of at most {limit:g ft/min}, but it is {rubbing:.0f ft/min}.",
        limit=SLOW_PAIRING_LIMIT,
        rubbing=v_s,
    )
    trace.warn(
        material_classes in footnotes["hand_operated_only"],
        Code.PAIRING,
        "These materials are for hand-operated gearing only.",
    )
    warn_of_plain_wheel(trace)


BS721 = Method("bs721", every(WormPair), rate, sets_worm_friction=True, rate_static=rate_static)
