"""A worm wheel is often an ordinary gear whose rim was hollowed. Its worm meets only the teeth at the throat."""

from __future__ import annotations

import contextlib
from typing import Sequence

from ...core.basics.terms import GearKind
from ...core.basics.text import say
from ...core.gears import involute
from ...core.gears.contact import CannotMesh, find_contact
from ...core.gears.gear import Gear
from ...core.measuring.kinds.throated import with_throat
from ..document.frames import point_array, solids_of, transformed_points
from .instances import GearInstance
from .slicing import KERNEL_ERRORS

_POINTS_ON_EDGE = 17
_FURTHEST_POSITION = 0.49  # Face widths from mid-face. The throat of half a wheel lies at the end of its face.


def with_throats(instances: Sequence[GearInstance]) -> list[GearInstance]:
    worms = [each.gear for each in instances if each.gear.kind == GearKind.WORM]
    return [_with_throat(each, worms) if worms and each.gear.is_cylindrical else each for each in instances]


def _with_throat(instance: GearInstance, worms: Sequence[Gear]) -> GearInstance:
    occurrence, wheel = instance.occurrence, instance.gear
    host, position = occurrence.last_solid, _worm_position(wheel, worms)
    is_declared = occurrence.statement and not instance.shape
    if position is None or is_declared or host is None or not host.obj.isDerivedFrom("Part::Feature"):
        return instance
    shape = solids_of(host.obj.Shape)[occurrence.solid_index] if instance.shape else host.obj.Shape
    to_document = occurrence.matrix * host.matrix.inverse()
    edges = []
    for edge in shape.Edges:
        with contextlib.suppress(*KERNEL_ERRORS):
            edges.append(transformed_points(point_array(edge.discretize(_POINTS_ON_EDGE)), to_document))
    throated = with_throat(wheel, edges, position)
    if throated is wheel or instance.shape:
        return instance._replace(gear=throated)
    correction = say("a throat with a diameter of {diameter:.5g mm}", diameter=involute.tip_diameter(throated))
    return instance._replace(gear=throated, corrections=(*instance.corrections, correction))


def _worm_position(wheel: Gear, worms: Sequence[Gear]) -> float | None:
    """Where a worm touches the wheel, along the wheel's axis. It is None if no worm does."""
    limit = _FURTHEST_POSITION * wheel.face_width
    for worm in worms:
        with contextlib.suppress(CannotMesh):
            position = (find_contact(worm, wheel).point - wheel.centre).dot(wheel.axis)
            return min(max(position, -limit), limit)
    return None
