"""A calculation in the compact form of a printed page, with numbered sources."""

from __future__ import annotations

import re
from typing import Dict, Optional, Sequence

from ...core.basics.homonyms import FORM_FACTOR_OF_NOTCH
from ...core.basics.notation import Figures
from ...core.basics.numbers import Units
from ...core.basics.terms import Origin
from ...core.basics.text import say, sentences, term
from ...core.records.checks import Value
from ..layout.blocks import Blocks, Heading, Paragraph, Row, Table, joined, with_unit
from ..layout.formulas import worked_formula
from ..layout.symbols import symbol_text
from ..sections.factors import UNITS_OF_FORMULAS, local_symbols

Figure = Dict[Optional[str], Value]  # The values of one symbol, by the id of their part. A shared value has None.
_STANDARD = re.compile(r"[A-Z]{2,} [\w-]*\d")
_NOTE_BY_ORIGIN = {
    Origin.DEFAULT: say("(assumed)"),
    Origin.USER: say("(given)"),
    Origin.UNCONFIRMED: say("(⚠ unconfirmed)"),
}
_NAME_WIDTH = 210  # The pixels that a formula leaves to its name.
_LOADINGS = ("bending", "torsion", "tension")
_LOADING_TITLES = (say("Bend."), say("Tors."), say("Tens."))
# The quantities that have a value for every kind of loading, by their symbols in tension.
_NAMES_IN_ANY_LOADING = {
    "R_zd": say("stress ratio"),
    "alpha_zd": FORM_FACTOR_OF_NOTCH,
    "G_zd": say("stress gradient"),
    "n_zd": say("support factor"),
    "beta_BK_zd": say("notch factor of the test bar"),
    "K_3BK_zd": say("size factor of the test bar's notch"),
    "K_3_zd": say("size factor of the notch"),
    "beta_zd": say("notch factor"),
    "K_2_zd": say("geometric size factor"),
    "K_F_zd": say("roughness factor"),
    "sigma_zdWK": say("reversed strength of the section"),
    "psi_zd": say("sensitivity to mean stress"),
    "K_2F_zd": say("static support factor"),
    "gamma_F_zd": say("increase of the yield strength"),
    "sigma_zdFK": say("yield strength of the section"),
    "sigma_zdm": say("mean stress"),
    "sigma_zda": say("stress amplitude"),
    "sigma_zdmax": say("highest stress"),
    "sigma_zdADK": say("allowable amplitude"),
}
_FORMULA_TITLES = (say("Formula, with the numbers of the pinion"), say("Formula, with the numbers of the wheel"))
_GEAR_NOTES = (say("(for the pinion)"), say("(for the wheel)"))
_GEAR_TITLES = (say("Pinion"), say("Wheel"))


