"""The Lewis formula with Barth's speed factor, as given in Boston Gear's engineering information."""

from __future__ import annotations

import math
from typing import NamedTuple

from ...basics import units
from ...basics.elementwise import Real
from ...basics.terms import FailureMode, GearKind, Origin
from ...gears.gear import HAND_SIGN
from ...gears.pair import BevelPair, Pair, WormPair
from ...meshes.forces import tangential_force, torque_of_force
from ...records.pair_trace import PairTrace
from .. import buckingham, catalogue_teeth
from ..base import BOTH, PINION, WHEEL, Duty, Margin, Method, is_involute_pair, proportional_margin
from ..real_body import body_factor
from ..shared_factors import required_safety, reversed_bending_factor
from . import formulas
from .bevels import bevel_factors
from .own_rules import printed_gear_margins, static_stress, warn_of_printed_gears

TOP_SPEED = 1500.0  # ft/min


class _Teeth(NamedTuple):
    """The values of the formula that do not depend on the load or the material."""

    m: Real
    F: Real
    Y: list[Real]
    K_b: Real


def _teeth_of(pair: Pair, trace: PairTrace) -> _Teeth:
    pinion = pair.gears[PINION]
    if isinstance(pair, BevelPair):
        module = pair.module
        Y, bevel_factor, origin = bevel_factors(pair, trace)
    else:
        module = pinion.module
        bevel_factor, origin = 1.0, Origin.TABLE
        Y = [_spur_form_factor(pair, index, trace) for index in BOTH]
    m = trace.value("m", module, origin=pinion.origin)
    F = trace.value("F", pair.face_width, origin=pinion.origin)
    return _Teeth(m, F, Y, trace.value("K_b", bevel_factor, origin=origin))


def rate(pair: Pair, duty: Duty, trace: PairTrace) -> list[Margin]:
    if isinstance(pair, WormPair):
        return _rate_worm_pair(pair, duty, trace)
    m, F, Y, K_b = _teeth_of(pair, trace)
    diameters = catalogue_teeth.rated_diameters(pair)
    V = _pitch_line_speed(diameters[PINION], duty.speeds[PINION], trace)
    required = required_safety(trace)

    margins = []
    for index in BOTH:
        K_rev = reversed_bending_factor("K_rev", formulas.K_REV, index, duty, trace)
        K_v = _speed_factor(pair, V, index, trace)
        S = trace.material("S", index)
        Y_B = body_factor(pair, index, duty.service, trace)
        W = trace.value("W", formulas.W(S, F, Y[index], m, K_v, K_b, K_rev) / Y_B, index)
        D = trace.value("D", diameters[index], index)
        T = trace.value("T", torque_of_force(W, D), index)
        n = trace.value("n", duty.speeds[index], index)
        trace.value("P", units.power_from_torque(T, n), index)
        margins.append(proportional_margin(index, FailureMode.BENDING, T / duty.torques[index], required[index]))
    if isinstance(pair, BevelPair):
        _record_catalogue_thrusts(pair, duty, trace)
    return margins + printed_gear_margins(pair, duty, trace)


def rate_static(pair: Pair, duty: Duty, trace: PairTrace) -> list[Margin]:
    if isinstance(pair, WormPair):
        return _rate_worm_pair_at_rest(pair, duty, trace)
    m, F, Y, K_b = _teeth_of(pair, trace)
    diameters = catalogue_teeth.rated_diameters(pair)
    required = required_safety(trace, "S_min_stat")
    warn_of_printed_gears(pair, trace)
    margins = []
    for index in BOTH:
        load = formulas.W(static_stress(index, duty, trace), F, Y[index], m, K_v=1.0, K_b=K_b, K_rev=1.0)
        W = trace.value("W_stat", load / body_factor(pair, index, duty.service, trace), index)
        D = trace.value("D", diameters[index], index)
        T = trace.value("T_stat", torque_of_force(W, D), index)
        margins.append(proportional_margin(index, FailureMode.PEAK, T / duty.torques[index], required[index]))
    return margins


def _pitch_line_speed(diameter: Real, speed: Real, trace: PairTrace) -> Real:
    V = trace.value("V", units.surface_speed(diameter, speed) / units.FOOT_PER_MINUTE)
    trace.warn_of_range(
        V > TOP_SPEED,
        "The pitch-line speed is {speed:.0f ft/min}, but the formula is valid only up to {top_speed:g ft/min}.",
        speed=V,
        top_speed=TOP_SPEED,
    )
    return V


def _speed_factor(pair: Pair, V: Real, index: int, trace: PairTrace) -> Real:
    if pair.gears[index].is_plastic and pair.gears[PINION].kind == GearKind.SPUR:
        return trace.value("K_v", formulas.K_v_non_metallic(V), index, formula="150 / (200 + V) + 0.25")
    return trace.value("K_v", formulas.K_v(V), index)


