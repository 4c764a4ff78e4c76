import FreeCAD
import FreeCADGui
import pytest
from documents import make, placed, reopened, spur_pair
from window import choose, drawn, press, rate, results_text, run, wait

from freecad_gearload.gui.results.dock import results_dock
from freecad_gearload.gui.scene.arrows import BEARING, TANGENTIAL
from freecad_gearload.gui.toolkit.qt import QtWidgets


def test_results_follow_the_typing_and_cancel_leaves_no_trace(doc):
    panel = rate(*spur_pair(doc))
    assert "20 teeth" in panel.gear_summary.text()
    assert "1000" in results_text().split("▾ Forces")[2]
    panel.load.amount.setText("30 Nm")
    wait()
    assert "1500" in results_text().split("▾ Forces")[2]
    assert len(drawn(doc, TANGENTIAL)) == 2
    press("Cancel")
    assert (len(doc.Objects), doc.UndoCount, drawn(doc, TANGENTIAL)) == (2, 0, [])
    assert not FreeCADGui.Control.activeDialog()


def test_ok_keeps_an_analysis_that_a_double_click_edits_and_one_undo_removes(doc):
    spur_pair(doc)
    rate(amount="1.23456789012345 kW").load.materials.set_material(["Wheel"], "cast iron")
    press("Ok")
    analysis = doc.GearLoadAnalysis
    assert (doc.UndoCount, analysis.Materials) == (1, {"Wheel": "cast iron"})
    assert "The teeth of Wheel are rated for" in results_text()
    analysis.ViewObject.doubleClicked()
    wait()
    assert len(drawn(doc, TANGENTIAL)) == 2
    rate(analysis, amount="1.23456789", speed="500")
    press("Ok")
    assert (analysis.Speed_rpm, analysis.Power_kW) == (500, 1.23456789012345)
    doc.undo()
    doc.undo()
    wait()
    assert (len(doc.Objects), drawn(doc, TANGENTIAL)) == (2, [])
    assert "Select two gears" in results_text()
    doc.redo()
    wait()
    assert len(drawn(doc, TANGENTIAL)) == 2


def test_bad_input_keeps_the_panel_open_and_says_why(doc):
    panel = rate(*spur_pair(doc), speed="fast")
    press("Ok")
    assert panel.is_open
    assert "speed" in panel.message.text()


def test_a_selection_that_is_not_a_gear_gets_a_message(doc):
    spur_pair(doc)
    box = make(doc, "Part::Box", Label="<b>Housing</b>")
    doc.recompute()
    assert run("Rate", box) is None
    assert "<b>Housing</b> is not a gear" in results_text()


def test_a_deleted_gear_takes_its_arrows_and_numbers_with_it(doc):
    rate(*spur_pair(doc))
    press("Ok")
    doc.removeObject("Wheel")
    doc.recompute()
    wait()
    assert drawn(doc, TANGENTIAL) == []
    assert "no longer in the model" in results_text()
    assert "1000" not in results_text()


def test_arrows_settings_and_results_survive_reopening(doc, tmp_path):
    rate(*spur_pair(doc))
    press("Ok")
    doc.GearLoadAnalysis.ViewObject.ShowRadial = False
    doc = reopened(doc, tmp_path / "saved.FCStd")
    wait()
    assert len(drawn(doc, TANGENTIAL)) == 2
    assert not doc.GearLoadAnalysis.ViewObject.ShowRadial
    assert "The flanks of Pinion are rated for" in results_text()


def test_bearings_are_picked_or_typed(doc):
    rate(*spur_pair(doc))
    press("Ok")
    seat = make(doc, "Part::Cylinder", Radius=4, Height=10, Placement=placed(z=40))
    doc.recompute()
    assert run("AddBearing", (seat, "Face1")).position.text() == "40.000 mm"
    press("Ok")
    run("AddBearing").position.setText("-1.5748 in")
    press("Ok")
    assert doc.GearLoadAnalysis.BearingRadial_N == pytest.approx([532.1, 532.1], abs=0.1)
    assert len(drawn(doc, BEARING)) == 2


def test_units_and_copying(doc):
    rate(*spur_pair(doc))
    dock = results_dock()
    dock.units.activated.emit(1)
    dock.copy_button.click()
    assert "224.8" in results_text()
    assert "Forces, lbf" in QtWidgets.QApplication.clipboard().text()


def test_the_panel_is_legible_under_a_dark_style_sheet(doc):
    rate(*spur_pair(doc))
    application = QtWidgets.QApplication.instance()
    before = application.styleSheet()
    application.setStyleSheet("QWidget { color: #f0f0f0; background: #202020; }")
    wait()
    page = results_dock().browser.viewport().grab().toImage().pixelColor(1, 1)
    application.setStyleSheet(before)
    assert page.lightness() < 80
    assert "#e8e8e8" in results_dock().browser.styleSheet()


def test_closing_the_document_closes_the_panel(doc):
    rate(*spur_pair(doc))
    FreeCAD.closeDocument(doc.Name)
    wait()
    assert not FreeCADGui.Control.activeDialog()


def test_bored_gears_in_nested_parts_by_clicking_their_faces(doc):
    assembly, faces = make(doc, "App::Part", "Assembly", Placement=placed(5, 6, 7, (1, 0, 0), 90)), []
    for each in spur_pair(doc):
        bore = make(doc, "Part::Cylinder", Radius=4, Height=10, Placement=each.Placement)
        cut, part = make(doc, "Part::Cut", Base=each, Tool=bore), make(doc, "App::Part")
        part.addObjects([each, bore, cut])
        assembly.addObject(part)
        faces.append((doc.Name, assembly.Name, f"{part.Name}.{cut.Name}.Face3"))
    doc.recompute()
    rate(*faces, amount="20 Nm")
    press("Ok")
    assert doc.GearLoadAnalysis.TangentialForces_N[0] == pytest.approx(20 / 0.020)


def test_conditions_and_factors_reach_the_rating(doc):
    panel = rate(*spur_pair(doc))
    choose(panel.method.method, "lewis")
    choose(panel.method.conditions["accuracy"], "ground")
    panel.method.factors.add_row(["lewis.Y", "Wheel", "0,1"])
    press("Ok")
    analysis = doc.GearLoadAnalysis
    assert (analysis.Conditions, analysis.Factors) == ({"accuracy": "ground"}, {"lewis.Y.Wheel": "0.1"})
    assert "of Wheel against tooth breakage" in analysis.Verdict
    assert all(text in results_text() for text in ("BS 436", "Lewis (Boston Gear) (verdict)", "Why they differ"))
