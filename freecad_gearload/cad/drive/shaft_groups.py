"""Decides which gears of a model turn together on one shaft."""

from __future__ import annotations

import collections
import math
from typing import NamedTuple, Sequence

from ...core.basics.codes import Assumed
from ...core.basics.terms import GearKind
from ...core.gears.gear import Gear
from ...core.trains.planets import groups
from ..model.model import Model, ModelGear
from ..parts.joins import Evidence, Join, possible_joins

# These joins hold even if they lock the train, because the model then has a fault that the user must hear of.
_CERTAIN = (Evidence.ONE_SOLID, Evidence.FIXED_JOINT, Evidence.PINS)
_GUESSES = (Evidence.ROUND_SHAFT, Evidence.CONTAINER, Evidence.TOUCHING)


class Guess(NamedTuple):
    """An assumption about two gears, which the user can change."""

    gears: tuple[str, str]
    text: str


class InferredShafts(NamedTuple):
    groups: list[list[str]]  # The ids of the gears on each shaft.
    guesses: list[Guess]


def inferred_shafts(
    gears: Sequence[ModelGear], meshes: Sequence[Sequence[str]], model: Model | None = None
) -> InferredShafts:
    """Takes the joins from the strongest to the weakest, and skips each doubtful join that would lock the train.

    `model` is needed if an analysis has settled on other parts than those that are visible.
    """
    train = _Train([model_gear.gear for model_gear in gears], meshes)
    shafts = _Speeds()
    links, guesses = [], []
    refused = []
    for join in possible_joins(gears, model):
        ids = (join.first.id, join.second.id)
        if shafts.are_linked(*ids) or train.are_opposed(join.first, join.second):
            continue
        if join.evidence in _GUESSES and train.are_in_stacked_sets(*ids):
            continue
        if join.evidence not in _CERTAIN and train.speeds.differ(*ids):
            refused.append(ids)
            continue
        links.append(ids)
        shafts.link(*ids)
        train.speeds.link(*ids)
        if join.evidence in _GUESSES:
            guesses.append(Guess(ids, _assumption_of(join)))
    refusals: dict[frozenset[str], Guess] = {}
    for ids in refused:
        text = Assumed.SHAFT.say(
            "{gears:Parts} turn separately, because the train would lock if they were on one shaft.", gears=ids
        )
        refusals.setdefault(frozenset(map(shafts.leader_of, ids)), Guess(ids, text))
    return InferredShafts(groups([model_gear.gear.id for model_gear in gears], links), [*guesses, *refusals.values()])


def _assumption_of(join: Join) -> str:
    ids = (join.first.id, join.second.id)
    if join.evidence == Evidence.ROUND_SHAFT:
        return Assumed.SHAFT.say(
            "{gears:Parts} turn together, because both sit on {label:label}.", gears=ids, label=join.through
        )
    if join.evidence == Evidence.TOUCHING:
        return Assumed.SHAFT.say("{gears:Parts} turn together, because their faces touch.", gears=ids)
    return Assumed.SHAFT.say(
        "{gears:Parts} turn together, because they are in one container, which has no gear on another axis.", gears=ids
    )


class _Speeds:
    """The sets of gears whose speeds follow from each other while all the axes stand still."""

    def __init__(self) -> None:
        self._speeds: dict[str, float] = collections.defaultdict(lambda: 1.0)
        self._sets: dict[str, list[str]] = {}

    def leader_of(self, gear_id: str) -> str:
        """A gear that stands for the whole set."""
        return self._set_of(gear_id)[0]

    def are_linked(self, first: str, second: str) -> bool:
        return self._set_of(first) is self._set_of(second)

    def differ(self, first: str, second: str) -> bool:
        return self.are_linked(first, second) and not math.isclose(self._speeds[first], self._speeds[second])

    def link(self, first: str, second: str, ratio: float = 1.0) -> None:
        """Records that the second gear turns `ratio` times as fast as the first gear."""
        if self.are_linked(first, second):
            return
        if len(self._set_of(first)) < len(self._set_of(second)):
            first, second, ratio = second, first, 1.0 / ratio
        factor = ratio * self._speeds[first] / self._speeds[second]
        joined = self._set_of(first)
        for gear_id in self._set_of(second):
            self._speeds[gear_id] *= factor
            self._sets[gear_id] = joined
            joined.append(gear_id)

    def _set_of(self, gear_id: str) -> list[str]:
        return self._sets.setdefault(gear_id, [gear_id])


class _Train:
    """What the meshes say about which gears can turn together."""

    def __init__(self, gears: Sequence[Gear], meshes: Sequence[Sequence[str]]) -> None:
        self._gears = {gear.id: gear for gear in gears}
        self._mates: dict[str, set[str]] = collections.defaultdict(set)
        self.speeds = _Speeds()
        for first_id, second_id in meshes:
            self._mates[first_id].add(second_id)
            self._mates[second_id].add(first_id)
            first, second = self._gears[first_id], self._gears[second_id]
            if GearKind.RACK not in (first.kind, second.kind):
                self.speeds.link(first_id, second_id, first.teeth / second.teeth)

    def are_opposed(self, first: Gear, second: Gear) -> bool:
        """Whether a common mate turns them differently, as it does a sun and its ring, or two facing bevel gears."""
        if self._mates[first.id].isdisjoint(self._mates[second.id]):
            return False
        return first.teeth != second.teeth or (first.kind == GearKind.BEVEL and first.axis.dot(second.axis) < 0.0)

    def are_in_stacked_sets(self, first: str, second: str) -> bool:
        """Whether both are suns, or both are planets, of two planetary stages. Such gears often touch."""
        if self._mates[first] == self._mates[second]:
            return False  # These are two rows of one gear.
        return any(is_member(first) and is_member(second) for is_member in (self._is_sun, self._is_planet))

    def _is_planet(self, gear_id: str) -> bool:
        """Whether the gear meshes both with a ring and with an external gear."""
        return len({self._gears[mate].kind == GearKind.INTERNAL for mate in self._mates[gear_id]}) == 2

    def _is_sun(self, gear_id: str) -> bool:
        return self._gears[gear_id].kind != GearKind.INTERNAL and any(map(self._is_planet, self._mates[gear_id]))
