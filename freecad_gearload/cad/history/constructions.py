"""Finds the objects from which a FreeCAD object is built."""

from __future__ import annotations

from typing import Any

import FreeCAD
import numpy as np

from ..document.frames import container_placement, corners_of, placement_of, reflection, scaling, transformed_points
from . import body_features, copies
from .outlines import shape_of
from .roles import Ingredient, Ingredients, Role, as_placed, link_property, linked_objects

# A Draft array has one of these properties, depending on its type and on the version of Draft.
_DRAFT_ARRAY_PROPERTIES = ("ArrayType", "PathObject", "PathObj", "PointObject", "PointList")
_SAMPLED_CORNERS = 12  # About this many corners of an input are compared with the result.


def ingredients(obj: Any) -> list[Ingredient]:
    if link_property(obj):
        return list(copies.link(obj))
    if obj.isDerivedFrom("PartDesign::Body"):
        return list(as_placed(obj.Tip, Role.PIECE))
    if obj.isDerivedFrom("PartDesign::Feature"):
        return list(body_features.ingredients(obj))
    if obj.isDerivedFrom("Part::Feature"):
        return list(_part_feature(obj))
    if obj.isDerivedFrom("App::LinkGroup"):
        return list(copies.link_group(obj))
    if obj.isDerivedFrom("App::Part") or obj.isDerivedFrom("App::DocumentObjectGroup"):
        return list(as_placed(obj.Group, Role.MEMBER))
    return []


def _part_feature(feature: Any) -> Ingredients:
    type_id = feature.TypeId
    if type_id == "Part::Cut":
        yield from as_placed(feature.Base, Role.MATERIAL)
        yield from as_placed(feature.Tool, Role.CUTTER)
    elif type_id in ("Part::Fuse", "Part::Common"):
        yield from as_placed([feature.Base, feature.Tool], Role.MATERIAL)
    elif type_id in ("Part::MultiFuse", "Part::MultiCommon"):
        yield from as_placed(feature.Shapes, Role.MATERIAL)
    elif type_id in ("Part::Fillet", "Part::Chamfer"):
        yield from _with_best_placement(feature, feature.Base, Role.MATERIAL)
    elif feature.isDerivedFrom("Part::Compound"):
        yield from as_placed(feature.Links, Role.PIECE)
    elif type_id == "Part::Extrusion":
        yield from as_placed(feature.Base, Role.PROFILE)
    elif type_id == "Part::Mirroring":
        yield from as_placed(feature.Source, Role.COPY, reflection(feature.Base, feature.Normal))
    elif type_id == "Part::Scale":
        factors = [feature.UniformScale] * 3 if feature.Uniform else [feature.XScale, feature.YScale, feature.ZScale]
        yield from as_placed(feature.Base, Role.COPY, scaling(FreeCAD.Vector(*factors)))
    elif type_id != "Sketcher::SketchObject" and feature.OutList:
        yield from _other_feature(feature)


def _other_feature(feature: Any) -> Ingredients:
    """Most of these features are written in Python and share one type, so their properties have to identify them."""
    property_names = set(feature.PropertiesList)
    if property_names >= {"Objects", "Scale"}:
        yield from copies.draft_clone(feature)
    elif "Base" in property_names and property_names.intersection(_DRAFT_ARRAY_PROPERTIES):
        yield from copies.draft_array(feature)
    elif feature.TypeId in ("PartDesign::ShapeBinder", "PartDesign::SubShapeBinder"):
        yield from _with_best_placement(feature, feature.Support, Role.REWORKED)
    elif not feature.isDerivedFrom("Part::Part2DObject"):
        # This is Refine, Slice, Connect or a similar feature. A gear is dropped later if the result lacks its teeth.
        sources = [getattr(feature, name) for name in ("Base", "Source", "Objects") if name in property_names]
        yield from _with_best_placement(feature, sources, Role.REWORKED)


def _with_best_placement(feature: Any, link_value: Any, role: Role) -> Ingredients:
    """The linked objects, each with the matrix that brings its corners closest to the corners of the feature.

    Some features add their placement to the placement of their input, and others replace it.
    """
    for source in linked_objects(link_value):
        matrices = [placement_of(source), FreeCAD.Matrix()]
        between_containers = container_placement(feature).inverse() * container_placement(source)
        matrices.append(between_containers.toMatrix() * placement_of(source))
        if any(matrix != matrices[0] for matrix in matrices):
            matrices.sort(key=lambda matrix: _mean_corner_distance(feature, source, matrix))
        yield Ingredient(source, matrices[0], role)


def _mean_corner_distance(feature: Any, source: Any, matrix: Any) -> float:
    """The mean distance in mm from a corner of the source, placed by `matrix`, to the nearest corner of the feature."""
    feature_corners = corners_of(shape_of(feature))
    source_corners = corners_of(shape_of(source))
    if not len(feature_corners) or not len(source_corners):
        return 0.0
    stride = max(1, len(source_corners) // _SAMPLED_CORNERS)
    source_to_feature = placement_of(feature) * matrix * placement_of(source).inverse()
    samples = transformed_points(source_corners[::stride], source_to_feature)
    distances = np.linalg.norm(samples[:, None] - feature_corners, axis=2)
    return round(float(distances.min(axis=1).mean()), 6)
