"""Writes a Setup into the properties of an analysis object, and reads it back.

A number property cannot be empty, so 0 stands for "not given". Structured values are stored as JSON text.
"""

from __future__ import annotations

import json
from dataclasses import asdict, replace
from typing import Any, Callable, Iterable, Mapping, Sequence

from ...core.basics.errors import GearLoadError
from ...core.gears.materials import Material, Property, find_material, shipped_materials
from ...core.records.drive import COMPUTED, Factors, Service, Use
from ...core.records.oil import Oil, OilBase
from ...core.shafts.strength.steels import shaft_material
from ..document.properties import check_format, store
from ..drive.setup import ALL_GEARS, MeshFactors, RatedPart, Setup
from .input_specs import NO_OIL_BASE, NO_USE
from .load_properties import life_values, load_values, stored_cases, stored_life, stored_load
from .shaft_properties import read_lone_bearing, read_shaft_data, read_shaft_load, shaft_lines, shaft_materials


def store_setup(obj: Any, setup: Setup) -> None:
    check_format(obj)
    values = _property_values(setup)
    for name, _ in obj.ExpressionEngine:
        if name in values and values[name] != getattr(obj, name):
            raise GearLoadError(
                "{name} of {label} is set by an expression. Change or remove the expression instead.",
                name=name,
                label=obj.Label,
            )
    store(obj, **values)


def _property_values(setup: Setup) -> dict[str, Any]:
    service = setup.service
    return {
        "Gears": list(setup.gears),
        "ShownGears": list(setup.shown_gears),
        "HiddenGears": list(setup.hidden_gears),
        "RatedParts": part_lines(setup.rated_parts),
        "AddedMeshes": _key_lines(setup.added_meshes),
        "RemovedMeshes": _key_lines(setup.removed_meshes),
        "WholeTrain": setup.whole_train,
        "Shafts": _key_lines(setup.shafts),
        "Bought": list(setup.bought),
        "LoneShaft": setup.lone_shaft,
        "LoneBearings": [json.dumps({"id": name, **values}) for name, values in setup.lone_bearings.items()],
        "Held": list(setup.held),
        "Outputs": {key: repr(share) for key, share in setup.outputs.items()},
        "ShaftLoads": [json.dumps(load._asdict()) for load in setup.shaft_loads],
        "ShaftData": shaft_lines(setup),
        "ShaftMaterials": {key: material.name for key, material in shaft_materials(setup).items()},
        "OwnShaftMaterials": _user_material_data(shaft_materials(setup)),
        "Ignore": list(setup.ignore),
        "Reliability": service.reliability or 0.0,
        **_efficiency_values(setup),
        "LoadSharing": setup.load_sharing or 0.0,
        "Driver": setup.driver,
        "DriverFromHints": setup.driver_from_hints,
        "OtherDrivers": list(setup.other_drivers),
        "Materials": {key: material.name for key, material in setup.materials.items()},
        "MaterialNotes": {
            material.name: material.taken_for
            for material in (*shaft_materials(setup).values(), *setup.materials.values())
            if material.taken_for
        },
        "OwnMaterials": _user_material_data(setup.materials),
        **load_values(setup.load, setup.cases),
        "GuessedSpeed": setup.guessed_speed or 0.0,
        "Reversing": service.reversing,
        "HoursPerDay": service.hours_per_day or 0.0,
        **life_values(service),
        "Use": str(service.use or NO_USE),
        "Temperature_C": service.temperature or 0.0,
        "ZeroTemperature": service.temperature == 0.0,
        "OilGrade": service.oil.grade or 0.0,
        "OilBase": str(service.oil.base or NO_OIL_BASE),
        "OilTemperature_C": service.oil.temperature or 0.0,
        "ZeroOilTemperature": service.oil.temperature == 0.0,
        "OilScuffingStage": service.oil.scuffing_stage or 0.0,
        "FrictionAngle_deg": setup.friction_angle or 0.0,
        "ZeroFriction": setup.friction_angle == 0.0,
        "Conditions": dict(service.conditions),
        "Method": setup.method,
        "Factors": _flat_factors(setup.factors),
        "MeshFactors": [_mesh_factors_line(mesh) for mesh in setup.meshes],
    }


def part_lines(parts: Iterable[RatedPart]) -> list[str]:
    return [json.dumps(part._asdict()) for part in parts]


def _key_lines(groups: Sequence[Sequence[str]]) -> list[str]:
    return [" ".join(keys) for keys in groups]


def _user_material_data(materials: Mapping[str, Material]) -> dict[str, str]:
    """The user's own materials are saved in the document, so that it gives the same rating on every computer."""
    shipped = shipped_materials()
    return {
        key: json.dumps(asdict(material))
        for key, material in materials.items()
        if shipped.get(material.name) != material
    }


def _efficiency_values(setup: Setup) -> dict[str, Any]:
    if setup.efficiency == COMPUTED:
        return {"ComputeEfficiency": True}
    return {"ComputeEfficiency": False, "Efficiency": setup.efficiency or 0.0}


def _mesh_factors_line(mesh: MeshFactors) -> str:
    return json.dumps({"gears": mesh.gears, "factors": _flat_factors(mesh.factors)}, ensure_ascii=False)


def _flat_factors(factors: Factors) -> dict[str, str]:
    """The factors as text, under keys of the form "method.symbol" or "method.symbol.gear"."""
    flat = {}
    for method, overrides in factors.items():
        for symbol, override in overrides.items():
            values_by_gear = override if isinstance(override, Mapping) else {"": override}
            for gear_key, value in values_by_gear.items():
                name = ".".join(part for part in (method, symbol, gear_key) if part)
                flat[name] = repr(value)
    return flat


