"""The one panel: the inputs of a rating, and under them its answer."""

from __future__ import annotations

import functools
from dataclasses import replace
from typing import Any, Callable, Protocol

import FreeCAD
import FreeCADGui

from ...cad.document.properties import FORMAT
from ...core.basics.errors import GearLoadError
from ...core.basics.numbers import SYSTEMS
from ...core.basics.terms import MachinePart
from ...core.basics.text import tr
from ...core.basics.translation import active_language
from ...core.records.advice import Proposal
from ...core.records.results import Analysis
from ...report.forms.markup import Markup
from ...report.forms.text import as_text
from ...report.layout.blocks import Action, Block, Heading, Headline, Paragraph, Row, Table, Tone
from ..toolkit import preferences
from ..toolkit.qt import QtCore, QtWidgets
from ..toolkit.widgets import choice_field, plain_label, select_option, show_message, theme_of
from .browser import ReportBrowser, Status
from .buttons import apply_proposal, with_moves
from .display import Display, case_title
from .picking import Picking
from .steady_rows import in_places_of

_SHORTEST_CASE_TITLE = 8  # In characters. A long name of a load case must not widen the panel.
_WIDTH = 400  # In pixels. A small screen then keeps half of its width for the 3D view.
_SHARE_OF_WIDE_WINDOW = 0.26
_HEADLINE_LINES = 6  # So much of the answer stays in sight under the further inputs.


class Inputs(Protocol):
    """The fields of the rating that the panel shows. They come from a later folder, which this one cannot import."""

    display: Display
    common: Any
    more: Any

    def make_pages(self) -> None: ...
    def show_input(self, name: str, part_id: str = "") -> None: ...
    def follow_document(self) -> None: ...
    def finish_edit(self) -> None: ...
    def close(self) -> None: ...


def _switch_titles() -> dict[str, str]:
    """The switches of the 3D view, by the view property that each entry switches."""
    return {
        "ShowAllGears": tr("All forces"),
        "ShowComponents": tr("Components of the tooth forces"),
        "ShowLabels": tr("Labels"),
        "ShowLegend": tr("Legend"),
        "ShowUtilisation": tr("Colour the parts by load"),
    }


