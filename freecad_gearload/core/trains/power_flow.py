"""The speeds and torques in a mechanism under one load, with the losses in its meshes."""

from __future__ import annotations

import collections
import math
from dataclasses import dataclass
from typing import NamedTuple, Sequence

import numpy as np

from ..basics.codes import Code
from ..basics.errors import GearLoadError
from ..basics.findings import Notes
from ..basics.terms import GearKind, Severity
from ..basics.text import say
from ..meshes.friction import friction_of, note_self_locking, slides, sliding_efficiency
from ..meshes.losses import losses_of
from ..records.drive import COMPUTED, Direction, Load
from .kinematics import Mechanism, without_noise

MOST_ITERATIONS = 20
SETTLED = 1e-12  # The losses have settled once they change by less than this share.
RANK_TOLERANCE = 1e-13  # A singular value counts as zero below this share of the largest.
UNLOADED = 1e-10  # A mesh counts as unloaded below this share of the highest mesh load.
MAY_IDLE = 1e-6  # A mesh idles below this share of the highest mesh load, if the torques balance without it.
UNBALANCED = 1e-6  # The torques do not balance if more than this share of the input torque is left over.
_SELF_LOCKING = say(
    "{driver:Part} cannot drive {driven:part}: the mesh is self-locking. Drive the train from its other end."
)


@dataclass(frozen=True)
class MeshFlow:
    """The torques and speeds in one mesh, for the pinion and the wheel. They are signed about each gear's +axis.

    A rack has no torque or rpm, so it is given the values of its pinion.
    """

    torques: tuple[float, float]  # The torques that the mesh puts on the gears.
    speeds: tuple[float, float]  # They are relative to the frame of the mesh.
    efficiency: float
    friction_angle: float
    tooth_torque: float  # The torque on the pinion that gives the force between the teeth.


@dataclass(frozen=True)
class Flow:
    speeds: np.ndarray  # The speed of each shaft, as the Mechanism defines it.
    torques: Sequence[float]  # The torque that acts on each shaft from outside.
    meshes: Sequence[MeshFlow]


LEAST_CIRCULATION = 1.05  # The power through the teeth of one gear, over the input power.


class TorqueShares(NamedTuple):
    """The torque on each gear of a mesh, divided by its torque without losses. The driving gear has 1."""

    pinion: float = 1.0
    wheel: float = 1.0


NO_LOSSES = TorqueShares()


class _RunningMesh:
    """One mesh at known speeds. Its load is given as `torque_per_tooth`: a gear's torque divided by its tooth count."""

    def __init__(self, mechanism: Mechanism, index: int, motion: np.ndarray, speed: float, notes: Notes) -> None:
        """`motion` has the speeds for 1 rpm of the driver. At standstill it shows how the drive is about to move."""
        self._mesh = mechanism.drive.meshes[index]
        self._contact = mechanism.contacts[index]
        self._service = mechanism.drive.service
        equation = mechanism.mesh_equations[index]
        self._teeth = equation.teeth
        self._motion = equation.gear_speeds(motion)
        self._speeds = self._motion[0] * speed, self._motion[1] * speed
        self._friction: float | None = None
        # A self-locking worm that holds a load is rated without its friction, because vibration can take that away.
        self._holds_by_friction = False
        if slides(self._contact.pair):
            self._friction = friction_of(mechanism.drive, self._mesh, self._contact, self._speeds[0], notes)

    def torque_shares(self, torque_per_tooth: float) -> TorqueShares:
        """The losses reduce the torque of the driven gear."""
        if not torque_per_tooth or not self._motion[0]:
            return NO_LOSSES
        pinion_torque = torque_per_tooth * self._teeth[0]
        pinion_drives = pinion_torque * self._motion[0] <= 0.0  # The mesh resists the gear that drives it.
        efficiency = self._efficiency(pinion_drives, pinion_torque)
        return TorqueShares(wheel=efficiency) if pinion_drives else TorqueShares(pinion=efficiency)

    def _efficiency(self, pinion_drives: bool, pinion_torque: float) -> float:
        if self._friction is None:
            if self._mesh.efficiency == COMPUTED:
                return losses_of(self._contact.pair, pinion_torque, self._speeds[0], self._service).efficiency
            return self._mesh.given_efficiency or 1.0
        efficiency = sliding_efficiency(self._contact, self._friction, pinion_drives)
        if efficiency <= 0.0 and not self._speeds[0]:
            self._holds_by_friction = True
            return 1.0
        if efficiency <= 0.0:
            pinion, wheel = self._contact.pair.gears
            driver, driven = (pinion, wheel) if pinion_drives else (wheel, pinion)
            raise GearLoadError(_SELF_LOCKING, driver=driver.id, driven=driven.id)
        return efficiency

    def flow(self, torque_per_tooth: float, shares: TorqueShares, notes: Notes) -> MeshFlow:
        z_1, z_2 = self._teeth
        n_1, n_2 = self._speeds
        if self._contact.pair.gears[1].kind == GearKind.RACK:  # A rack is given the torque and speed of its pinion.
            z_2 *= z_1
            n_2 /= z_1
        torques = torque_per_tooth * z_1 * shares.pinion, torque_per_tooth * z_2 * shares.wheel
        if self._friction is None:
            friction_angle = self._mesh.friction_angle or 0.0
            tooth_torque = torque_per_tooth * z_1
        else:
            note_self_locking(self._mesh, self._contact, self._friction, notes)
            friction_angle = 0.0 if self._holds_by_friction else math.degrees(math.atan(self._friction))
            tooth_torque = torques[0]
        return MeshFlow(torques, (n_1, n_2), min(shares), friction_angle, tooth_torque)


