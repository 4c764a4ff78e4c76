"""The results for gears, meshes and the whole drive. The panels, the reports and the JSON all show these records."""

from __future__ import annotations

import collections
from dataclasses import dataclass, field, fields, replace
from typing import Hashable, Iterable, NamedTuple, Union

from ..basics.caching import cached
from ..basics.codes import Code
from ..basics.findings import Finding
from ..basics.labels import says_nothing, shortened
from ..basics.names import Driven, Names
from ..basics.short_names import told_apart
from ..basics.terms import FailureMode, MachinePart, Severity, ShaftRole, Status, Term
from ..basics.text import say
from ..basics.vectors import Vec
from ..gears.gear import Gear
from .alike import Makes, merged_assumptions, merged_findings
from .checks import Check, Rating, Value, checks_by_methods, load_factor_of, most_loaded
from .drive import Direction, Drive, PullKind, Service, Shaft, Train, Unset
from .shaft_results import BearingResult, ShaftResult

_PAIR_NAMES = {"pinion": say("pinion"), "wheel": say("wheel")}  # In a job for one pair, these ids are its keys.


@dataclass(frozen=True)
class Force:
    """The force that a gear's mate puts on it at the pitch point, in N."""

    gear: str
    point: Vec
    tangential: Vec
    radial: Vec
    axial: Vec
    thrust: float  # It is positive along the gear's +axis.

    @property
    def vector(self) -> Vec:
        return self.tangential + self.radial + self.axial


def direction_of(speed: float | None) -> Direction | Unset:
    """The Direction of a signed speed, or "" for a part that does not turn."""
    if not speed:
        return ""
    return Direction.ANTICLOCKWISE if speed > 0 else Direction.CLOCKWISE


@dataclass(frozen=True)
class GearResult:
    """The motion and the load of one gear. Without a load, they are None."""

    gear: Gear
    speed: float | None = None  # In rpm. It is positive anticlockwise, as seen from the + end of the axis.
    torque: float | None = None
    shaft: str = ""
    travel: Vec | None = None  # The velocity of a rack, in m/s. A rack has no speed in rpm.
    force: float | None = None  # The force along a rack, in N. A rack has no torque.

    @property
    def direction(self) -> Direction | Unset:
        return direction_of(self.speed)


@dataclass(frozen=True)
class MeshResult:
    gears: tuple[str, str]  # The pinion comes first.
    centre_distance: float
    shaft_angle: float
    face_width: float
    contact_ratio: float
    geometry: tuple[Value, ...] = ()
    findings: tuple[Finding, ...] = ()
    efficiency: float | None = None
    torques: tuple[float, ...] = ()  # The total torque on each gear, from all its meshes.
    forces: tuple[Force, ...] = ()
    ratings: tuple[Rating, ...] = ()
    verdict_methods: tuple[str, ...] = ()  # Each failure mode is judged by the first of these methods that checks it.
    is_running: bool = True  # It is False if the teeth carry their load only at standstill.
    has_static_load: bool = False  # Whether they carry a peak torque, or a load at standstill.
    lacks_scuffing_check: bool = False  # They run fast enough to scuff, but no method checked it.

    @property
    def name(self) -> str:
        return say("{gears:parts}", gears=self.gears)

    @property
    def forces_and_mates(self) -> list[tuple[Force, str]]:
        return list(zip(self.forces, reversed(self.gears)))

    @cached
    def verdict_checks(self) -> tuple[Check, ...]:
        """The checks on which the verdict is based."""
        return checks_by_methods(self.ratings, self.verdict_methods)

    @cached
    def verdict_rating(self) -> Rating | None:
        """The rating by the governing method. Its checks are the verdict's checks, which other methods may add to."""
        if not self.verdict_checks:
            return None
        method = most_loaded(self.verdict_checks).method
        rating = next(rating for rating in self.ratings if rating.method == method)
        return rating if rating.checks == self.verdict_checks else replace(rating, checks=self.verdict_checks)

    @property
    def load_factor(self) -> float:
        """The factor by which the load may be multiplied before a check of the verdict fails."""
        return load_factor_of(self.verdict_checks)

    @property
    def all_findings(self) -> tuple[Finding, ...]:
        """The findings of the mesh and of its ratings."""
        return self.findings + tuple(finding for rating in self.ratings for finding in rating.findings)


