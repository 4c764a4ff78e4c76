"""ISO 6336-1: the factors by which the real load exceeds the nominal one. Deviations are in µm."""

from __future__ import annotations

import math
from typing import NamedTuple

from ... import involute
from ...elementwise import Real, clip, maximum, minimum, power, sin, sqrt, where
from ...pair import CylindricalPair
from ...tables import data_file
from ..base import Duty
from ..trace import Trace
from .materials import Metal

STEEL_DENSITY = 7.83e-6  # kg/mm³


class Factors(NamedTuple):
    c_prime: Real
    c_gamma_alpha: Real
    N: Real
    K_v: Real
    F_betay: Real
    K_Hbeta: Real
    K_Fbeta: Real
    K_Halpha: Real
    K_Falpha: Real


def application_factor(duty: Duty, trace: Trace) -> Real:
    if trace.override("K_A") is not None:
        return trace.value("K_A", 0.0)
    row = data_file("iso6336")["K_A"][duty.condition("driver_shocks", trace)]
    return trace.value("K_A", row[duty.condition("driven_shocks", trace)], origin="table")


def chosen(symbol: str, duty: Duty, trace: Trace) -> float:
    """An input that follows from the plain-language accuracy, unless the user gives it."""
    given = trace.override(symbol)
    usual = data_file("iso6336")["accuracy"][duty.condition("accuracy", trace)][symbol] if given is None else given
    return trace.value(symbol, usual, origin="default")


def c_prime_th(z_n1: Real, z_n2: Real, x_1: Real, x_2: Real) -> Real:
    """N/(mm µm). An internal gear counts as a rack."""
    flexibility = 0.04723 + (0.15551 - 0.11654 * x_1) / z_n1 + (0.25791 - 0.24188 * x_2) / z_n2
    return 1.0 / (flexibility + x_1 * (0.00529 * x_1 - 0.00635) + x_2 * (0.00182 * x_2 - 0.00193))


