"""Finds teeth that are solids of their own, and fuses them with the body that they touch."""

from __future__ import annotations

import collections
import contextlib
import functools
from typing import Any, Iterator, NamedTuple, Sequence

import FreeCAD
import numpy as np
import Part

from ...core.measuring.numerics import groups_of
from ...core.measuring.standards import Limits
from ..document.frames import corners_of, placement_of, solids_of, transformed_points
from ..history.occurrences import Occurrence
from .slicing import KERNEL_ERRORS

_FEWEST_TEETH = 3
_FEWEST_STRAY_TEETH = 6  # Fewer blocks in a row are no reason for a note.
_EVEN_SPACING = 0.02  # Relative.
_FACES_OF_TOOTH = Limits(5, 60)
_TOOTH_SIZES = Limits(0.2, 1.6)  # The thickness and the depth of a tooth, in pitches.
_SAME_SIZE = 1e-3  # Relative.
_SAME_PITCH = 0.1
_COS_OF_SHARPEST_BEND = -0.25  # Between the steps to both neighbours. A gear of five teeth has cos 108°.
_WIDEST_GAP = 0.01  # Pitches between a tooth and its body.
_MOST_CACHED_GEARS = 50
_MOST_CACHED_GAPS = 2000
_TRIAL_TEETH = 30  # The pitch is taken from this many teeth.
_MOST_MISSES = 3  # If so many solids of a family touch nothing before one does, they are no teeth.


class FusedGear(NamedTuple):
    body_index: int  # Among the occurrences that were given.
    shape: Any  # The body with its teeth, in the frame of the shape of the body's object.


class StrayTeeth(NamedTuple):
    """Equal solids in an even row, which have the size of teeth but touch no body."""

    first_index: int  # Among the occurrences that were given.
    number: int


class _Piece:
    """One solid at its place in the document."""

    def __init__(self, index: int, occurrence: Occurrence, solid: Any) -> None:
        self.index = index
        self.times_hidden = occurrence.times_hidden
        self.solid = solid
        self.matrix = occurrence.matrix * placement_of(occurrence.source).inverse()

    @functools.cached_property
    def box(self) -> Any:
        return self.solid.BoundBox.transformed(self.matrix)

    @functools.cached_property
    def corners(self) -> np.ndarray:
        return corners_of(self.solid)

    def seen_from(self, other: _Piece) -> Any:
        """The solid in the frame of the other piece's solid."""
        shape = self.solid.copy()
        shape.transformShape(other.matrix.inverse() * self.matrix, False, True)
        return shape


class _Group:
    """A body with teeth. Groups with the same corners are equal, so the slow work on them is done only once."""

    def __init__(self, body: _Piece, teeth: Sequence[_Piece]) -> None:
        self.body = body
        self.teeth = teeth
        to_body = body.matrix.inverse()
        corners = [body.corners, *(transformed_points(tooth.corners, to_body * tooth.matrix) for tooth in teeth)]
        self._key = (np.concatenate(corners).round(6) + 0.0).tobytes()  # Adding zero turns -0.0 into 0.0.

    def __hash__(self) -> int:
        return hash(self._key)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Group) and self._key == other._key


def separate_teeth(occurrences: Sequence[Occurrence]) -> tuple[list[FusedGear], list[StrayTeeth]]:
    """Each occurrence stands for one solid. The teeth and their body may belong to different objects."""
    solids_in = functools.lru_cache(maxsize=None)(lambda obj: solids_of(obj.Shape))
    pieces = [
        _Piece(index, occurrence, solids_in(occurrence.source)[occurrence.solid_index])
        for index, occurrence in enumerate(occurrences)
        if occurrence.source.isDerivedFrom("Part::Feature") and occurrence.matrix.determinant()
    ]
    teeth_by_body = collections.defaultdict(list)
    fused, strays = [], []
    for family, centres in _families(pieces):
        with contextlib.suppress(*KERNEL_ERRORS):
            steps = _steps(centres)
            pitch = float(np.median(steps))
            if _stand_in_row(centres, pitch) and _has_tooth_form(family[0], pitch):
                others = [each for each in pieces if each.times_hidden == family[0].times_hidden]
                held = list(_on_bodies(family, others, _WIDEST_GAP * pitch))
                for body, tooth in held:
                    teeth_by_body[body].append(tooth)
                if not held and len(family) >= _FEWEST_STRAY_TEETH and np.ptp(steps) < _EVEN_SPACING * pitch:
                    strays.append(StrayTeeth(family[0].index, len(family)))
    for body, teeth in teeth_by_body.items():
        if len(teeth) >= _FEWEST_TEETH:
            with contextlib.suppress(*KERNEL_ERRORS):
                fused.append(FusedGear(body.index, _fused(_Group(body, teeth))))
    return fused, strays


