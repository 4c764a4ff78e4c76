"""Finds the material that the user has given to the solid of a gear or a shaft in FreeCAD."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, Iterable, Iterator, NamedTuple

from ...core.basics.terms import Origin
from ...core.gears.gear import Gear
from ...core.gears.materials import DEFAULT_MATERIAL, Material, find_material, known_material, only_named
from ..document.changes import remembered
from ..document.facet_objects import has_facets
from .model import ModelGear

MATERIAL_OF_FACETS = "PLA"  # Not shown
_NAMES_FOR_NO_MATERIAL = ("", "default", "none")
# These objects group solids, each of which may have a material of its own.
_GROUP_TYPES = ("App::Part", "App::LinkGroup", "App::DocumentObjectGroup", "Part::Compound")


class SolidMaterial(NamedTuple):
    name: str  # The name in FreeCAD.
    material: Material  # If GearLoad does not know the name, this has nothing but that name.


def solid_material(model_gear: ModelGear) -> SolidMaterial | None:
    """The FreeCAD material of a gear, or None if it has none."""
    key = (solid_material, model_gear.objects[0].Document.Name, model_gear.key)
    return remembered(key, lambda: _first_material(_material_names(model_gear)))


def assumed_material(model_gear: ModelGear) -> str:
    """The material of a gear for which none is named. Most gears that are made of triangles are printed."""
    return MATERIAL_OF_FACETS if has_facets(model_gear.occurrence.source) else DEFAULT_MATERIAL


def part_material(obj: Any) -> SolidMaterial | None:
    """The FreeCAD material of a solid that need not be a gear, or None if it has none."""
    fem_materials = [
        material
        for material in obj.Document.findObjects("App::MaterialObject")
        if any(target == obj for target, _ in getattr(material, "References", ()))
    ]
    cards = [obj, *fem_materials, obj.getParentGeoFeatureGroup()]
    return _first_material([_name_of_shape_material(obj), *map(_name_in_card, cards)])


def _first_material(names: Iterable[str]) -> SolidMaterial | None:
    for name in names:
        if name.strip().casefold() not in _NAMES_FOR_NO_MATERIAL:
            material = known_material(name)
            return SolidMaterial(name, _from_model(material) if material else only_named(name))
    return None


def as_listed(gear: Gear) -> Gear:
    """If the material of the gear comes from the model, it is replaced with its entry in GearLoad's list."""
    material = gear.material
    if material and any(figure.origin == Origin.MODEL for figure in material.properties.values()):
        return replace(gear, material=find_material(material.name))
    return gear


def _material_names(model_gear: ModelGear) -> Iterator[str]:
    """The finished solid comes first, then the objects from which it is built, and then the groups around it."""
    groups = [obj for obj in model_gear.objects if _is_group(obj)]
    for obj in model_gear.objects:
        if obj not in groups:
            yield _name_of_shape_material(obj)
            yield _name_in_card(obj)
            yield from _fem_material_names(obj, model_gear)
    for group in reversed(groups):
        yield _name_in_card(group)


def _is_group(obj: Any) -> bool:
    return any(map(obj.getLinkedObject(True).isDerivedFrom, _GROUP_TYPES))


def _name_of_shape_material(obj: Any) -> str:
    """Some cards, such as "Steel" and "Gold", give only a colour or a hatching. They name no material."""
    card = getattr(obj, "ShapeMaterial", None)
    if card is None or (card.AppearanceModels and not card.PhysicalModels):
        return ""
    return str(card.Name)


def _name_in_card(obj: Any) -> str:
    """The property `Material` is either a map with the data of a material card, or a link to an object with one."""
    card = getattr(obj, "Material", None)
    card = getattr(card, "Material", card)
    if not isinstance(card, dict):
        return ""
    return card.get("Name") or card.get("CardName") or ""


def _fem_material_names(solid: Any, model_gear: ModelGear) -> Iterator[str]:
    """A FEM material refers to its solids. Without references, it is for the rest of the part that is meshed."""
    materials = [obj for obj in solid.Document.findObjects("App::MaterialObject") if hasattr(obj, "References")]
    for material in materials:
        for target, elements in material.References:
            if target == solid and _includes_gear(solid, elements, model_gear):
                yield _name_in_card(material)
    for material in materials:
        if not material.References and solid in _meshed_parts(material):
            yield _name_in_card(material)


def _includes_gear(solid: Any, elements: tuple[str, ...], model_gear: ModelGear) -> bool:
    """In a shape with several solids, only the solid of the gear counts."""
    if not any(elements) or not hasattr(solid, "Shape") or len(solid.Shape.Solids) == 1:
        return True
    occurrence = model_gear.occurrence
    return solid == occurrence.source and f"Solid{occurrence.solid_index + 1}" in elements


def _meshed_parts(fem_material: Any) -> Iterator[Any]:
    for analysis in fem_material.InList:
        for member in getattr(analysis, "Group", ()):
            if member.isDerivedFrom("Fem::FemMeshObject"):
                yield from member.OutList


def _from_model(material: Material) -> Material:
    """The figures keep their sources. A figure that is unconfirmed also keeps that mark."""
    properties = {
        symbol: replace(figure, origin=Origin.MODEL) if figure.origin == Origin.TABLE else figure
        for symbol, figure in material.properties.items()
    }
    return replace(material, properties=properties)
