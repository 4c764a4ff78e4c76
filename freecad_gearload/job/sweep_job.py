"""A pair job whose numbers may be arrays."""

from __future__ import annotations

import math
import os
from typing import Any, Mapping

import numpy as np

from ..core import units
from ..core.errors import GearLoadError, match_name
from ..core.family import Columns, Family
from ..core.gear import KINDS
from ..core.materials import Material
from .gear_keys import thinning
from .nodes import Node
from .pair_job import IDS, read_pair_job
from .reader import open_job

# Each key's dimension and column, and a stand-in with which the rest of the job can be read and checked.
_GEAR_COLUMNS = {
    "teeth": ("number", "teeth", 20),
    "module": ("length", "module", 2),
    "diametral_pitch": ("pitch", "module", 12.7),
    "circular_pitch": ("length", "module", 2.0 * math.pi),
    "face_width": ("length", "face_width", 4),
    "pressure_angle": ("angle", "pressure_angle", 20),
    "helix_angle": ("angle", "helix_angle", 15),
    "spiral_angle": ("angle", "helix_angle", 30),
    "profile_shift": ("number", "profile_shift", 0),
    "generating_shift": ("number", "generating_shift", 0),
    "backlash": ("length", "backlash", 0),
    "root_fillet": ("length", "root_fillet", 0.5),
    "pitch_diameter": ("length", "worm_diameter", 20),
}
_LOAD_COLUMNS = {
    "speed": ("speed", "speed", 100),
    "torque": ("torque", "torque", "1 Nm"),
    "power": ("power", "power", "1 W"),
}
_TOP_COLUMNS = {"centre_distance": ("length", "centre_distance", None)}


def read_sweep_job(job: str | os.PathLike[str] | Mapping[str, Any]) -> tuple[Family, Columns]:
    return family_of(*open_job(job)[:2])


def family_of(root: Node, own: Mapping[str, Material]) -> tuple[Family, dict[str, Any]]:
    columns: dict[str, Any] = {}
    top = _with_stand_ins(root, _TOP_COLUMNS, "", columns)
    parts = {key.casefold(): key for key in top}
    for name, table in (("pinion", _GEAR_COLUMNS), ("wheel", _GEAR_COLUMNS), ("load", _LOAD_COLUMNS)):
        if name in parts:
            node = top[parts[name]]
            fields = _with_stand_ins(node, table, f"{name}." if name in IDS else "", columns)
            top[parts[name]] = Node(_suited(fields, name) if name in IDS else fields, node.path, node.place)
    template = read_pair_job(Node(top, root.path, root.place), own)
    pinion, wheel = template.gears
    shaft_angle = top[parts["shaft_angle"]].quantity("angle") if "shaft_angle" in parts else 90.0
    if wheel.kind == "worm" or (pinion.kind == "worm" and shaft_angle != 90.0):
        raise GearLoadError("In a sweep, a worm is the pinion, and is square to its wheel.")
    if pinion.kind == "bevel" and "centre_distance" in columns:
        raise GearLoadError("centre_distance: the axes of bevel gears cross, so they have none.")
    columns.setdefault("wheel.teeth", float(wheel.teeth))
    if pinion.kind == "worm":
        columns.pop("wheel.helix_angle", None)  # It follows from the worm.
    for name in (name for name in IDS if f"{name}.generating_shift" in columns):
        deeper = columns.get(f"{name}.profile_shift", 0.0) - columns.pop(f"{name}.generating_shift")
        angles = columns.get("pinion.pressure_angle", 20.0), columns.get("pinion.helix_angle", 0.0)
        columns[f"{name}.backlash"] = thinning(deeper * columns["pinion.module"], *angles)
    return Family(template, shaft_angle), columns


def _with_stand_ins(
    node: Node, table: Mapping[str, tuple[str, str, Any]], prefix: str, columns: dict[str, Any]
) -> dict[str, Node]:
    """Moves the numbers that may vary into `columns`."""
    fields = {}
    for key, given in node.entries().items():
        known = next((name for name in table if name == key.casefold().replace(" ", "_").replace("-", "_")), None)
        if known is None:
            fields[key] = given
            continue
        dimension, column, stand_in = table[known]
        value = given.numbers(dimension)
        with np.errstate(all="ignore"):
            if known in ("diametral_pitch", "circular_pitch"):
                value = np.divide(units.INCH, value) if known == "diametral_pitch" else value / math.pi
        columns[prefix + column] = value
        if stand_in is not None:
            is_straight = column == "helix_angle" and not np.any(value)
            fields[known] = Node("0" if is_straight else str(stand_in), given.path, given.place)
    return fields


def _suited(fields: dict[str, Node], name: str) -> dict[str, Node]:
    """Tooth counts that let the two stand-ins mesh, whatever their kinds."""
    texts = {key.casefold(): node for key, node in fields.items()}
    if "corrected" in texts or str(getattr(texts.get("proportions"), "content", "")).casefold() == "hpc":
        raise GearLoadError(f"{name}: in a sweep, give `profile_shift` and `basic_rack` in place of HPC's rules.")
    kind = match_name("kind", texts["kind"].text(), KINDS) if "kind" in texts else ""
    teeth = {"worm": 2, "internal": 80}.get(kind, 24 if name == "pinion" else 25)
    return {**fields, "teeth": Node(str(teeth))} if "teeth" in fields else fields
