"""Reads a solid as a shaft on its own, without a gear that shows its axis."""

from __future__ import annotations

from ...core.basics.terms import Origin
from ...core.measuring.shaft_outline import outline
from ...core.records.shaft_design import Profile, ShaftDesign
from ..document import changes
from ..document.frames import vec
from .axes import Axis
from .shaft_faces import shaft_faces
from .shafts import FoundShaft
from .solids import Solid

_SHORTEST_SHAFT = 1.5  # In its smallest diameters. A shorter part is a disc or a ring.
_WIDEST_SHAFT = 1.5  # A solid is no shaft if it reaches this many times further from the axis than its steps do.


def as_lone_shaft(solid: Solid) -> FoundShaft | None:
    """Its places count from the end with the lowest coordinate. It is cached until the geometry changes."""
    return changes.remembered((as_lone_shaft, solid), lambda: _read(solid))


def _read(solid: Solid) -> FoundShaft | None:
    if not len(solid.corners):
        return None
    for line in (*_axis_of_cylinders(solid), _long_axis(solid)):
        direction = line.direction if max(line.direction, key=abs) > 0.0 else -line.direction
        start = solid.span_along(Axis(line.point, direction)).start
        axis = Axis(line.point + direction * start, direction)
        steps, notches = outline(shaft_faces(solid, axis, []))
        design = ShaftDesign(axis.point, direction, steps, notches, label=solid.labels[-1], origin=Origin.MODEL)
        if steps and _is_shaft(solid, design, axis):
            return FoundShaft(design, solid)
    return None


def _is_shaft(solid: Solid, design: ShaftDesign, axis: Axis) -> bool:
    diameters = [step.diameter for step in design.steps]
    is_round = any(not seat.is_inner for seat in solid.round_seats(axis))
    is_hexagon = any(step.profile == Profile.HEXAGON for step in design.steps)
    is_long = solid.span_along(axis).length >= max(_SHORTEST_SHAFT * min(diameters), max(diameters))
    return (is_round or is_hexagon) and is_long and solid.corner_radii(axis).max() <= _WIDEST_SHAFT * max(diameters) / 2


def _axis_of_cylinders(solid: Solid) -> list[Axis]:
    """The axis of the largest outer cylinder, if the solid has one."""
    outer = [cylinder for cylinder in solid.cylinders if not cylinder.is_inner]
    outer.sort(key=lambda cylinder: cylinder.radius * (cylinder.end - cylinder.start).length)
    return [Axis(cylinder.start, cylinder.direction) for cylinder in outer[-1:]]


def _long_axis(solid: Solid) -> Axis:
    """The axis of least inertia. A hexagonal bar has no cylinder to show its axis."""
    principal = solid.shape.PrincipalProperties
    directions = [principal[f"{name}AxisOfInertia"] for name in ("First", "Second", "Third")]
    _, direction = min(zip(principal["Moments"], directions), key=lambda each: each[0])
    centre = solid.shape.CenterOfMass
    start, end = (vec(solid.matrix.multVec(point)) for point in (centre, centre + direction))
    return Axis(start, (end - start).unit())
