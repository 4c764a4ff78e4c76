"""Finds the bores of a hub and the radial holes in its wall. Lengths are in mm, and places are along the axis."""

from __future__ import annotations

from typing import Iterator, NamedTuple, Sequence

import numpy as np

from ...basics.terms import GearKind
from ...facets.facets import Facets
from ...gears.gear import Gear
from ...gears.involute import root_diameter_at_mid_face
from ..numerics import Array
from .bores import DIRECTIONS, Bore, View, bore_in, runs_of, view_from_axis
from .upright import Upright

_CUTS = 48
_HALVINGS = 10  # They find the end of a bore between two cuts.
_SAME_HEIGHT = 1e-3
_BELOW_ROOTS = 0.98
_HUB_OF_A_RING = 0.5  # The hub of an internal gear lies within this share of its diameter.
_THROUGH_WALL = 0.9  # A ray has passed the wall if it gets this far towards the outside of the hub.
_SAME_DIRECTION = 0.2  # Radians.
_LEAST_ROUNDNESS = 0.55  # The width of a hole over its height, or the inverse. A slit has less.


class BoreStretch(NamedTuple):
    bore: Bore
    start: float
    end: float
    hub_diameter: float  # The usual outside diameter along it. Under the teeth, this is the root diameter.


class RadialHole(NamedTuple):
    at: float
    diameter: float
    direction: complex
    hub_diameter: float


class HubShape(NamedTuple):
    stretches: tuple[BoreStretch, ...] = ()
    holes: tuple[RadialHole, ...] = ()


class _Cut(NamedTuple):
    z: float
    bore: Bore | None = None
    outside: float = 0.0  # The radius of the hub.
    openings: tuple[RadialHole, ...] = ()  # Each has the width that it shows in this cut.


def reach_of_hub(gear: Gear) -> float:
    """The distance from the axis within which there are no teeth."""
    if gear.kind == GearKind.INTERNAL:
        return _HUB_OF_A_RING * gear.diameter / 2.0
    return _BELOW_ROOTS * root_diameter_at_mid_face(gear) / 2.0


def hub_shape(facets: Facets, gear: Gear) -> HubShape:
    """The gear is in the frame of the facets. Places count from the middle of its face."""
    centred = Facets(facets.vertices - gear.centre, facets.triangles)
    part = Upright.along(centred, np.array(gear.axis))
    reach = reach_of_hub(gear)
    is_wall = (part.ranges(np.abs(part.points))[0] < reach) & (part.highest - part.lowest > _SAME_HEIGHT)
    if not is_wall.any():
        return HubShape()
    cutter = _Cutter(Upright(centred.only(is_wall), part.frame), reach)
    with np.errstate(all="ignore"):
        cuts = [cutter.cut_at(z) for z in cutter.heights]
        return HubShape(tuple(_stretches(cuts, cutter)), tuple(_holes(cuts, cutter.spacing)))


class _Cutter:
    def __init__(self, part: Upright, reach: float) -> None:
        self._part = part
        self._reach = reach
        self.spacing = float(np.ptp(part.z)) / _CUTS
        self.heights: list[float] = (part.z.min() + self.spacing * (np.arange(_CUTS) + 0.503)).tolist()
        self._by_outline: dict[tuple[float, bytes], _Cut] = {}

    def cut_at(self, z: float) -> _Cut:
        """Most of a hub is a prism, so a cut is worked out only if it differs from the earlier ones."""
        starts, ends = self._part.steps_at(z)
        key = (round(float((starts.conj() * ends).imag.sum()), 6), self._part.triangles_at(z).tobytes())
        if key not in self._by_outline:
            self._by_outline[key] = self._read(view_from_axis(starts, ends) if len(starts) else None)
        return self._by_outline[key]._replace(z=z)

    def _read(self, view: View | None) -> _Cut:
        if view is None or np.median(view.inner) > self._reach:
            return _Cut(0.0)
        outside = min(float(np.median(view.outer)), self._reach / _BELOW_ROOTS)
        wall = float(np.median(view.inner))
        is_open = view.inner > wall + _THROUGH_WALL * (outside - wall)
        openings = tuple(_opening(view, rays, is_open, outside) for rays in runs_of(is_open))
        return _Cut(0.0, bore_in(view), outside, openings)

    def end_of(self, bore: Bore, inside: float, beyond: float) -> float:
        for _ in range(_HALVINGS):
            middle = (inside + beyond) / 2.0
            other = self.cut_at(middle).bore
            inside, beyond = (middle, beyond) if other and other.is_like(bore) else (inside, middle)
        return (inside + beyond) / 2.0


def _opening(view: View, rays: Array, is_open: Array, outside: float) -> RadialHole:
    """Its width is that of the free passage, so that a pocket for a nut does not count."""
    direction = complex(DIRECTIONS[rays].sum())
    direction /= abs(direction)
    points = view.inner[~is_open] * DIRECTIONS[~is_open] / direction
    sideways = points.imag[points.real > 0.0]
    width = sideways[sideways > 0.0].min(initial=np.inf) - sideways[sideways < 0.0].max(initial=-np.inf)
    return RadialHole(0.0, float(width), direction, 2.0 * outside)


def _stretches(cuts: Sequence[_Cut], cutter: _Cutter) -> Iterator[BoreStretch]:
    """A bore goes on past a radial hole, where its shape cannot be told."""
    groups: list[tuple[Bore, list[_Cut]]] = []
    is_broken = True
    for cut in cuts:
        if cut.bore and not is_broken and cut.bore.is_like(groups[-1][0]):
            groups[-1][1].append(cut)
        elif cut.openings and not is_broken:
            continue
        elif cut.bore:
            groups.append((cut.bore, [cut]))
        is_broken = cut.bore is None
    for _, group in groups:
        if len(group) > 1:  # A single cut is a part of a chamfer.
            bores = sorted((cut.bore for cut in group if cut.bore), key=lambda bore: bore.across)
            bore = bores[len(bores) // 2]
            start = cutter.end_of(bore, group[0].z, group[0].z - cutter.spacing)
            end = cutter.end_of(bore, group[-1].z, group[-1].z + cutter.spacing)
            yield BoreStretch(bore, start, end, 2.0 * float(np.median([cut.outside for cut in group])))


def _holes(cuts: Sequence[_Cut], spacing: float) -> Iterator[RadialHole]:
    groups: list[list[RadialHole]] = []
    for cut in cuts:
        for opening in cut.openings:
            group = next((group for group in groups if _goes_on(group[-1], opening, cut.z - spacing, spacing)), None)
            if group is None:
                groups.append(group := [])
            group.append(opening._replace(at=cut.z))
    for group in groups:
        widest = max(group, key=lambda opening: opening.diameter)
        if _LEAST_ROUNDNESS < widest.diameter / (len(group) * spacing) < 1.0 / _LEAST_ROUNDNESS:
            yield widest._replace(at=(group[0].at + group[-1].at) / 2.0)


def _goes_on(earlier: RadialHole, opening: RadialHole, last_z: float, spacing: float) -> bool:
    return abs(earlier.at - last_z) < spacing / 2.0 and abs(earlier.direction - opening.direction) < _SAME_DIRECTION
