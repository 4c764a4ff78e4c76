"""Finds the faults that keep two gears from running well together. Each message says what to change."""

from __future__ import annotations

import math
from typing import Iterator, NamedTuple, Sequence

from ..basics import units
from ..basics.codes import Code
from ..basics.findings import Finding
from ..basics.terms import GearKind, Hand, Origin, Proportions, Severity
from ..basics.text import Text, say, sentences
from ..gears import involute
from ..gears.clearances import (
    JAM_TOLERANCE,
    backlash,
    extra_distance,
    has_involute_interference,
    loses_contact,
    ring_tip_overlap,
    room_for_thread,
    tight_distance,
    tip_clearance,
    tips_foul,
)
from ..gears.contact import RING_TEETH_ADVICE, Contact, cone_advice
from ..gears.gear import OTHER_HAND, Gear, on_back_cone
from ..gears.materials import DEFAULT_MATERIAL
from ..gears.pair import (
    WORM_MODULE_TOLERANCE,
    BevelPair,
    CrossedPair,
    CylindricalPair,
    Pair,
    WormPair,
    virtual_ring_pair,
)
from .making import CUT, PRINTED, making_of
from .mending import can_be_moved, tight_pair
from .rolling import Rolling, roll

MODULE_TOLERANCE = 0.005  # The relative difference up to which two modules count as equal.
ANGLE_TOLERANCE = 0.5  # The difference up to which two pressure or helix angles count as equal, in degrees.
SKEW_TOLERANCE = 1.5  # The largest angle between the teeth of gears on crossed axes, in degrees.
THIN_TIP = 0.2  # Modules.
SLIGHT_UNDERCUT = 0.02  # Missing profile shift that is accepted. A gear with 17 teeth at 20° lacks less than this.
CROWN_GEAR_ANGLE = 89.0  # From this pitch cone angle, in degrees, a bevel gear counts as a crown gear.
_SHARED_APEX = 0.1  # The distance up to which two apexes count as one point, in modules.
_CHEVRON_OFFSET_WARNING = 0.1  # Modules, along the axis.
_CHEVRON_OFFSET_ERROR = 0.25  # Modules, along the pitch circle.

# The limits above which a deviation is a warning or an error.
LOOSE_MESH_WARNING = 0.1  # Modules of extra centre distance.
_TILT_WARNING = 0.05  # Degrees.
_CONE_ANGLE_WARNING = 0.3  # Degrees.
_APEX_WARNING = 0.05  # Modules.
_APEX_ERROR = 0.3  # Modules.
_WORM_OFFSET_WARNING = 0.25  # Modules.
_WORM_OFFSET_ERROR = 0.25  # Of the wheel's face width.
# These two limits are GearLoad's own, and no source confirms them.
_LEAST_CONTACT_RATIO = 0.9  # Down to this, the corners of the tips bridge the gap, if the gears turn slowly.
_SLOW = 1.0  # The speed of the teeth up to which a drive is slow, in m/s.
_MOST_ROOM_FOR_THREAD = 0.6  # Modules. A spur gear that is thinned by more has no tips left.
_MOST_THINNING = 0.25  # Modules. More would weaken the teeth too much to be good advice.
# For teeth that are no involutes, in modules.
_SLIGHT_JAM = 0.1
_WORST_JAM_OF_FLANKS = 0.5  # If the teeth fit on their pitch circles, and only the shape of their flanks is wrong.
_EVEN_RUNNING = 0.01
_SLIGHTLY_UNEVEN = 0.04
_VERY_ROUGH = 0.15
_SCRAPING = 0.1  # The share of the contacts that lie on a corner.

_INTERNAL_BEVEL_ADVICE = say("Give the internal bevel gear more teeth.")
_PRESSURE_ANGLES_DIFFER = say("The normal pressure angles differ, {first:.1f °} and {second:.1f °}. Make them equal.")
_HELIX_ANGLES_DIFFER = say("The helix angles differ, {first:.1f °} and {second:.1f °}. Make them equal.")
_NEEDED_HELIX = say("At this shaft angle {wheel:part} needs a {needed_hand:term}-hand helix of {needed:.1f °}.")


