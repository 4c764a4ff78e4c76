"""The input of a rating: the gears, their meshes, shafts and bearings, and the load."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, Literal, Mapping, Union

from ..basics.caching import cached
from ..basics.codes import Assumed, Identifier, Statement
from ..basics.findings import Finding
from ..basics.terms import Origin, Term
from ..basics.text import say
from ..basics.units import Unit, torque_from_power
from ..basics.vectors import ZERO, Vec, Z
from ..gears.gear import Gear
from ..gears.materials import Material
from .joint import Joint
from .motor import Motor
from .oil import Oil, OilBase
from .shaft_design import ShaftDesign

Override = Union[float, Mapping[str, float]]  # The user's value for a factor: one for both gears, or one by gear id.
Factors = Mapping[str, Mapping[str, Override]]  # The keys are the method, and then the symbol.
DEFAULT_LIFE = 20000.0  # In hours. It is the life in daily use, for every method and for the bearings.
AMOUNT_UNITS = {"power": "kW", "torque": "N·m", "output_power": "kW", "output_torque": "N·m", "output_force": "N"}
SYNTHETIC_OIL = "synthetic oil"  # Not shown
SPEED_FIELDS = ("speed", "output_speed", "rack_speed")
COMPUTED: Literal["computed"] = "computed"  # In place of an efficiency: it is worked out from the teeth and the load.
Unset = Literal[""]  # In place of a term that is not given.
Efficiency = Union[float, Literal["computed"], None]


class Direction(Term):
    """A direction of rotation, as seen from the + end of the axis."""

    CLOCKWISE = "cw"
    ANTICLOCKWISE = "ccw"

    @property
    def opposite(self) -> Direction:
        return Direction.ANTICLOCKWISE if self is Direction.CLOCKWISE else Direction.CLOCKWISE


DIRECTIONS = tuple(direction.value for direction in Direction)


class Use(Term):
    """How much a drive runs in its life. The lightest use comes first."""

    OCCASIONAL = "occasional"
    HOBBY = "hobby"
    INTERMITTENT = "intermittent"
    DAILY = "daily"
    CONTINUOUS = "continuous"

    @property
    def hours(self) -> float:
        return _HOURS_OF_USE[self]

    @property
    def is_light(self) -> bool:
        """A light use permits some pits in the flanks."""
        return self.hours < DEFAULT_LIFE


_HOURS_OF_USE = dict(zip(Use, (30.0, 300.0, 3000.0, DEFAULT_LIFE, 50000.0)))


class BearingType(Term):
    """The types of bearing. Their factors are in data/bearings.yaml."""

    BALL = "ball"
    ANGULAR_CONTACT = "angular contact"
    ROLLER = "roller"
    TAPERED = "tapered"
    THRUST_BALL = "thrust"
    THRUST_ROLLER = "thrust roller"
    BUSH = "bush"


class Arrangement(Term):
    """How a pair of tapered or angular contact bearings is mounted."""

    FACE_TO_FACE = "face to face"
    BACK_TO_BACK = "back to back"
    TANDEM = "tandem"  # Both face the same way, so they are no opposed pair.


@dataclass(frozen=True)
class Mesh:
    gears: tuple[str, str]
    positioned: bool = True  # If False, the gears are somewhere else in the model, and are rated as if they meshed.
    efficiency: Efficiency = None
    friction_angle: float | None = None
    friction_coefficient: float | None = None  # It acts between the flanks of a worm pair or a crossed pair.
    factors: Factors = field(default_factory=dict, hash=False)  # For this mesh, they replace the drive's factors.

    @property
    def given_efficiency(self) -> float | None:
        """The efficiency, if the user gave a number."""
        return None if isinstance(self.efficiency, str) else self.efficiency


@dataclass(frozen=True)
class Bearing:
    """A rolling bearing or a plain bush. The load ratings and the factors come from its catalogue."""

    id: str
    point: Vec
    thrust: bool = False  # Whether the user chose this bearing to take the thrust of its shaft.
    type: BearingType | Unset = ""  # If it is empty, a deep-groove ball bearing is assumed.
    C: float | None = None
    C0: float | None = None
    e: float | None = None
    Y: float | None = None
    arrangement: Arrangement | Unset = ""
    designation: str = ""  # Its row in the catalogue fills in the values that are not given.
    bore: float | None = None
    outside_diameter: float | None = None
    width: float | None = None
    origin: Origin = Origin.USER  # It is MODEL if the bearing was found in the model.
    Cu: float | None = None  # The fatigue load limit.
    f0: float | None = None  # The factor of a deep-groove ball bearing that relates its axial load to C0.
    operating_viscosity: float | None = None  # In mm²/s, at the temperature at which the bearing runs.
    cleanliness: str = ""  # A level from data/bearings.yaml, or the factor e_C itself, as in "0.5".
    material: str = ""  # Only for a plain bush.
    journal: float | None = None  # The diameter that it sits on, if that is a sleeve or a hub and not the shaft.
    middle: Vec | None = None  # Only for a bearing in a model. `point` is where it acts, which may lie beside this.

    @property
    def takes_radial_load(self) -> bool:
        return self.type not in (BearingType.THRUST_BALL, BearingType.THRUST_ROLLER)


@dataclass(frozen=True)
class ExtraLoad:
    """A constant force on a shaft, such as a weight, in the model's coordinates."""

    point: Vec
    force: Vec


