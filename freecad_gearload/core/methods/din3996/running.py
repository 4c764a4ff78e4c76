"""The stress, friction, temperatures and wear of a worm pair under one load."""

from __future__ import annotations

from ...basics import units
from ...basics.elementwise import Real, clip, cos, maximum, minimum
from ...basics.tables import data_file
from ...basics.terms import Origin
from ...records.oil import OilBase, viscosity_at
from ...records.pair_trace import PairTrace
from ..base import WHEEL, Duty, load_cycles
from ..heating import recorded_air_temperature
from . import formulas
from .gearing import Gearing

# The fit of the sump's temperature falls steeply beyond these values, so it is read no further out.
SMALLEST_HOUSING = 63.0  # mm of centre distance.
SLOWEST_WORM = 60.0  # rpm
HIGHEST_RATIO = 40.0
THICKEST_OIL = 1000.0  # mm²/s
_VISCOSITY_RANGE = (-40.0, 250.0)  # °C. The search for the allowable load may try loads that no oil survives.


class Running:
    """`T_2` is the torque on the wheel without the application factor, and `n_1` is the speed of the worm."""

    def __init__(self, gearing: Gearing, T_2: Real, n_1: Real, duty: Duty, trace: PairTrace) -> None:
        self._gearing, self._trace = gearing, trace
        self.T_2, self.n_1 = T_2, n_1
        self.v_g = trace.value("v_g", units.surface_speed(gearing.d_m1, n_1) / cos(gearing.gamma))
        stress = formulas.sigma_Hm(gearing.p_m_star, gearing.K_A * T_2, gearing.E_red, gearing.a)
        self.sigma_Hm = trace.value("sigma_Hm", stress, WHEEL)
        self.Z_v = trace.value("Z_v", formulas.Z_v(self.v_g))
        self._fits = data_file("din3996")["fits"][gearing.wheel["kind"]][gearing.base]
        mu_0T = trace.value("mu_0T", formulas.mu_0T(self.v_g, self._fits["mu_0T"]))
        self.mu_zm = trace.value("mu_zm", mu_0T * gearing.friction_factors)
        eta_z = trace.value("eta_z", formulas.eta_z(gearing.gamma, self.mu_zm))
        trace.require(eta_z > 0.0, "The friction is so high that the worm cannot turn its wheel.")
        self.P_Vz = trace.value("P_Vz", formulas.P_Vz(T_2, n_1, gearing.u, eta_z))
        self.theta_S = self._sump_temperature(duty)
        c_k = trace.value("c_k", 1.0, origin=Origin.DEFAULT)
        rise = formulas.wheel_rise(self.P_Vz, c_k, n_1, gearing.b_2H, gearing.d_m2)
        self.theta_M = trace.value("theta_M", self.theta_S + rise)
        self.wear_per_hour = self._wear_per_hour(duty)

    def _sump_temperature(self, duty: Duty) -> Real:
        gearing, trace = self._gearing, self._trace
        self.rise_by_load: Real | None = None  # It stays None if the user knows the temperature.
        given = trace.override("theta_S")
        given = duty.service.oil.temperature if given is None else given
        if given is not None:
            return trace.value("theta_S", given, origin=Origin.USER)
        has_fan = bool(trace.value("fan", 1.0, origin=Origin.DEFAULT))
        a, n_1 = maximum(gearing.a, SMALLEST_HOUSING), maximum(self.n_1, SLOWEST_WORM)
        u, nu_40 = minimum(gearing.u, HIGHEST_RATIO), minimum(gearing.nu_40, THICKEST_OIL)
        c_0 = trace.value("c_0", formulas.c_0(n_1, nu_40, a, has_fan))
        c_1 = trace.value("c_1", formulas.c_1(n_1, nu_40, u, a, has_fan))
        c_2 = trace.value("c_2", formulas.c_2(n_1, u, gearing.oil["c_2"]))
        self.rise_by_load = formulas.sump_rise_by_load(c_1, c_2, self.T_2, gearing.a)
        return trace.value("theta_S", recorded_air_temperature(duty, trace) + c_0 * c_2 + self.rise_by_load)

    def _wear_per_hour(self, duty: Duty) -> Real:
        gearing, trace = self._gearing, self._trace
        oil, is_iron = gearing.oil, gearing.wheel["kind"] == "iron"
        theta_M = clip(self.theta_M, *_VISCOSITY_RANGE)
        nu_M = viscosity_at(theta_M, gearing.nu_40, gearing.nu_100)
        eta_0M = trace.value("eta_0M", formulas.eta_0M(nu_M, gearing.rho_15, oil["k_rho"], theta_M))
        T_2 = gearing.K_A * self.T_2
        film = formulas.h_min(gearing.h_star, oil["c_alpha"], eta_0M, self.n_1, gearing.a, gearing.E_red, T_2)
        h_min = trace.value("h_min", film)
        is_like_mineral = gearing.base == OilBase.MINERAL or (is_iron and gearing.base == OilBase.PAO)
        W_S = trace.value("W_S", 1.0 if is_like_mineral else formulas.W_S(eta_0M))
        W_H = trace.value("W_H", formulas.W_H(self.sigma_Hm, is_iron))
        K_W = trace.value("K_W", h_min * W_S * W_H)
        J_0T = trace.value("J_0T", formulas.J_0T(K_W, self._fits["J_0T"]))
        W_ML = trace.value("W_ML", gearing.wheel["W_ML"][gearing.base], origin=Origin.TABLE)
        W_NS = trace.value("W_NS", formulas.W_NS(trace.value("starts", 0.0, origin=Origin.DEFAULT)))
        cycles = load_cycles(1.0, self.n_1 / gearing.u, duty.cycles_per_turn(WHEEL))
        return J_0T * W_ML * W_NS * formulas.s_Wm(gearing.s_star, self.sigma_Hm, gearing.a, gearing.E_red, cycles)
