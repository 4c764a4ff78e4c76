"""What a rating method is given, and what it gives back."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable, NamedTuple, Sequence

from ..drive import Service
from ..elementwise import Real
from ..pair import Pair
from .trace import Trace

BOTH = (0, 1)  # Pinion and wheel.


@dataclass(frozen=True)
class Duty:
    """What one mesh has to carry. Each pair of values is (pinion, wheel)."""

    torques: tuple[Real, Real]
    speeds: tuple[Real, Real]
    service: Service = Service()
    reversed_bending: tuple[bool, bool] = (False, False)


class Margin(NamedTuple):
    gear: int
    mode: str  # "bending" or "surface"
    safety_factor: Real
    required: Real
    reserve: Real  # By what the load may be multiplied before the safety factor falls to the required one.


def torque_margin(gear: int, mode: str, rated_torque: Real, duty: Duty, required: Real) -> Margin:
    """The margin of a method whose rating is in proportion to the load."""
    safety_factor = rated_torque / duty.torques[gear]
    return Margin(gear, mode, safety_factor, required, safety_factor / required)


@dataclass(frozen=True)
class Method:
    """`name` is also the name of its data file, which holds its title, symbols and tables."""

    name: str
    covers: Callable[[Pair], bool]
    rate: Callable[[Pair, Duty, Trace], Sequence[Margin]]
