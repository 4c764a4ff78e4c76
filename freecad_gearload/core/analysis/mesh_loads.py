"""The duty of each mesh, and its forces and ratings under that duty."""

from __future__ import annotations

import bisect
import collections
import math
from dataclasses import dataclass, field, replace
from typing import Any, Iterator, Mapping, NamedTuple, Optional, Sequence, TypeVar

import numpy as np

from ..basics.codes import Assumed, Code
from ..basics.findings import Notes
from ..basics.tables import table
from ..basics.terms import FailureMode, GearKind, Origin
from ..basics.text import say
from ..basics.vectors import Vec, total
from ..gears.contact import Contact
from ..gears.pair import CylindricalPair, Pair
from ..loads.cases import LoadCase
from ..loads.outputs import swing_factors
from ..meshes.contact_faults import faults_at_speed
from ..meshes.forces import mesh_forces, tangential_force
from ..meshes.losses import advise_on_lubrication, losses_of
from ..methods.base import Duty, Level, Support
from ..methods.iso6336_21.method import could_scuff
from ..methods.real_body import note_body
from ..rating.method_choice import verdict_methods, warn_of_method_choice
from ..rating.ratings import rate_by_all_methods
from ..records.checks import Rating, Value
from ..records.drive import COMPUTED, Mesh, Service
from ..records.results import Force, MeshResult
from ..shafts.tilt import shaft_tilts
from ..teeth.form_factors import note_sharp_root
from ..trains.kinematics import Mechanism
from ..trains.power_flow import Flow, MeshFlow

Ratio = TypeVar("Ratio", float, Optional[float])
_LEAST_GAP = 0.01  # In mm. Mates that are closer than this along a gear load the same stretch of its teeth.
_PLANET_SHARE = say("The most loaded of {count} planets carries {factor:g} times an equal share, as in IACS UR M56.")
_FEWER_PLANETS = say("The load is shared by {fitting} of the {count} planets, because no more have room.")
_ONLY_TEETH = say("The computed efficiency counts the friction of the teeth, but not bearings, seals or churning oil.")


class _Track(NamedTuple):
    """The flank that a mesh loads, and where along the gear's axis, in mm."""

    is_clockwise: bool
    start: float
    end: float

    def meets(self, other: _Track) -> bool:
        gap = max(self.start, other.start) - min(self.end, other.end)
        return self.is_clockwise == other.is_clockwise and gap < _LEAST_GAP


def _track(contact: Contact, index: int, torque: float) -> _Track:
    gear, mate = contact.pair.gears[index], contact.pair.gears[1 - index]
    if not isinstance(contact.pair, CylindricalPair):
        return _Track(torque < 0, -math.inf, math.inf)
    middle = (mate.centre - gear.centre).dot(gear.axis)
    return _Track(torque < 0, middle - mate.face_width / 2.0, middle + mate.face_width / 2.0)


@dataclass
class GearLoads:
    """The torque of each mesh on one gear, as a magnitude in N·m, sorted by the flank that it loads."""

    anticlockwise: list[float] = field(default_factory=list)
    clockwise: list[float] = field(default_factory=list)
    transverse_forces: list[Vec] = field(default_factory=list)  # Each mesh force without its axial part, in N.
    tracks: list[_Track] = field(default_factory=list)

    def on_flank_of(self, torque: float) -> list[float]:
        """The torques that load the same flank as this signed torque."""
        return self.clockwise if torque < 0 else self.anticlockwise

    @property
    def torque(self) -> float:
        """The total torque on the more heavily loaded flank."""
        return max(sum(self.anticlockwise), sum(self.clockwise))

    @property
    def unbalanced_share(self) -> float:
        """The resultant of the mesh forces divided by the largest of them. It is at most 1."""
        if len(self.transverse_forces) < 2:
            return 1.0
        share = total(self.transverse_forces).length / max(force.length for force in self.transverse_forces)
        return min(round(share, 6), 1.0)


