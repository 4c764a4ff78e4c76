"""Shows the manual in a window of its own."""

from __future__ import annotations

import functools
from typing import Any

import FreeCADGui

from ...core.basics.errors import GearLoadError
from ...core.basics.text import tr
from ...paths import PACKAGE
from ..toolkit.qt import QtCore, QtGui, QtWidgets
from .feedback import with_feedback

_FIRST_PAGE = PACKAGE.parent / "README.md"
_WINDOW_SIZE = (900, 680)
_PICTURE_WIDTH = 820


class _Pages(QtWidgets.QTextBrowser):
    def loadResource(self, kind: int, url: Any) -> Any:
        """Qt would show a picture at its full size, which is wider than the window."""
        if url.path().endswith(".png"):
            picture = QtGui.QImage(self.source().resolved(url).toLocalFile())
            if picture.width() > _PICTURE_WIDTH:
                return picture.scaledToWidth(_PICTURE_WIDTH, QtCore.Qt.SmoothTransformation)
            return picture
        return super().loadResource(kind, url)

    def follow(self, url: Any) -> None:
        target = self.source().resolved(url)
        if target.isLocalFile() and target.path().endswith(".md"):
            self.setSource(target)
        else:
            QtGui.QDesktopServices.openUrl(target)


@functools.lru_cache(maxsize=None)
def _window() -> Any:
    window = QtWidgets.QDialog(FreeCADGui.getMainWindow())
    window.setObjectName("GearLoadManual")
    window.setWindowTitle(tr("GearLoad manual"))
    window.resize(*_WINDOW_SIZE)
    pages = _Pages()
    pages.setOpenLinks(False)
    pages.anchorClicked.connect(pages.follow)
    back = QtWidgets.QPushButton(tr("Back"))
    back.setEnabled(False)
    back.clicked.connect(pages.backward)
    pages.backwardAvailable.connect(back.setEnabled)
    layout = QtWidgets.QVBoxLayout(window)
    layout.addWidget(back, 0, QtCore.Qt.AlignLeft)
    layout.addWidget(pages)
    pages.setSource(QtCore.QUrl.fromLocalFile(str(_FIRST_PAGE)))
    return window


@with_feedback
def show_manual() -> None:
    if not _FIRST_PAGE.is_file():
        raise GearLoadError("This installation has no manual. It is in the folder docs of GearLoad's source.")
    _window().show()
    _window().raise_()