@dataclass(frozen=True)
class Answer:
    """The answer to one of the two questions: whether the drive breaks, or whether it wears."""

    check: Check  # The most loaded of the checks that answer it.
    load_factor: float  # The load that it carries, divided by the given load.
    life: float | None  # The shortest life, in hours. It is None if no check has one, or none that fails has one.

    @property
    def holds(self) -> bool:
        return self.check.holds

    @property
    def part(self) -> str:
        return self.check.part.id

    @property
    def mode(self) -> FailureMode:
        return self.check.mode


@dataclass(frozen=True)
class Verdict:
    status: Status
    headline: str = ""  # The answer in a few words, as the first screen has it.
    text: str = ""  # It begins with the headline, and adds the figures behind it.
    method: str = ""
    check: Check | None = None  # The governing check of the gears.
    part: str = ""  # The id of the most loaded part of any kind.
    life: float | None = None  # The shortest life of any part, in hours.
    not_checked: tuple[str, ...] = ()
    strength: Answer | None = None  # Each is None if nothing of its kind could be checked.
    durability: Answer | None = None
    wears_early: bool = False  # It fails, but all teeth were checked, and nothing breaks or scuffs.
    jams: bool = False  # It is rated, but some teeth have to be thinned or shortened before they can turn.
    doubts_unit: bool = False  # Its gears are so small that their file is probably not in millimetres.
    once_mended: Verdict | None = None  # If it cannot run, the verdict that it would get without its faults.

    @property
    def holds(self) -> bool:
        return self.status == Status.HOLDS

    @property
    def on_load(self) -> Verdict:
        """The answer about the load alone, whether the drive has faults or not."""
        return self.once_mended or self

    @property
    def is_rated(self) -> bool:
        """Whether there is an answer about the load."""
        return self.on_load.status in (Status.HOLDS, Status.FAILS)


class BackDriving(Term):
    """What the load at the outputs does to a drive when the driver lets go."""

    LOCKS = "locks"
    UNCERTAIN = "uncertain"
    RUNS_BACK = "runs back"


class Transmission(NamedTuple):
    """The drive as a whole, in one load case."""

    input_torque: float
    input_speed: float
    input_power: float
    ratio: float | None  # The input speed over the output speed. It is None for a rack, or outputs of several speeds.
    travel_per_turn: float | None  # How far a rack moves in one revolution of the driver, in mm.
    output_load: float  # The torque at the outputs in N·m, or the force on a rack in N.
    efficiency: float
    power_lost: float
    back_driving: BackDriving | None = None  # It is None unless the drive has a worm, or losses that can lock it.


class Breaking(NamedTuple):
    """The lowest torque at the driver, in N·m, at which one overload may break a part."""

    torque: float
    part: MachinePart


class Dependency(NamedTuple):
    """An assumption on which the result depends, and a likely alternative to it."""

    assumption: str
    alternative: str
    load_factor: float  # The load that the drive would carry with the alternative, divided by the given load.
    input: str  # The key that sets what was assumed, such as `life` or `accuracy`.


def names_of(gears: Iterable[Gear], shafts: Iterable[Shaft | ShaftResult]) -> Names:
    """A shaft has its label as its name, unless another part has that name too."""
    gears = list(gears)
    gear_names = {gear.id: gear.name for gear in gears}
    if gear_names.keys() == _PAIR_NAMES.keys() and not any(gear.name_in_model for gear in gears):
        gear_names = dict(_PAIR_NAMES)
    if not gear_names:
        return Names(shafts={shaft.id: shortened(shaft.id) for shaft in shafts})
    whole_labels = {shaft.id: shaft.design.label for shaft in shafts if shaft.design}
    short = told_apart(whole_labels.values())
    labels = {shaft: short[label] for shaft, label in whole_labels.items()}
    counts = collections.Counter([*labels.values(), *gear_names.values()])
    own_names = {shaft: label for shaft, label in labels.items() if counts[label] == 1 and not says_nothing(label)}
    carriers = [say("carrier"), *(say("carrier of {gear}", gear=gear.id) for gear in gears)]
    return Names(gear_names, own_names, carriers={str(name): name for name in carriers})


