"""One analysis on the screen: its overlay, kept in step with the camera and the switches."""

from __future__ import annotations

import weakref
from types import SimpleNamespace
from typing import Any

import FreeCAD

from ..core.results import Analysis
from ..report.numbers import Units
from . import preferences
from .camera import Camera, camera_of, view_of
from .marks import COMPONENTS, Marks, marks_of
from .overlay import Overlay
from .qt import QtCore, translate

SWITCHES = (*(component.switch for component in COMPONENTS), "ShowLabels", "ShowLegend")
_WATCH_MS = 120


def default_switches() -> dict[str, Any]:
    return {**dict.fromkeys(SWITCHES, True), "ArrowScale": 1.0}


class Display:
    """`switches` has the attributes of `default_switches`; it is an analysis's view object, or a stand-in."""

    all: weakref.WeakSet[Display] = weakref.WeakSet()

    def __init__(self, document: Any, switches: Any = None) -> None:
        self.document_name = document.Name
        self.switches = switches or SimpleNamespace(**default_switches())
        self.analysis: Analysis | None = None
        self.problem = ""
        self.overlay = Overlay()
        self._last_camera: Camera | None = None
        # FreeCAD replaces its camera node at will, and tells nobody of a resize; so look, rather than listen.
        self._timer = QtCore.QTimer()
        self._timer.timeout.connect(self._follow_camera)
        Display.all.add(self)

    @property
    def document(self) -> Any:
        return FreeCAD.listDocuments().get(self.document_name)

    def show(self, analysis: Analysis | None, problem: str = "") -> None:
        self.analysis, self.problem = analysis, problem
        self.redraw()

    def redraw(self) -> None:
        marks = Marks([], 0.0)
        if self.analysis and self.analysis.verdict:
            marks = marks_of(self.analysis, self.switches, Units(preferences.unit_system()))
        self.overlay.draw(marks, self._legend(marks) if self.switches.ShowLegend else [], self.switches.ShowLabels)
        self._timer.start(_WATCH_MS) if marks.arrows else self._timer.stop()
        self._last_camera = None
        self._follow_camera()

    def close(self) -> None:
        self._timer.stop()
        self.analysis = None
        Display.all.discard(self)

    def _legend(self, marks: Marks) -> list[tuple[str, str]]:
        used = {arrow.component for arrow in marks.arrows}
        entries = [(each.colour, translate("GearLoad", each.title)) for each in COMPONENTS if each in used]
        return entries and [("", translate("GearLoad", "Forces on each part, to one scale")), *entries]

    def _follow_camera(self) -> None:
        view = self.document and view_of(self.document)
        if view:
            camera = camera_of(view)
            # While the user turns the model the labels only ride along.
            if self._last_camera in (None, camera):
                self.overlay.lay_out(camera)
            self._last_camera = camera
