"""A small table of input fields, in which the user adds and removes rows."""

from __future__ import annotations

from typing import Any, Callable, Collection, Iterable, NamedTuple, Sequence

from ...core.basics.errors import GearLoadError
from ...core.basics.text import tr
from .qt import QtCore, QtWidgets
from .widgets import OnChange, Option, choice_field, number_field, plain_label, text_field

# A panel is narrow, so a row continues on the next line. A line has room for two lists, for two fields with long
# titles, or for three fields with short titles.
_CELLS_PER_LINE = 6
_MAX_SHORT_TITLE = 12  # In characters.
_MAX_SHORT_OPTION = 24
_ROW_MARGIN = 6  # In pixels.
# A grey that lets the background through suits both a light and a dark theme.
_ROW_STYLE = "QFrame#row { border: 1px solid rgba(128, 128, 128, 110); border-radius: 4px; }"


class Column(NamedTuple):
    """A column with options shows a drop-down list, and any other column a text field. Each stands under its title."""

    title: str
    options: Sequence[Option] = ()
    new_name_field: Callable[[str, str, OnChange], Any] | None = None  # It makes a list in which the user may type.
    tip: str = ""  # It explains a title that has to be short.
    hint: str = ""  # What an empty field stands for.
    starts_line: bool = False
    is_text: bool = False  # It holds a name, whose points and commas are no decimal signs.
    only_for: Collection[Any] = ()  # An empty field is shown only if the first column has one of these values.

    @property
    def cell_count(self) -> int:
        if self.new_name_field or any(len(text) > _MAX_SHORT_OPTION for text, _ in self.options):
            return _CELLS_PER_LINE
        is_short = not self.options and max(len(self.title), len(self.hint)) <= _MAX_SHORT_TITLE
        return _CELLS_PER_LINE // (3 if is_short else 2)

    def new_field(self, value: Any, on_change: OnChange) -> Any:
        if self.new_name_field:
            field = self.new_name_field(value, self.hint, on_change)
        elif self.options:
            field = choice_field(self.options, value, on_change)
        else:
            field = (text_field if self.is_text else number_field)(value, self.hint, on_change)
        field.setToolTip(self.tip)
        return field

    def value_of(self, field: Any) -> Any:
        if self.new_name_field:
            return field.currentText().strip()
        return field.currentData() if self.options else field.text().strip()


class _Row(QtWidgets.QFrame):
    """The fields of one row, in a frame."""

    def __init__(self, columns: Sequence[Column], values: Sequence[Any], on_change: OnChange) -> None:
        super().__init__()
        self.setObjectName("row")
        self.setStyleSheet(_ROW_STYLE)
        self._columns = columns
        self._grid = QtWidgets.QGridLayout(self)
        self._grid.setContentsMargins(_ROW_MARGIN, _ROW_MARGIN, _ROW_MARGIN, _ROW_MARGIN)
        self._grid.setHorizontalSpacing(_ROW_MARGIN)
        self._grid.setVerticalSpacing(2)
        for cell in range(_CELLS_PER_LINE):
            self._grid.setColumnStretch(cell, 1)
        self.fields = [column.new_field(value, on_change) for column, value in zip(columns, values)]
        self._labels = [plain_label(column.title) for column in columns]
        for label, field in zip(self._labels, self.fields):
            label.setAlignment(QtCore.Qt.AlignBottom)
            field.setAccessibleName(label.text())
            label.setParent(self)
            field.setParent(self)
        self.remove_button = QtWidgets.QToolButton()
        self.remove_button.setText("−")
        self.remove_button.setToolTip(tr("Remove this row"))
        self._grid.addWidget(self.remove_button, 1, _CELLS_PER_LINE)
        self._arrange()
        if any(column.only_for for column in columns):
            self.fields[0].currentIndexChanged.connect(self._arrange)

    def values(self) -> list[Any]:
        return [column.value_of(field) for column, field in zip(self._columns, self.fields)]

    def _arrange(self, *_: Any) -> None:
        values = self.values()
        lines: list[list[int]] = []
        free_cells = 0
        for index, column in enumerate(self._columns):
            is_shown = bool(values[index]) or not column.only_for or values[0] in column.only_for
            for widget in (self._labels[index], self.fields[index]):
                self._grid.removeWidget(widget)
                widget.setVisible(is_shown)
            if not is_shown:
                continue
            if column.cell_count > free_cells or column.starts_line:
                lines.append([])
                free_cells = _CELLS_PER_LINE
            lines[-1].append(index)
            free_cells -= column.cell_count
        for number, line in enumerate(lines):
            span = _CELLS_PER_LINE // len(line)
            for place, index in enumerate(line):
                self._grid.addWidget(self._labels[index], 2 * number, place * span, 1, span)
                self._grid.addWidget(self.fields[index], 2 * number + 1, place * span, 1, span)


class RowsEditor(QtWidgets.QWidget):
    def __init__(
        self, title: str, columns: Sequence[Column], rows: Iterable[Sequence[Any]], on_change: OnChange
    ) -> None:
        super().__init__()
        self._columns = columns
        self._on_change = on_change
        self._rows: list[_Row] = []
        self.on_rows_changed: OnChange = lambda: None  # For a second listener.
        self.add_button = QtWidgets.QToolButton()
        self.add_button.setText(tr("Add"))
        self.add_button.clicked.connect(lambda _=False: self.add_row([]))
        heading = QtWidgets.QHBoxLayout()
        heading.addWidget(plain_label(title), 1)
        heading.addWidget(self.add_button)
        self._layout = QtWidgets.QVBoxLayout(self)
        self._layout.setContentsMargins(0, 0, 0, 0)
        self._layout.addLayout(heading)
        for row in rows:
            self.add_row(row)

    def add_row(self, values: Sequence[Any]) -> None:
        """The fields for which no values are given start empty."""
        values = [*values, *[""] * (len(self._columns) - len(values))]
        row = _Row(self._columns, values, self._announce_change)
        row.remove_button.clicked.connect(lambda _=False: self._remove_row(row))
        self._rows.append(row)
        self._layout.addWidget(row)
        self._announce_change()

    def _remove_row(self, row: _Row) -> None:
        self._rows.remove(row)
        row.deleteLater()
        self._announce_change()

    def _announce_change(self) -> None:
        self.on_rows_changed()
        self._on_change()

    @property
    def first_control(self) -> Any:
        """Where the cursor goes when the user wants to change these rows."""
        return self._rows[0].fields[0] if self._rows else self.add_button

    def rows(self) -> list[list[Any]]:
        return [row.values() for row in self._rows]

    def fields_in(self, column_index: int) -> list[Any]:
        return [row.fields[column_index] for row in self._rows]

    def last_field_of(self, name: str) -> Any:
        """The last field of the row that has this name in its first column, or None if there is no such row."""
        return next((row.fields[-1] for row in self._rows if row.values()[0] == name), None)

    def check_names_are_unique(self) -> None:
        """Refuses two rows that have the same name in the first column, because one of them would be ignored."""
        names = [field.currentText() for field in self.fields_in(0)]
        for name in names:
            if names.count(name) > 1:
                raise GearLoadError("{name} has two rows. Remove one of them.", name=name)
