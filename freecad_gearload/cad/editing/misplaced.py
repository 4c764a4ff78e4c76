"""Finds the misplaced gears of a model, and moves them into mesh together with their shafts."""

from __future__ import annotations

import contextlib
import functools
from typing import Any, Collection, Iterator, Sequence

from ...core.basics.errors import GearLoadError
from ...core.basics.terms import GearKind
from ...core.basics.text import say, sentences
from ...core.basics.vectors import Vec
from ...core.gears.contact import Contact
from ...core.gears.gear import Gear
from ...core.meshes.contact_faults import LOOSE_MESH_WARNING
from ...core.meshes.search import are_in_mesh
from ...core.meshes.way_into_mesh import have_parallel_axes, is_misplaced, needed_distance
from ...core.trains.moves import Move, possible_moves
from ..document import changes
from ..document.properties import ObjectKind, objects_of
from ..model.model import Model, ModelGear, model_of
from ..objects.setup_properties import stored_setup
from ..parts.axes import Axis
from ..parts.bearings import found_bearings
from ..parts.inventory import inventory_of
from ..parts.shafts import shaft_of
from ..parts.solids import Solid
from .edits import Edits
from .joints import check_joints_are_known, joints_holding, move_joints, solve_assemblies
from .moving import has_bound_placement, read_again, translate, turn_teeth_into_gaps

_KEY_REACH = 1.5  # A key or a circlip ends within this many radii of its shaft.


def moves_in(document: Any) -> list[Move]:
    """The best move comes first. They are cached until the geometry changes."""
    rated = []
    for analysis in objects_of(document, ObjectKind.ANALYSIS):
        with contextlib.suppress(GearLoadError):  # The analysis itself tells of its bad input.
            setup = stored_setup(analysis)
            rated += [tuple(setup.gears), *map(tuple, setup.added_meshes)]
    return changes.until_geometry_changes(document, _moves_in, tuple(rated))


def _moves_in(document: Any, rated_keys: Sequence[Sequence[str]]) -> list[Move]:
    """Gears belong together if they are rated together, if they nearly mesh, or if the model has no other gears."""
    model = model_of(document)
    gears = [each.gear for each in model.shown]
    trains: list[Collection[str]] = [[each.gear.id for each in map(model.find, keys) if each] for keys in rated_keys]
    trains += [near_miss.gears for near_miss in model.near_misses]
    if len(gears) == 2:
        trains.append([gear.id for gear in gears])
    moves = possible_moves(gears, model.contacts, trains, functools.partial(_shafts_for, model))
    return sorted(moves, key=lambda move: bool(obstacle_to_move(model, move)))


def _shafts_for(model: Model, gear: Gear, mate: Gear) -> Iterator[Vec]:
    """A gear that was dragged off its shaft has left that shaft at the right distance from the mate."""
    needed, inventory = needed_distance(gear, mate), inventory_of(model)
    of_gears = [solid for each, solid in inventory.gears if each.id in (gear.id, mate.id)]
    for solid in inventory.solids:
        axis = Axis(solid.box.centre, gear.axis)
        if solid in of_gears or abs(axis.distance_to(mate.centre) - needed) > LOOSE_MESH_WARNING * gear.module:
            continue
        place = axis.position_of(mate.centre)
        seats = [seat for seat in solid.round_seats(axis) if not seat.is_inner and seat.radius < gear.diameter / 2.0]
        if any(seat.span.start <= place <= seat.span.end for seat in seats):
            yield axis.point


def obstacle_to_move(model: Model, move: Move) -> str:
    """Why the move cannot be made, or ""."""
    try:
        _objects_to_move(model, move)
    except GearLoadError as error:
        return error.text
    return ""


def make_move(edits: Edits, move: Move) -> list[str]:
    """Returns a line for each thing that the user should know. Call this inside `all_or_nothing`."""
    model = model_of(edits.document)
    check_joints_are_known(edits.document)
    gears, mate = [model.named(gear.id) for gear in move.gears], model.named(move.mate.id)
    paths = _objects_to_move(model, move)
    takes_shaft = not move.leaves_shaft and shaft_of(model, move.gears) is not None
    lines = list(move_joints(edits, mate, gears[0], move.offset))
    translate(edits, paths, move.offset)
    solve_assemblies(edits, gears[0])
    # The solver of an assembly may choose other places, so only the meshes are judged.
    pairs = [[each.gear for each in read_again(edits, list(map(model.named, ids)))] for ids in move.mended]
    if not all(are_in_mesh(*pair) and not is_misplaced(*pair) for pair in pairs):
        joints = joints_holding(gears[0], mate)
        cause = say("These joints hold it: {joints:list}.", joints=joints) if joints else ""
        raise _cannot_move(gears[0], cause or say("Another object decides its position."), move.offset)
    # A turn would spoil the other meshes of the gear, and would take it off the key of a shaft that stays.
    has_other_mates = any(gears[0].gear.id in _ids(each) and mate.gear.id not in _ids(each) for each in model.contacts)
    is_free = len(move.mended) == 1 and len(gears) == 1 and not (has_other_mates or move.leaves_shaft)
    has_sections = have_parallel_axes(gears[0].gear, mate.gear) or mate.gear.kind == GearKind.BEVEL
    if is_free and has_sections and len(paths) == 1 and all(each.occurrence.first_solid for each in (gears[0], mate)):
        turn_teeth_into_gaps(edits, [gears[0], mate], may_turn_mate=False)
    if takes_shaft:
        lines.append(housing_note(gears[0].gear.id, move.offset.length))
    return lines


