"""Advice that depends on where the user works. In FreeCAD it names clicks, and on the command line it names flags."""

from __future__ import annotations

import contextlib
from typing import Iterator

_is_on_command_line = False


def hint(in_freecad: str, on_command_line: str) -> str:
    """Call it when the advice is given, and not when a module is loaded."""
    return on_command_line if _is_on_command_line else in_freecad


@contextlib.contextmanager
def hints_name_flags() -> Iterator[None]:
    global _is_on_command_line
    before, _is_on_command_line = _is_on_command_line, True
    try:
        yield
    finally:
        _is_on_command_line = before
