"""Paints the labels and the legend as images, so that they keep their size when the user zooms."""

from __future__ import annotations

import contextlib
import textwrap
from contextvars import ContextVar
from typing import Any, Iterator, NamedTuple, Sequence

import FreeCADGui
from pivy import coin

from ..toolkit.qt import QtCore, QtGui, QtWidgets
from .label_layout import Box

_TEXT_COLOUR = "#111111"
_LABEL_BACKGROUND = "#ffffff"
_LEGEND_BACKGROUND_RGBA = (255, 255, 255, 235)
_LEGEND_BORDER_COLOUR = "#888888"
_BYTES_PER_PIXEL = 4
_NO_BREAK_SPACE = "\u00a0"
_CHARACTERS_PER_LINE = 30
_CHARACTERS_PER_LEGEND_ENTRY = 40

# These sizes are in pixels.
_FONT_SIZE = 13
_PADDING = 4
_BORDER = 1
_LEFT_BORDER = _PADDING + _BORDER  # A label shows the colour of its arrow in a wider border on the left.
_LEADER_WIDTH = 1.6
_DOT_RADIUS = 3.5
_RING_RADIUS = 22
_RING_WIDTH = 4

_scale_on_paper = ContextVar("scale_on_paper", default=0.0)


class LegendEntry(NamedTuple):
    text: str
    colour: str = ""  # A heading has no colour.


LegendRow = Sequence[LegendEntry]


def screen_scale() -> float:
    """The number of real pixels in one of Qt's pixels."""
    return _scale_on_paper.get() or float(FreeCADGui.getMainWindow().devicePixelRatioF())


@contextlib.contextmanager
def magnified(scale: float) -> Iterator[None]:
    """Paints for a picture that has this scale, and not for the screen."""
    token = _scale_on_paper.set(scale)
    try:
        yield
    finally:
        _scale_on_paper.reset(token)


def _font(is_bold: bool = False) -> Any:
    font = QtGui.QFont(QtWidgets.QApplication.font())
    font.setPixelSize(round(_FONT_SIZE * screen_scale()))
    font.setBold(is_bold)
    return font


def wrapped(text: str) -> list[str]:
    """The lines of a label. Nothing is left out, and the figure after the name stays in one piece."""
    name, colon, figure = " ".join(text.split()).rpartition(": ")
    if len(figure) <= _CHARACTERS_PER_LINE:
        figure = figure.replace(" ", _NO_BREAK_SPACE)
    return [line.replace(_NO_BREAK_SPACE, " ") for line in textwrap.wrap(name + colon + figure, _CHARACTERS_PER_LINE)]


def label_size(text: str, is_bold: bool = False) -> tuple[int, int]:
    """The width and the height of a label, in pixels."""
    size = QtGui.QFontMetrics(_font(is_bold)).size(0, "\n".join(wrapped(text)))
    return _LEFT_BORDER + size.width() + 2 * _PADDING + _BORDER, size.height() + _PADDING


def _new_canvas(width: int, height: int) -> tuple[Any, Any]:
    """A transparent image and its painter."""
    image = QtGui.QImage(width, height, QtGui.QImage.Format_RGBA8888)
    image.fill(QtCore.Qt.transparent)
    painter = QtGui.QPainter(image)
    painter.setFont(_font())
    return image, painter


def _centred_canvas(box: Box) -> tuple[Any, Any]:
    """An image that is large enough for the box, and a painter that has its origin at the centre of the image."""
    half_width = int(max(-box.x, box.x + box.width)) + 1
    half_height = int(max(-box.y, box.y + box.height)) + 1
    image, painter = _new_canvas(2 * half_width, 2 * half_height)
    painter.translate(half_width, half_height)
    return image, painter


def _rectangle(box: Box) -> Any:
    """The box in Qt's coordinates, in which y points down."""
    return QtCore.QRect(int(box.x), int(-box.y - box.height), int(box.width), int(box.height))


def _image_node(image: Any, horizontal_alignment: int, vertical_alignment: int) -> Any:
    flipped = image.transformed(QtGui.QTransform.fromScale(1, -1))  # Coin expects the bottom row first.
    node = coin.SoImage()
    node.image.setValue(coin.SbVec2s(image.width(), image.height()), _BYTES_PER_PIXEL, bytes(flipped.constBits()))
    node.horAlignment.setValue(horizontal_alignment)
    node.vertAlignment.setValue(vertical_alignment)
    return node