class PullKind(Term):
    CHAIN = "chain"
    TOOTHED_BELT = "toothed belt"
    V_BELT = "V-belt"


@dataclass(frozen=True)
class Pull:
    """A sprocket or a pulley. The torque enters or leaves its shaft there, and the pull follows that torque."""

    point: Vec
    kind: PullKind
    diameter: float
    towards: Vec  # A unit vector in the model's coordinates. Only its part across the shaft counts.


@dataclass(frozen=True)
class Shaft:
    """Gears that turn together. The first gear gives the shaft its +axis. A planet carrier may have no gears."""

    id: str
    gears: tuple[str, ...]
    bearings: tuple[Bearing, ...] = ()
    loads: tuple[ExtraLoad, ...] = ()
    carries: tuple[str, ...] = ()  # For a carrier, the ids of its planets.
    design: ShaftDesign | None = None  # Without it, the shaft is taken as rigid, and is not checked.
    pulls: tuple[Pull, ...] = ()
    fixed: bool = False  # It is an axle that stands still, and its gears turn on it.
    joints: tuple[Joint, ...] = ()  # The joints that name their gears. They count with or without a design.
    # Only a shaft without gears needs these two. Its places are measured from `datum` along `axis`.
    datum: Vec = ZERO
    axis: Vec = Z

    @property
    def is_alone(self) -> bool:
        """It has neither gears nor planets, and is the only shaft of its drive."""
        return not (self.gears or self.carries)

    def place_of(self, point: Vec) -> float:
        return (point - self.datum).dot(self.axis)


@dataclass(frozen=True)
class Load:
    """One load as the user knows it: at most one amount, and one speed. Without an amount, the capacity is sought.

    Before a drive is rated, each load is worked back to the torque and the speed of the driver.
    """

    speed: float | None = None  # The speed of the driver. At 0 the drive stands still, and the checks are static.
    power: float | None = None
    torque: float | None = None
    direction: Direction | Unset = ""  # If it is empty, clockwise is assumed.
    name: str = ""
    share: float = 1.0  # Its share of the running time.
    unit: Unit | None = field(default=None, compare=False)  # The unit in which the power or torque was typed.
    output_torque: float | None = None  # With several outputs, this is the sum of their torques.
    output_power: float | None = None
    output_force: float | None = None  # The force that a rack has to deliver, in N.
    output_speed: float | None = None
    rack_speed: float | None = None  # In m/s. It is the `output_speed` of a rack.
    peak_torque: float | None = None  # A stall or a shock at the driver.
    swing: float | None = None  # The output only swings to and fro through this angle, in degrees.
    stroke: float | None = None  # A rack only travels to and fro over this length, in mm.
    free: tuple[str, ...] = ()  # The gears that idle on their shafts in this load case.
    motor: Motor | None = (
        None  # The motor at each driver. It gives the peak, the amount and the speed that are left out.
    )

    @property
    def amounts(self) -> dict[str, float]:
        """The amounts that are given, by their keys."""
        return {key: getattr(self, key) for key in AMOUNT_UNITS if getattr(self, key) is not None}

    @property
    def speeds(self) -> dict[str, float]:
        """The speeds that are given, by their fields."""
        return {key: getattr(self, key) for key in SPEED_FIELDS if getattr(self, key) is not None}

    @property
    def input_torque(self) -> float:
        """The torque of a load that is given at the driver, or has been worked back to it."""
        if self.torque is not None:
            return self.torque
        assert self.power and self.speed
        return torque_from_power(self.power, self.speed)


