"""Works a load back to the speed and the torque of the driver, through the real losses. Sweeps use it too."""

from __future__ import annotations

import functools
from dataclasses import replace
from typing import Callable

import numpy as np

from ..basics import units
from ..basics.elementwise import Real
from ..basics.errors import GearLoadError
from ..basics.findings import Notes
from ..basics.text import say, sentences
from ..records.drive import Load
from ..trains import power_flow
from ..trains.kinematics import Mechanism
from .from_motor import completed_by_motor
from .outputs import Motion, check_kind_of_output, output_load, output_work, required_motion

MOST_STEPS = 30
TOLERANCE = 1e-12


def with_motor(mechanism: Mechanism, load: Load) -> Load:
    """The load with what its motor adds to it."""
    return completed_by_motor(
        load,
        len(mechanism.drive.drivers),
        speed_of=functools.partial(_speed_at_driver, mechanism),
        torque_of=lambda each: load_at_driver(mechanism, each).input_torque,
    )


def _speed_at_driver(mechanism: Mechanism, load: Load) -> Real:
    is_running = any(load.speeds.values())
    return driver_speed(load, functools.partial(required_motion, mechanism)) if is_running else 0.0


def load_at_driver(mechanism: Mechanism, load: Load) -> Load:
    """The load with `speed` and `torque` in place of any other form."""
    speed = _speed_at_driver(mechanism, load)
    other_forms: dict = dict.fromkeys([*load.amounts, *load.speeds])
    at_driver = replace(replace(load, **other_forms), speed=speed)
    if not load.amounts:  # A shaft without gears may carry only forces.
        return replace(at_driver, torque=0.0)
    return replace(at_driver, torque=driver_torque(load, speed, functools.partial(_delivered, mechanism, at_driver)))


def driver_speed(load: Load, motion: Motion) -> Real:
    if load.output_speed is not None:
        return load.output_speed / motion("output_speed", False)
    if load.rack_speed is not None:
        return load.rack_speed * units.MM_PER_METRE * units.SECONDS_PER_MINUTE / motion("output_speed", True)
    assert load.speed is not None
    return load.speed


def driver_torque(load: Load, speed: Real, delivered: Callable[[str, Real], Real], steps: int = MOST_STEPS) -> Real:
    """`delivered` gives what a torque of the driver yields for the key of the load. A power counts as its torque."""
    ((key, wanted),) = load.amounts.items()
    if key in ("power", "output_power"):
        wanted = units.torque_from_power(wanted, speed)
    if key in ("torque", "power"):
        return wanted
    torque = 1.0
    for _ in range(steps):  # A computed efficiency changes a little with the load, so the first answer is refined.
        correction = wanted / delivered(key, torque)
        if not np.any(abs(correction - 1.0) > TOLERANCE):
            break
        torque = torque * correction
    return torque


def _delivered(mechanism: Mechanism, at_driver: Load, key: str, torque: Real) -> float:
    if key != "output_power":
        check_kind_of_output(mechanism, key, for_rack=key == "output_force")
    try:
        flow = power_flow.solve(mechanism, replace(at_driver, torque=torque), Notes())
    except GearLoadError as error:
        refusal = say("load.{key} cannot be delivered with this `driver`.", key=key)
        raise GearLoadError(sentences([refusal, error.text])) from None
    return output_work(mechanism, flow) if key == "output_power" else output_load(mechanism, flow)
