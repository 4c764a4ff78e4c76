"""Gears on parallel axes that are not in mesh, but run into each other."""

from __future__ import annotations

import collections
import math
from typing import Collection, Mapping, NamedTuple, Sequence

from ..basics.codes import Code
from ..basics.findings import Finding
from ..basics.terms import GearKind, Severity
from ..basics.text import say, sentences
from ..gears import involute
from ..gears.clearances import JAM_TOLERANCE
from ..gears.contact import PARALLEL_TOLERANCE, Contact
from ..gears.gear import Gear
from ..meshes.making import making_of
from ..meshes.search import are_coaxial, are_in_mesh, are_steps, neighbours, pairs_in_mesh
from ..meshes.sectors import has_teeth_towards
from .planets import PlanetSet

SLIGHT_RUB = 0.25  # In modules. A smaller overlap along the axis probably comes from careless placement.
_GEARS_COLLIDE = say(
    "{gears:Parts} run into each other by {radial:.2g mm}. Move one of them along its axis by more than {axial:.3g mm}."
)
_TOO_WIDE = say(
    "{gear:Part} is too wide. It juts out beyond its mate, and runs into {struck:part} by {radial:.2g mm}. "
    "Make it narrower at that end, by more than {excess:.3g mm}."
)
_PLANETS_COLLIDE = say("The planets collide: the tips of {gears:parts} overlap by {radial:.2g mm}.")


class Overlap(NamedTuple):
    """The overlap of two gears, in mm."""

    radial: float
    axial: float


class Narrowing(NamedTuple):
    """A gear that is too wide by `excess` mm, and the gear beside its mate that it strikes. Both are ids."""

    gear: str
    struck: str
    excess: float


class Collision(NamedTuple):
    first: Gear
    second: Gear
    overlap: Overlap

    @property
    def is_slight(self) -> bool:
        """Whether the gears only rub with their sides, or their tips touch by less than they vary in the making."""
        module = max(self.first.module, self.second.module)
        tolerance = making_of(self.first, self.second).tolerance(module)
        return self.overlap.axial < SLIGHT_RUB * module or self.overlap.radial <= tolerance


def overlap_of(first: Gear, second: Gear) -> Overlap | None:
    """How far the teeth of two gears reach into each other, or None if they do not.

    Only the toothed rims count, because a large gear may be hollow. Gears on the same axis are ignored, because they
    may be one part, or a spline.
    """
    inner, outer = sorted((first, second), key=lambda gear: (gear.kind == GearKind.INTERNAL, gear.diameter))
    if not inner.is_cylindrical or not (outer.is_cylindrical or outer.kind == GearKind.INTERNAL):
        return None
    if inner.axis.tilt_to(outer.axis) > PARALLEL_TOLERANCE or are_coaxial(inner, outer):
        return None
    if not (has_teeth_towards(inner, outer) and has_teeth_towards(outer, inner)):
        return None
    offset = inner.centre - outer.centre
    distance = offset.across(outer.axis).length
    axial = (inner.face_width + outer.face_width) / 2.0 - abs(offset.dot(outer.axis))
    rim_inside, rim_outside = sorted((_tip_radius(outer), abs(involute.root_diameter(outer)) / 2.0))
    from_inside = distance + _tip_radius(inner) - rim_inside
    from_outside = rim_outside + _tip_radius(inner) - distance
    if min(axial, from_inside, from_outside) <= JAM_TOLERANCE * min(inner.module, outer.module):
        return None
    return Overlap(from_inside if outer.kind == GearKind.INTERNAL else from_outside, axial)


def _tip_radius(gear: Gear) -> float:
    return abs(involute.tip_diameter(gear)) / 2.0