@dataclass(frozen=True)
class Service:
    """How the drive is used. None means "not given", and the default is then listed as an assumption."""

    hours_per_day: float | None = None
    life: float | None = None
    reversing: bool = False
    reliability: float | None = None  # The reliability of the bearings, as a fraction.
    conditions: Mapping[str, str] = field(default_factory=dict)  # The user's choices from data/conditions.yaml.
    # The life may be given in one of these instead. It is turned into hours before the drive is rated.
    life_cycles: float | None = None  # Revolutions of the driver.
    life_years: float | None = None
    use: Use | Unset = ""  # It gives the life, unless that is given too.
    temperature: float | None = None  # Of the air around the drive, in °C.
    default_use: Use = Use.DAILY  # It follows from the gears, and is set before the drive is rated.
    oil: Oil = Oil()

    @property
    def rated_use(self) -> Use:
        """The given use, or else the default. A life that is given alone is rated as strictly as daily use."""
        return Use(self.use or (self.default_use if self.life is None else Use.DAILY))

    @property
    def wanted_life(self) -> float:
        return self.life or self.rated_use.hours

    @property
    def is_life_assumed(self) -> bool:
        return self.life is None and not self.use

    @property
    def life_assumption(self) -> Statement:
        return Assumed.LIFE.say(
            "The use is '{use:term}', so the drive must last {life:hours}. To change it, give a `use` or a `life`.",
            use=self.rated_use,
            life=self.wanted_life,
        )

    @property
    def life_counts_beside_daily_hours(self) -> bool:
        """For the methods that count hours a day: whether the life may ask for more than `hours_per_day` does."""
        return self.life is not None or self.wanted_life > DEFAULT_LIFE

    def lubrication(self, default: str = "") -> str:
        """It is "oil", "grease" or "dry", or else the default. Synthetic oil counts as oil, and so does any `oil`."""
        given = self.conditions.get("lubrication", "oil" if self.oil.is_given else default)
        return "oil" if given == SYNTHETIC_OIL else given

    @property
    def oil_base(self) -> OilBase:
        """A synthetic oil whose base is not given is taken as PAO, which gains less than polyglycol."""
        is_synthetic = self.conditions.get("lubrication") == SYNTHETIC_OIL
        return self.oil.base or (OilBase.PAO if is_synthetic else OilBase.MINERAL)

    @property
    def given_oil_temperature(self) -> float | None:
        """It is None if it is not given, or if the gears do not run in the oil."""
        return self.oil.temperature if self.lubrication() == "oil" else None

    @property
    def has_synthetic_oil(self) -> bool:
        return self.lubrication("oil") == "oil" and self.oil_base != OilBase.MINERAL


class DriverReason(Identifier):
    """Why a gear is taken to drive."""

    GIVEN = "given"
    ONLY_ONE_LEFT = "only_one_left"
    BOUGHT = "bought"
    MOTOR = "motor"
    LABEL = "label"
    HUB = "hub"
    SUN = "sun"
    OTHER_LABEL = "other_label"
    EQUALLY_FAST = "equally_fast"
    FASTEST = "fastest"
    FEWEST_TEETH = "fewest_teeth"


