"""Adds the commands to FreeCAD. Do not rename this file.

FreeCAD takes the name of the file that calls `addCommand` for the name of a module, and a recorded macro imports it.
"""

from __future__ import annotations

import FreeCADGui

from .registry import EXAMPLES, HELP, TOOLS


def add_commands() -> None:
    for name, command in {**TOOLS, **EXAMPLES, **HELP}.items():
        FreeCADGui.addCommand(name, command)
