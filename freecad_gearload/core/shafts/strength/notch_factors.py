"""The effect of each kind of notch, by DIN 743-2."""

from __future__ import annotations

from typing import NamedTuple

from ...basics.codes import Code
from ...basics.elementwise import Real, maximum, minimum
from ...basics.tables import data_file
from ...records.shaft_design import NotchKind
from ...records.trace import Trace
from . import formulas
from .places import Place
from .steels import METHOD

TENSION, BENDING, TORSION = KINDS = ("zd", "b", "t")
STRESS_SYMBOLS = {TENSION: "sigma_zd", BENDING: "sigma_b", TORSION: "tau_t"}
HUB_TEST_DIAMETER = 40.0  # The diameter of the test bars with a keyway or a press fit, in mm.
GROOVE_TEST_DIAMETER = 30.0
GROOVE_TEST_ROUGHNESS = 20.0  # In µm.
TWO_KEYWAYS = 1.15
LARGEST_FORM_FACTOR = 6.0


class NotchEffect(NamedTuple):
    beta: Real
    K_F: Real
    gamma_F: Real = 1.0


def notch_effect(place: Place, kind: str, sigma_B: Real, sigma_S: Real, R_z: float, trace: Trace) -> NotchEffect:
    """The strengths are those of the steel at the size of the shaft."""
    K_F = _roughness_factor(kind, R_z, sigma_B)
    if place.kind is None:
        return NotchEffect(1.0, K_F)
    if place.kind == NotchKind.SHOULDER:
        alpha, gradient = _shoulder(place, kind, trace)
        return NotchEffect(_supported(alpha, gradient, kind, sigma_S, trace), K_F, formulas.yield_increase(alpha))
    if place.kind == NotchKind.CROSS_HOLE:
        alpha = formulas.hole_form_factors(place.d, place.radius)[KINDS.index(kind)]
        gradient = formulas.hole_gradients(place.d, place.radius)[KINDS.index(kind)]
        return NotchEffect(_supported(alpha, gradient, kind, sigma_S, trace), K_F)
    if place.kind == NotchKind.RING_GROOVE:
        constants = data_file(METHOD)["kinds"][kind]
        depth = (place.D - place.d) / 2.0
        tested = formulas.groove_factor(depth, place.width, place.radius, sigma_S, *constants["groove"])
        beta = minimum(_resized(tested, GROOVE_TEST_DIAMETER, place.d, kind, trace), constants["groove_limit"])
        tested_K_F = _roughness_factor(kind, GROOVE_TEST_ROUGHNESS, sigma_B)
        return NotchEffect(beta, K_F / tested_K_F, formulas.yield_increase(tested))
    is_keyway = place.kind in (NotchKind.KEYWAY, NotchKind.SEAT)
    normal, shear = formulas.keyway_factors(sigma_B) if is_keyway else formulas.press_fit_factors(sigma_B)
    beta = _resized(maximum(shear if kind == TORSION else normal, 1.0), HUB_TEST_DIAMETER, place.d, kind, trace)
    # The tests with hubs include the effect of the roughness.
    return NotchEffect(beta * TWO_KEYWAYS if is_keyway and place.count > 1 else beta, 1.0)


def _roughness_factor(kind: str, R_z: float, sigma_B: Real) -> Real:
    K_F = formulas.roughness_factor(R_z, sigma_B)
    return formulas.torsion_roughness_factor(K_F) if kind == TORSION else K_F


def _shoulder(place: Place, kind: str, trace: Trace) -> tuple[Real, Real]:
    """The form factor and the stress gradient."""
    constants = data_file(METHOD)["kinds"][kind]["shoulder"]
    alpha = formulas.shoulder_form_factor(place.d, place.D, place.radius, *constants)
    trace.warn(
        kind == BENDING and alpha > LARGEST_FORM_FACTOR,
        Code.NOTCH_OUT_OF_RANGE,
        "The shoulder at {position:.4g mm} is sharper than the standard covers, so its safety is an estimate.",
        position=place.at,
    )
    if kind == TORSION:
        return alpha, formulas.shoulder_torsion_gradient(place.radius)
    return alpha, formulas.shoulder_gradient(place.d, place.D, place.radius)


def _supported(alpha: Real, gradient: Real, kind: str, sigma_S: Real, trace: Trace) -> Real:
    """The notch factor that follows from a form factor."""
    trace.value(f"alpha_{kind}", alpha)
    trace.value(f"G_{kind}", gradient)
    return alpha / trace.value(f"n_{kind}", formulas.support_factor(gradient, sigma_S, alpha))


def _resized(tested: Real, test_diameter: float, d: float, kind: str, trace: Trace) -> Real:
    """The notch factor that follows from that of a test bar."""
    trace.value(f"beta_BK_{kind}", tested)
    tested_K_3 = trace.value(f"K_3BK_{kind}", formulas.notch_size_factor(test_diameter, tested))
    return tested * tested_K_3 / trace.value(f"K_3_{kind}", formulas.notch_size_factor(d, tested))
