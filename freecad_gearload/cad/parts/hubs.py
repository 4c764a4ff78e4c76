"""Reads the hub of a gear from its solid or its facets, and tells how it is joined to its shaft."""

from __future__ import annotations

import contextlib
import math
from typing import Any, Hashable, Sequence

import numpy as np
import Part

from ...core.basics.terms import GearKind
from ...core.facets.facets import Facets
from ...core.gears.gear import Gear
from ...core.measuring.faceted.hub_joints import joint_in, press_fit_in
from ...core.measuring.faceted.hubs import HubShape, hub_shape, reach_of_hub
from ...core.records.joint import Joint
from ...core.records.shaft_design import Profile, ShaftDesign
from ..document import changes
from ..document.facet_objects import faceted_parts, has_facets
from ..document.frames import moved, point_array, vec
from ..model.model import Model, ModelGear
from ..model.slicing import KERNEL_ERRORS
from .axes import Axis, Span
from .inventory import inventory_of
from .solids import LARGEST_TILT, SAME_AXIS, Solid

_LARGEST_SAG = 0.002  # mm, between a face and its triangles.
# FreeCAD ties the angle between triangles to the sag. At the true size, a rounded edge would get a huge number of them.
_ENLARGEMENT = 10.0
_SAG_OF_TEETH = 0.1  # Modules.
_DEPTH_OF_TEETH = 2.5  # Modules under the pitch cone.
_DECIMALS = 3  # Those of the steps of a shaft.


def hub_of(model: Model, member: ModelGear) -> HubShape:
    """It is cached until the geometry changes."""
    gear = member.gear
    key = (hub_of, model.document.Name, member.key, gear.centre, gear.axis, reach_of_hub(gear))
    return changes.remembered(key, lambda: _read_hub(model, member))


def found_joint(model: Model, member: ModelGear, gear: Gear, design: ShaftDesign | None) -> Joint | None:
    """`gear` is the member with the material that it is rated with."""
    solid = None if _is_faceted(member) else inventory_of(model).solid_of(member)
    if solid is None:
        return joint_in(hub_of(model, member), gear, design)
    if not changes.remembered((_is_turned, solid, gear.centre), lambda: _is_turned(solid, gear)):
        joint = joint_in(hub_of(model, member), gear, design)
        if joint:
            return joint
    interference, length = _interference(solid, design) if design else (0.0, 0.0)
    return press_fit_in(hub_of(model, member), gear, design, interference, length) if design and length else None


def body_of(model: Model, member: ModelGear) -> Hashable:
    """It is equal for the gears of one piece."""
    occurrence = member.occurrence
    if _is_faceted(member):
        return occurrence.source.FullName, occurrence.solid_index, *occurrence.branch
    return inventory_of(model).solid_of(member) or member.key


def _is_faceted(member: ModelGear) -> bool:
    return bool(member.shape) and has_facets(member.occurrence.source)


def _read_hub(model: Model, member: ModelGear) -> HubShape:
    occurrence = member.occurrence
    if _is_faceted(member):
        facets = _facing_outwards(faceted_parts(occurrence.source)[occurrence.solid_index])
        return hub_shape(facets.moved(_as_array(occurrence.matrix)), member.gear)
    solid = inventory_of(model).solid_of(member)
    if solid:
        with contextlib.suppress(*KERNEL_ERRORS):
            local = moved(member.gear, solid.matrix.inverse())
            walls: list[Any] = []
            teeth: list[Any] = []
            for face in _walls_of_hub(solid, member.gear):
                (teeth if _is_on_bevel_teeth(face, local) else walls).append(face)
            if walls:
                facets = _facets_of([(walls, _LARGEST_SAG), (teeth, _SAG_OF_TEETH * local.module)])
                return hub_shape(facets.moved(_as_array(solid.matrix)), member.gear)
    return HubShape()


