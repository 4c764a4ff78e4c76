"""Finds what a bearing cannot take: a thrust, the other direction of a thrust, another bore, or too high a speed."""

from __future__ import annotations

import collections
import re
from typing import Iterable, Iterator, Sequence

from ...basics.codes import Code, Unchecked
from ...basics.findings import Finding
from ...basics.numbers import rounded_down
from ...basics.tables import data_file
from ...basics.terms import Severity
from ...basics.text import Text, say, sentences
from ...basics.vectors import ZERO
from ...records.drive import Bearing, BearingType, Service, Shaft
from ...records.shaft_design import ShaftDesign, Step
from ...records.shaft_results import BEARING_METHOD, BearingResult
from . import catalogue, designations
from .factors import factors_of, needs_opposed_bearing, reach_of, type_of
from .formulas import induced_thrust
from .thrust import Takes, has_opposed_pair, in_tandem, stops_of, thrust_taken_by

# Axes that were measured in a model are never quite parallel, so even spur gears push a little along them.
STRAY_THRUST_SHARE = 0.005  # Of the radial loads on the shaft's bearings.
NEGLIGIBLE_THRUST = 1e-6  # In N.
MOST_THRUST_ON_RIBS = 0.5  # SKF's limit of F_a / F_r for a cylindrical roller bearing.
MOST_CLEARANCE = 0.401  # In mm, on the diameter. Printed designs leave up to 0.4 mm.
MOST_INTERFERENCE = 0.101  # In mm, on the diameter.
_TOUCHING = 0.01  # In mm.
_CONTACT_SEALS = re.compile(r"RS|DDU?|DU|LL[UH]|UU")
_NO_RIBS = say("{bearing} gets a thrust of {thrust:N}, but it has no ribs that could take it.")
_MOVE_THRUST = say("Set `thrust` on {other:bearing}, and not on {bearing:bearing}.")
_RIBS_UNKNOWN = say("{bearing} is a roller bearing, which takes thrust only if it has ribs. Give its designation.")
_MISFITS_SEAT = say(
    "{bearing} has a bore of {bore:.4g mm}, but its seat measures {seat:.4g mm}. Choose a bearing that fits."
)
_MISFITS_SHAFT = say(
    "{bearing} has a bore of {bore:.4g mm}, but {shaft:shaft} measures {seat:.4g mm} there. Choose a bearing that fits."
)


def bearing_faults(
    shafts: Iterable[Shaft], cases: Iterable[Sequence[BearingResult]], service: Service
) -> Iterator[Finding]:
    """`cases` has the results for all bearings, in each load case and each direction of rotation."""
    results = collections.defaultdict(list)
    for case in cases:
        radial_loads: dict[str, float] = collections.defaultdict(float)
        for result in case:
            radial_loads[result.shaft] += result.radial
        for result in case:
            least = max(STRAY_THRUST_SHARE * radial_loads[result.shaft], NEGLIGIBLE_THRUST)
            results[result.shaft, result.id].append((result, abs(result.axial) > least))
    for shaft in shafts:
        for bearing in map(catalogue.completed, shaft.bearings):
            own = results[shaft.id, bearing.id]
            yield from _bore_faults(bearing, shaft)
            if own:
                yield from _thrust_faults(bearing, shaft, [result for result, has_thrust in own if has_thrust])
                yield from _unopposed_thrust(bearing, shaft, [result for result, _ in own])
                yield from _speed_warnings(bearing, shaft, max(_speed_of(result) for result, _ in own), service)


def _named(bearing: Bearing) -> Text:
    """The subject of a sentence, such as "The bearing A (NU206)"."""
    if bearing.designation in bearing.id:
        return say("{bearing:Bearing}", bearing=bearing.id)
    return say("{bearing:Bearing} ({designation})", bearing=bearing.id, designation=bearing.designation)


