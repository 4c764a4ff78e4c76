"""Collects the evidence in a model that two coaxial gears are joined."""

from __future__ import annotations

import collections
import enum
import itertools
from typing import Iterator, NamedTuple, Sequence

from ...core.basics.terms import GearKind
from ...core.basics.vectors import Vec
from ...core.gears.gear import Gear
from ...core.meshes.search import are_coaxial
from ..document.changes import remembered
from ..document.facet_objects import has_facets
from ..history.occurrences import Occurrence
from ..model.model import Model, ModelGear, model_of
from .axes import Axis, Box, BoxTree
from .fits import Mounting
from .inventory import Inventory, inventory_of
from .joints import rigid_groups

_TOUCHING = 0.02  # mm. Two faces touch if the gap between them is smaller than this.


class Evidence(enum.IntEnum):
    """The kinds of evidence, from the strongest to the weakest."""

    ONE_SOLID = enum.auto()
    FIXED_JOINT = enum.auto()
    PINS = enum.auto()
    FUSED_GEARBOX = enum.auto()  # The gears are in one solid, but that solid has gears on other axes too.
    KEYED_SHAFT = enum.auto()
    ROUND_SHAFT = enum.auto()
    CONTAINER = enum.auto()
    TOUCHING = enum.auto()


class Join(NamedTuple):
    first: Gear
    second: Gear
    evidence: Evidence
    through: str = ""  # The label of the shaft, if a shaft joins them.

    @property
    def gap(self) -> float:
        """The distance along the axis between the teeth of the two gears. It is negative if they overlap."""
        return (self.first.centre - self.second.centre).length - (self.first.face_width + self.second.face_width) / 2.0


class _Holder(NamedTuple):
    """An object or an array element that contains a gear."""

    path: tuple[str, ...]  # The names from the outermost container down to the holder.
    is_finished_solid: bool = False
    solid_index: int = 0


def possible_joins(gears: Sequence[ModelGear], model: Model | None) -> list[Join]:
    """The strongest evidence for each pair of gears that has any. The strongest and closest joins come first."""
    if not gears:
        return []
    model = model or model_of(gears[0].objects[0].Document)
    inventory = inventory_of(model)
    # Reading the joins takes longer than a rating, and no load changes them.
    key = (possible_joins, inventory, *((model_gear.key, model_gear.gear.id) for model_gear in gears))
    return list(remembered(key, lambda: _read_joins(gears, inventory)))


def _read_joins(gears: Sequence[ModelGear], inventory: Inventory) -> list[Join]:
    rows = _coaxial_rows(gears)
    row_numbers = {member.key: number for number, row in enumerate(rows) for member in row}
    rows_by_holder = collections.defaultdict(set)
    for model_gear in gears:
        for holder in _holders(model_gear.occurrence):
            rows_by_holder[holder].add(row_numbers[model_gear.key])
    # A holder with gears on several axes is a whole gearbox.
    gearboxes = {holder for holder, numbers in rows_by_holder.items() if len(numbers) > 1}
    joins = [join for row in rows for join in _Row(row, gearboxes, inventory).joins()]
    return sorted(joins, key=lambda join: (join.evidence, join.gap))


def _coaxial_rows(gears: Sequence[ModelGear]) -> list[list[ModelGear]]:
    """The gears, grouped by their axes."""
    tree = BoxTree([(number, _box_around_centre(member.gear)) for number, member in enumerate(gears)])
    rows = []
    remaining = set(range(len(gears)))
    for number, model_gear in enumerate(gears):
        if number in remaining:
            gear = model_gear.gear
            near = remaining.intersection(tree.crossed_by(Axis(gear.centre, gear.axis)))
            row = {number} | {other for other in near if are_coaxial(gear, gears[other].gear)}
            remaining -= row
            rows.append([gears[other] for other in sorted(row)])
    return rows


def _box_around_centre(gear: Gear) -> Box:
    reach = Vec(1.0, 1.0, 1.0) * (gear.module + gear.face_width)
    return Box(gear.centre - reach, gear.centre + reach)


