"""Has each shaft, its keys and its bearings checked under the loads that they see."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from operator import mul
from typing import Collection, NamedTuple, Sequence

from ..basics.codes import Assumed, Code, Unchecked
from ..basics.findings import Notes
from ..basics.terms import Severity, ShaftRole
from ..basics.text import say
from ..gears.gear import Gear
from ..loads.cases import LoadCase
from ..loads.part_load import ShockFactor, shock_factor
from ..rating.registry import SUPPLEMENTS
from ..records.drive import ExtraLoad, Service
from ..records.results import MeshResult
from ..records.shaft_design import ShaftDesign
from ..records.shaft_results import BearingResult, ShaftResult
from ..shafts.beam.stiffness import rate_stiffness
from ..shafts.bearings.life import rate_bearing
from ..shafts.diagrams import diagram
from ..shafts.equilibrium import with_reactions
from ..shafts.joint_seats import with_seated_joints
from ..shafts.joints.rating import with_joints
from ..shafts.strength.keys import Hub, rate_keys
from ..shafts.strength.seats import with_unknown_seats
from ..shafts.strength.sections import rate_sections
from ..trains.kinematics import Mechanism
from .loading import Loading
from .part_loads import COUPLING, ShaftCase, shaft_cases

_SHOCKS = say("For shafts, keys and bearings, shocks raise the running load by K_A = {K_A:g}.")


class ShaftsAndBearings(NamedTuple):
    shafts: tuple[ShaftResult, ...]
    bearings: tuple[BearingResult, ...]


def shocks_of(loading: Loading, service: Service, meshes_by_case: Sequence[Sequence[MeshResult]]) -> ShockFactor:
    drive = loading.mechanism.drive
    running = (each for meshes in meshes_by_case for each in zip(drive.meshes, meshes) if each[1].is_running)
    judges = dict.fromkeys(
        (mesh, tuple(method for method in result.verdict_methods if method not in SUPPLEMENTS))
        for mesh, result in running
    )
    return shock_factor(drive, service, judges)


def rate_shafts(
    cases: Sequence[LoadCase], shocks: ShockFactor, service: Service, notes: Sequence[Notes], checked: Collection[int]
) -> list[ShaftsAndBearings]:
    """For each load case, the results of all its shafts and bearings. `notes` has one entry for each case.

    Only the cases with the indices `checked` get shafts. A bearing's life needs all cases.
    """
    results = []
    checked = set(checked)
    for index, (case, shafts, case_notes) in enumerate(zip(cases, shaft_cases(cases, shocks, notes), notes)):
        bearings = [bearing for shaft in shafts for bearing in _bearing_results(case, shaft, service, case_notes)]
        shaft_results = [_shaft_result(case, shaft, service, case_notes) for shaft in shafts if index in checked]
        results.append(ShaftsAndBearings(tuple(shaft_results), tuple(bearings)))
        is_carried = any(shaft.supported.shaft.bearings or shaft.hub_torques or shaft.shown.diagram for shaft in shafts)
        if is_carried and (K_A := shafts[0].load.shocks.value) != 1.0:
            case_notes.assume(Assumed.SHOCKS.say(_SHOCKS, K_A=K_A))
    return results


def _bearing_results(case: LoadCase, shaft: ShaftCase, service: Service, notes: Notes) -> list[BearingResult]:
    speed = abs(float(case.flow.speeds[shaft.shaft_index]))
    results = []
    for number, (bearing, reaction) in enumerate(zip(shaft.supported.bearings, shaft.shown.reactions)):
        load = shaft.load.map(lambda state: state.bearing_loads[number])  # noqa: B023
        results.append(rate_bearing(reaction, bearing, load, speed, service, notes))
    return results


def _shaft_result(case: LoadCase, loaded: ShaftCase, service: Service, notes: Notes) -> ShaftResult:
    mechanism, flow, index = case.mechanism, case.flow, loaded.shaft_index
    supported, shown = loaded.supported, loaded.shown
    shaft = supported.shaft
    speed = mechanism.speed_row(shaft.gears[0]) @ flow.speeds if shaft.gears else flow.speeds[index]
    torque = abs(flow.torques[index]) if supported.has_outside_torque else 0.0
    datum = shaft.datum if shaft.is_alone else mechanism.reference_gear(index).centre
    couplings = [shaft.design.point_at(place) for place in supported.coupling_places] if shaft.design else []
    result = ShaftResult(
        shaft.id,
        shaft.gears,
        supported.role,
        float(speed),
        torque,
        is_alone=shaft.is_alone,
        loads=tuple(ExtraLoad(*load) for load in shown.loads),
        centre=datum,
        axis=supported.axis,
        coupling=couplings[0] if couplings else None,
    )
    if shaft.design and shown.diagram:
        return _checked(result, mechanism, loaded, shaft.design, service, notes)
    if shaft.joints:
        hubs = _hubs(loaded, None)
        result = with_joints(result, replace(shaft, design=None), supported.gears, hubs, mechanism.drive.factors, notes)
    if not shown.reactions or supported.has_one_bearing or supported.is_axle:
        return result
    loads = with_reactions(shown.loads, shown.reactions)
    return replace(result, diagram=diagram(datum, supported.axis, loads, supported.role == ShaftRole.INPUT))


def _checked(
    result: ShaftResult, mechanism: Mechanism, loaded: ShaftCase, design: ShaftDesign, service: Service, notes: Notes
) -> ShaftResult:
    """Adds the checks of strength, of the joints and of stiffness to the result of a shaft that has a design."""
    supported, shown = loaded.supported, loaded.shown
    shaft = supported.shaft
    notched = with_seated_joints(shaft, design, supported.gears)
    if not supported.is_axle:
        notched = with_unknown_seats(shaft, notched, supported.gears, notes)
    hubs = _hubs(loaded, design)
    result = replace(
        result,
        diagram=tuple(section.magnitudes for section in shown.diagram),
        design=design,
        sections=rate_sections(shaft.id, notched, loaded.sections, notes),
        keys=rate_keys(shaft.id, design, hubs, notes),
    )
    result = with_joints(result, shaft, supported.gears, hubs, mechanism.drive.factors, notes)
    if supported.held_places:
        message = say(
            "The axle of {gear:part} is checked for strength. Its stiffness depends on how firmly it is held.",
            gear=shaft.id,
        )
        gap = Unchecked.SHAFT.say("the stiffness of the axle of {gear:part}", gear=shaft.id)
        notes.find(Code.AXLE_STIFFNESS, Severity.INFO, message, not_checked=gap)
        return result
    soft = [gear.id for gear in supported.gears if _meshes_only_with_plastic(gear, mechanism)]
    turning = replace(result, speed=0.0) if supported.is_axle else result  # An axle has no critical speed to pass.
    stiff = rate_stiffness(
        turning, shaft, supported.gears, shown.loads, shown.reactions, service, notes, soft, mechanism.drive.factors
    )
    return replace(stiff, speed=result.speed)


def _meshes_only_with_plastic(gear: Gear, mechanism: Mechanism) -> bool:
    pairs = (contact.pair.gears for contact in mechanism.contacts)
    return all(mate.is_plastic for pair in pairs for one, mate in (pair, pair[::-1]) if one.id == gear.id)


def _hubs(loaded: ShaftCase, design: ShaftDesign | None) -> list[Hub]:
    supported = loaded.supported
    if supported.is_axle:
        return []
    hubs = []
    for gear in supported.gears:
        load = loaded.hub_torques[gear.id], gear.id in loaded.reversing_hubs
        seat = design.seat_of(gear.id) if design else None
        if design is None or seat is None:
            from_first_gear = (gear.centre - supported.gears[0].centre).dot(supported.axis)
            place = design.place_of(gear.centre) if design else from_first_gear
            hubs.append(Hub(gear.id, place, float(gear.face_width), gear.material, *load, covers_key=True))
        elif not seat.is_fused:
            place = design.place_of(gear.centre + gear.axis * seat.hub_offset)
            hubs.append(Hub(gear.id, place, seat.hub_length, gear.material, *load))
    frame = design if design and not supported.shaft.is_alone else supported.shaft
    pulls = {round(frame.place_of(pull.point), 6): pull.kind for pull in supported.shaft.pulls}
    for number, (place, share) in enumerate(zip(supported.coupling_places, supported.coupling_shares), start=1):
        name = "the coupling" if len(supported.coupling_places) == 1 else f"coupling {number}"  # Not shown
        load = loaded.hub_torques[COUPLING].map(partial(mul, share)), COUPLING in loaded.reversing_hubs
        hub_id = f"{name} of {supported.shaft.id}"  # Not shown
        hubs.append(Hub(hub_id, place, None, None, *load, pull=pulls.get(round(place, 6))))
    return hubs
