"""The commands that check, rate, edit and size gears, and that show the results."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, Sequence

import FreeCAD
import FreeCADGui

from ...api import advice
from ...api.in_freecad import examples, inspection, models
from ...api.in_freecad.documents import document_for, find_gears
from ...cad.document.properties import check_format, is_ours, objects_of
from ...cad.drive.connections import Layout
from ...cad.drive.setup import ALL_GEARS, Setup
from ...cad.model.materials import assumed_material, solid_material
from ...cad.model.model import Model, ModelGear, model_of
from ...cad.objects.analysis import KIND as ANALYSIS
from ...cad.objects.setup_properties import stored_setup
from ...cad.objects.to_drive import drive_of
from ...cad.readers.declared import KIND as GEAR_DATA
from ...core.basics.errors import GearLoadError
from ...core.basics.terms import GearKind
from ...core.basics.text import tr
from ...core.basics.translation import ENGLISH, active_language
from ...core.gears.materials import DEFAULT_MATERIAL, find_material
from ...core.records.drive import Load
from ...core.records.results import Analysis
from ...job.keys.material_file import material_names, own_materials
from ..panels.bearing_panel import BearingPanel, panel_for_bearing
from ..panels.gear_panel import GearPanel
from ..panels.rate.panel import RatePanel, has_lost_gears
from ..panels.size_panel import SizePanel
from ..results.analysis_view import InspectionDisplay, first_display_in, view_for, views_in
from ..results.display import Display, ReportDisplay
from ..results.dock import open_results, results_dock
from ..scene.camera import view_of
from ..toolkit import macros, preferences
from .active_panel import open_panel, show_panel
from .feedback import with_feedback

# A rating needs a speed. A new one starts with a guess, in rpm, which stays marked as one.
_FIRST_SPEED = 1000.0
_FIRST_SPEED_IF_PRINTED = 100.0


def _selected_gears(model: Model) -> list[ModelGear]:
    return find_gears(model, None)


@with_feedback
def check() -> None:
    document = document_for(None)
    macros.call(inspection.inspect)
    open_results(InspectionDisplay(document))


@with_feedback
def rate() -> None:
    """Shows the rating of the selected parts, or of the model. If there is none, it is added."""
    document = document_for(None)
    model = model_of(document)
    analyses = objects_of(document, ANALYSIS)
    if any(obj in analyses for obj in FreeCADGui.Selection.getSelection()):
        _edit_analysis(current_analysis(document))
        return
    try:
        setup = _setup_of_selection(model)
    except GearLoadError:
        if not analyses:
            raise
        _edit_analysis(current_analysis(document))  # A picked bearing or housing is no wish for another rating.
        return
    candidates = [current_analysis(document), *analyses] if analyses else []
    existing = next((obj for obj in candidates if _covers(stored_setup(obj), setup)), None)
    broken = next((obj for obj in candidates if has_lost_gears(model, stored_setup(obj))), None)
    if existing or (broken and not setup.lone_shaft):
        _edit_analysis(existing or broken, [model.by_key(key).gear.id for key in setup.gears])
    else:
        _add_analysis(model, setup)


def _setup_of_selection(model: Model) -> Setup:
    setup = models.with_parts(model, Setup(), None)
    if setup.lone_shaft:
        drive_of(model, setup)  # A shaft that carries gears is refused.
    else:
        Layout(model, setup)  # So is a model without gears in mesh.
    return setup


def _covers(stored: Setup, wanted: Setup) -> bool:
    return stored.lone_shaft == wanted.lone_shaft and set(wanted.gears) <= set(stored.gears)


def _add_analysis(model: Model, setup: Setup) -> None:
    is_printed = any(assumed_material(model_gear) != DEFAULT_MATERIAL for model_gear in model.gears)
    speed = _FIRST_SPEED_IF_PRINTED if is_printed else _FIRST_SPEED
    setup = replace(setup, load=Load(speed=speed), guessed_speed=speed)
    panel = RatePanel(Display(model.document), setup if setup.lone_shaft else _with_preferences(model, setup))
    FreeCADGui.Selection.clearSelection()  # FreeCAD's colour for a selection would hide that of the load.
    dock = results_dock()
    dock.set_inputs(panel)
    open_results(panel.display)
    panel.store()
    dock.show_more_inputs(bool(setup.lone_shaft) or not panel.display.analysis_object)
    dock.focus_on_load()


def _edit_analysis(obj: Any, gear_ids: Sequence[str] = ()) -> None:
    """A rating that has lost a gear goes on with the gears `gear_ids`, or else with those that are left."""
    check_format(obj)
    view = view_for(obj)
    if not view:
        raise GearLoadError("This rating cannot be shown. Save the document, and open it again.")
    if has_lost_gears(model_of(obj.Document), stored_setup(obj)):
        macros.call(models.edit_analysis, obj, list(gear_ids))
    if not obj.ViewObject.Visibility:
        obj.ViewObject.show()
    view.update()
    open_results(view.display)
    results_dock().focus_on_load()


def _with_preferences(model: Model, setup: Setup) -> Setup:
    """The setup with the materials and the required safety factors from the user's preferences."""
    preferred = {ALL_GEARS: preferences.gear_material()}
    for contact in model.contacts:
        pinion, wheel = contact.pair.gears
        if pinion.kind == GearKind.WORM:
            preferred[model.named(wheel.id).key] = preferences.worm_wheel_material()
    preferred = _without_gears_that_have_materials(model, preferred)
    available = material_names()
    materials = {key: find_material(name, own_materials()) for key, name in preferred.items() if name in available}
    factors = preferences.safety_factor_overrides()
    return replace(setup, materials=materials, factors=factors, method=preferences.verdict_standard())


