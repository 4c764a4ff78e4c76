"""The camera of the 3D view, and the projection of a point of the model onto the screen."""

from __future__ import annotations

import math
from typing import Any, NamedTuple

import FreeCAD
import FreeCADGui

from ...cad.document.frames import vec
from ...core.basics.vectors import Vec
from .covered_areas import covered_areas
from .label_layout import Box

# These lower limits, in mm, prevent a division by zero.
_MIN_DEPTH = 1e-6
_MIN_VIEW_HEIGHT = 1e-9


class Camera(NamedTuple):
    position: Vec
    right: Vec
    up: Vec
    height: float  # The height of the view in mm. For a perspective camera, it is the height at a depth of 1 mm.
    is_perspective: bool
    screen_size: tuple[int, int]  # The width and the height, in pixels.
    covered: tuple[Box, ...] = ()  # The parts of the screen that panels hide.

    def project(self, point: Vec) -> tuple[float, float]:
        """The position of the point on the screen, in pixels from the bottom left corner."""
        offset = point - self.position
        forward = self.up.cross(self.right)
        depth = max(offset.dot(forward), _MIN_DEPTH) if self.is_perspective else 1.0
        pixels_per_mm = min(self.screen_size) / (self.height * depth)
        screen_width, screen_height = self.screen_size
        x = screen_width / 2.0 + offset.dot(self.right) * pixels_per_mm
        y = screen_height / 2.0 + offset.dot(self.up) * pixels_per_mm
        return x, y

    def shows(self, point: Vec) -> bool:
        """Whether the point is on the screen, and not behind a panel."""
        spot = Box(*self.project(point), 0.0, 0.0)
        return spot.is_on_screen(self.screen_size) and not any(spot.overlaps(box) for box in self.covered)


def views_of(document: Any) -> list[Any]:
    """The 3D views of the document. The active one comes first, and may come again."""
    try:
        gui_document = FreeCADGui.getDocument(document.Name)
    except NameError:  # While a document is closed, its window goes first.
        return []
    views = [gui_document.ActiveView, *gui_document.mdiViewsOfType("Gui::View3DInventor")]
    return [view for view in views if hasattr(view, "getCameraNode")]


def view_of(document: Any) -> Any:
    """The active 3D view of the document, or else its first 3D view. It is None if there is no 3D view."""
    return next(iter(views_of(document)), None)


def camera_of(view: Any) -> Camera:
    node = view.getCameraNode()
    rotation = FreeCAD.Rotation(*node.orientation.getValue().getValue())
    is_perspective = view.getCameraType() == "Perspective"
    height = 2.0 * math.tan(node.heightAngle.getValue() / 2.0) if is_perspective else node.height.getValue()
    screen_size = tuple(view.getSize())
    return Camera(
        position=Vec(*node.position.getValue().getValue()),
        right=vec(rotation.multVec(FreeCAD.Vector(1, 0, 0))),
        up=vec(rotation.multVec(FreeCAD.Vector(0, 1, 0))),
        height=max(height, _MIN_VIEW_HEIGHT),
        is_perspective=is_perspective,
        screen_size=screen_size,
        covered=covered_areas(screen_size),
    )
