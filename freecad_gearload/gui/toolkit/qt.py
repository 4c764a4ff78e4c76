"""Access to Qt that works in every FreeCAD from version 0.20 on."""

from typing import Any

from PySide import QtCore, QtGui

from ...cad.document.properties import QT_TRANSLATE_NOOP

try:
    from PySide import QtWidgets
except ImportError:  # FreeCAD 0.20 keeps the widgets in QtGui.
    QtWidgets = QtGui

__all__ = ["QT_TRANSLATE_NOOP", "QtCore", "QtGui", "QtWidgets", "run_dialog"]


def run_dialog(dialog: Any) -> bool:
    """Shows a modal dialog, and returns whether the user accepted it."""
    if hasattr(dialog, "exec"):
        return bool(dialog.exec())
    return bool(dialog.exec_())  # This is the name in PySide2.
