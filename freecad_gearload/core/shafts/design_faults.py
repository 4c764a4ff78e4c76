"""Finds the faults in the design of a shaft. The gears on such a shaft are rated all the same."""

from __future__ import annotations

from dataclasses import replace
from typing import Iterator, Mapping

from ..basics.codes import Code, Unchecked
from ..basics.findings import Notes
from ..basics.terms import GearKind, MachinePart, PartKind, Severity
from ..basics.text import say, sentences
from ..gears.gear import Gear
from ..gears.involute import root_diameter_at_mid_face
from ..records.drive import Shaft
from ..records.shaft_design import NotchKind, ShaftDesign
from ..records.size_limits import design_excess
from .axles import bearings_inside, is_axle, runs_on_own_bearings
from .bearings import catalogue
from .bearings.factors import needs_opposed_bearing, reach_of
from .joint_seats import without_design

PLACE_TOLERANCE = 0.01  # In mm. Two places that are closer together are the same.
_ROOT_TOLERANCE = 0.25  # In modules. It allows for a root diameter that was rounded, and leaves the mate's tips clear.
_JOINTS = (NotchKind.KEYWAY, NotchKind.PRESS_FIT)
_BEARING_ABOVE_ROOT = say(
    "{bearing:Bearing} measures {outside:.4g mm} outside, and lies inside {gear:part}, whose root circle "
    "measures only {root:.4g mm}. Use a smaller bearing."
)
_SHAFT_ABOVE_ROOT = say(
    "{shaft:Shaft} measures {diameter:.4g mm} under {gear:part}, whose root circle measures only "
    "{root:.4g mm}. Use a thinner shaft. If the teeth are cut into the shaft, give that "
    "step the diameter of the root circle."
)
_NO_WALL = say(
    "The step from {start:g mm} to {end:g mm} has a diameter of {diameter:g mm} and a bore of {bore:g mm}, "
    "which leaves no wall."
)
_STEPS_OVERLAP = say("Its steps overlap from {start:g mm} to {end:g mm}.")


def without_faulty_design(shaft: Shaft, gears: Mapping[str, Gear], notes: Notes) -> Shaft:
    """The shaft as it can be rated. If its design has faults, they are noted, and the shaft is taken as rigid."""
    if runs_on_own_bearings(shaft, [gears[name] for name in shaft.gears]):
        for name in shaft.gears:
            _note_bearings_above_root(shaft, gears[name], notes)
    if shaft.design is None:
        return shaft
    design = shaft.design
    if shaft.fixed and any(notch.kind == NotchKind.KEYWAY for notch in design.notches):
        message = say(
            "{shaft:Shaft} has a keyway, but it is `fixed`, so it stands still and carries no torque. "
            "If it turns with its gears, leave out `fixed`.",
            shaft=shaft.id,
        )
        gap = Unchecked.JOINT.say("the keys of the axle of {axle:part}", axle=shaft.id)
        notes.find(Code.KEYED_AXLE, Severity.WARNING, message, shaft.gears, gap)
    if excess := design_excess(design):
        faults = [excess, say("Give a simpler shape with its `steps` and `notches`.")]
    else:
        faults = list(_faults_of_steps(design)) or _parts_off_the_shaft(shaft, design, gears)
    radial_count = sum(bearing.takes_radial_load for bearing in shaft.bearings)
    if radial_count < 2 and not shaft.is_alone and not is_axle(shaft, [gears[name] for name in shaft.gears]):
        faults.append(say("It has only one radial bearing." if radial_count else "It has no radial bearing."))
        faults.append(say("A shaft needs at least two. An axle that stands still is `fixed`."))
    if not faults:
        for name in shaft.gears:
            _note_shaft_above_root(shaft.id, design, gears[name], notes)
        return shaft
    gap = Unchecked.SHAFT.say("{shaft:shaft}", shaft=shaft.id)
    if radial_count > 2:  # The loads on these bearings follow from the shape of the shaft, so they are unknown too.
        gap = Unchecked.SHAFT.say("{shaft:shaft} with its bearings", shaft=shaft.id)
        shaft = replace(shaft, bearings=())
    message = sentences([say("GearLoad cannot check {gap}.", gap=gap), *faults])
    notes.find(Code.SHAFT_FAULT, Severity.WARNING, message, shaft.gears, gap)
    return without_design(shaft, [gears[name] for name in shaft.gears])


