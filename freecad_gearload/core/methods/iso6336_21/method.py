"""Scuffing of external metal gears in oil. The load factors are those of ISO 6336-1."""

from __future__ import annotations

from typing import NamedTuple

from ...basics import units
from ...basics.codes import Code
from ...basics.elementwise import Flag, Real, maximum, minimum, where
from ...basics.terms import FailureMode, GearKind, Origin
from ...gears.pair import BevelPair, CylindricalPair, Pair
from ...meshes.forces import tangential_force
from ...meshes.losses import RZ_PER_RA
from ...records.pair_trace import PairTrace, QuietTrace
from ..allowable_load import allowable_load_factor
from ..base import BOTH, PINION, WHEEL, Duty, Lubrication, Margin, Method, is_cylindrical_metal_pair
from ..iso6336.inputs.materials import metal
from ..iso6336.load_factors.accuracy import grades_of
from ..iso6336.load_factors.combined import LoadFactors
from ..iso6336.load_factors.dynamic_load import C_ay
from ..iso6336.method import ISO6336
from ..iso6336.pitting import Z_eps
from ..shared_factors import application_factor, by_accuracy
from . import formulas
from .lubricant import Lubricant, lubricant_of

LEAST_SPEED = 1.0  # m/s. Below it, the formula for the friction does not hold.
RISKY_SPEED = 4.0  # m/s. From this speed on, scuffing that is not checked is named as a gap. Unconfirmed.
MOST_CONTACT_RATIO = 2.5
COARSEST_GRADE_FOR_RELIEF = 6
LOW_RISK = 2.0  # The risk is low above this safety, and high below 1.
REQUIRED_SAFETY = 1.5  # It lies midway between these.
_LEAST_ALLOWED_RISE = 1e-3  # K. It keeps the allowable load above 0 if the oil is too hot for any load.


class Temperatures(NamedTuple):
    flash: Real
    bulk: Real
    rise: Real  # Of the integral temperature, above the oil.


class Mesh:
    """Stores what does not depend on the load, because the search for the allowable load tries several loads."""

    def __init__(self, pair: CylindricalPair, duty: Duty, trace: PairTrace) -> None:
        self._pair = pair
        self._v = v = trace.value("v", _speed_of(pair, duty))
        trace.value("a", pair.centre_distance)
        trace.value("b", pair.face_width, origin=pair.gears[PINION].origin)
        F_t = trace.value("F_t", tangential_force(duty.torques[PINION], pair.reference_diameters[PINION]))
        self._line_load = application_factor(duty, trace) * F_t / pair.face_width
        self._counts_relief = max(grades_of(duty, trace)) <= COARSEST_GRADE_FOR_RELIEF

        quiet = QuietTrace.like(trace)  # ISO 6336 shows how these are worked out.
        metals = metal(PINION, quiet), metal(WHEEL, quiet)
        self._load_factors = LoadFactors(pair, duty, metals, Z_eps(pair), v, quiet)
        trace.require(quiet.valid, "The load factors of ISO 6336 cannot be worked out for these gears.")
        C_a1, C_a2 = (trace.value("C_a", C_ay(metals[i].sigma_Hlim), i, Origin.DEFAULT) for i in BOTH)
        self._C_a = formulas.relief_that_counts((C_a1, C_a2), *pair.addendum_contact_ratios, duty.wheel_drives)

        self.lubricant: Lubricant = lubricant_of(duty, v, trace)
        self._K_Bgamma = trace.value("K_Bgamma", formulas.K_Bgamma(pair.contact_ratio + pair.overlap_ratio))
        self._v_sum = trace.value("v_SigmaC", formulas.v_SigmaC(pair, v))
        self._rho = trace.value("rho_redC", formulas.rho_redC(pair))
        self._X_R = trace.value("X_R", formulas.X_R(_mean_roughness(duty, trace), self._rho))
        self._X_mp = trace.value("X_mp", (1.0 + max(duty.mates)) / 2.0)
        self._flash_factors = _flash_factors(pair, duty, trace)

    def temperatures(self, multiple: float, trace: PairTrace) -> Temperatures:
        """The temperatures under a multiple of the load."""
        pair, oil = self._pair, self.lubricant
        line_load = multiple * self._line_load
        K = self._load_factors.at(line_load)
        for symbol in ("K_v", "K_Hbeta", "K_Halpha"):
            trace.value(symbol, getattr(K, symbol))
        w_Bt = trace.value("w_Bt", line_load * K.on_flank)
        friction = formulas.mu_mC(w_Bt, self._K_Bgamma, self._v_sum, self._rho, oil.eta, self._X_R, oil.X_L)
        mu = trace.value("mu_mC", friction)

        stiffness = where(pair.overlap_ratio > 0.0, K.c_gamma_alpha, K.c_prime)
        C_eff = trace.value("C_eff", line_load / stiffness)
        relief = formulas.X_Ca(self._C_a, C_eff, maximum(*pair.addendum_contact_ratios)) if self._counts_relief else 1.0
        factors = self._flash_factors / trace.value("X_Ca", relief)

        flash = formulas.theta_flaint(mu, self._K_Bgamma * w_Bt, self._v, pair.centre_distance, factors)
        bulk_rise = formulas.C_1 * oil.X_S * self._X_mp * flash
        return Temperatures(flash, oil.theta_oil + bulk_rise, bulk_rise + formulas.C_2 * flash)


