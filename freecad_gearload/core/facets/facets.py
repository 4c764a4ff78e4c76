"""A surface of triangles, as STL and 3MF files and FreeCAD's mesh objects hold it."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

# Three cell numbers of this many bits fit into one integer.
_CELL_BITS = 21
# Two close points may lie on both sides of a cell's wall. One of these four grids has no wall between them.
_GRID_SHIFTS = (0.0, 0.25, 0.5, 0.75)


class Facets(NamedTuple):
    vertices: np.ndarray  # Of shape (n, 3), in mm.
    triangles: np.ndarray  # Of shape (m, 3): the rows of `vertices`, anticlockwise as seen from outside.

    @property
    def corners(self) -> np.ndarray:
        """The three points of each triangle, of shape (m, 3, 3)."""
        return self.vertices[self.triangles]

    def moved(self, matrix: np.ndarray) -> Facets:
        """After a 4 × 4 matrix, which may also scale or mirror."""
        turn, shift = matrix[:3, :3], matrix[:3, 3]
        is_mirrored = np.linalg.det(turn) < 0
        return Facets(self.vertices @ turn.T + shift, self.triangles[:, ::-1] if is_mirrored else self.triangles)

    def only(self, rows: np.ndarray) -> Facets:
        """These triangles, with only the vertices that they use."""
        used, numbers = np.unique(self.triangles[rows], return_inverse=True)
        return Facets(self.vertices[used], numbers.reshape(-1, 3))


def welded(vertices: np.ndarray, triangles: np.ndarray) -> Facets:
    """Points within a millionth of the whole size become one vertex. Triangles that collapse by it are dropped."""
    if not len(triangles):
        return Facets(np.zeros((0, 3)), np.zeros((0, 3), dtype=np.int64))
    low = vertices.min(axis=0).astype(float)
    cell = float((vertices.max(axis=0) - low).max()) / 2 ** (_CELL_BITS - 1) or 1.0
    for shift in _GRID_SHIFTS:
        keys = np.zeros(len(vertices), dtype=np.int64)
        for column, start in zip(vertices.T, low):
            keys = (keys << _CELL_BITS) | ((column.astype(float) - start) / cell + shift).astype(np.int64)
        _, first, numbers = np.unique(keys, return_index=True, return_inverse=True)
        vertices, triangles = vertices[first], numbers[triangles]
    has_three_corners = (triangles != np.roll(triangles, 1, axis=1)).all(axis=1)
    return Facets(vertices.astype(float), triangles).only(has_three_corners)


def from_corners(corners: np.ndarray) -> Facets:
    """From triangles that each bring their own three points."""
    points = corners.reshape(-1, 3)
    return welded(points, np.arange(len(points)).reshape(-1, 3))
