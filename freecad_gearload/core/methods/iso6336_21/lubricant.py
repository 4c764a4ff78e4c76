"""The oil, and the temperature at which it lets the flanks of these materials weld."""

from __future__ import annotations

from typing import NamedTuple

from ...basics.codes import Assumed
from ...basics.elementwise import Real, interpolate, where
from ...basics.tables import data_file
from ...basics.terms import Origin
from ...records import oil
from ...records.pair_trace import PairTrace
from ..base import BOTH, Duty
from . import formulas

SPRAY_FROM = 25.0  # m/s. Faster gears are taken to be sprayed, because a bath would churn too much.
_NITRIDED = ("NT", "NV")


class Lubricant(NamedTuple):
    theta_oil: float
    eta: Real
    X_L: float
    X_S: Real
    theta_intS: Real


def lubricant_of(duty: Duty, v: Real, trace: PairTrace) -> Lubricant:
    base = duty.oil_base(trace)
    nu_40 = duty.oil_grade(trace)
    nu_100 = trace.value("nu_100", oil.viscosity_at_100(nu_40, base), origin=Origin.TABLE)
    trace.require(0.3 < nu_100 < nu_40, "The oil has to be thinner at 100 °C than at 40 °C, and above 0.3 mm²/s.")
    rho_15 = trace.value("rho_15", oil.mineral_density(nu_40), origin=Origin.DEFAULT)
    theta_oil = _temperature(duty.service.oil, trace)
    nu = oil.viscosity_at(theta_oil, nu_40, nu_100)
    eta = trace.value("eta_oil", oil.dynamic_viscosity(nu, rho_15, theta_oil))
    X_L = trace.value("X_L", data_file(trace.method)["X_L"][base], origin=Origin.TABLE)
    limit = formulas.theta_intS(_test_torque(duty.service.oil, trace), nu_40, X_L, _welding_factor(trace))
    return Lubricant(theta_oil, eta, X_L, _lubrication_factor(v, trace), trace.value("theta_intS", limit))


def _temperature(given: oil.Oil, trace: PairTrace) -> float:
    is_assumed = given.temperature is None
    if is_assumed and trace.override("theta_oil") is None:
        trace.assume(Assumed.CONDITION, "For scuffing, the oil is at {usual:g °C}.", usual=oil.USUAL_TEMPERATURE)
    return trace.value("theta_oil", given.rated_temperature, origin=Origin.DEFAULT if is_assumed else Origin.USER)


def _test_torque(given: oil.Oil, trace: PairTrace) -> float:
    stage = given.scuffing_stage or oil.USUAL_SCUFFING_STAGE
    if not (given.scuffing_stage or trace.override("T_1T")):
        trace.assume(
            Assumed.CONDITION,
            "The oil is a gear oil with additives, and has the scuffing stage {stage:g}.",
            stage=stage,
        )
    by_stage = data_file(trace.method)["T_1T"]
    return trace.value("T_1T", interpolate(stage, list(by_stage), list(by_stage.values())), origin=Origin.TABLE)


def _lubrication_factor(v: Real, trace: PairTrace) -> Real:
    if trace.is_recording and trace.override("X_S") is None:
        if v > SPRAY_FROM:
            trace.assume(Assumed.CONDITION, "Above {speed:g m/s}, the oil is sprayed on the teeth.", speed=SPRAY_FROM)
        else:
            trace.assume(Assumed.CONDITION, "For scuffing, the gears are run in, and dip into the oil.")
    factors = data_file(trace.method)["X_S"]
    return trace.value("X_S", where(v > SPRAY_FROM, factors["spray"], factors["dip"]), origin=Origin.DEFAULT)


def _welding_factor(trace: PairTrace) -> float:
    """The standard lists only steels. Any other metal is taken as an ordinary steel, which no source confirms."""
    factors = data_file(trace.method)["X_W"]
    is_steel = all(trace.trait("family", index) in ("", "steel", "stainless") for index in BOTH)
    lowest = min(factors[_kind_of_flank(index, trace)] for index in BOTH)
    return trace.value("X_W", lowest, origin=Origin.TABLE if is_steel else Origin.UNCONFIRMED)


def _kind_of_flank(index: int, trace: PairTrace) -> str:
    treatment = trace.trait("treatment", index)
    if treatment in _NITRIDED:
        return "nitrided"
    is_austenitic = trace.trait("family", index) == "stainless" and treatment in ("", "St")  # It cannot be hardened.
    return "austenitic" if is_austenitic else "usual"
