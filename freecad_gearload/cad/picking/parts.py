"""Finds the solids of a rated part, and the rated part that a selection belongs to."""

from __future__ import annotations

import contextlib
from typing import Any, Tuple

from ...core.basics.errors import GearLoadError
from ...core.basics.terms import MachinePart, Origin, PartKind
from ...core.basics.vectors import Vec
from ...core.records.results import AnyResults
from ...core.records.shaft_results import KeyResult, ShaftResult
from ..document.properties import ObjectKind, is_ours, objects_of
from ..model.model import model_of
from ..parts.axes import Axis
from ..parts.bearings import found_bearings
from ..parts.inventory import inventory_of
from ..parts.shafts import shaft_of
from ..parts.solids import SAME_AXIS, Solid
from .gears import full_path, gears_in, path_to

Selection = Tuple[Any, str]  # The outermost container of an object, and the path from there to the object.

_KEY_DISTANCES_PER_DIAMETER = (0.3, 0.7)  # The middle of a key lies this far from the axis of its shaft.


def parts_in(analysis: AnyResults) -> list[MachinePart]:
    """The gears come first, because a shaft may have the id of its gear."""
    return [
        *(MachinePart(PartKind.GEAR, result.gear.id) for result in analysis.gears),
        *(MachinePart(PartKind.BEARING, bearing.id) for bearing in analysis.bearings),
        *(MachinePart(PartKind.KEY, key.id) for shaft in analysis.shafts for key in shaft.keys),
        *(MachinePart(PartKind.JOINT, joint.id) for shaft in analysis.shafts for joint in shaft.joints),
        *(MachinePart(PartKind.SHAFT, shaft.id) for shaft in analysis.shafts),
    ]


def selections_of(document: Any, analysis: AnyResults | None, part: MachinePart) -> list[Selection]:
    """What to select in order to show a part. The list is empty if the part is not modelled."""
    if part.kind == PartKind.GEAR:
        return [path_to(gear.occurrence) for gear in model_of(document).gears if gear.gear.id == part.id]
    selections = [path_to(solid.occurrence) for solid in solids_of_part(document, analysis, part)]
    if part.kind == PartKind.BEARING:
        selections += [full_path(obj) for obj in objects_of(document, ObjectKind.BEARING) if obj.Label == part.id]
    return list(dict.fromkeys(selections))


def part_picked(analysis: AnyResults, obj: Any, sub_name: str = "", point: Vec | None = None) -> MachinePart | None:
    """The rated part that a selection is, or is a face of. A selection that holds several parts gives None."""
    parts = parts_in(analysis)
    root, path = full_path(obj, sub_name)
    picked = root.getSubObject(path, retType=1) if path else root
    if picked and is_ours(picked, ObjectKind.BEARING):
        return next((part for part in parts if part == MachinePart(PartKind.BEARING, picked.Label)), None)
    gears = []
    with contextlib.suppress(GearLoadError):
        in_selection = gears_in(model_of(root.Document), root, path, point)
        gears = [part for gear in in_selection if (part := MachinePart(PartKind.GEAR, gear.gear.id)) in parts]
    others = [part for part in parts if part.kind != PartKind.GEAR and _is_picked(analysis, part, root, path, point)]
    if gears and not others:
        return gears[0] if len(gears) == 1 else None
    if len(gears) == 1 and (point is None or _is_beside_teeth(analysis, gears[0], point)):
        return gears[0]  # The gear is in one piece with its shaft.
    return others[0] if others and (point is not None or len(others) == 1) else None


def _is_beside_teeth(analysis: AnyResults, part: MachinePart, point: Vec) -> bool:
    gear = next(result.gear for result in analysis.gears if result.gear.id == part.id)
    return abs((point - gear.centre).dot(gear.axis)) <= gear.face_width / 2.0 + SAME_AXIS


def _is_picked(analysis: AnyResults, part: MachinePart, root: Any, path: str, point: Vec | None) -> bool:
    solids = solids_of_part(root.Document, analysis, part)
    paths = (path_to(solid.occurrence) for solid in solids if point is None or _is_in_box(point, solid))
    return any(own_root == root and (path.startswith(own) or own.startswith(path)) for own_root, own in paths)


def _is_in_box(point: Vec, solid: Solid) -> bool:
    return all(low - SAME_AXIS <= at <= high + SAME_AXIS for low, at, high in zip(solid.box.low, point, solid.box.high))


def solids_of_part(document: Any, analysis: AnyResults | None, part: MachinePart) -> list[Solid]:
    if part.kind == PartKind.BEARING:
        named = [found for found in found_bearings(model_of(document)) if found.bearing.id == part.id]
        return [solid for found in named for solid in found.solids]
    for shaft in analysis.shafts if analysis else ():
        if part == MachinePart(PartKind.SHAFT, shaft.id):
            return _shaft_solids(document, shaft)
        for key in shaft.keys:
            if part == MachinePart(PartKind.KEY, key.id):
                return _key_solids(document, shaft, key)
    return []


def _shaft_solids(document: Any, shaft: ShaftResult) -> list[Solid]:
    if shaft.design is None or (shaft.design.origin == Origin.USER and not shaft.design.label):
        return []
    model = model_of(document)
    gears = {member.gear.id: member.gear for member in model.gears}
    found = shaft_of(model, [gears[gear_id] for gear_id in shaft.gears if gear_id in gears])
    return [found.solid] if found else []


def _key_solids(document: Any, shaft: ShaftResult, key: KeyResult) -> list[Solid]:
    """A key is a solid whose middle lies near the surface of the shaft, at the place of the keyway."""
    design = shaft.design
    if design is None:
        return []
    axis = Axis(design.datum, design.axis)
    diameter = max((step.diameter for step in design.steps if step.start <= key.at <= step.end), default=0.0)
    nearest, furthest = (fraction * diameter for fraction in _KEY_DISTANCES_PER_DIAMETER)
    return [
        solid
        for solid in inventory_of(model_of(document)).solids
        if nearest < axis.distance_to(solid.box.centre) < furthest
        and abs(axis.position_of(solid.box.centre) - key.at) < key.length / 2.0
        and not solid.box.is_crossed_by(axis)
    ]
