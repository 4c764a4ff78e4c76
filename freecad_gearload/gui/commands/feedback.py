"""Tells the user about the progress and the errors of a command."""

from __future__ import annotations

import functools
from typing import Any, Callable

import FreeCAD

from ...core.basics.errors import GearLoadError
from ..results.dock import open_results, results_dock
from .scan_progress import scan_progress_dialog


def with_feedback(action: Callable[..., None]) -> Callable[..., None]:
    """Makes an action show a progress bar during a long scan, and show any GearLoadError in the results panel.

    Bad input then causes neither a traceback nor a modal message box, and the results stay in the panel.
    """

    @functools.wraps(action)
    def run(*arguments: Any) -> None:
        try:
            with scan_progress_dialog():
                results_dock().finish_edit()  # A click on the toolbar leaves the focus in a field.
                action(*arguments)
        except GearLoadError as error:
            FreeCAD.Console.PrintLog(f"GearLoad: {error}\n")
            open_results(results_dock().display)
            results_dock().show_notice(error.text)

    return run
