"""Widgets that suit a narrow panel that scrolls: their texts wrap, and the mouse wheel never changes them."""

from __future__ import annotations

from typing import Any

from .qt import QtCore, QtGui, QtWidgets

_LIST_MARGIN = 30  # In pixels, with the scroll bar.
_TEXT_INDENT = 2  # In pixels.
# Each version of PySide has its own type for flags, and all of them accept a plain number.
_TEXT_FLAGS = sum(int(getattr(flag, "value", flag)) for flag in (QtCore.Qt.AlignVCenter, QtCore.Qt.TextWordWrap))


class ChoiceBox(QtWidgets.QComboBox):
    """A drop-down list that grows higher if the chosen entry needs more than one line."""

    def __init__(self) -> None:
        super().__init__()
        self._extra_height = 0
        self.setFocusPolicy(QtCore.Qt.StrongFocus)  # By default, the wheel would also take the focus.
        self.currentTextChanged.connect(self._fit_text)
        if QtWidgets.QApplication.instance().styleSheet():
            self.setStyleSheet("QComboBox { padding-right: 0; }")  # Some themes leave room for the arrow twice.

    def wheelEvent(self, event: Any) -> None:
        event.ignore()  # The panel scrolls instead.

    def showPopup(self) -> None:
        self.view().setMinimumWidth(self.view().sizeHintForColumn(0) + _LIST_MARGIN)
        super().showPopup()

    def sizeHint(self) -> Any:
        return super().sizeHint() + QtCore.QSize(2 * _TEXT_INDENT, self._extra_height)

    def showEvent(self, event: Any) -> None:
        super().showEvent(event)
        self._fit_text()

    def resizeEvent(self, event: Any) -> None:
        super().resizeEvent(event)
        self._fit_text()

    def _style_option(self) -> Any:
        option = QtWidgets.QStyleOptionComboBox()
        self.initStyleOption(option)
        return option

    def _text_area(self) -> Any:
        control, part = QtWidgets.QStyle.CC_ComboBox, QtWidgets.QStyle.SC_ComboBoxEditField
        area = self.style().subControlRect(control, self._style_option(), part, self)
        return area.adjusted(_TEXT_INDENT, 0, 0, 0)

    def _fit_text(self, *_: Any) -> None:
        if self.isEditable():
            return
        metrics = self.fontMetrics()
        needed = metrics.boundingRect(self._text_area(), _TEXT_FLAGS, self.currentText()).height()
        extra_height = max(round(needed / metrics.lineSpacing()) - 1, 0) * metrics.lineSpacing()
        if extra_height != self._extra_height:
            self._extra_height = extra_height
            self.updateGeometry()
        if self.isVisible():
            self.setMinimumHeight(self.sizeHint().height())  # A theme sets a least height, which hides any hint.

    def paintEvent(self, event: Any) -> None:
        if not self._extra_height:
            super().paintEvent(event)
            return
        painter = QtWidgets.QStylePainter(self)
        painter.drawComplexControl(QtWidgets.QStyle.CC_ComboBox, self._style_option())
        painter.setPen(self.palette().color(QtGui.QPalette.ButtonText))
        painter.drawText(self._text_area(), _TEXT_FLAGS, self.currentText())
        painter.end()


class NumberBox(QtWidgets.QDoubleSpinBox):
    def __init__(self) -> None:
        super().__init__()
        self.setFocusPolicy(QtCore.Qt.StrongFocus)

    def wheelEvent(self, event: Any) -> None:
        event.ignore()


class TabBar(QtWidgets.QTabBar):
    def __init__(self, parent: Any) -> None:
        super().__init__(parent)
        self.setStyleSheet("QTabBar::tab { padding: 4px 8px; min-width: 0; }")  # Some themes make wide tabs.

    def wheelEvent(self, event: Any) -> None:
        event.ignore()


class WrappingLabel(QtWidgets.QLabel):
    """A label that insists on the height of all its lines. A form would squeeze them into the height of one."""

    def __init__(self, text: str) -> None:
        super().__init__(text)
        self.setWordWrap(True)

    def minimumSizeHint(self) -> Any:
        size = super().minimumSizeHint()
        if self.isVisible():
            size.setHeight(max(size.height(), self.heightForWidth(self.width())))
        return size

    def resizeEvent(self, event: Any) -> None:
        super().resizeEvent(event)
        if event.size().width() != event.oldSize().width():
            self.updateGeometry()
