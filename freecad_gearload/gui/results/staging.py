"""Decides when the 3D view is coloured and framed, and when the user's own colours and camera come back."""

from __future__ import annotations

import contextlib
import functools
from typing import Iterator

import FreeCADGui

from ...cad.document import changes
from ...core.basics.translation import in_language
from ..scene.covered_areas import clear_idle_task_panel
from ..scene.framing import Framing
from ..scene.stage import Stage
from ..toolkit.qt import QtCore
from ..toolkit.responsive import is_working
from .display import Display
from .dock import results_dock

_POLL_MS = 100


class Staging:
    """It follows what the panel shows, as long as the workbench is active.

    A timer polls the state, because many things can change it, and FreeCAD has no signal for some of them.
    """

    def __init__(self) -> None:
        self.stage: Stage | None = None
        self._framing: Framing | None = None
        self._coloured: Display | None = None
        self._last_generation = self._coloured_generation = changes.generation()
        self._has_cleared_tasks = False
        self._timer = QtCore.QTimer()
        self._timer.timeout.connect(self._poll)

    def start(self) -> None:
        self._timer.start(_POLL_MS)

    def forget(self, document_name: str) -> None:
        """The next document may get the name of one that is closed, and must not get its camera."""
        if self.stage and self.stage.document_name == document_name:
            self._framing = None
            self._leave()

    def update(self) -> None:
        """Brings the 3D view up to date at once."""
        if is_working():
            return
        display = _display_in_sight()
        if display or self._has_cleared_tasks:
            self._has_cleared_tasks = bool(display)
            clear_idle_task_panel(self._has_cleared_tasks)
        if not display or (self.stage and self.stage.document_name != display.document_name):
            self._leave()
        if not display or display.document.Restoring or display.document.Recomputing:
            return
        self.stage = self.stage or Stage(display.document)
        self._framing = self._framing or Framing(display.document_name)
        # In a task, the user picks faces or drags parts, and so has to see the model as it is.
        self._colour(None if FreeCADGui.Control.activeDialog() else display)
        if display.analysis and self.stage.skins:
            parts = [result.gear for result in display.analysis.gears] or display.analysis.shafts
            self._framing.follow(self.stage.points, {part.id for part in parts}, [part.axis for part in parts])

    @contextlib.contextmanager
    def coloured(self, display: Display) -> Iterator[Stage]:
        """Colours any rating for a picture, even if the panel does not show it. The camera is not moved."""
        self._timer.stop()
        self._colour(None)
        is_same_document = self.stage and self.stage.document_name == display.document_name
        stage = display.stage = self.stage if self.stage and is_same_document else Stage(display.document)
        try:
            Display.draw_only(display)
            display.redraw()
            yield stage
        finally:
            _take_stage_from(display)
            with in_language(None):  # The picture may be for a report in another language.
                Display.draw_only(results_dock().display)
                self.start()
                self.update()

    def _poll(self) -> None:
        """While the geometry keeps changing, the model is not read again."""
        generation, self._last_generation = self._last_generation, changes.generation()
        if generation == self._last_generation or not self.stage or FreeCADGui.Control.activeDialog():
            self.update()

    def _colour(self, display: Display | None) -> None:
        if display is self._coloured and self._coloured_generation == changes.generation():
            return
        if self._coloured and self._coloured is not display:
            _take_stage_from(self._coloured)
        self._coloured, self._coloured_generation = display, changes.generation()
        if display:
            display.stage = self.stage
            display.redraw()

    def _leave(self) -> None:
        self._colour(None)
        if self._framing:
            self._framing.restore()
        self.stage = self._framing = None


def _take_stage_from(display: Display) -> None:
    if display.stage:
        display.stage.hide()
    display.stage = None
    if display.is_drawn:
        display.redraw()  # Its legend loses the colours.


def _display_in_sight() -> Display | None:
    """A panel that only lies behind another tab, or in a minimised window, still counts as open."""
    if not _is_our_workbench():
        return None
    dock = results_dock()
    display = dock.display
    if dock.isHidden() or not display or not display.document:
        return None
    try:
        return display if getattr(display.settings, "Visibility", True) else None
    except (ReferenceError, RuntimeError):  # The rating has just been deleted.
        return None


def _is_our_workbench() -> bool:
    try:
        return bool(FreeCADGui.activeWorkbench().name() == "GearLoadWorkbench")
    except (AssertionError, AttributeError, KeyError):  # While FreeCAD starts or switches, no workbench is ready.
        return False


@functools.lru_cache(maxsize=None)
def staging() -> Staging:
    return Staging()
