import base64
import re

import FreeCAD
import hosts
from documents import gear, placed, spur_pair
from window import choose, drawn, rate, results_text, run, wait

import freecad_gearload as gearload
from freecad_gearload.gui.panels.preferences_page import PreferencesPage
from freecad_gearload.gui.results.dock import results_dock
from freecad_gearload.gui.results.staging import staging
from freecad_gearload.gui.scene.camera import camera_of, view_of
from freecad_gearload.gui.scene.free_body import TOOTH_FORCE
from freecad_gearload.gui.toolkit import preferences
from freecad_gearload.gui.toolkit.qt import QtCore, QtGui, QtWidgets


def test_the_page_has_a_picture_with_arrows_and_the_pdf_has_pages(doc, tmp_path):
    analysis = gearload.add_analysis(list(spur_pair(doc)), torque="20 Nm", speed=600)
    results_dock().show()
    wait()
    view = view_of(doc)
    view.getCameraNode().height.setValue(5000.0)  # On the screen, the gears are now tiny.
    wait()
    before = camera_of(view), staging().stage.colours(), results_dock().display.overlay.arrows
    assert all(before)

    def answer_the_dialog():
        dialog = QtWidgets.QApplication.activeModalWidget()
        dialog.findChild(QtWidgets.QLineEdit).setText(str(tmp_path / "report"))
        QtWidgets.QDialog.accept(dialog)

    QtCore.QTimer.singleShot(500, answer_the_dialog)
    run("Report")
    png = re.search(r"base64,([^\"]+)", (tmp_path / "report.html").read_text(encoding="utf-8"))[1]
    picture = QtGui.QImage.fromData(QtCore.QByteArray(base64.b64decode(png)))
    columns, rows = range(picture.width() // 3, picture.width(), 4), range(0, picture.height(), 4)  # Beside the legend.
    colours = [picture.pixelColor(x, y).name().upper() for x in columns for y in rows]
    assert TOOTH_FORCE.colour in colours and colours.count("#FFFFFF") < 0.7 * len(colours)
    assert picture.width() > 800 and picture.height() > 500
    assert (camera_of(view), staging().stage.colours(), results_dock().display.overlay.arrows) == before
    gearload.save_report(analysis, tmp_path / "report.pdf", "imperial")
    assert len(re.findall(rb"/Type /Page\b", (tmp_path / "report.pdf").read_bytes())) >= 2


def test_the_spreadsheet_and_fem_commands(doc):
    pinion, wheel = spur_pair(doc)
    gearload.add_analysis([pinion, wheel], torque="20 Nm", speed=600)
    results_text()  # The new rating reaches the panel first, as it does before a user can click.
    run("Fem")
    assert "Select faces" in results_text()
    run("Fem", (pinion, "Face2"))
    assert [each.Label for each in doc.findObjects("Fem::ConstraintForce")] == ["Pinion, from Wheel: 1064.2 N"]
    run("Spreadsheet")
    assert round(doc.GearResults.Wheel_torque_Nm) == 30


def test_preferences_apply_to_new_analyses_and_leave_saved_ones_alone(doc):
    gears = spur_pair(doc)
    others = gear(doc, "C", 21, placed(0, 300)), gear(doc, "D", 42, placed(63, 300))
    doc.recompute()
    old = gearload.add_analysis(list(gears), torque="20 Nm", speed=1000)
    verdict, page = old.Verdict, PreferencesPage()
    page.loadSettings()
    choose(page.fields["Material"], "case-hardened steel")
    page.fields["SafetyMetalFlank"].setValue(1.3)
    page.fields["ArrowThickness"].setValue(2)
    try:
        page.saveSettings()
        rate(*others)
        old.touch()
        doc.recompute()
    finally:
        preferences.group().Clear()
    new = doc.GearLoadAnalysis001
    assert "(1.3 required)" in new.Verdict and set(new.Materials.values()) == {"case-hardened steel"}
    assert (new.ViewObject.ArrowThickness, old.ViewObject.ArrowThickness, old.Verdict) == (2, 1, verdict)


def test_arrows_come_back_to_a_document_that_was_saved_without_gearload(doc, tmp_path):
    gearload.add_analysis(list(spur_pair(doc)), torque="20 Nm", speed=600)
    doc.saveAs(str(tmp_path / "in.FCStd"))
    paths = str(tmp_path / "in.FCStd"), str(tmp_path / "out.FCStd")
    hosts.run_script(
        tmp_path, "import os, FreeCAD\nFreeCAD.openDocument({!r}).saveAs({!r})\nos._exit(0)".format(*paths), True, ()
    )
    revived = FreeCAD.openDocument(paths[1])
    wait(600)
    assert len(drawn(revived, TOOTH_FORCE)) == 1


def test_arrows_appear_for_an_analysis_that_was_made_without_a_window(doc):
    document = FreeCAD.openDocument(str(hosts.ROOT / "tests" / "samples" / "format-1" / "document.FCStd"))
    wait(600)
    assert drawn(document, TOOTH_FORCE)
