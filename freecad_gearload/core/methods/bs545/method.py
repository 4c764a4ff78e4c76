"""Wear and strength of bevel gears, after HPC Gears' version of BS 545:1949."""

from __future__ import annotations

import math
from typing import NamedTuple

from ...basics import units
from ...basics.codes import Code
from ...basics.elementwise import RADIANS, Real, interpolate, where
from ...basics.tables import table
from ...basics.terms import Origin, Proportions
from ...basics.text import say
from ...gears.pair import BevelPair, Pair
from ...records.pair_trace import PairTrace
from .. import catalogue_teeth
from ..base import BOTH, PINION, WHEEL, Duty, Margin, Method, every, mate_of
from ..british.formulas import overtime_factor
from ..british.tooth_load import FULL_DAY, HOURS_A_DAY, WEAR, Mode, ToothLoadRating, check_teeth, warn_of_overtime
from . import formulas

HIGHEST_RATIO = 4.0
LOWEST_SPEED = 1.0  # The speed tables begin at this speed, in rpm.
MOST_TEETH = 80.0  # The Y table ends here.
SHAFT_ANGLE_TOLERANCE = 0.5 * RADIANS
CROWN_GEAR_PITCH_ANGLE = math.pi / 2.0 - 1e-6  # Radians, less an allowance for rounding.
_ROUNDING = 1e-9


def rate(pair: Pair, duty: Duty, trace: PairTrace) -> list[Margin]:
    assert isinstance(pair, BevelPair)
    teeth = _table_teeth(pair, trace)
    record_running_times(duty, trace)
    return _BevelRating(pair, teeth, duty, trace).margins(pair.module)


def rate_static(pair: Pair, duty: Duty, trace: PairTrace) -> list[Margin]:
    assert isinstance(pair, BevelPair)
    teeth = _table_teeth(pair, trace)
    return _BevelRating(pair, teeth, duty, trace).static_margins(pair.module)


class _BevelRating(ToothLoadRating):
    def __init__(self, pair: BevelPair, table_teeth: tuple[Real, Real], duty: Duty, trace: PairTrace) -> None:
        super().__init__(pair, duty, rated_life(duty), trace)
        self._teeth = table_teeth
        C = trace.value("C", pair.cone_distance)
        self._K_F = trace.value("K_F", formulas.K_F(C, self.F))

    def strength_load(self, Xb: Real, Sb: Real, Y: Real, DP: Real) -> Real:
        return formulas.W_b(Xb, Y, Sb, self.F / units.INCH, DP, self._K_F)

    def wear_load(self, Xc: Real, Sc: Real, Z: Real, K: Real) -> Real:
        return formulas.W_c(Xc, Z, Sc, self.F / units.INCH, K, self._K_F)

    def speed_and_time_factor(self, mode: Mode, index: int, duty: Duty, trace: PairTrace) -> Real:
        X = trace.read(mode.speed_factor, mode.speed_factor, duty.speeds[index], part=index)
        return X * time_factor(mode, index, duty, trace)

    def factor_at_rest(self, mode: Mode) -> Real:
        X = self.trace.look_up(mode.speed_factor, LOWEST_SPEED)
        return X * self.trace.look_up(LIFE.table_name(mode), 0.0)

    def strength_factor(self, index: int) -> Real:
        teeth = self._teeth[index]
        is_given = self.trace.override("Y", index) is not None
        self.trace.require(
            (teeth <= MOST_TEETH * (1.0 + _ROUNDING)) | is_given,
            "HPC's bevel Y table ends at {most:g} teeth, where Y is still falling, so it has no safe value for "
            "{teeth:.0f}.",
            most=MOST_TEETH,
            teeth=teeth,
        )
        return self.trace.read("Y", "Y", teeth, self._teeth[mate_of(index)], index)

    def zone_factor(self) -> Real:
        return self.trace.read("Z", "Z", self._teeth[WHEEL], self._teeth[PINION])


