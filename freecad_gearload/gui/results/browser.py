"""The page of the results panel: the first screen, and under it the sections that the user can unfold."""

from __future__ import annotations

from html import escape
from typing import Any, Callable, Iterator, Mapping, NamedTuple, Sequence, Union

from ...core.basics.terms import MachinePart, PartKind
from ...core.basics.text import Text, shown
from ...report.forms.markup import ACTION_SCHEME, LIGHT, Markup, Theme
from ...report.layout.blocks import Action, Block, Row, Table, Tone
from ..toolkit.qt import QtCore, QtGui, QtWidgets
from .plots import plot_image

Parts = Sequence[Union[str, MachinePart]]  # The parts that a row is about, or their ids.
Sections = Mapping[Text, Callable[[], Sequence[Block]]]

_IGNORED_OVERFLOW_PIXELS = 8
_WIDTH_IN_CHARACTERS = 80
_HEIGHT_IN_PIXELS = 400
_LINES_OF_DETAILS = 3
_FOLD_SCHEME = "fold"
_STATUS_SCHEME = "status"
_NO_BREAK_SPACE = "\u00a0"


class Status(NamedTuple):
    """A line about the work that is still going on. It may end with a link."""

    text: str
    link: str


def is_among(part: MachinePart, parts: Parts) -> bool:
    """A shaft often has the id of its gear. A bare id then means the gear."""
    return part in parts or (part.kind != PartKind.SHAFT and part.id in parts)


