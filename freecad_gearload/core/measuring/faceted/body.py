"""Cuts the body of a gear that is made of facets, where it is thin under the teeth.

Lengths are in transverse modules, as in `gears/sections.py`.
"""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Iterator, NamedTuple, Sequence

import numpy as np

from ...basics.terms import GearKind
from ...basics.text import say
from ...facets.facets import Facets
from ...gears.gear import Gear
from ...gears.sections import Curves, Section
from ...methods.real_body import is_plainly_thick, thick_wall_over
from ...outline.paths import as_rows
from ...outline.tooth_stress import DamagedOutline
from ..cuts import are_spokes, depths, points_of, section_from, surrounds, tooth_depth, tooth_middles
from ..numerics import Array
from .curves import curves_through, turns_of, without_flat_vertices
from .loops import loops_at
from .scan import SHAPE_ERRORS, teeth_of_group
from .survey import sightings_of
from .teeth import Teeth
from .upright import Upright

_TOLERANCE = 1e-3
_LONGEST_STEP = 0.25
_LEAST_CORNER = 0.3  # Radians.
_THINNEST_WALL = 0.005
_SAME_WALL = 0.1
_LONGEST_CHAMFER = 0.6
_EVEN_CUTS = 6
_MOST_CUTS = 3
_SHOULDER = 0.6  # If the narrowest bore is below this share of a wider one, a web joins them, and not a shoulder.


class FacetedBody(NamedTuple):
    sections: tuple[Section, ...] = ()  # For `Gear.sections`, with their shares and with what holds them.
    damage: str = ""  # Why it could not be cut.
    thinnest: float = math.inf  # The thinnest wall of such a body, in transverse modules.
    has_spokes: bool = False


class _Cut(NamedTuple):
    wall: float
    z: float
    section: Section


def faceted_body(facets: Facets, gear: Gear) -> FacetedBody:
    """The gear is in the frame of the facets. It is a spur, helical or internal gear, or a rack."""
    y_axis = gear.facing if gear.kind == GearKind.RACK else gear.axis.any_normal()
    in_modules = Facets((facets.vertices - gear.centre) / gear.transverse_module, facets.triangles)
    part = Upright(in_modules, np.array([y_axis.cross(gear.axis), y_axis, gear.axis]))
    try:
        with np.errstate(all="ignore"):
            cuts = list(_cuts(part, gear))
            has_spokes = any(are_spokes(list(map(points_of, cut.section.loops[1:])), gear) for cut in cuts)
            return FacetedBody(_worst_sections(part, gear, cuts), has_spokes=has_spokes)
    except (DamagedOutline, *SHAPE_ERRORS):
        return FacetedBody(damage=say("The outline is open."), thinnest=_thinnest_wall(part, gear))


def _thinnest_wall(part: Upright, gear: Gear) -> float:
    walls = depths(gear, as_rows(part.steps_at(0.0)[0]))
    return float(walls[walls > 2.0 * _SAME_WALL].min(initial=math.inf))


def _cuts(part: Upright, gear: Gear) -> Iterator[_Cut]:
    """One cut for each piece of the face. A piece ends at each shoulder."""
    half = gear.face_width / gear.transverse_module / 2.0
    steps = sorted({-half, half, *(z for z in part.shoulders if abs(z) < half - _SAME_WALL)})
    is_cut = False
    for start, end in zip(steps, steps[1:]):
        # Chamfers are left out, and their share goes to the rest of the piece.
        margin = min(_LONGEST_CHAMFER, 0.2 * (end - start))
        count = math.ceil(_EVEN_CUTS * (end - start) / (2.0 * half))
        for z in start + margin + (end - start - 2.0 * margin) * (np.arange(count) + 0.47) / count:
            if section := _section_at(part, gear, float(z), is_draft=True):
                is_cut = True
                share = (end - start) / count / (2.0 * half)
                yield _Cut(_wall_of(section, gear), float(z), replace(section, share=share))
    if not is_cut:
        raise DamagedOutline("The outline is open.")


def _section_at(
    part: Upright, gear: Gear, z: float, teeth: Teeth | None = None, is_draft: bool = False
) -> Section | None:
    """A complete circle of teeth is drawn from the fitted `teeth`, if there are any.

    In a draft it keeps its facets. That is quick and shows the walls, but the solver would take each facet for a notch.
    """
    loops: list[Curves] = []
    for points, _ in loops_at(part, z):
        polygon = (as_rows(np.append(points, points[0])),)
        is_circle_of_teeth = len(tooth_middles(polygon, gear)) == gear.teeth and gear.kind != GearKind.RACK
        if is_circle_of_teeth and teeth:
            loops.append(tuple(map(as_rows, teeth.outline_at(z, np.arange(gear.teeth), _LONGEST_STEP))))
        elif is_circle_of_teeth and is_draft:
            loops.append(polygon)
        else:
            loops += filter(None, [_fitted(points)])
    section = section_from(loops, gear)
    if section is None:
        return None
    return replace(section, held=_held(section, gear, part, has_hub_inside=sum(map(surrounds, loops)) > 2))


