"""Finds the axis and width of an object, a face or an edge, for a gear that the user declares by hand."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np
import Part

from ...core.basics.errors import GearLoadError
from ...core.basics.vectors import Vec
from ...core.facets.facets import Facets
from ...core.facets.round_parts import round_axis
from ...core.measuring.samples import Axis, as_vec
from ..document.facet_objects import faceted_parts, has_facets
from ..document.frames import placement_of, point_array, transformed_points
from ..model.scanning import scan_objects

_POINTS_PER_EDGE = 25
_POINTS_PER_EDGE_OF_ROUND_FACE = 9
_SNAP_COSINE = 0.999  # An estimated axis within about 2.5° of X, Y or Z is taken to be parallel to it.
_CENTRING_ROUNDS = 3
_RIM_RADIUS = 0.9  # The points beyond this fraction of the largest radius are on the rim.
_LARGEST_CENTRING_STEP = 0.2  # As a fraction of the largest radius. A larger step means that the rim is not round.


class PickedAxis(NamedTuple):
    """The position of a gear in the object's local frame, and its width in mm."""

    centre: Vec
    axis: Vec
    width: float


def picked_axis(obj: Any, element: str = "", direction: Vec | None = None) -> PickedAxis:
    """If the element is a round face, the width is the width of that face. Otherwise it is the object's width."""
    to_local = placement_of(obj).inverse()

    def in_local_frame(vectors: list[Any]) -> np.ndarray:
        return transformed_points(point_array(vectors), to_local)

    part = part_to_declare(obj)
    points = part.vertices if part else in_local_frame(_outline_points(obj))
    if not len(points):
        raise GearLoadError("{label} has no shape, so GearLoad cannot find its axis.", label=obj.Label)
    reference = _reference_element(obj, element, direction)
    if part and (found := round_axis(part, direction)):
        axis = Axis.through(found.point, found.direction)
    elif reference is None:
        axis = _estimated_axis(points, direction)
    else:
        start, end = in_local_frame(_two_points_on_axis(reference))
        axis = Axis.through(start, end - start)
        if isinstance(getattr(reference, "Surface", None), (Part.Cylinder, Part.Cone)):
            points = in_local_frame(_border_points(reference))
    _, _, axial_positions = axis.polar(points)
    middle = (axial_positions.min() + axial_positions.max()) / 2.0
    width = round(float(np.ptp(axial_positions)), 6)
    return PickedAxis(axis.at(middle), as_vec(axis.direction), width)


def part_to_declare(obj: Any) -> Facets | None:
    """Of the parts of a mesh object, one whose teeth were seen but not measured. Other objects have none."""
    parts = faceted_parts(obj) if has_facets(obj) else []
    if len(parts) < 2:
        return parts[0] if parts else None
    scans = [solid.findings for solid in scan_objects([obj])[obj.FullName]]
    ranks = [(not scan.gears, bool(scan.other_teeth), len(part.triangles)) for part, scan in zip(parts, scans)]
    return parts[ranks.index(max(ranks))]


def _reference_element(obj: Any, name: str, direction: Vec | None) -> Any:
    """The face or edge that defines the axis, or None. If the user gives no hint, it is the largest circle."""
    if not hasattr(obj, "Shape"):
        return None
    if name:
        try:
            return obj.Shape.getElement(name)
        except (Part.OCCError, ValueError, IndexError, RuntimeError):
            raise GearLoadError("{label} has no face or edge '{name}'.", label=obj.Label, name=name) from None
    if direction is not None:
        return None
    circles = [edge for edge in obj.Shape.Edges if not edge.Degenerated and isinstance(edge.Curve, Part.Circle)]
    return max(circles, key=lambda edge: edge.Length, default=None)


def _outline_points(obj: Any) -> list[Any]:
    """Points along all the edges of a shape."""
    if not hasattr(obj, "Shape") or obj.Shape.isNull():
        return []
    points = []
    for edge in obj.Shape.Edges:
        if edge.Degenerated:
            continue
        # On a closed edge, the last point repeats the first point.
        count = _POINTS_PER_EDGE - 1 if edge.isClosed() else _POINTS_PER_EDGE
        points += edge.discretize(_POINTS_PER_EDGE)[:count]
    return points


def _border_points(face: Any) -> list[Any]:
    return [point for edge in face.Edges for point in edge.discretize(_POINTS_PER_EDGE_OF_ROUND_FACE)]


def _two_points_on_axis(element: Any) -> list[Any]:
    geometry = None
    if element.ShapeType == "Face":
        geometry = element.Surface
    elif element.ShapeType == "Edge":
        geometry = element.Curve
    if isinstance(geometry, (Part.Cylinder, Part.Cone, Part.Circle)):
        return [geometry.Center, geometry.Center + geometry.Axis]
    if isinstance(geometry, Part.Plane):
        return [element.CenterOfMass, element.CenterOfMass + geometry.Axis]
    if isinstance(geometry, Part.Line):
        return [element.Vertexes[0].Point, element.Vertexes[-1].Point]
    raise GearLoadError("The selection has no axis. Select a round or flat face, or a circular or straight edge.")


def _estimated_axis(points: np.ndarray, direction: Vec | None) -> Axis:
    """The axis of a round part, estimated from its points. The user may have given its direction."""
    centroid = points.mean(axis=0)
    if direction is None:
        axis = _snapped(Axis.through(centroid, _direction_of_symmetry(points)))
    else:
        axis = Axis.through(centroid, np.array(direction))
    for _ in range(_CENTRING_ROUNDS):
        axis = _centred_on_rim(axis, points)
    return axis


def _direction_of_symmetry(points: np.ndarray) -> np.ndarray:
    """A round part spreads equally in two of its three principal directions. The third direction is its axis."""
    (smallest, middle, largest), directions = np.linalg.eigh(np.cov(points.T))
    is_disc = middle - smallest > largest - middle
    return directions[:, 0] if is_disc else directions[:, 2]


def _snapped(axis: Axis) -> Axis:
    """The axis, made exactly parallel to X, Y or Z if it is nearly parallel already."""
    nearest = np.round(axis.direction)
    is_coordinate_axis = np.abs(nearest).sum() == 1
    if is_coordinate_axis and axis.direction @ nearest > _SNAP_COSINE:
        return Axis.through(axis.point, nearest)
    return axis


def _centred_on_rim(axis: Axis, points: np.ndarray) -> Axis:
    """A keyway or a hole shifts the centroid of the points, but not the circle through the outermost points."""
    radii, _, axial_positions = axis.polar(points)
    radial_offsets = points - axis.point - axial_positions[:, None] * axis.direction
    is_on_rim = radii > _RIM_RADIUS * radii.max()
    step = _circle_centre(radial_offsets[is_on_rim])
    if np.linalg.norm(step) < _LARGEST_CENTRING_STEP * radii.max():
        return Axis(axis.point + step, axis.direction)
    return axis


def _circle_centre(points: np.ndarray) -> np.ndarray:
    """The centre c of the circle that best fits the points p. It solves 2 p·c + k = |p|² by least squares."""
    coefficients = np.column_stack([2.0 * points, np.ones(len(points))])
    squared_lengths = (points * points).sum(axis=1)
    solution, *_ = np.linalg.lstsq(coefficients, squared_lengths, rcond=1e-6)
    return solution[:3]
