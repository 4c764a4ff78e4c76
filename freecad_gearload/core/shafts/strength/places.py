"""Lists the places of a shaft that are checked, and fills in the sizes that its design leaves out."""

from __future__ import annotations

import bisect
import functools
import math
from dataclasses import dataclass, replace
from typing import Iterator, Sequence

from ...basics.codes import Assumed, Code, Unchecked
from ...basics.elementwise import interpolate
from ...basics.findings import Notes
from ...basics.terms import Severity
from ...basics.text import Text, say, sentences
from ...records.joint import Joint, JointKind
from ...records.shaft_design import SAME_SIZE, USUAL_ACROSS_FLAT, Notch, NotchKind, Profile, ShaftDesign, Step

# The usual sizes, as shares of the diameter. They are recalled and unconfirmed.
USUAL_FILLET = 0.02
USUAL_GROOVE_DEPTH = 0.025
USUAL_HOLE = 0.25
USUAL_KEYWAY_LENGTH = 1.5
GROOVE_DIAMETERS = (3.0, 10.0, 20.0, 30.0, 50.0, 80.0, 150.0)
USUAL_GROOVE_WIDTHS = (0.5, 1.1, 1.3, 1.6, 2.15, 2.65, 4.15)  # In mm, for those diameters.
USUAL_GROOVE_FILLET = 0.1  # As a share of the groove's width.
LEAST_USUAL_SIZE = 0.1  # In mm.
SHOULDER_TOLERANCE = 0.5  # How far a listed shoulder may lie from its change of diameter, in mm.
LARGEST_COVERED_HOLE = 0.3  # DIN 743 covers cross holes up to this share of the diameter.
LARGEST_HOLE = 0.5  # Beyond this share, the equation of the section modulus is no longer usable.
_USUAL_SHOULDER = Assumed.SHAFT.say(
    "A shoulder that is sharp or has no radius is given a fillet of {share:.0%} of its smaller diameter, "
    "and at least {least:g mm}.",
    share=USUAL_FILLET,
    least=LEAST_USUAL_SIZE,
)
_RATED_AS_ROUND = Assumed.SHAFT.say(
    "A shaft with a flat or a hexagon is rated as the largest round shaft inside that outline."
)
_FLAT_ASSUMED = Assumed.SHAFT.say(
    "A flat without a size is taken to leave {share:.0%} of the diameter.", share=USUAL_ACROSS_FLAT
)
_NOTCH_OF_JOINT = {JointKind.PIN: NotchKind.CROSS_HOLE, JointKind.SPLINE: NotchKind.KEYWAY}  # All others: a press fit.
_SPLINE_ROOT = 1.25  # The roots of an involute spline lie about this many modules inside its mean diameter.
_JOINT_AS_NOTCH = say("DIN 743 is used for the shaft under a {joint:term} as for one with a {notch:term}.")
_HOLE_ASSUMED = Assumed.SHAFT.say(
    "A cross hole without a size is given {share:.0%} of the shaft's diameter.", share=USUAL_HOLE
)
_KEYWAY_ASSUMED = Assumed.SHAFT.say(
    "A keyway without a length is {diameters:g} diameters long, or as long as its step.", diameters=USUAL_KEYWAY_LENGTH
)
_GROOVE_ASSUMED = say(
    "A ring groove in a diameter of {diameter:.4g mm} is taken to be {depth:.3g mm} deep and {width:.3g mm} "
    "wide, with a fillet of {radius:.2g mm}."
)
_WIDE_HOLE = say(
    "The cross hole at {at:.4g mm} of {shaft:shaft} is wider than {share:.0%} of the shaft. "
    "DIN 743 does not cover that, so its safety is an estimate."
)


@dataclass(frozen=True)
class Place:
    """A notch, or the plain length of a step if `kind` is None. It bears the loads between `start` and `end`."""

    kind: NotchKind | None
    at: float
    start: float
    end: float
    step: Step
    d: float  # The diameter that carries the load.
    D: float = 0.0  # The diameter beside a shoulder or a groove.
    radius: float = 0.0  # The radius of a fillet or of a cross hole.
    width: float = 0.0
    count: int = 1
    has_usual_sizes: bool = False
    joint: JointKind | None = None  # The joint that is rated as this kind of notch.


