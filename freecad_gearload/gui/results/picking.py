"""Ties the rows of the results panel to the selection in the 3D view and in the tree."""

from __future__ import annotations

import contextlib
from typing import Any, Callable

from ...cad.picking.parts import parts_in
from ...core.basics.errors import GearLoadError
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
        """Selects the parts of a clicked row, and draws their arrows."""
        display = self._shown_display()
        if not (display and display.document):
            return
        _draw_arrows_of(parts, display)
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
            self._browser.mark(None)

    def _mark_latest(self) -> None:
        display = self._shown_display()
        if not (self._latest and display and display.document and display.analysis):
            return
        document_name, object_name, sub_name, point = self._latest
        obj = display.document.getObject(object_name) if document_name == display.document_name else None
        part = None
        if obj:
            with contextlib.suppress(GearLoadError):
                part = selected_part(display.analysis, obj, sub_name, point)
        self._browser.mark(part)


def _draw_arrows_of(parts: Parts, display: Display) -> None:
    analysis = display.analysis
    if analysis:
        display.focus = next((part for part in parts_in(analysis) if is_among(part, parts)), None)
        display.redraw()