@dataclass(frozen=True)
class PartResults:
    """What is known of the parts of a drive, with or without a load."""

    gears: tuple[GearResult, ...]
    meshes: tuple[MeshResult, ...]
    bearings: tuple[BearingResult, ...]
    shafts: tuple[ShaftResult, ...]
    findings: tuple[Finding, ...]
    unnamed_assumptions: tuple[str, ...]
    trains: tuple[Train, ...] = field(compare=False)  # The main train comes first.

    @cached
    def names(self) -> Names:
        """What the user calls its parts."""
        keys = {key.id: key.hub for shaft in self.shafts for key in shaft.keys if key.hub}
        joints = {joint.id: joint.hub for shaft in self.shafts for joint in shaft.joints}
        pulls = {each.id: each.pull for shaft in self.shafts for each in shaft.keys}
        pulls.update({each.id: each.pull for shaft in self.shafts for each in shaft.joints})
        hubs = {
            part: Driven.SPROCKET if pull == PullKind.CHAIN else Driven.PULLEY for part, pull in pulls.items() if pull
        }
        bearings = told_apart(bearing.id for bearing in self.bearings)
        names = names_of(self._named_gears(), self.shafts)
        return replace(names, keys=keys, joints=joints, driven=hubs, bearings=bearings)

    def _named_gears(self) -> Iterable[Gear]:
        return (result.gear for result in self.gears)

    def rates(self, train: Train) -> bool:
        return False

    @property
    def utilisations(self) -> dict[str, tuple[Check, str]]:
        """For each rated gear, its worst check in the verdict and the method of it. The weakest gear comes first."""
        worst: dict[str, tuple[Check, str]] = {}
        for check in sorted(self._gear_checks(), key=lambda check: -check.utilisation):
            worst.setdefault(check.gear, (check, check.method))
        return worst

    @cached
    def checks(self) -> list[Check]:
        """All checks on which the verdict is based, for every kind of part."""
        bearing_checks = [check for bearing in self.bearings for check in bearing.checks]
        shaft_checks = [check for shaft in self.shafts for check in shaft.checks]
        return self._gear_checks() + bearing_checks + shaft_checks

    def _gear_checks(self) -> list[Check]:
        return [check for mesh in self.meshes for check in mesh.verdict_checks]

    @property
    def load_factor(self) -> float:
        """An estimate of the factor by which the load may be multiplied before a part fails. At 1 it is exact."""
        return load_factor_of(self.checks)

    @property
    def unrated_meshes(self) -> list[MeshResult]:
        """The meshes that carry a load, and that no method can rate."""
        return [mesh for mesh in self.meshes if any(mesh.torques) and not mesh.verdict_checks]

    @property
    def planets(self) -> set[str]:
        """The ids of the gears that are planets."""
        return {name for shaft in self.shafts if shaft.role == ShaftRole.PLANET for name in shaft.gears}

    @property
    def distinct_meshes(self) -> list[MeshResult]:
        """The rated meshes, the weakest first. If several planets have the same rating, only the first is listed."""
        planets = self.planets
        distinct: dict[tuple[object, ...], MeshResult] = {}
        for mesh in self.meshes:
            central_gears = [name for name in mesh.gears if name not in planets]
            safety_factors = [round(check.safety_factor, 3) for rating in mesh.ratings for check in rating.checks]
            distinct.setdefault((*central_gears, *safety_factors), mesh)
        rated = [mesh for mesh in distinct.values() if mesh.verdict_checks]
        return sorted(rated, key=lambda mesh: -most_loaded(mesh.verdict_checks).utilisation)

    @cached
    def unmerged_findings(self) -> tuple[Finding, ...]:
        """The findings of the drive and of its meshes, each with its own parts. The most severe comes first."""
        mesh_findings = tuple(finding for mesh in self.meshes for finding in mesh.all_findings)
        distinct = dict.fromkeys(self.findings + mesh_findings)
        return tuple(sorted(distinct, key=lambda finding: list(Severity).index(finding.severity)))

    @cached
    def all_findings(self) -> tuple[Finding, ...]:
        """The findings of the drive and of its meshes. Alike findings are one, and the most severe comes first."""
        return tuple(finding.named(self.names) for finding in merged_findings(self.unmerged_findings, self.makes))

    @cached
    def assumptions(self) -> tuple[str, ...]:
        return tuple(say(text).named(self.names) for text in self.unnamed_assumptions)

    @cached
    def distinct_assumptions(self) -> tuple[str, ...]:
        """The assumptions, of which alike ones are one."""
        return tuple(text.named(self.names) for text in merged_assumptions(self.unnamed_assumptions, self.makes))

    @cached
    def makes(self) -> Makes:
        """For the id of each gear, key and bearing, a value that only its copies share."""
        planet_shafts = {shaft.id for shaft in self.shafts if shaft.role == ShaftRole.PLANET}
        makes: dict[str, Hashable] = {
            bearing.id: bearing.designation or (ShaftRole.PLANET if bearing.shaft in planet_shafts else bearing.id)
            for bearing in self.bearings
        }
        for gear in (result.gear for result in self.gears):
            makes[gear.id] = gear.kind, gear.teeth, round(gear.module, 3), round(gear.face_width, 1)
        hubs = {**self.names.keys, **self.names.joints}
        return {**makes, **{part: makes.get(hub.id, part) for part, hub in hubs.items()}}


