"""Whether two gears have the same module and the same pressure angle."""

from __future__ import annotations

import math
from typing import Iterator

from ..basics.codes import Code
from ..basics.terms import GearKind, Severity
from ..basics.text import Text, say
from ..gears.gear import Gear
from ..gears.pair import WORM_MODULE_TOLERANCE
from .fault import Fault

MODULE_TOLERANCE = 0.005  # The relative difference up to which two modules count as equal.
ANGLE_TOLERANCE = 0.5  # The difference up to which two pressure or helix angles count as equal, in degrees.
_SHARED_APEX = 0.1  # The distance up to which two apexes count as one point, in modules.
_PRESSURE_ANGLES_DIFFER = say("The normal pressure angles differ, {first:.1f °} and {second:.1f °}. Make them equal.")


def same_module(pinion: Gear, wheel: Gear) -> bool:
    """Whether two gears have the same normal or transverse module. If so, they were meant to run together."""
    if pinion.kind == GearKind.BEVEL:
        # If the cones suit the numbers of teeth, the module only tells how far from the apex it was measured.
        cones_suit = _are_equal(pinion.cone_distance / pinion.module, wheel.cone_distance / wheel.module)
        has_shared_apex = (pinion.apex - wheel.apex).length < _SHARED_APEX * pinion.module
        return (cones_suit and has_shared_apex) or _are_equal(pinion.module, wheel.module)
    is_near = math.isclose(pinion.module, wheel.transverse_module, rel_tol=WORM_MODULE_TOLERANCE)
    return _have_equal_pitch(pinion, wheel) or (pinion.kind == GearKind.WORM and is_near)


def _have_equal_pitch(pinion: Gear, wheel: Gear) -> bool:
    in_wheel_plane = pinion.module if pinion.kind == GearKind.WORM else pinion.transverse_module
    return _are_equal(pinion.normal_module, wheel.normal_module) or _are_equal(in_wheel_plane, wheel.transverse_module)


def modules_differ(pinion: Gear, wheel: Gear) -> Text:
    return say("Their modules differ, {m1:.4g mm} and {m2:.4g mm}. Make them equal.", m1=pinion.module, m2=wheel.module)


def _are_equal(first: float, second: float) -> bool:
    return math.isclose(first, second, rel_tol=MODULE_TOLERANCE)


def tooth_size_faults(pinion: Gear, wheel: Gear) -> Iterator[Fault]:
    if not same_module(pinion, wheel):
        yield Fault(Code.MODULE, Severity.ERROR, modules_differ(pinion, wheel))
    elif pinion.kind == GearKind.WORM and not _have_equal_pitch(pinion, wheel):
        message = say(
            "The axial module of the worm is {worm:.4g mm}, but the wheel has {wheel:.4g mm} around its rim. They "
            "run, but unevenly and with more wear. Make the two equal.",
            worm=pinion.module,
            wheel=wheel.transverse_module,
        )
        yield Fault(Code.MODULE, Severity.WARNING, message)
    # If the angles agree in only one of the two sections, the fault is in the helix angle, and is reported there.
    normal_difference = abs(pinion.pressure_angle - wheel.pressure_angle)
    transverse_difference = math.degrees(abs(_pressure_angle_in_wheel_plane(pinion) - wheel.alpha_t))
    if min(normal_difference, transverse_difference) > ANGLE_TOLERANCE:
        message = say(_PRESSURE_ANGLES_DIFFER, first=pinion.pressure_angle, second=wheel.pressure_angle)
        yield Fault(Code.PRESSURE_ANGLE, Severity.ERROR, message)


def _pressure_angle_in_wheel_plane(pinion: Gear) -> float:
    """The axial pressure angle of a worm, or the transverse pressure angle of another pinion, in radians."""
    if pinion.kind == GearKind.WORM:
        return math.atan(pinion.tan_alpha_n / pinion.sin_beta)
    return pinion.alpha_t