class Calculations:
    """Lays out the calculations of one report, and numbers their sources."""

    def __init__(self, units: Units) -> None:
        self._units = units
        self._sources: dict[str, int] = {}
        self._printed_formulas: set[tuple[str, str]] = set()

    def of_mesh(self, values: Sequence[Value], gears: Sequence[str], weaker_gear: str, method: str = "") -> Blocks:
        """Pinion and wheel stand side by side. A formula that they share is worked for the weaker gear."""
        symbols = local_symbols(method, self._units)
        figures = _figures(values)
        plain = [figure for figure in figures if not _has_formula(figure)]
        yield from self._plain([figure for figure in plain if None not in figure], gears, _GEAR_TITLES, symbols)
        yield from self._plain([figure for figure in plain if None in figure], (None,), (say("Value"),), symbols)
        rows = [
            self._worked_row(figure, values, gears, weaker_gear, symbols) for figure in figures if _has_formula(figure)
        ]
        yield from _worked_table(rows, _FORMULA_TITLES[gears.index(weaker_gear)], _GEAR_TITLES)

    def of_part(self, values: Sequence[Value]) -> Blocks:
        """The values of a shaft for tension, bending and torsion stand side by side."""
        by_loading = _figures_by_loading([value for value in values if not value.formula])
        shown = {value.symbol for figure in by_loading for value in figure.values()}
        figures: list[Figure] = [{None: value} for value in values if value.symbol not in shown]
        yield from self._plain([figure for figure in figures if not _has_formula(figure)], (None,), (say("Value"),), {})
        yield from self._plain(by_loading, _LOADINGS, _LOADING_TITLES, {})
        rows = [self._worked_row(figure, values, (None,), None, {}) for figure in figures if _has_formula(figure)]
        yield from _worked_table(rows, say("Formula"), (say("Value"),))

    def sources(self) -> Blocks:
        if not self._sources:
            return
        yield Heading(say("Sources"))
        entries = sentences(joined([f"[{number}]", source], "\u00a0") for source, number in self._sources.items())
        yield Paragraph(entries, is_small=True)
        first_use = say("A formula is given in symbols where it is first used.")
        more = say("The text report gives every value of every method and section, each with its whole source.")
        yield Paragraph(sentences([first_use, UNITS_OF_FORMULAS, more]), is_small=True)

    def _plain(
        self, figures: Sequence[Figure], parts: Sequence[str | None], titles: Sequence[str], symbols: dict[str, str]
    ) -> Blocks:
        """The values without a formula. The table has two halves, and the right half continues the left half."""
        if not figures:
            return
        lines = [(self._meaning(each), _symbol(each, symbols), *self._numbers(each, parts)) for each in figures]
        header = (say("Quantity"), "", *titles)
        width, height = len(header), (len(lines) + 1) // 2
        lines.append(("",) * width)
        rows = [Row(left + right) for left, right in zip(lines[:height], lines[height:])]
        numeric_columns = [column for column in range(2 * width) if column % width > 1]
        yield Table(header * 2, rows, numeric_columns, symbol_columns=(1, width + 1), is_small=True)

    def _worked_row(
        self,
        figure: Figure,
        values: Sequence[Value],
        parts: Sequence[str | None],
        chosen_part: str | None,
        symbols: dict[str, str],
    ) -> Row:
        worked = [value for value in figure.values() if value.formula]
        value = next((value for value in worked if value.gear == chosen_part), worked[0])
        working = worked_formula(value, values)
        if (value.symbol, value.formula) in self._printed_formulas:
            working = Figures(working.partition(" = ")[2])
        self._printed_formulas.add((value.symbol, value.formula))
        if not self._units.is_imperial:
            working = Figures(working.rpartition(" = ")[0])  # The result stands in the next column.
        if value.gear not in (None, chosen_part) and value.gear in parts:
            working = joined([working, _GEAR_NOTES[parts.index(value.gear)]], " ")
        return Row(
            (self._meaning(figure), joined([_symbol(figure, symbols), working], " = "), *self._numbers(figure, parts))
        )

    def _numbers(self, figure: Figure, parts: Sequence[str | None]) -> list[str]:
        values = [figure.get(part, figure.get(None)) for part in parts]
        return [self._units.number(value.value, value.unit) if value else "–" for value in values]

    def _meaning(self, figure: Figure) -> str:
        """As in "contact stress, MPa [3]"."""
        first = next(iter(figure.values()))
        title = with_unit(term(first.name), first.unit, self._units)
        notes = dict.fromkeys(_NOTE_BY_ORIGIN.get(value.origin, "") for value in figure.values())
        sources = dict.fromkeys(filter(None, map(_source_of, figure.values())))
        numbers = [str(self._sources.setdefault(source, len(self._sources) + 1)) for source in sources]
        citation = f"[{', '.join(numbers)}]" if numbers else ""
        return joined([joined([title, *notes], " "), citation], "\u00a0")


def _figures(values: Sequence[Value]) -> list[Figure]:
    figures: dict[tuple[str, str, bool], Figure] = {}
    for value in values:
        figures.setdefault((value.symbol, value.name, value.gear is None), {})[value.gear] = value
    return list(figures.values())


def _figures_by_loading(values: Sequence[Value]) -> list[Figure]:
    """The quantities that have a value for every kind of loading. Each has the symbol that it has in bending."""
    by_symbol = {value.symbol: value for value in values}
    figures: list[Figure] = []
    for tension, name in _NAMES_IN_ANY_LOADING.items():
        symbols = (tension.replace("_zd", "_b"), tension.replace("_zd", "_t").replace("sigma", "tau"), tension)
        if all(symbol in by_symbol for symbol in symbols):
            figures.append({each: by_symbol[symbol]._replace(name=name) for each, symbol in zip(_LOADINGS, symbols)})
    return figures


def _has_formula(figure: Figure) -> bool:
    return any(value.formula for value in figure.values())


def _symbol(figure: Figure, symbols: dict[str, str]) -> str:
    symbol = next(iter(figure.values())).symbol
    return symbol_text(symbols.get(symbol, symbol))


def _source_of(value: Value) -> str:
    """A value from a table has its whole source. Any other value names only the standard that it follows."""
    if value.origin in (Origin.TABLE, Origin.UNCONFIRMED):
        return term(value.reference)
    standard = _STANDARD.match(value.reference)
    return standard[0] if standard else ""


def _worked_table(rows: Sequence[Row], title: str, value_titles: Sequence[str]) -> Blocks:
    if rows:
        header = (say("Quantity"), title, *value_titles)
        yield Table(
            header, rows, range(2, len(header)), symbol_columns=(1,), is_small=True, first_column_width=_NAME_WIDTH
        )
