"""Where the torque enters and leaves a shaft that has no gears."""

from __future__ import annotations

from typing import NamedTuple

from ..basics.codes import Assumed
from ..basics.findings import Notes
from ..basics.text import say, sentences
from ..records.drive import Pull, Shaft
from ..records.shaft_design import SAME_SIZE, NotchKind, Profile, ShaftDesign

_NOTCHES_OF_HUBS = (NotchKind.KEYWAY, NotchKind.CROSS_HOLE, NotchKind.PRESS_FIT)
_BETWEEN = say("The torque passes through {shaft:shaft} from {start:g mm} to {end:g mm}.")
_FIRST_DRIVES = say("The first chain or belt drives {shaft:shaft}, and the others share its torque equally.")
_COUPLING_DRIVES = say("The coupling drives {shaft:shaft}, and the chains and belts share its torque equally.")


class TorquePlace(NamedTuple):
    at: float  # From the datum of the shaft, in mm.
    share: float  # Of the torque. It is negative where the torque leaves.
    pull: Pull | None = None  # Without it, the place is a coupling.


def torque_places(shaft: Shaft) -> list[TorquePlace]:
    """The torque enters at the first place, and the others share it equally."""
    design = shaft.design
    places: list[tuple[float, Pull | None]] = [(shaft.place_of(pull.point), pull) for pull in shaft.pulls]
    if design and design.coupling_at is not None:
        places.insert(0, (design.coupling_at, None))
    while len(places) < 2:
        taken = [at for at, _ in places]
        places.insert(0, (_usual_coupling(shaft, design, taken) if design else 0.0, None))
    shares = [1.0, *[-1.0 / (len(places) - 1)] * (len(places) - 1)]
    return [TorquePlace(at, share, pull) for (at, pull), share in zip(places, shares)]


def _usual_coupling(shaft: Shaft, design: ShaftDesign, taken: list[float]) -> float:
    """The free hub seat that is farthest from the other place, or else the farthest end of the shaft."""
    ends = [design.steps[0].start, design.steps[-1].end]
    seats = [(notch.at, notch.length) for notch in design.notches if notch.kind in _NOTCHES_OF_HUBS]
    seats += [(joint.at, joint.length) for joint in design.joints]
    if len(design.steps) > 1:
        flats = [step for step in design.steps if step.profile != Profile.ROUND]
        seats += [((step.start + step.end) / 2.0, step.end - step.start) for step in flats]
    occupied = [*taken, *(shaft.place_of(bearing.point) for bearing in shaft.bearings)]
    free = [
        at for at, length in seats if all(abs(at - other) > (length or 0.0) / 2.0 + SAME_SIZE for other in occupied)
    ]
    other = taken[0] if taken else ends[0]
    return max(free or ends, key=lambda at: round(abs(at - other), 6))


def note_torque_path(shaft: Shaft, notes: Notes) -> None:
    places = torque_places(shaft)
    if len(places) > 2:
        notes.assume(Assumed.TORQUE_PATH.say(_FIRST_DRIVES if places[0].pull else _COUPLING_DRIVES, shaft=shaft.id))
    elif shaft.design and not all(place.pull for place in places):
        start, end = sorted(round(place.at, 2) + 0.0 for place in places)
        advice = say("`coupling_at` sets the place of a coupling.") if shaft.design.coupling_at is None else ""
        path = say(_BETWEEN, shaft=shaft.id, start=start, end=end)
        notes.assume(Assumed.TORQUE_PATH.say(sentences([path, advice])))
