"""Selects the parts that a line of the results refers to, and tells which part the user has selected."""

from __future__ import annotations

from typing import Any, Iterable, Sequence

import FreeCADGui

from ...cad.picking.parts import part_picked, parts_in, selections_of
from ...core.basics.terms import MachinePart, PartKind
from ...core.basics.vectors import Vec
from ...core.records.results import AnyResults
from ...report.layout.names import gears_near


def highlight(document: Any, parts: Iterable[str | MachinePart], analysis: AnyResults | None = None) -> None:
    """Selects gears, shafts, keys and bearings.

    A key that is not modelled is shown by its shaft, and any other such part by the gears on its shaft.
    An id that a gear and a shaft share means the gear. Without `analysis`, every id is that of a gear.
    """
    FreeCADGui.Selection.clearSelection()
    for part in parts:
        for root, sub_name in _selections(document, _as_part(part, analysis), analysis):
            FreeCADGui.Selection.addSelection(document.Name, root.Name, sub_name)


def selected_part(
    analysis: AnyResults, obj: Any, sub_name: str = "", point: Sequence[float] | None = None
) -> MachinePart | None:
    """The part that a selection is. The last three arguments are those that a selection observer gets."""
    # FreeCAD gives the origin as the point of a selection in the tree.
    return part_picked(analysis, obj, sub_name, Vec(*point) if point is not None and any(point) else None)


def _as_part(part: str | MachinePart, analysis: AnyResults | None) -> MachinePart:
    if isinstance(part, MachinePart):
        return part
    known_parts = parts_in(analysis) if analysis else []
    return next((known for known in known_parts if known.id == part), MachinePart(PartKind.GEAR, part))


def _selections(document: Any, part: MachinePart, analysis: AnyResults | None) -> list[tuple[Any, str]]:
    selections = selections_of(document, analysis, part)
    if selections or analysis is None:
        return selections
    if part.kind == PartKind.JOINT and part.id in analysis.names.joints:
        return _selections(document, analysis.names.joints[part.id], analysis)
    for shaft in analysis.shafts:
        if part.kind == PartKind.KEY and any(key.id == part.id for key in shaft.keys):
            return _selections(document, MachinePart(PartKind.SHAFT, shaft.id), analysis)
    on_shaft = [gear_id for shaft in analysis.shafts if shaft.id == part.id for gear_id in shaft.gears]
    gears = [MachinePart(PartKind.GEAR, gear_id) for gear_id in gears_near(part, analysis) or on_shaft]
    return [selection for gear in gears for selection in selections_of(document, analysis, gear)]