def _is_on_bevel_teeth(face: Any, gear: Gear) -> bool:
    """The small ends of these teeth lie within the reach of the hub. Fine triangles for them would take minutes."""
    if gear.kind != GearKind.BEVEL:
        return False
    from_apex = [vec(vertex.Point) - gear.apex for vertex in face.Vertexes]
    depths = [each.length * math.sin(math.radians(gear.pitch_angle - each.angle_to(gear.axis))) for each in from_apex]
    before_teeth = gear.mean_cone_distance - gear.face_width / 2.0 - min(each.length for each in from_apex)
    return max(depths) < _DEPTH_OF_TEETH * gear.module and before_teeth < gear.module


def _facets_of(faces_and_sags: Sequence[tuple[list[Any], float]]) -> Facets:
    all_points: list[Any] = []
    all_triangles = []
    for faces, sag in faces_and_sags:
        if faces:
            # A copy, because FreeCAD keeps the triangles on the faces and would show them.
            enlarged = Part.makeCompound(faces).copy()
            enlarged.scale(_ENLARGEMENT)
            points, triangles = enlarged.tessellate(_ENLARGEMENT * sag)
            all_triangles.append(np.array(triangles, dtype=int).reshape(-1, 3) + len(all_points))
            all_points += points
    return Facets(point_array(all_points) / _ENLARGEMENT, np.concatenate(all_triangles))


def _as_array(matrix: Any) -> np.ndarray:
    return np.array(matrix.A).reshape(4, 4)


def _facing_outwards(facets: Facets) -> Facets:
    corners = facets.corners - facets.vertices.mean(axis=0)
    is_inside_out = np.einsum("ij,ij->", corners[:, 0], np.cross(corners[:, 1], corners[:, 2])) < 0.0
    return Facets(facets.vertices, facets.triangles[:, ::-1]) if is_inside_out else facets


def _walls_of_hub(solid: Solid, gear: Gear) -> list[Any]:
    """The faces that reach under the teeth, without the end faces. The teeth would take long to triangulate."""
    local = moved(gear, solid.matrix.inverse())
    reach = reach_of_hub(local)
    walls = []
    for face in solid.shape.Faces:
        offsets = [vec(vertex.Point) - local.centre for vertex in face.Vertexes]
        heights = [offset.dot(local.axis) for offset in offsets]
        is_wall = bool(heights) and max(heights) - min(heights) > _LARGEST_SAG
        if is_wall and any(offset.across(local.axis).length < reach for offset in offsets):
            walls.append(face)
    return walls


def _is_turned(solid: Solid, gear: Gear) -> bool:
    """This quick test saves the triangles of a hub that is round everywhere."""
    local = moved(gear, solid.matrix.inverse())
    axis = Axis(local.centre, local.axis)
    with contextlib.suppress(*KERNEL_ERRORS):
        return all(
            isinstance(surface, (Part.Cylinder, Part.Cone, Part.Toroid))
            and vec(surface.Axis).cross(axis.direction).length < LARGEST_TILT
            and axis.distance_to(vec(surface.Center)) < SAME_AXIS
            for surface in (face.Surface for face in _walls_of_hub(solid, gear))
        )
    return False


def _interference(solid: Solid, design: ShaftDesign) -> tuple[float, float]:
    """By how much the shaft is thicker than the bore, and over which length. Triangles are too coarse for this."""
    seats = solid.round_seats(Axis(design.datum, design.axis))
    bores = {(round(2.0 * seat.radius, _DECIMALS), seat.span) for seat in seats if seat.is_inner}
    fits = [
        (round(step.diameter - diameter, _DECIMALS), span.overlap(Span(step.start, step.end)))
        for diameter, span in bores
        for step in design.steps
        if step.profile == Profile.ROUND and step.diameter > diameter
    ]
    return max((fit for fit in fits if fit[1] > 0.0), key=lambda fit: fit[1], default=(0.0, 0.0))
