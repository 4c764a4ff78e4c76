"""The arrows, the labels and the legend in the 3D view. They are drawn over the model, and are not part of it."""

from __future__ import annotations

import math
from typing import Any, NamedTuple, Sequence

from pivy import coin

from ...core.basics.vectors import Vec
from . import arrow_nodes, label_images
from .annotations import Annotations
from .arrows import Arrow
from .camera import Camera
from .free_body import REACTION, ROTATION, TORQUE
from .label_images import LegendRow
from .label_layout import Box, Label, box_around, place_labels, place_legend, top_right_corner

_LENGTH_PER_VIEW = 0.28  # The arrow of the largest force, relative to the shorter side of the view.
_RADIUS_PER_VIEW = 0.0068  # The radius of its shaft.
_THICKNESS_BY_KIND = {REACTION: 0.5, TORQUE: 0.6, ROTATION: 0.4}  # Relative to the arrow of a load.
_RIM_COLOUR = "#202020"  # A dark rim sets a pale arrow off against a light background.
_RIM_THICKNESS = 0.3
_SMALL_PART_PER_VIEW = 0.4
_LEAST_SETTING = 0.1
_NAVIGATION_CUBE_PIXELS = 140
_CALLOUT_DISTANCE_PIXELS = 50  # The label of a part keeps this far from it, and leaves the part in sight.


class _Pointer(NamedTuple):
    """A label, and the path that ends at the point which it belongs to."""

    text: str
    colour: str
    path: Sequence[Vec]
    is_callout: bool

    def on_screen(self, camera: Camera) -> Label:
        size = label_images.label_size(self.text, is_bold=self.is_callout)
        least_distance = _CALLOUT_DISTANCE_PIXELS if self.is_callout else 0
        return Label([camera.project(point) for point in self.path], size, least_distance)


