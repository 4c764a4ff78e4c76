"""Bearing loads of a rigid shaft on two bearings."""

from __future__ import annotations

from typing import Sequence

from .drive import Shaft
from .errors import GearLoadError
from .notes import Notes
from .results import BearingResult
from .vectors import Vec, total


def bearing_loads(shaft: Shaft, axis: Vec, loads: Sequence[tuple[Vec, Vec]], notes: Notes) -> tuple[BearingResult, ...]:
    """What the (point, force) `loads` do to the shaft's bearings, overturning moments included."""
    bearings = shaft.bearings
    if not bearings:
        return ()
    if len(bearings) == 1:
        notes.find(
            "one_bearing", "warning", f"The shaft of {shaft.id} has one bearing. Add a second to get their loads."
        )
        return ()
    if len(bearings) > 2:
        raise GearLoadError(
            f"The shaft of {shaft.id} has {len(bearings)} radial bearings. With more than two, their loads depend on "
            "stiffness and alignment, which GearLoad does not know. Keep two."
        )
    first, second = bearings
    span = (second.point - first.point).dot(axis)
    if abs(span) < 1e-3:
        raise GearLoadError(f"The bearings {first.id} and {second.id} are at the same place. Move one along the shaft.")
    locating = [bearing for bearing in bearings if bearing.thrust]
    if len(locating) > 1:
        raise GearLoadError(f"Both {first.id} and {second.id} are set to take the thrust. Choose one.")
    force = total(force for _, force in loads)
    moment = total((point - first.point).cross(force) for point, force in loads)
    thrust = force.dot(axis)
    if not locating and abs(thrust) > 1e-9 * force.length:
        notes.assume(f"Bearing {first.id} takes the thrust of {shaft.id}.")
    on_second = moment.cross(axis) * (1.0 / span)
    results = []
    for bearing, radial in ((first, force.across(axis) - on_second), (second, on_second)):
        axial = thrust if bearing is (locating or bearings)[0] else 0.0
        results.append(BearingResult(bearing.id, shaft.id, bearing.point, radial + axis * axial, radial.length, axial))
    return tuple(results)
