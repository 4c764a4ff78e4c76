"""What an analysis holds. Panel, reports and JSON all render these records."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from .gear import Gear
from .vectors import Vec

SEVERITIES = ("error", "warning", "info")


@dataclass(frozen=True)
class Finding:
    """An "error" means that the gears cannot run as they are."""

    code: str
    severity: str
    message: str
    gears: tuple[str, ...] = ()


class Value(NamedTuple):
    symbol: str
    gear: str | None
    value: float
    unit: str
    name: str
    reference: str
    origin: str
    formula: str = ""


@dataclass(frozen=True)
class Check:
    """`allowable_torque` is the torque on this gear's shaft at which the safety factor is the required one."""

    gear: str
    mode: str
    safety_factor: float
    required: float
    allowable_torque: float
    utilisation: float  # The load over the allowable load.

    @property
    def holds(self) -> bool:
        return self.safety_factor >= self.required


@dataclass(frozen=True)
class Rating:
    method: str
    title: str
    checks: tuple[Check, ...]
    values: tuple[Value, ...]
    findings: tuple[Finding, ...] = ()
    assumptions: tuple[str, ...] = ()

    @property
    def governing(self) -> Check:
        return max(self.checks, key=lambda check: (not check.holds, check.utilisation))


@dataclass(frozen=True)
class Force:
    """What its mate does to one gear, at the pitch point. `thrust` is signed along the gear's +axis."""

    gear: str
    point: Vec
    tangential: Vec
    radial: Vec
    axial: Vec
    thrust: float

    @property
    def vector(self) -> Vec:
        return self.tangential + self.radial + self.axial


@dataclass(frozen=True)
class GearResult:
    """Speed is in rpm, positive anticlockwise as seen from the + end. Both are None without a load."""

    gear: Gear
    speed: float | None = None
    torque: float | None = None
    travel: Vec | None = None  # A rack has these instead: its velocity in m/s, and the force along it.
    force: float | None = None

    @property
    def direction(self) -> str:
        return "" if not self.speed else "ccw" if self.speed > 0 else "cw"


@dataclass(frozen=True)
class MeshResult:
    gears: tuple[str, str]  # The pinion first.
    centre_distance: float
    shaft_angle: float
    face_width: float
    contact_ratio: float
    geometry: tuple[Value, ...] = ()
    findings: tuple[Finding, ...] = ()
    efficiency: float | None = None
    torques: tuple[float, ...] = ()
    forces: tuple[Force, ...] = ()
    ratings: tuple[Rating, ...] = ()
    verdict_method: str = ""

    @property
    def verdict_rating(self) -> Rating | None:
        return next((rating for rating in self.ratings if rating.method == self.verdict_method), None)

    @property
    def all_findings(self) -> tuple[Finding, ...]:
        return self.findings + tuple(finding for rating in self.ratings for finding in rating.findings)


@dataclass(frozen=True)
class BearingResult:
    """`load` is what the shaft does to the bearing; `axial` is its part along the shaft's +axis."""

    id: str
    shaft: str
    point: Vec
    load: Vec
    radial: float
    axial: float


@dataclass(frozen=True)
class Verdict:
    status: str  # "holds", "fails", "cannot run" or "not rated"
    text: str
    method: str = ""
    check: Check | None = None

    @property
    def holds(self) -> bool:
        return self.status == "holds"


@dataclass(frozen=True)
class Analysis:
    """The answer for a drive. An inspection, which has no load, has no verdict."""

    gears: tuple[GearResult, ...]
    meshes: tuple[MeshResult, ...]
    bearings: tuple[BearingResult, ...] = ()
    findings: tuple[Finding, ...] = ()
    assumptions: tuple[str, ...] = ()
    inputs: tuple[Value, ...] = ()
    verdict: Verdict | None = None

    @property
    def all_findings(self) -> tuple[Finding, ...]:
        """The drive's findings and its meshes', each once, the gravest first."""
        every = self.findings + tuple(finding for mesh in self.meshes for finding in mesh.all_findings)
        return tuple(sorted(dict.fromkeys(every), key=lambda finding: SEVERITIES.index(finding.severity)))
