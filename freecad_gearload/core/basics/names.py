"""What the user calls each part of a drive, on its own and in a sentence."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Mapping, NamedTuple

from .terms import MachinePart, PartKind


class Phrase(NamedTuple):
    """A name with the words around it. The template has one place, `{name}`."""

    template: str
    name: str | Phrase = ""


# Each phrase within a sentence, and at its start.
_KEY_OF_GEAR = Phrase("the key of {name}"), Phrase("The key of {name}")
_KEY_OF_COUPLING = Phrase("the coupling key of {name}"), Phrase("The coupling key of {name}")
_JOINT_OF_GEAR = Phrase("the hub joint of {name}"), Phrase("The hub joint of {name}")
_JOINT_OF_COUPLING = Phrase("the coupling joint of {name}"), Phrase("The coupling joint of {name}")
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

    def of(self, part: str | MachinePart) -> str | Phrase:
        """The name on its own, as in a table."""
        kind, part_id = self._identified(part)
        if kind == PartKind.GEAR:
            return self.gears.get(part_id, part_id)
        if kind == PartKind.SHAFT and self._is_named_after_gear(part_id):
            return Phrase("Shaft of {name}", self.gears[part_id])
        if kind == PartKind.KEY and part_id in self.keys:
            hub = self.keys[part_id]
            if hub.kind == PartKind.GEAR:
                return Phrase("Key of {name}", self.of(hub))
            return Phrase("Coupling key of {name}", self.in_sentence(hub, False))
        if kind == PartKind.JOINT and part_id in self.joints:
            hub = self.joints[part_id]
            if hub.kind == PartKind.GEAR:
                return Phrase("Hub joint of {name}", self.of(hub))
            return Phrase("Coupling joint of {name}", self.in_sentence(hub, False))
        return self.shafts.get(part_id, part_id) if kind == PartKind.SHAFT else part_id

    def in_sentence(self, part: str | MachinePart, is_first: bool) -> str | Phrase:
        """The name with its article. `is_first` says that it begins the sentence."""
        kind, part_id = self._identified(part)
        name = self.of(part)
        says_its_kind = isinstance(name, str) and kind in name.lower().replace("_", " ").split()
        if kind == PartKind.GEAR or (kind == PartKind.BEARING and says_its_kind):
            return name
        if kind == PartKind.KEY and part_id in self.keys:
            hub = self.keys[part_id]
            name, phrases = (
                self.in_sentence(hub, False),
                _KEY_OF_GEAR if hub.kind == PartKind.GEAR else _KEY_OF_COUPLING,
            )
        elif kind == PartKind.JOINT and part_id in self.joints:
            hub = self.joints[part_id]
            name = self.in_sentence(hub, False)
            phrases = _JOINT_OF_GEAR if hub.kind == PartKind.GEAR else _JOINT_OF_COUPLING
        elif kind == PartKind.SHAFT and self._is_named_after_gear(part_id):
            name, phrases = self.gears[part_id], _SHAFT_OF_GEAR
        elif kind in (PartKind.KEY, PartKind.JOINT) or says_its_kind:
            phrases = _WITH_ARTICLE
        else:
            phrases = _NAMED_SHAFT if kind == PartKind.SHAFT else _NAMED_BEARING
        return phrases[is_first]._replace(name=name)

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
