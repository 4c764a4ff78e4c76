"""The load that one part sees in one load case, with its shocks and its cycle. Every check of a part starts from it."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable, Generic, Iterable, Mapping, NamedTuple, Sequence, TypeVar

from ..basics.tables import data_file
from ..basics.terms import Origin
from ..records.drive import Drive, Mesh, Service

_SHOCKS = ("driver_shocks", "driven_shocks")
_SYMBOLS = ("K_A", "K_O")  # ISO and AGMA have different symbols for this factor.
Amount = TypeVar("Amount")
OtherAmount = TypeVar("OtherAmount")

STEADY = 1.0  # The stress ratio of a load that does not change.
REVERSING = -1.0  # The stress ratio of a load that is as large in one direction as in the other.


class ShockFactor(NamedTuple):
    """The one factor K_A that the shafts, keys and bearings of a drive carry."""

    value: float
    origin: Origin


NO_SHOCKS = ShockFactor(1.0, Origin.DEFAULT)


def shock_factor(drive: Drive, service: Service, judges: Iterable[tuple[Mesh, Sequence[str]]]) -> ShockFactor:
    """The highest factor with which any gear is judged. `judges` has each loaded mesh with its verdict's methods.

    A factor that the user gave for a method which only compares has no effect here.
    """
    driver, driven = (service.conditions.get(name, data_file("conditions")[name]["default"]) for name in _SHOCKS)
    by_conditions = ShockFactor(data_file("shocks")["K_A"][driver][driven], Origin.TABLE)
    factors = []
    for mesh, methods in judges:
        given = drive.factors_for(mesh)
        factors += [_given_factor(given.get(method, {})) or by_conditions for method in methods] or [by_conditions]
    return max(factors, default=by_conditions)


def _given_factor(overrides: Mapping[str, float | Mapping[str, float]]) -> ShockFactor | None:
    values: list[float] = []
    for symbol in _SYMBOLS:
        if symbol in overrides:
            given = overrides[symbol]
            values += given.values() if isinstance(given, Mapping) else [given]
    return ShockFactor(max(values), Origin.USER) if values else None


@dataclass(frozen=True)
class PartLoad(Generic[Amount]):
    """The amount is whatever suits the part: a torque for a key, two forces for a bearing, a diagram for a shaft.

    Shocks and the peak raise only the loads that follow the torque. A constant force may work against those loads, so
    the nominal load can be the highest.
    """

    nominal: Amount
    with_shocks: Amount
    at_peak: Amount | None = None
    shocks: ShockFactor = NO_SHOCKS

    @property
    def running(self) -> tuple[Amount, ...]:
        """The loads that come again and again. The worst of them decides fatigue and life."""
        return (self.with_shocks,) if self.with_shocks is self.nominal else (self.with_shocks, self.nominal)

    @property
    def all(self) -> tuple[Amount, ...]:
        """The worst of these decides a static check. So a peak can add to the shocks, and never replaces them."""
        return self.running if self.at_peak is None else (*self.running, self.at_peak)

    def map(self, part_of: Callable[[Amount], OtherAmount]) -> PartLoad[OtherAmount]:
        nominal = part_of(self.nominal)
        with_shocks = nominal if self.with_shocks is self.nominal else part_of(self.with_shocks)
        return PartLoad(nominal, with_shocks, None if self.at_peak is None else part_of(self.at_peak), self.shocks)


def stress_ratio(highest: complex, others: Iterable[complex]) -> float:
    """R, the other end of a load's cycle over its highest value. It is 1 if steady, and -1 if the load reverses.

    A load is a signed number, or a complex number if it can point in any direction across a shaft. The part of a cycle
    that lies above `highest` is left out, because it is counted with the heavier load.
    """
    size = abs(highest)
    if not size:
        return STEADY
    clipped = (other if abs(other) <= size else other * size / abs(other) for other in others)
    widest_swing = max((abs(highest - other) for other in clipped), default=0.0)
    return round(1.0 - widest_swing / size, 12)