class ResultsDock(QtWidgets.QDockWidget):
    def __init__(self, parent: Any) -> None:
        super().__init__("GearLoad", parent)
        self.setObjectName("GearLoadResults")
        self.display: Display | None = None
        self.inputs: Inputs | None = None
        self.new_inputs: Callable[[Display], Inputs] | None = None  # The commands set it when they are loaded.
        self.correct_bearing: Callable[[Any, str], None] | None = None  # They set this one too.
        self.has_been_opened = False
        self._steady_rows: list[Row] | None = None
        self.switches: dict[str, Any] = {}
        self.browser = ReportBrowser()
        self.picking = Picking(self.browser, lambda: self.display)
        self.browser.on_parts = self.picking.show_parts
        self.browser.on_action = self._carry_out
        self.browser.on_status_link = self._cancel_or_resume
        self.notice = plain_label()  # It says why a command or a button had no effect.
        self.more_button = QtWidgets.QToolButton()
        self.more_button.setToolButtonStyle(QtCore.Qt.ToolButtonTextBesideIcon)
        self.more_button.setAutoRaise(True)
        self.more_button.setCheckable(True)
        self.more_button.toggled.connect(lambda _: self._arrange_inputs())
        self.cases = choice_field([], None)
        self.cases.setMinimumContentsLength(_SHORTEST_CASE_TITLE)
        self.cases.activated.connect(self._change_case)
        self._menu_button = QtWidgets.QToolButton()
        self._menu_button.setPopupMode(QtWidgets.QToolButton.InstantPopup)
        self._menu_button.setMenu(QtWidgets.QMenu(self._menu_button))
        self._set_texts()
        self._arrange_widgets()

    def _arrange_widgets(self) -> None:
        self._bar = QtWidgets.QHBoxLayout()
        self._bar.addWidget(self.more_button)
        self._bar.addStretch()
        self._bar.addWidget(self.cases, 1)
        self._bar.addWidget(self._menu_button)
        self.setWidget(QtWidgets.QWidget())
        self._layout = QtWidgets.QVBoxLayout(self.widget())
        self._layout.setContentsMargins(4, 4, 4, 4)
        self._layout.setSpacing(3)
        self._layout.addLayout(self._bar)
        self._layout.addWidget(self.notice)
        self._layout.addWidget(self.browser, 1)
        self._arrange_inputs()

    def _set_texts(self) -> None:
        self._language_code = active_language().code
        self.more_button.setText(tr("More inputs"))
        self.cases.setToolTip(tr("Show the worst values of all load cases, or one load case."))
        self._menu_button.setText(tr("Options"))
        self._menu_button.setToolTip(tr("Choose the units and what the 3D view shows, or copy the report."))
        self._menu_button.setMinimumWidth(self._menu_button.sizeHint().width() + 2 * self.fontMetrics().height())
        menu = self._menu_button.menu()
        menu.clear()
        for name, title in _switch_titles().items():
            self.switches[name] = _add_choice(menu, title, functools.partial(self._apply_switch, name))
        menu.addSeparator()
        self.units = {
            system: _add_choice(menu, title, functools.partial(_change_units, system))
            for system, title in zip(SYSTEMS, (tr("Metric units"), tr("Imperial units")))
        }
        menu.addSeparator()
        self.copy_action = menu.addAction(tr("Copy the report"))
        self.copy_action.triggered.connect(lambda _=False: self._copy())

    def present(self, display: Display | None) -> None:
        """Replaces the content of the panel. This does not open the panel."""
        if self.display and self.display is not display:
            if self.display.late_parts:
                self.display.late_parts.pause()
            self.display.leave_panel()
            self.browser.mark(None)
        self.display = display
        Display.draw_only(display)
        self._follow_with_inputs()
        self.refresh()

    def present_numbers(self, analysis: Analysis, headline: Headline) -> None:
        """While the slider moves, the panel has a short headline and the table of parts, which stand still."""
        assert self.display
        if self._steady_rows is None:
            self._steady_rows = [row for table in _parts_table(self.display) for row in table.rows]
        self.display.show(analysis, keeps_part=True)
        tables = [replace(each, rows=in_places_of(self._steady_rows, each.rows)) for each in _parts_table(self.display)]
        self.browser.present([headline, *tables], None, {}, theme_of(self._menu_button))

    def set_inputs(self, inputs: Inputs | None) -> None:
        old_inputs, self.inputs = self.inputs, inputs
        if old_inputs:
            old_inputs.close()
            self.more_button.setChecked(False)
        if inputs:
            self._layout.insertWidget(0, inputs.common)
            self._layout.insertWidget(self._layout.indexOf(self.notice), inputs.more, 1)
        self._arrange_inputs()

    def _follow_with_inputs(self) -> None:
        """A closed panel makes no fields, so that they do not slow down the opening of a document."""
        display = self.display
        if self.inputs and self.inputs.display is not display:
            self.set_inputs(None)
        if not (display and self.isVisible()):
            return
        try:
            if not self.inputs and self.new_inputs and _is_editable(display):
                self.set_inputs(self.new_inputs(display))
            if self.inputs:
                self.inputs.follow_document()
        except GearLoadError:  # The answer says what is wrong with the model.
            self.set_inputs(None)

    def _arrange_inputs(self) -> None:
        has_more = bool(self.inputs) and self.more_button.isChecked()
        self.more_button.setVisible(bool(self.inputs))
        self.more_button.setArrowType(QtCore.Qt.DownArrow if has_more else QtCore.Qt.RightArrow)
        if self.inputs:
            if has_more:
                self.inputs.make_pages()
                self.browser.verticalScrollBar().setValue(0)
            self.inputs.more.setVisible(has_more)
        headline_height = _HEADLINE_LINES * self.fontMetrics().lineSpacing()
        self.browser.setMinimumHeight(headline_height)
        self.browser.setMaximumHeight(headline_height if has_more else self.maximumHeight())

    def show_more_inputs(self, is_shown: bool) -> None:
        self.more_button.setChecked(is_shown)

    def focus_on_load(self) -> None:
        if self.inputs:
            self.activateWindow()  # The dialog of a long scan may have taken the keyboard.
            self.inputs.show_input("amount")

    def finish_edit(self) -> None:
        if self.inputs:
            self.inputs.finish_edit()

    def show_notice(self, text: str) -> None:
        """The notice stands above the answer until the answer changes."""
        show_message(self.notice, text, Tone.WARNING)
        self.notice.show()

    def blocks(self) -> list[Block]:
        """The whole report, as Copy gives it."""
        return (self.display.blocks() if self.display else []) or _hint()

    def refresh(self) -> None:
        self._steady_rows = None
        for system, action in self.units.items():
            action.setChecked(system == preferences.unit_system())
        for name, action in self.switches.items():
            action.setEnabled(bool(self.display))
            action.setChecked(bool(self.display and getattr(self.display.settings, name)))
        self.notice.hide()
        self._refresh_cases()
        self._refresh_report()

    def showEvent(self, event: Any) -> None:
        super().showEvent(event)
        self._follow_with_inputs()
        self._start_late_parts()

    def _refresh_cases(self) -> None:
        cases = self.display.analysis.cases if self.display and self.display.analysis else ()
        self.cases.clear()
        self.cases.addItem(tr("Worst case"), "")
        for case in cases:
            self.cases.addItem(case_title(case.name), case.name)
        select_option(self.cases, self.display.case_name if self.display else "")
        self.cases.setVisible(bool(cases))

    def _refresh_report(self) -> None:
        screen = with_moves(self.display.first_screen(), self.display) if self.display else []
        sections = self.display.sections() if self.display else {}
        self.browser.present(screen or _hint(), self._status(), sections, theme_of(self._menu_button))
        if self.isVisible():
            self._start_late_parts()

    def _start_late_parts(self) -> None:
        if self.display and self.display.late_parts:
            self.display.late_parts.start(self._refresh_report)

    def _status(self) -> Status | None:
        late_parts = self.display.late_parts if self.display else None
        if late_parts is None or late_parts.is_complete:
            return None
        if late_parts.problem:
            return Status(late_parts.problem, "")
        if late_parts.is_cancelled:
            text = tr("The search for cures and for important assumptions was cancelled.")
            return Status(text, tr("Search again"))
        return Status(tr("GearLoad is still working out its advice."), tr("Cancel"))

    def _cancel_or_resume(self) -> None:
        if self.display and self.display.late_parts:
            self.display.late_parts.set_cancelled(not self.display.late_parts.is_cancelled)
            self._refresh_report()

    def _carry_out(self, action: Action) -> None:
        if not (self.display and self.display.document):
            return
        self.finish_edit()
        try:
            if isinstance(action.subject, Proposal):
                apply_proposal(action.subject, self.display)
                self.refresh()
                self.browser.verticalScrollBar().setValue(0)  # The headline says what the change has done.
            else:
                self._change(action.subject)
        except GearLoadError as error:
            FreeCAD.Console.PrintLog(f"GearLoad: {error}\n")
            self.show_notice(error.text)

    def _change(self, subject: object) -> None:
        """The subject is a bearing, or the name of an input."""
        obj = self.display.analysis_object if self.display else None
        if obj and not self.inputs:
            obj.ViewObject.Proxy.doubleClicked(obj.ViewObject)  # This loads the commands, which make the fields.
        if isinstance(subject, MachinePart) and obj and obj.LoneShaft:
            if self.inputs:  # A bearing object is placed from a gear, so a shaft without gears has rows instead.
                self.inputs.show_input("bearings", subject.id)
        elif isinstance(subject, MachinePart) and self.correct_bearing and self.display:
            self.correct_bearing(self.display.document, subject.id)
        elif self.inputs:
            self.inputs.show_input(str(subject))

    def changeEvent(self, event: Any) -> None:
        super().changeEvent(event)
        if event.type() in (QtCore.QEvent.PaletteChange, QtCore.QEvent.StyleChange):
            QtCore.QTimer.singleShot(0, self._refresh_report)  # Only the colours change, so a notice stays.
        elif event.type() == QtCore.QEvent.LanguageChange:
            QtCore.QTimer.singleShot(0, self._follow_language)

    def _follow_language(self) -> None:
        """Qt also announces a new language whenever a workbench loads its own translation."""
        if active_language().code != self._language_code:
            self.finish_edit()
            self._set_texts()
            self.set_inputs(None)
            self._follow_with_inputs()
            redraw_all()

    def _change_case(self, index: int) -> None:
        if self.display:
            self.display.case_name = self.cases.itemData(index)
            self.display.redraw()
            self.refresh()

    def _apply_switch(self, name: str) -> None:
        if self.display:
            setattr(self.display.settings, name, self.switches[name].isChecked())
            self.display.redraw()

    def _copy(self) -> None:
        blocks = self.blocks()
        data = QtCore.QMimeData()
        data.setText(as_text(blocks))
        data.setHtml(Markup().render(blocks))
        QtWidgets.QApplication.clipboard().setMimeData(data)


