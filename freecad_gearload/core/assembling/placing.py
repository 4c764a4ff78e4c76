"""Works out where paired parts have to stand."""

from __future__ import annotations

import itertools
import math
from typing import Iterator, Sequence

from ..basics.errors import GearLoadError
from ..basics.terms import GearKind, Severity
from ..basics.vectors import X
from ..gears.gear import Gear
from ..gears.involute import tip_diameter
from ..gears.positioning import place_mate
from ..meshes.faults import mesh_faults
from ..meshes.search import are_in_mesh, mesh_of
from ..trains.collisions import overlap_of
from .loose_parts import Frame, Motion, Placement, frame_of, shift, turn_about
from .pairing import End, Pairing, Planetary, shaft_angle

_MOST_PLANETS = 24
_GAP_BETWEEN_GROUPS = 10.0  # In modules.


def placed_train(pairings: Sequence[Pairing]) -> list[Placement]:
    """The pairings must connect all their parts. The first part stays where it is."""
    placed = {pairings[0].first.part: Placement(pairings[0].first.part)}
    waiting = list(pairings)
    while waiting:
        pairing = next(each for each in waiting if each.first.part in placed or each.second.part in placed)
        waiting.remove(pairing)
        fixed, mate = pairing if pairing.first.part in placed else pairing.reversed
        if mate.part not in placed:
            gear = placed[fixed.part].motion.gear(fixed.gear)
            placed[mate.part] = _in_mesh_with(gear, mate, list(placed.values()), turns=(0.0, 0.5, 0.25, 0.75))
    return list(placed.values())


def placed_planetary(planetary: Planetary) -> tuple[Placement, Placement, Placement]:
    """The ring, one planet and the sun. If the two meshes ask for different orbits, they share the difference."""
    orbit = sum(planetary.orbits) / 2.0
    ring = Placement(planetary.ring.part)
    planet = _in_mesh_with(planetary.ring.gear, planetary.planet, [ring], (0.0,), orbit)
    sun = _in_mesh_with(planet.motion.gear(planetary.planet.gear), planetary.sun, [ring, planet], (0.5,), orbit)
    return ring, planet, sun


def in_stage(placement: Placement, gear: Gear, ring: Gear, stage: int, stages: int) -> Placement:
    """Slides a part along the ring, until its gear is in the middle of that stage. Stages are counted from 0."""
    middle = ring.face_width * ((stage + 0.5) / stages - 0.5)
    present = (placement.motion.point(gear.centre) - ring.centre).dot(ring.axis)
    return placement._replace(motion=placement.motion.then(shift(ring.axis * (middle - present))))


def _in_mesh_with(
    gear: Gear, mate: End, others: Sequence[Placement], turns: Sequence[float], distance: float | None = None
) -> Placement:
    """Of the ways to set the mate against the gear, the first with the fewest faults and collisions."""
    obstacles = [other for placement in others for other in placement.gears if other.id != gear.id]

    def trouble(motion: Motion) -> float:
        try:
            faults = mesh_faults(mesh_of(gear, motion.gear(mate.gear)))
        except GearLoadError:
            return math.inf
        own_gears = Placement(mate.part, motion).gears
        pairs = [
            *itertools.product(own_gears, obstacles),
            *((own, gear) for own in own_gears if own.id != mate.gear.id),
        ]
        clashes = sum(bool(overlap_of(*pair)) or are_in_mesh(*pair) for pair in pairs)
        return clashes + sum(fault.severity == Severity.ERROR for fault in faults)

    return Placement(mate.part, min(_motions_into_mesh(gear, mate.gear, turns, distance), key=trouble))


def _motions_into_mesh(gear: Gear, mate: Gear, turns: Sequence[float], distance: float | None) -> Iterator[Motion]:
    """The mate may stand on any side, be turned over, and be flush with either face."""
    front, any_side = frame_of(gear).front, gear.axis.any_normal()
    start = math.atan2(any_side.cross(front).dot(gear.axis), any_side.dot(front)) if gear.toothed_arcs else 0.0
    for turn in turns:
        target = place_mate(gear, mate, distance, shaft_angle(gear, mate), start + turn * math.tau)
        to_gear = (gear.centre - target.centre).across(target.axis).unit() * gear.sign * mate.sign
        is_parallel = gear.axis.tilt_to(target.axis) < 1.0
        spare_width = (gear.face_width - mate.face_width) / 2.0
        offsets = (0.0, spare_width, -spare_width) if is_parallel else (0.0,)
        for offset, sense in itertools.product(offsets, (1.0,) if mate.kind == GearKind.BEVEL else (1.0, -1.0)):
            facing = target.facing if mate.kind == GearKind.RACK else to_gear
            yield Motion(frame_of(mate), Frame(target.centre + target.axis * offset, target.axis * sense, facing))


def planet_turns(sun: Gear, planets: Sequence[Gear], ring: Gear, count: int) -> list[Motion]:
    """The turns that take one planet to each of its places. `planets` are its gears, of which a stepped one has two."""
    return [turn_about(ring, angle) for angle in _planet_angles(sun, planets, ring, count)]


def _planet_angles(sun: Gear, planets: Sequence[Gear], ring: Gear, count: int) -> list[float]:
    """As near to equal spacing as the teeth allow."""
    positions = round(ring.teeth + sun.signed_teeth) if len(planets) == 1 else count
    return [math.floor(index * positions / count + 0.5) / positions * math.tau for index in range(count)]


def planet_counts(sun: Gear, planets: Sequence[Gear], ring: Gear) -> list[int]:
    """The numbers of planets for which there is room."""
    largest = max(planets, key=tip_diameter)
    orbit = (largest.centre - ring.centre).across(ring.axis).length

    def has_room(count: int) -> bool:
        angles = [*_planet_angles(sun, planets, ring, count), math.tau]
        narrowest = min(after - before for before, after in zip(angles, angles[1:]))
        return 2.0 * orbit * math.sin(narrowest / 2.0) > tip_diameter(largest)

    return [1, *filter(has_room, range(2, _MOST_PLANETS + 1))]


def side_by_side(groups: Sequence[Sequence[Placement]]) -> list[Placement]:
    """Lays the groups out in a row, so that none touches another. The first stays where it is."""
    placements: list[Placement] = []
    row_end = None
    for group in groups:
        gears = [gear for placement in group for gear in placement.gears]
        start = min(gear.centre.x - _reach(gear) for gear in gears)
        offset = 0.0 if row_end is None else row_end - start
        row_end = max(gear.centre.x + _reach(gear) for gear in gears) + offset
        placements += [each._replace(motion=each.motion.then(shift(X * offset))) for each in group]
    return placements


def _reach(gear: Gear) -> float:
    size = gear.length if gear.kind == GearKind.RACK else gear.diameter
    return math.hypot(size, gear.face_width) / 2.0 + _GAP_BETWEEN_GROUPS * gear.module
