"""What is to be rated: gears, their meshes, shafts and bearings, and the load."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Mapping, Union

from .gear import Gear
from .results import Finding
from .vectors import Vec

DIRECTIONS = ("cw", "ccw")
Override = Union[float, Mapping[str, float]]  # One value for both gears, or one for each gear id.


@dataclass(frozen=True)
class Mesh:
    gears: tuple[str, str]
    positioned: bool = True  # Otherwise the gears are rated as if they were in mesh.
    friction_angle: float | None = None
    friction_coefficient: float | None = None  # Between the flanks of a worm or crossed pair.


@dataclass(frozen=True)
class Bearing:
    id: str
    point: Vec
    thrust: bool = False


@dataclass(frozen=True)
class Shaft:
    """Gears that turn together. Its +axis is that of its first gear."""

    id: str
    gears: tuple[str, ...]
    bearings: tuple[Bearing, ...] = ()


@dataclass(frozen=True)
class Load:
    """Power or torque at the driver, which turns in `direction` as seen from the + end of its axis."""

    speed: float
    power: float | None = None
    torque: float | None = None
    direction: str = ""  # Empty: clockwise is assumed.


@dataclass(frozen=True)
class Service:
    """How the drive is used. None stands for "not given": the default is then listed as an assumption."""

    hours_per_day: float | None = None
    life: float | None = None
    reversing: bool = False
    conditions: Mapping[str, str] = field(default_factory=dict)  # Choices from data/conditions.yaml.


@dataclass(frozen=True)
class Drive:
    gears: tuple[Gear, ...]
    meshes: tuple[Mesh, ...]
    shafts: tuple[Shaft, ...]
    driver: str
    load: Load
    service: Service = Service()
    methods: tuple[str, ...] = ()  # Empty: all that apply.
    verdict_method: str = ""  # Empty: the most current one that applies.
    factors: Mapping[str, Mapping[str, Override]] = field(default_factory=dict)
    findings: tuple[Finding, ...] = ()  # From whatever built the drive.
    assumptions: tuple[str, ...] = ()