class Fault(NamedTuple):
    """A finding that does not yet name its gears."""

    code: Code
    severity: Severity
    message: str  # It follows the names of the gears and a colon.
    advice: str = ""

    def as_finding(self, *gear_ids: str) -> Finding:
        text = say("{gears:names}: {fault}", gears=gear_ids, fault=sentences([self.message, self.advice]))
        return Finding(self.code, self.severity, text, gear_ids)


def _error_if(is_serious: bool) -> Severity:
    """An error if the fault is serious, and otherwise a warning."""
    return Severity.ERROR if is_serious else Severity.WARNING


def _overlap_fault(code: Code, pair: Pair, overlap: float, fact: str, advice: str, is_serious: bool = True) -> Fault:
    """Teeth that overlap by no more than they vary in the making get only a warning. `overlap` is in mm."""
    making, module = making_of(*pair.gears), pair.gears[0].module
    if overlap <= making.tolerance(module):
        remark = say(making.remark, tolerance=making.tolerance(module))
        return Fault(code, Severity.WARNING, sentences([fact, remark]), advice)
    may_be_printed = any(not gear.material or gear.material.name == DEFAULT_MATERIAL for gear in pair.gears)
    if is_serious and may_be_printed and overlap <= PRINTED.tolerance(module):
        advice = sentences([advice, say("Printed gears would bear this. If yours are printed, name their material.")])
    return Fault(code, _error_if(is_serious), fact, advice)


def same_module(pinion: Gear, wheel: Gear) -> bool:
    """Whether two gears have the same normal or transverse module. If so, they were meant to run together."""
    if pinion.kind == GearKind.BEVEL:
        # If the cones suit the numbers of teeth, the module only tells how far from the apex it was measured.
        cones_suit = _are_equal(pinion.cone_distance / pinion.module, wheel.cone_distance / wheel.module)
        has_shared_apex = (pinion.apex - wheel.apex).length < _SHARED_APEX * pinion.module
        return (cones_suit and has_shared_apex) or _are_equal(pinion.module, wheel.module)
    is_near = math.isclose(pinion.module, wheel.transverse_module, rel_tol=WORM_MODULE_TOLERANCE)
    return _have_equal_pitch(pinion, wheel) or (pinion.kind == GearKind.WORM and is_near)


def _have_equal_pitch(pinion: Gear, wheel: Gear) -> bool:
    in_wheel_plane = pinion.module if pinion.kind == GearKind.WORM else pinion.transverse_module
    return _are_equal(pinion.normal_module, wheel.normal_module) or _are_equal(in_wheel_plane, wheel.transverse_module)


def modules_differ(pinion: Gear, wheel: Gear) -> Text:
    return say("Their modules differ, {m1:.4g mm} and {m2:.4g mm}. Make them equal.", m1=pinion.module, m2=wheel.module)


def _are_equal(first: float, second: float) -> bool:
    return math.isclose(first, second, rel_tol=MODULE_TOLERANCE)


def mesh_faults(contact: Contact) -> tuple[Finding, ...]:
    """The faults of two gears as a pair."""
    pinion, wheel = contact.pair.gears
    if contact.pair.is_rolled:
        faults = [*_tooth_direction_faults(contact), *_rolling_faults(contact.pair), *_tilt_faults(contact.pair)]
    else:
        faults = [
            *_tooth_size_faults(pinion, wheel),
            *_tooth_direction_faults(contact),
            *_placement_faults(contact),
            *_contact_ratio_faults(contact),
        ]
    return tuple(fault.as_finding(pinion.id, wheel.id) for fault in faults)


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


def _is_undercut(gear: Gear) -> bool:
    return gear.profile_shift < involute.least_profile_shift(gear) - SLIGHT_UNDERCUT


