"""Cuts a part at several heights, and tells which rows of teeth are those of one gear."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .loops import loops_at
from .rows import Row, rows_in
from .upright import Upright

_EVEN_CUTS = 9
_OFF_THE_MIDDLE = 0.47  # A cut at the very middle of a face might run along an edge.
_SAME_ROOT = 0.08  # Pitches.
_NEXT_CUT = 0.12  # Pitches.
_LEAST_TAPER = 0.1  # The slope of the roots of a bevel gear.


class Sighting(NamedTuple):
    z: float
    row: Row


def sightings_of(part: Upright) -> list[list[Sighting]]:
    """Each list has the cuts through teeth of one number and one centre, in rising order."""
    low, high = float(part.z.min()), float(part.z.max())
    steps = np.array(sorted({low, high, *part.shoulders}))
    is_long = np.diff(steps) > 2e-3 * part.size
    between_shoulders = (steps[:-1] + _OFF_THE_MIDDLE * np.diff(steps))[is_long]
    even = low + (high - low) * (np.arange(_EVEN_CUTS) + _OFF_THE_MIDDLE) / _EVEN_CUTS
    groups: list[list[Sighting]] = []
    for z in np.unique(np.append(even, between_shoulders)).tolist():
        for row in rows_in(loops_at(part, z)):
            group = next((group for group in groups if row.is_like(group[-1].row)), None)
            if group is None:
                groups.append([Sighting(z, row)])
            else:
                group.append(Sighting(z, row))
    return groups


def by_root(group: list[Sighting]) -> list[list[Sighting]]:
    """Two gears of one part may have the same number of teeth, and different modules."""
    sizes: list[list[Sighting]] = []
    for sighting in sorted(group, key=lambda sighting: sighting.row.root):
        if not sizes or sighting.row.root - sizes[-1][0].row.root > _SAME_ROOT * sighting.row.pitch:
            sizes.append([])
        sizes[-1].append(sighting)
    return sorted((sorted(size, key=lambda sighting: sighting.z) for size in sizes), key=len, reverse=True)


def same_row_at(part: Upright, row: Row, z: float) -> Row | None:
    return next((other for other in rows_in(loops_at(part, z)) if other.is_like(row)), None)


def is_tapered(part: Upright, group: list[Sighting]) -> bool:
    """Whether the roots lie on a cone."""
    z, row = group[len(group) // 2]
    if not row.teeth:
        return False
    if len(group) < 4:
        nearby = [(z + way * _NEXT_CUT * row.pitch) for way in (-1.0, 1.0)]
        group = [*group, *(Sighting(each, other) for each in nearby if (other := same_row_at(part, row, each)))]
    heights, roots = np.array(sorted((sighting.z, sighting.row.root) for sighting in group)).T
    slopes = np.diff(roots) / np.maximum(np.diff(heights), 1e-9)
    rising, falling = (np.count_nonzero(sign * slopes > _LEAST_TAPER) for sign in (1.0, -1.0))
    return bool(max(rising, falling) > 0.7 * len(slopes))
