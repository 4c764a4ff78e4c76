"""A mesh as it would be if its gears were moved to the centre distance that suits them."""

from __future__ import annotations

from dataclasses import replace

from ..gears.clearances import tight_distance
from ..gears.contact import Contact
from ..gears.pair import CylindricalPair, Pair, cylindrical_pair


def can_be_moved(pair: Pair) -> bool:
    """Only for involutes on parallel axes does the centre distance alone decide how the teeth meet."""
    return isinstance(pair, CylindricalPair) and not pair.is_rolled


def misplacement(pair: Pair) -> float:
    """How far the gears are from the centre distance that suits them, in modules."""
    return abs(pair.centre_distance - tight_distance(pair)) / pair.gears[0].module if can_be_moved(pair) else 0.0


def tight_pair(pair: Pair) -> CylindricalPair:
    return cylindrical_pair(*pair.gears, face_width=pair.face_width)


def at_tight_distance(contact: Contact) -> Contact:
    """The teeth meet as they would without backlash. The gears keep their places, and so do their shafts."""
    pair = contact.pair
    if not can_be_moved(pair):
        return contact
    moved = tight_pair(pair)
    point = contact.point + contact.normal * (moved.pitch_radii[0] - pair.pitch_radii[0])
    return replace(contact, pair=moved, point=point)
