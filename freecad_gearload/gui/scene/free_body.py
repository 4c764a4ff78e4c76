"""The forces and torques that act on one part. They come from one load case, so they are in balance."""

from __future__ import annotations

import collections
from typing import Iterable, Iterator, NamedTuple, Sequence

from ...core.basics.terms import GearKind, MachinePart, PartKind
from ...core.basics.text import say
from ...core.basics.units import MM_PER_METRE
from ...core.basics.vectors import Vec
from ...core.records.results import AnyResults, Force, GearResult
from ...core.records.shaft_results import BearingResult, ShaftResult
from ...core.shafts.statics import PointLoad, moment_about, resultant


class ArrowKind(NamedTuple):
    title: str
    colour: str


# Blue, amber and red stand for the load of a part, so no arrow has these colours.
TOOTH_FORCE = ArrowKind(say("Tooth force"), "#F01EC8")
TANGENTIAL = ArrowKind(say("Tangential force"), TOOTH_FORCE.colour)
RADIAL = ArrowKind(say("Radial force"), "#8A2BC8")
AXIAL = ArrowKind(say("Axial force"), "#FFB8EC")
OUTSIDE_FORCE = ArrowKind(say("Outside force"), "#C890FF")
BEARING_LOAD = ArrowKind(say("Bearing load"), TOOTH_FORCE.colour)
REACTION = ArrowKind(say("Reaction"), "#1ED26E")
TORQUE = ArrowKind(say("Torque"), "#FFFFFF")
ROTATION = ArrowKind(say("Direction of motion"), "#E0E0E0")

_LEAST_TORQUE_SHARE = 0.1  # Opposed torques that leave less than this share, as on an idler, differ only by losses.
_RACK_DEPTH_IN_MODULES = 4.0


class Load(NamedTuple):
    """A force in N, or a torque in N·m whose vector follows the right-hand rule."""

    kind: ArrowKind
    part_id: str
    point: Vec
    vector: Vec
    components: tuple[Load, ...] = ()
    ends_at_point: bool = False
    source: str = ""  # The id of the gear that a tooth force comes from.


def free_body(case: AnyResults, part: MachinePart) -> list[Load]:
    """A key or another joint has the diagram of the hub that it drives."""
    if part.kind == PartKind.BEARING:
        return [load for bearing in case.bearings if bearing.id == part.id for load in _on_bearing(bearing)]
    if part.kind == PartKind.GEAR:
        return _on_gear_with_shaft(case, part.id)
    hub = {**case.names.keys, **case.names.joints}.get(part.id) if part.kind != PartKind.SHAFT else None
    if hub and hub.kind == PartKind.GEAR:
        return _on_gear(case, hub.id)
    for shaft in case.shafts:
        if (hub or part).id == shaft.id or any(key.id == part.id for key in shaft.keys):
            return _on_shaft(case, shaft)
    return []


def all_forces(case: AnyResults) -> list[Load]:
    """The forces on all gears and shafts, without the torques."""
    loads = _tooth_forces(case, [result.gear.id for result in case.gears])
    for shaft in case.shafts:
        loads += [load for load in _outside_loads(case, shaft) if load.kind is not TORQUE]
        loads += _bearing_reactions(case, shaft)
    return loads


def _tooth_forces(case: AnyResults, gear_ids: Sequence[str]) -> list[Load]:
    return [
        _tooth_force(force, next((other.gear for other in mesh.forces if other.gear != force.gear), ""))
        for mesh in case.meshes
        for force in mesh.forces
        if force.gear in gear_ids
    ]


def _tooth_force(force: Force, mate: str) -> Load:
    components = (
        Load(TANGENTIAL, force.gear, force.point, force.tangential),
        Load(RADIAL, force.gear, force.point, force.radial),
        Load(AXIAL, force.gear, force.point, force.axial),
    )
    return Load(TOOTH_FORCE, force.gear, force.point, force.vector, components, source=mate)


def _point_loads(loads: Iterable[Load]) -> list[PointLoad]:
    return [PointLoad(load.point, load.vector) for load in loads]


def _torque_about(point: Vec, axis: Vec, loads: Iterable[PointLoad]) -> float:
    return moment_about(point, loads).dot(axis) / MM_PER_METRE