@dataclass(frozen=True)
class Inspection(PartResults):
    """The parts of a model, and their faults. It has no load, and so it has none of the results below."""

    verdict: None = None
    transmission: None = None
    drive: None = None
    is_capacity: bool = False
    cases: tuple[CaseResult, ...] = ()
    depends_on: tuple[Dependency, ...] = ()


@dataclass(frozen=True)
class CaseResult(PartResults):
    """The results of one load case in one direction. Only an Analysis fills in the last three fields."""

    drive: Drive = field(compare=False, repr=False)  # The input, with all its load cases.
    service: Service  # Its life is in hours.
    inputs: tuple[Value, ...]
    transmission: Transmission
    name: str  # The name of the load case.
    share: float  # The load case's share of the running time.
    verdict: Verdict = Verdict(Status.NOT_RATED)  # It is worked out last, from the other fields.
    is_capacity: bool = False  # No load was given, so the drive is rated at the highest load that it carries.
    cases: tuple[CaseResult, ...] = ()  # It is empty if there is only one load case.
    depends_on: tuple[Dependency, ...] = ()  # The assumption with the greatest effect comes first.

    def _named_gears(self) -> Iterable[Gear]:
        return (*self.drive.gears, *super()._named_gears())  # Findings also name gears that carry no load.

    def rates(self, train: Train) -> bool:
        return self.drive.driver in (train.driver, *train.gears)

    @cached
    def soft_gears(self) -> set[str]:
        """The ids of the gears that the air alone softens. No load is small enough for them."""
        materials = {each.values["material"] for each in self.unmerged_findings if each.code == Code.TOO_WARM}
        hot = {check.gear for check in self.checks if check.mode == FailureMode.TEMPERATURE and not check.holds}
        gears = (result.gear for result in self.gears)
        return {gear.id for gear in gears if gear.id in hot and gear.material and gear.material.name in materials}

    @property
    def carries_nothing(self) -> bool:
        """No load was given, and the air allows none. Its forces and stresses are only those of a trial load."""
        return self.is_capacity and self.verdict.on_load.status == Status.FAILS and bool(self.soft_gears)


@dataclass(frozen=True)
class Analysis(CaseResult):
    """The finished rating of a drive. If there are several load cases, it shows the worst results of all."""

    breaking: Breaking | None = None
    in_pla: Verdict | None = None  # If a gear has no material, the verdict with that gear printed in PLA.

    @classmethod
    def of(cls, case: CaseResult) -> Analysis:
        return cls(**{each.name: getattr(case, each.name) for each in fields(CaseResult)})

    @property
    def each_case(self) -> tuple[CaseResult, ...]:
        """Its load cases. With only one, that is the analysis itself."""
        return self.cases or (self,)


AnyResults = Union[Inspection, CaseResult]  # A `verdict` tells them apart.
