"""Looks outwards from the axis in one cut through a hub, and tells the shape of its bore. Lengths are in mm."""

from __future__ import annotations

import enum
import math
from typing import NamedTuple

import numpy as np

from ..numerics import Array

RAYS = 720
RAY_ANGLE = math.tau / RAYS
# The rays are turned a little, so that none of them hits the corner of a regular outline.
DIRECTIONS = np.exp(1j * RAY_ANGLE * (np.arange(RAYS) + 0.37))
_LEAST_WALL = 0.55  # A bore has a wall in at least this share of the directions.
_SAME_NORMAL = math.radians(0.3)
_NARROWEST_FLAT = math.radians(24.0)  # As seen from the axis.
_WIDER_THAN_FACET = 1.25  # A flat is at least this many times as wide as a facet of the round wall beside it.
_SAME_DIRECTION = math.radians(3.0)
_SAME_SIZE = 0.03  # As a share of the size.
_MOSTLY_ROUND = 0.7
_SHALLOWEST_KEYWAY = 1.06  # In radii of the bore.
_FEWEST_SPLINE_TEETH = 4
_STEEP_FLANK = 0.85  # The cosine between a ray and the normal of the wall. No facet of a round bore is this steep.
_THINNEST_SPLINE_TOOTH = 0.2  # As a share of the pitch. Thinner ones are ribs that clamp a round part.


class BoreShape(enum.Enum):
    ROUND = enum.auto()
    KEYED = enum.auto()
    FLAT = enum.auto()
    TWO_FLATS = enum.auto()
    SQUARE = enum.auto()
    HEXAGON = enum.auto()
    SPLINE = enum.auto()


class Bore(NamedTuple):
    shape: BoreShape
    diameter: float  # Of its round part, or across its corners, or at the roots of its teeth.
    across: float  # Across the flats, or from one flat to the opposite side, or between the tips of the teeth.
    teeth: int = 0

    def is_like(self, other: Bore) -> bool:
        has_same_size = math.isclose(self.across, other.across, rel_tol=_SAME_SIZE)
        return self.shape == other.shape and self.teeth == other.teeth and has_same_size


class View(NamedTuple):
    """What each ray meets. A distance is infinite if the ray meets nothing."""

    inner: Array  # The distance at which it enters the material.
    outer: Array  # The distance at which it leaves the material again.
    normals: Array  # The direction from the axis square to the wall that it enters, as a complex number.
    corners: Array  # The distance from the axis to the further end of that piece of wall.


class _Side(NamedTuple):
    """A straight piece of the wall that lies straight above the axis."""

    rays: Array
    normal: complex
    height: float


def view_from_axis(starts: Array, ends: Array) -> View | None:
    """The steps of the cut have the material on their left. There is no view if the axis has no wall around it."""
    rays, steps = _crossings(starts, ends)
    starts, ends = starts[steps], ends[steps]
    along = ends - starts
    twice_area = (starts.conj() * ends).imag
    distances = twice_area / (DIRECTIONS[rays].conj() * along).imag
    order = np.lexsort((distances, rays))
    is_first = np.diff(rays[order], prepend=-1) != 0
    first = order[is_first]
    entering = first[twice_area[first] < 0.0]
    if len(entering) < _LEAST_WALL * RAYS:
        return None
    view = View(np.full(RAYS, np.inf), np.full(RAYS, np.inf), np.zeros(RAYS, dtype=complex), np.full(RAYS, np.inf))
    view.inner[rays[entering]] = distances[entering]
    view.normals[rays[entering]] = 1j * along[entering] / np.abs(along[entering])
    view.corners[rays[entering]] = np.maximum(np.abs(starts[entering]), np.abs(ends[entering]))
    # Shells may overlap, so a ray is outside only when it has left as many as it has entered.
    changes = np.where(twice_area[order] < 0.0, 1, -1)
    layers = np.cumsum(changes)
    layers -= (layers - changes)[is_first][np.cumsum(is_first) - 1]
    leaving = order[layers == 0]
    np.minimum.at(view.outer, rays[leaving], distances[leaving])
    return view


