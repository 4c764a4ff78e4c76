"""The faults of teeth that are no involutes, which show when they are rolled together."""

from __future__ import annotations

import math
from typing import Iterator

from ..basics.codes import Code
from ..basics.terms import Severity
from ..basics.text import say, sentences
from ..gears.clearances import JAM_TOLERANCE, loses_contact
from ..gears.pair import Pair
from .contact_faults import deeper_contact_advice
from .fault import Fault, overlap_fault
from .rolling import Rolling, roll

# For teeth that are no involutes, in modules.
_SLIGHT_JAM = 0.1
_WORST_JAM_OF_FLANKS = 0.5  # If the teeth fit on their pitch circles, and only the shape of their flanks is wrong.
_EVEN_RUNNING = 0.01
_SLIGHTLY_UNEVEN = 0.04
_VERY_ROUGH = 0.15
_SCRAPING = 0.1  # The share of the contacts that lie on a corner.


def rolling_faults(pair: Pair) -> Iterator[Fault]:
    rolling, module = roll(pair), pair.gears[0].transverse_module
    if rolling.backlash < -JAM_TOLERANCE * module:
        fits_on_pitch_circles = rolling.pitch_play > -_SLIGHT_JAM * module
        limit = _WORST_JAM_OF_FLANKS if fits_on_pitch_circles else _SLIGHT_JAM
        jam = say("The teeth jam by {overlap:.3g mm} as they roll.", overlap=-rolling.backlash)
        advice = say("Thin the teeth of one gear by that much.")
        is_serious = rolling.backlash < -limit * module
        yield overlap_fault(Code.CENTRE_DISTANCE, pair, -rolling.backlash, jam, advice, is_serious)
    if rolling.tip_clearance < -JAM_TOLERANCE * module:
        advice = say("Shorten the tips by {overlap:.3g mm least} or more.", overlap=-rolling.tip_clearance)
        strike = say("The tips of one gear strike the roots of the other.")
        is_serious = rolling.tip_clearance < -_SLIGHT_JAM * module
        yield overlap_fault(Code.INTERFERENCE, pair, -rolling.tip_clearance, strike, advice, is_serious)
    if rolling.contact_ratio < 1.0:
        fact = say(
            "The teeth lose each other for {share:.2g} % of each pitch.", share=100.0 * (1.0 - rolling.contact_ratio)
        )
        if not loses_contact(pair):
            severity, effect = Severity.WARNING, say("Only the helix keeps the teeth in contact.")
        elif rolling.can_slip:
            severity, effect = Severity.ERROR, say("The gears can then slip past each other.")
        else:
            severity, effect = Severity.WARNING, say("Their tips then only push the gears apart.")
        has_room = min(rolling.backlash, rolling.tip_clearance) > _SLIGHT_JAM * module
        yield Fault(Code.CONTACT_RATIO, severity, sentences([fact, effect]), deeper_contact_advice(has_room))
    if rolling.unevenness > _EVEN_RUNNING * module:
        yield _uneven_running(rolling, module)


def _uneven_running(rolling: Rolling, module: float) -> Fault:
    if rolling.unevenness < _SLIGHTLY_UNEVEN * module:
        judgement = say("They run a little unevenly, which makes noise at speed.")
    elif rolling.unevenness < _VERY_ROUGH * module:
        judgement = say("They run roughly, and suit only low speeds.")
    else:
        judgement = say("They run very roughly, and suit only slow turning, as by hand.")
    fact = say(
        "With each tooth, the driven gear runs ahead and falls back by {error:.2g mm}, or {share:.2g} % of a pitch.",
        error=rolling.unevenness,
        share=100.0 * rolling.unevenness / (math.pi * module),
    )
    scraping = say("The corners of the teeth scrape along the flanks.") if rolling.corner_share > _SCRAPING else ""
    advice = say("Involute teeth would run evenly.")
    return Fault(Code.UNEVEN_RUNNING, Severity.WARNING, sentences([judgement, fact, scraping]), advice)
