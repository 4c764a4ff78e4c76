"""Facets are not corners. This tells the true corners of a polygon, and lays smooth curves between them."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..numerics import Array

_SURE_CORNER = 0.95  # Radians. No exporter draws a curve with such kinks, but a hexagon has them.
_SUDDEN = 2.6  # A corner turns so many times as much as the vertex on one side of it.
_JUNCTION = 0.75  # Where an arc begins, the polygon turns half as much as within the arc.
_TURN_PER_STEP = 0.05
_MOST_STEPS = 64


class Curve(NamedTuple):
    """Points that lie on a smooth curve, each with its unit tangent."""

    points: Array
    tangents: Array

    def filled(self, longest_step: float) -> Array:
        """Closely spaced points, on cubic arcs between the given ones."""
        pieces = [self.points[:1]]
        for start, end, leaving, arriving in zip(self.points, self.points[1:], self.tangents, self.tangents[1:]):
            chord = end - start
            turn = abs(np.angle(leaving / chord)) + abs(np.angle(arriving / chord))
            count = min(int(max(turn / _TURN_PER_STEP, abs(chord) / longest_step)) + 1, _MOST_STEPS)
            done = np.arange(1, count + 1) / count
            speed = abs(chord) / np.cos(turn / 4.0) ** 2
            bulge = (1.0 - done) * (speed * leaving - chord) - done * (speed * arriving - chord)
            pieces.append(start + done * chord + done * (1.0 - done) * bulge)
        return np.concatenate(pieces)


def turns_of(loop: Array) -> Array:
    """The radians by which a closed polygon turns to the left at each vertex."""
    chords = np.roll(loop, -1) - loop
    return np.angle(chords * np.conj(np.roll(chords, 1)))


def simplified(path: Array, tolerance: float) -> Array:
    """The vertices that are needed to stay within the tolerance, by the method of Douglas and Peucker."""
    is_kept = np.zeros(len(path), dtype=bool)
    is_kept[[0, -1]] = True
    open_spans = [(0, len(path) - 1)]
    while open_spans:
        first, last = open_spans.pop()
        if last - first > 1:
            offsets, chord = path[first:last] - path[first], path[last] - path[first]
            shares = np.clip((offsets / chord).real, 0.0, 1.0) if chord else 0.0
            distances = np.abs(offsets - shares * chord)
            furthest = first + int(distances.argmax())
            if distances.max() > tolerance:
                is_kept[furthest] = True
                open_spans += [(first, furthest), (furthest, last)]
    return path[is_kept]


def without_flat_vertices(loop: Array, tolerance: float) -> Array:
    """A cut also meets the diagonals of flat faces. Those points lie on a chord, and not on the true curve."""
    loop = np.roll(loop, -int(np.abs(loop - loop.mean()).argmax()))
    loop = simplified(np.append(loop, loop[0]), tolerance)[:-1]
    # A vertex may have been kept only because it lay on a side that was parallel to a trial chord.
    offsets = np.abs(np.sin(turns_of(loop))) * np.minimum(*(np.abs(loop - np.roll(loop, way)) for way in (1, -1)))
    return loop[(offsets > 0.1 * tolerance) | (np.abs(turns_of(loop)) > _SURE_CORNER)]


def curves_through(points: Array, turns: Array, least_corner: float, joints: tuple[int, ...] = ()) -> list[Curve]:
    """The curves along one period of a polygon. The last point begins the next period, and has no entry in `turns`.

    A curve ends at each corner, at the first point, and at the `joints`.
    """
    chords = np.diff(points)
    is_corner = _are_corners(turns, least_corner)
    at_starts, at_ends = _half_turns(np.abs(chords), turns, is_corner)
    leaving, arriving = (chords / np.abs(chords) * np.exp(1j * angles) for angles in (-at_starts, at_ends))
    ends = sorted({0, len(chords), *joints, *np.flatnonzero(is_corner).tolist()})
    return [
        Curve(points[first : last + 1], np.append(leaving[first:last], arriving[last - 1]))
        for first, last in zip(ends, ends[1:])
    ]


def _are_corners(turns: Array, least_corner: float) -> Array:
    sizes = np.abs(turns)
    beside = np.maximum([np.roll(turns, way) * np.sign(turns) for way in (1, -1)], 0.0)
    stands_out = (sizes > _SUDDEN * beside.min(axis=0)) & (sizes > _JUNCTION * beside.max(axis=0))
    return (sizes > _SURE_CORNER) | ((sizes > least_corner) & stands_out)


def _half_turns(lengths: Array, turns: Array, is_corner: Array) -> tuple[Array, Array]:
    """The angle between each chord and the curve, at its start and at its end."""
    earlier = np.roll(lengths, 1)
    curvatures = np.where(is_corner, 0.0, 2.0 * turns / (earlier + lengths))
    # The facets of one curve have similar lengths, so a chord takes its curvature from the more similar neighbour.
    likeness = np.where(is_corner, 1e-9, (np.minimum(earlier, lengths) / np.maximum(earlier, lengths)) ** 4)
    weighted = curvatures * likeness
    expected = lengths / 2.0 * (weighted + np.roll(weighted, -1)) / (likeness + np.roll(likeness, -1))
    # The two chords at a vertex share its turn as they were expected to bend.
    claims_before, claims_after = (np.maximum(each * np.sign(turns), 1e-9) for each in (np.roll(expected, 1), expected))
    starts = turns * claims_after / (claims_before + claims_after)
    ends = np.roll(turns - starts, -1)
    ends_at_corner = np.roll(is_corner, -1)
    starts, ends = np.where(is_corner, 0.0, starts), np.where(ends_at_corner, 0.0, ends)
    return np.where(is_corner, ends, starts), np.where(ends_at_corner, starts, ends)
