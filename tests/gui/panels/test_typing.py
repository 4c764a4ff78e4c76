"""What the panels do while the user types."""

import re

import FreeCAD
import FreeCADGui
from documents import make, spur_pair
from window import choose, click_result, first_screen_text, input_problem, key, rate, run, settle, type_text, wait

import freecad_gearload as gearload
from freecad_gearload.core.analysis import analyse
from freecad_gearload.gui.results.dock import results_dock
from freecad_gearload.gui.toolkit import background
from freecad_gearload.gui.toolkit.qt import QtCore, QtWidgets


def test_the_unit_box_and_a_typed_unit_never_disagree(doc):
    spur_pair(doc)
    page = rate().load
    for text, unit in (("0.3 Nm", "N·m"), ("40Ncm", "N·cm"), ("166 mW", "mW"), ("1 1/2 hp", "hp")):
        page.amount.setText(text)
        assert page.unit.currentText() == unit
    choose(page.unit, "kW")
    assert page.amount.text() == "1 1/2"
    settle()
    assert doc.GearLoadAnalysis.Power_kW == 1.5


def test_typing_previews_and_enter_stores_one_undo_step(doc):
    spur_pair(doc)
    run("Rate")
    analysis = doc.GearLoadAnalysis
    assert (analysis.LoadBy, doc.UndoCount) == ("capacity", 1) and not FreeCADGui.Control.activeDialog()
    type_text("30 Nm")
    assert (results_dock().display.analysis.drive.load.torque, analysis.LoadBy) == (30, "capacity")
    type_text("\n")
    assert (analysis.Torque_Nm, doc.UndoCount) == (30, 2)
    run("Rate")
    type_text("2 kW\n")  # The old amount is selected.
    assert (analysis.Power_kW, doc.UndoCount, len(doc.Objects)) == (2, 3, 3)
    type_text("x\n")
    assert "earlier inputs" in input_problem() and (analysis.Power_kW, doc.UndoCount) == (2, 3)
    key(QtCore.Qt.Key_Z, modifiers=QtCore.Qt.ControlModifier)
    wait(50)
    assert (analysis.Torque_Nm, doc.UndoCount) == (30, 2)
    assert results_dock().inputs.form.load.amount.text() == "30" and not input_problem()


def test_a_command_stores_what_is_still_being_typed(doc):
    spur_pair(doc)
    run("Rate")
    type_text("7 Nm")
    run("Check")
    assert doc.GearLoadAnalysis.Torque_Nm == 7


def _rate_selected(*objects):
    FreeCADGui.Selection.clearSelection()
    for obj in objects:
        FreeCADGui.Selection.addSelection(obj)
    wait(150)  # A moment after a selection, FreeCAD's tree gives the keyboard to the 3D view.
    FreeCADGui.runCommand("GearLoad_Rate")
    wait(150)


def test_an_edit_is_stored_in_its_own_rating_when_the_panel_moves_on(doc):
    pair = list(spur_pair(doc))
    first, second = (gearload.add_analysis(pair, torque="1 Nm", speed=100) for _ in range(2))
    _rate_selected(first)
    type_text("7 Nm")
    FreeCADGui.Selection.addSelection(second)
    wait(50)
    assert (first.Torque_Nm, second.Torque_Nm) == (7, 1)
    _rate_selected(second)
    type_text("8 Nm")
    other = FreeCAD.newDocument()
    wait(50)
    assert (first.Torque_Nm, second.Torque_Nm, FreeCAD.ActiveDocument.Name) == (7, 8, other.Name)
    FreeCAD.closeDocument(other.Name)
    FreeCADGui.setActiveDocument(doc.Name)
    _rate_selected(second)
    type_text("9 Nm")
    doc.removeObject(second.Name)
    wait(50)
    assert first.Torque_Nm == 7


