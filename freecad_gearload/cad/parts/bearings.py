"""Finds the bearings on the axes of a model's gears, by their labels or by their sizes."""

from __future__ import annotations

import collections
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, Callable, Iterator, NamedTuple, Sequence

from ...core.basics.codes import Assumed
from ...core.basics.labels import Says, label_says, names_a_bush
from ...core.basics.terms import GearKind, Origin
from ...core.basics.vectors import Vec
from ...core.gears.gear import Gear
from ...core.meshes.search import are_coaxial
from ...core.records.drive import Bearing, BearingType
from ...core.shafts.bearings.catalogue import Row
from ..document import changes
from ..model.model import Model
from .axes import Axis, Span
from .bearing_sizes import Size, row_by_label, row_by_size
from .housed_units import housed_unit
from .inventory import Inventory, inventory_of
from .rings import LARGEST_CLEARANCE, Ring, fills_bore, has_side_holes, is_closed, ring_of, surrounds
from .solids import SAME_AXIS, Solid

_SHARED_WIDTH = 0.6  # The inner and outer rings of a bearing share at least this much of the wider ring's width.
_FEWEST_ROLLING_ELEMENTS = 5
_FLATTEST_SECTION = 0.5  # A ring whose width is less than this share of its radial thickness is a washer.
_NARROWEST = 1.5  # mm. A narrower ring is a shim.
_LONGEST = 3.0  # In outside diameters. A longer ring is a tube.
_LARGEST_OUTSIDE = 4.5  # In bores. A larger ring is a disc.


@dataclass(frozen=True)
class FoundBearing:
    """A bearing that sits on its seat."""

    bearing: Bearing
    axis: Axis
    solids: tuple[Solid, ...]  # Its rings.
    labels: tuple[str, ...]  # The labels that name this bearing alone, or else the label of its inner ring.
    journals: tuple[Solid, ...]  # The solids that fill its bore.
    housings: tuple[Solid, ...]  # The solids whose bores hold it.
    guessed_from: Size | None = None  # Its measured size, if no label names it.

    @property
    def assumption(self) -> str:
        if self.guessed_from is None:
            return ""
        bearing, assume = self.bearing, Assumed.BEARING
        facts = {"bearing": bearing.id, "size": self.guessed_from.text, "designation": bearing.designation}
        if bearing.designation:
            return assume.say("{bearing:Bearing} is taken as a {designation}, because it measures {size}.", **facts)
        if bearing.type == BearingType.BUSH:
            return assume.say(
                "{bearing:Bearing} is taken as a plain bush of {size}, because its label says so.", **facts
            )
        return assume.say(
            "{bearing:Bearing} is taken as a support without load ratings, "
            "because no bearing in the table measures {size}.",
            **facts,
        )

    def contains(self, point: Vec) -> bool:
        """Whether a point lies within the bearing's width and outside diameter."""
        along = abs((point - self.bearing.point).dot(self.axis.direction))
        is_level = 2.0 * along <= (self.bearing.width or 0.0) + SAME_AXIS
        return is_level and 2.0 * self.axis.distance_to(point) <= (self.bearing.outside_diameter or 0.0)


def found_bearings(model: Model) -> tuple[FoundBearing, ...]:
    """The bearings of a model, each with an id of its own. They are cached until the geometry changes."""
    return changes.until_geometry_changes(model.document, _read_bearings, inventory_of(model)) if model.gears else ()


def _read_bearings(_document: Any, inventory: Inventory) -> tuple[FoundBearing, ...]:
    gears = [(gear, solid) for gear, solid in inventory.gears if gear.kind != GearKind.RACK]
    gear_solids = {solid for _, solid in gears}
    labels = _Labels(inventory)
    found: list[FoundBearing] = []
    taken = set(gear_solids)
    searched: list[Gear] = []
    for gear, _ in gears:
        axis = Axis(gear.centre, gear.axis)
        if taken.issuperset(inventory.crossed_by(axis)) or any(are_coaxial(gear, other) for other in searched):
            continue
        searched.append(gear)
        found += _AxisSearch(axis, inventory, labels, gear_solids).bearings(taken)
    return tuple(_with_unique_ids(found))


def bearings_on(model: Model, shaft: Solid, axis: Axis) -> list[FoundBearing]:
    """The bearings on a shaft that has no gear."""
    inventory = inventory_of(model)
    found = _AxisSearch(axis, inventory, _Labels(inventory), set()).bearings({shaft})
    return list(_with_unique_ids([each for each in found if shaft in each.journals]))


def _with_unique_ids(found: Sequence[FoundBearing]) -> Iterator[FoundBearing]:
    """The copies in an array have one label, so they are numbered."""
    totals = collections.Counter(each.bearing.id for each in found)
    counts: collections.Counter[str] = collections.Counter()
    for each in found:
        name = each.bearing.id
        counts[name] += 1
        if totals[name] > 1:
            name = f"{name} ({counts[name]})"
        yield replace(each, bearing=replace(each.bearing, id=name))