def leader_node(box: Box, has_dot: bool) -> Any:
    """A line from a point to its label. `box` is the label, relative to the point."""
    scale = screen_scale()
    image, painter = _centred_canvas(box)
    rectangle = _rectangle(box)
    nearest_x = min(max(0, rectangle.left()), rectangle.right())
    nearest_y = min(max(0, rectangle.top()), rectangle.bottom())
    painter.setRenderHint(QtGui.QPainter.Antialiasing)
    # A dark line on a light one can be seen on every background.
    for colour, rim in ((_LABEL_BACKGROUND, 2 * _BORDER), (_TEXT_COLOUR, 0)):
        painter.setPen(QtGui.QPen(QtGui.QColor(colour), (_LEADER_WIDTH + rim) * scale))
        painter.setBrush(QtGui.QColor(colour))
        painter.drawLine(0, 0, nearest_x, nearest_y)
        if has_dot:
            painter.drawEllipse(QtCore.QPointF(0, 0), _DOT_RADIUS * scale, _DOT_RADIUS * scale)
    painter.end()
    return _image_node(image, coin.SoImage.CENTER, coin.SoImage.HALF)


def ring_node(colour: str) -> Any:
    """A ring around the place of a fault."""
    scale = screen_scale()
    reach = (_RING_RADIUS + _RING_WIDTH) * scale
    image, painter = _centred_canvas(Box(0, 0, reach, reach))
    painter.setRenderHint(QtGui.QPainter.Antialiasing)
    for pen_colour, rim in ((_LABEL_BACKGROUND, 3 * _BORDER), (colour, 0)):
        painter.setPen(QtGui.QPen(QtGui.QColor(pen_colour), (_RING_WIDTH + rim) * scale))
        painter.drawEllipse(QtCore.QPointF(0, 0), _RING_RADIUS * scale, _RING_RADIUS * scale)
    painter.end()
    return _image_node(image, coin.SoImage.CENTER, coin.SoImage.HALF)


def label_node(text: str, colour: str, box: Box, is_bold: bool) -> Any:
    """`box` is the position of the label, relative to the point that it belongs to."""
    image, painter = _centred_canvas(box)
    painter.setFont(_font(is_bold))
    rectangle = _rectangle(box)
    painter.fillRect(rectangle, QtGui.QColor(colour))
    painter.fillRect(rectangle.adjusted(_LEFT_BORDER, _BORDER, -_BORDER, -_BORDER), QtGui.QColor(_LABEL_BACKGROUND))
    painter.setPen(QtGui.QColor(_LEGEND_BORDER_COLOUR))
    painter.drawRect(rectangle.adjusted(0, 0, -_BORDER, -_BORDER))
    painter.setPen(QtGui.QColor(_TEXT_COLOUR))
    painter.drawText(rectangle.adjusted(_LEFT_BORDER, 0, 0, 0), QtCore.Qt.AlignCenter, "\n".join(wrapped(text)))
    painter.end()
    return _image_node(image, coin.SoImage.CENTER, coin.SoImage.HALF)


def legend_node(rows: Sequence[LegendRow]) -> tuple[Any, tuple[int, int]]:
    """The legend, which hangs from its top left corner, and its width and height in pixels."""
    metrics = QtGui.QFontMetrics(_font())
    line_height = metrics.height() + _BORDER
    margin = 2 * _PADDING
    swatch_side = line_height * 2 // 3
    longest_text = _CHARACTERS_PER_LEGEND_ENTRY * metrics.averageCharWidth()

    def text_of(entry: LegendEntry) -> str:
        return str(metrics.elidedText(" ".join(entry.text.split()), QtCore.Qt.ElideRight, longest_text))

    def indent_of(entry: LegendEntry) -> int:
        return int(swatch_side + _PADDING) if entry.colour else 0

    def width_of(entry: LegendEntry) -> int:
        return int(indent_of(entry) + metrics.horizontalAdvance(text_of(entry)) + margin)

    width = margin + max(sum(map(width_of, row)) for row in rows)
    height = line_height * len(rows) + 2 * _PADDING
    image, painter = _new_canvas(width, height)
    painter.fillRect(0, 0, width, height, QtGui.QColor(*_LEGEND_BACKGROUND_RGBA))
    painter.setPen(QtGui.QColor(_LEGEND_BORDER_COLOUR))
    painter.drawRect(0, 0, width - _BORDER, height - _BORDER)
    painter.setPen(QtGui.QColor(_TEXT_COLOUR))
    for index, row in enumerate(rows):
        left, top = margin, _PADDING + index * line_height
        for entry in row:
            if entry.colour:
                swatch = QtCore.QRect(left, top + (line_height - swatch_side) // 2, swatch_side, swatch_side)
                painter.fillRect(swatch, QtGui.QColor(entry.colour))
                painter.drawRect(swatch)
            place = QtCore.QRect(left + indent_of(entry), top, width, line_height)
            painter.drawText(place, QtCore.Qt.AlignVCenter, text_of(entry))
            left += width_of(entry)
    painter.end()
    return _image_node(image, coin.SoImage.LEFT, coin.SoImage.TOP), (width, height)
