"""Whether the teeth of two gears run the same way where they meet: helix angles, hands and chevrons."""

from __future__ import annotations

import math
from typing import Iterator

from ..basics.codes import Code
from ..basics.terms import GearKind, Hand, Severity
from ..basics.text import say, sentences
from ..gears.clearances import JAM_TOLERANCE, backlash, room_for_thread
from ..gears.contact import Contact
from ..gears.gear import OTHER_HAND, Gear
from ..gears.pair import CrossedPair, WormPair
from .fault import Fault, error_if, overlap_fault
from .making import CUT, making_of
from .size_faults import ANGLE_TOLERANCE

SKEW_TOLERANCE = 1.5  # The largest angle between the teeth of gears on crossed axes, in degrees.
_CHEVRON_OFFSET_WARNING = 0.1  # Modules, along the axis.
_CHEVRON_OFFSET_ERROR = 0.25  # Modules, along the pitch circle.
_MOST_ROOM_FOR_THREAD = 0.6  # Modules. A spur gear that is thinned by more has no tips left.
_MOST_THINNING = 0.25  # Modules. More would weaken the teeth too much to be good advice.
_HELIX_ANGLES_DIFFER = say("The helix angles differ, {first:.1f °} and {second:.1f °}. Make them equal.")
_NEEDED_HELIX = say("At this shaft angle {wheel:part} needs a {needed_hand:term}-hand helix of {needed:.1f °}.")


def tooth_direction_faults(contact: Contact) -> Iterator[Fault]:
    pinion, wheel = contact.pair.gears
    if isinstance(contact.pair, (CrossedPair, WormPair)):
        yield from _skew_direction_faults(contact)
        return
    if abs(pinion.helix_angle - wheel.helix_angle) > _helix_tolerance(pinion, wheel):
        fault = _helix_angle_fault(contact)
        yield fault
        if fault.severity == Severity.ERROR or not (pinion.helix_angle and wheel.helix_angle):
            return
    if pinion.helix_angle > 0 and pinion.double_helical != wheel.double_helical:
        message = say("One gear is double-helical and the other is not. Make them alike.")
        yield Fault(Code.CHEVRON, Severity.ERROR, message)
    elif pinion.double_helical:
        yield from _chevron_faults(contact)
    elif pinion.helix_angle > 0 and _angle_between_teeth(contact) > max(pinion.helix_angle, 1.0):
        advice = say("Make {wheel:part} {hand:term}-hand.", wheel=wheel.id, hand=OTHER_HAND[wheel.hand])
        yield Fault(Code.HAND, Severity.ERROR, say("The hands do not suit each other."), advice)


def _helix_angle_fault(contact: Contact) -> Fault:
    """Plastic teeth yield and run in, so they bear a small difference. Metal teeth would carry on one edge."""
    pinion, wheel = contact.pair.gears
    message = say(_HELIX_ANGLES_DIFFER, first=pinion.helix_angle, second=wheel.helix_angle)
    steeper = max(pinion, wheel, key=lambda gear: gear.helix_angle)
    length = min(pinion.face_width, wheel.face_width, steeper.face_width / (2.0 if steeper.double_helical else 1.0))
    gap = length * abs(math.tan(pinion.beta) - math.tan(wheel.beta))
    making = making_of(pinion, wheel)
    tolerance = making.tolerance(pinion.module)
    if making is CUT or pinion.kind == GearKind.BEVEL or gap > tolerance:
        return Fault(Code.HELIX_ANGLE, Severity.ERROR, message)
    effect = say("The flanks part by {gap:.2g mm} across the face, but are rated as if all of it carried.", gap=gap)
    remark = say(making.remark, tolerance=tolerance)
    return Fault(Code.HELIX_ANGLE, Severity.WARNING, sentences([message, effect, remark]))


def _helix_tolerance(pinion: Gear, wheel: Gear) -> float:
    """How far the helix angles of two gears that fit may differ, in degrees.

    A spiral angle is stated at the middle of its own face, and changes by up to a radian over one cone distance.
    """
    if pinion.kind != GearKind.BEVEL or not (pinion.helix_angle and wheel.helix_angle):
        return ANGLE_TOLERANCE
    offset = abs(pinion.mean_cone_distance - wheel.mean_cone_distance)
    return ANGLE_TOLERANCE + math.degrees(offset / pinion.mean_cone_distance)


