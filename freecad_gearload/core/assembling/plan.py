"""Decides how loose parts are put together, and tells the user what was decided."""

from __future__ import annotations

import itertools
from typing import NamedTuple, Sequence

from ..basics.codes import Code
from ..basics.errors import GearLoadError
from ..basics.findings import Notes
from ..basics.hints import hint
from ..basics.terms import Severity
from ..basics.text import say, sentences
from ..gears.gear import Gear
from ..meshes.search import check_can_mate
from ..trains.planets import groups
from .loose_parts import LoosePart, Placement
from .pairing import (
    End,
    Pairing,
    Planetary,
    only_chain,
    pairings_among,
    planetary_sets,
    stages_in_one_ring,
    with_one_tooth_size,
)
from .placing import in_stage, placed_planetary, placed_train, planet_counts, planet_turns, side_by_side

_USUAL_PLANETS = 3


class Plan(NamedTuple):
    placements: list[Placement]  # It is empty if the parts stay where they are.
    has_planets: bool = False


def plan_for(parts: Sequence[LoosePart], pairs: Sequence[Sequence[str]], planets: int | None, notes: Notes) -> Plan:
    """`pairs` has the ids of the gears that the user has paired. Without any, the teeth decide."""
    pairings = [_named_pairing(parts, ids) for ids in pairs] or pairings_among(parts)
    if not pairings:
        return Plan([])
    trains: list[list[Placement]] = []
    has_planets = False
    for members in _connected(parts, pairings):
        own = [each for each in pairings if each.first.part in members]
        sets = planetary_sets(own)
        stages = stages_in_one_ring(sets, own)
        if stages or (len(sets) == 1 and (not pairs or len(own) == 2)):
            if stages:
                _note_stages(stages, notes)
            ring, planet, sun = (stages or sets)[0]
            _note_placed([Pairing(sun, planet), Pairing(planet, ring)], notes)
            trains.append(_with_all_planets(stages or sets, members if pairs else parts, planets, notes))
            has_planets = True
        elif chain := own if pairs else only_chain(members, own):
            _note_placed(chain, notes, has_other_ways=len(own) > len(chain))
            trains.append(placed_train(chain))
        else:
            _note_choice(own, notes)
    used = {placement.part for train in trains for placement in train}
    spare = [part for part in parts if part not in used]
    ids = [each.gear.id for part in spare for each in part.gears if not each.gear.profile]
    if trains and ids:
        message = say("These gears were not paired, so they are not rated: {gears:names}.", gears=ids)
        gap = say("{gears:parts}", gears=ids)
        notes.find(Code.NOT_PAIRED, Severity.WARNING, sentences([message, _how_to_pair()]), not_checked=gap)
    return Plan(side_by_side([*trains, *([Placement(part)] for part in spare)]), has_planets)


def _connected(parts: Sequence[LoosePart], pairings: Sequence[Pairing]) -> list[list[LoosePart]]:
    numbers = {part: str(index) for index, part in enumerate(parts)}
    links = [[numbers[end.part] for end in each] for each in pairings]
    return [[parts[int(number)] for number in group] for group in groups(numbers.values(), links) if len(group) > 1]


def _named_pairing(parts: Sequence[LoosePart], ids: Sequence[str]) -> Pairing:
    by_id = {each.gear.id: (part, each) for part in parts for each in part.gears}
    (first_part, first), (second_part, second) = (by_id[gear_id] for gear_id in ids)
    if first_part is second_part:
        raise GearLoadError("{gears:Parts} belong to one part, so neither can be moved to the other.", gears=ids)
    gears = with_one_tooth_size(first, second)
    if gears is None:
        check_can_mate(first.gear, second.gear)
        raise GearLoadError("The teeth of {gears:parts} do not suit each other.", gears=ids)
    return Pairing(End(first_part, gears[0]), End(second_part, gears[1]))


