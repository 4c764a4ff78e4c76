"""Reads the keys for the load, the duty cycle, the service conditions and the losses of a mesh."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, Iterable, Mapping, Sequence

from ...core.basics.tables import data_file
from ...core.basics.text import say
from ...core.records.drive import COMPUTED, SPEED_FIELDS, Direction, Efficiency, Load, Mesh, Service, Use
from ..parsing.nodes import Node, read_quantities
from ..parsing.quantities import has_unit_of, typed_unit
from .motor import MOTOR_DIMENSIONS, read_motor
from .oil import read_oil

AMOUNT_DIMENSIONS = {
    "power": "power",
    "torque": "torque",
    "output_power": "power",
    "output_torque": "torque",
    "output_force": "force",
}
THICK_WALLS, SOLID_INFILL = 4, 0.95  # The number of walls and the share of infill from which these words apply.
SPEED_KEYS = ("speed", "output_speed")
_TRAVEL_DIMENSIONS = {"swing": "angle", "stroke": "length"}
LOAD_KEYS = (*AMOUNT_DIMENSIONS, *SPEED_KEYS, "direction", "peak_torque", *_TRAVEL_DIMENSIONS, "free", "motor")
SERVICE_KEYS = ("use", "hours_per_day", "life", "reversing", "reliability")
_DIRECTIONS = {
    **dict.fromkeys(("cw", "clockwise"), Direction.CLOCKWISE),
    **dict.fromkeys(("ccw", "anticlockwise", "counterclockwise"), Direction.ANTICLOCKWISE),
}
_SHARE_SUM_TOLERANCE = 0.011  # It lets three shares of 33 % pass.
_FRICTION_DIMENSIONS = {"friction_angle": "angle", "friction_coefficient": "number"}
MESH_KEYS = (*_FRICTION_DIMENSIONS, "efficiency")


def read_load(fields: Mapping[str, Node], load: Load) -> Load:
    """Returns `load` with the values that the fields change. An amount or a speed replaces every other form of it."""
    changes = {**_read_amount(fields, load), **_read_speed(fields), **_read_travel(fields)}
    if "direction" in fields:
        changes["direction"] = _DIRECTIONS[fields["direction"].choice(_DIRECTIONS)]
    if "peak_torque" in fields:
        changes["peak_torque"] = read_optional(fields["peak_torque"], "torque")
    changes["motor"] = read_motor(fields, load.motor)
    if "free" in fields:
        changes["free"] = () if fields["free"].is_cleared else tuple(item.text() for item in fields["free"].items())
    return replace(load, **changes)


def _given_key(fields: Mapping[str, Node], alternatives: Iterable[str]) -> str | None:
    """The one key among the alternatives that has a value."""
    keys = [key for key in alternatives if key in fields and not fields[key].is_cleared]
    if len(keys) > 1:
        fields[keys[1]].fail("give the {first} or the {second}, not both.", first=keys[0], second=keys[1])
    return keys[0] if keys else None


def _read_amount(fields: Mapping[str, Node], load: Load) -> dict[str, Any]:
    cleared: dict[str, Any] = dict.fromkeys((*AMOUNT_DIMENSIONS, "unit"))
    key = _given_key(fields, AMOUNT_DIMENSIONS)
    if key is None:
        is_cleared_by_macro = any(name in fields for name in load.amounts)
        return cleared if is_cleared_by_macro else {}
    dimension = AMOUNT_DIMENSIONS[key]
    return {**cleared, key: fields[key].positive(dimension), "unit": typed_unit(fields[key].text(), dimension)}


def _read_speed(fields: Mapping[str, Node]) -> dict[str, Any]:
    key = _given_key(fields, SPEED_KEYS)
    if key is None:
        return {}
    node = fields[key]
    is_rack_speed = key == "output_speed" and has_unit_of(node.text(), "linear speed")  # Not shown
    speed = node.quantity("linear speed" if is_rack_speed else "speed")  # Not shown
    if speed < 0:
        node.fail(
            "'{text}' has to be above 0, or 0 for standstill. `direction` says which way it turns.", text=node.text()
        )
    return {**dict.fromkeys(SPEED_FIELDS), "rack_speed" if is_rack_speed else key: speed}


def _read_travel(fields: Mapping[str, Node]) -> dict[str, Any]:
    key = _given_key(fields, _TRAVEL_DIMENSIONS)
    if key is None:
        return {name: None for name in _TRAVEL_DIMENSIONS if name in fields}
    travel = fields[key].quantity(_TRAVEL_DIMENSIONS[key])
    if travel <= 0:
        fields[key].fail("the {key} has to be above 0. For an output that does not move, give `speed: 0`.", key=key)
    return {**dict.fromkeys(_TRAVEL_DIMENSIONS), key: travel}


def read_service(fields: Mapping[str, Node], service: Service) -> Service:
    """Returns `service` with the values that the fields change."""
    if "use" in fields:
        service = replace(service, use="" if fields["use"].is_cleared else Use(fields["use"].choice(Use, say("use"))))
    if "hours_per_day" in fields:
        service = replace(service, hours_per_day=read_optional(fields["hours_per_day"], "time"))
    if "life" in fields:
        service = replace(service, **_read_life(fields["life"]))
    if "reversing" in fields:
        service = replace(service, reversing=fields["reversing"].flag())
    if "reliability" in fields:
        service = replace(service, reliability=read_fraction(fields["reliability"]))
    if "conditions" in fields:
        service = _with_conditions(fields["conditions"], service)
    if "oil" in fields:
        service = replace(service, oil=read_oil(fields["oil"], service.oil))
    return service


def _read_life(node: Node) -> dict[str, Any]:
    """The unit decides whether the life is in cycles, in years or in hours."""
    cleared = dict.fromkeys(("life", "life_cycles", "life_years"))
    if node.is_cleared:
        return cleared
    for field, dimension in (("life_cycles", "number of cycles"), ("life_years", "number of years")):  # Not shown
        if has_unit_of(node.text(), dimension):
            return {**cleared, field: node.positive(dimension)}
    return {**cleared, "life": node.positive("time")}


def _with_conditions(node: Node, service: Service) -> Service:
    catalogue = data_file("conditions")
    fields = node.fields((*catalogue, "temperature"))
    conditions = {name: choice for name, choice in service.conditions.items() if name not in fields}
    temperature = service.temperature
    for name, field in fields.items():
        is_cleared_by_macro = not field.content and not field.place
        if name == "temperature":
            temperature = None if is_cleared_by_macro else field.quantity("temperature")
        elif not is_cleared_by_macro:
            conditions[name] = _print_setting(name, field) or field.choice(catalogue[name]["options"])
    return replace(service, conditions=conditions, temperature=temperature)


def _print_setting(name: str, node: Node) -> str | None:
    """The option for a number of walls or a share of infill, as a slicer shows them."""
    if name not in ("walls", "infill") or not node.text()[:1].isdigit():
        return None
    if name == "walls":
        return "thick" if node.positive("number") >= THICK_WALLS else "thin"
    return "solid" if (read_fraction(node) or 0.0) >= SOLID_INFILL else "sparse"


def read_optional(node: Node, dimension: str) -> float | None:
    """Reads a positive quantity that a macro may clear with None."""
    return None if node.is_cleared else node.positive(dimension)


def read_fraction(node: Node) -> float | None:
    """Reads "0.95", "95 %" or "95" as 0.95."""
    value = read_optional(node, "share")
    if value is not None and value > 1.0 and "%" not in node.text():
        return value / 100.0
    return value


def read_efficiency(node: Node) -> Efficiency:
    """Reads a fraction, or the word "computed"."""
    if not node.is_cleared and node.text()[0].isalpha():
        node.choice((COMPUTED,), say("efficiency"))
        return COMPUTED
    return read_fraction(node)


def read_duty_cycle(node: Node, load: Load) -> tuple[Load, ...]:
    """Reads {name: {share, ...}}. A load case takes the values that it leaves out from `load`."""
    if node.is_cleared:
        return ()
    cases = []
    is_in_percent = []
    for name, entry in node.within_limit("duty_cycle").entries().items():
        fields = entry.fields(("share", *LOAD_KEYS, *MOTOR_DIMENSIONS), required=("share",))
        _refuse_pause(fields)
        case = replace(read_load(fields, load), name=name, share=fields["share"].positive("share"))
        if not (case.speeds or case.motor):
            entry.fail("give its `speed` or its `output_speed`, here or under `load`.")
        cases.append(case)
        is_in_percent.append("%" in fields["share"].text())
    if any(is_in_percent) and not (all(is_in_percent) and _shares_add_up_to_one(cases)):
        node.fail("shares in % have to add up to 100 %. Shares that are all plain numbers may have any sum.")
    return tuple(cases)


def _refuse_pause(fields: Mapping[str, Node]) -> None:
    key = _given_key(fields, AMOUNT_DIMENSIONS)
    if key and (fields[key].text() == "0" or fields[key].quantity(AMOUNT_DIMENSIONS[key]) == 0.0):
        fields[key].fail(
            "a pause without load does no damage, so leave this case out. The shares and the `life` then count "
            "only the time under load."
        )


def _shares_add_up_to_one(cases: Sequence[Load]) -> bool:
    return abs(sum(case.share for case in cases) - 1.0) <= _SHARE_SUM_TOLERANCE


def read_mesh(gears: tuple[str, str], fields: Mapping[str, Node]) -> Mesh:
    if "friction_angle" in fields and "friction_coefficient" in fields:
        fields["friction_coefficient"].fail("give the friction angle or the coefficient, not both.")
    friction = read_quantities(fields, _FRICTION_DIMENSIONS)
    return Mesh(
        gears,
        positioned=True,
        efficiency=read_efficiency(fields["efficiency"]) if "efficiency" in fields else None,
        friction_angle=friction.get("friction_angle"),
        friction_coefficient=friction.get("friction_coefficient"),
    )
