"""Gives two new gear objects the sizes of a pair, and puts them in mesh. They are FCGear's objects, or our own."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Any, Sequence

import FreeCAD
import Part
from FreeCAD import Vector

from ...core.basics.errors import GearLoadError
from ...core.basics.terms import GearKind
from ...core.basics.vectors import ZERO, Vec, X
from ...core.gears.gear import BasicRack, Gear
from ...core.records.drive import Drive
from ..document.properties import store
from ..editing.tooth_gaps import turn_into_gaps
from ..editing.writers import settings_for
from ..model.model import model_of
from ..readers.makers import read_gear
from .gears import ExampleKind, add_gear

_KINDS = (GearKind.SPUR, GearKind.HELICAL, GearKind.BEVEL, GearKind.WORM, GearKind.WORM_WHEEL)
_CLEAR_SPACE = 10.0  # mm, between the new pair and the parts that were there.
_ENDLESS = 1e50  # mm. The box around a datum plane or an axis is larger than this.


def check_can_be_modelled(pair: Drive) -> None:
    if len(pair.gears) != 2 or len(pair.meshes) != 1:
        raise GearLoadError("Give a candidate of a sizing, or the job of one pair.")
    for gear in pair.gears:
        if gear.kind not in _KINDS or gear.profile or gear.toothed_arcs:
            raise GearLoadError("GearLoad creates only whole spur, helical, bevel and worm gears with standard flanks.")


def free_place_for(gears: Sequence[Gear], document: Any) -> Vec:
    """How far the pair has to move along X, so that it touches no part of the document."""
    shapes = [Part.getShape(obj) for obj in document.Objects if not obj.Parents and hasattr(obj, "Placement")]
    boxes = [shape.BoundBox for shape in shapes if not shape.isNull()]
    boxes += [obj.Mesh.BoundBox for obj in document.findObjects("Mesh::Feature")]
    ends = [box.XMax for box in boxes if box.isValid() and box.DiagonalLength < _ENDLESS]
    if not ends:
        return ZERO
    start = min(gear.centre.x - math.hypot(gear.diameter + 4.0 * gear.module, gear.face_width) / 2.0 for gear in gears)
    return X * float(math.ceil(max(ends) + _CLEAR_SPACE - start))


def add_own_gear(document: Any, kind: GearKind) -> Any:
    if kind == GearKind.BEVEL:
        return add_gear(document, ExampleKind.BEVEL, "Gear", backlash=0.0)
    if kind == GearKind.WORM:
        return add_gear(document, ExampleKind.WORM, "Gear", head=0.0, clearance=0.25)
    hole = {"bore": 0.0, "keyway_width": 0.0, "keyway_depth": 0.0}
    return add_gear(document, ExampleKind.EXTERNAL, "Gear", **hole)


def shape_as(obj: Any, gear: Gear, mate: Gear) -> None:
    """Names the object, and gives it the teeth of the gear."""
    obj.Label = _label_of(gear, mate)
    if gear.kind == GearKind.WORM_WHEEL:
        gear = _as_helical(gear)
    elif gear.is_cylindrical:
        store(obj, properties_from_tool=True)  # The object then shows the module that the sizing has named.
        gear = replace(gear, root_fillet=gear.root_fillet or gear.basic_rack.root_radius * gear.module)
    for setting in settings_for(obj, obj, gear):
        setattr(*setting)
    if "backlash" in obj.PropertiesList:
        store(obj, backlash=gear.backlash)


def _label_of(gear: Gear, mate: Gear) -> str:
    if gear.kind == GearKind.WORM:
        return "Worm"  # Not shown
    is_pinion = gear.id == "pinion" if gear.teeth == mate.teeth else gear.teeth < mate.teeth
    return "Pinion" if is_pinion else "Wheel"  # Not shown


def _as_helical(wheel: Gear) -> Gear:
    """The helical gear that has the middle section of a worm wheel."""
    cos_beta, rack = wheel.cos_beta, wheel.basic_rack
    return replace(
        wheel,
        kind=GearKind.HELICAL,
        module=wheel.normal_module,
        profile_shift=wheel.profile_shift / cos_beta,
        basic_rack=BasicRack(rack.addendum / cos_beta, rack.dedendum / cos_beta),
    )


def put_in_mesh(objects: Sequence[Any], gears: Sequence[Gear], offset: Vec) -> None:
    """Builds both solids at the places of the gears, and turns the teeth of the second into the gaps of the first."""
    document = objects[0].Document
    on_ground = offset + gears[0].axis * (gears[0].face_width / 2.0)
    for obj, gear in zip(objects, gears):
        obj.Placement = _placement(obj, gear.centre + on_ground, gear.axis)
    document.recompute()
    for obj in objects:
        if "Invalid" in obj.State or not obj.Shape.Solids:
            raise GearLoadError("FreeCAD cannot build the solid of {label}. Choose another pair.", label=obj.Label)
    by_object = {model_gear.occurrence.source.Name: model_gear for model_gear in model_of(document).gears}
    first, second = (by_object[obj.Name] for obj in objects)
    if turn := turn_into_gaps(second, first):
        rotation = FreeCAD.Rotation(Vector(*turn.axis), turn.angle)
        about_axis = FreeCAD.Placement(Vector(), rotation, Vector(*second.gear.centre))
        objects[1].Placement = about_axis * objects[1].Placement
        objects[1].purgeTouched()  # Its teeth are the same, and they are slow to build again.


def _placement(obj: Any, centre: Vec, axis: Vec) -> Any:
    reading = read_gear(obj)
    assert reading and reading.gear
    rotation = FreeCAD.Rotation(Vector(*reading.gear.axis), Vector(*axis))
    return FreeCAD.Placement(Vector(*centre) - rotation.multVec(Vector(*reading.gear.centre)), rotation)
