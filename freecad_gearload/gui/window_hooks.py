"""The GUI functions that the API may call.

FreeCAD imports this module at start-up, so the printing code is loaded only on first use.
"""

from __future__ import annotations

from typing import Any

from ..hooks import Window
from .view_providers import attach


def _picture_of(analysis: Any, units: str) -> bytes:
    from .results.report_picture import picture_of

    return picture_of(analysis, units)


def _write_pdf(*arguments: Any) -> None:
    from .results.printing import write_pdf

    write_pdf(*arguments)


WINDOW = Window(attach, _picture_of, _write_pdf)
