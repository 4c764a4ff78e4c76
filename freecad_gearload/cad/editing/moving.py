"""Moves and turns a gear that has been resized, so that it meshes with its driver again."""

from __future__ import annotations

from typing import Any, Sequence

import FreeCAD
import Part

from ...core.basics.errors import GearLoadError
from ...core.basics.notation import Figures
from ...core.basics.terms import GearKind
from ...core.basics.text import say, sentences
from ...core.basics.vectors import Vec
from ...core.gears.gear import Gear
from ...core.gears.positioning import offset_into_mesh
from ..document.frames import vec
from ..document.properties import expression_of
from ..model.model import ModelGear, model_of
from ..parts.joints import with_fixed_parts
from .edits import Edits
from .joints import joints_holding, move_joints, solve_assemblies
from .tooth_gaps import turn_into_gaps

_SMALLEST_MOVE = 1e-7  # mm
_POSITION_TOLERANCE = 1e-3  # mm
_AXIS_TOLERANCE = 3.0  # degrees. Axes that were placed by hand are seldom exactly parallel.
_PHASE_TOLERANCE = 1e-3  # pitches


def read_again(edits: Edits, gears: Sequence[ModelGear]) -> list[ModelGear]:
    """The gears as the model has them after the changes so far."""
    model = model_of(edits.document)
    try:
        return [model.by_key(gear.key) for gear in gears]
    except GearLoadError as error:
        ids = [gear.gear.id for gear in gears]
        raise GearLoadError(
            "After the change, GearLoad no longer finds the teeth of {gears:parts or}.", gears=ids
        ) from error


def move_into_mesh(edits: Edits, driver: ModelGear, driven: ModelGear) -> list[str]:
    """Moves the driven gear with its whole shaft and its joints. Returns a line for each joint that changes."""
    offset = offset_into_mesh(driver.gear, driven.gear)
    holders = _holders(driven, without=driver)
    if offset.length < _SMALLEST_MOVE or not holders or _is_attached(holders[0]):
        return []
    lines = list(move_joints(edits, driver, driven, offset))
    _displace(edits, driven, holders[0], FreeCAD.Placement(FreeCAD.Vector(*offset), FreeCAD.Rotation()))
    return lines


def slide_to(edits: Edits, gear: ModelGear, centre: Vec, others: Sequence[ModelGear]) -> None:
    """Moves a gear along its axis, without its shaft. A gear whose position follows other objects stays."""
    offset = gear.gear.axis * (centre - gear.gear.centre).dot(gear.gear.axis)
    holders = [obj for obj in gear.objects if hasattr(obj, "Placement") and not obj.isDerivedFrom("App::Part")]
    holders = [obj for obj in holders if all(obj not in other.objects for other in others)]
    if offset.length < _SMALLEST_MOVE or not holders:
        return
    if not has_bound_placement(holders[0]):
        _displace(edits, gear, holders[0], FreeCAD.Placement(FreeCAD.Vector(*offset), FreeCAD.Rotation()))


def is_in_mesh(driver: Gear, driven: Gear) -> bool:
    """The middles of the faces may differ, as long as the narrower face lies within the wider face."""
    offset = offset_into_mesh(driver, driven)
    is_parallel = driver.axis.tilt_to(driven.axis) < _AXIS_TOLERANCE
    if driver.kind == GearKind.BEVEL:
        return offset.length < _POSITION_TOLERANCE and not is_parallel
    spare_width = abs(driver.face_width - driven.face_width) / 2.0
    is_level = abs(offset.dot(driver.axis)) < spare_width + _POSITION_TOLERANCE
    return is_parallel and is_level and offset.across(driver.axis).length < _POSITION_TOLERANCE


def check_is_in_mesh(driver: ModelGear, driven: ModelGear) -> None:
    """It raises an error that says what keeps the driven gear from its position."""
    if is_in_mesh(driver.gear, driven.gear):
        return
    name = driven.gear.id
    offset = offset_into_mesh(driver.gear, driven.gear)
    if offset.length < _POSITION_TOLERANCE:
        raise GearLoadError(
            "The axis of {gear:part} has the wrong angle to the axis of {mate:part}. Turn it first.",
            gear=name,
            mate=driver.gear.id,
        )
    holders = _holders(driven, without=driver)
    if joints := joints_holding(driven, driver):
        cause = say("These joints hold it: {joints:list}.", joints=joints)
    elif holders and has_bound_placement(holders[0]):
        cause = say("The position of {label} follows an expression or an attachment.", label=holders[0].Label)
    else:
        cause = say("Another object decides its position.")
    # Adding zero avoids "-0".
    components = Figures(", ".join(f"{round(component, 3) + 0.0:g}" for component in offset))
    advice = say(
        "Apply the size without moving the gear, and then move it by ({offset}) mm yourself.", offset=components
    )
    raise GearLoadError(sentences([say("GearLoad cannot move {gear:part} into mesh.", gear=name), cause, advice]))