def _crossings(starts: Array, ends: Array) -> tuple[Array, Array]:
    """The number of the ray and the number of the step, for each place where they cross."""
    places = np.angle(np.array([starts, ends]) / DIRECTIONS[0]) / RAY_ANGLE
    first, last = np.ceil(places).astype(int)
    is_anticlockwise = (starts.conj() * ends).imag > 0.0
    first, last = np.where(is_anticlockwise, first, last), np.where(is_anticlockwise, last, first)
    counts = (last - first) % RAYS
    counts[counts >= RAYS // 2] = 0  # Such a step runs through the axis.
    steps = np.repeat(np.arange(len(starts)), counts)
    within_step = np.arange(len(steps)) - (np.cumsum(counts) - counts)[steps]
    return (first[steps] + within_step) % RAYS, steps


def runs_of(flags: Array) -> list[Array]:
    """The numbers of the flagged rays, in groups of neighbours."""
    order = np.roll(np.arange(RAYS), -int(flags.argmin()))
    places = np.flatnonzero(flags[order])
    return np.split(order[places], np.flatnonzero(np.diff(places) > 1) + 1) if len(places) else []


def bore_in(view: View) -> Bore | None:
    """It is None for an outline that is none of the known shapes."""
    sides = _straight_sides(view)
    return _spline(view) or _polygon(view, sides) or _round_bore(view, sides)


def _straight_sides(view: View) -> list[_Side]:
    is_straight = (np.abs(view.normals - np.roll(view.normals, 1)) < _SAME_NORMAL) & np.isfinite(view.inner)
    sides = []
    for rays in runs_of(is_straight):
        if len(rays) * RAY_ANGLE > _NARROWEST_FLAT / 2.0:
            normal = complex(view.normals[rays[len(rays) // 2]])
            points = view.inner[rays] * DIRECTIONS[rays] / normal
            if points.imag.min() < 0.0 < points.imag.max():
                sides.append(_Side(rays, normal, float(np.median(points.real))))
    return sides


def _spline(view: View) -> Bore | None:
    if not np.isfinite(view.inner).all():
        return None
    tips, roots = float(view.inner.min()), float(view.inner.max())
    has_flanks = (view.normals / DIRECTIONS).real.min() < _STEEP_FLANK or _largest_jump(view) > (roots - tips) / 2.0
    if not has_flanks or roots < (1.0 + _SAME_SIZE) * tips:
        return None
    is_gap = view.inner > (tips + roots) / 2.0
    gaps = runs_of(is_gap)
    if len(gaps) < _FEWEST_SPLINE_TEETH or not _THINNEST_SPLINE_TOOTH < is_gap.mean() < 1.0 - _THINNEST_SPLINE_TOOTH:
        return None
    pitches = np.diff([gap[0] for gap in (*gaps, gaps[0])]) % RAYS
    is_regular = np.abs(pitches - np.median(pitches)) <= 2.0 + 0.1 * np.median(pitches)
    # One tooth may be left out, so that the hub fits in only one position.
    if np.count_nonzero(~is_regular) > 1 or _is_convex(view):
        return None
    return Bore(BoreShape.SPLINE, 2.0 * roots, 2.0 * tips, len(gaps))


def _largest_jump(view: View) -> float:
    return float(np.abs(view.inner - np.roll(view.inner, 1)).max())


def _is_convex(view: View) -> bool:
    """No wall of a convex outline passes nearer to the axis than the nearest point of the outline does."""
    heights = view.inner * (view.normals / DIRECTIONS).real
    return bool(heights.min() > (1.0 - _SAME_SIZE) * view.inner.min() > _largest_jump(view) / _SAME_SIZE)


def _polygon(view: View, sides: list[_Side]) -> Bore | None:
    """Its corners may be rounded or relieved. A rectangle bears like two flats."""
    sides = [side for side in sides if len(side.rays) * RAY_ANGLE > _NARROWEST_FLAT]
    count = len(sides)
    if count not in (4, 6):
        return None
    if any(abs(np.angle((side.normal / sides[0].normal) ** count)) > count * _SAME_DIRECTION for side in sides):
        return None
    widths = [sides[number].height + sides[number + count // 2].height for number in range(count // 2)]
    across = min(widths)
    if max(widths) > (1.0 + 2.0 * _SAME_SIZE) * across:
        return Bore(BoreShape.TWO_FLATS, math.hypot(*widths), across) if count == 4 else None
    diameter = min(2.0 * float(view.inner.max()), across / math.cos(math.pi / count))
    return Bore(BoreShape.SQUARE if count == 4 else BoreShape.HEXAGON, diameter, across)


def _round_bore(view: View, sides: list[_Side]) -> Bore | None:
    """A round bore, which may have flats or keyways."""
    has_wall = np.isfinite(view.inner)
    radius = float(np.median(view.corners[has_wall]))
    flats = _flats_among(sides, radius)
    for flat in flats:
        has_wall[flat.rays] = False
    if not has_wall.any():
        return None
    radius = float(np.median(view.corners[has_wall]))
    if np.mean(np.abs(view.corners[has_wall] / radius - 1.0) < _SAME_SIZE) < _MOSTLY_ROUND:
        return None
    if any(side.height > _SHALLOWEST_KEYWAY * radius for side in sides):
        return Bore(BoreShape.KEYED, 2.0 * radius, 2.0 * radius)
    if not flats:
        return Bore(BoreShape.ROUND, 2.0 * radius, 2.0 * radius)
    deepest = min(flats, key=lambda flat: flat.height)
    for other in flats:
        if abs(other.normal + deepest.normal) < _SAME_DIRECTION:
            return Bore(BoreShape.TWO_FLATS, 2.0 * radius, deepest.height + other.height)
    return Bore(BoreShape.FLAT, 2.0 * radius, radius + deepest.height)


def _flats_among(sides: list[_Side], radius: float) -> list[_Side]:
    """A coarse circle is made of many sides too, and a flat has to be wider than those."""
    narrowest = _NARROWEST_FLAT / RAY_ANGLE
    if len(sides) > 3:
        narrowest = max(narrowest, _WIDER_THAN_FACET * float(np.median([len(side.rays) for side in sides])))
    return [side for side in sides if len(side.rays) > narrowest and side.height < radius]
