"""Reduces a drive to the train that its driver turns."""

from __future__ import annotations

from dataclasses import replace
from typing import Mapping, Sequence

from ..basics.errors import GearLoadError, match_name
from ..basics.findings import Notes
from ..basics.terms import GearKind
from ..basics.text import say
from ..gears.gear import Gear
from ..meshes.search import clashing_planets
from ..records.drive import Drive, Mesh, Shaft
from .lone_shaft import check_lone_shaft
from .planets import gear_that_turns_with, mates_of, planet_sets, with_carriers
from .reach import connected_trains, note_gaps_in_train, note_other_trains

_SEPARATE_DRIVERS = say("driver: {drivers:parts} are not in one train. Rate each train on its own.")
_NO_FIXED_GEAR = say("free: {shaft:shaft} would have no gear left that turns it. Fix one gear to that shaft.")


def driven_train(drive: Drive, notes: Notes) -> Drive:
    """The drive without the gears that the driver does not reach. A gear that has no shaft gets its own."""
    if not drive.gears:
        check_lone_shaft(drive)
        return drive
    gears = {gear.id: gear for gear in drive.gears}
    trains = connected_trains(gears, drive.meshes, drive.shafts)
    driving_gears = [gear_that_turns_with(name, gears, drive.meshes, drive.shafts) for name in drive.drivers]
    train = {name: gears[name] for name in next(names for names in trains if driving_gears[0] in names)}

    # Two planets that collide may look as if they mesh. That is reported as a collision, and is not rated as a mesh.
    carried = {name for shaft in drive.shafts for name in shaft.carries}
    colliding = clashing_planets(gears, [mesh.gears for mesh in drive.meshes if mesh.positioned], carried)
    meshes = [mesh for mesh in drive.meshes if mesh.gears[0] in train and frozenset(mesh.gears) not in colliding]
    if not meshes:
        raise GearLoadError("{driver:Part} is in no mesh. Choose another driver, or add its mesh.", driver=drive.driver)

    _check_drivers(drive, driving_gears, train)

    shafts = [shaft for shaft in drive.shafts if any(name in train for name in shaft.gears + shaft.carries)]
    on_named_shafts = {name for shaft in drive.shafts for name in shaft.gears}
    shafts += [Shaft(name, (name,)) for name in train if name not in on_named_shafts]

    if len(gears) > 2:
        note_other_trains(gears, drive.meshes, drive.shafts, drive.driver, notes, on_named_shafts=on_named_shafts)
        note_gaps_in_train(train, drive.meshes, shafts, notes)
    driven_gears = tuple(gear for gear in drive.gears if gear.id in train)
    meshes = _with_pinions_first(meshes, train, shafts, driving_gears)
    return replace(drive, gears=driven_gears, meshes=tuple(meshes), shafts=tuple(shafts))


def _check_drivers(drive: Drive, driving_gears: Sequence[str], train: Mapping[str, Gear]) -> None:
    for name, gear_id in zip(drive.drivers, driving_gears):
        if gear_id not in train:
            raise GearLoadError(_SEPARATE_DRIVERS, drivers=(name, drive.driver))
        if train[gear_id].kind == GearKind.RACK:
            raise GearLoadError(
                "driver: a rack has no torque or rpm. Name its pinion as the driver, which gives the same loads."
            )


def _with_pinions_first(
    meshes: list[Mesh], gears: Mapping[str, Gear], shafts: Sequence[Shaft], driving_gears: Sequence[str]
) -> list[Mesh]:
    """The methods treat the pinion and the wheel differently, so the order of two equal gears must not decide.

    A sun is the pinion of its planets. Otherwise the pinion is the gear that is nearer to the driver.
    """
    tied = [mesh for mesh in meshes if gears[mesh.gears[0]].teeth == gears[mesh.gears[1]].teeth]
    if not tied:
        return meshes
    sets = planet_sets(gears, [mesh.gears for mesh in meshes if mesh.positioned], [shaft.gears for shaft in shafts])
    shafts = with_carriers(shafts, sets)
    planets = {name for shaft in shafts for name in shaft.carries}
    links = [*(mesh.gears for mesh in meshes), *(shaft.gears + shaft.carries for shaft in shafts)]
    distances = dict.fromkeys(driving_gears, 0)
    while further := mates_of(distances, links):
        distances.update(dict.fromkeys(further, max(distances.values()) + 1))

    def pinion_first(mesh: Mesh) -> Mesh:
        first, second = sorted(mesh.gears, key=lambda name: (name in planets, distances.get(name, 0)))
        return replace(mesh, gears=(first, second))

    return [pinion_first(mesh) if mesh in tied else mesh for mesh in meshes]


def with_free_gears(drive: Drive, names: Sequence[str]) -> tuple[Drive, list[str]]:
    """The drive in which each of these gears turns on its own, and their ids. Every gear of `drive` has a shaft."""
    free = [match_name(say("gear in `free`"), name, [gear.id for gear in drive.gears]) for name in names]
    shafts = []
    stand_ins = {}  # A free gear that names its shaft, as the driver or an output, is replaced by a fixed one.
    for shaft in drive.shafts:
        fixed = tuple(name for name in shaft.gears if name not in free)
        if shaft.gears and not fixed:
            raise GearLoadError(_NO_FIXED_GEAR, shaft=shaft.id)
        shafts.append(replace(shaft, gears=fixed))
        stand_ins.update({name: fixed[0] for name in shaft.gears if name in free})
    shafts += [Shaft(f"{name} (free)", (name,)) for name in dict.fromkeys(free)]
    changed = replace(
        drive,
        shafts=tuple(shafts),
        driver=stand_ins.get(drive.driver, drive.driver),
        other_drivers=tuple(stand_ins.get(name, name) for name in drive.other_drivers),
        outputs={stand_ins.get(name, name): share for name, share in drive.outputs.items()},
    )
    return changed, free


def idling_meshes(drive: Drive, free: Sequence[str]) -> set[Mesh]:
    """The meshes that only turn free gears, directly or through idlers."""
    alone = {shaft.gears[0] for shaft in drive.shafts if len(shaft.gears) == 1} - {*drive.drivers, *drive.outputs}
    idling: set[Mesh] = set()
    dead_ends = list(free)
    for name in dead_ends:  # The list grows during the loop.
        meshes = [mesh for mesh in drive.meshes if name in mesh.gears and mesh not in idling]
        if len(meshes) == 1:
            idling.add(meshes[0])
            dead_ends += [mate for mate in meshes[0].gears if mate != name and mate in alone]
    return idling
