"""The section that gives every value of the calculation with its source."""

from __future__ import annotations

from typing import Sequence

from ...core.analysis.damage import MODE_NAMES
from ...core.basics.numbers import Units, format_life, format_safety_and_required
from ...core.basics.tables import data_file
from ...core.basics.terms import Origin
from ...core.basics.text import name_of, say, term
from ...core.records.checks import Check, Rating, Value
from ...core.records.results import CaseResult
from ..layout.blocks import Blocks, Heading, Paragraph, Row, Table, Tone, joined, tone_of_check
from ..layout.formulas import worked_formula
from ..layout.symbols import symbol_text
from .shafts import shaft_traces

UNITS_OF_FORMULAS = say("The formulas use mm, N, N·m, MPa, kW and rpm, unless a symbol has another unit.")


def factors(analysis: CaseResult, units: Units, for_panel: bool = False) -> Blocks:
    """The panel shows the formulas too. Of the sections of a shaft, it shows only the weakest."""

    def values_table(values: Sequence[Value], method: str = "") -> Table:
        symbols = local_symbols(method, units)
        rows = []
        for value in values:
            formula = worked_formula(value, values) if for_panel else ""
            rows.append(_value_row(value._replace(symbol=symbols.get(value.symbol, value.symbol)), units, formula))
        return Table(
            (say("Symbol"), say("Value"), say("Meaning and source")), rows, numeric_columns=(1,), symbol_columns=(0,)
        )

    yield Heading(say("Factors and sources"))
    if for_panel:
        yield Paragraph(UNITS_OF_FORMULAS)
    yield Heading(say("Load"), 2)
    yield values_table(analysis.inputs)
    unrated_meshes = [mesh for mesh in analysis.meshes if not mesh.ratings]
    for mesh in analysis.distinct_meshes + unrated_meshes:
        yield Heading(say("{gears:names}: geometry", gears=mesh.gears), 2)
        yield values_table(mesh.geometry)
        for rating in mesh.ratings:
            yield Heading(say("{gears:names}: {method:term}", gears=mesh.gears, method=rating.title), 2)
            yield _checks_table(rating, units)
            yield values_table(rating.values, rating.method)
    for bearing in analysis.bearings:
        if bearing.checks or bearing.required_C:
            over_cycle = say("{bearing}: its worst load case, and its life in all cases", bearing=bearing.id)
            yield Heading(over_cycle if analysis.cases else bearing.id, 2)
            yield values_table(bearing.values)
    for shaft in analysis.shafts:
        for title, values in shaft_traces(shaft, only_weakest=for_panel):
            yield Heading(title, 2)
            yield values_table(values)


def local_symbols(method: str, units: Units) -> dict[str, str]:
    """The symbols that a method's imperial edition uses in place of the metric ones."""
    return dict(data_file(method).get("imperial_symbols", {})) if method and units.is_imperial else {}


def _checks_table(rating: Rating, units: Units) -> Table:
    rows = [_check_row(check, units) for check in rating.checks]
    return Table(
        (say("Gear"), say("Mode"), say("Allowable"), say("Safety"), say("Life")), rows, numeric_columns=(2, 3, 4)
    )


def _check_row(check: Check, units: Units) -> Row:
    cells = (
        name_of(check.gear),
        term(MODE_NAMES[check.mode]),
        units.quantity(check.allowable_torque, "N·m"),
        format_safety_and_required(check.safety_factor, check.required),
        "" if check.life is None else format_life(check.life),
    )
    return Row(cells, tone_of_check(check.holds), (check.gear,))


def _value_row(value: Value, units: Units, formula: str) -> Row:
    name = joined([term(value.name), name_of(value.gear or "")])
    meaning = say("{name} ({origin:term}: {source:term})", name=name, origin=value.origin, source=value.reference)
    tone = Tone.WARNING if value.origin == Origin.UNCONFIRMED else Tone.NONE
    return Row((symbol_text(value.symbol), units.quantity(value.value, value.unit), meaning), tone, formula=formula)
