"""A sector is a gear that has teeth only on a part of its circle."""

from __future__ import annotations

from typing import NamedTuple, Sequence

from ..basics.terms import GearKind
from ..basics.vectors import Vec

SECTOR_KINDS = (GearKind.SPUR, GearKind.HELICAL, GearKind.INTERNAL, GearKind.BEVEL, GearKind.WORM_WHEEL)


class ToothedArc(NamedTuple):
    """One row of teeth on a sector."""

    angle: float  # In degrees. The sector cannot swing further against a mate on this arc.
    towards: Vec | None = None  # From the axis to the middle of the arc. A job need not say where its teeth are.

    def angle_beyond(self, direction: Vec) -> float:
        """By how many degrees a direction from the axis misses the teeth. It is negative among them."""
        return (self.towards.angle_to(direction) if self.towards else 0.0) - self.angle / 2.0


def nearest_arc(arcs: Sequence[ToothedArc], direction: Vec) -> ToothedArc:
    return min(arcs, key=lambda arc: arc.angle_beyond(direction))
