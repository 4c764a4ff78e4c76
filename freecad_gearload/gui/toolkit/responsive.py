"""Lets the window draw itself during long work. FreeCAD's documents may only be changed in the window's thread."""

from __future__ import annotations

import contextlib
import time
from typing import Any, Iterator

import FreeCAD

from ...core.basics.progress import pause, pausing
from ...core.basics.translation import in_language
from .qt import QtCore, QtWidgets

_SECONDS_BETWEEN_PAUSES = 0.1
_running: list[_Work] = []


class _Work:
    def __init__(self) -> None:
        self._next_pause = time.monotonic() + _SECONDS_BETWEEN_PAUSES

    def let_window_draw(self) -> None:
        """Clicks and keys wait until the work is done, because they could change the document under it."""
        if time.monotonic() >= self._next_pause:
            self._next_pause = float("inf")  # What the window does now must not pause in its turn.
            with in_language(None):  # The work may be a report in another language.
                QtWidgets.QApplication.processEvents(QtCore.QEventLoop.ExcludeUserInputEvents)
            self._next_pause = time.monotonic() + _SECONDS_BETWEEN_PAUSES

    def slotRecomputedObject(self, _obj: Any) -> None:
        pause()


@contextlib.contextmanager
def responsive() -> Iterator[None]:
    work = _Work()
    _running.append(work)
    FreeCAD.addDocumentObserver(work)
    try:
        with pausing(work.let_window_draw):
            yield
    finally:
        FreeCAD.removeDocumentObserver(work)
        _running.remove(work)


def is_working() -> bool:
    """Whether the document may be half changed, so that it should not be read now."""
    return bool(_running)