class LoadFactors:
    """All that does not depend on the load is worked out once, so that `at` is cheap."""

    def __init__(
        self,
        pair: CylindricalPair,
        duty: Duty,
        metals: tuple[Metal, Metal],
        z_n: tuple[Real, Real],
        Z_eps: Real,
        v: Real,
        trace: Trace,
    ) -> None:
        pinion, wheel = pair.gears
        self._given = [trace.override(symbol) for symbol in ("K_v", "K_Hbeta", "K_Fbeta", "K_Halpha", "K_Falpha")]
        self._set_stiffness(pair, metals, z_n, trace)
        grade = chosen("grade", duty, trace)
        trace.require(1 <= grade <= 12, "accuracy grades run from 1 to 12")
        step = math.sqrt(2.0) ** (grade - 5.0)
        # A rack is made to the tolerances of its pinion.
        diameters = pinion.diameter, (pinion if wheel.kind == "rack" else wheel).diameter
        f_pb = trace.value("f_pb", (0.001 * diameters[1] + 0.4 * pinion.module + 5.0) * step * pinion.cos_alpha_t)
        f_falpha = trace.value("f_falpha", (0.55 * pinion.module + 5.0) * step)
        one_helix = pair.face_width * (0.5 if pinion.double_helical else 1.0)
        across = 0.35 * sqrt(one_helix) + 4.0
        f_Hbeta = [(0.05 * sqrt(diameter) + across) * step for diameter in diameters]
        self._running_in = [_running_in(each, v) for each in metals]
        self._f_pb = f_pb - self._worn(f_pb, 0)
        self._set_dynamics(pair, duty, metals, f_falpha - self._worn(f_falpha, 0), grade, trace)
        crowned = 0.5 if duty.condition("crowning", trace) == "crowned" else 1.0
        self._f_ma = crowned * trace.value("f_ma", sqrt(f_Hbeta[0] * f_Hbeta[0] + f_Hbeta[1] * f_Hbeta[1]))
        self._least_F_betax = 0.5 * f_Hbeta[1]
        self._twist = 1.33 * crowned * trace.value("f_sh0", _twist(pair, duty, one_helix, trace))
        depth = pinion.module * maximum(*(gear.basic_rack.addendum + gear.basic_rack.dedendum for gear in pair.gears))
        slenderness = maximum(one_helix / depth, 3.0)
        self._N_F = trace.value("N_F", 1.0 if crowned < 1.0 else slenderness / (1.0 / slenderness + 1.0 + slenderness))
        eps_alpha, eps_gamma = pair.contact_ratio, pair.contact_ratio + pair.overlap_ratio
        self._K_alpha = (
            0.45 * minimum(eps_gamma, 2.0),
            self._f_pb * where(eps_gamma <= 2.0, 0.2 * eps_gamma, 0.4 * sqrt(maximum(2.0 - 2.0 / eps_gamma, 0.0))),
        )
        self._most_K_alpha = eps_gamma / (eps_alpha * Z_eps * Z_eps), eps_gamma / (0.25 * eps_alpha + 0.75)

    def _set_stiffness(
        self, pair: CylindricalPair, metals: tuple[Metal, Metal], z_n: tuple[Real, Real], trace: Trace
    ) -> None:
        pinion, wheel = pair.gears
        z_n2, x_2 = (z_n[1], wheel.profile_shift) if wheel.is_cylindrical else (math.inf, 0.0)
        theoretical = trace.value("c_th", c_prime_th(z_n[0], z_n2, pinion.profile_shift, x_2))
        dedendum = 0.5 * (pinion.basic_rack.dedendum + wheel.basic_rack.dedendum)
        C_B = (1.0 + 0.5 * (1.2 - dedendum)) * (1.0 - 0.02 * (20.0 - pinion.pressure_angle))
        elasticity = 2.0 * metals[0].E * metals[1].E / (metals[0].E + metals[1].E) / 206000.0
        self._stiffness = theoretical * pinion.cos_beta * (0.8 * C_B * elasticity)
        self._teeth_in_mesh = 0.75 * pair.contact_ratio + 0.25

    def _worn(self, deviation: Real, kind: int) -> Real:
        """What running in takes off a deviation: the mean of both gears'.

        `kind` is 0 across the teeth, 1 along them.
        """
        first, second = self._running_in[0][kind], self._running_in[1][kind]
        worn = minimum(first[0] * deviation, first[1])
        return worn if first[0] == second[0] else 0.5 * (worn + minimum(second[0] * deviation, second[1]))

    def _set_dynamics(
        self, pair: CylindricalPair, duty: Duty, metals: tuple[Metal, Metal], f_falpha: Real, grade: float, trace: Trace
    ) -> None:
        pinion, wheel = pair.gears
        d_m = 0.5 * (pair.tip_diameters[0] + involute.root_diameter(pinion))
        reach = d_m * d_m / pair.base_diameters[0]
        # Solid discs. A ring or a rack counts as too heavy to move.
        wheel_share = 1.0 / (pair.ratio * pair.ratio) if wheel.is_cylindrical else 0.0
        m_red = trace.value("m_red", math.pi / 8.0 * STEEL_DENSITY * reach * reach / (1.0 + wheel_share))
        self._pace = duty.speeds[0] * pinion.teeth * (math.pi / 30000.0) * sqrt(m_red)
        run_in = sum((each.sigma_Hlim / 97.0 - 18.45) ** 2 / 18.0 + 1.5 for each in metals) / 2.0
        # Coarser gears are too uneven to gain from tip relief.
        self._C_a = trace.value("C_a", run_in, origin="default") * (grade <= 5)
        self._f_falpha, self._eps_gamma = f_falpha, pair.contact_ratio + pair.overlap_ratio
        high, eps = self._eps_gamma > 2.0, maximum(self._eps_gamma, 2.0)
        self._errors = 0.32 * self._f_pb + where(high, 0.57 / (eps - 0.3), 0.34) * f_falpha
        self._C_v3 = where(high, 0.096 / (eps - 1.56), 0.23)

    def at(self, load: Real) -> Factors:
        """`load` is K_A F_t / b, in N/mm."""
        given_v, given_Hbeta, given_Fbeta, given_Halpha, given_Falpha = self._given
        lightness = sqrt(minimum(0.01 * load, 1.0))
        c_prime = self._stiffness * sqrt(lightness)
        c_gamma = c_prime * self._teeth_in_mesh
        N, compliance = self._pace / sqrt(c_gamma), c_prime / load
        B_k = abs(1.0 - compliance * self._C_a)
        K_v = 1.0 + N * (compliance * self._errors + self._C_v3 * B_k)
        fast = 0.5 + 0.35 * lightness < N
        if fast is not False and (fast is True or fast.any()):
            K_v = where(fast, self._near_resonance(N, compliance, B_k), K_v)
        K_v = given_v or K_v
        mean = load * K_v
        F_betax = maximum(self._twist * mean + self._f_ma, maximum(0.005 * mean, self._least_F_betax))
        F_betay = F_betax - self._worn(F_betax, 1)
        tilt = 0.425 * F_betay * c_gamma / mean
        K_Hbeta = given_Hbeta or where(tilt < 1.0, 1.0 + tilt, 2.0 * sqrt(tilt))
        K_alpha = self._K_alpha[0] + self._K_alpha[1] * c_gamma / (mean * K_Hbeta)
        K_Halpha = given_Halpha or maximum(minimum(K_alpha, self._most_K_alpha[0]), 1.0)
        K_Falpha = given_Falpha or maximum(minimum(K_alpha, self._most_K_alpha[1]), 1.0)
        K_Fbeta = given_Fbeta or power(K_Hbeta, self._N_F)
        return Factors(c_prime, c_gamma, N, K_v, F_betay, K_Hbeta, K_Fbeta, K_Halpha, K_Falpha)

    def _near_resonance(self, N: Real, compliance: Real, B_k: Real) -> Real:
        """K_v in the main resonance range, above it, and between the two."""
        high, eps = self._eps_gamma > 2.0, maximum(self._eps_gamma, 2.0)
        C_v4 = where(high, (0.57 - 0.05 * eps) / (eps - 1.44), 0.9)
        C_v6 = where(high, 0.12 / (eps - 1.74), 0.47)
        C_v7 = 0.875 + 0.125 * sin(math.pi * (clip(self._eps_gamma, 1.5, 2.5) - 2.0))
        resonant = 1.0 + compliance * self._errors + C_v4 * B_k
        beyond = compliance * (0.47 * self._f_pb + C_v6 * self._f_falpha) + C_v7
        return maximum(beyond + (resonant - beyond) * clip((1.5 - N) / 0.35, 0.0, 1.0), 1.0)


