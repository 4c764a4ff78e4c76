"""Finds a bearing that holds, in place of one that fails."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ...records.drive import Bearing, BearingType
from . import catalogue
from .factors import type_of
from .thrust import ribs_of

_BORE_TOLERANCE = 0.02  # In mm.


def stronger_bearings(bearing: Bearing) -> list[Bearing]:
    """The bearings that could take this one's place, by outside diameter and then width. Its bore must be known."""
    bearing = catalogue.completed(bearing)
    kind = catalogue.find(bearing.designation).kind if bearing.designation else type_of(bearing)
    ribs = ribs_of(bearing.designation) if bearing.designation else "NU"
    rows = [
        row
        for row in catalogue.rows_of_kind(kind)
        if bearing.bore is not None
        and abs(row.bore - bearing.bore) < _BORE_TOLERANCE
        and ((bearing.C or 0.0) < row.C or (bearing.C0 or 0.0) < row.C0)
        and (kind != BearingType.ROLLER or ribs_of(row.designation) == ribs)
    ]
    rows.sort(key=lambda row: (row.outside_diameter, row.width, *catalogue.rarity(row)))
    cleared: dict[str, Any] = dict.fromkeys(catalogue.FILLED_FIELDS)
    return [catalogue.completed(replace(bearing, designation=row.designation, **cleared)) for row in rows]
