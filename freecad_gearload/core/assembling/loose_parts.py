"""A part that can be moved as a whole, and the motion that takes it to its place."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import NamedTuple

from ..basics.terms import GearKind
from ..basics.vectors import ZERO, Vec, X, Z, total
from ..gears.gear import Gear
from ..measuring.standards import MeasuredShape


class LooseGear(NamedTuple):
    gear: Gear
    shape: MeasuredShape | None = None  # A measured gear may take another tooth size, to suit its mate.
    is_free: bool = True  # It meshes with nothing where it stands.


@dataclass(frozen=True, eq=False)
class LoosePart:
    """A gear, a compound gear, or an assembly from one file."""

    gears: tuple[LooseGear, ...]

    @property
    def free_gears(self) -> list[LooseGear]:
        return [each for each in self.gears if each.is_free]

    @property
    def design(self) -> tuple[object, ...]:
        """It is equal for the copies of a part."""
        return tuple(sorted(_design_of(each.gear) for each in self.gears))


def _design_of(gear: Gear) -> tuple[str, float, float, float, str]:
    hand = "" if gear.double_helical else gear.hand
    return gear.kind, gear.teeth, round(gear.module, 2), round(gear.face_width, 1), hand


class Frame(NamedTuple):
    origin: Vec = ZERO
    axis: Vec = Z
    front: Vec = X

    @property
    def directions(self) -> tuple[Vec, Vec, Vec]:
        return self.front, self.axis.cross(self.front), self.axis


def frame_of(gear: Gear) -> Frame:
    """Its front points to a side on which the gear has teeth."""
    if gear.kind == GearKind.RACK:
        return Frame(gear.centre, gear.axis, gear.facing)
    towards_teeth = gear.toothed_arcs[0].towards if gear.toothed_arcs else None
    return Frame(gear.centre, gear.axis, towards_teeth or gear.axis.any_normal())


class Motion(NamedTuple):
    """The rigid motion that takes one frame to another."""

    start: Frame = Frame()
    end: Frame = Frame()

    def direction(self, vector: Vec) -> Vec:
        return total(new * vector.dot(old) for old, new in zip(self.start.directions, self.end.directions))

    def point(self, point: Vec) -> Vec:
        return self.end.origin + self.direction(point - self.start.origin)

    def gear(self, gear: Gear) -> Gear:
        arcs = tuple(arc._replace(towards=arc.towards and self.direction(arc.towards)) for arc in gear.toothed_arcs)
        axis, facing = self.direction(gear.axis), self.direction(gear.facing)
        return replace(gear, centre=self.point(gear.centre), axis=axis, facing=facing, toothed_arcs=arcs)

    def then(self, later: Motion) -> Motion:
        origin, axis, front = self.end
        return Motion(self.start, Frame(later.point(origin), later.direction(axis), later.direction(front)))


def shift(offset: Vec) -> Motion:
    return Motion(Frame(), Frame(offset))


def turn_about(gear: Gear, angle: float) -> Motion:
    """`angle` is in radians."""
    start = frame_of(gear)
    front, side, _ = start.directions
    return Motion(start, start._replace(front=front * math.cos(angle) + side * math.sin(angle)))


class Placement(NamedTuple):
    """If a part has several placements, each one after the first is a copy."""

    part: LoosePart
    motion: Motion = Motion()

    @property
    def gears(self) -> list[Gear]:
        return [self.motion.gear(each.gear) for each in self.part.gears]
