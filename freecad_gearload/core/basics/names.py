"""What the user calls each part of a drive, on its own and in a sentence."""

from __future__ import annotations

import enum
from dataclasses import dataclass, field
from typing import Mapping, NamedTuple

from .terms import MachinePart, PartKind


class Phrase(NamedTuple):
    """A name with the words around it. The template has one place, `{name}`."""

    template: str
    name: str | Phrase = ""


class Driven(enum.Enum):
    """What a key or another joint holds on its shaft."""

    GEAR = enum.auto()
    COUPLING = enum.auto()
    PULLEY = enum.auto()
    SPROCKET = enum.auto()


# Each phrase within a sentence, at its start, and on its own.
_FASTENINGS = {
    (PartKind.KEY, Driven.GEAR): (Phrase("the key of {name}"), Phrase("The key of {name}"), Phrase("Key of {name}")),
    (PartKind.KEY, Driven.COUPLING): (
        Phrase("the coupling key of {name}"),
        Phrase("The coupling key of {name}"),
        Phrase("Coupling key of {name}"),
    ),
    (PartKind.KEY, Driven.PULLEY): (
        Phrase("the pulley key of {name}"),
        Phrase("The pulley key of {name}"),
        Phrase("Pulley key of {name}"),
    ),
    (PartKind.KEY, Driven.SPROCKET): (
        Phrase("the sprocket key of {name}"),
        Phrase("The sprocket key of {name}"),
        Phrase("Sprocket key of {name}"),
    ),
    (PartKind.JOINT, Driven.GEAR): (
        Phrase("the hub joint of {name}"),
        Phrase("The hub joint of {name}"),
        Phrase("Hub joint of {name}"),
    ),
    (PartKind.JOINT, Driven.COUPLING): (
        Phrase("the coupling joint of {name}"),
        Phrase("The coupling joint of {name}"),
        Phrase("Coupling joint of {name}"),
    ),
    (PartKind.JOINT, Driven.PULLEY): (
        Phrase("the pulley joint of {name}"),
        Phrase("The pulley joint of {name}"),
        Phrase("Pulley joint of {name}"),
    ),
    (PartKind.JOINT, Driven.SPROCKET): (
        Phrase("the sprocket joint of {name}"),
        Phrase("The sprocket joint of {name}"),
        Phrase("Sprocket joint of {name}"),
    ),
}
# Each phrase within a sentence, and at its start.
_SHAFT_OF_GEAR = Phrase("the shaft of {name}"), Phrase("The shaft of {name}")
_NAMED_SHAFT = Phrase("the shaft {name}"), Phrase("The shaft {name}")
_NAMED_BEARING = Phrase("the bearing {name}"), Phrase("The bearing {name}")
_WITH_ARTICLE = Phrase("the {name}"), Phrase("The {name}")


@dataclass(frozen=True)
class Names:
    """A shaft often has the id of its gear. So a bare id means a gear, unless only another kind of part has it."""

    gears: Mapping[str, str] = field(default_factory=dict)  # The names by id.
    shafts: Mapping[str, str] = field(default_factory=dict)  # Only the shafts that have a name of their own.
    keys: Mapping[str, MachinePart] = field(default_factory=dict)  # The gear of each key, or a coupling's shaft.
    joints: Mapping[str, MachinePart] = field(default_factory=dict)  # The same for the other joints.
    driven: Mapping[str, Driven] = field(default_factory=dict)  # Only the keys and joints of pulleys and sprockets.
    bearings: Mapping[str, str] = field(default_factory=dict)  # A bearing that is not listed is called by its id.
    carriers: Mapping[str, str] = field(default_factory=dict)  # The words for the ids that GearLoad has made up.

    def of(self, part: str | MachinePart) -> str | Phrase:
        """The name on its own, as in a table."""
        kind, part_id = self._identified(part)
        if kind == PartKind.GEAR:
            return self.gears.get(part_id) or self.carriers.get(part_id) or self.bearings.get(part_id, part_id)
        if kind == PartKind.BEARING:
            return self.bearings.get(part_id, part_id)
        if kind == PartKind.SHAFT and self._is_named_after_gear(part_id):
            return Phrase("Shaft of {name}", self.gears[part_id])
        if hub := self._hub_of(kind, part_id):
            return self._fastening(kind, part_id, hub)[-1]._replace(name=self.in_sentence(hub, False))
        if kind == PartKind.SHAFT:
            return self.shafts.get(part_id) or self.carriers.get(part_id, part_id)
        return part_id

    def in_sentence(self, part: str | MachinePart, is_first: bool) -> str | Phrase:
        """The name with its article. `is_first` says that it begins the sentence."""
        kind, part_id = self._identified(part)
        name = self.of(part)
        says_its_kind = isinstance(name, str) and kind in name.lower().replace("_", " ").split()
        if kind == PartKind.GEAR or (kind == PartKind.BEARING and says_its_kind):
            return name
        if hub := self._hub_of(kind, part_id):
            return self._fastening(kind, part_id, hub)[is_first]._replace(name=self.in_sentence(hub, False))
        if kind == PartKind.SHAFT and self._is_named_after_gear(part_id):
            name, phrases = self.gears[part_id], _SHAFT_OF_GEAR
        elif kind in (PartKind.KEY, PartKind.JOINT) or says_its_kind:
            phrases = _WITH_ARTICLE
        else:
            phrases = _NAMED_SHAFT if kind == PartKind.SHAFT else _NAMED_BEARING
        return phrases[is_first]._replace(name=name)

    def _hub_of(self, kind: PartKind, part_id: str) -> MachinePart | None:
        return {PartKind.KEY: self.keys, PartKind.JOINT: self.joints}.get(kind, {}).get(part_id)

    def _fastening(self, kind: PartKind, part_id: str, hub: MachinePart) -> tuple[Phrase, Phrase, Phrase]:
        driven = Driven.GEAR if hub.kind == PartKind.GEAR else self.driven.get(part_id, Driven.COUPLING)
        return _FASTENINGS[kind, driven]

    def _is_named_after_gear(self, shaft_id: str) -> bool:
        return shaft_id not in self.shafts and shaft_id in self.gears

    def _identified(self, part: str | MachinePart) -> MachinePart:
        if isinstance(part, MachinePart):
            return part
        if part not in self.gears and part in self.keys:
            return MachinePart(PartKind.KEY, part)
        if part not in self.gears and part in self.joints:
            return MachinePart(PartKind.JOINT, part)
        if part not in self.gears and part in self.shafts:
            return MachinePart(PartKind.SHAFT, part)
        return MachinePart(PartKind.GEAR, part)
