"""A planet has one orbit for two meshes. So another centre distance is good advice only if it suits both."""

from __future__ import annotations

import itertools
from dataclasses import replace
from typing import Sequence

from ..basics.codes import Code
from ..basics.terms import GearKind
from ..basics.text import say
from ..gears.clearances import JAM_TOLERANCE, backlash, tight_distance
from ..gears.contact import Contact
from ..gears.pair import Pair, cylindrical_pair
from ..records.results import MeshResult
from .contact_faults import LOOSE_MESH_WARNING
from .mending import can_be_moved
from .place_faults import centre_distance_faults

_SAME_AXIS = 0.1  # Modules.


def with_advice_for_planets(contacts: Sequence[Contact], results: Sequence[MeshResult]) -> list[MeshResult]:
    """There is one result for each contact. A contact may have been mended, so a result has the true distance."""
    advised = list(results)
    movable = [(index, contact.pair) for index, contact in enumerate(contacts) if can_be_moved(contact.pair)]
    for (inner, at_sun), (outer, at_ring) in itertools.permutations(movable, 2):
        if _share_a_planet(at_sun, at_ring):
            for index, pair in ((inner, at_sun), (outer, at_ring)):
                as_drawn = cylindrical_pair(*pair.gears, results[index].centre_distance, face_width=pair.face_width)
                advised[index] = _with_advice(results[index], as_drawn, _advice(as_drawn, at_sun, at_ring))
    return advised


def _share_a_planet(at_sun: Pair, at_ring: Pair) -> bool:
    planet, ring = at_ring.gears
    others = [gear for gear in at_sun.gears if gear.id != planet.id]
    if ring.kind != GearKind.INTERNAL or len(others) != 1 or others[0].kind != GearKind.SPUR:
        return False
    return (others[0].centre - ring.centre).across(ring.axis).length < _SAME_AXIS * ring.module


def _advice(pair: Pair, at_sun: Pair, at_ring: Pair) -> str:
    """It is empty if moving the planets mends this pair, which is one of the two others."""
    planet, ring = at_ring.gears
    lacking_room = tight_distance(at_sun) - tight_distance(at_ring)
    if backlash(pair) < 0.0 and lacking_room > JAM_TOLERANCE * planet.module:
        return say(
            "No orbit suits both meshes of the planets. Set them {orbit:.3f mm} from the middle, and use profile "
            "shift to move the teeth of {ring:part} outwards by about {shift:.2g mm}.",
            orbit=tight_distance(at_sun),
            ring=ring.id,
            shift=lacking_room,
        )
    if backlash(pair) > 0.0 and abs(lacking_room) > LOOSE_MESH_WARNING * planet.module:
        return say(
            "Moving the planets would only pass the play to their other mesh. For less play, make the teeth of "
            "{gear:part} thicker.",
            gear=next(gear.id for gear in pair.gears if gear.id != planet.id),
        )
    return ""


def _with_advice(result: MeshResult, pair: Pair, advice: str) -> MeshResult:
    fault = next(centre_distance_faults(pair, advice), None) if advice else None
    if fault is None:
        return result
    finding = fault.as_finding(*result.gears)
    findings = tuple(finding if each.code == Code.CENTRE_DISTANCE else each for each in result.findings)
    return replace(result, findings=findings)
