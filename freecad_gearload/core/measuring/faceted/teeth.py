"""Fits one tooth to the vertices. They lie on the true surface, while a cut through the facets only comes near it."""

from __future__ import annotations

import math
from typing import NamedTuple, Sequence

import numpy as np

from ...outline.paths import distances_along
from ..flanks import FlankPoints, fit_flanks, plane_involute
from ..numerics import Array, wrapped
from ..standards import Limits
from .bands import Band, ToothFacets, bands_of
from .curves import Curve, curves_through, simplified
from .rows import Row, circle_centre
from .survey import Sighting
from .upright import Upright

# These lengths are in pitches.
_TOLERANCES = 1.5e-4 * 2.0 ** np.arange(7)
_ON_THE_TIPS = 0.004
_LARGEST_CENTRING = 0.03
_SAME_VERTEX = 0.002
# A vertex that lies further from the cut through the tooth belongs to something else. Coarse facets allow more.
_FROM_THE_CUT = Limits(0.003, 0.08)
_FROM_A_HELICAL_CUT = Limits(0.02, 0.08)

_NARROWEST_FAN = 0.97  # The mean of the directions to some tips. If it is longer, they do not fix a centre.
_MOST_INFLECTIONS = 6
_LEAST_CORNER = 0.6  # Radians.
_SAME_LENGTH = 0.12
_POINTS_ON_CHORD = 11
_MOST_FITTED_POINTS = 400
_LARGEST_TURN_OF_FACET = 0.8  # Radians.


class Teeth(NamedTuple):
    """Equal teeth. A crest is a tooth, or a gap of a ring."""

    row: Row
    bands: list[Band]
    polygon: Array  # One pitch, from the lowest point of a gap. Its crest is at the place 0 of the track.
    numbers: Array  # For each crest that is there, the pitches from the place of the bands.

    def curves(self, is_faceted: bool = False) -> list[Curve]:
        """One pitch. No curve passes over the crest."""
        chords = np.diff(self.polygon)
        turns = np.angle(chords / np.append(chords[-1] / self.row.track.turn(self.row.pitch), chords[:-1]))
        if is_faceted:
            return [Curve(self.polygon[at : at + 2], np.full(2, chord / abs(chord))) for at, chord in enumerate(chords)]
        top = int(self.row.track.flat(self.polygon).imag.argmax())
        return curves_through(self.polygon, turns, _LEAST_CORNER, joints=(top,))

    def outline_at(self, z: float, numbers: Array, longest_step: float) -> list[Array]:
        """The smooth curves of these crests."""
        band = min(self.bands, key=lambda band: max(band.span.low - z, z - band.span.high))
        curves = [curve.filled(longest_step) for curve in self.curves()]
        places = band.place_at(z) + numbers * self.row.pitch
        return [self.row.track.moved(curve, place) for place in places for curve in curves]


