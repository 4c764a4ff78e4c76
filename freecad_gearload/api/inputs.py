"""A macro's keyword arguments, which are written as in a job file, become a Setup."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, Mapping

import FreeCAD

from ..cad.model import Model
from ..cad.setup import Setup
from ..core.errors import GearLoadError
from ..core.materials import shipped_materials
from ..core.methods import METHOD_NAMES
from ..job.load_keys import LOAD_KEYS, SERVICE_KEYS, read_factors, read_load, read_service
from ..job.material_file import own_materials
from ..job.material_keys import read_material
from ..job.nodes import Node
from .documents import gear_meant

INPUT_KEYS = (
    *LOAD_KEYS,
    *SERVICE_KEYS,
    "driver",
    "material",
    "materials",
    "friction_angle",
    "method",
    "conditions",
    "factors",
)


def with_inputs(model: Model, setup: Setup, inputs: Mapping[str, Any]) -> Setup:
    """`setup`, with what the inputs change. None clears an optional input."""
    fields = Node.of(_with_names(model, inputs)).fields(INPUT_KEYS)

    def key_of(name: Node) -> str:
        return model.named(name.text()).key

    changes: dict[str, Any] = {"load": read_load(fields, setup.load), "service": read_service(fields, setup.service)}
    if "driver" in fields:
        changes["driver"] = key_of(fields["driver"]) if fields["driver"].content else ""
    if "friction_angle" in fields:
        changes["friction_angle"] = (
            fields["friction_angle"].quantity("angle") if fields["friction_angle"].content else None
        )
    if "method" in fields:
        changes["method"] = fields["method"].choice(METHOD_NAMES, "method") if fields["method"].content else ""
    if "factors" in fields:
        changes["factors"] = read_factors(fields["factors"], key_of) if fields["factors"].content else {}
    named = dict.fromkeys(setup.gears, fields["material"]) if "material" in fields else {}
    if "materials" in fields:
        named.update({key_of(Node(name)): node for name, node in fields["materials"].entries().items()})
    own = (
        {
            **{
                material.name: material
                for material in setup.materials.values()
                if material.name not in shipped_materials()
            },
            **own_materials(),
        }
        if named
        else {}
    )
    kept = {key: material for key, material in setup.materials.items() if key not in named}
    changes["materials"] = {**kept, **{key: read_material(node, own) for key, node in named.items() if node.content}}
    setup = replace(setup, **changes)
    if setup.load.power is None and setup.load.torque is None or not setup.load.speed:
        raise GearLoadError("Give the speed, and the power or the torque.")
    return setup


def _with_names(model: Model, value: Any) -> Any:
    """Gears may be given as objects, also as the keys of a dictionary."""
    if isinstance(value, FreeCAD.DocumentObject):
        return gear_meant(model, value).key
    if isinstance(value, Mapping):
        return {_with_names(model, key): _with_names(model, item) for key, item in value.items()}
    return [_with_names(model, item) for item in value] if isinstance(value, (list, tuple)) else value
