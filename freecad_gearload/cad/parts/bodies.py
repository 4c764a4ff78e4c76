"""Finds where the body of a gear is thin under its teeth, cuts it there, and works out what holds it."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Any, Hashable, Iterator, NamedTuple, Sequence

import numpy as np

from ...core.basics.codes import Code
from ...core.basics.findings import Notes
from ...core.basics.hints import hint
from ...core.basics.terms import GearKind, Severity
from ...core.basics.text import say, sentences
from ...core.gears import involute
from ...core.gears.gear import Gear
from ...core.gears.sections import Curves, Section
from ...core.measuring.cuts import depths, points_of, section_from, surrounds, tooth_depth, tooth_middles
from ...core.measuring.faceted.body import FacetedBody, faceted_body
from ...core.methods.real_body import thick_wall_over
from ...core.outline.tooth_stress import DamagedOutline
from ..document import changes
from ..document.facet_objects import faceted_parts, has_facets
from ..document.frames import moved
from ..model.model import Model, ModelGear
from ..model.slicing import KERNEL_ERRORS, Slicer
from .axes import Axis, Span
from .inventory import Inventory, inventory_of
from .rings import LARGEST_CLEARANCE
from .solids import Solid
from .spokes import has_spokes

_ON_PARALLEL_AXES = (GearKind.SPUR, GearKind.HELICAL, GearKind.INTERNAL, GearKind.RACK)
# These lengths are in transverse modules.
_AT_THE_ROOT = 0.005
_NEAR_THE_ROOT = 0.1
_LONGEST_CHAMFER = 0.6
_LOWERED_TIPS = 0.2
_WIDEST_KEYWAY = 2.0 * math.pi

_SMALLEST_SHARE = 0.1  # A stretch that is no longer than a chamfer counts only from this share of the face.
_MOST_CUTS = 3
_MOST_FACES_OF_KEYWAY = 5
_OTHER_PLACES = (0.15, 0.85)  # Along a stretch.
_POINTS_ON_EDGE = 33
_SHOULDER = 0.6  # If the narrowest bore is below this share of a wider one, a web joins them, and not a shoulder.


class _Wall(NamedTuple):
    """A face of the solid that is near to the roots."""

    depth: float
    span: Span  # From the middle of the face width.
    thinnest_at: float
    breadth: float  # Across the axis.


class _Stretch(NamedTuple):
    """A part of the face width over which the body stays the same."""

    wall_depths: tuple[float, ...]  # In rising order.
    span: Span  # Its longest piece.
    height: float  # Where it is best cut.
    length: float  # Of all its pieces.


class _Cut(NamedTuple):
    section: Section
    position: float  # From the middle of the face, as a share of its width.
    has_hub_inside: bool


class _Body(NamedTuple):
    cuts: list[_Cut]
    damage: str = ""  # Why it could not be cut.
    thinnest: float = math.inf  # The thinnest wall of such a body.
    has_spokes: bool = False


def with_sections(model: Model, member: ModelGear, notes: Notes) -> Gear:
    """The gear with the worst cuts through its body. For the rest of its face, the body is solid."""
    gear = member.gear
    if gear.kind not in _ON_PARALLEL_AXES or gear.has_pins:
        return gear
    if member.shape and has_facets(member.occurrence.source):
        return _with_faceted_sections(member, notes)
    inventory = inventory_of(model)
    solid = inventory.solid_of(member)
    if solid is None:
        return gear
    local = moved(gear, solid.matrix.inverse())
    shape = solid.shape if member.occurrence.fused_solid is None else member.occurrence.fused_solid
    body = changes.remembered(_key_of(id(shape), local), lambda: _body_of(shape, local))
    is_partly_solid = sum(cut.section.share for cut in body.cuts) < 0.99
    sections = [replace(cut.section, held=_held(cut, gear, solid, inventory, is_partly_solid)) for cut in body.cuts]
    instead = say("It is rated as a plain rim, as thin as its thinnest wall.")
    advice = hint(say("Use Part > Check Geometry on it."), say("Repair its shape, or export it again."))
    return _with_body(gear, body, sections, sentences([instead, advice]), notes)


def _with_faceted_sections(member: ModelGear, notes: Notes) -> Gear:
    source, index = member.occurrence.source, member.occurrence.solid_index
    local = moved(member.gear, member.occurrence.matrix.inverse())
    key = _key_of((source.FullName, index), local)
    body = changes.remembered(key, lambda: faceted_body(faceted_parts(source)[index], local))
    instead = say("It is rated as a plain rim, as thin as its thinnest wall. Repair its triangles, or export it again.")
    return _with_body(member.gear, body, body.sections, instead, notes)


def _key_of(shape: Hashable, local: Gear) -> tuple[Hashable, ...]:
    """All the copies of a solid have one shape, in whose frame their gears are the same."""
    place = tuple(round(value, 5) for value in (*local.centre, *local.axis, local.module, local.face_width))
    return _body_of, shape, local.kind, local.teeth, place


def _with_body(gear: Gear, body: _Body | FacetedBody, sections: Sequence[Section], instead: str, notes: Notes) -> Gear:
    """`instead` says what is rated if the body is damaged."""
    if body.damage:
        failure = say("The body of {gear:part} could not be examined.", gear=gear.id)
        notes.find(Code.DAMAGED_OUTLINE, Severity.WARNING, sentences([failure, body.damage, instead]), [gear.id])
        return replace(gear, bore=_bore_under(gear, body.thinnest))
    if body.has_spokes:
        message = say(
            "The spokes of {gear:part} are not checked near the hub. Thin ones can break first.", gear=gear.id
        )
        gap = say("the spokes of {gear:part} near the hub", gear=gear.id)
        notes.find(Code.NOT_CHECKED, Severity.INFO, message, [gear.id], not_checked=gap)
    return replace(gear, sections=tuple(sections))


def _bore_under(gear: Gear, wall: float) -> float:
    """The plain bore that leaves a wall of this many transverse modules. It is 0 if there is none."""
    if gear.kind == GearKind.RACK or math.isinf(wall):
        return 0.0
    return max(abs(involute.root_diameter(gear)) - 2.0 * gear.sign * wall * gear.transverse_module, 0.0)


def _body_of(shape: Any, gear: Gear) -> _Body:
    slicer = Slicer(shape, gear)
    width = gear.face_width / gear.transverse_module
    walls: list[_Wall] = []
    try:
        walls += _thin_walls(shape, slicer, gear, width)
        cuts = [] if _are_ordinary_keyway(walls, gear) else _cuts(_stretches(walls, width), slicer, gear, width)
        return _Body(cuts, has_spokes=has_spokes(shape, slicer, gear))
    except DamagedOutline as error:
        damage = error.text
    except KERNEL_ERRORS:
        damage = say("FreeCAD cannot cut the solid.")
    return _Body([], damage, max(min((wall.depth for wall in walls), default=math.inf), _AT_THE_ROOT))


def _cuts(stretches: Sequence[_Stretch], slicer: Slicer, gear: Gear, width: float) -> list[_Cut]:
    whole_length = sum(stretch.length for stretch in stretches)
    cuts: list[_Cut] = []
    unassigned = 0.0
    for stretch in sorted(stretch for stretch in stretches if stretch.wall_depths):
        # A stretch without a cut of its own is counted with the nearest in thickness.
        unassigned += stretch.length / whole_length
        if len(cuts) < _MOST_CUTS and (cut := _cut_through(stretch, slicer, gear, width)):
            cuts.append(cut)
        if cuts:
            section = cuts[-1].section
            cuts[-1] = cuts[-1]._replace(section=replace(section, share=round(section.share + unassigned, 6)))
            unassigned = 0.0
    return cuts


def _thin_walls(shape: Any, slicer: Slicer, gear: Gear, width: float) -> Iterator[_Wall]:
    """This is the cheap test. It reads only the corners of the teeth, and the edges of the few other faces."""
    face_span = Span(-width / 2.0, width / 2.0)
    for face in shape.Faces:
        corners = slicer.local([vertex.Point for vertex in face.Vertexes])
        # A face that reaches the roots is a part of the teeth, or an end of the gear.
        if not len(corners) or depths(gear, corners).min() < _AT_THE_ROOT or _is_beside(corners, width):
            continue
        edges = [slicer.along(edge, _POINTS_ON_EDGE) for edge in face.Edges if not edge.Degenerated]
        points = np.concatenate([corners, *edges])
        heights, depth = points[:, 2], depths(gear, points)
        thinnest_at = float(heights[depth < depth.min() + _AT_THE_ROOT].mean())
        places = points[:, 0] + 1j * points[:, 1]
        breadth = float(np.abs(places - places[np.abs(places - places[0]).argmax()]).max())
        wall = _Wall(float(depth.min()), Span(float(heights.min()), float(heights.max())), thinnest_at, breadth)
        if wall.span.overlap(face_span) > _NEAR_THE_ROOT and _is_thin(wall, places, gear):
            yield wall


def _is_beside(corners: np.ndarray, width: float) -> bool:
    heights = corners[:, 2]
    return bool(heights.min() > width or heights.max() < -width)


def _is_thin(wall: _Wall, places: np.ndarray, gear: Gear) -> bool:
    if wall.depth < _NEAR_THE_ROOT and wall.breadth < math.pi:
        return False  # This is the bottom of a gap.
    is_on_one_side = np.abs(np.angle(places * places[0].conj())).max() < 0.75 * math.pi
    opening = wall.breadth if is_on_one_side and gear.is_cylindrical else 0.0
    return wall.depth < thick_wall_over(opening, gear)


def _are_ordinary_keyway(walls: Sequence[_Wall], gear: Gear) -> bool:
    """Under a whole tooth depth of metal, a keyway adds less than a tenth to the stress. That is not worth a cut."""
    are_small_and_deep = all(wall.breadth < _WIDEST_KEYWAY and wall.depth >= tooth_depth(gear) for wall in walls)
    return are_small_and_deep and len(walls) <= _MOST_FACES_OF_KEYWAY


def _stretches(walls: Sequence[_Wall], width: float) -> list[_Stretch]:
    """Parts of the face with the same walls are one stretch, as the two sides of a web are."""
    ends = {round(end, 3) for wall in walls for end in wall.span if abs(end) < width / 2.0 - 1e-3}
    levels = sorted({-width / 2.0, *ends, width / 2.0})
    spans = sorted(map(Span, levels, levels[1:]), key=lambda span: (-round(span.length, 3), span.start))
    shortest = min(_LONGEST_CHAMFER, _SMALLEST_SHARE * width, spans[0].length)
    by_depths: dict[tuple[float, ...], _Stretch] = {}
    for span in spans:
        if span.length >= shortest:
            middle = (span.start + span.end) / 2.0
            here = sorted(wall for wall in walls if wall.span.start < middle < wall.span.end)
            key = tuple(round(wall.depth, 2) for wall in here)
            # A tapered wall is cut in the middle of its thinner half.
            thinnest_at = min(max(here[0].thinnest_at, span.start), span.end) if here else middle
            earlier = by_depths.get(key, _Stretch(key, span, (middle + thinnest_at) / 2.0, 0.0))
            by_depths[key] = earlier._replace(length=earlier.length + span.length)
    return list(by_depths.values())


def _cut_through(stretch: _Stretch, slicer: Slicer, gear: Gear, width: float) -> _Cut | None:
    """It avoids places where the teeth are not whole, as in a groove or at the hole for a set screw."""
    imperfect = []
    start, end = stretch.span
    for height in (stretch.height, *(start + share * (end - start) for share in _OTHER_PLACES)):
        loops = slicer.loops_at(height * gear.transverse_module)
        if section := section_from(loops, gear):
            cut = _Cut(replace(section, share=0.0), height / width, has_hub_inside=sum(map(surrounds, loops)) > 2)
            if _are_whole(section.loops[0], gear):
                return cut
            imperfect.append(cut)
    return imperfect[0] if imperfect and stretch.length > width / 2.0 else None


def _are_whole(teeth: Curves, gear: Gear) -> bool:
    has_tips = -depths(gear, points_of(teeth)).min() > tooth_depth(gear) - _LOWERED_TIPS
    goes_all_round = gear.kind != GearKind.RACK and len(tooth_middles(teeth, gear)) > 0.9 * gear.teeth
    return bool(has_tips) and (surrounds(teeth) or not goes_all_round)


def _held(cut: _Cut, gear: Gear, solid: Solid, inventory: Inventory, is_partly_solid: bool) -> tuple[int, ...]:
    """A bore sits on a shaft, and a ring in a housing, unless the shape shows that it is free."""
    if gear.kind == GearKind.RACK:
        return (0,)  # Its back lies on a frame, or on a guide.
    loops = cut.section.loops
    seat = next((number for number in range(1, len(loops)) if surrounds(loops[number])), None)
    if seat is None:
        return ()
    axis = Axis(gear.centre, gear.axis)
    narrowest = float(solid.corner_radii(axis).min())
    if gear.kind == GearKind.INTERNAL:
        is_on_web = narrowest < _SHOULDER * gear.diameter / 2.0
        return () if is_on_web else (seat,)
    if cut.has_hub_inside:
        return ()
    radius = float(np.hypot(*points_of(loops[seat]).T).min()) * gear.transverse_module
    is_hollow_shaft = solid.span_along(axis).length > gear.face_width + gear.diameter
    is_wide_pocket = radius > _SHOULDER * gear.diameter / 2.0 and is_partly_solid and narrowest > 0.99 * radius
    if not (is_hollow_shaft or is_wide_pocket or narrowest < _SHOULDER * radius):
        return (seat,)
    height = cut.position * gear.face_width
    journals = [each for other in inventory.crossed_by(axis) if other is not solid for each in other.seats(axis)]
    is_filled = any(
        not journal.is_inner
        and 2.0 * abs(journal.radius - radius) <= LARGEST_CLEARANCE
        and journal.span.start < height < journal.span.end
        for journal in journals
    )
    return (seat,) if is_filled else ()
