"""Lays out a shaft with its gears and bearings. Its curves lie below it, on the same axis."""

from __future__ import annotations

from typing import Iterator, Sequence

from ...core.basics.notation import in_notation
from ...core.basics.numbers import format_number
from ..layout.blocks import Plot, Seat, ShaftPicture, Tone
from .canvas import AREA_OPACITY, CHARACTER_WIDTH, WIDTH, Anchor, Drawing, Label, Point, Shape

# All sizes are in pixels.
_LEFT = 50
_RIGHT = WIDTH - 10
_LINE_HEIGHT = 13
_BASELINE = 10  # From the top of a line of text.
_GAP = 4
_CURVE_HEIGHT = 44
_THINNEST_RADIUS = 8  # The thickest step is drawn with a radius between these two, whatever the shaft's length.
_THICKEST_RADIUS = 26
_LARGEST_GEAR_RADIUS = 48  # A larger gear is cut off.
_LARGEST_BEARING_RADIUS = 40
_LOWEST_SEAT = 8  # A gear or a bearing stands at least this far above the shaft.
_NARROWEST_SEAT = 8
_KEYWAY_WIDTH_PER_RADIUS = 0.6

_SHAFT_OPACITY = 0.15
_KEYWAY_OPACITY = 0.4
_LONGEST_NAME = 40  # In characters.
_SMALLEST_PEAK = 1e-9  # A lower curve is rounding noise, and is drawn as a flat line.


class _Scale:
    """Converts the sizes of a shaft to pixels."""

    def __init__(self, picture: ShaftPicture) -> None:
        self._steps = picture.steps
        places = [place for step in picture.steps for place in (step.start, step.end)]
        places += [seat.at + side * seat.width / 2 for seat in (*picture.gears, *picture.bearings) for side in (-1, 1)]
        places += [place for curve in picture.curves for place, _ in curve.points]
        self.start, self.end = min(places), max(places)
        self._along = (_RIGHT - _LEFT) / ((self.end - self.start) or 1.0)
        thickest = max(step.diameter for step in picture.steps) / 2 or 1.0
        self._across = min(max(thickest * self._along, _THINNEST_RADIUS), _THICKEST_RADIUS) / thickest

    def x(self, place: float) -> float:
        return _LEFT + (place - self.start) * self._along

    def radius(self, diameter: float) -> float:
        return diameter / 2 * self._across

    def shaft_radius(self, place: float) -> float:
        return self.radius(max((step.diameter for step in self._steps if step.start <= place <= step.end), default=0))


def shaft_drawing(picture: ShaftPicture) -> Drawing:
    scale = _Scale(picture)
    gear_names, top = _names(picture.gears, scale, 0.0, Tone.GOOD)
    centre = top + _LARGEST_GEAR_RADIUS + _GAP
    bottom = centre + _LARGEST_GEAR_RADIUS + _GAP
    bearing_names, y = _names(picture.bearings, scale, bottom, Tone.NONE)
    shapes = list(_outline(picture, scale, centre))
    for gear in picture.gears:
        boxes = _seat_boxes(gear, scale, centre, _LARGEST_GEAR_RADIUS)
        shapes += [Shape(box, Tone.GOOD, AREA_OPACITY) for box in boxes]
    for bearing in picture.bearings:
        shapes += _bearing_symbol(bearing, scale, centre, bottom)
    words = gear_names + bearing_names
    marked_spans = [(top + _GAP, bottom - _GAP)]
    for curve in picture.curves:
        curve_top = y + _LINE_HEIGHT + 2 * _GAP
        curve_shapes, curve_words = _curve(curve, scale, curve_top)
        shapes += curve_shapes
        words += curve_words
        y = curve_top + _CURVE_HEIGHT
        marked_spans.append((curve_top, y))
    words += _axis_labels(picture, scale, y + _LINE_HEIGHT)
    y += _LINE_HEIGHT + _GAP
    if picture.mark:
        x, tone = scale.x(picture.mark.at), picture.mark.tone
        shapes += [Shape([(x, start), (x, end)], tone, is_dashed=True) for start, end in marked_spans]
        shapes.append(Shape([(x, y), (x - _GAP, y + 2 * _GAP), (x + _GAP, y + 2 * _GAP)], tone, 1.0))
        words.append(_centred(picture.mark.text, x, y + 2 * _GAP + _LINE_HEIGHT, tone))
        y += 3 * _GAP + _LINE_HEIGHT
    return Drawing(round(y + _GAP), shapes, words)


def _box(left: float, top: float, right: float, bottom: float) -> list[Point]:
    return [(left, top), (right, top), (right, bottom), (left, bottom)]


