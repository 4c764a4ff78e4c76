"""The inputs at the top of the results panel. An edit is previewed while it goes on, and stored when it ends."""

from __future__ import annotations

import contextlib
from dataclasses import replace
from typing import Any, Mapping, Sequence

import FreeCADGui

from ....api.in_freecad.models import add_analysis, edit_analysis
from ....cad.document import changes
from ....cad.drive.connections import Layout, with_gears, with_members
from ....cad.drive.setup import ALL_GEARS, Setup
from ....cad.model.model import Model, model_of
from ....cad.objects.setup_properties import stored_setup
from ....cad.objects.to_drive import drive_of
from ....core.analysis.analyse import verdict_first
from ....core.basics.errors import GearLoadError, errors_named
from ....core.basics.text import say
from ....core.records.results import Analysis
from ....report.glance.headline import tone_of
from ....report.layout.blocks import Headline, Tone
from ...results.analysis_view import view_for
from ...results.display import Display
from ...results.dock import results_dock
from ...toolkit import macros
from ...toolkit.background import Job, run_later
from ...toolkit.qt import QtCore, QtWidgets
from ...toolkit.widgets import plain_label, scroll_to, show_message, tabs
from .lone_form import LoneShaftForm
from .rating_form import GearsForm, RatingForm
from .summary import verdict_line
from .typing_watch import Typing

_PAUSE_MS = 120


