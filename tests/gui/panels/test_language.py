"""The workbench follows FreeCAD's language, and what it stores does not."""

import contextlib

import FreeCAD
import FreeCADGui
import pytest
from documents import spur_pair
from pseudo_language import english_in, pseudo_language, text_of_page
from window import results_text, run, wait

import freecad_gearload as gearload
from freecad_gearload.core.basics.text import tr
from freecad_gearload.core.basics.translation import active_language
from freecad_gearload.gui.results.dock import results_dock
from freecad_gearload.gui.toolkit.qt import QtCore, QtWidgets


def texts_of(panel):
    """An editable list is left out, because it holds what the user may type."""
    for widget in panel.findChildren(QtWidgets.QWidget):
        if isinstance(widget, (QtWidgets.QLabel, QtWidgets.QAbstractButton)):
            yield widget.text()
        elif isinstance(widget, QtWidgets.QLineEdit):
            yield widget.placeholderText()
        elif isinstance(widget, QtWidgets.QComboBox) and not widget.isEditable():
            yield from map(widget.itemText, range(widget.count()))
        elif isinstance(widget, QtWidgets.QTabBar):
            yield from map(widget.tabText, range(widget.count()))


def test_no_english_is_left_in_the_panels():
    document = gearload.open_example("helical pair")
    try:
        with pseudo_language():
            run("Rate", document.GearLoadAnalysis)
            results_dock().show_more_inputs(True)
            results_text()  # This unfolds every section.
            text = "\n".join(
                [
                    text_of_page(results_dock().browser.toHtml()),
                    *texts_of(results_dock().inputs.common),
                    *texts_of(results_dock().inputs.more),
                ]
            )
        assert english_in(text, " ".join(obj.Label for obj in document.Objects)) == {}
    finally:
        FreeCAD.closeDocument(document.Name)


def set_language(language):
    FreeCADGui.setLocale(language)
    for _ in range(10):  # Qt passes the news down to the panel in several rounds of events.
        wait(1)


@contextlib.contextmanager
def freecad_in(language):
    set_language(language)
    try:
        yield
    finally:
        set_language("English")


def test_the_workbench_follows_freecad():
    dock = results_dock()
    with freecad_in("German"):
        assert dock.more_button.text() == tr("More inputs") != "More inputs"
        assert FreeCADGui.Command.get("GearLoad_Help").getAction()[0].text() == "Hilfe"
    assert dock.more_button.text() == "More inputs"


def stored_texts(document):
    kinds = ("App::PropertyString", "App::PropertyStringList", "App::PropertyEnumeration")
    return {
        (obj.Name, name): getattr(obj, name)
        for obj in document.Objects
        for name in obj.PropertiesList
        if obj.getTypeIdOfProperty(name) in kinds
    }


def inputs_and_results(document):
    return stored_texts(document), gearload.format_report(gearload.results(document.GearLoadAnalysis), "json")


@pytest.mark.parametrize("saved_in, opened_in", [("German", "English"), ("English", "German")])
def test_a_document_is_the_same_in_both_languages(doc, tmp_path, saved_in, opened_in):
    with freecad_in(saved_in):
        gearload.add_analysis(list(spur_pair(doc)), torque="20.5 Nm", speed=600)
        doc.saveAs(str(tmp_path / "pair.FCStd"))
        saved = inputs_and_results(doc)
        FreeCAD.closeDocument(doc.Name)
    with freecad_in(opened_in):
        document = FreeCAD.openDocument(str(tmp_path / "pair.FCStd"))
        document.GearLoadAnalysis.touch()
        document.recompute()
        assert inputs_and_results(document) == saved


def test_a_report_is_saved_in_the_language_that_the_dialog_shows(doc, tmp_path):
    offered = []

    def choose_english():
        dialog = QtWidgets.QApplication.activeModalWidget()
        languages = dialog.findChild(QtWidgets.QComboBox, "language")
        offered.append(languages.currentText())
        languages.setCurrentIndex(languages.findText("English"))
        dialog.findChild(QtWidgets.QLineEdit).setText(str(tmp_path / "report"))
        QtWidgets.QDialog.accept(dialog)

    with freecad_in("German"):
        gearload.add_analysis(list(spur_pair(doc)), torque="20 Nm", speed=600)
        QtCore.QTimer.singleShot(0, choose_english)
        FreeCADGui.runCommand("GearLoad_Report")
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert offered == ["Deutsch"] and '<html lang="en">' in page and "The model with its forces" in page


def test_the_view_keeps_its_language_after_a_report_in_another(doc, tmp_path, monkeypatch):
    analysis = gearload.add_analysis(list(spur_pair(doc)), torque="20 Nm", speed=600)
    run("Rate", analysis)
    display, drawn_in = results_dock().display, []
    redraw = display.redraw
    monkeypatch.setattr(display, "redraw", lambda: (drawn_in.append(active_language().code), redraw()))
    gearload.save_report(analysis, tmp_path / "report.html", language="de")
    assert drawn_in[-1] == "en"
