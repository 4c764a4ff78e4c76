"""The equations of DIN 3996:2012 for the flank forms A, I, K and N.

The units are mm, N, N·m, MPa, W, m/s, rpm and °C. The angle alpha_0 is in degrees, and gamma is in radians.
"""

from __future__ import annotations

import math
from typing import Sequence

from ...basics.elementwise import RADIANS, Real, arctan, clip, cos, log, maximum, minimum, power, sqrt, tan

RATED_LIFE = 25000.0  # Hours.
LIFE_EXPONENT = 6.0
HIGHEST_Z_H = 1.6
HIGHEST_J_0T = 4e-7
Y_EPS = 0.5


def p_m_star(a: Real, d_m1: Real, q: Real, z_1: Real, z_2: Real, x: Real, alpha_0: Real) -> Real:
    """Parameter for the mean contact stress."""
    of_size = 0.1794 + 0.2389 * a / d_m1 + 0.0536 * q - 0.00369 * z_2 - 0.01136 * alpha_0
    of_shift = 0.0761 * x * abs(x) ** 3.18
    of_lead = 44.9814 * (x + 0.005657) / z_2 * power(z_1 / q, 2.6872)
    return of_size + of_shift + of_lead


def h_star(m_x: Real, q: Real, z_1: Real, z_2: Real, x: Real, alpha_0: Real) -> Real:
    """Parameter for the thickness of the oil film. The fit holds a length in mm, and turns negative in large gears."""
    B = sqrt(6.0 * m_x * q * m_x - 9.0 * m_x**2 + m_x)
    of_teeth = power(z_2, -0.0847) * power(alpha_0, 0.0595) * (7.947e-7 * x + 5.927e-5)
    of_quotient = (1.0 - 0.038 * q) * q + 65.576
    of_lead = (108.8547 * z_1 / q - 1.0) * z_1 / q - 3294.921
    of_width = (0.003291 * B + 1.0) * B - 13064.58
    return -0.393 + 2.9157e-6 * of_teeth * of_quotient * of_lead * of_width


def s_star(u: Real, gamma: Real) -> Real:
    """Parameter for the mean sliding path."""
    return 0.78 + 0.21 * u + 5.6 / tan(gamma)


def full_face(m_x: Real, q: Real) -> Real:
    """The face that the contact lines fill: the chord of the worm 1.5 modules inside its pitch line, and a module."""
    return m_x * (sqrt(q**2 - (q - 3.0) ** 2) + 1.0)


def E_red(E_1: Real, nu_1: Real, E_2: Real, nu_2: Real) -> Real:
    return 2.0 / ((1.0 - nu_1**2) / E_1 + (1.0 - nu_2**2) / E_2)


def sigma_Hm(p_m_star: Real, T_2: Real, E_red: Real, a: Real) -> Real:
    return 4.0 / math.pi * sqrt(1000.0 * p_m_star * T_2 * E_red / a**3)


def Z_h(hours: Real) -> Real:
    return minimum(power(RATED_LIFE / hours, 1.0 / LIFE_EXPONENT), HIGHEST_Z_H)


def Z_v(v_g: Real) -> Real:
    return sqrt(5.0 / (4.0 + v_g))


def Z_s(a: Real) -> Real:
    return sqrt(3000.0 / (2900.0 + a))


def Z_u(u: Real) -> Real:
    return minimum(power(u / 20.5, 1.0 / 6.0), 1.0)


def mu_0T(v_g: Real, fit: Sequence[float]) -> Real:
    """The basic coefficient of friction."""
    least, scale, offset, exponent, most = fit
    return minimum(least + scale / power(v_g + offset, exponent), most)


def Y_S(a: Real) -> Real:
    return sqrt(100.0 / clip(a, 65.0, 250.0))


def Y_G(h_star: Real) -> Real:
    return sqrt(0.07 / h_star)


def Y_R(Ra_1: Real) -> Real:
    return power(Ra_1 / 0.5, 0.25)


def eta_z(gamma: Real, mu_zm: Real) -> Real:
    return tan(gamma) / tan(gamma + arctan(mu_zm))


def P_Vz(T_2: Real, n_1: Real, u: Real, eta_z: Real) -> Real:
    """The loss in the mesh."""
    return 0.1 * T_2 * n_1 / u * (1.0 / eta_z - 1.0)


def P_V0(a: Real, n_1: Real) -> Real:
    """The loss without load."""
    return 0.89e-4 * a * power(n_1, 4.0 / 3.0)


def P_VLP(P_2: Real, a: Real, u: Real, d_m2: Real) -> Real:
    """The loss in the bearings, if both bearings of the worm locate it."""
    return 0.03 * P_2 * power(a, 0.44) * u / d_m2


def P_VD(d_m1: Real, n_1: Real) -> Real:
    """The loss in two seals on the worm's shaft."""
    return 2.0 * 11.78e-6 * d_m1**2 * n_1


def c_1(n_1: Real, nu_40: Real, u: Real, a: Real, has_fan: bool) -> Real:
    """The warming of the sump that follows the load."""
    if has_fan:
        of_speed_and_oil = 0.039 * power(n_1 / 60.0 + 2.0, 0.34) * power(nu_40 / 100.0, -0.17)
        return of_speed_and_oil * power(u, -0.22) * power(a - 48.0, 0.34)
    of_speed_and_oil = 0.034 * power(n_1 / 60.0 + 0.22, 0.43) * power(10.8 - nu_40 / 100.0, -0.0636)
    return of_speed_and_oil * power(u, -0.18) * power(a - 20.4, 0.26)


