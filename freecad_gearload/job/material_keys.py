"""A material in a job or a macro: a name, or values by symbol."""

from __future__ import annotations

from ..core.errors import GearLoadError
from ..core.materials import Material, Property, find_material
from .nodes import Node

PROPERTY_DIMENSIONS = {"S": "stress"}


def read_material(node: Node) -> Material:
    if isinstance(node.content, dict):
        fields = node.fields(PROPERTY_DIMENSIONS)
        return Material(
            "own values", {key: Property(value.positive(PROPERTY_DIMENSIONS[key])) for key, value in fields.items()}
        )
    name = node.text()
    try:
        return find_material(name)
    except GearLoadError as error:
        node.fail(str(error))
