"""The stresses at flank and root under one load, and the strengths that stand against them."""

from __future__ import annotations

import math
from typing import Callable, NamedTuple

from ... import units
from ...elementwise import Real, clip, power, sqrt
from ...pair import CylindricalPair
from ...tables import ORIGIN_BY_STATUS
from ...tooth_stress import tooth_form, virtual_teeth
from ..base import BOTH, Duty
from ..trace import Trace
from . import bending, pitting
from .life import Endurance, Stress
from .load_factors import Factors, LoadFactors, application_factor, chosen
from .materials import Metal, metal


class Stresses(NamedTuple):
    contact: list[Stress]
    root: list[Stress]
    factors: Factors
    factors_at: Callable[[float], Factors]  # At a multiple of the load.


def stresses_of(pair: CylindricalPair, duty: Duty, life: float, trace: Trace) -> Stresses:
    pinion = pair.gears[0]
    metals = metal(0, trace), metal(1, trace)
    b, m_n = (
        trace.value("b", pair.face_width, origin=pinion.origin),
        trace.value("m_n", pinion.module, origin=pinion.origin),
    )
    if trace.records:
        _record_the_inputs(pair, duty, trace)
    d_1 = trace.value("d_1", pair.reference_diameters[0])
    F_t, v = (
        trace.value("F_t", 2000.0 * duty.torques[0] / d_1),
        trace.value("v", units.surface_speed(d_1, duty.speeds[0])),
    )
    trace.value("eps_alpha", pair.contact_ratio)
    trace.value("eps_beta", pair.overlap_ratio)
    z_n = virtual_teeth(pair.gears[0]), virtual_teeth(pair.gears[1])
    K_A, Z_eps = application_factor(duty, trace), trace.value("Z_eps", pitting.Z_eps(pair))
    load, load_factors = K_A * F_t / b, LoadFactors(pair, duty, metals, z_n, Z_eps, v, trace)
    K = load_factors.at(load)
    branch = "1 + {}" if trace.records and K.K_Hbeta < 2.0 else "2 * sqrt({})"
    formulas = {"K_Hbeta": branch.format("0.85 * c_gamma_alpha * F_betay * b / (2 * F_t * K_A * K_v)")}
    for symbol, value in zip(Factors._fields, K):
        trace.value(symbol, value, formula=formulas.get(symbol, ""))
    cycles = [trace.value("N_L", 60.0 * life * duty.contacts[i] * duty.speeds[i], i) for i in BOTH]
    zone = trace.value("Z_H", pitting.Z_H(pair)) * trace.value("Z_beta", 1.0 / sqrt(pinion.cos_beta)) * Z_eps
    Z_E = trace.value("Z_E", pitting.Z_E([each.E for each in metals], [each.nu for each in metals]))
    trace.value("u", pair.reference_diameters[1] / d_1)
    sigma_H0 = trace.value("sigma_H0", zone * Z_E * sqrt(pitting.load_per_area(pair, F_t)))
    at_pitch_point = sigma_H0 * sqrt(K_A * K.K_v * K.K_Hbeta * K.K_Halpha)
    contact = _contact_stresses(pair, duty, metals, at_pitch_point, v, cycles, trace)
    nominal, crowding = F_t / (b * m_n), K_A * K.K_v * K.K_Fbeta * K.K_Falpha
    root = _root_stresses(pair, duty, metals, nominal, crowding, cycles, trace)
    return Stresses(contact, root, K, lambda multiple: load_factors.at(load * multiple))


def _record_the_inputs(pair: CylindricalPair, duty: Duty, trace: Trace) -> None:
    """What the printed formulas need. A sweep is spared the angles."""
    pinion = pair.gears[0]
    for symbol, value in (("z_1", pinion.teeth), ("alpha_n", pinion.pressure_angle), ("beta", pinion.helix_angle)):
        trace.value(symbol, value, origin=pinion.origin)
    angles = {"alpha_t": pinion.alpha_t, "alpha_wt": pair.alpha_wt, "beta_b": math.acos(min(pinion.cos_beta_b, 1.0))}
    for symbol, angle in angles.items():
        trace.value(symbol, math.degrees(angle))
    trace.value("T_1", duty.torques[0])
    trace.value("n_1", duty.speeds[0])


