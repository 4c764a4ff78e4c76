"""A coloured copy of a part's surface. The user's own object keeps its colours."""

from __future__ import annotations

from typing import Any

import numpy as np
from pivy import coin

from ...core.basics.terms import MachinePart
from ...core.facets.facets import Facets
from ..toolkit.qt import QtGui

_CREASE_ANGLE = 0.6  # In radians. An edge with a sharper bend is drawn as a line, and is not shaded smoothly.
_MOST_TRIANGLES_WITH_EDGES = 200_000
_EMISSION = 0.45  # The colour can then be recognised on a shaded side too.
_REFLECTION = 0.62
_BRIGHTNESS_OF_EDGES = 0.5
_BRIGHTNESS_THROUGH_OTHERS = 0.7
_TRANSPARENCY_THROUGH_OTHERS = 0.25


class Skin:
    """`solid` is the part as it is usually seen. `through_others` shows it where other parts hide it."""

    def __init__(self, part: MachinePart, facets: Facets) -> None:
        self.part = part
        self.points = facets.vertices
        self.colour = ""
        self._face_paint, self._edge_paint, self._glass_paint = (coin.SoMaterial() for _ in range(3))
        self._glass_paint.transparency.setValue(_TRANSPARENCY_THROUGH_OTHERS)
        vertices = coin.SoCoordinate3()
        vertices.point.setValues(0, len(facets.vertices), facets.vertices.tolist())
        self.faces = _indexed(coin.SoIndexedFaceSet(), facets.triangles)
        edges = _indexed(coin.SoIndexedLineSet(), _sharp_edges(facets))
        self.solid = _separator(
            vertices,
            _shading(coin.SoShapeHints.UNKNOWN_SHAPE_TYPE),
            _separator(coin.SoPolygonOffset(), self._face_paint, self.faces),
            _separator(_unshaded(), self._edge_paint, edges),
        )
        self.through_others = _separator(
            vertices, *_over_what_is_drawn(), _shading(coin.SoShapeHints.SOLID), self._glass_paint, self.faces
        )

    def paint(self, colour: str) -> None:
        if colour == self.colour:
            return
        self.colour = colour
        rgb = np.array(QtGui.QColor(colour).getRgbF()[:3])
        for paint, brightness in ((self._face_paint, 1.0), (self._glass_paint, _BRIGHTNESS_THROUGH_OTHERS)):
            paint.diffuseColor.setValue(*(rgb * brightness * _REFLECTION).tolist())
            paint.emissiveColor.setValue(*(rgb * brightness * _EMISSION).tolist())
        self._edge_paint.diffuseColor.setValue(*(rgb * _BRIGHTNESS_OF_EDGES).tolist())


def _separator(*children: Any) -> Any:
    separator = coin.SoSeparator()
    for child in children:
        separator.addChild(child)
    return separator


def _indexed(shape: Any, rows: np.ndarray) -> Any:
    """Coin ends each triangle or line with the index -1."""
    indices = np.column_stack([rows, np.full(len(rows), -1)]).ravel().tolist()
    if indices:
        shape.coordIndex.setValues(0, len(indices), indices)
    return shape if indices else coin.SoGroup()


def _shading(shape_type: int) -> Any:
    """Coin lights both sides of an unknown shape, and draws only the front of a solid."""
    hints = coin.SoShapeHints()
    hints.vertexOrdering.setValue(coin.SoShapeHints.COUNTERCLOCKWISE)
    hints.shapeType.setValue(shape_type)
    hints.creaseAngle.setValue(_CREASE_ANGLE)
    return hints


def _unshaded() -> Any:
    light = coin.SoLightModel()
    light.model.setValue(coin.SoLightModel.BASE_COLOR)
    return light


def _over_what_is_drawn() -> tuple[Any, Any]:
    """The shape is blended at once, and not with the other transparent shapes, so that later shapes can cover it."""
    depth = coin.SoDepthBuffer()
    depth.function.setValue(coin.SoDepthBuffer.GREATER)
    depth.getField("write").set("FALSE")  # In pivy, a method hides this field.
    blending = coin.SoTransparencyType()
    blending.value.setValue(coin.SoTransparencyType.BLEND)
    return depth, blending


def _sharp_edges(facets: Facets) -> np.ndarray:
    """The two vertices of each edge at which the surface bends sharply."""
    if len(facets.triangles) > _MOST_TRIANGLES_WITH_EDGES:
        return np.empty((0, 2), dtype=int)
    corners = facets.corners
    normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    areas = np.linalg.norm(normals, axis=1)
    triangles, normals = facets.triangles[areas > 0.0], normals[areas > 0.0] / areas[areas > 0.0, np.newaxis]
    edges = np.sort(triangles[:, [0, 1, 1, 2, 2, 0]].reshape(-1, 2), axis=1)
    order = np.lexsort(edges.T)
    edges, normals = edges[order], normals[order // 3]
    is_shared = (edges[1:] == edges[:-1]).all(axis=1)
    is_sharp = (normals[1:] * normals[:-1]).sum(axis=1) < np.cos(_CREASE_ANGLE)
    return edges[1:][is_shared & is_sharp]