def c_0(n_1: Real, nu_40: Real, a: Real, has_fan: bool) -> Real:
    """The warming of the sump without load."""
    if has_fan:
        return 0.081 * power(n_1 / 60.0 - 0.23, 0.7) * power(nu_40 / 100.0, 0.41) * power(a + 32.0, 0.63)
    # The fit falls to zero at 220.3 mm²/s, so that one point is left out.
    of_oil = power(maximum(abs(nu_40 / 100.0 - 2.203), 0.003), 0.0237)
    return 0.0523 * power(n_1 / 60.0 + 0.28, 0.68) * of_oil * power(a + 22.36, 0.915)


def c_2(n_1: Real, u: Real, constant: float) -> Real:
    """The factor of the oil's base on the warming of the sump.

    The source subtracts the fraction, so that the oils with more friction would run cooler. It is added here.
    """
    return 1.0 + constant / ((0.012 * u + 0.092) * sqrt(n_1) - 0.745 * u + 82.877)


def sump_rise_by_load(c_1: Real, c_2: Real, T_2: Real, a: Real) -> Real:
    return c_1 * T_2 / (a / 63.0) ** 3 * c_2


def wheel_rise(P_Vz: Real, c_k: Real, n_1: Real, b_2H: Real, d_m2: Real) -> Real:
    """How much warmer the wheel is than the sump."""
    alpha_L = c_k * (1940.0 + 15.0 * maximum(n_1, 150.0))
    return P_Vz / (alpha_L * b_2H * d_m2 * 1e-6)


def eta_0M(nu_M: Real, rho_15: Real, k_rho: float, theta_M: Real) -> Real:
    """The dynamic viscosity in Pa·s, from mm²/s and kg/dm³."""
    return nu_M * rho_15 / (1.0 + k_rho * (theta_M - 15.0)) / 1000.0


def h_min(h_star: Real, c_alpha: float, eta_0M: Real, n_1: Real, a: Real, E_red: Real, T_2: Real) -> Real:
    """The mean of the least thickness of the oil film, in µm."""
    of_oil = power(c_alpha, 0.6) * power(eta_0M, 0.7)
    return 21.0 * h_star * of_oil * power(n_1, 0.7) * power(a, 1.39) * power(E_red, 0.03) / power(T_2, 0.13)


def W_S(eta_0M: Real) -> Real:
    """The structure factor of a synthetic oil."""
    return power(eta_0M, -0.35)


def W_H(sigma_Hm: Real, is_iron: bool) -> Real:
    return power(300.0 / sigma_Hm, 1.4) if is_iron else minimum(power(450.0 / sigma_Hm, 4.5), 1.0)


def J_0T(K_W: Real, fit: Sequence[float]) -> Real:
    """The basic intensity of wear."""
    scale, exponent = fit
    return minimum(scale * power(K_W, exponent), HIGHEST_J_0T)


def W_NS(starts_per_hour: Real) -> Real:
    return 1.0 + 0.015 * starts_per_hour


def s_Wm(s_star: Real, sigma_Hm: Real, a: Real, E_red: Real, N_L: Real) -> Real:
    """The path over which a flank of the wheel slides."""
    return s_star * sigma_Hm * a / E_red * N_L


def delta_Wlim(m_x: Real, gamma: Real) -> Real:
    return 0.3 * m_x * cos(gamma)


def delta_m(l_1: Real, l_2: Real, F_tm2: Real, gamma: Real, mu_zm: Real, alpha_0: Real, d_f1: Real) -> Real:
    """The deflection of a steel worm between its bearings."""
    across = sqrt(tan(gamma + arctan(mu_zm)) ** 2 + (tan(alpha_0 * RADIANS) / cos(gamma)) ** 2)
    return 3.2e-5 * l_1**2 * l_2**2 * F_tm2 * across / ((1.1 * d_f1) ** 4 * (l_1 + l_2))


def delta_lim(m_x: Real) -> Real:
    return 0.04 * sqrt(m_x)


def s_f2(m_x: Real, wear: Real, d_m2: Real, d_f2: Real, alpha_0: Real, gamma: Real) -> Real:
    """The mean thickness of the wheel's root after this wear."""
    return 1.06 * (math.pi * m_x / 2.0 - wear / cos(gamma) + (d_m2 - d_f2) * tan(alpha_0 * RADIANS) / cos(gamma))


def Y_F(m_x: Real, s_f2: Real) -> Real:
    return 2.9 * m_x / s_f2


def Y_K(m_x: Real, s_K: Real) -> Real:
    """The factor of a rim that is thinner than about two modules."""
    return maximum(1.043 * log(5.281 * m_x / s_K), 1.0)


def tau_F(F_tm2: Real, b_2H: Real, m_x: Real, Y_F: Real, Y_K: Real, gamma: Real) -> Real:
    return F_tm2 / (b_2H * m_x) * Y_EPS * Y_F * Y_K / cos(gamma)
