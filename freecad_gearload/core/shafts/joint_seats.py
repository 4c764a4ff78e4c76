"""Finds the hub in which each joint sits, and the sizes that it takes from its shaft and its gear."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Mapping, Sequence

from ..basics.terms import GearKind
from ..gears.gear import Gear
from ..gears.involute import root_diameter_at_mid_face
from ..records.drive import Shaft
from ..records.joint import Joint, JointKind
from ..records.shaft_design import Profile, ShaftDesign

BESIDE_TEETH = 2.0  # A hub of unknown length may reach this many diameters of its shaft beyond the teeth.
_PROFILES = {JointKind.FLAT: Profile.FLAT, JointKind.HEXAGON: Profile.HEXAGON}
CORNERS_PER_FLATS = {JointKind.HEXAGON: 2.0 / math.sqrt(3.0), JointKind.SQUARE: math.sqrt(2.0)}


def joints_of(shaft: Shaft) -> tuple[Joint, ...]:
    return (*shaft.joints, *(shaft.design.joints if shaft.design else ()))


def hub_span(gear: Gear, design: ShaftDesign) -> tuple[float, float]:
    """The middle of a gear's hub along the shaft, and its length."""
    seat = design.seat_of(gear.id)
    if seat is None:
        return design.place_of(gear.centre), float(gear.face_width)
    return design.place_of(gear.centre + gear.axis * seat.hub_offset), seat.hub_length


def seated(joint: Joint, design: ShaftDesign | None, gears: Sequence[Gear]) -> Joint:
    """The joint with both its place and its gear, as far as it has them."""
    if design is None:
        return joint
    spans = {gear.id: hub_span(gear, design) for gear in gears}
    if joint.gear:
        return replace(joint, at=spans[joint.gear][0]) if joint.gear in spans else joint
    return replace(joint, gear=gear_at(joint, spans))


def gear_at(joint: Joint, spans: Mapping[str, tuple[float, float]]) -> str:
    """The nearest gear whose hub the joint reaches into, or "". Each span is a middle and a length."""
    gaps = {name: abs(joint.at - middle) - length / 2.0 for name, (middle, length) in spans.items()}
    nearest = min(gaps, key=gaps.__getitem__, default="")
    return nearest if nearest and gaps[nearest] <= (joint.length or 0.0) / 2.0 else ""


def with_sizes_of_step(joint: Joint, design: ShaftDesign) -> Joint:
    step = design.step_at(joint.at)
    is_same_outline = step.profile == _PROFILES.get(joint.kind) and joint.count == 1
    across_flats = joint.across_flats or (step.carrying_diameter if is_same_outline else None)
    return replace(joint, shaft_diameter=joint.shaft_diameter or step.diameter, across_flats=across_flats)


def with_sizes_of_bore(joint: Joint, gear: Gear) -> Joint:
    """The bore of a hexagon or a square is measured across its flats."""
    if not gear.bore or gear.kind == GearKind.INTERNAL or joint.shaft_diameter:
        return joint
    if joint.kind in CORNERS_PER_FLATS:
        return replace(joint, across_flats=joint.across_flats or gear.bore)
    return replace(joint, shaft_diameter=gear.bore)


def body_diameter(gear: Gear | None) -> float | None:
    """The diameter of the solid body under the teeth."""
    if gear is None or gear.kind in (GearKind.INTERNAL, GearKind.RACK):
        return None
    return float(root_diameter_at_mid_face(gear))


def with_seated_joints(shaft: Shaft, design: ShaftDesign, gears: Sequence[Gear]) -> ShaftDesign:
    """The design with all joints of its shaft, each at its place, so that it shows their notches."""
    joints = tuple(seated(joint, design, gears) for joint in joints_of(shaft))
    return replace(design, joints=joints) if joints else design


def without_design(shaft: Shaft, gears: Sequence[Gear]) -> Shaft:
    """A shaft that cannot be checked still has the joints of its gears, with the sizes of its steps."""
    design = shaft.design
    if design is None or not design.steps:
        return replace(shaft, design=None)
    joints = []
    for given in joints_of(shaft):
        joint = with_sizes_of_step(seated(given, design, gears), design)
        beside = 2.0 * BESIDE_TEETH * design.step_at(joint.at).diameter
        open_hubs = (gear for gear in gears if design.seat_of(gear.id) is None)
        spans = {gear.id: (design.place_of(gear.centre), gear.face_width + beside) for gear in open_hubs}
        is_at_coupling = design.coupling_at is not None and abs(joint.at - design.coupling_at) <= (joint.length or 0.0)
        if gear_id := joint.gear or ("" if is_at_coupling else gear_at(joint, spans)):
            joints.append(replace(joint, gear=gear_id))
    return replace(shaft, design=None, joints=tuple(joints))
