"""Recognises gears that are in one place, and of which only one can therefore exist."""

from __future__ import annotations

from typing import Iterator, Sequence

from ..basics.errors import GearLoadError
from ..basics.terms import GearKind
from ..gears.contact import PARALLEL_TOLERANCE
from ..gears.gear import Gear
from ..records.drive import Drive
from .search import neighbours
from .size_faults import same_module

# Equal gears that share less of the narrower face width are two rows of teeth, which overlap so that they fuse.
_SHARED_BY_COPIES = 0.1
# Other gears must share this much of the wider face width, because a long pinion may run on under its neighbour.
_SHARED_BY_VERSIONS = 0.8
_SHARED_LENGTH_OF_RACKS = 0.5
_TOOTH_DEPTH = 2.25  # In modules.


def shared_width(first: Gear, second: Gear) -> float:
    """The face width in mm over which two gears lie in each other, on about the same axis. It is 0 for all others."""
    kinds = {first.kind, second.kind}
    if len(kinds) > 1 and not kinds.isdisjoint((GearKind.RACK, GearKind.INTERNAL)):
        return 0.0
    if first.axis.tilt_to(second.axis) > PARALLEL_TOLERANCE:
        return 0.0
    if kinds == {GearKind.BEVEL} and first.axis.dot(second.axis) < 0.0:
        return 0.0  # These face each other, as in a differential.
    offset = second.centre - first.centre
    if first.kind == GearKind.RACK:
        is_in_line = _racks_are_in_line(first, second)
    else:
        is_in_line = offset.across(first.axis).length < min(first.diameter, second.diameter) / 4.0
    overlap = (first.face_width + second.face_width) / 2.0 - abs(offset.dot(first.axis))
    return max(min(overlap, first.face_width, second.face_width), 0.0) if is_in_line else 0.0


def _racks_are_in_line(first: Gear, second: Gear) -> bool:
    offset = second.centre - first.centre
    is_level = abs(offset.dot(first.facing)) < _TOOTH_DEPTH * first.module
    shared_length = (first.length + second.length) / 2.0 - abs(offset.dot(first.axis.cross(first.facing)))
    return (
        is_level
        and first.facing.angle_to(second.facing) < PARALLEL_TOLERANCE
        and shared_length > _SHARED_LENGTH_OF_RACKS * min(first.length, second.length)
    )


def are_copies(first: Gear, second: Gear) -> bool:
    """Whether the teeth of two gears fill the same space, however the gears are turned or flipped."""
    shared = shared_width(first, second)
    if not shared:
        return False
    narrower, wider = sorted((first.face_width, second.face_width))
    is_rack = first.kind == GearKind.RACK
    if same_module(first, second) and (is_rack or first.teeth == second.teeth):
        return shared > _SHARED_BY_COPIES * narrower
    tooth_depth = _TOOTH_DEPTH * min(first.module, second.module)
    rims_overlap = is_rack or abs(first.diameter - second.diameter) / 2.0 < tooth_depth
    return rims_overlap and shared > _SHARED_BY_VERSIONS * wider


def copies_among(gears: Sequence[Gear]) -> Iterator[tuple[Gear, Gear]]:
    return (pair for pair in neighbours(gears) if are_copies(*pair))


def check_has_no_copies(drive: Drive) -> None:
    """Two gears in one place would share the load that one of them has to carry."""
    in_mesh = {gear_id for mesh in drive.meshes if mesh.positioned for gear_id in mesh.gears}
    for first, second in copies_among([gear for gear in drive.gears if gear.id in in_mesh]):
        raise GearLoadError(
            "The gears '{first:name}' and '{second:name}' are in the same place, so only one of them can carry load. "
            "Remove one of them, or give it a position of its own.",
            first=first.id,
            second=second.id,
        )
