"""Gives a notch to the seat of each gear whose joint is not known. Whatever holds the gear also weakens the shaft."""

from __future__ import annotations

from dataclasses import replace
from typing import Sequence

from ...basics.codes import Assumed
from ...basics.findings import Notes
from ...basics.terms import GearKind
from ...basics.text import say
from ...gears.gear import Gear
from ...gears.involute import root_diameter_at_mid_face
from ...records.drive import Shaft
from ...records.shaft_design import Notch, NotchKind, Profile, ShaftDesign
from .places import keyway_length

FUSED_SHARE = 0.95  # A step that is thicker than this share of a gear's root circle is one piece with the gear.
_JOINING_NOTCHES = (NotchKind.KEYWAY, NotchKind.PRESS_FIT, NotchKind.CROSS_HOLE)
_UNKNOWN_JOINT = say("The joint of {gear:part} is not known, so its seat is rated as if it had a keyway.")


def with_unknown_seats(shaft: Shaft, design: ShaftDesign, gears: Sequence[Gear], notes: Notes) -> ShaftDesign:
    """The design that the check of strength sees. The gears must turn with the shaft."""
    named = {joint.gear for joint in shaft.joints}
    seats = []
    for gear in gears:
        seat = None if gear.id in named else _unknown_seat(design, gear)
        if seat:
            seats.append(seat)
            notes.assume(Assumed.JOINT.say(_UNKNOWN_JOINT, gear=gear.id))
    return replace(design, notches=(*design.notches, *seats)) if seats else design


def _unknown_seat(design: ShaftDesign, gear: Gear) -> Notch | None:
    modelled = design.seat_of(gear.id)
    if gear.kind in (GearKind.INTERNAL, GearKind.RACK) or (modelled and modelled.is_fused):
        return None
    at = design.place_of(gear.centre + gear.axis * (modelled.hub_offset if modelled else 0.0))
    length = modelled.hub_length if modelled else float(gear.face_width)
    step = design.step_at(at)
    is_one_piece = not modelled and step.diameter > FUSED_SHARE * root_diameter_at_mid_face(gear)
    if is_one_piece or step.profile != Profile.ROUND or not step.covers(at) or _has_joint(design, at, length):
        return None
    return Notch(NotchKind.SEAT, round(at, 6) + 0.0, length=length)


def _has_joint(design: ShaftDesign, at: float, hub_length: float) -> bool:
    """Whether a joint, or a notch that belongs to one, reaches into the hub."""
    spans = [(joint.at, joint.length or 0.0) for joint in design.joints]
    for notch in design.notches:
        if notch.kind == NotchKind.KEYWAY:
            spans.append((notch.at, keyway_length(notch, design.step_at(notch.at))))
        elif notch.kind in _JOINING_NOTCHES:
            spans.append((notch.at, notch.length or 0.0))
    return any(abs(middle - at) < (length + hub_length) / 2.0 for middle, length in spans)
