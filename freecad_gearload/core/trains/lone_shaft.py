"""A shaft without gears, as the simplest mechanism. It refuses the loads that such a shaft cannot take."""

from __future__ import annotations

import numpy as np

from ..basics.errors import GearLoadError
from ..records.drive import Drive, Load, Shaft
from .kinematics import Mechanism

_KEYS_OF_GEARS = ("output_torque", "output_power", "output_force", "output_speed", "rack_speed", "swing", "stroke")
_SAME_PLACE = 0.01  # In mm.
_NO_FORCE = 1e-6  # In N.


class LoneShaft(Mechanism):
    """It is both the input and the output, so there are no equations to solve."""

    def __init__(self, drive: Drive) -> None:
        (shaft,) = drive.shafts
        self.drive, self.shafts, self.axes = drive, [shaft], [shaft.axis]
        self.gears, self.shaft_of, self.carrier_of = {}, {}, {}
        self.contacts, self.frames, self.mesh_equations, self.planet_sets = [], [], [], []
        self.idling, self.held = (), []
        self.input_shafts, self.outputs = [0], {0: 1.0}
        self.input_row = self.unit_speeds = self.driving_torques = np.ones(1)


def has_only_forces(drive: Drive) -> bool:
    """Whether constant forces are the whole load. The highest torque is then not what the user asks for."""
    if drive.gears or drive.cases or drive.load.amounts or drive.load.motor:
        return False
    return any(shaft.loads and not shaft.pulls for shaft in drive.shafts)


def check_lone_shaft(drive: Drive) -> None:
    (shaft,) = drive.shafts
    for load in drive.loads:
        _check_load(load)
    if not (shaft.design or shaft.loads or shaft.pulls):
        raise GearLoadError("Nothing loads the bearings. Give the forces, chains or belts under `loads`.")
    if shaft.fixed and (shaft.pulls or not shaft.loads):
        raise GearLoadError("An axle that is `fixed` carries no torque. Give each of its loads as a `force`.")
    _check_supports(shaft)


def _check_load(load: Load) -> None:
    for key in _KEYS_OF_GEARS:
        if getattr(load, key) is not None:
            raise GearLoadError(
                "load.{key} is only for a drive with gears. Give the `speed` of the shaft, with its `torque` or its "
                "`power`.",
                key="output_speed" if key == "rack_speed" else key,
            )


def _check_supports(shaft: Shaft) -> None:
    """A torque needs no bearing. One bearing is rated on its own, under the loads at its own place."""
    radial = [bearing for bearing in shaft.bearings if bearing.takes_radial_load]
    if len(radial) > 1 or not (shaft.loads or shaft.pulls):
        return
    across = [load.point for load in shaft.loads if load.force.across(shaft.axis).length > _NO_FORCE]
    across += [pull.point for pull in shaft.pulls]
    is_held = all(radial and (point - radial[0].point).length <= _SAME_PLACE for point in across)
    if not (shaft.bearings and is_held) or (shaft.design and not shaft.fixed):
        raise GearLoadError(
            "A shaft needs two radial bearings to carry a force, a chain or a belt, and this one has {count}. Give its "
            "`bearings`. To rate one bearing alone, leave out the shaft, and put the loads at the bearing's place.",
            count=len(radial),
        )
