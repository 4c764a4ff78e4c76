"""Writes an analysis as the JSON that docs/job-files.md describes."""

from __future__ import annotations

import io
import json
import math
from typing import Any, Sequence

from ...core.basics.findings import Finding
from ...core.basics.names import Names
from ...core.basics.terms import MachinePart, PartKind
from ...core.basics.text import name_of
from ...core.records.advice import Advice
from ...core.records.checks import Check, Rating, Value
from ...core.records.results import (
    Analysis,
    Answer,
    AnyResults,
    Force,
    GearResult,
    MeshResult,
    Transmission,
    Verdict,
    direction_of,
)
from ...core.records.shaft_design import Notch, ShaftDesign, Step
from ...core.records.shaft_results import BearingResult, JointResult, KeyResult, Section, ShaftResult, Station
from ..sections.advice import advice_data


def as_json(data: Any) -> str:
    text = io.StringIO()  # `json.dumps` would keep every piece in a list, which takes several times the memory.
    text.writelines(json.JSONEncoder(indent=2, allow_nan=False).iterencode(data))
    return text.getvalue() + "\n"


def as_data(analysis: AnyResults, advice: Advice | None = None) -> dict[str, Any]:
    is_loaded = analysis.verdict is not None
    return {
        "verdict": _verdict(analysis.verdict) if analysis.verdict else None,
        "depends_on": [dependency._asdict() for dependency in analysis.depends_on],
        "overall": _overall(analysis),
        "trains": _trains(analysis),
        "gears": [_gear(result) for result in analysis.gears],
        "meshes": [_mesh(mesh, analysis) for mesh in analysis.meshes],
        "bearings": [_bearing(bearing, is_loaded) for bearing in analysis.bearings],
        "shafts": [_shaft(shaft, analysis.names, is_loaded) for shaft in analysis.shafts],
        "what_would_hold": advice_data(advice),
        "cases": [{"name": case.name, "share": case.share, **as_data(case)} for case in analysis.cases],
        "findings": _findings(analysis.all_findings),
        "assumptions": list(analysis.distinct_assumptions),
    }


def _verdict(verdict: Verdict) -> dict[str, Any]:
    check = verdict.check
    return {
        "status": verdict.status,
        "holds": verdict.holds,
        "text": verdict.text,
        "method": verdict.method or None,
        "gear": check.gear if check else None,
        "mode": check.mode if check else None,
        "safety_factor": check.safety_factor if check else None,
        "part": verdict.part or None,
        "life_h": verdict.life,
        "not_checked": list(verdict.not_checked),
        "once_mended": verdict.once_mended.status if verdict.once_mended else None,
        "strength": _answer(verdict.strength),
        "durability": _answer(verdict.durability),
    }


def _answer(answer: Answer | None) -> dict[str, Any] | None:
    if answer is None:
        return None
    return {
        "holds": bool(answer.holds),
        "part": answer.part,
        "mode": answer.mode,
        "load_factor": _finite(answer.load_factor),
        "life_h": _finite(answer.life),
    }


def _trains(analysis: AnyResults) -> list[dict[str, Any]]:
    return [
        {"number": number, "gears": list(train.gears), "driver": train.driver, "rated": analysis.rates(train)}
        for number, train in enumerate(analysis.trains, start=1)
    ]


def _overall(analysis: AnyResults) -> dict[str, Any] | None:
    if not analysis.transmission:
        return None
    breaking = analysis.breaking if isinstance(analysis, Analysis) else None
    return {
        **_transmission(analysis.transmission),
        "breaking_torque_Nm": breaking.torque if breaking else None,
        "breaks_first": breaking.part.id if breaking else None,
    }


def _transmission(whole: Transmission) -> dict[str, Any]:
    has_rack = whole.travel_per_turn is not None
    return {
        "ratio": whole.ratio,
        "travel_per_turn_mm": whole.travel_per_turn,
        "efficiency": whole.efficiency,
        "back_driving": whole.back_driving and whole.back_driving.value,
        "power_lost_kW": whole.power_lost,
        "input_power_kW": whole.input_power,
        "input_torque_Nm": whole.input_torque,
        "input_speed_rpm": whole.input_speed,
        "output_torque_Nm": None if has_rack else whole.output_load,
        "output_force_N": whole.output_load if has_rack else None,
    }


