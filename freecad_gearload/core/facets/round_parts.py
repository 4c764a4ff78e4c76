"""Finds the place of a round part whose teeth are not measured, so that the user has to declare only their data."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..basics.terms import GearKind
from ..basics.vectors import Vec
from ..gears.gear import Gear
from .facets import Facets

_FLAT_FACES_TRIED = 10  # The six sides of a hexagonal shaft may all be larger than its ends.
_DIRECTIONS_AROUND = 60
_LARGEST_ROUNDNESS_ERROR = 0.05  # Of the radius. A part whose outline is further from a circle is not round.
_LEAN_OF_FLANKS = 0.5  # The least tangential component of their normals.
_INNERMOST_FLANKS = 0.5  # As a share of the largest radius. What lies further in belongs to the bore.


class RoundAxis(NamedTuple):
    point: np.ndarray
    direction: np.ndarray
    error: float  # How far the outline is from a circle, as a share of its radius.


def round_axis(facets: Facets, direction: Vec | None = None) -> RoundAxis | None:
    """The axis along which the part looks roundest. It is nearly always the normal of a large flat face."""
    if direction is not None:
        directions = [np.array(direction.unit())]
    else:
        directions = [*_flat_normals(facets), *np.linalg.eigh(np.cov(facets.vertices.T))[1].T]
    axes = [_outline_circle(facets.vertices, each) for each in directions]
    least_error = min(axis.error for axis in axes)
    # A flat face gives the direction more exactly, so it wins if it is about as good.
    best = next(axis for axis in axes if axis.error <= 2.0 * least_error + 1e-3)
    return best if best.error < _LARGEST_ROUNDNESS_ERROR else None


def _area_vectors(facets: Facets) -> np.ndarray:
    first, second, third = np.moveaxis(facets.corners, 1, 0)
    return np.cross(second - first, third - first) / 2.0


def _flat_normals(facets: Facets) -> np.ndarray:
    """The directions in which the most area faces."""
    vectors = _area_vectors(facets)
    areas = np.linalg.norm(vectors, axis=1)
    vectors, areas = vectors[areas > 0.0], areas[areas > 0.0]
    _, faces = np.unique(np.rint(vectors / areas[:, None] * 200.0) @ (1.0, 1e3, 1e6), return_inverse=True)
    largest = np.argsort(-np.bincount(faces, areas))[:_FLAT_FACES_TRIED]
    sums = np.array([vectors[faces == face].sum(axis=0) for face in largest]).reshape(-1, 3)
    return sums / np.linalg.norm(sums, axis=1, keepdims=True)


def _outline_circle(points: np.ndarray, direction: np.ndarray) -> RoundAxis:
    """The circle through the points that stand out furthest, as seen along the direction."""
    across = np.array(Vec(*direction).any_normal())
    frame = np.array([across, np.cross(direction, across)])
    middle = points.mean(axis=0)
    flat = (points - middle) @ frame.T
    angles = np.linspace(0.0, math.tau, _DIRECTIONS_AROUND, endpoint=False)
    outwards = np.column_stack([np.cos(angles), np.sin(angles)])
    outermost = flat[[(flat @ each).argmax() for each in outwards]]
    rows = np.column_stack([2.0 * outermost, np.ones(len(outermost))])
    centre = np.linalg.lstsq(rows, (outermost**2).sum(axis=1), rcond=None)[0][:2]
    reaches = ((outermost - centre) * outwards).sum(axis=1)
    error = float(reaches.std() / reaches.mean()) if reaches.mean() > 0.0 else math.inf
    return RoundAxis(middle + centre @ frame, direction, error)


def on_its_teeth(gear: Gear, facets: Facets, keeps_width: bool) -> Gear:
    """A declared worm or bevel gear, moved along its axis to where the part has its teeth, and as wide as they are.

    A bevel gear is also turned so that its axis points to its back.
    """
    if gear.kind == GearKind.WORM:
        radii, heights = _cylindrical(facets.vertices, gear)
        on_thread = heights[np.abs(radii - (gear.worm_diameter + gear.module) / 2.0) < 0.75 * gear.module]
        if len(on_thread) and np.ptp(on_thread) > gear.module:
            centre = gear.centre + gear.axis * (float(on_thread.min() + on_thread.max()) / 2.0)
            width = gear.face_width if keeps_width else round(float(np.ptp(on_thread)), 3)
            return replace(gear, centre=centre, face_width=width)
    if gear.kind == GearKind.BEVEL and 0.0 < gear.pitch_angle < 90.0 and gear.teeth * gear.module > 0.0:
        return _bevel_on_its_flanks(gear, facets, keeps_width)
    return gear


def _cylindrical(points: np.ndarray, gear: Gear) -> tuple[np.ndarray, np.ndarray]:
    offsets = points - gear.centre
    return np.linalg.norm(np.cross(offsets, gear.axis), axis=1), offsets @ gear.axis


def _flank_points(facets: Facets, gear: Gear) -> np.ndarray:
    tangents = np.cross(gear.axis, facets.corners.mean(axis=1) - gear.centre)
    vectors, radii = _area_vectors(facets), np.linalg.norm(tangents, axis=1)
    leans = np.abs((vectors * tangents).sum(axis=1)) > _LEAN_OF_FLANKS * radii * np.linalg.norm(vectors, axis=1)
    return facets.only(leans & (radii > _INNERMOST_FLANKS * radii.max())).vertices


def _bevel_on_its_flanks(gear: Gear, facets: Facets, keeps_width: bool) -> Gear:
    radii, heights = _cylindrical(_flank_points(facets, gear), gear)
    if not len(radii):
        return gear
    sine, cosine = math.sin(math.radians(gear.pitch_angle)), math.cos(math.radians(gear.pitch_angle))
    # The flanks lie close to the pitch cone only if that opens in the right direction.
    side = min((1.0, -1.0), key=lambda sign: (radii * cosine - sign * heights * sine).std())
    heights = side * heights
    outer_tip = float(heights[radii > radii.max() - 0.01 * gear.module].mean())
    heel = outer_tip + (gear.basic_rack.addendum + gear.profile_shift) * gear.module * sine
    along_cone = radii * sine + heights * cosine
    width = gear.face_width if keeps_width else round(float(np.ptp(along_cone)), 3)
    axis = gear.axis * side
    return replace(gear, axis=axis, centre=gear.centre + axis * (heel - width * cosine / 2.0), face_width=width)
