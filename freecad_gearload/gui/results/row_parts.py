"""Tells which shafts, keys and bearings the rows of a table are about. A report itself lists only their gears."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, Sequence, cast

from ...cad.picking.parts import parts_in
from ...core.basics.numbers import Units
from ...core.basics.terms import MachinePart, PartKind
from ...core.basics.text import name_of, shown
from ...core.records.checks import worst_by_part
from ...core.records.results import AnyResults
from ...report.glance.part_details import part_details
from ...report.layout.blocks import Block, Paragraph, Row, Table, Tone, worded
from ...report.layout.names import alike_checks, group_name
from ..toolkit import preferences


def with_parts(blocks: Sequence[Block], analysis: AnyResults) -> list[Block]:
    """A row that starts with the name of such a part, or of alike ones, refers to them and gets their details."""
    groups = [[part] for part in parts_in(analysis)]
    alike = alike_checks(worst_by_part(analysis.checks).values(), analysis)
    groups += [[check.part for check in checks] for checks in alike]
    gear_names = {shown(name_of(result.gear.id), analysis.names) for result in analysis.gears}
    by_name: dict[object, Any] = {
        name: tuple(group)
        for group in groups
        if group[0].kind != PartKind.GEAR
        and (name := shown(group_name(group, analysis), analysis.names)) not in gear_names
    }

    bearings = [part for part in parts_in(analysis) if part.kind == PartKind.BEARING and part.id not in gear_names]

    def linked(row: Row) -> Row:
        parts = by_name.get(row.cells[0]) or tuple(part for part in bearings if part.id in row.ids)
        described = parts or [MachinePart(PartKind.GEAR, gear_id) for gear_id in row.gears if row.load]
        details = worded(part_details(described, analysis), analysis.names, Units(preferences.unit_system()))
        return replace(row, gears=parts or row.gears, details=cast("list[Paragraph]", details))

    def for_panel(table: Table) -> Table:
        return replace(table, rows=sorted(map(linked, table.rows), key=_rank))

    return [for_panel(block) if isinstance(block, Table) else block for block in blocks]


def _rank(row: Row) -> tuple[bool, bool, float]:
    """Among the rows with bars, what breaks comes first, and then what wears. Other rows keep their order."""
    if not row.load:
        return False, False, 0.0
    return row.tone != Tone.BAD, row.tone == Tone.NONE, -row.load.utilisation