def gear_loads(mechanism: Mechanism, flow: Flow) -> dict[str, GearLoads]:
    """The loads by gear id. A gear without a load gets an empty entry when it is looked up."""
    loads: dict[str, GearLoads] = collections.defaultdict(GearLoads)
    for contact, mesh in zip(mechanism.contacts, flow.meshes):
        for index, (gear, torque) in enumerate(zip(contact.pair.gears, mesh.torques)):
            if torque:
                loads[gear.id].on_flank_of(torque).append(abs(torque))
                loads[gear.id].tracks.append(_track(contact, index, torque))
                loads[gear.id].transverse_forces.append(_transverse_force(contact, index, torque))
    return loads


def _transverse_force(contact: Contact, index: int, torque: float) -> Vec:
    gear = contact.pair.gears[index]
    outward = contact.outward(index)
    F_t = tangential_force(torque, 2.0 * contact.pair.pitch_radii[index])
    pair = contact.pair
    F_r = abs(F_t) * (pair.tan_alpha_wt if isinstance(pair, CylindricalPair) and pair.is_rolled else gear.tan_alpha_t)
    return gear.axis.cross(outward) * F_t - outward * F_r


def load_sharing(mechanism: Mechanism, frame: int | None, notes: Notes) -> float:
    """The load on the most loaded planet of a carrier, divided by an equal share. It is 1 for the housing."""
    count = mechanism.planet_count(frame)
    if count == 1:
        return 1.0
    fitting = min(_planets_with_room(mechanism, frame, notes), default=count)
    if fitting < count:
        notes.assume(Assumed.ARRANGEMENT.say(_FEWER_PLANETS, fitting=fitting, count=count))
    if fitting == 1:
        return float(count)
    factor = mechanism.drive.load_sharing
    if factor is None:
        factor = table("planets", "load_sharing").read(fitting).value
        notes.assume(Assumed.LOAD.say(_PLANET_SHARE, count=fitting, factor=factor))
    return factor * (count / fitting)


def _planets_with_room(mechanism: Mechanism, frame: int | None, notes: Notes) -> Iterator[int]:
    """If a carrier has too many planets, only those that fit can share the load once that is mended."""
    for finding in notes.findings:
        if finding.code == Code.PLANETS_COLLIDE and "count" in finding.values:
            shaft = mechanism.shaft_of[finding.gears[0]]
            if mechanism.carrier_of.get(shaft) == frame:
                yield min(int(finding.values["count"]), mechanism.planet_count(frame))


def duties(cases: Sequence[LoadCase], service: Service, notes: Notes) -> list[list[Duty]]:
    """For each load case, the duty of each mesh."""
    mechanism = cases[0].mechanism
    loads_by_case = [gear_loads(case.mechanism, case.flow) for case in cases]
    bent_both_ways = {name for name in mechanism.gears if _is_loaded_on_both_flanks(name, loads_by_case)}
    sharing_by_frame = {frame: load_sharing(mechanism, frame, notes) for frame in dict.fromkeys(mechanism.frames)}
    tilts_by_case = [_shaft_tilts(case) for case in cases]
    duties_by_case: list[list[Duty]] = [[] for _ in cases]
    for index, (mesh, contact) in enumerate(zip(mechanism.drive.meshes, mechanism.contacts)):
        pinion, wheel = contact.pair.gears
        sharing = sharing_by_frame[mechanism.frames[index]]
        spectrum = _load_spectrum(cases, index, sharing)
        shared_cycles: list[Any] = []
        tilts = _highest_of_alike(cases, index, [tilts[index] for tilts in tilts_by_case])
        pinion_shares, wheel_shares = (
            _highest_of_alike(cases, index, [loads[gear.id].unbalanced_share for loads in loads_by_case])
            for gear in (pinion, wheel)
        )
        # The cases of a duty cycle add their damage on the same teeth, so the narrowest swing counts for all.
        pinion_swings, wheel_swings = zip(*(swing_factors(case.mechanism, index, case.load) for case in cases))
        narrowest_swings = max(pinion_swings), max(wheel_swings)
        given_losses = mesh.friction_angle, mesh.friction_coefficient, mesh.efficiency
        for number, (case, loads) in enumerate(zip(cases, loads_by_case)):
            flow = case.flow.meshes[index]
            on_pinion = loads[pinion.id]
            on_wheel = loads[wheel.id]
            wheel_torque = on_pinion.torque if wheel.kind == GearKind.RACK else on_wheel.torque
            duty = Duty(
                torques=_torques_of(flow, sharing),
                speeds=(abs(flow.speeds[0]), abs(flow.speeds[1])),
                service=service,
                reversed_bending=(pinion.id in bent_both_ways, wheel.id in bent_both_ways),
                contacts=(
                    _loads_per_turn(on_pinion, _track(contact, 0, flow.torques[0])),
                    _loads_per_turn(on_wheel, _track(contact, 1, flow.torques[1])),
                ),
                unbalanced_share=(pinion_shares[number], wheel_shares[number]),
                flank=math.copysign(1.0, flow.torques[0]),
                wheel_drives=flow.torques[0] * flow.speeds[0] > 0.0,
                mates=(len(on_pinion.tracks), len(on_wheel.tracks)),
                friction=math.tan(math.radians(flow.friction_angle)),
                friction_given=any(loss is not None for loss in given_losses),
                supports=(_support(case.mechanism, contact, 0), _support(case.mechanism, contact, 1)),
                shaft_tilt=tilts[number],
                shaft_torques=(on_pinion.torque, wheel_torque),
                spectrum=spectrum,
                shared_cycles=shared_cycles,
                swing_factors=narrowest_swings,
                peak_torques=_torques_of(case.peak_flow.meshes[index], sharing) if case.peak_flow else None,
            )
            duties_by_case[number].append(duty if flow.speeds[0] else _at_standstill(duty))
    return duties_by_case


