"""Finds which gears are in mesh."""

from __future__ import annotations

import collections
import functools
import math
from dataclasses import replace
from typing import Collection, Iterator, Mapping, Sequence

import numpy as np

from ..basics.codes import Code
from ..basics.findings import Finding
from ..basics.terms import GearKind, Severity
from ..gears.contact import (
    PARALLEL_TOLERANCE,
    SAME_AXIS,
    CannotMesh,
    Contact,
    check_kinds_suit,
    find_contact,
    pinion_first,
)
from ..gears.gear import Gear
from ..gears.pair import has_profile
from .mending import misplacement
from .rolling import as_it_runs
from .sectors import has_teeth_towards, mates_beside_teeth
from .size_faults import modules_differ, same_module

_AXIS_DRIFT = 0.02  # Coaxial gears may be further off each other's axis, by this share of the distance between them.
_NOMINAL_MODULES = 0.25  # The relative difference up to which teeth that are no involutes may still mesh.
_MUCH_BETTER_FIT = 0.3  # Modules of centre distance. One tooth more or less makes 0.5.
_BOX_MARGIN = 3.0  # Modules by which a gear's bounding box reaches beyond its reference circle.


def are_coaxial(first: Gear, second: Gear) -> bool:
    if GearKind.RACK in (first.kind, second.kind):
        return False
    offset = second.centre - first.centre
    tolerance = SAME_AXIS * min(first.module, second.module) + _AXIS_DRIFT * offset.length
    return first.axis.tilt_to(second.axis) < PARALLEL_TOLERANCE and offset.across(first.axis).length < tolerance


def is_inside(gear: Gear, ring: Gear) -> bool:
    """Whether the gear's axis is parallel to the ring's axis, and passes through the ring."""
    is_parallel = gear.is_cylindrical and gear.axis.tilt_to(ring.axis) < PARALLEL_TOLERANCE
    return is_parallel and (gear.centre - ring.centre).across(ring.axis).length < ring.diameter / 2.0


def check_can_mate(first: Gear, second: Gear) -> None:
    """Raises CannotMesh for gears that would not mesh in any position."""
    pinion, wheel = pinion_first(first, second)
    check_kinds_suit(pinion, wheel)
    may_roll = has_profile(pinion, wheel) and math.isclose(pinion.module, wheel.module, rel_tol=_NOMINAL_MODULES)
    if not (may_roll or same_module(pinion, wheel)):
        is_near = _pitch_surfaces_touch(pinion, wheel)
        raise CannotMesh(pinion, wheel, modules_differ(pinion, wheel), Code.MODULE, near=is_near)


def _pitch_surfaces_touch(pinion: Gear, wheel: Gear) -> bool:
    """Whether the pinion would mesh with a wheel of the same size that had the pinion's module."""
    scale = wheel.module / pinion.module
    try:
        find_contact(pinion, replace(wheel, module=pinion.module, teeth=wheel.teeth * scale))
    except CannotMesh:
        return False
    return True


def mesh_of(first: Gear, second: Gear) -> Contact:
    """The contact of two gears that are in mesh. Otherwise it raises CannotMesh, which gives the reason."""
    check_can_mate(first, second)
    return as_it_runs(find_contact(first, second))


def are_in_mesh(first: Gear, second: Gear) -> bool:
    try:
        mesh_of(first, second)
    except CannotMesh:
        return False
    return True


def clashing_planets(
    gears: Mapping[str, Gear], meshes: Sequence[Sequence[str]], carried: Collection[str] = ()
) -> set[frozenset[str]]:
    """The meshes that are really collisions. Two planets of one sun or ring turn the same way, so they cannot mesh.

    `carried` names the gears that are known to be on a planet carrier.
    """
    mates = collections.defaultdict(set)
    for first, second in meshes:
        mates[first].add(second)
        mates[second].add(first)
    rings = [gear for gear in gears.values() if gear.kind == GearKind.INTERNAL]

    def are_planets_of(central: str, first: str, second: str) -> bool:
        if first in carried and second in carried and central not in carried:
            return True
        coaxial_rings = [ring for ring in rings if are_coaxial(ring, gears[central])]
        return any(is_inside(gears[first], ring) and is_inside(gears[second], ring) for ring in coaxial_rings)

    clashes = set()
    for first, second in meshes:
        common_mates = mates[first] & mates[second]
        if any(are_planets_of(mate, first, second) for mate in common_mates):
            clashes.add(frozenset((first, second)))
    return clashes


