"""Writes a report in the small part of HTML that both Qt and browsers can show."""

from __future__ import annotations

from html import escape
from typing import NamedTuple, Sequence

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
    tones: dict[Tone, str]  # The colours of text.
    fills: dict[Tone, str]  # The colours of backgrounds.

    def colour_of(self, tone: Tone) -> str:
        return self.tones.get(tone, self.text)


LIGHT = Theme(
    text="#1b1b1b",
    page="#ffffff",
    stripe="#f1f3f5",
    tones={Tone.GOOD: "#005a9e", Tone.BAD: "#b3261e", Tone.WARNING: "#855400"},
    fills={Tone.GOOD: "#dcedfa", Tone.BAD: "#fbe0dc", Tone.WARNING: "#fdf0cf"},
)
DARK = Theme(
    text="#e8e8e8",
    page="#232629",
    stripe="#31363b",
    tones={Tone.GOOD: "#7cc4f5", Tone.BAD: "#ff9b8f", Tone.WARNING: "#f2c562"},
    fills={Tone.GOOD: "#173a54", Tone.BAD: "#57231f", Tone.WARNING: "#4d3d12"},
)
ACTION_SCHEME = "action"
_NEUTRAL_BAR_COLOUR = "#8a8f94"
_LONGEST_BAR = 60  # In pixels.
_BAR_COLUMN_WIDTH = _LONGEST_BAR + 8
_MOST_ROOMY_COLUMNS = 3  # With more columns in the panel, Qt would squeeze the names and break their words.
_PANEL_NAME_WIDTH = 110  # In pixels, because Qt does not keep to a percentage.
_MOST_PANEL_COLUMNS = 5
_TOOTH_WIDTH_ON_PAPER = 300  # It leaves room for tables beside it.
_SIGNS = {Tone.GOOD: "✔", Tone.BAD: "✘", Tone.WARNING: "⚠"}  # With a sign, the verdict can be read without colour.
_OWN_SIGNS = ("✔ ", "✘ ", "! ", "? ", "→ ")  # A headline of the first screen starts with one of these.


class Markup:
    """Renders blocks as HTML.

    If `linked` is set, a text about gears becomes the link `#n`, and `targets[n]` lists these gears.
    An action then becomes the link `action:n`, and `actions[n]` is that action. Without `linked`, it is left out.
    If `painted` is set, a plot becomes the image `plot:n`, which Qt paints from `plots[n]`. Otherwise it is SVG.
    """

    def __init__(self, theme: Theme = LIGHT, linked: bool = False, painted: bool = False) -> None:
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
            self.targets.append(gears)
            return f'<a href="#{len(self.targets) - 1}" style="color:{colour};text-decoration:none">{html}</a>'
        if tone == Tone.NONE:
            return html
        return f'<span style="color:{colour}">{html}</span>'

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
            rows += f"{start}{''.join(cells)}</tr>"
        titles = self._titles(table)[1:] if is_stacked else self._titles(table)
        head = f"<thead><tr>{''.join(titles)}</tr></thead>" if any(table.header) else ""
        attributes = f'width="100%" cellpadding="3" cellspacing="0" style="margin-bottom:4px"{_size_class(table)}'
        return f"<table {attributes}>{head}{rows}</table>"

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
        coloured_cell = f'<td width="{width}" bgcolor="{colour}" style="font-size:5pt;padding:0">&nbsp;</td>'
        table = f'<table cellspacing="0" cellpadding="0"><tr>{coloured_cell}</tr></table>'
        return f'<td width="{_BAR_COLUMN_WIDTH}" valign="middle">{table}</td>'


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