def _table_teeth(pair: BevelPair, trace: PairTrace) -> tuple[Real, Real]:
    """The numbers of teeth at which the tables are read. The tables are for 90° shafts."""
    check_teeth(pair, trace)
    trace.require(
        pair.pitch_angles[WHEEL] < CROWN_GEAR_PITCH_ANGLE, "The tables have no crown or internal bevel gears."
    )
    is_angular = catalogue_teeth.departure_from_right_angle(pair) > SHAFT_ANGLE_TOLERANCE
    trace.warn_of_range(
        is_angular, "The tables are for 90° shafts, so they are read for the 90° pair with the same virtual gears."
    )
    pinion, wheel = pair.gears
    equivalent = catalogue_teeth.equivalent_right_angle_pair(pair)
    pinion_teeth = where(is_angular, equivalent.pinion_teeth, pinion.teeth)
    wheel_teeth = where(is_angular, equivalent.pinion_teeth * equivalent.ratio, wheel.teeth)
    _check_range(pair, wheel_teeth / pinion_teeth, trace)
    return pinion_teeth, wheel_teeth


def _check_range(pair: BevelPair, ratio: Real, trace: PairTrace) -> None:
    pinion = pair.gears[PINION]
    trace.require(
        ratio <= HIGHEST_RATIO + _ROUNDING,
        "The method is valid up to a ratio of {most:g} on 90° shafts, and the ratio of this pair is {ratio:.2f}.",
        most=HIGHEST_RATIO,
        ratio=ratio,
    )
    trace.warn_of_range(
        pinion.helix_angle > 0, "The formulas have no term for spiral teeth, so these teeth are rated as straight."
    )
    shortest_addendum = catalogue_teeth.gleason_pinion_addendum(ratio) - catalogue_teeth.ADDENDUM_TOLERANCE
    trace.inform(
        (pair.addenda[PINION] < shortest_addendum) & (pinion.proportions != Proportions.GLEASON),
        Code.PROPORTIONS,
        "The tables are for Gleason teeth. {gear:Part} has a shorter addendum, so it may be weaker than this rating "
        "shows.",
        gear=pinion.id,
    )


class TimeScale(NamedTuple):
    """HPC's running-time table for bevel gears can be read by the hours a day or by the life."""

    symbol: str
    unit: str
    table_end: float

    def table_name(self, mode: Mode) -> str:
        return f"{mode.time_factor}_by_{self.symbol}"


HOURS_PER_DAY = TimeScale("hours", HOURS_A_DAY, FULL_DAY)
LIFE = TimeScale("life", say("hours"), 52000.0)


def running_times(duty: Duty, index: int, trace: PairTrace) -> dict[TimeScale, float]:
    """A gear's running time on each scale that the user gave. If the user gave neither, the default life applies."""
    times = {}
    if duty.service.hours_per_day is not None:
        times[HOURS_PER_DAY] = duty.service.hours_per_day * duty.cycles_per_turn(index)
    if duty.service.life_counts_beside_daily_hours or not times:
        times[LIFE] = duty.life(trace) * duty.cycles_per_turn(index)
    return times


def record_running_times(duty: Duty, trace: PairTrace) -> None:
    for index in BOTH:
        for scale, time in running_times(duty, index, trace).items():
            trace.value(scale.symbol, time, index)
            warn_of_overtime(time, scale.table_end, scale.unit, index, trace)


def rated_life(duty: Duty) -> float:
    """The life that the rating stands for, in hours. The table gives a life for each number of hours a day."""
    service = duty.service
    if service.hours_per_day is None:
        return service.wanted_life
    life = interpolate(service.hours_per_day, _headings(HOURS_PER_DAY), _headings(LIFE))
    return max(life, service.wanted_life) if service.life_counts_beside_daily_hours else life


def _headings(scale: TimeScale) -> list[float]:
    return table("bs545", scale.table_name(WEAR)).rows.headings.tolist()


def time_factor(mode: Mode, index: int, duty: Duty, trace: PairTrace) -> Real:
    """K_tb or K_tc. If the running time is given on both scales, the lower factor applies."""
    readings = []
    for scale, time in running_times(duty, index, trace).items():
        from_table = trace.look_up(scale.table_name(mode), min(time, scale.table_end))
        factor = from_table * overtime_factor(time, scale.table_end, mode.time_exponent)
        origin = Origin.TABLE if time <= scale.table_end else Origin.COMPUTED
        readings.append((factor, origin))
    lowest_factor, origin = min(readings)
    return trace.value(mode.time_factor, lowest_factor, index, origin)


BS545 = Method("bs545", every(BevelPair), rate, rate_static=rate_static, needs_unbroken_contact=True)
