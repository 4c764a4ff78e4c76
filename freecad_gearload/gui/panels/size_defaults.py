"""The inputs of a sizing job that the Size a Pair panel takes from the model, and does not ask for."""

from __future__ import annotations

from typing import Any, Sequence

from ...cad.editing.writers import takes_profile_shift
from ...cad.model.model import ModelGear
from ...core.gears.gear import Gear
from ...core.records.drive import Drive, Shaft, with_gears_renamed
from ...core.records.results import Analysis
from ...core.records.shaft_results import METHODS_OF_SHAFTS
from ...job.keys.oil import oil_data
from ...job.writer import factors_data
from ..toolkit import preferences

_PARALLEL_TOLERANCE_DEGREES = 5.0
_DEFAULT_SHAFT_ANGLE = 90.0


def inputs_from_model(gears: Sequence[ModelGear], analysis: Analysis | None) -> dict[str, Any]:
    """`gears` are the pinion and the wheel, or empty. `analysis` is an existing rating of these gears."""
    inputs: dict[str, Any] = {"factors": preferences.safety_factor_overrides()}
    if not gears:
        return inputs
    pinion, wheel = (model_gear.gear for model_gear in gears)
    inputs["double_helical"] = pinion.double_helical
    inputs["shaft_angle"] = _bevel_shaft_angle(pinion, wheel)
    if not all(takes_profile_shift(model_gear.occurrence.source) for model_gear in gears):
        inputs["search"] = {"profile_shifts": [0]}
    if analysis:
        inputs.update(_inputs_from_drive(analysis.drive, pinion, wheel))
    return inputs


def _bevel_shaft_angle(pinion: Gear, wheel: Gear) -> float:
    """The shaft angle for a bevel pair, in degrees. If the model's shafts are parallel, it is a right angle."""
    angle = pinion.axis.angle_to(wheel.axis)
    if _PARALLEL_TOLERANCE_DEGREES < angle < 180.0 - _PARALLEL_TOLERANCE_DEGREES:
        return round(angle, 3)
    return _DEFAULT_SHAFT_ANGLE


def _inputs_from_drive(drive: Drive, pinion: Gear, wheel: Gear) -> dict[str, Any]:
    service = drive.service
    load = {"hours_per_day": service.hours_per_day, "reversing": service.reversing}
    shaft_by_gear = {gear_id: shaft for shaft in drive.shafts for gear_id in shaft.gears}
    return {
        "load": {key: value for key, value in load.items() if value},
        "conditions": dict(service.conditions),
        "oil": oil_data(service.oil),
        "bearings": {
            "pinion": _bearing_positions(pinion, shaft_by_gear[pinion.id]),
            "wheel": _bearing_positions(wheel, shaft_by_gear[wheel.id]),
        },
        "factors": _overridden_factors(drive, pinion, wheel),
    }


def _bearing_positions(gear: Gear, shaft: Shaft) -> dict[str, Any]:
    """The positions of the shaft's two radial bearings. No other bearing data affects the rating of the teeth."""
    positions = {}
    for bearing in shaft.bearings:
        if not bearing.type.startswith("thrust"):
            positions[bearing.id] = {"at": round((bearing.point - gear.centre).dot(gear.axis), 6)}
    return positions if len(positions) == 2 else {}


def _overridden_factors(drive: Drive, pinion: Gear, wheel: Gear) -> dict[str, Any]:
    """The factors that the user has set for this mesh. A sizing job calls its gears "pinion" and "wheel"."""
    role_by_id = {pinion.id: "pinion", wheel.id: "wheel"}
    mesh = next((mesh for mesh in drive.meshes if set(mesh.gears) == set(role_by_id)), None)
    factors = drive.factors_for(mesh) if mesh else drive.factors
    factors = {method: overrides for method, overrides in factors.items() if method not in METHODS_OF_SHAFTS}
    return factors_data({method: with_gears_renamed(overrides, role_by_id) for method, overrides in factors.items()})