def _with_all_planets(
    stages: Sequence[Planetary], parts: Sequence[LoosePart], count: int | None, notes: Notes
) -> list[Placement]:
    """The stages share one ring and one kind of planet."""
    first = stages[0]
    ring, planet, sun = placed_planetary(first)
    sun_gear, planet_gear = sun.motion.gear(first.sun.gear), planet.motion.gear(first.planet.gear)
    twins = [part for part in parts if part.design == planet.part.design and part not in (sun.part, planet.part)]
    given = max((1 + len(twins)) // len(stages), 1)
    count = number_of_planets(sun_gear, [planet_gear], first.ring.gear, count, notes, given)
    turns = planet_turns(sun_gear, [planet_gear], first.ring.gear, count)
    ends = [first.planet]
    for twin in twins:
        ends.append(End(twin, next(each.gear for each in twin.gears if each.gear.teeth == planet_gear.teeth)))
    planets = itertools.chain(ends, itertools.repeat(first.planet))
    placements = [ring]
    for number, stage in enumerate(stages):
        members = [(placed_planetary(stage)[2], stage.sun.gear)]
        for turn, end in zip(turns, planets):
            each = planet if end is first.planet else placed_planetary(stage._replace(planet=end))[1]
            members.append((each._replace(motion=each.motion.then(turn)), end.gear))
        for each, gear in members:
            placements.append(in_stage(each, gear, first.ring.gear, number, len(stages)) if stages[1:] else each)
    return placements


def _note_stages(stages: Sequence[Planetary], notes: Notes) -> None:
    """The gears of this finding are the suns in their order. The drive takes its carriers from them."""
    suns = [stage.sun.gear.id for stage in stages]
    message = say(
        "{ring:Part} is long enough for {count} stages, so GearLoad stacked them, with these suns from the input "
        "on: {suns:names}. Each carrier turns the next sun.",
        ring=stages[0].ring.gear.id,
        count=len(stages),
        suns=suns,
    )
    advice = say("If a sun is only a spare, leave its file out.")
    notes.find(Code.PLANET_STAGES, Severity.WARNING, sentences([message, advice]), suns)


def number_of_planets(
    sun: Gear, planets: Sequence[Gear], ring: Gear, wanted: int | None, notes: Notes, given: int = 1
) -> int:
    """`planets` are the gears of one planet, and `given` counts the planets that the files hold."""
    counts = planet_counts(sun, planets, ring)
    if wanted is not None and wanted not in counts:
        raise GearLoadError(
            "{count} planets have no room in {ring:part}. The most that fit are {most}.",
            count=wanted,
            ring=ring.id,
            most=counts[-1],
        )
    if wanted is not None:
        message = say("The set has {count} of {planet:part}, as you gave.", count=wanted, planet=planets[0].id)
        notes.find(Code.PLANET_COUNT, Severity.INFO, message)
        return wanted
    count = max(each for each in counts if each <= (given if given > 1 else _USUAL_PLANETS))
    if given > 1:
        fact = say("The files hold {given} equal planets, and {count} are rated.", given=given, count=count)
    else:
        fact = say("The files hold one planet, which is taken to stand for {count}.", count=count)
    even = [each for each in counts[1:] if round(ring.teeth + sun.signed_teeth) % each == 0]
    choices = say("With equal spacing, the set can have {counts:list or}.", counts=even) if even else ""
    advice = hint(say("Give the real number as `planets`."), say("Give the real number with --planets."))
    severity = Severity.INFO if count == given else Severity.WARNING
    notes.find(Code.PLANET_COUNT, severity, sentences([fact, choices if len(planets) == 1 else "", advice]))
    return count


def _listed(pairings: Sequence[Pairing]) -> list[str]:
    return [say("{first:name} with {second:name}", first=each.ids[0], second=each.ids[1]) for each in pairings]


def _note_placed(pairings: Sequence[Pairing], notes: Notes, has_other_ways: bool = False) -> None:
    message = say(
        "The parts were not in mesh, so GearLoad placed them: {pairs:items}. It assumes the right centre distance "
        "and the whole face width. Check both in your machine.",
        pairs=_listed(pairings),
    )
    other_ways = [say("The teeth would also allow other pairs."), _how_to_pair()] if has_other_ways else []
    notes.find(Code.PLACED_IN_MESH, Severity.WARNING, sentences([message, *other_ways]))


def _note_choice(pairings: Sequence[Pairing], notes: Notes) -> None:
    """The gears are given by their ids, which is what the user has to type."""
    choices = [say('"{first}" with "{second}"', first=each.ids[0], second=each.ids[1]) for each in pairings]
    message = say("The parts are not in mesh, and can be paired in several ways: {pairs:items}.", pairs=choices)
    notes.find(Code.PAIRING_CHOICE, Severity.WARNING, sentences([message, _how_to_pair()]))


def _how_to_pair() -> str:
    return hint(say("Name each mesh in `pairs`."), say("Name each mesh with --pair GEAR GEAR."))
