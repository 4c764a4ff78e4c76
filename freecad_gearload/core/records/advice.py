"""The advice on what would hold. Every change that it names is a `Proposal`."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from ..basics.names import Names
from ..basics.terms import PartKind, Question, Term
from ..basics.text import Text
from .checks import Check
from .drive import Load


class Change(Term):
    """What a proposal changes. Only gears have a face width, a module and a profile shift."""

    FACE_WIDTH = "face width"
    MODULE = "module"
    DIAMETER = "diameter"
    RADIUS = "radius"
    MATERIAL = "material"
    LENGTH = "length"
    KEYS = "keys"
    DESIGNATION = "designation"
    PROFILE_SHIFT = "profile shift"
    LUBRICATION = "lubrication"
    OIL = "oil"  # Its scuffing stage.
    OIL_BASE = "oil base"
    OIL_GRADE = "oil grade"
    OIL_TEMPERATURE = "oil temperature"
    TIP_RELIEF = "tip relief"  # In µm.
    USE = "use"
    RIM = "rim"
    HUB = "hub"  # A hub of another material than its gear.
    INTERFERENCE = "interference"
    POSITION = "position"  # Its values are centre distances, or for bevel gears the distances of their apexes.


@dataclass(frozen=True)
class Proposal:
    """One change to one or more parts of the same kind."""

    change: Change
    part_kind: PartKind
    parts: tuple[str, ...]  # The ids of the parts that change.
    old: float | str | None  # It is None if it is not known. A length is in mm.
    new: float | str
    text: Text  # The change in whole sentences. It keeps each number with its unit.
    obstacle: str = ""  # A sentence that says why GearLoad cannot make the change.
    is_enough: bool | None = None  # Whether the whole drive then holds. In a `Cure`, None leaves that open.
    safety_factor: float | None = None  # Only in a `Cure`: that of the check which then governs, and its method.
    method: str = ""
    mends: tuple[Question, ...] = ()  # The answers for which its parts fail now, and then hold.
    leaves: tuple[Question, ...] = ()  # The answers for which its parts then still fail, or are not known to hold.
    face_width: float | None = None  # Only with a module: the width that the gears then share.
    profile_shifts: tuple[float, ...] = ()  # Only with a profile shift: the new shift of each part.
    ends_printing: bool = False  # Printed gears would have to be bought or machined. A steel pinion does not count.

    @property
    def value(self) -> float | str:
        return self.new

    @property
    def can_be_applied(self) -> bool:
        return not self.obstacle

    @property
    def key(self) -> dict[str, Any]:
        """The plain values by which a macro names this proposal in `apply_cure`."""
        return {"change": self.change.value, "parts": list(self.parts), "new": self.new}


@dataclass(frozen=True)
class Cure:
    """The changes with which one mesh, shaft, key or bearing holds. There may be none.

    A remedy is enough for the part, unless it `leaves` an answer. `face_width`, `module` and `materials` are enough.
    """

    check: Check  # The worst check before any change. It names the part and the place.
    remedies: tuple[Proposal, ...]
    in_vain: tuple[Text, ...] = ()  # A sentence for each search that found nothing.
    gears: tuple[str, ...] = ()  # Only for a mesh.
    materials_for: tuple[str, ...] = ()  # The gears for which other materials were tried.

    def of(self, change: Change) -> tuple[Proposal, ...]:
        return tuple(remedy for remedy in self.remedies if remedy.change == change)

    def enough_of(self, change: Change) -> tuple[Proposal, ...]:
        return tuple(remedy for remedy in self.of(change) if not remedy.leaves)

    @property
    def face_width(self) -> Proposal | None:
        return next(iter(self.enough_of(Change.FACE_WIDTH)), None)

    @property
    def module(self) -> Proposal | None:
        return next(iter(self.enough_of(Change.MODULE)), None)

    @property
    def centre_distance(self) -> float | str | None:
        """The centre distance with that module."""
        return self.module.text.facts.get("centre_distance_mm") if self.module else None

    @property
    def materials(self) -> tuple[Proposal, ...]:
        """The smallest step up in strength comes first."""
        return self.enough_of(Change.MATERIAL)


@dataclass(frozen=True)
class Advice:
    cures: tuple[Cure, ...]  # For meshes.
    power: float | None  # The highest power that all the parts carry at the speed of `load`, in kW.
    torque: float | None  # The torque at the driver with that power.
    load_factor: float | None  # That load divided by the given load.
    load: Load  # The given load. For a duty cycle it is the heaviest case.
    part_cures: tuple[Cure, ...] = ()  # For shafts, keys and bearings. The most loaded part comes first.
    proposals: tuple[Proposal, ...] = ()  # The cures as the first screen shows them. The most useful come first.
    names: Names | None = field(default=None, compare=False, repr=False)  # For a report of the advice alone.