def _shaft_tilts(case: LoadCase) -> list[float | None]:
    mechanism = case.mechanism
    if not any(shaft.design for shaft in mechanism.shafts):
        return [None] * len(mechanism.contacts)
    return shaft_tilts(mechanism, list(map(forces_in, mechanism.contacts, case.flow.meshes)))


def _highest_of_alike(cases: Sequence[LoadCase], index: int, values: Sequence[Ratio]) -> list[Ratio]:
    """For each case, the highest value of all cases that load the same flanks of a mesh through the same gears.

    The values are ratios to the load, which differ only by rounding and by computed losses. Once they are equal, the
    cases share one sum of their damage.
    """
    ways = [(case.mechanism, np.sign(case.flow.meshes[index].torques[0])) for case in cases]
    highest = dict(sorted(zip(ways, values), key=lambda entry: entry[1] or 0.0))
    return [highest[way] for way in ways]


def _torques_of(flow: MeshFlow, sharing: float) -> tuple[float, float]:
    return abs(flow.torques[0]) * sharing, abs(flow.torques[1]) * sharing


def _at_standstill(duty: Duty) -> Duty:
    """Teeth that stand still have only one load to check, which is the highest."""
    if duty.peak_torques and duty.shaft_torques and duty.torques[0]:
        rise = duty.peak_torques[0] / duty.torques[0]
        shaft_torques = duty.shaft_torques[0] * rise, duty.shaft_torques[1] * rise
        duty = replace(duty, torques=duty.peak_torques, shaft_torques=shaft_torques)
    return replace(duty, is_standstill=True, peak_torques=None, spectrum=())


def _is_loaded_on_both_flanks(gear_id: str, loads_by_case: Sequence[Mapping[str, GearLoads]]) -> bool:
    loads = [case[gear_id] for case in loads_by_case]
    return any(load.anticlockwise for load in loads) and any(load.clockwise for load in loads)


def _loads_per_turn(loads: GearLoads, track: _Track) -> int:
    """How many meshes load this stretch of the flank, and at least 1. Stages in one long ring each have their own."""
    return max(sum(map(track.meets, loads.tracks)), 1)


def _load_spectrum(cases: Sequence[LoadCase], index: int, sharing: float) -> tuple[Level, ...]:
    """The pinion's load in each case of a duty cycle in which the mesh runs. A single load has no spectrum."""
    flows = [(case.time_share, case.flow.meshes[index]) for case in cases if case.time_share]
    if len(flows) < 2:
        return ()
    levels = (
        Level(share, abs(flow.torques[0]) * sharing, abs(flow.speeds[0]), abs(flow.torques[1]) * sharing)
        for share, flow in flows
    )
    return tuple(level for level in levels if level.torque and level.speed)


