"""The results for shafts and their bearings."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

from ..basics.terms import FailureMode, MachinePart, Origin, PartKind, ShaftRole
from ..basics.vectors import ZERO, Vec, Z
from .checks import Check, Value, most_loaded
from .drive import DEFAULT_LIFE, ExtraLoad, PullKind
from .joint import Joint
from .shaft_design import ShaftDesign

BEAM_METHOD = "beam"  # The method of the checks of stiffness. Its data file lists the limits that a user may give.
JOINT_METHOD = "joints"
METHODS_OF_SHAFTS = (BEAM_METHOD, JOINT_METHOD)  # Their factors belong to the drive, and not to a mesh.
BEARING_METHOD = "bearings"  # The method of a bearing's checks. It is also the name of the data file.


class BearingLoad(NamedTuple):
    """The forces that a bearing is rated for, in N."""

    radial: float
    axial: float  # It is positive along the shaft's +axis.


@dataclass(frozen=True)
class BearingResult:
    """The load on a bearing, in N, and its life and static safety where its load ratings are known."""

    id: str
    shaft: str
    point: Vec
    load: Vec  # The force that the shaft puts on the bearing.
    radial: float
    axial: float  # It is positive along the shaft's +axis.
    axis: Vec
    life: float | None = None  # In hours.
    static_safety: float | None = None
    required_C: float | None = None  # The dynamic load rating that would give the wanted life.
    wanted_life: float = 0.0
    life_exponent: float = 3.0
    is_rated: bool = False  # Whether its dynamic load rating is known, or for a bush its bore.
    values: tuple[Value, ...] = ()
    designation: str = ""
    origin: Origin = Origin.USER
    width: float | None = None
    outside_diameter: float | None = None
    bush_checks: tuple[Check, ...] = ()  # For a plain bush: its pressure, its sliding speed, and their product.
    thrust_safety: float | None = None  # For a deep-groove ball bearing: the thrust that it takes, over what it gets.
    middle: Vec | None = None  # The middle of its rings, if that is known to lie beside `point`.

    @property
    def place(self) -> Vec:
        """Where it sits. A tapered or angular contact bearing acts at another point."""
        return self.point if self.middle is None else self.middle

    @property
    def checks(self) -> tuple[Check, ...]:
        return self.checks_for(self.wanted_life)

    @property
    def holds(self) -> bool:
        return all(check.holds for check in self.checks)

    def checks_for(self, wanted_life: float) -> tuple[Check, ...]:
        """The checks of life and static load. The safety factor is the factor by which the load may be multiplied."""
        checks = list(self.bush_checks)
        if self.life is not None:
            safety_factor = (self.life / wanted_life) ** (1.0 / self.life_exponent)
            checks.append(self._check(FailureMode.BEARING_LIFE, safety_factor, self.life, wanted_life))
        if self.static_safety is not None:
            checks.append(self._check(FailureMode.BEARING_STATIC, self.static_safety))
        if self.thrust_safety is not None:
            checks.append(self._check(FailureMode.BEARING_THRUST, self.thrust_safety))
        return tuple(checks)

    def _check(
        self, mode: FailureMode, safety_factor: float, life: float | None = None, wanted_life: float = DEFAULT_LIFE
    ) -> Check:
        return Check(
            part=MachinePart(PartKind.BEARING, self.id),
            mode=mode,
            safety_factor=safety_factor,
            required=1.0,
            utilisation=1.0 / safety_factor,
            method=BEARING_METHOD,
            life=life,
            wanted_life=wanted_life,
        )


class SectionLoads(NamedTuple):
    """The loads in one cross-section of a shaft, as magnitudes in N and N·m."""

    at: float  # The position along the shaft, in mm.
    shear: float
    bending_moment: float
    torque: float
    axial_force: float = 0.0


@dataclass(frozen=True)
class Section:
    """The strength of a shaft at one notch, or at a plain cross-section. A safety factor is None without a load."""

    at: float
    notch: str  # A NotchKind, or "" for a plain cross-section.
    diameter: float
    fatigue_safety: float | None
    yield_safety: float | None
    checks: tuple[Check, ...] = ()
    values: tuple[Value, ...] = ()


@dataclass(frozen=True)
class Station:
    """How far the shaft bends at one gear or bearing."""

    id: str
    kind: PartKind
    at: float
    deflection: float  # In mm.
    slope: float  # In radians.
    checks: tuple[Check, ...] = ()


@dataclass(frozen=True)
class KeyResult:
    """The check of one parallel key."""

    id: str
    at: float
    length: float
    checks: tuple[Check, ...] = ()
    values: tuple[Value, ...] = ()
    hub: MachinePart | None = None  # The gear that it drives, or for a coupling the shaft. It gives the key its name.
    pull: PullKind | None = None  # The kind of chain or belt, if it drives a sprocket or a pulley.


@dataclass(frozen=True)
class JointResult:
    """What one joint carries. Its figures are None if it could not be rated."""

    id: str
    joint: Joint  # As it was given.
    at: float
    hub: MachinePart  # The gear that it drives, or for a coupling the shaft. It gives the joint its name.
    pressure: float | None = None  # In MPa. A set screw has none.
    allowable_torque: float | None = None  # In N·m, at a safety factor of 1.
    safety_factor: float | None = None
    overload_safety: float | None = None  # The torque that one overload needs to break it, over its torque.
    is_estimate: bool = False
    checks: tuple[Check, ...] = ()  # It has none if a stronger joint or a key carries its hub.
    values: tuple[Value, ...] = ()
    pull: PullKind | None = None  # The kind of chain or belt, if it drives a sprocket or a pulley.


@dataclass(frozen=True)
class ShaftResult:
    id: str
    gears: tuple[str, ...]
    role: ShaftRole
    speed: float
    torque: float  # The input or output torque, or the torque that holds the shaft still.
    diagram: tuple[SectionLoads, ...] = ()
    design: ShaftDesign | None = None  # The fields below need a design, and enough bearings to carry the shaft.
    sections: tuple[Section, ...] = ()
    stations: tuple[Station, ...] = ()
    keys: tuple[KeyResult, ...] = ()
    deflection_line: tuple[tuple[float, float], ...] = ()  # Places along the shaft, each with its deflection, in mm.
    twist: float | None = None  # In degrees, between the places where the torque enters and leaves.
    critical_speed: float | None = None
    overall_checks: tuple[Check, ...] = ()  # The checks of twist and of critical speed.
    values: tuple[Value, ...] = ()  # The trace of the stiffness, the twist and the critical speed.
    joints: tuple[JointResult, ...] = ()  # They need no design.
    is_alone: bool = False  # It is rated without any gears.
    # These four are for its free-body diagram.
    loads: tuple[ExtraLoad, ...] = field(default=(), compare=False)  # The nominal loads, without the reactions.
    centre: Vec = field(default=ZERO, compare=False)  # A point on its axis: the centre of its first gear, if any.
    axis: Vec = field(default=Z, compare=False)
    coupling: Vec | None = field(default=None, compare=False)  # The point where its `torque` enters or leaves.

    @property
    def weakest_section(self) -> Section | None:
        sections = {most_loaded(section.checks): section for section in self.sections if section.checks}
        return sections[most_loaded(sections)] if sections else None

    @property
    def checks(self) -> tuple[Check, ...]:
        """The checks of the shaft, its keys and its other joints."""
        parts: tuple[Section | Station | KeyResult | JointResult, ...]
        parts = (*self.sections, *self.stations, *self.keys, *self.joints)
        return (*(check for part in parts for check in part.checks), *self.overall_checks)
