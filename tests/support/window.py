"""Drives the real FreeCAD window."""

import FreeCADGui
from pivy import coin

from freecad_gearload.core.basics.vectors import Vec
from freecad_gearload.gui.commands import actions
from freecad_gearload.gui.results.dock import results_dock
from freecad_gearload.gui.scene.camera import view_of
from freecad_gearload.gui.toolkit import background
from freecad_gearload.gui.toolkit.qt import QtCore, QtGui, QtWidgets


def wait(milliseconds=300):
    loop = QtCore.QEventLoop()
    QtCore.QTimer.singleShot(milliseconds, loop.quit)
    (getattr(loop, "exec", None) or loop.exec_)()


def run(command, *selection):
    """Runs a command on a selection, and returns the panel that it opens."""
    FreeCADGui.Selection.clearSelection()
    for picked in selection:
        FreeCADGui.Selection.addSelection(*picked) if isinstance(picked, tuple) else FreeCADGui.Selection.addSelection(
            picked
        )
    FreeCADGui.runCommand(f"GearLoad_{command}")
    wait(100)
    inputs = results_dock().inputs
    return inputs and inputs.form if command == "Rate" else actions.open_panel()


def settle():
    """Waits until the latest edit of the rating is previewed or stored."""
    wait(20)
    while results_dock().inputs and results_dock().inputs.is_busy:
        wait(20)


def input_problem():
    """The message under the inputs of the rating."""
    settle()
    message = results_dock().inputs.message
    return message.text() if message.isVisible() else ""


def key(code, text="", modifiers=QtCore.Qt.NoModifier):
    """Presses a key in the widget that has the focus."""
    for kind in (QtCore.QEvent.KeyPress, QtCore.QEvent.KeyRelease):
        target = FreeCADGui.getMainWindow().focusWidget()
        QtWidgets.QApplication.sendEvent(target, QtGui.QKeyEvent(kind, code, modifiers, text))


def type_text(text):
    """Types into the widget that has the focus. A line break stands for Enter."""
    for letter in text:
        key(QtCore.Qt.Key_Return) if letter == "\n" else key(ord(letter.upper()), letter)
    settle()


def press(name):
    """Clicks the task panel's own OK or Cancel button."""
    boxes = FreeCADGui.getMainWindow().findChildren(QtWidgets.QDialogButtonBox)
    buttons = [box.button(getattr(QtWidgets.QDialogButtonBox, name)) for box in boxes]
    [button for button in buttons if button and button.isVisible()][-1].click()
    wait()


def choose(field, meant):
    assert field.findData(meant) >= 0
    field.setCurrentIndex(field.findData(meant))


def rate(*selection, amount="20 Nm", speed="1000"):
    """Presses Rate, fills in the load, and returns the form. `settle` stores later changes of its fields."""
    form = run("Rate", *selection)
    form.load.amount.setText(amount)
    form.load.speed.clear()  # The guess may have the same value.
    form.load.speed.setText(speed)
    settle()
    return form


def results_text():
    """All the text of the results panel, with the late parts and with its sections unfolded."""
    first_screen_text()
    results_dock().browser.set_all_open(True, but="Tooth stress")  # It takes a while to solve.
    notice = results_dock().notice
    return (notice.text() + "\n" if notice.isVisible() else "") + results_dock().browser.toPlainText()


def first_screen_text():
    """The text of the results panel once the late parts have come, with every section folded."""
    wait(30)
    settle()
    while background.is_busy():
        wait(20)
    dock = results_dock()
    if dock.display and dock.display.late_parts:
        dock.display.late_parts.finish()
        dock._refresh_report()  # A whole refresh would hide the notice.
    dock.browser.set_all_open(False)
    return dock.browser.toPlainText()


def click_result(text, after=""):
    """Clicks the first link of the results panel that has this text, and that comes after the text `after`."""
    browser = results_dock().browser
    found = browser.document().find(after) if after else QtGui.QTextCursor(browser.document())
    while True:
        found = browser.document().find(text, found, QtGui.QTextDocument.FindCaseSensitively)
        assert not found.isNull(), f"No link has the text {text!r}."
        if found.charFormat().anchorHref():
            browser.anchorClicked.emit(QtCore.QUrl(found.charFormat().anchorHref()))
            return


def arrow_tips(root):
    """(colour, tip, direction) of every cone that is really in the scene graph."""
    search = coin.SoSearchAction()
    search.setType(coin.SoCone.getClassTypeId())
    search.setInterest(coin.SoSearchAction.ALL)
    search.apply(root)
    tips = []
    for path in search.getPaths():
        action = coin.SoGetMatrixAction(coin.SbViewportRegion())
        action.apply(path)
        half = path.getTail().height.getValue() / 2
        tip, base = (Vec(*action.getMatrix().multVecMatrix(coin.SbVec3f(0, y, 0)).getValue()) for y in (half, -half))
        glow = path.getNodeFromTail(3).getChild(0).emissiveColor.getValues()[0].getValue()
        tips.append(
            (QtGui.QColor.fromRgbF(*(min(2 * part, 1) for part in glow)).name().upper(), tip, (tip - base).unit())
        )
    return tips


def drawn(doc, component):
    return [
        (tip, direction)
        for colour, tip, direction in arrow_tips(view_of(doc).getSceneGraph())
        if colour == component.colour
    ]
