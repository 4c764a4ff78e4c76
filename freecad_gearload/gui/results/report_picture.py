"""The picture of a report: the rated train with the forces on its weakest part, whatever the size of the window."""

from __future__ import annotations

import contextlib
import os
import tempfile
from typing import Any, Iterator

import numpy as np

from ...cad.objects.analysis import verdict_outcome_of
from ...report.forms.page import PICTURE_PIXEL_RATIO, PICTURE_SIZE
from ..scene import label_images
from ..scene.camera import Camera, camera_of, view_of
from ..scene.framing import frame
from ..scene.label_layout import Box
from ..toolkit.qt import QtCore, QtGui
from .display import Display
from .staging import staging

_MARGIN = 12  # In pixels.
_PALEST_INK = 250  # A pixel that is lighter in all three colours is blank paper.
_LEAST_ASPECT = 1.0  # The width over the height. A narrower train would have no room for the labels.
_DEPTH_RANGE = 20.0  # The camera sees this many times as far as the train is away.


def picture_of(analysis: Any, units: str) -> bytes:
    """A PNG image, seen from the direction of the 3D view. It is empty if there is no 3D view."""
    view = view_of(analysis.Document)
    if not view:
        return b""
    with _drawing_of(analysis, view) as display, staging().coloured(display) as stage, _camera_kept(view):
        size = PICTURE_PIXEL_RATIO * PICTURE_SIZE[0], PICTURE_PIXEL_RATIO * PICTURE_SIZE[1]
        with label_images.magnified(PICTURE_PIXEL_RATIO):
            display.redraw(units)
            display.overlay.arrange_labels(_paper_camera(view, size))
            if len(stage.points):
                size = _frame_beside(display.overlay.legend_box, stage.points, view, size)
                display.overlay.arrange_labels(_paper_camera(view, size))
        image = _rendered(view, size)
    return _as_png(_cropped(image))


@contextlib.contextmanager
def _drawing_of(analysis: Any, view: Any) -> Iterator[Display]:
    """A drawing of its own does not depend on the part, the case and the switches that the user has chosen."""
    display = Display(analysis.Document)
    display.show(verdict_outcome_of(analysis).analysis)
    view.getSceneGraph().addChild(display.overlay.root)
    try:
        yield display
    finally:
        view.getSceneGraph().removeChild(display.overlay.root)
        display.close()


@contextlib.contextmanager
def _camera_kept(view: Any) -> Iterator[None]:
    """`getCamera` would round the numbers, and the camera would then seem to have been moved by the user."""
    node = view.getCameraNode()
    names = ("position", "focalDistance", "nearDistance", "farDistance", "height")
    fields = [getattr(node, name) for name in names if hasattr(node, name)]
    values = [field.getValue() for field in fields]
    values[0] = values[0].getValue()  # The vector itself is part of the field, and changes with it.
    try:
        yield
    finally:
        for field, value in zip(fields, values):
            field.setValue(value)


def _frame_beside(legend: Box | None, points: np.ndarray, view: Any, size: tuple[int, int]) -> tuple[int, int]:
    """Frames the train, and returns the size of the picture. That of a tall train is narrower."""
    width, height = size
    camera = camera_of(view)
    left = round(legend.x + legend.width) if legend else 0
    across, upward = np.ptp(points @ np.array([camera.right, camera.up]).T, axis=0)
    if across * height < upward * (width - left):
        width = min(width, left + round(height * max(across / upward, _LEAST_ASPECT)))
    frame(view, points, camera._replace(screen_size=(width, height), covered=(Box(0, 0, left, height),)))
    _widen_depth_range(view)
    return width, height


def _paper_camera(view: Any, size: tuple[int, int]) -> Camera:
    return camera_of(view)._replace(screen_size=size, covered=())


def _widen_depth_range(view: Any) -> None:
    """FreeCAD fits this range only when it draws on the screen."""
    node = view.getCameraNode()
    distance = node.focalDistance.getValue()
    node.nearDistance.setValue(distance / _DEPTH_RANGE)
    node.farDistance.setValue(distance * _DEPTH_RANGE)


def _rendered(view: Any, size: tuple[int, int]) -> Any:
    with tempfile.TemporaryDirectory() as folder:
        path = os.path.join(folder, "view.png")
        view.saveImage(path, *size, "White")
        return QtGui.QImage(path).convertToFormat(QtGui.QImage.Format_RGBX8888)


def _cropped(image: Any) -> Any:
    if image.isNull():
        return image
    pixels = np.frombuffer(bytes(image.constBits()), np.uint8).reshape(image.height(), image.width(), 4)
    is_inked = pixels[:, :, :3].min(axis=2) < _PALEST_INK
    if not is_inked.any():
        return image
    columns, rows = (np.flatnonzero(is_inked.any(axis=axis)).tolist() for axis in (0, 1))
    inked = QtCore.QRect(QtCore.QPoint(columns[0], rows[0]), QtCore.QPoint(columns[-1], rows[-1]))
    return image.copy(inked.adjusted(-_MARGIN, -_MARGIN, _MARGIN, _MARGIN).intersected(image.rect()))


def _as_png(image: Any) -> bytes:
    buffer = QtCore.QBuffer()
    buffer.open(QtCore.QIODevice.WriteOnly)
    image.save(buffer, "PNG")
    return bytes(buffer.data().data())
