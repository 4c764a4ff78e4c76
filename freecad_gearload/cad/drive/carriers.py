"""Finds the gears that are one part with a planet carrier, such as the sun of the next stage."""

from __future__ import annotations

from typing import Collection, Mapping, Sequence

from ...core.basics.codes import Assumed, Code
from ...core.gears.gear import Gear
from ...core.meshes.search import are_coaxial
from ...core.trains.planets import PlanetSet
from ..model.model import Model, ModelGear
from ..parts.axes import Axis
from ..parts.inventory import inventory_of
from ..parts.solids import Solid
from .shaft_groups import Guess

_REACH_OF_PLATE = 1.0  # In face widths from the middle of a planet. A pin or its hole begins within this distance.


def carried_sets(
    model: Model, gears: Mapping[str, ModelGear], sets: Sequence[PlanetSet], excluded: Collection[str]
) -> dict[str, tuple[str, ...]]:
    """The planets that each such gear carries, by its id. The `excluded` gears are on shafts that the user named."""
    stacks = [finding.gears for finding in model.findings if finding.code == Code.PLANET_STAGES]
    next_suns = {sun: following for suns in stacks for sun, following in zip(suns, suns[1:])}
    stacked = {sun for suns in stacks for sun in suns}
    carried = {}
    for planet_set in sets:
        sun = planet_set.central[0]
        found = [next_suns.get(sun, "")] if sun in stacked else _gears_with_pins(model, gears, planet_set)
        if len(found) == 1 and found[0] in gears and found[0] not in excluded:
            carried[found[0]] = planet_set.planets
    return carried


def carrier_guess(gear_id: str, planets: Sequence[str]) -> Guess:
    text = Assumed.SHAFT.say("{gear:Part} turns with the carrier of {planet:part}.", gear=gear_id, planet=planets[0])
    return Guess((gear_id, planets[0]), text)


def _gears_with_pins(model: Model, gears: Mapping[str, ModelGear], planet_set: PlanetSet) -> list[str]:
    """The other gears on the axis of the set, whose solid has a pin or a hole at each planet."""
    ring = gears[planet_set.central[-1]].gear
    others = [each for name, each in gears.items() if name not in planet_set.central and are_coaxial(each.gear, ring)]
    if not others:
        return []
    inventory = inventory_of(model)
    members = [inventory.solid_of(gears[name]) for name in planet_set.central]
    planets = [gears[name].gear for name in planet_set.planets]
    return [
        each.gear.id
        for each in others
        if (solid := inventory.solid_of(each)) not in (None, *members) and solid
        if all(_holds(solid, planet) for planet in planets)
    ]


def _holds(solid: Solid, planet: Gear) -> bool:
    reach = _REACH_OF_PLATE * planet.face_width
    spans = [seat.span for seat in solid.round_seats(Axis(planet.centre, planet.axis))]
    return any(start < reach and end > -reach for start, end in spans)
