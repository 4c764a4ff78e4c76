"""The triangles of the rated parts, as they stand in the document."""

from __future__ import annotations

from typing import Any, Hashable, Iterator, NamedTuple, Sequence, Tuple

import numpy as np
import Part

from ...core.basics.terms import GearKind, MachinePart, PartKind
from ...core.facets.facets import Facets
from ...core.gears.gear import Gear
from ...core.meshes.copies import are_copies
from ...core.records.results import AnyResults
from ...core.records.shaft_results import BearingResult
from ..document.facet_objects import faceted_parts, has_facets
from ..document.frames import point_array
from ..model.model import Model, ModelGear, model_of
from ..parts.axes import Axis
from ..parts.bearings import found_bearings
from ..parts.inventory import inventory_of
from ..parts.solids import Solid
from .parts import parts_in, solids_of_part

# This is coarser than FreeCAD's own display, so the triangles that it has made are used again, which is quick.
_SAG_PER_SIZE = 0.01
_HEIGHT_OF_TEETH_IN_MODULES = 2.5
_STEP_INWARDS = 0.01  # In mm.
_WEIGHT_OF_AXIAL_DISTANCE = 1e6  # The radius decides only between gears that lie in one plane.

Surfaces = Sequence[Tuple[MachinePart, Facets]]


class Body(NamedTuple):
    """One solid, or one part of a mesh object. It may be several rated parts, such as a pinion and its shaft."""

    key: Hashable  # It stays the same as long as the surfaces do.
    source: Solid | Facets
    matrix: Any
    parts: tuple[MachinePart, ...]
    gears: tuple[Gear, ...]
    is_hidden: bool

    def surfaces(self) -> Surfaces:
        facets = self.source if isinstance(self.source, Facets) else _triangles_of(self.source)
        facets = facets.moved(np.array(self.matrix.A).reshape(4, 4))
        if not len(facets.triangles):
            return []
        if len(self.parts) == 1 or not self.gears:
            return [(self.parts[0], facets)]
        owners = _owners(facets, self.gears, has_other_part=len(self.parts) > len(self.gears))
        return [(self.parts[number], facets.only(owners == number)) for number in np.unique(owners)]


def bodies_of(document: Any, analysis: AnyResults) -> list[Body]:
    """The bodies of all the parts that are modelled. Their triangles are not read yet."""
    model = model_of(document)
    gears = {MachinePart(PartKind.GEAR, result.gear.id): result.gear for result in analysis.gears}
    bodies: dict[Hashable, Body] = {}
    for part in parts_in(analysis):
        own_gears = (gears[part],) if part in gears else ()
        for found in _bodies_of_part(model, analysis, part):
            body = bodies.get(found.key, found)
            if part not in body.parts:
                bodies[found.key] = body._replace(parts=(*body.parts, part), gears=(*body.gears, *own_gears))
    return [body._replace(key=(body.key, body.parts)) for body in bodies.values()]


def _bodies_of_part(model: Model, analysis: AnyResults, part: MachinePart) -> Iterator[Body]:
    if part.kind == PartKind.GEAR:
        for member in _copies_of_gear(model, part.id):
            yield from _bodies_of_gear(model, member)
        return
    solids = solids_of_part(model.document, analysis, part)
    for bearing in analysis.bearings:
        if not solids and part == MachinePart(PartKind.BEARING, bearing.id):
            solids = _solids_at(bearing, model)
    yield from map(_body_of_solid, solids)


def _copies_of_gear(model: Model, gear_id: str) -> list[ModelGear]:
    """The segments of a gear count as its copies too."""
    own = [member for member in model.gears if member.gear.id == gear_id]
    others = [member for member in model.gears if member.gear.id != gear_id and not member.occurrence.hidden]
    return own + [other for member in own for other in others if are_copies(member.gear, other.gear)]


def _bodies_of_gear(model: Model, member: ModelGear) -> Iterator[Body]:
    occurrence = member.occurrence
    if has_facets(occurrence.source):
        is_hidden = all(each.hidden for each in (occurrence, *member.repeats))
        parts = faceted_parts(occurrence.source)
        for facets in parts[occurrence.solid_index : occurrence.solid_index + 1]:
            yield Body((id(facets), occurrence.matrix.A), facets, occurrence.matrix, (), (), is_hidden)
        return
    inventory = inventory_of(model)
    if solid := inventory.solid_of(member):
        pieces = [other for other in inventory.solids if other.name == solid.name and other is not solid]
        yield from map(_body_of_solid, [solid, *(piece for piece in pieces if _has_teeth_of(member.gear, piece))])


def _has_teeth_of(gear: Gear, solid: Solid) -> bool:
    """Single teeth, or the halves of a double-helical gear, may be solids of their own."""
    axis = Axis(gear.centre, gear.axis)
    is_beside_teeth = abs(axis.position_of(solid.box.centre)) < gear.face_width / 2.0
    if gear.kind == GearKind.RACK or not is_beside_teeth or not len(solid.corners):
        return False
    radii = solid.corner_radii(axis)
    tip_radius = radii.min() if gear.kind == GearKind.INTERNAL else radii.max()
    is_as_high = abs(tip_radius - gear.diameter / 2.0) < _HEIGHT_OF_TEETH_IN_MODULES * gear.module
    return bool(is_as_high and solid.span_along(axis).length < gear.face_width + gear.module)


def _solids_at(bearing: BearingResult, model: Model) -> list[Solid]:
    """The user may have put a bearing with another name in the place of a modelled one."""
    for found in found_bearings(model):
        for solid in found.solids:
            half_width = min(solid.box.high - solid.box.low) / 2.0
            if (solid.box.centre - bearing.place).length < half_width:
                return list(found.solids)
    return []


def _body_of_solid(solid: Solid) -> Body:
    return Body((solid.shape.hashCode(), solid.matrix.A), solid, solid.matrix, (), (), solid.times_hidden > 0)


def _triangles_of(solid: Solid) -> Facets:
    try:
        points, triangles = solid.shape.tessellate(_SAG_PER_SIZE * solid.obj.Shape.BoundBox.DiagonalLength)
    except (Part.OCCError, RuntimeError):
        points, triangles = [], []
    return Facets(point_array(points), np.array(triangles, dtype=int).reshape(-1, 3))


def _owners(facets: Facets, gears: Sequence[Gear], has_other_part: bool) -> np.ndarray:
    """For each triangle, the number of its gear. What lies beside all gears goes to the next part, if there is one."""
    corners = facets.corners
    normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    normals /= np.maximum(np.linalg.norm(normals, axis=1, keepdims=True), np.finfo(float).tiny)
    # A face between two parts belongs to the part whose material lies behind it.
    points = corners.mean(axis=1) - _STEP_INWARDS * normals
    distances, is_on_a_gear = [], np.zeros(len(points), dtype=bool)
    for gear in gears:
        offsets = points - gear.centre
        beside = np.maximum(np.abs(offsets @ gear.axis) - gear.face_width / 2.0, 0.0)
        radii = np.linalg.norm(np.cross(offsets, gear.axis), axis=1)
        distances.append(_WEIGHT_OF_AXIAL_DISTANCE * beside + np.abs(radii - gear.diameter / 2.0))
        # The teeth of a bevel gear reach beyond the two planes of its face width.
        is_on_a_gear |= (beside == 0.0) | ((beside < gear.module) & (radii > gear.diameter / 2.0 - gear.module))
    owners = np.argmin(distances, axis=0)
    return np.where(is_on_a_gear, owners, len(gears)) if has_other_part else owners
