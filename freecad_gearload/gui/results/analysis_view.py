"""Updates the arrows and the results of a stored analysis whenever its document changes."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import FreeCAD
import FreeCADGui

from ...api.in_freecad.inspection import inspect
from ...cad.document.properties import is_ours, objects_of
from ...cad.objects.analysis import KIND as ANALYSIS
from ...cad.objects.analysis import verdict_outcome_of
from ...cad.objects.bearing import KIND as BEARING
from ...core.basics.codes import Code
from ...core.basics.errors import GearLoadError
from ...core.basics.findings import Finding
from ...core.basics.terms import Severity
from ...core.records.results import AnyResults
from ...core.trains.moves import best_moves
from ..scene import arrow_nodes
from ..scene.camera import view_of
from ..toolkit.qt import QT_TRANSLATE_NOOP, QtCore
from ..toolkit.responsive import is_working
from .display import Display, default_view_settings
from .dock import results_dock
from .staging import staging

_SWITCH_TOOLTIP = QT_TRANSLATE_NOOP("App::Property", "Show this item in the 3D view.")
_SCALE_TOOLTIP = QT_TRANSLATE_NOOP("App::Property", "Scale factor for the arrows. The normal size is 1.")
_RETRY_MS = 50


class AnalysisView:
    """The part of an analysis's view provider that draws it."""

    def __init__(self, view_object: Any) -> None:
        _add_missing_properties(view_object)
        self._object_name = view_object.Object.Name
        self._update_is_pending = False
        self.display = Display(view_object.Object.Document, view_object)
        view_object.addDisplayMode(arrow_nodes.group(self.display.overlay.root), "Standard")
        self.update_soon()

    def update_soon(self) -> None:
        """Schedules a single update, because one recompute, undo or restore changes many properties."""
        if not self._update_is_pending:
            self._schedule_update(0)

    def _schedule_update(self, delay_ms: int) -> None:
        self._update_is_pending = True
        QtCore.QTimer.singleShot(delay_ms, self.update)

    def update(self) -> None:
        self._update_is_pending = False
        document = self.display.document
        obj = document.getObject(self._object_name) if document else None
        if not obj or view_for(obj) is not self:
            _discard(self.display)
        elif document.Restoring or document.Recomputing or is_working():
            self._schedule_update(_RETRY_MS)
        else:
            self._show(obj)

    def _show(self, obj: Any) -> None:
        outcome = verdict_outcome_of(obj)
        Display.instances.add(self.display)  # The display was closed if the object was deleted and then restored.
        self.display.inspection = None if outcome.analysis else _gears_out_of_mesh(obj.Document)
        self.display.show(outcome.analysis, outcome.problem)
        obj.ViewObject.signalChangeIcon()
        dock = results_dock()
        if dock.display in (None, self.display):
            dock.present(self.display)


def _gears_out_of_mesh(document: Any) -> AnyResults | None:
    """An inspection whose faults are the gears that have to be moved back to their mates."""
    from ...cad.editing.misplaced import moves_in  # Opening a document does not need the code that edits it.

    try:
        faults = [
            Finding(code=Code.NO_MESH, severity=Severity.ERROR, message=move.proposal.text, gears=tuple(pair))
            for move in best_moves(moves_in(document))
            for pair in move.mended
        ]
        return replace(inspect(document), findings=tuple(faults)) if faults else None
    except GearLoadError:  # The panel already says what is wrong with the model.
        return None


def _add_missing_properties(view_object: Any) -> None:
    for name, default in default_view_settings().items():
        if name in view_object.PropertiesList:
            continue
        if isinstance(default, bool):
            view_object.addProperty("App::PropertyBool", name, "Arrows", _SWITCH_TOOLTIP)
        else:
            view_object.addProperty("App::PropertyFloat", name, "Arrows", _SCALE_TOOLTIP)
        setattr(view_object, name, default)


def _discard(display: Display) -> None:
    """Closes the display, and removes it from the results panel."""
    display.close()
    if results_dock().display is display:
        results_dock().present(None)


class InspectionDisplay(Display):
    """The result of Check Gears. It is renewed after each recompute, so a corrected fault disappears from it."""

    def __init__(self, document: Any) -> None:
        super().__init__(document)
        self.show(inspect(document))
        view = view_of(document)
        if view:
            view.getSceneGraph().addChild(self.overlay.root)

    def leave_panel(self) -> None:
        """The faults are marked in the 3D view only while the panel lists them."""
        view = view_of(self.document) if self.document else None
        if view and view.getSceneGraph().findChild(self.overlay.root) >= 0:
            view.getSceneGraph().removeChild(self.overlay.root)
        self.close()


def view_for(obj: Any) -> AnalysisView | None:
    """The view of an analysis object. Other objects have none."""
    if not is_ours(obj, ANALYSIS) or not obj.ViewObject:
        return None
    return getattr(obj.ViewObject.Proxy, "view", None)


def views_in(document: Any) -> list[AnalysisView]:
    if not document:
        return []
    views = [view_for(obj) for obj in objects_of(document, ANALYSIS)]
    return [view for view in views if view]


def first_display_in(document: Any) -> Display | None:
    """The display of the document's first analysis, if it has an analysis."""
    views = views_in(document)
    return views[0].display if views else None


def _redraw_bearings(document: Any) -> None:
    for obj in objects_of(document, BEARING):
        view = getattr(obj.ViewObject.Proxy, "view", None) if obj.ViewObject else None
        if view:
            view.update(obj)


class _Observer:
    """Observes the selection and the documents, so that the results panel and the 3D view are never out of date."""

    def addSelection(self, document_name: str, object_name: str, sub_name: str, point: Any) -> None:
        obj = FreeCAD.getDocument(document_name).getObject(object_name)
        view = view_for(obj) if obj else None
        if view:
            results_dock().present(view.display)
        elif obj:
            results_dock().picking.note_selection(obj, sub_name, point)

    def clearSelection(self, _document_name: str) -> None:
        results_dock().picking.note_empty_selection()

    def slotDeletedObject(self, obj: Any) -> None:
        view = view_for(obj)
        if view:
            view.update_soon()

    def slotRecomputedDocument(self, document: Any) -> None:
        for view in views_in(document):
            view.update_soon()
        dock = results_dock()
        if isinstance(dock.display, InspectionDisplay) and dock.display.document_name == document.Name:
            dock.present(InspectionDisplay(document))
        _redraw_bearings(document)

    slotUndoDocument = slotRecomputedDocument
    slotRedoDocument = slotRecomputedDocument

    def slotStartSaveDocument(self, document: Any, _path: str) -> None:
        """The file gets the inputs that the panel shows. A click on Save does not end the edit of a field."""
        dock = results_dock()
        if dock.display and dock.display.document_name == document.Name and document == FreeCAD.ActiveDocument:
            dock.finish_edit()

    def slotDeletedDocument(self, document: Any) -> None:
        for display in list(Display.instances):
            if display.document_name == document.Name:
                _discard(display)
        staging().forget(document.Name)

    def slotActivateDocument(self, document: Any) -> None:
        dock = results_dock()
        if dock.display and dock.display.document_name != document.Name:
            dock.present(first_display_in(document))


_observer = _Observer()
FreeCAD.addDocumentObserver(_observer)
FreeCADGui.Selection.addObserver(_observer)
staging().start()