def solve(mechanism: Mechanism, load: Load, notes: Notes) -> Flow:
    """`load` is at the driver."""
    sign = 1.0 if load.direction == Direction.ANTICLOCKWISE else -1.0
    motion, speed = mechanism.unit_speeds * sign, load.speed or 0.0
    if not mechanism.contacts:
        return Flow(motion * speed, [sign * load.input_torque], [])
    meshes = [_RunningMesh(mechanism, index, motion, speed, notes) for index in range(len(mechanism.contacts))]
    input_torque = sign * load.input_torque
    # The losses depend on which gear of each mesh drives. So the first pass has no losses, and each further pass takes
    # the directions of the power from the pass before it, until they no longer change.
    shares = [NO_LOSSES] * len(meshes)
    idle = np.zeros(len(meshes), dtype=bool)
    torques_per_tooth, outside_torques = balance_torques(mechanism, motion, shares, input_torque, idle)
    # An idle sun or ring connects the planets, so rounding errors and unequal losses could send power through it.
    idle = without_noise(torques_per_tooth, MAY_IDLE) == 0.0
    if idle.any():
        torques_per_tooth, outside_torques = balance_torques(mechanism, motion, shares, input_torque, idle)
    for _ in range(MOST_ITERATIONS):
        new_shares = [mesh.torque_shares(torque) for mesh, torque in zip(meshes, torques_per_tooth.tolist())]
        if np.allclose(new_shares, shares, rtol=SETTLED, atol=0.0):
            break
        shares = new_shares
        torques_per_tooth, outside_torques = balance_torques(mechanism, motion, shares, input_torque, idle)
    else:
        raise GearLoadError(
            "With these losses the train locks itself. Raise the efficiencies, or drive it from its other end."
        )
    flows = [mesh.flow(torque, share, notes) for mesh, torque, share in zip(meshes, torques_per_tooth.tolist(), shares)]
    return Flow(motion * speed, outside_torques.tolist(), flows)


def balance_torques(
    mechanism: Mechanism, speeds: np.ndarray, shares: Sequence[TorqueShares], input_torque: float, idle: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Returns the torque per tooth of each mesh, and the outside torque on each shaft.

    The torques on each shaft add up to zero, which gives one equation for each shaft. The unknowns are the loads of the
    meshes and the output power. If several paths can carry the load, as planets do, least squares shares it equally.
    The meshes that are marked as `idle` get no load, unless the torques cannot balance without them.
    """
    # The housing takes any torque from a held shaft, so that shaft has no equation.
    free_shafts = [shaft for shaft in range(len(speeds)) if shaft not in mechanism.held]
    of_meshes = np.array([equation.row(share) for equation, share in zip(mechanism.mesh_equations, shares)]).T
    of_drivers = input_torque * mechanism.driving_torques
    of_outputs = np.zeros(len(speeds))
    for shaft, power_share in mechanism.outputs.items():
        of_outputs[shaft] = power_share / speeds[shaft]
    of_outputs /= np.linalg.norm(of_outputs)

    # The output power is taken out of the equations. Otherwise least squares would make it small too, by sending power
    # round in a circle through parallel paths whose losses differ.
    without_output = (np.eye(len(speeds)) - np.outer(of_outputs, of_outputs))[free_shafts]
    matrix, right_side = without_output @ of_meshes, without_output @ -of_drivers
    torques_per_tooth = np.zeros(len(shares))
    torques_per_tooth[~idle] = np.linalg.lstsq(matrix[:, ~idle], right_side, rcond=RANK_TOLERANCE)[0]
    if idle.any() and np.abs(matrix @ torques_per_tooth - right_side).max() > UNBALANCED * abs(input_torque):
        torques_per_tooth = np.linalg.lstsq(matrix, right_side, rcond=RANK_TOLERANCE)[0]
    torques_per_tooth = without_noise(torques_per_tooth, UNLOADED)

    from_meshes = of_meshes @ torques_per_tooth
    if of_outputs @ (from_meshes + of_drivers) <= 0.0:
        raise GearLoadError("With these losses the train locks itself. Drive it from its other end.")
    return torques_per_tooth, -from_meshes


def note_uncounted_losses(mechanism: Mechanism, flow: Flow, input_torque: float, notes: Notes) -> None:
    """A small loss in each mesh is a large share of the input power, if much more than that power circulates."""
    power_by_gear: dict[str, float] = collections.defaultdict(float)  # What each gear gives, over the input power.
    for mesh, contact, equation, mesh_flow in zip(
        mechanism.drive.meshes, mechanism.contacts, mechanism.mesh_equations, flow.meshes
    ):
        if mesh.efficiency is None and not slides(contact.pair):
            pinion_power = mesh_flow.torques[0] * equation.gear_speeds(mechanism.unit_speeds)[0] / input_torque
            for gear, power in zip(contact.pair.gears, (pinion_power, -pinion_power)):
                if not mechanism.is_planet(gear.id):
                    power_by_gear[gear.id] += power
    circulating = [name for name, power in power_by_gear.items() if abs(power) > LEAST_CIRCULATION]
    if circulating:
        message = say(
            "Power circulates in this train: its teeth pass up to {times:,.1f} times the input power. So even small "
            "losses in the meshes lower the output torque, and they may lock the train. They are not counted here. "
            "Give an `efficiency`, such as 0.98 or `computed`.",
            times=max(map(abs, power_by_gear.values())),
        )
        notes.find(Code.UNCOUNTED_LOSSES, Severity.WARNING, message, circulating)