class _Labels:
    """Knows which solids lie below each container or link."""

    def __init__(self, inventory: Inventory) -> None:
        self._inventory = inventory

    @cached_property
    def _solids_below(self) -> dict[tuple[str, ...], list[Solid]]:
        below = collections.defaultdict(list)
        for solid in self._inventory.solids:
            for depth in range(1, len(solid.labels) + 1):
                below[solid.labels[:depth]].append(solid)
        return below

    def of_part(self, solid: Solid, belongs: Callable[[Solid], bool]) -> tuple[str, ...]:
        """The labels of a solid, without those of the containers that also hold what does not belong to its part."""
        for depth in range(1, len(solid.labels)):
            if all(map(belongs, self._solids_below[solid.labels[:depth]])):
                return solid.labels[depth - 1 :]
        return solid.labels[-1:]


def _lies_in(solid: Solid, axis: Axis, span: Span, outside: float) -> bool:
    centre = solid.box.centre
    return span.start <= axis.position_of(centre) <= span.end and axis.distance_to(centre) < outside / 2.0


class _Stack(NamedTuple):
    """An inner ring, and the rings around it that may belong to the same bearing."""

    rings: tuple[Ring, ...]

    @property
    def span(self) -> Span:
        return Span(min(ring.span.start for ring in self.rings), max(ring.span.end for ring in self.rings))

    @property
    def size(self) -> Size:
        return Size(self.rings[0].bore, self.rings[-1].outside, self.span.length)


class _Identity(NamedTuple):
    stack: _Stack
    row: Row | None = None
    is_named: bool = False  # A label gives its designation.


