"""Moves the camera so that it frames some points, and moves it back."""

from __future__ import annotations

from typing import Any

import FreeCAD
import numpy as np

from .camera import Camera, camera_of, view_of

_FILLED_SHARE = 0.74  # The rest of the view is left for the arrows and their labels.
_LEAST_FREE_SHARE = 0.3
_LEAST_SIZE = 1e-3  # In mm.
_LEAST_CHANGE = 0.1  # The camera follows a train that has grown or moved by this share of its size.


class Framing:
    """The camera keeps its direction. It follows the train and the size of the window until the user moves it."""

    def __init__(self, document_name: str) -> None:
        self._users_camera = ""
        self._framed: Camera | None = None
        self._box = np.zeros((2, 3))
        self._gear_ids: set[str] = set()
        self._document_name = document_name

    def follow(self, points: np.ndarray, gear_ids: set[str]) -> None:
        """Another train is always framed, even if the user has moved the camera."""
        view = self._view()
        if not view or not len(points):
            return
        camera = camera_of(view)
        box = np.array([points.min(axis=0), points.max(axis=0)])
        if self._framed is None:
            self._users_camera = view.getCamera()
        elif gear_ids & self._gear_ids:
            is_moved_by_user = _pose(camera) != _pose(self._framed)
            if is_moved_by_user or (camera == self._framed and _are_alike(box, self._box)):
                return
        frame(view, points, camera)
        self._framed, self._box, self._gear_ids = camera_of(view), box, gear_ids

    def restore(self) -> None:
        view = self._view()
        if view and self._users_camera:
            view.setCamera(self._users_camera)

    def _view(self) -> Any:
        document = FreeCAD.listDocuments().get(self._document_name)
        return view_of(document) if document else None


def _pose(camera: Camera) -> tuple[Any, ...]:
    return camera.position, camera.right, camera.up, camera.height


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
