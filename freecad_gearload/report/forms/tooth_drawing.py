"""Lays out a loaded tooth: its stress in bands of colour, the force, the weakest spot and the legend."""

from __future__ import annotations

import functools
import math
from typing import Iterator, Sequence

import numpy as np
from numpy import ndarray as Array

from ...core.basics.notation import in_notation
from ...core.basics.numbers import format_number
from ..layout.blocks import Pointer, ToothPicture
from .canvas import CHARACTER_WIDTH, WIDTH, Anchor, Drawing, Image, Label, Shape
from .colour_scale import colours
from .png import as_png

# All sizes are in pixels.
_SHARPNESS = 3  # The image has this many dots for each pixel, so that it prints sharply.
_TOP = 6
_LEGEND_MARGIN = 20
_LEGEND_HEIGHT = 10
_LINE_HEIGHT = 14
_ARROW_LENGTH = 58.0
_ARROW = np.array([0.0, 0.26 + 0.12j, 0.26 + 0.035j, 1.0 + 0.035j])  # One half, from the point to the tail.
_SPOT_RADIUS = 9.0
_LEADER = np.array([30.0, 26.0])
_TAG_RADIUS = 9.0
_TAG_BASELINE = 4.0

_BANDS = 24
_STRETCH = 0.6
_TICK_GAP = 0.12  # The least share of the legend between two labels.
_NEIGHBOURS = ((0, 1), (0, -1), (1, 0), (-1, 0))
_FORCE_COLOUR = "#d9480f"
_WHITE = "#ffffff"
_INK = "#1b1b1b"


