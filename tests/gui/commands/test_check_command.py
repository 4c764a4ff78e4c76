import FreeCADGui
import pytest
from documents import gear, make, placed
from window import click_result, first_screen_text, rate, results_text, run, wait


def test_a_finding_highlights_its_gears_and_disappears_when_the_fault_is_corrected(doc):
    gear(doc, "Pinion", 20)
    part = make(doc, "App::Part", Group=[gear(doc, "Wheel", 30)], Placement=placed(49.5))
    gear(doc, "Spare", 20, placed(200))
    doc.recompute()
    run("Check")
    assert "Make it 50.000 mm" in results_text()
    click_result("teeth jam")
    assert [obj.Name for obj in FreeCADGui.Selection.getSelection()] == ["Pinion", "Wheel"]
    part.Placement = placed(50)
    doc.recompute()
    wait()
    assert "no faults" in results_text()


def test_apply_moves_two_new_gears_into_mesh_and_a_dragged_gear_back(doc):
    gear(doc, "Pinion", 20)
    wheel = gear(doc, "Wheel", 30)
    doc.recompute()
    run("Check")
    assert "at a centre distance of 50.000 mm" in first_screen_text().replace("\xa0", " ")
    click_result("Apply")
    assert "no faults" in first_screen_text() and "Apply" not in first_screen_text()
    rate(amount="1 Nm")
    wheel.Placement = placed(90)
    doc.recompute()
    assert "by 40.000 mm" in first_screen_text().replace("\xa0", " ")
    click_result("Apply")
    assert "Holds" in first_screen_text() and wheel.Placement.Base.x == pytest.approx(50)
