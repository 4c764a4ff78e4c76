"""Lays out a picture as lines and labels on a small canvas. Both SVG and Qt draw it from this layout."""

from __future__ import annotations

import base64
from html import escape
from typing import Callable, NamedTuple

from ...core.basics.notation import in_notation
from ...core.basics.numbers import format_number
from ..layout.blocks import Picture, Plot, ShaftPicture, Tone, ToothPicture
from .canvas import AREA_OPACITY, WIDTH, Anchor, Drawing, Image, Label, Point, Shape
from .shaft_drawing import shaft_drawing
from .tooth_drawing import tooth_drawing

# All sizes are in pixels. The origin is the top left corner.
_CURVE_HEIGHT = 88
_SCATTER_HEIGHT = 200
_LEFT = 50
_RIGHT = WIDTH - 10
_TOP = 20
_BOTTOM_MARGIN = 18
_TITLE_BASELINE = 12
_Y_LABELS_END = _LEFT - 5
_TOP_LABEL_BASELINE = _TOP + 6
_X_LABELS_MARGIN = 4

_SMALLEST_Y_RANGE = 1e-6  # A smaller range is rounding noise, and is drawn as a flat line.


class _Range(NamedTuple):
    low: float
    high: float

    def fraction(self, value: float, smallest_range: float = 0.0) -> float:
        """Where the value lies, from 0 at the low end to 1 at the high end."""
        size = self.high - self.low
        return (value - self.low) / (size if size > smallest_range else 1.0)


def drawing_of(picture: Picture) -> Drawing:
    if isinstance(picture, ToothPicture):
        return tooth_drawing(picture)
    return shaft_drawing(picture) if isinstance(picture, ShaftPicture) else _plot_drawing(picture)


def _plot_drawing(plot: Plot) -> Drawing:
    height = _SCATTER_HEIGHT if plot.is_scatter else _CURVE_HEIGHT
    bottom = height - _BOTTOM_MARGIN
    xs, ys = zip(*plot.points)
    x_range = _Range(min(xs), max(xs))
    y_range = _Range(min(ys) if plot.is_scatter else 0.0, max(ys))

    def on_canvas(x: float, y: float) -> Point:
        across = x_range.fraction(x) * (_RIGHT - _LEFT)
        up = y_range.fraction(y, _SMALLEST_Y_RANGE) * (bottom - _TOP)
        return _LEFT + across, bottom - up

    points = [on_canvas(x, y) for x, y in plot.points]
    x_baseline = height - _X_LABELS_MARGIN
    labels = [
        Label(_LEFT, _TITLE_BASELINE, plot.title, Anchor.START),
        Label(_Y_LABELS_END, _TOP_LABEL_BASELINE, in_notation(format_number(y_range.high, 3)), Anchor.END),
        Label(_Y_LABELS_END, bottom, in_notation(format_number(y_range.low, 3)), Anchor.END),
        Label(_LEFT, x_baseline, in_notation(format_number(x_range.low)), Anchor.START),
        Label((_LEFT + _RIGHT) / 2, x_baseline, plot.x_title, Anchor.MIDDLE),
        Label(_RIGHT, x_baseline, in_notation(format_number(x_range.high)), Anchor.END),
    ]
    axes = Shape([(_LEFT, _TOP), (_LEFT, bottom), (_RIGHT, bottom)])
    if plot.is_scatter:
        return Drawing(height, [axes], labels, dots=points)
    area = Shape([(points[0][0], bottom), *points, (points[-1][0], bottom)], Tone.GOOD, AREA_OPACITY)
    return Drawing(height, [area, axes], labels)


def as_svg(picture: Picture, colour_of: Callable[[Tone], str], width: int = WIDTH) -> str:
    drawing = drawing_of(picture)
    elements = [_svg_image(image) for image in drawing.images]
    elements += [_svg_shape(shape, shape.colour or colour_of(shape.tone)) for shape in drawing.shapes]
    for x, y in drawing.dots:
        elements.append(f'<circle cx="{x:.1f}" cy="{y:.1f}" r="3" fill="{colour_of(Tone.GOOD)}"/>')
    for label in drawing.words:
        place = f'x="{label.x:.1f}" y="{label.y:.1f}" text-anchor="{label.anchor}"'
        elements.append(f'<text {place} fill="{label.colour or colour_of(label.tone)}">{escape(label.text)}</text>')
    size = f'viewBox="0 0 {WIDTH} {drawing.height}" width="{width}" height="{round(drawing.height * width / WIDTH)}"'
    return f'<svg {size} font-size="11" role="img" aria-label="{escape(picture.title)}">{"".join(elements)}</svg>'


def _svg_image(image: Image) -> str:
    place = f'x="{image.x}" y="{image.y}" width="{image.width}" height="{image.height}" preserveAspectRatio="none"'
    return f'<image {place} xlink:href="data:image/png;base64,{base64.b64encode(image.png).decode()}"/>'


def _svg_shape(shape: Shape, colour: str) -> str:
    points = " ".join(f"{x:.1f},{y:.1f}" for x, y in shape.points)
    stroke = f'stroke="{colour}"' + ("" if shape.width == 1.0 else f' stroke-width="{shape.width}"')
    if shape.opacity:
        return f'<polygon points="{points}" fill="{colour}" fill-opacity="{shape.opacity}" {stroke}/>'
    dashes = ' stroke-dasharray="4 2"' if shape.is_dashed else ""
    return f'<polyline points="{points}" fill="none" {stroke}{dashes}/>'
