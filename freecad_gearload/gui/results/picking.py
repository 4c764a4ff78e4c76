"""Ties the rows of the results panel to the selection in the 3D view and in the tree."""

from __future__ import annotations

import contextlib
from typing import Any, Callable

from ...cad.picking.parts import parts_in
from ...core.basics.errors import GearLoadError
from ...core.basics.terms import MachinePart
from ...core.basics.vectors import Vec
from ..scene.camera import camera_of, view_of
from ..scene.highlight import highlight, selected_part
from ..toolkit.qt import QtCore
from .browser import Parts, ReportBrowser, is_among
from .display import Display


class Picking:
    def __init__(self, browser: ReportBrowser, shown_display: Callable[[], Display | None]) -> None:
        self._browser = browser
        self._shown_display = shown_display
        self._is_selecting = False
        self._latest: tuple[str, str, str, Any] | None = None
        # A box selection reports many objects at once. The timer lets only the last one be looked up.
        self._timer = QtCore.QTimer()
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self._mark_latest)

    def show_parts(self, parts: Parts) -> None:
        """Selects the parts of a clicked row, and draws the free-body diagram of the first."""
        display = self._shown_display()
        if not (display and display.document):
            return
        known_parts = parts_in(display.analysis) if display.analysis else []
        display.set_focus(next((known for part in parts for known in known_parts if is_among(known, [part])), None))
        self._timer.stop()
        self._is_selecting = True
        try:
            highlight(display.document, parts, display.analysis)
        finally:
            self._is_selecting = False

    def note_selection(self, obj: Any, sub_name: str, point: Any) -> None:
        if not self._is_selecting and self._browser.isVisible():
            self._latest = (obj.Document.Name, obj.Name, sub_name, point)
            self._timer.start(0)

    def note_empty_selection(self) -> None:
        if not self._is_selecting:
            self._latest = None
            self._timer.start(0)

    def _mark_latest(self) -> None:
        display = self._shown_display()
        part = self._latest_part(display) if display else None
        self._browser.mark(part)
        if display:
            display.set_focus(part)

    def _latest_part(self, display: Display) -> MachinePart | None:
        if not (self._latest and display.document and display.analysis):
            return None
        document_name, object_name, sub_name, point = self._latest
        obj = display.document.getObject(object_name) if document_name == display.document_name else None
        with contextlib.suppress(GearLoadError):
            if obj:
                return _part_seen_at(point, display) or selected_part(display.analysis, obj, sub_name, point)
        return None


def _part_seen_at(point: Any, display: Display) -> MachinePart | None:
    """A click on a faded housing means the coloured part that is seen through it. A click in the tree has no point."""
    view = view_of(display.document)
    if not (display.stage and view and point is not None and any(point)):
        return None
    return display.stage.part_behind(Vec(*point), camera_of(view))
