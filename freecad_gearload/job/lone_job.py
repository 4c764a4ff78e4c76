"""Reads a job without gears: a shaft, its bearings, or both."""

from __future__ import annotations

from typing import Mapping

from ..core.basics.findings import Notes
from ..core.basics.vectors import ZERO
from ..core.gears.materials import Material
from ..core.records.drive import Drive, Shaft
from ..core.records.shaft_design import ShaftDesign
from .drive_job import read_exported_findings
from .keys.bearings import Datum, read_bearings
from .keys.rating import read_rating_keys
from .keys.shafts import SHAFT_KEYS, design_values, read_shaft_loads
from .parsing.nodes import Node

LONE_KEYS = ("shaft", "bearings", "loads")
_SUPPORT_KEYS = ("bearings", "loads")
_TOP_KEYS = (*LONE_KEYS, "load", "duty_cycle", "conditions", "oil", "factors", "faults", "not_reached")


def read_lone_job(root: Node, user_materials: Mapping[str, Material]) -> Drive:
    """`bearings` and `loads` may also stand under `shaft`, as they do in a whole drive."""
    top = root.fields(_TOP_KEYS)
    fields = dict(top["shaft"].fields((*SHAFT_KEYS, *_SUPPORT_KEYS, "axis", "fixed"))) if "shaft" in top else {}
    for key in _SUPPORT_KEYS:
        if key in top and fields.setdefault(key, top[key]) is not top[key]:
            top[key].fail("give this key at the top or under 'shaft', not in both places.")
    axis = fields["axis"].direction() if "axis" in fields else Shaft.axis
    values = design_values(fields, user_materials)
    if values and "steps" not in values:
        top["shaft"].fail_missing("steps")
    datum = Datum(ZERO, axis)
    loads, pulls = read_shaft_loads(fields, datum)
    shaft = Shaft(
        "shaft",
        gears=(),
        bearings=read_bearings(fields, datum),
        loads=loads,
        design=ShaftDesign(ZERO, axis, **values) if values else None,
        pulls=pulls,
        fixed="fixed" in fields and fields["fixed"].flag(),
        axis=axis,
    )
    if not (shaft.design or shaft.bearings):
        root.fail("give the 'steps' of the 'shaft', or the 'bearings'.")
    notes = Notes()
    read_exported_findings(top, notes)
    return Drive((), (), (shaft,), shaft.id, findings=notes.findings, **read_rating_keys(top, []))