def collisions(
    gears: Mapping[str, Gear], meshes: Collection[Sequence[str]], sets: Sequence[PlanetSet]
) -> list[Finding]:
    """One finding for each pair of gears that collide. Equal planets of one set share a single finding."""
    meshing_pairs = {frozenset(mesh) for mesh in meshes}
    findings = []
    planet_collisions: dict[tuple[PlanetSet, float], list[Collision]] = collections.defaultdict(list)
    for first, second in neighbours(list(gears.values())):
        ids = frozenset((first.id, second.id))
        overlap = None if ids in meshing_pairs else overlap_of(first, second)
        if overlap is None:
            continue
        collision = Collision(first, second, overlap)
        shared_set = next((planet_set for planet_set in sets if ids.issubset(planet_set.planets)), None)
        if shared_set and first.teeth == second.teeth and not collision.is_slight:
            planet_collisions[shared_set, first.teeth].append(collision)
        elif shared_set or not are_in_mesh(first, second) or ids not in pairs_in_mesh(tuple(gears.values())):
            findings.append(_collision_finding(collision, _narrowing(collision, gears, meshing_pairs)))
    crowded = [_crowded_planets_finding(each, group, gears) for (each, _), group in planet_collisions.items()]
    return crowded + findings


def stray_collisions(
    gears: Sequence[Gear], contacts: Sequence[Contact], near_misses: Sequence[Finding]
) -> list[Finding]:
    """Collisions between two gears of which neither is in mesh, and which are too deep to be a near miss."""
    in_mesh = {gear.id for contact in contacts for gear in contact.pair.gears}
    stray_gears = {gear.id: gear for gear in gears if gear.id not in in_mesh}
    return collisions(stray_gears, [near_miss.gears for near_miss in near_misses], ())


def _narrowing(
    collision: Collision, gears: Mapping[str, Gear], meshing_pairs: Collection[frozenset[str]]
) -> Narrowing | None:
    """If a gear juts out beyond its mate and into the next step, it can be cut back and keep its whole mesh."""
    found = []
    for wide, struck in ((collision.first, collision.second), (collision.second, collision.first)):
        for mate in gears.values():
            if frozenset((wide.id, mate.id)) in meshing_pairs and are_steps(mate, struck):
                towards = wide.axis * math.copysign(1.0, (struck.centre - mate.centre).dot(wide.axis))
                mate_end = mate.centre.dot(towards) + mate.face_width / 2.0
                struck_start = struck.centre.dot(towards) - struck.face_width / 2.0
                wide_end = wide.centre.dot(towards) + wide.face_width / 2.0
                excess, slight = wide_end - struck_start, SLIGHT_RUB * wide.module
                if mate_end - slight < struck_start and mate_end + slight < wide_end and excess < wide.face_width:
                    found.append(Narrowing(wide.id, struck.id, excess))
    return max(found, key=lambda each: gears[each.gear].face_width, default=None)


def _collision_finding(collision: Collision, narrowing: Narrowing | None) -> Finding:
    first, second, overlap = collision
    ids = first.id, second.id
    if narrowing:
        message = say(_TOO_WIDE, radial=overlap.radial, **narrowing._asdict())
    else:
        message = say(_GEARS_COLLIDE, gears=ids, **overlap._asdict())
    severity = Severity.WARNING if collision.is_slight else Severity.ERROR
    return Finding(Code.COLLISION, severity, message, ids)


def least_planet_angle(tip_radius: float, orbit_radius: float) -> float:
    """The angle between two equal planets whose tip circles just touch, in degrees. The radii are in mm."""
    return 2.0 * math.degrees(math.asin(min(tip_radius / orbit_radius, 1.0)))


def _crowded_planets_finding(planet_set: PlanetSet, group: Sequence[Collision], gears: Mapping[str, Gear]) -> Finding:
    first, second, overlap = max(group, key=lambda collision: collision.overlap.radial)
    colliding = {gear.id for collision in group for gear in (collision.first, collision.second)}
    central = gears[planet_set.central[0]]
    orbit_radius = (first.centre - central.centre).across(central.axis).length
    least_angle = least_planet_angle(_tip_radius(first), orbit_radius)
    most_planets = max(math.ceil(360.0 / least_angle) - 1, 1)
    equal_planets = [name for name in planet_set.planets if gears[name].teeth == first.teeth]
    if len(equal_planets) > most_planets:
        cure = say("There is room for only {count} of this size. Use no more planets than that.", count=most_planets)
    else:
        cure = say("Set them more than {angle:.1f °} apart.", angle=least_angle)
    ids = first.id, second.id
    fault = say(_PLANETS_COLLIDE, gears=ids, radial=overlap.radial)
    message = sentences([fault, cure])
    return Finding(Code.PLANETS_COLLIDE, Severity.ERROR, message, tuple(name for name in gears if name in colliding))
