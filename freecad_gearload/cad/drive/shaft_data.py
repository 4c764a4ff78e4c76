"""Gives each shaft the design and the loads that the model and the user describe."""

from __future__ import annotations

import contextlib
from dataclasses import replace
from typing import Any, Mapping, Sequence

from ...core.basics.codes import Assumed
from ...core.basics.errors import GearLoadError
from ...core.basics.findings import Notes
from ...core.basics.terms import Origin
from ...core.gears.gear import Gear
from ...core.records.drive import ExtraLoad, Pull, Shaft
from ...core.records.shaft_design import ShaftDesign
from ...core.shafts.strength.steels import material_of_card
from ..model.materials import part_material
from ..model.model import Model
from ..parts.shafts import FoundShaft, shaft_of
from .connections import Layout
from .setup import FIXED, JOINTS, Setup, ShaftPull


def entries_for(gear_ids: Sequence[str], model: Model, setup: Setup) -> list[tuple[Gear, Mapping[str, Any]]]:
    """The entries of `shaft_data` that name one of these gears. The entry of a deleted gear is skipped."""
    entries = []
    for key, values in setup.shaft_data.items():
        with contextlib.suppress(GearLoadError):
            entries.append((model.by_key(key).gear, values))
    return [(gear, values) for gear, values in entries if gear.id in gear_ids]


def is_fixed(gear_ids: Sequence[str], model: Model, setup: Setup) -> bool:
    return any(values.get(FIXED) for _, values in entries_for(gear_ids, model, setup))


def with_user_loads(shaft: Shaft, model: Model, setup: Setup) -> Shaft:
    """The shaft with the user's forces, chains and belts, and with the user's word on whether it turns."""
    forces, pulls = [], []
    for load in setup.shaft_loads:
        gear = model.by_key(load.gear).gear
        if gear.id not in shaft.gears:
            continue
        point = gear.centre + gear.axis * load.at
        if isinstance(load, ShaftPull):
            pulls.append(Pull(point, load.kind, load.diameter, load.towards))
        else:
            forces.append(ExtraLoad(point, load.force))
    return replace(shaft, loads=tuple(forces), pulls=tuple(pulls), fixed=is_fixed(shaft.gears, model, setup))


def with_shaft_data(
    found: ShaftDesign | None, gear_ids: Sequence[str], model: Model, setup: Setup
) -> ShaftDesign | None:
    """The design of the shaft that carries these gears. The user's keys replace what was found, and the rest stays."""
    design = None if found is None or found.label in setup.ignore else found
    entries = entries_for(gear_ids, model, setup)
    if design and setup.shaft_material:
        design = replace(design, material=setup.shaft_material)
    for gear, values in entries:
        if design is None and "steps" in values:
            design = ShaftDesign(gear.centre, gear.axis, (), material=setup.shaft_material)
    if design is None:
        return None
    for gear, values in entries:
        # The user measures from the gear that the entry names.
        fields = {name: value for name, value in values.items() if name not in (FIXED, JOINTS)}
        changed = replace(design.measured_from(gear.centre, gear.axis), **fields)
        design = changed.measured_from(design.datum, design.axis)
        if "steps" in values:
            design = replace(design, origin=Origin.USER)
    return design


def design_of(shaft: Shaft, model: Model, layout: Layout, setup: Setup) -> ShaftDesign | None:
    """A planet turns on a pin of its carrier, so no shaft is read for it."""
    gears = {member.gear.id: member.gear for member in layout.members}
    is_planet = any(gear_id in other.carries for other in layout.shafts for gear_id in shaft.gears)
    found = None if is_planet else shaft_of(model, [gears[gear_id] for gear_id in shaft.gears if gear_id in gears])
    design = with_shaft_data(found.design if found else None, shaft.gears, model, setup)
    if design and found and design.material is None and found.design.label not in setup.ignore:
        return with_material_of_solid(design, found, shaft.id, layout.notes)
    return design


def with_material_of_solid(design: ShaftDesign, found: FoundShaft, shaft_id: str, notes: Notes) -> ShaftDesign:
    in_model = part_material(found.solid.obj)
    if in_model is None:
        return design
    material = material_of_card(in_model.name) or in_model.material
    message = Assumed.SHAFT_MATERIAL.say(
        "{shaft:Shaft} is made of {material}, because that is its material in the model.",
        shaft=shaft_id,
        material=in_model.name,
    )
    notes.assume(message)
    return replace(design, material=material)
