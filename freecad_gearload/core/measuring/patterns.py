"""Finds faces that repeat around an axis or along a line, from their corners alone."""

from __future__ import annotations

import math
from typing import Iterator, NamedTuple

import numpy as np

from .samples import Array, Axis, Sampled, groups_of, wrapped

FEWEST_TEETH = 5
LEAST_SHARE = 0.4  # Of the teeth, that have to be whole.
_TRIPLES = np.random.default_rng(0).random((40, 3))


class Ring(NamedTuple):
    axis: Axis
    teeth: int
    faces: list[int]  # One of each kind that a tooth has.
    members: Array  # All of them.


class _Orbit(NamedTuple):
    """Like faces at one radius and one place along the axis."""

    faces: Array
    angles: Array
    box: Array  # The least and greatest radius, and place along the axis.


def like_faces(solid: Sampled) -> list[Array]:
    distances = np.linalg.norm(solid.around_faces(solid.corners), axis=1)
    columns = solid.counts.astype(float), solid.means(distances), solid.ranges(distances)[1]
    return [
        faces for faces in groups_of(columns, 2e-4 * np.median(columns[1]) + 1e-3, 3) if solid.counts[faces[0]] >= 3
    ]


def rings_of(solid: Sampled, families: list[Array]) -> Iterator[Ring]:
    centres, explained = solid.means(solid.corners), np.zeros(len(solid.starts), dtype=bool)
    for family in families:
        # One family may lie on the axes of several gears.
        while np.count_nonzero(~explained[family]) >= FEWEST_TEETH:
            left = family[~explained[family]]
            circle = _circle(centres[left])
            if circle is None:
                break
            axis, radius, inliers = circle
            explained[left[inliers]] = True
            # Swept teeth differ from one another by some thousandths of a millimetre.
            rings = list(_rings(_orbits(solid, axis, min(8e-4, 0.02 / len(inliers)) * radius + 2e-3), axis))
            for ring in rings:
                explained[ring.members] = True
            yield from rings
            if not rings:  # The holes of a grid lie on many circles.
                break


def _circle(points: Array) -> tuple[Axis, float, Array] | None:
    """The circle on which most of the points lie."""
    a, b, c = points[(_TRIPLES * len(points)).astype(int).T]
    u, v = b - a, c - a
    normals = np.cross(u, v)
    areas = (normals * normals).sum(axis=1)
    uu, vv = (u * u).sum(axis=1), (v * v).sum(axis=1)
    usable = areas > 1e-4 * uu * vv + 1e-18
    if not usable.any():
        return None
    a, u, v, normals, areas, uu, vv = (each[usable] for each in (a, u, v, normals, areas, uu, vv))
    middles = a + np.cross(uu[:, None] * v - vv[:, None] * u, normals) / (2.0 * areas[:, None])
    radii, offsets = np.linalg.norm(a - middles, axis=1)[:, None], points[None] - middles[:, None]
    off_plane = np.abs((offsets * normals[:, None]).sum(axis=2)) / np.sqrt(areas)[:, None]
    on_circle = np.hypot(off_plane, np.linalg.norm(offsets, axis=2) - radii) < 3e-4 * radii + 4e-3
    inliers = on_circle[on_circle.sum(axis=1).argmax()]
    if np.count_nonzero(inliers) < FEWEST_TEETH:
        return None
    mean = points[inliers].mean(axis=0)
    plane = np.linalg.svd(points[inliers] - mean, full_matrices=False)[2]
    flat = (points[inliers] - mean) @ plane[:2].T
    x, y, rest = np.linalg.lstsq(
        np.column_stack([2.0 * flat, np.ones(len(flat))]), (flat * flat).sum(axis=1), rcond=None
    )[0]
    return (
        Axis.through(mean + x * plane[0] + y * plane[1], plane[2]),
        math.sqrt(max(rest + x * x + y * y, 0.0)),
        inliers,
    )


def _orbits(solid: Sampled, axis: Axis, tolerance: float) -> list[_Orbit]:
    r, angle, z = axis.polar(solid.corners)
    centre_angle = axis.polar(solid.means(solid.corners))[1]
    aside = r * wrapped(angle - np.repeat(centre_angle, solid.counts), 2.0 * math.pi)
    box = np.column_stack([*solid.ranges(r), *solid.ranges(z)])
    # The two flanks of a tooth are alike in all but the way that they lean.
    lean = solid.means(solid.around_faces(r) * aside) / np.maximum(box[:, 1] - box[:, 0], 10.0 * tolerance)
    groups = groups_of([*box.T, solid.means(z), 4.0 * lean], tolerance, 3)
    return [_Orbit(faces, centre_angle[faces], box[faces[0]]) for faces in groups]


def _count(angles: Array) -> int:
    """The number of equal steps in a full turn on which these angles lie, or 0."""
    ordered = np.sort(angles)
    steps = np.diff(ordered, append=ordered[0] + 2.0 * math.pi)
    step = float(np.sort(steps)[len(steps) // 3])
    count = round(2.0 * math.pi / step) if step > 1e-3 else 0
    is_regular = abs(np.exp(1j * count * angles).mean()) > 0.995
    return count if is_regular and len(angles) >= LEAST_SHARE * count and count >= FEWEST_TEETH else 0


def _one_of_each(orbit: _Orbit, teeth: int) -> list[int]:
    """A face for each place within one tooth at which the orbit has faces; none where it has another count."""
    faces: list[int] = []
    left = np.ones(len(orbit.faces), dtype=bool)
    while left.any() and len(faces) < 4:
        first = left.argmax()
        alike = np.abs(wrapped((orbit.angles - orbit.angles[first]) * teeth, 2.0 * math.pi)) < 0.05
        if np.count_nonzero(alike) < LEAST_SHARE * teeth:
            return []
        faces.append(int(orbit.faces[first]))
        left &= ~alike
    return faces


def _rings(orbits: list[_Orbit], axis: Axis) -> Iterator[Ring]:
    counts = [_count(orbit.angles) for orbit in orbits]
    for teeth in sorted(set(counts) - {0}):
        chosen = [(orbit, _one_of_each(orbit, teeth), count) for orbit, count in zip(orbits, counts)]
        chosen = [entry for entry in chosen if entry[1]]
        for members in _touching(np.array([orbit.box for orbit, _, _ in chosen]).reshape(-1, 4)):
            if any(chosen[i][2] == teeth for i in members):
                every = np.concatenate([chosen[i][0].faces for i in members])
                yield Ring(axis, teeth, [face for i in members for face in chosen[i][1]], every)


def _touching(boxes: Array) -> Iterator[list[int]]:
    """Boxes that touch; or that differ only by a groove which is narrower than they are."""
    left = np.ones(len(boxes), dtype=bool)
    widths = boxes[:, 3] - boxes[:, 2]
    while left.any():
        members = [int(left.argmax())]
        left[members[0]] = False
        for index in members:
            box, slack = boxes[index], 2e-3 * boxes[index, 1]
            radial_gap, gap = (np.maximum(boxes[:, i] - box[i + 1], box[i] - boxes[:, i + 1]) for i in (0, 2))
            in_line = np.abs(boxes[:, :2] - box[:2]).max(axis=1) < slack
            near = (
                left & (radial_gap < slack) & (gap < np.where(in_line, np.minimum(widths, widths[index]), 0.0) + slack)
            )
            members += np.flatnonzero(near).tolist()
            left &= ~near
        yield members
