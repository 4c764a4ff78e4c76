"""Small widgets that the panels share."""

from __future__ import annotations

from enum import Enum
from typing import Any, Callable, Iterable, Mapping, Sequence, Tuple

from ...core.basics.text import shown, term
from ...report.forms.markup import DARK, LIGHT, Theme
from ...report.layout.blocks import Tone
from .fitting import ChoiceBox, TabBar, WrappingLabel
from .preferences import in_preferred_units
from .qt import QtCore, QtGui, QtWidgets
from .translated_fields import NameBox, NumberField

OnChange = Callable[[], object]
Option = Tuple[str, Any]  # An entry of a drop-down list: the text that the user sees, and its value.

_MEDIUM_LIGHTNESS = 128  # Qt's scale runs from 0 to 255.
_NAME_CHARACTERS = 12  # In a narrow panel, a field of this width moves below its label.
_LEAST_PAIRED_DIGITS = 12
_MAX_FIELD_DIGITS = 21  # A wider field would not fit into FreeCAD's task panel.
_MOST_VISIBLE_NAMES = 24
_HEADING_FILL = "#5f6b76"  # With white text, it suits both themes.
_LAYOUT_MS = 200
_TEXT_MARGIN = 14  # In pixels.
_LIST_MARGIN = 32  # In pixels, with the arrow.


def _do_nothing() -> None:
    pass


def theme_of(widget: Any) -> Theme:
    """The light or the dark theme, whichever suits the widget.

    The colour of the text decides, because a style sheet does not always set the background of the palette.
    """
    widget.ensurePolished()
    text_colour = widget.palette().color(QtGui.QPalette.WindowText)
    return DARK if text_colour.lightness() > _MEDIUM_LIGHTNESS else LIGHT


def plain_label(text: str = "") -> Any:
    """A label that shows its text literally. By default, Qt would read a name such as <b> as markup."""
    label = WrappingLabel(shown(text))
    label.setTextFormat(QtCore.Qt.PlainText)
    return label


def show_message(label: Any, text: str, tone: Tone) -> None:
    """Shows the text in the label, on the background colour that belongs to the tone."""
    theme = theme_of(label.parentWidget() or label)
    label.setStyleSheet(f"QLabel {{ background: {theme.fills[tone]}; color: {theme.text}; padding: 6px; }}")
    label.setText(in_preferred_units(text))


def text_field(text: str, hint: str = "", on_change: OnChange = _do_nothing) -> Any:
    """A line of text. It shows the hint while it is empty."""
    return _prepared(QtWidgets.QLineEdit(text), hint, on_change)


def number_field(quantity: str, hint: str = "", on_change: OnChange = _do_nothing) -> Any:
    """A `text_field` for a number, with or without a unit. It shows the user's decimal sign."""
    return _prepared(NumberField(quantity), hint, on_change)


def _prepared(field: Any, hint: str, on_change: OnChange) -> Any:
    field.setPlaceholderText(hint)
    field.setMinimumWidth(40)
    field.setCursorPosition(0)
    field.textChanged.connect(lambda _: on_change())
    return field


def number_text(value: float | None) -> str:
    """A number for a text field, with ten significant digits. Zero and None give an empty text."""
    return f"{value:.10g}" if value else ""


def choice_field(options: Iterable[Option], current: Any, on_change: OnChange = _do_nothing) -> Any:
    """A drop-down list. It starts at the option whose value is `current`, or else at the first option."""
    return _filled(ChoiceBox(), options, current, on_change)


def _filled(field: Any, options: Iterable[Option], current: Any, on_change: OnChange) -> Any:
    for text, value in options:
        field.addItem(shown(text), _plain_value(value))
    select_option(field, current)
    field.setSizeAdjustPolicy(QtWidgets.QComboBox.AdjustToMinimumContentsLengthWithIcon)
    field.setMinimumContentsLength(2)
    field.currentIndexChanged.connect(lambda _: on_change())
    return field


def add_completions(field: Any, completions: Iterable[str]) -> None:
    """While the user types, the field offers the completions that contain the text."""
    completer = QtWidgets.QCompleter(list(dict.fromkeys(completions)), field)
    completer.setCaseSensitivity(QtCore.Qt.CaseInsensitive)
    completer.setFilterMode(QtCore.Qt.MatchContains)
    field.setCompleter(completer)


def name_field(names: Iterable[str], completions: Iterable[str], current: str, hint: str, on_change: OnChange) -> Any:
    """A drop-down list of names, in which the user may also type. Its value is `currentText()`."""
    names, completions = [*names, current], list(completions)
    field = _filled(NameBox(), term_options(dict.fromkeys(names)), current, _do_nothing)
    field.setEditable(True)
    field.add_names([*completions, *names])
    field.setMinimumContentsLength(_NAME_CHARACTERS)
    field.setInsertPolicy(QtWidgets.QComboBox.NoInsert)
    field.lineEdit().setPlaceholderText(hint)
    field.lineEdit().setCursorPosition(0)
    add_completions(field.lineEdit(), [shown(term(name)) for name in (*names, *completions) if name])
    field.editTextChanged.connect(lambda _: on_change())
    return field


