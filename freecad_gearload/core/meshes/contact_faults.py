"""Whether the teeth of two gears reach deep enough to stay in contact."""

from __future__ import annotations

from typing import Iterator, Sequence

from ..basics import units
from ..basics.codes import Code
from ..basics.findings import Finding
from ..basics.terms import Severity
from ..basics.text import Text, say, sentences
from ..gears.clearances import extra_distance, loses_contact, tight_distance
from ..gears.contact import Contact
from ..gears.pair import BevelPair, Pair, WormPair
from .fault import Fault
from .mending import can_be_moved, tight_pair

LOOSE_MESH_WARNING = 0.1  # Modules of extra centre distance.
# These two limits are GearLoad's own, and no source confirms them.
_LEAST_CONTACT_RATIO = 0.9  # Down to this, the corners of the tips bridge the gap, if the gears turn slowly.
_SLOW = 1.0  # The speed of the teeth up to which a drive is slow, in m/s.


def contact_ratio_faults(contact: Contact) -> Iterator[Fault]:
    pair = contact.pair
    if pair.contact_ratio < 1.0:
        if not loses_contact(pair):
            yield _low_contact_ratio(pair, Severity.WARNING, say("Only the helix keeps the teeth in contact."))
        elif _runs_if_slow(pair):
            effect = say(
                "The gears run unevenly, which does no harm while their teeth move at less than {limit:g m/s}. They "
                "are rated with the whole load at the tip of one tooth.",
                limit=_SLOW,
            )
            yield _low_contact_ratio(pair, Severity.WARNING, effect)
        else:
            effect = say("One pair of teeth leaves contact before the next pair engages.")
            yield _low_contact_ratio(pair, Severity.ERROR, effect)


def _runs_if_slow(pair: Pair) -> bool:
    return not pair.is_rolled and _LEAST_CONTACT_RATIO <= pair.contact_ratio + pair.overlap_ratio < 1.0


def _low_contact_ratio(pair: Pair, severity: Severity, effect: str) -> Fault:
    shown = min(pair.contact_ratio, 0.99)  # Rounding must not give "1.00, below 1".
    fact = say("The contact ratio is {contact_ratio:.2f}, below 1.", contact_ratio=shown)
    if only_lacks_depth(pair):
        advice = move_advice(pair)
    elif can_be_moved(pair):
        advice = say("Moving the gears does not mend that. Increase the addendum.")
    else:
        advice = deeper_contact_advice(is_loose(pair))
    return Fault(Code.CONTACT_RATIO, severity, sentences([fact, effect]), advice)


def deeper_contact_advice(has_room: bool) -> Text:
    return say("Move the gears deeper into mesh." if has_room else "Increase the addendum.")


def is_loose(pair: Pair) -> bool:
    if isinstance(pair, BevelPair):
        return False
    pinion, wheel = pair.gears
    return extra_distance(wheel, pair.centre_distance, tight_distance(pair)) > LOOSE_MESH_WARNING * pinion.module


def move_advice(pair: Pair) -> Text:
    values = {"distance": pair.centre_distance, "needed": tight_distance(pair)}
    return say("The centre distance is {distance:.3f mm}. Make it {needed:.3f mm}.", **values)


def only_lacks_depth(pair: Pair) -> bool:
    """Whether the contact ratio is too low only because the gears are drawn out of mesh."""
    if pair.contact_ratio >= 1.0 or not can_be_moved(pair):
        return False
    moved = tight_pair(pair)
    return not loses_contact(moved) if loses_contact(pair) else moved.contact_ratio >= 1.0


def faults_at_speed(pair: Pair, findings: Sequence[Finding], speeds: Sequence[float]) -> Sequence[Finding]:
    """The findings of a mesh that runs at these speeds in rpm. At speed, teeth that lose contact hammer each other."""
    index = 1 if isinstance(pair, WormPair) else 0
    speed = units.surface_speed(2.0 * pair.pitch_radii[index], speeds[index])
    if speed <= _SLOW or not _runs_if_slow(pair):
        return findings
    effect = say(
        "The teeth lose contact and strike each other, because they move at {speed:.3g m/s}. Such gears run only up "
        "to {limit:g m/s}.",
        speed=speed,
        limit=_SLOW,
    )
    fault = _low_contact_ratio(pair, Severity.ERROR, effect).as_finding(*(gear.id for gear in pair.gears))
    return [fault if finding.code == Code.CONTACT_RATIO else finding for finding in findings]