def _note_bearings_above_root(shaft: Shaft, gear: Gear, notes: Notes) -> None:
    if gear.kind in (GearKind.INTERNAL, GearKind.RACK, GearKind.BEVEL, GearKind.WORM):
        return
    root = root_diameter_at_mid_face(gear)
    for bearing in map(catalogue.completed, bearings_inside(gear, shaft)):
        # The pressure centre of a bearing may lie inside a gear although the bearing stands beside it.
        if (bearing.outside_diameter or 0.0) > root and not needs_opposed_bearing(bearing):
            message = say(
                _BEARING_ABOVE_ROOT, bearing=bearing.id, outside=bearing.outside_diameter, gear=gear.id, root=root
            )
            notes.find(Code.BEARING_BORE, Severity.ERROR, message, [gear.id])


def _note_shaft_above_root(shaft_id: str, design: ShaftDesign, gear: Gear, notes: Notes) -> None:
    """Teeth may be cut into a shaft. The step under them then has their root diameter, and no keyway."""
    seat, place = design.seat_of(gear.id), design.place_of(gear.centre)
    if gear.kind in (GearKind.INTERNAL, GearKind.RACK) or (seat and seat.is_fused):
        return
    step = design.step_at(place)
    diameter = step.diameter if step.covers(place) else 0.0
    root = root_diameter_at_mid_face(gear)
    has_hub = any(notch.kind in _JOINTS and abs(notch.at - place) < gear.face_width / 2.0 for notch in design.notches)
    if diameter > root + (0.0 if has_hub else _ROOT_TOLERANCE * gear.module):
        message = say(_SHAFT_ABOVE_ROOT, shaft=shaft_id, diameter=diameter, gear=gear.id, root=root)
        notes.find(Code.SHAFT_TOO_THICK, Severity.ERROR, message, [gear.id])


def _faults_of_steps(design: ShaftDesign) -> Iterator[str]:
    if not design.steps:
        yield say("It has no steps.")
    for step in design.steps:
        ends = {"start": step.start, "end": step.end}
        if step.end <= step.start:
            yield say("The step from {start:g mm} to {end:g mm} must end after it starts.", **ends)
        if not 0.0 <= step.bore < (step.across_flats or step.diameter):
            yield say(_NO_WALL, diameter=step.diameter, bore=step.bore, **ends)
    steps = sorted(design.steps, key=lambda step: step.start)
    for first, second in zip(steps, steps[1:]):
        if second.start > first.end + PLACE_TOLERANCE:
            yield say("Its steps leave a gap from {start:g mm} to {end:g mm}.", start=first.end, end=second.start)
        elif second.start < first.end - PLACE_TOLERANCE:
            yield say(_STEPS_OVERLAP, start=second.start, end=min(first.end, second.end))


def _parts_off_the_shaft(shaft: Shaft, design: ShaftDesign, gears: Mapping[str, Gear]) -> list[str]:
    start, end = min(step.start for step in design.steps), max(step.end for step in design.steps)

    def is_off(at: float, width: float = 0.0) -> bool:
        """A part is on the shaft if any of its width is."""
        reach = width / 2.0 + PLACE_TOLERANCE
        return not start - reach <= at <= end + reach

    parts = [(MachinePart(PartKind.GEAR, name), gears[name].centre, gears[name].face_width) for name in shaft.gears]
    parts += [(MachinePart(PartKind.BEARING, each.id), each.point, 2.0 * reach_of(each)) for each in shaft.bearings]
    features: list[tuple[str, float | None]] = [(notch.kind, notch.at) for notch in design.notches]
    features += [(joint.kind, joint.at) for joint in design.joints if not joint.gear]
    features += [(pull.kind, design.place_of(pull.point)) for pull in shaft.pulls]
    faults: list[str] = [
        say("{part:Part} at {at:g mm} is off the shaft.", part=part, at=round(design.place_of(point), 2) + 0.0)
        for part, point, width in parts
        if is_off(design.place_of(point), width)
    ]
    faults += [
        say("The {kind:term} at {at:g mm} is off the shaft.", kind=kind, at=round(at, 2) + 0.0)
        for kind, at in (*features, (say("coupling"), design.coupling_at))
        if at is not None and is_off(at)
    ]
    return faults and [*faults, say("The shaft runs from {start:g mm} to {end:g mm}.", start=start, end=end)]
