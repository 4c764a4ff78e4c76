"""Makes the joints of a FreeCAD assembly follow two gears that have been resized."""

from __future__ import annotations

import math
from typing import Any, Iterator, Sequence

import FreeCAD

from ...core.basics.errors import GearLoadError
from ...core.basics.terms import GearKind
from ...core.basics.text import say
from ...core.basics.vectors import Vec
from ...core.gears import involute
from ...core.gears.gear import Gear
from ..document.properties import expression_of
from ..model.model import ModelGear
from ..parts.joints import Joint, joints_in, with_fixed_parts
from ..readers.base import number
from .edits import Edits

_SIDES = (1, 2)
_RADIUS_OF_SIDE = {1: "Distance", 2: "Distance2"}
_COUPLINGS = ("Gears", "Belt", "RackPinion", "Screw")  # These joints couple movements, and do not place a part.
_RATIO_TOLERANCE = 1e-6


def check_joints_are_known(document: Any) -> None:
    for joint, _, _ in joints_in(document):
        if not joint.Proxy or not hasattr(joint, "Reference1"):
            raise GearLoadError(
                "This version of FreeCAD cannot update the joint {joint}. "
                "Apply the size in the version that made the assembly.",
                joint=joint.Label,
            )


def _turning_with(gear: ModelGear, mate: ModelGear) -> list[Any]:
    return with_fixed_parts([obj for obj in gear.objects if obj not in mate.objects], gear.objects[0].Document)


def _sides_of(joint: Joint, first: Sequence[Any], second: Sequence[Any]) -> tuple[int, int] | None:
    """The sides of the joint that hold the two groups of parts, or None if the joint does not join them."""
    for side, other_side in (_SIDES, _SIDES[::-1]):
        if joint.parts[side - 1] in first and joint.parts[other_side - 1] in second:
            return side, other_side
    return None


def _set_length(edits: Edits, joint: Any, name: str, length: float) -> Iterator[str]:
    old_length = number(joint, name)
    if not expression_of(joint, name) and not math.isclose(old_length, length):
        edits.set(joint, name, length)
        yield say("{path}: {old:.6g} → {new:.6g}", path=f"{joint.Label}.{name}", old=old_length, new=length)


def _pitch_radii(first: Gear, second: Gear) -> tuple[float, float]:
    if first.kind == GearKind.BEVEL:
        return first.diameter / 2.0, second.diameter / 2.0
    radius_per_tooth = involute.backlash_free_distance(first, second) / (first.teeth + second.teeth)
    return radius_per_tooth * first.teeth, radius_per_tooth * second.teeth


def update_gears_joints(edits: Edits, gear: ModelGear, mate: ModelGear) -> Iterator[str]:
    """Gives each Gears joint between the two gears their pitch radii. It yields a line for each change."""
    groups = _turning_with(gear, mate), _turning_with(mate, gear)
    radii = _pitch_radii(gear.gear, mate.gear)
    for found in joints_in(edits.document):
        joint, sides = found.obj, _sides_of(found, *groups)
        if found.kind != "Gears" or not sides:
            continue
        names = [_RADIUS_OF_SIDE[side] for side in sides]
        for name, radius in zip(names, radii):
            yield from _set_length(edits, joint, name, math.copysign(radius, number(joint, name)))
        first, second = (abs(number(joint, name)) for name in names)
        if not math.isclose(first * radii[1], second * radii[0], rel_tol=_RATIO_TOLERANCE):
            raise GearLoadError(
                "The radii of the joint {joint} follow an expression, and do not give the new ratio. "
                "They have to be {first:.6g mm} and {second:.6g mm}.",
                joint=joint.Label,
                first=radii[0],
                second=radii[1],
            )


def move_joints(edits: Edits, driver: ModelGear, driven: ModelGear, offset: Vec) -> Iterator[str]:
    """Changes the joints that hold the driven gear, for a move by `offset`. It yields a line for each change.

    A joint that is attached to a face or an edge of another part stays, because that part would have to change.
    """
    moving, staying = _turning_with(driven, driver), _turning_with(driver, driven)
    radial = (driven.gear.centre - driver.gear.centre).across(driver.gear.axis)
    growth = (radial + offset.across(driver.gear.axis)).length - radial.length
    for found in joints_in(edits.document):
        joint = found.obj
        outer_sides = [side for side, part in zip(_SIDES, found.parts) if part not in moving]
        if len(outer_sides) != 1 or found.kind in _COUPLINGS:
            continue
        (side,) = outer_sides
        if found.kind == "Distance" and _sides_of(found, moving, staying) and number(joint, "Distance"):
            yield from _set_length(edits, joint, "Distance", number(joint, "Distance") + growth)
        elif getattr(joint, f"Detach{side}"):
            if expression_of(joint, f"Placement{side}"):
                raise GearLoadError(
                    "An expression keeps {gear:part} from moving into mesh. These joints hold it: {joint}.",
                    gear=driven.gear.id,
                    joint=joint.Label,
                )
            _move_connector(edits, joint, side, offset)
            yield say("The joint {joint} moves with {gear:part}.", joint=joint.Label, gear=driven.gear.id)


def _move_connector(edits: Edits, joint: Any, side: int, offset: Vec) -> None:
    import UtilsAssembly

    frame = UtilsAssembly.getJcsGlobalPlc(FreeCAD.Placement(), getattr(joint, f"Reference{side}"))
    shift = FreeCAD.Placement(frame.Rotation.inverted().multVec(FreeCAD.Vector(*offset)), FreeCAD.Rotation())
    edits.set(joint, f"Placement{side}", shift * getattr(joint, f"Placement{side}"))


def joints_holding(gear: ModelGear, mate: ModelGear) -> list[str]:
    """The labels of the joints that decide where the gear is."""
    group = _turning_with(gear, mate)
    joints = [joint for joint in joints_in(gear.objects[0].Document) if joint.kind not in _COUPLINGS]
    return [joint.obj.Label for joint in joints if sum(part in group for part in joint.parts) == 1]


def solve_assemblies(edits: Edits, gear: ModelGear) -> None:
    """Recomputes the document, and lets the solver move the parts now, so that it cannot undo the change later."""
    edits.recompute()
    for obj in reversed(gear.objects):
        if obj.isDerivedFrom("Assembly::AssemblyObject") and joints_in(obj.Document):
            obj.solve()
            edits.recompute()
