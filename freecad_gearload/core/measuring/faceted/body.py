"""Cuts the body of a gear that is made of facets, where it is thin under the teeth."""

from __future__ import annotations

from typing import NamedTuple

from ...facets.facets import Facets
from ...gears.gear import Gear
from ...gears.sections import Section


class FacetedBody(NamedTuple):
    sections: tuple[Section, ...] = ()  # For `Gear.sections`, with their shares and with what holds them.
    damage: str = ""  # Why it could not be cut.
    thinnest: float = float("inf")  # The thinnest wall of such a body, in transverse modules.
    has_spokes: bool = False


def faceted_body(facets: Facets, gear: Gear) -> FacetedBody:
    """The gear is in the frame of the facets. It is a spur, helical or internal gear, or a rack."""
    return FacetedBody()
