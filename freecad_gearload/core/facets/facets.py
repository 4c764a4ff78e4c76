"""A surface of triangles, as STL and 3MF files and FreeCAD's mesh objects hold it."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

# Three cell numbers of this many bits fit into one integer.
_CELL_BITS = 21
# Two close points may lie on both sides of a cell's wall. One of these four grids has no wall between them.
_GRID_SHIFTS = (0.0, 0.25, 0.5, 0.75)
_WIDEST_CRACK = 1e-4  # As a share of the whole size.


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
    """Points within a millionth of the whole size become one vertex, and narrow cracks are closed.

    Triangles that collapse by it are dropped.
    """
    if not len(triangles):
        return Facets(np.zeros((0, 3)), np.zeros((0, 3), dtype=np.int64))
    size = max(float(np.ptp(column)) for column in vertices.T) or 1.0
    facets = _renumbered(vertices, _stand_ins(vertices, size / 2 ** (_CELL_BITS - 1))[triangles])
    rims = _open_vertices(facets)
    if not len(rims):
        return facets
    numbers = np.arange(len(facets.vertices))
    numbers[rims] = rims[_stand_ins(facets.vertices[rims], size * _WIDEST_CRACK)]
    return _renumbered(facets.vertices, numbers[facets.triangles])


def _open_vertices(facets: Facets) -> np.ndarray:
    """The numbers of the vertices on the edges that have only one triangle."""
    starts, ends, count = facets.triangles, np.roll(facets.triangles, 1, axis=1), len(facets.vertices)
    edges, uses = np.unique(np.minimum(starts, ends) * count + np.maximum(starts, ends), return_counts=True)
    return np.unique(np.divmod(edges[uses == 1], count))


def _stand_ins(points: np.ndarray, cell: float) -> np.ndarray:
    """For each point, the number of the point that stands for all those in its cell."""
    columns = np.ascontiguousarray(points.T)
    low = columns.min(axis=1).astype(float)
    kept = numbers = np.arange(len(points))
    for shift in _GRID_SHIFTS:
        keys = np.zeros(len(kept), dtype=np.int64)
        for column, start in zip(columns, low):
            keys = (keys << _CELL_BITS) | ((column[kept].astype(float) - start) / cell + shift).astype(np.int64)
        _, first, cells = np.unique(keys, return_index=True, return_inverse=True)
        kept, numbers = kept[first], cells[numbers]
    return kept[numbers]


def _renumbered(vertices: np.ndarray, triangles: np.ndarray) -> Facets:
    has_three_corners = (triangles != np.roll(triangles, 1, axis=1)).all(axis=1)
    used = np.zeros(len(vertices), dtype=bool)
    used[triangles[has_three_corners]] = True
    return Facets(vertices[used].astype(float), (np.cumsum(used, dtype=np.int64) - 1)[triangles[has_three_corners]])


def from_corners(corners: np.ndarray) -> Facets:
    """From triangles that each bring their own three points."""
    points = corners.reshape(-1, 3)
    return welded(points, np.arange(len(points)).reshape(-1, 3))
