"""Stands a part of facets on a possible axis, and cuts it square to that axis. Points in a cut are complex numbers."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ...basics.vectors import Vec
from ...facets.facets import Facets
from ..numerics import Array
from ..samples import Axis

_MOST_FLATS = 4
_NORMAL_CELLS = 50  # For each unit of a component.
_COS_SAME_DIRECTION = 0.9999
_COS_NEAR_DIRECTION = 0.985
_SAME_SPREAD = 0.01  # Principal directions mean nothing if the part spreads so equally along them.
_MOST_SHOULDERS = 8
_SAME_HEIGHT = 1e-4  # Of the size of the part.


class Upright:
    """The facets in a frame whose rows are its x, y and z axes."""

    def __init__(self, facets: Facets, frame: Array) -> None:
        self.frame = frame
        self.triangles = facets.triangles
        x, y, self.z = frame @ facets.vertices.T
        self.points = x + 1j * y
        self.size = float(max(np.ptp(x), np.ptp(y), np.ptp(self.z)))
        self.lowest, self.highest = self.ranges(self.z)

    @classmethod
    def along(cls, facets: Facets, direction: Array) -> Upright:
        x_axis = np.array(Vec(*direction.tolist()).any_normal())
        return cls(facets, np.array([x_axis, np.cross(direction, x_axis), direction]))

    def ranges(self, values: Array) -> tuple[Array, Array]:
        """The minimum and the maximum over each triangle, of values that are given at the vertices."""
        first, second, third = values[self.triangles.T]
        return np.minimum(np.minimum(first, second), third), np.maximum(np.maximum(first, second), third)

    def local(self, vertices: Array) -> Array:
        return np.stack([self.points[vertices].real, self.points[vertices].imag, self.z[vertices]], axis=-1)

    def in_space(self, points: Array, z: Array | float) -> Array:
        """Rows of x, y and z in the frame of the facets."""
        return np.stack(np.broadcast_arrays(points.real, points.imag, z), axis=-1) @ self.frame

    def triangles_at(self, z: float) -> Array:
        return self.triangles[(self.lowest <= z) & (self.highest > z)]

    def steps_at(self, z: float) -> tuple[Array, Array]:
        """The starts and ends of the straight steps of a cut. The triangles say that the material is on their left."""
        above, below = crossing_edges(self.triangles_at(z), self.z > z)
        shares = (z - self.z[below]) / (self.z[above] - self.z[below])
        starts, ends = self.points[below] + shares * (self.points[above] - self.points[below])
        return starts, ends

    @cached_property
    def shoulders(self) -> list[float]:
        """The heights of the largest faces that lie square to the axis. The largest comes first."""
        tolerance = _SAME_HEIGHT * self.size
        flat = np.flatnonzero(self.highest - self.lowest < tolerance)
        if not len(flat):
            return []
        flat = flat[np.argsort(self.lowest[flat])]
        heights = self.lowest[flat]
        starts = np.flatnonzero(np.diff(heights, prepend=-np.inf) > tolerance)
        areas = np.add.reduceat(np.abs(area_vectors(self.local(self.triangles[flat]))[:, 2]), starts)
        return heights[starts[np.argsort(-areas)[:_MOST_SHOULDERS]]].tolist()


def crossing_edges(triangles: Array, is_above: Array) -> tuple[Array, Array]:
    """The upper and the lower vertices of the edges that cross a level. Row 0 leads down, and row 1 leads up."""
    rows = np.arange(len(triangles))
    here = is_above[triangles]
    following = np.roll(here, -1, axis=1)
    down, up = (here & ~following).argmax(axis=1), (~here & following).argmax(axis=1)
    above = np.array([triangles[rows, down], triangles[rows, (up + 1) % 3]])
    below = np.array([triangles[rows, (down + 1) % 3], triangles[rows, up]])
    return above, below


def area_vectors(corners: Array) -> Array:
    """The normal of each triangle, as long as its area."""
    return np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0]) / 2.0


def possible_axes(facets: Facets) -> list[Axis]:
    """Lines through the middle of the part: its principal directions, and then the normals of its large flat faces."""
    corners = facets.corners
    vectors = area_vectors(corners)
    areas = np.linalg.norm(vectors, axis=1)
    has_area = areas > 0.0
    if not has_area.any():
        return []
    corners, areas = corners[has_area], areas[has_area]
    flats = _flat_directions(vectors[has_area] / areas[:, None], areas)
    middle = np.average(corners.mean(axis=1), axis=0, weights=areas)
    # A flat face gives the direction more exactly, because a keyway or a hole does not tilt it.
    principal = [
        next((flat for flat in flats if abs(flat @ direction) > _COS_NEAR_DIRECTION), direction)
        for direction in _principal_directions(corners - middle, areas)
    ]
    axes: list[Axis] = []
    for direction in (*principal, *flats):
        if all(abs(direction @ axis.direction) < _COS_SAME_DIRECTION for axis in axes):
            axes.append(Axis.through(middle, direction))
    return axes


def _principal_directions(corners: Array, areas: Array) -> list[Array]:
    """The direction that differs most from the two others comes first."""
    # The middles of the edges give the second moments of a triangle exactly.
    middles = [(corners[:, index] + corners[:, index - 1]) / 2.0 for index in range(3)]
    spreads, directions = np.linalg.eigh(np.sum([(points.T * areas) @ points for points in middles], axis=0))
    lower, upper = np.diff(spreads) / spreads[1:]
    gaps = np.array([lower, min(lower, upper), upper])
    return [directions[:, index] for index in np.argsort(-gaps) if gaps[index] > _SAME_SPREAD]


def _flat_directions(normals: Array, areas: Array) -> list[Array]:
    normals = normals * np.where(normals @ (0.81, 0.47, 0.35) < 0.0, -1.0, 1.0)[:, None]  # Opposite faces count as one.
    cells = (np.round(normals * _NORMAL_CELLS).astype(np.int64) + _NORMAL_CELLS) @ (1, 128, 128**2)
    cells = np.unique(cells, return_inverse=True)[1]
    directions = []
    for cell in np.argsort(-np.bincount(cells, areas))[:_MOST_FLATS]:
        largest = normals[np.where(cells == cell, areas, 0.0).argmax()]
        is_parallel = normals @ largest > 1.0 - 1e-5
        direction = areas[is_parallel] @ normals[is_parallel]
        directions.append(direction / np.linalg.norm(direction))
    return directions
