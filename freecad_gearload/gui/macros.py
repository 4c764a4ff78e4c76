"""Calls the public API through FreeCAD's console, so that macros record."""

from __future__ import annotations

from typing import Any

import FreeCAD
import FreeCADGui


def call(function: str, *arguments: Any, **keywords: Any) -> None:
    parts = [*map(_source, arguments), *(f"{name}={_source(value)}" for name, value in keywords.items())]
    FreeCADGui.addModule("freecad_gearload")
    FreeCADGui.doCommand(f"freecad_gearload.{function}({', '.join(parts)})")


def _source(value: Any) -> str:
    """Whatever the user typed or named goes in as a literal, never as code."""
    if isinstance(value, FreeCAD.DocumentObject):
        return f"App.ActiveDocument.getObject({value.Name!a})"
    if isinstance(value, (list, tuple)):
        return f"[{', '.join(map(_source, value))}]"
    return ascii(value)
