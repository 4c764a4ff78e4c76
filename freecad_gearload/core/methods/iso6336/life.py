"""Strength against the number of load cycles, and Miner's sum over a duty cycle (ISO 6336-6)."""

from __future__ import annotations

import math
from typing import NamedTuple, Sequence

from ...elementwise import Real, clip, exp, interpolate, log

LONG_LIFE = math.log(1e10)


class Endurance(NamedTuple):
    """A life curve, which is straight in logarithms from the static point to the reference one and on to 1e10."""

    static_cycles: float
    static_factor: float
    reference_cycles: float
    long_life_factor: float

    def at(self, cycles: Real) -> tuple[Real, Real]:
        """The life factor, and how far the cycles are on the way from the static point to the reference one."""
        start, knee, place = math.log(self.static_cycles), math.log(self.reference_cycles), log(cycles)
        way = clip((place - start) / (knee - start), 0.0, 1.0)
        beyond = clip((place - knee) / (LONG_LIFE - knee), 0.0, 1.0)
        return exp((1.0 - way) * math.log(self.static_factor) + beyond * math.log(self.long_life_factor)), way


class Stress(NamedTuple):
    """A stress and the strength that stands against it."""

    acting: Real
    limit: Real  # At the cycles that are asked for.
    cycles: Real
    curve: Endurance
    static_limit: Real
    reference_limit: Real


def _cycles_to_failure(stress: Stress, safety_factor: float) -> float:
    curve = stress.curve
    limits = (
        stress.reference_limit * min(curve.long_life_factor, 1.0 - 1e-9),
        stress.reference_limit,
        max(stress.static_limit, stress.reference_limit * (1.0 + 1e-9)),
    )
    acting = stress.acting * safety_factor
    if not limits[0] < acting <= limits[2]:
        return math.inf if acting <= limits[0] else 0.0
    places = LONG_LIFE, math.log(curve.reference_cycles), math.log(curve.static_cycles)
    return math.exp(interpolate(math.log(acting), [math.log(limit) for limit in limits], places))


def miner_safety(levels: Sequence[Stress]) -> float:
    """By what every stress may be multiplied before the damage adds up to 1."""

    def survives(safety_factor: float) -> bool:
        lives = [_cycles_to_failure(level, safety_factor) for level in levels]
        return all(lives) and sum(level.cycles / life for level, life in zip(levels, lives)) <= 1.0

    high = min(level.limit / level.acting for level in levels) * 1.001
    low = high / 4.0
    for _ in range(45):
        middle = math.sqrt(low * high)
        low, high = (middle, high) if survives(middle) else (low, middle)
    return low
