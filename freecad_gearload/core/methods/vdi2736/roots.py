"""Whether a plastic tooth breaks off: from fatigue, or under one load."""

from __future__ import annotations

from typing import Callable, NamedTuple

from ...basics.codes import Code
from ...basics.elementwise import Real, maximum
from ...basics.terms import FailureMode, Origin
from ...gears.pair import CylindricalPair, Pair
from ...records.pair_trace import PairTrace
from ...teeth.form_factors import ToothForm, tooth_form
from .. import heating
from ..base import Duty, Margin, proportional_margin
from ..own_teeth import OwnTeeth
from ..shared_factors import Y_M_REVERSED, Y_ST, reversed_bending_factor
from ..static import LEAST_SOFTENING_FACTOR, softening_factor
from . import formulas, heat, strength
from .fatigue import ROOT, Place, fatigue_margin
from .plastics import is_ductile, is_printed, required_of

DEFAULT_S_FMIN = 2.0  # For the guideline's curves. The line of the other plastics is already a lower bound.
DEFAULT_S_FMIN_STAT = 1.5
EXPECTED_TO_BREAK = 0.5  # Tested gears broke at up to about twice the rated stress, which is this safety factor.
# The shares of the breaking stress that a tooth may carry for days: 0.25 and 0.1 of the tensile strength.
FOR_DAYS, FOR_DAYS_IF_SOFT = 0.25 / strength.BENDING_OVER_TENSILE, 0.1 / strength.BENDING_OVER_TENSILE
SOFT_UP_TO = 45.0  # °C. A plastic whose highest temperature is no more than this creeps like PLA.


class Root(NamedTuple):
    """The stress in one root, in MPa."""

    nominal_stress: Real  # It leaves out the notch.
    Y_Sa: Real
    formula: str  # The formula of the nominal stress.


def form_at_tip(pair: CylindricalPair, duty: Duty, index: int, trace: PairTrace, own: OwnTeeth | None) -> ToothForm:
    if own:
        return own.form_at_tip(pair, duty.service, index, trace)
    return tooth_form(pair.gears[index], duty.service, below_tip=0.0, index=index, trace=trace)


def root_factors(
    pair: CylindricalPair, eps_alpha: Real, duty: Duty, index: int, trace: PairTrace, own: OwnTeeth | None
) -> tuple[Real, Real, Real, Real]:
    """Y_Fa, Y_Sa, Y_eps and Y_beta of one gear."""
    gear = pair.gears[index]
    form = form_at_tip(pair, duty, index, trace, own)
    Y_Fa = trace.value("Y_Fa", form.Y_F, index)
    Y_Sa = trace.value("Y_Sa", form.Y_S, index)
    Y_eps = trace.value("Y_eps", formulas.Y_eps(maximum(eps_alpha, 1.0)), index)
    Y_beta = trace.value("Y_beta", formulas.Y_beta(pair.overlap_ratio, gear.helix_angle), index)
    return Y_Fa, Y_Sa, Y_eps, Y_beta


def bending_margin(
    root: Root, index: int, rise_under: Callable[[Duty], Real], pair: Pair, duty: Duty, trace: PairTrace
) -> Margin:
    has_curve = strength.has_guideline_curve(index, trace)
    sigma_F = _record_stress("sigma_F", root, has_curve or not is_ductile(index, trace), index, trace)
    Y_M = reversed_bending_factor("Y_M", Y_M_REVERSED, index, duty, trace)
    Y_St = trace.value("Y_St", Y_ST if has_curve else 1.0, index, Origin.TABLE)
    place = Place(
        gear=index,
        mode=ROOT,
        stress=sigma_F,
        curve_at=strength.root_curve(index, duty, (root.Y_Sa if is_ductile(index, trace) else 1.0) / Y_M, trace),
        theta_0=heating.air_temperature(duty, trace),
        rise_under=rise_under,
        required=required_of("S_Fmin", DEFAULT_S_FMIN if has_curve else 1.0, index, trace),
        factor=Y_St * Y_M,
    )
    margin = fatigue_margin(place, pair, duty, trace)
    if not has_curve:
        _advise_a_test(margin, trace)
    return margin


def static_margins(root: Root, index: int, duty: Duty, trace: PairTrace) -> list[Margin]:
    sigma_F = _record_stress("sigma_F_stat", root, not is_ductile(index, trace), index, trace)
    f_theta = share_when_warm(index, duty, trace)
    limit = trace.value("sigma_FP_stat", f_theta * strength.breaking_stress(index, duty, trace), index)
    safety_factor = trace.value("S_F_stat", limit / sigma_F, index)
    return margins_at_rest(safety_factor, index, duty, trace)


def share_when_warm(index: int, duty: Duty, trace: PairTrace) -> Real:
    if heat.is_soft_in_the_air(index, duty, trace):
        return trace.value("f_theta", LEAST_SOFTENING_FACTOR, index, Origin.UNCONFIRMED)
    return softening_factor(index, duty, trace)


def margins_at_rest(safety_factor: Real, index: int, duty: Duty, trace: PairTrace) -> list[Margin]:
    """A plastic that the air has softened gives way under any load that stays."""
    is_soft = heat.is_soft_in_the_air(index, duty, trace)
    required = required_of("S_Fmin_stat", DEFAULT_S_FMIN_STAT, index, trace)
    margin = proportional_margin(index, FailureMode.PEAK, safety_factor, required)
    if trace.is_recording:
        _advise_a_test(margin, trace)
        _warn_of_creep(margin, trace)
    return [margin, heat.too_warm_air(index, duty, trace)] if is_soft else [margin]


def _record_stress(symbol: str, root: Root, has_notch: bool, index: int, trace: PairTrace) -> Real:
    if has_notch:
        return trace.value(symbol, root.Y_Sa * root.nominal_stress, index, formula=f"Y_Sa * {root.formula}")
    return trace.value(symbol, root.nominal_stress, index, formula=root.formula)


def _advise_a_test(margin: Margin, trace: PairTrace) -> None:
    if not trace.is_recording:
        return
    gear = trace.gears[margin.gear].id
    trace.inform(
        EXPECTED_TO_BREAK <= margin.safety_factor < margin.required,
        Code.THIN_EVIDENCE,
        "{gear:Part} may break; test one. The rating is a lower bound, and test gears carried up to twice as much.",
        gear=gear,
    )
    if is_printed(margin.gear, trace):
        trace.inform(
            True,
            Code.THIN_EVIDENCE,
            "The strength of printed gears rests on breaking tests from one rig, and on test bars that ran for at "
            "most two million cycles. It covers the teeth, and not the body or the hub.",
        )


def _warn_of_creep(margin: Margin, trace: PairTrace) -> None:
    index = margin.gear
    share = FOR_DAYS if trace.property_value("theta_max", index) > SOFT_UP_TO else FOR_DAYS_IF_SOFT
    trace.inform(
        share * margin.safety_factor < 1.0,
        Code.CREEP,
        "If the load stays on {gear:part} for days, keep it below {share:.0f} % of this peak. That is a guess.",
        gear=trace.gears[index].id,
        share=100.0 * share * margin.safety_factor,
    )
