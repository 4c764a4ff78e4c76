"""Wear and strength of spur and helical gears, after HPC Gears' version of BS 436:1940."""

from __future__ import annotations

import math

from ...basics import units
from ...basics.codes import Code
from ...basics.elementwise import Flag, Real, minimum, where
from ...basics.tables import table
from ...basics.terms import GearKind, Origin
from ...gears.gear import Gear
from ...gears.pair import Pair
from ...records.pair_trace import PairTrace
from ..base import BOTH, PINION, Duty, Margin, Method, is_involute_pair, mate_of
from ..british.formulas import overtime_factor
from ..british.tooth_load import (
    FULL_DAY,
    HOURS_A_DAY,
    RATED_DAYS,
    Mode,
    ToothLoadRating,
    check_teeth,
    table_point,
    warn_of_overtime,
)
from ..catalogue_teeth import PROFILE_SHIFT_TOLERANCE
from ..real_body import body_factor
from ..shared_factors import given_value
from . import formulas

STEEPEST_HELIX = 45.0  # Degrees.
HELIX_ANGLE_TOLERANCE = 0.1  # Degrees.
SHORTEST_DAY = 1.0  # The speed tables begin at this number of hours a day.
TOP_SPEED = 10000.0  # The speed tables end at this speed, in rpm.
TEETH_INSIDE_EVERY_TABLE = 20.0
_ROUNDING = 1e-9


def rate(pair: Pair, duty: Duty, trace: PairTrace) -> list[Margin]:
    _check_range(pair, trace)
    hours_per_day = duty.daily_hours(RATED_DAYS, trace)
    for index in BOTH:
        hours = trace.value("hours", hours_per_day * duty.cycles_per_turn(index), index)
        warn_of_overtime(hours, FULL_DAY, HOURS_A_DAY, index, trace)
    return _CylindricalRating(pair, duty, duty.rated_life(RATED_DAYS, trace), trace).margins(pair.gears[PINION].module)


def rate_static(pair: Pair, duty: Duty, trace: PairTrace) -> list[Margin]:
    _check_range(pair, trace)
    return _CylindricalRating(pair, duty, duty.service.wanted_life, trace).static_margins(pair.gears[PINION].module)


