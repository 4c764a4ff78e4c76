"""Reads the keys for the bearings of a shaft."""

from __future__ import annotations

from typing import Any, Callable, Mapping, NamedTuple

from ...core.basics.terms import GearKind
from ...core.basics.text import say
from ...core.basics.vectors import Vec
from ...core.gears.gear import Gear
from ...core.records.drive import Arrangement, Bearing, BearingType
from ...core.shafts.bearings import catalogue
from ...core.shafts.bearings.bushes import bush_materials
from ...core.shafts.bearings.life import bearing_types
from ...core.shafts.bearings.modified_life import cleanliness_levels, is_number, typed_cleanliness
from ..parsing.nodes import Node, entries_of
from .loads import read_optional

QUANTITIES = {  # The dimension of each key.
    **dict.fromkeys(("C", "C0", "Cu"), "force"),
    **dict.fromkeys(("e", "Y", "f0"), "number"),
    **dict.fromkeys(("bore", "outside_diameter", "width", "journal"), "length"),
    "operating_viscosity": "viscosity",
}
PLACING_KEYS = ("thrust", "type", "arrangement")  # They decide which loads a bearing gets. The other keys rate it.
BEARING_KEYS = ("designation", *PLACING_KEYS, "cleanliness", "material", *QUANTITIES)
_UNITS_TO_WRITE = {"force": "N", "viscosity": "cSt"}
_BUSH_KEYS = ("at", "thrust", "type", "material", "bore", "outside_diameter", "width", "journal")


class Datum(NamedTuple):
    """The point and the direction from which places are measured on a shaft that has no gear."""

    centre: Vec
    axis: Vec
    kind: None = None


def bearing_values(fields: Mapping[str, Node]) -> dict[str, Any]:
    """The values that the keys give, by the names of the fields of a Bearing."""
    values: dict[str, Any] = {key: read_optional(fields[key], QUANTITIES[key]) for key in QUANTITIES if key in fields}
    if "thrust" in fields:
        values["thrust"] = fields["thrust"].flag()
    for key, read in _TEXT_READERS.items():
        if key in fields:
            values[key] = "" if fields[key].is_cleared else read(fields[key])
    return values


def bearing_data(bearing: Bearing) -> dict[str, Any]:
    """The keys that describe a bearing in a job, apart from its place. What its designation fills in is left out."""
    bearing = catalogue.as_given(bearing)
    data = {key: getattr(bearing, key) for key in BEARING_KEYS if getattr(bearing, key)}
    for key, dimension in QUANTITIES.items():
        if key in data and dimension in _UNITS_TO_WRITE:
            data[key] = f"{data[key]:.13g} {_UNITS_TO_WRITE[dimension]}"
    return data


def _read_designation(node: Node) -> str:
    node.parsed(catalogue.find)
    return node.text()


def _read_cleanliness(node: Node) -> str:
    if not is_number(node.text()):
        return node.choice(cleanliness_levels(), say("cleanliness"))
    return node.parsed(lambda text: typed_cleanliness("cleanliness", text))


def _read_name(node: Node, entries: Mapping[str, Any], what: str) -> str:
    """Reads the name of an entry, or one of the other names that it lists under `also`."""
    names_by_alias = {alias: name for name, entry in entries.items() for alias in (name, *entry.get("also", ()))}
    return names_by_alias[node.choice(names_by_alias, what)]


_TEXT_READERS: dict[str, Callable[[Node], str]] = {
    "designation": _read_designation,
    "type": lambda node: BearingType(_read_name(node, bearing_types(), say("bearing type"))),
    "arrangement": lambda node: Arrangement(node.choice(Arrangement)),
    "cleanliness": _read_cleanliness,
    "material": lambda node: _read_name(node, bush_materials(), say("bush material")),
}


def read_bearings(fields: Mapping[str, Node], gear: Gear | Datum) -> tuple[Bearing, ...]:
    if "bearings" in fields and gear.kind == GearKind.RACK:
        fields["bearings"].fail("a rack has no shaft, so it has no bearings. Its guides carry the mesh forces.")
    bearings = []
    for name, entry in entries_of(fields, "bearings").items():
        keys = entry.fields(("at", *BEARING_KEYS), required=("at",))
        bearing = Bearing(name, point_on_axis(keys["at"], gear), **bearing_values(keys))
        with entry.locating_errors():
            bearings.append(catalogue.completed(bearing))
        if bearings[-1].type == BearingType.BUSH:
            for key in keys.keys() - _BUSH_KEYS:
                keys[key].mark_unused("A plain bush is rated by its size and its material.")
    return tuple(bearings)


def point_on_axis(distance: Node, gear: Gear | Datum) -> Vec:
    """The distance is measured from the middle of the gear's face, in the positive direction of its axis."""
    return gear.centre + gear.axis * distance.quantity("length")