def turn_teeth_into_gaps(edits: Edits, gears: Sequence[ModelGear], may_turn_mate: bool = True) -> bool:
    """Turns the first of the two gears that can be turned. Returns whether the teeth are in the gaps afterwards."""
    for order in (gears, gears[::-1]) if may_turn_mate else (gears,):
        turned, mate = read_again(edits, order)
        turn = turn_into_gaps(turned, mate)
        if turn is None or turn.pitches < _PHASE_TOLERANCE:
            return turn is not None
        if holder := _turnable_holder(turned, mate):
            rotation = FreeCAD.Rotation(FreeCAD.Vector(*turn.axis), turn.angle)
            about_axis = FreeCAD.Placement(FreeCAD.Vector(), rotation, FreeCAD.Vector(*turned.gear.centre))
            _displace(edits, turned, holder, about_axis)
    turn = turn_into_gaps(*read_again(edits, gears))
    return turn is not None and turn.pitches < _PHASE_TOLERANCE


def _turnable_holder(gear: ModelGear, mate: ModelGear) -> Any:
    """A Part turns as a whole if it is a shaft. If it is a housing or a bracket, only the gear in it turns."""
    for holder in _holders(gear, without=mate):
        if not holder.isDerivedFrom("App::Part") or _is_centred_on(gear, holder):
            return None if _is_attached(holder) else holder
    return None


def _is_centred_on(gear: ModelGear, holder: Any) -> bool:
    """Whether each solid in the holder is centred on the gear's axis, or is small enough to be a key or a screw."""
    frame = _frame_of(gear, holder)
    for solid in Part.getShape(holder).Solids:
        box = solid.BoundBox
        eccentricity = (vec(frame.multVec(box.Center)) - gear.gear.centre).across(gear.gear.axis).length
        is_small = max(2.0 * eccentricity, box.DiagonalLength) < gear.gear.diameter
        if eccentricity > gear.gear.module and not is_small:
            return False
    return True


def _displace(edits: Edits, gear: ModelGear, holder: Any, motion: Any) -> None:
    """Applies a motion in the document's frame to the holder, and to the parts that are fixed to it."""
    frame = _frame_of(gear, holder)
    for part in with_fixed_parts([holder], holder.Document):
        _place(edits, part, frame.inverse() * motion * frame * part.Placement)
    solve_assemblies(edits, gear)


def translate(edits: Edits, paths: Sequence[Sequence[Any]], offset: Vec) -> None:
    """Moves the last object of each path, and the parts that are fixed to it. The other objects are its containers."""
    moved = []
    for *containers, holder in paths:
        shift = _placement_of(containers).Rotation.inverted().multVec(FreeCAD.Vector(*offset))
        for part in with_fixed_parts([holder], holder.Document):
            if part not in moved:
                _place(edits, part, FreeCAD.Placement(shift, FreeCAD.Rotation()) * part.Placement)
                moved.append(part)


def _place(edits: Edits, obj: Any, placement: Any) -> None:
    """FreeCAD would build the teeth again, which is slow, although a placement does not change them."""
    was_up_to_date = "Touched" not in obj.State
    edits.set(obj, "Placement", placement)
    is_only_placed = obj.isDerivedFrom("Part::Feature") and not (obj.OutList or obj.ExpressionEngine)
    if was_up_to_date and is_only_placed:
        obj.purgeTouched()
        for user in obj.InList:
            user.touch()


def _holders(gear: ModelGear, without: ModelGear) -> list[Any]:
    """The objects with a placement that contain one gear but not the other gear. The outermost comes first."""
    return [obj for obj in gear.objects if obj not in without.objects and hasattr(obj, "Placement")]


def has_bound_placement(obj: Any) -> bool:
    """An attachment or an expression would undo a move."""
    return _is_attached(obj) or bool(expression_of(obj, "Placement"))


def _is_attached(obj: Any) -> bool:
    return getattr(obj, "MapMode", "Deactivated") != "Deactivated"


def _frame_of(gear: ModelGear, holder: Any) -> Any:
    """The combined placement of the containers around the holder."""
    return _placement_of(gear.objects[: gear.objects.index(holder)])


def _placement_of(containers: Sequence[Any]) -> Any:
    frame = FreeCAD.Placement()
    for container in containers:
        if hasattr(container, "Placement"):
            frame = frame * container.Placement
    return frame
