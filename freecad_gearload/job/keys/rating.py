"""Reads the keys that say how to rate a drive, with the factors that the user gives in place of calculated ones."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Any, Callable, Mapping, Sequence

from ...core.basics.errors import GearLoadError
from ...core.basics.tables import data_file
from ...core.basics.text import say
from ...core.rating.overrides import METHODS_WITH_FACTORS
from ...core.rating.registry import METHOD_NAMES, VERDICT_CHOICES
from ...core.records.drive import Factors, Load, Override, Service
from ...core.records.trace import symbols_of
from ..parsing.nodes import Node, key_path
from .loads import LOAD_KEYS, SERVICE_KEYS, read_duty_cycle, read_load, read_service
from .motor import MOTOR_DIMENSIONS

RATING_KEYS = ("load", "duty_cycle", "methods", "verdict", "conditions", "oil", "factors")
_ONE_VERDICT = say("Only one method gives the verdict. It is {used}, and not {method}.")
GearReader = Callable[[Node], str]  # It reads the name of a gear, and returns the id of that gear.

_SLOPE = "slope"
_DIMENSION_BY_UNIT = {
    "MPa": "stress",
    "mm": "length",
    "deg": "angle",
    "rad": _SLOPE,
    "N": "force",
    "°C": "temperature",
    "mm²/s": "viscosity",
    "µm": "roughness",
}


def read_rating_keys(top: Mapping[str, Node], gear_ids: Sequence[str], pair: Sequence[str] = ()) -> dict[str, Any]:
    """The values that the top keys of a job give, by the names of the fields of a Drive."""

    def read_gear_id(name: Node) -> str:
        return name.choice(gear_ids, say("gear"))

    def with_free_gears_checked(load: Load, node: Node) -> Load:
        names = (Node(name, key_path(node.path, "free"), node.place) for name in load.free)
        return replace(load, free=tuple(map(read_gear_id, names)))

    if "load" not in top and "duty_cycle" not in top:
        raise GearLoadError("Give the `load`, with at least its `speed`, or a `duty_cycle`.")
    load_fields = top["load"].fields((*LOAD_KEYS, *SERVICE_KEYS, *MOTOR_DIMENSIONS)) if "load" in top else {}
    load = read_load(load_fields, Load())
    if load.free:
        load = with_free_gears_checked(load, top["load"])
    cases = read_duty_cycle(top["duty_cycle"], load) if "duty_cycle" in top else ()
    if "load" in top and not (load.speeds or load.motor or cases):
        top["load"].fail("the key 'speed' is missing. Give `speed: 0` for a load that stands still.")
    return {
        "load": load,
        "service": read_service({**load_fields, **top}, Service()),
        "cases": tuple(with_free_gears_checked(case, top["duty_cycle"]) for case in cases),
        "methods": _read_methods(top["methods"]) if "methods" in top else (),
        "verdict_method": _read_verdict_method(top["verdict"]) if "verdict" in top else "",
        "factors": read_factors(top["factors"], read_gear_id, pair) if "factors" in top else {},
    }


def _read_methods(node: Node, choices: tuple[str, ...] = METHOD_NAMES) -> tuple[str, ...]:
    if not node.items():
        node.fail("name at least one method, or leave the key out.")
    return tuple(item.choice(choices, say("method")) for item in node.items())


def _read_verdict_method(node: Node) -> str:
    used, *others = _read_methods(node, VERDICT_CHOICES)
    for method, item in zip(others, node.items()[1:]):
        if method != used:
            item.mark_unused(_ONE_VERDICT, used=used, method=item.text())
    return used


def read_factors(node: Node, read_gear_id: GearReader, pair: Sequence[str] = ()) -> dict[str, dict[str, Override]]:
    """Reads {method: {symbol: value}}. A value may also be {gear: value}, or a list in the order of `pair`."""
    factors: dict[str, dict[str, Override]] = {}
    for method, overrides in node.fields(METHODS_WITH_FACTORS).items():
        factors[method] = {}
        for symbol, override in overrides.fields(data_file(method)["factors"]).items():
            dimension = _DIMENSION_BY_UNIT.get(symbols_of(method)[symbol].unit, "number")
            factors[method][symbol] = _read_override(override, dimension, read_gear_id, pair)
    return factors


def read_mesh_factors(node: Node, read_gear_id: GearReader, pair: Sequence[str]) -> Factors:
    """Reads the factors of one mesh, which may name only the two gears of `pair`."""

    def read_gear_of_pair(name: Node) -> str:
        gear_id = read_gear_id(name)
        if gear_id not in pair:
            name.fail("{gear} is not one of the two gears of this mesh.", gear=name.text())
        return gear_id

    return read_factors(node, read_gear_of_pair, pair)


def _read_override(node: Node, dimension: str, read_gear_id: GearReader, pair: Sequence[str]) -> Override:
    values: dict[str, Node] = {}
    if isinstance(node.content, dict):
        for name, value in node.content.items():
            gear_id = read_gear_id(Node(name, value.path, value.place))
            if gear_id in values:
                values[gear_id].mark_unused("'{name}' names the same gear again.", name=name)
            values[gear_id] = value
    elif isinstance(node.content, list):
        if len(node.content) != len(pair):
            node.fail("give one value for all gears, or one for each gear by its name.")
        values = dict(zip(pair, node.content))
    else:
        return _read_value(node, dimension)
    return {gear_id: _read_value(value, dimension) for gear_id, value in values.items()}


def _read_value(node: Node, dimension: str) -> float:
    """A slope is in radians, unless it has a unit."""
    if dimension != _SLOPE:
        return node.quantity(dimension)
    try:
        return node.quantity("number")
    except GearLoadError:
        return math.radians(node.quantity("angle"))