_WHY_IT_DRIVES = {
    DriverReason.GIVEN: say("{driver:Part} drives."),
    DriverReason.ONLY_ONE_LEFT: say("{driver:Part} drives, as the other gears are outputs, or are held."),
    DriverReason.BOUGHT: say("{driver:Part} drives, as it comes after the bought part {hint}."),
    DriverReason.SUN: say("{driver:Part} drives, as the labels say that the gears around it are planets."),
    DriverReason.MOTOR: say("{driver:Part} drives, as {hint} is on its axis."),
    DriverReason.LABEL: say("{driver:Part} drives, as its label says so."),
    DriverReason.HUB: say("{driver:Part} drives, as it is in the middle of several equal gears."),
    DriverReason.OTHER_LABEL: say("{driver:Part} drives, as the label of {hint:part} says that it is driven."),
    DriverReason.EQUALLY_FAST: say("{driver:Part} drives, as it is the first of several equally fast ends."),
    DriverReason.FASTEST: say("{driver:Part} drives, as it is at the fast end of the train."),
    DriverReason.FEWEST_TEETH: say("{driver:Part} drives, as it has the fewest teeth."),
}


@dataclass(frozen=True)
class Train:
    """Gears that turn together. A machine may have several trains, which are rated one at a time."""

    gears: tuple[str, ...]
    driver: str
    reason: DriverReason
    hint: str = ""  # The motor or the other gear that the reason names.

    @property
    def assumption(self) -> Statement:
        return Assumed.DRIVER.say(_WHY_IT_DRIVES[self.reason].template, driver=self.driver, hint=self.hint)


@dataclass(frozen=True)
class Drive:
    gears: tuple[Gear, ...]
    meshes: tuple[Mesh, ...]
    shafts: tuple[Shaft, ...]
    driver: str
    load: Load
    service: Service = Service()
    cases: tuple[Load, ...] = ()  # A duty cycle. If there is one, it is used instead of `load`.
    held: tuple[str, ...] = ()  # The gears, shafts or carriers that stand still.
    outputs: Mapping[str, float] = field(default_factory=dict)  # Each output's share of the output power.
    load_sharing: float | None = None  # The load on the most loaded planet, divided by an equal share.
    methods: tuple[str, ...] = ()  # If it is empty, all methods that apply are used.
    verdict_method: str = ""  # If it is empty, the most current method that applies decides.
    factors: Factors = field(default_factory=dict)
    own_materials: Mapping[str, Material] = field(default_factory=dict)  # A job's materials, which advice may suggest.
    findings: tuple[Finding, ...] = ()  # What was noticed while the job or the model was read.
    assumptions: tuple[str, ...] = ()
    other_drivers: tuple[str, ...] = ()  # They share the load equally with `driver`.
    efficiency: Efficiency = None  # For each mesh that has none of its own, and whose teeth do not slide.
    trains: tuple[Train, ...] = field(default=(), compare=False)  # All the trains of the model, rated or not.

    @property
    def drivers(self) -> tuple[str, ...]:
        return (self.driver, *self.other_drivers)

    @property
    def loads(self) -> tuple[Load, ...]:
        """The cases of its duty cycle, or else its one load."""
        return self.cases or (self.load,)

    @cached
    def memo(self) -> dict[str, Any]:
        """Keeps slow results, such as the advice, for as long as this drive lives. A changed copy starts empty."""
        return {}

    def factors_for(self, mesh: Mesh) -> Factors:
        """The factors for one mesh. The mesh's own values replace the drive's values."""
        merged = {method: dict(overrides) for method, overrides in self.factors.items()}
        for method, overrides in mesh.factors.items():
            for symbol, mesh_value in overrides.items():
                drive_value = merged.setdefault(method, {}).get(symbol)
                merged[method][symbol] = _merged_override(mesh_value, drive_value, mesh)
        return merged


def _merged_override(mesh_value: Override, drive_value: Override | None, mesh: Mesh) -> Override:
    """If a mesh gives a value for only one of its gears, the other gear keeps the drive's value."""
    if drive_value is None or not isinstance(mesh_value, Mapping):
        return mesh_value
    if not isinstance(drive_value, Mapping):
        drive_value = dict.fromkeys(mesh.gears, drive_value)
    return {**drive_value, **mesh_value}


def with_gears_renamed(overrides: Mapping[str, Override], names: Mapping[str, str]) -> dict[str, Override]:
    """`names` maps old gear ids to new ids. Values for any other gear are dropped."""
    renamed = dict(overrides)
    for symbol, given in overrides.items():
        if isinstance(given, Mapping):
            renamed[symbol] = {names[gear_id]: value for gear_id, value in given.items() if gear_id in names}
    return renamed
