"""Works out the duty of many pairs at once. A load at the output goes back through each pair's own ratio and losses."""

from __future__ import annotations

import functools
import math
from dataclasses import replace
from typing import Any, Iterator, Mapping, NamedTuple, Sequence

import numpy as np

from ..analysis.loading import Loading
from ..basics import units
from ..basics.elementwise import Flag, Real, maximum
from ..basics.errors import GearLoadError
from ..basics.terms import GearKind
from ..gears.pair import Pair, WormPair
from ..loads.at_driver import driver_speed, driver_torque
from ..loads.cases import hours_of_cycles
from ..loads.from_motor import completed_by_motor
from ..loads.outputs import swing_factors_of_pair
from ..meshes.fault_masks import every
from ..meshes.friction import driving_worm_efficiency
from ..meshes.losses import losses_of
from ..methods.base import BOTH, Duty, Level
from ..records.drive import AMOUNT_UNITS, COMPUTED, SPEED_FIELDS, Drive, Load

LOAD_COLUMNS = (*AMOUNT_UNITS, *SPEED_FIELDS, "peak_torque")
_PEAK_TOLERANCE = 1e-9
_EFFICIENCY_STEPS = 9  # A computed efficiency changes very little with the torque, so it settles in a few steps.


class _Stage(NamedTuple):
    """A block of pairs, and which of their two gears drives."""

    pair: Pair
    wheel_drives: bool

    @property
    def ratio(self) -> Real:
        """The speed of the driver over that of the output. A rack is given the torque and speed of its pinion."""
        pinion, wheel = self.pair.gears
        if wheel.kind == GearKind.RACK:
            return 1.0
        return pinion.teeth / wheel.teeth if self.wheel_drives else wheel.teeth / pinion.teeth

    def motion(self, key: str, for_rack: bool) -> Real:
        return math.pi * self.pair.gears[0].diameter if for_rack else 1.0 / self.ratio

    def in_pair_order(self, of_driver: Real, of_output: Real) -> tuple[Real, Real]:
        return (of_output, of_driver) if self.wheel_drives else (of_driver, of_output)


class _Case(NamedTuple):
    load: Load  # As the user gave it.
    share: float
    duty: Duty  # The duty of the template. It gives all that does not depend on the numbers.


class FamilyLoads:
    """The load cases of a template, which is one pair whose first gear drives."""

    def __init__(self, template: Drive, loading: Loading) -> None:
        loads = template.loads
        total_share = sum(load.share for load in loads)
        duties = [by_mesh[0] for by_mesh in loading.duties[:: loading.direction_count]]
        self._drive = template
        self._cases = [_Case(load, load.share / total_share, duty) for load, duty in zip(loads, duties)]
        gear_ids = [gear.id for gear in loading.mechanism.contacts[0].pair.gears]
        self._supports = dict(zip(gear_ids, duties[0].supports))
        self.template_duties = duties

    def duties(self, pair: Pair, columns: Mapping[str, Real], wheel_drives: bool) -> tuple[list[Duty], Flag]:
        """The duty in each load case, and the rows whose load is possible."""
        stage = _Stage(pair, wheel_drives)
        driver, output = (1, 0) if wheel_drives else (0, 1)
        duties = [self._duty(stage, case, columns) for case in self._cases]
        conditions = []
        for duty in duties:
            conditions.append(duty.torques[output] > 0.0)
            conditions.append(duty.speeds[0] == 0.0 if duty.is_standstill else duty.speeds[0] > 0.0)
        if "peak_torque" in columns:
            conditions.append(columns["peak_torque"] >= duties[0].torques[driver] * (1.0 - _PEAK_TOLERANCE))
        life_cycles = self._drive.service.life_cycles
        if life_cycles is not None:
            duties = self._with_life_in_hours(duties, life_cycles, driver)
        if len(duties) > 1:
            duties = _with_narrowest_swing(self._with_spectrum(duties))
        return duties, every(conditions)

    def _duty(self, stage: _Stage, case: _Case, columns: Mapping[str, Real]) -> Duty:
        pinion, wheel = stage.pair.gears
        varied: dict[str, Any] = {key: columns[key] for key in LOAD_COLUMNS if key in columns}
        speed_of = functools.partial(driver_speed, motion=stage.motion)
        torque_of = functools.partial(self._driver_torque, stage)
        load = completed_by_motor(replace(case.load, **varied), 1, speed_of, torque_of)
        ratio = stage.ratio
        speed, torque = speed_of(load), torque_of(load)
        efficiency = self._efficiency(stage, torque, speed)
        peak_torques = None
        if load.peak_torque is not None:
            peak = maximum(load.peak_torque, torque)
            peak_torques = stage.in_pair_order(peak, peak * self._efficiency(stage, peak, speed) * ratio)
        return replace(
            case.duty,
            torques=stage.in_pair_order(torque, torque * efficiency * ratio),
            speeds=stage.in_pair_order(speed, speed / ratio),
            supports=(self._supports[pinion.id], self._supports[wheel.id]),
            wheel_drives=stage.wheel_drives,
            shaft_torques=None,
            swing_factors=swing_factors_of_pair(stage.pair, stage.in_pair_order(1.0, 1.0 / ratio), load, stage.motion),
            peak_torques=peak_torques,
        )

    def _driver_torque(self, stage: _Stage, load: Load) -> Real:
        speed = driver_speed(load, stage.motion)
        steps = _EFFICIENCY_STEPS if self._drive.meshes[0].efficiency == COMPUTED else 1
        return driver_torque(load, speed, functools.partial(self._delivered, stage, speed), steps)

    def _delivered(self, stage: _Stage, speed: Real, key: str, torque: Real) -> Real:
        work = torque * self._efficiency(stage, torque, speed)
        if key == "output_force":
            return work / (stage.pair.gears[0].diameter / 2.0 / units.MM_PER_METRE)
        return work * stage.ratio if key == "output_torque" else work

    def _efficiency(self, stage: _Stage, torque: Real, speed: Real) -> Real:
        """`torque` and `speed` are those of the driver."""
        mesh = self._drive.meshes[0]
        if isinstance(stage.pair, WormPair):
            return driving_worm_efficiency(self._drive, mesh, stage.pair, speed)
        if mesh.efficiency != COMPUTED:
            return mesh.efficiency or 1.0
        if stage.wheel_drives:
            torque, speed = torque * stage.ratio, speed / stage.ratio
        return losses_of(stage.pair, torque, speed, self._drive.service).efficiency

    def _with_life_in_hours(self, duties: Sequence[Duty], life_cycles: float, driver: int) -> list[Duty]:
        mean_speed = sum(case.share * duty.speeds[driver] for case, duty in zip(self._cases, duties))
        hours = hours_of_cycles(life_cycles, mean_speed)
        return [replace(duty, service=replace(duty.service, life=hours)) for duty in duties]

    def _with_spectrum(self, duties: Sequence[Duty]) -> list[Duty]:
        running = [(case.share, duty) for case, duty in zip(self._cases, duties) if not duty.is_standstill]
        spectrum = tuple(Level(share, duty.torques[0], duty.speeds[0], duty.torques[1]) for share, duty in running)
        return [replace(duty, spectrum=spectrum) if duty.spectrum else duty for duty in duties]


