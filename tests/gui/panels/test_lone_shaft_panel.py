import pytest
from documents import make
from window import click_result, first_screen_text, results_text, run, settle, type_text, wait

import freecad_gearload as gearload
from freecad_gearload.core.basics.terms import MachinePart, PartKind
from freecad_gearload.gui.results.dock import results_dock


def test_a_selected_shaft_is_rated_and_edited(doc):
    shaft = make(doc, "Part::Cylinder", "Spindle", Radius=10, Height=300)
    doc.recompute()
    panel = run("Rate", shaft)
    panel.load.amount.setText("10 Nm")
    panel.load.speed.setText("100")
    panel.parts.loads.forces.add_row(["50", "400", "", ""])
    panel.parts.bearings.add_row(["A", "0", "6204"])
    panel.parts.bearings.add_row(["B", "200", "6204"])
    wait()
    assert "Holds" in results_text()
    settle()
    run("Rate", doc.GearLoadAnalysis).load.speed.setText("200")
    settle()
    results = gearload.results(doc.GearLoadAnalysis)
    assert results.transmission.input_speed == 200
    assert [bearing.radial for bearing in results.bearings] == pytest.approx([300, 100])
    first_screen_text()
    results_dock().browser.mark(MachinePart(PartKind.BEARING, "B"))
    click_result("Change", after="is rated as a 6204")
    type_text("6304\n")
    assert [bearing.designation for bearing in gearload.results(doc.GearLoadAnalysis).bearings] == ["6204", "6304"]