class _CylindricalRating(ToothLoadRating):
    def strength_load(self, Xb: Real, Sb: Real, Y: Real, DP: Real) -> Real:
        return formulas.W_b(Xb, Y, Sb, self.F / units.INCH, DP)

    def wear_load(self, Xc: Real, Sc: Real, Z: Real, K: Real) -> Real:
        return formulas.W_c(Xc, Z, Sc, self.F / units.INCH, K)

    def speed_and_time_factor(self, mode: Mode, index: int, duty: Duty, trace: PairTrace) -> Real:
        speed, hours = table_point(duty, index, SHORTEST_DAY, TOP_SPEED, trace)
        X = trace.read(mode.speed_factor, mode.speed_factor, speed, min(hours, FULL_DAY), index)
        K_t = trace.value(mode.time_factor, overtime_factor(hours, FULL_DAY, mode.time_exponent), index)
        return X * K_t

    def factor_at_rest(self, mode: Mode) -> Real:
        lowest_speed = float(table("bs436", mode.speed_factor).rows.headings[0])
        return self.trace.look_up(mode.speed_factor, lowest_speed, SHORTEST_DAY)

    def strength_factor(self, index: int) -> Real:
        return self._strength_factor_of_solid(index) / body_factor(self.pair, index, self.duty.service, self.trace)

    def _strength_factor_of_solid(self, index: int) -> Real:
        pair, trace = self.pair, self.trace
        if (given := given_value("Y", trace, index)) is not None:
            return given
        pinion, wheel = pair.gears
        # The table is read for an internal gear as if it were a rack.
        wheel_teeth = math.inf if wheel.kind == GearKind.INTERNAL else _table_teeth(wheel)
        teeth = pinion.teeth, wheel_teeth
        Y_0 = trace.read("Y_0", "Y", teeth[index], teeth[mate_of(index)], index)

        helix_correction = formulas.Y_beta(pinion.cos_beta)
        Y_beta = trace.value("Y_beta", where(_is_narrow(pair), minimum(helix_correction, 1.0), helix_correction), index)
        gear = pair.gears[index]
        Y_int = trace.value("Y_int", formulas.Y_int(gear.teeth) if gear.kind == GearKind.INTERNAL else 1.0, index)
        return trace.value("Y", Y_0 * Y_beta * Y_int, index)

    def zone_factor(self) -> Real:
        """A narrow helical gear gets the lower of the spur and the helical factor."""
        pair, trace = self.pair, self.trace
        if (given := given_value("Z", trace)) is not None:
            return given
        pinion, wheel = pair.gears
        is_helical = pinion.helix_angle > 0
        is_narrow = _is_narrow(pair)
        spur_Z = self._look_up_zone_factor("spur_Z", is_needed=is_narrow)
        helical_Z = self._look_up_zone_factor("helical_Z", is_needed=is_helical)
        helix_correction = formulas.Z_beta(pinion.cos_beta)
        spur_governs = is_narrow & (spur_Z < helical_Z * helix_correction)
        is_rated_as_spur = (pinion.helix_angle <= 0) | spur_governs

        Z_0 = trace.value("Z_0", where(is_rated_as_spur, spur_Z, helical_Z), origin=Origin.TABLE)
        Z_beta = trace.value("Z_beta", where(is_rated_as_spur, 1.0, helix_correction))
        Z_int = trace.value("Z_int", formulas.Z_int(pair.ratio) if wheel.kind == GearKind.INTERNAL else 1.0)
        return trace.value("Z", Z_0 * Z_beta * Z_int)

    def _look_up_zone_factor(self, table_name: str, is_needed: Flag) -> Real:
        """A sweep reads both tables for all pairs. A value that is not needed must not cause a finding."""
        pinion, wheel = self.pair.gears
        wheel_teeth = where(is_needed, _table_teeth(wheel), TEETH_INSIDE_EVERY_TABLE)
        pinion_teeth = where(is_needed, pinion.teeth, TEETH_INSIDE_EVERY_TABLE)
        return self.trace.look_up(table_name, wheel_teeth, pinion_teeth)


def _is_narrow(pair: Pair) -> Flag:
    """Whether the face is narrower than one axial pitch. The face of a spur gear always is."""
    return pair.overlap_ratio < 1.0 - _ROUNDING


def _table_teeth(gear: Gear) -> Real:
    return math.inf if gear.kind == GearKind.RACK else gear.teeth


def _check_range(pair: Pair, trace: PairTrace) -> None:
    check_teeth(pair, trace)
    pinion, wheel = pair.gears
    if wheel.kind == GearKind.INTERNAL:
        trace.require(wheel.teeth > pinion.teeth, "An internal gear needs more teeth than its pinion.")
    trace.inform(
        (pinion.helix_angle > 0) & _is_narrow(pair),
        Code.NARROW_FACE,
        "The face width is only {overlap:.2f} of an axial pitch, so the lower of the spur and helical ratings applies.",
        overlap=pair.overlap_ratio,
    )
    trace.warn_of_range(
        pinion.helix_angle > STEEPEST_HELIX + HELIX_ANGLE_TOLERANCE,
        "The tables are for a 30° helix, and their correction for a helix of {angle:.0f °} is doubtful.",
        angle=pinion.helix_angle,
    )
    least_shift = formulas.least_shift_without_undercut(pinion.teeth, pinion.cos_beta)
    trace.warn(
        pinion.profile_shift < least_shift - PROFILE_SHIFT_TOLERANCE,
        Code.PROPORTIONS,
        "{gear:Part} has too few teeth for its profile shift, and the factor Y ignores the undercut. Its teeth may be "
        "weaker than this rating shows.",
        gear=pinion.id,
    )


BS436 = Method("bs436", is_involute_pair, rate, rate_static=rate_static, needs_unbroken_contact=True)