class _AxisSearch:
    def __init__(self, axis: Axis, inventory: Inventory, labels: _Labels, gear_solids: set[Solid]) -> None:
        self._axis = axis
        self._inventory = inventory
        self._labels = labels
        self._gear_solids = gear_solids
        self._neighbours = inventory.crossed_by(axis)

    def bearings(self, taken: set[Solid]) -> list[FoundBearing]:
        """The bearings in the order of their places. Their solids are added to `taken`."""
        found = self._housed_units(taken)
        measured = (ring_of(solid, self._axis) for solid in self._neighbours if solid not in taken)
        rings = sorted((ring for ring in measured if ring), key=lambda ring: (ring.bore, -ring.width))
        for ring in rings:
            if ring.has_bore_face and ring.solid not in taken and (bearing := self._bearing_from(ring, rings)):
                found.append(bearing)
                # This also takes its shields and its cage, and a second copy of it in the same place.
                span = self._axis.span_around(bearing.bearing.point, bearing.bearing.width or 0.0)
                outside = bearing.bearing.outside_diameter or 0.0
                taken.update(other.solid for other in rings if _is_within(other, ring.bore, outside, span))
        return sorted(found, key=lambda each: self._axis.position_of(each.bearing.point))

    def _housed_units(self, taken: set[Solid]) -> list[FoundBearing]:
        """The inserts that their labels name, with or without their housings. Their solids are added to `taken`."""
        found: list[FoundBearing] = []
        for solid in self._neighbours:
            unit = None if solid in taken else housed_unit(solid, solid.labels, self._axis)
            if unit is None:
                continue
            row, span = unit
            others = [other for other in self._neighbours if other is not solid]
            journals = tuple(other for other in others if fills_bore(other, self._axis, row.bore, span))
            outside = {*journals, *self._gear_solids}
            labels = self._labels.of_part(solid, lambda other: other not in outside)  # noqa: B023
            if not (journals and housed_unit(solid, labels, self._axis)):
                continue
            middle = sum(span) / 2.0
            point = self._axis.point + self._axis.direction * middle
            reach = Span(middle - row.width, middle + row.width)  # The housing lies within this.
            # A collar of the unit has the same bore, and is no second bearing.
            depth = len(solid.labels) - len(labels) + 1
            parts = (each for each in others if each.labels[:depth] == solid.labels[:depth] and each not in outside)
            taken.update([solid, *(each for each in parts if each.span_along(self._axis).overlap(reach) > 0.0)])
            bearing = Bearing(labels[0], point, designation=row.designation, type=row.type, origin=Origin.MODEL)
            bearing = replace(bearing, bore=row.bore, outside_diameter=row.outside_diameter, width=row.width)
            found.append(FoundBearing(bearing, self._axis, (solid,), labels, journals, ()))
        return found

    def _bearing_from(self, inner: Ring, rings: Sequence[Ring]) -> FoundBearing | None:
        others = [solid for solid in self._neighbours if solid is not inner.solid]
        journals = tuple(solid for solid in others if fills_bore(solid, self._axis, inner.bore, inner.span))
        labels = self._labels.of_part(
            inner.solid, lambda solid: solid not in journals and solid not in self._gear_solids
        )
        says = self._what_labels_say(inner.solid, labels)
        if says == Says.OTHER_PART or has_side_holes(inner, self._axis):
            return None
        around = sorted((ring for ring in rings if self._may_surround(ring, inner)), key=lambda ring: ring.outside)
        stacks = [_Stack((inner, ring)) for ring in reversed(around)] + [_Stack((inner,))]
        identity = self._listed(stacks, labels, says) or self._unlisted(stacks, says)
        if identity is None or is_closed(inner, self._axis):
            return None
        stack, row, is_named = identity
        housings = self._housings(stack)
        # A gear may run on its bearing although its pin is not modelled.
        if not journals and self._gear_solids.isdisjoint(housings):
            return None
        span, size = stack.span, stack.size
        own_labels = self._labels.of_part(inner.solid, lambda solid: _lies_in(solid, self._axis, span, size.outside))
        point = self._axis.point + self._axis.direction * (sum(span) / 2.0)
        bore, outside, width = (round(length, 4) for length in size)
        bearing = Bearing(own_labels[0], point, bore=bore, outside_diameter=outside, width=width, origin=Origin.MODEL)
        if row:
            bearing = replace(bearing, designation=row.designation, type=row.type)
            bearing = replace(bearing, bore=row.bore, outside_diameter=row.outside_diameter, width=row.width)
        elif names_a_bush(labels):
            bearing = replace(bearing, type=BearingType.BUSH)
        solids = tuple(ring.solid for ring in stack.rings)
        return FoundBearing(bearing, self._axis, solids, own_labels, journals, housings, None if is_named else size)

    def _may_surround(self, ring: Ring, inner: Ring) -> bool:
        is_level = ring.span.overlap(inner.span) >= _SHARED_WIDTH * max(ring.width, inner.width)
        if not is_level or ring.bore <= inner.bore + LARGEST_CLEARANCE or ring.outside <= inner.outside:
            return False
        return self._what_labels_say(ring.solid, ring.solid.labels[-1:]) != Says.OTHER_PART

    def _what_labels_say(self, solid: Solid, labels: Sequence[str]) -> Says:
        """A STEP file may come as one object. Its label, such as "gearbox", says nothing about a ring in it."""
        if sum(gear.obj is solid.obj for gear in self._gear_solids) > 1:
            return Says.NOTHING
        return next((says for says in map(label_says, reversed(labels)) if says != Says.NOTHING), Says.NOTHING)

    def _housings(self, stack: _Stack) -> tuple[Solid, ...]:
        outer = stack.rings[-1]
        return tuple(solid for solid in self._neighbours if surrounds(solid, self._axis, outer.outside, outer.span))

    def _listed(self, stacks: Sequence[_Stack], labels: Sequence[str], says: Says) -> _Identity | None:
        for stack in stacks:
            if row := row_by_label(labels, stack.size, says):
                return _Identity(stack, row, is_named=True)
        for stack in () if names_a_bush(labels) else stacks:
            if self._is_loose_pair(stack, says):
                continue
            if row := row_by_size(stack.size, says, is_housed=bool(self._housings(stack))):
                return _Identity(stack, row)
        return None

    def _is_loose_pair(self, stack: _Stack, says: Says) -> bool:
        """An inner and an outer spacer also lie around each other, but they are separate and have nothing between."""
        inner, outer = stack.rings[0], stack.rings[-1]
        if says == Says.BEARING or inner.solid.labels == outer.solid.labels:
            return False
        return outer.bore > inner.outside + LARGEST_CLEARANCE and not self._solids_between(stack)

    def _unlisted(self, stacks: Sequence[_Stack], says: Says) -> _Identity | None:
        """A bearing whose size is in no table is known by its rolling elements, or by its label and its shape."""
        for stack in reversed(stacks[:-1]):
            if len(self._solids_between(stack)) >= _FEWEST_ROLLING_ELEMENTS:
                return _Identity(stack)
        inner = stacks[-1].rings[0]
        if says != Says.BEARING:
            return None
        for stack in stacks:
            # A ring that fits tightly around the first ring is its housing, unless both are one object.
            outer = stack.rings[-1]
            is_one_part = outer.solid.labels == inner.solid.labels or outer.bore > inner.outside + LARGEST_CLEARANCE
            if is_one_part and _has_proportions_of_bearing(stack.size):
                return _Identity(stack)
        return None

    def _solids_between(self, stack: _Stack) -> list[Solid]:
        """The balls, rollers, cages and shields between the two rings."""
        inner, outer = stack.rings
        if outer.bore < inner.outside + LARGEST_CLEARANCE:
            return []
        near = [solid for solid in self._inventory.solids if _lies_in(solid, self._axis, stack.span, outer.outside)]
        others = [solid for solid in near if len(solid.corners) and solid not in (inner.solid, outer.solid)]
        smallest, largest = inner.bore + LARGEST_CLEARANCE, outer.outside - SAME_AXIS
        return [solid for solid in others if smallest < 2.0 * solid.corner_radii(self._axis).min() < largest]


def _is_within(ring: Ring, bore: float, outside: float, span: Span) -> bool:
    is_between = bore - SAME_AXIS < ring.bore and ring.outside < outside + SAME_AXIS
    return is_between and ring.span.overlap(span) > ring.width / 2.0


def _has_proportions_of_bearing(size: Size) -> bool:
    narrowest = max(_NARROWEST, _FLATTEST_SECTION * (size.outside - size.bore) / 2.0)
    return narrowest <= size.width <= _LONGEST * size.outside and size.outside <= _LARGEST_OUTSIDE * size.bore