class Overlay:
    def __init__(self) -> None:
        self.annotations = Annotations()
        self.label_boxes: list[Box] = []
        self.legend_box: Box | None = None
        self._legend_image: Any = None
        self._legend_size = (0, 0)
        self._length_factor = self._thickness_factor = 1.0
        self._view_size = 0.0  # The shorter side of the view in mm, for which the arrows were built.
        self._arranged_for: Camera | None = None
        self._fault_group = coin.SoSeparator()
        self._arrow_group = coin.SoSeparator()
        self._label_group = coin.SoSeparator()
        self._legend_group = coin.SoSeparator()
        groups = (self._fault_group, self._arrow_group, self._label_group, self._legend_group)
        self.root = arrow_nodes.outside_the_model(arrow_nodes.on_top(*groups))

    @property
    def arrows(self) -> Sequence[Arrow]:
        return self.annotations.arrows

    def draw(self, annotations: Annotations, legend: Sequence[LegendRow], length: float, thickness: float) -> None:
        """Replaces the drawing. It appears at the next call of `arrange_labels`. The last two arguments are factors."""
        self.annotations = annotations
        self.label_boxes = []
        self._length_factor = max(length, _LEAST_SETTING)
        self._thickness_factor = max(thickness, _LEAST_SETTING)
        self._view_size = 0.0
        self._arranged_for = None
        self._legend_image, self._legend_size = label_images.legend_node(legend) if legend else (None, (0, 0))
        for group in (self._fault_group, self._arrow_group, self._label_group, self._legend_group):
            group.removeAllChildren()
        for fault in annotations.faults:
            self._fault_group.addChild(arrow_nodes.placed_at(fault.point, label_images.ring_node(fault.colour)))

    def fit_arrows(self, camera: Camera) -> None:
        """Gives the arrows their size on the screen. Even in perspective, they all have one scale in the model."""
        if not (self.arrows and all(camera.screen_size)):
            return
        point = self.arrows[0].point
        view_size = min(camera.screen_size) / math.dist(camera.project(point), camera.project(point + camera.right))
        if math.isclose(view_size, self._view_size, rel_tol=1e-3):
            return
        self._view_size = view_size
        self._arrow_group.removeAllChildren()
        radius = _RADIUS_PER_VIEW * view_size * self._thickness_factor
        # The loads are drawn last, so that they lie on top of the reactions and the arcs.
        for arrow in sorted(self.arrows, key=lambda arrow: arrow.kind not in _THICKNESS_BY_KIND):
            own_radius = _THICKNESS_BY_KIND.get(arrow.kind, 1.0) * radius
            for colour, rim in ((_RIM_COLOUR, _RIM_THICKNESS * radius), (arrow.kind.colour, 0.0)):
                shape = arrow_nodes.arrow(self._path_of(arrow), own_radius, rim)
                self._arrow_group.addChild(arrow_nodes.in_plain_colour(colour, shape))

    def _path_of(self, arrow: Arrow) -> list[Vec]:
        return arrow.path(_LENGTH_PER_VIEW * self._view_size * self._length_factor)

    def _arrange_legend(self, camera: Camera) -> None:
        self._legend_group.removeAllChildren()
        box = place_legend(self._legend_size, camera.screen_size, camera.covered) if self._legend_image else None
        self.legend_box = box
        if box is None:
            return
        # The legend has its own camera, so that it stays in place when the user turns the model.
        fixed_camera = coin.SoOrthographicCamera()
        fixed_camera.viewportMapping.setValue(coin.SoCamera.LEAVE_ALONE)
        fixed_camera.nearDistance.setValue(0.5)
        # For that camera, the screen runs from -1 to 1 in x and y.
        width, height = camera.screen_size
        corner = Vec(2.0 * box.x / width - 1.0, 2.0 * (box.y + box.height) / height - 1.0, 0.0)
        self._legend_group.addChild(fixed_camera)
        self._legend_group.addChild(arrow_nodes.placed_at(corner, self._legend_image))

    def arrange_labels(self, camera: Camera) -> None:
        """Fits the arrows, and places the legend and the labels so that they overlap neither each other nor a panel."""
        if camera == self._arranged_for:
            return
        self._arranged_for = camera
        self.fit_arrows(camera)
        self._arrange_legend(camera)
        scale = label_images.screen_scale()
        navigation_cube = top_right_corner(_NAVIGATION_CUBE_PIXELS * scale, camera.screen_size, camera.covered)
        occupied = [*camera.covered, navigation_cube, *filter(None, [self.legend_box])]
        pointers = self._pointers(camera)
        labels = [pointer.on_screen(camera) for pointer in pointers]
        arrow_paths = [[camera.project(point) for point in self._path_of(arrow)] for arrow in self.arrows]
        boxes = place_labels(labels, arrow_paths, camera.screen_size, [*occupied, *self._small_parts(camera)], scale)
        if not all(boxes):  # A label on its part is better than none.
            boxes = place_labels(labels, arrow_paths, camera.screen_size, occupied, scale)
        self._label_group.removeAllChildren()
        for pointer, label, box in zip(pointers, labels, boxes):
            if box:
                x, y = label.path[-1]
                self._draw_label(pointer, Box(round(box.x - x), round(box.y - y), box.width, box.height))
        self.label_boxes = [box for box in boxes if box]

    def _small_parts(self, camera: Camera) -> list[Box]:
        """The places of the labelled parts that a label would hide."""
        boxes = [
            box_around([camera.project(point) for point in each.spots.points]) for each in self.annotations.callouts
        ]
        return [box for box in boxes if max(box.width, box.height) < _SMALL_PART_PER_VIEW * min(camera.screen_size)]

    def _pointers(self, camera: Camera) -> list[_Pointer]:
        pointers = []
        for callout in self.annotations.callouts:
            in_sight = list(filter(camera.shows, callout.spots.points))
            if in_sight:
                spots, to_viewer = callout.spots._replace(points=in_sight), camera.right.cross(camera.up)
                spot = spots.best(to_viewer, camera.up)
                path = [spot - spots.outward(to_viewer, camera.up), spot]
                pointers.append(_Pointer(callout.text, callout.colour, path, is_callout=True))
        for arrow in self.arrows:
            path = self._path_of(arrow)
            if path[-1] == arrow.point:
                path.reverse()  # The label stands at the free end, away from the part.
            if arrow.label and camera.shows(path[-1]):
                pointers.append(_Pointer(arrow.label, arrow.kind.colour, path, is_callout=False))
        return pointers

    def _draw_label(self, pointer: _Pointer, box: Box) -> None:
        """`box` is relative to the end of the pointer, so the label moves with the model."""
        leader = label_images.leader_node(box, has_dot=pointer.is_callout)
        label = label_images.label_node(pointer.text, pointer.colour, box, is_bold=pointer.is_callout)
        # All leader lines are drawn before all labels, so that no line crosses a text.
        self._label_group.insertChild(arrow_nodes.placed_at(pointer.path[-1], leader), 0)
        self._label_group.addChild(arrow_nodes.placed_at(pointer.path[-1], label))
