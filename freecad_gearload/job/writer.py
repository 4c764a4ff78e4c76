"""Writes a Drive as a job file. Rating that file gives the same numbers as rating the Drive."""

from __future__ import annotations

from dataclasses import asdict
from typing import Any, Mapping

import yaml

from ..core.analysis.unused_inputs import UNUSED
from ..core.basics.codes import Code
from ..core.basics.errors import GearLoadError
from ..core.basics.terms import GearKind, Proportions, Severity
from ..core.basics.text import tr
from ..core.basics.units import Unit
from ..core.basics.vectors import Vec
from ..core.gears.gear import Gear
from ..core.gears.materials import Material, shipped_materials, unit_of
from ..core.loads.from_motor import as_typed
from ..core.measuring.cuts import plain_bore
from ..core.records.drive import AMOUNT_UNITS, Drive, Load, Mesh, Override, Service, Shaft
from ..core.records.motor import Motor
from ..core.records.shaft_design import ShaftDesign
from ..core.records.trace import symbols_of
from ..core.shafts.strength import steels
from .keys.bearings import Datum, bearing_data
from .keys.joints import joint_data
from .keys.motor import MOTOR_DIMENSIONS
from .keys.oil import oil_data
from .keys.sector import sector_data
from .keys.shafts import notch_data, step_data
from .keys.unused import KINDS_WITHOUT_ROOT_FORM
from .parsing.yaml_file import FORMAT

# A value of 0 is usually the default, and is left out. For these keys, 0 is different from no value.
_KEYS_THAT_KEEP_ZERO = ("friction_angle", "friction_coefficient", "speed", "output_speed", "coupling_at")
_FACTOR_UNITS_TO_WRITE = ("MPa", "N")  # A stress or a force needs its unit in a job file.


def as_job(drive: Drive) -> str:
    if traced := [gear.name for gear in drive.gears if gear.profile is not None]:
        raise GearLoadError(
            "A job can only describe involute teeth, so it cannot hold {gears:list}. Rate the model itself.",
            gears=traced,
        )
    gears = {gear.id: gear for gear in drive.gears}
    job = {
        "format": FORMAT,
        "gears": {gear.id: _gear_data(gear) for gear in drive.gears},
        "meshes": [_mesh_data(mesh) for mesh in drive.meshes],
        **(_shafts_and_driver(drive, gears) if gears else _lone_parts(drive.shafts[0])),
        "efficiency": drive.efficiency,
        "held": drive.held,
        "outputs": dict(drive.outputs),
        "load_sharing": drive.load_sharing,
        "load": _load_and_service_data(drive),
        "duty_cycle": {case.name: {"share": case.share, **_load_data(case)} for case in drive.cases},
        "conditions": _conditions_data(drive.service),
        "oil": oil_data(drive.service.oil),
        "methods": drive.methods,
        "verdict": drive.verdict_method,
        "factors": factors_data(drive.factors),
        "faults": [finding.message for finding in drive.findings if finding.severity == Severity.ERROR],
        "not_reached": [finding.message for finding in drive.findings if finding.code == Code.NOT_REACHED],
    }
    data = _for_yaml(_without_empty(job))
    text = yaml.safe_dump(data, sort_keys=False, allow_unicode=True, default_flow_style=None, width=120)
    return _comment_on_bodies(drive) + text


def _shafts_and_driver(drive: Drive, gears: Mapping[str, Gear]) -> dict[str, Any]:
    return {
        "shafts": {shaft.id: _shaft_data(shaft, gears) for shaft in drive.shafts if _needs_entry(shaft)},
        "driver": drive.drivers if drive.other_drivers else drive.driver,
    }


def _lone_parts(shaft: Shaft) -> dict[str, Any]:
    data = _shaft_data(shaft, {})
    supports = {key: data.pop(key, None) for key in ("bearings", "loads")}
    return {"shaft": data if shaft.axis == Shaft.axis else {**data, "axis": shaft.axis}, **supports}


def _comment_on_bodies(drive: Drive) -> str:
    names = [gear.id for gear in drive.gears if not plain_bore(gear)[1]]
    if not names:
        return ""
    comment = tr(
        "A job knows only a plain bore. It leaves out the keyways, holes, webs and free rims of {gears:list}, "
        "so it may rate the roots as stronger than they are in the model.",
        gears=names,
    )
    return "".join(f"# {line}\n" for line in comment.splitlines())


def factors_data(factors: Mapping[str, Mapping[str, Override]]) -> dict[str, Any]:
    """The user's factors, as the key `factors` of a job gives them."""
    data = {}
    for method, overrides in factors.items():
        symbols = symbols_of(method)
        data[method] = {symbol: _override_data(value, symbols[symbol].unit) for symbol, value in overrides.items()}
    return data


