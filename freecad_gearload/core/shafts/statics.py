"""The statics of a shaft on its bearings. Lengths are in mm, forces in N and moments in N·mm."""

from __future__ import annotations

from dataclasses import replace
from typing import Iterable, Mapping, NamedTuple, Sequence

from ..basics.codes import Assumed, Code
from ..basics.errors import GearLoadError
from ..basics.findings import Notes
from ..basics.terms import Severity
from ..basics.text import say
from ..basics.vectors import ZERO, Vec, total
from ..records.drive import Arrangement, Bearing, Shaft
from ..records.shaft_design import ShaftDesign
from ..records.shaft_results import BearingResult
from .beam.bending import SHORTEST_SPAN, BentShaft, supports_of
from .bearings.factors import factors_of, needs_opposed_bearing
from .bearings.formulas import induced_thrust
from .bearings.thrust import has_opposed_pair, is_chosen_for_thrust, stops_of

NEGLIGIBLE_THRUST_SHARE = 1e-9  # A thrust below this share of the whole force is a rounding error.
_LACKS_BEARING = say("{shaft:Shaft} lacks a radial bearing. Add a second bearing to get the bearing loads.")
_TOO_MANY_BEARINGS = say(
    "{shaft:Shaft} has {count} radial bearings. With more than two, their loads depend on the stiffness of "
    "the shaft, which GearLoad does not know. Give the shaft's `steps`, or keep only two."
)
_IN_LINE = say("The bearings of {shaft:shaft} are rigid and exactly in line.")
_SIDE_BY_SIDE = say("{bearings:Bearings} sit side by side, and share the load of one support.")
_SAME_PLACE = say("{bearings:Bearings} are at the same place. Move one of them along the shaft.")
_MAIN_STOPS = say("The thrust of {shaft:shaft} goes to {bearings:bearings}.")
_COUNTER_STOPS = say("In the other direction, the thrust of {shaft:shaft} goes to {bearings:bearings}.")
_MOUNTED = say("{bearings:Bearings} are mounted {arrangement:term}.")


class PointLoad(NamedTuple):
    point: Vec
    force: Vec


def resultant(loads: Iterable[PointLoad]) -> Vec:
    """The sum of the forces: F = Σ F_i."""
    return total(load.force for load in loads)


def moment_about(point: Vec, loads: Iterable[PointLoad]) -> Vec:
    """The sum of the moments about a point: M = Σ r_i × F_i. It includes the overturning moments of axial forces."""
    return total((load.point - point).cross(load.force) for load in loads)


def load_on_second_bearing(moment_about_first: Vec, axis: Vec, span: float) -> Vec:
    """The radial load on the second bearing, from the balance of moments about the first: F_2 = (M × axis) / span."""
    return moment_about_first.cross(axis) * (1.0 / span)


def load_on_first_bearing(force: Vec, load_on_second: Vec, axis: Vec) -> Vec:
    """The radial load on the first bearing, from the balance of radial forces: F_1 = F_radial − F_2."""
    return force.across(axis) - load_on_second


def thrust_in_opposed_pair(induced: float, induced_in_other: float, external_thrust: float) -> float:
    """The axial load on one bearing of an opposed pair. `external_thrust` is positive towards this bearing's stop.

    The bearing carries its own induced thrust, or what the shaft and the other bearing push into it if that is more.
    """
    return max(induced, induced_in_other + external_thrust)


def bearing_loads(
    shaft: Shaft,
    axis: Vec,
    loads: Sequence[PointLoad],
    first_case_thrust: float,
    notes: Notes,
    runs_on_one: bool = False,
) -> tuple[BearingResult, ...]:
    """The load on each bearing of a shaft. It needs two radial bearings, unless it `runs_on_one`, as a planet may.

    `first_case_thrust` is the thrust in the first load case. It tells which way a one-way bearing faces.
    """
    radial_bearings = [bearing for bearing in shaft.bearings if bearing.takes_radial_load]
    force = resultant(loads)
    if runs_on_one:
        radial_loads = {bearing.id: force.across(axis) for bearing in radial_bearings}
    elif len(radial_bearings) < 2:
        if shaft.bearings:
            notes.find(Code.ONE_BEARING, Severity.WARNING, say(_LACKS_BEARING, shaft=shaft.id))
        return ()
    elif len(radial_bearings) == 2:
        radial_loads = _radial_loads_on_two(radial_bearings[0], radial_bearings[1], axis, loads)
    elif shaft.design:
        radial_loads = _elastic_radial_loads(shaft, shaft.design, loads, notes)
    else:
        raise GearLoadError(_TOO_MANY_BEARINGS, shaft=shaft.id, count=len(radial_bearings))

    thrust = force.dot(axis)
    if abs(thrust) <= NEGLIGIBLE_THRUST_SHARE * force.length:
        thrust = 0.0
    if has_opposed_pair(shaft):
        lower, upper = sorted(filter(needs_opposed_bearing, shaft.bearings), key=lambda one: one.point.dot(axis))
        arrangement = _arrangement_of(lower, upper, first_case_thrust, notes)
        axial_loads = _opposed_thrusts(lower, upper, arrangement, radial_loads, thrust)
    else:
        axial_loads = _thrust_on_stops(shaft, axis, thrust, first_case_thrust, notes)

    results = []
    for bearing in shaft.bearings:
        radial = radial_loads.get(bearing.id, ZERO)
        axial = axial_loads.get(bearing.id, 0.0)
        load = radial + axis * axial
        results.append(BearingResult(bearing.id, shaft.id, bearing.point, load, radial.length, axial, axis))
    return tuple(results)


