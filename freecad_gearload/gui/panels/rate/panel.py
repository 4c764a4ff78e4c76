"""The Rate task panel. It shows a preview, and changes nothing in the document until the user presses OK."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, Mapping, Sequence

from ....api.in_freecad.inputs import with_inputs
from ....api.in_freecad.models import add_analysis, edit_analysis
from ....cad.document.properties import objects_of
from ....cad.drive.connections import Layout
from ....cad.drive.setup import ALL_GEARS, Setup
from ....cad.model.model import Model, model_of
from ....cad.objects.analysis import KIND as ANALYSIS
from ....cad.objects.to_drive import drive_of
from ....core.analysis.analyse import verdict_first
from ....core.basics.errors import GearLoadError
from ....core.basics.text import tr
from ....core.records.drive import AMOUNT_UNITS, Drive
from ....core.records.results import Analysis
from ....job.keys.loads import LOAD_KEYS
from ....report.glance.headline import tone_of
from ....report.layout.blocks import Tone
from ...results.analysis_view import view_for
from ...results.display import Display
from ...results.dock import open_results, results_dock
from ...scene.camera import view_of
from ...toolkit.background import Job, run_later
from ...toolkit.qt import QtCore, QtWidgets
from ...toolkit.widgets import plain_label, scroll_to, tabs
from ..gear_names import GearNames
from ..task_panel import TaskPanel
from .duty_link import DutyLink
from .duty_page import DutyPage
from .load_page import LoadPage
from .method_page import MethodPage
from .shafts_page import ShaftsPage
from .summary import gear_summary, verdict_line
from .train_page import TrainPage

_TYPING_PAUSE_MS = 120
# The panel and the preferences fill in these inputs. A new analysis needs them even if the user leaves them unchanged.
_PREFILLED_INPUTS = ("driver", "direction", "material", "materials", "factors")


class RatePanel(TaskPanel):
    """`analysis_object` is the object to edit. It is None for a new analysis.

    `gears_replaced` says that the setup has other gears than the stored analysis, which has lost a gear.
    """

    def __init__(self, document: Any, setup: Setup, analysis_object: Any = None, gears_replaced: bool = False) -> None:
        super().__init__(document, tr("Rate gears"), "rate")
        model = model_of(document)
        self._setup = setup if analysis_object else _without_materials_of_unrated_gears(setup)
        self._analysis_object = analysis_object
        self._gears_replaced = gears_replaced
        self._job: Job | None = None
        self._duty_link: DutyLink | None = None
        self._update_timer = QtCore.QTimer()
        self._update_timer.setSingleShot(True)
        self._update_timer.timeout.connect(self._update_in_background)
        self._create_pages(model)
        self._initial_inputs = self._all_inputs()
        self._link_pages()
        self._arrange_widgets(model)
        self._start_preview()
        self._cancel_update()  # The pages report their first rows as changes.
        self._update_in_background()

    def _create_pages(self, model: Model) -> None:
        self.load = LoadPage(model, self._setup, self._update_after_pause)
        self.method = MethodPage(model, self._setup, self._update_after_pause)
        self.train = TrainPage(model, self._setup, self._update_after_pause)
        self.load.bought.add_other_parts(self.train.layout())
        self.duty = DutyPage(model, self._setup, self._update_after_pause)
        self.shafts = ShaftsPage(model, self._setup, self._update_after_pause)
        self._pages: dict[str, LoadPage | TrainPage | ShaftsPage | DutyPage | MethodPage] = {
            tr("Load"): self.load,
            tr("Train"): self.train,
            tr("Shafts"): self.shafts,
            tr("Duty"): self.duty,
            tr("Method"): self.method,
        }

    def _link_pages(self) -> None:
        self._duty_link = DutyLink(self.load, self.duty)

    def _arrange_widgets(self, model: Model) -> None:
        self.gear_summary = plain_label(gear_summary(Layout(model, self._setup), GearNames(model)))
        summary_box = QtWidgets.QGroupBox(tr("Data from the model"))
        QtWidgets.QVBoxLayout(summary_box).addWidget(self.gear_summary)
        self.train.layout().addRow(summary_box)
        layout = QtWidgets.QVBoxLayout(self.form)
        layout.setContentsMargins(2, 2, 2, 2)
        self.tabs = tabs(self._pages)
        self.tabs.tabBar().setStyleSheet("QTabBar::tab { padding: 4px 3px; }")  # All tabs then fit a narrow panel.
        for widget in (self.tabs, self.message):
            layout.addWidget(widget)

    def _start_preview(self) -> None:
        view_settings = self._analysis_object.ViewObject if self._analysis_object else None
        self.preview = Display(self._document, view_settings)
        self._scene = view_of(self._document).getSceneGraph()
        self._scene.addChild(self.preview.overlay.root)
        self._suspend_stored_view(True)
        open_results(self.preview)

    def _suspend_stored_view(self, is_suspended: bool) -> None:
        view = view_for(self._analysis_object) if self._analysis_object else None
        if view:
            view.set_suspended(is_suspended)

    def open(self) -> None:
        """FreeCAD calls this method when it shows the panel."""
        self.load.amount.setFocus()

    def show_input(self, name: str, gear_id: str = "") -> None:
        """Puts the cursor into the field of an input, such as "material", "life" or the name of a condition."""
        fields = {
            "material": self.load.materials.field_of(gear_id),
            "bought": next(iter(self.load.bought.ticks.values()), self.load.driver),
            "use": self.load.use,
            "life": self.load.life if self.load.life.text().strip() else self.load.use,
            "motor": self.load.motor.name,
            "temperature": self.method.temperature,
            "hours_per_day": self.load.hours,
            "peak_torque": self.load.peak_torque,
            "direction": self.load.direction,
            "efficiency": self.train.efficiency,
            "load_sharing": self.train.load_sharing,
            "shaft_material": self.shafts.material,
            "reliability": self.duty.reliability,
            "method": self.method.method,
            "friction_angle": self.method.friction_angle,
            **self.method.conditions,
        }
        field = fields.get(name, self.load.amount)
        self.tabs.setCurrentIndex([page.isAncestorOf(field) for page in self._pages.values()].index(True))
        field.setFocus(QtCore.Qt.TabFocusReason)  # For this reason, Qt selects the text of the field.
        scroll_to(field)

    def set_material(self, gear_ids: Sequence[str], material: str) -> None:
        """Types a material into the fields of these gears. Without `gear_ids`, it is the material of all gears."""
        self.load.materials.set_material(gear_ids, material)
        self.show_input("material", gear_ids[0] if gear_ids else "")

    def _update_after_pause(self) -> None:
        self._cancel_update()
        if self._duty_link:
            self._duty_link.update()
        self._update_timer.start(_TYPING_PAUSE_MS)

    def _all_inputs(self) -> dict[str, Any]:
        inputs = {}
        for page in self._pages.values():
            inputs.update(page.inputs())
        if other_drivers := self.train.other_driver_names():
            inputs["driver"] = [inputs["driver"], *other_drivers]
        return inputs

    def _inputs_to_apply(self) -> dict[str, Any]:
        """The inputs for the API. A stored analysis gets only the changed inputs, because the fields round numbers."""
        assert self._duty_link
        self._duty_link.check_is_complete()
        inputs = {**self._all_inputs(), **self._duty_link.cleared_inputs()}
        changed = _changed_inputs(self._initial_inputs, inputs)
        if self._analysis_object:
            return changed
        prefilled = {name: inputs[name] for name in _PREFILLED_INPUTS if inputs[name]}
        return {**prefilled, **changed}

    def _typed_drive(self) -> Drive:
        """This reads the document, so it has to run in the window's thread."""
        model = model_of(self._document)
        setup = with_inputs(model, self._setup, self._inputs_to_apply())
        self.gear_summary.setText(gear_summary(Layout(model, setup), GearNames(model)))
        return drive_of(model, setup)

    def _update_in_background(self) -> None:
        try:
            drive = self._typed_drive()
        except GearLoadError as error:
            self._show_problem(error)
        else:
            if self.preview.late_parts:
                self.preview.late_parts.pause()  # The cures for the previous inputs would only delay the verdict.
            self._show_hint(tr("GearLoad is rating the drive…"))
            self._job = run_later(lambda: verdict_first(drive), self._show_rating, self._show_problem)

    def update(self) -> bool:
        """Rates the gears for the preview at once, and returns whether the inputs are valid."""
        self._cancel_update()
        try:
            analysis = verdict_first(self._typed_drive())
        except GearLoadError as error:
            self._show_problem(error)
            return False
        self._show_rating(analysis)
        return True

    def _cancel_update(self) -> None:
        self._update_timer.stop()
        if self._job:
            self._job.cancel()

    def _show_rating(self, analysis: Analysis) -> None:
        self.preview.show(analysis)
        self._show_message(verdict_line(analysis), tone_of(analysis.verdict))
        results_dock().present(self.preview)

    def _show_problem(self, error: Exception) -> None:
        """Even after an unexpected error, the results of the previous inputs must not stay on the screen."""
        text = error.text if isinstance(error, GearLoadError) else tr("GearLoad failed: {error}", error=repr(error))
        self.preview.show(None, text)
        self._show_message(text, Tone.WARNING)
        results_dock().present(self.preview)
        if not isinstance(error, GearLoadError):
            raise error

    def accept(self) -> bool:
        if not self.update() or not self._store_analysis():
            return False
        if not self._analysis_object:
            self._analysis_object = objects_of(self._document, ANALYSIS)[-1]
        self.close_panel()
        return True

    def _store_analysis(self) -> bool:
        """Creates or changes the analysis object, and returns whether that succeeded."""
        inputs = self._inputs_to_apply()
        if not self._analysis_object:
            return self._call_api(add_analysis, self._gear_argument(), **inputs)
        if self._gears_replaced:
            return self._call_api(edit_analysis, self._analysis_object, self._gear_argument(), **inputs)
        return self._call_api(edit_analysis, self._analysis_object, **inputs)

    def _gear_argument(self) -> list[str]:
        """The gears as the API takes them: one gear stands for its whole train, and two gears stand for a pair."""
        model = model_of(self._document)
        gear_ids = [model.by_key(key).gear.id for key in self._setup.gears]
        return gear_ids[:1] if self._setup.whole_train else gear_ids[:2]

    def close_panel(self) -> None:
        self._cancel_update()
        self._scene.removeChild(self.preview.overlay.root)
        self.preview.close()
        results_dock().present(None)
        if self.preview.document:
            self._suspend_stored_view(False)
        super().close_panel()
        if not results_dock().display:
            results_dock().hide()


