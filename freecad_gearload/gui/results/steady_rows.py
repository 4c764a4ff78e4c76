"""Keeps the rows of the table of parts in their places while the slider moves."""

from __future__ import annotations

from typing import Callable, Sequence

from ...report.layout.blocks import Row

# A row is recognised by its part and its limit, or else by its part. Any other row takes a place that is left.
_LIKENESSES: tuple[Callable[[Row], object], ...] = (
    lambda row: (row.cells[0], row.cells[-1]),
    lambda row: row.cells[0],
    lambda row: None,
)


def in_places_of(earlier: Sequence[Row], rows: Sequence[Row]) -> list[Row]:
    placed: dict[int, Row] = {}
    left = list(rows)
    for likeness in _LIKENESSES:
        for place, old in enumerate(earlier):
            match = next((row for row in left if likeness(row) == likeness(old)), None)
            if match and place not in placed:
                placed[place] = match
                left.remove(match)
    return [*(placed[place] for place in sorted(placed)), *left]