def _gear(result: GearResult) -> dict[str, Any]:
    gear = result.gear
    data: dict[str, Any] = {
        "id": gear.id,
        "name": gear.name,
        "kind": gear.kind,
        "teeth": int(gear.teeth),
        "largest_swing_deg": max((arc.angle for arc in gear.toothed_arcs), default=None),
        "module_mm": gear.outer_module,
        "face_width_mm": gear.face_width,
        "pressure_angle_deg": gear.pressure_angle,
        "helix_angle_deg": gear.helix_angle,
        "hand": gear.hand or None,
        "double_helical": gear.double_helical,
        "profile_shift": gear.profile_shift,
        "centre_mm": list(gear.centre),
        "axis": list(gear.axis),
        "origin": gear.origin,
        "material": gear.material.name if gear.material else None,
        "speed_rpm": None if result.speed is None else abs(result.speed),
        "direction": result.direction or None,
        "torque_Nm": result.torque,
    }
    if result.travel:  # Only a rack travels.
        data["speed_m_s"] = result.travel.length
        data["force_N"] = result.force
    return data


def _mesh(mesh: MeshResult, analysis: AnyResults) -> dict[str, Any]:
    return {
        "gears": list(mesh.gears),
        "centre_distance_mm": mesh.centre_distance,
        "shaft_angle_deg": mesh.shaft_angle,
        "face_width_mm": mesh.face_width,
        "contact_ratio": mesh.contact_ratio,
        "efficiency": mesh.efficiency,
        "findings": _findings([finding.named(analysis.names) for finding in mesh.all_findings]),
        "forces": [_force(force) for force in mesh.forces],
        "ratings": [_rating(rating) for rating in mesh.ratings],
        "geometry": _values(mesh.geometry),
    }


def _force(force: Force) -> dict[str, Any]:
    return {
        "gear": force.gear,
        "tangential_N": force.tangential.length,
        "radial_N": force.radial.length,
        "axial_N": force.thrust,
        "point_mm": list(force.point),
        "vector_N": list(force.vector),
    }


def _rating(rating: Rating) -> dict[str, Any]:
    checks = [_check(check) for check in rating.checks]
    return {"method": rating.method, "checks": checks, "values": _values(rating.values)}


def _check(check: Check) -> dict[str, Any]:
    return {
        "gear": check.gear,
        "mode": check.mode,
        "answers": check.answers,
        "allowable_torque_Nm": check.allowable_torque,
        "safety_factor": check.safety_factor,
        "required_safety_factor": check.required,
        "life_h": check.life,
        "case": check.case or None,
    }


def _values(values: Sequence[Value]) -> list[dict[str, Any]]:
    keys = ("symbol", "name", "gear", "value", "unit", "reference", "origin")
    return [{key: getattr(value, key) for key in keys} for value in values]


def _bearing(bearing: BearingResult, is_loaded: bool) -> dict[str, Any]:
    return {
        "id": bearing.id,
        "name": bearing.id,
        "shaft": bearing.shaft,
        "designation": bearing.designation or None,
        "origin": bearing.origin,
        "point_mm": list(bearing.point),
        "width_mm": bearing.width,
        "outside_diameter_mm": bearing.outside_diameter,
        "radial_N": bearing.radial if is_loaded else None,
        "axial_N": bearing.axial if is_loaded else None,
        "life_h": bearing.life,
        "static_safety": bearing.static_safety,
        "required_C_N": bearing.required_C,
        "checks": _part_checks(bearing.checks),
        "values": _values(bearing.values),
    }


