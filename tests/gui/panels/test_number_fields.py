"""In German, the fields show a decimal comma and German names, and the document gets what it gets in English."""

import re

import FreeCAD
import pytest
from window import results_text, run

import freecad_gearload as gearload
from freecad_gearload.api.languages import chosen_language
from freecad_gearload.core.basics.text import shown, term
from freecad_gearload.core.basics.translation import in_language
from freecad_gearload.gui.panels.material_list import material_field
from freecad_gearload.gui.panels.typed_quantities import scaled_text
from freecad_gearload.gui.results.dock import results_dock
from freecad_gearload.gui.toolkit.widgets import number_field


def test_a_field_shows_the_comma_and_gives_the_point():
    with in_language(chosen_language("de")):
        field = number_field("3.175 mm")
    assert (field.displayText(), field.text()) == ("3,175 mm", "3.175 mm")
    field.clear()
    field.insert("0,8 Nm")
    assert field.text() == "0.8 Nm"


def test_a_list_shows_the_german_name_and_gives_the_english_one():
    with in_language(chosen_language("de")):
        field = material_field("case-hardened steel", "", lambda: None)
        assert field.lineEdit().text() != "case-hardened steel"
        assert field.currentText() == "case-hardened steel"
        field.lineEdit().setText(shown(term("centrifugal phosphor bronze")).lower())
        assert field.currentText() == "centrifugal phosphor bronze"
        field.lineEdit().setText("1.7225")
        assert field.currentText() == "1.7225"


def test_an_example_has_german_labels_and_numbers():
    document = gearload.open_example("helical pair", language="de")
    try:
        with in_language(chosen_language("de")):
            run("Rate", document.GearLoadAnalysis)
            text = results_text()
            shown_texts = [field.displayText() for field in results_dock().findChildren(type(number_field("")))]
        assert "5,5" in shown_texts
        assert "Lager A" in text
        assert not re.search(r"Pinion|Bearing|Lager Lager|Welle Welle|rpm|\d\.\d+ (N|mm|MPa|kW)", text)
        assert gearload.results(document.GearLoadAnalysis).drive.load.power == pytest.approx(5.5)
    finally:
        FreeCAD.closeDocument(document.Name)


def test_an_ambiguous_amount_is_not_scaled():
    with in_language(chosen_language("de")):
        field = number_field("")
    field.insert("1.500 Nm")
    texts = [field.text(), "1,500 Nm"]
    assert [scaled_text(text, 1000.0) for text in texts] == texts
    assert scaled_text("1.5 Nm", 2.0) == "3 Nm"
