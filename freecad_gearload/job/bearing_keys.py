"""The keys of a shaft's bearings in a job file."""

from __future__ import annotations

from ..core.drive import Bearing
from ..core.gear import Gear
from .nodes import Node


def read_bearings(node: Node, gear: Gear) -> tuple[Bearing, ...]:
    """`at` is measured along the gear's +axis from its mid-face."""
    bearings = []
    for name, entry in node.entries().items():
        fields = entry.fields(("at", "thrust"), required=("at",))
        point = gear.centre + gear.axis * fields["at"].quantity("length")
        bearings.append(Bearing(name, point, "thrust" in fields and fields["thrust"].flag()))
    return tuple(bearings)
