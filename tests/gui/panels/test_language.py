"""Every word of the results panel and the Rate panel passes the translation."""

import FreeCAD
from pseudo_language import english_in, pseudo_language, text_of_page
from window import results_text, run

import freecad_gearload as gearload
from freecad_gearload.gui.results.dock import results_dock
from freecad_gearload.gui.toolkit.qt import QtWidgets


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
