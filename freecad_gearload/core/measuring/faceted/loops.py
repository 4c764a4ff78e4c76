"""Joins the steps of a cut into closed loops, also if the surface has holes, double triangles or inner walls."""

from __future__ import annotations

from typing import Iterator, NamedTuple, Sequence

import numpy as np

from ...outline.paths import area_of
from ..cuts import surrounds
from ..numerics import Array
from .upright import Upright

_SAME_POINT = 2e-7  # Of the size of the part.
_MOST_OPEN_CHAINS = 2000
_MOST_LOOPS = 300
_CLEAR_MAJORITY = 0.6  # The share of steps that run one way, less the share of those that run the other way.


class Loop(NamedTuple):
    points: Array  # They run anticlockwise, and the first is not repeated.
    is_hole: bool


class _Chain(NamedTuple):
    points: Array
    votes: int  # How many more of its steps run forwards than backwards.

    def reversed(self) -> _Chain:
        return _Chain(self.points[::-1], -self.votes)


def loops_at(part: Upright, z: float) -> list[Loop]:
    """The edges of the material, from the largest to the smallest."""
    ends = np.concatenate(part.steps_at(z))
    _, first, numbers = np.unique(np.round(ends / (_SAME_POINT * part.size)), return_index=True, return_inverse=True)
    chains = list(_chains(ends[first], _single_steps(*numbers.reshape(2, -1))))
    closed = [_Chain(points[:-1], votes) for points, votes in chains if points[0] == points[-1]]
    closed += _bridged([chain for chain in chains if chain.points[0] != chain.points[-1]])
    closed = [chain if area_of(chain.points) > 0.0 else chain.reversed() for chain in closed if len(chain.points) > 2]
    return list(_with_sides(sorted(closed, key=lambda chain: -area_of(chain.points))[:_MOST_LOOPS]))


def _single_steps(starts: Array, ends: Array) -> Array:
    """Rows of two point numbers. A repeated step counts once, and two opposite steps are a wall inside the part."""
    starts, ends = starts[starts != ends], ends[starts != ends]
    pairs = (np.minimum(starts, ends).astype(np.int64) << 32) + np.maximum(starts, ends)
    _, first, numbers = np.unique(pairs, return_index=True, return_inverse=True)
    is_outside = np.bincount(numbers, np.sign(ends - starts)) != 0
    is_two_sided = 2 * np.count_nonzero(is_outside) < len(first)
    return np.column_stack([starts, ends])[first if is_two_sided else first[is_outside]]


def _chains(points: Array, steps: Array) -> Iterator[_Chain]:
    """Walks each step once, in either direction. The lists are flat, because one for each point is much slower."""
    ways = np.concatenate([steps[:, ::-1], steps])
    # The ways of one point are taken from the last to the first, so those that run forwards come first.
    order = np.argsort(ways[:, 0], kind="stable")
    targets, step_numbers = ways[order, 1].tolist(), np.tile(np.arange(len(steps)), 2)[order].tolist()
    way_votes = np.where(order < len(steps), -1, 1).tolist()
    counts = np.bincount(ways[:, 0], minlength=len(points))
    ways_left, first_ways = counts.tolist(), (np.cumsum(counts) - counts).tolist()
    is_used = [False] * len(steps)
    loose_ends = np.flatnonzero(counts % 2).tolist()
    for start in (*loose_ends, *range(len(points))):
        here, path, votes = start, [start], 0
        while ways_left[here]:
            ways_left[here] -= 1
            way = first_ways[here] + ways_left[here]
            if not is_used[step_numbers[way]]:
                is_used[step_numbers[way]] = True
                here = targets[way]
                path.append(here)
                votes += way_votes[way]
        if len(path) > 1:
            yield _Chain(points[path], votes)


def _bridged(chains: Sequence[_Chain]) -> Iterator[_Chain]:
    """Each open end is joined to the nearest other one."""
    chains = sorted(chains, key=lambda chain: -len(chain.points))[:_MOST_OPEN_CHAINS]
    ends = np.array([chain.points[index] for chain in chains for index in (0, -1)])
    is_used = np.zeros(len(ends), dtype=bool)
    while not is_used.all():
        end = int(is_used.argmin())
        loop = []
        while True:
            number, is_backwards = divmod(end, 2)
            is_used[2 * number : 2 * number + 2] = True
            loop.append(chains[number].reversed() if is_backwards else chains[number])
            gaps = np.where(is_used, np.inf, np.abs(ends - loop[-1].points[-1]))
            end = int(gaps.argmin())
            if abs(loop[0].points[0] - loop[-1].points[-1]) <= gaps[end]:
                break
        yield _Chain(np.concatenate([chain.points for chain in loop]), sum(chain.votes for chain in loop))


def _with_sides(chains: Sequence[_Chain]) -> Iterator[Loop]:
    """The triangles tell a hole from a shell that lies inside the material. If they disagree, the nesting decides."""
    are_oriented = all(abs(chain.votes) > _CLEAR_MAJORITY * len(chain.points) for chain in chains)
    outlines = [np.column_stack([chain.points.real, chain.points.imag]) for chain in chains]
    boxes = np.array([[*rows.min(axis=0), *-rows.max(axis=0)] for rows in outlines])
    signs: list[int] = []
    for number, chain in enumerate(chains):
        larger = np.flatnonzero((boxes[:number] <= boxes[number]).all(axis=1))
        around = [other for other in larger if surrounds((outlines[other], outlines[other][:1]), outlines[number][0])]
        layers = sum(signs[other] for other in around)
        is_hole = layers > 0 and (not are_oriented or chain.votes * chains[around[0]].votes < 0)
        signs.append(-1 if is_hole else 1)
        if layers == int(is_hole):
            yield Loop(chain.points, is_hole)
