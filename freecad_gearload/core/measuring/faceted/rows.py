"""Finds a row of equal teeth in one loop of a cut, around a centre or along a line."""

from __future__ import annotations

import math
from typing import Iterator, NamedTuple, Sequence

import numpy as np

from ..numerics import Array, wrapped
from ..standards import Limits
from .curves import turns_of
from .loops import Loop

_MOST_LOOPS = 16
_FEWEST_POINTS = 10
_FEWEST_HOLLOWS = 2
_FEWEST_STEPS_OF_WHEEL = 4
_FEWEST_STEPS_OF_RACK = 2
_TRIAL_SHARES = (0.5, 0.8, 0.25)  # Of all the rising and falling of a loop.
_SHORTEST_ARC = 0.25  # Radians. A rack also fits a circle, if that is large enough.
_SAME_STEP = 0.1
_SAME_HEIGHT = 0.1  # Of the depth.
_LEAST_USUAL_SHARE = 0.6
_DEPTHS = Limits(0.14, 5.0)  # Pitches. A cut through a bevel gear makes its teeth very long.


class Track(NamedTuple):
    """The circle or the line on which teeth stand. Unrolled, the real part runs along it and the other part is height.

    On a circle the height is the radius, also for a ring.
    """

    centre: complex = 0j
    radius: float = 0.0  # It is 0 for a line.
    travel: complex = 1 + 0j  # The direction of a line. The teeth point to its right.

    def flat(self, points: Array) -> Array:
        if not self.radius:
            return np.conj(points / self.travel)
        return self.radius * np.angle(points - self.centre) + 1j * np.abs(points - self.centre)

    def bent(self, flat: Array) -> Array:
        if not self.radius:
            return self.travel * np.conj(flat)
        return self.centre + flat.imag * np.exp(1j * flat.real / self.radius)

    def turn(self, distance: Array | float) -> Array:
        """The factor that turns a vector which moves this far along the track."""
        return np.exp(1j * np.asarray(distance) / (self.radius or math.inf))

    def moved(self, points: Array, distance: Array | float) -> Array:
        if not self.radius:
            return points + self.travel * distance
        return self.centre + (points - self.centre) * self.turn(distance)

    def velocity(self, points: Array) -> Array:
        """How fast points move, for each unit of distance along the track."""
        return 1j * (points - self.centre) / self.radius if self.radius else np.full(len(points), self.travel)

    def nearest(self, distances: Array) -> Array:
        """The same distances along the track, without whole turns."""
        return wrapped(distances, math.tau * self.radius) if self.radius else distances


class Row(NamedTuple):
    track: Track
    pitch: float  # Along the track.
    heights: Limits
    waves: list[Array]  # The points of each usual pitch, from one rising flank to the next.
    is_inner: bool = False

    @property
    def teeth(self) -> int:
        """Those of the whole circle. It is 0 for a rack."""
        return round(math.tau * self.track.radius / self.pitch)

    @property
    def root(self) -> float:
        return self.heights.high if self.is_inner else self.heights.low

    def is_like(self, other: Row) -> bool:
        """Whether both may be cuts through the same teeth."""
        if self.teeth != other.teeth or self.is_inner != other.is_inner:
            return False
        if self.teeth:
            return abs(self.track.centre - other.track.centre) < 0.3 * self.pitch
        return abs(self.track.travel - other.track.travel) < 0.02 and abs(self.pitch / other.pitch - 1.0) < 0.02


def rows_in(loops: Sequence[Loop]) -> Iterator[Row]:
    loops = loops[:_MOST_LOOPS]
    for loop in loops:
        hollows = _hollows(loop.points)
        if len(loop.points) < _FEWEST_POINTS or len(hollows) < _FEWEST_HOLLOWS:
            continue
        # A sector turns about its bore, or about the centre of its roots.
        centres = [_middle_of(loop.points), *(_middle_of(other.points) for other in loops[:4] if other is not loop)]
        wheels = (_row_around(loop.points, centre) for centre in (*centres, circle_centre(hollows)))
        if wheel := next(filter(None, wheels), None):
            yield wheel._replace(is_inner=loop.is_hole)
        else:
            yield from _racks(loop, hollows)


