"""Reads the data files, and looks up values in their tables.

Outside its range, a table gives its last value only where that value is on the safe side. This is called holding it.
"""

from __future__ import annotations

import functools
import math
from pathlib import Path
from typing import Any, NamedTuple, Sequence

import numpy as np
import yaml

from .elementwise import Flag, Index, Real, interpolate, maximum, minimum, where, whole
from .terms import Origin, Term
from .text import Text, say

CORE_FOLDER = Path(__file__).parents[1]
ORIGIN_BY_STATUS = {"read": Origin.TABLE, "derived": Origin.COMPUTED, "unconfirmed": Origin.UNCONFIRMED}
_ROUNDING_ERROR = 1e-9

# People expect plain text where results contain terms and texts, so YAML has to write them as such.
for _dumper in (yaml.SafeDumper, yaml.Dumper):
    for _kind in (Term, Text):
        _dumper.add_multi_representer(_kind, lambda dumper, text: dumper.represent_str(str(text)))


@functools.lru_cache(maxsize=None)
def data_file(name: str) -> dict[str, Any]:
    """The content of a data file. A method's file is in the method's folder, and all others are in `data`."""
    stem = name.replace("-", "_")  # Python cannot import a folder with a hyphen.
    method_folder = CORE_FOLDER / "methods" / stem
    folder = method_folder if method_folder.is_dir() else CORE_FOLDER / "data"
    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    return yaml.load((folder / f"{stem}.yaml").read_text(encoding="utf-8"), Loader=loader)


class Reading(NamedTuple):
    value: Real  # NaN where the table has no safe value.
    held: Flag  # Whether the value comes from the edge of the table, or from the neighbour of a blank cell.


class Scale(Term):
    """How an axis is interpolated."""

    LINEAR = "linear"
    TEETH = "teeth"  # Linear in z up to the last finite heading, and linear in 1/z from there to the rack.


class Position(NamedTuple):
    """Where an argument lies among the headings of an axis."""

    lower: Index  # The number of the heading below the argument.
    share: Real  # How far the argument lies towards the next heading, from 0 to 1.
    is_outside: Flag
    is_refused: Flag  # The argument is NaN, or lies beyond an end whose value is not safe to hold.

    def weights(self) -> list[tuple[Index, Real]]:
        """The two neighbouring headings, each with its weight in a linear interpolation."""
        return [(self.lower, 1.0 - self.share), (self.lower + 1, self.share)]


class Axis:
    """The row or column headings of a table. In the file, `hold` names the ends whose values are safe to hold."""

    def __init__(self, spec: dict[str, Any], headings: Sequence[float]) -> None:
        self.name: str = spec["name"]
        self.holds_below = "below" in spec.get("hold", ())
        self.holds_above = "above" in spec.get("hold", ())
        self.order = np.argsort(headings)
        self.headings = np.asarray(headings, dtype=float)[self.order]
        self._scale = Scale(spec.get("scale", Scale.LINEAR))
        self._largest_finite = float(self.headings[np.isfinite(self.headings)][-1])
        self._lower_end = float(self.headings[0]) * (1 - _ROUNDING_ERROR)
        self._upper_end = float(self.headings[-1]) * (1 + _ROUNDING_ERROR)
        self._scaled_headings = [float(self._scaled(heading)) for heading in self.headings.tolist()]
        self._heading_numbers = [float(number) for number in range(len(self.headings))]

    def _scaled(self, x: Real) -> Real:
        if self._scale == Scale.LINEAR:
            return x
        largest = self._largest_finite
        return where(x <= largest, x, 2.0 * largest - largest**2 / maximum(x, largest))

    def locate(self, x: Real) -> Position:
        is_nan = x != x
        position = where(is_nan, 0.0, interpolate(self._scaled(x), self._scaled_headings, self._heading_numbers))
        nearest = whole(position + 0.5)
        position = where(abs(position - nearest) < _ROUNDING_ERROR, nearest, position)
        last_interval = max(len(self.headings) - 2, 0)
        lower = whole(minimum(position, last_interval))
        is_below = x < self._lower_end
        is_above = x > self._upper_end
        is_refused = is_nan | (is_below & (not self.holds_below)) | (is_above & (not self.holds_above))
        return Position(lower, position - lower, is_below | is_above, is_refused)

    def fill_blanks(self, cells: np.ndarray) -> None:
        """Copies values into the blank cells next to them, in each direction in which this axis holds its values."""
        if self.holds_above:
            _fill_forward(cells)
        if self.holds_below:
            _fill_forward(cells[::-1])


def _fill_forward(cells: np.ndarray) -> None:
    for index in range(1, len(cells)):
        cells[index] = np.where(np.isnan(cells[index]), cells[index - 1], cells[index])


class Table:
    """A published table with one or two arguments, which is read by linear interpolation."""

    def __init__(self, spec: dict[str, Any]) -> None:
        self.title: str = spec["title"]
        self.origin = ORIGIN_BY_STATUS[spec["status"]]
        self.rows = Axis(spec["rows"], list(spec["cells"]))
        self.columns = Axis(spec["columns"], spec["columns"]["headings"]) if "columns" in spec else None
        cells = np.array([np.array(row, dtype=float, ndmin=1) for row in spec["cells"].values()])
        cells = cells[self.rows.order]
        if self.columns:
            cells = cells[:, self.columns.order]
        self._is_blank = np.isnan(cells)
        self.rows.fill_blanks(cells)
        if self.columns:
            self.columns.fill_blanks(cells.T)
        self._cells = cells
        # Single readings are cached, because most of them do not depend on the load.
        self._read_cached = functools.lru_cache(maxsize=4096)(self._read)

    def read(self, row: Real, column: Real = 0.0) -> Reading:
        if type(row) is np.ndarray or type(column) is np.ndarray:
            return self._read(row, column)
        return self._read_cached(row, column)

    def _read(self, row: Real, column: Real) -> Reading:
        row_position = self.rows.locate(row)
        is_held = row_position.is_outside
        is_refused = row_position.is_refused
        column_weights: list[tuple[Index, Real]] = [(0, 1.0)]
        if self.columns:
            column_position = self.columns.locate(column)
            is_held = is_held | column_position.is_outside
            is_refused = is_refused | column_position.is_refused
            column_weights = column_position.weights()
        value: Real = 0.0
        for row_index, row_weight in row_position.weights():
            for column_index, column_weight in column_weights:
                weight = row_weight * column_weight
                is_used = weight > 0.0
                value = value + where(is_used, weight * self._cells[row_index, column_index], 0.0)
                is_held = is_held | (is_used & self._is_blank[row_index, column_index])
        value = where(is_refused, math.nan, value)
        if type(value) is np.ndarray:
            return Reading(value, is_held)
        return Reading(float(value), bool(is_held))

    def lacks(self, row: Real, column: Real) -> Text:
        """Says that the table has no value for these arguments."""
        facts = {"table": self.title, "rows": self.rows.name, "row": row}
        if not self.columns:
            return say("{table:term} has no value for {rows:term} = {row}.", **facts)
        facts.update(columns=self.columns.name, column=column)
        return say("{table:term} has no value for {rows:term} = {row} and {columns:term} = {column}.", **facts)


@functools.lru_cache(maxsize=None)
def table(file_name: str, name: str) -> Table:
    return Table(data_file(file_name)["tables"][name])