def _outline(picture: ShaftPicture, scale: _Scale, centre: float) -> Iterator[Shape]:
    for step in picture.steps:
        left, right, radius = scale.x(step.start), scale.x(step.end), scale.radius(step.diameter)
        yield Shape(_box(left, centre - radius, right, centre + radius), opacity=_SHAFT_OPACITY)
        if step.bore:
            for y in (centre - scale.radius(step.bore), centre + scale.radius(step.bore)):
                yield Shape([(left, y), (right, y)], is_dashed=True)
    for start, end in picture.keyways:
        half_width = _KEYWAY_WIDTH_PER_RADIUS * scale.shaft_radius((start + end) / 2) / 2
        box = _box(scale.x(start), centre - half_width, scale.x(end), centre + half_width)
        yield Shape(box, opacity=_KEYWAY_OPACITY)


def _seat_boxes(seat: Seat, scale: _Scale, centre: float, largest_radius: float) -> list[list[Point]]:
    """The cross-section of a gear or a bearing, above and below the shaft."""
    x = scale.x(seat.at)
    half_width = max(scale.x(seat.at + seat.width) - x, _NARROWEST_SEAT) / 2
    inner = scale.shaft_radius(seat.at)
    outer = min(max(scale.radius(seat.diameter), inner + _LOWEST_SEAT), largest_radius)
    return [_box(x - half_width, centre + side * inner, x + half_width, centre + side * outer) for side in (-1, 1)]


def _bearing_symbol(bearing: Seat, scale: _Scale, centre: float, names_top: float) -> Iterator[Shape]:
    """Two crossed boxes, and a line that leads to the bearing's name."""
    boxes = _seat_boxes(bearing, scale, centre, _LARGEST_BEARING_RADIUS)
    for box in boxes:
        yield Shape([*box, box[0], box[2], box[1], box[3]])
    x, lowest_y = scale.x(bearing.at), max(y for _, y in boxes[-1])
    yield Shape([(x, lowest_y), (x, names_top)])


def _names(seats: Sequence[Seat], scale: _Scale, top: float, tone: Tone) -> tuple[list[Label], float]:
    """The labels, and the y at which they end. A name that would touch its neighbour goes on a further line."""
    labels = []
    line_ends: list[float] = []
    for seat in sorted(seats, key=lambda seat: seat.at):
        label = _centred(_shortened(seat.name), scale.x(seat.at), top + _BASELINE, tone)
        half_width = _half_width(label.text)
        line = next((line for line, end in enumerate(line_ends) if end < label.x - half_width), len(line_ends))
        line_ends[line : line + 1] = [label.x + half_width + _GAP]
        labels.append(label._replace(y=label.y + line * _LINE_HEIGHT))
    return labels, top + len(line_ends) * _LINE_HEIGHT


def _shortened(name: str) -> str:
    """The middle of a long name is left out, because the names of similar parts often differ only at the end."""
    name = " ".join(name.split())
    half = _LONGEST_NAME // 2
    return name if len(name) <= _LONGEST_NAME else f"{name[: half - 1]}…{name[-half:]}"


def _half_width(text: str) -> float:
    return len(text) * CHARACTER_WIDTH / 2


def _centred(text: str, x: float, y: float, tone: Tone) -> Label:
    """A label that is centred on x, or as near to it as the edges of the canvas allow."""
    half_width = min(_half_width(text), WIDTH / 2)
    return Label(min(max(x, half_width), WIDTH - half_width), y, text, Anchor.MIDDLE, tone)


def _curve(curve: Plot, scale: _Scale, top: float) -> tuple[list[Shape], list[Label]]:
    bottom = top + _CURVE_HEIGHT
    peak = max(abs(value) for _, value in curve.points)
    pixels_per_unit = _CURVE_HEIGHT / peak if peak > _SMALLEST_PEAK else 0.0
    points = [(scale.x(place), bottom - abs(value) * pixels_per_unit) for place, value in curve.points]
    shapes = [
        Shape([(points[0][0], bottom), *points, (points[-1][0], bottom)], Tone.GOOD, AREA_OPACITY),
        Shape([(_LEFT, top), (_LEFT, bottom), (_RIGHT, bottom)]),
    ]
    words = [
        Label(_LEFT, top - _GAP, curve.title, Anchor.START),
        Label(_LEFT - _GAP, top + 2 * _GAP, in_notation(format_number(peak, 3)), Anchor.END),
        Label(_LEFT - _GAP, bottom, "0", Anchor.END),
    ]
    return shapes, words


def _axis_labels(picture: ShaftPicture, scale: _Scale, baseline: float) -> list[Label]:
    return [
        Label(_LEFT, baseline, in_notation(format_number(scale.start)), Anchor.START),
        Label((_LEFT + _RIGHT) / 2, baseline, picture.x_title, Anchor.MIDDLE),
        Label(_RIGHT, baseline, in_notation(format_number(scale.end)), Anchor.END),
    ]
