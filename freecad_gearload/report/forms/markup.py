"""Writes a report in the small part of HTML that both Qt and browsers can show."""

from __future__ import annotations

from dataclasses import replace
from html import escape
from typing import Callable, NamedTuple, Sequence

from ...core.basics.text import shown, term
from ..layout.blocks import (
    Action,
    Bar,
    Block,
    Heading,
    Headline,
    Paragraph,
    Picture,
    Plot,
    Row,
    ShaftPicture,
    Table,
    Tone,
    ToothPicture,
)
from ..layout.symbols import symbols_html
from .canvas import WIDTH
from .drawing import as_svg


class Theme(NamedTuple):
    """The colours of a report."""

    text: str
    page: str
    stripe: str  # The background of every second row of a table.
    track: str  # The empty part of a bar.
    tones: dict[Tone, str]  # The colours of text.
    fills: dict[Tone, str]  # The colours of backgrounds.

    def colour_of(self, tone: Tone) -> str:
        return self.tones.get(tone, self.text)


LIGHT = Theme(
    text="#1b1b1b",
    page="#ffffff",
    stripe="#f1f3f5",
    track="#d5d9dd",
    tones={Tone.GOOD: "#005a9e", Tone.BAD: "#b3261e", Tone.WARNING: "#855400"},
    fills={Tone.GOOD: "#dcedfa", Tone.BAD: "#fbe0dc", Tone.WARNING: "#fdf0cf"},
)
DARK = Theme(
    text="#e8e8e8",
    page="#232629",
    stripe="#31363b",
    track="#565c63",
    tones={Tone.GOOD: "#7cc4f5", Tone.BAD: "#ff9b8f", Tone.WARNING: "#f2c562"},
    fills={Tone.GOOD: "#173a54", Tone.BAD: "#57231f", Tone.WARNING: "#4d3d12"},
)
ACTION_SCHEME = "action"
_NEUTRAL_BAR_COLOUR = "#8a8f94"
_LOAD_COLOURS = {Tone.NONE: "#2f7bd9", Tone.WARNING: "#ffb000", Tone.BAD: "#d7263d"}  # As in the 3D view.
_LOAD_TRACK = 84  # The length of the bar of a load of 100 %, in pixels.
_UPPER_LINE = "padding:2px 4px 0"
_LOWER_LINE = "padding:0 4px 2px"
_LONGEST_BAR = 60  # In pixels.
_BAR_COLUMN_WIDTH = _LONGEST_BAR + 8
_MOST_ROOMY_COLUMNS = 3  # With more columns in the panel, Qt would squeeze the names and break their words.
_PANEL_NAME_WIDTH = 110  # In pixels, because Qt does not keep to a percentage.
_MOST_PANEL_COLUMNS = 5
_MOST_PANEL_NUMBERS = 9  # So many columns of numbers fit the panel in small type.
_TOOTH_WIDTH_ON_PAPER = 300  # It leaves room for tables beside it.
_SIGNS = {Tone.GOOD: "✔", Tone.BAD: "✘", Tone.WARNING: "⚠"}  # With a sign, the verdict can be read without colour.
_OWN_SIGNS = ("✔ ", "✘ ", "! ", "? ", "→ ")  # A headline of the first screen starts with one of these.


