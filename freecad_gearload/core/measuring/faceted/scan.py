"""Finds all the gears on one part that is made of facets."""

from __future__ import annotations

import math

import numpy as np

from ...basics.terms import GearKind
from ...facets.facets import Facets
from ..kinds.detection import SolidScan, measure
from ..other_teeth import OtherTeeth
from ..standards import NON_STANDARD_COST, TOOTH_DEPTHS
from .as_solid import as_solid
from .survey import Sighting, by_root, is_tapered, same_row_at, sightings_of
from .teeth import Teeth, chords_at, fitted_teeth, with_involutes
from .upright import Upright, possible_axes
from .worms import starts_of_worm

SHAPE_ERRORS = (np.linalg.LinAlgError, ValueError, ArithmeticError, IndexError)
_FEWEST_TRIANGLES = 30
_FEWEST_NAMED_TEETH = 7  # A star knob or a socket may have six lobes.
_FLAT_ROOTS = 0.02  # Pitches.
_FILLED_SHARES = (
    (0.4, 0.6, 0.75),
    (0.6, 0.75),
    (0.75,),
    (0.6,),
)  # Of the depth. The ends of a flank may be no involute.
_LONG_FACET = 0.2  # Of the depth.


def measure_facets(facets: Facets) -> SolidScan:
    """What `measure` gives for a solid, in the frame of the facets. It never raises an error for a bad shape."""
    try:
        with np.errstate(all="ignore"):
            scans = _scans(facets) if len(facets.triangles) >= _FEWEST_TRIANGLES else []
    except SHAPE_ERRORS:
        return SolidScan([], [], is_broken=True)
    return SolidScan(
        gears=[shape for scan in scans for shape in scan.gears],
        other_teeth=list(dict.fromkeys(other for scan in scans for other in scan.other_teeth)),
        candidates=[shape for scan in scans for shape in scan.candidates],
        lobes=[lobes for scan in scans for lobes in scan.lobes],
    )


def _scans(facets: Facets) -> list[SolidScan]:
    """Those of the first axis that has a gear. Without one, those of the first axis that has any teeth."""
    without_gear: list[SolidScan] = []
    for axis in possible_axes(facets):
        part = Upright.along(facets, axis.direction)
        groups = sightings_of(part)
        scans = [scan for group in groups for scan in _scans_of_group(part, group, groups)]
        starts = starts_of_worm(facets, part, axis)
        if starts and not any(shape.options[0].gear.teeth == starts for scan in scans for shape in scan.gears):
            scans = [scan for scan in scans if scan.gears or all(other.number != starts for other in scan.other_teeth)]
            scans.append(SolidScan([], [OtherTeeth(starts, is_shallow=False, kind=GearKind.WORM)]))
        if any(scan.gears or any(other.kind for other in scan.other_teeth) for scan in scans):
            return scans
        without_gear = without_gear or [scan for scan in scans if scan.candidates or scan.other_teeth]
    return without_gear


def _scans_of_group(part: Upright, group: list[Sighting], groups: list[list[Sighting]]) -> list[SolidScan]:
    row = group[len(group) // 2].row
    is_worth_naming = row.teeth >= _FEWEST_NAMED_TEETH
    if is_tapered(part, group):
        return (
            [SolidScan([], [OtherTeeth(row.teeth, is_shallow=False, kind=GearKind.BEVEL)])] if is_worth_naming else []
        )
    scans = [_measured(part, teeth) for teeth in teeth_of_group(part, group, groups)]
    if scans or not is_worth_naming:
        return scans
    is_shallow = np.pi * row.heights.width / row.pitch < TOOTH_DEPTHS.low
    return [SolidScan([], [OtherTeeth(row.teeth, is_shallow)])]


def teeth_of_group(part: Upright, group: list[Sighting], groups: list[list[Sighting]]) -> list[Teeth]:
    """`group` is one of the `groups` of the part."""
    found: list[Teeth] = []
    foreign = [sighting for other in groups if other is not group for sighting in other]
    for own in by_root(group):
        if any(band.span.include(own[0].z) for teeth in found for band in teeth.bands):
            continue
        teeth = fitted_teeth(part, own, foreign)
        if teeth and (teeth.row.teeth or _has_flat_roots(part, teeth)):
            found.append(teeth)
    return found


def _has_flat_roots(part: Upright, teeth: Teeth) -> bool:
    """A cut along a thread looks like a rack too."""
    row, span = teeth.row, teeth.bands[0].span
    others = (same_row_at(part, row, span.low + share * span.width) for share in (0.25, 0.5, 0.75))
    return all(other and abs(other.root - row.root) < _FLAT_ROOTS * row.pitch for other in others)


def _measured(part: Upright, teeth: Teeth) -> SolidScan:
    """A coarse mesh may draw a flank with one or two facets. Their vertices are too few for the usual fit."""
    scan = measure(as_solid(part, teeth))
    if not teeth.row.teeth or _cost(scan) == 0.0 or not _is_coarse(teeth):
        return scan
    scans = [scan]
    for chords in dict.fromkeys(tuple(chords_at(teeth, shares)) for shares in _FILLED_SHARES):
        if curved := with_involutes(teeth, chords):
            other = measure(as_solid(part, curved))
            # Some involute passes through any two points. A second chord or a usual size must confirm it.
            if _cost(other) < (math.inf if len(chords) > 2 else NON_STANDARD_COST):
                scans.append(other)
    return min(scans, key=_cost)


def _cost(scan: SolidScan) -> float:
    return min((shape.options[0].cost for shape in scan.gears if shape.is_exact and not shape.traced), default=math.inf)


def _is_coarse(teeth: Teeth) -> bool:
    """Whether one facet takes up much of a flank."""
    heights = teeth.row.track.flat(teeth.polygon).imag
    return bool(np.abs(np.diff(heights))[chords_at(teeth, _FILLED_SHARES[0])].max() > _LONG_FACET * np.ptp(heights))
