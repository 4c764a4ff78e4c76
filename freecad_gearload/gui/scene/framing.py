"""Moves the camera so that it frames some points, and moves it back."""

from __future__ import annotations

import math
from typing import Any, Sequence

import FreeCAD
import numpy as np

from ...core.basics.vectors import Vec
from .camera import Camera, camera_of, view_of

_FILLED_SHARE = 0.74  # The rest of the view is left for the arrows and their labels.
_LEAST_FREE_SHARE = 0.3
_LEAST_SIZE = 1e-3  # In mm.
_LEAST_CHANGE = 0.1  # The camera follows a train that has grown or moved by this share of its size.
_END_ON_DEGREES = 15.0  # Seen within this angle of its axis, a gear or a shaft is only a disc.
_SIDEWAYS_DEGREES = 20.0
_DOWNWARD_DEGREES = 35.0


class Framing:
    """The camera follows the train and the size of the window until the user moves it."""

    def __init__(self, document_name: str) -> None:
        self._users_camera = ""
        self._framed: Camera | None = None
        self._box = np.zeros((2, 3))
        self._part_ids: set[str] = set()
        self._document_name = document_name

    def follow(self, points: np.ndarray, part_ids: set[str], axes: Sequence[Vec]) -> None:
        """Another train is always framed, even if the user has moved the camera. `axes` are those of its parts."""
        view = self._view()
        if not view or not len(points):
            return
        camera = camera_of(view)
        box = np.array([points.min(axis=0), points.max(axis=0)])
        is_new_train = not part_ids & self._part_ids
        if self._framed is None:
            self._users_camera = view.getCamera()
        elif not is_new_train:
            is_moved_by_user = _pose(camera) != _pose(self._framed)
            if is_moved_by_user or (camera == self._framed and _are_alike(box, self._box)):
                return
        if is_new_train and _is_end_on(camera, axes):
            _turn_aside(view)
        frame(view, points, camera_of(view))
        self._framed, self._box, self._part_ids = camera_of(view), box, part_ids

    def restore(self) -> None:
        view = self._view()
        if view and self._users_camera:
            view.setCamera(self._users_camera)

    def _view(self) -> Any:
        document = FreeCAD.listDocuments().get(self._document_name)
        return view_of(document) if document else None


def _pose(camera: Camera) -> tuple[Any, ...]:
    return camera.position, camera.right, camera.up, camera.height


def _is_end_on(camera: Camera, axes: Sequence[Vec]) -> bool:
    to_viewer = camera.right.cross(camera.up)
    return any(abs(axis.dot(to_viewer)) > math.cos(math.radians(_END_ON_DEGREES)) for axis in axes)


def _turn_aside(view: Any) -> None:
    """From here the parts show their depth, and the forces in the plane of a gear can still be read."""
    orientation = view.getCameraNode().orientation
    sideways = FreeCAD.Rotation(FreeCAD.Vector(0, 1, 0), _SIDEWAYS_DEGREES)
    downward = FreeCAD.Rotation(FreeCAD.Vector(1, 0, 0), _DOWNWARD_DEGREES)
    rotation = FreeCAD.Rotation(*orientation.getValue().getValue())
    is_from_above = rotation.multVec(FreeCAD.Vector(0, 0, 1)).z > math.cos(math.radians(_END_ON_DEGREES))
    if is_from_above:  # The camera comes down towards the front, so that the model's z axis points up.
        rotation = FreeCAD.Rotation(FreeCAD.Vector(0, 0, 1), _SIDEWAYS_DEGREES) * rotation * downward
    else:
        rotation = rotation * sideways * downward.inverted()
    orientation.setValue(*rotation.Q)


def _are_alike(box: np.ndarray, earlier: np.ndarray) -> bool:
    return bool(np.abs(box - earlier).max() <= _LEAST_CHANGE * np.linalg.norm(earlier[1] - earlier[0]))


def frame(view: Any, points: np.ndarray, camera: Camera) -> None:
    """Fits the points into the part of the view that no panel covers. `camera` gives its size."""
    axes = np.array([camera.right, camera.up, camera.right.cross(camera.up)])  # The third points at the user.
    seen = points @ axes.T
    middle = (seen.min(axis=0) + seen.max(axis=0)) / 2.0
    seen = seen - middle
    screen = np.maximum(camera.screen_size, 1)
    left, right = _free_columns(camera)
    half_room = _FILLED_SHARE * np.array([right - left, screen[1]]) / 2.0
    needed_mm_per_pixel = np.maximum((np.abs(seen[:, :2]) / half_room).max(axis=1), _LEAST_SIZE / screen.min())
    node = view.getCameraNode()
    if camera.is_perspective:
        mm_per_pixel_and_depth = camera.height / screen.min()
        distance = (needed_mm_per_pixel / mm_per_pixel_and_depth + seen[:, 2]).max()
        mm_per_pixel = distance * mm_per_pixel_and_depth
    else:
        distance = max(node.focalDistance.getValue(), 2.0 * np.linalg.norm(seen, axis=1).max())
        mm_per_pixel = needed_mm_per_pixel.max()
        node.height.setValue(float(mm_per_pixel * screen.min()))
    sideways = (screen[0] - left - right) / 2.0 * mm_per_pixel
    node.position.setValue(*((middle + [sideways, 0.0, distance]) @ axes).tolist())
    node.focalDistance.setValue(float(distance))


def _free_columns(camera: Camera) -> tuple[float, float]:
    """The left and right ends of the free part of the view, in pixels."""
    width, height = camera.screen_size
    left, right = 0.0, float(max(width, 1))
    for box in camera.covered:
        if box.height > height / 2.0 and box.x + box.width / 2.0 < width / 2.0:
            left = max(left, box.x + box.width)
        elif box.height > height / 2.0:
            right = min(right, box.x)
    return (left, right) if right - left > _LEAST_FREE_SHARE * width else (0.0, float(max(width, 1)))
