import FreeCAD
import FreeCADGui
from documents import spur_pair
from window import choose, click_result, first_screen_text, press, rate, run, settle, type_text, wait

import freecad_gearload as gearload
from freecad_gearload.gui.commands.active_panel import open_panel
from freecad_gearload.gui.results.dock import results_dock
from freecad_gearload.gui.toolkit.qt import QtCore, QtGui, QtWidgets


def turn_wheel(widget):
    point, down = QtCore.QPointF(5, 5), QtCore.QPoint(0, -120)
    keys = QtCore.Qt.NoButton, QtCore.Qt.NoModifier
    event = QtGui.QWheelEvent(point, point, QtCore.QPoint(), down, *keys, QtCore.Qt.NoScrollPhase, False)
    QtWidgets.QApplication.sendEvent(widget, event)


def test_the_wheel_changes_no_list_and_a_material_is_chosen_once(doc):
    spur_pair(doc)
    form = rate()
    results_dock().show_more_inputs(True)
    lists = results_dock().findChildren(QtWidgets.QComboBox)
    chosen = [each.currentIndex() for each in lists]
    for each in lists:
        turn_wheel(each)
    assert len(lists) > 10 and [each.currentIndex() for each in lists] == chosen
    material = form.load.materials.common
    assert [material.itemText(index) for index in (1, 2, 3)] == ["3D printed", "PLA", "PETG"]
    choose(material, "PETG")
    settle()
    assert [each.gear.material.name for each in gearload.results(doc.GearLoadAnalysis).gears] == ["PETG", "PETG"]


def test_a_material_of_a_single_gear_is_named_beside_the_common_one(doc):
    pair = spur_pair(doc)
    gearload.add_analysis(pair, torque="1 Nm", speed=100, materials={"Pinion": "brass", "Wheel": "POM"})
    materials = run("Rate").load.materials
    assert (materials.common.currentText(), materials.note.text()) == ("brass", "Exceptions: POM for Wheel.")


def test_a_found_bearing_is_corrected_from_its_row():
    name = "Intermediate rear bearing 6305"
    run("ReducerExample")
    document = FreeCAD.ActiveDocument
    try:
        first_screen_text()
        click_result(name, after="Weakest parts")
        assert "is taken as a 6305" in first_screen_text()
        click_result("Change", after="is taken as a 6305")
        assert (open_panel().name.text(), open_panel().designation.text()) == (name, "6305")
        type_text("6405")
        press("Ok")
        wait()
        designations = {each.id: each.designation for each in gearload.results(document.GearLoadAnalysis).bearings}
        assert len(designations) == 6 and designations[f"{name} (corrected)"] == "6405"
    finally:
        FreeCADGui.Control.closeDialog()
        FreeCAD.closeDocument(document.Name)
