"""Compares the stated dimensions of a gear with the corners and edges of its solid."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Callable, Iterator, NamedTuple, Sequence

import numpy as np

from ..basics.terms import GearKind
from ..basics.text import say
from ..gears import involute
from ..gears.gear import HAND_SIGN, Gear
from .numerics import Array
from .standards import Limits

# The columns of an edge.
_FACE_NUMBER = 0
_START = slice(1, 4)
_END = slice(4, 7)

_SAME_POSITION = 1e-3  # mm
_SHORTEST_FLANK = 1e-2  # mm
_TIP_TOLERANCE = 0.03  # Modules.
_LOOSE_TOOTH_HEIGHT = 3.0  # Modules. All corners of a loose tooth are this near to the middle of the teeth.
_PHASE_TOLERANCE = 0.15  # Radians, where one pitch is a full turn.
# The flanks are cut slightly above the pitch surface, because some gear generators split their flanks exactly on it.
_CUTTING_HEIGHT = 0.013  # Modules.


class Face(NamedTuple):
    corners: Array
    edge_points: Callable[[], list[Array]]  # For each edge, rows of x, y, z.


class Outline(NamedTuple):
    """The corners of a shape and, on demand, its edges, its faces and its separate solids."""

    corners: Array  # Rows of x, y, z.
    edges: Callable[[], Array]  # Rows of the face number, the start point and the end point.
    faces: Callable[[], Iterator[Face]]
    pieces: Callable[[], list[Array]]  # The corners of each solid. It is empty if the shape is in one piece.


class Teeth(NamedTuple):
    """The teeth as the solid shows them. The face runs from `low` to `high`, measured from the stated mid-face."""

    low: float
    high: float
    width: float  # It is less than high - low if a groove divides the face.
    flanks: int


class Coordinates(NamedTuple):
    """The positions of points, relative to the teeth of a gear."""

    height: Array  # Above the middle of the teeth, towards their tips.
    along: Array  # Along the face, from its stated middle.
    angle: Array


def coordinates(gear: Gear, points: Array) -> Coordinates:
    offsets = points - np.array(gear.centre)
    along = offsets @ np.array(gear.axis)
    if gear.kind == GearKind.RACK:
        travel = offsets @ np.array(gear.axis.cross(gear.facing))
        return Coordinates(offsets @ np.array(gear.facing), along, 2.0 * travel / gear.diameter)
    x_axis = gear.axis.any_normal()
    x = offsets @ np.array(x_axis)
    y = offsets @ np.array(gear.axis.cross(x_axis))
    radius = np.hypot(x, y)
    angle = np.arctan2(y, x)
    if gear.kind == GearKind.BEVEL:
        sin_delta = math.sin(math.radians(gear.pitch_angle))
        cos_delta = math.cos(math.radians(gear.pitch_angle))
        outward = radius - gear.mean_cone_distance * sin_delta
        return Coordinates(outward * cos_delta - along * sin_delta, outward * sin_delta + along * cos_delta, angle)
    height = gear.sign * (radius - gear.diameter / 2.0) - gear.profile_shift * gear.module
    return Coordinates(height, along, angle)


def teeth_on(gear: Gear, outline: Outline) -> Teeth | None:
    """The gear's teeth as the solid shows them, or None if the solid has no such teeth."""
    if not len(outline.corners):
        return None
    return _teeth_from_tips(gear, outline.corners) or _teeth_from_flanks(gear, outline.edges())


def _tip_corners(gear: Gear, corners: Array) -> Coordinates:
    height, along, angle = coordinates(gear, corners)
    is_on_tip = np.abs(height - gear.basic_rack.addendum * gear.module) < _TIP_TOLERANCE * gear.module
    return Coordinates(height[is_on_tip], along[is_on_tip], angle[is_on_tip])


