"""Checks the joints of one shaft. Of several joints in one hub, the strongest is taken to carry the whole torque."""

from __future__ import annotations

from dataclasses import replace
from typing import Mapping, NamedTuple, Sequence

from ...basics.codes import Assumed, Code, Unchecked
from ...basics.errors import NotApplicable
from ...basics.findings import Notes
from ...basics.terms import MachinePart, Origin, PartKind, Severity
from ...basics.text import Text, say, sentences
from ...gears.gear import Gear
from ...records.checks import Check
from ...records.drive import Factors, Shaft
from ...records.joint import Joint, JointKind
from ...records.shaft_design import Profile, ShaftDesign
from ...records.shaft_results import JOINT_METHOD, JointResult, KeyResult, ShaftResult
from ...records.trace import Trace
from ..joint_seats import BESIDE_TEETH, body_diameter, joints_of, seated, with_sizes_of_bore, with_sizes_of_step
from ..strength.keys import NO_TORQUE, Hub, id_of_key
from ..strength.places import name_of_place
from ..strength.steels import shaft_material
from .limits import EXACT, Seat, capacity_of

_HUB_LIKE_SHAFT = Assumed.JOINT.say("The hub of a coupling is of its shaft's material, unless `hub_material` is given.")
_SHAFT_ASSUMED = say("The shaft in {joint:part} is not known, and is taken to be solid and of {material:term}.")
_STRONGEST_CARRIES = Assumed.JOINT.say("Of several joints or keys in one hub, the strongest carries the whole torque.")
_OVER_ESTIMATE = say(
    "{joint:Part} may give way. Its {kind:term} carries about {torque:.3g N·m}, and the load is higher. "
    "This is an estimate, so it fails the drive only above {margin:.3g} times that torque."
)
_MAY_SLIP = say(
    "{joint:Part} may work loose. Its {kind:term} slips at about {torque:.3g N·m}, which leaves less than the "
    "advised safety factor."
)
_IS_ESTIMATE = say("What {joint:part} carries is an estimate. It fails the drive above {margin:.3g} times that torque.")
_LOOSE = say("{joint:Part} may be loose, because nothing is left of its least interference after smoothing.")


class _Rated(NamedTuple):
    result: JointResult
    doubts: Notes  # They count only if this joint has to carry the torque.


def with_joints(
    result: ShaftResult, shaft: Shaft, gears: Sequence[Gear], hubs: Sequence[Hub], factors: Factors, notes: Notes
) -> ShaftResult:
    """Adds the joints to the result of a shaft, whose keys are already rated."""
    by_id = {gear.id: gear for gear in gears}
    joints_by_hub: dict[str, list[Joint]] = {}
    for joint in joints_of(shaft):
        if hub := _hub_of(joint, shaft.design, gears, hubs):
            joints_by_hub.setdefault(hub.id, []).append(joint)
        elif joint.origin == Origin.USER:
            _note_joint_without_hub(joint, shaft.id, notes)
    keys = list(result.keys)
    joints: list[JointResult] = []
    for hub in hubs:
        own_keys = [key for key in keys if key.id == id_of_key(hub)]
        own_joints = joints_by_hub.get(hub.id) or ([] if own_keys else _implied_joints(hub, shaft.design))
        if not own_joints or max(map(abs, hub.torque.all)) < NO_TORQUE:
            continue
        rated = []
        for index, joint in enumerate(own_joints):
            number = sum(other.kind == joint.kind for other in own_joints[: index + 1])
            name = joint.kind if number == 1 else f"{joint.kind} {number}"
            joint_id = f"{name} of {hub.id}"  # Not shown
            trace = Trace(JOINT_METHOD, (joint_id,), _overrides_for(hub, factors))
            rated.append(_rate(trace, joint, shaft, by_id, hub, bool(result.speed), notes))
        results, relieves_keys = _judged(rated, own_keys, notes)
        joints += results
        keys = [replace(key, checks=()) if relieves_keys and key in own_keys else key for key in keys]
    return replace(result, keys=tuple(keys), joints=tuple(joints)) if joints else result


