"""Converts the inputs `shaft_data`, `shaft_material` and `ignore` of a macro to the fields of a Setup."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, Mapping

from ...cad.drive.setup import FIXED, JOINTS, Setup
from ...cad.model.model import Model
from ...cad.objects.shaft_properties import shaft_materials
from ...cad.objects.to_drive import drive_of
from ...core.basics.terms import GearKind, Origin
from ...core.basics.text import say
from ...core.gears.materials import Material
from ...core.records.drive import Shaft
from ...core.records.joint import Joint
from ...job.keys.material_file import own_materials
from ...job.keys.shafts import SHAFT_KEYS, design_values, read_shaft_material
from ...job.parsing.nodes import Node

SHAFT_INPUTS = ("shaft_data", "shaft_material", "ignore")


def with_shaft_inputs(model: Model, setup: Setup, fields: Mapping[str, Node]) -> Setup:
    if "shaft_material" in fields:
        node = fields["shaft_material"]
        material = None if node.is_cleared else read_shaft_material(node, _user_materials(setup))
        setup = replace(setup, shaft_material=material)
    if "shaft_data" in fields:
        setup = replace(setup, shaft_data=_read_shaft_data(model, setup, fields["shaft_data"]))
    if "ignore" in fields:
        setup = replace(setup, ignore=_read_ignored(model, setup, fields["ignore"]))
    return setup


def shafts_as_found(model: Model, setup: Setup) -> tuple[Shaft, ...]:
    """The rated shafts with their bearings, before the user's corrections."""
    return drive_of(model, replace(setup, shaft_data={}, shaft_material=None, ignore=(), rated_parts=())).shafts


def found_bearing_labels(shaft: Shaft) -> list[str]:
    return [bearing.id for bearing in shaft.bearings if bearing.origin != Origin.USER]


def _user_materials(setup: Setup) -> dict[str, Material]:
    """A material that is stored in the document can be named even if the user's material file does not have it."""
    notches = [notch for values in setup.shaft_data.values() for notch in values.get("notches", ())]
    joints = [joint for values in setup.shaft_data.values() for joint in values.get(JOINTS, ())]
    stored = [
        *(part.material for part in (*notches, *joints)),
        *(joint.hub_material for joint in joints),
        *shaft_materials(setup).values(),
    ]
    return {**{material.name: material for material in stored if material}, **own_materials()}


def _read_shaft_data(model: Model, setup: Setup, node: Node) -> dict[str, Mapping[str, Any]]:
    """Earlier keys stay. None clears one key, the entry of one gear, or the whole input."""
    if node.is_cleared:
        return {}
    data = dict(setup.shaft_data)
    given_joints: dict[str, list[Joint]] = {}
    for name, entry in node.entries().items():
        model_gear = model.named(name)
        earlier = data.pop(model_gear.key, {})
        if entry.is_cleared:
            continue
        if model_gear.gear.kind == GearKind.RACK:
            entry.fail("a rack has no shaft.")
        values = changed_shaft_entry(earlier, entry, setup)
        if values.get(JOINTS) and values[JOINTS] is not earlier.get(JOINTS):
            # A joint that names its gear is stored with that gear, so that it outlasts a change of labels.
            for joint in values.pop(JOINTS):
                with entry.locating_errors():
                    key = model.named(joint.gear).key if joint.gear else model_gear.key
                given_joints.setdefault(key, []).append(replace(joint, gear=""))
        if values:
            data[model_gear.key] = values
    for key, joints in given_joints.items():
        data[key] = {**data.get(key, {}), JOINTS: tuple(joints)}
    return data


def changed_shaft_entry(earlier: Mapping[str, Any], entry: Node, setup: Setup) -> dict[str, Any]:
    fields = entry.fields((*SHAFT_KEYS, FIXED))
    values = {key: value for key, value in earlier.items() if key not in fields}
    values.update(design_values(fields, _user_materials(setup)))
    if FIXED in fields and not fields[FIXED].is_cleared and fields[FIXED].flag():
        values[FIXED] = True
    for warning in entry.unused_warnings():  # A document cannot store the warning, so the size is refused.
        entry.fail(warning.message)
    return values


def _read_ignored(model: Model, setup: Setup, node: Node) -> tuple[str, ...]:
    if node.is_cleared or not node.items():
        return ()
    labels = [*setup.ignore, *(part.label for part in setup.rated_parts)]
    for shaft in shafts_as_found(model, setup):
        labels += found_bearing_labels(shaft)
        if shaft.design and not shaft.is_alone:
            labels.append(shaft.design.label)
    if not labels:
        node.fail("GearLoad has found no shaft and no bearing in this drive, so there is nothing to ignore.")
    return tuple(dict.fromkeys(item.choice(dict.fromkeys(labels), say("shaft or bearing")) for item in node.items()))
