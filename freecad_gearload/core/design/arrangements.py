"""Moves the tapered and angular contact bearings of a model from their middles to their pressure centres.

A model does not tell which way such a bearing faces. Unless the user does, each way is rated, and the worse is kept.
"""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple, Sequence

from ..analysis.analyse import verdict_first
from ..basics.codes import Assumed
from ..basics.errors import GearLoadError
from ..basics.text import say, sentences
from ..basics.vectors import Vec
from ..records.drive import Arrangement, Bearing, Drive, Shaft
from ..records.results import Analysis
from ..shafts.bearings.factors import needs_opposed_bearing, pressure_centre_offset
from ..shafts.bearings.thrust import has_opposed_pair, in_tandem

_DIGITS = 6  # Two utilisations that agree to this many decimals are a tie, which the first mounting wins.


class _Mounting(NamedTuple):
    stops: dict[str, Vec]  # For each bearing, the direction in which it stops the shaft.
    arrangement: Arrangement | None = None  # Only for an opposed pair.


def at_pressure_centres(drive: Drive) -> Drive:
    """Only a bearing whose `middle` is known is moved. Any other one has been placed at its pressure centre."""
    for shaft in drive.shafts:
        if any(bearing.middle is not None and pressure_centre_offset(bearing) for bearing in shaft.bearings):
            drive = _with_worst_mounting(drive, shaft)
    return drive


def _with_worst_mounting(drive: Drive, shaft: Shaft) -> Drive:
    bearings = list(filter(needs_opposed_bearing, shaft.bearings))
    mountings = _mountings(shaft, bearings, _axis_of(shaft, drive))
    drives = [_mounted(drive, shaft, mounting) for mounting in mountings]
    chosen = 0
    if len(mountings) > 1:
        try:
            ranks = [_rank(verdict_first(each), shaft, mounting) for each, mounting in zip(drives, mountings)]
            chosen = ranks.index(max(ranks))
        except GearLoadError:
            pass  # The rating itself reports the error.
    assumption = _assumption(bearings, mountings[chosen], is_given=len(mountings) == 1)
    return replace(drives[chosen], assumptions=(*drive.assumptions, assumption))


def _axis_of(shaft: Shaft, drive: Drive) -> Vec:
    """A carrier without gears has the direction of its planets, unless two bearings show its axis."""
    if shaft.is_alone:
        return shaft.axis
    span = shaft.bearings[-1].point - shaft.bearings[0].point
    if not shaft.gears and span.length:
        return span.unit()
    return next(gear.axis for gear in drive.gears if gear.id in (shaft.gears or shaft.carries))


def _mountings(shaft: Shaft, bearings: Sequence[Bearing], axis: Vec) -> list[_Mounting]:
    if len(bearings) == 1 or len(bearings) == len(in_tandem(shaft)):
        return [_Mounting({bearing.id: way for bearing in bearings}) for way in (axis, -axis)]
    # Face to face, the bearings at each end stop the shaft when it is pushed towards that end.
    places = {bearing.id: bearing.point.dot(axis) for bearing in bearings}
    centre = (min(places.values()) + max(places.values())) / 2.0
    outwards = {name: axis if place > centre else -axis for name, place in places.items()}
    both = [
        _Mounting(outwards, Arrangement.FACE_TO_FACE),
        _Mounting({name: -way for name, way in outwards.items()}, Arrangement.BACK_TO_BACK),
    ]
    in_order = sorted(bearings, key=lambda bearing: places[bearing.id])
    given = next((bearing.arrangement for bearing in in_order if bearing.arrangement), "")
    return [mounting for mounting in both if mounting.arrangement == given] or both


def _mounted(drive: Drive, shaft: Shaft, mounting: _Mounting) -> Drive:
    bearings = []
    for bearing in shaft.bearings:
        if bearing.id in mounting.stops and bearing.middle is not None:
            point = bearing.middle - mounting.stops[bearing.id] * pressure_centre_offset(bearing)
            arrangement = bearing.arrangement or (mounting.arrangement if has_opposed_pair(shaft) else None) or ""
            bearing = replace(bearing, point=point, arrangement=arrangement)
        bearings.append(bearing)
    mounted = replace(shaft, bearings=tuple(bearings))
    return replace(drive, shafts=tuple(mounted if each.id == shaft.id else each for each in drive.shafts))


def _rank(analysis: Analysis, shaft: Shaft, mounting: _Mounting) -> tuple[float, ...]:
    """A mounting that agrees with what is known ranks highest. Of two such mountings, the worse ranks higher."""
    capacity = analysis.drive.load.input_torque if analysis.is_capacity else 0.0
    own = [bearing for bearing in analysis.bearings if bearing.shaft == shaft.id]
    utilisation = max((check.utilisation for bearing in own for check in bearing.checks), default=0.0)
    required_C = max((bearing.required_C or 0.0 for bearing in own), default=0.0)
    is_plausible = _stops_the_thrust(analysis, shaft, mounting)
    return is_plausible, -capacity, not analysis.verdict.holds, round(utilisation, _DIGITS), round(required_C, _DIGITS)


def _stops_the_thrust(analysis: Analysis, shaft: Shaft, mounting: _Mounting) -> bool:
    """Whether the bearings that have to take the thrust of the first case face it."""
    first_case = analysis.cases[0] if analysis.cases else analysis
    results = [result for result in first_case.bearings if result.shaft == shaft.id]
    thrust = round(sum(result.axial for result in results), _DIGITS)
    if mounting.arrangement:
        takers = [bearing.id for bearing in shaft.bearings if bearing.thrust]
    else:
        takers = [result.id for result in results if result.axial]
    ways = [(mounting.stops[each.id], each.axis) for each in results if each.id in takers and each.id in mounting.stops]
    return all(way.dot(axis) * thrust >= 0.0 for way, axis in ways)


def _assumption(bearings: Sequence[Bearing], mounting: _Mounting, is_given: bool) -> str:
    ids = [bearing.id for bearing in bearings]
    if len(ids) == 1:
        return Assumed.BEARING.say(
            "{bearing:Bearing} faces the thrust of its shaft, and acts at its pressure centre.", bearing=ids[0]
        )
    if not mounting.arrangement:
        return Assumed.BEARING.say(
            "{bearings:Bearings} face the thrust of their shaft, and act at their pressure centres.", bearings=ids
        )
    text = say(
        "{bearings:Bearings} are mounted {arrangement:term}, and act at their pressure centres.",
        bearings=ids,
        arrangement=mounting.arrangement,
    )
    if is_given:
        return Assumed.BEARING.say(text)
    if sum(bearing.thrust for bearing in bearings) == 1:
        return Assumed.BEARING.say(
            sentences([text, say("This follows from the bearing that is set to take the thrust.")])
        )
    worse = say("This is the worse of the two arrangements. If you know theirs, give one of them its `arrangement`.")
    return Assumed.ARRANGEMENT.say(sentences([text, worse]))