def _with_narrowest_swing(duties: Sequence[Duty]) -> list[Duty]:
    """The cases of a duty cycle add their damage on the same teeth, so the narrowest swing counts for all."""
    pinion, wheel = (functools.reduce(maximum, [duty.swing_factors[i] for duty in duties]) for i in BOTH)
    return [replace(duty, swing_factors=(pinion, wheel)) for duty in duties]


def rows_with_equal_duty(duty: Duty) -> list[np.ndarray]:
    """Groups the rows that agree in the values which a method takes only as single numbers.

    The list is empty if these values are single numbers already.
    """
    arrays = [array for array in map(np.asarray, _single_values(duty)) if array.ndim]
    if not arrays:
        return []
    _, group_of_row = np.unique(np.nan_to_num(np.column_stack(arrays)), axis=0, return_inverse=True)
    group_of_row = group_of_row.ravel()
    return np.split(np.argsort(group_of_row, kind="stable"), np.cumsum(np.bincount(group_of_row))[:-1])


def _single_values(duty: Duty) -> Iterator[Real | None]:
    yield duty.service.life
    yield from duty.swing_factors
    for level in duty.spectrum:
        yield from (level.torque, level.speed)


def with_single_values(duties: Sequence[Duty]) -> list[Duty]:
    """The duties of one group of `rows_with_equal_duty`, as a method takes them."""
    levels = max((duty.spectrum for duty in duties), key=len)
    spectrum = tuple(
        level._replace(torque=_common_value(level.torque), speed=_common_value(level.speed)) for level in levels
    )
    life = duties[0].service.life
    service = replace(duties[0].service, life=None if life is None else _common_value(life))
    return [
        replace(
            duty,
            service=service,
            swing_factors=(_common_value(duty.swing_factors[0]), _common_value(duty.swing_factors[1])),
            spectrum=spectrum if duty.spectrum else (),
        )
        for duty in duties
    ]


def _common_value(values: Real) -> float:
    """An impossible value becomes 1, so that it raises no error. Its rows are masked anyway."""
    value = float(np.ravel(values)[0])
    return value if 0.0 < value < math.inf else 1.0


def check_amounts(template: Drive) -> None:
    for load in template.loads:
        if not (load.amounts or load.motor):
            raise GearLoadError(
                "{key}: sweeps and sizing need one of the keys {keys}.",
                key=f"duty_cycle.{load.name}" if load.name else "load",
                keys=", ".join((*AMOUNT_UNITS, "motor")),
            )
