"""The fixed words of the trade, as enums. In JSON and in macros, each term is written as plain text."""

from __future__ import annotations

from enum import Enum
from typing import NamedTuple


class Term(str, Enum):
    """An enum whose members equal their text, and print as that text on every Python version."""

    def __str__(self) -> str:
        return str.__str__(self)

    def __format__(self, specification: str) -> str:
        return str.__format__(self, specification)

    def __repr__(self) -> str:
        return str.__repr__(self)

    __hash__ = str.__hash__


class GearKind(Term):
    SPUR = "spur"
    HELICAL = "helical"
    INTERNAL = "internal"
    RACK = "rack"
    BEVEL = "bevel"
    WORM = "worm"
    WORM_WHEEL = "worm_wheel"


class Hand(Term):
    """The hand of a helix, a spiral or a worm's thread. Straight teeth have no hand."""

    LEFT = "left"
    RIGHT = "right"
    NONE = ""


class Proportions(Term):
    """The system that sets the addendum and the dedendum."""

    STANDARD = "standard"
    HPC = "hpc"
    GLEASON = "gleason"  # For bevel gears. The depths follow from the ratio.


class PartKind(Term):
    GEAR = "gear"
    SHAFT = "shaft"
    KEY = "key"
    JOINT = "joint"  # Any joint of hub and shaft other than a key.
    BEARING = "bearing"


class MachinePart(NamedTuple):
    kind: PartKind
    id: str


class FailureMode(Term):
    BENDING = "bending"
    SURFACE = "surface"
    WEAR = "wear"
    SCUFFING = "scuffing"  # The flanks get so hot that they weld and tear.
    DEFLECTION = "deflection"
    TEMPERATURE = "temperature"
    PEAK = "peak"  # A tooth breaks off under one load, at a peak torque or at standstill.
    DENT = "dent"  # Such a load dents a flank.
    BEARING_LIFE = "bearing life"
    BEARING_STATIC = "static load"
    BEARING_THRUST = "thrust"  # The thrust on a deep-groove ball bearing.
    FATIGUE = "fatigue"  # The fatigue of a shaft.
    YIELD = "yield"
    SLOPE = "slope"
    TWIST = "twist"
    CRITICAL_SPEED = "critical speed"
    PRESSURE = "pressure"  # The pressure on a key, in another joint or in a bush.
    SHEAR = "shear"  # A pin shears off.
    SLIP = "slip"  # A hub turns on its shaft.
    SLIDING_SPEED = "sliding speed"
    PV = "pv"  # The pressure in a bush, times its sliding speed.


class Question(Term):
    """A drive gets two answers."""

    STRENGTH = "strength"  # Does it break?
    DURABILITY = "durability"  # When does it wear?


class Origin(Term):
    """Where a value comes from."""

    MODEL = "model"
    MEASURED = "measured"
    USER = "user"
    COMPUTED = "computed"
    TABLE = "table"
    DEFAULT = "default"
    UNCONFIRMED = "unconfirmed"


class Severity(Term):
    """The most serious level comes first. An error means that the gears cannot run as they are."""

    ERROR = "error"
    WARNING = "warning"
    INFO = "info"


class Status(Term):
    HOLDS = "holds"
    FAILS = "fails"
    CANNOT_RUN = "cannot run"
    NOT_RATED = "not rated"


class ShaftRole(Term):
    INPUT = "input"
    OUTPUT = "output"
    HELD = "held"
    PLANET = "planet"
    INTERMEDIATE = ""
