from documents import spur_pair
from window import first_screen_text, rate, settle, wait

import freecad_gearload as gearload


def test_the_panel_asks_for_an_unknown_material(doc):
    pinion, _ = spur_pair(doc)
    pinion.addProperty("App::PropertyMap", "Material")
    pinion.Material = {"Name": "Wood-Generic"}
    panel = rate()
    assert "does not know the material 'Wood-Generic'" in first_screen_text()
    field = panel.load.materials.field_of("Pinion")
    assert "unknown: Wood-Generic" in field.lineEdit().placeholderText()
    field.setEditText("POM")
    wait()
    settle()
    assert gearload.results(doc.GearLoadAnalysis).verdict.status in ("holds", "fails")