class Markup:
    """Renders blocks as HTML.

    If `linked` is set, a text about gears becomes the link `#n`, and `targets[n]` lists these gears.
    An action then becomes the link `action:n`, and `actions[n]` is that action. Without `linked`, it is left out.
    If `painted` is set, a plot becomes the image `plot:n`, which Qt paints from `plots[n]`. Otherwise it is SVG.
    A row for which `is_picked` is true is followed by its details.
    """

    def __init__(
        self,
        theme: Theme = LIGHT,
        linked: bool = False,
        painted: bool = False,
        is_picked: Callable[[Row], bool] = lambda _row: False,
    ) -> None:
        self._is_picked = is_picked
        self._shown_details: list[Paragraph] = []
        self._theme = theme
        self._linked = linked
        self._painted = painted
        self.targets: list[Sequence[str]] = []
        self.actions: list[Action] = []
        self.plots: list[Picture] = []

    def render(self, blocks: Sequence[Block]) -> str:
        return "\n".join(self._block(block) for block in blocks)

    def _block(self, block: Block) -> str:
        if isinstance(block, Headline):
            return self._headline(block)
        if isinstance(block, (Plot, ShaftPicture, ToothPicture)):
            return self._plot(block)
        if isinstance(block, Heading):
            tag = f"h{block.level + 2}"
            page_break = ";page-break-before:always" if block.starts_page else ""
            return f'<{tag} style="margin:{14 - 4 * block.level}px 0 2px{page_break}">{escape(block.text)}</{tag}>'
        if isinstance(block, Paragraph):
            text = self._text(block.text, block.tone, block.gears)
            return f'<p style="margin:3px 0"{_size_class(block)}>{text}{self._button(block.action)}</p>'
        if self._linked and block.rows and all(row.load for row in block.rows):
            return self._load_table(block)
        if self._linked and len(block.numeric_columns) == len(block.header) > _MOST_PANEL_COLUMNS:
            return "".join(f'<div style="font-size:small">{self._table(part)}</div>' for part in _narrow_parts(block))
        return self._table(block)

    def _headline(self, headline: Headline) -> str:
        has_sign = headline.text.startswith(_OWN_SIGNS)
        text = escape(headline.text if has_sign else f"{_SIGNS[headline.tone]} {headline.text}")
        return (
            f'<table width="100%" cellpadding="8" cellspacing="0" bgcolor="{self._theme.fills[headline.tone]}">'
            f'<tr><td style="padding:8px"><b>{text}</b></td></tr></table>'
        )

    def width_of(self, plot: Picture) -> int:
        is_on_paper = self._painted and not self._linked
        return _TOOTH_WIDTH_ON_PAPER if isinstance(plot, ToothPicture) and is_on_paper else WIDTH

    def _plot(self, plot: Picture) -> str:
        width = self.width_of(plot)
        if not self._painted:
            return as_svg(plot, self._theme.colour_of, width)
        self.plots.append(plot)
        return f'<div><img src="plot:{len(self.plots) - 1}" width="{width}"></div>'

    def _text(self, text: str, tone: Tone, gears: Sequence[str]) -> str:
        return self._styled(escape(text), tone, gears)

    def _styled(self, html: str, tone: Tone, gears: Sequence[str]) -> str:
        colour = self._theme.colour_of(tone)
        if self._linked and gears:
            return f"<a {self._new_link(tone, gears)}>{html}</a>"
        if tone == Tone.NONE:
            return html
        return f'<span style="color:{colour}">{html}</span>'

    def _new_link(self, tone: Tone, gears: Sequence[str]) -> str:
        """The attributes of a new link to these gears."""
        self.targets.append(gears)
        return f'href="#{len(self.targets) - 1}" style="color:{self._theme.colour_of(tone)};text-decoration:none"'

    def _button(self, action: Action | None) -> str:
        if not (action and self._linked):
            return ""
        self.actions.append(action)
        style = f"color:{self._theme.tones[Tone.GOOD]};background-color:{self._theme.fills[Tone.GOOD]}"
        link = f'href="{ACTION_SCHEME}:{len(self.actions) - 1}" style="{style};text-decoration:none"'
        return f" <a {link}><b>&nbsp;{escape(shown(term(action.kind)))}&nbsp;</b></a>"

    def _table(self, table: Table) -> str:
        """In the narrow panel, each name of a wide table has a line of its own."""
        has_buttons = self._linked and any(row.action for row in table.rows)
        is_stacked = self._linked and len(table.header) > _MOST_PANEL_COLUMNS and _starts_with_names(table)
        rows = ""
        for number, row in enumerate(table.rows):
            start = f'<tr bgcolor="{self._theme.page if number % 2 else self._theme.stripe}">'
            cells = [self._cell(table, row, column) for column in range(len(row.cells))]
            if has_buttons:
                cells.append(f'<td align="right" style="white-space:nowrap">{self._button(row.action)}</td>')
            if is_stacked:
                name = cells.pop(0).replace("<td", f'<td colspan="{len(cells)}"', 1)
                rows += f"{start}{name}</tr>"
            rows += f"{start}{''.join(cells)}</tr>{self._details(row, start, len(cells))}"
        titles = self._titles(table)[1:] if is_stacked else self._titles(table)
        head = f"<thead><tr>{''.join(titles)}</tr></thead>" if any(table.header) else ""
        attributes = f'width="100%" cellpadding="3" cellspacing="0" style="margin-bottom:4px"{_size_class(table)}'
        return f"<table {attributes}>{head}{rows}</table>"

    def _details(self, row: Row, start: str, column_count: int) -> str:
        """A part may have several rows. Only the first one gets the details."""
        details = [each for each in row.details if each not in self._shown_details] if self._is_picked(row) else []
        self._shown_details += details
        return "".join(
            f'{start}<td colspan="{column_count}" style="padding:0 4px 4px">'
            f"{escape(each.text)}{self._button(each.action)}</td></tr>"
            for each in details
        )

    def _load_table(self, table: Table) -> str:
        """Each part has a line for its name and its load, and a line for its bar."""
        loaded = [(row, row.load) for row in table.rows if row.load]
        rows = ""
        for number, (row, load) in enumerate(loaded):
            start = f'<tr bgcolor="{self._theme.page if number % 2 else self._theme.stripe}">'
            sign = f"{_SIGNS[Tone.BAD]}&nbsp;" if row.tone == Tone.BAD else ""
            name = sign + escape(str(row.cells[0]))
            link = self._new_link(row.tone, row.gears)
            figure = f"<a {link}><b>{escape(load.figure)}</b></a>"
            bar = self._load_bar(load.utilisation, row.tone)
            rows += (
                f'{start}<td colspan="2" style="{_UPPER_LINE}"><a {link}>{name}</a></td>'
                f'<td align="right" style="{_UPPER_LINE};white-space:nowrap">{figure}</td></tr>'
                f'{start}<td width="{_LOAD_TRACK + 8}" valign="middle" style="{_LOWER_LINE}">{bar}</td>'
                f'<td colspan="2" style="{_LOWER_LINE}"><a {link}><small>{escape(load.remark)}</small></a></td></tr>'
                f"{self._details(row, start, 3)}"
            )
        return f'<table width="100%" cellpadding="0" cellspacing="0" style="margin-bottom:4px">{rows}</table>'

    def _load_bar(self, utilisation: float, tone: Tone) -> str:
        """The bar fills its grey track at a load of 100 %."""
        filled = max(1, round(_LOAD_TRACK * min(utilisation, 1.0)))
        pieces = ((filled, _LOAD_COLOURS[tone]), (_LOAD_TRACK - filled, self._theme.track))
        cells = "".join(_coloured_cell(width, colour) for width, colour in pieces if width)
        return f'<table cellspacing="0" cellpadding="0"><tr>{cells}</tr></table>'

    def _titles(self, table: Table) -> list[str]:
        name_width = table.first_column_width
        if self._linked and len(table.header) > _MOST_ROOMY_COLUMNS and _starts_with_names(table):
            name_width = _PANEL_NAME_WIDTH
        titles = []
        for column, title in enumerate(table.header):
            alignment = "right" if column in table.numeric_columns else "left"
            width = f' width="{name_width}"' if name_width and column == 0 else ""
            titles.append(f'<th align="{alignment}" valign="bottom"{width}{_gap(table, column)}>{escape(title)}</th>')
        return titles

    def _cell(self, table: Table, row: Row, column: int) -> str:
        is_numeric = column in table.numeric_columns
        cell = row.cells[column]
        if isinstance(cell, Bar):
            return self._bar_cell(cell, row.tone)
        html = symbols_html(cell) if column in table.symbol_columns else escape(cell)
        if column == 0 and _needs_failure_sign(row):
            html = f"{_SIGNS[Tone.BAD]}&nbsp;{html}"
        content = self._styled(html, row.tone, row.gears)
        if row.formula and column == len(row.cells) - 1:
            content += f'<div class="working">{symbols_html(row.formula)}</div>'
        attributes = 'align="right" style="white-space:nowrap"' if is_numeric else f'align="left"{_gap(table, column)}'
        return f"<td {attributes}>{content}</td>"

    def _bar_cell(self, bar: Bar, tone: Tone) -> str:
        """The bar is a table with one coloured cell, because Qt cannot give a width to other elements."""
        colour = self._theme.tones.get(Tone.GOOD if tone == Tone.NONE else tone, _NEUTRAL_BAR_COLOUR)
        width = max(1, round(_LONGEST_BAR * bar.share))
        table = f'<table cellspacing="0" cellpadding="0"><tr>{_coloured_cell(width, colour)}</tr></table>'
        return f'<td width="{_BAR_COLUMN_WIDTH}" valign="middle">{table}</td>'