def _mean_roughness(duty: Duty, trace: PairTrace) -> Real:
    Rz = (0.0, 0.0) if trace.is_given("Ra") else by_accuracy(ISO6336.name, "Rz_flank", duty, trace)
    Ra_1, Ra_2 = (trace.value("Ra", Rz[i] / RZ_PER_RA, i, Origin.DEFAULT) for i in BOTH)
    return trace.value("Ra_mean", (Ra_1 + Ra_2) / 2.0)


def _flash_factors(pair: CylindricalPair, duty: Duty, trace: PairTrace) -> Real:
    """X_M X_BE X_αβ X_E X_ε / X_Q."""
    eps_1, eps_2 = pair.addendum_contact_ratios
    rho_E1, rho_E2 = formulas.radii_at_pinion_tip(pair)
    trace.require(minimum(eps_1, eps_2) > 0.0, "The method needs contact on both sides of the pitch point.")
    trace.require(rho_E2 > 0.0, "The tips of the pinion reach below the involute of its mate.")
    trace.require(
        pair.contact_ratio <= MOST_CONTACT_RATIO,
        "The method is for transverse contact ratios up to {most:g}.",
        most=MOST_CONTACT_RATIO,
    )
    approach, recess = (eps_1, eps_2) if duty.wheel_drives else (eps_2, eps_1)
    X_M = trace.value("X_M", formulas.X_M_OF_STEEL, origin=Origin.TABLE)
    X_BE = trace.value("X_BE", formulas.X_BE(pair.ratio, rho_E1, rho_E2))
    X_alphabeta = trace.value("X_alphabeta", formulas.X_alphabeta(pair))
    X_E = trace.value("X_E", 1.0, origin=Origin.DEFAULT)
    X_eps = trace.value("X_eps", formulas.X_eps(eps_1, eps_2))
    return X_M * X_BE * X_alphabeta * X_E * X_eps / trace.value("X_Q", formulas.X_Q(approach, recess))


def rate(pair: Pair, duty: Duty, trace: PairTrace) -> list[Margin]:
    """Scuffing needs no time, so each load case is judged on its own, and there is no life."""
    assert isinstance(pair, CylindricalPair)
    trace.borrow_from(ISO6336.name)
    trace.require(is_needed(pair, duty), "The method is for gears in oil, above {least:g m/s}.", least=LEAST_SPEED)
    mesh = Mesh(pair, duty, trace)
    theta_oil, limit = mesh.lubricant.theta_oil, mesh.lubricant.theta_intS
    flash, bulk, rise = mesh.temperatures(1.0, trace)
    trace.value("theta_flaint", flash)
    trace.value("theta_M", bulk)
    theta_int = trace.value("theta_int", theta_oil + rise)
    trace.require(theta_int > 0.0, "The safety against scuffing has no meaning for flanks below 0 °C.")
    safety = trace.value("S_int", limit / theta_int)
    required = trace.value("S_intmin", REQUIRED_SAFETY, origin=Origin.DEFAULT)
    allowed_rise = maximum(limit / required - theta_oil, _LEAST_ALLOWED_RISE)
    load_factor = allowed_rise / rise
    if trace.is_recording:
        trace.value("S_Sl", (limit - theta_oil) / rise)
        _warn_of_risk(safety, required, mesh.lubricant, trace)
        quiet = QuietTrace.like(trace)
        load_factor = allowable_load_factor(load_factor, lambda at: allowed_rise / mesh.temperatures(at, quiet).rise)
    return [Margin(index, FailureMode.SCUFFING, safety, required, load_factor) for index in BOTH]


def _warn_of_risk(safety: float, required: float, oil: Lubricant, trace: PairTrace) -> None:
    trace.warn(
        required <= safety < LOW_RISK,
        Code.SCUFFING_RISK,
        "The safety against scuffing is below {low:g}, so some risk remains. Run the gears in with care, and check "
        "the temperature and the scuffing stage of the `oil`.",
        low=LOW_RISK,
    )
    trace.warn(
        oil.theta_intS / required <= oil.theta_oil,
        Code.SCUFFING_RISK,
        "At {temperature:g °C}, this oil cannot give the required safety against scuffing under any load.",
        temperature=oil.theta_oil,
    )


def _speed_of(pair: CylindricalPair, duty: Duty) -> Real:
    return units.surface_speed(pair.reference_diameters[PINION], duty.speeds[PINION])


def is_external_metal_pair(pair: Pair) -> bool:
    return is_cylindrical_metal_pair(pair) and pair.gears[WHEEL].kind not in (GearKind.INTERNAL, GearKind.RACK)


def is_needed(pair: Pair, duty: Duty) -> Flag:
    assert isinstance(pair, CylindricalPair)
    runs_in_oil = duty.service.lubrication(Lubrication.OIL) == Lubrication.OIL
    return runs_in_oil & (_speed_of(pair, duty) > LEAST_SPEED)


def could_scuff(pair: Pair, duty: Duty) -> bool:
    """Whether metal teeth run so fast that a reader would expect a check of scuffing. Worms have other checks."""
    if not isinstance(pair, (CylindricalPair, BevelPair)) or any(gear.is_plastic for gear in pair.gears):
        return False
    return units.surface_speed(2.0 * pair.pitch_radii[PINION], duty.speeds[PINION]) > RISKY_SPEED


ISO6336_21 = Method("iso6336-21", is_external_metal_pair, rate, lender_for=lambda _: ISO6336.name, adds_where=is_needed)