def _fitted(points: Array) -> Curves:
    loop = without_flat_vertices(points, _TOLERANCE)
    if len(loop) < 3:
        return ()
    curves = curves_through(np.append(loop, loop[0]), turns_of(loop), _LEAST_CORNER)
    return tuple(as_rows(curve.filled(_LONGEST_STEP)) for curve in curves)


def _wall_of(section: Section, gear: Gear) -> float:
    walls = [depths(gear, points_of(loop)).min() for loop in section.loops[1:]]
    back = depths(gear, points_of(section.loops[0])).max()
    if back > tooth_depth(gear) / 10.0:  # The back of a rack or a sector is a part of the loop that has the teeth.
        walls.append(back)
    return float(max(min(walls, default=math.inf), _THINNEST_WALL))


def _held(section: Section, gear: Gear, part: Upright, has_hub_inside: bool) -> tuple[int, ...]:
    """A bore sits on a shaft, and a ring in a housing, unless the shape shows that it is free."""
    if gear.kind == GearKind.RACK:
        return (0,)
    seat = next((number for number in range(1, len(section.loops)) if surrounds(section.loops[number])), None)
    if seat is None:
        return ()
    narrowest = float(np.abs(part.points).min())
    if gear.kind == GearKind.INTERNAL:
        return () if narrowest < _SHOULDER * gear.teeth / 2.0 else (seat,)
    radius = float(np.hypot(*points_of(section.loops[seat]).T).min())
    is_hollow_shaft = np.ptp(part.z) > gear.face_width / gear.transverse_module + gear.teeth
    is_wide_pocket = radius > _SHOULDER * gear.teeth / 2.0 and _is_closed_somewhere(part)
    return () if has_hub_inside or is_hollow_shaft or is_wide_pocket or narrowest < _SHOULDER * radius else (seat,)


def _is_closed_somewhere(part: Upright) -> bool:
    """Whether a triangle lies across the axis, as the floor of a pocket does."""
    corners = part.points[part.triangles]
    sides = (np.conj(corners) * np.roll(corners, 1, axis=1)).imag
    return bool((((sides >= 0.0).all(axis=1) | (sides <= 0.0).all(axis=1)) & (np.abs(sides.sum(axis=1)) > 1.0)).any())


def _is_thin(cut: _Cut, gear: Gear) -> bool:
    if len(cut.section.loops) == 2 and cut.wall >= tooth_depth(gear):
        usual_wall = np.median(depths(gear, points_of(cut.section.loops[1])))
        if gear.is_cylindrical and usual_wall >= thick_wall_over(0.0, gear):
            return False  # An ordinary keyway is not worth a cut.
    return not is_plainly_thick(replace(gear, sections=(replace(cut.section, share=1.0),)))


def _worst_sections(part: Upright, gear: Gear, cuts: Sequence[_Cut]) -> tuple[Section, ...]:
    """A cut also stands for those that are as thin. The last one stands for all the other thin ones."""
    chosen: list[_Cut] = []
    shares: list[float] = []
    for cut in sorted((cut for cut in cuts if _is_thin(cut, gear)), key=lambda cut: cut.wall):
        if not chosen or (cut.wall > chosen[-1].wall + _SAME_WALL and len(chosen) < _MOST_CUTS):
            chosen.append(cut)
            shares.append(0.0)
        shares[-1] += cut.section.share
    teeth = _teeth_of(part, gear) if chosen and gear.kind != GearKind.RACK else None
    sections = [_smooth_section(part, gear, cut.z, teeth) for cut in chosen]
    return tuple(replace(section, share=round(share, 6)) for section, share in zip(sections, shares))


def _smooth_section(part: Upright, gear: Gear, z: float, teeth: Teeth | None) -> Section:
    section = _section_at(part, gear, z, teeth) or _section_at(part, gear, z)
    if section is None:
        raise DamagedOutline("The outline is open.")
    return section


def _teeth_of(part: Upright, gear: Gear) -> Teeth | None:
    groups = sightings_of(part)
    for group in groups:
        if group[0].row.teeth == gear.teeth and abs(group[0].row.track.centre) < 1.0:
            for teeth in teeth_of_group(part, group, groups):
                if abs(teeth.row.heights.middle - gear.teeth / 2.0) < tooth_depth(gear):
                    return teeth
    return None
