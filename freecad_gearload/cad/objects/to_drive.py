"""Combines a model and the user's Setup into the Drive that the core analyses."""

from __future__ import annotations

from dataclasses import replace
from typing import Mapping

from ...core.basics.codes import Assumed
from ...core.basics.errors import GearLoadError
from ...core.basics.findings import Notes
from ...core.basics.hints import hint
from ...core.basics.text import say, sentences
from ...core.design.arrangements import at_pressure_centres
from ...core.gears.gear import Gear
from ...core.gears.materials import Material, find_material
from ...core.records.drive import Drive, Factors, Load, Mesh, Shaft, with_gears_renamed
from ...core.trains.idle_motors import without_motors_as_outputs
from ..drive.bought import offers
from ..drive.connections import Layout, model_for, model_ids
from ..drive.hub_joints import with_joints
from ..drive.left_out import note_gears_left_out
from ..drive.motors import motor_gears
from ..drive.rated_parts import note_hidden_versions, without_incomplete_supports
from ..drive.setup import ALL_GEARS, CARRIER, Setup
from ..drive.shaft_data import design_of, with_user_loads
from ..drive.unused_setup import unused_in_setup
from ..model.materials import MATERIAL_OF_FACETS, assumed_material, solid_material
from ..model.model import Model, ModelGear
from ..parts.bodies import with_sections
from .lone_drive import lone_drive
from .shaft_bearings import with_all_bearings


def drive_of(model: Model, setup: Setup) -> Drive:
    drive = lone_drive(model, setup) if setup.lone_shaft else _drive_of_gears(model, setup)
    if setup.is_speed_guessed:
        guess = Assumed.SPEED.say("The speed is only a guess, and the answer depends on it. Give the real speed.")
        return replace(drive, assumptions=(guess, *drive.assumptions))
    return drive


def _drive_of_gears(model: Model, setup: Setup) -> Drive:
    model = model_for(model, setup)
    layout = Layout(model, setup)
    _check_nothing_dropped_out(model, setup, layout)
    note_gears_left_out(model, setup, layout)
    gears = {member.gear.id: member.gear for member in layout.members}
    ids_by_key = {key: gear_id for key, gear_id in model_ids(model, setup).items() if gear_id in gears}
    model_findings = [finding for finding in model.findings if set(finding.gears) <= gears.keys()]
    rated_gears = _rated_gears(model, layout, setup, ids_by_key)
    drive = Drive(
        gears=rated_gears,
        meshes=_rated_meshes(layout, gears, setup, ids_by_key),
        shafts=_rated_shafts(model, layout, {gear.id: gear for gear in rated_gears}, setup),
        driver=layout.driver_name,
        other_drivers=tuple(_rated_id(layout, key, "driver") for key in setup.other_drivers),
        efficiency=setup.efficiency,
        load=setup.load,
        service=setup.service,
        cases=tuple(_case_with_ids(layout, case) for case in setup.cases),
        held=tuple(map(layout.name_of, setup.held)),
        outputs={layout.name_of(key): share for key, share in setup.outputs.items()},
        load_sharing=setup.load_sharing,
        verdict_method=setup.method,
        factors=_factors_by_id(setup.factors, ids_by_key),
        findings=(*layout.notes.findings, *model_findings),
        trains=layout.trains,
        assumptions=(
            *layout.notes.assumptions,
            *layout.shaft_guesses(),
            *(offers(model, gears) if setup.whole_train else ()),
        ),
    )
    drive = replace(drive, findings=(*drive.findings, *unused_in_setup(model, setup, layout, drive)))
    motors = motor_gears(model, layout.hints, layout.driver.gear, layout.trains)
    drive = without_motors_as_outputs(drive, motors & gears.keys())
    return at_pressure_centres(drive)


def _rated_id(layout: Layout, key: str, input_name: str) -> str:
    gear_id = layout.name_of(key)
    if not key.startswith(CARRIER) and all(member.gear.id != gear_id for member in layout.members):
        raise GearLoadError(
            "`{key}` names {gear:part}, which is not connected to {driver:part}.",
            key=input_name,
            gear=gear_id,
            driver=layout.driver_name,
        )
    return gear_id


def _case_with_ids(layout: Layout, case: Load) -> Load:
    return replace(case, free=tuple(_rated_id(layout, key, "free") for key in case.free))