def _without_gears_that_have_materials(model: Model, preferred: dict[str, str]) -> dict[str, str]:
    """The material of a solid takes priority over the preferences."""
    bare_keys = [model_gear.key for model_gear in model.gears if not solid_material(model_gear)]
    if len(bare_keys) == len(model.gears):
        return preferred
    return {key: preferred.get(key, preferred[ALL_GEARS]) for key in bare_keys}


@with_feedback
def edit(obj: Any) -> None:
    """Opens the panel of an analysis, a gear data object or a bearing."""
    if FreeCADGui.Control.activeDialog():
        return
    check_format(obj)
    if is_ours(obj, ANALYSIS):
        _edit_analysis(obj)
    elif is_ours(obj, GEAR_DATA):
        show_panel(GearPanel(obj.Document, obj))
    else:
        show_panel(BearingPanel(obj.Document, obj))


@with_feedback
def add_bearing() -> None:
    show_panel(BearingPanel(document_for(None)))


def correct_bearing(document: Any, bearing_id: str) -> None:
    if FreeCADGui.Control.activeDialog():
        raise GearLoadError("Close the open task panel, and then press Change again.")
    show_panel(panel_for_bearing(document, bearing_id))


@with_feedback
def set_gear_data() -> None:
    document = document_for(None)
    selection = FreeCADGui.Selection.getSelectionEx()
    if len(selection) != 1:
        message = tr("Select one measured gear. To define a new gear, select an object, face or edge on its axis.")
        raise GearLoadError(message)
    show_panel(GearPanel(document, _gear_data_target(document, selection[0])))


def _gear_data_target(document: Any, selected: Any) -> Any:
    """The selected item in the form that the API takes: a GearLoad object, a gear's id, or (object, element name)."""
    if is_ours(selected.Object):
        return selected.Object
    try:
        return _selected_gears(model_of(document))[0].gear.id
    except GearLoadError:
        element = selected.SubElementNames[0] if selected.SubElementNames else ""
        return selected.Object, element


@with_feedback
def size() -> None:
    document = FreeCAD.ActiveDocument or FreeCAD.newDocument()
    gears = _pair_to_resize(model_of(document))
    show_panel(SizePanel(document, gears, _analysis_that_rates(document, gears)))


def _pair_to_resize(model: Model) -> list[ModelGear]:
    """The two selected gears or the model's only pair, with the pinion first. Without a pair the list is empty."""
    gears = _selected_gears(model)
    if not gears and len(model.contacts) == 1:
        gears = [model.named(gear.id) for gear in model.contacts[0].pair.gears]
    if len(gears) != 2:
        return []
    return sorted(gears, key=lambda model_gear: model_gear.gear.teeth)


def _analysis_that_rates(document: Any, gears: Sequence[ModelGear]) -> Analysis | None:
    """The analysis that contains all these gears. The one in the panel comes before the others."""
    if not gears:
        return None
    gear_ids = {model_gear.gear.id for model_gear in gears}
    for view in sorted(views_in(document), key=lambda view: view.display is not results_dock().display):
        analysis = view.display.analysis
        if isinstance(analysis, Analysis) and gear_ids <= {result.gear.id for result in analysis.gears}:
            return analysis
    return None


@with_feedback
def what_would_hold() -> None:
    document = document_for(None)
    analysis = current_analysis(document)
    rated_ids = {result.gear.id for result in models.results(analysis).gears}
    selected_ids = [model_gear.gear.id for model_gear in _selected_gears(model_of(document))]
    gear_ids = [gear_id for gear_id in selected_ids if gear_id in rated_ids]
    changes = macros.call(advice.what_would_hold, macros.ResultsOf(analysis), gear_ids)
    open_results(ReportDisplay(document, changes))


def current_analysis(document: Any) -> Any:
    """The analysis object that is selected, or else shown in the results panel, or else first in the document."""
    analyses = objects_of(document, ANALYSIS)
    if not analyses:
        raise GearLoadError(tr("Rate the gears first."))
    for obj in FreeCADGui.Selection.getSelection():
        if obj in analyses:
            return obj
    for obj in analyses:
        view = view_for(obj)
        if view and view.display is results_dock().display:
            return obj
    return analyses[0]


def show_results() -> None:
    """Opens the results panel. It shows an analysis of the active document, or the preview of an open task panel."""
    document = FreeCAD.ActiveDocument
    display = results_dock().display
    is_stored_analysis = any(view.display is display for view in views_in(document))
    if not is_stored_analysis and not open_panel():
        display = first_display_in(document)
    open_results(display)


def open_example(name: str) -> None:
    code = active_language().code  # A macro names it, because its later lines refer to the labels.
    macros.call(examples.open_example, name, **({} if code == ENGLISH.code else {"language": code}))
    view = view_of(FreeCAD.ActiveDocument)
    was_animated = view.isAnimationEnabled()
    view.setAnimationEnabled(False)
    view.viewIsometric()
    view.fitAll()
    view.setAnimationEnabled(was_animated)
    show_results()  # It comes last, as a camera that moves after the framing counts as the user's own.


results_dock().new_inputs = RatePanel
results_dock().correct_bearing = correct_bearing