def _override_data(override: Override, unit: str) -> Any:
    if unit not in _FACTOR_UNITS_TO_WRITE:
        unit = ""
    if isinstance(override, Mapping):
        return {gear: _with_unit(value, unit) for gear, value in override.items()}
    return _with_unit(override, unit)


def _without_empty(entries: Mapping[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in entries.items() if value or (value == 0 and key in _KEYS_THAT_KEEP_ZERO)}


def _for_yaml(value: Any) -> Any:
    """Replaces tuples with lists and enums and texts with plain strings, and removes rounding noise."""
    if isinstance(value, Mapping):
        return {_for_yaml(key): _for_yaml(item) for key, item in value.items()}
    if isinstance(value, (list, tuple)):
        return [_for_yaml(item) for item in value]
    if isinstance(value, str):
        return str(value)
    if isinstance(value, float):
        rounded = round(value, 12) + 0.0  # Adding 0.0 turns -0.0 into 0.0.
        return float(f"{rounded:.13g}")
    return value


def _with_unit(value: float | None, unit: str) -> str | float | None:
    return f"{value:.13g} {unit}" if unit and value is not None else value


def _load_and_service_data(drive: Drive) -> dict[str, Any]:
    load = {} if drive.cases else _load_data(drive.load)
    service = drive.service
    life = _with_unit(service.life_cycles, "cycles") or _with_unit(service.life_years, "years") or service.life
    times = {"use": service.use, "hours_per_day": service.hours_per_day, "life": life}
    return _without_empty({**load, **times, "reversing": service.reversing, "reliability": service.reliability})


def _conditions_data(service: Service) -> dict[str, Any]:
    return _without_empty({**service.conditions, "temperature": _with_unit(service.temperature, "C")})


def _motor_data(motor: Motor) -> str | dict[str, Any]:
    units = {"torque": "Nm", "speed": "rpm", "current": "A"}
    figures = {key: _with_unit(value, units[MOTOR_DIMENSIONS[key]]) for key, value in motor.figures.items()}
    return _without_empty({"name": motor.name, **figures}) if figures else motor.name


def _load_data(load: Load) -> dict[str, Any]:
    load = as_typed(load)
    amounts = {key: _in_unit(value, load.unit or Unit(AMOUNT_UNITS[key], 1.0)) for key, value in load.amounts.items()}
    return _without_empty(
        {
            "motor": load.motor and _motor_data(load.motor),
            **amounts,
            "speed": load.speed,
            "output_speed": _with_unit(load.rack_speed, "m/s") or load.output_speed,
            "direction": load.direction,
            "peak_torque": _with_unit(load.peak_torque, "Nm"),
            "swing": load.swing,
            "stroke": load.stroke,
            "free": load.free,
        }
    )


def _in_unit(amount: float, unit: Unit) -> str | float | None:
    spelling = unit.name.replace("N·", "N").replace("·", "-")  # Every console can print plain ASCII.
    return _with_unit(amount / unit.size, spelling)


def _mesh_data(mesh: Mesh) -> dict[str, Any]:
    positioned = None if mesh.positioned else "no"
    return _without_empty({**asdict(mesh), "positioned": positioned, "factors": factors_data(mesh.factors)})


def _gear_data(gear: Gear) -> dict[str, Any]:
    """A model may have values that mean nothing for this gear. They are left out, because they would raise warnings."""
    is_bevel = gear.kind == GearKind.BEVEL
    is_gleason = gear.proportions == Proportions.GLEASON
    helix_key = "spiral_angle" if is_bevel else "helix_angle"
    data = _without_empty(
        {
            "kind": gear.kind,
            "teeth": gear.teeth,
            "sector": sector_data(gear),
            "module": gear.module,
            "pressure_angle": gear.pressure_angle,
            "face_width": gear.face_width,
            "hand": gear.hand if gear.beta else None,
            "double_helical": gear.double_helical if gear.beta else None,
            "profile_shift": None if is_gleason else gear.profile_shift,
            "backlash": gear.backlash,
            "thickness_shift": gear.thickness_shift,
            "pitch_angle": gear.pitch_angle if is_bevel else None,
            "trimmed": gear.trimmed if is_bevel else None,
            helix_key: None if gear.kind == GearKind.WORM else gear.helix_angle,
            "proportions": gear.proportions if is_gleason else None,  # The basic rack gives HPC's proportions.
            "pitch_diameter": gear.worm_diameter,
            "bore": plain_bore(gear)[0],
            "basic_rack": None if is_gleason else _basic_rack_data(gear),
            "material": _material_data(gear.material) if gear.material else None,
            "at": gear.centre,
            "axis": gear.axis,
            "facing": gear.facing if gear.kind == GearKind.RACK else None,
        }
    )
    if gear.root_fillet is not None:  # A radius of 0 is a sharp corner, so it is written too.
        data["root_fillet"] = gear.root_fillet
    return data


def _basic_rack_data(gear: Gear) -> dict[str, float]:
    data = asdict(gear.basic_rack)
    if gear.kind in KINDS_WITHOUT_ROOT_FORM:
        del data["root_radius"]
    return data


def _material_data(material: Material) -> str | dict[str, Any]:
    """A material that GearLoad ships is written by its name, and any other material by its values."""
    if shipped_materials().get(material.name) == material:
        return material.name
    data: dict[str, Any] = {name: trait for name, trait in material.traits.items() if name not in ("about", UNUSED)}
    for key, entry in material.properties.items():
        method, _, symbol = key.rpartition(".")
        group = data.setdefault(method, {}) if method else data
        group[symbol] = _with_unit(entry.value, unit_of(symbol))
    return data


def _needs_entry(shaft: Shaft) -> bool:
    """A gear that is alone on a bare shaft needs no entry under `shafts`."""
    return len(shaft.gears) > 1 or shaft != Shaft(shaft.id, shaft.gears)


def _shaft_data(shaft: Shaft, gears: Mapping[str, Gear]) -> dict[str, Any]:
    origin: Gear | Datum = Datum(shaft.datum, shaft.axis)
    if gears:
        origin = gears[shaft.gears[0]] if shaft.gears else _gear_on_axis_of_carrier(shaft, gears)
    bearings = {each.id: {"at": _axial_distance(each.point, origin), **bearing_data(each)} for each in shaft.bearings}
    loads = []
    for load in shaft.loads:
        force = [_with_unit(component, "N") for component in load.force]
        loads.append({"at": _axial_distance(load.point, origin), "force": force})
    for pull in shaft.pulls:
        sizes = {"kind": pull.kind.value, "diameter": pull.diameter, "towards": list(pull.towards)}
        loads.append({"at": _axial_distance(pull.point, origin), **sizes})
    design = _design_data(shaft.design.measured_from(origin.centre, origin.axis)) if shaft.design else {}
    if shaft.joints:
        design["joints"] = [
            *(joint_data(each, _shaft_material_data) for each in shaft.joints),
            *design.get("joints", ()),
        ]
    needs_origin = not shaft.gears and bool(bearings or loads or design)
    members: dict[str, Any] = {"gears": shaft.gears, "carries": shaft.carries, "from": None}
    if needs_origin and isinstance(origin, Gear):
        members["from"] = origin.id
    return _without_empty({**members, "bearings": bearings, "loads": loads, "fixed": shaft.fixed or None, **design})


def _gear_on_axis_of_carrier(carrier: Shaft, gears: Mapping[str, Gear]) -> Gear:
    """A carrier without gears of its own is measured from the gear whose axis is closest to its parts."""
    points = [bearing.point for bearing in carrier.bearings]
    points += [load.point for load in carrier.loads] + [pull.point for pull in carrier.pulls]
    if carrier.design:
        points += [carrier.design.point_at(step.end) for step in carrier.design.steps]
    return min(gears.values(), key=lambda gear: sum((point - gear.centre).cross(gear.axis).length for point in points))


def _shaft_material_data(material: Material) -> str | dict[str, Any]:
    standard_steels = steels.standard_steels().values()
    if material in standard_steels:
        return material.name
    data = _material_data(material)
    if isinstance(data, dict) and steels.METHOD in material.traits:
        # A job has no key for the group of a steel, so the material starts from a steel of that group.
        group = data.pop(steels.METHOD)
        data["like"] = next(steel.name for steel in standard_steels if steel.traits[steels.METHOD] == group)
    return data


def _design_data(design: ShaftDesign) -> dict[str, Any]:
    return {
        "material": _shaft_material_data(design.material) if design.material else None,
        "steps": [step_data(step) for step in design.steps],
        "notches": [notch_data(notch, _shaft_material_data) for notch in design.notches],
        "joints": [joint_data(joint, _shaft_material_data) for joint in design.joints],
        "roughness": design.roughness,
        "overload_case": None if design.overload_case == ShaftDesign.overload_case else design.overload_case,
        "coupling_at": design.coupling_at,
    }


def _axial_distance(point: Vec, gear: Gear | Datum) -> float:
    return (point - gear.centre).dot(gear.axis)
