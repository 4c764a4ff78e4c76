"""Decides which gears of a model count, if some are hidden or lie in the place of another."""

from __future__ import annotations

import collections
from typing import Collection, Mapping, NamedTuple, Sequence

from ...core.gears.gear import Gear
from ...core.meshes.copies import are_copies, shared_width
from ...core.meshes.search import are_in_mesh, neighbours
from ...core.trains.collisions import SLIGHT_RUB, overlap_of
from ..document.facet_objects import has_facets
from ..history.occurrences import Occurrence

_SHARED_WITH_HIDDEN = 0.5  # A hidden gear has no room if this share of the wider face width is taken.


class EarlierChoice(NamedTuple):
    """What an analysis has settled. It takes priority over what is visible now."""

    gears: tuple[str, ...] = ()  # The keys of the gears that count, with the most important first.
    left_out: tuple[str, ...] = ()  # The keys of the gears that stay out.
    solids: frozenset[str] = frozenset()  # The names of the shafts and bearings that were rated.


class GearChoice:
    """The gears are given and returned by their keys.

    Attributes:
        counted: The gears that count.
        displaced: For each gear that has no room, the counted gear that is in its way.
    """

    def __init__(
        self, gears: Mapping[str, Gear], occurrences: Mapping[str, Occurrence], earlier: EarlierChoice | None
    ) -> None:
        self._gears = gears
        self._occurrences = occurrences
        self._near = _neighbours_by_key(gears)
        self._mates: dict[str, list[str]] = {}
        self.counted: set[str] = set()
        self.displaced: dict[str, str] = {}

        settled = earlier or EarlierChoice()
        left_out = set(settled.left_out)
        self._admit(settled.gears, are_settled=True)
        undecided = [key for key in gears if key not in left_out]
        # If the whole model is hidden, the gears that are hidden least often count as shown.
        fewest = 0 if settled.left_out or self.counted else min(map(self._times_hidden, gears), default=0)
        self._admit(self._by_preference([key for key in undecided if self._times_hidden(key) <= fewest]))
        if earlier is not None or len(self.counted) > 1:
            self._admit_missing_mates(undecided)
        for key in gears.keys() - self.counted:
            self._has_room(key)

    def mates_of(self, key: str) -> list[str]:
        """The gears with which this gear meshes, whether they count or not."""
        if key not in self._mates:
            self._mates[key] = [other for other in self._near[key] if are_in_mesh(self._gears[key], self._gears[other])]
        return self._mates[key]

    def _times_hidden(self, key: str) -> int:
        return self._occurrences[key].times_hidden

    def _by_preference(self, keys: Sequence[str]) -> list[str]:
        """Of several gears in one place, the first is taken that meshes with anything. A solid goes before its STL."""

        def is_stray_copy(key: str) -> bool:
            has_copy = any(are_copies(self._gears[key], self._gears[other]) for other in self._near[key])
            return has_copy and not self.mates_of(key)

        def preference(key: str) -> tuple[int, bool, bool, bool]:
            occurrence = self._occurrences[key]
            return occurrence.times_hidden, occurrence.is_template, is_stray_copy(key), has_facets(occurrence.source)

        return sorted(keys, key=preference)

    def _admit(self, keys: Collection[str], are_settled: bool = False) -> None:
        for key in keys:
            if key not in self.counted and self._has_room(key, are_settled):
                self.counted.add(key)

    def _admit_missing_mates(self, keys: Sequence[str]) -> None:
        """A hidden gear belongs to the drive if it is the only mate of a gear that counts."""
        for key in self._by_preference([key for key in keys if key not in self.counted]):
            counted_mates = self.counted.intersection(self.mates_of(key))
            if any(self.counted.isdisjoint(self.mates_of(mate)) for mate in counted_mates):
                self._admit([key])

    def _has_room(self, key: str, is_settled: bool = False) -> bool:
        """Visible gears that collide both count, because the user has to hear of that fault."""
        gear = self._gears[key]
        others = [other for other in self._near[key] if other in self.counted]
        in_the_way = [other for other in others if are_copies(gear, self._gears[other])]
        if not is_settled:
            in_the_way += [other for other in others if self._are_alternatives(key, other)]
        if in_the_way:
            self.displaced[key] = max(in_the_way, key=lambda other: self._likeness(key, other))
        return not in_the_way

    def _likeness(self, key: str, other_key: str) -> tuple[bool, float]:
        gear, other = self._gears[key], self._gears[other_key]
        return are_copies(gear, other), shared_width(gear, other)

    def _are_alternatives(self, key: str, other_key: str) -> bool:
        """Whether two gears run through each other, and at least one of them is hidden."""
        if not (self._times_hidden(key) or self._times_hidden(other_key)):
            return False
        gear, other = self._gears[key], self._gears[other_key]
        if shared_width(gear, other) > _SHARED_WITH_HIDDEN * max(gear.face_width, other.face_width):
            return True
        if self._times_hidden(key) == self._times_hidden(other_key) or other_key in self.mates_of(key):
            return False
        overlap = overlap_of(gear, other)
        return overlap is not None and overlap.axial > SLIGHT_RUB * gear.module and overlap.radial > gear.module


def _neighbours_by_key(gears: Mapping[str, Gear]) -> dict[str, list[str]]:
    keys = {gear.id: key for key, gear in gears.items()}
    near = collections.defaultdict(list)
    for first, second in neighbours(list(gears.values())):
        near[keys[first.id]].append(keys[second.id])
        near[keys[second.id]].append(keys[first.id])
    return near
