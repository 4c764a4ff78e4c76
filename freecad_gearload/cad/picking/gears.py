"""Finds the gear that a selected object or face belongs to."""

from __future__ import annotations

from typing import Any, Sequence

import numpy as np
import Part

from ...core.basics.errors import GearLoadError
from ...core.basics.vectors import Vec
from ...core.measuring.solid_check import coordinates
from ..history.occurrences import Occurrence
from ..model.model import Model, ModelGear

# A point inside a gear's body belongs to that gear more surely than a point outside its teeth, so depth counts less.
_WEIGHT_OF_DEPTH = 0.1


def full_path(obj: Any, sub_name: str = "") -> tuple[Any, str]:
    """The outermost container of an object, and the path from that container to the object's element."""
    while (container := obj.getParentGeoFeatureGroup()) is not None:
        sub_name = f"{obj.Name}.{sub_name}"
        obj = container
    return obj, sub_name


def placed_shape(obj: Any, sub_name: str) -> Any:
    """The shape of a selection, in the document's frame. It is a null shape if the selection has no shape."""
    root, path = full_path(obj, sub_name)
    try:
        return Part.getShape(root, path, needSubElement=True)
    except (RuntimeError, ValueError, IndexError):
        return Part.Shape()


def gears_in(model: Model, obj: Any, sub_name: str = "", picked_at: Vec | None = None) -> list[ModelGear]:
    """The gears that a selection contains. If the user clicked at a point, only the nearest gear is returned."""
    path, array_indices = selection_path(obj, sub_name)
    gears = [gear for gear in model.gears if _is_on_path(gear, path, array_indices)]
    if not gears and len(path) > 1 and path[-2].isDerivedFrom("PartDesign::Body"):
        # A feature that comes before the teeth in its Body is still a part of the same solid.
        gears = [gear for gear in model.gears if _is_on_path(gear, path[:-1], array_indices)]
    if not gears:
        raise GearLoadError(
            "{label} is not a gear that GearLoad can read. Select a gear, or any face of a part that is made from a "
            "gear. You can also declare it with Set Gear Data.",
            label=path[-1].Label,
        )
    # A user who selects an original means the original, and not its copies.
    gears = [gear for gear in gears if not _is_copy_of(gear, path[0])] or gears
    gears = [gear for gear in gears if not gear.occurrence.hidden] or gears
    if picked_at is not None and len(gears) > 1:
        return [min(gears, key=lambda gear: _distance_from_teeth(gear, picked_at))]
    return gears


def selection_path(obj: Any, sub_name: str) -> tuple[list[Any], list[str]]:
    """The objects along a selection, without plain groups and array elements, and the indices of those elements."""
    steps = list(dict.fromkeys(obj.getSubObjectList(sub_name))) or [obj]
    path = []
    index_by_element_name = {}
    for step in steps:
        if step.isDerivedFrom("App::LinkElement"):
            # FreeCAD names element 2 of the array "Link" "Link_i2".
            index_by_element_name[step.Name] = step.Name.rpartition("_i")[2]
        elif not step.isDerivedFrom("App::DocumentObjectGroup"):
            path.append(step)
    tokens = [index_by_element_name.get(token, token) for token in sub_name.split(".")]
    array_indices = [token for token in tokens if token.isdigit()]
    return path or [obj], array_indices


def _is_on_path(gear: ModelGear, path: Sequence[Any], array_indices: list[str]) -> bool:
    """Whether the objects around the gear include all the objects of the path, in the same order."""
    remaining = gear.objects
    for step in path:
        if step not in remaining:
            return False
        remaining = remaining[remaining.index(step) + 1 :]
    return gear.occurrence.array_indices[: len(array_indices)] == array_indices


def _is_copy_of(gear: ModelGear, original: Any) -> bool:
    outer_objects = gear.objects[: gear.objects.index(original)]
    return any(obj.Name in gear.occurrence.branch for obj in outer_objects)


def _distance_from_teeth(model_gear: ModelGear, point: Vec) -> float:
    gear = model_gear.gear
    position = coordinates(gear, np.array([point]))
    height = float(position.height[0])
    radial_distance = height if height > 0 else -height * _WEIGHT_OF_DEPTH
    axial_distance = max(abs(float(position.along[0])) - gear.face_width / 2.0, 0.0)
    return float(np.hypot(radial_distance, axial_distance))


def path_to(occurrence: Occurrence) -> tuple[Any, str]:
    """The selection that shows a part: its outermost container, and the path from there to the finished part."""
    root, *steps = occurrence.chain
    names = []
    parent = root
    for step in steps:
        parent_is_link = parent.hasExtension("App::LinkBaseExtension")
        if parent.isDerivedFrom("Part::Feature") and not parent_is_link:
            break
        if isinstance(step, str):
            names.append(step)
            continue
        # A link stands for its target, so the target's name is not a part of the path.
        if not parent_is_link:
            names.append(step.Name)
        parent = step
    return root, "".join(f"{name}." for name in names)
