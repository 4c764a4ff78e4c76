"""How much of a worm wheel's face carries load, if the teeth do not meet as the standards assume.

The shares are GearLoad's own cautious figures. No source confirms them.
"""

from __future__ import annotations

from ..basics.elementwise import Real, where
from ..basics.terms import GearKind, Origin
from ..basics.text import say
from ..gears.clearances import loses_contact
from ..gears.pair import WormPair
from ..records.pair_trace import PairTrace

_FOR_WEAR = 0.15  # A point of contact, as between crossed helical gears, against the lines of a throated wheel.
_FOR_BENDING = 0.5  # The root spreads the load of that point.
_ON_ONE_TOOTH = 0.5  # The standards count on about two teeth of the wheel.
_AT_A_POINT = say("a worm touches a spur gear at a point: {share:.0%} of the usual length, which no source confirms")


def wearing_face(symbol: str, usual: Real, pair: WormPair, trace: PairTrace) -> Real:
    return _carrying_length(symbol, usual, _FOR_WEAR, pair, trace)


def bent_face(symbol: str, usual: Real, pair: WormPair, trace: PairTrace) -> Real:
    """For a method that puts the whole load on one tooth."""
    return _carrying_length(symbol, usual, _FOR_BENDING, pair, trace)


def shared_root(symbol: str, usual: Real, pair: WormPair, trace: PairTrace) -> Real:
    """For a method in which several teeth share the load."""
    return bent_face(symbol, usual * where(loses_contact(pair), _ON_ONE_TOOTH, 1.0), pair, trace)


def has_spur_wheel(pair: WormPair) -> bool:
    return pair.gears[1].kind == GearKind.SPUR


def _carrying_length(symbol: str, usual: Real, share: float, pair: WormPair, trace: PairTrace) -> Real:
    if not has_spur_wheel(pair):
        return trace.value(symbol, usual)
    return trace.value(symbol, share * usual, None, Origin.DEFAULT, say(_AT_A_POINT, share=share))