def _thrust_faults(bearing: Bearing, shaft: Shaft, pushed: Sequence[BearingResult]) -> Iterator[Finding]:
    """`pushed` has the cases in which the bearing gets thrust."""
    if not pushed:
        return
    takes = thrust_taken_by(bearing)
    thrusts = [result.axial for result in pushed]
    if takes == Takes.NONE:
        fault = say(_NO_RIBS, bearing=_named(bearing), thrust=max(map(abs, thrusts)))
        mend = say("Use a ball bearing in its place.")
        if able := [other.id for other in shaft.bearings if thrust_taken_by(other) < Takes.NOT_KNOWN]:
            mend = say(_MOVE_THRUST, other=able[0], bearing=bearing.id)
        yield Finding(Code.BEARING_THRUST, Severity.ERROR, sentences([fault, mend]), shaft.gears)
    elif takes.is_one_way and min(thrusts) < 0.0 < max(thrusts) and not stops_of(shaft, ZERO).counter:
        yield _one_way_fault(bearing, shaft)
    elif takes == Takes.NOT_KNOWN and type_of(bearing) == BearingType.ROLLER:
        message = say(_RIBS_UNKNOWN, bearing=_named(bearing))
        gap = Unchecked.BEARING.say("the thrust on {bearing:bearing}", bearing=bearing.id)
        yield Finding(Code.BEARING_THRUST, Severity.WARNING, message, shaft.gears, gap)
    elif type_of(bearing) == BearingType.ROLLER and any(
        abs(result.axial) > MOST_THRUST_ON_RIBS * result.radial for result in pushed
    ):
        message = say(
            "{bearing} gets a thrust of more than half its radial load, which SKF does not allow on ribs. "
            "Use a ball bearing or a thrust bearing for the thrust.",
            bearing=_named(bearing),
        )
        yield Finding(Code.BEARING_THRUST, Severity.WARNING, message, shaft.gears)


def _one_way_fault(bearing: Bearing, shaft: Shaft) -> Finding:
    tandem = [each.id for each in in_tandem(shaft)]
    texts = [say("{bearing} takes thrust in one direction only.", bearing=_named(bearing))]
    if bearing.id in tandem:
        texts = [say("{bearings:Bearings} are in tandem and take thrust in one direction only.", bearings=tandem)]
        mend = say("Mount them face to face.")
    elif needs_opposed_bearing(bearing):
        mend = say("Add a second one that faces the other way.")
    elif bearing.takes_radial_load:
        mend = say("Use an NUP bearing in its place.")
    else:
        mend = say("Add a second thrust bearing. A double-direction bearing is entered as two.")
    texts += [say("But {shaft:shaft} is pushed both ways.", shaft=shaft.id), mend]
    both_ways = (Takes.BOTH_WAYS, Takes.BOTH_WAYS_ON_RIBS)
    if others := [each.id for each in shaft.bearings if thrust_taken_by(each) in both_ways]:
        texts.append(say("If {other:bearing} takes the other direction, set `thrust` on it too.", other=others[0]))
    return Finding(Code.BEARING_THRUST, Severity.ERROR, sentences(texts), shaft.gears)


def _unopposed_thrust(bearing: Bearing, shaft: Shaft, results: Sequence[BearingResult]) -> Iterator[Finding]:
    """A radial load pushes the rings of a tapered or angular contact bearing apart."""
    if not needs_opposed_bearing(bearing) or has_opposed_pair(shaft):
        return
    Y = factors_of(bearing).Y
    if any(abs(result.axial) + NEGLIGIBLE_THRUST < induced_thrust(result.radial, Y) for result in results):
        message = say(
            "{bearing} is not one of an opposed pair, and its thrust is too small to hold its rings together. "
            "Preload it against another bearing.",
            bearing=_named(bearing),
        )
        gap = Unchecked.BEARING.say("the preload of {bearing:bearing}", bearing=bearing.id)
        yield Finding(Code.BEARING_THRUST, Severity.WARNING, message, shaft.gears, gap)


