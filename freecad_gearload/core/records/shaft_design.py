"""The shape and the material of a shaft. All lengths are in mm."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import Sequence

from ..basics.terms import Origin, Term
from ..basics.vectors import Vec
from ..gears.materials import Material
from .joint import Joint

SAME_SIZE = 0.01
USUAL_ACROSS_FLAT = 0.9  # As a share of the diameter. It is recalled and unconfirmed.


class Profile(Term):
    """The outline of a cross-section."""

    ROUND = "round"
    FLAT = "flat"  # A round shaft with one flat side.
    HEXAGON = "hexagon"


class NotchKind(Term):
    SHOULDER = "shoulder"
    KEYWAY = "keyway"
    RING_GROOVE = "ring groove"
    CROSS_HOLE = "cross hole"
    PRESS_FIT = "press fit"
    SEAT = "gear seat"  # Under a gear whose joint is not known. Only the rating adds it.


@dataclass(frozen=True)
class Step:
    """A length of a shaft with one cross-section."""

    start: float
    end: float
    diameter: float  # For a hexagon, this is measured across the corners.
    bore: float = 0.0
    profile: Profile = Profile.ROUND
    across_flats: float | None = None  # For a single flat, this is measured to the opposite side of the shaft.

    @property
    def carrying_diameter(self) -> float:
        """The diameter of the largest circle inside the outline."""
        if self.profile == Profile.ROUND:
            return self.diameter
        share = math.cos(math.pi / 6.0) if self.profile == Profile.HEXAGON else USUAL_ACROSS_FLAT
        return self.across_flats or share * self.diameter

    def covers(self, place: float, reach: float = SAME_SIZE) -> bool:
        return self.start - reach <= place <= self.end + reach


def step_at(steps: Sequence[Step], place: float) -> Step:
    """The step at a place. Where two steps meet, it is the thinner one. Off the shaft, it is the nearest one."""
    first, last = 0, len(steps) - 1
    while first < last:  # A bisection, because a measured thread has thousands of steps.
        middle = (first + last) // 2
        first, last = (first, middle) if place <= steps[middle].end + SAME_SIZE else (middle + 1, last)
    while last + 1 < len(steps) and steps[last + 1].covers(place):
        last += 1
    return min(steps[first : last + 1], key=lambda step: step.carrying_diameter)


@dataclass(frozen=True)
class Notch:
    """A place where the stress is raised. A size that is None takes its usual value, which is stated."""

    kind: NotchKind
    at: float  # The place of a shoulder, or the middle of any other notch.
    radius: float | None = None  # The fillet of a shoulder, or of the bottom of a groove.
    length: float | None = None  # The length of a keyway, with its round ends.
    width: float | None = None  # The width of a groove or a keyway.
    depth: float | None = None  # The depth of a groove or a keyway.
    diameter: float | None = None  # The diameter of a cross hole.
    count: int = 1  # The number of keyways around the shaft.
    material: Material | None = None  # The material of the key in a keyway.
    has_square_ends: bool = False  # Whether that key bears over the whole `length`.


@dataclass(frozen=True)
class GearSeat:
    """How a gear of a model sits on its shaft."""

    gear: str
    hub_length: float  # The length of the gear's solid, with its hub.
    hub_offset: float  # From the middle of the gear's face to the middle of its hub, along the gear's own axis.
    is_fused: bool = False  # The gear and the shaft are one solid.


@dataclass(frozen=True)
class ShaftDesign:
    """Places on the shaft are measured from `datum` along `axis`, as a bearing's `at` is.

    Each change of diameter is a shoulder, whether or not `notches` lists it.
    """

    datum: Vec
    axis: Vec
    steps: tuple[Step, ...]  # They are in the order of their places.
    notches: tuple[Notch, ...] = ()
    material: Material | None = None
    roughness: float | None = None  # Rz, in µm.
    coupling_at: float | None = None  # The place where the torque enters or leaves the drive.
    overload_case: int = 2  # In DIN 743, case 1 keeps the mean stress constant, and case 2 keeps the stress ratio.
    label: str = ""  # The label of the solid in the model.
    origin: Origin = Origin.USER
    seats: tuple[GearSeat, ...] = ()  # A gear without a seat is taken to cover its whole key.
    joints: tuple[Joint, ...] = ()  # The joints that are known by their places.

    def place_of(self, point: Vec) -> float:
        return (point - self.datum).dot(self.axis)

    def step_at(self, place: float) -> Step:
        return step_at(self.steps, place)

    def seat_of(self, gear_id: str) -> GearSeat | None:
        return next((seat for seat in self.seats if seat.gear == gear_id), None)

    def point_at(self, place: float) -> Vec:
        return self.datum + self.axis * place

    def measured_from(self, datum: Vec, axis: Vec) -> ShaftDesign:
        """The same shaft, with its places measured from another point on it. `axis` may point the other way."""
        offset = (self.datum - datum).dot(axis)
        sign = 1.0 if self.axis.dot(axis) > 0 else -1.0
        steps = []
        for step in self.steps:
            start, end = sorted((offset + sign * step.start, offset + sign * step.end))
            steps.append(replace(step, start=start, end=end))
        return replace(
            self,
            datum=datum,
            axis=axis,
            steps=tuple(sorted(steps, key=lambda step: step.start)),
            notches=tuple(replace(notch, at=offset + sign * notch.at) for notch in self.notches),
            joints=tuple(replace(joint, at=offset + sign * joint.at) for joint in self.joints),
            coupling_at=None if self.coupling_at is None else offset + sign * self.coupling_at,
        )
