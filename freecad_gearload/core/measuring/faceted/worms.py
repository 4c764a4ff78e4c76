"""Tells whether a part of facets has the thread of a worm. The worm is only named, and not measured."""

from __future__ import annotations

import math

import numpy as np

from ...facets.facets import Facets
from ..numerics import Array
from ..samples import Axis
from ..standards import Limits
from .loops import loops_at
from .rows import Row, Track, row_on
from .upright import Upright

_DEPTHS = Limits(0.58, 1.0)  # Pitches. Trapezoidal threads are shallower.
_FLANK_ANGLES = Limits(7.0, 26.5)  # Degrees. Screw threads have 27.5° or more.
_MOST_STARTS = 6


def starts_of_worm(facets: Facets, part: Upright, axis: Axis) -> int:
    """The number of starts, or 0 if there is no worm along this axis. `part` stands on the axis."""
    lengthwise = Upright(facets, np.roll(part.frame, 1, axis=0))  # The axis is now its x axis.
    loops = loops_at(lengthwise, float(axis.point @ lengthwise.frame[2]))[:2]
    sides = [
        next(filter(None, (row_on(loop.points, Track(travel=travel)) for loop in loops)), None)
        for travel in (1 + 0j, -1 + 0j)
    ]
    first, second = sides
    if not (first and second and _is_thread(first) and _is_thread(second)):
        return 0
    # A cut across the axis meets each start once. It meets none if the teeth are only grooves.
    wave = first.waves[len(first.waves) // 2]
    centre = (second.heights.middle - first.heights.middle) / 2.0 + 1j * (axis.point @ part.frame[1])
    radius = (first.heights.middle + second.heights.middle) / 2.0
    starts, ends = (
        np.abs(points - centre) > radius for points in part.steps_at(float(wave[0].real) + 0.1 * first.pitch)
    )
    count = int(np.count_nonzero(starts != ends)) // 2
    return count if count <= _MOST_STARTS else 0


def _is_thread(row: Row) -> bool:
    flat = row.track.flat(row.waves[len(row.waves) // 2])
    quarter = row.heights.width / 4.0
    lower, upper = (_thickness_at(flat, row.heights.middle + offset) for offset in (-quarter, quarter))
    flank_angle = math.atan2(lower - upper, 4.0 * quarter)
    return _DEPTHS.include(row.heights.width / row.pitch) and _FLANK_ANGLES.include(math.degrees(flank_angle))


def _thickness_at(flat: Array, level: float) -> float:
    low, high = np.sort([flat.imag[:-1], flat.imag[1:]], axis=0)
    shares_above = np.clip((high - level) / np.maximum(high - low, 1e-12), 0.0, 1.0)
    return float(shares_above @ np.diff(flat.real))
