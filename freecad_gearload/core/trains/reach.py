"""The gears and meshes that the driver's power does not reach.

If such gears seem to belong to the drive, the verdict cannot be "holds". Other gears are only listed as not checked.
"""

from __future__ import annotations

import itertools
from typing import Collection, Iterable, Mapping, NamedTuple, Sequence

from ..basics.codes import Code, Unchecked
from ..basics.findings import Notes
from ..basics.terms import GearKind, Severity
from ..basics.text import say, sentences
from ..gears.contact import CannotMesh
from ..gears.gear import Gear
from ..meshes.search import are_coaxial, mesh_of, neighbours, pairs_in_mesh
from ..records.drive import Mesh, Shaft
from .collisions import overlap_of
from .planets import gear_that_turns_with, groups, placed_gears, planet_sets

# In diameters of the larger gear. Coaxial gears that are farther apart are taken to line up only by chance.
LONGEST_SHAFT = 3.0
_NOT_DRIVEN = say("{driver:Part} does not drive {gears:parts}.")
_UNLISTED_MESH = say("{pair:Parts} are in mesh, but are missing from `meshes`. Add them there.")
_NO_COMMON_SHAFT = say("{other:Part} is on the axis of {gear:part}, but no shaft joins them.")


class MissingLink(NamedTuple):
    """A mesh or a shaft that seems to be missing between the driver's train and another gear."""

    gears: tuple[str, str]
    explanation: str


def note_other_trains(
    gears: Mapping[str, Gear],
    meshes: Sequence[Mesh],
    shafts: Sequence[Shaft],
    driver: str,
    notes: Notes,
    *,
    on_named_shafts: Collection[str],
    removed_meshes: Sequence[Sequence[str]] = (),
) -> None:
    """Adds findings that name every gear outside the driver's train.

    Gears count as separate on purpose if the user has removed their mesh, or has named a different shaft for each.
    """
    trains = connected_trains(gears, meshes, shafts)
    driving_gear = gear_that_turns_with(driver, gears, meshes, shafts)
    driven_train = next(train for train in trains if driving_gear in train)
    placed = placed_gears(gears, meshes)
    gears_in_mesh = {name for mesh in meshes for name in mesh.gears}
    separated = {name for pair in removed_meshes if not set(pair).isdisjoint(driven_train) for name in pair}
    driven = [placed[name] for name in driven_train if name in placed]
    unrelated: list[str] = []
    for train in trains:
        if train is driven_train:
            continue
        link = None
        if separated.isdisjoint(train):
            others = [placed[name] for name in train if name in placed]
            link = _missing_link(driven, others, not gears_in_mesh.isdisjoint(train), on_named_shafts)
        if link:
            message = sentences([say(_NOT_DRIVEN, driver=driver, gears=train), link.explanation])
            gap = Unchecked.GEARS.say("{gears:parts}", gears=train)
            notes.find(Code.NOT_REACHED, Severity.WARNING, message, link.gears, gap)
        else:
            unrelated += train
    if unrelated:
        gap = Unchecked.GEARS.say("{gears:parts}", gears=unrelated)
        notes.find(Code.NOT_DRIVEN, Severity.INFO, say(_NOT_DRIVEN, driver=driver, gears=unrelated), (), gap)


def connected_trains(gears: Iterable[str], meshes: Sequence[Mesh], shafts: Sequence[Shaft]) -> list[list[str]]:
    """Sorts the gears into the trains that meshes, shafts and carriers connect."""
    links = [*(mesh.gears for mesh in meshes), *(shaft.gears + shaft.carries for shaft in shafts)]
    return groups(gears, links)


def _missing_link(
    driven: Sequence[Gear], others: Sequence[Gear], others_mesh: bool, on_named_shafts: Collection[str]
) -> MissingLink | None:
    """The first sign that another train belongs to the driven train. `others_mesh` says whether it has a mesh."""
    is_copy = _is_copy(driven, others)
    link = _missing_mesh(driven, others, near_misses_count=not is_copy)
    if link is None and others_mesh and not is_copy:
        return _missing_shaft(driven, others, on_named_shafts)
    return link


def _is_copy(driven: Sequence[Gear], others: Sequence[Gear]) -> bool:
    """Whether another train is a copy of the driven train, as the left and right drives of a vehicle are.

    Equal planetary sets are not copies, but the stages of one gearbox. So are two equal pairs, if the wheel of one pair
    is on the axis of the other pair's pinion.
    """
    if sorted(map(_size_of, driven)) != sorted(map(_size_of, others)):
        return False
    if any(gear.kind == GearKind.INTERNAL for gear in driven):
        return False
    coaxial_sizes = [[_size_of(other) for other in others if are_coaxial(gear, other)] for gear in driven]
    shares_no_axis = not any(coaxial_sizes)
    every_gear_has_a_twin = all(_size_of(gear) in sizes for gear, sizes in zip(driven, coaxial_sizes))
    return shares_no_axis or every_gear_has_a_twin


def _size_of(gear: Gear) -> tuple[GearKind, float, float]:
    return gear.kind, gear.teeth, round(gear.module, 2)


