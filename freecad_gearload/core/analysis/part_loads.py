"""Works out once what each shaft, key and bearing sees in each load case. All their checks take it from here."""

from __future__ import annotations

import collections
from typing import Mapping, NamedTuple, Sequence

from ..basics.findings import Notes
from ..basics.terms import GearKind
from ..basics.units import MM_PER_METRE
from ..gears.gear import Gear
from ..loads.cases import LoadCase
from ..loads.part_load import NO_SHOCKS, PartLoad, ShockFactor
from ..records.results import Force
from ..shafts.acting_loads import constant_loads, loads_from_torque, loads_on_lone_shaft, note_pulls
from ..shafts.diagrams import Diagram, LoadRange, ShaftService
from ..shafts.equilibrium import Equilibrium, SupportedShaft
from ..shafts.statics import PointLoad, moment_about, resultant
from ..trains.kinematics import Mechanism
from ..trains.power_flow import Flow
from .mesh_loads import forces_in, load_sharing

NO_TORQUE = 1e-9  # In N·m.
COUPLING = ""  # Among the hubs of a shaft, which go by the ids of their gears, this one passes the outside torque.


class ShaftCase(NamedTuple):
    """One shaft with its keys and bearings, in one load case."""

    shaft_index: int
    supported: SupportedShaft
    shown: Equilibrium  # Under the nominal load, with an equal share for each planet. The results show these forces.
    load: PartLoad[Equilibrium]
    sections: ShaftService
    hub_torques: Mapping[str, PartLoad[float]]  # They are signed, and in N·m.
    reversing_hubs: frozenset[str] = frozenset()


class _Torque(NamedTuple):
    """What one torque at the driver puts on all shafts."""

    flow: Flow
    mesh_forces: Sequence[Sequence[Force]]
    loads: Mapping[int, list[PointLoad]]


def shaft_cases(cases: Sequence[LoadCase], shocks: ShockFactor, notes: Sequence[Notes]) -> list[list[ShaftCase]]:
    """For each load case, its shafts. `notes` has one entry for each case."""
    shafts = _Shafts()
    by_case = [shafts.in_case(case, shocks, case_notes) for case, case_notes in zip(cases, notes)]
    if not any(case.load.speed for case in cases):
        return by_case
    in_all_cases = collections.defaultdict(list)
    for shaft_case in (each for shaft_cases in by_case for each in shaft_cases):
        in_all_cases[shaft_case.supported.shaft.id].append(shaft_case)
    ranges = {name: _load_range(alike) for name, alike in in_all_cases.items()}
    reversing = {name: _reversing_hubs(alike) for name, alike in in_all_cases.items()}

    def with_cycles(each: ShaftCase) -> ShaftCase:
        name = each.supported.shaft.id
        return each._replace(sections=each.sections._replace(load_range=ranges[name]), reversing_hubs=reversing[name])

    return [[with_cycles(each) for each in shaft_cases] for shaft_cases in by_case]


def _load_range(cases: Sequence[ShaftCase]) -> LoadRange:
    return LoadRange([diagram for case in cases for diagram in case.sections.load.running])


def _reversing_hubs(cases: Sequence[ShaftCase]) -> frozenset[str]:
    torques = [(hub, torque.nominal) for case in cases for hub, torque in case.hub_torques.items()]
    forward = {hub for hub, torque in torques if torque > NO_TORQUE}
    return frozenset(hub for hub, torque in torques if torque < -NO_TORQUE and hub in forward)


