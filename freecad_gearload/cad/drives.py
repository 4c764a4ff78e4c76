"""A model and a Setup make a Drive."""

from __future__ import annotations

from dataclasses import replace
from typing import Mapping, Sequence

from ..core.drive import Drive, Mesh, Override, Shaft
from ..core.errors import GearLoadError
from ..core.meshing import mesh_of
from .bearing_object import bearings_of
from .model import Model, ModelGear
from .setup import Setup


def gears_to_rate(model: Model, chosen: Sequence[ModelGear]) -> list[ModelGear]:
    """The chosen pair; or the mesh that one chosen gear is in, or the model's only one."""
    if len(chosen) == 2:
        mesh_of(chosen[0].gear, chosen[1].gear)
        return list(chosen)
    if not model.gears:
        raise GearLoadError(
            "This document has no gears that GearLoad can read. Open a model with FCGear or PartDesign gears."
        )
    ids = {each.gear.id for each in chosen}
    contacts = [c for c in model.contacts if not ids or not ids.isdisjoint(gear.id for gear in c.pair.gears)]
    if len(contacts) == 1:
        return [model.by_id(gear.id) for gear in contacts[0].pair.gears]
    if not contacts and len(model.shown) == 2:
        mesh_of(model.shown[0].gear, model.shown[1].gear)
    raise GearLoadError(f"There are {len(contacts) or 'no'} meshes here. Select two gears that mesh.")


def default_driver(gears: Sequence[ModelGear]) -> ModelGear:
    return min(gears, key=lambda each: (each.gear.kind == "rack", each.gear.teeth))


def drive_of(model: Model, setup: Setup) -> Drive:
    members = [model.by_key(key) for key in setup.gears]
    if len(members) != 2:
        raise GearLoadError("Choose two gears that mesh.")
    mesh_of(members[0].gear, members[1].gear)
    ids = {key: each.gear.id for key, each in zip(setup.gears, members)}
    bearings = bearings_of(model, set(ids.values()))
    driver = model.by_key(setup.driver) if setup.driver else default_driver(members)
    return Drive(
        gears=tuple(replace(each.gear, material=setup.materials.get(key)) for key, each in zip(setup.gears, members)),
        meshes=(Mesh((members[0].gear.id, members[1].gear.id), setup.friction_angle),),
        shafts=tuple(Shaft(gear_id, (gear_id,), tuple(bearings.get(gear_id, ()))) for gear_id in ids.values()),
        driver=driver.gear.id,
        load=setup.load,
        service=setup.service,
        verdict_method=setup.method,
        factors={method: _by_id(overrides, ids) for method, overrides in setup.factors.items()},
        findings=tuple(finding for finding in model.findings if not set(finding.gears).isdisjoint(ids.values())),
        assumptions=() if setup.driver else (f"{driver.gear.id} drives, as it has the fewest teeth.",),
    )


def _by_id(overrides: Mapping[str, Override], ids: Mapping[str, str]) -> dict[str, Override]:
    return {
        symbol: {ids[key]: value for key, value in given.items() if key in ids} if isinstance(given, Mapping) else given
        for symbol, given in overrides.items()
    }
