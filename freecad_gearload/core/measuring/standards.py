"""Rates how likely it is that a designer chose a number.

The rating is called a cost. The usual choice costs 0, and a choice that costs 1 more is much rarer.
"""

from __future__ import annotations

import functools
from dataclasses import replace
from typing import Mapping, NamedTuple

from ..basics import units
from ..gears.gear import Gear
from ..gears.sector import ToothedArc
from ..gears.standard_sizes import standard_modules

NON_STANDARD_COST = 4.0
UNUSUAL_COST = 2.5  # The cost of a pressure angle that is a whole number of degrees, but is not a usual angle.
USUAL_ANGLE_COSTS = {20.0: 0.0, 14.5: 1.0, 25.0: 1.0, 30.0: 1.5, 15.0: 1.5, 17.5: 1.5, 22.5: 1.5}
_ANGLE_COSTS = {**{float(degrees): UNUSUAL_COST for degrees in range(12, 34)}, **USUAL_ANGLE_COSTS}


class Limits(NamedTuple):
    low: float
    high: float

    def include(self, value: float) -> bool:
        return self.low <= value <= self.high

    @property
    def middle(self) -> float:
        return (self.low + self.high) / 2.0

    @property
    def width(self) -> float:
        return self.high - self.low


PRESSURE_ANGLES = Limits(12.0, 33.0)  # Degrees.
TOOTH_DEPTHS = Limits(1.5, 3.0)  # Modules. Splines, timing pulleys and knurls are shallower.


class Option(NamedTuple):
    """One set of gear data that fits a measured shape."""

    cost: float
    gear: Gear
    is_standard: bool = True


class MeasuredShape:
    """The shape of a gear, in the coordinates of its solid. The most likely option comes first."""

    is_rough = False  # The flanks only imitate involutes.
    is_exact = True  # The flanks are involutes, as far as a model can tell.
    toothed_arcs: tuple[ToothedArc, ...] = ()  # Those of a sector. They are the same for all options.
    traced: Gear | None = None  # The same teeth with their profile, if they are clearly no involutes.

    def __init__(self, options: list[Option]) -> None:
        self.options = sorted(options, key=lambda option: option.cost)

    def completed(self, option: Gear) -> Gear:
        """The gear of an option, with what all the options share."""
        if self.traced and self.traced.profile:
            profile = self.traced.profile.scaled(self.traced.transverse_module / option.transverse_module)
            option = replace(option, profile=profile)
        return replace(option, toothed_arcs=self.toothed_arcs)

    def option_for_mate(self, mate: Gear, shaft_angle: float) -> Option | None:
        """The option that runs with this mate. It is None if the shape allows none, or leaves nothing to choose."""
        return None

    def with_tooth_size(self, module: float | None, pressure_angle: float | None) -> Gear:
        """The gear that fits the shape, if the user knows its module, its pressure angle or both."""
        return self.options[0].gear


@functools.lru_cache(maxsize=None)
def module_costs() -> dict[float, float]:
    """The cost of each module that a designer might choose."""
    twentieths = [round(step * 0.05, 2) for step in range(2, 200)]
    tenths = [step / 10.0 for step in range(1, 16)]
    quarters = [step / 4.0 for step in range(1, 24)]
    whole_numbers = [float(module) for module in range(6, 51)]
    eighths = [1.125, 1.375]
    whole_pitches = [units.INCH / pitch for pitch in range(1, 65)]
    costs = dict.fromkeys(twentieths, 2.0)
    costs.update(dict.fromkeys(tenths + quarters + whole_numbers + eighths + whole_pitches, 1.0))
    costs.update(dict.fromkeys(standard_modules(in_inches=True), 0.3))
    costs.update(dict.fromkeys(standard_modules(), 0.0))
    return costs


class Snapped(NamedTuple):
    """A measured value, replaced by the most likely value near it."""

    value: float
    cost: float


def snapped_module(module: float, relative_error: float) -> Snapped:
    error = relative_error * module
    costs = {value: cost for value, cost in module_costs().items() if abs(value - module) <= error}
    return _most_likely(costs, module) or Snapped(round(module, 5), NON_STANDARD_COST)


def has_round_transverse_module(gear: Gear) -> bool:
    """Whether helical teeth were designed in the transverse section, as a twisted spur gear is."""
    normal, transverse = (snapped_module(module, 2e-4) for module in (gear.module, gear.transverse_module))
    return bool(gear.helix_angle) and transverse.cost < normal.cost


def snapped_angle(angle: float, possible: Limits) -> Snapped:
    costs = {value: cost for value, cost in _ANGLE_COSTS.items() if possible.include(value)}
    return _most_likely(costs, angle) or Snapped(round(angle, 3), NON_STANDARD_COST)


def snapped_angle_within(angle: float, error: float) -> Snapped:
    return snapped_angle(angle, Limits(angle - error, angle + error))


def _most_likely(costs: Mapping[float, float], measured: float) -> Snapped | None:
    """The value with the lowest cost. Among equal costs, the nearest value wins."""
    if not costs:
        return None
    best = min(costs, key=lambda value: (costs[value], abs(value - measured), value))
    return Snapped(best, costs[best])


def rounded(value: float, step: float, error: float) -> float:
    """The nearest multiple of `step`, if that is within `error`. Otherwise the value without its rounding noise."""
    nearest = round(value / step) * step
    return round(nearest if abs(nearest - value) <= error else value, 6) + 0.0
