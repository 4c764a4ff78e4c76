"""A user at the real window, who finds things by their text, and has only the mouse and the keys.

Each event goes to the window as a whole. Qt then decides which widget gets it, so a covered widget gets none.
"""

import contextlib

import FreeCAD
import FreeCADGui
from window import settle, wait

from freecad_gearload.core.basics.vectors import Vec
from freecad_gearload.gui.results.dock import results_dock
from freecad_gearload.gui.scene.camera import camera_of, view_of
from freecad_gearload.gui.toolkit import background
from freecad_gearload.gui.toolkit.qt import QtCore, QtGui, QtWidgets

Qt, Event, Application = QtCore.Qt, QtCore.QEvent, QtWidgets.QApplication
_MOST_TRIES = 200
_windows = {}  # If PySide forgets a window, it takes the widgets in it for deleted.


def _front_window():
    window = Application.activePopupWidget() or Application.activeModalWidget() or FreeCADGui.getMainWindow()
    _windows[id(window)] = window
    return window


def _plain(text):
    return text.replace("&", "").replace("\xa0", " ").rstrip(".…")


def _until(find, what):
    """FreeCAD enables its commands, and lays out its panels, a moment after a change."""
    for _ in range(_MOST_TRIES):
        if found := find():
            return found
        wait(20)
    raise AssertionError(f"The user cannot find {what}.")


def _shown(kind):
    return [widget for widget in _front_window().findChildren(kind) if widget.isVisible()]


def _mouse(kind, place, is_held=False):
    window = _front_window()
    local = QtCore.QPointF(window.mapFromGlobal(place))
    button = Qt.NoButton if kind == Event.MouseMove else Qt.LeftButton
    held = Qt.LeftButton if is_held else Qt.NoButton
    event = QtGui.QMouseEvent(kind, local, local, QtCore.QPointF(place), button, held, Qt.NoModifier)
    Application.sendEvent(window.windowHandle(), event)


def _point_at(place):
    QtGui.QCursor.setPos(place)  # The panels that lie over the 3D view ask where the pointer is.
    wait(20)
    _mouse(Event.MouseMove, place)


def _click_at(place):
    _mouse(Event.MouseButtonPress, place, is_held=True)
    _mouse(Event.MouseButtonRelease, place)
    settle()


def drag(places):
    """Holds the button from the first place to the last. It yields at each, so that the user can look."""
    _point_at(places[0])
    _mouse(Event.MouseButtonPress, places[0], is_held=True)
    for place in places[1:]:
        _mouse(Event.MouseMove, place, is_held=True)
        settle()
        yield
    _mouse(Event.MouseButtonRelease, places[-1])
    settle()


def _scroll_to(area, place_of):
    """Turns the wheel over the scroll bar until the place is in sight."""
    bar, viewport = area.verticalScrollBar(), area.viewport()
    for _ in range(_MOST_TRIES):
        height = viewport.mapFromGlobal(place_of()).y()
        if 0 < height < viewport.height():
            return
        point, turn = QtCore.QPointF(bar.rect().center()), QtCore.QPoint(0, 40 if height <= 0 else -40)
        keys = Qt.NoButton, Qt.NoModifier
        Application.sendEvent(
            bar, QtGui.QWheelEvent(point, point, QtCore.QPoint(), turn, *keys, Qt.NoScrollPhase, False)
        )
    raise AssertionError("Scrolling does not bring it into sight.")


def click(widget, point_of=None):
    def place():
        return widget.mapToGlobal(point_of() if point_of else widget.rect().center())

    def is_in_reach():
        for area in _shown(QtWidgets.QAbstractScrollArea):
            if area.viewport() is widget or area.viewport().isAncestorOf(widget):
                _scroll_to(area, place)
        aim = place()
        _point_at(aim)
        window = _front_window()
        hit = window.childAt(window.mapFromGlobal(aim)) or window
        return aim == place() and widget.isEnabled() and (hit is widget or widget.isAncestorOf(hit))

    _until(is_in_reach, f"a way to click {widget}")
    _click_at(place())


