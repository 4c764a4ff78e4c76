"""Finds the objects of a document that move with a gear, and moves or copies them."""

from __future__ import annotations

from pathlib import Path
from typing import Any, Collection, NamedTuple, Sequence

import FreeCAD

from ...core.assembling.loose_parts import Motion
from ...core.basics.vectors import ZERO, X, Y, Z
from ..document.frames import container_placement
from ..document.properties import is_ours
from ..history.tree import ModelTree
from ..model.model import ModelGear

_CONTAINERS = ("App::Part", "App::DocumentObjectGroup", "App::LinkGroup")


class ImportedFile(NamedTuple):
    path: Path
    names: frozenset[str]  # Those of its objects in the document.

    def holds(self, gear: ModelGear) -> bool:
        return gear.objects[0].Name in self.names


def placed_object(gear: ModelGear) -> Any:
    """The outermost object around a gear that is no mere container."""
    return next(obj for obj in gear.objects if not any(map(obj.isDerivedFrom, _CONTAINERS)))


def objects_to_move(
    gears: Collection[ModelGear], all_gears: Sequence[ModelGear], files: Sequence[ImportedFile]
) -> list[Any]:
    """A file that has no other gears moves as a whole, so that its shafts and bearings stay with their gears."""
    keys = {gear.key for gear in gears}
    objects = []
    for file in files:
        inside = [gear for gear in all_gears if file.holds(gear)]
        own = [gear for gear in inside if gear.key in keys]
        if own and len(own) == len(inside):
            objects.append(_as_one_object(own[0].objects[0].Document, file))
        else:
            objects += map(placed_object, own)
    return list(dict.fromkeys(objects))


def _as_one_object(document: Any, file: ImportedFile) -> Any:
    roots = [root.obj for root in ModelTree().roots(document) if root.obj.Name in file.names]
    roots = [obj for obj in roots if not is_ours(obj) and not obj.getParentGeoFeatureGroup()]
    roots = [obj for obj in roots if not obj.isDerivedFrom("App::Origin") and not _is_part_of_origin(obj)]
    if len(roots) == 1 and hasattr(roots[0], "Placement"):
        return roots[0]
    container = document.addObject("App::Part", "Part")
    container.Label = file.path.stem
    container.addObjects(roots)
    return container


def _is_part_of_origin(obj: Any) -> bool:
    return any(user.isDerivedFrom("App::Origin") for user in obj.InList)


def place(obj: Any, motions: Sequence[Motion]) -> None:
    """The first motion moves the object. Each other motion makes a link to it."""
    container = container_placement(obj)
    first, *others = (_placement(motion) * container * obj.Placement for motion in motions)
    obj.Placement = container.inverse() * first
    for number, placement in enumerate(others, start=2):
        link = obj.Document.addObject("App::Link", "Link")
        link.LinkedObject, link.Placement, link.Label = obj, placement, f"{obj.Label} #{number}"


def _placement(motion: Motion) -> Any:
    columns = [*map(motion.direction, (X, Y, Z)), motion.point(ZERO)]
    entries = [entry for row in zip(*columns) for entry in row]
    return FreeCAD.Placement(FreeCAD.Matrix(*entries, 0.0, 0.0, 0.0, 1.0))