def _without_materials_of_unrated_gears(setup: Setup) -> Setup:
    """The preferences give a material to every worm wheel of the model, even if this analysis does not rate it."""
    materials = {key: material for key, material in setup.materials.items() if key in (ALL_GEARS, *setup.gears)}
    return replace(setup, materials=materials)


def changed_entries(before: Mapping[str, Any], after: Mapping[str, Any]) -> dict[str, Any]:
    return {name: value for name, value in after.items() if before.get(name) != value}


def _changed_inputs(before: Mapping[str, Any], after: Mapping[str, Any]) -> dict[str, Any]:
    changed = changed_entries(before, after)
    if "conditions" in changed:
        changed["conditions"] = changed_entries(before["conditions"], after["conditions"])
    for alternatives in (AMOUNT_UNITS, ("speed", "output_speed")):
        if any(changed.get(name) for name in alternatives):
            # A new amount or speed replaces the old one, which therefore does not have to be cleared.
            changed = {name: value for name, value in changed.items() if value or name not in alternatives}
    if after["duty_cycle"] and not changed.keys().isdisjoint(LOAD_KEYS):
        changed["duty_cycle"] = after["duty_cycle"]  # The cases are rated as their rows show them.
    if "material" in changed or "materials" in changed:
        # These two inputs are always passed together, because `material` resets the materials of single gears.
        changed.update(material=after["material"], materials=after["materials"])
    return changed
