"""Recognises belt pulleys that were drawn with a gear generator. Their size and their place give them away."""

from __future__ import annotations

import itertools
import math
import re
from typing import NamedTuple, Sequence

from ..basics.terms import GearKind
from ..gears import involute
from ..gears.contact import PARALLEL_TOLERANCE
from ..gears.gear import Gear
from .other_teeth import BELTS, PULLEY_RADIUS_ERROR
from .standards import NON_STANDARD_COST, snapped_module

_PITCH_ERROR = 0.006  # Relative. People type a module of 0.64 mm for a pitch of 2 mm.
_MODULE_ERROR = 2e-4  # Relative.
_PULLEY_WORDS = re.compile(r"pulley|belt|gt-?[235]|[235]gt|htd|riemen|poulie|polea|polia|pulegg", re.IGNORECASE)


class Wheel(NamedTuple):
    gear: Gear
    labels: Sequence[str]  # Those of the part and of its containers.


def belt_pulleys(wheels: Sequence[Wheel], racks: Sequence[Gear]) -> list[int]:
    """The indices of the wheels that have the size for a usual belt, and a partner or a label that confirms it."""
    found: set[int] = set()
    for pitch, offset in BELTS:
        # Racks are made with round pitches too, and their pinions then have the pitch of a belt.
        if any(_has_pitch(rack, pitch) for rack in racks):
            continue
        fitting = {index: wheel for index, wheel in enumerate(wheels) if _suits_belt(wheel.gear, pitch, offset)}
        odd = {index for index, wheel in fitting.items() if _has_odd_module(wheel.gear)}
        found.update(index for index in odd if any(map(_PULLEY_WORDS.search, fitting[index].labels)))
        for first, second in itertools.product(odd, fitting):
            if _could_share_a_belt(fitting[first].gear, fitting[second].gear):
                found.update((first, second))
    return sorted(found)


def _has_pitch(gear: Gear, pitch: float) -> bool:
    return math.isclose(math.pi * gear.transverse_module, pitch, rel_tol=_PITCH_ERROR)


def _suits_belt(gear: Gear, pitch: float, offset: float) -> bool:
    """The designer has given the belt's pitch to the reference circle or to the tips, or has copied a real pulley."""
    if gear.kind != GearKind.SPUR:
        return False
    tips_below_belt = gear.teeth * pitch / (2.0 * math.pi) - involute.tip_diameter(gear) / 2.0
    has_pulley_tips = min(abs(tips_below_belt), abs(tips_below_belt - offset)) < PULLEY_RADIUS_ERROR
    return has_pulley_tips or _has_pitch(gear, pitch)


def _has_odd_module(gear: Gear) -> bool:
    return snapped_module(gear.module, _MODULE_ERROR).cost >= NON_STANDARD_COST


def _could_share_a_belt(first: Gear, second: Gear) -> bool:
    """Whether two wheels lie in one plane, with room between them."""
    offset = second.centre - first.centre
    is_in_plane = abs(offset.dot(first.axis)) < (first.face_width + second.face_width) / 2.0
    are_apart = offset.across(first.axis).length > (involute.tip_diameter(first) + involute.tip_diameter(second)) / 2.0
    return first.axis.tilt_to(second.axis) < PARALLEL_TOLERANCE and is_in_plane and are_apart
