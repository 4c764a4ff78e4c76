"""Writes blocks as text that fits on one screen of a terminal, whatever they hold."""

from __future__ import annotations

import textwrap
import unicodedata
from itertools import groupby, zip_longest
from typing import Iterator, Sequence

from ...core.basics.text import tr
from ..layout.blocks import Block, Heading, Headline, Paragraph, Table, Tone
from .text import cell_text, printable

WIDTH = 100
HEIGHT = 60
_MOST_ITEMS = 12  # The rows of one table, or the paragraphs that follow each other under a heading.
_MOST_LINES_OF_A_PARAGRAPH = 4
_MOST_LINES_OF_A_FAULT = 7  # Its advice comes last, and must not be cut off.
_MOST_LINES_OF_A_CELL = 2
_GAP = "  "
_CUT = "..."
# A wide character, such as a Chinese one, takes two columns. This filler follows it while the text is laid out.
_FILLER = "\0"


def as_screen(blocks: Sequence[Block], last_line: str) -> str:
    """Long lists are cut evenly until the text fits."""
    ending = ["", last_line]
    room = HEIGHT - len(ending)
    for most_items in range(_MOST_ITEMS, 0, -1):
        lines = list(_lines(blocks, most_items))
        if len(lines) <= room:
            break
    else:
        lines = [*lines[: room - 1], _GAP + _CUT]
    return "\n".join([*lines, *ending]).replace(_FILLER, "") + "\n"


def _lines(blocks: Sequence[Block], most_items: int) -> Iterator[str]:
    is_under_heading = False
    for _, neighbours in groupby(blocks, key=type):
        run = list(neighbours)
        if is_under_heading and isinstance(run[0], Headline):
            is_under_heading = False
            yield ""
        # The paragraphs under a headline limit the verdict, so none of them is left out. Nor is a fault.
        may_be_cut = is_under_heading and any(isinstance(each, Paragraph) and each.tone != Tone.BAD for each in run)
        shown = run[:most_items] if may_be_cut else run
        for block in shown:
            is_under_heading = is_under_heading or isinstance(block, Heading)
            yield from _block_lines(block, most_items)
        yield from _more(len(run) - len(shown))


def _block_lines(block: Block, most_rows: int) -> list[str]:
    """A picture has no lines."""
    if isinstance(block, Table):
        return [*_table_lines(block, most_rows), *_more(len(block.rows) - most_rows)]
    if isinstance(block, Heading):
        return ["", *_wrapped(_measurable(block.text), WIDTH, 1)]
    if isinstance(block, Headline):
        return _wrapped(_measurable(block.text), WIDTH, _MOST_LINES_OF_A_PARAGRAPH)
    if isinstance(block, Paragraph):
        most_lines = _MOST_LINES_OF_A_FAULT if block.tone == Tone.BAD else _MOST_LINES_OF_A_PARAGRAPH
        lines = _wrapped(_measurable(block.text), WIDTH - len(_GAP), most_lines)
        return [_GAP + line for line in lines]
    return []


def _more(count: int) -> list[str]:
    return [_GAP + tr("and {count} more", count=count)] if count > 0 else []


def _table_lines(table: Table, most_rows: int) -> Iterator[str]:
    rows = [table.header, *(row.cells for row in table.rows[:most_rows])]
    texts = [[_measurable(cell_text(cell)) for cell in row] for row in rows]
    widths = _column_widths(texts)
    for row in texts:
        cells = [_wrapped(text, width, _MOST_LINES_OF_A_CELL) for text, width in zip(row, widths)]
        for pieces in zip_longest(*cells, fillvalue=""):
            aligned = [
                piece.rjust(width) if column in table.numeric_columns else piece.ljust(width)
                for column, (piece, width) in enumerate(zip(pieces, widths))
            ]
            yield (_GAP + _GAP.join(aligned)).rstrip()


def _column_widths(rows: Sequence[Sequence[str]]) -> list[int]:
    """The widest column gives way until the table fits."""
    widths = [min(WIDTH, max(map(len, column))) for column in zip(*rows)]
    while sum(widths) + len(_GAP) * len(widths) > WIDTH:
        widths[widths.index(max(widths))] -= 1
    return widths


def _wrapped(text: str, width: int, most_lines: int) -> list[str]:
    if len(text) <= width:
        return [text]
    if _FILLER in text:
        width -= 1  # A break may part a wide character from its filler.
    lines = textwrap.wrap(text, width, subsequent_indent=_GAP, break_on_hyphens=False)
    if len(lines) > most_lines:
        lines = [*lines[: most_lines - 1], lines[most_lines - 1][: width - len(_CUT)] + _CUT]
    return [_measurable(line.replace(_FILLER, "")) for line in lines]


def _measurable(text: str) -> str:
    """Printable text whose length is its width on the screen."""
    return "".join(
        character + _FILLER if unicodedata.east_asian_width(character) in "WF" else character
        for character in printable(text)
    )
