"""Searches for the pairs that carry a load with the least material."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import Callable, Iterator, Mapping, NamedTuple, Sequence

import numpy as np

from ..basics.progress import Progress, report
from .pair_arrays import Columns, PairFamily
from .sizing_blocks import (
    COLUMN_COUNT,
    INDEX_COLUMN,
    MARGIN_COLUMN,
    OUTSIDE_DIAMETER_COLUMN,
    VOLUME_COLUMN,
    Minimum,
    SearchStatistics,
    SizedBlock,
)
from .sweep import blocks, check_count

LIMITS = ("centre_distance", "outside_diameter", "face_width")
SAFER = 1.1  # A larger pair is shown only if its margin is better by this factor.
MOST_SHOWN = 8  # For each material.

# Each list of the search space lies along its own axis of the arrays.
_AXIS_COUNT = 5
_TEETH_AXIS, _MODULE_AXIS, _HELIX_AXIS, _SHIFT_AXIS, _WIDTH_AXIS = range(_AXIS_COUNT)
_QUOTIENT_AXIS = _HELIX_AXIS  # The diameter quotient of a worm sets its helix angle.


@dataclass(frozen=True)
class SearchSpace:
    """The search tries every combination of these values. In a pair of tooth counts or shifts, the driver is first."""

    teeth: Sequence[tuple[int, int]]
    modules: Sequence[float]
    widths: Sequence[float]
    widths_in_modules: bool
    helix_angles: Sequence[float]
    shifts: Sequence[tuple[float, float]]
    limits: Mapping[str, float] = field(default_factory=dict)
    drops_slender_worms: bool = False  # It is set if the user has not chosen the diameters of the worms.

    @property
    def _tries_width_limit(self) -> bool:
        """Whether the largest allowed face width is tried too. Widths in modules would seldom hit it exactly."""
        return self.widths_in_modules and "face_width" in self.limits

    @property
    def shape(self) -> tuple[int, ...]:
        width_count = len(self.widths) + 1 if self._tries_width_limit else len(self.widths)
        return len(self.teeth), len(self.modules), len(self.helix_angles), len(self.shifts), width_count

    def columns(self) -> dict[str, np.ndarray]:
        """Arrays that broadcast to `shape`."""
        modules = _along(_MODULE_AXIS, self.modules)
        columns = {
            "pinion.module": modules,
            "pinion.face_width": self._face_widths(modules),
            "pinion.helix_angle": _along(_HELIX_AXIS, self.helix_angles),
        }
        for index, name in enumerate(("pinion", "wheel")):
            columns[f"{name}.teeth"] = _along(_TEETH_AXIS, [pair[index] for pair in self.teeth])
            columns[f"{name}.profile_shift"] = _along(_SHIFT_AXIS, [pair[index] for pair in self.shifts])
        return columns

    def _face_widths(self, modules: np.ndarray) -> np.ndarray:
        widths = _along(_WIDTH_AXIS, self.widths)
        if self.widths_in_modules:
            widths = np.round(widths * modules, 1)
        if self._tries_width_limit:
            narrowest = widths[..., :1]
            widest = widths[..., -1:]
            limit_that_suits_module = np.clip(self.limits["face_width"], 0.5 * narrowest, widest)
            widths = np.concatenate([widths, limit_that_suits_module], axis=_WIDTH_AXIS)
        return widths


@dataclass(frozen=True)
class WormSpace(SearchSpace):
    """A pair of tooth counts is (starts, wheel teeth). The widths and shifts are the wheel's.

    Widths in modules are shares of the width that covers the whole arc of contact.
    """

    diameter_quotients: Sequence[float] = ()  # The pitch diameter of the worm, in modules.

    @property
    def shape(self) -> tuple[int, ...]:
        shape = list(super().shape)
        shape[_QUOTIENT_AXIS] = len(self.diameter_quotients)
        return tuple(shape)

    def columns(self) -> dict[str, np.ndarray]:
        modules = _along(_MODULE_AXIS, self.modules)
        quotients = _along(_QUOTIENT_AXIS, self.diameter_quotients)
        wheel_teeth = _along(_TEETH_AXIS, [pair[1] for pair in self.teeth])
        return {
            "pinion.teeth": _along(_TEETH_AXIS, [pair[0] for pair in self.teeth]),
            "pinion.module": modules,
            "pinion.worm_diameter": quotients * modules,
            "pinion.face_width": np.round(modules * _tip_chord(wheel_teeth), 1),
            "wheel.teeth": wheel_teeth,
            "wheel.face_width": self._face_widths(modules * _tip_chord(quotients)),
            "wheel.profile_shift": _along(_SHIFT_AXIS, [pair[1] for pair in self.shifts]),
        }


def _tip_chord(pitch_diameter: np.ndarray) -> np.ndarray:
    """The chord of a gear's tip circle that touches its pitch circle. Its mate is this wide. Both are in modules."""
    return 2.0 * np.sqrt(pitch_diameter + 1.0)


