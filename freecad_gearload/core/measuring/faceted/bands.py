"""Finds where teeth begin and end along the axis, and how they lean: straight, as a helix or as a herringbone."""

from __future__ import annotations

import math
from typing import NamedTuple, Sequence

import numpy as np

from ..numerics import Array, wrapped
from ..standards import Limits
from .rows import Row
from .survey import Sighting
from .upright import Upright, area_vectors, crossing_edges

# These lengths are in pitches.
_NARROWEST_GROOVE = 0.02
_NARROWEST_BAND = 0.1
_CUT_STEP = 0.25  # The steepest teeth move by less than half a pitch from one cut to the next.
_LEAST_SHIFT = 0.004  # Teeth that move less over their whole width are straight.
_LARGEST_MISS = 0.04
_APEX_ERROR = 0.05

_CUTS = Limits(10, 120)
_LEAST_SIDEWAYS = 0.3
_SIN_CHAMFER = math.sin(math.radians(25.0))  # The facets of a helix miss its direction by less than this.


class Band(NamedTuple):
    """A part of the face width in which the teeth lean in one way."""

    span: Limits
    place: float  # Where a crest is on the track, in the middle of the span.
    lean: float  # How far it moves along the track, for each unit of height.

    def place_at(self, z: Array | float) -> Array:
        return self.place + self.lean * (np.asarray(z) - self.span.middle)

    def over(self, span: Limits) -> Band:
        return Band(span, float(self.place_at(span.middle)), self.lean)


class ToothFacets:
    """The triangles that lie between the roots and the tips of a row."""

    def __init__(self, part: Upright, row: Row) -> None:
        self.part, self.row = part, row
        self.flat = row.track.flat(part.points)
        low, high = part.ranges(self.flat.imag)
        margin = 0.2 * row.heights.width
        is_near = (low > row.heights.low - margin) & (high < row.heights.high + margin)
        is_near &= part.highest - part.lowest > 1e-4 * row.pitch
        if not row.teeth:
            along = row.track.flat(np.concatenate(row.waves)).real
            first, last = part.ranges(self.flat.real)
            reach = 1.5 * row.pitch + 2.0 * (part.highest - part.lowest)
            is_near &= (first > along.min() - reach) & (last < along.max() + reach)
        self.triangles = part.triangles[is_near]
        self._lowest, self._highest = part.lowest[is_near], part.highest[is_near]
        vectors = area_vectors(part.local(self.triangles))
        normals = vectors / np.maximum(np.linalg.norm(vectors, axis=1, keepdims=True), 1e-300)
        velocities = row.track.velocity(part.points[self.triangles].mean(axis=1))
        self._n_along = normals[:, 0] * velocities.real + normals[:, 1] * velocities.imag
        self._n_z = normals[:, 2]
        is_across = (low[is_near] <= row.heights.middle) & (high[is_near] > row.heights.middle)
        self.is_flank = is_across & (np.abs(self._n_along) > _LEAST_SIDEWAYS)

    def follow(self, band: Band) -> Array:
        """Which triangles lie in the band and run along its teeth. Those of a chamfer do not."""
        margin = _NARROWEST_GROOVE * self.row.pitch
        is_inside = (self._highest > band.span.low + margin) & (self._lowest < band.span.high - margin)
        return is_inside & (np.abs(self._n_z + band.lean * self._n_along) < _SIN_CHAMFER * math.hypot(1.0, band.lean))

    def spans(self, mask: Array) -> list[Limits]:
        """Where these flanks are along the axis, at half the depth of the teeth."""
        if not mask.any():
            return []
        heights, level, z = self.flat.imag, self.row.heights.middle, self.part.z
        above, below = crossing_edges(self.triangles[mask], heights > level)
        ends = z[below] + (z[above] - z[below]) * (level - heights[below]) / (heights[above] - heights[below])
        order = np.argsort(ends.min(axis=0))
        starts, reached = ends.min(axis=0)[order], np.maximum.accumulate(ends.max(axis=0)[order])
        grooves = np.flatnonzero(starts[1:] > reached[:-1] + _NARROWEST_GROOVE * self.row.pitch)
        return list(map(Limits, starts[np.append(0, grooves + 1)].tolist(), reached[np.append(grooves, -1)].tolist()))


def bands_of(facets: ToothFacets, own: Sequence[Sighting], foreign: Sequence[Sighting]) -> list[Band]:
    """`foreign` are cuts through other teeth, whose flanks may begin where these end."""
    bands = []
    for whole_span in facets.spans(facets.is_flank):
        inside = [sighting.z for sighting in own if whole_span.include(sighting.z)]
        span = _without_neighbours(whole_span, inside, foreign, facets) if inside else None
        if span and span.width > _NARROWEST_BAND * facets.row.pitch:
            bands += [_without_chamfers(band, facets) for band in _bands_in(span, facets)]
    return bands


