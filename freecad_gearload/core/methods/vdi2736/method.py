"""Plastic gears, after VDI 2736 part 2. Bevel gears are rated as their virtual pair."""

from __future__ import annotations

from ...basics.codes import Code
from ...basics.elementwise import Real
from ...basics.terms import FailureMode
from ...gears.pair import BevelPair, CylindricalPair, Pair, WormPair
from ...records.pair_trace import PairTrace
from ..base import PINION, Duty, Margin, Method, load_cycles, proportional_margin
from ..heating import ToothZone
from ..mean_section import force_diameter, rated_section
from ..own_teeth import OwnTeeth
from ..real_body import body_factor
from ..static import static_force
from . import formulas, roots, strength, worm_wheels
from .flanks import flank_margins
from .heat import heat_margin
from .mesh import PlasticMesh, path_on_involutes
from .metal_mates import gears_beyond_lewis, margins_by_safe_stress
from .plastics import plastic_gears

WIDEST_FACE = 12.0  # Modules.
LOWEST_CONTACT_RATIO, HIGHEST_CONTACT_RATIO = 1.0, 2.0
_CYCLES_TOLERANCE = 1.001


def rate(pair: Pair, duty: Duty, trace: PairTrace, own: OwnTeeth | None = None) -> list[Margin]:
    if isinstance(pair, WormPair):
        return worm_wheels.rate(pair, duty, trace)
    _check_pair(pair, trace)
    mesh = PlasticMesh(pair, duty, trace, own)
    _check_range(mesh.pair, trace)
    margins = []
    for index in mesh.plastic_gears:
        cycles = _load_cycles(mesh, index)
        of_heat = heat_margin(mesh, index)
        margins += [_bending_margin(mesh, index), *flank_margins(mesh, index, cycles), of_heat]
    margins += margins_by_safe_stress(gears_beyond_lewis(mesh.pair, trace), mesh.pair, mesh.F_t, duty, trace, own)
    return margins + _deflection_margins(mesh)


def rate_static(pair: Pair, duty: Duty, trace: PairTrace, own: OwnTeeth | None = None) -> list[Margin]:
    """Compares the root stress of each plastic gear with the stress at which one load may break it."""
    if isinstance(pair, WormPair):
        return worm_wheels.rate_static(pair, duty, trace)
    _check_pair(pair, trace)
    section = rated_section(pair)
    _check_range(section, trace)
    eps_alpha = trace.value("eps_alpha", path_on_involutes(section))
    pinion = section.gears[PINION]
    b = trace.value("b", section.face_width, origin=pinion.origin)
    m_n = trace.value("m_n", pinion.module, origin=pinion.origin)
    F_t = static_force(duty.torques[PINION], force_diameter(pair), trace)
    margins = []
    for index in plastic_gears(trace):
        Y_Fa, Y_Sa, Y_eps, Y_beta = roots.root_factors(section, eps_alpha, duty, index, trace, own)
        stress = body_factor(pair, index, duty.service, trace) * formulas.sigma_0(Y_Fa, Y_eps, Y_beta, F_t, b, m_n)
        root = roots.Root(stress, Y_Sa, "Y_B * Y_Fa * Y_eps * Y_beta * F_t_stat / (b * m_n)")
        margins += roots.static_margins(root, index, duty, trace)
    return margins + margins_by_safe_stress(gears_beyond_lewis(section, trace), section, F_t, duty, trace, own)


def _check_pair(pair: Pair, trace: PairTrace) -> None:
    checked = [*plastic_gears(trace), *gears_beyond_lewis(rated_section(pair), trace)]
    for index, gear in enumerate(pair.gears):
        trace.inform(
            index not in checked,
            Code.NOT_CHECKED,
            "This method does not check {gear:part}, which is made of metal.",
            gear=gear.id,
        )
    trace.inform(
        isinstance(pair, BevelPair),
        Code.VIRTUAL_PAIR,
        "The guideline is for cylindrical gears, so these bevel gears are rated as their virtual spur pair, in the "
        "middle of the face. The speeds and load cycles are those of the real gears.",
    )


def _check_range(pair: CylindricalPair, trace: PairTrace) -> None:
    trace.warn_of_range(
        pair.face_width > WIDEST_FACE * pair.gears[PINION].module,
        "The method assumes an even load across the face, which is true only of faces up to {widest:g} modules wide.",
        widest=WIDEST_FACE,
    )
    trace.warn_of_range(
        (pair.contact_ratio < LOWEST_CONTACT_RATIO) | (pair.contact_ratio > HIGHEST_CONTACT_RATIO),
        "The method is meant for contact ratios from {least:g} to {most:g}.",
        least=LOWEST_CONTACT_RATIO,
        most=HIGHEST_CONTACT_RATIO,
    )


def _bending_margin(mesh: PlasticMesh, index: int) -> Margin:
    Y_Fa, Y_Sa, Y_eps, Y_beta = roots.root_factors(mesh.pair, mesh.eps_alpha, mesh.duty, index, mesh.trace, mesh.own)
    Y_B = body_factor(mesh.real_pair, index, mesh.duty.service, mesh.trace)
    stress = mesh.K_A * Y_B * formulas.sigma_0(Y_Fa, Y_eps, Y_beta, mesh.F_t, mesh.b, mesh.m_n)
    root = roots.Root(stress, Y_Sa, "K_A * Y_B * Y_Fa * Y_eps * Y_beta * F_t / (b * m_n)")

    def rise_under(duty: Duty) -> Real:
        return mesh.rise(index, ToothZone.ROOT, duty)

    return roots.bending_margin(root, index, rise_under, mesh.real_pair, mesh.duty, mesh.trace)


def _load_cycles(mesh: PlasticMesh, index: int) -> Real:
    duty, trace = mesh.duty, mesh.trace
    cycles = trace.value("N_L", load_cycles(mesh.life, duty.speeds[index], duty.cycles_per_turn(index)), index)
    trace.warn_of_range(
        strength.has_guideline_curve(index, trace) & (cycles > strength.MOST_CYCLES * _CYCLES_TOLERANCE),
        "The strength curves end at 1e8 cycles, and are extended to {cycles:.2g} cycles.",
        cycles=cycles,
    )
    return cycles


def _deflection_margins(mesh: PlasticMesh) -> list[Margin]:
    trace = mesh.trace
    cos_beta = mesh.pair.gears[PINION].cos_beta
    deflection = trace.value("lambda_tip", formulas.lambda_tip(mesh.F_t, mesh.b, cos_beta, *mesh.E))
    limits = trace.for_each_gear("lambda_max", formulas.lambda_max(mesh.m_n))
    return [
        proportional_margin(index, FailureMode.DEFLECTION, limits[index] / deflection) for index in mesh.plastic_gears
    ]


def has_plastic(pair: Pair) -> bool:
    return any(gear.is_plastic or (gear.material and gear.material.slides_like) for gear in pair.gears)


def _covers(pair: Pair) -> bool:
    if isinstance(pair, WormPair):
        return any(gear.is_plastic for gear in pair.gears)
    return isinstance(pair, (CylindricalPair, BevelPair)) and has_plastic(pair) and not pair.is_rolled


VDI2736 = Method("vdi2736", _covers, rate, checks_only_plastic=True, rate_static=rate_static)
