"""Checks that refuse impossible input. Each message names the field."""

from __future__ import annotations

import collections
import math
from typing import Iterable, Iterator, Mapping, NamedTuple, TypeVar

from ..basics.elementwise import Real
from ..basics.errors import GearLoadError, unknown_name
from ..basics.notation import Figures
from ..basics.tables import data_file
from ..basics.terms import GearKind
from ..basics.text import say
from ..gears.gear import KINDS, Gear
from ..gears.involute import root_diameter
from .drive import DIRECTIONS, Drive, Efficiency, Load, Mesh, Service, Use
from .oil import Oil
from .size_limits import check_size

Name = TypeVar("Name")

# A positive input must lie between these values, so that no formula overflows.
SMALLEST_POSITIVE = 1e-9
LARGEST_POSITIVE = 1e12
_THINNEST_RIM = 0.02  # In modules, across the diameter.


class FieldRange(NamedTuple):
    """The value of a field, and the range in which it must lie."""

    field: str
    value: Real
    low: Real
    high: Real
    unit: str = ""


def check_range(field: str, value: float, low: float, high: float, unit: str = "") -> None:
    if not low <= value <= high:
        # The limit keeps this unit in every unit system, because a bare number is typed in it.
        limit = Figures(f"{high:g} {unit}".strip())
        raise GearLoadError(
            "{key} is {value:g}, but has to be from {low:g} to {high}.", key=field, value=value, low=low, high=limit
        )


def check_positive(field: str, value: float) -> None:
    if not (value > 0 and math.isfinite(value)):
        raise GearLoadError("{key} is {value:g}, but has to be a finite number above 0.", key=field, value=value)
    if not SMALLEST_POSITIVE <= value <= LARGEST_POSITIVE:
        raise GearLoadError("{key} is {value:g}, but has to be from 1e-9 to 1e12.", key=field, value=value)


def _check_given_are_positive(prefix: str, values: Mapping[str, float | None]) -> None:
    for name, value in values.items():
        if value is not None:
            check_positive(f"{prefix}.{name}", value)


def gear_ranges(gear: Gear) -> Iterator[FieldRange]:
    """The range of each number of a gear. A sweep uses the same ranges to mask its candidates."""
    rack = gear.basic_rack
    fewest_teeth = 1 if gear.kind in (GearKind.WORM, GearKind.RACK) else 3
    helix_field = "spiral_angle" if gear.kind == GearKind.BEVEL else "helix_angle"
    yield FieldRange("teeth", gear.teeth, fewest_teeth, 100000)
    yield FieldRange("module", gear.module, 0.01, 200.0, "mm")
    yield FieldRange("face_width", gear.face_width, 0.01, 1e5, "mm")
    yield FieldRange("pressure_angle", gear.pressure_angle, 5.0, 45.0, "deg")
    yield FieldRange(helix_field, gear.helix_angle, 0.0, 85.0, "deg")
    yield FieldRange("profile_shift", gear.profile_shift, -3.0, 3.0)
    yield FieldRange("thickness_shift", gear.thickness_shift, -0.5, 0.5)
    # A backlash of zero is always in range, and to skip it saves a sweep some passes over its arrays.
    if type(gear.backlash) is not float or gear.backlash:
        yield FieldRange("backlash", gear.backlash, -gear.module, gear.module, "mm")
    if gear.root_fillet is not None:
        yield FieldRange("root_fillet", gear.root_fillet, 0.0, 5.0 * gear.module, "mm")
    if gear.kind == GearKind.WORM:
        smallest_diameter = 2.01 * rack.dedendum * gear.module  # A smaller worm has no core below its threads.
        yield FieldRange("pitch_diameter", gear.worm_diameter, smallest_diameter, 1e4, "mm")
    yield FieldRange("basic_rack.addendum", rack.addendum, 0.0, 3.0)
    yield FieldRange("basic_rack.dedendum", rack.dedendum, 0.2, 3.0)
    yield FieldRange("basic_rack.root_radius", rack.root_radius, 0.0, 1.0)


def check_gear(gear: Gear) -> None:
    name = gear.id
    if gear.kind not in KINDS:
        raise unknown_name(f"{name}.kind", gear.kind, KINDS)
    for field, value, low, high, unit in gear_ranges(gear):
        check_range(f"{name}.{field}", value, low, high, unit)
    if gear.teeth != int(gear.teeth):
        raise GearLoadError("{gear}.teeth is {teeth:g}, but has to be a whole number.", gear=name, teeth=gear.teeth)
    if gear.kind == GearKind.BEVEL and not 0.0 < gear.pitch_angle < 180.0:
        raise GearLoadError(
            "{gear:Part} has a pitch cone angle of {angle:.1f °}, but it has to be between 0° and 180°. "
            "Check pitch_angle.",
            gear=name,
            angle=gear.pitch_angle,
        )
    if gear.kind == GearKind.BEVEL and gear.face_width >= gear.cone_distance - gear.trimmed:
        raise GearLoadError(
            "{gear}.face_width is {width:.4g mm} and reaches the apex of the cone. The face width is "
            "usually at most a third of the cone distance, which is {distance:.4g mm}.",
            gear=name,
            width=gear.face_width,
            distance=gear.cone_distance,
        )
    if gear.bore:
        _check_bore(gear)


