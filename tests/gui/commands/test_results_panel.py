import FreeCAD
import FreeCADGui
from documents import placed, spur_pair
from window import click_result, first_screen_text, run, wait

import freecad_gearload as gearload
from freecad_gearload.gui.results.dock import results_dock
from freecad_gearload.gui.toolkit import background


def shown_text():
    return results_dock().browser.toPlainText().replace("\u00a0", " ")


def overloaded_pair(doc):
    analysis = gearload.add_analysis(list(spur_pair(doc)), torque="4 Nm", speed=1000)
    run("Results")
    assert "Apply" in first_screen_text()
    return analysis


def test_the_verdict_comes_first_and_the_search_can_be_cancelled_and_resumed(doc):
    analysis = overloaded_pair(doc)
    gearload.edit_analysis(analysis, torque="31 Nm")
    analysis.ViewObject.Proxy.view.update()
    assert "Weakest parts" in shown_text() and "Apply" not in shown_text()
    click_result("Cancel")
    wait()
    assert "was cancelled" in shown_text() and not background.is_busy()
    click_result("Search")
    while background.is_busy():
        wait(20)
    assert "Apply" in shown_text()


def test_closing_the_document_ends_the_search(doc):
    other = FreeCAD.newDocument()
    analysis = overloaded_pair(other)
    gearload.edit_analysis(analysis, torque="31 Nm")
    analysis.ViewObject.Proxy.view.update()
    assert background.is_busy()
    FreeCAD.closeDocument(other.Name)
    assert not background.is_busy()


def test_a_section_stays_open_while_a_cure_is_applied(doc):
    analysis = overloaded_pair(doc)
    click_result("Forces")
    click_result("Apply")
    wait()
    assert analysis.Status == "holds"
    assert "▾ Forces" in shown_text() and "▸ Calculation" in shown_text()


def test_a_fault_stands_first_and_both_answers_follow(doc):
    pinion, wheel = spur_pair(doc)
    wheel.Placement = placed(wheel.Placement.Base.x - 0.6)
    doc.recompute()
    analysis = gearload.add_analysis([pinion, wheel], torque="4 Nm", speed=1000)
    run("Results")
    text = first_screen_text()
    assert text.index("Cannot run") < text.index("Make it") < text.index("Once it is mended") < text.index("Weakest")
    assert (analysis.Status, analysis.Strength, analysis.Durability) == ("cannot run", "holds", "fails")
    assert text.count("Apply") == 1 and text.index("Apply") < text.index("Make it")  # Only the move is offered.


def test_a_picked_gear_marks_its_row(doc):
    overloaded_pair(doc)
    FreeCADGui.Selection.addSelection(doc.Wheel)
    wait(50)
    marks = results_dock().browser.extraSelections()
    assert len(marks) == 1 and "Wheel" in marks[0].cursor.selection().toPlainText()
    FreeCADGui.Selection.clearSelection()
    wait(50)
    assert not results_dock().browser.extraSelections()