def press(title):
    """Clicks a button of a toolbar, of a panel or of a dialog, or a tick box."""

    def buttons():
        return [each for each in _shown(QtWidgets.QAbstractButton) if _plain(each.text()) == title]

    button = _until(buttons, f"the button {title!r}")[-1]
    is_tick = isinstance(button, QtWidgets.QCheckBox)
    click(button, (lambda: QtCore.QPoint(8, button.height() // 2)) if is_tick else None)


def menu(*titles):
    for title in titles:
        bar = Application.activePopupWidget() or FreeCADGui.getMainWindow().menuBar()
        (action,) = (each for each in bar.actions() if _plain(each.text()) == title)
        _until(action.isEnabled, f"the entry {title!r}")
        click(bar, bar.actionGeometry(action).center)
        if title != titles[-1]:
            _until(lambda: Application.activePopupWidget() not in (None, bar), f"the menu {title!r}")  # noqa: B023


def tab(title):
    for bar in _shown(QtWidgets.QTabBar):
        for index in range(bar.count()):
            if _plain(bar.tabText(index)) == title:
                return click(bar, bar.tabRect(index).center)
    raise AssertionError(f"No tab has the title {title!r}.")


def field(title, number=0):
    """A box of the row that stands beside this label, or under it."""

    def area_of(widget):
        return QtCore.QRect(widget.mapToGlobal(QtCore.QPoint()), widget.size())

    label = _until(lambda: [each for each in _shown(QtWidgets.QLabel) if each.text() == title], repr(title))[-1]
    start = None
    while start != area_of(label):  # A new panel takes a moment to find its size.
        start = area_of(label)
        wait(50)
    boxes = [
        box
        for box in (*_shown(QtWidgets.QLineEdit), *_shown(QtWidgets.QComboBox))
        if label.parentWidget().isAncestorOf(box) and not isinstance(box.parentWidget(), QtWidgets.QComboBox)
        if area_of(box).bottom() > start.top() and area_of(box).right() > start.left()
    ]
    first_bottom = min(area_of(box).bottom() for box in boxes)
    row = [box for box in boxes if area_of(box).top() < first_bottom]
    return sorted(row, key=lambda box: area_of(box).left())[number]


def focus():
    return _front_window().focusWidget()


def key(code, text="", modifiers=Qt.NoModifier):
    for kind in (Event.KeyPress, Event.KeyRelease):
        Application.sendEvent(_front_window().windowHandle(), QtGui.QKeyEvent(kind, code, modifiers, text))


def write(text):
    """Types where the cursor stands. A line break stands for Enter."""
    for letter in text:
        key(Qt.Key_Return) if letter == "\n" else key(ord(letter.upper()), letter)
    settle()


def fill(title, text):
    click(field(title))
    key(Qt.Key_A, modifiers=Qt.ControlModifier)
    write(text)


def choose(box, start):
    """Opens a drop-down list, and clicks the first entry that starts with this text."""
    click(box, lambda: QtCore.QPoint(box.width() - 8, box.height() // 2))
    _until(Application.activePopupWidget, "the open list")
    entries = box.view()
    row = next(row for row in range(box.count()) if box.itemText(row).startswith(start))
    index = box.model().index(row, 0)
    click(entries.viewport(), lambda: QtCore.QPoint(20, entries.visualRect(index).center().y()))
    _until(lambda: not Application.activePopupWidget(), "the list closed")
    assert box.currentText().startswith(start)


def undo():
    key(Qt.Key_Z, modifiers=Qt.ControlModifier)
    wait(150)  # FreeCAD waits for a longer shortcut that begins with these keys.


def answer():
    """The text of the panel, once GearLoad has worked out its advice."""
    wait(30)
    settle()
    while background.is_busy():
        wait(20)
    assert results_dock().isVisible()
    return results_dock().browser.toPlainText().replace("\xa0", " ")


def follow(link, after=""):
    """Clicks the first link of the answer that has this text, and that comes after the text `after`."""
    text, browser = answer(), results_dock().browser
    position = text.index(after)
    cursor = QtGui.QTextCursor(browser.document())
    while not cursor.charFormat().anchorHref() or not cursor.position():
        position = text.index(link, position) + 1
        cursor.setPosition(position + len(link) // 2)
    click(browser.viewport(), lambda: browser.cursorRect(cursor).center())


def place_in_view(*point):
    """Where the screen shows a point of the model."""
    view = view_of(FreeCAD.ActiveDocument)
    x, y = camera_of(view).project(Vec(*point))
    window = FreeCADGui.getMainWindow().findChild(QtWidgets.QMdiArea).currentSubWindow()
    return window.widget().mapToGlobal(QtCore.QPoint(round(x), view.getSize()[1] - round(y)))


def pick(*point):
    wait(100)  # FreeCAD sets the clipping planes when it draws.
    _point_at(place_in_view(*point))
    _click_at(place_in_view(*point))


def hue_at(*point):
    """The colour on the screen, in degrees: 0 is red, 40 is amber and 210 is blue."""
    wait(100)
    place = place_in_view(*point)
    return Application.primaryScreen().grabWindow(0, place.x(), place.y(), 1, 1).toImage().pixelColor(0, 0).hue()


@contextlib.contextmanager
def in_dialog(steps):
    """A modal dialog holds the step that opens it, so a timer takes the steps in the dialog."""

    def take_steps():
        if dialog := Application.activeModalWidget():
            timer.stop()
            try:
                steps()
            finally:
                if dialog.isVisible():
                    dialog.reject()

    timer = QtCore.QTimer()
    timer.timeout.connect(take_steps)
    timer.start(100)
    try:
        yield
        assert not timer.isActive(), "No dialog has opened."
    finally:
        timer.stop()


def save_report(path, file_type):
    def name_the_file():
        dialog = Application.activeModalWidget()
        choose(dialog.findChild(QtWidgets.QComboBox, "fileTypeCombo"), file_type)
        click(dialog.findChild(QtWidgets.QLineEdit, "fileNameEdit"))
        write(f"{path.with_suffix('')}\n")

    with in_dialog(name_the_file):
        press("Save Report")