class RatePanel:
    """It edits the analysis of `display`. With `new_setup` there is none yet, and the first valid inputs add it."""

    form: RatingForm

    def __init__(self, display: Display, new_setup: Setup | None = None) -> None:
        self.display = display
        self._new_setup = new_setup
        self._job: Job | None = None
        self._is_job_outdated = False
        self._is_filling = False
        self._has_edit = False  # Whether the fields differ from the document.
        self._has_problem = False
        self._timer = QtCore.QTimer()
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self._after_pause)
        self.message = plain_label()
        self.common = QtWidgets.QWidget()
        QtWidgets.QVBoxLayout(self.common).setContentsMargins(0, 0, 0, 0)
        self.common.layout().addWidget(self.message)
        self.more = QtWidgets.QScrollArea()
        self.more.setWidgetResizable(True)
        self.more.setFrameShape(QtWidgets.QFrame.NoFrame)
        self._typing = Typing((self.common, self.more), self._end_typing)
        self._fill()

    @property
    def is_busy(self) -> bool:
        """Whether the latest edit has yet to show."""
        return self._timer.isActive() or bool(self._job and self._job.is_pending)

    def _fill(self) -> None:
        """Makes the fields, with the inputs that the document has."""
        model = model_of(self.display.document)
        self._read_setup(model)
        self._is_filling = True  # The pages report their first rows as changes.
        try:
            new_form = LoneShaftForm if self._setup.lone_shaft else GearsForm
            self.form = new_form(model, self._setup, self._on_change)
        finally:
            self._is_filling = False
        self.form.load.slider.sliderReleased.connect(self.finish_edit)
        self.common.layout().insertWidget(0, self.form.load)
        self.message.hide()
        self._typing.watch_new_fields()

    def _read_setup(self, model: Model) -> None:
        self._gears: Sequence[str] | None = None  # The gears to store with the next edit, by their keys.
        self._source = self._state_of_document()
        if self._new_setup:
            self._gears = self._new_setup.gears
            self._setup = _without_materials_of_unrated_gears(with_members(model, self._new_setup))
            return
        self._object_name = self.display.analysis_object.Name
        self._setup = self._stored_setup = stored_setup(self.display.analysis_object)
        if has_lost_gears(model, self._setup):
            self._gears = ()
            self._setup = with_members(model, with_gears(self._setup, ()))

    def _state_of_document(self) -> object:
        return self._new_setup or stored_setup(self.display.analysis_object), changes.generation()

    def follow_document(self) -> None:
        """Fills the fields again if something else has changed the rating or the model, such as an undo."""
        if self._source != self._state_of_document():
            self._fill_again()
        if not self._has_edit:
            self.form.load.follow_rating(self.display.analysis)
        elif not self._has_problem:
            self._timer.start(_PAUSE_MS)  # The stored rating has replaced the preview.

    def _fill_again(self) -> None:
        self._cancel_preview()
        self._has_edit = False
        old_load = self.form.load
        had_focus = old_load.isAncestorOf(QtWidgets.QApplication.focusWidget())
        old_tabs = self.more.takeWidget()
        self._fill()
        if had_focus:
            self.show_input("amount")
        if old_tabs:
            self.make_pages()
            self.more.widget().setCurrentIndex(min(old_tabs.currentIndex(), self.more.widget().count() - 1))
            old_tabs.deleteLater()
        old_load.hide()
        self.form.load.show()  # Qt would show it later, and the panel would blink.
        old_load.deleteLater()
        self._typing.end()

    def make_pages(self) -> None:
        """Makes the pages under "More inputs". Most ratings never need them."""
        if not self.more.widget():
            self._is_filling = True
            try:
                self.more.setWidget(tabs(self.form.pages()))
            finally:
                self._is_filling = False
            self._typing.watch_new_fields()

    def show_input(self, name: str, part_id: str = "") -> None:
        """Puts the cursor into the field of an input, and selects its text."""
        field = self.form.field(name, part_id)
        if not self.common.isAncestorOf(field):
            results_dock().show_more_inputs(True)
            pages = self.form.pages().values()
            self.more.widget().setCurrentIndex([page.isAncestorOf(field) for page in pages].index(True))
            scroll_to(field)
        field.setFocus(QtCore.Qt.TabFocusReason)
        if isinstance(field, QtWidgets.QLineEdit):
            field.selectAll()

    def _on_change(self) -> None:
        if self._is_filling:
            return
        self._has_edit, self._has_problem = True, False
        self.form.follow_edit()
        self._typing.watch_new_fields()
        if not self._is_sliding:
            self._cancel_preview()
            self._timer.start(_PAUSE_MS)
        elif self._job and self._job.is_pending:
            self._is_job_outdated = True  # To cancel the job would show nothing until the slider rests.
        else:
            self._start_preview()

    @property
    def _is_sliding(self) -> bool:
        return bool(self.form.load.slider.isSliderDown())

    def _end_typing(self) -> None:
        """The edit is stored a moment later, because Qt may be in the middle of moving the focus."""
        self._typing.end()
        if self._has_edit:
            self._timer.start(0)

    def _after_pause(self) -> None:
        if self._typing.is_going_on or self._is_sliding:
            self._start_preview()
        else:
            self.finish_edit()

    def _start_preview(self) -> None:
        self._cancel_preview()
        try:
            model = model_of(self.display.document)
            with errors_named(lambda: model.names):
                drive = drive_of(model, self.form.typed_setup(model, self._setup))
        except GearLoadError as error:
            self._show_problem(error)
            return
        if self.display.late_parts:
            self.display.late_parts.pause()  # The cures for the previous inputs would only delay the verdict.
        self._job = run_later(lambda: verdict_first(drive), self._show_preview, self._show_problem)

    def _cancel_preview(self) -> None:
        self._timer.stop()
        self._is_job_outdated = False
        if self._job:
            self._job.cancel()

    def _show_preview(self, analysis: Analysis) -> None:
        self.message.hide()
        if self._is_sliding:
            results_dock().present_numbers(analysis, Headline(verdict_line(analysis), tone_of(analysis.verdict)))
        else:
            self.display.show(analysis)
            results_dock().refresh()
        if self._is_job_outdated:
            self._start_preview()

    def _show_problem(self, error: Exception) -> None:
        """The field keeps its text. The answer goes back to the stored rating, and the message says so."""
        text = error.text if isinstance(error, GearLoadError) else say("GearLoad failed: {error}", error=repr(error))
        self._has_problem = True
        if self._new_setup:
            self.display.show(None, text)
            results_dock().refresh()
        else:
            self._show_stored_rating()
            if self.display.analysis:
                text = say("{problem} The answer below is still for the earlier inputs.", problem=text)
            show_message(self.message, text, Tone.WARNING)
            self.message.setVisible(text != self.display.problem)
        if not isinstance(error, GearLoadError):
            raise error

    def _show_stored_rating(self) -> None:
        view = view_for(self.display.analysis_object)
        if view:
            view.update()

    def finish_edit(self) -> None:
        """Stores what the user has changed, if anything."""
        if self._has_edit:
            self.store()

    def store(self) -> None:
        """Stores the inputs as one undo step. Bad input stores nothing."""
        self._cancel_preview()
        self._typing.end()
        self.form.load.give_way_to_new_motor()
        self._timer.stop()
        FreeCADGui.setActiveDocument(self.display.document_name)
        try:
            self._call_api()
        except GearLoadError as error:
            self._show_problem(error)
            return
        self._has_edit = False
        self.form.note_stored()
        earlier_gears = set(self._setup.gears)
        self._read_setup(model_of(self.display.document))
        if set(self._setup.gears) != earlier_gears:
            self._fill_again()  # Another train has other shafts and materials.
        self.message.hide()
        self._show_stored_rating()

    def _call_api(self) -> None:
        model = model_of(self.display.document)
        gears = [] if self._gears is None else [[model.by_key(key).gear.id for key in self._gears]]
        if not self._new_setup:
            if (inputs := self.form.changed_inputs()) or gears:
                macros.call(edit_analysis, self.display.analysis_object, *gears, **inputs)
            return
        if self._setup.lone_shaft:
            analysis = macros.call(add_analysis, shaft=self._setup.lone_shaft, **self.form.first_inputs())
        else:
            analysis = macros.call(add_analysis, *gears, **self.form.first_inputs())
        view = view_for(analysis)
        assert view
        self.display.close()
        self.display, self._new_setup = view.display, None
        self._source = self._state_of_document()
        results_dock().present(self.display)

    def close(self) -> None:
        self._cancel_preview()
        self._is_filling = True  # A field that loses the focus must not start another edit.
        had_edit, self._has_edit = self._has_edit, False
        if had_edit and not self._new_setup:
            inputs = {}
            with contextlib.suppress(GearLoadError):  # Bad input is never stored.
                inputs = self.form.changed_inputs()
            # FreeCAD is now in the middle of selecting, deleting or changing to another document.
            QtCore.QTimer.singleShot(0, lambda: self._store_last_edit(inputs))
        for widget in (self.common, self.more):
            widget.hide()
            widget.deleteLater()

    def _store_last_edit(self, inputs: Mapping[str, Any]) -> None:
        """A click on another rating or document closes the fields before their edit has ended."""
        document = self.display.document
        obj = document.getObject(self._object_name) if document else None
        view = view_for(obj) if obj else None
        if not view or view.display is not self.display:
            return
        with contextlib.suppress(GearLoadError):
            if inputs and stored_setup(obj) == self._stored_setup:
                macros.call(edit_analysis, obj, **inputs)
        view.update_soon()  # The display may still have the preview.


def has_lost_gears(model: Model, setup: Setup) -> bool:
    """Such a rating keeps its load, and goes on with the gears that are left."""
    try:
        if not setup.lone_shaft:
            Layout(model, setup)
    except GearLoadError:
        return True
    return False


def _without_materials_of_unrated_gears(setup: Setup) -> Setup:
    """The preferences give a material to every worm wheel of the model, even if this analysis does not rate it."""
    materials = {key: material for key, material in setup.materials.items() if key in (ALL_GEARS, *setup.gears)}
    return replace(setup, materials=materials)
