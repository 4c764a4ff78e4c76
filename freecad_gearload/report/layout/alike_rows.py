"""Merges the rows of a table that say the same about alike parts."""

from __future__ import annotations

from dataclasses import replace
from typing import Iterable

from ...core.records.results import AnyResults
from .blocks import Row
from .names import group_name


def alike_once(rows: Iterable[Row], analysis: AnyResults) -> list[Row]:
    """The first cell of a row is an id, and becomes a name. Rows whose other cells are equal become one row."""
    groups: dict[object, list[Row]] = {}
    for row in rows:
        groups.setdefault((row.tone, *row.cells[1:]), []).append(row)
    return [_merged(group, analysis) for group in groups.values()]


def _merged(rows: list[Row], analysis: AnyResults) -> Row:
    ids = [str(row.cells[0]) for row in rows]
    cells = (group_name(ids, analysis), *rows[0].cells[1:])
    return replace(rows[0], cells=cells, gears=[gear for row in rows for gear in row.gears], ids=ids)