class _Shafts:
    """It keeps what is the same in all load cases: how each shaft is held, and the thrust of its first case."""

    def __init__(self) -> None:
        self._supported: dict[tuple[Mechanism, int], tuple[SupportedShaft, Notes]] = {}
        self._first_case_thrusts: dict[str, float] = {}

    def in_case(self, case: LoadCase, shocks: ShockFactor, notes: Notes) -> list[ShaftCase]:
        mechanism = case.mechanism
        running = _torque_of(mechanism, case.flow)
        peak = _torque_of(mechanism, case.peak_flow) if case.peak_flow else None
        if not case.load.speed:
            shocks = NO_SHOCKS  # As for the teeth, a load at standstill is the highest load.
        indices = [i for i in range(len(mechanism.shafts)) if not _is_rack(mechanism, i)]
        return [self._shaft_case(mechanism, index, running, peak, shocks, notes) for index in indices]

    def _shaft_case(
        self,
        mechanism: Mechanism,
        index: int,
        running: _Torque,
        peak: _Torque | None,
        shocks: ShockFactor,
        notes: Notes,
    ) -> ShaftCase:
        supported = self._supported_shaft(mechanism, index, notes)
        constant = constant_loads(mechanism, index, running.flow.speeds.tolist(), notes)
        thrust = resultant([*running.loads[index], *constant]).dot(supported.axis)
        first_case_thrust = self._first_case_thrusts.setdefault(supported.shaft.id, thrust)

        def under(torque: _Torque, factor: float) -> Equilibrium:
            raised = [PointLoad(load.point, load.force * factor) for load in torque.loads[index]]
            return supported.under([*raised, *constant], first_case_thrust, notes)

        shown = under(running, 1.0)
        is_carried = bool(shown.reactions or shown.diagram)
        sharing = load_sharing(mechanism, mechanism.carrier_of.get(index), notes) if is_carried else 1.0
        nominal = shown if sharing == 1.0 else under(running, sharing)
        with_shocks = under(running, sharing * shocks.value) if is_carried and shocks.value != 1.0 else nominal
        load = PartLoad(nominal, with_shocks, under(peak, sharing) if peak else None, shocks)
        sections = ShaftService(
            load.map(lambda state: Diagram(state.diagram)),
            is_turning=not supported.is_axle and _turns_under_its_loads(mechanism, index, running.flow),
        )
        hub_torques = {}
        if (shown.diagram or supported.shaft.joints) and not supported.is_axle:
            at_peak = _hub_torques(supported, index, peak) if peak else {}
            for hub, torque in _hub_torques(supported, index, running).items():
                peak_torque = at_peak[hub] * sharing if peak else None
                hub_torques[hub] = PartLoad(torque * sharing, torque * sharing * shocks.value, peak_torque, shocks)
        return ShaftCase(index, supported, shown, load, sections, hub_torques)

    def _supported_shaft(self, mechanism: Mechanism, index: int, notes: Notes) -> SupportedShaft:
        if (mechanism, index) not in self._supported:
            own_notes = Notes()
            note_pulls(mechanism.shafts[index], own_notes)
            self._supported[mechanism, index] = SupportedShaft(mechanism, index, own_notes), own_notes
        supported, own_notes = self._supported[mechanism, index]
        notes.add(own_notes)
        return supported


def _is_rack(mechanism: Mechanism, index: int) -> bool:
    return any(mechanism.gears[name].kind == GearKind.RACK for name in mechanism.shafts[index].gears[:1])


def _torque_of(mechanism: Mechanism, flow: Flow) -> _Torque:
    if not mechanism.gears:
        return _Torque(flow, [], {0: loads_on_lone_shaft(mechanism.shafts[0], flow.torques[0])})
    mesh_forces = list(map(forces_in, mechanism.contacts, flow.meshes))
    return _Torque(flow, mesh_forces, loads_from_torque(mechanism, mesh_forces))


def _turns_under_its_loads(mechanism: Mechanism, index: int, flow: Flow) -> bool:
    """A held sun stands still, but the forces of its planets run around it."""
    frames = (
        frame
        for mesh, frame in zip(mechanism.drive.meshes, mechanism.frames)
        if any(mechanism.shaft_of[name] == index for name in mesh.gears)
    )
    has_orbiting_mates = index not in mechanism.carrier_of and any(
        frame is not None and flow.speeds[frame] for frame in frames
    )
    return bool(flow.speeds[index]) or has_orbiting_mates


def _hub_torques(supported: SupportedShaft, index: int, torque: _Torque) -> dict[str, float]:
    torques = {gear.id: _torque_on(gear, torque.mesh_forces) for gear in supported.gears}
    if supported.coupling_places:
        torques[COUPLING] = torque.flow.torques[index]
    return torques


def _torque_on(gear: Gear, mesh_forces: Sequence[Sequence[Force]]) -> float:
    """The torques of an idler's two meshes cancel, so its hub carries none."""
    loads = [
        PointLoad(force.point, force.vector) for forces in mesh_forces for force in forces if force.gear == gear.id
    ]
    return round(moment_about(gear.centre, loads).dot(gear.axis) / MM_PER_METRE, 12)
