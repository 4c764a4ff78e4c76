"""Tells apart the parts that lie in one file, as on a print bed."""

from __future__ import annotations

from typing import Sequence

import numpy as np

from .facets import Facets
from .limits import MOST_PLACED_PARTS, too_many_parts

_FEWEST_TRIANGLES = 12  # Those of a box.


def split_parts(facets: Facets) -> list[Facets]:
    """The parts of welded facets, in the order of their first triangles.

    A part is a connected surface with the walls of its cavities. Splinters are left out, unless there is nothing else.
    """
    if not len(facets.triangles):
        return []
    first, second, third = facets.triangles.T
    groups = _groups(len(facets.vertices), np.concatenate([first, first]), np.concatenate([second, third]))[first]
    order = np.argsort(groups, kind="stable")
    pieces = np.split(order, np.flatnonzero(np.diff(groups[order])) + 1)
    large = sorted((rows for rows in pieces if len(rows) >= _FEWEST_TRIANGLES), key=lambda rows: rows[0])
    if len(large) > MOST_PLACED_PARTS:
        raise too_many_parts()
    if len(pieces) == 1 or not large:
        return [facets]
    return [facets.only(rows) for rows in _with_cavities(facets, large)]


def is_inside(facets: Facets, point: Sequence[float]) -> bool:
    """Whether the surface winds around the point. Small holes in the surface do not change the answer."""
    first, second, third = np.moveaxis(facets.corners - tuple(point), 1, 0)
    a, b, c = (np.linalg.norm(corner, axis=1) for corner in (first, second, third))
    spread = a * b * c + _dot(first, second) * c + _dot(second, third) * a + _dot(third, first) * b
    solid_angle = 2.0 * np.arctan2(_dot(first, np.cross(second, third)), spread).sum()
    return bool(abs(solid_angle) > 2.0 * np.pi)


def _dot(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    return np.einsum("ij,ij->i", first, second)


def _with_cavities(facets: Facets, pieces: list[np.ndarray]) -> list[np.ndarray]:
    """The wall of a cavity lies inside another piece, and faces the other way."""
    lows, highs, volumes = map(
        np.array, zip(*(_box_and_volume(facets.vertices[facets.triangles[rows]]) for rows in pieces))
    )
    members = {number: [rows] for number, rows in enumerate(pieces)}
    for number in np.argsort(np.abs(volumes)):
        is_around = (lows < lows[number]).all(axis=1) & (highs > highs[number]).all(axis=1)
        point = facets.vertices[facets.triangles[pieces[number][0], 0]]
        for host in np.flatnonzero(is_around & (volumes * volumes[number] < 0.0)):
            if host in members and is_inside(Facets(facets.vertices, facets.triangles[pieces[host]]), point):
                members[host] += members.pop(number)
                break
    return [np.concatenate(rows) for rows in members.values()]


def _box_and_volume(corners: np.ndarray) -> tuple[np.ndarray, np.ndarray, float]:
    """The volume is negative if the triangles face inwards."""
    low, high = corners.min(axis=(0, 1)), corners.max(axis=(0, 1))
    first, second, third = np.moveaxis(corners - (low + high) / 2.0, 1, 0)
    return low, high, float(_dot(first, np.cross(second, third)).sum()) / 6.0


def _groups(count: int, starts: np.ndarray, ends: np.ndarray) -> np.ndarray:
    """For each of `count` nodes, the lowest node that the links from `starts` to `ends` join it to."""
    roots = np.arange(count)
    while len(starts):
        # Each node takes its lowest neighbour. With any other, a fan could need one round for each of its triangles.
        np.minimum.at(roots, np.maximum(starts, ends), np.minimum(starts, ends))
        while not np.array_equal(higher := roots[roots], roots):
            roots = higher
        starts, ends = roots[starts], roots[ends]
        is_open = starts != ends
        starts, ends = starts[is_open], ends[is_open]
    return roots
