"""The loads that act on each shaft of a mechanism, apart from the reactions of its bearings."""

from __future__ import annotations

import collections
import math
from typing import Iterable, Sequence

from ..basics.codes import Assumed
from ..basics.errors import GearLoadError
from ..basics.findings import Notes
from ..basics.tables import data_file
from ..basics.text import say
from ..basics.units import MM_PER_METRE
from ..basics.vectors import Vec
from ..gears.gear import Gear
from ..records.drive import Pull, Shaft
from ..records.results import Force
from ..records.shaft_results import BEARING_METHOD
from ..trains.kinematics import Mechanism
from .axles import bearings_inside
from .beam.properties import circle, density
from .statics import PointLoad, moment_about
from .torque_path import torque_places

LEAST_SHARE_ACROSS = 0.5  # A chain or belt has to pull across its shaft with at least this share of its direction.
_PULL_FACTOR = say("A {kind:term} pulls its shaft with {factor:g} times the force that carries the torque.")
_SHARED_TORQUE = say("The chains and belts of {shaft:shaft} share its torque equally.")
_PULL_ALONG_SHAFT = say("loads: `towards` points along {shaft:shaft}. A chain or a belt pulls across its shaft.")


def loads_from_torque(mechanism: Mechanism, mesh_forces: Iterable[Sequence[Force]]) -> dict[int, list[PointLoad]]:
    """The tooth forces and the pulls of chains and belts on each shaft. A planet's forces also act on its carrier."""
    loads: dict[int, list[PointLoad]] = collections.defaultdict(list)
    for forces in mesh_forces:
        for force in forces:
            load = PointLoad(force.point, force.vector)
            index = mechanism.shaft_of[force.gear]
            loads[index].append(load)
            if index in mechanism.carrier_of:
                loads[mechanism.carrier_of[index]].append(load)
    for index, shaft in enumerate(mechanism.shafts):
        if shaft.pulls:
            _check_pulls(mechanism, index)
            axis = mechanism.axes[index]
            torque_of_each = -moment_about(shaft.pulls[0].point, loads[index]).dot(axis) / len(shaft.pulls)
            loads[index] += [load for pull in shaft.pulls for load in _loads_of_pull(pull, axis, torque_of_each)]
    return loads


def loads_on_lone_shaft(shaft: Shaft, torque: float) -> list[PointLoad]:
    """What a torque in N·m puts on a shaft without gears, at the places where it enters and leaves."""
    _check_directions(shaft, shaft.axis)
    loads = []
    for at, share, pull in torque_places(shaft) if torque and not shaft.fixed else ():
        moment = share * torque * MM_PER_METRE
        if pull:
            loads += _loads_of_pull(pull, shaft.axis, moment)
        else:
            loads += _pure_torque(shaft.datum + shaft.axis * at, shaft.axis, moment)
    return loads


def _pure_torque(point: Vec, axis: Vec, torque: float) -> list[PointLoad]:
    """Two opposed forces, one metre apart, which have this torque in N·mm."""
    arm = axis.any_normal()
    force = axis.cross(arm) * (torque / MM_PER_METRE)
    return [PointLoad(point + arm * MM_PER_METRE, force), PointLoad(point, -force)]


def constant_loads(mechanism: Mechanism, index: int, speeds: Sequence[float], notes: Notes) -> list[PointLoad]:
    """The forces that the user gave, and the centrifugal force of a planet. Neither depends on the torque."""
    shaft = mechanism.shafts[index]
    loads = [PointLoad(load.point, load.force) for load in shaft.loads]
    if loads and (shaft.bearings or shaft.design):
        constant = Assumed.LOAD.say(
            "The `force` on {shaft:shaft} is constant, so shocks and the peak do not raise it. "
            "For a chain or a belt, give its `kind` instead.",
            shaft=shaft.id,
        )
        notes.assume(constant)
    carrier = mechanism.carrier_of.get(index)
    if carrier is not None and speeds[carrier]:
        notes.assume(Assumed.LOAD.say("A planet has the mass of a disc, from its bearing to its reference circle."))
        on_main_axis = mechanism.reference_gear(carrier).centre
        for gear in (mechanism.gears[name] for name in shaft.gears):
            radius = (gear.centre - on_main_axis).across(mechanism.axes[carrier])
            force = centrifugal_force(_mass_of_planet(gear, shaft), radius, float(speeds[carrier]))
            loads.append(PointLoad(gear.centre, force))
    return loads


def centrifugal_force(mass: float, radius: Vec, n: float) -> Vec:
    """F = m ω² r in N, for kg, mm and rpm."""
    omega = 2.0 * math.pi * n / 60.0
    return radius * (mass * omega**2 / MM_PER_METRE)


def pull_factor(pull: Pull) -> float:
    """The whole pull on the shaft, divided by the force that carries the torque."""
    return data_file(BEARING_METHOD)["pull_factors"][pull.kind]


def note_pulls(shaft: Shaft, notes: Notes) -> None:
    for pull in shaft.pulls:
        notes.assume(Assumed.LOAD.say(_PULL_FACTOR, kind=pull.kind, factor=pull_factor(pull)))
    if len(shaft.pulls) > 1 and not shaft.is_alone:
        notes.assume(Assumed.LOAD.say(_SHARED_TORQUE, shaft=shaft.id))


def _loads_of_pull(pull: Pull, axis: Vec, torque: float) -> list[PointLoad]:
    """The tight side carries the torque, in N·mm, at the rim. The tension that both sides share acts on the axis."""
    towards = pull.towards.across(axis).unit()
    F_e = 2.0 * abs(torque) / pull.diameter
    on_rim = pull.point + towards.cross(axis) * math.copysign(pull.diameter / 2.0, torque)
    return [PointLoad(on_rim, towards * F_e), PointLoad(pull.point, towards * ((pull_factor(pull) - 1.0) * F_e))]


def _check_pulls(mechanism: Mechanism, index: int) -> None:
    shaft = mechanism.shafts[index]
    if index not in (*mechanism.input_shafts, *mechanism.outputs, *mechanism.held):
        raise GearLoadError(
            "loads: {shaft:shaft} has a chain or a belt, but no torque enters or leaves the drive there. "
            "Name that shaft as the `driver` or among the `outputs`, or give a constant `force` instead.",
            shaft=shaft.id,
        )
    _check_directions(shaft, mechanism.axes[index])


def _check_directions(shaft: Shaft, axis: Vec) -> None:
    if any(pull.towards.across(axis).length < LEAST_SHARE_ACROSS for pull in shaft.pulls):
        raise GearLoadError(_PULL_ALONG_SHAFT, shaft=shaft.id)


def _mass_of_planet(gear: Gear, shaft: Shaft) -> float:
    bore = min((bearing.outside_diameter or 0.0 for bearing in bearings_inside(gear, shaft)), default=0.0)
    area = max(circle(abs(float(gear.diameter))).area - circle(bore).area, 0.0)
    return density(gear.material) * area * float(gear.face_width)
