"""Records macros with FreeCAD's own recorder, and replays them in a new FreeCAD."""

import contextlib
import json

import FreeCAD
import FreeCADGui
import hosts

from freecad_gearload.gui.toolkit.qt import QtCore, QtWidgets

# It describes the open documents, in the window that records and in the one that replays.
_DESCRIPTION = """[
    [obj.Label, getattr(obj, "Verdict", ""), getattr(obj, "num_teeth", 0)]
    for name in sorted(App.listDocuments()) for obj in App.getDocument(name).Objects
]"""
_REPLAY = """
import json, os, sys, traceback, FreeCAD as App
sys.path.append({support!r})  # The proxies of the tests' gears are there.
outcomes = []
for model, macro in {runs!r}:
    try:
        if model:
            App.openDocument(model)
        exec(macro, dict(vars(sys.modules["__main__"])))  # A macro runs on a copy of the console's names.
        outcomes.append({description})
    except Exception:
        outcomes.append(macro + traceback.format_exc())
    for name in App.listDocuments():
        App.closeDocument(name)
with open({seen!r}, "w") as file:
    json.dump(outcomes, file)
os._exit(0)
"""


class Recording:
    def __init__(self, folder):
        self.model, self.macro, self.outcome = "", "", None
        self.folder = folder

    @contextlib.contextmanager
    def running(self):
        """The replay starts from the active document as it is now."""
        if FreeCAD.ActiveDocument:
            self.model = str(self.folder / "start.FCStd")
            FreeCAD.ActiveDocument.recompute()
            FreeCAD.ActiveDocument.saveAs(self.model)
        path = self.folder / "steps.FCMacro"
        _start(path)
        try:
            yield
        finally:
            _stop()
        self.macro = path.read_text(encoding="utf-8")
        self.outcome = eval(_DESCRIPTION, {"App": FreeCAD})


def _start(path):
    def answer_the_dialog():
        dialog = QtWidgets.QApplication.activeModalWidget()
        dialog.findChild(QtWidgets.QLineEdit, "lineEditPath").setText(path.name)
        dialog.findChild(QtWidgets.QPushButton, "buttonStart").click()

    FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Macro").SetString("MacroPath", str(path.parent))
    QtCore.QTimer.singleShot(0, answer_the_dialog)
    FreeCADGui.runCommand("Std_DlgMacroRecord")
    FreeCADGui.getMainWindow().activateWindow()  # No window manager gives the keyboard back.


def _stop():
    has_own_command = "Std_MacroStopRecord" in FreeCADGui.listCommands()  # Since 1.0, one command starts and stops.
    FreeCADGui.runCommand("Std_MacroStopRecord" if has_own_command else "Std_DlgMacroRecord")


def replayed(recordings, folder):
    """The outcome of each macro. They share one new FreeCAD."""
    seen = folder / "seen.json"
    runs = [(each.model, each.macro) for each in recordings]
    support = str(hosts.ROOT / "tests" / "support")
    source = _REPLAY.format(support=support, runs=runs, description=_DESCRIPTION, seen=str(seen))
    hosts.run_script(folder, source, gui=True, timeout=600)
    return json.loads(seen.read_text())