def _radial_loads_on_two(first: Bearing, second: Bearing, axis: Vec, loads: Sequence[PointLoad]) -> dict[str, Vec]:
    span = (second.point - first.point).dot(axis)
    if abs(span) < SHORTEST_SPAN:
        raise _same_place(first, second)
    on_second = load_on_second_bearing(moment_about(first.point, loads), axis, span)
    return {first.id: load_on_first_bearing(resultant(loads), on_second, axis), second.id: on_second}


def _elastic_radial_loads(
    shaft: Shaft, design: ShaftDesign, loads: Sequence[PointLoad], notes: Notes
) -> dict[str, Vec]:
    """With more than two bearings, the loads depend on how the shaft bends."""
    supports = supports_of(design, shaft.bearings)
    if supports[-1].at - supports[0].at < SHORTEST_SPAN:
        raise _same_place(supports[0].bearings[0], supports[-1].bearings[0])
    if len(supports) > 2:
        notes.assume(Assumed.BEARING.say(_IN_LINE, shaft=shaft.id))
    radial_loads = {}
    for support, load in zip(supports, BentShaft(design, supports, loads).support_loads):
        names = [bearing.id for bearing in support.bearings]
        if len(names) > 1:
            notes.assume(Assumed.BEARING.say(_SIDE_BY_SIDE, bearings=names))
        radial_loads.update(dict.fromkeys(names, load * (1.0 / len(names))))
    return radial_loads


def _same_place(first: Bearing, second: Bearing) -> GearLoadError:
    return GearLoadError(_SAME_PLACE, bearings=(first.id, second.id))


def _thrust_on_stops(
    shaft: Shaft, axis: Vec, thrust: float, first_case_thrust: float, notes: Notes
) -> dict[str, float]:
    """The signed axial loads of a shaft that has no opposed pair. A bearing that is not listed has none."""
    first_sign = 1.0 if first_case_thrust >= 0.0 else -1.0
    # Of equally suited bearings, the one nearest to the − end is taken. So neither their order nor their names count.
    along_shaft = tuple(sorted(shaft.bearings, key=lambda bearing: bearing.point.dot(axis)))
    main, counter = stops_of(replace(shaft, bearings=along_shaft), axis * first_sign)
    stops = counter if counter and thrust * first_sign < 0.0 else main
    is_open = len(shaft.bearings) > 1 and (counter or not all(map(is_chosen_for_thrust, stops)))
    if thrust and (stops is counter or is_open):
        template = _COUNTER_STOPS if stops is counter else _MAIN_STOPS
        notes.assume(Assumed.BEARING.say(template, shaft=shaft.id, bearings=[bearing.id for bearing in stops]))
    return {bearing.id: thrust / len(stops) for bearing in stops}


def _arrangement_of(lower: Bearing, upper: Bearing, first_case_thrust: float, notes: Notes) -> Arrangement:
    """The arrangement of an opposed pair. `upper` is the bearing nearer to the + end of the shaft.

    If none is given, it is face to face, unless the bearing that is set to take the thrust needs the other arrangement.
    """
    given = lower.arrangement or upper.arrangement
    if given:
        return Arrangement(given)
    # Face to face, the shaft is stopped by the bearing that it is pushed towards.
    ahead, behind = (upper, lower) if first_case_thrust >= 0 else (lower, upper)
    arrangement = Arrangement.BACK_TO_BACK if behind.thrust and not ahead.thrust else Arrangement.FACE_TO_FACE
    notes.assume(Assumed.ARRANGEMENT.say(_MOUNTED, bearings=(lower.id, upper.id), arrangement=arrangement))
    return arrangement


def _opposed_thrusts(
    lower: Bearing, upper: Bearing, arrangement: Arrangement, radial_loads: Mapping[str, Vec], thrust: float
) -> dict[str, float]:
    """The signed axial loads of an opposed pair.

    Each bearing stops the shaft in one direction, and its radial load pushes the shaft in the other direction.
    """

    def induced_in(bearing: Bearing) -> float:
        return induced_thrust(radial_loads[bearing.id].length, factors_of(bearing).Y)

    plus_stop, minus_stop = (upper, lower) if arrangement == Arrangement.FACE_TO_FACE else (lower, upper)
    on_plus_stop = thrust_in_opposed_pair(induced_in(plus_stop), induced_in(minus_stop), thrust)
    return {plus_stop.id: on_plus_stop, minus_stop.id: thrust - on_plus_stop}