def _support(mechanism: Mechanism, contact: Contact, index: int) -> Support | None:
    """The positions of a gear's radial bearings, if it has two. Of more, the two next to the gear count."""
    gear = contact.real_gear(index)
    shaft = mechanism.shafts[mechanism.shaft_of[gear.id]]
    bearings = [bearing for bearing in shaft.bearings if bearing.takes_radial_load]
    if len(bearings) < 2:
        return None
    positions = [round((bearing.point - contact.point_on(index)).dot(gear.axis), 9) for bearing in bearings]
    positions.sort()
    second = min(max(bisect.bisect(positions, 0.0), 1), len(positions) - 1)
    return Support(positions[second - 1], positions[second])


def rate_mesh(mechanism: Mechanism, index: int, result: MeshResult, flow: Flow, duty: Duty, notes: Notes) -> MeshResult:
    """Adds the forces and the ratings to the result of a mesh. A mesh without torque is not rated."""
    drive = mechanism.drive
    contact = mechanism.contacts[index]
    mesh_flow = flow.meshes[index]
    mesh_notes = Notes(faults_at_speed(contact.pair, result.findings, duty.speeds))
    ratings: tuple[Rating, ...] = ()
    if duty.torques[0]:
        for gear in contact.pair.gears:
            note_sharp_root(gear, drive.service, notes)
            if isinstance(contact.pair, CylindricalPair):
                note_body(gear, drive.service, notes)
        if not duty.is_standstill:
            advise_on_lubrication(contact.pair, duty.speeds[0], drive.service, mesh_notes)
        factors = drive.factors_for(drive.meshes[index])
        ratings, refusals = rate_by_all_methods(
            contact.pair, duty, drive.methods, factors, mesh_notes, drive.verdict_method
        )
        warn_of_method_choice(result.gears, ratings, refusals, drive.verdict_method, mesh_notes)
    for rating in ratings:
        for assumption in rating.assumptions:
            notes.assume(assumption)
    return replace(
        result,
        efficiency=mesh_flow.efficiency,
        torques=duty.shaft_torques if duty.shaft_torques and duty.torques[0] else (0.0, 0.0),
        forces=forces_in(contact, mesh_flow),
        geometry=(*result.geometry, *_loss_values(drive.meshes[index], contact, mesh_flow, duty.service, notes)),
        is_running=bool(duty.torques[0]) and not duty.is_standstill,
        has_static_load=bool(duty.torques[0]) and (duty.is_standstill or bool(duty.peak_torques)),
        lacks_scuffing_check=_lacks_scuffing_check(contact.pair, duty, ratings),
        ratings=ratings,
        verdict_methods=verdict_methods(ratings, drive.verdict_method),
        findings=mesh_notes.findings,
    )


def _lacks_scuffing_check(pair: Pair, duty: Duty, ratings: Sequence[Rating]) -> bool:
    modes = {check.mode for rating in ratings for check in rating.checks}
    return bool(modes) and FailureMode.SCUFFING not in modes and could_scuff(pair, duty)


def forces_in(contact: Contact, flow: MeshFlow) -> tuple[Force, Force]:
    return mesh_forces(contact, flow.tooth_torque, flow.speeds[0], flow.friction_angle)


def _loss_values(mesh: Mesh, contact: Contact, flow: MeshFlow, service: Service, notes: Notes) -> tuple[Value, ...]:
    if mesh.efficiency != COMPUTED or not flow.tooth_torque:
        return ()
    notes.assume(Assumed.EFFICIENCY.say(_ONLY_TEETH))
    losses = losses_of(contact.pair, flow.tooth_torque, flow.speeds[0], service)
    return (
        Value("H_V", None, losses.H_V, "", say("tooth loss factor"), say("VDI 2736-2 eq. 8"), Origin.COMPUTED),
        Value(
            "mu", None, losses.mu, "", say("mean coefficient of friction"), say("from the lubrication"), Origin.COMPUTED
        ),
    )