@functools.lru_cache(maxsize=4)  # The panel draws its pictures again after each click.
def tooth_drawing(picture: ToothPicture) -> Drawing:
    xs, ys = picture.xs, picture.ys
    scale = WIDTH / (xs[-1] - xs[0])
    height = round((ys[-1] - ys[0]) * scale)

    def on_canvas(points: Array) -> Array:
        return (points - (xs[0], ys[-1])) * (scale, -scale) + (0.0, _TOP)

    palette = colours(_BANDS)
    loops = [on_canvas(loop) for loop in picture.outline]
    stress = _spread(ys, height)[::-1] @ _extended(picture.stress) @ _spread(xs, WIDTH).T
    bands = np.minimum(_on_scale(stress, picture.highest) * _BANDS, _BANDS - 1).astype(np.uint8) + 1
    body = Image(0, _TOP, WIDTH, height, as_png(bands * _inside(loops, height), palette))

    shapes = [Shape(line.tolist(), width=0.8) for loop in loops for line in _visible_lines(loop, _TOP + height)]
    words: list[Label] = []
    tail = picture.force_direction * (-1.0, 1.0)
    _add_force(on_canvas(picture.force.at), tail, picture.force, shapes, words)
    _add_spot(on_canvas(picture.spot.at), _TOP + height, picture.spot, shapes, words)

    top, length = _TOP + height + _LINE_HEIGHT + 6, WIDTH - 2 * _LEGEND_MARGIN
    stripes = np.tile(np.arange(_BANDS).repeat(length * _SHARPNESS // _BANDS) + 1, (_SHARPNESS, 1))
    legend = Image(_LEGEND_MARGIN, top, length, _LEGEND_HEIGHT, as_png(stripes, palette))
    bottom = top + _LEGEND_HEIGHT
    words.append(Label(_LEGEND_MARGIN, top - 5, picture.legend_title, Anchor.START))
    for value in _ticks(picture.highest):
        x = _LEGEND_MARGIN + length * float(_on_scale(value, picture.highest))
        shapes.append(Shape([(x, bottom), (x, bottom + 3)], width=0.8))
        words.append(Label(x, bottom + _LINE_HEIGHT, in_notation(format_number(value, 3)), Anchor.MIDDLE))
    return Drawing(bottom + _LINE_HEIGHT + 4, shapes, words, images=(body, legend))


def _on_scale(stress: Array | float, highest: float) -> Array:
    """From 0 to 1. The peaks are small spots, so an even scale would leave almost the whole tooth dark."""
    return np.asarray(np.clip(stress / highest, 0.0, 1.0) ** _STRETCH)


def _ticks(highest: float) -> Iterator[float]:
    """The ends of the scale, and round values between them that leave room for their labels."""
    power = 10.0 ** math.floor(math.log10(highest))
    last = highest
    yield highest
    for value in (factor * power / divisor for divisor in (1, 10, 100) for factor in (8, 6, 5, 4, 3, 2, 1.5, 1)):
        if _TICK_GAP <= _on_scale(value, highest) <= _on_scale(last, highest) - _TICK_GAP:
            last = value
            yield value
    yield 0.0


def _extended(stress: Array) -> Array:
    """Continues the stress beyond the outline, so that the colours reach it. Near the outline it keeps its slope."""
    for keeps_slope in (True, False, False, False):
        rows, columns = stress.shape
        padded = np.pad(stress, 2, constant_values=np.nan)
        near, far = (
            np.array([padded[2 + down * reach :, 2 + right * reach :][:rows, :columns] for down, right in _NEIGHBOURS])
            for reach in (1, 2)
        )
        guesses = np.where(np.isnan(far), near, 2.0 * near - far) if keeps_slope else near
        counts = np.isfinite(guesses).sum(axis=0)
        stress = np.where(np.isnan(stress) & (counts > 0), np.nansum(guesses, axis=0) / np.maximum(counts, 1), stress)
    return np.nan_to_num(stress)


def _spread(grid: Array, pixels: int) -> Array:
    """The matrix that interpolates values on a grid to the dots of the image."""
    dots = grid[0] + (np.arange(pixels * _SHARPNESS) + 0.5) / (pixels * _SHARPNESS) * (grid[-1] - grid[0])
    return np.column_stack([np.interp(dots, grid, unit) for unit in np.eye(len(grid))])


def _inside(loops: Sequence[Array], height: int) -> Array:
    """Which dots lie in the material. To the left of such a dot, the outline crosses its row an odd number of times."""
    starts = (np.concatenate(loops) - (0.0, _TOP)) * _SHARPNESS
    ends = (np.concatenate([np.roll(loop, -1, axis=0) for loop in loops]) - (0.0, _TOP)) * _SHARPNESS
    levels = np.arange(height * _SHARPNESS)[:, None] + 0.5
    rows, edges = np.nonzero((starts[:, 1] < levels) != (ends[:, 1] < levels))
    (x_0, y_0), (x_1, y_1) = starts[edges].T, ends[edges].T
    columns = np.round(x_0 + (rows + 0.5 - y_0) / (y_1 - y_0) * (x_1 - x_0))
    crossings = np.zeros((height * _SHARPNESS, WIDTH * _SHARPNESS + 1), dtype=np.uint8)
    np.add.at(crossings, (rows, np.clip(columns, 0, WIDTH * _SHARPNESS).astype(int)), 1)
    return crossings.cumsum(axis=1, dtype=np.uint8)[:, :-1] % 2


def _visible_lines(loop: Array, bottom: float) -> Iterator[Array]:
    """The parts of a closed loop that lie in the image."""
    closed = np.concatenate([loop, loop[:1]])
    lengths = np.concatenate([[0.0], np.hypot(*np.diff(closed, axis=0).T).cumsum()])
    along = np.union1d(lengths, np.arange(0.0, lengths[-1], 3.0))  # A long edge ends close to the border too.
    x, y = (np.interp(along, lengths, coordinate) for coordinate in closed.T)
    visible = np.flatnonzero((x >= 0.0) & (x <= WIDTH) & (y >= _TOP) & (y <= bottom))
    for run in np.split(visible, np.flatnonzero(np.diff(visible) > 1) + 1):
        if len(run) > 1:
            yield np.column_stack([x[run], y[run]])


def _add_force(at: Array, to_tail: Array, force: Pointer, shapes: list[Shape], words: list[Label]) -> None:
    outline = np.concatenate([_ARROW, _ARROW[::-1].conj()]) * complex(*to_tail) * _ARROW_LENGTH + complex(*at)
    arrow = [(point.real, point.imag) for point in outline]
    shapes += [Shape(arrow, colour=_WHITE, width=2.5), Shape(arrow, opacity=1.0, colour=_FORCE_COLOUR, width=0.5)]
    _add_tag(at + to_tail * (_ARROW_LENGTH - 2.0), to_tail[0], force.text, (_FORCE_COLOUR, _WHITE), shapes, words)


def _add_spot(at: Array, bottom: float, spot: Pointer, shapes: list[Shape], words: list[Label]) -> None:
    side = 1.0 if at[0] >= WIDTH / 2 else -1.0
    leader = _LEADER * (side, 1.0 if at[1] + _LEADER[1] + _TAG_RADIUS < bottom else -1.0)
    ring = _arc(at, _SPOT_RADIUS, 0.0, math.tau)
    line = [at + leader * _SPOT_RADIUS / np.hypot(*leader), at + leader]
    for colour, width in ((_INK, 3.0), (_WHITE, 1.6)):
        shapes += [Shape(points, colour=colour, width=width) for points in (ring, [each.tolist() for each in line])]
    _add_tag(at + leader - (side * _TAG_RADIUS, 0.0), side, spot.text, (_WHITE, _INK), shapes, words)


def _add_tag(
    start: Array, side: float, text: str, fill_and_ink: tuple[str, str], shapes: list[Shape], words: list[Label]
) -> None:
    """A text on a plate with round ends. It runs from `start` to one side, as far as the canvas allows."""
    fill, ink = fill_and_ink
    half = len(text) * CHARACTER_WIDTH / 2.0 + _TAG_RADIUS / 2.0
    x = min(max(start[0] + math.copysign(half, side), half + 1.0), WIDTH - half - 1.0)
    y = max(start[1], _TAG_RADIUS + 1.0)
    ends = [np.array([x + sign * (half - _TAG_RADIUS), y]) for sign in (1.0, -1.0)]
    plate = _arc(ends[0], _TAG_RADIUS, -math.pi / 2.0, math.pi) + _arc(ends[1], _TAG_RADIUS, math.pi / 2.0, math.pi)
    shapes += [Shape([*plate, plate[0]], colour=ink, width=2.0), Shape(plate, opacity=1.0, colour=fill, width=0.5)]
    words.append(Label(x, y + _TAG_BASELINE, text, Anchor.MIDDLE, colour=ink))


def _arc(centre: Array, radius: float, start: float, sweep: float) -> list[list[float]]:
    angles = start + np.linspace(0.0, sweep, 25)
    return (centre + radius * np.column_stack([np.cos(angles), np.sin(angles)])).tolist()
