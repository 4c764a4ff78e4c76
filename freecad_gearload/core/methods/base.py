"""What a rating method is given, and what it returns."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import Any, Callable, NamedTuple, Sequence

from ..basics.codes import Assumed, Code
from ..basics.elementwise import Flag, Real, maximum
from ..basics.homonyms import option_term
from ..basics.tables import data_file
from ..basics.terms import FailureMode, Origin, Term
from ..gears.pair import BevelPair, CylindricalPair, Pair
from ..records.drive import Service
from ..records.oil import USUAL_GRADE, OilBase
from ..records.pair_trace import PairTrace
from ..records.trace import method_title

PINION, WHEEL = 0, 1  # The index of each gear in a pair.
BOTH = (PINION, WHEEL)

MINUTES_PER_HOUR = 60.0
_POSITION_TOLERANCE = 1e-6  # mm


# The options by which a method chooses a formula. data/conditions.yaml lists all operating conditions.
class Mounting(Term):
    BOTH_STRADDLED = "both straddled"
    ONE_OVERHUNG = "one overhung"
    BOTH_OVERHUNG = "both overhung"


_MOUNTINGS = (Mounting.BOTH_STRADDLED, Mounting.ONE_OVERHUNG, Mounting.BOTH_OVERHUNG)  # By the overhung gears.


class Crowning(Term):
    NONE = "none"
    CROWNED = "crowned"


class Lubrication(Term):
    OIL = "oil"
    GREASE = "grease"
    DRY = "dry"


def mate_of(index: int) -> int:
    """The index of the other gear of the pair."""
    return 1 - index


def load_cycles(hours: float, speed: Real, contacts: float) -> Real:
    """N_L, the number of load cycles of one flank. The speed is in rpm, and `contacts` counts them in a revolution."""
    return MINUTES_PER_HOUR * hours * contacts * speed


def every(kind: type[Pair]) -> Callable[[Pair], bool]:
    """What a method covers if it is meant for all pairs of one kind."""
    return lambda pair: isinstance(pair, kind)


def is_involute_pair(pair: Pair) -> bool:
    return isinstance(pair, CylindricalPair) and not pair.is_rolled


def is_cylindrical_metal_pair(pair: Pair) -> bool:
    return is_involute_pair(pair) and not any(gear.is_plastic for gear in pair.gears)


def is_metal_bevel_pair(pair: Pair) -> bool:
    return isinstance(pair, BevelPair) and not any(gear.is_plastic for gear in pair.gears)


class Support(NamedTuple):
    """The positions of a gear's two bearings, in mm along its axis from the middle of the mesh. The lower is first."""

    first: float
    second: float

    @property
    def is_overhung(self) -> bool:
        return self.first > _POSITION_TOLERANCE or self.second < -_POSITION_TOLERANCE


class Level(NamedTuple):
    """One load case of a duty cycle: its share of the running time, and the torque and speed of the pinion."""

    share: Real
    torque: Real
    speed: Real
    wheel_torque: Real = 0.0  # The efficiency of a worm differs from case to case.