class _Row:
    """The gears of one axis. Their solids are read only if the model's structure leaves a question open."""

    def __init__(self, members: Sequence[ModelGear], gearboxes: set[_Holder], inventory: Inventory) -> None:
        self._inventory = inventory
        self._members = members
        self._gearboxes = gearboxes
        self._axis = Axis(members[0].gear.centre, members[0].gear.axis)
        self._holders = {member.key: set(_holders(member.occurrence)) for member in members}
        self._mountings: dict[str, Mounting | None] = {}

    def joins(self) -> Iterator[Join]:
        for first, second in itertools.combinations(self._members, 2):
            if join := self._join(first, second):
                yield join

    def _join(self, first: ModelGear, second: ModelGear) -> Join | None:
        shared = self._holders[first.key] & self._holders[second.key]
        join = Join(first.gear, second.gear, Evidence.ONE_SOLID)
        if solids := {holder for holder in shared if holder.is_finished_solid}:
            return join._replace(evidence=Evidence.FUSED_GEARBOX) if solids <= self._gearboxes else join
        if self._rigid_groups(first, shared) & self._rigid_groups(second, shared):
            return join._replace(evidence=Evidence.FIXED_JOINT)
        if [first.gear.kind, second.gear.kind].count(GearKind.INTERNAL) == 1 and join.gap < -_TOUCHING:
            return None  # A ring surrounds the other gear.
        share_container = bool(shared - self._gearboxes)
        first_mounting, second_mounting = self._mounting(first), self._mounting(second)
        if first_mounting and second_mounting:
            return _join_by_shape(join, first_mounting, second_mounting, share_container)
        if share_container:
            return join._replace(evidence=Evidence.CONTAINER)
        has_triangles = has_facets(first.occurrence.source) or has_facets(second.occurrence.source)
        return _join_if_touching(join, join.gap < _TOUCHING) if has_triangles else None

    def _rigid_groups(self, member: ModelGear, shared: set[_Holder]) -> set[tuple[str, int]]:
        """A joint on a whole gearbox, or on a container of both gears, says nothing about the gears in it."""
        own_holders = self._holders[member.key] - shared - self._gearboxes
        names = {holder.path[-1] for holder in own_holders}
        return {
            (obj.Document.Name, rigid_groups(obj.Document)[obj.Name])
            for obj in member.objects
            if obj.FullName in names and obj.Name in rigid_groups(obj.Document)
        }

    def _mounting(self, member: ModelGear) -> Mounting | None:
        if member.key not in self._mountings:
            solid = self._inventory.solid_of(member)
            self._mountings[member.key] = Mounting(member.gear, solid, self._axis, self._inventory) if solid else None
        return self._mountings[member.key]


def _join_by_shape(join: Join, first: Mounting, second: Mounting, share_container: bool) -> Join | None:
    if first.is_pinned_to(second) or second.is_pinned_to(first):
        return join._replace(evidence=Evidence.PINS)
    shafts = [shaft for shaft in first.shafts if shaft in second.shafts]
    if any(first.is_locked_to(shaft) and second.is_locked_to(shaft) for shaft in shafts):
        return join._replace(evidence=Evidence.KEYED_SHAFT)
    if shafts:
        return join._replace(evidence=Evidence.ROUND_SHAFT, through=shafts[0].labels[-1])
    if set(first.bearings) != set(second.bearings):
        return None
    if share_container:
        return join._replace(evidence=Evidence.CONTAINER)
    return _join_if_touching(join, join.gap < _TOUCHING or abs(first.span.overlap(second.span)) < _TOUCHING)


def _join_if_touching(join: Join, is_touching: bool) -> Join | None:
    has_ring = GearKind.INTERNAL in (join.first.kind, join.second.kind)
    return join._replace(evidence=Evidence.TOUCHING) if is_touching and not has_ring else None


def _holders(occurrence: Occurrence) -> Iterator[_Holder]:
    """Everything that contains the gear. Plain groups are skipped, because they only organise the tree."""
    for path, step in occurrence.steps:
        if isinstance(step, str):
            yield _Holder(path)
        elif occurrence.last_solid is not None and step == occurrence.last_solid.obj:
            yield _Holder(path, is_finished_solid=True, solid_index=occurrence.solid_index)
        elif not step.isDerivedFrom("App::DocumentObjectGroup"):
            yield _Holder(path)
