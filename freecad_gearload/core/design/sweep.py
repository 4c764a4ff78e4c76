"""A sweep rates arrays of pairs, and returns arrays of safety factors."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any, Final, Iterator, Mapping

import numpy as np

from ..basics.elementwise import Real
from ..basics.errors import GearLoadError
from ..basics.progress import Progress, report
from ..basics.terms import FailureMode
from .pair_arrays import Columns, PairFamily

MOST_CANDIDATES = 50_000_000
# This many rows are rated at once. Arrays of this size stay in the processor's cache, and are quick to allocate.
BLOCK_SIZE = 8000


@dataclass(frozen=True)
class Sweep:
    """The keys of `safety_factors` and `required` are (gear, mode).

    A safety factor is NaN where `valid` is False, and also where no method checks that failure mode of a valid pair.
    """

    method: str  # The most current of the methods that were used.
    valid: np.ndarray
    safety_factors: Mapping[tuple[str, FailureMode], np.ndarray]
    required: Mapping[tuple[str, FailureMode], Real]  # For the mode `peak`, it is an array.

    @property
    def holds(self) -> np.ndarray:
        """Where a pair is valid and no check fails. A check that was not made does not fail."""
        holds = self.valid
        for key, safety_factors in self.safety_factors.items():
            holds = holds & ~(safety_factors < self.required[key])
        return holds


def shape_of(columns: Columns) -> tuple[int, ...]:
    try:
        shape = np.broadcast(*columns.values()).shape
    except ValueError:
        shapes = ", ".join(f"{key} {np.shape(value)}" for key, value in columns.items() if np.ndim(value))
        raise GearLoadError("These arrays do not broadcast to one shape: {shapes}.", shapes=shapes) from None
    check_count(math.prod(shape))
    return shape


def check_count(count: int) -> None:
    if count > MOST_CANDIDATES:
        raise GearLoadError(
            "That is {count:,d} candidates, and the limit is {most:,d}. Narrow the search.",
            count=count,
            most=MOST_CANDIDATES,
        )


def blocks(columns: Columns) -> Iterator[tuple[slice, Columns]]:
    """Yields the position and the columns of each block of rows. The whole broadcast arrays are never built."""
    # The teeth are always arrays, so that every formula runs in numpy, which gives NaN instead of an error.
    keys = [key for key, value in columns.items() if np.ndim(value) or key.endswith(".teeth")]
    flags: Final = ("external_loop", "buffered", "zerosize_ok")
    arrays = [np.asarray(columns[key]) for key in keys]
    start = 0
    for parts in np.nditer(arrays, flags, op_dtypes=[float] * len(keys), order="C", buffersize=BLOCK_SIZE):
        end = start + len(parts[0])
        block = {key: np.ascontiguousarray(part) for key, part in zip(keys, parts)}
        yield slice(start, end), {**columns, **block}
        start = end


def sweep(family: PairFamily, columns: Columns, progress: Progress = None) -> Sweep:
    shape = shape_of(columns)
    count = math.prod(shape)
    valid = np.zeros(count, dtype=bool)
    safety_factors: dict[tuple[str, FailureMode], np.ndarray] = {}
    required: dict[tuple[str, FailureMode], Any] = {}
    for position, block in blocks(columns):
        report(progress, position.start / count)
        for rated in family.rate(block):
            valid[position][rated.rows] = rated.valid
            nan_where_invalid = 1.0 if np.all(rated.valid) else np.where(rated.valid, 1.0, math.nan)
            for margin in rated.margins:
                key = rated.pair.gears[margin.gear].id, margin.mode
                if key not in safety_factors:
                    safety_factors[key] = np.full(count, math.nan)
                    # Scripts may index the required safety of a peak, as the documentation promises.
                    is_peak = margin.mode == FailureMode.PEAK
                    required[key] = np.full(shape, margin.required) if is_peak else float(margin.required)
                made = np.where(np.isinf(margin.safety_factor), math.nan, margin.safety_factor)
                safety_factors[key][position][rated.rows] = made * nan_where_invalid
    report(progress, 1.0)
    shaped_factors = {key: values.reshape(shape) for key, values in safety_factors.items()}
    return Sweep(family.methods[0], valid.reshape(shape), shaped_factors, required)