def stored_setup(obj: Any) -> Setup:
    check_format(obj)
    try:
        return _read_setup(obj)
    except (ValueError, TypeError, KeyError) as error:  # The user can type anything into the property editor.
        cause = error.text if isinstance(error, GearLoadError) else error
        raise GearLoadError("An input of {label} cannot be read: {cause}", label=obj.Label, cause=cause) from None


def _read_setup(obj: Any) -> Setup:
    materials_of_shafts = _read_materials(obj.ShaftMaterials, obj.OwnShaftMaterials, obj.MaterialNotes, shaft_material)
    return Setup(
        gears=tuple(obj.Gears),
        shown_gears=tuple(obj.ShownGears),
        hidden_gears=tuple(obj.HiddenGears),
        rated_parts=tuple(RatedPart(**json.loads(line)) for line in obj.RatedParts),
        added_meshes=_read_key_groups(obj.AddedMeshes),
        removed_meshes=_read_key_groups(obj.RemovedMeshes),
        whole_train=obj.WholeTrain,
        shafts=_read_key_groups(obj.Shafts),
        bought=tuple(name for name in obj.Bought if name.strip()),
        lone_shaft=obj.LoneShaft,
        lone_bearings=dict(read_lone_bearing(line) for line in obj.LoneBearings if line.strip()),
        held=tuple(obj.Held),
        outputs={key: float(share) for key, share in obj.Outputs.items()},
        shaft_loads=tuple(read_shaft_load(line) for line in obj.ShaftLoads),
        shaft_data=read_shaft_data(obj.ShaftData, materials_of_shafts),
        shaft_material=materials_of_shafts.get(ALL_GEARS),
        ignore=tuple(label for label in obj.Ignore if label.strip()),
        cases=stored_cases(obj),
        efficiency=COMPUTED if obj.ComputeEfficiency else obj.Efficiency or None,
        load_sharing=obj.LoadSharing or None,
        driver=obj.Driver,
        driver_from_hints=obj.DriverFromHints,
        other_drivers=tuple(key for key in obj.OtherDrivers if key.strip()),
        load=stored_load(obj),
        guessed_speed=obj.GuessedSpeed or None,
        service=_read_service(obj),
        materials=_read_materials(obj.Materials, obj.OwnMaterials, obj.MaterialNotes, find_material),
        friction_angle=_read_optional(obj.FrictionAngle_deg, obj.ZeroFriction),
        method=obj.Method,
        factors=_read_factors(obj.Factors),
        meshes=tuple(_read_mesh_factors(line) for line in obj.MeshFactors if line.strip()),
    )


def _read_key_groups(lines: Sequence[str]) -> tuple[tuple[str, ...], ...]:
    return tuple(tuple(line.split()) for line in lines if line.strip())


def _read_service(obj: Any) -> Service:
    return Service(
        hours_per_day=obj.HoursPerDay or None,
        reversing=obj.Reversing,
        reliability=obj.Reliability or None,
        conditions=obj.Conditions,
        use="" if obj.Use == NO_USE else Use(obj.Use),
        temperature=_read_optional(obj.Temperature_C, obj.ZeroTemperature),
        oil=Oil(
            grade=obj.OilGrade or None,
            base=None if obj.OilBase == NO_OIL_BASE else OilBase(obj.OilBase),
            temperature=_read_optional(obj.OilTemperature_C, obj.ZeroOilTemperature),
            scuffing_stage=obj.OilScuffingStage or None,
        ),
        **stored_life(obj),
    )


def _read_optional(value: float, zero_is_given: bool) -> float | None:
    return value if value or zero_is_given else None


def _read_materials(
    names: Mapping[str, str], saved_data: Mapping[str, str], notes: Mapping[str, str], find: Callable[[str], Material]
) -> dict[str, Material]:
    materials = {}
    for key, name in names.items():
        material = _read_material(name, saved_data.get(key), find)
        materials[key] = replace(material, taken_for=notes.get(name, material.taken_for))
    return materials


def _read_material(name: str, saved_data: str | None, find: Callable[[str], Material]) -> Material:
    """The data in the document is used unless the user has since typed the name of a different material."""
    data = json.loads(saved_data) if saved_data else {}
    if data.get("name") != name:
        return find(name)
    properties = {symbol: Property(**fields) for symbol, fields in data["properties"].items()}
    return Material(name, properties, data["traits"])


def _read_mesh_factors(line: str) -> MeshFactors:
    fields = json.loads(line)
    first_key, second_key = map(str, fields["gears"])
    return MeshFactors((first_key, second_key), _read_factors({**fields["factors"]}))


def _read_factors(flat: Mapping[str, str]) -> dict[str, dict[str, Any]]:
    """The inverse of `_flat_factors`."""
    factors: dict[str, dict[str, Any]] = {}
    for name, text in flat.items():
        try:
            method, symbol, *gear_keys = name.split(".", 2)
            overrides = factors.setdefault(method, {})
            if gear_keys:
                overrides[symbol] = {**overrides.get(symbol, {}), gear_keys[0]: float(text)}
            else:
                overrides[symbol] = float(text)
        except (ValueError, TypeError):
            raise GearLoadError(
                "Factors: the entry '{name}' with the value '{text}' cannot be read. "
                "The name must have the form method.symbol, and the value must be a number.",
                name=name,
                text=text,
            ) from None
    return factors
