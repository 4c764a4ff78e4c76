"""Finds the panels that lie over the 3D view, as the task panel of FreeCAD 1.1 does."""

from __future__ import annotations

from typing import Any

import FreeCADGui

from ..toolkit.qt import QtCore, QtGui, QtWidgets
from .label_layout import Box

_MASKED = "maskedByGearLoad"
_BAR_PADDING = 6  # In pixels.


def covered_areas(screen_size: tuple[int, int]) -> tuple[Box, ...]:
    """The parts of the current view that a panel hides. `screen_size` is the size of that view, in pixels."""
    main_window = FreeCADGui.getMainWindow()
    views = main_window.findChild(QtWidgets.QMdiArea)
    sub_window = views.currentSubWindow() if views else None
    if not sub_window:
        return ()
    view = _on_desktop(sub_window, sub_window.contentsRect())
    panels = [dock for dock in main_window.findChildren(QtWidgets.QDockWidget) if _hides_something(dock)]
    overlaps = [_on_desktop(panel, _with_title_bar(panel)).intersected(view) for panel in panels]
    return tuple(_in_view_pixels(overlap, view, screen_size) for overlap in overlaps if not overlap.isEmpty())


def clear_idle_task_panel(is_cleared: bool) -> None:
    """FreeCAD 1.1 leaves the title and the frame of its empty task panel in the middle of the 3D view.

    A mask takes them away. Hiding the panel would change the user's saved layout.
    """
    dock = FreeCADGui.getMainWindow().findChild(QtWidgets.QDockWidget, "Tasks")
    for overlay in FreeCADGui.getMainWindow().findChildren(QtWidgets.QTabWidget):
        if not overlay.inherits("Gui::OverlayTabWidget"):
            continue
        holds_only_tasks = overlay.findChildren(QtWidgets.QDockWidget) == [dock]
        is_masked = is_cleared and holds_only_tasks and not _hides_something(dock)
        if is_masked != bool(overlay.property(_MASKED)):
            overlay.setProperty(_MASKED, is_masked)
            overlay.setMask(QtGui.QRegion(-1, -1, 1, 1) if is_masked else QtGui.QRegion())  # An empty one is no mask.


def _hides_something(dock: Any) -> bool:
    """Without a task in it, the task panel of FreeCAD 1.1 is transparent."""
    if dock.objectName() != "Tasks" or dock.isFloating() or FreeCADGui.Control.activeDialog():
        return bool(dock.isVisible())
    return any(button.isVisible() for button in dock.widget().findChildren(QtWidgets.QAbstractButton))


def _with_title_bar(panel: Any) -> Any:
    """Over a panel that lies on the view, FreeCAD 1.1 draws a further bar, which is about as high as a line of text."""
    return panel.rect().adjusted(0, -panel.fontMetrics().height() - _BAR_PADDING, 0, 0)


def _on_desktop(widget: Any, rectangle: Any) -> Any:
    return QtCore.QRect(widget.mapToGlobal(rectangle.topLeft()), rectangle.size())


def _in_view_pixels(rectangle: Any, view: Any, screen_size: tuple[int, int]) -> Box:
    """At double scale, the view has twice as many pixels as Qt counts. Its y points up."""
    scale = screen_size[0] / view.width()
    left = rectangle.left() - view.left()
    bottom = view.bottom() - rectangle.bottom()
    return Box(scale * left, scale * bottom, scale * rectangle.width(), scale * rectangle.height())
