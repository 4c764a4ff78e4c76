"""Tells an edit that is still going on from one that the user has finished."""

from __future__ import annotations

from typing import Any, Callable

import FreeCADGui

from ...toolkit.qt import QtCore, QtGui, QtWidgets

_IS_WATCHED = "gearload_is_watched"
_UNDO_KEYS = {"Std_Undo": QtGui.QKeySequence.Undo, "Std_Redo": QtGui.QKeySequence.Redo}


class Typing(QtCore.QObject):
    """Watches the text fields in some widgets. Enter, or leaving a field, calls `on_finish`."""

    def __init__(self, widgets: tuple[Any, ...], on_finish: Callable[[], None]) -> None:
        super().__init__()
        self._widgets = widgets
        self._on_finish = on_finish

    def _fields(self) -> list[Any]:
        return [field for widget in self._widgets for field in widget.findChildren(QtWidgets.QLineEdit)]

    def watch_new_fields(self) -> None:
        for field in self._fields():
            if not field.property(_IS_WATCHED):
                field.setProperty(_IS_WATCHED, True)
                field.editingFinished.connect(self._on_finish)
                (field.focusProxy() or field).installEventFilter(self)

    @property
    def is_going_on(self) -> bool:
        """Qt marks a field as modified only if its text was typed, and not if it was chosen from a list."""
        return any(field.isModified() for field in self._fields())

    def end(self) -> None:
        for field in self._fields():
            field.setModified(False)

    def eventFilter(self, _field: Any, event: Any) -> bool:
        """A text field keeps the keys for undo and redo to itself. After an edit, they belong to the document."""
        if event.type() != QtCore.QEvent.KeyPress:
            return False
        command = next((name for name, keys in _UNDO_KEYS.items() if event.matches(keys)), "")
        if not command or self.is_going_on:
            return False
        FreeCADGui.runCommand(command)
        return True