def _overrides_for(hub: Hub, factors: Factors) -> dict[str, float]:
    """The user gives a value for all hubs, or by the gear."""
    given = factors.get(JOINT_METHOD, {})
    values = {symbol: value.get(hub.id) if isinstance(value, Mapping) else value for symbol, value in given.items()}
    return {symbol: value for symbol, value in values.items() if value is not None}


def _hub_of(joint: Joint, design: ShaftDesign | None, gears: Sequence[Gear], hubs: Sequence[Hub]) -> Hub | None:
    """A joint outside all gears belongs to the nearest hub whose length is not known."""
    joint = seated(joint, design, gears)
    if joint.gear or design is None:
        return next((hub for hub in hubs if hub.id == joint.gear), None)
    step = design.step_at(joint.at)

    def gap_to(hub: Hub) -> float:
        return abs(joint.at - hub.at) - ((hub.width or 0.0) + (joint.length or 0.0)) / 2.0

    def may_reach(hub: Hub) -> bool:
        if hub.width is None:
            return step.covers(hub.at) or gap_to(hub) <= 0.0
        return hub.covers_key and gap_to(hub) <= BESIDE_TEETH * step.diameter

    return min(filter(may_reach, hubs), key=gap_to, default=None)


def _note_joint_without_hub(joint: Joint, shaft_id: str, notes: Notes) -> None:
    gap = Unchecked.JOINT.say("{place} of {shaft:shaft}", place=name_of_place(joint.kind, joint.at), shaft=shaft_id)
    reason = say("No gear or coupling passes a torque to the shaft there.")
    message = sentences([say("GearLoad cannot rate {gap}.", gap=gap), reason])
    notes.find(Code.JOINT_NOT_RATED, Severity.WARNING, message, not_checked=gap)


def _implied_joints(hub: Hub, design: ShaftDesign | None) -> list[Joint]:
    """A gear on a hexagon is driven by it. A gear on a flat may have a round bore, so nothing follows there."""
    if design and hub.width and design.step_at(hub.at).profile == Profile.HEXAGON:
        return [Joint(JointKind.HEXAGON, gear=hub.id, origin=design.origin)]
    return []


