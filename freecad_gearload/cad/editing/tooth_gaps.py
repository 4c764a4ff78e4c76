"""Measures where the teeth of two solids are, and how far one gear must turn to put its teeth into the other's gaps."""

from __future__ import annotations

import cmath
import math
from typing import Any, Callable, NamedTuple

from ...core.basics.terms import GearKind
from ...core.basics.vectors import Vec
from ...core.gears.gear import HAND_SIGN, Gear
from ..document.frames import vec
from ..history.outlines import shape_of
from ..model.model import ModelGear

_OFF_CENTRE = 0.1  # Of the face width. The middle is avoided, because a double-helical gear has corners there.
_BISECTIONS = 18
_TIP_MARGIN = 0.25  # Modules. Edges that are further above the tips belong to something else.
_TIP_DEPTH = 0.1  # Modules. Edges this near to the highest edge are edges of the tips.
_LEAST_REGULARITY = 0.3  # It is 1 for pointed teeth at equal distances, and 0 for edges without a pattern.


class Turn(NamedTuple):
    axis: Vec
    angle: float  # degrees
    pitches: float  # The size of the turn, as a fraction of one pitch.


def turn_into_gaps(turned: ModelGear, mate: ModelGear) -> Turn | None:
    """The smallest turn that centres the teeth in the gaps of the mate. It is None if the solids show no teeth."""
    first, second = turned.gear, mate.gear
    narrower = min(first, second, key=lambda gear: gear.face_width)
    if first.kind == GearKind.WORM:
        return None  # Its wheel is turned instead.
    if second.kind == GearKind.WORM:
        sections = [0.0, 0.0]
    elif first.kind == GearKind.BEVEL:
        sections = [narrower.mean_cone_distance + _OFF_CENTRE * narrower.face_width] * 2
    else:
        in_section = narrower.centre + narrower.axis * (_OFF_CENTRE * narrower.face_width)
        sections = [_along_face(gear, in_section) for gear in (first, second)]
    tangent = first.axis.cross(_towards(first, second))
    tooth = _tooth_position(turned, sections[0], _towards(first, second), tangent)
    if second.kind == GearKind.WORM:
        mate_tooth = _thread_position(mate, first.centre, tangent)
    else:
        mate_tooth = _tooth_position(mate, sections[1], _towards(second, first), tangent)
    if tooth is None or mate_tooth is None:
        return None
    pitches = (mate_tooth - tooth) % 1.0 - 0.5
    return Turn(first.axis, pitches * 360.0 / first.teeth, abs(pitches))


def _towards(gear: Gear, mate: Gear) -> Vec:
    return (mate.centre - gear.centre).across(gear.axis).unit()


def _along_face(gear: Gear, point: Vec) -> float:
    """The distance from the middle of the face, or for a bevel gear from the apex, in mm."""
    if gear.kind == GearKind.BEVEL:
        return (point - gear.apex).length
    return (point - gear.centre).dot(gear.axis)


def _height(gear: Gear, point: Vec) -> float:
    """The height above the middle of the teeth, in modules."""
    if gear.kind == GearKind.BEVEL:
        above_cone = math.radians((point - gear.apex).angle_to(gear.axis) - gear.pitch_angle)
        return gear.cone_distance * math.tan(above_cone) / gear.module
    radius = (point - gear.centre).across(gear.axis).length
    return (radius - gear.diameter / 2.0) / gear.module - gear.profile_shift


def _tooth_position(model_gear: ModelGear, section: float, to_mesh: Vec, tangent: Vec) -> float | None:
    """The position of the middle of a tooth in one section of the face, in pitches from the mesh along `tangent`."""
    gear, host = model_gear.gear, model_gear.occurrence.first_solid
    assert host
    into_document = model_gear.occurrence.matrix * host.matrix.inverse()
    crossings = [
        _crossing(edge, into_document, lambda point: _along_face(gear, point) > section)
        for edge in shape_of(host.obj).Edges
        if not edge.Degenerated
    ]
    limit = gear.basic_rack.addendum + _TIP_MARGIN
    on_teeth = [point for point in crossings if point is not None and 0.0 < _height(gear, point) < limit]
    if not on_teeth:
        return None
    top = max(_height(gear, point) for point in on_teeth)
    tips = [point - gear.centre for point in on_teeth if _height(gear, point) > top - _TIP_DEPTH]
    angles = [math.atan2(tip.dot(tangent), tip.dot(to_mesh)) for tip in tips]
    mean = sum(cmath.exp(1j * gear.teeth * angle) for angle in angles) / len(angles)
    return cmath.phase(mean) / math.tau if abs(mean) > _LEAST_REGULARITY else None


def _thread_position(model_gear: ModelGear, wheel_centre: Vec, tangent: Vec) -> float | None:
    """The position of the middle of a worm's thread, in pitches from the mesh along `tangent`."""
    worm, host = model_gear.gear, model_gear.occurrence.first_solid
    assert host
    into_document = model_gear.occurrence.matrix * host.matrix.inverse()
    to_mesh = (wheel_centre - worm.centre).across(worm.axis).unit()
    edges = [edge for edge in shape_of(host.obj).Edges if not edge.Degenerated]
    middles = [vec(into_document.multVec(edge.valueAt(sum(edge.ParameterRange) / 2.0))) for edge in edges]
    phases = []
    for point in middles:
        if abs(_height(worm, point) - worm.basic_rack.addendum) < _TIP_DEPTH:
            radial = point - worm.centre
            angle = math.atan2(radial.dot(tangent.cross(to_mesh)), radial.dot(to_mesh))
            pitches = (point - wheel_centre).dot(tangent) / (math.pi * worm.module)
            phases.append(cmath.exp(1j * (math.tau * pitches - HAND_SIGN[worm.hand] * worm.teeth * angle)))
    return cmath.phase(sum(phases)) / math.tau if phases else None


def _crossing(edge: Any, matrix: Any, is_beyond: Callable[[Vec], bool]) -> Vec | None:
    """The point where the edge crosses a section, or None if both its ends are on one side."""

    def point_at(parameter: float) -> Vec:
        return vec(matrix.multVec(edge.valueAt(parameter)))

    start, end = edge.ParameterRange
    start_side = is_beyond(point_at(start))
    if start_side == is_beyond(point_at(end)):
        return None
    for _ in range(_BISECTIONS):
        middle = (start + end) / 2.0
        start, end = (middle, end) if is_beyond(point_at(middle)) == start_side else (start, middle)
    return point_at(start)
