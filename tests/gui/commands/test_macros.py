"""Records a macro with FreeCAD's own recorder, and replays it in a new FreeCAD."""

import json

import FreeCAD
import FreeCADGui
import hosts
from bare import bare, plain_gear
from documents import placed, spur_pair
from window import choose, click_result, first_screen_text, press, rate, run, settle

from freecad_gearload.gui.commands import exports
from freecad_gearload.gui.toolkit.qt import QtCore, QtWidgets

# It describes the open documents, in the window that records and in the one that replays.
DESCRIPTION = """[
    [obj.Name, getattr(obj, "Verdict", ""), getattr(obj, "num_teeth", 0)]
    for name in sorted(App.listDocuments()) for obj in App.getDocument(name).Objects
]"""


def start_recording(path):
    def answer_the_dialog():
        dialog = QtWidgets.QApplication.activeModalWidget()
        dialog.findChild(QtWidgets.QLineEdit, "lineEditPath").setText(path.name)
        dialog.findChild(QtWidgets.QPushButton, "buttonStart").click()

    settings = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Macro")
    settings.SetString("MacroPath", str(path.parent))
    QtCore.QTimer.singleShot(0, answer_the_dialog)
    FreeCADGui.runCommand("Std_DlgMacroRecord")


def stop_recording():
    has_own_command = "Std_MacroStopRecord" in FreeCADGui.listCommands()  # Since 1.0, one command starts and stops.
    FreeCADGui.runCommand("Std_MacroStopRecord" if has_own_command else "Std_DlgMacroRecord")


def use_every_command(doc, pinion, wheel, solid):
    panel = run("GearData", solid)
    panel.fields["face_width"].setText("8 mm")
    press("Ok")
    run("Check")
    panel = run("AddBearing", pinion)
    panel.position.setText("nowhere")
    press("Ok")
    assert panel.is_open  # This refused call must not be in the macro.
    panel.position.setText("-40")
    press("Ok")
    rate(pinion, wheel, amount="20 Nm")
    choose(rate(doc.GearLoadAnalysis, amount="30 Nm").load.direction, "ccw")
    settle()
    run("WhatWouldHold")
    run("Results")
    first_screen_text()
    click_result("Apply")
    panel = run("Size", pinion, wheel)
    panel.search_button.click()
    panel.apply_button.click()
    panel.reject()
    run("Report")
    run("Fem", (pinion, "Face2"))
    run("Spreadsheet")
    run("HelicalExample")


def test_a_macro_of_every_command_replays_in_a_new_freecad(doc, tmp_path, monkeypatch):
    model, macro, report, seen = (tmp_path / name for name in ("a.FCStd", "a.FCMacro", "a.csv", "seen.json"))
    monkeypatch.setattr(exports, "_ask_for_report_path", lambda folder: str(report))
    pinion, wheel = spur_pair(doc)
    solid = bare(doc, plain_gear(19))
    solid.Placement = placed(0, 300, 0)
    doc.recompute()
    doc.saveAs(str(model))
    run("Check")  # GearLoad has been used before the recording begins.
    start_recording(macro)
    try:
        use_every_command(doc, pinion, wheel, solid)
    finally:
        stop_recording()
    recorded = macro.read_text(encoding="utf-8")
    functions = "set_gear_data inspect add_bearing add_analysis edit_analysis what_would_hold apply_cure apply_size"
    for function in f"{functions} save_report send_to_fem add_spreadsheet open_example".split():
        assert f"\ngearload_result = freecad_gearload.{function}(" in recorded
    assert "Gui.runCommand('GearLoad" not in recorded
    report.unlink()
    source = f"""
import json, os, sys, traceback, FreeCAD as App
sys.path.append({str(hosts.ROOT / "tests" / "support")!r})  # The proxies of the test's gears are there.
try:
    App.openDocument({str(model)!r})
    exec({recorded!r}, dict(vars(sys.modules["__main__"])))  # A macro runs on a copy of the console's names.
    outcome = {DESCRIPTION}
except Exception:
    outcome = traceback.format_exc()
with open({str(seen)!r}, "w") as file:
    json.dump(outcome, file)
os._exit(0)
"""
    hosts.run_script(tmp_path, source, gui=True, timeout=600)
    assert json.loads(seen.read_text()) == eval(DESCRIPTION, {"App": FreeCAD})
    assert report.exists()
