"""Turns the loose curves of a cut through a solid into a Section. All lengths are in transverse modules."""

from __future__ import annotations

import math
from typing import Sequence

import numpy as np

from ..basics.terms import GearKind
from ..gears import involute
from ..gears.gear import Gear
from ..gears.sections import Curves, Section
from ..outline.tooth_stress import DamagedOutline
from .numerics import Array

_LARGEST_GAP = 0.02  # Between the ends of two curves that meet. Imported solids are not more exact than this.
_SHORTEST_CURVE = 1e-4
_MOSTLY_OPEN = 0.7  # From this share of a circle around the axis, the material between the openings counts as spokes.


def depths(gear: Gear, points: Array) -> Array:
    """How far points lie under the roots. The value is negative within the teeth."""
    dedendum = involute.dedendum(gear) / gear.transverse_module
    if gear.kind == GearKind.RACK:
        return -dedendum - points[:, 1]
    return gear.sign * (gear.teeth / 2.0 - np.hypot(points[:, 0], points[:, 1])) - dedendum


def tooth_depth(gear: Gear) -> float:
    return (involute.addendum(gear) + involute.dedendum(gear)) / gear.transverse_module


def points_of(loop: Curves) -> Array:
    return np.concatenate(loop)


def surrounds(loop: Curves, point: Sequence[float] = (0.0, 0.0)) -> bool:
    x, y = (points_of(loop) - point).T
    angles = np.unwrap(np.arctan2(y, x))
    return bool(abs(angles[-1] - angles[0]) > math.pi)


def plain_bore(gear: Gear) -> tuple[float, bool]:
    """The `bore` in mm that comes nearest to the gear's sections, and whether it describes them fully."""
    rims = [points_of(loop) for section in gear.sections for loop in section.loops[1:] if surrounds(loop)]
    if gear.kind == GearKind.RACK or not rims:
        return gear.bore, not gear.sections
    # The median leaves out a keyway.
    radii = [np.hypot(*points.T) for points in rims]
    radius = max((_usual(points, each) for points, each in zip(rims, radii)), key=lambda radius: gear.sign * radius)
    first = gear.sections[0]
    is_plain = len(first.loops) == 2 and bool(first.held) and first.share == 1.0 and np.ptp(radii[0]) < _LARGEST_GAP
    return round(2.0 * radius * gear.transverse_module, 4), is_plain


def _usual(points: Array, values: Array) -> float:
    """The median of the values along a loop with these points."""
    lengths = np.append(0.0, np.cumsum(np.hypot(*np.diff(points, axis=0).T)))
    return float(np.median(np.interp(np.linspace(0.0, lengths[-1], 101), lengths, values)))


def closed_loops(curves: Sequence[Array]) -> list[Curves]:
    """Joins curves end to end. It raises DamagedOutline if a loop stays open."""
    curves = [curve for curve in curves if np.ptp(curve, axis=0).max() > _SHORTEST_CURVE]
    ends = np.array([curve[index] for curve in curves for index in (0, -1)]).reshape(-1, 2)
    is_used = np.zeros(len(ends), dtype=bool)
    loops = []
    while not is_used.all():
        end_number = int(is_used.argmin())
        start = ends[end_number]
        loop: list[Array] = []
        while True:
            number, is_backwards = divmod(end_number, 2)
            is_used[2 * number : 2 * number + 2] = True
            loop.append(np.array(curves[number][::-1] if is_backwards else curves[number]))
            gaps = np.where(is_used, np.inf, np.hypot(*(ends - loop[-1][-1]).T))
            end_number = int(gaps.argmin())
            gap_to_start = math.hypot(*(start - loop[-1][-1]))
            if min(gap_to_start, gaps[end_number]) > _LARGEST_GAP:
                raise DamagedOutline("The outline is open.")
            if gap_to_start <= gaps[end_number]:
                break
        for earlier, later in zip(loop, [*loop[1:], loop[0]]):
            later[0] = earlier[-1]
        loops.append(tuple(loop))
    return loops


