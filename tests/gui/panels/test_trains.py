import FreeCAD
import FreeCADGui
import pytest
from documents import gear, placed
from window import click_result, drawn, rate, results_text, run, settle, wait

from freecad_gearload.cad.picking.parts import parts_in
from freecad_gearload.gui.results.analysis_view import view_for
from freecad_gearload.gui.results.dock import results_dock
from freecad_gearload.gui.scene.free_body import TANGENTIAL, TOOTH_FORCE
from freecad_gearload.gui.scene.highlight import highlight, selected_part
from freecad_gearload.gui.toolkit import preferences


def owners(display):
    return {arrow.part_id for arrow in display.overlay.arrows if arrow.kind is TOOTH_FORCE}


@pytest.fixture(scope="module")
def reducer():
    """It is built once, so its tests stand before those that use `doc`, which closes all documents."""
    FreeCADGui.activateWorkbench("GearLoadWorkbench")
    preferences.set_unit_system("metric")
    run("ReducerExample")
    wait()
    return FreeCAD.ActiveDocument


def test_rows_choose_the_arrows_and_cases_switch_them(reducer):
    dock = results_dock()
    display = view_for(reducer.GearLoadAnalysis).display
    assert owners(display) == {"First wheel", "Second pinion"}  # They sit on the weakest part, which is a shaft.
    assert sum(part.kind == "gear" for part in display.stage.colours()) == 4
    results_text()
    assert len(dock.browser.plots) == 3
    click_result("Input pinion", after="Speeds and torques")
    assert owners(display) == {"Input pinion"}
    labels = []
    display.settings.ShowComponents = True
    for name in ("running", "starting"):
        dock.cases.activated.emit(dock.cases.findData(name))
        labels.append(next(arrow.label for arrow in display.overlay.arrows if arrow.kind is TANGENTIAL))
        assert f"({name})" in results_text()
    assert labels == ["Tangential force: 1458 N", "Tangential force: 2214 N"]


def test_every_part_of_the_reducer_is_shown_and_recognised(reducer):
    analysis = view_for(reducer.GearLoadAnalysis).display.analysis
    parts = parts_in(analysis)
    assert {part.kind for part in parts} == {"gear", "shaft", "key", "bearing"}
    for part in parts:
        highlight(reducer, [part], analysis)
        selected = FreeCADGui.Selection.getSelectionEx("", 0)[0]
        picked = selected_part(analysis, selected.Object, "".join(selected.SubElementNames[:1]), (0, 0, 0))
        # The example has only a keyway for each coupling, so the shaft stands for that key.
        assert picked.kind == "shaft" if "coupling" in part.id else picked == part


def test_shafts_and_cases_are_edited_in_the_panel(doc):
    for name, teeth, at in (
        ("A", 20, placed()),
        ("B", 30, placed(50)),
        ("C", 21, placed(50, 0, 12)),
        ("D", 42, placed(113, 0, 12)),
    ):
        colour = gear(doc, name, teeth, at).ViewObject.ShapeColor
    doc.recompute()
    panel = rate()
    panel.train.shafts.add_row(["B", "C"])
    panel.duty.cases.add_row(["slow", "1", "", "500", ""])
    panel.duty.cases.add_row(["hard", "2", "40 Nm", "", ""])
    settle()
    analysis = doc.GearLoadAnalysis
    assert dict(zip(analysis.GearNames, map(round, analysis.GearTorques_Nm))) == {"A": 40, "B": 60, "C": 60, "D": 120}
    assert (len(drawn(doc, TOOTH_FORCE)), colour) == (1, doc.D.ViewObject.ShapeColor)
    assert run("Rate", analysis).train.shafts.rows() == [["B", "C"]]
