"""A model and a Setup make a Drive."""

from __future__ import annotations

from dataclasses import replace
from typing import Mapping, Sequence

from ..core.contact import CannotMesh, engage
from ..core.drive import Drive, Mesh, Override, Shaft
from ..core.errors import GearLoadError
from ..core.gear import Gear
from ..core.meshing import check_can_mate, mesh_of
from ..core.notes import Notes
from .bearing_object import bearings_of
from .model import Model, ModelGear
from .setup import Setup


def with_gears(model: Model, setup: Setup, chosen: Sequence[ModelGear]) -> Setup:
    """`setup` for the chosen pair; or for the mesh that one chosen gear is in, or the model's only one."""
    if len(chosen) != 2:
        chosen = _only_mesh(model, setup, chosen)
    check_can_mate(chosen[0].gear, chosen[1].gear)
    keys = chosen[0].key, chosen[1].key
    added = () if _why_apart(chosen[0].gear, chosen[1].gear) is None else (keys,)
    return replace(setup, gears=keys, added_meshes=added, driver=setup.driver if setup.driver in keys else "")


def _only_mesh(model: Model, setup: Setup, chosen: Sequence[ModelGear]) -> list[ModelGear]:
    check_has_gears(model)
    ids = {each.gear.id for each in chosen}
    removed = [{model.by_key(key).gear.id for key in pair} for pair in setup.removed_meshes]
    pairs = [[gear.id for gear in contact.pair.gears] for contact in model.contacts]
    pairs = [pair for pair in pairs if set(pair) not in removed and not (ids and ids.isdisjoint(pair))]
    if len(pairs) == 1:
        return [model.by_id(gear_id) for gear_id in pairs[0]]
    if not pairs and len(model.shown) == 2:
        mesh_of(model.shown[0].gear, model.shown[1].gear)
    why = f" {model.near_misses[0].message}" if model.near_misses and not pairs else ""
    raise GearLoadError(f"There are {len(pairs) or 'no'} meshes here.{why} Select the two gears to rate.")


def check_has_gears(model: Model) -> None:
    if not model.gears:
        why = " ".join(finding.message for finding in model.findings)
        raise GearLoadError(f"This document has no gears that GearLoad can rate. {why}".strip())


def _why_apart(first: Gear, second: Gear) -> CannotMesh | None:
    try:
        engage(first, second)
    except CannotMesh as error:
        return error
    return None


def _mesh(first: Gear, second: Gear, added: bool, setup: Setup, notes: Notes) -> Mesh:
    check_can_mate(first, second)
    apart = _why_apart(first, second)
    if apart and not added:
        raise apart
    if apart and apart.near:
        notes.find(apart.code, "error", str(apart), (first.id, second.id))
    return Mesh((first.id, second.id), positioned=apart is None, friction_angle=setup.friction_angle)


def default_driver(gears: Sequence[ModelGear]) -> ModelGear:
    return min(gears, key=lambda each: (each.gear.kind == "rack", each.gear.teeth))


def drive_of(model: Model, setup: Setup) -> Drive:
    members = [model.by_key(key) for key in setup.gears]
    if len(members) != 2:
        raise GearLoadError("Choose two gears that mesh.")
    notes = Notes()
    mesh = _mesh(members[0].gear, members[1].gear, bool(setup.added_meshes), setup, notes)
    ids = {key: each.gear.id for key, each in zip(setup.gears, members)}
    bearings = bearings_of(model, set(ids.values()))
    driver = model.by_key(setup.driver) if setup.driver else default_driver(members)
    return Drive(
        gears=tuple(replace(each.gear, material=setup.materials.get(key)) for key, each in zip(setup.gears, members)),
        meshes=(mesh,),
        shafts=tuple(Shaft(gear_id, (gear_id,), tuple(bearings.get(gear_id, ()))) for gear_id in ids.values()),
        driver=driver.gear.id,
        load=setup.load,
        service=setup.service,
        verdict_method=setup.method,
        factors={method: _by_id(overrides, ids) for method, overrides in setup.factors.items()},
        findings=(*notes.findings, *(f for f in model.findings if set(f.gears) <= set(ids.values()))),
        assumptions=() if setup.driver else (f"{driver.gear.id} drives, as it has the fewest teeth.",),
    )


def _by_id(overrides: Mapping[str, Override], ids: Mapping[str, str]) -> dict[str, Override]:
    return {
        symbol: {ids[key]: value for key, value in given.items() if key in ids} if isinstance(given, Mapping) else given
        for symbol, given in overrides.items()
    }
