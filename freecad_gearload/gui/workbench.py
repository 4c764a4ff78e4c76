"""The workbench, with its menu and its toolbar."""

from __future__ import annotations

from typing import Any

import FreeCAD
import FreeCADGui

from ..cad.document.properties import QT_TRANSLATE_NOOP, objects_of
from ..paths import RESOURCES, icon


class PreferencesPage:
    """Creates the real page on first use, because its imports would slow down the switch to this workbench."""

    def __new__(cls, *arguments: Any) -> Any:
        from .panels import preferences_page

        return preferences_page.PreferencesPage(*arguments)


class GearLoadWorkbench(FreeCADGui.Workbench):
    MenuText = "GearLoad"
    ToolTip = QT_TRANSLATE_NOOP("Workbench", "Gear ratings, mesh forces and bearing loads")
    Icon = icon("gearload")

    def Initialize(self) -> None:
        from .commands.freecad_gearload import add_commands
        from .commands.registry import EXAMPLES, HELP, TOOLS

        FreeCADGui.addIconPath(str(RESOURCES / "icons"))
        FreeCADGui.addPreferencePage(PreferencesPage, "GearLoad")
        add_commands()
        self.appendToolbar("GearLoad", list(TOOLS))
        self.appendMenu("GearLoad", list(TOOLS))
        self.appendMenu(["GearLoad", QT_TRANSLATE_NOOP("Workbench", "Examples")], list(EXAMPLES))
        self.appendMenu("GearLoad", list(HELP))

    def Activated(self) -> None:
        if FreeCAD.ActiveDocument and objects_of(FreeCAD.ActiveDocument, "Analysis"):
            from .commands.actions import show_results

            show_results()

    def GetClassName(self) -> str:
        return "Gui::PythonWorkbench"
