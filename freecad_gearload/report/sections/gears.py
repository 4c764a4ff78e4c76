"""The sections that list the gears and their meshes."""

from __future__ import annotations

from typing import Callable, Sequence

from ...core.basics.notation import Figures
from ...core.basics.numbers import Units, format_number, format_percent
from ...core.basics.terms import GearKind, Origin
from ...core.basics.text import Text, listed, say, term
from ...core.gears.gear import Gear
from ...core.records.results import AnyResults, GearResult, MeshResult
from ..layout.alike_rows import alike_once
from ..layout.blocks import Blocks, Heading, Row, Table, joined, with_unit
from ..layout.names import group_name


def kind_name(kind: str, double_helical: bool = False) -> Text:
    """As in "worm wheel", "double-helical" or "rack, double-helical"."""
    name = say("worm wheel") if kind == GearKind.WORM_WHEEL else term(kind)
    if not double_helical:
        return name
    return say("double-helical") if kind == GearKind.HELICAL else joined([name, say("double-helical")])


def speeds_and_torques(analysis: AnyResults, units: Units) -> Blocks:
    if not analysis.gears:
        return
    rows = alike_once((_speed_and_torque_row(result, units) for result in analysis.gears), analysis)
    yield Heading(say("Speeds and torques"))
    yield Table((say("Gear"), say("Speed"), say("Torque"), say("Material")), rows, numeric_columns=(1, 2))


def _speed_and_torque_row(result: GearResult, units: Units) -> Row:
    """A rack has a linear speed and a force instead."""
    gear = result.gear
    if result.travel:
        speed = units.quantity(result.travel.length, "m/s")
    else:
        speed = joined([units.quantity(abs(result.speed or 0.0), "rpm"), term(result.direction)], " ")
    load = units.quantity(result.torque, "N·m") or units.quantity(result.force, "N")
    material = term(gear.material.name) if gear.material else ""
    return Row((gear.id, speed, load, material), gears=(gear.id,))


def gear_table(analysis: AnyResults, units: Units) -> Blocks:
    if not analysis.gears:
        return
    rows = alike_once((_gear_row(result.gear, units) for result in analysis.gears), analysis)
    yield Heading(say("Gears"))
    yield Table(
        (say("Gear"), say("Kind"), say("Teeth"), say("Module"), say("Face width")), rows, numeric_columns=(2, 3, 4)
    )


def _gear_row(gear: Gear, units: Units) -> Row:
    kind = kind_name(gear.kind, gear.double_helical)
    if gear.toothed_arcs:
        kind = joined([kind, say("sector of {angle:.4g °}", angle=max(arc.angle for arc in gear.toothed_arcs))])
    if gear.origin == Origin.MEASURED:
        kind = joined([kind, term(gear.origin)])
    module = Figures(f"{format_number(gear.outer_module)} mm")  # A module is in mm in every unit system.
    return Row(
        (gear.id, kind, Figures(f"{gear.teeth:g}"), module, units.quantity(gear.face_width, "mm")), gears=(gear.id,)
    )


def mesh_table(analysis: AnyResults, units: Units) -> Blocks:
    if not analysis.meshes:
        return
    has_losses = any((mesh.efficiency or 1.0) < 1.0 for mesh in analysis.meshes)
    lengths = (say("Centre distance"), say("Common face width"))
    header = [say("Gears"), *(with_unit(title, "mm", units) for title in lengths), say("Contact ratio")]
    if has_losses:
        header.append(say("Efficiency"))
    rows = []
    for meshes in alike_meshes(analysis, lambda mesh: _mesh_cells(mesh, units, has_losses)):
        pinions, wheels = gears_of(meshes)
        name = listed([group_name(pinions, analysis), group_name(wheels, analysis)])
        rows.append(Row((name, *_mesh_cells(meshes[0], units, has_losses)), gears=pinions + wheels))
    yield Heading(say("Meshes"))
    yield Table(header, rows, numeric_columns=(1, 2, 3, 4))


def _mesh_cells(mesh: MeshResult, units: Units, has_losses: bool) -> tuple[str, ...]:
    lengths = (units.number(mesh.centre_distance, "mm"), units.number(mesh.face_width, "mm"))
    efficiency = [format_percent(mesh.efficiency or 1.0, decimals=1)] if has_losses else []
    return (*lengths, units.number(mesh.contact_ratio), *efficiency)


def alike_meshes(analysis: AnyResults, cells_of: Callable[[MeshResult], object]) -> list[list[MeshResult]]:
    """Groups the meshes that have the same numbers of teeth, and for which a table would show the same cells."""
    teeth = {result.gear.id: result.gear.teeth for result in analysis.gears}
    groups: dict[object, list[MeshResult]] = {}
    for mesh in analysis.meshes:
        groups.setdefault((cells_of(mesh), *(teeth[name] for name in mesh.gears)), []).append(mesh)
    return list(groups.values())


def gears_of(meshes: Sequence[MeshResult]) -> list[list[str]]:
    """The ids of the pinions, and the ids of the wheels."""
    return [list(dict.fromkeys(ids)) for ids in zip(*(mesh.gears for mesh in meshes))]
