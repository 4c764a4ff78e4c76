"""Faults in how two gears are placed against each other."""

from __future__ import annotations

import math
from typing import Iterator, Tuple

from . import involute
from .contact import Contact, cone_advice
from .pair import BevelPair, CylindricalPair, Pair, WormPair, skew_distance

Fault = Iterator[Tuple[str, str, str]]  # Code, severity, and what to change.
JAMMED = 0.015  # Modules of negative backlash that are more than a slip of the mouse.
LOOSE = 0.1  # Modules of extra centre distance from which it is worth a warning.


def backlash(pair: CylindricalPair) -> float:
    """Along the working pitch circle, in mm. It is negative where the teeth would jam."""
    pinion, wheel = pair.gears
    spread = (pinion.signed_teeth + wheel.signed_teeth) * (involute.inv(pair.alpha_wt) - involute.inv(pinion.alpha_t))
    shift = 2.0 * pinion.tan_alpha_n * (pinion.profile_shift + wheel.profile_shift)
    on_reference = pinion.transverse_module * (spread - shift) + pinion.backlash + wheel.backlash
    return round(on_reference * 2.0 * pair.pitch_radii[0] / pinion.diameter, 7) + 0.0


def fit_faults(contact: Contact) -> Fault:
    pair = contact.pair
    pinion, wheel = pair.gears
    if isinstance(pair, BevelPair):
        yield from _cones(pair)
    elif isinstance(pair, CylindricalPair):
        yield from _distance(pair, involute.right_distance(pinion, wheel), backlash(pair))
        yield from _interference(pair)
        tilt = pinion.axis.tilt_to(wheel.axis)
        if tilt > 0.05:
            yield "tilt", "warning", f"the axes are {tilt:.2f}° out of parallel, but are rated as parallel. Align them."
    else:
        right = skew_distance(pinion, wheel)
        play = 2.0 * (pair.centre_distance - right) * wheel.tan_alpha_n + pinion.backlash + wheel.backlash
        yield from _distance(pair, right, play)
    if isinstance(pair, WormPair):
        offset = abs((contact.point - wheel.centre).dot(wheel.axis))
        if offset > 0.25 * pinion.module:
            severity = "error" if offset > 0.25 * wheel.face_width or wheel.kind == "worm_wheel" else "warning"
            yield (
                "worm_offset",
                severity,
                f"the worm is off the wheel's middle. Move it by {offset:.4g} mm along the wheel's axis.",
            )


def _distance(pair: Pair, right: float, play: float) -> Fault:
    pinion, wheel = pair.gears
    loose = (pair.centre_distance - right) * (-1.0 if wheel.kind == "internal" else 1.0)
    advice = f"The centre distance is {pair.centre_distance:.3f} mm; make it {right:.3f} mm"
    if play < -JAMMED * pinion.module:
        yield "centre_distance", "error", f"the teeth jam by {-play:.3g} mm. {advice}, or thin the teeth."
    elif loose > LOOSE * pinion.module:
        yield "centre_distance", "warning", f"the mesh is loose, with {play:.3g} mm of backlash. {advice}."


def _cones(pair: BevelPair) -> Fault:
    pinion, wheel = pair.gears
    advice = cone_advice(pinion, wheel, 0.3)
    if advice:
        yield "cone_angle", "error" if cone_advice(pinion, wheel) else "warning", advice
    gap = wheel.apex - pinion.apex
    if gap.length > 0.05 * pinion.module:
        shift = ", ".join(f"{round(part, 3) + 0.0:g}" for part in -gap)
        cure = "Mend the cone angles first." if advice else f"Move {wheel.id} by ({shift}) mm."
        yield (
            "apex",
            "error" if gap.length > 0.3 * pinion.module else "warning",
            f"the apexes are {gap.length:.3g} mm apart. {cure}",
        )


def _interference(pair: CylindricalPair) -> Fault:
    sign = -1.0 if pair.gears[1].kind == "internal" else 1.0
    distance = sign * (pair.centre_distance + involute.rack_offset(pair.gears[1]))
    line_of_action = distance * math.sin(pair.alpha_wt)
    for own, mate in ((0, 1), (1, 0)):
        gear, other = pair.gears[own], pair.gears[mate]
        stretch = pair.reference_diameters[own] - involute.reference_diameter(gear)
        clearance = distance - (pair.tip_diameters[mate] + involute.root_diameter(gear) + stretch) / 2.0
        if clearance < -JAMMED * gear.module:
            yield (
                "interference",
                "error",
                f"the tips of {other.id} strike the roots of {gear.id}. Shorten them by {-clearance:.3g} mm or more.",
            )
        reach = involute.roll_length(pair.tip_diameters[mate], pair.base_diameters[mate])
        if gear.is_cylindrical and reach - line_of_action > 0.02 * gear.module:
            yield (
                "interference",
                "warning",
                f"the tips of {other.id} reach below the involute of {gear.id}, and bind unless that is undercut. "
                f"Give {gear.id} more teeth or more profile shift.",
            )
    if sign < 0 and _tips_foul(pair):
        yield (
            "interference",
            "error",
            "the tips collide as they leave the mesh. Give the ring at least 9 teeth more than the pinion.",
        )


def _tips_foul(pair: CylindricalPair) -> bool:
    """Where the tip circles cross, the pinion's tip has to be out of the ring's way."""
    a, (r_1, r_2) = pair.centre_distance, (abs(d) / 2.0 for d in pair.tip_diameters)
    if r_1 >= r_2 + a:
        return True
    pinion, ring = pair.gears
    inv_1, inv_2 = (involute.inv(math.acos(min(b / d, 1.0))) for b, d in zip(pair.base_diameters, pair.tip_diameters))
    inv_w = involute.inv(pair.alpha_wt)
    theta_1 = math.acos(max(-1.0, min(1.0, (r_2**2 - r_1**2 - a**2) / (2.0 * a * r_1)))) + inv_1 - inv_w
    theta_2 = math.acos(max(-1.0, min(1.0, (a**2 + r_2**2 - r_1**2) / (2.0 * a * r_2))))
    return theta_1 * pinion.teeth / ring.teeth + inv_w - inv_2 < theta_2 - 1e-4
