"""Presents fitted teeth as the faces of a solid, so that they are measured exactly as a solid is."""

from __future__ import annotations

from typing import Sequence

import numpy as np

from ..numerics import Array
from ..samples import Axis, SampledSolid
from .bands import Band
from .curves import Curve
from .teeth import Teeth
from .upright import Upright

_POINTS_ALONG_TEETH = 9
_TEETH_IN_CUT = 7
_RIM_OF_RING = 1.5  # Of the radius of its roots. The rim only shows on which side the material is.


def as_solid(part: Upright, teeth: Teeth) -> SampledSolid:
    """Each curve of each tooth is one face in each band. A rack keeps its facets, because its flanks are flat."""
    row = teeth.row
    curves = teeth.curves(is_faceted=not row.teeth)
    in_place = [
        band._replace(place=band.place + number * row.pitch) for band in teeth.bands for number in teeth.numbers
    ]
    ends = np.array([curve.points[[0, -1]] for curve in curves]).reshape(-1, 2, 1)
    corners = [
        part.in_space(row.track.moved(ends, band.place_at(np.array(band.span))), np.array(band.span)).reshape(-1, 3)
        for band in in_place
    ]
    face_count = len(in_place) * len(curves)
    if row.is_inner:
        rim = row.track.centre + _RIM_OF_RING * row.heights.high * 1j ** np.arange(4)
        corners.append(part.in_space(rim, teeth.bands[0].span.low))

    def border(face: int) -> list[Array]:
        band, curve = divmod(face, len(curves))
        return _edges(part, teeth, in_place[band], curves[curve]) if face < face_count else []

    def cut(faces: Sequence[int], plane: Axis, step: float) -> list[Array]:
        z = float(plane.point @ part.frame[2])
        numbers = teeth.numbers[0] + np.arange(min(row.teeth or _TEETH_IN_CUT, _TEETH_IN_CUT))
        return [part.in_space(curve, z) for curve in teeth.outline_at(z, numbers, step)]

    points = np.concatenate(corners)
    return SampledSolid(points, np.arange(0, len(points), 4), border, free_form=lambda faces: (), cut=cut)


def _edges(part: Upright, teeth: Teeth, band: Band, curve: Curve) -> list[Array]:
    track = teeth.row.track
    outwards = curve.tangents * (1j if teeth.row.is_inner else -1j)

    def edge(indices: Array, z: Array) -> Array:
        places = band.place_at(z)
        points, normals = track.moved(curve.points[indices], places), outwards[indices] * track.turn(places)
        n_z = -band.lean * (np.conj(normals) * track.velocity(points)).real
        return np.hstack([part.in_space(points, z), part.in_space(normals, n_z) / np.hypot(1.0, n_z)[:, None]])

    count = len(curve.points)
    across = [edge(np.arange(count), np.full(count, z)) for z in band.span]
    heights = np.linspace(band.span.low, band.span.high, _POINTS_ALONG_TEETH)
    return [*across, *(edge(np.full(len(heights), index), heights) for index in (0, -1))]