def _contact_stresses(
    pair: CylindricalPair,
    duty: Duty,
    metals: tuple[Metal, Metal],
    at_pitch_point: Real,
    v: Real,
    cycles: list[Real],
    trace: Trace,
) -> list[Stress]:
    films = pitting.film_factors(pair, duty, metals, v, trace)
    f_ZCa, long_life = trace.value("f_ZCa", 1.0, origin="default"), trace.value("Z_NT10", 0.85, origin="default")
    stresses = []
    for i, symbol in enumerate(("Z_B", "Z_D")):
        single_pair = trace.value(symbol, pitting.single_pair_factor(pair, i, f_ZCa), i)
        sigma_H = trace.value(
            "sigma_H",
            single_pair * at_pitch_point,
            i,
            formula=f"{symbol} * sigma_H0 * sqrt(K_A * K_v * K_Hbeta * K_Halpha)",
        )
        curve, limit = Endurance._make([*metals[i].group["Z_NT"], long_life]), metals[i].sigma_Hlim
        Z_NT, way = curve.at(cycles[i])
        sigma_HG = limit * trace.value("Z_NT", Z_NT, i) * _faded(films[i], 1.0, way)
        stresses.append(Stress(sigma_H, sigma_HG, cycles[i], curve, limit * curve.static_factor, limit * films[i]))
    return stresses


def _root_stresses(
    pair: CylindricalPair,
    duty: Duty,
    metals: tuple[Metal, Metal],
    nominal: Real,
    crowding: Real,
    cycles: list[Real],
    trace: Trace,
) -> list[Stress]:
    cos_beta_b = pair.gears[0].cos_beta_b
    eps_alpha_n = trace.value("eps_alpha_n", pair.contact_ratio / (cos_beta_b * cos_beta_b))
    f_eps, Y_beta = (
        trace.value("f_eps", bending.f_eps(eps_alpha_n, pair.overlap_ratio)),
        trace.value("Y_beta", bending.Y_beta(pair)),
    )
    Rz, long_life = chosen("Rz_root", duty, trace), trace.value("Y_NT10", 0.85, origin="default")
    Y_ST, below_tip = trace.value("Y_ST", 2.0, origin="table"), clip(eps_alpha_n, 1.0, 2.0) - 1.0
    stresses = []
    for i, gear in enumerate(pair.gears):
        form = tooth_form(gear, duty.service, below_tip, i, trace)
        Y_F, Y_S = trace.value("Y_F", form.Y_F * f_eps, i), trace.value("Y_S", form.Y_S, i)
        sigma_F0 = trace.value("sigma_F0", nominal * Y_F * Y_S * Y_beta * trace.value("Y_B", 1.0, i, "default"), i)
        sigma_F = trace.value("sigma_F", sigma_F0 * crowding, i)
        relative = bending.relative_factors(metals[i], i, form.q_s, gear.module, Rz, trace)
        limit = metals[i].sigma_Flim * Y_ST * trace.value("Y_M", 0.7 if duty.reversed_bending[i] else 1.0, i, "table")
        slope, base = metals[i].group["static_notch"]
        curve, static = Endurance._make([*metals[i].group["Y_NT"], long_life]), slope * Y_S + base
        Y_NT, way = curve.at(cycles[i])
        # It counts only below the reference cycles, which Miner's sum may reach too.
        if not trace.records or way < 1.0 or duty.spectrum:
            static = trace.value("Y_deltaStat", static, i, ORIGIN_BY_STATUS[metals[i].group["static_notch_status"]])
        sigma_FG = limit * trace.value("Y_NT", Y_NT, i) * _faded(relative, static, way)
        stresses.append(
            Stress(sigma_F, sigma_FG, cycles[i], curve, limit * curve.static_factor * static, limit * relative)
        )
    return stresses


def _faded(reference: Real, static: Real, way: Real) -> Real:
    """A factor between its static value and its reference one."""
    at_reference = way == 1.0
    if at_reference is True or (at_reference is not False and at_reference.all()):
        return reference
    return static * power(reference / static, way)