def _tooth_shape_faults(gear: Gear) -> Iterator[Fault]:
    if _is_undercut(gear):
        message = say(
            "It has so few teeth that they are narrow at the root (undercut), which weakens them. Teeth that are "
            "drawn without that undercut may rub there. Use a profile shift of {shift:.2f} or more, or more teeth.",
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


def _tooth_size_faults(pinion: Gear, wheel: Gear) -> Iterator[Fault]:
    if not same_module(pinion, wheel):
        yield Fault(Code.MODULE, Severity.ERROR, modules_differ(pinion, wheel))
    elif pinion.kind == GearKind.WORM and not _have_equal_pitch(pinion, wheel):
        message = say(
            "The axial module of the worm is {worm:.4g mm}, but the wheel has {wheel:.4g mm} around its rim. They "
            "run, but unevenly and with more wear. Make the two equal.",
            worm=pinion.module,
            wheel=wheel.transverse_module,
        )
        yield Fault(Code.MODULE, Severity.WARNING, message)
    # If the angles agree in only one of the two sections, the fault is in the helix angle, and is reported there.
    normal_difference = abs(pinion.pressure_angle - wheel.pressure_angle)
    transverse_difference = math.degrees(abs(_pressure_angle_in_wheel_plane(pinion) - wheel.alpha_t))
    if min(normal_difference, transverse_difference) > ANGLE_TOLERANCE:
        message = say(_PRESSURE_ANGLES_DIFFER, first=pinion.pressure_angle, second=wheel.pressure_angle)
        yield Fault(Code.PRESSURE_ANGLE, Severity.ERROR, message)


def _pressure_angle_in_wheel_plane(pinion: Gear) -> float:
    """The axial pressure angle of a worm, or the transverse pressure angle of another pinion, in radians."""
    if pinion.kind == GearKind.WORM:
        return math.atan(pinion.tan_alpha_n / pinion.sin_beta)
    return pinion.alpha_t


def _tooth_direction_faults(contact: Contact) -> Iterator[Fault]:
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
        severity = _error_if(offset * math.tan(pinion.beta) > _CHEVRON_OFFSET_ERROR * pinion.module)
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
    return _overlap_fault(Code.HELIX_ANGLE, pair, overlap, sentences([fact, jam]), advice)


def _contact_ratio_faults(contact: Contact) -> Iterator[Fault]:
    pair = contact.pair
    if pair.contact_ratio < 1.0:
        if not loses_contact(pair):
            yield _low_contact_ratio(pair, Severity.WARNING, say("Only the helix keeps the teeth in contact."))
        elif _runs_if_slow(pair):
            effect = say(
                "The gears run unevenly, which does no harm while their teeth move at less than {limit:g m/s}. They "
                "are rated with the whole load at the tip of one tooth.",
                limit=_SLOW,
            )
            yield _low_contact_ratio(pair, Severity.WARNING, effect)
        else:
            effect = say("One pair of teeth leaves contact before the next pair engages.")
            yield _low_contact_ratio(pair, Severity.ERROR, effect)


def _runs_if_slow(pair: Pair) -> bool:
    return not pair.is_rolled and _LEAST_CONTACT_RATIO <= pair.contact_ratio + pair.overlap_ratio < 1.0


def _low_contact_ratio(pair: Pair, severity: Severity, effect: str) -> Fault:
    shown = min(pair.contact_ratio, 0.99)  # Rounding must not give "1.00, below 1".
    fact = say("The contact ratio is {contact_ratio:.2f}, below 1.", contact_ratio=shown)
    if _only_lacks_depth(pair):
        advice = _move_advice(pair)
    elif can_be_moved(pair):
        advice = say("Moving the gears does not mend that. Increase the addendum.")
    else:
        advice = _deeper_contact_advice(_is_loose(pair))
    return Fault(Code.CONTACT_RATIO, severity, sentences([fact, effect]), advice)


def _deeper_contact_advice(has_room: bool) -> Text:
    return say("Move the gears deeper into mesh." if has_room else "Increase the addendum.")


def _is_loose(pair: Pair) -> bool:
    if isinstance(pair, BevelPair):
        return False
    pinion, wheel = pair.gears
    return extra_distance(wheel, pair.centre_distance, tight_distance(pair)) > LOOSE_MESH_WARNING * pinion.module


def _move_advice(pair: Pair) -> Text:
    values = {"distance": pair.centre_distance, "needed": tight_distance(pair)}
    return say("The centre distance is {distance:.3f mm}. Make it {needed:.3f mm}.", **values)


def _only_lacks_depth(pair: Pair) -> bool:
    """Whether the contact ratio is too low only because the gears are drawn out of mesh."""
    if pair.contact_ratio >= 1.0 or not can_be_moved(pair):
        return False
    moved = tight_pair(pair)
    return not loses_contact(moved) if loses_contact(pair) else moved.contact_ratio >= 1.0


def faults_at_speed(pair: Pair, findings: Sequence[Finding], speeds: Sequence[float]) -> Sequence[Finding]:
    """The findings of a mesh that runs at these speeds in rpm. At speed, teeth that lose contact hammer each other."""
    index = 1 if isinstance(pair, WormPair) else 0
    speed = units.surface_speed(2.0 * pair.pitch_radii[index], speeds[index])
    if speed <= _SLOW or not _runs_if_slow(pair):
        return findings
    effect = say(
        "The teeth lose contact and strike each other, because they move at {speed:.3g m/s}. Such gears run only up "
        "to {limit:g m/s}.",
        speed=speed,
        limit=_SLOW,
    )
    fault = _low_contact_ratio(pair, Severity.ERROR, effect).as_finding(*(gear.id for gear in pair.gears))
    return [fault if finding.code == Code.CONTACT_RATIO else finding for finding in findings]


def _placement_faults(contact: Contact) -> Iterator[Fault]:
    pair = contact.pair
    if isinstance(pair, BevelPair):
        yield from _cone_faults(pair)
        if pair.is_internal:
            yield from _interference_faults(virtual_ring_pair(pair), _INTERNAL_BEVEL_ADVICE)
        return
    if isinstance(pair, CylindricalPair):
        yield from _depth_faults(pair)
        yield from _tilt_faults(pair)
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
        yield _overlap_fault(Code.CENTRE_DISTANCE, pair, -j_t, jam, advice or _move_advice(pair))
    elif _only_lacks_depth(pair):
        return  # The finding on the contact ratio says so.
    elif _is_loose(pair):
        play = say("The mesh is loose, with {backlash:.3g mm} of backlash.", backlash=j_t)
        yield Fault(Code.CENTRE_DISTANCE, Severity.WARNING, play, advice or _move_advice(pair))


def _interference_faults(pair: CylindricalPair, fouling_advice: str) -> Iterator[Fault]:
    for index, gear in enumerate(pair.gears):
        mate = pair.gears[1 - index]
        clearance = tip_clearance(pair, index)
        if clearance < -JAM_TOLERANCE * gear.module:
            message = say("The tips of {mate:part} strike the roots of {gear:part}.", mate=mate.id, gear=gear.id)
            advice = say("Shorten the tips by {overlap:.3g mm} or more.", overlap=-clearance)
            yield _overlap_fault(Code.INTERFERENCE, pair, -clearance, message, advice)
        # An undercut gear has a warning of its own, with the same cause and the same cure.
        if gear.is_cylindrical and not _is_undercut(gear) and has_involute_interference(pair, index):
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
        yield _overlap_fault(Code.INTERFERENCE, pair, overlap, sentences([message, figure]), fouling_advice)


def _rolling_faults(pair: Pair) -> Iterator[Fault]:
    rolling, module = roll(pair), pair.gears[0].transverse_module
    if rolling.backlash < -JAM_TOLERANCE * module:
        fits_on_pitch_circles = rolling.pitch_play > -_SLIGHT_JAM * module
        limit = _WORST_JAM_OF_FLANKS if fits_on_pitch_circles else _SLIGHT_JAM
        jam = say("The teeth jam by {overlap:.3g mm} as they roll.", overlap=-rolling.backlash)
        advice = say("Thin the teeth of one gear by that much.")
        is_serious = rolling.backlash < -limit * module
        yield _overlap_fault(Code.CENTRE_DISTANCE, pair, -rolling.backlash, jam, advice, is_serious)
    if rolling.tip_clearance < -JAM_TOLERANCE * module:
        advice = say("Shorten the tips by {overlap:.3g mm} or more.", overlap=-rolling.tip_clearance)
        strike = say("The tips of one gear strike the roots of the other.")
        is_serious = rolling.tip_clearance < -_SLIGHT_JAM * module
        yield _overlap_fault(Code.INTERFERENCE, pair, -rolling.tip_clearance, strike, advice, is_serious)
    if rolling.contact_ratio < 1.0:
        fact = say(
            "The teeth lose each other for {share:.2g} % of each pitch.", share=100.0 * (1.0 - rolling.contact_ratio)
        )
        if not loses_contact(pair):
            severity, effect = Severity.WARNING, say("Only the helix keeps the teeth in contact.")
        elif rolling.can_slip:
            severity, effect = Severity.ERROR, say("The gears can then slip past each other.")
        else:
            severity, effect = Severity.WARNING, say("Their tips then only push the gears apart.")
        has_room = min(rolling.backlash, rolling.tip_clearance) > _SLIGHT_JAM * module
        yield Fault(Code.CONTACT_RATIO, severity, sentences([fact, effect]), _deeper_contact_advice(has_room))
    if rolling.unevenness > _EVEN_RUNNING * module:
        yield _uneven_running(rolling, module)


def _uneven_running(rolling: Rolling, module: float) -> Fault:
    if rolling.unevenness < _SLIGHTLY_UNEVEN * module:
        judgement = say("They run a little unevenly, which makes noise at speed.")
    elif rolling.unevenness < _VERY_ROUGH * module:
        judgement = say("They run roughly, and suit only low speeds.")
    else:
        judgement = say("They run very roughly, and suit only slow turning, as by hand.")
    fact = say(
        "With each tooth, the driven gear runs ahead and falls back by {error:.2g mm}, or {share:.2g} % of a pitch.",
        error=rolling.unevenness,
        share=100.0 * rolling.unevenness / (math.pi * module),
    )
    scraping = say("The corners of the teeth scrape along the flanks.") if rolling.corner_share > _SCRAPING else ""
    advice = say("Involute teeth would run evenly.")
    return Fault(Code.UNEVEN_RUNNING, Severity.WARNING, sentences([judgement, fact, scraping]), advice)


def _tilt_faults(pair: Pair) -> Iterator[Fault]:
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
        severity = _error_if(offset > _WORM_OFFSET_ERROR * wheel.face_width or wheel.kind == GearKind.WORM_WHEEL)
        advice = say("Move it by {offset:.4g mm} along the wheel's axis.", offset=offset)
        yield Fault(Code.WORM_OFFSET, severity, say("The worm is not in the middle plane of the wheel."), advice)


def _cone_faults(pair: BevelPair) -> Iterator[Fault]:
    pinion, wheel = pair.gears
    cone_message = cone_advice(pinion, wheel, _CONE_ANGLE_WARNING)
    if cone_message:
        is_beyond_tolerance = bool(cone_advice(pinion, wheel))
        yield Fault(Code.CONE_ANGLE, _error_if(is_beyond_tolerance), cone_message)
        if is_beyond_tolerance:  # Other cones have other apexes.
            return
    correction = pinion.apex - wheel.apex
    if correction.length > _APEX_WARNING * pinion.module:
        x, y, z = (round(component, 3) + 0.0 for component in correction)
        move = say("Move {wheel:part} by ({x:g mm}, {y:g mm}, {z:g mm}).", wheel=wheel.id, x=x, y=y, z=z)
        gap = say("The apexes are {distance:.3g mm} apart.", distance=correction.length)
        advice = say("Correct the cone angles first.") if cone_message else move
        yield Fault(Code.APEX, _error_if(correction.length > _APEX_ERROR * pinion.module), gap, advice)