@functools.lru_cache(maxsize=4096)
def name_of_place(kind: NotchKind | JointKind | None, at: float) -> Text:
    return say("the {notch:term} at {at:.4g mm}" if kind else "the plain section at {at:.4g mm}", notch=kind, at=at)


def keyway_length(keyway: Notch, step: Step) -> float:
    return keyway.length or min(USUAL_KEYWAY_LENGTH * step.diameter, step.end - step.start)


def places_of(shaft_id: str, design: ShaftDesign, notes: Notes) -> list[Place]:
    places = [Place(None, step.start, step.start, step.end, step, step.carrying_diameter) for step in design.steps]
    if any(step.profile != Profile.ROUND for step in design.steps):
        notes.assume(_RATED_AS_ROUND)
    if any(step.profile == Profile.FLAT and not step.across_flats for step in design.steps):
        notes.assume(_FLAT_ASSUMED)
    shoulders = list(_shoulders(design, notes))
    places += shoulders
    shoulder_places = [shoulder.at for shoulder in shoulders]
    for notch in design.notches:
        step = design.step_at(notch.at)
        if not step.covers(notch.at):
            _leave_out(shaft_id, notch.kind, notch.at, say("It lies off the shaft."), notes)
        elif notch.kind != NotchKind.SHOULDER:
            places.append(_notch_place(notch, step, notes))
        elif not shoulder_places[_near(shoulder_places, notch.at)]:
            _leave_out(shaft_id, notch.kind, notch.at, say("The diameter does not change there."), notes)
    for joint in design.joints:
        place = _joint_place(joint, design.step_at(joint.at), notes)
        if not any(_is_same_notch(place, other) for other in places):
            places.append(place)
    return [place for place in places if _can_be_rated(shaft_id, place, notes)]


def _shoulders(design: ShaftDesign, notes: Notes) -> Iterator[Place]:
    listed = sorted((notch for notch in design.notches if notch.kind == NotchKind.SHOULDER), key=lambda notch: notch.at)
    listed_places = [notch.at for notch in listed]
    for before, after in zip(design.steps, design.steps[1:]):
        thin, thick = sorted((before, after), key=lambda step: step.carrying_diameter)
        d, D, at = thin.carrying_diameter, thick.carrying_diameter, before.end
        if D - d < SAME_SIZE:
            continue
        near = [(abs(notch.at - at), notch.radius or 0.0) for notch in listed[_near(listed_places, at)]]
        _, radius = min(near, default=(math.inf, 0.0))
        is_usual = not radius
        if is_usual:
            radius = max(USUAL_FILLET * d, LEAST_USUAL_SIZE)
            notes.assume(_USUAL_SHOULDER)
        yield Place(NotchKind.SHOULDER, at, at, at, thin, d, D, radius, has_usual_sizes=is_usual)


def _near(places: Sequence[float], at: float) -> slice:
    """The part of these sorted places that counts as the same shoulder as `at`."""
    return slice(bisect.bisect_left(places, at - SHOULDER_TOLERANCE), bisect.bisect(places, at + SHOULDER_TOLERANCE))


def _notch_place(notch: Notch, step: Step, notes: Notes) -> Place:
    d, at = step.carrying_diameter, notch.at
    if notch.kind == NotchKind.RING_GROOVE:
        return _groove(notch, step, notes)
    if notch.kind == NotchKind.CROSS_HOLE:
        if not notch.diameter:
            notes.assume(_HOLE_ASSUMED)
        radius = (notch.diameter or USUAL_HOLE * d) / 2.0
        return Place(notch.kind, at, at, at, step, d, radius=radius, has_usual_sizes=not notch.diameter)
    length = notch.length or 0.0
    if notch.kind == NotchKind.KEYWAY and not length:
        length = keyway_length(notch, step)
        notes.assume(_KEYWAY_ASSUMED)
    start, end = max(at - length / 2.0, step.start), min(at + length / 2.0, step.end)
    return Place(notch.kind, at, start, end, step, d, count=notch.count)