def _record_catalogue_thrusts(pair: BevelPair, duty: Duty, trace: PairTrace) -> None:
    pinion = pair.gears[PINION]
    W = tangential_force(duty.torques[PINION], pair.outer_diameters[PINION])
    spiral = -duty.flank * HAND_SIGN[pinion.hand] * pinion.beta
    trace.value("T_P", formulas.thrust(W, pinion.tan_alpha_n, pair.pitch_angles[PINION], spiral), PINION)
    trace.value("T_G", formulas.thrust(W, pinion.tan_alpha_n, pair.pitch_angles[WHEEL], -spiral), WHEEL)


def _spur_form_factor(pair: Pair, index: int, trace: PairTrace) -> Real:
    gear = pair.gears[index]
    if gear.kind in (GearKind.INTERNAL, GearKind.RACK):
        # An internal gear's tooth is thicker than a rack's, so the rack's Y errs on the safe side.
        teeth = math.inf
    else:
        teeth = trace.value("z_v", formulas.z_v(gear.teeth, gear.cos_beta), index)
    Y = trace.read("Y", "spur_Y", teeth, gear.pressure_angle, index)
    if gear.kind != GearKind.INTERNAL:
        catalogue_teeth.warn_of_negative_shift(gear, trace)
    catalogue_teeth.warn_of_long_teeth(gear, trace)
    return Y


def _covers(pair: Pair) -> bool:
    is_plastic_worm_pair = isinstance(pair, WormPair) and any(gear.is_plastic for gear in pair.gears)
    return is_involute_pair(pair) or isinstance(pair, BevelPair) or is_plastic_worm_pair


def _rate_worm_pair(pair: WormPair, duty: Duty, trace: PairTrace) -> list[Margin]:
    """By Buckingham's form of the Lewis formula. Shigley, eq. 15-53. The torques are those on the wheel."""
    buckingham.warn_of_sliding_speed(pair, duty, trace)
    diameter = pair.gears[WHEEL].diameter
    V = trace.value("V", units.surface_speed(diameter, duty.speeds[WHEEL]) / units.FOOT_PER_MINUTE)
    teeth, required = _worm_teeth(pair, trace), required_safety(trace)
    margins = []
    for index in buckingham.rated_gears(pair):
        K_v = trace.value("K_v", formulas.K_v(V), index)
        K_rev = reversed_bending_factor("K_rev", formulas.K_REV, index, duty, trace)
        W = _safe_load("W", pair, teeth, index, (trace.material("S", index), K_v, K_rev), trace)
        T = trace.value("T", torque_of_force(W, trace.value("D", diameter, index)), index)
        margins.append(proportional_margin(index, FailureMode.BENDING, T / duty.torques[WHEEL], required[index]))
    return margins


def _rate_worm_pair_at_rest(pair: WormPair, duty: Duty, trace: PairTrace) -> list[Margin]:
    teeth, required = _worm_teeth(pair, trace), required_safety(trace, "S_min_stat")
    margins = []
    for index in buckingham.rated_gears(pair):
        W = _safe_load("W_stat", pair, teeth, index, (static_stress(index, duty, trace), 1.0, 1.0), trace)
        T = trace.value("T_stat", torque_of_force(W, trace.value("D", pair.gears[WHEEL].diameter, index)), index)
        margins.append(proportional_margin(index, FailureMode.PEAK, T / duty.torques[WHEEL], required[index]))
    return margins


def _worm_teeth(pair: WormPair, trace: PairTrace) -> _Teeth:
    worm = pair.gears[PINION]
    is_in_table = worm.pressure_angle >= buckingham.LEAST_PRESSURE_ANGLE
    trace.require(is_in_table | (trace.override("Y", WHEEL) is not None), "The form factors begin at 14.5°.")
    warn_of_printed_gears(pair, trace)
    m = trace.value("m", worm.normal_module)
    F = buckingham.loaded_face("F", pair, trace)
    return _Teeth(m, F, [buckingham.Y(worm.pressure_angle)] * 2, trace.value("K_b", 1.0, origin=Origin.TABLE))


def _safe_load(
    symbol: str, pair: WormPair, teeth: _Teeth, index: int, strength: tuple[Real, Real, Real], trace: PairTrace
) -> Real:
    """`strength` is the safe stress, with K_v and K_rev."""
    stress, K_v, K_rev = strength
    F = trace.value("F", buckingham.root_length(teeth.F, index, pair), index) if index == PINION else teeth.F
    Y = trace.value("Y", teeth.Y[index], index, Origin.TABLE, buckingham.SOURCE_OF_Y)
    Y_B = trace.value("Y_B", 1.0, index, Origin.DEFAULT)
    return trace.value(symbol, formulas.W(stress, F, Y, teeth.m, K_v, teeth.K_b, K_rev) / Y_B, index)


LEWIS = Method("lewis", _covers, rate, rate_static=rate_static)
