"""Reads the corners and edges of shapes, and caches them."""

from __future__ import annotations

import functools
from typing import Any, Iterator

import numpy as np
import Part

from ...core.measuring.solid_check import Face, Outline
from ..document.frames import corners_of, point_array
from .roles import link_property

_POINTS_ON_EDGE = 33


def shape_of(obj: Any) -> Any:
    """The object's shape. It includes the object's own placement, but not the placements of its containers."""
    return obj.Shape if "Shape" in obj.PropertiesList and not link_property(obj) else Part.getShape(obj)


def outline_of(obj: Any) -> Outline:
    shape = shape_of(obj)
    # Reading the edges is slow and seldom needed, so it waits until they are asked for.
    edges = functools.lru_cache(maxsize=None)(lambda: _edge_rows(shape))
    pieces = functools.lru_cache(maxsize=None)(lambda: _pieces(shape))
    return Outline(corners_of(shape), edges, lambda: _faces(shape), pieces)


def _pieces(shape: Any) -> list[np.ndarray]:
    if shape.isNull() or shape.countElement("Solid") < 2:
        return []
    return [corners for corners in map(corners_of, shape.Solids) if len(corners)]


def _faces(shape: Any) -> Iterator[Face]:
    for face in shape.Faces:
        yield Face(corners_of(face), functools.partial(_edge_points, face))


def _edge_points(face: Any) -> list[np.ndarray]:
    edges = []
    for edge in face.Edges:
        if not edge.Degenerated:
            parameters = np.linspace(edge.FirstParameter, edge.LastParameter, _POINTS_ON_EDGE).tolist()
            edges.append(point_array(map(edge.valueAt, parameters)))
    return edges


def _edge_rows(shape: Any) -> np.ndarray:
    """One row for each edge of each face: the number of the face, the start point and the end point."""
    rows = []
    for face_number, face in enumerate(shape.Faces):
        for edge in face.Edges:
            if not edge.Degenerated:
                rows.append((face_number, *edge.valueAt(edge.FirstParameter), *edge.valueAt(edge.LastParameter)))
    return np.array(rows).reshape(-1, 7)
