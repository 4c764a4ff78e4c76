"""Finds the loose gears whose teeth suit each other, and the train that they most plainly make."""

from __future__ import annotations

import itertools
import math
from dataclasses import replace
from typing import Iterator, NamedTuple, Sequence

from ..basics.codes import Code
from ..basics.errors import GearLoadError
from ..basics.labels import Meaning, meaning_of
from ..basics.terms import GearKind
from ..gears.contact import kinds_suit, pinion_first
from ..gears.gear import Gear
from ..gears.involute import backlash_free_distance
from ..gears.pair import has_profile, nominal_distance
from ..gears.positioning import place_mate
from ..measuring.any_mates import with_module
from ..meshes.faults import mesh_faults
from ..meshes.search import are_in_mesh, mesh_of
from ..meshes.size_faults import ANGLE_TOLERANCE
from .loose_parts import LooseGear, LoosePart

_MOST_EXTRA_COST = 2.5  # A measured gear takes its mate's tooth size only if that is not much less likely than its own.
_NOMINAL_MODULES = 0.08  # The relative difference up to which teeth that are no involutes suit each other.
_CROSSED_HELIX = 30.0  # In degrees. From this angle, two gears of one hand are taken for a crossed pair.
_PLANET_PLAY = 1.05  # In modules. The orbits that the sun and the ring ask of a planet may differ by this much.
_MOST_PARTS_IN_CHAIN = 7  # The search grows with the factorial of this number.


class End(NamedTuple):
    part: LoosePart
    gear: Gear


class Pairing(NamedTuple):
    """Two gears of different parts, with the tooth size on which they agree."""

    first: End
    second: End

    @property
    def reversed(self) -> Pairing:
        return Pairing(self.second, self.first)

    @property
    def ids(self) -> tuple[str, str]:
        return self.first.gear.id, self.second.gear.id


class Planetary(NamedTuple):
    ring: End
    planet: End
    sun: End

    @property
    def orbits(self) -> tuple[float, float]:
        """How far from the axis the sun and the ring would have the planet."""
        return centre_distance(self.sun.gear, self.planet.gear), centre_distance(self.planet.gear, self.ring.gear)

    @property
    def misfit(self) -> float:
        """In modules."""
        at_sun, at_ring = self.orbits
        return abs(at_sun - at_ring) / self.planet.gear.transverse_module


def centre_distance(first: Gear, second: Gear) -> float:
    pinion, wheel = pinion_first(first, second)
    return nominal_distance(pinion, wheel) if has_profile(pinion, wheel) else backlash_free_distance(pinion, wheel)


def shaft_angle(first: Gear, second: Gear) -> float | None:
    """That of a crossed helical pair. For other pairs it is None, because their kind gives the angle."""
    are_helical = first.kind == second.kind == GearKind.HELICAL and not (first.double_helical or second.double_helical)
    is_crossed = (
        are_helical and first.hand == second.hand and first.helix_angle + second.helix_angle > 2 * _CROSSED_HELIX
    )
    return first.helix_angle + second.helix_angle if is_crossed else None


def pairings_among(parts: Sequence[LoosePart]) -> list[Pairing]:
    """All the pairs of free gears that would run together. If there are none, those that lack only the right angles."""
    pairings = []
    for first_part, second_part in itertools.combinations(parts, 2):
        for first, second in itertools.product(first_part.free_gears, second_part.free_gears):
            gears = with_one_tooth_size(first, second)
            if gears and _roll_as_gears(*gears):
                pairings.append(Pairing(End(first_part, gears[0]), End(second_part, gears[1])))
    return [each for each in pairings if _angles_suit(each.first.gear, each.second.gear)] or pairings