def section_from(loops: Sequence[Curves], gear: Gear) -> Section | None:
    """The piece of material that has the teeth, or None if there are no teeth. Nothing in it is held."""
    teeth = max(loops, key=lambda loop: len(tooth_middles(loop, gear)), default=None)
    if teeth is None or not len(tooth_middles(teeth, gear)):
        return None
    is_whole_ring = gear.kind == GearKind.INTERNAL and surrounds(teeth)
    outside = _parent(teeth, loops) if is_whole_ring else teeth
    if outside is None:
        raise DamagedOutline("The outline is open.")
    holes = [loop for loop in loops if _parent(loop, loops) is outside]
    if gear.kind == GearKind.RACK:
        holes = [hole for hole in holes if _lies_along(hole, tooth_middles(teeth, gear))]
    piece = [teeth, *(loop for loop in (outside, *holes) if loop is not teeth)]
    piece = [_oriented(loop, anticlockwise=loop is outside) for loop in piece]
    return Section(_with_a_tooth_on_top(piece, gear))


def _lies_along(hole: Curves, middles: Array) -> bool:
    """A hole beyond the last tooth of a rack, as for a screw, leaves no thin wall under the teeth."""
    x = points_of(hole)[:, 0]
    return bool(x.min() < middles[:, 0].max() and x.max() > middles[:, 0].min())


def tooth_middles(loop: Curves, gear: Gear) -> Array:
    """The points at which the centre lines of the teeth cross the middle of their depth."""
    points = points_of(loop)
    heights = -depths(gear, points) - tooth_depth(gear) / 2.0
    before = np.flatnonzero((heights[:-1] > 0.0) != (heights[1:] > 0.0))
    shares = heights[before] / (heights[before] - heights[before + 1])
    crossings = points[before] + shares[:, np.newaxis] * (points[before + 1] - points[before])
    is_rising = heights[before] <= 0.0
    rising, falling = crossings[is_rising], np.roll(crossings, -1, axis=0)[is_rising]
    is_tooth = np.hypot(*(falling - rising).T) < math.pi  # A wider piece is a part of the rim that has no teeth.
    return ((rising + falling) / 2.0)[is_tooth]


def _area(loop: Curves) -> float:
    x, y = points_of(loop).T
    return float(x[:-1] @ y[1:] - x[1:] @ y[:-1]) / 2.0


def _parent(loop: Curves, loops: Sequence[Curves]) -> Curves | None:
    """The smallest loop that surrounds this one."""
    around = [other for other in loops if other is not loop and surrounds(other, loop[0][0])]
    return min(around, key=lambda other: abs(_area(other)), default=None)


def _oriented(loop: Curves, anticlockwise: bool) -> Curves:
    return loop if (_area(loop) > 0.0) == anticlockwise else tuple(curve[::-1] for curve in reversed(loop))


def _with_a_tooth_on_top(loops: Sequence[Curves], gear: Gear) -> tuple[Curves, ...]:
    """On a whole gear, it is the tooth over the thinnest wall. On a rack or a sector, it is the middle tooth."""
    middles = tooth_middles(loops[0], gear)
    target = middles.mean(axis=0)
    if gear.kind != GearKind.RACK and len(middles) == gear.teeth and len(loops) > 1:
        body = np.concatenate([points_of(loop) for loop in loops[1:]])
        target = body[depths(gear, body).argmin()]
    x, y = middles[np.hypot(*(middles - target).T).argmin()]
    if gear.kind == GearKind.RACK:
        return tuple(tuple(curve - (x, 0.0) for curve in loop) for loop in loops)
    rotation = np.array([[y, x], [-x, y]]) / math.hypot(x, y)
    return tuple(tuple(curve @ rotation for curve in loop) for loop in loops)


def are_spokes(openings: Sequence[Array], gear: Gear) -> bool:
    """Whether the openings with these points take up most of the way around the axis."""
    under_the_teeth = [points for points in openings if depths(gear, points).min() > 0.0]
    return gear.is_cylindrical and _open_share(under_the_teeth) > _MOSTLY_OPEN


def _open_share(openings: list[Array]) -> float:
    """Openings count together only if one circle runs through them. The bore, which surrounds the axis, does not."""
    rows = []
    for points in openings:
        places = points[:, 0] + 1j * points[:, 1]
        angle = float(np.ptp(np.angle(places * places.mean().conj())))
        if angle < math.pi:
            rows.append((np.abs(places).min(), np.abs(places).max(), angle))
    middles = [(inner + outer) / 2.0 for inner, outer, _ in rows]
    angles = (sum(angle for inner, outer, angle in rows if inner <= radius <= outer) for radius in middles)
    return max(angles, default=0.0) / math.tau
