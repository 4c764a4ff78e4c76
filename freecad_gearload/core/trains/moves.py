"""Finds the moves that bring misplaced gears into mesh, and that spoil no other mesh."""

from __future__ import annotations

import itertools
from dataclasses import replace
from typing import Callable, Collection, Iterable, Iterator, NamedTuple, Sequence

from ..basics.terms import GearKind, PartKind
from ..basics.text import Text, say
from ..basics.vectors import Vec
from ..gears.contact import CannotMesh, Contact
from ..gears.gear import Gear
from ..meshes.copies import shared_width
from ..meshes.search import are_coaxial, are_in_mesh, clashing_planets, mesh_of
from ..meshes.way_into_mesh import (
    distance_between,
    have_parallel_axes,
    is_misplaced,
    needed_distance,
    way_into_mesh,
    ways_to_both,
)
from ..records.advice import Change, Proposal
from .collisions import overlap_of
from .planets import groups

_MOST_MATES = 4  # Of the gears that a lost gear could mesh with, only the nearest are tried.
_NO_MOVE = 1e-4  # mm

# It takes a gear and its mate, and gives a point on each shaft that would hold the gear in mesh.
ShaftFinder = Callable[[Gear, Gear], Iterable[Vec]]


class Move(NamedTuple):
    gears: tuple[Gear, ...]  # Those that move together, as they stand now. The first goes into mesh with the mates.
    offset: Vec
    mended: tuple[tuple[str, str], ...]  # The ids of a moved gear and of its mate, for each mesh that is mended.
    mate: Gear
    leaves_shaft: bool  # Whether the gear moves alone: along its shaft, or back on to it.
    finds_shaft: bool

    @property
    def proposal(self) -> Proposal:
        gear = self.gears[0]
        old, new = distance_between(gear, self.mate), distance_between(_moved(gear, self.offset), self.mate)
        parts = tuple(each.id for each in self.gears)
        return Proposal(Change.POSITION, PartKind.GEAR, parts, round(old, 6), round(new, 6), self._text(old, new))

    def _text(self, old_distance: float, distance: float) -> Text:
        facts = {
            "gears": [gear.id for gear in self.gears],
            "mates": list(dict.fromkeys(mate for _, mate in self.mended)),
            "way": self.offset.length,
        }
        if len(self.mended) > 1 or {self.gears[0].kind, self.mate.kind} & {GearKind.BEVEL, GearKind.RACK}:
            return say("Move {gears:parts} by {way:.3f mm} into mesh with {mates:parts}.", **facts)
        if abs(distance - old_distance) < _NO_MOVE:
            return say(
                "Move {gears:parts} by {way:.3f mm} into mesh with {mates:parts}, at a centre distance of "
                "{distance:.3f mm}.",
                distance=distance,
                **facts,
            )
        if distance > old_distance:
            return say(
                "Move {gears:parts} by {way:.3f mm} further apart from {mates:parts}, to mesh at a centre distance of "
                "{distance:.3f mm}.",
                distance=distance,
                **facts,
            )
        return say(
            "Move {gears:parts} by {way:.3f mm} closer to {mates:parts}, to mesh at a centre distance of "
            "{distance:.3f mm}.",
            distance=distance,
            **facts,
        )


def possible_moves(
    gears: Sequence[Gear],
    contacts: Sequence[Contact],
    trains: Iterable[Collection[str]] = (),
    find_shafts: ShaftFinder = lambda gear, mate: (),
) -> list[Move]:
    """The best move comes first. Each of the `trains` has the ids of gears that are meant to drive each other."""
    search = _Search(gears, contacts, trains, find_shafts)
    moves = [move for gear in gears for move in search.moves_of(gear)]
    # Of two moves that are equally good, the larger gear makes its move, because the smaller is often on a motor.
    return sorted(
        moves,
        key=lambda move: (
            not move.finds_shaft,
            -len(move.mended),
            round(move.offset.length, 3),
            move.gears[0].kind in (GearKind.INTERNAL, GearKind.RACK),
            -move.gears[0].teeth,
        ),
    )


def best_moves(moves: Sequence[Move]) -> list[Move]:
    """Of the moves that concern the same gears, only the first is kept."""
    best: list[Move] = []
    settled: set[str] = set()
    for move in moves:
        concerned = {*(gear.id for gear in move.gears), *(mate for _, mate in move.mended)}
        if settled.isdisjoint(concerned):
            best.append(move)
            settled |= concerned
    return best


def _moved(gear: Gear, offset: Vec) -> Gear:
    return replace(gear, centre=gear.centre + offset)


def _share_a_shaft(first: Gear, second: Gear) -> bool:
    """Two gears that lie in each other have only not been placed yet. A ring turns around its sun, and not with it."""
    has_ring = GearKind.INTERNAL in (first.kind, second.kind)
    face_each_other = first.kind == second.kind == GearKind.BEVEL and first.axis.dot(second.axis) < 0.0
    return are_coaxial(first, second) and not (has_ring or face_each_other or shared_width(first, second))