def _running_in(each: Metal, v: Real) -> list[tuple[float, Real]]:
    """The share of a deviation that wears away, and the most that does: across the teeth, and along them."""
    rule = each.group["running_in"]
    scale = 1.0 / each.sigma_Hlim if rule["over_sigma_Hlim"] else 1.0
    slack = 1.0 if rule["at_any_speed"] else where(v <= 5.0, math.inf, where(v <= 10.0, 2.0, 1.0))
    return [(min(share * scale, 1.0), most * scale * slack) for share, most in (rule["alpha"], rule["beta"])]


def _twist(pair: CylindricalPair, duty: Duty, one_helix: Real, trace: Trace) -> Real:
    """f_sh for each N/mm: the pinion's torsion, and the bending of its shaft."""
    pinion, d_1 = pair.gears[0], pair.reference_diameters[0]
    span, offset, overhung = _layout(pair, duty, trace)
    span, offset = (
        trace.value("l", span, origin="model" if duty.supports[0] else "default"),
        trace.value("s", offset, origin="model" if duty.supports[0] else "default"),
    )
    bending = 0.0
    if duty.supports[0] is None or trace.override("s") or abs(sum(duty.supports[0])) > 1e-6:
        if trace.override("d_sh") is None:
            trace.assume("A pinion's shaft is 0.75 times as thick as the pinion.")
        stoutness = d_1 / trace.value("d_sh", 0.75 * d_1, origin="default")
        # Which end takes the torque is not known, so bending is taken to add to the torsion.
        K_prime = trace.value("K_prime", 1.33 if overhung else where(stoutness >= 1.15, 0.48, 0.8), origin="table")
        bending = K_prime * span * offset * (stoutness * stoutness / d_1) ** 2
    meshes = duty.contacts[0]
    B_star = 0.5 + meshes if pinion.double_helical else 2.0 * meshes - 1.0
    return (0.046 if pinion.double_helical else 0.023) * (B_star + bending) * (one_helix / d_1) ** 2


def _layout(pair: CylindricalPair, duty: Duty, trace: Trace) -> tuple[Real, Real, bool]:
    """The span of the pinion's bearings, its distance from their middle or past the nearer, and whether it
    overhangs.
    """
    support = duty.supports[0]
    if support:
        offset = min(map(abs, support)) if support.is_overhung else abs(support.first + support.second) / 2.0
        return support.second - support.first, offset, support.is_overhung
    if duty.service.conditions.get("mounting", "both straddled") != "both straddled":
        trace.assume("A pinion without bearings overhangs by one face width, on a span of two.")
        return 2.0 * pair.face_width, pair.face_width, True
    trace.assume("A pinion without bearings sits a quarter of the way along a span of three face widths.")
    return 3.0 * pair.face_width, 0.75 * pair.face_width, False
