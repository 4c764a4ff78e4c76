"""Gives each shaft the joints of its hubs, as the model shows them and as the user declares them."""

from __future__ import annotations

from dataclasses import replace
from typing import Hashable, Iterator, Mapping, Sequence

from ...core.basics.codes import Assumed, Code
from ...core.basics.findings import Notes
from ...core.basics.terms import GearKind, Severity
from ...core.basics.text import say
from ...core.gears.gear import Gear
from ...core.measuring.faceted.hub_joints import with_sizes_of_hub
from ...core.records.drive import Shaft
from ...core.records.joint import Joint, JointKind
from ..model.model import Model, ModelGear
from ..parts.hubs import body_of, found_joint, hub_of
from .connections import Layout
from .setup import JOINTS, Setup
from .shaft_data import entries_for


def with_joints(shaft: Shaft, model: Model, layout: Layout, setup: Setup, gears: Mapping[str, Gear]) -> Shaft:
    """`gears` have their materials. A joint that the user declares in a hub replaces the one that was read there."""
    members = [each for each in layout.members if each.gear.id in shaft.gears and each.gear.kind != GearKind.RACK]
    in_hubs: list[Joint] = []
    beside_hubs: list[Joint] = []
    settled_ids = set()
    for gear, values in entries_for(shaft.gears, model, setup):
        if values.get(JOINTS) == ():
            settled_ids.add(gear.id)
        for joint in values.get(JOINTS, ()):
            if member := _hub_around(joint, gear, members, model):
                settled_ids.add(member.gear.id)
                declared = replace(joint, gear=member.gear.id, at=0.0)
                in_hubs.append(with_sizes_of_hub(declared, hub_of(model, member), member.gear, shaft.design))
            elif shaft.design:
                beside_hubs.append(replace(joint, at=shaft.design.place_of(gear.centre + gear.axis * joint.at)))
            else:
                _note_no_hub(joint, gear, layout.notes)
    is_planet = any(gear_id in other.carries for other in layout.shafts for gear_id in shaft.gears)
    if not (shaft.fixed or is_planet):
        unsettled = [member for member in _single_gears(members, model) if member.gear.id not in settled_ids]
        found = list(_found_joints(shaft, unsettled, model, gears))
        _note_read(found, layout.notes)
        in_hubs += found
    design = shaft.design and replace(shaft.design, joints=tuple(beside_hubs))
    return replace(shaft, design=design, joints=tuple(in_hubs))


def _hub_around(joint: Joint, origin: Gear, members: Sequence[ModelGear], model: Model) -> ModelGear | None:
    """The joint's place is measured from the gear `origin`."""
    point = origin.centre + origin.axis * joint.at
    for member in sorted(members, key=lambda each: (each.gear.id != origin.id, (each.gear.centre - point).length)):
        z = (point - member.gear.centre).dot(member.gear.axis)
        if abs(z) <= member.gear.face_width / 2.0:
            return member
        if any(stretch.start <= z <= stretch.end for stretch in hub_of(model, member).stretches):
            return member
    return None


def _single_gears(members: Sequence[ModelGear], model: Model) -> list[ModelGear]:
    """Two gears of one piece pass the torque to each other, and not through their bore."""
    if len(members) == 1:
        return list(members)
    bodies: list[Hashable] = [body_of(model, member) for member in members]
    return [member for member, body in zip(members, bodies) if bodies.count(body) == 1]


def _found_joints(
    shaft: Shaft, members: Sequence[ModelGear], model: Model, gears: Mapping[str, Gear]
) -> Iterator[Joint]:
    for member in members:
        seat = shaft.design.seat_of(member.gear.id) if shaft.design else None
        is_fused = seat is not None and seat.is_fused
        joint = found_joint(model, member, gears[member.gear.id], None if is_fused else shaft.design)
        # A gear with its own journals may sit on a motor's shaft, but a hole across it may well be for oil.
        if joint and not (is_fused and joint.kind in (JointKind.PIN, JointKind.SET_SCREW)):
            yield joint


def _note_read(joints: Sequence[Joint], notes: Notes) -> None:
    """A shaped bore speaks for itself, but a hole does not say what is in it."""
    for joint in joints:
        if joint.kind == JointKind.SET_SCREW:
            message = Assumed.MODEL.say(
                "The radial hole in the hub of {gear:part} is taken to hold a set screw {size}.",
                gear=joint.gear,
                size=joint.size,
            )
        elif joint.kind == JointKind.PIN:
            message = Assumed.MODEL.say(
                "The hole across the hub of {gear:part} is taken to hold a pin of {diameter:g mm}.",
                gear=joint.gear,
                diameter=joint.diameter,
            )
        elif joint.interference:
            message = Assumed.MODEL.say(
                "The bore of {gear:part} is {interference:g mm} narrower than its shaft. "
                "This is taken as a press fit without tolerances.",
                gear=joint.gear,
                interference=joint.interference[0],
            )
        else:
            continue
        notes.assume(message)


def _note_no_hub(joint: Joint, gear: Gear, notes: Notes) -> None:
    message = say(
        "The joint at {at:g mm} from {gear:part} has no effect, because no gear is there and the shaft has no `steps`.",
        at=joint.at,
        gear=gear.id,
    )
    notes.find(Code.UNUSED_INPUT, Severity.WARNING, message)
