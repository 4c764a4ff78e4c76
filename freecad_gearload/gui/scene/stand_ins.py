"""Plain shapes for the rated parts that the model has no solid for."""

from __future__ import annotations

from typing import Iterator, NamedTuple

import numpy as np

from ...core.basics.terms import GearKind, MachinePart, PartKind
from ...core.basics.vectors import Vec
from ...core.facets.facets import Facets
from ...core.gears.gear import Gear
from ...core.records.results import AnyResults
from ...core.records.shaft_results import BearingResult, ShaftResult

_SEGMENTS = 36
_BEARING_DIAMETER_IN_MODULES = 8.0
_BEARING_PER_SHAFT_DIAMETER = 2.0
_BEARING_WIDTH_PER_DIAMETER = 0.3
_BEARING_BORE_PER_DIAMETER = 0.45
_COLLAR_PER_SHAFT_DIAMETER = 1.3
_SHAFT_PER_GEAR_DIAMETER = 0.25
_LEAST_LENGTH = 1.0  # In mm.


class Sleeve(NamedTuple):
    centre: Vec
    axis: Vec
    length: float
    diameter: float
    bore: float = 0.0

    def facets(self) -> Facets:
        angles = np.linspace(0.0, 2.0 * np.pi, _SEGMENTS, endpoint=False)
        normal = self.axis.any_normal().unit()
        outwards = np.outer(np.cos(angles), normal) + np.outer(np.sin(angles), self.axis.cross(normal))
        start, end = (self.centre + self.axis * (side * self.length / 2.0) for side in (-1.0, 1.0))
        outline = [(start, self.bore), (start, self.diameter), (end, self.diameter), (end, self.bore)]
        circles = [outwards * diameter / 2.0 + middle for middle, diameter in outline]
        here = np.arange(len(outline) * _SEGMENTS).reshape(len(outline), _SEGMENTS)
        ahead = np.roll(here, -1, axis=1)
        above, above_ahead = np.roll(here, -1, axis=0), np.roll(ahead, -1, axis=0)
        triangles = [np.stack(corners, axis=-1) for corners in ((here, ahead, above_ahead), (here, above_ahead, above))]
        return Facets(np.concatenate(circles), np.reshape(triangles, (-1, 3)))


def stand_ins(analysis: AnyResults) -> Iterator[tuple[MachinePart, Sleeve]]:
    """A shape for every part whose place is known."""
    gears = {result.gear.id: result.gear for result in analysis.gears}
    shafts = {shaft.id: shaft for shaft in analysis.shafts}
    for gear in gears.values():
        if gear.kind not in (GearKind.RACK, GearKind.INTERNAL):
            yield MachinePart(PartKind.GEAR, gear.id), Sleeve(gear.centre, gear.axis, gear.face_width, gear.diameter)
    for shaft in analysis.shafts:
        yield from _of_shaft(shaft, gears)
    for bearing in analysis.bearings:
        if sleeve := _of_bearing(bearing, shafts.get(bearing.shaft), gears):
            yield MachinePart(PartKind.BEARING, bearing.id), sleeve


def bearing_beside(gear: Gear, centre: Vec) -> Sleeve:
    """A bearing of unknown size, in proportion to the gear that it carries."""
    return _bearing(centre, gear.axis, min(_BEARING_DIAMETER_IN_MODULES * gear.module, gear.diameter))


def _bearing(centre: Vec, axis: Vec, diameter: float, width: float | None = None) -> Sleeve:
    width = width or _BEARING_WIDTH_PER_DIAMETER * diameter
    return Sleeve(centre, axis, width, diameter, _BEARING_BORE_PER_DIAMETER * diameter)


def _of_bearing(bearing: BearingResult, shaft: ShaftResult | None, gears: dict[str, Gear]) -> Sleeve | None:
    shaft_diameter = _diameter_near(shaft, bearing.place) if shaft else 0.0
    if diameter := bearing.outside_diameter or _BEARING_PER_SHAFT_DIAMETER * shaft_diameter:
        return _bearing(bearing.place, bearing.axis, diameter, bearing.width)
    carried = [gears[gear_id] for gear_id in shaft.gears if gear_id in gears] if shaft else []
    return bearing_beside(carried[0], bearing.place) if carried else None


def _diameter_near(shaft: ShaftResult, point: Vec) -> float:
    """It is 0 if the steps of the shaft are not known."""
    design = shaft.design
    if not (design and design.steps):
        return 0.0
    at = (point - design.datum).dot(design.axis)
    return min(design.steps, key=lambda step: max(step.start - at, at - step.end)).diameter


def _of_shaft(shaft: ShaftResult, gears: dict[str, Gear]) -> Iterator[tuple[MachinePart, Sleeve]]:
    """A key or another joint is a collar on the shaft, inside its hub."""
    design = shaft.design
    if design:
        for step in design.steps:
            middle = design.point_at((step.start + step.end) / 2.0)
            sleeve = Sleeve(middle, design.axis, step.end - step.start, step.diameter, step.bore)
            yield MachinePart(PartKind.SHAFT, shaft.id), sleeve
        for key in shaft.keys:
            middle = design.point_at(key.at)
            collar = _collar(middle, design.axis, key.length, _diameter_near(shaft, middle))
            yield MachinePart(PartKind.KEY, key.id), collar
    for joint in shaft.joints:
        part = MachinePart(PartKind.JOINT, joint.id)
        if joint.hub.kind == PartKind.GEAR and (gear := gears.get(joint.hub.id)):
            diameter = _diameter_near(shaft, gear.centre) or _SHAFT_PER_GEAR_DIAMETER * gear.diameter
            yield part, _collar(gear.centre, gear.axis, gear.face_width + gear.module, diameter)
        elif design:
            middle = design.point_at(joint.at)
            diameter = _diameter_near(shaft, middle)
            yield part, _collar(middle, design.axis, diameter, diameter)


def _collar(centre: Vec, axis: Vec, length: float, bore: float) -> Sleeve:
    return Sleeve(centre, axis, max(length, _LEAST_LENGTH), _COLLAR_PER_SHAFT_DIAMETER * bore, bore)