@dataclass(frozen=True)
class Duty:
    """The load that one mesh has to carry. Each pair of values is (pinion, wheel)."""

    torques: tuple[Real, Real]
    speeds: tuple[Real, Real]
    service: Service = Service()
    reversed_bending: tuple[bool, bool] = (False, False)  # This is true of an idler, a planet or a reversing drive.
    contacts: tuple[int, int] = (1, 1)  # How often one flank is loaded in one revolution.
    # The resultant of all mesh forces on a gear, divided by the force of this mesh. It is at most 1, and it is 0 for
    # a sun between evenly spaced planets.
    unbalanced_share: tuple[float, float] = (1.0, 1.0)
    flank: float = 1.0  # It is +1 if the mesh force pushes the pinion anticlockwise, and -1 if clockwise.
    wheel_drives: bool = False
    mates: tuple[int, int] = (1, 1)  # With how many gears each gear is in mesh under load.
    friction: float = 0.0  # The coefficient of friction along the thread of a worm.
    friction_given: bool = False
    shaft_torques: tuple[float, float] | None = None  # The total torque of a gear that is in several meshes.
    spectrum: tuple[Level, ...] = ()  # The load cases of a duty cycle.
    supports: tuple[Support | None, Support | None] = (None, None)
    # The angle by which the bending of both shafts tilts the flanks against each other, in radians for each N of
    # tangential force. It is None if the shape of the pinion's shaft is not known.
    shaft_tilt: float | None = None
    # If a gear only swings, its most used teeth get this many times the load cycles that full revolutions would give.
    swing_factors: tuple[float, float] = (1.0, 1.0)
    peak_torques: tuple[Real, Real] | None = None  # A stall or a shock, beside the running `torques`.
    is_standstill: bool = False  # The speeds are 0, and only the static strength is checked, under `torques`.
    # The duties of one duty cycle have the same list, in which `duty_cycle_of` keeps what it has worked out.
    shared_cycles: list[Any] = field(default_factory=list, compare=False, repr=False)

    @property
    def setting(self) -> Duty:
        """This duty without what follows from the size of its load and its speed."""
        idle = replace(self, torques=(0.0, 0.0), speeds=(0.0, 0.0), wheel_drives=False)
        return replace(idle, friction=0.0, shaft_torques=None, peak_torques=None)

    @property
    def static_torques(self) -> tuple[Real, Real]:
        """The torques of the static checks. At standstill, a peak torque counts only if it is the higher one."""
        peak = self.peak_torques or self.torques
        if not self.is_standstill:
            return peak
        return maximum(peak[PINION], self.torques[PINION]), maximum(peak[WHEEL], self.torques[WHEEL])

    def at_rest(self) -> Duty:
        """The duty of the static checks. Its `torques` are the static torques, and its speeds are 0."""
        return replace(
            self,
            torques=self.static_torques,
            speeds=(0.0, 0.0),
            shaft_torques=None,
            spectrum=(),
            peak_torques=None,
            is_standstill=True,
        )

    def checked_torque(self, mode: FailureMode, index: int) -> Real:
        """The total torque of a gear, to which the load factor of a check refers."""
        running = (self.shaft_torques or self.torques)[index]
        if mode not in (FailureMode.PEAK, FailureMode.DENT):
            return running
        share_of_all_meshes = running / self.torques[index] if self.shaft_torques else 1.0
        return self.static_torques[index] * share_of_all_meshes

    def cycles_per_turn(self, index: int) -> float:
        """The load cycles of a gear's most used flank, in the time of one revolution."""
        return self.contacts[index] * self.swing_factors[index]

    def life(self, trace: PairTrace) -> float:
        """The required life, in hours. The default life is noted as an assumption."""
        if self.service.is_life_assumed:
            trace.notes.assume(self.service.life_assumption)
        return self.service.wanted_life

    def daily_hours(self, rated_days: float, trace: PairTrace) -> float:
        """The given hours a day, or those that add up to the life in `rated_days`. The longer time counts."""
        given = self.service.hours_per_day
        if given is not None and not self.service.life_counts_beside_daily_hours:
            return given
        return max(given or 0.0, self.life(trace) / rated_days)

    def rated_life(self, rated_days: float, trace: PairTrace) -> float:
        """The life that the result of `daily_hours` stands for, in hours."""
        hours = self.daily_hours(rated_days, trace)
        return hours * rated_days if hours == self.service.hours_per_day else self.service.wanted_life

    def condition(self, name: str, trace: PairTrace) -> str:
        """The option of an operating condition. Without the user's choice, the default is noted as an assumption."""
        if name in self.service.conditions:
            return self.service.conditions[name]
        condition = data_file("conditions")[name]
        default = condition["default"]
        option = option_term(default)
        facts = {"condition": condition["title"], "option": option, "meaning": condition["options"][default]}
        trace.assume(Assumed.CONDITION, "{condition:term}: {option:term} ({meaning:term}).", **facts)
        return default

    def oil_grade(self, trace: PairTrace, usual: float = USUAL_GRADE) -> Real:
        """Records `nu_40`, the viscosity at 40 °C. Without the user's grade, the usual one is noted as assumed."""
        if self.service.oil.grade:
            return trace.value("nu_40", self.service.oil.grade, origin=Origin.USER)
        if trace.override("nu_40") is None:
            trace.assume(Assumed.CONDITION, "The gears run in oil of {viscosity:g mm²/s} at 40 °C.", viscosity=usual)
        return trace.value("nu_40", usual, origin=Origin.DEFAULT)

    def oil_base(self, trace: PairTrace) -> OilBase:
        """Unless the user names the base of the oil, it is noted as an assumption."""
        base = self.service.oil_base
        if not self.service.oil.base:
            trace.assume(Assumed.CONDITION, "The base of the oil is {base:term}.", base=base)
        return base

    def mounting(self, trace: PairTrace) -> str:
        """How many gears of a bevel pair overhang. The user's choice cannot be kinder than what the bearings show."""
        overhung_gears = sum(support.is_overhung for support in self.supports if support)
        from_bearings = _MOUNTINGS[overhung_gears]
        if given := self.service.conditions.get("mounting"):
            is_too_kind = _MOUNTINGS.index(Mounting(given)) < overhung_gears
            trace.warn(
                is_too_kind,
                Code.SUPERSEDED,
                "The mounting is '{mounting:term}', as the bearings show, and not '{given:term}'.",
                mounting=from_bearings,
                given=given,
            )
            return from_bearings if is_too_kind else given
        mounting = _MOUNTINGS[overhung_gears + self.supports.count(None)]
        if None in self.supports:
            trace.assume(
                Assumed.CONDITION,
                "Mounting: {mounting:term}. A bevel gear whose bearings are not given is taken to be overhung.",
                mounting=mounting,
            )
        return mounting

    def is_crowned(self, trace: PairTrace) -> bool:
        return self.condition("crowning", trace) == Crowning.CROWNED