def _along(axis: int, values: Sequence[float]) -> np.ndarray:
    """An array that has the values along one axis of the space."""
    shape = [1] * _AXIS_COUNT
    shape[axis] = -1
    return np.array(values, dtype=float).reshape(shape)


class FittingPair(NamedTuple):
    """A pair that holds within the limits."""

    family: int  # The index of its family.
    row: dict[str, float]  # Its value in each column of the space.
    volume: float  # The volume of both blanks, in cm³.
    outside_diameter: float
    margin: float  # The lowest safety factor, divided by the required one.


def teeth_for(smaller: Sequence[int], ratio: float, tolerance: float) -> Iterator[tuple[int, int]]:
    """All tooth counts (driver, driven) that give the ratio. `smaller` lists the tooth counts of the smaller gear."""
    driver_is_smaller = ratio >= 1.0
    bounds = [ratio * (1.0 - tolerance), ratio * (1.0 + tolerance)]
    if not driver_is_smaller:
        bounds = [1.0 / bound for bound in bounds]
    for teeth in smaller:
        fewest = max(math.ceil(teeth * min(bounds) - 1e-9), teeth)
        most = math.floor(teeth * max(bounds) + 1e-9)
        for mate_teeth in range(fewest, most + 1):
            yield (teeth, mate_teeth) if driver_is_smaller else (mate_teeth, teeth)


def search(
    families: Sequence[PairFamily], fixed: Mapping[str, float], space: SearchSpace, progress: Progress = None
) -> tuple[list[FittingPair], SearchStatistics]:
    """For each family, finds the pairs that hold and are safer than every smaller pair. The smallest comes first.

    A pair must not win because one of its failure modes is not checked. Such pairs count only if there are no others.
    """
    # A check that was not made is NaN. np.minimum passes a NaN on, and np.fmin ignores it.
    pairs, statistics = _search(families, fixed, space, progress, np.minimum)
    if statistics.well_made and not statistics.fully_checked:
        return _search(families, fixed, space, progress, np.fmin)
    return pairs, statistics


def _search(
    families: Sequence[PairFamily], fixed: Mapping[str, float], space: SearchSpace, progress: Progress, minimum: Minimum
) -> tuple[list[FittingPair], SearchStatistics]:
    count = math.prod(space.shape)
    check_count(count * len(families))
    columns = space.columns()
    statistics = SearchStatistics()
    pairs = []
    for number, family in enumerate(families):
        best = np.zeros((0, COLUMN_COUNT))
        for position, block_columns in blocks({**fixed, **columns}):
            report(progress, (number + position.start / count) / len(families))
            for rated in family.rate(block_columns):
                with np.errstate(all="ignore"):
                    block = SizedBlock(rated, space.limits, space.widths_in_modules, minimum, space.drops_slender_worms)
                    statistics.add(block)
                    indices = np.arange(position.start, position.stop)[rated.rows]
                    best = _pareto_front(np.concatenate([best, block.fitting_pairs(indices)]))
        for entry in best.tolist():
            row = _row_at(int(entry[INDEX_COLUMN]), columns, space.shape)
            pairs.append(
                FittingPair(number, row, entry[VOLUME_COLUMN], entry[OUTSIDE_DIAMETER_COLUMN], entry[MARGIN_COLUMN])
            )
    report(progress, 1.0)
    return sorted(pairs, key=lambda pair: pair.volume), statistics


def _row_at(index: int, columns: Columns, shape: tuple[int, ...]) -> dict[str, float]:
    position = np.unravel_index(index, shape)
    return {key: float(np.broadcast_to(values, shape)[position]) for key, values in columns.items()}


def _pareto_front(table: np.ndarray) -> np.ndarray:
    """Keeps the pairs that have a better margin than every smaller pair. The smallest comes first."""
    # By volume, and for equal volumes by falling margin.
    table = table[np.lexsort((-table[:, MARGIN_COLUMN], table[:, VOLUME_COLUMN]))]
    margins = table[:, MARGIN_COLUMN]
    best_margin_before = np.concatenate([[0.0], np.maximum.accumulate(margins)])[:-1]
    return table[margins > best_margin_before]


def clearly_different(
    pairs: Sequence[FittingPair], judge: Callable[[FittingPair], float] = lambda pair: pair.margin
) -> list[FittingPair]:
    """Of each family, the smallest pair, and then each pair that is clearly safer than the one that was kept before it.

    `judge` gives the margin that a pair keeps where it is to be used.
    """
    kept: list[FittingPair] = []
    needed = {pair.family: 1.0 for pair in pairs}
    for pair in pairs:
        if pair.margin < needed[pair.family] or sum(other.family == pair.family for other in kept) == MOST_SHOWN:
            continue
        margin = min(pair.margin, judge(pair))
        if margin >= needed[pair.family]:
            needed[pair.family] = SAFER * margin
            kept.append(pair)
    return kept