def find_meshes(gears: Sequence[Gear]) -> tuple[list[Contact], list[Finding]]:
    """The meshes, and a finding for each pair that looks as if it was meant to mesh but does not."""
    contacts = []
    near_misses = []
    for first, second in neighbours(gears):
        try:
            contacts.append(mesh_of(first, second))
        except CannotMesh as error:
            if error.near and has_teeth_towards(first, second) and has_teeth_towards(second, first):
                near_misses.append((error, (first.id, second.id)))
    clashes = clashing_planets({gear.id: gear for gear in gears}, [_gear_ids(contact) for contact in contacts])
    contacts = [contact for contact in contacts if frozenset(_gear_ids(contact)) not in clashes]
    contacts, findings = _without_idle_mates(_without_grazes(contacts))

    gears_in_mesh = {gear.id for contact in contacts for gear in contact.pair.gears}
    for miss, gear_ids in near_misses:
        # If both gears have another mate, they are only neighbours, as planets are.
        if not gears_in_mesh.issuperset(gear_ids):
            severity = Severity.ERROR if gears_in_mesh.isdisjoint(gear_ids) else Severity.WARNING
            findings.append(Finding(miss.code, severity, miss.text, gear_ids))
    return contacts, findings


@functools.lru_cache(maxsize=16)
def pairs_in_mesh(gears: tuple[Gear, ...]) -> dict[frozenset[str], list[str]]:
    """The ids of each two gears that mesh, as a set and with the pinion first. They do not depend on the load."""
    contacts, _ = find_meshes(gears)
    return {frozenset(ids): ids for ids in map(_gear_ids, contacts)}


def _without_grazes(contacts: list[Contact]) -> list[Contact]:
    """A gear that is too wide may reach the other step of a stepped mate. That is a collision, and no mesh.

    It shows in that both gears fit another mate much better, and one of those mates is on the other gear's axis.
    """
    mates = collections.defaultdict(list)
    misplacements = [misplacement(contact.pair) for contact in contacts]
    for contact, error in zip(contacts, misplacements):
        for gear, mate in (contact.pair.gears, contact.pair.gears[::-1]):
            mates[gear.id].append((mate, error))

    def is_graze(first: Gear, second: Gear, error: float) -> bool:
        of_first, of_second = (
            [mate for mate, other_error in mates[gear.id] if other_error < error - _MUCH_BETTER_FIT]
            for gear in (first, second)
        )
        steps = [*((mate, second) for mate in of_first), *((mate, first) for mate in of_second)]
        return bool(of_first and of_second) and any(are_steps(*step) for step in steps)

    return [contact for contact, error in zip(contacts, misplacements) if not is_graze(*contact.pair.gears, error)]


def are_steps(first: Gear, second: Gear) -> bool:
    """Whether two gears could be the steps of one stepped gear."""
    return first.is_cylindrical and second.is_cylindrical and are_coaxial(first, second)


def _without_idle_mates(contacts: list[Contact]) -> tuple[list[Contact], list[Finding]]:
    """If a sector has a mate at its teeth, a gear beside its teeth is not driven by it, and only gets a finding."""
    misses = [mates_beside_teeth(contact) for contact in contacts]
    engaged = {name for contact, missed in zip(contacts, misses) if not missed for name in _gear_ids(contact)}
    idle = [[finding for finding in missed if finding.gears[0] in engaged] for missed in misses]
    kept = [contact for contact, findings in zip(contacts, idle) if not findings]
    return kept, [finding for findings in idle for finding in findings]


def _gear_ids(contact: Contact) -> list[str]:
    return [gear.id for gear in contact.pair.gears]


def neighbours(gears: Sequence[Gear]) -> Iterator[tuple[Gear, Gear]]:
    """The pairs of gears whose bounding boxes overlap."""
    centres = np.array([gear.centre for gear in gears]).reshape(-1, 3)
    half_sizes = np.array([_half_box_size(gear) for gear in gears]).reshape(-1, 3)
    for index, gear in enumerate(gears):
        later = slice(index + 1, None)
        distances = np.abs(centres[later] - centres[index])
        boxes_overlap = (distances <= half_sizes[later] + half_sizes[index]).all(axis=1)
        for offset in np.flatnonzero(boxes_overlap):
            yield gear, gears[index + 1 + offset]


def _half_box_size(gear: Gear) -> list[float]:
    """How far the gear's bounding box reaches from its centre, along x, y and z."""
    size = gear.length if gear.kind == GearKind.RACK else gear.diameter
    radius = size / 2.0 + _BOX_MARGIN * gear.module
    if gear.kind == GearKind.BEVEL:  # The box has to contain the apex.
        return [radius + gear.mean_cone_distance] * 3
    half_sizes = []
    for cos_to_axis in gear.axis:
        sin_to_axis = max(1.0 - cos_to_axis**2, 0.0) ** 0.5
        half_sizes.append(radius * sin_to_axis + abs(cos_to_axis) * gear.face_width / 2.0)
    return half_sizes
