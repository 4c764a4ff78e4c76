"""Tells which of many pairs can run, and which are well made. These are the tests of Check Gears, for arrays."""

from __future__ import annotations

from typing import Iterable, Iterator

import numpy as np

from ..basics.elementwise import RADIANS, Flag, arctan
from ..basics.terms import GearKind, Proportions
from ..gears import involute
from ..gears.clearances import (
    JAM_TOLERANCE,
    backlash,
    has_involute_interference,
    tight_distance,
    tip_clearance,
    tips_foul,
)
from ..gears.contact import is_within_reach
from ..gears.gear import Gear, on_back_cone
from ..gears.pair import BevelPair, CylindricalPair, Pair, WormPair, virtual_ring_pair
from ..records.input_checks import gear_ranges
from .direction_faults import SKEW_TOLERANCE
from .shape_faults import CROWN_GEAR_ANGLE, SLIGHT_UNDERCUT, THIN_TIP

LEAST_CONTACT_RATIO = 1.2  # The transverse contact ratio. If the overlap ratio is at least 1, then 1 is enough.


def every(flags: Iterable[Flag]) -> Flag:
    """True where all the flags are true."""
    combined: Flag = True
    # Plain flags come first, so that they need no pass over an array.
    for flag in sorted(flags, key=lambda flag: type(flag) is not bool):
        combined = combined & flag
    return combined


def _is_false(flag: Flag) -> Flag:
    """`not`, for a plain flag or an array."""
    return flag ^ True


def can_run(pair: Pair, at_given_distance: bool) -> Flag:
    """True where a job with these gears would be accepted, and they run however they are made, and at any speed."""
    return every([*_input_conditions(pair), *_tooth_conditions(pair), *_distance_conditions(pair, at_given_distance)])


def _input_conditions(pair: Pair) -> Iterator[Flag]:
    checked_arrays: set[int] = set()  # Both gears often share an array, and it only needs one check.
    for gear in pair.gears:
        for _, value, low, high, _ in gear_ranges(gear):
            if id(value) not in checked_arrays or type(value) is float:
                checked_arrays.add(id(value))
                yield (value >= low) & (value <= high)
        if gear.kind == GearKind.BEVEL:
            yield gear.face_width < gear.cone_distance


def _tooth_conditions(pair: Pair) -> Iterator[Flag]:
    wheel = pair.gears[1]
    for gear, is_crown_gear in _external_gears(pair):
        yield (involute.transverse_tip_thickness(gear) > 0.0) | is_crown_gear
    yield (pair.contact_ratio > 0.0) & (pair.contact_ratio + pair.overlap_ratio >= 1.0)
    if isinstance(pair, CylindricalPair):
        yield _tips_are_clear(pair)
    if isinstance(pair, BevelPair) and np.any(pair.is_internal):
        yield _tips_are_clear(virtual_ring_pair(pair)) | _is_false(pair.is_internal)
    if isinstance(pair, WormPair):
        working_lead_angle = arctan(pair.tan_working_lead_angle) / RADIANS
        yield abs(working_lead_angle - wheel.helix_angle) <= SKEW_TOLERANCE


def _tips_are_clear(pair: CylindricalPair) -> Flag:
    pinion, wheel = pair.gears
    least_clearance = -JAM_TOLERANCE * pinion.module
    clear_of_roots = (tip_clearance(pair, 0) >= least_clearance) & (tip_clearance(pair, 1) >= least_clearance)
    if wheel.kind != GearKind.INTERNAL:
        return clear_of_roots
    return clear_of_roots & (wheel.teeth > pinion.teeth) & _is_false(tips_foul(pair))


def _distance_conditions(pair: Pair, at_given_distance: bool) -> Iterator[Flag]:
    if isinstance(pair, BevelPair):
        return
    pinion, wheel = pair.gears
    least_backlash = -JAM_TOLERANCE * pinion.module
    if at_given_distance:
        yield is_within_reach(pinion, wheel, pair.centre_distance, tight_distance(pair))
        yield backlash(pair) >= least_backlash
    else:
        yield pinion.backlash + wheel.backlash >= least_backlash


def _external_gears(pair: Pair) -> Iterator[tuple[Gear, Flag]]:
    """The gears whose teeth can be undercut or pointed. The flag marks crown and internal bevels, which cannot."""
    for gear in pair.gears:
        if gear.is_cylindrical:
            yield gear, False
        elif gear.kind == GearKind.BEVEL and gear.proportions != Proportions.GLEASON:
            yield on_back_cone(gear), gear.pitch_angle >= CROWN_GEAR_ANGLE


def is_well_made(pair: Pair) -> Flag:
    """True where the pair has a good contact ratio, and no undercut, thin tips or interference."""
    has_full_overlap = (pair.overlap_ratio >= 1.0) & (pair.contact_ratio >= 1.0)
    flags = [(pair.contact_ratio >= LEAST_CONTACT_RATIO) | has_full_overlap]
    for gear, is_crown_gear in _external_gears(pair):
        has_no_undercut = gear.profile_shift >= involute.least_profile_shift(gear) - SLIGHT_UNDERCUT
        has_thick_tips = involute.tip_thickness(gear) > THIN_TIP * gear.module
        flags.append((has_no_undercut & has_thick_tips) | is_crown_gear)
    if isinstance(pair, CylindricalPair):
        for index, gear in enumerate(pair.gears):
            if gear.is_cylindrical:
                flags.append(_is_false(has_involute_interference(pair, index)))
    if isinstance(pair, BevelPair) and np.any(pair.is_internal):
        flags.append(_is_false(pair.is_internal & has_involute_interference(virtual_ring_pair(pair), 0)))
    return every(flags)
