"""A drive with its speeds and torques, ready to be rated."""

from __future__ import annotations

from dataclasses import replace
from typing import Sequence

from ..basics.codes import Assumed
from ..basics.findings import Notes
from ..basics.text import say
from ..gears.contact import Contact
from ..gears.gear import Gear
from ..gears.materials import DEFAULT_MATERIAL, find_material
from ..loads.cases import LoadCase, load_cases, with_life_in_hours
from ..meshes.copies import check_has_no_copies
from ..meshes.friction import slides
from ..meshes.planet_advice import with_advice_for_planets
from ..meshes.unloaded import unloaded_mesh
from ..rating.overrides import check_factors
from ..records.drive import COMPUTED, Drive, Use
from ..records.input_checks import check_drive
from ..shafts.design_faults import without_faulty_design
from ..trains.driven_train import driven_train
from . import mesh_loads
from .unknown_materials import without_unknown_shafts

_NO_MATERIAL = say("The material is {material}, because none was named for {gears:parts}.")
_NO_MATERIAL_AT_ALL = say("The material is {material}, because none was named for any gear.")
_FROM_FRICTION = say("The efficiency of {gears:parts} follows from their friction, not from the drive's `efficiency`.")


class Loading:
    """`cases` and `duties` have one entry for each load case, or two in a row if the drive reverses."""

    def __init__(self, drive: Drive) -> None:
        check_drive(drive)
        check_has_no_copies(drive)
        check_factors(drive)
        self.notes = Notes(drive.findings, drive.assumptions)
        drive = driven_train(drive, self.notes)
        drive = without_unknown_shafts(drive, self.notes)
        gears = _with_materials(drive.gears, self.notes)
        drive = replace(drive, shafts=tuple(without_faulty_design(shaft, gears, self.notes) for shaft in drive.shafts))
        contacts_and_results = [
            unloaded_mesh(gears[mesh.gears[0]], gears[mesh.gears[1]], mesh.positioned) for mesh in drive.meshes
        ]
        contacts = [contact for contact, _ in contacts_and_results]
        # These results have no load yet.
        self.meshes = with_advice_for_planets(contacts, [result for _, result in contacts_and_results])
        drive = _with_efficiency_of_drive(drive, contacts, self.notes)
        self.cases: list[LoadCase] = load_cases(drive, gears, contacts, self.notes)
        self.mechanism = self.cases[0].mechanism  # The cases differ only in the gears that are free.
        self.direction_count = 2 if drive.service.reversing else 1
        running_loads = [case.load for case in self.cases[:: self.direction_count]]
        is_printed = any(gear.material and gear.material.is_printed for gear in gears.values())
        service = replace(drive.service, default_use=Use.HOBBY if is_printed else Use.DAILY)
        self.service = with_life_in_hours(service, running_loads, self.notes)
        self.duties = mesh_loads.duties(self.cases, self.service, self.notes)


def _with_materials(gears: Sequence[Gear], notes: Notes) -> dict[str, Gear]:
    """The gears by their ids. A gear without a material gets the default material."""
    without_material = [gear.id for gear in gears if not gear.material]
    if without_material:
        text = _NO_MATERIAL_AT_ALL if len(without_material) == len(gears) > 2 else _NO_MATERIAL
        notes.assume(Assumed.MATERIAL.say(text, material=DEFAULT_MATERIAL, gears=without_material))
    for gear in gears:
        if gear.material and gear.material.taken_for:
            notes.assume(gear.material.taken_for)
    default = find_material(DEFAULT_MATERIAL)
    return {gear.id: gear if gear.material else replace(gear, material=default) for gear in gears}


def _with_efficiency_of_drive(drive: Drive, contacts: Sequence[Contact], notes: Notes) -> Drive:
    """Gives each mesh the drive's efficiency, unless it has its own. A worm's losses follow from its friction."""
    meshes = []
    for mesh, contact in zip(drive.meshes, contacts):
        if not slides(contact.pair):
            mesh = replace(mesh, efficiency=mesh.efficiency or drive.efficiency)
        elif mesh.efficiency == COMPUTED:
            mesh = replace(mesh, efficiency=None)
        elif mesh.efficiency is None and drive.efficiency not in (None, COMPUTED):
            notes.assume(Assumed.EFFICIENCY.say(_FROM_FRICTION, gears=mesh.gears))
        meshes.append(mesh)
    return replace(drive, meshes=tuple(meshes))
