"""Finds the spot of a part at which a label points, so that no other gear or bearing is taken for it."""

from __future__ import annotations

import math
from typing import NamedTuple, Sequence

from ...core.basics.terms import GearKind, MachinePart, PartKind
from ...core.basics.vectors import Vec, total
from ...core.gears.gear import Gear
from ...core.records.results import AnyResults
from ...core.records.shaft_results import BearingResult, ShaftResult
from .arrows import arc

_AROUND_DEGREES = range(0, 360, 20)
_ALONG_FRACTIONS = (0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8, 0.05, 0.95)
_UPWARD_SHARE = 0.7
_SAME_PLACE = 1e-3  # In mm.
_FAR = 1e6  # In mm.
_TINY = 1e-9


class Drum(NamedTuple):
    """The rough shape of a gear or a bearing."""

    centre: Vec
    axis: Vec
    radius: float
    width: float

    def rim(self) -> list[Vec]:
        return arc(self.centre, self.axis, self.axis.any_normal().unit() * self.radius, _AROUND_DEGREES)

    def hides(self, point: Vec, to_viewer: Vec) -> bool:
        """Whether the line from the point to the viewer passes through it."""
        offset = point - self.centre
        height, climb = offset.dot(self.axis), to_viewer.dot(self.axis) or _TINY
        enters, leaves = sorted((side * self.width / 2.0 - height) / climb for side in (-1.0, 1.0))
        if leaves < 0.0 or enters > _FAR:
            return False
        start, step = offset.across(self.axis), to_viewer.across(self.axis)
        nearest = -start.dot(step) / max(step.dot(step), _TINY)
        return (start + step * min(max(nearest, enters, 0.0), leaves)).length < self.radius


class Spots(NamedTuple):
    """The points of a part at which its label may point, and the other parts, which may hide them."""

    points: Sequence[Vec]
    others: Sequence[Drum] = ()

    def outward(self, to_viewer: Vec, up: Vec) -> Vec:
        """The direction on the screen that leads away from the other parts, and a little upward."""
        middle = total(self.points) * (1.0 / len(self.points))
        away = total(middle - drum.centre for drum in self.others).across(to_viewer)
        return away.unit() + up * _UPWARD_SHARE if away.length > _SAME_PLACE else up

    def best(self, to_viewer: Vec, up: Vec) -> Vec:
        """Of the points that the fewest parts hide, the one that lies furthest out."""
        outward = self.outward(to_viewer, up)

        def rank(point: Vec) -> tuple[int, float]:
            return -sum(drum.hides(point, to_viewer) for drum in self.others), point.dot(outward)

        return max(self.points, key=rank)


def gears_of(analysis: AnyResults) -> dict[str, Gear]:
    """The gears that carry no load are among them."""
    gears = [*(analysis.drive.gears if analysis.drive else ()), *(result.gear for result in analysis.gears)]
    return {gear.id: gear for gear in gears}


def pitch_radius(gear: Gear) -> float:
    """The radius in the middle of the face."""
    if gear.kind == GearKind.BEVEL:
        return float(gear.mean_cone_distance * math.sin(math.radians(gear.pitch_angle)))
    return abs(float(gear.diameter)) / 2.0


def spots_of(analysis: AnyResults, part: MachinePart, at: float | None = None) -> Spots:
    """`at` is the weakest place along a shaft. A part that the analysis does not have gets no points."""
    gears = gears_of(analysis)
    drums = {MachinePart(PartKind.BEARING, bearing.id): _drum_of_bearing(bearing) for bearing in analysis.bearings}
    for gear in gears.values():
        drum = Drum(gear.centre, gear.axis, 0.0 if gear.kind == GearKind.RACK else pitch_radius(gear), gear.face_width)
        if gear.sign > 0 or part == MachinePart(PartKind.GEAR, gear.id):  # A ring is hollow, and hides little.
            drums[MachinePart(PartKind.GEAR, gear.id)] = drum
    own = drums.pop(part, None)
    points = own.rim() if own else [point for shaft in analysis.shafts for point in _on_shaft(shaft, part, at, gears)]
    return Spots(points, list(drums.values()))


def _drum_of_bearing(bearing: BearingResult) -> Drum:
    return Drum(bearing.place, bearing.axis, (bearing.outside_diameter or 0.0) / 2.0, bearing.width or 0.0)


def _on_shaft(shaft: ShaftResult, part: MachinePart, at: float | None, gears: dict[str, Gear]) -> list[Vec]:
    design = shaft.design
    if part.kind != PartKind.SHAFT:
        seats = [(key.at, key.hub) for key in shaft.keys if key.id == part.id]
        seats += [(joint.at, joint.hub) for joint in shaft.joints if joint.id == part.id]
        if design:
            return [design.point_at(place) for place, _ in seats]
        return [gears[hub.id].centre if hub and hub.id in gears else shaft.centre for _, hub in seats]
    if part.id != shaft.id:
        return []
    if not (design and design.steps):
        return [gears[gear_id].centre for gear_id in shaft.gears[:1]] or [shaft.centre]
    start, end = design.steps[0].start, design.steps[-1].end
    places = [start + fraction * (end - start) for fraction in _ALONG_FRACTIONS] if at is None else [at]
    return [design.point_at(place) for place in places]