def test_a_saved_file_has_what_was_being_typed_and_still_knows_the_guess(doc, tmp_path):
    _rate_selected(*spur_pair(doc))
    type_text("7 Nm")
    doc.saveCopy(str(tmp_path / "copy.FCStd"))
    copy = FreeCAD.openDocument(str(tmp_path / "copy.FCStd"))
    try:
        assert copy.GearLoadAnalysis.Torque_Nm == 7
        assert run("Rate").load.is_speed_guessed and "speed is only a guess" in first_screen_text()
        size = run("Size")
        assert any("only a guess" in label.text() for label in size.page.findChildren(QtWidgets.QLabel))
        FreeCADGui.Control.closeDialog()
        run("Rate")
        click_result("Change", after="speed is only a guess")
        type_text("1000\n")  # The real speed may equal the guess.
        assert "only a guess" not in first_screen_text()
        assert (copy.GearLoadAnalysis.GuessedSpeed, doc.GearLoadAnalysis.GuessedSpeed) == (0, 1000)
    finally:
        FreeCAD.closeDocument(copy.Name)


def test_storing_rates_once(doc, monkeypatch):
    pair, drives, verdict_first = list(spur_pair(doc)), [], analyse.verdict_first
    monkeypatch.setattr(analyse, "verdict_first", lambda drive: drives.append(drive) or verdict_first(drive))
    gearload.edit_analysis(gearload.add_analysis(pair, torque="1 Nm", speed=100), torque="2 Nm")
    assert [drive.load.torque for drive in drives] == [1, 2]


def test_a_chosen_motor_replaces_the_amount_and_the_guessed_speed(doc):
    spur_pair(doc)
    page = run("Rate").load
    type_text("30 Nm\n")
    choose(page.motor.name, "NEMA 17")
    assert not input_problem()
    assert (doc.GearLoadAnalysis.LoadBy, page.amount.text(), page.speed.text()) == ("motor", "", "")


def test_the_slider_previews_without_a_search_and_stores_when_it_is_released(doc):
    spur_pair(doc)
    slider = rate(amount="1 Nm").load.slider
    analysis, steps = doc.GearLoadAnalysis, doc.UndoCount
    assert analysis.Status == "holds"
    slider.setSliderDown(True)
    limits = []
    for step in (10, 190):
        slider.setValue(step)
        settle()
        limits.append(re.findall("Pinion|Wheel|pitting|breakage", results_dock().browser.toPlainText()))
    assert limits[0] == limits[1] and len(limits[0]) == 8  # The rows keep their places.
    display = results_dock().display
    torque = display.analysis.drive.load.torque
    assert not display.analysis.verdict.holds and not background.is_busy()
    assert (analysis.Torque_Nm, doc.UndoCount) == (1, steps)
    slider.setSliderDown(False)
    settle()
    assert (analysis.Torque_Nm, doc.UndoCount, slider.value()) == (torque, steps + 1, 190)


def test_a_rare_input_is_shown_under_more_inputs(doc):
    spur_pair(doc)
    form = rate()
    results_dock().inputs.show_input("accuracy")
    field = form.method.conditions["accuracy"]
    assert field.isVisible() and results_dock().focusWidget() is field and results_dock().browser.isVisible()


def test_the_overload_case_is_stored(doc):
    data = {"Pinion": {"steps": [{"from": -40, "to": 40, "diameter": 17}]}}
    analysis = gearload.add_analysis(list(spur_pair(doc)), torque="5 Nm", speed=100, shaft_data=data)
    choose(run("Rate", analysis).shafts.editors["Pinion"].overload_case, 1)
    settle()
    assert gearload.results(analysis).drive.shafts[0].design.overload_case == 1
    assert run("Rate", analysis).shafts.editors["Pinion"].overload_case.currentData() == 1


def test_the_size_panel_starts_with_short_numbers(doc):
    pair = spur_pair(doc)
    gearload.add_analysis(list(pair), power="1 kW", speed=1450)
    wait()
    page = run("Size", *pair).page
    assert (page.amount.text(), page.speed.text()) == ("6.586", "1450")  # 1000 W / 151.84 rad/s = 6.5857 N·m


def test_a_new_gear_asks_for_its_data_without_an_error(doc):
    cylinder = make(doc, "Part::Cylinder", Radius=20, Height=10)
    doc.recompute()
    assert run("GearData", (cylinder, "Face1")).message.text() == "Type the number of teeth and the module."