def _angle_between_teeth(contact: Contact) -> float:
    """The angle between the tooth lines of the two gears at the pitch point, in degrees."""
    return contact.tooth_line(0).tilt_to(contact.tooth_line(1))


def _chevron_faults(contact: Contact) -> Iterator[Fault]:
    """The hand applies to the half at the positive end of the axis, so turning a gear over reverses its chevrons."""
    pinion, wheel = contact.pair.gears
    positive_halves_suit = _angle_between_teeth(contact) < pinion.helix_angle
    positive_halves_meet = pinion.axis.dot(wheel.axis) > 0
    offset = abs((wheel.centre - pinion.centre).dot(pinion.axis))
    if positive_halves_suit != positive_halves_meet:
        advice = say("Turn {wheel:part} over.", wheel=wheel.id)
        yield Fault(Code.CHEVRON, Severity.ERROR, say("The chevrons collide."), advice)
    elif offset > _CHEVRON_OFFSET_WARNING * pinion.module:
        severity = error_if(offset * math.tan(pinion.beta) > _CHEVRON_OFFSET_ERROR * pinion.module)
        advice = say("Move one gear by {offset:.3g mm} along its axis.", offset=offset)
        yield Fault(Code.CHEVRON, severity, say("The apexes of the chevrons are out of line."), advice)


def _skew_direction_faults(contact: Contact) -> Iterator[Fault]:
    if _angle_between_teeth(contact) <= SKEW_TOLERANCE:
        return
    pair, wheel = contact.pair, contact.pair.gears[1]
    pinion_teeth = contact.tooth_line(0)
    is_right_handed = pinion_teeth.dot(contact.forward(1)) * pinion_teeth.dot(wheel.axis) > 0
    needed_hand = Hand.RIGHT if is_right_handed else Hand.LEFT
    needed = say(_NEEDED_HELIX, wheel=wheel.id, needed_hand=needed_hand, needed=pinion_teeth.tilt_to(wheel.axis))
    if wheel.helix_angle:
        actual = say("It has a {hand:term}-hand helix of {angle:.1f °}.", hand=wheel.hand, angle=wheel.helix_angle)
    else:
        actual = say("It has straight teeth.")
    if isinstance(pair, WormPair) and wheel.kind == GearKind.SPUR:
        room = room_for_thread(pair, math.tan(math.radians(_angle_between_teeth(contact))))
        if room <= _MOST_ROOM_FOR_THREAD * wheel.module:
            yield _spur_wheel_fault(pair, room, needed)
            return
    yield Fault(Code.HELIX_ANGLE, Severity.ERROR, sentences([needed, actual, say("Change its helix.")]))


def _spur_wheel_fault(pair: WormPair, room: float, needed_helix: str) -> Fault:
    """A worm drives a spur gear if the gaps are wide enough for its slanting thread. `room` is in mm."""
    wheel, overlap = pair.gears[1], room - backlash(pair)
    fact = say(
        "{wheel:Part} has straight teeth, which the worm touches only at a point. They wear fast, so their rating is "
        "cautious.",
        wheel=wheel.id,
    )
    if overlap <= JAM_TOLERANCE * wheel.module:
        effect = say("They leave room for the thread.")
        return Fault(Code.HELIX_ANGLE, Severity.WARNING, sentences([fact, effect]), needed_helix)
    jam = say("The slanting thread jams in them by {overlap:.3g mm}.", overlap=overlap)
    if overlap <= _MOST_THINNING * wheel.module:  # The gear then still suits any other spur gear that it turns.
        advice = say("Thin its teeth by {overlap:.3g mm}.", overlap=overlap)
    else:
        advice = sentences([needed_helix, say("Change its helix.")])
    return overlap_fault(Code.HELIX_ANGLE, pair, overlap, sentences([fact, jam]), advice)