def _add_choice(menu: Any, title: str, on_choice: Callable[[], None]) -> Any:
    action = menu.addAction(title)
    action.setCheckable(True)
    action.triggered.connect(lambda _=False: on_choice())
    return action


def _change_units(system: str) -> None:
    preferences.set_unit_system(system)
    redraw_all()


def _is_editable(display: Display) -> bool:
    return bool(display.analysis_object) and display.analysis_object.FormatVersion <= FORMAT


def _parts_table(display: Display) -> list[Table]:
    """The table of parts. The list is empty if the answer has none."""
    return [block for block in display.first_screen() if isinstance(block, Table)][:1]


def _hint() -> list[Block]:
    return [
        Heading(tr("Will your gears hold?")),
        Paragraph(tr("Open a model with gears, and press Rate. You do not have to select anything.")),
        Paragraph(tr("If you have no gears yet, press Size a Pair, or open an example from the GearLoad menu.")),
    ]


@functools.lru_cache(maxsize=None)
def results_dock() -> ResultsDock:
    """The only results panel. The first call creates it, but does not show it."""
    window = FreeCADGui.getMainWindow()
    dock = ResultsDock(window)
    window.addDockWidget(QtCore.Qt.RightDockWidgetArea, dock)
    dock.hide()
    return dock


def redraw_all() -> None:
    for display in list(Display.instances):
        display.redraw()
    results_dock().refresh()


def open_results(display: Display | None) -> None:
    dock = results_dock()
    dock.present(display)
    dock.show()
    dock.raise_()
    if not dock.has_been_opened:
        dock.has_been_opened = True
        window = FreeCADGui.getMainWindow()
        window.resizeDocks([dock], [max(_WIDTH, round(_SHARE_OF_WIDE_WINDOW * window.width()))], QtCore.Qt.Horizontal)
