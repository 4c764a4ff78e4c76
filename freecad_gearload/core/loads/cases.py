"""The load cases of a drive, each with its speeds and torques."""

from __future__ import annotations

import functools
from dataclasses import replace
from typing import Hashable, Mapping, NamedTuple, Sequence

from ..basics.codes import Assumed, Code
from ..basics.elementwise import Real
from ..basics.errors import GearLoadError
from ..basics.findings import Notes
from ..basics.terms import Severity
from ..basics.text import say
from ..gears.contact import Contact
from ..gears.gear import Gear
from ..records.drive import Direction, Drive, Load, Service
from ..trains import power_flow
from ..trains.driven_train import idling_meshes, with_free_gears
from ..trains.kinematics import Mechanism
from ..trains.lone_shaft import LoneShaft
from ..trains.power_flow import Flow, note_uncounted_losses
from ..trains.reach import note_idle_meshes
from .at_driver import load_at_driver, with_motor
from .from_motor import is_from_motor, note_motor
from .outputs import assumed_strokes, given_driver_angle, required_motion
from .sectors import sector_limit

USUAL_HOURS_PER_DAY = 8.0
DAYS_PER_YEAR = 365.0
MINUTES_PER_HOUR = 60.0
_CLOCKWISE = say("{driver:Part} turns clockwise, seen from the + end of its axis.")
_ONE_WAY_SWING = Assumed.LOAD.say(
    "The load acts the same way in both halves of a swing, as a weight does. If not, set `reversing`."
)
_USUAL_STROKE = say("{rack:Part} travels {stroke:.0f mm} in each stroke, because no `stroke` is given.")
_USUAL_SWING = say(
    "{sector:Part} is a sector. It swings through all its teeth, which is {angle:.4g °}, because no `swing` is given."
)
_LARGEST_SWING = say("{sector:Part} is a sector, which swings at most {angle:.4g °}.")
_SWING_TOO_WIDE = say(
    "{sector:Part} is a sector that swings at most {angle:.4g °}, but this `{key}` needs {needed:.4g °}. "
    "Make `{key}` {most:.4g} or less."
)
_LOW_PEAK = say(
    "load.peak_torque is {peak:.4g N·m}, but `{key}` already needs {torque:.4g N·m} at the driver. "
    "The peak cannot be below the running load."
)
_DAILY_HOURS = Assumed.LIFE.say("The drive runs {hours:g} hours on every day of the year.", hours=USUAL_HOURS_PER_DAY)


class LoadCase(NamedTuple):
    given: Load  # As the user gave it, with what its motor adds.
    load: Load  # At the driver, and with a direction.
    time_share: float  # The first direction of a load case counts for all of its running time.
    mechanism: Mechanism
    flow: Flow
    peak_flow: Flow | None


def load_cases(drive: Drive, gears: Mapping[str, Gear], contacts: Sequence[Contact], notes: Notes) -> list[LoadCase]:
    """A reversing drive has each case twice in a row, once for each direction."""
    given_loads = drive.loads
    total_share = sum(given.share for given in given_loads)
    sets_of_free_gears = dict.fromkeys(given.free for given in given_loads)
    mechanisms = {free: _mechanism(drive, free, gears, contacts, notes) for free in sets_of_free_gears}
    if gears and not all(given.direction for given in given_loads):
        notes.assume(Assumed.DIRECTION.say(_CLOCKWISE, driver=drive.driver))
    has_sector = any(map(sector_limit, mechanisms.values()))
    if not drive.service.reversing and (has_sector or any(given.swing or given.stroke for given in given_loads)):
        notes.assume(_ONE_WAY_SWING)
    for rack, stroke in assumed_strokes(mechanisms[given_loads[0].free], given_loads).items():
        notes.assume(Assumed.LOAD.say(_USUAL_STROKE, rack=rack, stroke=stroke))
    cases = []
    for typed in given_loads:
        mechanism = mechanisms[typed.free]
        forward = Direction(typed.direction or Direction.CLOCKWISE)
        given = replace(with_motor(mechanism, replace(typed, direction=forward)), direction=typed.direction)
        load = load_at_driver(mechanism, replace(given, direction=forward, share=given.share / total_share))
        _note_sector(mechanism, load, notes)
        note_motor(given, load, len(drive.drivers), notes)
        if not (drive.cases or is_from_motor(given, "peak_torque")):
            _check_peak(given, load)
        for directed in _directions(load, drive.service.reversing):
            time_share = load.share if directed.direction == forward else 0.0
            flow = power_flow.solve(mechanism, directed, notes)
            cases.append(LoadCase(given, directed, time_share, mechanism, flow, _peak_flow(mechanism, directed)))
    for case in {case.mechanism: case for case in cases}.values():
        note_uncounted_losses(case.mechanism, case.flow, case.load.input_torque, notes)
    unloaded = [
        mesh for i, mesh in enumerate(drive.meshes) if not any(case.flow.meshes[i].torques[0] for case in cases)
    ]
    note_idle_meshes(unloaded, bool(drive.outputs) or any(mechanisms), notes)
    return cases