class _Search:
    def __init__(
        self,
        gears: Sequence[Gear],
        contacts: Sequence[Contact],
        trains: Iterable[Collection[str]],
        find_shafts: ShaftFinder,
    ) -> None:
        self._gears = {gear.id: gear for gear in gears}
        self._find_shafts = find_shafts
        self._contacts = {frozenset(gear.id for gear in contact.pair.gears): contact for contact in contacts}
        self._misplaced = {ids for ids, contact in self._contacts.items() if is_misplaced(*contact.pair.gears)}
        self._apart = {pair for train in trains for pair in self._pairs_apart(train)}

    def _pairs_apart(self, train: Collection[str]) -> Iterator[frozenset[str]]:
        """If the train has fallen into pieces, any two gears of different pieces may be the mesh that is missing."""
        ids = [name for name in train if name in self._gears]
        pieces = groups(ids, [tuple(pair) for pair in self._contacts])
        meshing = {name for pair in self._contacts for name in pair}
        on_shafts = [
            (first, second)
            for first, second in itertools.combinations(ids if len(pieces) > 1 and len(ids) > 2 else (), 2)
            if _share_a_shaft(self._gears[first], self._gears[second])
        ]
        for first_piece, second_piece in itertools.combinations(groups(ids, [*pieces, *on_shafts]), 2):
            pairs = map(frozenset, itertools.product(first_piece, second_piece))
            yield from (pair for pair in pairs if not pair <= meshing)

    def moves_of(self, gear: Gear) -> Iterator[Move]:
        """The moves that mend a mesh of this gear."""
        ways = [
            (way, mate)
            for mate in self._mates(gear, self._misplaced | self._apart)
            if (way := way_into_mesh(gear, mate, self._touch(gear, mate))) is not None
        ]
        ways = sorted(ways, key=lambda each: each[0].length)[:_MOST_MATES]
        if not ways:
            return
        mates = [mate for _, mate in ways]
        others = [other for other in self._gears.values() if other is not gear and other not in mates]
        shaft = (gear, *(other for other in others if _share_a_shaft(gear, other)))
        for way, mate in ways:
            along_axis = gear.axis * way.dot(gear.axis)
            for point in self._find_shafts(gear, mate) if have_parallel_axes(gear, mate) else ():
                on_to_shaft = (point - gear.centre).across(gear.axis)
                if on_to_shaft.length > _NO_MOVE:
                    yield from self._tried((gear,), on_to_shaft + along_axis, mate, leaves_shaft=True, finds_shaft=True)
            for offset in (way, *(along_axis + across for across in self._ways_between(shaft, mate, mates))):
                yield from self._tried(shaft, offset, mate)
            if len(shaft) > 1 and way.across(gear.axis).length < _NO_MOVE:
                yield from self._tried((gear,), way, mate, leaves_shaft=True)

    def _mates(self, gear: Gear, pairs: Collection[frozenset[str]]) -> list[Gear]:
        return [other for other in self._gears.values() if frozenset((gear.id, other.id)) in pairs] if pairs else []

    def _touch(self, first: Gear, second: Gear) -> bool:
        return frozenset((first.id, second.id)) in self._contacts

    def _ways_between(self, shaft: Sequence[Gear], mate: Gear, mates: Sequence[Gear]) -> Iterator[Vec]:
        """An idler or a layshaft has to suit a second mate too."""
        gear = shaft[0]
        seconds = [(gear, other) for other in mates]
        seconds += [(member, other) for member in shaft for other in self._mates(member, self._contacts)]
        seconds += [
            (member, other)
            for member in shaft[1:]
            for other in self._mates(member, self._apart)
            if way_into_mesh(member, other, False) is not None
        ]
        for member, other in seconds:
            if other is not mate and have_parallel_axes(gear, mate) and have_parallel_axes(member, other):
                is_right = self._touch(member, other) and frozenset((member.id, other.id)) not in self._misplaced
                distance = distance_between(member, other) if is_right else needed_distance(member, other)
                yield from ways_to_both(gear, mate, needed_distance(gear, mate), other, distance)

    def _tried(
        self, moving: tuple[Gear, ...], offset: Vec, mate: Gear, leaves_shaft: bool = False, finds_shaft: bool = False
    ) -> Iterator[Move]:
        """It yields the move if every mesh of the moved gears is right afterwards, and they strike no other gear."""
        if not offset.length > _NO_MOVE:  # This includes NaN.
            return
        mended = []
        staying = [other for other in self._gears.values() if other not in moving]
        for gear, other in itertools.product(moving, staying):
            ids, moved = frozenset((gear.id, other.id)), _moved(gear, offset)
            if shared_width(moved, other) > _NO_MOVE:
                return
            try:
                contact = mesh_of(moved, other)
            except CannotMesh:
                if ids in self._contacts or (overlap_of(moved, other) and not overlap_of(gear, other)):
                    return
                continue
            if is_misplaced(moved, other):
                return
            if ids in self._misplaced or not are_in_mesh(gear, other):
                mended.append((gear.id, other.id))
            elif ids in self._contacts and contact.pair.face_width < self._contacts[ids].pair.face_width - _NO_MOVE:
                return
        after = {**self._gears, **{gear.id: _moved(gear, offset) for gear in moving}}
        if (moving[0].id, mate.id) in mended and not clashing_planets(after, [*map(tuple, self._contacts), *mended]):
            yield Move(moving, offset, tuple(mended), mate, leaves_shaft, finds_shaft)