def _joint_place(joint: Joint, step: Step, notes: Notes) -> Place:
    """A pin needs a cross hole. Any other joint is rated as a hub on the largest circle inside its outline."""
    kind = _NOTCH_OF_JOINT.get(joint.kind, NotchKind.PRESS_FIT)
    if joint.kind == JointKind.PIN:
        return _notch_place(Notch(kind, joint.at, diameter=joint.diameter), step, notes)
    place = _notch_place(Notch(NotchKind.PRESS_FIT, joint.at, length=joint.length), step, notes)
    if joint.kind == JointKind.PRESS_FIT:
        return place
    notes.assume(Assumed.SHAFT.say(_JOINT_AS_NOTCH, joint=joint.kind, notch=kind))
    if joint.kind == JointKind.HEXAGON:
        place = replace(place, step=replace(step, profile=Profile.HEXAGON))
    return replace(place, kind=kind, d=min(place.d, _inner_circle(joint, step)), joint=joint.kind)


def _inner_circle(joint: Joint, step: Step) -> float:
    if joint.kind == JointKind.SPLINE and joint.module and joint.teeth:
        return joint.module * (joint.teeth - _SPLINE_ROOT)
    usual_shares = {
        JointKind.FLAT: 1.0 - joint.count * (1.0 - USUAL_ACROSS_FLAT),
        JointKind.HEXAGON: math.cos(math.pi / 6.0),
        JointKind.SQUARE: math.cos(math.pi / 4.0),
    }
    usual_share = usual_shares.get(joint.kind, 1.0) if step.profile == Profile.ROUND else 1.0
    return joint.across_flats or joint.inner_diameter or usual_share * step.diameter


def _is_same_notch(place: Place, other: Place) -> bool:
    is_alike = (place.kind, place.joint) == (other.kind, other.joint)
    return is_alike and abs(place.at - other.at) < SAME_SIZE


def _groove(notch: Notch, step: Step, notes: Notes) -> Place:
    D, at = step.carrying_diameter, notch.at
    depth = notch.depth or max(USUAL_GROOVE_DEPTH * D, LEAST_USUAL_SIZE)
    width = notch.width or float(interpolate(D, GROOVE_DIAMETERS, USUAL_GROOVE_WIDTHS))
    radius = notch.radius or USUAL_GROOVE_FILLET * width
    is_usual = not (notch.depth and notch.width and notch.radius)
    if is_usual:
        notes.assume(Assumed.SHAFT.say(_GROOVE_ASSUMED, diameter=D, depth=depth, width=width, radius=radius))
    return Place(notch.kind, at, at, at, step, D - 2.0 * depth, D, radius, width, has_usual_sizes=is_usual)


def _can_be_rated(shaft_id: str, place: Place, notes: Notes) -> bool:
    if place.d <= place.step.bore:
        _leave_out(shaft_id, place.kind, place.at, say("No material is left there."), notes)
        return False
    hole_share = 2.0 * place.radius / place.d if place.kind == NotchKind.CROSS_HOLE else 0.0
    if hole_share > LARGEST_HOLE:
        _leave_out(shaft_id, place.kind, place.at, say("It is wider than half of the shaft."), notes)
        return False
    if hole_share > LARGEST_COVERED_HOLE:
        message = say(_WIDE_HOLE, at=place.at, shaft=shaft_id, share=LARGEST_COVERED_HOLE)
        notes.find(Code.NOTCH_OUT_OF_RANGE, Severity.WARNING, message)
    return True


def _leave_out(shaft_id: str, kind: NotchKind | None, at: float, reason: Text, notes: Notes) -> None:
    gap = Unchecked.SHAFT.say("{place} of {shaft:shaft}", place=name_of_place(kind, at), shaft=shaft_id)
    message = sentences([say("GearLoad cannot rate {gap}.", gap=gap), reason])
    notes.find(Code.NOTCH_NOT_RATED, Severity.WARNING, message, not_checked=gap)