def grouped_name_field(
    groups: Mapping[str, Sequence[str]], completions: Iterable[str], current: str, hint: str, on_change: OnChange
) -> Any:
    """A `name_field` whose list has a heading above each group. Its first entry is empty."""
    listed = [name for names in groups.values() for name in names]
    unlisted = [] if current in listed else [current]
    field = name_field(["", *unlisted, *listed], completions, current, hint, _do_nothing)
    add_headings(field, groups)
    field.lineEdit().setCursorPosition(0)
    field.editTextChanged.connect(lambda _: on_change())
    return field


def add_headings(field: Any, groups: Mapping[str, Sequence[str]]) -> None:
    """Puts the title of each group above its first entry in a drop-down list."""
    font = field.font()
    font.setBold(True)
    for title, names in groups.items():
        if names:
            index = field.findData(names[0])
            field.insertItem(index, shown(title))
            heading = field.model().item(index)
            heading.setFlags(QtCore.Qt.NoItemFlags)
            heading.setFont(font)
            heading.setBackground(QtGui.QColor(_HEADING_FILL))
            heading.setForeground(QtGui.QColor("white"))
    field.setMaxVisibleItems(_MOST_VISIBLE_NAMES)


def select_option(field: Any, value: Any) -> None:
    """Selects the option that has this value, or else the first option."""
    field.setCurrentIndex(max(field.findData(_plain_value(value)), 0))


def _plain_value(value: Any) -> Any:
    """Qt gets the text of an enum, so that the search for an option does not depend on the version of PySide."""
    return value.value if isinstance(value, Enum) else value


def name_options(names: Iterable[str]) -> list[Option]:
    """One option for each different name. The name is also the value of the option."""
    return [(name, name) for name in dict.fromkeys(names)]


def term_options(words: Iterable[str]) -> list[Option]:
    """One option for each fixed word, which the user reads in their own language."""
    return [(term(word), word) for word in words]


def check_field(title: str, checked: bool, on_change: OnChange = _do_nothing) -> Any:
    field = QtWidgets.QCheckBox(title)
    field.setChecked(checked)
    field.toggled.connect(lambda _: on_change())
    return field


def form_in(widget: Any) -> Any:
    """Gives the widget a form layout that fits FreeCAD's narrow task panel, and returns that layout."""
    form = QtWidgets.QFormLayout(widget)
    form.setContentsMargins(0, 0, 0, 0)
    form.setRowWrapPolicy(QtWidgets.QFormLayout.WrapLongRows)
    form.setFieldGrowthPolicy(QtWidgets.QFormLayout.AllNonFixedFieldsGrow)
    return form


def widen_fields(panel: Any) -> None:
    """Makes room for the options and the hint of each field. In a narrow panel, a wide field moves below its label."""
    for form in panel.findChildren(QtWidgets.QFormLayout):
        for field in form.parentWidget().children():
            if not field.isWidgetType() or form.indexOf(field) < 0:
                continue
            if isinstance(field, QtWidgets.QComboBox):
                texts, margin = [field.itemText(index) for index in range(field.count())], _LIST_MARGIN
            elif isinstance(field, QtWidgets.QLineEdit):
                texts, margin = [field.placeholderText()], _TEXT_MARGIN
            else:
                continue
            metrics = field.fontMetrics()
            width = max(map(metrics.horizontalAdvance, texts), default=0) + margin
            limit = metrics.horizontalAdvance("0" * _MAX_FIELD_DIGITS)
            field.setMinimumWidth(max(min(width, limit), field.minimumWidth()))


def scroll_to(field: Any) -> None:
    """Scrolls the task panel to the field, after Qt has had the time to arrange a page that was just opened."""

    def scroll() -> None:
        area = field.parentWidget()
        while area and not isinstance(area, QtWidgets.QScrollArea):
            area = area.parentWidget()
        if area:
            area.ensureWidgetVisible(field)

    timer = QtCore.QTimer(field)  # The timer ends with the field, if the user closes the panel first.
    timer.setSingleShot(True)
    timer.timeout.connect(scroll)
    timer.start(_LAYOUT_MS)


def tabs(pages: Mapping[str, Any]) -> Any:
    """A tab widget that is only as high as its current page, so that the widgets below it stay visible."""
    widget = QtWidgets.QTabWidget()
    widget.setTabBar(TabBar(widget))
    for title, page in pages.items():
        page.layout().setContentsMargins(4, 6, 4, 4)
        widen_fields(page)
        container = QtWidgets.QWidget()
        layout = QtWidgets.QVBoxLayout(container)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(page)
        layout.addStretch()
        widget.addTab(container, title)

    def show_only(current: int) -> None:
        for index, page in enumerate(pages.values()):
            page.setVisible(index == current)

    widget.currentChanged.connect(show_only)
    show_only(0)
    return widget


def side_by_side(*widgets: Any) -> Any:
    layout = QtWidgets.QHBoxLayout()
    for widget in widgets:
        # In a narrow panel, this width moves the pair below its label.
        widget.setMinimumWidth(widget.fontMetrics().horizontalAdvance("0" * _LEAST_PAIRED_DIGITS))
        layout.addWidget(widget, 1)
    return layout