def _mechanism(
    drive: Drive, free: Sequence[str], gears: Mapping[str, Gear], contacts: Sequence[Contact], notes: Notes
) -> Mechanism:
    if not gears:
        return LoneShaft(drive)
    if not free:
        return Mechanism(drive, gears, contacts, notes)
    drive, free_ids = with_free_gears(drive, free)
    return Mechanism(drive, gears, contacts, notes, idling_meshes(drive, free_ids))


def _note_sector(mechanism: Mechanism, load: Load, notes: Notes) -> None:
    limit = sector_limit(mechanism)
    if limit is None:
        return
    facts = {"sector": limit.sector, "angle": limit.angle}
    driver_angle = given_driver_angle(load, functools.partial(required_motion, mechanism))
    excess = (driver_angle or 0.0) / limit.driver_angle
    if excess <= 1.001:  # The limit is shown to four digits.
        notes.assume(Assumed.SECTOR.say(_USUAL_SWING if load.speed and not driver_angle else _LARGEST_SWING, **facts))
    else:
        key, given = ("swing", load.swing) if load.swing else ("stroke", load.stroke or 0.0)
        message = say(_SWING_TOO_WIDE, key=key, needed=limit.angle * excess, most=given / excess, **facts)
        notes.find(Code.SECTOR_SWING, Severity.ERROR, message, [limit.sector])


def _directions(load: Load, is_reversing: bool) -> list[Load]:
    if not is_reversing:
        return [load]
    forward = Direction(load.direction)
    return [
        replace(load, direction=direction, name=f"{load.name}, {direction}" if load.name else str(direction))
        for direction in (forward, forward.opposite)
    ]


def _check_peak(given: Load, load: Load) -> None:
    if load.peak_torque is not None and load.peak_torque < load.input_torque * (1.0 - 1e-9):
        raise GearLoadError(_LOW_PEAK, peak=load.peak_torque, key=next(iter(given.amounts)), torque=load.input_torque)


def _peak_flow(mechanism: Mechanism, load: Load) -> Flow | None:
    """One peak torque may serve a whole duty cycle, so a case can be above it. The case's own torque then counts."""
    if load.peak_torque is None:
        return None
    return power_flow.solve(mechanism, replace(load, torque=max(load.peak_torque, load.input_torque)), Notes())


def with_life_in_hours(service: Service, loads: Sequence[Load], notes: Notes) -> Service:
    """Turns a life in cycles or years into hours. `loads` are at the driver. Their shares of the time add up to 1."""
    if service.life_years is not None:
        if service.hours_per_day is None:
            notes.assume(_DAILY_HOURS)
        hours = service.life_years * DAYS_PER_YEAR * (service.hours_per_day or USUAL_HOURS_PER_DAY)
    elif service.life_cycles is not None:
        mean_speed = sum(load.share * (load.speed or 0.0) for load in loads)
        if not mean_speed:
            raise GearLoadError("load.life is in cycles, but at a `speed` of 0 the driver makes none. Leave it out.")
        hours = hours_of_cycles(service.life_cycles, mean_speed)
    else:
        return service
    return replace(service, life=hours, life_cycles=None, life_years=None)


def hours_of_cycles(cycles: float, mean_speed: Real) -> Real:
    return cycles / (MINUTES_PER_HOUR * mean_speed)


def deciding_cases(cases: Sequence[LoadCase], direction_count: int, tells_speeds_apart: bool) -> list[int]:
    """The indices of the extreme cases of each kind, each with all its directions. A search checks only these.

    The lightest case counts too, because a constant force may work against the teeth. The fastest case decides the
    critical speed. Planets are loaded by their speed, so their cases are always told apart by it.
    """
    groups: dict[Hashable, list[int]] = {}
    for index in range(0, len(cases), direction_count):
        mechanism, load = cases[index].mechanism, cases[index].load
        speed = load.speed if tells_speeds_apart or mechanism.carrier_of else bool(load.speed)
        groups.setdefault((mechanism, load.direction, speed), []).append(index)

    def torque(index: int) -> float:
        return cases[index].load.input_torque

    def peak(index: int) -> tuple[float, float]:
        given = cases[index].load.peak_torque
        return max(given, torque(index)) if given else 0.0, torque(index)

    def speed_of(index: int) -> float:
        return cases[index].load.speed or 0.0

    extremes = set()
    for group in groups.values():
        extremes.update([min(group, key=torque), *(max(group, key=measure) for measure in (torque, peak, speed_of))])
    return [first + direction for first in sorted(extremes) for direction in range(direction_count)]
