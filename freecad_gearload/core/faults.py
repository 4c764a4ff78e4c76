"""What keeps two gears from running well together, each with what to change."""

from __future__ import annotations

import math
from typing import Iterator

from .contact import MOST_TILT, Contact
from .gear import OTHER_HAND, Gear
from .pair import CrossedPair, WormPair
from .results import Finding

MODULE_TOLERANCE = 0.005
ANGLE_TOLERANCE = 0.5  # Degrees.


def same_module(pinion: Gear, wheel: Gear) -> bool:
    """Gears that agree in either section were meant for each other, even where their helices differ."""
    if pinion.kind == "bevel":
        # On cones that suit the tooth counts, the module only says how far from the apex it was taken.
        cones_suit = math.isclose(
            pinion.cone_distance / pinion.module, wheel.cone_distance / wheel.module, rel_tol=MODULE_TOLERANCE
        )
        shared_apex = (pinion.apex - wheel.apex).length < 0.1 * pinion.module
        return (cones_suit and shared_apex) or math.isclose(pinion.module, wheel.module, rel_tol=MODULE_TOLERANCE)
    in_plane = pinion.module if pinion.kind == "worm" else pinion.transverse_module
    return math.isclose(pinion.normal_module, wheel.normal_module, rel_tol=MODULE_TOLERANCE) or math.isclose(
        in_plane, wheel.transverse_module, rel_tol=MODULE_TOLERANCE
    )


def mesh_faults(contact: Contact) -> tuple[Finding, ...]:
    pinion, wheel = contact.pair.gears
    return tuple(
        Finding(code, severity, f"{pinion.id} and {wheel.id}: {message}", (pinion.id, wheel.id))
        for check in (_tooth_size, _tooth_direction, _contact_ratio)
        for code, severity, message in check(contact)
    )


Fault = Iterator["tuple[str, str, str]"]


def _tooth_size(contact: Contact) -> Fault:
    pinion, wheel = contact.pair.gears
    if not same_module(pinion, wheel):
        yield (
            "module",
            "error",
            f"the modules differ, {pinion.module:.4g} and {wheel.module:.4g} mm. Make them equal.",
        )
    if abs(pinion.pressure_angle - wheel.pressure_angle) > ANGLE_TOLERANCE:
        yield (
            "pressure_angle",
            "error",
            f"the normal pressure angles differ, {pinion.pressure_angle:.1f}° and {wheel.pressure_angle:.1f}°. "
            "Make them equal.",
        )


def _tooth_direction(contact: Contact) -> Fault:
    pinion, wheel = contact.pair.gears
    if isinstance(contact.pair, (CrossedPair, WormPair)):
        yield from _skew_direction(contact)
    elif abs(pinion.helix_angle - wheel.helix_angle) > ANGLE_TOLERANCE:
        yield (
            "helix_angle",
            "error",
            f"the helix angles differ, {pinion.helix_angle:.1f}° and {wheel.helix_angle:.1f}°. Make them equal.",
        )
    elif pinion.helix_angle > 0 and contact.tooth_line(0).tilt_to(contact.tooth_line(1)) > MOST_TILT:
        yield ("hand", "error", f"the hands do not suit each other. Make {wheel.id} {OTHER_HAND[wheel.hand]}-hand.")


def _skew_direction(contact: Contact) -> Fault:
    pinion, wheel = contact.pair.gears
    line = contact.tooth_line(0)
    if line.tilt_to(contact.tooth_line(1)) > 1.5:
        slope = line.dot(contact.forward(1)) * line.dot(wheel.axis)
        needed = f"a {'right' if slope > 0 else 'left'}-hand helix of {line.tilt_to(wheel.axis):.1f}°"
        has = f"a {wheel.hand}-hand helix of {wheel.helix_angle:.1f}°" if wheel.helix_angle else "straight teeth"
        yield "helix_angle", "error", f"at this shaft angle {wheel.id} needs {needed}, but has {has}. Change its helix."


def _contact_ratio(contact: Contact) -> Fault:
    pair = contact.pair
    if pair.contact_ratio + pair.overlap_ratio < 1.0:
        yield (
            "contact_ratio",
            "error",
            f"the contact ratio is {pair.contact_ratio:.2f}, below 1. Close the centre distance or lengthen the teeth.",
        )
