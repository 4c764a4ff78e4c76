"""The workbench: menus and toolbar."""

from __future__ import annotations

import FreeCAD
import FreeCADGui

from ..cad.storage import QT_TRANSLATE_NOOP, objects_of
from ..paths import RESOURCES, icon


class GearLoadWorkbench(FreeCADGui.Workbench):
    MenuText = "GearLoad"
    ToolTip = QT_TRANSLATE_NOOP("Workbench", "Gear ratings, mesh forces and bearing loads")
    Icon = icon("gearload")

    def Initialize(self) -> None:
        from .commands import EXAMPLES, TOOLS
        from .preferences_page import PreferencesPage

        FreeCADGui.addLanguagePath(str(RESOURCES / "translations"))
        FreeCADGui.updateLocale()
        FreeCADGui.addIconPath(str(RESOURCES / "icons"))
        FreeCADGui.addPreferencePage(PreferencesPage, "GearLoad")
        for name, command in {**TOOLS, **EXAMPLES}.items():
            FreeCADGui.addCommand(name, command)
        self.appendToolbar("GearLoad", list(TOOLS))
        self.appendMenu("GearLoad", list(TOOLS))
        self.appendMenu(["GearLoad", QT_TRANSLATE_NOOP("Workbench", "Examples")], list(EXAMPLES))

    def Activated(self) -> None:
        if FreeCAD.ActiveDocument and objects_of(FreeCAD.ActiveDocument, "Analysis"):
            from .actions import show_results

            show_results()

    def GetClassName(self) -> str:
        return "Gui::PythonWorkbench"
