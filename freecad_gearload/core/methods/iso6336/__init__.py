"""Pitting and root strength of cylindrical metal gears, after ISO 6336:2019, method B."""

from __future__ import annotations

from dataclasses import replace

from ...elementwise import Real
from ...pair import CylindricalPair, Pair
from ..base import Duty, Margin, Method
from ..reserve import reserve
from ..trace import QuietTrace, Trace
from .life import miner_safety
from .load_factors import Factors
from .stresses import Stresses, stresses_of

DEFAULT_LIFE = 20000.0  # Hours.
# At fewer cycles the factors fade towards their static values, which no one line shows.
_LIMITS = {
    "H": "sigma_Hlim * Z_NT * Z_L * Z_v * Z_R * Z_W * Z_X",
    "F": "sigma_Flim * Y_ST * Y_NT * Y_M * Y_deltarelT * Y_RrelT * Y_X",
}


def rate(pair: Pair, duty: Duty, trace: Trace) -> list[Margin]:
    assert isinstance(pair, CylindricalPair)
    if duty.service.life is None:
        trace.assume("The gears are to last {:g} h.", DEFAULT_LIFE)
    life = duty.service.life or DEFAULT_LIFE
    stresses = stresses_of(pair, duty, life, trace)
    _check_range(pair, duty, stresses.factors, trace)
    levels = [
        stresses_of(pair, _at_level(duty, each.torque, each.speed), life * each.share, QuietTrace.like(trace))
        for each in duty.spectrum
        if each.torque
    ]
    trace.warn(
        bool(levels), "miner", "its safety factors are for the whole duty cycle, by Miner's rule.", severity="info"
    )
    margins = []
    for mode, letter, name, usual in (("surface", "H", "contact", 1.0), ("bending", "F", "root", 1.4)):
        required = trace.override("S_min") or usual
        required = trace.value(f"S_{letter}min", required, origin="default" if required == usual else "user")
        for i, stress in enumerate(getattr(stresses, name)):
            is_long_life = trace.records and stress.cycles >= stress.curve.reference_cycles
            limit = trace.value(f"sigma_{letter}G", stress.limit, i, formula=_LIMITS[letter] if is_long_life else "")
            trace.value(f"sigma_{letter}P", limit / required, i)
            if levels:
                cycle = [getattr(level, name)[i] for level in levels]
                safety = trace.value(f"S_{letter}", miner_safety(cycle), i, "computed", "ISO 6336-6", " ")
                # The hardest case sets the load factors, so that every case gives the cycle the same reserve.
                hardest = max(zip(cycle, levels), key=lambda entry: entry[0].acting / entry[0].limit)[1]
            else:
                safety, hardest = trace.value(f"S_{letter}", limit / stress.acting, i), stresses
            margins.append(Margin(i, mode, safety, required, _reserve(hardest, mode, safety / required, trace)))
    if trace.records:
        _note_light_load(min(margins[:2], key=lambda margin: margin.reserve), trace)
    return margins


def _note_light_load(surface: Margin, trace: Trace) -> None:
    steady = (surface.safety_factor / surface.required) ** 2
    trace.warn(
        steady > 1.5 * surface.reserve,
        "light_load",
        "the allowable torque is very cautious, since at so light a load the teeth's errors outweigh it. With the load "
        "factors held as they are now, it would be {:.2g} times as much. A finer accuracy or crowning narrows the gap.",
        steady / surface.reserve,
    )


def _at_level(duty: Duty, torque: float, speed: float) -> Duty:
    return replace(duty, torques=(torque, 0.0), speeds=(speed, speed * duty.speeds[1] / duty.speeds[0]))


def _reserve(stresses: Stresses, mode: str, margin: Real, trace: Trace) -> Real:
    """The load factors fall as the load rises, so the allowable load has to be searched for."""

    def crowding(K: Factors) -> float:
        return K.K_v * (K.K_Hbeta * K.K_Halpha if mode == "surface" else K.K_Fbeta * K.K_Falpha)

    margin = margin * margin if mode == "surface" else margin
    if not trace.records:
        return margin
    room = margin * crowding(stresses.factors)
    return reserve(margin, lambda multiple: room / (multiple * crowding(stresses.factors_at(multiple))))


def _check_range(pair: CylindricalPair, duty: Duty, K: Factors, trace: Trace) -> None:
    pinion = pair.gears[0]
    for outside, what in (
        ((pair.contact_ratio < 1.0) | (pair.contact_ratio > 2.5), "transverse contact ratios from 1 to 2.5"),
        ((pinion.pressure_angle < 14.4) | (pinion.pressure_angle > 25.1), "pressure angles from 15° to 25°"),
        (pinion.helix_angle > 30.1, "helix angles up to 30°"),
        (duty.service.conditions.get("lubrication", "oil") != "oil", "gears that run in oil"),
    ):
        trace.warn(outside, "out_of_range", "the standard is meant for {}.", what)
    trace.warn(
        (K.N > 0.85) & (K.N < 1.5), "resonance", "the mesh runs near its resonance (N = {:.2f}). Change the speed.", K.N
    )
    trace.warn(
        K.K_Hbeta > 2.0,
        "edge_loading",
        "only part of the face carries load (K_Hbeta = {:.2f}). "
        "Finer accuracy, a narrower face or crowning would help.",
        K.K_Hbeta,
        severity="info",
    )
    if pair.gears[1].kind == "internal":
        trace.assume("A ring's rim is at least 3.5 modules thick.")


def _covers(pair: Pair) -> bool:
    return isinstance(pair, CylindricalPair) and not any(
        gear.material and gear.material.is_plastic for gear in pair.gears
    )


METHOD = Method("iso6336", _covers, rate)
