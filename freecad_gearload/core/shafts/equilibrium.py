"""One shaft in balance under one load: what its bearings, its hubs and its cross-sections carry."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple, Sequence

from ..basics.codes import Assumed
from ..basics.findings import Notes
from ..basics.terms import ShaftRole
from ..basics.text import Text, say, sentences
from ..gears.gear import Gear
from ..records.drive import Bearing, Shaft
from ..records.shaft_design import NotchKind, Profile, ShaftDesign
from ..records.shaft_results import BearingLoad, BearingResult
from ..trains.kinematics import Mechanism
from ..trains.lone_shaft import has_only_forces
from . import axles
from .diagrams import SignedLoads, signed_diagram
from .statics import PointLoad, bearing_loads
from .torque_path import note_torque_path, torque_places


class Equilibrium(NamedTuple):
    loads: Sequence[PointLoad]  # They leave out the reactions.
    reactions: Sequence[BearingResult]  # It is empty if the bearings do not hold the shaft.
    bearing_loads: Sequence[BearingLoad]  # What each of these bearings is rated for.
    diagram: tuple[SignedLoads, ...]  # It is empty unless the shaft is held, and its shape is known.


class SupportedShaft:
    """How one shaft of a mechanism is held, and where its torque passes. This is the same under every load."""

    def __init__(self, mechanism: Mechanism, index: int, notes: Notes) -> None:
        self.shaft = shaft = mechanism.shafts[index]
        self.axis = mechanism.axes[index]
        self.gears = [mechanism.gears[name] for name in shaft.gears]
        self.role = _role(mechanism, index)
        self.has_outside_torque = self.role not in (ShaftRole.INTERMEDIATE, ShaftRole.PLANET)
        self.bearings = shaft.bearings
        radial_count = sum(bearing.takes_radial_load for bearing in shaft.bearings)
        # A shaft that could carry the outside torque is not taken as an axle, unless the user says so.
        could_turn = self.has_outside_torque and radial_count > 1
        self.is_axle = shaft.fixed or (axles.is_axle(shaft, self.gears) and not could_turn)
        if self.role == ShaftRole.PLANET and not radial_count:
            self.bearings = (Bearing(f"{shaft.id} pin", mechanism.reference_gear(index).centre), *shaft.bearings)
            radial_count = 1
        can_run_on_one = self.role == ShaftRole.PLANET or self.is_axle or axles.runs_on_own_bearings(shaft, self.gears)
        self.has_one_bearing = radial_count == 1 and can_run_on_one
        if shaft.is_alone:
            self.has_one_bearing = radial_count < 2 and bool(shaft.bearings)
        self.held_places: tuple[float, ...] = ()
        self.coupling_places: tuple[float, ...] = ()
        self.coupling_shares: tuple[float, ...] = ()  # The share of the outside torque that passes at each place.
        if shaft.design and self.is_axle:
            self.held_places = axles.held_places(shaft, shaft.design, self.gears, notes)
        elif shaft.is_alone and not has_only_forces(mechanism.drive):
            note_torque_path(shaft, notes)
            self.coupling_places, self.coupling_shares, _ = zip(*torque_places(shaft))
        elif shaft.design and self.has_outside_torque and not shaft.is_alone:
            self.coupling_places = coupling_places(shaft, self.gears, notes)
            self.coupling_shares = (1.0 / len(self.coupling_places),) * len(self.coupling_places)

    def under(self, loads: Sequence[PointLoad], first_case_thrust: float, notes: Notes) -> Equilibrium:
        """`first_case_thrust` gives opposed bearings the same arrangement under every load."""
        shaft = replace(self.shaft, bearings=self.bearings)
        reactions = bearing_loads(shaft, self.axis, loads, first_case_thrust, notes, self.has_one_bearing)
        rated = []
        for bearing, reaction in zip(self.bearings, reactions):
            is_tilted = self.has_one_bearing and bearing.takes_radial_load
            radial = axles.radial_load_with_tilt(bearing, self.axis, loads, notes) if is_tilted else reaction.radial
            rated.append(BearingLoad(radial, reaction.axial))
        return Equilibrium(loads, reactions, rated, self._diagram(loads, reactions))

    def _diagram(self, loads: Sequence[PointLoad], reactions: Sequence[BearingResult]) -> tuple[SignedLoads, ...]:
        design = self.shaft.design
        is_on_two_bearings = bool(reactions) and not self.has_one_bearing
        if design is None or not (is_on_two_bearings or self.held_places or self.shaft.is_alone):
            return ()
        if self.held_places:
            on_axle = [PointLoad(each.point, each.load) for each in reactions] if is_on_two_bearings else loads
            balanced = [*on_axle, *axles.holding_loads(design, self.held_places, on_axle)]
        else:
            balanced = with_reactions(loads, reactions)
        coupling_at = self.coupling_places[0] if self.coupling_places else None
        sections = signed_diagram(design.datum, design.axis, balanced, design=design, coupling_at=coupling_at)
        return tuple(section._replace(torque=0.0) for section in sections) if self.is_axle else sections


def with_reactions(loads: Sequence[PointLoad], reactions: Sequence[BearingResult]) -> list[PointLoad]:
    return [*loads, *(PointLoad(bearing.point, -bearing.load) for bearing in reactions)]


def _role(mechanism: Mechanism, index: int) -> ShaftRole:
    if index in mechanism.input_shafts:
        return ShaftRole.INPUT
    if index in mechanism.outputs:
        return ShaftRole.OUTPUT
    if index in mechanism.held:
        return ShaftRole.HELD
    if index in mechanism.carrier_of:
        return ShaftRole.PLANET
    return ShaftRole.INTERMEDIATE


class _FreeEnd(NamedTuple):
    rank: tuple[bool, bool, float]  # A keyway counts most, then a flat, and then the length.
    at: float
    sentence: Text


def coupling_places(shaft: Shaft, gears: Sequence[Gear], notes: Notes) -> tuple[float, ...]:
    """The places of the chains and belts, or the place that the user gave.

    By default it is on the free end with a keyway or a flat, or on the longer one.
    """
    design = shaft.design
    assert design is not None
    if shaft.pulls:
        return tuple(sorted(design.place_of(pull.point) for pull in shaft.pulls))
    if design.coupling_at is not None:
        return (design.coupling_at,)
    parts = [(bearing.point, bearing.width or 0.0) for bearing in shaft.bearings]
    parts += [(gear.centre, float(gear.face_width)) for gear in gears if gear.id in shaft.gears]
    start, end = design.steps[0].start, design.steps[-1].end
    first = min((design.place_of(point) - width / 2.0 for point, width in parts), default=end)
    last = max((design.place_of(point) + width / 2.0 for point, width in parts), default=start)
    ends = (_free_end(shaft.id, design, start, first, tip=start), _free_end(shaft.id, design, last, end, tip=end))
    chosen = max(ends, key=lambda free_end: free_end.rank)
    notes.assume(Assumed.COUPLING.say(sentences([chosen.sentence, say("`coupling_at` sets another place.")])))
    return (chosen.at,)


def _free_end(shaft_id: str, design: ShaftDesign, start: float, end: float, tip: float) -> _FreeEnd:
    """The part of the shaft that lies beyond all gears and bearings on one side."""
    keyways = [notch.at for notch in design.notches if notch.kind == NotchKind.KEYWAY and start <= notch.at <= end]
    flats = [
        (max(step.start, start) + min(step.end, end)) / 2.0
        for step in design.steps
        if step.profile != Profile.ROUND and min(step.end, end) > max(step.start, start)
    ]
    joints = {joint.at: joint.kind for joint in design.joints if not joint.gear and start <= joint.at <= end}
    at = min(keyways or list(joints) or flats or [tip], key=lambda at: abs(at - tip))
    facts = {"shaft": shaft_id, "at": round(at, 2) + 0.0}
    if keyways:
        text = say("The torque enters or leaves {shaft:shaft} at {at:g mm}, at the keyway of its free end.", **facts)
    elif joints:
        text = say(
            "The torque enters or leaves {shaft:shaft} at {at:g mm}, at the {kind:term} of its free end.",
            kind=joints[at],
            **facts,
        )
    elif flats:
        text = say("The torque enters or leaves {shaft:shaft} at {at:g mm}, at the flat of its free end.", **facts)
    else:
        text = say("The torque enters or leaves {shaft:shaft} at {at:g mm}, at its longer free end.", **facts)
    return _FreeEnd((bool(keyways or joints), bool(keyways or flats), round(end - start, 6)), at, text)
