from bare import bare, plain_gear
from documents import gears_of, make, placed
from window import press, results_text, run

from freecad_gearload.gui.commands import scan_progress
from freecad_gearload.gui.toolkit.qt import QtCore, QtWidgets


def test_a_measured_gear_is_corrected_and_a_cylinder_declared(doc):
    solid = bare(doc, plain_gear(30))
    cylinder = make(doc, "Part::Cylinder", Radius=20, Height=10, Placement=placed(50, 0, -5))
    doc.recompute()
    panel = run("GearData", solid)
    assert [panel.fields[key].text() for key in ("teeth", "module", "pressure_angle")] == ["30", "2", "20"]
    panel.fields["face_width"].setText("8 mm")
    press("Ok")
    panel = run("GearData", (cylinder, "Face1"))
    press("Ok")
    assert panel.is_open and "teeth" in panel.message.text()
    panel.fields["teeth"].setText("20")
    panel.fields["module"].setText("2")
    panel.fields["bore"].setText("36")
    assert "reaches the roots" in panel.message.text()
    panel.fields["bore"].setText("12")
    panel.fields["sector"].setText("400")
    assert "less than 360°" in panel.message.text()
    panel.fields["sector"].setText("120")
    press("Ok")
    assert sorted(gear.bore for gear in gears_of(doc)) == [0, 12]
    assert sorted((g.teeth, g.face_width, g.origin) for g in gears_of(doc)) == [(20, 10, "user"), (30, 8, "user")]
    assert [arc.angle for gear in gears_of(doc) for arc in gear.toothed_arcs] == [120]
    run("Check")
    assert "2 gears and 1 mesh" in results_text()
    assert run("GearData", doc.GearLoadGear).fields["face_width"].text() == "8"


def test_a_long_scan_shows_a_bar_that_cancels_it(doc, monkeypatch):
    monkeypatch.setattr(scan_progress, "DELAY_SECONDS", 0)
    bare(doc, plain_gear(19))

    def cancel():
        next(
            each for each in QtWidgets.QApplication.topLevelWidgets() if isinstance(each, QtWidgets.QProgressDialog)
        ).cancel()

    QtCore.QTimer.singleShot(0, cancel)
    run("Check")
    assert "cancelled" in results_text()
    run("Check")
    assert "Found 1 gear" in results_text()