def _without_neighbours(span: Limits, own: list[float], foreign: Sequence[Sighting], facets: ToothFacets) -> Limits:
    row = facets.row

    def shoulder_in(gap: Limits) -> float:
        return next((z for z in facets.part.shoulders if gap.include(z)), gap.middle)

    others = [z for z, other in foreign if span.include(z) and other.heights.include(row.heights.middle)]
    below, above = [z for z in others if z < own[0]], [z for z in others if z > own[-1]]
    return Limits(
        shoulder_in(Limits(max(below), own[0])) if below else span.low,
        shoulder_in(Limits(own[-1], min(above))) if above else span.high,
    )


def _without_chamfers(band: Band, facets: ToothFacets) -> Band:
    spans = facets.spans(facets.is_flank & facets.follow(band))
    span = Limits(max(spans[0].low, band.span.low), min(spans[-1].high, band.span.high)) if spans else band.span
    return band.over(span) if span.width > 0.5 * band.span.width else band


def _crest_at(z: float, part: Upright, row: Row) -> float:
    """The place of a crest on the track, give or take whole pitches. It is NaN if the cut misses the teeth."""
    starts, ends = map(row.track.flat, part.steps_at(z))
    steps, level = row.track.nearest((ends - starts).real), row.heights.middle
    heights = (starts.imag + ends.imag) / 2.0 - level
    is_near = (np.abs(heights) < 0.7 * row.heights.width) & (np.abs(steps) < row.pitch)
    is_across = is_near & ((starts.imag > level) != (ends.imag > level))
    # The first harmonic of the heights tells a crest from a gap, whichever way the triangles face.
    harmonic = heights * np.sin(math.pi * np.abs(steps) / row.pitch)
    harmonic = harmonic * np.exp(1j * math.tau * (starts.real + steps / 2.0) / row.pitch)
    rough = np.angle(harmonic[is_near].sum()) * row.pitch / math.tau
    starts, ends, steps = starts[is_across], ends[is_across], steps[is_across]
    flanks = wrapped(starts.real + steps * (level - starts.imag) / (ends - starts).imag - rough, row.pitch)
    sides = flanks[flanks < 0.0], flanks[flanks > 0.0]
    if min(map(len, sides)) < 0.5 * len(row.waves):
        return math.nan
    return float(rough + (np.median(sides[0]) + np.median(sides[1])) / 2.0)


def _bands_in(span: Limits, facets: ToothFacets) -> list[Band]:
    pitch = facets.row.pitch
    count = int(np.clip(span.width / (_CUT_STEP * pitch), *_CUTS))
    z = span.low + span.width * (np.arange(count) + 0.5) / count
    places = np.array([_crest_at(each, facets.part, facets.row) for each in z.tolist()])
    z, places = z[~np.isnan(places)], places[~np.isnan(places)]
    if len(z) < _CUTS.low / 2:
        return []
    places = places[0] + np.append(0.0, np.cumsum(wrapped(np.diff(places), pitch)))
    lean, place = np.polyfit(z - span.middle, places, 1).tolist()
    bands = [Band(span, place, lean)]
    miss = float(np.std(places - bands[0].place_at(z)))
    if miss > _LEAST_SHIFT * pitch:
        chevrons = (_chevron(span, z, places, split, pitch) for split in range(2, len(z) - 1))
        chevron_miss, halves = min(chevrons)
        if chevron_miss < 0.4 * miss:
            miss, bands = chevron_miss, halves
    if miss > _LARGEST_MISS * pitch:
        return []
    noise = max(_LEAST_SHIFT * pitch, 3.0 * miss)
    return [band if abs(band.lean) * band.span.width > noise else band._replace(lean=0.0) for band in bands]


def _chevron(span: Limits, z: Array, places: Array, split: int, pitch: float) -> tuple[float, list[Band]]:
    """Two bands of opposite hands that meet before the cut `split`, and how far the places miss them."""
    is_upper = np.arange(len(z)) >= split
    design = np.column_stack([~is_upper, is_upper, np.where(is_upper, 1.0, -1.0) * (z - span.middle)])
    unknowns = np.linalg.lstsq(design, places, rcond=None)[0]
    lower, upper, lean = unknowns.tolist()
    apex = span.middle + (lower - upper) / (2.0 * lean) if lean else math.inf
    gap = Limits(float(z[split - 1]), float(z[split]))
    if abs(apex - gap.middle) > gap.width:  # The two halves are out of line.
        apex = span.middle if gap.include(span.middle) else gap.middle
    if abs(apex - span.middle) < _APEX_ERROR * pitch:
        apex = span.middle
    halves = [
        Band(span, lower, -lean).over(Limits(span.low, apex)),
        Band(span, upper, lean).over(Limits(apex, span.high)),
    ]
    return float(np.std(design @ unknowns - places)), halves
