"""Whether two gears stand where they should: their distance, their axes and their cones."""

from __future__ import annotations

import math
from typing import Iterator

from ..basics.codes import Code
from ..basics.terms import GearKind, Severity
from ..basics.text import say, sentences
from ..gears.clearances import (
    JAM_TOLERANCE,
    backlash,
    has_involute_interference,
    ring_tip_overlap,
    tip_clearance,
    tips_foul,
)
from ..gears.contact import RING_TEETH_ADVICE, Contact, cone_advice
from ..gears.pair import BevelPair, CylindricalPair, Pair, WormPair, virtual_ring_pair
from .contact_faults import is_loose, move_advice, only_lacks_depth
from .fault import Fault, error_if, overlap_fault
from .mending import tight_pair
from .shape_faults import is_undercut

# The limits above which a deviation is a warning or an error.
_TILT_WARNING = 0.05  # Degrees.
_CONE_ANGLE_WARNING = 0.3  # Degrees.
_APEX_WARNING = 0.05  # Modules.
_APEX_ERROR = 0.3  # Modules.
_WORM_OFFSET_WARNING = 0.25  # Modules.
_WORM_OFFSET_ERROR = 0.25  # Of the wheel's face width.
_INTERNAL_BEVEL_ADVICE = say("Give the internal bevel gear more teeth.")


def placement_faults(contact: Contact) -> Iterator[Fault]:
    pair = contact.pair
    if isinstance(pair, BevelPair):
        yield from _cone_faults(pair)
        if pair.is_internal:
            yield from _interference_faults(virtual_ring_pair(pair), _INTERNAL_BEVEL_ADVICE)
        return
    if isinstance(pair, CylindricalPair):
        yield from _depth_faults(pair)
        yield from tilt_faults(pair)
    else:
        yield from centre_distance_faults(pair)
    if isinstance(pair, WormPair):
        yield from _worm_offset_faults(contact)


def _depth_faults(pair: CylindricalPair) -> list[Fault]:
    """Gears that are too close both jam and strike the roots. Only what outlasts the move is a fault of its own."""
    of_distance = list(centre_distance_faults(pair))
    of_tips = list(_interference_faults(pair, RING_TEETH_ADVICE))
    if not (of_distance and of_tips and backlash(pair) < 0.0):
        return of_distance + of_tips
    jam = of_distance[0]
    if jam.severity == Severity.WARNING and any(fault.severity == Severity.ERROR for fault in of_tips):
        return [jam, *of_tips]
    return [jam, *_interference_faults(tight_pair(pair), RING_TEETH_ADVICE)]


def centre_distance_faults(pair: Pair, advice: str = "") -> Iterator[Fault]:
    """Without other `advice`, the gears are to be moved."""
    pinion = pair.gears[0]
    j_t = round(backlash(pair), 7) if isinstance(pair, CylindricalPair) else backlash(pair)
    if j_t < -JAM_TOLERANCE * pinion.module:
        jam = say("The teeth jam by {overlap:.3g mm}.", overlap=-j_t)
        yield overlap_fault(Code.CENTRE_DISTANCE, pair, -j_t, jam, advice or move_advice(pair))
    elif only_lacks_depth(pair):
        return  # The finding on the contact ratio says so.
    elif is_loose(pair):
        play = say("The mesh is loose, with {backlash:.3g mm} of backlash.", backlash=j_t)
        yield Fault(Code.CENTRE_DISTANCE, Severity.WARNING, play, advice or move_advice(pair))


def _interference_faults(pair: CylindricalPair, fouling_advice: str) -> Iterator[Fault]:
    for index, gear in enumerate(pair.gears):
        mate = pair.gears[1 - index]
        clearance = tip_clearance(pair, index)
        if clearance < -JAM_TOLERANCE * gear.module:
            message = say("The tips of {mate:part} strike the roots of {gear:part}.", mate=mate.id, gear=gear.id)
            advice = say("Shorten the tips by {overlap:.3g mm least} or more.", overlap=-clearance)
            yield overlap_fault(Code.INTERFERENCE, pair, -clearance, message, advice)
        # An undercut gear has a warning of its own, with the same cause and the same cure.
        if gear.is_cylindrical and not is_undercut(gear) and has_involute_interference(pair, index):
            message = say(
                "The tips of {mate:part} reach below the involute of {gear:part}, so they rub unless its roots are "
                "undercut. Give {gear:part} more teeth or more profile shift.",
                mate=mate.id,
                gear=gear.id,
            )
            yield Fault(Code.INTERFERENCE, Severity.WARNING, message)
    if pair.gears[1].kind == GearKind.INTERNAL and tips_foul(pair):
        overlap = ring_tip_overlap(pair)
        message = say("The tips collide as they leave the mesh.")
        figure = say("They overlap by {overlap:.3g mm}.", overlap=overlap) if math.isfinite(overlap) else ""
        yield overlap_fault(Code.INTERFERENCE, pair, overlap, sentences([message, figure]), fouling_advice)


def tilt_faults(pair: Pair) -> Iterator[Fault]:
    pinion, wheel = pair.gears
    tilt = pinion.axis.tilt_to(wheel.axis)
    if tilt > _TILT_WARNING:
        message = say("The axes are {tilt:.2f °} out of parallel, but are rated as parallel. Align them.", tilt=tilt)
        yield Fault(Code.TILT, Severity.WARNING, message)


def _worm_offset_faults(contact: Contact) -> Iterator[Fault]:
    worm, wheel = contact.pair.gears
    offset = abs((contact.point - wheel.centre).dot(wheel.axis))
    if offset > _WORM_OFFSET_WARNING * worm.module:
        # A helical gear tolerates some offset, but the throat of a worm wheel does not.
        severity = error_if(offset > _WORM_OFFSET_ERROR * wheel.face_width or wheel.kind == GearKind.WORM_WHEEL)
        advice = say("Move it by {offset:.4g mm} along the wheel's axis.", offset=offset)
        yield Fault(Code.WORM_OFFSET, severity, say("The worm is not in the middle plane of the wheel."), advice)


def _cone_faults(pair: BevelPair) -> Iterator[Fault]:
    pinion, wheel = pair.gears
    cone_message = cone_advice(pinion, wheel, _CONE_ANGLE_WARNING)
    if cone_message:
        is_beyond_tolerance = bool(cone_advice(pinion, wheel))
        yield Fault(Code.CONE_ANGLE, error_if(is_beyond_tolerance), cone_message)
        if is_beyond_tolerance:  # Other cones have other apexes.
            return
    correction = pinion.apex - wheel.apex
    if correction.length > _APEX_WARNING * pinion.module:
        x, y, z = (round(component, 3) + 0.0 for component in correction)
        move = say("Move {wheel:part} by ({x:g mm}, {y:g mm}, {z:g mm}).", wheel=wheel.id, x=x, y=y, z=z)
        gap = say("The apexes are {distance:.3g mm} apart.", distance=correction.length)
        advice = say("Correct the cone angles first.") if cone_message else move
        yield Fault(Code.APEX, error_if(correction.length > _APEX_ERROR * pinion.module), gap, advice)
