"""Inspects gears without a load. It also finds what prevents the assembly of a train whose meshes are all correct."""

from __future__ import annotations

import functools
from typing import Mapping, Sequence

from ..basics.findings import Finding, Notes
from ..gears.contact import Contact
from ..gears.gear import Gear
from ..meshes.shape_faults import gear_faults
from ..meshes.unloaded import unloaded
from ..records.drive import Shaft
from ..records.results import GearResult, Inspection
from .collisions import collisions
from .planet_spacing import spacing_faults
from .planets import PlanetSet, mates_of, placed_gears, planet_sets
from .structure import TrainStructure


def inspect(gears: Sequence[Gear], contacts: Sequence[Contact], findings: Sequence[Finding] = ()) -> Inspection:
    """The geometry and the faults of gears, which need no load."""
    meshes = tuple(unloaded(contact) for contact in contacts)
    gears_in_mesh = {gear.id: gear for contact in contacts for gear in contact.pair.gears}
    faults = (*findings, *assembly_faults(gears_in_mesh, contacts), *gear_faults(gears))
    results = tuple(map(GearResult, gears))
    return Inspection(results, meshes, bearings=(), shafts=(), findings=faults, unnamed_assumptions=(), trains=())


def assembly_faults(
    gears: Mapping[str, Gear], contacts: Sequence[Contact], shafts: Sequence[Shaft] = ()
) -> list[Finding]:
    """Collisions and wrongly spaced planets. Pass only the gears that are in their working positions."""
    contacts = [contact for contact in contacts if all(gear.id in gears for gear in contact.pair.gears)]
    meshes = [[gear.id for gear in contact.pair.gears] for contact in contacts]
    gears_by_shaft = [[name for name in shaft.gears if name in gears] for shaft in shafts]
    sets = planet_sets(gears, meshes, gears_by_shaft)
    planets_in_rings = {name for planet_set in sets for name in planet_set.planets}
    for shaft in shafts:  # A job may declare planets that have no ring.
        planets = tuple(name for name in shaft.carries if name in gears)
        central_gears = mates_of(planets, meshes)
        if central_gears and planets_in_rings.isdisjoint(planets):
            sets.append(PlanetSet(planets, central_gears))
    return [*collisions(gears, meshes, sets), *spacing_faults(gears, contacts, gears_by_shaft, sets)]


@functools.lru_cache(maxsize=16)
def _cached_faults(gears: tuple[Gear, ...], contacts: tuple[Contact, ...], shafts: tuple[Shaft, ...]) -> list[Finding]:
    """The faults do not depend on the load."""
    return assembly_faults({gear.id: gear for gear in gears}, contacts, shafts)


def note_assembly_faults(train: TrainStructure, notes: Notes) -> None:
    """Two gears that are only rated as if they were in mesh are not reported as colliding."""
    if len(train.gears) <= 2:
        return
    meshes = train.drive.meshes
    contacts = [contact for contact, mesh in zip(train.contacts, meshes) if mesh.positioned]
    unpositioned_pairs = {frozenset(mesh.gears) for mesh in meshes if not mesh.positioned}
    gears = tuple(placed_gears(train.gears, meshes).values())
    bare_shafts = tuple(Shaft(shaft.id, shaft.gears, carries=shaft.carries) for shaft in train.shafts)
    faults = _cached_faults(gears, tuple(contacts), bare_shafts)
    notes.add(Notes(fault for fault in faults if frozenset(fault.gears) not in unpositioned_pairs))
