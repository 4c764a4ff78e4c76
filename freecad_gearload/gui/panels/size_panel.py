"""The Size a Pair task panel. It changes nothing in the document until the user presses Apply or Create."""

from __future__ import annotations

from typing import Any, Sequence

import FreeCADGui

from ...api.in_freecad.applying import apply_size, plan_resize
from ...api.in_freecad.bearings import add_bearing
from ...api.in_freecad.creating import create_gears
from ...api.in_freecad.documents import undo_step
from ...api.in_freecad.models import add_analysis
from ...api.jobs import size, size_in_drive
from ...cad.editing.materials import analyses_of
from ...cad.editing.resizing import Plan
from ...cad.model.model import ModelGear
from ...cad.objects.analysis import verdict_outcome_of
from ...core.basics.errors import GearLoadError
from ...core.basics.text import tr
from ...core.design.candidates import Candidate, Sizing
from ...core.records.results import Analysis
from ...job.pair_job import GEAR_IDS
from ...report.layout.blocks import Tone, joined
from ...report.sections.sizing import describe_candidate
from ..results.analysis_view import view_for, views_in
from ..results.display import ReportDisplay
from ..results.dock import open_results, results_dock
from ..toolkit import macros, preferences
from ..toolkit.qt import QtWidgets
from ..toolkit.widgets import check_field, choice_field, scroll_to, side_by_side
from .size_page import SizePage
from .size_ratings import fitting_for, rating_inputs
from .task_panel import TaskPanel


