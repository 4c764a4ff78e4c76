"""Drive in, Analysis out."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Mapping, Sequence

from . import powerflow, units
from .contact import Contact, engage
from .dimensions import dimensions
from .drive import Drive, Mesh
from .errors import GearLoadError
from .faults import gear_faults, mesh_faults
from .forces import mesh_forces
from .gear import Gear
from .layout import imagined_contact
from .lubrication import advise_on_lubrication
from .materials import DEFAULT_MATERIAL, find_material
from .methods.base import Duty, Support
from .notes import Notes
from .rating import check_factors, rate_by_all
from .results import Analysis, Finding, GearResult, MeshResult, Value
from .shafts import bearing_loads
from .validation import check_drive
from .verdict import verdict_method, verdict_on


def inspect(gears: Sequence[Gear], contacts: Sequence[Contact], findings: Sequence[Finding] = ()) -> Analysis:
    """What can be said without a load."""
    meshes = tuple(_unloaded(contact) for contact in contacts)
    return Analysis(tuple(GearResult(gear) for gear in gears), meshes, findings=(*findings, *gear_faults(gears)))


def analyse(drive: Drive) -> Analysis:
    check_drive(drive)
    check_factors(drive.factors, [gear.id for gear in drive.gears])
    notes = Notes((*drive.findings, *gear_faults(drive.gears)), drive.assumptions)
    if not drive.load.direction:
        notes.assume(f"{drive.driver} turns clockwise, seen from the + end of its axis.")
    gears = {gear.id: _with_material(gear, notes) for gear in drive.gears}
    contacts = [_contact(mesh, gears, notes) for mesh in drive.meshes]
    if gears[drive.driver].kind == "rack":
        raise GearLoadError("driver: a rack has no torque or rpm. Name its pinion; the loads are the same.")
    flows = powerflow.solve(drive, contacts, notes)
    meshes = tuple(_loaded(drive, *parts, notes) for parts in zip(drive.meshes, contacts, flows))
    forces = [force for mesh in meshes for force in mesh.forces]
    bearings = tuple(
        result
        for shaft in drive.shafts
        for result in bearing_loads(
            shaft, gears[shaft.gears[0]].axis, [(f.point, f.vector) for f in forces if f.gear in shaft.gears], notes
        )
    )
    motions = {
        gear.id: _motion(contact, flow, i)
        for contact, flow in zip(contacts, flows)
        for i, gear in enumerate(contact.pair.gears)
    }
    results = tuple(motions[gear_id] for gear_id in gears)
    verdict = verdict_on(meshes, notes.findings)
    return Analysis(results, meshes, bearings, notes.findings, notes.assumptions, _inputs(drive), verdict)


def _contact(mesh: Mesh, gears: Mapping[str, Gear], notes: Notes) -> Contact:
    first, second = (gears[gear_id] for gear_id in mesh.gears)
    if mesh.positioned:
        return engage(first, second)
    message = f"{first.id} and {second.id} are not in mesh in the model. They are rated as if they were positioned."
    notes.find("not_positioned", "warning", message, mesh.gears)
    return imagined_contact(first, second)


def _with_material(gear: Gear, notes: Notes) -> Gear:
    if gear.material:
        return gear
    notes.assume(f"{gear.id} is of {DEFAULT_MATERIAL}, as no material was named.")
    return replace(gear, material=find_material(DEFAULT_MATERIAL))


def _motion(contact: Contact, flow: powerflow.MeshFlow, index: int) -> GearResult:
    gear, radius = contact.real_gear(index), contact.pair.pitch_radii[0]
    if gear.kind != "rack":
        return GearResult(gear, flow.speeds[index], abs(flow.torques[index]))
    travel = contact.in_model(1, contact.forward(0)) * units.surface_speed(2.0 * radius, flow.speeds[0])
    return GearResult(gear, travel=travel, force=1000.0 * abs(flow.torques[1]) / radius)


def _support(drive: Drive, contact: Contact, index: int) -> Support | None:
    gear = contact.real_gear(index)
    bearings = next((shaft.bearings for shaft in drive.shafts if gear.id in shaft.gears), ())
    places = sorted((bearing.point - contact.point_on(index)).dot(gear.axis) for bearing in bearings)
    return Support(*places) if len(places) == 2 else None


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
        flank=math.copysign(1.0, flow.torques[0]),
        friction=math.tan(math.radians(flow.friction_angle)),
        friction_given=(mesh.friction_angle, mesh.friction_coefficient) != (None, None),
        supports=(_support(drive, contact, 0), _support(drive, contact, 1)),
    )
    mesh_notes = Notes(result.findings)
    advise_on_lubrication(contact.pair, duty.speeds[0], mesh_notes)
    ratings = rate_by_all(contact.pair, duty, drive.methods, drive.factors, mesh_notes)
    for assumption in (text for rating in ratings for text in rating.assumptions):
        notes.assume(assumption)
    return replace(
        result,
        efficiency=flow.efficiency,
        torques=duty.torques,
        forces=mesh_forces(contact, flow.torques[0], flow.speeds[0], flow.friction_angle),
        ratings=ratings,
        verdict_method=verdict_method(ratings, drive.verdict_method, mesh_notes),
        findings=mesh_notes.findings,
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