def housing_note(gear_id: str, way: float) -> str:
    return say(
        "{shaft:Shaft} has moved by {way:.3f mm}. GearLoad does not change a housing, so move its bores too.",
        shaft=gear_id,
        way=way,
    )


def _ids(contact: Contact) -> list[str]:
    return [gear.id for gear in contact.pair.gears]


def _cannot_move(gear: ModelGear, cause: str, offset: Vec) -> GearLoadError:
    x, y, z = (round(component, 3) + 0.0 for component in offset)  # Adding zero avoids "-0".
    fact = say("GearLoad cannot move {gear:part} into mesh.", gear=gear.gear.id)
    advice = say("Move it by ({x:g mm}, {y:g mm}, {z:g mm}) yourself.", x=x, y=y, z=z)
    return GearLoadError(sentences([fact, cause, advice]))


def objects_on_shaft(model: Model, gear: Gear, mate: Gear) -> list[list[Any]]:
    """The paths of the objects that move with a gear, for `translate`. There are none if the gear cannot move."""
    try:
        return _objects_to_move(model, Move((gear,), Vec(), (), mate, leaves_shaft=False, finds_shaft=False))
    except GearLoadError:
        return []


def _objects_to_move(model: Model, move: Move) -> list[list[Any]]:
    """Each object comes last in a list of the containers around it. A container moves if all that is in it moves."""
    gears, inventory = [model.named(gear.id) for gear in move.gears], inventory_of(model)
    staying_gears = [each for each in model.shown if each.gear.id not in {gear.id for gear in move.gears}]
    riders = set() if move.leaves_shaft else _riders(model, move.gears)
    riders -= {inventory.solid_of(each) for each in staying_gears}
    own = {inventory.solid_of(gear) for gear in gears}
    staying = [each.objects for each in staying_gears]
    others = [solid for solid in inventory.solids if solid not in riders | own and not solid.times_hidden]
    paths = []
    for gear in gears:
        path = _outermost(gear.objects, [*staying, *(solid.occurrence.objects for solid in others)])
        # Whatever else is in the gear's own object has to move with it, unless that is another gear.
        path = path or _outermost(gear.objects, staying, is_whole_part=True)
        if not path:
            raise _cannot_move(gear, say("It is in one object with another gear."), move.offset)
        if has_bound_placement(path[-1]):
            cause = say("The position of {label} follows an expression or an attachment.", label=path[-1].Label)
            raise _cannot_move(gear, cause, move.offset)
        paths.append(path)
    staying += [solid.occurrence.objects for solid in others]
    paths += [_outermost(solid.occurrence.objects, staying) for solid in inventory.solids if solid in riders]
    paths = [path for path in paths if path and not any(other and other[-1] in path[:-1] for other in paths)]
    return list({path[-1].FullName: path for path in paths}.values())


def _outermost(objects: Sequence[Any], staying: Sequence[Sequence[Any]], is_whole_part: bool = False) -> list[Any]:
    """The objects down to the first that has a placement, and that contains nothing which stays."""
    for depth, obj in enumerate(objects, start=1):
        is_component = depth > 1 and objects[depth - 2].isDerivedFrom("Assembly::AssemblyObject")
        # What lies deeper than such an object belongs to its shape, and other objects may share it.
        is_part = is_component or any(map(obj.isDerivedFrom, ("App::Link", "Part::Feature", "Mesh::Feature")))
        if hasattr(obj, "Placement") and (is_part or not is_whole_part) and not any(obj in each for each in staying):
            return list(objects[:depth])
        if is_part:
            break
    return []


def _riders(model: Model, gears: Sequence[Gear]) -> set[Solid]:
    """The shaft of the gears, and the bearings, spacers and keys on it. A housing is not centred on the shaft."""
    found = shaft_of(model, gears)
    if found is None:
        return set()
    axis = Axis(gears[0].centre, gears[0].axis)
    span, radius = found.solid.span_along(axis), max(step.diameter for step in found.design.steps) / 2.0
    largest = max(gear.diameter for gear in gears)

    def rides(solid: Solid) -> bool:
        if not (len(solid.corners) and span.start <= axis.position_of(solid.box.centre) <= span.end):
            return False
        reach = solid.corner_radii(axis).max()
        is_key = reach < _KEY_REACH * radius
        is_centred = axis.distance_to(solid.box.centre) < gears[0].module
        is_on_shaft = any(seat.is_inner and seat.radius <= radius + gears[0].module for seat in solid.round_seats(axis))
        is_round = any(not seat.is_inner and seat.radius >= reach - gears[0].module for seat in solid.round_seats(axis))
        return is_key or (is_centred and is_on_shaft and is_round and reach < largest)

    bearings = [each for each in found_bearings(model) if found.solid in each.journals]
    near = [solid for solid in inventory_of(model).solids if axis.distance_to(solid.box.centre) < _KEY_REACH * radius]
    return {found.solid, *filter(rides, near), *(solid for bearing in bearings for solid in bearing.solids)}