def with_one_tooth_size(first: LooseGear, second: LooseGear) -> tuple[Gear, Gear] | None:
    """The gears as they would be measured in mesh, or None if they cannot mesh."""
    if not kinds_suit(*pinion_first(first.gear, second.gear)):
        return None
    as_measured = first.gear, second.gear
    with_first_size = first.gear, _suited_to(second, first.gear)
    with_second_size = _suited_to(first, second.gear), second.gear
    trials = [as_measured, with_first_size, with_second_size]
    if _has_own_module(first.gear) != _has_own_module(second.gear):
        trials.insert(0, with_first_size if _has_own_module(first.gear) else with_second_size)
    meshing = [gears for gears in trials if _can_mesh(*gears)]
    return max(meshing, key=lambda gears: _angles_suit(*gears), default=None)


def _has_own_module(gear: Gear) -> bool:
    """That of a lone wheel with other teeth than involutes is a guess, which would set it too deep into its mate."""
    return gear.profile is None or gear.kind == GearKind.RACK


def _suited_to(loose: LooseGear, mate: Gear) -> Gear:
    gear, shape = loose.gear, loose.shape
    if gear.profile and math.isclose(gear.transverse_module, mate.transverse_module, rel_tol=_NOMINAL_MODULES):
        return replace(with_module(gear, mate.transverse_module), pressure_angle=mate.pressure_angle)
    if shape is None or gear.kind in (GearKind.RACK, GearKind.WORM, GearKind.BEVEL):
        return gear
    option = shape.option_for_mate(mate, 90.0 if mate.kind == GearKind.WORM else 0.0)
    if option is None or option.cost > shape.options[0].cost + _MOST_EXTRA_COST:
        return gear
    return replace(option.gear, id=gear.id, centre=gear.centre, axis=gear.axis, toothed_arcs=gear.toothed_arcs)


def _can_mesh(first: Gear, second: Gear) -> bool:
    pinion, wheel = pinion_first(first, second)
    if has_profile(pinion, wheel) and not math.isclose(pinion.module, wheel.module, rel_tol=_NOMINAL_MODULES):
        return False
    try:
        return are_in_mesh(pinion, place_mate(pinion, wheel, shaft_angle=shaft_angle(pinion, wheel)))
    except GearLoadError:
        return False


def _roll_as_gears(first: Gear, second: Gear) -> bool:
    """Two sprockets of one chain have the same pitch too, but their teeth cannot drive each other."""
    if not (first.profile and second.profile):
        return True
    pinion, wheel = pinion_first(first, second)
    faults = mesh_faults(mesh_of(pinion, place_mate(pinion, wheel)))
    return all(fault.code != Code.CONTACT_RATIO for fault in faults)


def _angles_suit(first: Gear, second: Gear) -> bool:
    pinion, wheel = pinion_first(first, second)
    if pinion.kind == GearKind.WORM:
        return wheel.kind == GearKind.WORM_WHEEL or (wheel.hand == pinion.hand and not wheel.double_helical)
    if not has_profile(pinion, wheel) and abs(pinion.pressure_angle - wheel.pressure_angle) > 2.0 * ANGLE_TOLERANCE:
        return False
    if shaft_angle(pinion, wheel):
        return True
    if abs(pinion.helix_angle - wheel.helix_angle) > 2.0 * ANGLE_TOLERANCE:
        return False
    if pinion.double_helical or wheel.double_helical or not pinion.helix_angle:
        return pinion.double_helical == wheel.double_helical
    return (pinion.hand == wheel.hand) == (wheel.kind == GearKind.INTERNAL)


def planetary_sets(pairings: Sequence[Pairing]) -> list[Planetary]:
    """The different sets that the pairings allow. Each has the roles that fit it best."""
    both_ways = [*pairings, *(each.reversed for each in pairings)]
    sets = [
        Planetary(ring, planet, sun)
        for ring, planet in both_ways
        if ring.gear.kind == GearKind.INTERNAL
        for mate, sun in both_ways
        if mate.gear.id == planet.gear.id and sun.gear.is_cylindrical and sun.part is not ring.part
    ]
    parts = list(dict.fromkeys(end.part for each in pairings for end in each))

    def doubt(each: Planetary) -> tuple[float, bool, int]:
        copies = sum(part.design == each.planet.part.design for part in parts)
        return round(each.misfit, 2), "planet" not in each.planet.gear.id.casefold(), -copies

    by_designs: dict[object, Planetary] = {}
    for each in sorted((each for each in sets if each.misfit <= _PLANET_PLAY), key=doubt):
        by_designs.setdefault((each.ring.part.design, frozenset((each.planet.part.design, each.sun.part.design))), each)
    fitting = list(by_designs.values())
    return [each for each in fitting if each.misfit < fitting[0].misfit + 0.2]