def _teeth_from_tips(gear: Gear, corners: Array) -> Teeth | None:
    """This is the quick way. It only works if every tip runs from one flat end of the gear to the other."""
    if gear.kind in (GearKind.BEVEL, GearKind.WORM, GearKind.RACK):
        return None
    along = _tip_corners(gear, corners).along
    if not len(along):
        return None
    face = Limits(float(along.min()), float(along.max()))
    levels = [face.low, face.high]
    if gear.double_helical:
        levels.append(face.middle)
    counts = [int(np.count_nonzero(np.abs(along - level) < _SAME_POSITION)) for level in levels]
    has_stated_width = gear.face_width == 0 or abs(face.width - gear.face_width) < _SAME_POSITION
    has_plain_tips = sum(counts) == len(along) and all(count == 2 * gear.teeth for count in counts)
    if has_stated_width and has_plain_tips and face.width > _SHORTEST_FLANK:
        return Teeth(face.low, face.high, face.width, counts[0])
    return None


def _teeth_from_flanks(gear: Gear, edges: Array) -> Teeth | None:
    """The face is divided at the ends of all flanks. A piece belongs to the gear if most flanks cover it."""
    if not len(edges):
        return None
    flanks = _flank_spans(gear, edges)
    if len(flanks) < 2:
        return None
    starts, ends = flanks.T
    cuts = np.unique(flanks.round(4))
    middles = (cuts[:-1] + cuts[1:]) / 2.0
    flank_counts = np.searchsorted(np.sort(starts), middles) - np.searchsorted(np.sort(ends), middles)
    most_flanks = flank_counts[np.diff(cuts) > _SAME_POSITION].max()
    has_teeth = flank_counts > (0 if gear.kind == GearKind.WORM else most_flanks / 2.0)
    pieces = [Limits(float(cuts[index]), float(cuts[index + 1])) for index in np.flatnonzero(has_teeth)]
    pieces = _nearest_group(pieces)
    return Teeth(pieces[0].low, pieces[-1].high, sum(piece.width for piece in pieces), int(most_flanks))


def _flank_spans(gear: Gear, edges: Array) -> Array:
    """Rows of the start and the end of each flank. A flank's edges cross the middle of the teeth at both its ends."""
    start = coordinates(gear, edges[:, _START])
    end = coordinates(gear, edges[:, _END])
    level = _CUTTING_HEIGHT * gear.module
    crosses = (start.height > level) != (end.height > level)
    share = (level - start.height[crosses]) / (end.height - start.height)[crosses]
    crossings = start.along[crosses] + share * (end.along - start.along)[crosses]
    crossings_by_face: dict[float, list[float]] = {}
    for face, position in zip(edges[crosses, _FACE_NUMBER].tolist(), crossings.tolist()):
        crossings_by_face.setdefault(face, []).append(position)
    spans = [Limits(min(positions), max(positions)) for positions in crossings_by_face.values()]
    return np.array([span for span in spans if span.width > _SHORTEST_FLANK])


def _nearest_group(pieces: Sequence[Limits]) -> list[Limits]:
    """The pieces of the gear that is nearest to the stated mid-face.

    A gap that is wider than the teeth before it separates two gears on one shaft. A narrower gap is a groove.
    """
    groups = [[pieces[0]]]
    for piece in pieces[1:]:
        group = groups[-1]
        gap = piece.low - group[-1].high
        if gap > group[-1].high - group[0].low:
            groups.append([piece])
        else:
            group.append(piece)
    return min(groups, key=lambda group: max(group[0].low, -group[-1].high))


def with_face(gear: Gear, low: float, high: float, width: float) -> Gear:
    """The gear, with the face width and the position that its solid has."""
    width = round(width, 7)
    middle = (round(low, 7) + round(high, 7)) / 2.0
    if gear.kind != GearKind.BEVEL:
        return replace(gear, face_width=width, centre=gear.centre + gear.axis * middle)
    return replace(
        gear,
        face_width=width,
        trimmed=gear.trimmed + gear.face_width / 2.0 - middle - width / 2.0,
        centre=gear.centre + gear.axis * (middle * math.cos(math.radians(gear.pitch_angle))),
    )