def _missing_mesh(driven: Sequence[Gear], others: Sequence[Gear], near_misses_count: bool) -> MissingLink | None:
    """A driven gear and another gear that mesh, nearly mesh, or collide."""
    other_ids = {gear.id for gear in others}
    for gear, other in neighbours([*driven, *others]):
        if gear.id in other_ids or other.id not in other_ids:
            continue
        ids = gear.id, other.id
        try:
            mesh_of(gear, other)
        except CannotMesh as error:
            if (error.near and near_misses_count) or overlap_of(gear, other):
                return MissingLink(ids, error.text)
        else:
            return MissingLink(ids, say(_UNLISTED_MESH, pair=ids))
    return None


def _missing_shaft(
    driven: Sequence[Gear], others: Sequence[Gear], on_named_shafts: Collection[str]
) -> MissingLink | None:
    """A driven gear and another gear that are near each other on one axis."""
    pairs = [(gear, other) for gear, other in itertools.product(driven, others) if _could_share_a_shaft(gear, other)]
    separated = [other for gear, other in pairs if gear.id in on_named_shafts and other.id in on_named_shafts]
    for gear, other in sorted(pairs, key=_external_and_nearest_first):
        if any(are_coaxial(other, separate_gear) for separate_gear in separated):
            continue
        if any(ring.kind == GearKind.INTERNAL and are_coaxial(ring, gear) for ring in (*driven, *others)):
            cure = say("Put the gears or the carrier that turn together on one shaft.")
        else:
            cure = say("If they turn together, put them on one shaft. If they do not, name a shaft for each.")
        fault = say(_NO_COMMON_SHAFT, other=other.id, gear=gear.id)
        return MissingLink((gear.id, other.id), sentences([fault, cure]))
    return None


def _could_share_a_shaft(gear: Gear, other: Gear) -> bool:
    return are_coaxial(gear, other) and _axial_gap(gear, other) <= LONGEST_SHAFT * max(gear.diameter, other.diameter)


def _axial_gap(gear: Gear, other: Gear) -> float:
    return (gear.centre - other.centre).length - (gear.face_width + other.face_width) / 2.0


def _external_and_nearest_first(pair: tuple[Gear, Gear]) -> tuple[bool, bool, float]:
    gear, other = pair
    return other.kind == GearKind.INTERNAL, gear.kind == GearKind.INTERNAL, _axial_gap(gear, other)


def note_gaps_in_train(
    gears: Mapping[str, Gear], meshes: Sequence[Mesh], shafts: Sequence[Shaft], notes: Notes
) -> None:
    """Adds findings for what is not rated within the driver's train: unlisted meshes, and gears without a mate."""
    placed = placed_gears(gears, meshes)
    actual_meshes = list(pairs_in_mesh(tuple(placed.values())).values())
    known_meshes = {frozenset(mesh.gears) for mesh in meshes}
    known_meshes |= {frozenset(finding.gears) for finding in notes.findings if finding.code == Code.MESH_LEFT_OUT}
    unlisted_meshes = [pair for pair in actual_meshes if frozenset(pair) not in known_meshes]
    if unlisted_meshes:
        sets = planet_sets(placed, actual_meshes, [shaft.gears for shaft in shafts])
        planets = {name for planet_set in sets for name in planet_set.planets}
        for pair in unlisted_meshes:
            _note_unlisted_mesh(pair, planets, notes)
    unreached = [finding.gears for finding in notes.findings if finding.code == Code.NOT_REACHED]
    with_a_mate = {name for pair in (*known_meshes, *unlisted_meshes, *unreached) for name in pair}
    alone = [name for name in gears if name not in with_a_mate]
    if alone:
        message = say(
            "No mate was found for {gears:parts}. These teeth are not rated, and they put no force on the shaft.",
            gears=alone,
        )
        gap = Unchecked.GEARS.say("the teeth of {gears:parts}", gears=alone)
        notes.find(Code.NO_MATE, Severity.INFO, message, alone, gap)


def _note_unlisted_mesh(pair: Sequence[str], planets: Collection[str], notes: Notes) -> None:
    # A planet that lacks a mesh would be mistaken for an output, and the other planets would get too little load.
    code = Code.NOT_REACHED if any(name in planets for name in pair) else Code.MESH_LEFT_OUT
    message = say(
        "{gears:Parts} are in mesh, but are missing from `meshes`. Add them there, unless one of them idles.",
        gears=pair,
    )
    notes.find(code, Severity.WARNING, message, pair, Unchecked.MESH.say("the mesh of {gears:parts}", gears=pair))


def note_idle_meshes(idle: Sequence[Mesh], outputs_named: bool, notes: Notes) -> None:
    """Adds a finding for each mesh without torque. If the user named the outputs, it idles on purpose."""
    code, severity = (Code.IDLE_MESH, Severity.INFO) if outputs_named else (Code.NOT_REACHED, Severity.WARNING)
    for mesh in idle:
        message = say(
            "No torque passes between {gears:parts}, so their mesh is not rated. If it should carry torque, name an "
            "output that this mesh drives.",
            gears=mesh.gears,
        )
        gap = Unchecked.MESH.say("the mesh of {gears:parts}", gears=mesh.gears)
        notes.find(code, severity, message, mesh.gears, gap)
