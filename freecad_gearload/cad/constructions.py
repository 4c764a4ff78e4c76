"""How each kind of FreeCAD object is made of others."""

from __future__ import annotations

from typing import Any, Iterator, NamedTuple

import FreeCAD

from .frames import placement_of


class Ingredient(NamedTuple):
    """`matrix` takes the ingredient's own frame, without its placement, into that of the object made of it."""

    obj: Any
    matrix: Any
    role: str  # One of the roles below.
    element: str = ""  # Its place in an array.


MEMBER = "member"  # Lies in a container, as it is.
PIECE = "piece"  # Used up, but unchanged.
COPY = "copy"  # Copied; the original may still be a part of the model.
MATERIAL = "material"  # Used up, and perhaps trimmed.
CUTTER = "cutter"
PROFILE = "profile"  # A flat outline that is made solid.
CUTTING_PROFILE = "cutting profile"
USED_UP = (PIECE, MATERIAL, CUTTER, PROFILE, CUTTING_PROFILE)

Ingredients = Iterator[Ingredient]


def ingredients(obj: Any) -> list[Ingredient]:
    if obj.isDerivedFrom("PartDesign::Body"):
        return list(_placed([obj.Tip], PIECE))
    if obj.isDerivedFrom("PartDesign::Feature"):
        return list(_body_feature(obj))
    if obj.isDerivedFrom("Part::Feature"):
        return list(_part_feature(obj))
    if obj.hasExtension("App::GroupExtension"):
        return list(_placed(dict.fromkeys(obj.Group), MEMBER))
    return []


def _placed(objects: Any, role: str, frame: Any = None) -> Ingredients:
    for obj in objects:
        obj = obj[0] if isinstance(obj, tuple) else obj
        if isinstance(obj, FreeCAD.DocumentObject):
            yield Ingredient(obj, placement_of(obj) if frame is None else frame * placement_of(obj), role)


def _body_feature(feature: Any) -> Ingredients:
    # A feature's inputs lie in the Body's frame, whatever placement the feature has.
    body_frame = placement_of(feature).inverse()
    yield from _placed([feature.BaseFeature], MATERIAL, body_frame)
    if feature.TypeId in ("PartDesign::Pad",):
        yield from _placed([feature.Profile], PROFILE, body_frame)


def _part_feature(feature: Any) -> Ingredients:
    if feature.isDerivedFrom("Part::Cut"):
        yield from _placed([feature.Base], MATERIAL)
        yield from _placed([feature.Tool], CUTTER)
    elif feature.isDerivedFrom("Part::Boolean"):
        yield from _placed([feature.Base, feature.Tool], MATERIAL)
    elif feature.TypeId in ("Part::MultiFuse", "Part::MultiCommon"):
        yield from _placed(feature.Shapes, MATERIAL)
    elif feature.isDerivedFrom("Part::FilletBase"):
        yield from _placed([feature.Base], MATERIAL)
