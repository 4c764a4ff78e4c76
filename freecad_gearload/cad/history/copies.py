"""Links, clones and arrays, which put one object in several places."""

from __future__ import annotations

import itertools
import re
from html import unescape
from typing import Any, Sequence

import FreeCAD

from ..document.frames import placement_of, scaling
from .roles import Ingredient, Ingredients, Role, as_placed, link_property, linked_objects

# Expressions also store links, so the pattern has to name the property.
_STORED_LINK = re.compile(
    r'<Property name="LinkedObject"[^>]*>\s*<XLink file="([^"]*)"[^>]* name="([^"]+)"'  # Not shown
)


def link(obj: Any) -> Ingredients:
    """The target of a link. A link array gives its target once for each element."""
    target, target_matrix = _link_target(obj)
    if not target:
        return
    link_scale = scaling(obj.ScaleVector)
    if _is_link_array(obj):
        matrices = [link_scale * element * target_matrix for element in _link_element_matrices(obj)]
        yield from _elements(obj, target, matrices)
    else:
        yield Ingredient(target, link_scale * target_matrix, Role.COPY)


def _is_link_array(obj: Any) -> bool:
    """An addon chooses its own name for the number of elements."""
    return bool(obj.ElementCount if obj.isDerivedFrom("App::Link") else obj.ElementList or obj.PlacementList)


def _link_target(obj: Any) -> tuple[Any, Any]:
    """The object that a link points to, and the matrix that places it within the link."""
    target = getattr(obj, link_property(obj))
    keeps_placement = "LinkTransform" in obj.PropertiesList and obj.LinkTransform
    if not isinstance(target, tuple):
        return target, placement_of(target) if keeps_placement else FreeCAD.Matrix()
    # The link points to an object inside a container. `retType` selects the object (1) or its matrix (4).
    container, paths = target[0], target[1]
    path = paths if isinstance(paths, str) else paths[0]
    matrix = container.getSubObject(path, retType=4, matrix=FreeCAD.Matrix(), transform=keeps_placement)
    return container.getSubObject(path, retType=1), matrix


def _link_element_matrices(obj: Any) -> list[Any]:
    if obj.ElementList:
        return [placement_of(element) * scaling(element.ScaleVector) for element in obj.ElementList]
    # FreeCAD may store fewer scales than placements. The remaining elements are not scaled.
    scales = itertools.chain(obj.ScaleList, itertools.repeat(FreeCAD.Vector(1, 1, 1)))
    return [placement.toMatrix() * scaling(scale) for placement, scale in zip(obj.PlacementList, scales)]


def link_group(group: Any) -> Ingredients:
    """FreeCAD draws the members that the group lists as visible, whatever their own visibility is."""
    visibilities = itertools.chain(group.VisibilityList, itertools.repeat(True))
    for member, is_visible in zip(group.ElementList, visibilities):
        yield Ingredient(member, placement_of(member), Role.MEMBER, is_visible=is_visible)


def missing_target(link: Any) -> tuple[str, str]:
    """The file and the object that a broken link points to. Both names are empty if the link is not broken."""
    match = None if link.LinkedObject else _STORED_LINK.search(link.Content)
    return (unescape(match[1]), match[2]) if match else ("", "")


def _elements(array: Any, source: Any, matrices: Sequence[Any]) -> Ingredients:
    visibilities = itertools.chain(getattr(array, "VisibilityList", ()), itertools.repeat(True))
    for index, (matrix, is_visible) in enumerate(zip(matrices, visibilities)):
        yield Ingredient(source, matrix, Role.COPY, array_index=str(index), is_visible=bool(is_visible))


def draft_clone(clone: Any) -> Ingredients:
    """A clone of one object replaces that object's placement. A clone of several objects keeps their placements."""
    sources = linked_objects(clone.Objects)
    if len(sources) == 1:
        yield Ingredient(sources[0], scaling(clone.Scale), Role.COPY)
    else:
        yield from as_placed(sources, Role.COPY, scaling(clone.Scale))


def draft_array(array: Any) -> Ingredients:
    for source in linked_objects(array.Base):
        matrices = [placement.toMatrix() for placement in _array_placements(array, source)]
        yield from _elements(array, source, matrices)


def _array_placements(array: Any, source: Any) -> list[Any]:
    if getattr(array, "ElementList", None):
        return [element.Placement for element in array.ElementList]
    if getattr(array, "PlacementList", None):
        return array.PlacementList
    # Only a link array stores the placements of its elements. For other arrays they have to be worked out.
    array_type = getattr(array, "ArrayType", "")
    if array_type == "ortho":
        return [step * source.Placement for step in _orthogonal_steps(array)]
    if array_type == "polar":
        return [step * source.Placement for step in _polar_steps(array)]
    if getattr(array, "Fuse", False):
        return []
    # If the array is not fused, each piece of its shape still has its own placement.
    return [piece.Placement for piece in array.Shape.childShapes(False, False)]


def _orthogonal_steps(array: Any) -> list[Any]:
    indices = itertools.product(range(array.NumberX), range(array.NumberY), range(array.NumberZ))
    offsets = [array.IntervalX * x + array.IntervalY * y + array.IntervalZ * z for x, y, z in indices]
    return [FreeCAD.Placement(offset, FreeCAD.Rotation()) for offset in offsets]


def _polar_steps(array: Any) -> list[Any]:
    total_angle = array.Angle.Value
    count = array.NumberPolar
    gaps = count if abs(total_angle) == 360 else max(count - 1, 1)
    step_angle = total_angle / gaps
    return [
        FreeCAD.Placement(array.IntervalAxis * index, FreeCAD.Rotation(array.Axis, index * step_angle), array.Center)
        for index in range(count)
    ]
