"""What tools/pictures runs inside FreeCAD."""

import os
import sys
import traceback
from pathlib import Path
from typing import Any

import FreeCAD
import FreeCADGui

import freecad_gearload
from freecad_gearload.core.basics.numbers import Units
from freecad_gearload.gui.commands import actions
from freecad_gearload.gui.commands.active_panel import open_panel
from freecad_gearload.gui.results.plots import plot_image
from freecad_gearload.gui.toolkit import background
from freecad_gearload.gui.toolkit.qt import QtCore, QtGui, QtWidgets
from freecad_gearload.report.forms.markup import LIGHT
from freecad_gearload.report.layout.blocks import ToothPicture, worded
from freecad_gearload.report.sections.tooth_picture import tooth_picture

FOLDER = Path(os.environ["GEARLOAD_PICTURES"])
WINDOW_SIZE = (1500, 900)
BACKGROUND = 0x20262EFF  # Red, green, blue and opacity.
SETTLING_MILLISECONDS = 2000  # The camera and the labels come to rest in this time.


def wait() -> None:
    loop = QtCore.QEventLoop()
    QtCore.QTimer.singleShot(SETTLING_MILLISECONDS, loop.quit)
    (getattr(loop, "exec", None) or loop.exec_)()


def save_picture(name: str) -> None:
    wait()
    while background.is_busy():
        wait()
    wait()
    if not QtGui.QGuiApplication.primaryScreen().grabWindow(0).save(str(FOLDER / f"{name}.png")):
        raise OSError(f"The picture {name} could not be saved in {FOLDER}.")


def save_tooth(analysis: Any) -> None:
    results, units = freecad_gearload.results(analysis), Units("metric")
    picture = worded(tooth_picture(results, units), results.names, units)[0]
    assert isinstance(picture, ToothPicture)
    plot_image(picture, LIGHT, 1.5).save(str(FOLDER / "tooth.png"))


def open_example(name: str) -> Any:
    """Returns the analysis of the example."""
    for document in FreeCAD.listDocuments():
        FreeCAD.closeDocument(document)
    actions.open_example(name)
    return FreeCAD.ActiveDocument.GearLoadAnalysis


def tidy_window() -> None:
    """The pictures are about the model and the panel, so FreeCAD's own bars and the tree make room."""
    window = FreeCADGui.getMainWindow()
    window.setGeometry(0, 0, *WINDOW_SIZE)
    FreeCADGui.activateWorkbench("GearLoadWorkbench")
    for dock in window.findChildren(QtWidgets.QDockWidget):
        dock.setVisible(dock.objectName() == "Tasks")
    for bar in window.findChildren(QtWidgets.QToolBar):
        bar.setVisible("GearLoad" in bar.objectName())
    window.statusBar().hide()
    QtGui.QCursor.setPos(0, WINDOW_SIZE[1])
    view = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/View")
    view.SetBool("Gradient", False)
    view.SetBool("Simple", True)
    view.SetUnsigned("BackgroundColor", BACKGROUND)
    view.SetInt("AntiAliasing", 3)  # Four samples for each pixel.


def take_pictures() -> None:
    tidy_window()
    freecad_gearload.edit_analysis(open_example("reducer"), life="20000 h")
    actions.edit(FreeCAD.ActiveDocument.GearLoadAnalysis)
    save_picture("reducer")
    save_tooth(FreeCAD.ActiveDocument.GearLoadAnalysis)

    actions.edit(open_example("printed pair"))
    save_picture("overloaded")

    freecad_gearload.edit_analysis(open_example("helical pair"), power="20 kW")
    actions.edit(FreeCAD.ActiveDocument.GearLoadAnalysis)
    FreeCADGui.runCommand("GearLoad_Size")
    open_panel().page.limits["centre_distance"].setText("160")
    open_panel().search_button.click()
    save_picture("sizing")


def main() -> None:
    try:
        take_pictures()
    except Exception:
        traceback.print_exc(file=sys.__stderr__)
        os._exit(1)
    os._exit(0)


QtCore.QTimer.singleShot(500, main)
