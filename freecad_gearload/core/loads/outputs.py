"""The motion and the load at the outputs of a mechanism. An output that swings puts all its cycles on a few teeth."""

from __future__ import annotations

import functools
import math
from typing import Callable, Sequence

import numpy as np

from ..basics import units
from ..basics.elementwise import Real, maximum
from ..basics.errors import GearLoadError
from ..basics.terms import GearKind
from ..basics.text import say, sentences
from ..gears.pair import Pair
from ..records.drive import Load
from ..records.results import Transmission
from ..trains.back_driving import back_driving
from ..trains.kinematics import Mechanism
from ..trains.power_flow import Flow
from .sectors import sector_limit

FULL_TURN = 360.0
# It stands for `required_motion`: from a key, and whether that is for a rack, to the motion of the output.
Motion = Callable[[str, bool], Real]
_OTHER_KEYS = {"output_torque": "output_force", "output_force": "output_torque", "swing": "stroke", "stroke": "swing"}


def output_motion(mechanism: Mechanism) -> float | None:
    """How far the outputs move in one revolution of the driver: in revolutions, or for racks in mm.

    It is None if they do not all move alike.
    """
    motions = []
    for shaft in mechanism.outputs:
        gear = mechanism.reference_gear(shaft)
        is_rack = gear.kind == GearKind.RACK  # A rack's speed is counted in teeth.
        speed = abs(float(mechanism.unit_speeds[shaft]))
        motions.append(speed * (math.pi * gear.transverse_module if is_rack else 1.0))
    return motions[0] if all(math.isclose(motion, motions[0]) for motion in motions) else None


def output_load(mechanism: Mechanism, flow: Flow) -> float:
    """The sum of the torques that the outputs deliver in N·m, or for racks the sum of their forces in N."""
    total = 0.0
    for shaft in mechanism.outputs:
        gear = mechanism.reference_gear(shaft)
        torque = abs(flow.torques[shaft])  # A rack has the torque of a pinion with one tooth.
        total += 2.0 * units.MM_PER_METRE * torque / gear.transverse_module if gear.kind == GearKind.RACK else torque
    return total


def output_work(mechanism: Mechanism, flow: Flow) -> float:
    """The torque that the driver would need for these outputs, if there were no losses."""
    return sum(abs(flow.torques[shaft] * float(mechanism.unit_speeds[shaft])) for shaft in mechanism.outputs)


def required_motion(mechanism: Mechanism, key: str, for_rack: bool) -> float:
    """`output_motion`, for a key that needs it."""
    check_kind_of_output(mechanism, key, for_rack)
    motion = output_motion(mechanism)
    if motion is None:
        raise GearLoadError("load.{key}: the outputs move at different speeds. Name one of them in `outputs`.", key=key)
    return motion


def check_kind_of_output(mechanism: Mechanism, key: str, for_rack: bool) -> None:
    if {mechanism.reference_gear(shaft).kind == GearKind.RACK for shaft in mechanism.outputs} == {for_rack}:
        return
    if for_rack:
        refusal = say("load.{key} does not suit this drive, because its output is no rack.", key=key)
    else:
        refusal = say("load.{key} does not suit this drive, because its output is a rack.", key=key)
    other_unit = say("Give it in rpm.") if for_rack else say("Give it in mm/s or m/min.")
    advice = say("Give `{other}`.", other=_OTHER_KEYS[key]) if key in _OTHER_KEYS else other_unit
    raise GearLoadError(sentences([refusal, advice]))


