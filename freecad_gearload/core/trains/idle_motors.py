"""Keeps the power from leaving a train at a motor."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Collection

from ..basics.codes import Assumed
from ..basics.errors import GearLoadError
from ..basics.findings import Notes
from ..basics.terms import GearKind
from ..meshes.unloaded import unloaded_mesh
from ..records.drive import Drive
from .driven_train import driven_train
from .kinematics import Mechanism

_MOST_SPEED_RATIO = 1.5  # Of two motors that turn one train.


def without_motors_as_outputs(drive: Drive, motor_gears: Collection[str]) -> Drive:
    """Names the outputs, if a motor's gear would be among the default ones.

    If the user drives a train from its far end, and only the motor is left, that motor is turned on purpose.
    """
    if drive.outputs or set(motor_gears) <= set(drive.drivers):
        return drive
    try:
        train = _mechanism(drive)
    except GearLoadError:  # The analysis reports it.
        return drive
    motors = {train.shaft_of[name] for name in motor_gears if name in train.shaft_of}
    idle = [shaft for shaft in train.outputs if shaft in motors]
    outputs = [shaft for shaft in train.outputs if shaft not in idle]
    run_alike = all(abs(math.log(abs(train.unit_speeds[shaft]))) < math.log(_MOST_SPEED_RATIO) for shaft in idle)
    if not outputs and run_alike and not motors.isdisjoint(train.input_shafts):
        outputs = _slowest_shaft(train, motors)
    if not idle or not outputs:
        return drive
    names = [_name_of(train, shaft) for shaft in outputs]
    where = Assumed.OUTPUTS.say(
        "The power leaves at {ends:parts}."
        if len(names) == 1
        else "The power leaves at {ends:parts}, in equal shares.",
        ends=names,
    )
    why = Assumed.OUTPUTS.say(
        "No power leaves at {gears:parts}, because a motor is no output.",
        gears=[_name_of(train, each) for each in idle],
    )
    return replace(drive, outputs=dict.fromkeys(names, 1.0), assumptions=(*drive.assumptions, where, why))


def _mechanism(drive: Drive) -> Mechanism:
    drive = driven_train(drive, Notes())
    gears = {gear.id: gear for gear in drive.gears}
    contacts = [unloaded_mesh(gears[mesh.gears[0]], gears[mesh.gears[1]], mesh.positioned)[0] for mesh in drive.meshes]
    return Mechanism(drive, gears, contacts, Notes())


def _slowest_shaft(train: Mechanism, motors: Collection[int]) -> list[int]:
    """Two motors may turn one wheel or one rack between them."""
    turning = [shaft for shaft, speed in enumerate(train.unit_speeds) if speed and shaft not in train.carrier_of]

    def slowness(shaft: int) -> tuple[bool, float]:
        return train.reference_gear(shaft).kind != GearKind.RACK, round(abs(float(train.unit_speeds[shaft])), 9)

    return sorted((shaft for shaft in turning if shaft not in motors), key=slowness)[:1]


def _name_of(train: Mechanism, shaft: int) -> str:
    return train.shafts[shaft].id
