"""Form and stress correction factors of a cylindrical gear's tooth, as it is cut or as it is modelled."""

from __future__ import annotations

import math
from typing import NamedTuple

from . import root_form
from .drive import Service
from .elementwise import Real, clip, maximum, minimum, power
from .gear import Gear
from .methods.trace import Trace
from .notes import Notes

SHARPEST = 0.05  # Modules. No tool or nozzle leaves a corner much sharper.


class ToothForm(NamedTuple):
    Y_F: Real
    Y_S: Real
    q_s: Real


def virtual_teeth(gear: Gear) -> Real:
    return gear.signed_teeth / (gear.cos_beta_b * gear.cos_beta_b * gear.cos_beta)


def is_as_modelled(gear: Gear, service: Service) -> bool:
    """A printed gear always is."""
    making, material = service.conditions.get("making", "cut"), gear.material
    if material and material.is_plastic:
        return making != "cut" or material.is_printed
    return making == "as modelled"


def note_the_root(gear: Gear, service: Service, notes: Notes) -> None:
    if (
        gear.root_fillet is None
        or gear.root_fillet >= 0.1 * gear.module
        or not gear.is_cylindrical
        and gear.kind not in ("internal", "rack")
    ):
        return
    if is_as_modelled(gear, service):
        message = (
            f"{gear.id} is made as modelled, with a sharp root, where cracks start. Set its root_fillet (FCGear) or "
            "RootFilletCoefficient (PartDesign) to 0.3 or more."
        )
        notes.find("sharp_root", "warning", message, [gear.id])
    elif "making" not in service.conditions:
        notes.assume("The teeth are cut with a rounded tool, though the model's roots are sharp.")


def Y_S(root: root_form.Root, arm: root_form.Lever) -> Real:
    L = root.s_Fn / arm.h_F
    return (1.2 + 0.13 * L) * power(maximum(0.5 * root.s_Fn / root.rho_F, 1.0), L / (1.21 * L + 2.3))


def tooth_form(gear: Gear, service: Service, below_tip: Real, index: int, trace: Trace) -> ToothForm:
    """With the load `below_tip` base pitches down the flank, in the normal section."""
    rack, tan_alpha, z_n = gear.basic_rack, gear.tan_alpha_n, virtual_teeth(gear)
    secant = (1.0 + tan_alpha * tan_alpha) ** 0.5
    thinning = gear.backlash * gear.cos_beta / gear.module
    as_modelled = is_as_modelled(gear, service)
    radius = gear.root_fillet / gear.module if as_modelled and gear.root_fillet is not None else rack.root_radius
    # A tool's two tip roundings can at most meet in its middle.
    radius = clip(
        radius, SHARPEST, maximum((math.pi / 4.0 - rack.dedendum * tan_alpha) / (secant - tan_alpha), SHARPEST)
    )
    roll = root_form.roll_at(z_n, tan_alpha, rack.addendum + gear.profile_shift) - below_tip * math.pi / secant
    half_thickness = math.pi / 4.0 + gear.profile_shift * tan_alpha - 0.5 * thinning
    if not gear.is_cylindrical:
        height = root_form.height_at(z_n, tan_alpha, roll) - gear.profile_shift
        root, arm = root_form.rack_tooth(tan_alpha, math.pi / 4.0 - 0.5 * thinning, rack.dedendum, radius, height)
    else:
        if as_modelled:
            root = root_form.filleted_root(z_n, tan_alpha, half_thickness, rack.dedendum - gear.profile_shift, radius)
        else:
            # A hob thins the teeth by going deeper.
            x_E = trace.value("x_E", gear.profile_shift - 0.5 * thinning / tan_alpha, index)
            root = root_form.generated_root(z_n, tan_alpha, x_E, rack.dedendum, radius)
            half_thickness = math.pi / 4.0 + x_E * tan_alpha
        trace.value("z_n", z_n, index)
        arm = root_form.lever(root, z_n, tan_alpha, half_thickness, roll)
    trace.require(minimum(root.s_Fn, arm.h_F) > 0.0, "the root of {} is cut away", gear.id)
    if trace.records:
        for symbol, size in (("s_Fn", root.s_Fn), ("h_F", arm.h_F), ("rho_F", root.rho_F)):
            trace.value(symbol, size * gear.module, index)
        trace.value("alpha_Fen", math.degrees(math.acos(min(arm.cos_load_angle, 1.0))), index)
    q_s = trace.value("q_s", 0.5 * root.s_Fn / root.rho_F, index)
    trace.warn(
        q_s > 8.0, "out_of_range", "the root of {} is sharper than the stress correction was measured for.", gear.id
    )
    return ToothForm(root_form.form_factor(root, arm, tan_alpha), Y_S(root, arm), q_s)
