"""The faults that a gear has on its own: undercut and pointed teeth."""

from __future__ import annotations

import math
from typing import Iterator, Sequence

from ..basics.codes import Code
from ..basics.findings import Finding
from ..basics.terms import GearKind, Origin, Proportions, Severity
from ..basics.text import say
from ..gears import involute
from ..gears.gear import Gear, on_back_cone
from .fault import Fault

THIN_TIP = 0.2  # Modules.
SLIGHT_UNDERCUT = 0.02  # Missing profile shift that is accepted. A gear with 17 teeth at 20° lacks less than this.
CROWN_GEAR_ANGLE = 89.0  # From this pitch cone angle, in degrees, a bevel gear counts as a crown gear.


def gear_faults(gears: Sequence[Gear]) -> list[Finding]:
    """The faults that each gear has on its own: undercut and pointed teeth."""
    findings = []
    for gear in filter(_can_be_undercut, gears):
        cylindrical_gear = on_back_cone(gear) if gear.kind == GearKind.BEVEL else gear
        findings += [fault.as_finding(gear.id) for fault in _tooth_shape_faults(cylindrical_gear)]
    return findings


def _can_be_undercut(gear: Gear) -> bool:
    if gear.kind == GearKind.BEVEL:
        return gear.proportions != Proportions.GLEASON and gear.pitch_angle < CROWN_GEAR_ANGLE
    return gear.is_cylindrical and gear.profile is None


def is_undercut(gear: Gear) -> bool:
    return gear.profile_shift < involute.least_profile_shift(gear) - SLIGHT_UNDERCUT


def _tooth_shape_faults(gear: Gear) -> Iterator[Fault]:
    if is_undercut(gear):
        message = say(
            "It has so few teeth that they are narrow at the root (undercut), which weakens them. Teeth that are "
            "drawn without that undercut may rub there. Use a profile shift of {shift:.2f least} or more, or "
            "more teeth.",
            shift=math.ceil(involute.least_profile_shift(gear) * 100) / 100,
        )
        yield Fault(Code.UNDERCUT, Severity.WARNING, message)
    if gear.kind == GearKind.WORM_WHEEL and gear.origin == Origin.MEASURED:
        return  # Its tips were seen at the throat, and its flanks are too rough for the formula of an involute.
    tip_thickness = involute.tip_thickness(gear)
    advice = say("Reduce the profile shift." if gear.profile_shift > 0 else "Reduce the addendum.")
    if not tip_thickness > 0:  # NaN counts as pointed.
        yield Fault(Code.POINTED_TIPS, Severity.ERROR, say("Its teeth come to a point below the tip circle."), advice)
    elif tip_thickness <= THIN_TIP * gear.module:
        message = say("Its teeth are only {thickness:.2g mm} thick at the tip.", thickness=tip_thickness)
        yield Fault(Code.POINTED_TIPS, Severity.WARNING, message, advice)
