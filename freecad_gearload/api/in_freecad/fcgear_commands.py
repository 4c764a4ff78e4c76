"""Asks the FCGear addon for a new gear, through its commands. GearLoad never imports the addon's code."""

from __future__ import annotations

import contextlib
from typing import Any, Iterator

import FreeCAD

from ...core.basics.terms import GearKind

_WORKBENCH = "GearWorkbench"
_INVOLUTE_COMMAND = "FCGear_InvoluteGear"
_COMMAND_BY_KIND = {GearKind.BEVEL: "FCGear_BevelGear", GearKind.WORM: "FCGear_WormGear"}
_CONTAINER_KEYS = ("pdbody", "part")  # FreeCAD's names for the active Body and the active Part.
# FreeCAD records `import init_gui` with each command of FCGear, but there is no such module to import.
_MACRO_LINE = (
    "import sys; sys.modules.setdefault('init_gui', type(sys)('init_gui'))"  # Not shown
    "  # FCGear's command records this name."
)


def new_fcgear(document: Any, kind: GearKind) -> Any:
    """A gear with FCGear's default sizes. It is None without the addon, and without the window that commands need."""
    if not FreeCAD.GuiUp:
        return None
    import FreeCADGui

    if _WORKBENCH not in FreeCADGui.listWorkbenches():
        return None
    command = _COMMAND_BY_KIND.get(kind, _INVOLUTE_COMMAND)
    if command not in FreeCADGui.listCommands():  # A workbench adds its commands when it is first opened.
        present = FreeCADGui.activeWorkbench().name()
        FreeCADGui.activateWorkbench(_WORKBENCH)
        FreeCADGui.activateWorkbench(present)
    FreeCAD.setActiveDocument(document.Name)
    FreeCADGui.setActiveDocument(document.Name)
    views = FreeCADGui.getDocument(document.Name).mdiViewsOfType("Gui::View3DInventor")
    if command not in FreeCADGui.listCommands() or not views:
        return None
    if not hasattr(FreeCADGui.ActiveDocument.ActiveView, "getCamera"):  # A spreadsheet or a drawing is in front.
        FreeCADGui.getMainWindow().setActiveWindow(views[0])
    old_names = {obj.Name for obj in document.Objects}
    FreeCADGui.doCommand(_MACRO_LINE)
    with _no_active_container(FreeCADGui.ActiveDocument.ActiveView):
        FreeCADGui.runCommand(command)
    return next((obj for obj in document.Objects if obj.Name not in old_names), None)


@contextlib.contextmanager
def _no_active_container(view: Any) -> Iterator[None]:
    """FCGear would fuse the new gear with the active Body, or put it into the active Part."""
    active = {key: view.getActiveObject(key) for key in _CONTAINER_KEYS if view.getActiveObject(key)}
    for key in active:
        view.setActiveObject(key, None)
    try:
        yield
    finally:
        for key, container in active.items():
            view.setActiveObject(key, container)
