"""Makes the changes of a plan, reads the model back, and raises an error if it is not the pair that was planned."""

from __future__ import annotations

import math
from dataclasses import replace
from operator import attrgetter
from typing import Any, Iterator, Sequence

from ...core.basics.errors import GearLoadError
from ...core.basics.terms import GearKind
from ...core.basics.text import say, sentences
from ...core.gears.gear import Gear
from ..model.model import Model, ModelGear, model_of
from ..objects.bearing import bearings_of
from ..parts.axes import Axis
from ..parts.fits import Mounting
from ..parts.inventory import inventory_of
from .edits import Edits
from .joints import solve_assemblies, update_gears_joints
from .misplaced import objects_on_shaft
from .moving import check_is_in_mesh, is_in_mesh, move_into_mesh, read_again, slide_to, translate, turn_teeth_into_gaps
from .resizing import Plan

_TOLERANCE = 1e-3
_SIZES = {
    "teeth": say("The number of teeth"),
    "module": say("The module"),
    "face_width": say("The face width"),
    "pressure_angle": say("The pressure angle"),
    "helix_angle": say("The helix angle"),
    "profile_shift": say("The profile shift"),
}
_CONE_SIZES = {"pitch_angle": say("The pitch angle")}
_TOOTH_DEPTHS = {"basic_rack.addendum": say("The addendum"), "basic_rack.dedendum": say("The dedendum")}


def carry_out(plan: Plan, edits: Edits, move: bool) -> list[str]:
    """Returns the lines that the plan did not have, about the joints and about teeth that could not be turned.

    Call this inside `all_or_nothing`, which restores the model if the result differs from the plan.
    """
    model = model_of(edits.document)
    standing, moved = plan.gears[::-1] if plan.moves_driver else plan.gears
    on_shafts = [gear for gear in plan.gears if move and _is_on_a_shaft(model, gear)]
    shaft_paths = objects_on_shaft(model, moved.gear, standing.gear) if moved in on_shafts else []
    for setting in plan.settings:
        edits.set(*setting)
    solve_assemblies(edits, plan.gears[1])
    _check_were_rebuilt(plan, edits)
    driver, driven = _read_and_compare(plan, edits)

    lines = list(update_gears_joints(edits, driver, driven))
    if move:
        for old in on_shafts:  # A gear grows at one end only, which would carry its middle along the shaft.
            (grown,) = read_again(edits, [old])
            slide_to(edits, grown, old.gear.centre, [gear for gear in plan.gears if gear is not old])
        lines += _move_with_shaft(edits, standing, moved, shaft_paths)
        driver, driven = read_again(edits, plan.gears)

    if is_in_mesh(driver.gear, driven.gear):
        # A gear that also meshes with others is turned last, because the turn would spoil those meshes.
        gears = sorted((driven, driver), key=lambda gear: gear.key in plan.with_other_mates)
        if not turn_teeth_into_gaps(edits, gears):
            line = say(
                "GearLoad could not turn the teeth of {gear:part} into the gaps of {mate:part}, "
                "so the solids may intersect. This does not change the rating.",
                gear=driven.gear.id,
                mate=driver.gear.id,
            )
            lines.append(line)
        check_is_in_mesh(*_read_and_compare(plan, edits))
    return lines


def _move_with_shaft(edits: Edits, standing: ModelGear, moved: ModelGear, paths: Sequence[Sequence[Any]]) -> list[str]:
    """A shaft and its bearings follow the gear, even if no container holds them together."""

    def placements(path: Sequence[Any]) -> list[Any]:
        return [obj.Placement for obj in path if hasattr(obj, "Placement")]

    standing, before = read_again(edits, [standing, moved])
    old_placements = [placements(path) for path in paths]
    lines = move_into_mesh(edits, standing, before)
    standing, after = read_again(edits, [standing, moved])
    check_is_in_mesh(standing, after)
    way = after.gear.centre - before.gear.centre
    left_behind = [path for path, old in zip(paths, old_placements) if placements(path) == old]
    if left_behind and way.length > _TOLERANCE:
        translate(edits, left_behind, way)
        edits.recompute()
    return lines


def _is_on_a_shaft(model: Model, model_gear: ModelGear) -> bool:
    gear, inventory = model_gear.gear, inventory_of(model)
    solid = inventory.solid_of(model_gear)
    has_filled_bore = solid and Mounting(gear, solid, Axis(gear.centre, gear.axis), inventory).carriers
    return bool(has_filled_bore or bearings_of(model, {gear.id}))


def _check_were_rebuilt(plan: Plan, edits: Edits) -> None:
    changed = [setting.obj for setting in plan.settings]
    for model_gear in plan.gears:
        source, solid = model_gear.occurrence.source, model_gear.occurrence.first_solid
        assert solid
        if (source in changed or solid.obj in changed) and edits.has_old_shape(solid.obj):
            raise GearLoadError(
                "The shape of {gear:part} does not follow its properties. It may come from another "
                "version of its addon. Make the gear again with the version that is installed.",
                gear=model_gear.gear.id,
            )


def _read_and_compare(plan: Plan, edits: Edits) -> list[ModelGear]:
    gears = read_again(edits, plan.gears)
    differences = [
        text for gear, wanted in zip(gears, plan.wanted) for text in _differences(_with_full_tips(gear), wanted)
    ]
    if differences:
        heading = say("The model would differ from the chosen pair.")
        raise GearLoadError(sentences([heading, *differences, *plan.obstacles]))
    return gears


def _with_full_tips(model_gear: ModelGear) -> Gear:
    """Tips that the user has rounded or turned down stay so after a change of size, and are no reason to refuse it."""
    gear, stated = model_gear.gear, model_gear.occurrence.reading.gear
    if stated is None or gear.basic_rack.addendum >= stated.basic_rack.addendum:
        return gear
    return replace(gear, basic_rack=replace(gear.basic_rack, addendum=stated.basic_rack.addendum))


def _differences(actual: Gear, wanted: Gear) -> Iterator[str]:
    for attribute, name in {**_SIZES, **(_CONE_SIZES if actual.kind == GearKind.BEVEL else _TOOTH_DEPTHS)}.items():
        value, wanted_value = map(attrgetter(attribute), (actual, wanted))
        if not math.isclose(value, wanted_value, abs_tol=_TOLERANCE):
            facts = {"size": name, "gear": actual.id, "actual": value, "wanted": wanted_value}
            yield say("{size} of {gear:part} would be {actual:.6g}, not {wanted:.6g}.", **facts)
    if wanted.helix_angle and (actual.hand, actual.double_helical) != (wanted.hand, wanted.double_helical):
        yield say("The helix of {gear:part} would have the wrong hand.", gear=actual.id)
