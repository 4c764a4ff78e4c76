"""The roles that one FreeCAD object can have in the construction of another object."""

from __future__ import annotations

import enum
from typing import Any, Callable, Iterator, NamedTuple

import FreeCAD

from ...core.gears.gear import Gear
from ..document.frames import placement_of


class Role(enum.Enum):
    MEMBER = enum.auto()  # The object is inside a container, unchanged.
    PIECE = enum.auto()  # The object becomes a part of the result, unchanged, as in a compound.
    BASE = enum.auto()  # The object is the base feature of a Body. Several Bodies may share it.
    MATERIAL = enum.auto()  # The object becomes a part of the result, and may be trimmed, as in a Boolean.
    CUTTER = enum.auto()  # The object is cut out of another object.
    PROFILE = enum.auto()  # The object is a flat profile that is swept into a solid.
    CUTTING_PROFILE = enum.auto()  # The object is a flat profile that is swept to make a hole.
    COPY = enum.auto()  # The object is copied, and the original may still be a part of the model.
    REWORKED = enum.auto()  # The object is copied, and the copy may be trimmed.
    REPEATED = enum.auto()  # The object is a feature of a Body, and the gear that it creates is created a second time.


# In these roles, the object is no longer a separate part of the model.
CONSUMING_ROLES = (Role.PIECE, Role.BASE, Role.MATERIAL, Role.CUTTER, Role.PROFILE, Role.CUTTING_PROFILE)
# In these roles, one object can give several gears.
COPYING_ROLES = (Role.BASE, Role.COPY, Role.REWORKED, Role.REPEATED)
# In these roles, the teeth may lose some of their width.
TRIMMING_ROLES = (Role.MATERIAL, Role.CUTTER, Role.REWORKED, Role.REPEATED)


class Ingredient(NamedTuple):
    """An object from which another object is built."""

    obj: Any
    matrix: Any  # From the ingredient's local frame, without its placement, into the local frame of the result.
    role: Role
    array_index: str = ""  # The number of the element, if the result is an array.
    twist: Callable[[Gear], Gear] | None = None  # Gives the helical gear that a helix feature makes of a profile.
    is_visible: bool | None = None  # It is given if the container decides this, and not the object.


Ingredients = Iterator[Ingredient]


def link_property(obj: Any) -> str:
    """The name of the property that holds the target of a link. It is empty if the object is no link.

    An addon can make any object a link, as Assembly4 does for its arrays. Such an object stores no shape.
    """
    if obj.isDerivedFrom("App::Link"):
        return "LinkedObject"
    if "Python" not in obj.TypeId or not obj.hasExtension("App::LinkExtension"):
        return ""
    return next((name for name in ("LinkedObject", "SourceObject") if name in obj.PropertiesList), "")


def linked_objects(link_value: Any) -> list[Any]:
    """The objects in the value of a link property of any type. Each object is listed once."""
    if isinstance(link_value, FreeCAD.DocumentObject):
        return [link_value]
    if not isinstance(link_value, (list, tuple)):
        return []
    objects = [obj for item in link_value for obj in linked_objects(item)]
    return list(dict.fromkeys(objects))


def as_placed(link_value: Any, role: Role, frame: Any = None) -> Ingredients:
    """The linked objects as ingredients that keep their own placements. `frame` is applied after those placements."""
    for obj in linked_objects(link_value):
        placement = placement_of(obj)
        yield Ingredient(obj, placement if frame is None else frame * placement, role)
