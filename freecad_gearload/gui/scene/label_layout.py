"""Places labels on the screen so that they do not overlap. All sizes are in pixels, and y points up."""

from __future__ import annotations

import math
from typing import Iterator, NamedTuple, Sequence

_GAP = 2  # The least space between two boxes.
# A label is tried at these distances from the tip of its arrow, and at these angles to the arrow's direction.
_DISTANCES = range(12, 220, 14)
_ANGLES_IN_DEGREES = (0, 35, -35, 70, -70, 105, -105, 145, -145, 180)
# Small squares at these fractions of a straight arrow keep the labels away from it.
_OBSTACLE_FRACTIONS = tuple(step / 8 for step in range(9))
_OBSTACLE_SIZE = 12
_LEGEND_MARGIN = 6
_LARGEST_LEGEND = 0.3  # A legend that covers more than this part of the free view would hide the model.


class Box(NamedTuple):
    """A rectangle. (x, y) is its bottom left corner."""

    x: float
    y: float
    width: float
    height: float

    def overlaps(self, other: Box) -> bool:
        return (
            self.x < other.x + other.width + _GAP
            and other.x < self.x + self.width + _GAP
            and self.y < other.y + other.height + _GAP
            and other.y < self.y + self.height + _GAP
        )

    def is_on_screen(self, screen_size: tuple[float, float]) -> bool:
        width, height = screen_size
        return self.x >= 0 and self.y >= 0 and self.x + self.width <= width and self.y + self.height <= height


def box_around(points: Sequence[tuple[float, float]]) -> Box:
    xs, ys = zip(*points)
    return Box(min(xs), min(ys), max(xs) - min(xs), max(ys) - min(ys))


class Label(NamedTuple):
    """A label that needs a place on the screen."""

    path: Sequence[tuple[float, float]]  # It ends at the point that the label belongs to.
    size: tuple[float, float]
    least_distance: float = 0.0


def place_legend(size: tuple[float, float], screen_size: tuple[float, float], covered: Sequence[Box]) -> Box | None:
    """The free place that is nearest to the top left corner. It is None if there is no room."""
    width, height = size
    screen_width, screen_height = screen_size
    free_area = screen_width * screen_height - sum(box.width * box.height for box in covered)
    if width * height > _LARGEST_LEGEND * free_area:
        return None
    for top in sorted([screen_height, *(box.y for box in covered)], reverse=True):
        for left in sorted([0.0, *(box.x + box.width for box in covered)]):
            legend = Box(left + _LEGEND_MARGIN, top - _LEGEND_MARGIN - height, width, height)
            if legend.is_on_screen(screen_size) and not any(legend.overlaps(box) for box in covered):
                return legend
    return None


def top_right_corner(side: float, screen_size: tuple[float, float], covered: Sequence[Box]) -> Box:
    """A square in the top right corner of the view, or to the left of a panel that lies there."""
    screen_width, screen_height = screen_size
    corner = Box(screen_width - side, screen_height - side, side, side)
    right = min((box.x for box in covered if box.overlaps(corner)), default=screen_width)
    return corner._replace(x=right - side)


def place_labels(
    labels: Sequence[Label],
    arrow_paths: Sequence[Sequence[tuple[float, float]]],
    screen_size: tuple[float, float],
    occupied: Sequence[Box],
    scale: float = 1.0,
) -> list[Box | None]:
    """The box of each label, as near to its point as possible, and clear of the arrows. It is None if there is no room.

    `scale` is 2 on a screen at double scale.
    """
    obstacles = list(occupied)
    for path in (*arrow_paths, *(label.path for label in labels)):
        obstacles += _obstacles_along(path)
    boxes = []
    for label in labels:
        box = _first_free_box(label, screen_size, obstacles, scale)
        boxes.append(box)
        if box:
            obstacles.insert(0, box)  # Labels are the most likely obstacles, so they are tested first.
    return boxes


def _obstacles_along(path: Sequence[tuple[float, float]]) -> list[Box]:
    if len(path) == 2:
        (tail_x, tail_y), (tip_x, tip_y) = path
        points = [
            (tail_x + (tip_x - tail_x) * fraction, tail_y + (tip_y - tail_y) * fraction)
            for fraction in _OBSTACLE_FRACTIONS
        ]
    else:
        points = list(path[1:])
    return [Box(x - _OBSTACLE_SIZE / 2, y - _OBSTACLE_SIZE / 2, _OBSTACLE_SIZE, _OBSTACLE_SIZE) for x, y in points]


def _first_free_box(
    label: Label, screen_size: tuple[float, float], obstacles: Sequence[Box], scale: float
) -> Box | None:
    tip_x, tip_y = label.path[-1]
    if not Box(tip_x, tip_y, 0, 0).is_on_screen(screen_size):
        return None
    for box in _candidate_boxes(label, scale):
        if box.is_on_screen(screen_size) and not any(box.overlaps(obstacle) for obstacle in obstacles):
            return box
    return None


def _candidate_boxes(label: Label, scale: float) -> Iterator[Box]:
    """The possible places of a label. The nearest places come first, and among them the place straight ahead."""
    tip_x, tip_y = label.path[-1]
    previous_x, previous_y = label.path[-2]
    arrow_angle = math.atan2(tip_y - previous_y, tip_x - previous_x)
    width, height = label.size
    for distance in (scale * (label.least_distance + unscaled) for unscaled in _DISTANCES):
        for degrees in _ANGLES_IN_DEGREES:
            angle = arrow_angle + math.radians(degrees)
            step_x = math.cos(angle)
            step_y = math.sin(angle)
            # The distance is measured to the edge of the box, so its centre lies half a box further out.
            longer_step = max(abs(step_x), abs(step_y))
            centre_x = tip_x + distance * step_x + step_x / longer_step * width / 2.0
            centre_y = tip_y + distance * step_y + step_y / longer_step * height / 2.0
            yield Box(round(centre_x - width / 2.0), round(centre_y - height / 2.0), width, height)