def circle_centre(points: Array) -> complex:
    """The centre of the least-squares circle."""
    offsets = points - points.mean()
    design = np.column_stack([2.0 * offsets.real, 2.0 * offsets.imag, np.ones(len(points))])
    x, y, _ = np.linalg.lstsq(design, np.abs(offsets) ** 2, rcond=None)[0]
    return complex(points.mean() + x + 1j * y)


def _hollows(points: Array) -> Array:
    """One point for each place where the loop has turned clearly to the right."""
    turned = np.cumsum(np.minimum(turns_of(points), 0.0))
    return points[np.diff(np.floor(turned / 0.7), prepend=-1.0) < 0.0]


def _middle_of(points: Array, is_closed: bool = True) -> complex:
    path = np.append(points, points[0]) if is_closed else points
    return complex(np.average((path[:-1] + path[1:]) / 2.0, weights=np.abs(np.diff(path))))


def _line_through(points: Array) -> complex:
    return complex(np.exp(0.5j * np.angle(((points - points.mean()) ** 2).sum())))


def _wave_middles(row: Row) -> Array:
    return np.array([_middle_of(wave, is_closed=False) for wave in row.waves])


def _row_around(points: Array, centre: complex) -> Row | None:
    rough = row_on(points, Track(centre, 1.0))
    return row_on(points, Track(circle_centre(_wave_middles(rough)), 1.0)) if rough else None


def _racks(loop: Loop, hollows: Array) -> Iterator[Row]:
    """A bar may have teeth on two sides, and so may the window of a frame."""
    points = loop.points[::-1] if loop.is_hole else loop.points
    steps = np.roll(points, -1) - points
    longest = complex(steps[np.abs(steps).argmax()])
    found: list[Row] = []
    for line in (longest / abs(longest), _line_through(hollows)):
        for travel in (line, -line):
            if rough := row_on(points, Track(travel=travel)):
                exact = _line_through(_wave_middles(rough))
                row = row_on(points, Track(travel=exact if (exact / travel).real > 0.0 else -exact))
                if row and not any(row.is_like(other) for other in found):
                    found.append(row)
    yield from found


def row_on(points: Array, track: Track) -> Row | None:
    """The teeth of a loop that has the material on its left. The radius of a circle is adjusted to them."""
    heights = track.flat(points).imag
    following = np.roll(heights, -1)
    middles = (heights + following) / 2.0
    order = np.argsort(middles)
    travelled = np.cumsum(np.abs(following - heights)[order])
    for level in middles[order[np.searchsorted(travelled, travelled[-1] * np.array(_TRIAL_SHARES))]].tolist():
        if rough := _row_at(points, heights, track, level):
            return _row_at(points, heights, track, rough.heights.middle)
    return None


def _row_at(points: Array, heights: Array, track: Track, level: float) -> Row | None:
    fewest = _FEWEST_STEPS_OF_WHEEL if track.radius else _FEWEST_STEPS_OF_RACK
    before = np.flatnonzero((heights < level) & (np.roll(heights, -1) >= level))
    if len(before) <= fewest:
        return None
    track = track._replace(radius=level) if track.radius else track
    after = (before + 1) % len(points)
    shares = (level - heights[before]) / (heights[after] - heights[before])
    rises = points[before] + shares * (points[after] - points[before])
    along = track.flat(rises).real
    steps = track.nearest(np.roll(along, -1) - along)
    from_first = np.roll(heights, -before[0] - 1)
    lows, highs = (extreme.reduceat(from_first, before - before[0]) for extreme in (np.minimum, np.maximum))
    step, low, high = (float(np.sort(values)[len(values) // 2]) for values in (steps, lows, highs))
    is_usual = np.abs(steps - step) < _SAME_STEP * step
    is_usual &= np.maximum(np.abs(lows - low), np.abs(highs - high)) < _SAME_HEIGHT * (high - low)
    count = np.count_nonzero(is_usual)
    if count < max(fewest, _LEAST_USUAL_SHARE * (len(steps) - 1)) or not _DEPTHS.include((high - low) / step):
        return None
    pitch = float(steps[is_usual].mean())
    if track.radius:
        if count * pitch / level < _SHORTEST_ARC:
            return None
        pitch = math.tau * level / round(math.tau * level / pitch)
    pieces = np.split(np.roll(points, -before[0] - 1), before[1:] - before[0])
    waves = [np.r_[rises[index], pieces[index], rises[(index + 1) % len(rises)]] for index in np.flatnonzero(is_usual)]
    return Row(track, pitch, Limits(low, high), waves)