class ReportBrowser(QtWidgets.QTextBrowser):
    """The address `plot:n` in its HTML refers to the image `plots[n]`. Its owner sets the three `on_` functions."""

    plots: Sequence[Any] = ()

    def __init__(self) -> None:
        super().__init__()
        self.on_parts: Callable[[Parts], None] = lambda _parts: None
        self.on_action: Callable[[Action], None] = lambda _action: None
        self.on_status_link: Callable[[], None] = lambda: None
        self._screen: Sequence[Block] = ()
        self._status: Status | None = None
        self._sections: Sections = {}
        self._theme = LIGHT
        self._markup = Markup()
        self._open_subjects: set[str] = set()  # A title keeps its template when its numbers change.
        self._marked_part: MachinePart | None = None
        self._picked_parts: Parts = ()  # Their row shows its details.
        self.setOpenLinks(False)
        self.setWordWrapMode(QtGui.QTextOption.WordWrap)
        self.anchorClicked.connect(self._follow_link)
        self.horizontalScrollBar().rangeChanged.connect(self._update_scroll_bar)

    def present(self, screen: Sequence[Block], status: Status | None, sections: Sections, theme: Theme) -> None:
        """Replaces the content. The open sections, the marked row and the scroll position stay."""
        self._screen, self._status, self._sections, self._theme = screen, status, sections, theme
        style_sheet = f"QTextBrowser {{ background: {theme.page}; color: {theme.text}; }}"
        if style_sheet != self.styleSheet():
            self.setStyleSheet(style_sheet)
        self._render()

    def set_all_open(self, is_open: bool, but: str = "") -> None:
        self._open_subjects = {title.template for title in self._sections} - {but} if is_open else set()
        self._render()

    def mark(self, part: MachinePart | None) -> None:
        """Marks the first row of a part and scrolls to it. If only a folded section has such a row, it unfolds."""
        self._marked_part = part
        self._pick([part] if part else ())
        if part and not self._marked_row():
            title = next((title for title, make in self._sections.items() if _has_row_of(part, make())), None)
            if title:
                self._open_subjects.add(title.template)
                self._render()
        self._show_row(self._marked_row())

    def _show_row(self, row: Any) -> None:
        """Marks a row, and scrolls until it can be seen together with its details."""
        self._paint_mark(row)
        if row:
            start = QtGui.QTextCursor(self.document())
            start.setPosition(row.selectionStart())
            self._scroll_to(self.cursorRect(start).adjusted(0, 0, 0, _LINES_OF_DETAILS * self.fontMetrics().height()))

    def _pick(self, parts: Parts) -> None:
        if parts != self._picked_parts:
            self._picked_parts = parts
            self._render()

    def _is_picked(self, row: Row) -> bool:
        if self._marked_part:
            return is_among(self._marked_part, row.gears)
        return row.gears == self._picked_parts

    def loadResource(self, _kind: int, url: Any) -> Any:
        return self.plots[int(url.path())] if url.scheme() == "plot" else None

    def sizeHint(self) -> Any:
        return QtCore.QSize(self.fontMetrics().averageCharWidth() * _WIDTH_IN_CHARACTERS, _HEIGHT_IN_PIXELS)

    def _update_scroll_bar(self, _minimum: int, overflow: int) -> None:
        """Qt's tables reach a few pixels into the margin. Such a small overflow does not need a scroll bar."""
        if overflow > _IGNORED_OVERFLOW_PIXELS:
            self.setHorizontalScrollBarPolicy(QtCore.Qt.ScrollBarAsNeeded)
        else:
            self.setHorizontalScrollBarPolicy(QtCore.Qt.ScrollBarAlwaysOff)

    def _scroll_to(self, line: Any) -> None:
        if line.top() < 0 or line.bottom() > self.viewport().height():
            scroll_bar = self.verticalScrollBar()
            scroll_bar.setValue(scroll_bar.value() + line.center().y() - self.viewport().height() // 2)

    def _render(self) -> None:
        self._markup = Markup(self._theme, linked=True, painted=True, is_picked=self._is_picked)
        html = self._markup.render(self._screen) + self._status_html() + self._sections_html()
        self.plots = [plot_image(plot, self._theme, self.devicePixelRatioF()) for plot in self._markup.plots]
        scroll_position = self.verticalScrollBar().value()
        self.setExtraSelections([])
        self.document().clear()
        self.setHtml(html)
        self.verticalScrollBar().setValue(scroll_position)
        self._paint_mark(self._marked_row())

    def _status_html(self) -> str:
        if not self._status:
            return ""
        link = self._link(f"{_STATUS_SCHEME}:0", self._status.link)
        return f'<p style="margin:8px 0 0"><i>{escape(self._status.text)}</i> <b>{link}</b></p>'

    def _sections_html(self) -> str:
        """One line has the titles of all sections. The open sections follow it."""
        links, open_sections = [], []
        for number, (title, make) in enumerate(self._sections.items()):
            is_open = title.template in self._open_subjects
            link = self._link(f"{_FOLD_SCHEME}:{number}", f"{'▾' if is_open else '▸'} {shown(title)}")
            links.append(link)
            if is_open:
                heading = f'<h3 style="margin:14px 0 4px"><a name="section{number}"></a>{link}</h3>'
                open_sections.append(heading + self._markup.render(make()))
        if not links:
            return ""
        return f'<p style="margin:10px 0 0">{"&nbsp;&nbsp; ".join(links)}</p>{"".join(open_sections)}'

    def _link(self, address: str, text: str) -> str:
        style = f"color:{self._theme.colour_of(Tone.GOOD)};text-decoration:none"
        return f'<a href="{address}" style="{style}">{escape(text).replace(" ", _NO_BREAK_SPACE)}</a>'

    def _follow_link(self, url: Any) -> None:
        if url.scheme() == _FOLD_SCHEME:
            self._toggle_section(int(url.path()))
        elif url.scheme() == _STATUS_SCHEME:
            self.on_status_link()
        elif url.scheme() == ACTION_SCHEME:
            self.on_action(self._markup.actions[int(url.path())])
        else:
            parts = self._markup.targets[int(url.fragment())]
            self._marked_part = None
            self._pick(parts)
            self._show_row(next(self._rows_with({url.toString()}), None))
            self.on_parts(parts)

    def _toggle_section(self, number: int) -> None:
        self._open_subjects ^= {list(self._sections)[number].template}
        self._render()
        self.scrollToAnchor(f"section{number}")

    def _marked_row(self) -> Any:
        """The first row of a table that is about the marked part, as a cursor. It is None if there is no such row."""
        part = self._marked_part
        if part is None:
            return None
        addresses = {f"#{number}" for number, parts in enumerate(self._markup.targets) if is_among(part, parts)}
        return next((row for row in self._rows_with(addresses) if row.currentTable()), None)

    def _rows_with(self, addresses: set[str]) -> Iterator[Any]:
        """For each line that starts with one of these links, a cursor that selects its row or its paragraph."""
        block = self.document().begin()
        while addresses and block.isValid():
            cursor = QtGui.QTextCursor(block)
            cursor.movePosition(QtGui.QTextCursor.NextCharacter, QtGui.QTextCursor.KeepAnchor)
            if block.text() and cursor.charFormat().anchorHref() in addresses:
                yield _whole_row(QtGui.QTextCursor(block))
            block = block.next()

    def _paint_mark(self, row: Any) -> None:
        marks = []
        if row:
            mark = QtWidgets.QTextEdit.ExtraSelection()
            text_format = QtGui.QTextCharFormat()
            text_format.setBackground(QtGui.QColor(self._theme.colour_of(Tone.GOOD)))
            text_format.setForeground(QtGui.QColor(self._theme.page))
            mark.cursor, mark.format = row, text_format
            marks.append(mark)
        self.setExtraSelections(marks)


def _has_row_of(part: MachinePart, blocks: Sequence[Block]) -> bool:
    return any(is_among(part, row.gears) for block in blocks if isinstance(block, Table) for row in block.rows)


def _whole_row(cursor: Any) -> Any:
    table = cursor.currentTable()
    if not table:
        cursor.movePosition(QtGui.QTextCursor.EndOfBlock, QtGui.QTextCursor.KeepAnchor)
        return cursor
    number = table.cellAt(cursor).row()
    row = table.cellAt(number, 0).firstCursorPosition()
    end = table.cellAt(number, table.columns() - 1).lastCursorPosition()
    row.setPosition(end.position(), QtGui.QTextCursor.KeepAnchor)
    return row
