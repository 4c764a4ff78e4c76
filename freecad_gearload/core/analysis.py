"""Drive in, Analysis out."""

from __future__ import annotations

from dataclasses import replace
from typing import Sequence

from . import mesh_loads, powerflow, units
from .contact import Contact
from .drive import Drive, Load
from .engagement import engaged, unloaded
from .envelope import worst_of
from .errors import GearLoadError
from .faults import gear_faults
from .gear import Gear
from .materials import DEFAULT_MATERIAL, find_material
from .mechanism import Mechanism, driven_part
from .methods.base import Duty
from .notes import Notes
from .rating import check_factors
from .results import Analysis, Finding, GearResult, Value
from .shaft_loads import ShaftLoads
from .validation import check_drive
from .verdict import verdict_on


def inspect(gears: Sequence[Gear], contacts: Sequence[Contact], findings: Sequence[Finding] = ()) -> Analysis:
    """What can be said without a load."""
    meshes = tuple(unloaded(contact) for contact in contacts)
    return Analysis(tuple(GearResult(gear) for gear in gears), meshes, findings=(*findings, *gear_faults(gears)))


class Loading:
    """A drive with its speeds and torques worked out, for each load case in one direction or in both."""

    def __init__(self, drive: Drive) -> None:
        check_drive(drive)
        check_factors(drive.factors, [gear.id for gear in drive.gears])
        self.notes = Notes(drive.findings, drive.assumptions)
        drive = driven_part(drive, self.notes)
        gears = _with_materials(drive.gears, self.notes)
        if gears[drive.driver].kind == "rack":
            raise GearLoadError("driver: a rack has no torque or rpm. Name its pinion; the loads are the same.")
        engagements = [engaged(gears[mesh.gears[0]], gears[mesh.gears[1]], mesh.positioned) for mesh in drive.meshes]
        self.meshes = [result for _, result in engagements]
        self.mechanism = Mechanism(drive, gears, [contact for contact, _ in engagements], self.notes)
        self.loads = _loads(drive, self.notes)
        self.flows = [powerflow.solve(self.mechanism, load, self.notes) for load in self.loads]
        # A reversing drive's second direction takes no time of its own.
        self.directions = 2 if drive.service.reversing else 1
        shares = [0.0 if index % self.directions else load.share for index, load in enumerate(self.loads)]
        self.duties = mesh_loads.duties(self.mechanism, self.flows, shares, self.notes)


def analyse(drive: Drive) -> Analysis:
    loading = Loading(drive)
    shaft_loads = ShaftLoads(loading.mechanism)
    faults = gear_faults(list(loading.mechanism.gears.values()))
    cases = [_case(loading, shaft_loads, faults, *parts) for parts in zip(loading.loads, loading.flows, loading.duties)]
    step = loading.directions
    by_case = [cases[start : start + step] for start in range(0, len(cases), step)]
    return replace(cases[0] if len(cases) == 1 else worst_of(by_case), drive=drive)


def _with_materials(gears: Sequence[Gear], notes: Notes) -> dict[str, Gear]:
    unnamed = [gear.id for gear in gears if not gear.material]
    if unnamed:
        names = ", ".join(unnamed) if len(unnamed) < max(len(gears), 3) else "any gear"
        notes.assume(f"The material is {DEFAULT_MATERIAL}, as none was named for {names}.")
    plain = find_material(DEFAULT_MATERIAL)
    return {gear.id: gear if gear.material else replace(gear, material=plain) for gear in gears}


def _loads(drive: Drive, notes: Notes) -> list[Load]:
    cases = drive.cases or (drive.load,)
    if not all(case.direction for case in cases):
        notes.assume(f"{drive.driver} turns clockwise, seen from the + end of its axis.")
    loads = []
    for case in cases:
        load = replace(case, direction=case.direction or "cw", share=case.share / sum(each.share for each in cases))
        if drive.service.reversing:
            for direction in (load.direction, "ccw" if load.direction == "cw" else "cw"):
                loads.append(replace(load, direction=direction, name=f"{load.name}, {direction}".lstrip(", ")))
        else:
            loads.append(load)
    return loads


def _case(
    loading: Loading,
    shaft_loads: ShaftLoads,
    faults: Sequence[Finding],
    load: Load,
    flow: powerflow.Flow,
    duties: Sequence[Duty],
) -> Analysis:
    mechanism, notes = loading.mechanism, Notes((*loading.notes.findings, *faults), loading.notes.assumptions)
    meshes = tuple(
        mesh_loads.loaded(mechanism, index, result, flow, duty, notes)
        for index, (result, duty) in enumerate(zip(loading.meshes, duties))
    )
    shafts, bearings = shaft_loads.under(flow, meshes, notes)
    return Analysis(
        gears=_motions(mechanism, flow),
        meshes=meshes,
        bearings=tuple(bearings),
        findings=notes.findings,
        assumptions=notes.assumptions,
        inputs=_inputs(mechanism.drive.driver, load),
        verdict=verdict_on(meshes, bearings, notes.findings),
        shafts=tuple(shafts),
        name=load.name,
        share=load.share,
    )


def _motions(mechanism: Mechanism, flow: powerflow.Flow) -> tuple[GearResult, ...]:
    loads = mesh_loads.gear_loads(mechanism, flow)
    results = {}
    for name, gear in mechanism.gears.items():
        shaft = mechanism.shafts[mechanism.shaft_of[name]].id
        results[name] = GearResult(
            gear, _tidy(mechanism.speed_row(name) @ flow.speeds), _tidy(loads[name].torque), shaft
        )
    for contact, mesh in zip(mechanism.contacts, flow.meshes):
        rack, radius = contact.real_gear(1), contact.pair.pitch_radii[0]
        if rack.kind == "rack":
            travel = contact.in_model(1, contact.forward(0)) * units.surface_speed(2.0 * radius, mesh.speeds[0])
            force = max(results[rack.id].force or 0.0, 1000.0 * abs(mesh.torques[1]) / radius)
            results[rack.id] = GearResult(rack, travel=travel, force=force)
    return tuple(results.values())


def _tidy(value: float) -> float:
    """Without the solver's noise, which would turn 1000 rpm into 1000.0000000000002."""
    return float(f"{value:.13g}")


def _inputs(driver: str, load: Load) -> tuple[Value, ...]:
    rows = (
        ("P", units.power_from_torque(load.input_torque, load.speed), "kW", "input power", load.power),
        ("T", load.input_torque, "N·m", "input torque", load.torque),
        ("n", load.speed, "rpm", f"input speed, {load.direction}", load.speed),
    )
    return tuple(
        Value(symbol, driver, value, unit, name, "the load", "computed" if given is None else "user")
        for symbol, value, unit, name, given in rows
    )