@functools.lru_cache(maxsize=_MOST_CACHED_GEARS)
def _fused(group: _Group) -> Any:
    return group.body.solid.fuse([tooth.seen_from(group.body) for tooth in group.teeth]).removeSplitter()


@functools.lru_cache(maxsize=_MOST_CACHED_GAPS)
def _gap_in(group: _Group) -> float:
    return group.body.solid.distToShape(group.teeth[0].seen_from(group.body))[0]


def _families(pieces: Sequence[_Piece]) -> Iterator[tuple[list[_Piece], np.ndarray]]:
    """The groups of simple solids that have one shape, each with the centres of its solids."""
    alike = collections.defaultdict(list)
    for piece in pieces:
        alike[piece.solid.countElement("Face"), piece.times_hidden].append(piece)
    local_corners = functools.lru_cache(maxsize=None)(corners_of)
    for (faces, _), group in alike.items():
        if len(group) < _FEWEST_TEETH or not _FACES_OF_TOOTH.include(faces):
            continue
        group = [piece for piece in group if len(local_corners(piece.solid)) > 1]
        corners = [transformed_points(local_corners(piece.solid), piece.matrix) for piece in group]
        centres = np.array([points.mean(axis=0) for points in corners])
        sizes = np.array([np.sqrt(points.var(axis=0).sum()) for points in corners])
        for members in groups_of([np.log(sizes + _SAME_SIZE)], _SAME_SIZE, _FEWEST_TEETH) if group else ():
            # The first element of an array covers its original.
            by_place = {tuple(centres[member].round(3)): member for member in members.tolist()}
            distinct = sorted(by_place.values())
            if len(distinct) >= _FEWEST_TEETH:
                yield [group[member] for member in distinct], centres[distinct]


def _steps(centres: np.ndarray) -> np.ndarray:
    """The distance from each of the first solids to its nearest neighbour."""
    distances = np.linalg.norm(centres[:_TRIAL_TEETH, None] - centres, axis=2)
    return np.sort(distances, axis=1)[:, 1]


def _stand_in_row(centres: np.ndarray, pitch: float) -> bool:
    """Whether any solid has a neighbour on each side. The three legs or four wheels of a machine have none."""
    for centre in centres[:_TRIAL_TEETH]:
        steps = (centres - centre) / pitch
        neighbours = steps[np.abs(np.linalg.norm(steps, axis=1) - 1.0) < _SAME_PITCH]
        if len(neighbours) and (neighbours @ neighbours.T).min() < _COS_OF_SHARPEST_BEND:
            return True
    return False


def _has_tooth_form(piece: _Piece, pitch: float) -> bool:
    """This spares the slow search for balls, rollers, screws and nuts, and for thin or scattered parts."""
    if not isinstance(piece.solid, Part.Solid):
        return False
    radii = np.array(piece.solid.PrincipalProperties["RadiusOfGyration"]) * abs(piece.matrix.determinant()) ** (1 / 3)
    # These are the sides of the block that has the same moments of inertia.
    thinnest, middle, longest = np.sort(np.sqrt(np.abs(6.0 * (radii**2).sum() - 12.0 * radii**2)))
    is_round = min(middle / thinnest, longest / middle) < 1.0 + _SAME_SIZE
    return not is_round and _TOOTH_SIZES.include(thinnest / pitch) and _TOOTH_SIZES.include(middle / pitch)


def _on_bodies(teeth: Sequence[_Piece], others: Sequence[_Piece], gap: float) -> Iterator[tuple[_Piece, _Piece]]:
    """Each tooth that touches a body, after that body."""
    body = None
    for number, tooth in enumerate(teeth):
        if body is None and number >= _MOST_MISSES:
            return
        if body is None or not _touches(tooth, body, gap):
            touched = [other for other in others if _touches(tooth, other, gap)]
            if not touched:
                continue
            # A side plate touches only the end of a tooth, which is further from its middle than its root is.
            body = min(touched, key=functools.partial(_distance_from_middle, tooth))
        yield body, tooth


def _touches(tooth: _Piece, body: _Piece, gap: float) -> bool:
    box = FreeCAD.BoundBox(tooth.box)
    box.enlarge(gap)
    is_larger = body.box.DiagonalLength > tooth.box.DiagonalLength
    return is_larger and box.intersect(body.box) and _gap_in(_Group(body, [tooth])) <= gap


def _distance_from_middle(tooth: _Piece, body: _Piece) -> float:
    middle = (body.matrix.inverse() * tooth.matrix).multVec(tooth.solid.CenterOfMass)
    return body.solid.distToShape(Part.Vertex(middle))[0]