def _rate(
    trace: Trace, given: Joint, shaft: Shaft, gears: Mapping[str, Gear], hub: Hub, is_running: bool, notes: Notes
) -> _Rated:
    (joint_id,) = trace.part_ids
    design, gear = shaft.design, gears.get(hub.id)
    joint = replace(given, at=hub.at) if given.gear else given
    if design:
        joint = with_sizes_of_step(joint, design)
    elif gear:
        joint = with_sizes_of_bore(joint, gear)
    part, doubts = MachinePart(PartKind.JOINT, joint_id), Notes()
    of_shaft = shaft_material(design.material if design else None)
    of_hub = joint.hub_material or hub.material
    if of_hub is None:
        notes.assume(_HUB_LIKE_SHAFT)
    if design is None:
        notes.assume(Assumed.JOINT.say(_SHAFT_ASSUMED, joint=part, material=of_shaft.name))
    trace.value("K_A", hub.torque.shocks.value, None, hub.torque.shocks.origin)
    torque = trace.value("M_t", max(map(abs, hub.torque.all)))
    seat = Seat(
        part=part,
        joint=joint,
        hub=hub,
        hub_material=of_hub or of_shaft,
        shaft_material=of_shaft,
        shaft_bore=design.step_at(joint.at).bore if design else 0.0,
        roughness=design.roughness if design else None,
        body_diameter=body_diameter(gear),
        torque=torque,
        is_running=is_running,
        trace=trace,
        notes=notes,
    )
    driven = MachinePart(PartKind.GEAR, hub.id) if gear else MachinePart(PartKind.SHAFT, shaft.id)
    result = JointResult(joint_id, given, joint.at, driven, pull=hub.pull)
    try:
        if seat.shaft_bore >= (joint.shaft_diameter or seat.shaft_bore + 1.0):
            raise NotApplicable("No material is left there.")
        capacity = capacity_of(seat)
    except NotApplicable as error:
        _note_not_rated(part, joint.kind, error.text, doubts)
        return _Rated(result, doubts)
    if not capacity.limits:
        doubts.find(Code.JOINT_SLIP, Severity.ERROR, say(_LOOSE, joint=part))
        result = replace(result, pressure=0.0, allowable_torque=0.0, safety_factor=0.0, values=tuple(trace.values))
        return _Rated(result, doubts)
    weakest = min(capacity.limits, key=lambda limit: limit.torque)
    margin = min(limit.torque / weakest.torque * limit.margin for limit in capacity.limits)
    safety = trace.value("S", trace.value("T_zul", weakest.torque) / torque)
    where = name_of_place(joint.kind, joint.at) if design else say("the {kind:term}", kind=joint.kind)
    required = 1.0 / margin
    # Between its estimate and its failure, a joint is fully used: it holds, but it has nothing to spare.
    utilisation = 1.0 if required <= safety < 1.0 else 1.0 / safety
    check = Check(part, weakest.mode, safety, required, utilisation, JOINT_METHOD, where=where, at=joint.at)
    facts = {"joint": part, "kind": joint.kind, "torque": weakest.torque}
    about = [hub.id] if gear else []
    if check.holds and safety < 1.0:
        doubts.find(Code.JOINT_ESTIMATE, Severity.WARNING, say(_OVER_ESTIMATE, margin=margin, **facts), about)
    elif check.holds and safety < capacity.advised_safety:
        doubts.find(Code.JOINT_SLIP, Severity.WARNING, say(_MAY_SLIP, **facts), about)
    if weakest.margin != EXACT:
        notes.assume(Assumed.JOINT.say(_IS_ESTIMATE, joint=part, margin=margin))
    result = replace(
        result,
        pressure=capacity.pressure,
        allowable_torque=weakest.torque,
        safety_factor=safety,
        overload_safety=min(limit.torque * limit.reserve for limit in capacity.limits) / torque,
        is_estimate=weakest.margin != EXACT,
        checks=(check,),
        values=tuple(trace.values),
    )
    return _Rated(result, doubts)


def _note_not_rated(part: MachinePart, kind: JointKind, reason: Text, notes: Notes) -> None:
    gap = Unchecked.JOINT.say("the {kind:term} in {joint:part}", kind=kind, joint=part)
    message = sentences([say("GearLoad cannot rate {gap}.", gap=gap), reason])
    notes.find(Code.JOINT_NOT_RATED, Severity.WARNING, message, not_checked=gap)


def _judged(rated: Sequence[_Rated], keys: Sequence[KeyResult], notes: Notes) -> tuple[list[JointResult], bool]:
    """The joints of one hub, of which at most one keeps its check, and whether that one relieves the hub's keys.

    An estimate never relieves a key.
    """
    if len(rated) + len(keys) > 1:
        notes.assume(_STRONGEST_CARRIES)

    def rank(each: _Rated) -> tuple[bool, float]:
        return any(check.holds for check in each.result.checks), each.result.safety_factor or 0.0

    strongest = max(rated, key=rank)
    safety = strongest.result.safety_factor or 0.0
    of_keys = max((check.safety_factor for key in keys for check in key.checks), default=None)
    carries = of_keys is None or (safety > of_keys and not strongest.result.is_estimate)
    if carries:
        notes.add(strongest.doubts)
        for other in rated if safety < 1.0 else ():  # A joint that is not rated may be what holds this hub.
            if other is not strongest and other.result.safety_factor is None:
                notes.add(other.doubts)
    results = [each.result if carries and each is strongest else replace(each.result, checks=()) for each in rated]
    return results, carries
