"""The table of the workbench's commands, with their icons, titles and tooltips."""

from __future__ import annotations

import importlib
from typing import Any, Callable, NamedTuple

import FreeCAD
import FreeCADGui

from ...paths import icon
from ..toolkit import macros
from ..toolkit.qt import QT_TRANSLATE_NOOP


def _always() -> bool:
    return True


def _no_panel_is_open() -> bool:
    return not FreeCADGui.Control.activeDialog()


def _document_is_ready() -> bool:
    return _no_panel_is_open() and bool(FreeCAD.ActiveDocument)


class Command(NamedTuple):
    """An entry of the menu or the toolbar. FreeCAD calls the three methods."""

    icon_name: str
    title: str
    tooltip: str
    action: str  # The module and the function. It is imported on first use, because numpy and YAML load slowly.
    is_enabled: Callable[[], bool] = _document_is_ready
    arguments: tuple[str, ...] = ()

    def GetResources(self) -> dict[str, Any]:
        return {
            "Pixmap": icon(self.icon_name),
            "MenuText": self.title,
            "ToolTip": self.tooltip,
            "CmdType": "ForEdit NoTransaction",  # The API opens its own transaction for each change.
        }

    def IsActive(self) -> bool:
        return self.is_enabled()

    def Activated(self) -> None:
        # If a command records nothing, FreeCAD records its name. The macro would then open an empty panel.
        macros.record_import()
        module, function = self.action.split(".")
        getattr(importlib.import_module(f".{module}", __package__), function)(*self.arguments)


TOOLS = {
    "GearLoad_Check": Command(
        "check",
        QT_TRANSLATE_NOOP("GearLoad_Check", "Check Gears"),
        QT_TRANSLATE_NOOP("GearLoad_Check", "List the gears, their meshes and any faults. This check needs no load."),
        "actions.check",
    ),
    "GearLoad_Rate": Command(
        "rate",
        QT_TRANSLATE_NOOP("GearLoad_Rate", "Rate"),
        QT_TRANSLATE_NOOP("GearLoad_Rate", "Rate the gears of the model, or show and change their rating."),
        "actions.rate",
    ),
    "GearLoad_AddBearing": Command(
        "bearing",
        QT_TRANSLATE_NOOP("GearLoad_AddBearing", "Add Bearing"),
        QT_TRANSLATE_NOOP(
            "GearLoad_AddBearing", "Add a bearing to the shaft of a gear. Select its seat, or type its position."
        ),
        "actions.add_bearing",
    ),
    "GearLoad_GearData": Command(
        "measure",
        QT_TRANSLATE_NOOP("GearLoad_GearData", "Set Gear Data"),
        QT_TRANSLATE_NOOP("GearLoad_GearData", "Confirm or correct a measured gear, or define any object as a gear."),
        "actions.set_gear_data",
    ),
    "GearLoad_WhatWouldHold": Command(
        "cure",
        QT_TRANSLATE_NOOP("GearLoad_WhatWouldHold", "What Would Hold?"),
        QT_TRANSLATE_NOOP(
            "GearLoad_WhatWouldHold",
            "Find the face width, the module or the material that a rated mesh needs to carry its load.",
        ),
        "actions.what_would_hold",
    ),
    "GearLoad_Size": Command(
        "size",
        QT_TRANSLATE_NOOP("GearLoad_Size", "Size a Pair"),
        QT_TRANSLATE_NOOP(
            "GearLoad_Size", "Find the smallest gear pairs that carry a load, and resize the selected gears to match."
        ),
        "actions.size",
        is_enabled=_no_panel_is_open,
    ),
    "GearLoad_Results": Command(
        "results",
        QT_TRANSLATE_NOOP("GearLoad_Results", "Results"),
        QT_TRANSLATE_NOOP("GearLoad_Results", "Show the results panel."),
        "actions.show_results",
        is_enabled=_always,
    ),
    "GearLoad_Report": Command(
        "report",
        QT_TRANSLATE_NOOP("GearLoad_Report", "Save Report..."),
        QT_TRANSLATE_NOOP("GearLoad_Report", "Save the calculation as a web page, a PDF file or a CSV table."),
        "exports.save_report",
    ),
    "GearLoad_Spreadsheet": Command(
        "spreadsheet",
        QT_TRANSLATE_NOOP("GearLoad_Spreadsheet", "Results to Spreadsheet"),
        QT_TRANSLATE_NOOP(
            "GearLoad_Spreadsheet",
            "Create a spreadsheet that updates with the results, for use in expressions and drawings.",
        ),
        "exports.add_spreadsheet",
    ),
    "GearLoad_Fem": Command(
        "fem",
        QT_TRANSLATE_NOOP("GearLoad_Fem", "Send Loads to FEM"),
        QT_TRANSLATE_NOOP(
            "GearLoad_Fem",
            "Create FEM loads: the mesh force on the selected flank, or bearing loads on the selected seats.",
        ),
        "exports.send_to_fem",
    ),
}


HELP = {
    "GearLoad_Help": Command(
        "gearload",
        QT_TRANSLATE_NOOP("GearLoad_Help", "Help"),
        QT_TRANSLATE_NOOP("GearLoad_Help", "Open the manual of GearLoad."),
        "manual.show_manual",
        is_enabled=_always,
    )
}


def _example(name: str, title: str, tooltip: str) -> Command:
    return Command("gearload", title, tooltip, "actions.open_example", _no_panel_is_open, (name,))


EXAMPLES = {
    "GearLoad_PrintedExample": _example(
        "printed pair",  # Not shown
        QT_TRANSLATE_NOOP("GearLoad_PrintedExample", "Printed pair"),
        QT_TRANSLATE_NOOP(
            "GearLoad_PrintedExample", "Open a pair of gears printed in PLA, which a NEMA 17 stepper drives."
        ),
    ),
    "GearLoad_ReducerExample": _example(
        "reducer",
        QT_TRANSLATE_NOOP("GearLoad_ReducerExample", "Two-stage reducer"),
        QT_TRANSLATE_NOOP(
            "GearLoad_ReducerExample", "Open a helical reducer with a duty cycle and a bearing life calculation."
        ),
    ),
    "GearLoad_PlanetaryExample": _example(
        "planetary set",  # Not shown
        QT_TRANSLATE_NOOP("GearLoad_PlanetaryExample", "Planetary set"),
        QT_TRANSLATE_NOOP(
            "GearLoad_PlanetaryExample", "Open a planetary set with a sun, three planets and a fixed ring gear."
        ),
    ),
    "GearLoad_WormExample": _example(
        "worm drive",  # Not shown
        QT_TRANSLATE_NOOP("GearLoad_WormExample", "Worm drive"),
        QT_TRANSLATE_NOOP("GearLoad_WormExample", "Open a worm and a worm wheel on tapered roller bearings."),
    ),
    "GearLoad_HelicalExample": _example(
        "helical pair",  # Not shown
        QT_TRANSLATE_NOOP("GearLoad_HelicalExample", "Helical pair"),
        QT_TRANSLATE_NOOP(
            "GearLoad_HelicalExample", "Open a pair of helical gears, each mounted between two bearings."
        ),
    ),
    "GearLoad_BevelExample": _example(
        "bevel pair",  # Not shown
        QT_TRANSLATE_NOOP("GearLoad_BevelExample", "Bevel pair"),
        QT_TRANSLATE_NOOP("GearLoad_BevelExample", "Open an overloaded pair of bevel gears with an overhung pinion."),
    ),
}
