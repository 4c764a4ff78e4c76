"""Tells from the shape of a hub, and of its shaft if there is one, how the two are joined. Lengths are in mm."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Sequence

from ...basics.terms import Origin
from ...gears.gear import Gear
from ...records.joint import Joint, JointKind
from ...records.shaft_design import NotchKind, Profile, ShaftDesign, Step
from .bores import BoreShape
from .hubs import BoreStretch, HubShape, RadialHole

_KIND_BY_SHAPE = {
    BoreShape.FLAT: JointKind.FLAT,
    BoreShape.TWO_FLATS: JointKind.FLAT,
    BoreShape.SQUARE: JointKind.SQUARE,
    BoreShape.HEXAGON: JointKind.HEXAGON,
    BoreShape.SPLINE: JointKind.SPLINE,
}
_DECIMALS = 2
_SMALLEST_HEXAGON = 3.4  # Across the flats. OpenSCAD draws a round hole for a 3 mm pin as a smaller hexagon.
_SAME_SIZE = 0.15  # A bore fits a shaft if they differ by less than this share.
_SAME_PLACE = 0.25  # In diameters of a hole.
_THICKEST_PIN = 0.45  # In diameters of the shaft.
_LEAST_INTERFERENCE = 0.002
# As shares of the diameter. A bore that is narrower than this was left at its pilot size, and is no press fit.
_MOST_INTERFERENCE_IN_METAL = 0.004
_MOST_INTERFERENCE_IN_PLASTIC = 0.03
_TAPPING_DRILLS = {2.0: 1.6, 2.5: 2.05, 3.0: 2.5, 4.0: 3.3, 5.0: 4.2, 6.0: 5.0, 8.0: 6.8, 10.0: 8.5}
_SAME_DRILL = 0.06


def joint_in(hub: HubShape, gear: Gear, design: ShaftDesign | None) -> Joint | None:
    """The joint that carries the torque. A set screw beside a flat or a key only keeps the hub in its place."""
    if any(stretch.bore.shape == BoreShape.KEYED for stretch in hub.stretches):
        return None
    shaped = [each for each in hub.stretches if _is_shaped(each) and _fits_shaft(each, gear, design)]
    if shaped:
        return _shaped_joint(shaped, gear, design)
    if design and _has_keyway_in(hub, gear, design):
        return None
    return _joint_in_holes(hub, gear, design)


def press_fit_in(hub: HubShape, gear: Gear, design: ShaftDesign, interference: float, length: float) -> Joint | None:
    """`interference` is what the model shows, so it is both the least and the greatest."""
    seat = narrowest_bore(hub)
    if seat is None or seat.bore.shape != BoreShape.ROUND or _has_keyway_in(hub, gear, design):
        return None
    is_plastic = gear.material is not None and gear.material.is_plastic
    most = _MOST_INTERFERENCE_IN_PLASTIC if is_plastic else _MOST_INTERFERENCE_IN_METAL
    if not _LEAST_INTERFERENCE <= interference <= most * seat.bore.diameter:
        return None
    joint = _plain_joint(JointKind.PRESS_FIT, seat, gear, design)
    return replace(joint, length=_size(length), interference=(interference, interference))


def narrowest_bore(hub: HubShape) -> BoreStretch | None:
    """This is where the shaft bears. Of two that are equally narrow, it is the longer one."""
    return min(hub.stretches, key=lambda each: (round(each.bore.across, 1), each.start - each.end), default=None)


def with_sizes_of_hub(joint: Joint, hub: HubShape, gear: Gear, design: ShaftDesign | None) -> Joint:
    """A joint that the user declares takes the sizes that are left out from the model."""
    seat = narrowest_bore(hub)
    found = joint_in(hub, gear, design)
    if found is None or found.kind != joint.kind:
        found = _plain_joint(joint.kind, seat, gear, design) if seat else None
    if found is None:
        return joint
    joint = replace(joint, length=joint.length or found.length, hub_diameter=joint.hub_diameter or found.hub_diameter)
    if joint.kind in (JointKind.SET_SCREW, JointKind.PIN) and not (joint.size or joint.diameter):
        joint = replace(joint, size=found.size, diameter=found.diameter)
    if joint.kind == JointKind.FLAT and joint.across_flats:
        return replace(joint, shaft_diameter=joint.shaft_diameter or found.shaft_diameter)
    # The sizes of an outline belong together, so the model's are not mixed with the user's.
    if joint.shaft_diameter or joint.across_flats or joint.inner_diameter or joint.module:
        return replace(joint, teeth=joint.teeth or found.teeth)
    return replace(
        joint,
        shaft_diameter=found.shaft_diameter,
        across_flats=found.across_flats,
        inner_diameter=found.inner_diameter,
        teeth=joint.teeth or found.teeth,
        count=max(joint.count, found.count) if joint.kind == JointKind.FLAT else joint.count,
    )


def _size(value: float) -> float:
    return round(value, _DECIMALS) + 0.0


def _place_on(design: ShaftDesign, gear: Gear, z: float) -> float:
    return design.place_of(gear.centre + gear.axis * z)


def _steps_in(stretch: BoreStretch, gear: Gear, design: ShaftDesign) -> list[Step]:
    """The steps of the shaft, cut to the length of this bore. The longest comes first."""
    start, end = sorted(_place_on(design, gear, z) for z in (stretch.start, stretch.end))
    steps = [replace(step, start=max(step.start, start), end=min(step.end, end)) for step in design.steps]
    return sorted((step for step in steps if step.end > step.start), key=lambda step: step.start - step.end)


def _is_shaped(stretch: BoreStretch) -> bool:
    bore = stretch.bore
    return bore.shape in _KIND_BY_SHAPE and (bore.shape != BoreShape.HEXAGON or bore.across > _SMALLEST_HEXAGON)


def _fits_shaft(stretch: BoreStretch, gear: Gear, design: ShaftDesign | None) -> bool:
    """A pocket that is much wider than the shaft in it holds a nut, or nothing."""
    steps = _steps_in(stretch, gear, design) if design else []
    return not steps or any(step.diameter > (1.0 - _SAME_SIZE) * stretch.bore.across for step in steps)


def _plain_joint(kind: JointKind, seat: BoreStretch, gear: Gear, design: ShaftDesign | None) -> Joint:
    steps = _steps_in(seat, gear, design) if design else []
    return Joint(
        kind,
        gear=gear.id,
        length=_size(seat.end - seat.start),
        shaft_diameter=steps[0].diameter if steps else _size(seat.bore.diameter),
        hub_diameter=_size(seat.hub_diameter),
        origin=Origin.MODEL,
    )


def _shaped_joint(stretches: Sequence[BoreStretch], gear: Gear, design: ShaftDesign | None) -> Joint:
    """A shaft in the model has the true sizes, while a bore is often drawn wider."""
    seat = min(stretches, key=lambda each: (round(each.bore.across, 1), each.start - each.end))
    bore, kind = seat.bore, _KIND_BY_SHAPE[seat.bore.shape]
    alike = [each for each in stretches if each.bore.is_like(bore)]
    joint = replace(
        _plain_joint(kind, seat, gear, None),
        length=_size(sum(each.end - each.start for each in alike)),
        count=2 if bore.shape == BoreShape.TWO_FLATS else 1,
    )
    if kind == JointKind.SPLINE:
        return replace(joint, teeth=bore.teeth, inner_diameter=_size(bore.across))
    profile = {JointKind.FLAT: Profile.FLAT, JointKind.HEXAGON: Profile.HEXAGON}.get(kind)
    steps = [step for each in alike for step in _steps_in(each, gear, design)] if design else []
    steps = [step for step in steps if step.profile == profile and step.across_flats]
    if not steps:
        return replace(joint, across_flats=_size(bore.across))
    length = _size(sum(step.end - step.start for step in steps))
    return replace(joint, length=length, shaft_diameter=steps[0].diameter, across_flats=steps[0].across_flats)


def _has_keyway_in(hub: HubShape, gear: Gear, design: ShaftDesign) -> bool:
    ends = [_place_on(design, gear, z) for stretch in hub.stretches for z in (stretch.start, stretch.end)]
    keyways = [(notch.at, (notch.length or 0.0) / 2.0) for notch in design.notches if notch.kind == NotchKind.KEYWAY]
    return bool(ends) and any(min(ends) < at + half and at - half < max(ends) for at, half in keyways)


def _joint_in_holes(hub: HubShape, gear: Gear, design: ShaftDesign | None) -> Joint | None:
    seat = narrowest_bore(hub)
    if seat is None:
        return None
    holes = [hole for hole in hub.holes if hole.diameter < seat.bore.diameter]
    for hole in holes:
        if diameter := _pin_diameter(hole, holes, seat, gear, design):
            joint = _plain_joint(JointKind.PIN, seat, gear, design)
            return replace(joint, diameter=diameter, hub_diameter=_size(hole.hub_diameter))
    if not holes:
        return None
    size = _thread_in(min(hole.diameter for hole in holes))
    return replace(_plain_joint(JointKind.SET_SCREW, seat, gear, design), size=size, count=min(len(holes), 2))


def _pin_diameter(
    hole: RadialHole, holes: Sequence[RadialHole], seat: BoreStretch, gear: Gear, design: ShaftDesign | None
) -> float | None:
    """A pin needs a hole in the shaft. Without a shaft, a thin hole through both walls of the hub is taken for one."""
    reach = _SAME_PLACE * hole.diameter
    if design and design.origin == Origin.MODEL:
        place = _place_on(design, gear, hole.at)
        cross_holes = [notch for notch in design.notches if notch.kind == NotchKind.CROSS_HOLE]
        return next((notch.diameter for notch in cross_holes if abs(notch.at - place) < reach), None)
    has_opposite = any(
        abs(other.at - hole.at) < reach
        and abs(other.direction + hole.direction) < _SAME_SIZE
        and math.isclose(other.diameter, hole.diameter, rel_tol=_SAME_SIZE)
        for other in holes
    )
    return round(hole.diameter, 1) if has_opposite and hole.diameter <= _THICKEST_PIN * seat.bore.diameter else None


def _thread_in(hole: float) -> str:
    """A hole is drawn with the tapping drill, with the size of the thread, or a little wider."""
    for size, drill in _TAPPING_DRILLS.items():
        if abs(hole - drill) < _SAME_DRILL and abs(hole - round(hole)) > _SAME_DRILL:
            return f"M{size:g}"
    return f"M{min(_TAPPING_DRILLS, key=lambda size: abs(size - hole)):g}"
