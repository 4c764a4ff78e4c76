"""Gives each gear the name that reports show: its label in the tree, or else its role and its teeth."""

from __future__ import annotations

import collections
from typing import Any, Sequence

from ...core.basics.gear_names import GearName, GearRole, gear_name
from ...core.basics.labels import says_nothing
from ...core.basics.short_names import told_apart
from ...core.basics.terms import GearKind
from ...core.basics.text import say
from ...core.gears.contact import Contact
from ...core.gears.gear import Gear
from ..history.occurrences import Occurrence

_ROLES_BY_KIND = {
    GearKind.INTERNAL: GearRole.RING,
    GearKind.RACK: GearRole.RACK,
    GearKind.WORM: GearRole.WORM,
    GearKind.WORM_WHEEL: GearRole.WORM_WHEEL,
}
_CONTAINERS = ("App::Part", "App::DocumentObjectGroup", "App::LinkGroup")
_COAXIAL_OFFSET = 1.0  # In modules. A sun may be this far from the axis of its ring.


def shown_names(
    gears: Sequence[Gear], occurrences: Sequence[Occurrence], contacts: Sequence[Contact]
) -> list[GearName]:
    """The names are unique, and no name is the id of another gear."""
    mates: dict[str, list[Gear]] = collections.defaultdict(list)
    for contact in contacts:
        first, second = contact.pair.gears
        mates[first.id].append(second)
        mates[second.id].append(first)
    gear_counts = collections.Counter(path for each in occurrences for path, _ in each.steps)
    drafts = []
    for gear, occurrence in zip(gears, occurrences):
        own = [obj for path, obj in occurrence.steps if gear_counts[path] == 1 and not isinstance(obj, str)]
        if label := _telling_label(_in_order_of_preference(own)):
            drafts.append((label, ""))
        else:
            shared = [obj for obj in occurrence.objects if not _is_container(obj)]
            drafts.append((_telling_label(shared[::-1]) or _role(gear, mates), _teeth(gear)))
    short = told_apart(stem for stem, _ in drafts if not isinstance(stem, GearRole))
    drafts = [(stem if isinstance(stem, GearRole) else short[stem], teeth) for stem, teeth in drafts]
    return _made_unique(drafts, gears, occurrences)


def _is_container(obj: Any) -> bool:
    return any(obj.getLinkedObject(True).isDerivedFrom(type_name) for type_name in _CONTAINERS)


def _in_order_of_preference(objects: Sequence[Any]) -> list[Any]:
    """The outermost object comes first. An assembly comes last, because its label also covers its other parts."""
    assemblies = [obj for obj in objects if _is_container(obj) and _count_of_parts(obj) > 1]
    return [obj for obj in objects if obj not in assemblies] + assemblies[::-1]


def _count_of_parts(container: Any) -> int:
    linked = container.getLinkedObject(True)
    members = getattr(linked, "Group", None) or getattr(linked, "ElementList", None) or ()
    return sum(bool(member.Visibility) for member in members)


def _telling_label(objects: Sequence[Any]) -> str:
    return next((obj.Label for obj in objects if not says_nothing(obj.Label)), "")


def _role(gear: Gear, mates: dict[str, list[Gear]]) -> GearRole:
    if gear.kind in _ROLES_BY_KIND:
        return _ROLES_BY_KIND[gear.kind]
    own_mates = mates[gear.id]
    if any(_is_sun(mate, gear, mates) for mate in own_mates):
        return GearRole.PLANET
    if any(_is_sun(gear, mate, mates) for mate in own_mates):
        return GearRole.SUN
    if any(mate.kind == GearKind.WORM for mate in own_mates):
        return GearRole.WORM_WHEEL
    if own_mates and all(mate.kind == GearKind.RACK or mate.teeth > gear.teeth for mate in own_mates):
        return GearRole.PINION
    return GearRole.WHEEL if own_mates and all(mate.teeth < gear.teeth for mate in own_mates) else GearRole.GEAR


def _is_sun(gear: Gear, planet: Gear, mates: dict[str, list[Gear]]) -> bool:
    """Whether the gear lies on the axis of a ring in which its mate runs."""
    rings = [mate for mate in mates[planet.id] if mate.kind == GearKind.INTERNAL and mate.id != gear.id]
    offsets = [(gear.centre - ring.centre).cross(ring.axis).length for ring in rings]
    return gear.kind != GearKind.INTERNAL and any(offset < _COAXIAL_OFFSET * gear.module for offset in offsets)


def _teeth(gear: Gear) -> str:
    if gear.kind == GearKind.RACK:
        return ""
    if gear.kind == GearKind.WORM:
        return say("1 start") if gear.teeth == 1 else say("{starts:.0f} starts", starts=gear.teeth)
    return say("{teeth:.0f} teeth", teeth=gear.teeth)


def _made_unique(
    drafts: Sequence[tuple[str, str]], gears: Sequence[Gear], occurrences: Sequence[Occurrence]
) -> list[GearName]:
    """Namesakes are numbered, as in "Planet 3, 7 teeth". Hidden gears leave the numbers to the visible ones."""
    marked = [(stem, teeth, occurrence.hidden) for (stem, teeth), occurrence in zip(drafts, occurrences)]
    counts = collections.Counter(marked)
    taken = {gear.id for gear in gears}
    names = [gear_name("")] * len(gears)
    for index in sorted(range(len(gears)), key=lambda index: occurrences[index].hidden):
        stem, teeth = drafts[index]
        number = int(counts[marked[index]] > 1)
        name = gear_name(stem, number, teeth)
        while name in names or (name in taken and name != gears[index].id):
            number = max(number, 1) + 1
            name = gear_name(stem, number, teeth)
        names[index] = name
    return names
