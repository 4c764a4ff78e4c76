"""Builds solid arrows, and the other parts of the drawing, from nodes of the Coin scene graph."""

from __future__ import annotations

from typing import Any, Sequence

from pivy import coin

from ...core.basics.vectors import Vec
from ..toolkit.qt import QtGui

# The sizes of the arrowheads, as multiples of the radius of the arrow's shaft.
_STRAIGHT_HEAD_LENGTH = 7.0
_STRAIGHT_HEAD_RADIUS = 2.8
_CURVED_HEAD_LENGTH = 8.0
_CURVED_HEAD_RADIUS = 3.4
# A rim of even width around a head lengthens its tip and widens its base by these multiples of the rim.
_RIMS_AT_TIP = 2.7
_RIMS_AT_BASE = 1.5

_MAX_HEAD_FRACTION = 0.6  # The head takes at most this part of a short straight arrow.
_TOTAL_BRIGHTNESS = 1.05  # The emitted light plus the reflected light.


def material(colour: str, transparency: float = 0.0, emission: float = 0.5) -> Any:
    """A material that emits a part of its colour, so that the colour can be recognised on a shaded side too."""
    rgb = QtGui.QColor(colour).getRgbF()[:3]
    reflection = min(_TOTAL_BRIGHTNESS - emission, 1.0)
    node = coin.SoMaterial()
    node.diffuseColor.setValue(*(reflection * channel for channel in rgb))
    node.emissiveColor.setValue(*(emission * channel for channel in rgb))
    node.transparency.setValue(transparency)
    return node


def group(*children: Any) -> Any:
    separator = coin.SoSeparator()
    for child in children:
        separator.addChild(child)
    return separator


def in_plain_colour(colour: str, shape: Any) -> Any:
    """FreeCAD shows a selection by the light that a shape emits. A shape without shading keeps its colour."""
    no_shading = coin.SoLightModel()
    no_shading.model.setValue(coin.SoLightModel.BASE_COLOR)
    paint = material(colour)
    paint.diffuseColor.setValue(*QtGui.QColor(colour).getRgbF()[:3])
    return group(paint, no_shading, shape)


def outside_the_model(*children: Any) -> Any:
    """A group that the user cannot select, and that Fit All ignores."""
    unpickable = coin.SoPickStyle()
    unpickable.style.setValue(coin.SoPickStyle.UNPICKABLE)
    root = coin.SoType.fromName("SoSkipBoundingGroup").createInstance()
    root.addChild(group(unpickable, *children))
    return root


def on_top(*children: Any) -> Any:
    """A group that is drawn last and without a depth test, so that no gear hides it."""
    front_faces_only = coin.SoShapeHints()
    front_faces_only.vertexOrdering.setValue(coin.SoShapeHints.COUNTERCLOCKWISE)
    front_faces_only.shapeType.setValue(coin.SoShapeHints.SOLID)
    annotation = coin.SoAnnotation()
    for child in (front_faces_only, *children):
        annotation.addChild(child)
    return annotation


def placed_at(point: Vec, node: Any) -> Any:
    translation = coin.SoTranslation()
    translation.translation.setValue(*point)
    return group(translation, node)


def _placed_between(shape: Any, start: Vec, end: Vec) -> Any:
    """Stretches and turns a cone or a cylinder, so that its axis runs from `start` to `end`."""
    axis = end - start
    shape.height.setValue(axis.length)
    transform = coin.SoTransform()
    transform.translation.setValue(*((start + end) * 0.5))
    # Coin creates these shapes along the Y axis.
    transform.rotation.setValue(coin.SbRotation(coin.SbVec3f(0, 1, 0), coin.SbVec3f(*axis.unit())))
    return group(transform, shape)


def _cylinder(start: Vec, end: Vec, radius: float) -> Any:
    cylinder = coin.SoCylinder()
    cylinder.radius.setValue(radius)
    return _placed_between(cylinder, start, end)


def _cone(base: Vec, tip: Vec, radius: float) -> Any:
    cone = coin.SoCone()
    cone.bottomRadius.setValue(radius)
    return _placed_between(cone, base, tip)


def tube(points: Sequence[Vec], radius: float) -> Any:
    return group(*(_cylinder(start, end, radius) for start, end in zip(points, points[1:])))


def arrow(path: Sequence[Vec], radius: float, rim: float = 0.0) -> Any:
    """An arrow along the path. `radius` is the radius of its shaft. With a `rim`, it is that much thicker all round."""
    if len(path) == 2:
        return _straight_arrow(path[0], path[1], radius, rim)
    return _curved_arrow(path, radius, rim)


def _straight_arrow(tail: Vec, tip: Vec, radius: float, rim: float) -> Any:
    """The arrow ends exactly at `tip`, so that the user can compare the lengths of arrows."""
    vector = tip - tail
    head_length = min(_STRAIGHT_HEAD_LENGTH * radius, _MAX_HEAD_FRACTION * vector.length)
    head_base = tip - vector.unit() * head_length
    return group(tube([tail, head_base], radius + rim), _head(head_base, tip, _STRAIGHT_HEAD_RADIUS * radius, rim))


def _curved_arrow(path: Sequence[Vec], radius: float, rim: float) -> Any:
    """The last segment of the path gives only the direction of the head, which has a fixed length."""
    head_base = path[-2]
    tip = head_base + (path[-1] - head_base).unit() * (_CURVED_HEAD_LENGTH * radius)
    return group(tube(path[:-1], radius + rim), _head(head_base, tip, _CURVED_HEAD_RADIUS * radius, rim))


def _head(base: Vec, tip: Vec, radius: float, rim: float) -> Any:
    step = (tip - base).unit() * rim
    return _cone(base - step, tip + step * _RIMS_AT_TIP, radius + _RIMS_AT_BASE * rim)
