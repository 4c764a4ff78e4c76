"""Warns about the inputs of a Setup that have no effect on its analysis."""

from __future__ import annotations

from dataclasses import replace
from typing import Iterator

from ...core.analysis.unused_inputs import teeth_slide, unused_in_drive
from ...core.basics.codes import Code
from ...core.basics.findings import Finding
from ...core.basics.terms import Severity
from ...core.basics.text import say
from ...core.records.drive import COMPUTED, Direction, Drive
from ..model.model import Model
from .bought import parts_named
from .connections import Layout, gears_with_factors, model_ids
from .setup import ALL_GEARS, CARRIER, FIXED, JOINTS, Setup
from .shaft_data import entries_for


def unused_in_setup(model: Model, setup: Setup, layout: Layout, drive: Drive) -> Iterator[Finding]:
    for message in _reasons(model, setup, layout, drive):
        yield Finding(Code.UNUSED_INPUT, Severity.WARNING, message)
    # A document stores clockwise even if the user gave no direction, so clockwise must not cause a warning.
    direction = "" if drive.load.direction == Direction.CLOCKWISE else drive.load.direction
    yield from unused_in_drive(replace(drive, load=replace(drive.load, direction=direction)))


def _reasons(model: Model, setup: Setup, layout: Layout, drive: Drive) -> Iterator[str]:
    yield from _inputs_for_unrated_gears(model, setup, layout)
    yield from _inputs_for_unrated_meshes(model, setup, layout, drive)
    yield from _removals_of_absent_meshes(model, setup, layout)
    yield from _inputs_for_unrated_shafts(model, setup, drive)
    yield from _overridden_materials(model, setup, drive)
    yield from _bought_parts_without_effect(model, setup, layout)
    if setup.service.reliability and not any(shaft.bearings for shaft in drive.shafts):
        yield say("`reliability` has no effect, because it is for bearings, and the drive has none.")
    gears = {gear.id: gear for gear in drive.gears}
    if setup.efficiency not in (None, COMPUTED) and all(teeth_slide(mesh, gears) for mesh in drive.meshes):
        yield say(
            "`efficiency` has no effect, because the loss of a worm or crossed pair follows from its friction. "
            "Give `friction_angle` instead."
        )


def _inputs_for_unrated_gears(model: Model, setup: Setup, layout: Layout) -> Iterator[str]:
    ids = model_ids(model, setup)
    inputs = [("materials", ids[key]) for key in setup.materials if key in ids]
    inputs += [(f"factors.{factor}", ids[key]) for factor, key in gears_with_factors(setup.factors) if key in ids]
    inputs += [("shaft_loads", layout.name_of(load.gear)) for load in setup.shaft_loads]
    inputs += [("shaft_data", ids[key]) for key in setup.shaft_data if key in ids]
    for shaft in setup.shafts:
        shaft_gear_ids = [layout.name_of(key) for key in shaft if not key.startswith(CARRIER)]
        unknown_ids = [gear_id for gear_id in shaft_gear_ids if gear_id not in {*layout.gears, *layout.bought_ids}]
        inputs += [("shafts", gear_id) for gear_id in unknown_ids]
    rated_ids = {member.gear.id for member in layout.members}
    for input_name, gear_id in inputs:
        if gear_id not in rated_ids:
            yield say(
                "`{input}` for {gear:part} has no effect, because that gear is not in this analysis.",
                input=input_name,
                gear=gear_id,
            )


def _bought_parts_without_effect(model: Model, setup: Setup, layout: Layout) -> Iterator[str]:
    if setup.bought and not setup.whole_train:
        yield say("`bought` has no effect, because only one pair is rated.")
    for name in setup.bought:
        if not parts_named(model, name):
            yield say("`bought` for {name} has no effect, because no part of that name has gears.", name=name)
    for part in layout.bought:
        if layout.bought_ids.isdisjoint(part.gears):
            yield say(
                "`bought` leaves out no gear of {label:label}, because each of them meshes with a gear outside it.",
                label=part.label,
            )


def _inputs_for_unrated_shafts(model: Model, setup: Setup, drive: Drive) -> Iterator[str]:
    if setup.shaft_material and not any(shaft.design for shaft in drive.shafts):
        yield say(
            "`shaft_material` has no effect, because "
            "no shaft is read from the model, and `shaft_data` gives no `steps`."
        )
    for shaft in drive.shafts:
        for gear, values in entries_for(shaft.gears, model, setup):
            if shaft.design is None and values.keys() - {FIXED, JOINTS}:
                yield say(
                    "`shaft_data` for {gear:part} has no effect, because its shaft is not read from the model, "
                    "and has no `steps`.",
                    gear=gear.id,
                )


def _overridden_materials(model: Model, setup: Setup, drive: Drive) -> Iterator[str]:
    ids = model_ids(model, setup)
    own = {ids[key]: material for key, material in setup.materials.items() if key in ids}
    common = setup.materials.get(ALL_GEARS)
    if common and all(own.get(gear.id, common) != common for gear in drive.gears):
        yield say("`material` has no effect, because every gear has another material of its own.")
    designed = [shaft for shaft in drive.shafts if shaft.design]
    has_own = [any("material" in values for _, values in entries_for(shaft.gears, model, setup)) for shaft in designed]
    if setup.shaft_material and designed and all(has_own):
        yield say("`shaft_material` has no effect, because every shaft has its own material in `shaft_data`.")


def _inputs_for_unrated_meshes(model: Model, setup: Setup, layout: Layout, drive: Drive) -> Iterator[str]:
    ids = model_ids(model, setup)
    inputs = [("meshes", [ids.get(key, key) for key in mesh.gears]) for mesh in setup.meshes]
    inputs += [("added_meshes", [layout.name_of(key) for key in keys]) for keys in setup.added_meshes]
    rated_pairs = {frozenset(mesh.gears) for mesh in drive.meshes}
    for input_name, pair in inputs:
        if frozenset(pair) not in rated_pairs:
            yield say(
                "`{input}` for {gears:parts} has no effect, because this analysis has no such mesh.",
                input=input_name,
                gears=pair,
            )


def _removals_of_absent_meshes(model: Model, setup: Setup, layout: Layout) -> Iterator[str]:
    existing_pairs = {frozenset(gear.id for gear in contact.pair.gears) for contact in model.contacts}
    existing_pairs.update(frozenset(map(layout.name_of, keys)) for keys in setup.added_meshes)
    for keys in setup.removed_meshes:
        pair = [layout.name_of(key) for key in keys]
        if frozenset(pair) not in existing_pairs:
            yield say(
                "`removed_meshes` for {gears:parts} has no effect, because the model has no such mesh.", gears=pair
            )
