from documents import spur_pair
from window import results_text, run, wait

import freecad_gearload as gearload
from freecad_gearload.gui.toolkit.qt import QtCore


def overloaded(doc):
    gears = spur_pair(doc)
    analysis = gearload.add_analysis(list(gears), power="4 kW", speed=1000, material="case-hardened steel")
    wait()
    return gears, analysis


def test_a_failed_check_lists_what_would_hold_and_sizing_corrects_it(doc):
    gears, analysis = overloaded(doc)
    run("Results")
    assert "would hold" in results_text() and "module" in results_text()
    panel = run("Size", *gears)
    panel.search_button.click()
    assert "Size against safety" in results_text()
    assert "The module of both gears changes from 2 to" in panel.message.text() and panel.move_gear.isVisible()
    panel.apply_button.click()
    wait()
    assert not panel.is_open and analysis.Status == "holds"
    doc.undo()
    assert gears[1].num_teeth == 30


def test_a_search_can_be_stopped_from_the_window(doc):
    panel = run("Size", *overloaded(doc)[0])
    QtCore.QTimer.singleShot(0, panel.search_button.click)
    panel.search_button.click()
    assert "cancelled" in panel.message.text() and not panel.apply_button.isVisible()


def test_what_would_hold_answers_for_a_mesh_that_holds(doc):
    gears = spur_pair(doc)
    run("WhatWouldHold")
    assert "Rate the gears first" in results_text()
    gearload.add_analysis(list(gears), power="10 W", speed=1000)
    run("WhatWouldHold", gears[0])
    assert "Make the faces of" in results_text()


def test_a_worm_pair_is_sized_but_not_applied(doc):
    panel = run("Size", *overloaded(doc)[0])
    page = panel.page
    page.kind.setCurrentIndex(page.kind.findData("worm"))
    page.ratio.setText("20")
    assert page.material.currentText() == "phosphor bronze"
    panel.search_button.click()
    assert "Self-locks" in results_text()
    assert "cannot change a worm pair" in panel.message.text() and not panel.apply_button.isVisible()
    page.kind.setCurrentIndex(page.kind.findData("spur"))
    assert page.material.currentText() == "case-hardened steel"
