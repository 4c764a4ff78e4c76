"""The gears while the model is being read, and the sorting out of duplicates, halves and splines."""

from __future__ import annotations

import collections
import math
from dataclasses import replace
from typing import NamedTuple, Sequence

from ...core.basics.terms import GearKind
from ...core.gears.gear import Gear, end_to_end
from ...core.measuring.kinds.worm import ShallowThread
from ...core.measuring.mates import Choice
from ...core.measuring.pulleys import Wheel, belt_pulleys
from ...core.measuring.standards import MeasuredShape
from ...core.meshes.search import are_coaxial, find_meshes
from ..history.occurrences import Occurrence

_LARGEST_GAP_BETWEEN_HALVES = 0.01  # modules
_TOOTH_SIZE_TOLERANCE = 1e-3  # mm for the module, and degrees for the helix angle
_HALF_WIDTH_TOLERANCE = 0.01  # The halves of a double helix may differ in width by this fraction.
FEWEST_RING_TEETH = 30  # A toothed hole with fewer teeth is more likely a spline than a ring gear.


class GearInstance(NamedTuple):
    """A gear at its place in the document, before duplicates and splines are removed and the gears are named."""

    occurrence: Occurrence
    gear: Gear  # In the document's frame.
    mismatch: str = ""  # Says how the solid differs from the gear's properties, if it does.
    shape: MeasuredShape | None = None  # The measurement, if the gear was measured from a bare solid.
    choice: Choice | None = None  # The tooth size that was chosen for a measured gear that the user has not confirmed.
    corrections: tuple[str, ...] = ()  # Describes each value that was taken from the solid in place of a property.
    loose_pieces: int = 0  # The number of solids into which the teeth have fallen, if they have.
    repeats: tuple[Occurrence, ...] = ()  # The other appearances of the same object in the same place.

    @property
    def solid_name(self) -> str:
        """A name that is the same for all the gears on one solid."""
        last_solid = self.occurrence.last_solid
        return f"{last_solid.obj.FullName}/{self.occurrence.solid_index}" if last_solid else ""


def without_duplicates(instances: Sequence[GearInstance]) -> list[GearInstance]:
    """Keeps one appearance of an object in each place. For example, an array's first element covers its original."""
    by_identity = collections.defaultdict(list)
    for instance in sorted(instances, key=_preference):
        by_identity[_identity(instance)].append(instance)
    repeats = {id(best): tuple(other.occurrence for other in others) for best, *others in by_identity.values()}
    return [instance._replace(repeats=repeats[id(instance)]) for instance in instances if id(instance) in repeats]


def _preference(instance: GearInstance) -> tuple[int, int]:
    """A sort key that puts a visible gear before a hidden gear, and then a copy before its original."""
    return instance.occurrence.times_hidden, -len(instance.occurrence.chain)


def _identity(instance: GearInstance) -> tuple[object, ...]:
    """A key that is equal for duplicates."""
    gear = instance.gear
    source_name = instance.occurrence.source.FullName
    unsigned_axis = [abs(component) for component in gear.axis]
    geometry = [round(value, 3) for value in (*gear.centre, *unsigned_axis, gear.module)]
    return (source_name, gear.kind, gear.teeth, gear.hand, *geometry)


def repeats_known_gear(measured: GearInstance, known: Sequence[GearInstance]) -> bool:
    """Whether a measured gear is one of the parametric gears that were followed into the same solid."""
    occurrence = measured.occurrence
    if not occurrence.known_gears:
        return False
    in_same_solid = [other for other in known if other.occurrence.chain[: len(occurrence.chain)] == occurrence.chain]
    return any(_are_in_one_place(measured.gear, other.gear) for other in in_same_solid)


def _are_in_one_place(first: Gear, second: Gear) -> bool:
    if GearKind.RACK in (first.kind, second.kind):
        return first.kind == second.kind
    overlap = (first.centre - second.centre).length < (first.face_width + second.face_width) / 2.0
    return overlap and first.teeth == second.teeth and are_coaxial(first, second)


def with_halves_joined(instances: Sequence[GearInstance]) -> list[GearInstance]:
    """Joins two equal gears that lie end to end in one solid. If their hands differ, the result is double-helical."""
    joined: list[GearInstance] = []
    indices_by_solid: dict[tuple[str, int, bool], list[int]] = collections.defaultdict(list)
    for instance in instances:
        # A link has the solid of its original, but a hidden original is no half of the gear that the user sees.
        occurrence = instance.occurrence
        indices = indices_by_solid[instance.solid_name, occurrence.times_hidden, occurrence.is_template]
        for index in indices:
            earlier = joined[index]
            if _are_halves(earlier.gear, instance.gear):
                joined[index] = earlier._replace(gear=end_to_end(earlier.gear, instance.gear))
                break
        else:
            indices.append(len(joined))
            joined.append(instance)
    return joined


