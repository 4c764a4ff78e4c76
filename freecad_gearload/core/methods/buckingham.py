"""Buckingham's tooth of a worm pair with a plastic gear, and its speed limits. Lewis and VDI 2736 share them."""

from __future__ import annotations

import math

from ..basics.codes import Code
from ..basics.elementwise import Real, interpolate, minimum
from ..basics.text import say
from ..gears import involute
from ..gears.pair import WormPair
from ..meshes.friction import rubbing_speed
from ..records.pair_trace import PairTrace
from .base import PINION, WHEEL, Duty
from .worm_contact import bent_face

SOURCE_OF_Y = say("Buckingham's form factor for worm wheels, in Shigley")
LEAST_PRESSURE_ANGLE = 14.5  # The table begins here. Below it, its first step is extended.
_PRESSURE_ANGLES = (3.5, LEAST_PRESSURE_ANGLE, 20.0, 25.0, 30.0)
_FORM_FACTORS = (0.050, 0.100, 0.125, 0.150, 0.175)  # Buckingham's y, which is Y / π.
_WIDEST_FACE = 2.0 / 3.0  # The share of the worm's diameter over which the wheel's face carries load.
# KHK's limits in m/s for a steel worm on nylon. They are recalled, and not confirmed.
_TOP_SLIDING_SPEEDS = {"dry": 1.0, "grease": 1.5, "oil": 2.5}


def Y(pressure_angle: Real) -> Real:
    return math.pi * interpolate(pressure_angle, _PRESSURE_ANGLES, _FORM_FACTORS)


def loaded_face(symbol: str, pair: WormPair, trace: PairTrace) -> Real:
    worm, wheel = pair.gears
    return bent_face(symbol, minimum(wheel.face_width, _WIDEST_FACE * worm.diameter), pair, trace)


def root_length(face: Real, index: int, pair: WormPair) -> Real:
    """A wheel's tooth ends with its face. A thread goes on, so its load spreads by half its depth to each side."""
    worm = pair.gears[PINION]
    return face + involute.addendum(worm) + involute.dedendum(worm) if index == PINION else face


def rated_gears(pair: WormPair) -> list[int]:
    """The wheel, and the worm if it is of plastic. A thread of metal is far stronger than a plastic wheel."""
    return [WHEEL, PINION] if pair.gears[PINION].is_plastic else [WHEEL]


def warn_of_sliding_speed(pair: WormPair, duty: Duty, trace: PairTrace) -> None:
    lubrication = duty.service.lubrication("dry")
    speed = rubbing_speed(pair, duty.speeds[PINION])
    trace.warn(
        speed > _TOP_SLIDING_SPEEDS[lubrication],
        Code.PAIRING,
        "The teeth slide at {speed:.1f m/s}. With the lubrication '{lubrication:term}', plastic teeth may melt or "
        "wear quickly above about {limit:g m/s}. No source confirms this limit, so test the gears.",
        speed=speed,
        lubrication=lubrication,
        limit=_TOP_SLIDING_SPEEDS[lubrication],
    )
