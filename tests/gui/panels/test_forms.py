import FreeCAD
import Part
from documents import make, spur_pair
from window import choose, click_result, press, rate, results_text, run, settle, type_text

import freecad_gearload as gearload
from freecad_gearload.core.basics.terms import MachinePart, PartKind
from freecad_gearload.gui.commands.active_panel import open_panel
from freecad_gearload.gui.results.dock import results_dock
from freecad_gearload.gui.toolkit.qt import QtCore, QtGui, QtWidgets
from freecad_gearload.gui.toolkit.widgets import choice_field, form_in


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


def test_a_found_bearing_is_corrected_from_its_row(doc):
    pair = spur_pair(doc)
    make(doc, "Part::Feature", "Shaft", Shape=Part.makeCylinder(10, 120, FreeCAD.Vector(0, 0, -55)))
    for name, z in (("Left", -50), ("Right", 40)):
        outside, bore = (Part.makeCylinder(radius, 14, FreeCAD.Vector(0, 0, z)) for radius in (23.5, 10))
        make(doc, "Part::Feature", name, Shape=outside.cut(bore))
    doc.recompute()
    analysis = gearload.add_analysis(list(pair), torque="2 Nm", speed=1000)
    run("Rate")
    results_dock().browser.mark(MachinePart(PartKind.BEARING, "Left"))
    assert "Left is taken as a 6204, because it measures" in results_text()
    click_result("Change", after="is taken as a 6204")
    assert (open_panel().name.text(), open_panel().designation.text()) == ("Left", "6204")
    type_text("6304")
    press("Ok")
    designations = {each.id: each.designation for each in gearload.results(analysis).bearings}
    assert designations == {"Left (corrected)": "6304", "Right": "6204"}
    panel = run("AddBearing", doc.Right)
    assert (panel.name.text(), panel.designation.text()) == ("Right", "6204")
    press("Ok")
    assert {each.id for each in gearload.results(analysis).bearings} == {"Left (corrected)", "Right (corrected)"}


def test_a_long_entry_wraps_even_if_the_theme_sets_the_height():
    page = QtWidgets.QWidget()
    page.setStyleSheet("QComboBox { min-height: 16px; }")
    field = choice_field([("short", 1), ("a long entry " * 8, 2)], 1)
    form_in(page).addRow(field)
    page.setFixedWidth(200)
    page.show()
    one_line = field.minimumHeight()
    choose(field, 2)
    assert field.minimumHeight() >= one_line + 2 * field.fontMetrics().height()
    page.close()