def _narrow_parts(table: Table) -> list[Table]:
    """A table of numbers that is too wide for the panel becomes two. Both start with its first column."""
    count = len(table.header)
    if count <= _MOST_PANEL_NUMBERS:
        return [table]
    split = count * 3 // 4  # The last columns have the longest titles.
    return [_with_columns(table, [0, *columns]) for columns in (range(1, split), range(split, count))]


def _with_columns(table: Table, columns: Sequence[int]) -> Table:
    rows = [replace(row, cells=[row.cells[column] for column in columns]) for row in table.rows]
    return Table([table.header[column] for column in columns], rows, numeric_columns=range(len(columns)))


def _coloured_cell(width: int, colour: str) -> str:
    return f'<td width="{width}" bgcolor="{colour}" style="font-size:5pt;padding:0">&nbsp;</td>'


def _starts_with_names(table: Table) -> bool:
    return not all(str(row.cells[0]).isdecimal() for row in table.rows)


def _size_class(block: Paragraph | Table) -> str:
    return ' class="small"' if block.is_small else ""


def _gap(table: Table, column: int) -> str:
    """Keeps a text away from the right-aligned number before it."""
    follows_number = column - 1 in table.numeric_columns and column not in table.numeric_columns
    return ' style="padding-left:12px"' if follows_number else ""


def _needs_failure_sign(row: Row) -> bool:
    """Colour is never the only sign of a failure."""
    has_sign = any(isinstance(cell, str) and _SIGNS[Tone.BAD] in cell for cell in row.cells)
    return row.tone == Tone.BAD and not has_sign
