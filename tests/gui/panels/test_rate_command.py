import FreeCAD
import pytest
from documents import make, placed, reopened, spur_pair
from window import choose, drawn, press, rate, results_text, run, settle, wait

from freecad_gearload.gui.results.dock import results_dock
from freecad_gearload.gui.scene.free_body import REACTION, TOOTH_FORCE
from freecad_gearload.gui.toolkit.qt import QtWidgets


def test_rate_on_a_rated_model_shows_that_rating_and_undo_removes_it(doc):
    pinion, _ = spur_pair(doc)
    rate(amount="1.23456789012345 kW").load.materials.exceptions.add_row(["Wheel", "cast iron"])
    settle()
    analysis = doc.GearLoadAnalysis
    assert "The teeth of Wheel are rated for" in results_text()
    run("Check")
    run("Rate", pinion).load.speed.setText("500")
    settle()
    assert (len(doc.Objects), analysis.Materials) == (3, {"Wheel": "cast iron"})
    assert (analysis.Speed_rpm, analysis.Power_kW, doc.UndoCount) == (500, 1.23456789012345, 4)
    for _ in range(4):
        doc.undo()
    wait()
    assert (len(doc.Objects), drawn(doc, TOOTH_FORCE)) == (2, [])
    assert "press Rate" in results_text() and not results_dock().inputs
    doc.redo()
    wait()
    assert drawn(doc, TOOTH_FORCE) and results_dock().inputs


def test_a_hint_leaves_the_results_in_the_panel(doc):
    rate(*spur_pair(doc))
    run("GearData")
    assert "Select one measured gear" in results_dock().notice.text()
    assert "Weakest parts" in results_dock().browser.toPlainText()


def test_a_selection_that_is_not_a_gear_gets_a_message(doc):
    spur_pair(doc)
    box = make(doc, "Part::Box", Label="<b>Housing</b>")
    doc.recompute()
    assert run("Rate", box) is None
    assert "<b>Housing</b> is not a gear" in results_text()


def test_a_deleted_gear_takes_its_arrows_and_numbers_with_it(doc):
    rate(*spur_pair(doc))
    doc.removeObject("Wheel")
    doc.recompute()
    wait()
    assert drawn(doc, TOOTH_FORCE) == []
    assert "no longer in the model" in results_text()
    assert "1000" not in results_text()


def test_arrows_settings_and_results_survive_reopening(doc, tmp_path):
    rate(*spur_pair(doc))
    doc.GearLoadAnalysis.ViewObject.ShowAllGears = True
    doc = reopened(doc, tmp_path / "saved.FCStd")
    wait()
    assert len(drawn(doc, TOOTH_FORCE)) == 2
    assert doc.GearLoadAnalysis.ViewObject.ShowAllGears
    assert "The flanks of Pinion are rated for" in results_text()


def test_bearings_are_picked_or_typed(doc):
    rate(*spur_pair(doc))
    seat = make(doc, "Part::Cylinder", Radius=4, Height=10, Placement=placed(z=40))
    doc.recompute()
    assert run("AddBearing", (seat, "Face1")).position.text() == "40.000 mm"
    press("Ok")
    run("AddBearing").position.setText("-1.5748 in")
    press("Ok")
    assert doc.GearLoadAnalysis.BearingRadial_N == pytest.approx([532.1, 532.1], abs=0.1)
    assert len(drawn(doc, REACTION)) == 2


def test_units_and_copying(doc):
    rate(*spur_pair(doc))
    dock = results_dock()
    dock.units["imperial"].trigger()
    dock.copy_action.trigger()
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
    assert not results_dock().inputs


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
    assert doc.GearLoadAnalysis.TangentialForces_N[0] == pytest.approx(20 / 0.020)


def test_conditions_and_factors_reach_the_rating(doc):
    panel = rate(*spur_pair(doc))
    choose(panel.method.method, "lewis")
    choose(panel.method.conditions["accuracy"], "ground")
    panel.method.factors.add_row(["lewis.Y", "Wheel", "0,1"])
    settle()
    analysis = doc.GearLoadAnalysis
    assert (analysis.Conditions, analysis.Factors) == ({"accuracy": "ground"}, {"lewis.Y.Wheel": "0.1"})
    assert "of Wheel against tooth breakage" in analysis.Verdict
    assert all(text in results_text() for text in ("BS 436", "Lewis (Boston Gear) (verdict)", "Why they differ"))