def stages_in_one_ring(sets: Sequence[Planetary], pairings: Sequence[Pairing]) -> list[Planetary]:
    """Several suns for one kind of planet are stages, if the ring is long enough for them all. The input is first."""
    if len({(each.ring.part, each.planet.part.design, each.sun.gear.teeth) for each in sets}) != 1:
        return []
    ring, planet, sun = sets[0]
    both_ways = [*pairings, *(each.reversed for each in pairings)]
    mates = [second for first, second in both_ways if first.gear.id == planet.gear.id]
    suns = [end for end in mates if end.gear.is_cylindrical and end.gear.teeth == sun.gear.teeth]
    suns = [end for end in suns if end.part is not ring.part and end.part.design != planet.part.design]
    widest = max(end.gear.face_width for end in (planet, *suns))
    if len({end.part for end in suns}) < max(len(suns), 2) or len(suns) * widest > ring.gear.face_width:
        return []
    return [Planetary(ring, planet, end) for end in sorted(suns, key=_place_in_stack)]


def _place_in_stack(sun: End) -> tuple[bool, bool]:
    name = sun.gear.id.casefold()
    return meaning_of(sun.gear.id) != Meaning.INPUT, "carrier" in name or "stage" in name


def only_chain(parts: Sequence[LoosePart], pairings: Sequence[Pairing]) -> list[Pairing]:
    """The pairings of the one reducing train that uses every design. It is empty if there is none, or a choice."""
    both_ways = [*pairings, *(each.reversed for each in pairings)]
    reducing = [each for each in both_ways if _reduces(each)]
    designs = {part.design for part in parts}
    compound_parts = {part for part in parts if len(part.free_gears) > 1}
    if len(compound_parts) + 2 > _MOST_PARTS_IN_CHAIN:
        return []
    found: dict[object, list[Pairing]] = {}
    for chain in (chain for start in reducing for chain in _chains([start], reducing)):
        used = [chain[0].first.part, *(each.second.part for each in chain)]
        if {part.design for part in used} == designs and compound_parts.issubset(used):
            stages = sorted((each.first.gear.teeth, each.second.gear.teeth) for each in chain)
            order = [part.design for part in used] if len(chain) > 1 else []
            found.setdefault((*stages, *order), chain)
    longest = [chain for chain in found.values() if len(chain) == max(map(len, found.values()))]
    return longest[0] if len(longest) == 1 else []


def _reduces(pairing: Pairing) -> bool:
    """The power enters a compound gear at its largest gear, and leaves at its smallest."""
    driver, driven = pairing
    leaves_at_smallest = all(driver.gear.diameter <= other.diameter for other in _others_on_part(driver))
    enters_at_largest = all(driven.gear.diameter >= other.diameter for other in _others_on_part(driven))
    return pinion_first(driver.gear, driven.gear)[0] is driver.gear and leaves_at_smallest and enters_at_largest


def _others_on_part(end: End) -> list[Gear]:
    """Bevel gears and worms are left aside, because they are chosen for their shaft angle and not for their size."""
    others = [each.gear for each in end.part.free_gears if each.gear.id != end.gear.id]
    return [other for other in others if other.is_cylindrical and end.gear.is_cylindrical]


def _chains(chain: list[Pairing], reducing: Sequence[Pairing]) -> Iterator[list[Pairing]]:
    yield chain
    last = chain[-1].second
    used = {end.part for each in chain for end in each}
    for each in reducing:
        is_next_stage = each.first.part is last.part and each.first.gear.id != last.gear.id
        if is_next_stage and each.second.part not in used:
            yield from _chains([*chain, each], reducing)
