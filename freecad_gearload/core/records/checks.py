"""What a method finds for any kind of part: its values, and its checks against the failure modes."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Iterable, NamedTuple, Sequence

from ..basics.findings import Finding
from ..basics.terms import FailureMode, MachinePart, Origin, PartKind, Question
from .drive import DEFAULT_LIFE

_BREAKING_MODES = (FailureMode.BENDING, FailureMode.PEAK, FailureMode.FATIGUE, FailureMode.YIELD)
_SPEED_MODES = (FailureMode.CRITICAL_SPEED, FailureMode.SLIDING_SPEED)


class Value(NamedTuple):
    """One figure of a calculation, with its source."""

    symbol: str
    gear: str | None  # The id of the part. It is None for a value that the parts share.
    value: float
    unit: str
    name: str
    reference: str
    origin: Origin
    formula: str = ""


@dataclass(frozen=True)
class Check:
    """The check of one part against one failure mode."""

    part: MachinePart
    mode: FailureMode
    safety_factor: float
    required: float  # The required safety factor.
    utilisation: float  # The load divided by the allowable load.
    method: str
    allowable_torque: float = 0.0  # Only for a gear: the torque on its own shaft at the required safety factor.
    life: float | None = None  # In hours, at this load. It is None if the life is unlimited or time does not matter.
    wanted_life: float = DEFAULT_LIFE
    case: str = ""  # The name of the load case.
    where: str = ""  # Only for a shaft or a key: a phrase such as "the shoulder at 12 mm".
    at: float | None = None  # That place along the shaft, in mm.
    is_plastic: bool = False  # Only for a gear.
    repeats_mate: bool = False  # It has the figures of the mate, which fails first. A verdict leaves it out.

    @property
    def answers(self) -> Question:
        """Whether failing this check ends in a broken part. Heat melts plastic teeth, but only spoils a metal's oil."""
        melts = self.mode == FailureMode.TEMPERATURE and self.is_plastic
        breaks = self.mode in _BREAKING_MODES or self.part.kind in (PartKind.KEY, PartKind.JOINT) or melts
        return Question.STRENGTH if breaks else Question.DURABILITY

    @property
    def gear(self) -> str:
        """The id of the gear, or "" if the part is not a gear."""
        return self.part.id if self.part.kind == PartKind.GEAR else ""

    @property
    def holds(self) -> bool:
        return self.safety_factor >= self.required

    @property
    def depends_on_load(self) -> bool:
        """A check of a speed gives the same result under every load."""
        return self.mode not in _SPEED_MODES


def most_loaded(checks: Iterable[Check]) -> Check:
    """The check with the highest utilisation. A check that fails comes before every check that holds."""
    return max(checks, key=lambda check: (not check.holds, check.utilisation))


def worst_by_part(checks: Iterable[Check]) -> dict[MachinePart, Check]:
    """The worst check of each part. The weakest part comes first."""
    worst: dict[MachinePart, Check] = {}
    for check in sorted(checks, key=lambda check: (check.holds, -check.utilisation)):
        worst.setdefault(check.part, check)
    return worst


def load_factor_of(checks: Iterable[Check]) -> float:
    """The factor by which the load may be multiplied before one of the checks fails.

    A check of a speed that holds sets no limit to the load.
    """
    limits = (check for check in checks if check.utilisation and (check.depends_on_load or not check.holds))
    return min((1.0 / check.utilisation for check in limits), default=math.inf)


def promised_load_factor(checks: Sequence[Check]) -> float:
    """The load factor for a load that is said to be carried. It does not use the margin of a joint's estimate."""
    of_joints = (check.safety_factor for check in checks if check.part.kind == PartKind.JOINT)
    return min([load_factor_of(checks), *of_joints])


@dataclass(frozen=True)
class Rating:
    """The result of one method."""

    method: str
    title: str
    checks: tuple[Check, ...]
    values: tuple[Value, ...]
    findings: tuple[Finding, ...] = ()
    assumptions: tuple[str, ...] = ()
    used_overrides: frozenset[tuple[str, str]] = frozenset()  # The symbol and gear id of each user's factor it used.

    @property
    def governing(self) -> Check:
        return most_loaded(self.checks)


def checks_by_first_method(ratings: Iterable[Rating]) -> tuple[Check, ...]:
    """One check for each gear and failure mode, taken from the first rating that makes this check."""
    checks: dict[tuple[str, FailureMode], Check] = {}
    for rating in ratings:
        for check in rating.checks:
            checks.setdefault((check.gear, check.mode), check)
    return tuple(check for check in checks.values() if not check.repeats_mate)


def checks_by_methods(ratings: Iterable[Rating], methods: Sequence[str]) -> tuple[Check, ...]:
    """For each part and failure mode, the check by the first of these methods that makes it."""
    by_method = {rating.method: rating for rating in ratings}
    return checks_by_first_method(by_method[name] for name in methods)


def loading_of(check: Check) -> tuple[float, ...]:
    """A key to rank checks. Miner's rule gives all cases the same utilisation, and the heaviest case then governs."""
    return round(check.utilisation, 9), float(f"{check.allowable_torque:.9g}")


def worst_of_each_check(checks: Iterable[Check]) -> tuple[Check, ...]:
    """For each part and failure mode, the check of the worst load case."""
    cases: dict[tuple[MachinePart, FailureMode], list[Check]] = {}
    for check in checks:
        cases.setdefault((check.part, check.mode), []).append(check)
    return tuple(max(alike, key=loading_of) for alike in cases.values())