def _on_gear_with_shaft(case: AnyResults, gear_id: str) -> list[Load]:
    """A gear that has a shaft to itself is held by the bearings of that shaft."""
    for shaft in case.shafts:
        if shaft.gears == (gear_id,) and _bearing_reactions(case, shaft):
            return _on_shaft(case, shaft)
    return _on_gear(case, gear_id)


def _on_gear(case: AnyResults, gear_id: str) -> list[Load]:
    forces = _tooth_forces(case, [gear_id])
    if not forces:
        return []
    result = next(result for result in case.gears if result.gear.id == gear_id)
    gear = result.gear
    reaction = -resultant(_point_loads(forces))
    if gear.kind == GearKind.RACK:
        back = forces[0].point - gear.facing * (_RACK_DEPTH_IN_MODULES * gear.module)
        return [*forces, Load(REACTION, gear_id, back, reaction)]
    hub = Load(REACTION, gear_id, gear.centre, reaction)
    return [*forces, hub, *_hub_torque(result, forces)]


def _hub_torque(result: GearResult, forces: Sequence[Load]) -> Iterator[Load]:
    """The torque that balances the tooth forces. Where they all turn one way, its size is that in the tables."""
    gear = result.gear
    torques = [-_torque_about(gear.centre, gear.axis, [load]) for load in _point_loads(forces)]
    torque = sum(torques)
    if abs(torque) > _LEAST_TORQUE_SHARE * max(map(abs, torques)):
        are_opposed = min(torques) < 0.0 < max(torques)
        size = abs(torque if are_opposed else result.torque or torque)
        yield Load(TORQUE, gear.id, gear.centre, gear.axis * (size * torque / abs(torque)))


def _bearing_reactions(case: AnyResults, shaft: ShaftResult) -> list[Load]:
    return [
        Load(REACTION, bearing.id, bearing.point, -bearing.load)
        for bearing in case.bearings
        if bearing.shaft == shaft.id
    ]


def _on_shaft(case: AnyResults, shaft: ShaftResult) -> list[Load]:
    loads = [*_tooth_forces(case, shaft.gears), *_outside_loads(case, shaft)]
    acting = [PointLoad(load.point, load.force) for load in shaft.loads]
    reactions = _bearing_reactions(case, shaft)
    if not reactions:
        reactions = [Load(REACTION, shaft.id, shaft.centre, -resultant(acting))]
    # A belt or a chain has already brought the torque in, and then none is left for a coupling.
    torque = -_torque_about(shaft.centre, shaft.axis, acting)
    if shaft.torque and abs(torque) > _LEAST_TORQUE_SHARE * shaft.torque:
        vector = shaft.axis * (shaft.torque * torque / abs(torque))
        loads.append(Load(TORQUE, shaft.id, shaft.coupling or shaft.centre, vector))
    return [*loads, *reactions]


def _outside_loads(case: AnyResults, shaft: ShaftResult) -> Iterator[Load]:
    """The loads that do not come from the shaft's own teeth. Several at one place are one force and one torque."""
    on_teeth = _point_loads(_tooth_forces(case, shaft.gears))
    by_place = collections.defaultdict(list)
    for load in (PointLoad(each.point, each.force) for each in shaft.loads):
        if not any(load.point == tooth.point and _are_parallel(load.force, tooth.force) for tooth in on_teeth):
            by_place[round((load.point - shaft.centre).dot(shaft.axis), 3)].append(load)
    for place, loads in by_place.items():
        point = loads[0].point if len(loads) == 1 else shaft.centre + shaft.axis * place
        yield Load(OUTSIDE_FORCE, shaft.id, point, resultant(loads))
        if len(loads) > 1:
            yield Load(TORQUE, shaft.id, point, shaft.axis * _torque_about(point, shaft.axis, loads))


def _are_parallel(first: Vec, second: Vec) -> bool:
    return first.cross(second).length <= 1e-6 * first.length * second.length


def _on_bearing(bearing: BearingResult) -> list[Load]:
    """Both arrows end at the bearing, which is squeezed between the shaft and its seat."""
    return [
        Load(BEARING_LOAD, bearing.id, bearing.place, bearing.load, ends_at_point=True),
        Load(REACTION, bearing.id, bearing.place, -bearing.load, ends_at_point=True),
    ]
