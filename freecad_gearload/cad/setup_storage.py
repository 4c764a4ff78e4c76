"""A Setup in the properties of an analysis object."""

from __future__ import annotations

import json
from dataclasses import asdict
from typing import Any, Mapping, Sequence

from ..core.drive import DIRECTIONS, Load, Override, Service
from ..core.errors import GearLoadError
from ..core.materials import Material, Property, find_material, shipped_materials
from .setup import Setup
from .storage import QT_TRANSLATE_NOOP, Slot, check_format, store

INPUT_SLOTS = (
    Slot("Gears", "StringList", "Drive", QT_TRANSLATE_NOOP("App::Property", "The gears that are rated")),
    Slot(
        "AddedMeshes",
        "StringList",
        "Drive",
        QT_TRANSLATE_NOOP("App::Property", "Pairs of gears that are to mesh wherever they are"),
    ),
    Slot(
        "RemovedMeshes",
        "StringList",
        "Drive",
        QT_TRANSLATE_NOOP("App::Property", "Pairs of gears that are not to mesh"),
    ),
    Slot("Driver", "String", "Drive", QT_TRANSLATE_NOOP("App::Property", "The gear at which the load comes in")),
    Slot("Materials", "Map", "Drive", QT_TRANSLATE_NOOP("App::Property", "The material of each gear")),
    Slot("OwnMaterials", "Map", "Internal", ""),
    Slot(
        "LoadBy",
        "Enumeration",
        "Load",
        QT_TRANSLATE_NOOP("App::Property", "Which of the two is used"),
        ("power", "torque"),
    ),
    Slot("Power_kW", "Float", "Load", QT_TRANSLATE_NOOP("App::Property", "Power at the driver")),
    Slot("Torque_Nm", "Float", "Load", QT_TRANSLATE_NOOP("App::Property", "Torque at the driver")),
    Slot("Speed_rpm", "Float", "Load", QT_TRANSLATE_NOOP("App::Property", "Speed of the driver")),
    Slot(
        "Direction",
        "Enumeration",
        "Load",
        QT_TRANSLATE_NOOP("App::Property", "Seen from the + end of the driver's axis"),
        DIRECTIONS,
    ),
    Slot("Reversing", "Bool", "Load", QT_TRANSLATE_NOOP("App::Property", "The drive is loaded in both directions")),
    Slot("HoursPerDay", "Float", "Load", QT_TRANSLATE_NOOP("App::Property", "Running time a day; 0 if not known")),
    Slot("Life_h", "Float", "Load", QT_TRANSLATE_NOOP("App::Property", "The life that is wanted; 0 if not known")),
    Slot(
        "FrictionAngle_deg",
        "Float",
        "Rating",
        QT_TRANSLATE_NOOP("App::Property", "Allowance for friction; 0 for the default"),
    ),
    Slot(
        "Method",
        "String",
        "Rating",
        QT_TRANSLATE_NOOP("App::Property", "The method that gives the verdict; empty for the most current"),
    ),
    Slot("Conditions", "Map", "Rating", QT_TRANSLATE_NOOP("App::Property", "Shocks, accuracy, stiffness and the like")),
    Slot(
        "Factors",
        "Map",
        "Rating",
        QT_TRANSLATE_NOOP("App::Property", "Overridden factors, by method.symbol or method.symbol.gear"),
    ),
)


def store_setup(obj: Any, setup: Setup) -> None:
    check_format(obj)
    load, service = setup.load, setup.service
    # The user's own materials travel with the document, so that it rates the same on any machine.
    own = {
        key: material for key, material in setup.materials.items() if shipped_materials().get(material.name) != material
    }
    amount = {"Power_kW": load.power} if load.torque is None else {"Torque_Nm": load.torque}
    values = {
        "Gears": list(setup.gears),
        "AddedMeshes": [" ".join(pair) for pair in setup.added_meshes],
        "RemovedMeshes": [" ".join(pair) for pair in setup.removed_meshes],
        "Driver": setup.driver,
        "Materials": {key: material.name for key, material in setup.materials.items()},
        "OwnMaterials": {key: json.dumps(asdict(material)) for key, material in own.items()},
        "LoadBy": "power" if load.torque is None else "torque",
        **amount,
        "Speed_rpm": load.speed,
        "Direction": load.direction or "cw",
        "Reversing": service.reversing,
        "HoursPerDay": service.hours_per_day or 0.0,
        "Life_h": service.life or 0.0,
        "FrictionAngle_deg": setup.friction_angle or 0.0,
        "Conditions": dict(service.conditions),
        "Method": setup.method,
        "Factors": _flat_factors(setup.factors),
    }
    for name, _ in obj.ExpressionEngine:
        if name in values and values[name] != getattr(obj, name):
            raise GearLoadError(f"{name} of {obj.Label} is set by an expression. Change or remove that instead.")
    store(obj, **values)


def stored_setup(obj: Any) -> Setup:
    check_format(obj)
    by_power = obj.LoadBy == "power"
    return Setup(
        gears=tuple(obj.Gears),
        added_meshes=_pairs(obj.AddedMeshes),
        removed_meshes=_pairs(obj.RemovedMeshes),
        driver=obj.Driver,
        load=Load(
            obj.Speed_rpm, obj.Power_kW if by_power else None, None if by_power else obj.Torque_Nm, obj.Direction
        ),
        service=Service(obj.HoursPerDay or None, obj.Life_h or None, obj.Reversing, obj.Conditions),
        materials={key: _material(name, obj.OwnMaterials.get(key)) for key, name in obj.Materials.items()},
        friction_angle=obj.FrictionAngle_deg or None,
        method=obj.Method,
        factors=_nested_factors(obj.Factors),
    )


def _pairs(lines: Sequence[str]) -> tuple[tuple[str, str], ...]:
    return tuple(
        (first, second.strip()) for first, _, second in (line.strip().partition(" ") for line in lines if line.strip())
    )


def _material(name: str, own: str | None) -> Material:
    data = json.loads(own) if own else {}
    if data.get("name") != name:
        return find_material(name)
    return Material(name, {symbol: Property(**entry) for symbol, entry in data["properties"].items()}, data["traits"])


def _flat_factors(factors: Mapping[str, Mapping[str, Override]]) -> dict[str, str]:
    return {
        ".".join(filter(None, (method, symbol, gear))): repr(value)
        for method, overrides in factors.items()
        for symbol, given in overrides.items()
        for gear, value in (given if isinstance(given, Mapping) else {"": given}).items()
    }


def _nested_factors(flat: Mapping[str, str]) -> dict[str, dict[str, Any]]:
    factors: dict[str, dict[str, Any]] = {}
    for name, text in flat.items():
        try:
            method, symbol, *gear = name.split(".", 2)
            overrides = factors.setdefault(method, {})
            overrides[symbol] = {**overrides.get(symbol, {}), gear[0]: float(text)} if gear else float(text)
        except (ValueError, TypeError):
            raise GearLoadError(
                f"Factors: '{name}' with '{text}' is not of the form method.symbol and a number."
            ) from None
    return factors