def loose_teeth(gear: Gear, outline: Outline) -> int:
    """The number of separate solids into which the teeth have fallen. It is 0 if they hold together."""
    if gear.kind in (GearKind.WORM, GearKind.RACK):
        return 0
    count = 0
    for corners in outline.pieces():
        height, along, angle = coordinates(gear, corners)
        is_in_teeth = np.abs(height).max() < _LOOSE_TOOTH_HEIGHT * gear.module and height.min() < 0.0 < height.max()
        is_on_face = along.min() < gear.face_width / 2.0 and along.max() > -gear.face_width / 2.0
        surrounds_axis = abs(np.exp(1j * angle).mean()) < 0.5
        count += bool(is_in_teeth and is_on_face and not surrounds_axis)
    return count if count > gear.teeth / 2.0 else 0


def mismatch(gear: Gear, teeth: Teeth | None, corners: Array, alone: bool, flanks_agree: bool = False) -> str:
    """Says in a sentence how a generated solid differs from the gear's properties. It is empty if they agree.

    If the gear is not `alone` in its solid, the other features may have removed teeth. If the `flanks_agree`,
    the tips may have any form.
    """
    if teeth is None:
        return say(
            "It has no teeth where {teeth:g} teeth of module {module:.4g mm} would be.",
            teeth=gear.teeth,
            module=gear.module,
        )
    has_extra_teeth = teeth.flanks > 2 * gear.teeth
    lacks_teeth = alone and teeth.flanks < 2 * gear.teeth
    if gear.kind not in (GearKind.WORM, GearKind.RACK) and (has_extra_teeth or lacks_teeth):
        return say("It has {found:g} teeth, not {teeth:g}.", found=teeth.flanks / 2, teeth=gear.teeth)
    if gear.kind in (GearKind.BEVEL, GearKind.RACK, GearKind.WORM_WHEEL):
        return ""
    tips = _tip_corners(gear, corners)
    if not len(tips.along):
        # Pointed teeth end below the tip circle.
        is_pointed = gear.is_cylindrical and not involute.tip_thickness(gear) > 0.1 * gear.module
        if is_pointed or flanks_agree:
            return ""
        return say("Its tips are not on a diameter of {diameter:.5g mm}.", diameter=abs(involute.tip_diameter(gear)))
    return "" if _helix_agrees(gear, tips, teeth) else say("Its teeth have another helix.")


def _helix_agrees(gear: Gear, tips: Coordinates, teeth: Teeth) -> bool:
    """When the stated helix is unwound, the tips must line up at both ends and at the apex of a chevron."""
    middle = (teeth.low + teeth.high) / 2.0
    along = np.abs(tips.along - middle) if gear.double_helical else tips.along
    twist = HAND_SIGN[gear.hand] * math.tan(gear.beta) * 2.0 / gear.diameter
    unwound_angles = tips.angle - twist * along
    levels = []
    for level in (teeth.low, middle, teeth.high):
        is_on_level = np.abs(tips.along - level) < 1e-2
        if is_on_level.any():
            levels.append(np.exp(1j * gear.teeth * unwound_angles[is_on_level]))
    return all(_corners_line_up(levels[0], phases) for phases in levels[1:])


def _corners_line_up(first: Array, second: Array) -> bool:
    """Each corner is given as a unit complex number, for which one pitch is a full turn.

    The seam of a loft may have only some of the corners that its ends have. Each of those must then have a partner.
    """
    if abs(np.angle(first.mean() / second.mean())) < _PHASE_TOLERANCE:
        return True
    fewer, more = (np.unique(phases.round(2)) for phases in sorted((first, second), key=len))
    return bool(np.abs(np.angle(fewer[:, None] / more)).min(axis=1).max() < _PHASE_TOLERANCE)
