"""Gives forces, torques and motions the shapes of arrows, and the texts of their labels."""

from __future__ import annotations

import math
from typing import Iterable, Iterator, NamedTuple, Sequence

from ...core.basics.names import Names
from ...core.basics.numbers import Units
from ...core.basics.text import say, shown
from ...core.basics.vectors import ZERO, Vec
from ...core.gears.gear import Gear
from ...core.records.results import AnyResults
from .free_body import REACTION, ROTATION, TORQUE, ArrowKind, Load

_LEAST_SHARE = 0.03  # A force or a torque below this share of the largest one gets no arrow and no label.
_NEGLIGIBLE = 1e-9  # In N or N·m. It is what rounding leaves of loads that cancel.
_TORQUE_RADIUS = 0.3
_TORQUE_ARC_DEGREES = range(0, 271, 15)
_ROTATION_OFFSET_IN_MODULES = 2.5  # The distance of a rotation arrow from the pitch circle.
_ROTATION_ARC_DEGREES = range(-50, 41, 10)
_TRAVEL_OFFSET_IN_MODULES = 6.0  # The distance of a rack's arrow from its pitch line.
_TRAVEL_STEPS = (-0.3, 0.2, 0.3)


class Arrow(NamedTuple):
    """Its size is left open, so that it can be the same on the screen at any zoom."""

    kind: ArrowKind
    part_id: str  # The part that the arrow belongs to.
    point: Vec
    steps: Sequence[Vec]  # They lead from `point` to its tail, and on to its tip. The largest force has the length 1.
    label: str = ""
    step_length: float | None = None  # In mm. Only an arrow that follows the outline of a gear has its own size.

    def path(self, full_length: float) -> list[Vec]:
        """The points from the tail to the tip, if the arrow of the largest force is `full_length` mm long."""
        return [self.point + step * (self.step_length or full_length) for step in self.steps]


def arrows_of(
    loads: Sequence[Load], units: Units, in_components: bool = False, names: Names | None = None
) -> list[Arrow]:
    """All forces have one scale. The largest load comes first, and the reactions follow the loads.

    Equal loads, as on a set of planets, are labelled once. With `names`, a tooth force says where it comes from.
    """
    if in_components:
        loads = [each for load in loads for each in load.components or (load,)]
    forces = _worth_drawing([load for load in loads if load.kind is not TORQUE])
    torques = _worth_drawing([load for load in loads if load.kind is TORQUE])
    arrows, labelled = [], set()
    for load in (*sorted(forces, key=lambda force: force.kind is REACTION), *torques):
        figure = units.brief(load.vector.length, "N·m" if load.kind is TORQUE else "N")
        label = shown(say("{name}: {figure}", name=shown(load.kind.title), figure=figure))
        if names and load.source:
            label = shown(say("From {gear:part}: {figure}", gear=load.source, figure=figure), names)
        steps = _torque_steps(load) if load.kind is TORQUE else _force_steps(load, forces[0].vector.length)
        is_repeated = (load.kind, figure) in labelled
        arrows.append(Arrow(load.kind, load.part_id, load.point, steps, "" if is_repeated else label))
        labelled.add((load.kind, figure))
    return arrows


def _worth_drawing(loads: Sequence[Load]) -> list[Load]:
    least = max([_NEGLIGIBLE, *(_LEAST_SHARE * load.vector.length for load in loads)])
    # The rounding keeps equal loads in their order while the load changes.
    drawn = (load for load in loads if load.vector.length > least)
    return sorted(drawn, key=lambda load: -round(load.vector.length / least, 6))


def _force_steps(force: Load, largest: float) -> list[Vec]:
    step = force.vector * (1.0 / largest)
    return [-step, ZERO] if force.ends_at_point else [ZERO, step]


def _torque_steps(torque: Load) -> list[Vec]:
    axis = torque.vector.unit()
    return arc(ZERO, axis, axis.any_normal().unit() * _TORQUE_RADIUS, _TORQUE_ARC_DEGREES)


def motion_arrows(case: AnyResults) -> Iterator[Arrow]:
    pitch_points = {force.gear: force.point for mesh in case.meshes for force in mesh.forces}
    for result in case.gears:
        gear = result.gear
        if gear.id in pitch_points and result.speed:
            yield _rotation_arrow(gear, pitch_points[gear.id], result.speed)
        elif gear.id in pitch_points and result.travel and result.travel.length:
            behind_teeth = pitch_points[gear.id] - gear.facing * (_TRAVEL_OFFSET_IN_MODULES * gear.module)
            yield Arrow(ROTATION, gear.id, behind_teeth, [result.travel.unit() * step for step in _TRAVEL_STEPS])


def _rotation_arrow(gear: Gear, pitch_point: Vec, speed: float) -> Arrow:
    """An arc around the gear. It lies opposite the mesh, where there are no force arrows."""
    outward = (gear.centre - pitch_point).across(gear.axis)
    radius = outward.length + _ROTATION_OFFSET_IN_MODULES * gear.module
    angles = [math.copysign(1.0, speed) * angle for angle in _ROTATION_ARC_DEGREES]
    return Arrow(ROTATION, gear.id, gear.centre, arc(ZERO, gear.axis, outward.unit(), angles), step_length=radius)


def arc(centre: Vec, axis: Vec, radius: Vec, degrees: Iterable[float]) -> list[Vec]:
    """Points on a circle around `axis`. `radius` is the vector from the centre to the point at 0°."""
    radius_at_90 = axis.cross(radius)
    angles = map(math.radians, degrees)
    return [centre + radius * math.cos(angle) + radius_at_90 * math.sin(angle) for angle in angles]
