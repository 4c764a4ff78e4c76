"""Converts the keyword arguments of a macro to a Setup. They are written like the keys of a job file."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, Callable, Mapping

import FreeCAD

from ...cad.drive.bought import stored_names
from ...cad.drive.connections import Layout, with_members, with_train
from ...cad.drive.duty_cycle import cases_for_new_load
from ...cad.drive.setup import ALL_GEARS, CARRIER, MeshFactors, Setup, ShaftLoad, ShaftPull, following_the_load
from ...cad.model.model import Model
from ...core.basics.errors import GearLoadError
from ...core.gears.materials import Material, shipped_materials
from ...core.rating.registry import VERDICT_CHOICES
from ...core.records.drive import Load
from ...job.drive_job import read_outputs
from ...job.keys import loads
from ...job.keys.material_file import own_materials
from ...job.keys.materials import read_material
from ...job.keys.rating import read_factors, read_mesh_factors
from ...job.keys.shafts import PULL_KEYS, is_pull, pull_values
from ...job.parsing.nodes import Node
from .documents import find_gear
from .shaft_inputs import SHAFT_INPUTS, with_shaft_inputs

# These inputs are read together with other inputs. Each remaining input has a reader of its own.
_LOAD_INPUTS = (*loads.LOAD_KEYS, *loads.SERVICE_KEYS, "conditions", "oil", "duty_cycle", "speed_is_guess")
_GROUPED_INPUTS = (*_LOAD_INPUTS, "driver", "train", "material", "materials", *SHAFT_INPUTS)
_LINK_INPUTS = ("shafts", "added_meshes", "removed_meshes", "bought")
_CARRIER_PREFIX = "carrier of "  # Not shown


def with_inputs(model: Model, setup: Setup, inputs: Mapping[str, Any]) -> Setup:
    """Returns `setup` with the values that the inputs change. None clears an optional input."""
    readers = _InputReaders(model).by_name()
    fields = Node.of(_plain_inputs(model, inputs)).fields((*_GROUPED_INPUTS, *readers))
    defaults = Setup()
    changes = {}
    for name, read in readers.items():
        if name in fields:
            changes[name] = getattr(defaults, name) if fields[name].is_cleared else read(fields[name])
    if "driver" in fields:
        changes.update(_read_drivers(model, fields["driver"]))
    if changes.get("bought"):
        setup = _without_bought_driver(model, setup, changes["bought"])
    train_name = "" if "train" not in fields or fields["train"].is_cleared else fields["train"].text()
    if train_name:
        # The numbers of the trains follow from the shafts and the meshes, which the same call may change.
        links = {name: changes[name] for name in _LINK_INPUTS if name in changes}
        setup = with_train(model, replace(setup, **links), train_name)
        driver = changes.get("driver") and Layout(model, replace(setup, driver=changes["driver"])).driver
        if driver and driver.key not in with_members(model, setup).gears:
            fields["driver"].fail(
                "this gear is not in train {train}. Give only one of `driver` and `train`.", train=train_name
            )
    if "free" in fields:
        fields["free"].fail("this key belongs in a case of `duty_cycle`.")
    load = loads.read_load(fields, setup.load)
    if load.motor and _clears_speed(fields):
        load = _without_speed(load)
    if "duty_cycle" in fields:
        cases = loads.read_duty_cycle(fields["duty_cycle"], load)
        changes["cases"] = tuple(
            replace(case, free=tuple(model.named(name).key for name in case.free)) for case in cases
        )
    else:
        cases = cases_for_new_load(setup.cases, setup.load, load)
        changes["cases"] = tuple(following_the_load(case, setup.load, load) for case in cases)
    if _clears_speed(fields) and changes["cases"] and all(case.speeds != load.speeds for case in changes["cases"]):
        load = _without_speed(load)
    changes["guessed_speed"] = _guessed_speed(fields, setup, load)
    service = loads.read_service(fields, setup.service)
    materials = _read_materials(model, setup, fields)
    if "driver" in changes and not train_name and changes.get("whole_train", setup.whole_train):
        # The train is found again from the new driver. Only the hidden gears that the user chose stay listed.
        changes["gears"] = tuple(key for key in setup.gears if model.by_key(key).occurrence.hidden)
    setup = replace(setup, load=load, service=service, materials=materials, **changes)
    if not (load.speeds or load.motor or setup.cases):
        raise GearLoadError(
            "Give the speed, and the power or the torque, or give a motor. "
            "With the speed alone, the answer is how much the drive can carry."
        )
    return with_shaft_inputs(model, with_members(model, setup), fields)


def _without_bought_driver(model: Model, setup: Setup, bought: tuple[str, ...]) -> Setup:
    """If the stored driver is in a part that is now left out, the load moves to the gear after that part."""
    layout = Layout(model, replace(setup, bought=bought, driver="", driver_from_hints=True))
    if setup.driver and layout.name_of(setup.driver) not in layout.bought_ids:
        return setup
    return replace(setup, driver="", driver_from_hints=True)


def _clears_speed(fields: Mapping[str, Node]) -> bool:
    """That has an effect only if a motor gives the speed, or if every case of a duty cycle has its own."""
    nodes = [fields[key] for key in loads.SPEED_KEYS if key in fields]
    return bool(nodes) and all(node.is_cleared for node in nodes)


def _guessed_speed(fields: Mapping[str, Node], setup: Setup, load: Load) -> float | None:
    """A speed that is given ends the guess, even if it has the same value."""
    if "speed_is_guess" in fields:
        return next(iter(load.speeds.values()), None) if fields["speed_is_guess"].flag() else None
    return None if any(key in fields for key in loads.SPEED_KEYS) else setup.guessed_speed


def _without_speed(load: Load) -> Load:
    return replace(load, speed=None, output_speed=None, rack_speed=None)


def _read_drivers(model: Model, node: Node) -> dict[str, Any]:
    """The fields of the Setup for one driver, or for a list of drivers."""
    if node.is_cleared:
        return {"driver": "", "driver_from_hints": True, "other_drivers": ()}
    keys = [_member_key(model, item) for item in node.items()]
    if not keys:
        node.fail("name at least one gear, or leave this input out.")
    if len(set(keys)) < len(keys):
        node.fail("a gear is listed twice.")
    return {"driver": keys[0], "other_drivers": tuple(keys[1:])}


def _member_key(model: Model, node: Node) -> str:
    """A member is a gear, "carrier" or "carrier of GEAR". A gear that has such a name takes priority."""
    name = node.text()
    if not any(model_gear.gear.id == name for model_gear in model.gears):
        if name.casefold() == "carrier":
            return CARRIER
        if name.casefold().startswith(_CARRIER_PREFIX):
            return CARRIER + model.named(name[len(_CARRIER_PREFIX) :]).key
    return model.named(name).key


def _list_of(read: Callable[[Node], Any]) -> Callable[[Node], tuple[Any, ...]]:
    return lambda node: tuple(map(read, node.items()))


class _InputReaders:
    """Reads the inputs that name gears of a model. Each name is replaced with the key of its gear."""

    def __init__(self, model: Model) -> None:
        self._model = model

    def by_name(self) -> dict[str, Callable[[Node], Any]]:
        """The reader of each input. An input has the name of the field of the Setup that it sets."""
        members = _list_of(lambda node: _member_key(self._model, node))
        return {
            "whole_train": Node.flag,
            "added_meshes": _list_of(_list_of(self._gear)),
            "removed_meshes": _list_of(_list_of(self._gear)),
            "shafts": _list_of(members),
            "bought": self._bought,
            "held": members,
            "outputs": self._outputs,
            "shaft_loads": _list_of(self._shaft_load),
            "friction_angle": lambda node: node.quantity("angle"),
            "efficiency": loads.read_efficiency,
            "load_sharing": lambda node: node.quantity("number"),
            "method": lambda node: node.choice(VERDICT_CHOICES, "method"),
            "factors": lambda node: read_factors(node, self._gear),
            "meshes": self._factors_by_mesh,
        }

    def _gear(self, node: Node) -> str:
        return self._model.named(node.text()).key

    def _bought(self, node: Node) -> tuple[str, ...]:
        return stored_names(self._model, [item.text() for item in node.items()])

    def _outputs(self, node: Node) -> dict[str, float]:
        return {_member_key(self._model, Node(name)): share for name, share in read_outputs(node).items()}

    def _shaft_load(self, node: Node) -> ShaftLoad | ShaftPull:
        fields = node.fields(("gear", "at", "force", *PULL_KEYS), required=("gear", "at"))
        key, place = self._gear(fields["gear"]), fields["at"].quantity("length")
        if is_pull(node, fields):
            return ShaftPull(key, place, **pull_values(fields))
        return ShaftLoad(key, place, fields["force"].vector("force"))

    def _factors_by_mesh(self, node: Node) -> tuple[MeshFactors, ...]:
        entries = tuple(map(self._mesh_factors, node.items()))
        distinct_meshes = {frozenset(entry.gears) for entry in entries}
        if len(distinct_meshes) < len(entries):
            node.fail("a mesh is listed twice. Give all its factors in one entry.")
        return entries

    def _mesh_factors(self, node: Node) -> MeshFactors:
        keys = ("gears", "factors")
        fields = node.fields(keys, required=keys)
        pair = tuple(map(self._gear, fields["gears"].items()))
        if len(pair) != 2 or pair[0] == pair[1]:
            fields["gears"].fail("a mesh has two gears.")
        return MeshFactors(pair, read_mesh_factors(fields["factors"], self._gear, pair))


def _read_materials(model: Model, setup: Setup, fields: Mapping[str, Node]) -> Mapping[str, Material]:
    """The input `material` is for all gears, so it replaces every earlier choice. `materials` is for single gears."""
    choices = {ALL_GEARS: fields["material"]} if "material" in fields else {}
    if "materials" in fields:
        choices.update({model.named(name).key: node for name, node in fields["materials"].entries().items()})
    if not choices:
        return setup.materials
    # A material that is stored in the document can be named even if the user's material file does not have it.
    stored = {
        material.name: material
        for material in setup.materials.values()
        if shipped_materials().get(material.name) != material
    }
    user_materials = {**stored, **own_materials()}
    materials = {}
    if ALL_GEARS not in choices:
        materials = {key: material for key, material in setup.materials.items() if key not in choices}
    for key, node in choices.items():
        if not node.is_cleared:
            materials[key] = read_material(node, user_materials)
    return materials


def _plain_inputs(model: Model, inputs: Mapping[str, Any]) -> dict[str, Any]:
    """An object stands for its gear, except in `ignore` and `bought`, where it stands for its label."""
    return {
        name: _objects_to_labels(value) if name in ("ignore", "bought") else _objects_to_keys(model, value)
        for name, value in inputs.items()
    }


def _objects_to_labels(value: Any) -> Any:
    if isinstance(value, (list, tuple)):
        return [_objects_to_labels(item) for item in value]
    return value.Label if isinstance(value, FreeCAD.DocumentObject) else value


def _objects_to_keys(model: Model, value: Any) -> Any:
    """A macro may give a gear as an object, even as the key of a dictionary. This replaces it with the gear's key."""
    if isinstance(value, FreeCAD.DocumentObject):
        return find_gear(model, value).key
    if isinstance(value, Mapping):
        return {_objects_to_keys(model, key): _objects_to_keys(model, item) for key, item in value.items()}
    if isinstance(value, (list, tuple)):
        return [_objects_to_keys(model, item) for item in value]
    return value