def _check_bore(gear: Gear) -> None:
    check_range(f"{gear.id}.bore", gear.bore, 0.0, LARGEST_POSITIVE, "mm")
    deeper_cut = max(gear.backlash, 0.0) / gear.tan_alpha_t  # A tool thins the teeth by cutting deeper.
    root = abs(root_diameter(gear) - deeper_cut)
    if gear.sign * (root - gear.bore) > _THINNEST_RIM * gear.module:
        return
    if gear.kind == GearKind.INTERNAL:
        raise GearLoadError(
            "{gear}.bore is {bore:.5g mm} and leaves no rim around the teeth. For an internal gear it is the outside "
            "diameter, so it has to be larger than the root diameter, which is {root:.5g mm}.",
            gear=gear.id,
            bore=gear.bore,
            root=root,
        )
    raise GearLoadError(
        "{gear}.bore is {bore:.5g mm} and reaches the roots of the teeth. It has to be smaller than the root "
        "diameter, which is {root:.5g mm}.",
        gear=gear.id,
        bore=gear.bore,
        root=root,
    )


def check_load(load: Load, needs_amount: bool = False) -> None:
    amounts, speeds = list(load.amounts), list(load.speeds)
    motions = [key for key in ("swing", "stroke") if getattr(load, key) is not None]
    for keys in (amounts, ["output_speed" if key == "rack_speed" else key for key in speeds], motions):
        if len(keys) > 1:
            raise GearLoadError("load: give the {one} or the {other}, not both.", one=keys[0], other=keys[1])
    if needs_amount and not (amounts or load.motor):
        raise GearLoadError("duty_cycle.{case}: give the power or the torque.", case=load.name)
    if not (speeds or load.motor):
        raise GearLoadError("load: give the `speed` or the `output_speed`. For a drive that stands still, it is 0.")
    is_standstill = bool(speeds) and not any(load.speeds.values())
    if is_standstill and amounts and amounts[0].endswith("power"):
        raise GearLoadError("load.speed is 0, so there is no `{key}`. Give a torque or a force.", key=amounts[0])
    others = {"share": load.share, "peak_torque": load.peak_torque, "swing": load.swing, "stroke": load.stroke}
    _check_given_are_positive("load", {**load.amounts, **({} if is_standstill else load.speeds), **others})
    if load.direction and load.direction not in DIRECTIONS:
        raise unknown_name("load.direction", load.direction, DIRECTIONS)


def check_service(service: Service) -> None:
    if service.hours_per_day is not None:
        check_range("load.hours_per_day", service.hours_per_day, 0.001, 24.0, "h")
    for life in (service.life, service.life_cycles, service.life_years):
        _check_given_are_positive("load", {"life": life})
    if service.use and service.use not in tuple(Use):
        raise unknown_name("load.use", service.use, Use)
    if service.temperature is not None:
        check_range("conditions.temperature", service.temperature, -60.0, 250.0, "°C")
    _check_oil(service.oil)
    if service.reliability is not None:
        check_range("load.reliability", 100.0 * service.reliability, 90.0, 99.95, "%")


def _check_oil(oil: Oil) -> None:
    if oil.grade is not None:
        check_range("oil.grade", oil.grade, 5.0, 3200.0, "mm²/s")
    if oil.temperature is not None:
        check_range("oil.temperature", oil.temperature, -40.0, 200.0, "°C")
    if oil.scuffing_stage is not None:
        check_range("oil.scuffing_stage", oil.scuffing_stage, 3.0, 14.0)


def _check_efficiency(efficiency: Efficiency) -> None:
    if efficiency is not None and not isinstance(efficiency, str):
        check_range("efficiency", efficiency, 0.01, 1.0)


def _check_losses(mesh: Mesh) -> None:
    if mesh.friction_angle is not None:
        check_range("friction_angle", mesh.friction_angle, 0.0, 30.0, "deg")
    _check_efficiency(mesh.efficiency)
    if mesh.friction_coefficient is not None:
        check_range("friction_coefficient", mesh.friction_coefficient, 0.0, 0.5)


def _repeated(names: Iterable[Name]) -> list[Name]:
    return [name for name, count in collections.Counter(names).items() if count > 1]


def check_conditions(conditions: Mapping[str, str]) -> None:
    catalogue = data_file("conditions")
    for name, choice in conditions.items():
        if name not in catalogue:
            raise unknown_name(say("condition"), name, catalogue)
        if choice not in catalogue[name]["options"]:
            raise unknown_name(name, choice, catalogue[name]["options"])


def check_drive(drive: Drive) -> None:
    check_size(drive)
    for gear in drive.gears:
        check_gear(gear)
    for load in drive.loads:
        check_load(load, needs_amount=bool(drive.cases))
    for shaft in drive.shafts:
        for bearing in shaft.bearings:
            _check_given_are_positive(bearing.id, {"C": bearing.C, "C0": bearing.C0, "e": bearing.e, "Y": bearing.Y})
    if gears := _repeated(name for shaft in drive.shafts for name in shaft.gears):
        raise GearLoadError("The gear '{gear:name}' is listed twice among the shafts.", gear=gears[0])
    if cases := _repeated(case.name for case in drive.cases):
        raise GearLoadError("The load case '{case}' is listed twice.", case=cases[0])
    if meshes := _repeated(tuple(sorted(mesh.gears)) for mesh in drive.meshes):
        raise GearLoadError("The mesh '{gears:names}' is listed twice.", gears=meshes[0])
    for name, share in drive.outputs.items():
        check_positive(f"outputs.{name}", share)
    if drive.load_sharing is not None:
        check_range("load_sharing", drive.load_sharing, 1.0, 20.0)
    check_service(drive.service)
    check_conditions(drive.service.conditions)
    for mesh in drive.meshes:
        _check_losses(mesh)
    if drivers := _repeated(drive.drivers):
        raise GearLoadError("The driver '{driver:name}' is listed twice.", driver=drivers[0])
    _check_efficiency(drive.efficiency)
