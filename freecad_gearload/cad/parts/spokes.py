"""Tells whether the rim of a gear stands on spokes. The solver does not check their feet."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core.gears.gear import Gear
from ...core.measuring.cuts import are_spokes
from ..model.slicing import Slicer

_POINTS_ON_EDGE = 17


def has_spokes(shape: Any, slicer: Slicer, gear: Gear) -> bool:
    """Whether the openings in one face of the solid take up most of the way around the axis."""
    if not gear.is_cylindrical:
        return False
    for face in shape.Faces:
        wires = face.Wires
        if len(wires) > 2:
            outer = face.OuterWire
            openings = [_points(wire, slicer) for wire in wires if not wire.isSame(outer)]
            if are_spokes(openings, gear):
                return True
    return False


def _points(wire: Any, slicer: Slicer) -> np.ndarray:
    return np.concatenate([slicer.along(edge, _POINTS_ON_EDGE) for edge in wire.Edges if not edge.Degenerated])
