"""Speeds and torques from the driver's load."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Sequence

from . import sliding, units
from .contact import Contact
from .drive import Drive
from .errors import GearLoadError
from .notes import Notes


@dataclass(frozen=True)
class MeshFlow:
    """Signed about each gear's +axis: what the mesh does to the gear, and its speed. A rack has its pinion's."""

    torques: tuple[float, float]
    speeds: tuple[float, float]
    efficiency: float
    friction_angle: float


def solve(drive: Drive, contacts: Sequence[Contact], notes: Notes) -> tuple[MeshFlow, ...]:
    if len(contacts) != 1:
        raise GearLoadError("Choose the two gears of one mesh.")
    load, contact = drive.load, contacts[0]
    sense = 1.0 if load.direction == "ccw" else -1.0
    torque = units.torque_from_power(load.power, load.speed) if load.torque is None else load.torque
    pinion, wheel = contact.pair.gears
    ratio = contact.wheel_sense * (1.0 if wheel.kind == "rack" else contact.pair.ratio)
    pinion_drives = pinion.id == drive.driver
    speed = sense * load.speed * (1.0 if pinion_drives else ratio)
    friction_angle, efficiency = drive.meshes[0].friction_angle, 1.0
    if sliding.slides(contact.pair):
        friction = sliding.friction_of(drive, drive.meshes[0], contact, speed, notes)
        friction_angle, efficiency = (
            math.degrees(math.atan(friction)),
            sliding.efficiency(contact, friction, pinion_drives),
        )
        if efficiency <= 0.0:
            raise GearLoadError(
                f"{drive.driver} cannot drive: the mesh is self-locking. Make the other gear the driver."
            )
        sliding.note_self_locking(contact, friction, notes)
    shares = (-1.0, ratio * efficiency) if pinion_drives else (efficiency / ratio, -1.0)
    torques = shares[0] * sense * torque, shares[1] * sense * torque
    return (MeshFlow(torques, (speed, speed / ratio), efficiency, friction_angle or 0.0),)
