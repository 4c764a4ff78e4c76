"""The single pair factor of each gear, and the strength of its flanks."""

from __future__ import annotations

from typing import Sequence

from ...basics.codes import Assumed, Code
from ...basics.elementwise import Real
from ...basics.tables import data_file
from ...basics.terms import Origin
from ...gears.pair import CylindricalPair
from ...records.pair_trace import PairTrace
from ..base import BOTH, Crowning, Duty, mate_of
from ..fatigue_life.life_curves import LONG_LIFE_FACTOR, LifeCurve, Strength
from ..own_teeth import OwnTeeth
from ..shared_factors import by_accuracy
from . import pitting
from .inputs.materials import Metal
from .load_factors.dynamic_load import is_tip_relief_given

SINGLE_PAIR_SYMBOLS = ("Z_B", "Z_D")  # The first is for the pinion, and the second for the wheel.
LEAST_MODULUS_OF_STEEL = 2e5  # MPa. Iron does not harden under work.


def single_pair_factors(pair: CylindricalPair, duty: Duty, trace: PairTrace, own: OwnTeeth | None) -> list[Real]:
    if own and pair.is_rolled:
        Z_C = own.contact_factor(pair, trace)
        return [trace.value(symbol, Z_C, i) for i, symbol in enumerate(SINGLE_PAIR_SYMBOLS)]
    radii = pitting.curvature_radii(pair)
    f_ZCa = _f_ZCa(pair, duty, trace)
    factors = []
    for i, symbol in enumerate(SINGLE_PAIR_SYMBOLS):
        distance = (pair.addendum_contact_ratios[i] - 1.0) * pair.base_pitch
        M = pitting.M(radii[i], radii[mate_of(i)], distance) if pair.gears[i].is_cylindrical else 1.0
        factors.append(trace.value(symbol, pitting.Z_BD(M, pair.overlap_ratio, f_ZCa[i]), i))
    return factors


def _f_ZCa(pair: CylindricalPair, duty: Duty, trace: PairTrace) -> tuple[float, float]:
    """f_ZCa of each gear. It has no effect on spur teeth, so no assumption is noted for them."""
    is_spur = trace.is_recording and not pair.overlap_ratio
    if is_spur:
        trace.inform(
            bool(trace.override("f_ZCa", 0) or trace.override("f_ZCa", 1)),
            Code.SUPERSEDED,
            "The given f_ZCa has no effect on spur teeth.",
        )
    if is_spur or trace.is_given("f_ZCa"):
        return trace.for_each_gear("f_ZCa", 1.0, Origin.DEFAULT)
    by_flanks = data_file("iso6336")["f_ZCa"]
    conditions = duty.service.conditions
    if "flanks" not in conditions and (conditions.get("crowning") == Crowning.CROWNED or is_tip_relief_given(trace)):
        trace.assume(
            Assumed.GEOMETRY,
            "Helical flanks with tip relief or crowning are modified by experience, so f_ZCa is {factor:g}. Give "
            "f_ZCa as 1 if a contact analysis chose the modifications.",
            factor=by_flanks["modified"],
        )
        return trace.for_each_gear("f_ZCa", by_flanks["modified"], Origin.TABLE)
    return trace.for_each_gear("f_ZCa", by_flanks[duty.condition("flanks", trace)], Origin.TABLE)


def flank_strengths(
    pair: CylindricalPair, duty: Duty, metals: tuple[Metal, Metal], v: Real, trace: PairTrace
) -> list[Strength]:
    influences = _influences(pair, duty, metals, v, trace)
    long_life = trace.for_each_gear("Z_NT10", LONG_LIFE_FACTOR, Origin.DEFAULT)
    return [
        Strength(
            curve=_life_curve(metals[i], long_life[i], duty, i, trace),
            fatigue_limit=metals[i].sigma_Hlim,
            static_influences=1.0,
            reference_influences=influences[i],
            given_life_factor=trace.override("Z_NT", i),
        )
        for i in BOTH
    ]


def _life_curve(metal: Metal, long_life_factor: float, duty: Duty, index: int, trace: PairTrace) -> LifeCurve:
    """A light use permits limited pitting, for the materials for which the standard has that curve."""
    pitted = metal.group["Z_NT_pitted"]
    if not (pitted and duty.service.rated_use.is_light) or trace.override("Z_NT", index):
        return metal.life_curve("Z_NT", long_life_factor)
    trace.assume(Assumed.CONDITION, "In light use, a few pits in the flanks are acceptable (limited pitting).")
    static_cycles, static_factor, reference_cycles, (knee_cycles, knee_factor) = pitted
    return LifeCurve(static_cycles, static_factor, reference_cycles, long_life_factor, (knee_cycles, knee_factor))


def _influences(
    pair: CylindricalPair, duty: Duty, metals: tuple[Metal, Metal], v: Real, trace: PairTrace
) -> list[Real]:
    """Z_L Z_v Z_R Z_W Z_X of each gear. The softer material decides the first three."""
    softer = min(metal.sigma_Hlim for metal in metals)
    C_ZL = trace.value("C_ZL", pitting.C_ZL(softer))
    C_ZR = trace.value("C_ZR", pitting.C_ZR(softer))
    nu_40 = duty.oil_grade(trace)
    Rz = by_accuracy("iso6336", "Rz_flank", duty, trace)
    rho_red = trace.value("rho_red", pitting.rho_red(*pitting.curvature_radii(pair)))
    Z_L = trace.for_each_gear("Z_L", pitting.Z_L(C_ZL, nu_40))
    Z_v = trace.for_each_gear("Z_v", pitting.Z_v(C_ZL, v))
    Z_R = trace.for_each_gear("Z_R", pitting.Z_R(C_ZR, trace.value("Rz_mean", (Rz[0] + Rz[1]) / 2.0), rho_red))
    Z_X = trace.for_each_gear("Z_X", 1.0, Origin.TABLE)
    influences = []
    for i in BOTH:
        Z_W = 1.0
        if _is_work_hardened(metals, i):
            Z_W = pitting.Z_W(metals[i].hardness, pitting.Rz_H(Rz[mate_of(i)], Rz[i], rho_red, v, nu_40))
        influences.append(trace.value("Z_W", Z_W, i) * Z_X[i] * Z_L[i] * Z_v[i] * Z_R[i])
    return influences


def _is_work_hardened(metals: Sequence[Metal], index: int) -> bool:
    metal, mate = metals[index], metals[mate_of(index)]
    is_soft_steel = not metal.group["surface_hardened"] and metal.E >= LEAST_MODULUS_OF_STEEL
    return is_soft_steel and metal.hardness > 0.0 and mate.group["surface_hardened"]