def _rated_gears(model: Model, layout: Layout, setup: Setup, ids_by_key: Mapping[str, str]) -> tuple[Gear, ...]:
    """Only these gears have their bodies cut. A material that the user has named replaces the material of the solid."""
    common_material = setup.materials.get(ALL_GEARS)
    materials = {ids_by_key[key]: material for key, material in setup.materials.items() if key in ids_by_key}
    gears, taken_as_printed = [], []
    for member in layout.members:
        material = materials.get(member.gear.id) or common_material or _material_from_model(member, layout.notes)
        if material is None and assumed_material(member) == MATERIAL_OF_FACETS:
            material = find_material(MATERIAL_OF_FACETS)
            taken_as_printed.append(member.gear.id)
        gears.append(replace(with_sections(model, member, layout.notes), material=material))
    if taken_as_printed:
        _note_taken_as_printed(taken_as_printed, layout.notes)
    return tuple(gears)


def _note_taken_as_printed(gear_ids: list[str], notes: Notes) -> None:
    advice = hint(say("If that is wrong, choose the material."), say("If that is wrong, name it with --material."))
    notes.assume(
        Assumed.MATERIAL.say(
            "The material of {gears:parts} is taken to be {material:term}, because most gears from STL and 3MF files "
            "are printed. {advice}",
            gears=gear_ids,
            material=MATERIAL_OF_FACETS,
            advice=advice,
        )
    )


def _material_from_model(model_gear: ModelGear, notes: Notes) -> Material | None:
    found = solid_material(model_gear)
    if found is None:
        return None
    notes.assume(
        Assumed.MATERIAL.say(
            "{gear:Part} is made of {material}, because that is its material in the model.",
            gear=model_gear.gear.id,
            material=found.name,
        )
    )
    return found.material


def _rated_meshes(
    layout: Layout, gears: Mapping[str, Gear], setup: Setup, ids_by_key: Mapping[str, str]
) -> tuple[Mesh, ...]:
    """The meshes of the rated gears, with the user's friction and factors."""
    factors_by_pair = {}
    for mesh_factors in setup.meshes:
        pair = frozenset(ids_by_key.get(key) for key in mesh_factors.gears)
        factors_by_pair[pair] = _factors_by_id(mesh_factors.factors, ids_by_key)
    return tuple(
        replace(mesh, friction_angle=setup.friction_angle, factors=factors_by_pair.get(frozenset(mesh.gears), {}))
        for mesh in layout.meshes
        if mesh.gears[0] in gears
    )


def _rated_shafts(model: Model, layout: Layout, gears: Mapping[str, Gear], setup: Setup) -> tuple[Shaft, ...]:
    """The shafts of the rated gears, with their joints, bearings and external loads."""
    shafts = []
    for shaft in layout.shafts:
        if shaft.id in gears:
            design = design_of(shaft, model, layout, setup)
            loaded = with_user_loads(replace(shaft, design=design), model, setup)
            shafts.append(with_joints(loaded, model, layout, setup, gears))
    supported = with_all_bearings(model, layout, setup, shafts)
    note_hidden_versions(model, supported, layout.notes)
    return without_incomplete_supports(model, setup, supported, layout.notes)


def _factors_by_id(factors: Factors, ids_by_key: Mapping[str, str]) -> Factors:
    """The factors with gear ids in place of keys. A factor that is given only for unrated gears is left out."""
    by_method = {}
    for method, overrides in factors.items():
        renamed = with_gears_renamed(overrides, ids_by_key)
        by_method[method] = {symbol: override for symbol, override in renamed.items() if override != {}}
    return by_method


def _check_nothing_dropped_out(model: Model, setup: Setup, layout: Layout) -> None:
    """Raises an error if a gear that the setup used to rate is no longer connected to the driver."""
    rated_ids = {member.gear.id for member in layout.members}
    for key in setup.gears:
        gear_id = model.by_key(key).gear.id
        if gear_id not in rated_ids | layout.bought_ids:
            lost = say("{gear:Part} is no longer driven by {driver:part}.", gear=gear_id, driver=layout.driver_name)
            reasons = [near_miss.message for near_miss in model.near_misses if gear_id in near_miss.gears]
            raise GearLoadError(sentences([lost, *reasons, say("Move it back into mesh, or edit the analysis.")]))