def _shaft(shaft: ShaftResult, names: Names, is_loaded: bool) -> dict[str, Any]:
    return {
        "id": shaft.id,
        "name": name_of(MachinePart(PartKind.SHAFT, shaft.id)).named(names),
        "gears": list(shaft.gears),
        "role": shaft.role or None,
        "speed_rpm": abs(shaft.speed) if is_loaded else None,
        "direction": direction_of(shaft.speed) or None,
        "torque_Nm": shaft.torque if is_loaded else None,
        **_design(shaft.design),
        "critical_speed_rpm": _finite(shaft.critical_speed),
        "twist_deg": shaft.twist,
        "sections": [_section(section) for section in shaft.sections],
        "stations": [_station(station) for station in shaft.stations],
        "keys": [_key(key, names) for key in shaft.keys],
        "joints": [_joint(joint, names) for joint in shaft.joints],
        "checks": _part_checks(shaft.checks),
        "values": _values(shaft.values),
    }


def _design(design: ShaftDesign | None) -> dict[str, Any]:
    if design is None:
        return {**dict.fromkeys(("label", "origin", "material", "datum_mm", "axis")), "steps": [], "notches": []}
    return {
        "label": design.label or None,
        "origin": design.origin,
        "material": design.material.name if design.material else None,
        "datum_mm": list(design.datum),
        "axis": list(design.axis),
        "steps": [_step(step) for step in design.steps],
        "notches": [_notch(notch) for notch in design.notches],
    }


def _step(step: Step) -> dict[str, Any]:
    return {
        "from_mm": step.start,
        "to_mm": step.end,
        "diameter_mm": step.diameter,
        "bore_mm": step.bore,
        "profile": step.profile,
        "across_flats_mm": step.across_flats,
    }


def _notch(notch: Notch) -> dict[str, Any]:
    sizes = {f"{name}_mm": getattr(notch, name) for name in ("at", "radius", "length", "width", "depth", "diameter")}
    return {"kind": notch.kind, **sizes}


def _section(section: Section) -> dict[str, Any]:
    return {
        "at_mm": section.at,
        "notch": section.notch or None,
        "diameter_mm": section.diameter,
        "fatigue_safety": _finite(section.fatigue_safety),
        "yield_safety": _finite(section.yield_safety),
        "values": _values(section.values),
    }


def _station(station: Station) -> dict[str, Any]:
    return {
        "id": station.id,
        "kind": station.kind,
        "at_mm": station.at,
        "deflection_mm": station.deflection,
        "slope_rad": station.slope,
    }


def _key(key: KeyResult, names: Names) -> dict[str, Any]:
    return {
        "id": key.id,
        "name": name_of(MachinePart(PartKind.KEY, key.id)).named(names),
        "at_mm": key.at,
        "length_mm": key.length,
        "safety_factor": _finite(min((check.safety_factor for check in key.checks), default=None)),
        "values": _values(key.values),
    }


def _joint(joint: JointResult, names: Names) -> dict[str, Any]:
    return {
        "id": joint.id,
        "name": name_of(MachinePart(PartKind.JOINT, joint.id)).named(names),
        "kind": joint.joint.kind,
        "at_mm": joint.at,
        "pressure_MPa": joint.pressure,
        "allowable_torque_Nm": joint.allowable_torque,
        "safety_factor": _finite(joint.safety_factor),
        "is_estimate": joint.is_estimate,
        "values": _values(joint.values),
    }


def _part_checks(checks: Sequence[Check]) -> list[dict[str, Any]]:
    return [
        {
            "part": check.part.id,
            "mode": check.mode,
            "answers": check.answers,
            "where": check.where or None,
            "at_mm": check.at,
            "safety_factor": _finite(check.safety_factor),
            "required_safety_factor": check.required,
            "holds": bool(check.holds),
            "method": check.method,
            "life_h": _finite(check.life),
            "case": check.case or None,
        }
        for check in checks
    ]


def _finite(value: float | None) -> float | None:
    """JSON has no infinity. A part without a load has an unlimited safety factor, which is written as null."""
    return value if value is not None and math.isfinite(value) else None


def _findings(findings: Sequence[Finding]) -> list[dict[str, Any]]:
    return [
        {
            "code": finding.code,
            "severity": finding.severity,
            "message": finding.message,
            "gears": list(finding.gears),
            "values": finding.values,
        }
        for finding in findings
    ]
