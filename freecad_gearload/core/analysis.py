"""Drive in, Analysis out."""

from __future__ import annotations

from dataclasses import replace
from typing import Sequence

from . import powerflow, units
from .contact import Contact, engage
from .dimensions import dimensions
from .drive import Drive, Mesh
from .faults import mesh_faults
from .forces import mesh_forces
from .gear import Gear
from .materials import DEFAULT_MATERIAL, find_material
from .methods.base import Duty
from .notes import Notes
from .rating import check_factors, rate_by_all
from .results import Analysis, Finding, GearResult, MeshResult, Value
from .shafts import bearing_loads
from .validation import check_drive
from .verdict import verdict_on


def inspect(gears: Sequence[Gear], contacts: Sequence[Contact], findings: Sequence[Finding] = ()) -> Analysis:
    """What can be said without a load."""
    meshes = tuple(_unloaded(contact) for contact in contacts)
    return Analysis(tuple(GearResult(gear) for gear in gears), meshes, findings=tuple(findings))


def analyse(drive: Drive) -> Analysis:
    check_drive(drive)
    check_factors(drive.factors, [gear.id for gear in drive.gears])
    notes = Notes(drive.findings, drive.assumptions)
    if not drive.load.direction:
        notes.assume(f"{drive.driver} turns clockwise, seen from the + end of its axis.")
    gears = {gear.id: _with_material(gear, notes) for gear in drive.gears}
    contacts = [engage(gears[mesh.gears[0]], gears[mesh.gears[1]]) for mesh in drive.meshes]
    flow = powerflow.solve(drive, contacts)
    meshes = tuple(_loaded(drive, *parts, notes) for parts in zip(drive.meshes, contacts, flow.meshes))
    forces = [force for mesh in meshes for force in mesh.forces]
    bearings = tuple(
        result
        for shaft in drive.shafts
        for result in bearing_loads(
            shaft, gears[shaft.gears[0]].axis, [(f.point, f.vector) for f in forces if f.gear in shaft.gears], notes
        )
    )
    torques = {gear_id: torque for mesh in meshes for gear_id, torque in zip(mesh.gears, mesh.torques)}
    results = tuple(GearResult(gear, flow.speeds[gear.id], torques[gear.id]) for gear in gears.values())
    verdict = verdict_on(meshes, notes.findings)
    return Analysis(results, meshes, bearings, notes.findings, notes.assumptions, _inputs(drive), verdict)


def _with_material(gear: Gear, notes: Notes) -> Gear:
    if gear.material:
        return gear
    notes.assume(f"{gear.id} is of {DEFAULT_MATERIAL}, as no material was named.")
    return replace(gear, material=find_material(DEFAULT_MATERIAL))


def _unloaded(contact: Contact) -> MeshResult:
    pair = contact.pair
    return MeshResult(
        gears=(pair.gears[0].id, pair.gears[1].id),
        centre_distance=pair.centre_distance,
        shaft_angle=pair.gears[0].axis.angle_to(pair.gears[1].axis) if pair.shaft_angle else 0.0,
        face_width=pair.face_width,
        contact_ratio=pair.contact_ratio,
        geometry=dimensions(pair),
        findings=mesh_faults(contact),
    )


def _loaded(drive: Drive, mesh: Mesh, contact: Contact, flow: powerflow.MeshFlow, notes: Notes) -> MeshResult:
    result = _unloaded(contact)
    duty = Duty(
        torques=(abs(flow.torques[0]), abs(flow.torques[1])),
        speeds=(abs(flow.speeds[0]), abs(flow.speeds[1])),
        service=drive.service,
        reversed_bending=(drive.service.reversing, drive.service.reversing),
    )
    mesh_notes = Notes(result.findings)
    ratings = rate_by_all(contact.pair, duty, drive.methods, drive.factors, mesh_notes)
    for assumption in (text for rating in ratings for text in rating.assumptions):
        notes.assume(assumption)
    return replace(
        result,
        findings=mesh_notes.findings,
        efficiency=flow.efficiency,
        torques=duty.torques,
        forces=mesh_forces(contact, flow.torques[0], mesh.friction_angle or 0.0),
        ratings=ratings,
        verdict_method=drive.verdict_method or (ratings[0].method if ratings else ""),
    )


def _inputs(drive: Drive) -> tuple[Value, ...]:
    load = drive.load
    torque = units.torque_from_power(load.power, load.speed) if load.torque is None else load.torque
    rows = (
        ("P", units.power_from_torque(torque, load.speed), "kW", "input power", load.power),
        ("T", torque, "N·m", "input torque", load.torque),
        ("n", load.speed, "rpm", f"input speed, {load.direction or 'cw'}", load.speed),
    )
    return tuple(
        Value(symbol, drive.driver, value, unit, name, "the load", "computed" if given is None else "user")
        for symbol, value, unit, name, given in rows
    )