def _bore_faults(bearing: Bearing, shaft: Shaft) -> Iterator[Finding]:
    if not bearing.bore:
        return
    if bearing.journal and not _fits(bearing.bore, bearing.journal):
        message = say(_MISFITS_SEAT, bearing=_named(bearing), bore=bearing.bore, seat=bearing.journal)
        yield Finding(Code.BEARING_BORE, Severity.ERROR, message, shaft.gears)
    elif not bearing.journal and shaft.design and not fits_shaft(bearing, shaft.design):
        seat = shaft.design.step_at(shaft.design.place_of(bearing.point)).diameter
        message = say(_MISFITS_SHAFT, bearing=_named(bearing), bore=bearing.bore, shaft=shaft.id, seat=seat)
        if seat < bearing.bore:
            message = sentences([message, say("If it sits on a sleeve or a hub, give that diameter as its `journal`.")])
        yield Finding(Code.BEARING_BORE, Severity.ERROR, message, shaft.gears)


def fits_shaft(bearing: Bearing, design: ShaftDesign) -> bool:
    """Whether a completed bearing sits on one of the steps that it reaches, or inside a hollow one."""
    place, reach = design.place_of(bearing.point), reach_of(bearing)
    # A thrust bearing may lie against the end of its step. Any other bearing needs some of its width on it.
    reach = max(reach - _TOUCHING if bearing.takes_radial_load else reach + _TOUCHING, _TOUCHING)
    steps = [step for step in design.steps if step.covers(place, reach)]
    return not steps or any(_fits_step(bearing, step) for step in steps)


def _fits_step(bearing: Bearing, step: Step) -> bool:
    if step.bore and bearing.outside_diameter and _fits(step.bore, bearing.outside_diameter):
        return True
    return not bearing.bore or any(_fits(bearing.bore, size) for size in (step.diameter, step.across_flats) if size)


def _fits(bore: float, journal: float) -> bool:
    return -MOST_INTERFERENCE <= bore - journal <= MOST_CLEARANCE


def _speed_of(result: BearingResult) -> float:
    return next(value.value for value in result.values if value.symbol == "n")


def _speed_warnings(bearing: Bearing, shaft: Shaft, speed: float, service: Service) -> Iterator[Finding]:
    """Makers' limits differ widely, and special bearings run far faster. So this is never more than a warning."""
    limits = data_file(BEARING_METHOD)["speed_limits"].get(_speed_class(bearing))
    if not (limits and bearing.bore):
        return
    mean_diameter = (bearing.bore + (bearing.outside_diameter or bearing.bore)) / 2.0
    with_grease, with_oil = (rounded_down(limit / mean_diameter, 2) for limit in limits)
    if bearing.designation and (own_limit := catalogue.find(bearing.designation).speed_limit):
        with_grease = with_oil = own_limit
    if speed <= (with_oil if service.lubrication("oil") == "oil" else with_grease):
        return
    usual = say(
        "Bearings of its kind and size reach about {with_grease:,.0f rpm} with grease and {with_oil:,.0f rpm} with oil."
        if with_oil > with_grease
        else "Bearings of its kind and size reach about {with_grease:,.0f rpm}.",
        with_grease=with_grease,
        with_oil=with_oil,
    )
    fault = say("{bearing} turns at {speed:,.0f rpm}.", bearing=_named(bearing), speed=speed)
    mend = say("It may overheat, so look up its maker's limit, or choose a smaller or faster bearing.")
    yield Finding(Code.BEARING_SPEED, Severity.WARNING, sentences([fault, usual, mend]), shaft.gears)


def _speed_class(bearing: Bearing) -> str:
    if not bearing.designation:
        return type_of(bearing)
    row = catalogue.find(bearing.designation)
    has_contact_seals = _CONTACT_SEALS.search(designations.without_words(bearing.designation))
    if row.kind == catalogue.INSERT or (row.kind == BearingType.BALL and has_contact_seals):
        return "sealed ball"  # Not shown
    if row.kind == BearingType.BALL and "Z" in designations.without_words(bearing.designation):
        return "shielded ball"  # Not shown
    return "drawn cup" if row.designation.startswith("HK") else row.kind  # Not shown