def _are_halves(first: Gear, second: Gear) -> bool:
    if first.kind not in (GearKind.SPUR, GearKind.HELICAL, GearKind.INTERNAL):
        return False
    if first.double_helical or second.double_helical:
        return False
    gap = (second.centre - first.centre).length - (first.face_width + second.face_width) / 2.0
    are_touching = abs(gap) < _LARGEST_GAP_BETWEEN_HALVES * first.module
    have_same_teeth = (
        first.kind == second.kind
        and first.teeth == second.teeth
        and math.isclose(first.module, second.module, abs_tol=_TOOTH_SIZE_TOLERANCE)
        and math.isclose(first.helix_angle, second.helix_angle, abs_tol=_TOOTH_SIZE_TOLERANCE)
    )
    have_same_width = math.isclose(first.face_width, second.face_width, rel_tol=_HALF_WIDTH_TOLERANCE)
    return (
        are_touching
        and have_same_teeth
        and (first.hand == second.hand or have_same_width)
        and are_coaxial(first, second)
    )


def without_look_alikes(instances: Sequence[GearInstance]) -> list[GearInstance]:
    """Leaves out the screws and the clearance cuts. They look like gears, and only a mate makes them gears."""
    meshing_ids = _meshing_ids(instances) if any(map(_needs_mate, instances)) else set()
    return [instance for instance in instances if not _needs_mate(instance) or id(instance) in meshing_ids]


def _needs_mate(instance: GearInstance) -> bool:
    """A gear that is cut out of a part, over at most half a circle, may only make room for itself."""
    occurrence = instance.occurrence
    may_be_clearance = occurrence.is_cutter and 0.0 < sum(arc.angle for arc in instance.gear.toothed_arcs) <= 180.0
    return may_be_clearance or (isinstance(instance.shape, ShallowThread) and not occurrence.statement)


def pulleys(instances: Sequence[GearInstance]) -> list[GearInstance]:
    """The belt pulleys that were drawn with the teeth of a gear. They mesh with nothing."""
    undeclared = [each for each in instances if not each.occurrence.statement and not each.occurrence.hidden]
    racks = [each.gear for each in instances if each.gear.kind == GearKind.RACK]
    wheels = [Wheel(each.gear, [obj.Label for obj in each.occurrence.objects]) for each in undeclared]
    found = [undeclared[index] for index in belt_pulleys(wheels, racks)]
    meshing_ids = _meshing_ids(instances) if found else set()
    return [instance for instance in found if id(instance) not in meshing_ids]


def splines(instances: Sequence[GearInstance]) -> list[GearInstance]:
    """The splined holes and splined shafts among the visible instances."""
    visible = [instance for instance in instances if not instance.occurrence.hidden]
    holes = [instance for instance in visible if _is_toothed_hole(instance)]
    if not holes:
        return []
    meshing_ids = _meshing_ids(instances)
    external = [instance for instance in visible if instance.gear.kind != GearKind.INTERNAL]
    result = []
    for hole in holes:
        if id(hole) in meshing_ids:
            continue
        concentric = [instance for instance in external if _overlap_on_one_axis(hole.gear, instance.gear)]
        shafts = [instance for instance in concentric if instance.gear.teeth == hole.gear.teeth]
        if shafts or _looks_like_a_spline(hole, concentric):
            result.append(hole)
            result.extend(shaft for shaft in shafts if id(shaft) not in meshing_ids)
    return result


def _is_toothed_hole(instance: GearInstance) -> bool:
    """Whether these are internal teeth that were cut or measured, so that nothing says that they are a ring gear."""
    return instance.gear.kind == GearKind.INTERNAL and (instance.occurrence.is_cutter or instance.choice is not None)


def _meshing_ids(instances: Sequence[GearInstance]) -> set[int]:
    """The `id()` of each instance that meshes with another, or nearly does. The gears have no names yet."""
    gears = [replace(instance.gear, id=str(id(instance))) for instance in instances]
    contacts, near_misses = find_meshes(gears)
    in_mesh = {int(gear.id) for contact in contacts for gear in contact.pair.gears}
    nearly_in_mesh = {int(gear_id) for near_miss in near_misses for gear_id in near_miss.gears}
    return in_mesh | nearly_in_mesh


def _looks_like_a_spline(hole: GearInstance, concentric: Sequence[GearInstance]) -> bool:
    """Judges a toothed hole that has neither a pinion nor a shaft in it."""
    is_bore_of_a_gear = any(instance.solid_name == hole.solid_name for instance in concentric)
    has_few_teeth = hole.gear.teeth < FEWEST_RING_TEETH
    if hole.occurrence.is_cutter:
        return is_bore_of_a_gear or has_few_teeth
    return is_bore_of_a_gear and has_few_teeth


def _overlap_on_one_axis(first: Gear, second: Gear) -> bool:
    distance = (first.centre - second.centre).length
    return are_coaxial(first, second) and distance < (first.face_width + second.face_width) / 2.0
