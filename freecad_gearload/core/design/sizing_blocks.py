"""The sizes and margins of the pairs in a search, one block of pairs at a time.

The margin of a pair is the lowest ratio of a safety factor to its required value. A pair holds if this is 1 or more.
"""

from __future__ import annotations

import functools
import math
from dataclasses import dataclass, field
from typing import Callable, Iterator, Mapping, Sequence

import numpy as np

from ..basics.elementwise import Real, cos, power, where
from ..basics.terms import FailureMode
from ..basics.units import INCH
from ..gears import involute
from ..gears.pair import BevelPair, Pair, WormPair
from ..meshes.fault_masks import is_well_made
from ..methods.base import Margin
from .pair_arrays import RatedRows

MM3_PER_CM3 = 1000.0

# The columns of a table of pairs that hold. The index is a pair's position in the flattened space.
COLUMN_COUNT = 4
VOLUME_COLUMN, MARGIN_COLUMN, INDEX_COLUMN, OUTSIDE_DIAMETER_COLUMN = range(COLUMN_COUNT)

Minimum = Callable[[Real, Real], Real]


def widest_bevel_face(cone_distance: Real) -> Real:
    """The largest face width that is usual for a bevel gear: a third of the cone distance."""
    return cone_distance / 3.0


def thinnest_worm(centre_distance: Real) -> Real:
    """The least pitch diameter that is usual for a stiff worm, in mm. This rule of thumb is unconfirmed."""
    return INCH * power(centre_distance / INCH, 0.875) / 3.0


def volume_of_blanks(pair: Pair, pinion_diameter: Real, wheel_diameter: Real) -> Real:
    """The volume of two cylinders, in cm³. The lengths are in mm."""
    if isinstance(pair, WormPair):
        worm_length = pair.gears[0].face_width
        return math.pi / 4.0 * (pinion_diameter**2 * worm_length + wheel_diameter**2 * pair.face_width) / MM3_PER_CM3
    return math.pi / 4.0 * (pinion_diameter**2 + wheel_diameter**2) * pair.face_width / MM3_PER_CM3


def outside_diameters(pair: Pair) -> list[Real]:
    if isinstance(pair, BevelPair):
        gears = zip(pair.outer_diameters, pair.addenda, pair.pitch_angles)
        return [diameter + 2.0 * addendum * pair.module * cos(delta) for diameter, addendum, delta in gears]
    if isinstance(pair, WormPair):
        worm, wheel = pair.gears
        # The rim of the wheel stands half a module above its throat. HPC Gears, formulas for worms and wheels.
        return [involute.tip_diameter(worm), involute.tip_diameter(wheel) + wheel.module]
    return [involute.tip_diameter(gear) for gear in pair.gears]


def _ranking_margins(margins: Sequence[Margin]) -> Iterator[Real]:
    """The safety against scuffing stays low even without a load. So it can reject a pair, but does not rank it."""
    has_others = any(margin.mode != FailureMode.SCUFFING for margin in margins)
    for margin in margins:
        share = margin.safety_factor / margin.required
        yield where(share >= 1.0, math.inf, share) if has_others and margin.mode == FailureMode.SCUFFING else share


class SizedBlock:
    """The sizes and margins of a block of rated pairs. Each array has one entry for each pair."""

    def __init__(
        self,
        rated: RatedRows,
        limits: Mapping[str, float],
        widths_in_modules: bool,
        minimum: Minimum,
        drops_slender_worms: bool,
    ) -> None:
        """`minimum` gives the lower of two margins. Widths in modules are dropped if they are too wide for a bevel."""
        pair = rated.pair
        self.limits = limits
        self.valid = rated.valid
        self.well_made = rated.valid & is_well_made(pair)
        if isinstance(pair, BevelPair) and widths_in_modules:
            self.well_made &= pair.face_width <= widest_bevel_face(pair.cone_distance)
        if drops_slender_worms:
            self.well_made &= pair.gears[0].worm_diameter >= thinnest_worm(pair.centre_distance)
        lowest_margin = functools.reduce(minimum, _ranking_margins(rated.margins))
        self.fully_checked = self.well_made & ~np.isnan(lowest_margin)
        self.margin = np.where(self.fully_checked, lowest_margin, 0.0)
        self.holds = self.margin >= 1.0
        diameters = outside_diameters(pair)
        self.volume = np.asarray(volume_of_blanks(pair, *diameters))
        self.sizes = {
            "centre_distance": np.broadcast_to(pair.centre_distance, self.margin.shape),
            "outside_diameter": np.broadcast_to(np.maximum(diameters[0], diameters[1]), self.margin.shape),
            "face_width": np.broadcast_to(pair.face_width, self.margin.shape),
        }

    def within_limits(self, ignored: str = "") -> np.ndarray:
        within = np.ones(self.margin.shape, dtype=bool)
        for name, limit in self.limits.items():
            if name != ignored:
                within &= self.sizes[name] <= limit * (1.0 + 1e-9)
        return within

    def fitting_pairs(self, indices: np.ndarray) -> np.ndarray:
        """The table of the pairs that hold within the limits."""
        table = np.column_stack([self.volume, self.margin, indices, self.sizes["outside_diameter"]])
        return table[self.holds & self.within_limits()]


@dataclass
class SearchStatistics:
    """Figures about all pairs of a search. If no pair fits, they explain why."""

    rated: int = 0
    well_made: int = 0
    fully_checked: int = 0  # The well-made pairs for which every failure mode has a method.
    best_margin: float = 0.0
    best_margin_within_limits: float = 0.0
    # For each limit, the lowest value at which a pair would fit, if the other limits stay as they are.
    needed_limits: dict[str, float] = field(default_factory=dict)
    # The smallest pair that holds, whatever the limits.
    smallest_volume: float = math.inf
    smallest_sizes: dict[str, float] = field(default_factory=dict)

    def add(self, block: SizedBlock) -> None:
        self.rated += int(np.count_nonzero(block.valid))
        self.well_made += int(np.count_nonzero(block.well_made))
        self.fully_checked += int(np.count_nonzero(block.fully_checked))
        self.best_margin = max(self.best_margin, float(block.margin.max()))
        margin_within_limits = np.where(block.within_limits(), block.margin, 0.0)
        self.best_margin_within_limits = max(self.best_margin_within_limits, float(margin_within_limits.max()))
        for name in block.limits:
            would_fit = block.holds & block.within_limits(ignored=name)
            if would_fit.any():
                needed = float(block.sizes[name][would_fit].min())
                self.needed_limits[name] = min(self.needed_limits.get(name, math.inf), needed)
        if block.limits and block.holds.any():
            smallest = np.where(block.holds, block.volume, math.inf).argmin()
            if block.volume[smallest] < self.smallest_volume:
                self.smallest_volume = float(block.volume[smallest])
                self.smallest_sizes = {name: float(block.sizes[name][smallest]) for name in block.limits}
