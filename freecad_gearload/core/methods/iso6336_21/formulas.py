"""The equations of ISO/TS 6336-21. Lengths are in mm, speeds in m/s, line loads in N/mm, and angles in radians."""

from __future__ import annotations

from ...basics.elementwise import RADIANS, Real, clip, cos, maximum, minimum, power, sin, sqrt, where
from ...gears.pair import CylindricalPair

X_M_OF_STEEL = 50.0
C_1, C_2 = 0.7, 1.5  # The weights of the flash temperature in the bulk temperature and in the integral temperature.
_LEAST_LINE_LOAD, _HIGHEST_SPEED = 150.0, 50.0  # Beyond these, the friction falls no further.


def K_Bgamma(eps_gamma: Real) -> Real:
    """Helical load factor. It rises from 1 at a total contact ratio of 2, to 1.3 at 3.5."""
    within = clip(eps_gamma, 2.0, 3.5)
    return 1.0 + 0.2 * sqrt((within - 2.0) * (5.0 - within))


def v_SigmaC(pair: CylindricalPair, v: Real) -> Real:
    """The sum of the rolling speeds at the pitch point, as the friction takes it."""
    return 2.0 * minimum(v, _HIGHEST_SPEED) * pair.tan_alpha_wt * pair.gears[0].cos_alpha_t


def rho_redC(pair: CylindricalPair) -> Real:
    u = pair.ratio
    return u / (1.0 + u) ** 2 * pair.centre_distance * sin(pair.alpha_wt) / pair.gears[0].cos_beta_b


def X_R(Ra: Real, rho: Real) -> Real:
    """Roughness factor. Ra in µm."""
    return 2.2 * power(Ra / rho, 0.25)


def mu_mC(w_Bt: Real, K_Bgamma: Real, v_sum: Real, rho: Real, eta: Real, X_R: Real, X_L: Real) -> Real:
    """Mean coefficient of friction. eta in mPa·s."""
    load = maximum(w_Bt, _LEAST_LINE_LOAD) * K_Bgamma
    return 0.045 * power(load / (v_sum * rho), 0.2) * power(eta, -0.05) * X_R * X_L


def X_alphabeta(pair: CylindricalPair) -> Real:
    pinion = pair.gears[0]
    above = power(sin(pair.alpha_wt) * cos(pinion.pressure_angle * RADIANS) * pinion.cos_beta, 0.25)
    return 1.22 * above / sqrt(cos(pair.alpha_wt) * pinion.cos_alpha_t)


def radii_at_pinion_tip(pair: CylindricalPair) -> tuple[Real, Real]:
    """The radii of curvature of the pinion's flank and of the wheel's flank."""
    rho_E1 = 0.5 * sqrt(pair.tip_diameters[0] ** 2 - pair.base_diameters[0] ** 2)
    return rho_E1, pair.centre_distance * sin(pair.alpha_wt) - rho_E1


def X_BE(u: Real, rho_E1: Real, rho_E2: Real) -> Real:
    return 0.51 * sqrt(u + 1.0) * (sqrt(rho_E1) - sqrt(rho_E2 / u)) / power(rho_E1 * rho_E2, 0.25)


def X_Q(approach: Real, recess: Real) -> Real:
    """Approach factor, from the two parts of the contact ratio."""
    return 1.4 - 4.0 / 15.0 * clip(approach / recess, 1.5, 3.0)


def relief_that_counts(C_a: tuple[Real, Real], eps_1: Real, eps_2: Real, wheel_drives: bool) -> Real:
    """The tip relief of the pinion or of the wheel, whichever tip is more at risk."""
    limit = 2.0 / 3.0 if wheel_drives else 1.5
    return where(eps_1 > limit * eps_2, C_a[0], C_a[1])


def X_Ca(C_a: Real, C_eff: Real, eps_max: Real) -> Real:
    """Tip relief factor. More relief than C_eff gains nothing."""
    share = minimum(C_a / C_eff, 1.0)
    return 1.0 + (0.06 + 0.18 * share) * eps_max + (0.02 + 0.69 * share) * eps_max**2


def X_eps(eps_1: Real, eps_2: Real) -> Real:
    """Contact ratio factor, from the addendum contact ratios of the pinion and the wheel."""
    eps_alpha = eps_1 + eps_2
    longer, shorter = maximum(eps_1, eps_2), minimum(eps_1, eps_2)
    squares, product = eps_1**2 + eps_2**2, eps_1 * eps_2
    both_short = 0.70 * squares - 0.22 * eps_alpha + 0.52 - 0.60 * product
    one_long = 0.18 * longer**2 + 0.70 * shorter**2 + 0.82 * longer - 0.52 * shorter - 0.30 * product
    above_two = 0.44 * longer**2 + 0.59 * shorter**2 + 0.30 * (longer - shorter) - 0.15 * product
    below_two = where(eps_alpha < 1.0, squares, where(longer < 1.0, both_short, one_long))
    return where(eps_alpha < 2.0, below_two, above_two) / (2.0 * eps_alpha * eps_1)


def theta_flaint(mu: Real, load: Real, v: Real, a: Real, factors: Real) -> Real:
    """Mean flash temperature. `load` is K_Bγ w_Bt, and `factors` is X_M X_BE X_αβ X_E X_ε / (X_Q X_Ca)."""
    return mu * factors * power(load, 0.75) * sqrt(v) / power(a, 0.25)


def theta_intS(T_1T: Real, nu_40: Real, X_L: Real, X_W: Real) -> Real:
    """The integral temperature at which the oil fails, from its torque in the FZG test, in N·m."""
    bulk = 80.0 + 0.23 * T_1T * X_L
    flash = 0.2 * T_1T * power(100.0 / nu_40, 0.02) * X_L
    return bulk + C_2 * X_W * flash