def transmission_of(mechanism: Mechanism, load: Load, flow: Flow) -> Transmission:
    """The drive as a whole: its ratio, its efficiency and the power that it loses. `load` is at the driver."""
    speed = load.speed or 0.0
    input_power = units.power_from_torque(load.input_torque, speed)
    if not mechanism.gears:
        return Transmission(load.input_torque, speed, input_power, None, None, load.input_torque, 1.0, 0.0)
    efficiency = min(round(output_work(mechanism, flow) / load.input_torque, 12), 1.0)
    motion = output_motion(mechanism)
    has_rack = all(mechanism.reference_gear(shaft).kind == GearKind.RACK for shaft in mechanism.outputs)
    return Transmission(
        input_torque=load.input_torque,
        input_speed=speed,
        input_power=input_power,
        ratio=1.0 / motion if motion and not has_rack else None,
        travel_per_turn=motion if has_rack else None,
        output_load=output_load(mechanism, flow),
        efficiency=efficiency,
        power_lost=input_power * (1.0 - efficiency),
        back_driving=back_driving(mechanism, flow),
    )


def swing_factor(angle: Real, teeth: Real) -> Real:
    """The cycles of the most used tooth of a gear that swings through `angle`, over those of full revolutions.

    Each swing loads that tooth once for every revolution that it begins. It spans at least one tooth.
    """
    turns = maximum(angle / FULL_TURN, 1.0 / teeth)
    return np.ceil(turns - 1e-9) / turns if isinstance(turns, np.ndarray) else math.ceil(turns - 1e-9) / turns


def swing_factors(mechanism: Mechanism, index: int, load: Load) -> tuple[float, float]:
    """The factors for the pinion and the wheel of one mesh."""
    speeds = mechanism.mesh_equations[index].gear_speeds(mechanism.unit_speeds)
    motion = functools.partial(required_motion, mechanism)
    limit = sector_limit(mechanism)
    return swing_factors_of_pair(mechanism.contacts[index].pair, speeds, load, motion, limit and limit.driver_angle)


def given_driver_angle(load: Load, motion: Motion) -> Real | None:
    """How far the driver turns in the swing or the stroke that a load gives, in degrees."""
    if load.swing is not None:
        return load.swing / motion("swing", False)
    return None if load.stroke is None else FULL_TURN * load.stroke / motion("stroke", True)


def swing_factors_of_pair(
    pair: Pair, speeds: Sequence[Real], load: Load, motion: Motion, usual_driver_angle: float | None = None
) -> tuple[Real, Real]:
    """`speeds` are the revolutions of the two gears in one revolution of the driver."""
    pinion, wheel = pair.gears
    given_angle = given_driver_angle(load, motion)
    driver_angle = usual_driver_angle if given_angle is None else given_angle
    if driver_angle is None:
        return _on_rack(pair, FULL_TURN * _usual_turns(pair)) if wheel.kind == GearKind.RACK else (1.0, 1.0)
    pinion_angle, wheel_angle = (driver_angle * abs(speed) for speed in speeds)
    if wheel.kind == GearKind.RACK:
        return _on_rack(pair, pinion_angle)
    return swing_factor(pinion_angle, pinion.teeth), swing_factor(wheel_angle, wheel.teeth)


def _on_rack(pair: Pair, pinion_angle: Real) -> tuple[Real, Real]:
    """A rack's cycles are counted in revolutions of its pinion. Each stroke loads each of its teeth once."""
    teeth = pair.gears[0].teeth
    return swing_factor(pinion_angle, teeth), FULL_TURN / maximum(pinion_angle, FULL_TURN / teeth)


def _usual_turns(pair: Pair) -> Real:
    """Without a stroke, the pinion makes as many whole revolutions as fit on the rack, and at least one."""
    pinion, rack = pair.gears
    return maximum(rack.teeth // pinion.teeth, 1.0)


def assumed_strokes(mechanism: Mechanism, loads: Sequence[Load]) -> dict[str, float]:
    """The stroke in mm that is assumed for each rack, if a running load case gives none."""
    if all(load.stroke or load.swing or not any(load.speeds.values()) for load in loads) or sector_limit(mechanism):
        return {}
    pairs = [contact.pair for contact in mechanism.contacts if contact.pair.gears[1].kind == GearKind.RACK]
    return {pair.gears[1].id: _usual_turns(pair) * math.pi * pair.gears[0].diameter for pair in pairs}
