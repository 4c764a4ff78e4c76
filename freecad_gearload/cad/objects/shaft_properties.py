"""Writes what the user says about a shaft as a line of JSON, and reads it back. Materials are stored apart from it."""

from __future__ import annotations

import json
from dataclasses import asdict
from typing import Any, Callable, Mapping, Sequence

from ...core.basics.errors import GearLoadError
from ...core.basics.terms import Origin
from ...core.basics.vectors import Vec
from ...core.gears.materials import Material, Property
from ...core.records.drive import Arrangement, BearingType, PullKind
from ...core.records.joint import Joint, JointKind
from ...core.records.shaft_design import Notch, NotchKind, Profile, Step
from ..drive.setup import ALL_GEARS, FIXED, JOINTS, Setup, ShaftLoad, ShaftPull


def shaft_lines(setup: Setup) -> list[str]:
    lines = []
    for key, values in setup.shaft_data.items():
        fields = {name: value for name, value in values.items() if name != "material"}
        if fields:
            lines.append(json.dumps({"gear": key, **fields}, default=asdict, ensure_ascii=False))
    return lines


def shaft_materials(setup: Setup) -> dict[str, Material]:
    materials = {key: values["material"] for key, values in setup.shaft_data.items() if "material" in values}
    return {ALL_GEARS: setup.shaft_material, **materials} if setup.shaft_material else materials


def read_shaft_load(line: str) -> ShaftLoad | ShaftPull:
    fields = json.loads(line)
    if "kind" not in fields:
        return ShaftLoad(fields["gear"], float(fields["at"]), Vec(*fields["force"]))
    towards = Vec(*map(float, fields["towards"]))
    if not towards.length > 0:
        raise GearLoadError("`towards` of a chain or belt has to be a direction.")
    kind, diameter = PullKind(fields["kind"]), _positive(fields["diameter"])
    return ShaftPull(fields["gear"], float(fields["at"]), kind, diameter, towards.unit())


def read_lone_bearing(line: str) -> tuple[str, dict[str, Any]]:
    """The name of a bearing on a shaft without gears, and what the user says about it."""
    readers: dict[str, Callable[[Any], Any]] = {
        **dict.fromkeys(("designation", "cleanliness", "material"), str),
        **dict.fromkeys(("C", "C0", "Cu", "e", "Y", "f0", "operating_viscosity"), _positive),
        **dict.fromkeys(("bore", "outside_diameter", "width", "journal"), _positive),
        "at": float,
        "thrust": _flag,
        "type": BearingType,
        "arrangement": Arrangement,
    }
    fields = {**json.loads(line)}
    name = str(fields.pop("id"))
    return name, {key: readers[key](value) for key, value in fields.items() if value not in (None, "")}


def read_shaft_data(lines: Sequence[str], materials: Mapping[str, Material]) -> dict[str, dict[str, Any]]:
    readers: dict[str, Callable[[Any], Any]] = {
        "steps": lambda steps: tuple(_read_step(**step) for step in steps),
        "notches": lambda notches: tuple(_read_notch(**notch) for notch in notches),
        JOINTS: lambda joints: tuple(_read_joint(**joint) for joint in joints),
        "roughness": _positive,
        "overload_case": int,
        "coupling_at": float,
        FIXED: _flag,
    }
    data = {}
    for line in filter(str.strip, lines):
        fields = {**json.loads(line)}
        key = str(fields.pop("gear"))
        data[key] = {name: readers[name](value) for name, value in fields.items()}
    for key, material in materials.items():
        if key != ALL_GEARS:
            data.setdefault(key, {})["material"] = material
    return data


def _flag(value: Any) -> bool:
    if not isinstance(value, bool):
        raise GearLoadError("{value} is neither true nor false.", value=repr(value))
    return value


def _positive(value: Any) -> float:
    if not float(value) > 0:
        raise GearLoadError("The size {size} of a shaft has to be above 0.", size=value)
    return float(value)


def _read_step(
    start: Any, end: Any, diameter: Any, bore: Any = 0.0, profile: str = "round", across_flats: Any = None
) -> Step:
    flats = None if across_flats is None else _positive(across_flats)
    return Step(float(start), float(end), _positive(diameter), float(bore), Profile(profile), flats)


def _read_notch(
    kind: str, at: Any, count: Any = 1, material: Any = None, has_square_ends: Any = False, **sizes: Any
) -> Notch:
    given = {name: _positive(size) for name, size in sizes.items() if size is not None}
    key_material = None if material is None else _read_whole_material(**material)
    return Notch(
        NotchKind(kind),
        float(at),
        count=int(count),
        material=key_material,
        has_square_ends=_flag(has_square_ends),
        **given,
    )


def _read_joint(kind: str, **fields: Any) -> Joint:
    """Each field that is not listed here is a size."""
    readers: dict[str, Callable[[Any], Any]] = {
        "at": float,
        "gear": str,
        "size": str,
        "count": lambda count: int(_positive(count)),
        "teeth": lambda teeth: int(_positive(teeth)),
        "grooved": _flag,
        "material": lambda material: _read_whole_material(**material),
        "hub_material": lambda material: _read_whole_material(**material),
        "interference": lambda limits: _read_interference(*limits),
        "smoothing": float,
        "origin": Origin,
    }
    given = {name: readers.get(name, _positive)(value) for name, value in fields.items() if value is not None}
    return Joint(JointKind(kind), **given)


def _read_interference(least: Any, greatest: Any) -> tuple[float, float]:
    return float(least), _positive(greatest)


def _read_whole_material(name: str, properties: Any, traits: Any, taken_for: str = "") -> Material:
    return Material(name, {symbol: Property(**fields) for symbol, fields in {**properties}.items()}, traits, taken_for)