def fitted_teeth(part: Upright, own: Sequence[Sighting], foreign: Sequence[Sighting]) -> Teeth | None:
    """`own` are the cuts through these teeth, and `foreign` those through the other teeth of the part."""
    # A chamfer lowers the tips, so the cut is one of the deeper ones.
    z, row = sorted(own, key=lambda sighting: sighting.row.heights.width)[2 * len(own) // 3]
    row = _centred(part, row, z) if row.teeth else row
    facets = ToothFacets(part, row)
    bands = bands_of(facets, own, foreign)
    if not bands:
        return None
    at_cut = min(bands, key=lambda band: max(band.span.low - z, z - band.span.high))
    waves = [row.track.flat(wave) - at_cut.place_at(z) for wave in row.waves]
    numbers = np.array([round((wave[0].real + row.pitch / 4.0) / row.pitch) for wave in waves])
    cut = _folded(waves[len(waves) // 2], row.pitch)

    widest = max(bands, key=lambda band: band.span.width)
    vertices, levers = _vertices_of_a_tooth(facets, widest, cut)
    if row.teeth and widest.lean and len(vertices):
        correction = _lean_correction(vertices, levers, row)
        vertices = vertices - correction * levers
        lean = abs(widest.lean + correction)
        bands = [
            band._replace(lean=math.copysign(lean, band.lean)) if abs(abs(band.lean) / lean - 1.0) < 0.2 else band
            for band in bands
        ]
    polygon = _polygon(cut[:-1], row)
    if len(vertices) > 3:
        exact = _polygon(_in_order(_folded(vertices, row.pitch)), row)
        if abs(distances_along(exact)[-1] / distances_along(polygon)[-1] - 1.0) < _SAME_LENGTH:
            polygon = exact
    return Teeth(row, bands, polygon, _with_last_crests(numbers, row))


def _with_last_crests(numbers: Array, row: Row) -> Array:
    """Each usual pitch ends on the flank of the next crest."""
    numbers = np.append(numbers, numbers + 1)
    return np.unique(numbers % row.teeth if row.teeth else numbers)


def _centred(part: Upright, row: Row, z: float) -> Row:
    """The vertices of the tips give the centre more exactly than the cut at this height."""
    points = part.points[np.unique(part.triangles_at(z))]
    sign, centre = -1.0 if row.is_inner else 1.0, row.track.centre
    tip = sign * (row.heights.low if row.is_inner else row.heights.high)
    points = points[np.abs(sign * np.abs(points - centre) - tip) < _LARGEST_CENTRING * row.pitch]
    if len(points) < len(row.waves):
        return row
    for tolerance in (4.0 * _ON_THE_TIPS, _ON_THE_TIPS, _ON_THE_TIPS / 4.0):
        heights = sign * np.abs(points - centre)
        tips = points[heights > np.percentile(heights, 90.0) - tolerance * row.pitch]
        if abs(np.exp(1j * np.angle(tips - centre)).mean()) < _NARROWEST_FAN:
            centre = circle_centre(tips)
    is_near = abs(centre - row.track.centre) < _LARGEST_CENTRING * row.pitch
    return row._replace(track=row.track._replace(centre=centre)) if is_near else row


def _folded(flat: Array, pitch: float) -> Array:
    return wrapped(flat.real, pitch) + 1j * flat.imag


def _progress(flat: Array) -> Array:
    """A number that grows from gap to gap. It does so also on an undercut flank, and on flat tips and roots."""
    below_crest = flat.imag.max() - flat.imag
    return flat.real + np.sign(flat.real) * below_crest


def _in_order(flat: Array) -> Array:
    return flat[np.argsort(_progress(flat))]


def _vertices_of_a_tooth(facets: ToothFacets, band: Band, cut: Array) -> tuple[Array, Array]:
    """The unrolled vertices of a usual tooth without its lean, and their distances from the middle of the band."""
    row = facets.row
    used = np.unique(facets.triangles[facets.follow(band)])
    used = used[np.abs(facets.part.z[used] - band.span.middle) < band.span.width / 2.0 + 1e-3 * row.pitch]
    z = facets.part.z[used]
    flat = facets.flat[used] - band.place_at(z)
    numbers = np.round(flat.real / row.pitch)
    present, counts = np.unique(numbers % row.teeth if row.teeth else numbers, return_counts=True)
    if not len(present):
        return flat, z
    # A tooth that is damaged, or that has a hole beside it, has an unusual number of vertices.
    usual = present[np.argsort(counts, kind="stable")[len(counts) // 2]]
    flat = row.track.nearest(flat.real - usual * row.pitch) + 1j * flat.imag
    is_own = np.abs(flat.real) < 0.55 * row.pitch
    flat, z = _folded(flat[is_own], row.pitch), z[is_own]
    outline = simplified(_in_order(cut), _TOLERANCES[3] * row.pitch)
    outline = np.r_[outline[-1] - row.pitch, outline, outline[0] + row.pitch]
    distances = np.full(len(flat), np.inf)
    for start, chord in zip(outline, np.diff(outline)):
        shares = np.clip(((flat - start) / chord).real, 0.0, 1.0)
        distances = np.fmin(distances, np.abs(flat - start - shares * chord))
    if not len(flat):
        return flat, z
    limits = np.array(_FROM_A_HELICAL_CUT if band.lean else _FROM_THE_CUT) * row.pitch
    is_near = distances < np.clip(3.0 * np.percentile(distances, 70.0), *limits)
    return flat[is_near], z[is_near] - band.span.middle


def _lean_correction(flat: Array, levers: Array, row: Row) -> float:
    """What must be added to the lean, so that the vertices of both flanks lie best on involutes."""
    radii = Limits(float(flat.imag.min()), float(flat.imag.max()))
    on_flanks = np.flatnonzero(np.abs(flat.imag - radii.middle) < 0.49 * radii.width)
    used = on_flanks[:: len(on_flanks) // _MOST_FITTED_POINTS + 1]
    angles = flat.real[used] / row.track.radius
    points = FlankPoints(flat.imag[used], angles, np.sign(angles), np.zeros(len(used)), levers[used])
    fit = fit_flanks(points, row.teeth, radii, plane_involute, row.is_inner, may_be_thin=True) if len(used) else None
    return fit.twist_correction * row.track.radius if fit else 0.0


def _polygon(flat: Array, row: Row) -> Array:
    """One pitch through these points. The tolerance grows until the noise of the mesh no longer bends it to and fro."""
    lowest = int(flat.imag.argmin())
    flat = np.roll(flat, -lowest)
    along = flat[0].real + np.append(0.0, np.cumsum(wrapped(np.diff(flat.real), row.pitch)))
    along -= row.pitch * (along[0] > 0.0)
    path = row.track.bent(np.append(along + 1j * flat.imag, along[0] + row.pitch + 1j * flat[0].imag))
    for tolerance in _TOLERANCES * row.pitch:
        polygon = _without_needless_vertices(simplified(path, tolerance), tolerance, _SAME_VERTEX * row.pitch)
        chords = np.diff(polygon)
        if np.count_nonzero(np.diff(np.angle(chords[1:] / chords[:-1]) > 0.0)) <= _MOST_INFLECTIONS:
            break
    return polygon


def _without_needless_vertices(path: Array, tolerance: float, shortest_chord: float) -> Array:
    kept = [path[0]]
    for point, following in zip(path[1:], path[2:]):
        chord = following - kept[-1]
        is_off_chord = abs(((point - kept[-1]) * chord.conjugate()).imag) > 0.5 * tolerance * abs(chord)
        is_apart = min(abs(point - kept[-1]), abs(point - path[-1])) > shortest_chord
        if is_apart and (is_off_chord or abs(following - point) <= shortest_chord):
            kept.append(point)
    return np.array([*kept, path[-1]])


def chords_at(teeth: Teeth, shares: Sequence[float]) -> list[int]:
    """The numbers of the chords that cross these shares of the depth."""
    heights = teeth.row.track.flat(teeth.polygon).imag
    is_above = heights > heights.min() + np.array(shares)[:, None] * np.ptp(heights)
    return np.flatnonzero(np.diff(is_above).any(axis=0)).tolist()


def with_involutes(teeth: Teeth, chords: Sequence[int]) -> Teeth | None:
    """Adds to each chord some points of the involute through its two ends. It is None if none fits a facet."""
    track = teeth.row.track
    flat = track.flat(teeth.polygon)
    for index in reversed(chords):
        start, end = flat[index : index + 2]
        radii = np.linspace(start.imag, end.imag, _POINTS_ON_CHORD)
        bases = np.linspace(0.7, 1.0, 3000) * radii.min()
        widths = track.radius * np.abs(plane_involute(radii[-1], bases) - plane_involute(radii[0], bases))
        base = np.interp((end - start).real, widths[::-1], bases[::-1])
        is_too_steep = (end - start).real < 0.9 * widths[-1]
        if is_too_steep or np.ptp(np.sqrt((radii / base) ** 2 - 1.0)) > _LARGEST_TURN_OF_FACET:
            return None
        angles = np.abs(plane_involute(radii, base) - plane_involute(radii[0], base))
        flat = np.insert(flat, index + 1, (start.real + track.radius * angles + 1j * radii)[1:-1])
    return teeth._replace(polygon=track.bent(flat))