class SizePanel(TaskPanel):
    """`gears` are the pinion and the wheel that can be resized, or empty. `analysis` is an existing rating of them."""

    def __init__(self, document: Any, gears: Sequence[ModelGear], analysis: Analysis | None) -> None:
        super().__init__(document, tr("Size a pair"), "size")
        self._gear_ids = [model_gear.gear.id for model_gear in gears]
        self._candidates: Sequence[Candidate] = ()
        self._analysis = analysis
        self._earlier_display = results_dock().display
        self._caveat = ""
        self._is_searching = False
        self.page = SizePage(gears, analysis, self._discard_search)
        self.search_button = QtWidgets.QPushButton(tr("Search"))
        self.search_button.clicked.connect(lambda _=False: self._start_or_stop_search())
        self.progress_bar = QtWidgets.QProgressBar()
        self.candidate_list = choice_field([], None, self._show_planned_changes)
        self.move_gear = check_field(tr("Move the gears into mesh"), True)
        self.set_material = check_field(tr("Set the materials in the analysis"), True)
        self.apply_button = QtWidgets.QPushButton(tr("Apply the changes below"))
        self.apply_button.clicked.connect(lambda _=False: self._apply())
        self.create_button = QtWidgets.QPushButton(tr("Create as a new pair") if gears else tr("Create"))
        self.create_button.clicked.connect(lambda _=False: self._create())
        layout = QtWidgets.QVBoxLayout(self.form)
        layout.setContentsMargins(2, 2, 2, 2)
        layout.addWidget(self.page)
        layout.addLayout(side_by_side(self.search_button, self.progress_bar))
        for widget in (self.candidate_list, self.move_gear, self.set_material, self.apply_button):
            layout.addWidget(widget)
        for widget in (self.create_button, self.message, self.page.more):
            layout.addWidget(widget)
        self._discard_search()

    def getStandardButtons(self) -> Any:
        return QtWidgets.QDialogButtonBox.Close | QtWidgets.QDialogButtonBox.NoButton

    def _show_message(self, text: str, tone: Tone) -> None:
        super()._show_message(text, tone)
        self.message.show()

    def _discard_search(self) -> None:
        """Stops the search and removes its results, so that the user cannot apply a pair for outdated inputs."""
        self._candidates = ()
        self._is_searching = False
        for widget in (self.progress_bar, self.candidate_list, self.message, self.move_gear, self.apply_button):
            widget.hide()
        self.set_material.hide()
        self.create_button.hide()

    def _start_or_stop_search(self) -> None:
        was_searching = self._is_searching
        self._discard_search()
        if not was_searching:
            self._search()

    def _search(self) -> None:
        self._is_searching = True
        self.search_button.setText(tr("Stop"))
        self.progress_bar.show()
        sizing = None
        try:
            job = self.page.job()
            sizing = self._size(job)
            macros.record_as_comment(size, job)
            problem = sizing.obstacle
        except GearLoadError as error:
            problem = error.text
        self._is_searching = False
        if not self.is_open:  # The user has closed the panel during the search.
            return
        self.search_button.setText(tr("Search"))
        self.progress_bar.hide()
        self._caveat = sizing.caveat if sizing else ""
        self._list_candidates(sizing.candidates if sizing else ())
        if sizing:
            open_results(ReportDisplay(self._document, sizing))
        if not self._candidates:
            self._show_message(problem, Tone.WARNING)
        scroll_to(self.message)

    def _size(self, job: dict[str, Any]) -> Sizing:
        fitting = fitting_for(self._document, self._gear_ids, self._analysis, job)
        return size_in_drive(job, fitting, self._on_progress) if fitting else size(job, self._on_progress)

    def _on_progress(self, fraction: float) -> bool:
        """Returns whether the search may continue."""
        self.progress_bar.setValue(round(100.0 * fraction))
        QtWidgets.QApplication.processEvents()
        return self._is_searching

    def _list_candidates(self, candidates: Sequence[Candidate]) -> None:
        self.candidate_list.clear()
        self._candidates = candidates
        for number, candidate in enumerate(candidates, 1):
            self.candidate_list.addItem(f"{number}: {preferences.in_preferred_units(describe_candidate(candidate))}")

    def _chosen_candidate(self) -> Candidate:
        return self._candidates[self.candidate_list.currentIndex()]

    def _show_planned_changes(self) -> None:
        if not self._candidates or self.candidate_list.currentIndex() < 0:
            return
        self.candidate_list.show()
        self.apply_button.hide()
        self.move_gear.hide()
        self.set_material.hide()
        self.create_button.show()
        if not self._gear_ids:
            self._show_message(tr("Press Create to get these gears in mesh, rated with this load."), Tone.GOOD)
            return
        try:
            plan = plan_resize(self._chosen_candidate(), self._gear_ids, self._document)
        except GearLoadError as error:
            self._show_message(error.text, Tone.WARNING)
            return
        lines = plan.lines or [tr("The gears already have these dimensions.")]
        self._show_message(joined([self._caveat, *lines], "\n"), Tone.WARNING if self._caveat else Tone.GOOD)
        self.move_gear.setVisible(plan.needs_move)
        self.set_material.setVisible(self._changes_materials(plan))
        self.apply_button.show()

    def _changes_materials(self, plan: Plan) -> bool:
        if not (self._analysis and analyses_of(plan, self._document)):
            return False
        rated = {result.gear.id: result.gear.material for result in self._analysis.gears}
        return any(rated[old.gear.id] != new.material for old, new in zip(plan.gears, plan.wanted))

    def _apply(self) -> None:
        FreeCADGui.setActiveDocument(self._document.Name)
        job = self._chosen_candidate().job
        options = {"move": self.move_gear.isChecked() or self.move_gear.isHidden()}
        if self.set_material.isChecked() and not self.set_material.isHidden():
            options["set_material"] = True
        try:
            analyses = analyses_of(plan_resize(job, self._gear_ids, self._document), self._document)
            planned_lines = apply_size(job, self._gear_ids, dry_run=True, document=self._document, **options)
            reported_lines = macros.call(apply_size, job, self._gear_ids, **options)
        except GearLoadError as error:
            self._show_message(error.text, Tone.BAD)
            return
        self._discard_search()
        # The API reports the planned changes first. The user has not seen the further lines yet.
        warnings = reported_lines[len(planned_lines) :]
        if not warnings:
            self.close_panel()
            return
        if self._analysis and analyses:  # A further search starts from the changed model.
            self._analysis = verdict_outcome_of(analyses[0]).analysis
        self._show_message(joined(warnings, "\n"), Tone.WARNING)

    def _create(self) -> None:
        FreeCADGui.setActiveDocument(self._document.Name)
        candidate = self._chosen_candidate()
        try:
            with undo_step(self._document, tr("Create gears")):
                gears = macros.call(create_gears, candidate.job)
                labels = [gear.Label for gear in gears]  # They are the same with FCGear and without it.
                for role, label in zip(GEAR_IDS, labels):
                    for bearing in candidate.job[role].get("bearings", {}).values():
                        macros.call(add_bearing, label, **bearing)
                inputs = rating_inputs(self.page.job(), candidate.job, labels)
                if self.page.is_speed_guessed:
                    inputs["speed_is_guess"] = True
                analysis = macros.call(add_analysis, labels, **inputs)
        except GearLoadError as error:
            self._show_message(error.text, Tone.BAD)
            return
        self.close_panel()
        if view := view_for(analysis):
            open_results(view.display)

    def accept(self) -> bool:
        return self.reject()

    def close_panel(self) -> None:
        self._is_searching = False
        super().close_panel()
        # The results panel returns from the sizing to the rating of the model.
        dock = results_dock()
        if isinstance(dock.display, ReportDisplay):
            ratings = [view.display for view in views_in(dock.display.document)]
            rating = self._earlier_display if self._earlier_display in ratings else next(iter(ratings), None)
            if rating:
                dock.present(rating)