class Margin(NamedTuple):
    """A method's result for one gear and one failure mode."""

    gear: int
    mode: FailureMode
    safety_factor: Real
    required: Real
    load_factor: Real  # The multiple of the load at which the safety factor equals the required safety factor.
    # The hours after which the safety factor has fallen to the required value, at this load. It is 0 if the check
    # fails for any life. It is None if the life is unlimited or has no influence, and in a sweep.
    life: float | None = None
    wanted_life: float | None = None  # For a method that counts hours a day: the life that these hours stand for.
    repeats_mate: bool = False  # As for `Check`.


def proportional_margin(gear: int, mode: FailureMode, safety_factor: Real, required: Real = 1.0) -> Margin:
    """The margin of a check whose safety factor halves when the load doubles."""
    return Margin(gear, mode, safety_factor, required, safety_factor / required)


@dataclass(frozen=True)
class Method:
    """A rating method. Other code reads these fields, and does not compare the method's name."""

    name: str  # This is also the name of its folder, and of the data file with its title, symbols and tables.
    covers: Callable[[Pair], bool]  # Whether the method is meant for this kind of pair.
    rate: Callable[[Pair, Duty, PairTrace], Sequence[Margin]]
    checks_only_plastic: bool = False  # The method makes no checks of a metal gear.
    sums_damage: bool = False  # By Miner's rule, its running checks are the same for all cases of a duty cycle.
    needs_unbroken_contact: bool = False  # Its charts cannot put the whole load at the tip of one tooth.
    sets_worm_friction: bool = False  # Its factor f sets the friction of a worm, even if the method is not run.
    # It is given `Duty.at_rest()`, and returns margins of the modes PEAK and DENT, and TEMPERATURE for a soft plastic.
    rate_static: Callable[[Pair, Duty, PairTrace], Sequence[Margin]] | None = None
    # It names the method whose strengths and factors this method uses for a pair, with the user's values for them.
    lender_for: Callable[[Pair], str] | None = None
    # Such a method rates no whole mesh. It adds its own check to any verdict, in the load cases for which this is true.
    adds_where: Callable[[Pair, Duty], Flag] | None = None

    @property
    def title(self) -> str:
        return method_title(self.name)

    @property
    def material_scope(self) -> str:
        """The method under whose name the materials list the properties for this method."""
        return data_file(self.name).get("material_scope", self.name)
