"""Speeds and torques from the driver's load."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Mapping, Sequence

from . import units
from .contact import Contact
from .drive import Drive
from .errors import GearLoadError


@dataclass(frozen=True)
class MeshFlow:
    """Signed about each gear's +axis: what the mesh does to the gear, and its speed in the mesh."""

    torques: tuple[float, float]
    speeds: tuple[float, float]
    efficiency: float


@dataclass(frozen=True)
class Flow:
    speeds: Mapping[str, float]  # By gear.
    meshes: tuple[MeshFlow, ...]


def solve(drive: Drive, contacts: Sequence[Contact]) -> Flow:
    if len(contacts) != 1:
        raise GearLoadError("Choose the two gears of one mesh.")
    load, contact = drive.load, contacts[0]
    sense = 1.0 if load.direction == "ccw" else -1.0
    torque = units.torque_from_power(load.power, load.speed) if load.torque is None else load.torque
    pinion, wheel = contact.pair.gears
    ratio = contact.wheel_sense * contact.pair.ratio
    scale = 1.0 if pinion.id == drive.driver else ratio
    pinion_speed = sense * load.speed * scale
    pinion_torque = sense * torque / scale * (-1.0 if pinion.id == drive.driver else 1.0)
    speeds = pinion_speed, pinion_speed / ratio
    flow = MeshFlow((pinion_torque, -pinion_torque * ratio), speeds, 1.0)
    return Flow({pinion.id: speeds[0], wheel.id: speeds[1]}, (flow,))
