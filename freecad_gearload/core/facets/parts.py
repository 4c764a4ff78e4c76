"""Tells apart the parts that lie in one file, as on a print bed."""

from __future__ import annotations

import numpy as np

from .facets import Facets


def split_parts(facets: Facets) -> list[Facets]:
    """The connected pieces of welded facets, in the order of their first triangles."""
    if not len(facets.triangles):
        return []
    first, second, third = facets.triangles.T
    groups = _groups(len(facets.vertices), np.concatenate([first, first]), np.concatenate([second, third]))[first]
    order = np.argsort(groups, kind="stable")
    pieces = np.split(order, np.flatnonzero(np.diff(groups[order])) + 1)
    return [facets.only(rows) for rows in sorted(pieces, key=lambda rows: rows[0])]


def _groups(count: int, starts: np.ndarray, ends: np.ndarray) -> np.ndarray:
    """For each of `count` nodes, the lowest node that the links from `starts` to `ends` join it to."""
    roots = np.arange(count)
    while len(starts):
        roots[np.maximum(starts, ends)] = np.minimum(starts, ends)
        while not np.array_equal(higher := roots[roots], roots):
            roots = higher
        starts, ends = roots[starts], roots[ends]
        is_open = starts != ends
        starts, ends = starts[is_open], ends[is_open]
    return roots
