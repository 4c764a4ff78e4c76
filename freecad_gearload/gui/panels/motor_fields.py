"""The fields for a motor: its name, and the figures of its data sheet, which one click unfolds."""

from __future__ import annotations

from typing import Any

from ...core.basics.tables import data_file
from ...core.basics.text import say, shown, tr
from ...core.records.motor import Motor
from ..toolkit.qt import QtCore, QtWidgets
from ..toolkit.widgets import OnChange, form_in, name_field, number_field, number_text
from .typed_quantities import with_unit

_NAME_CHARACTERS = 9  # The name and the button then fit a narrow panel.
# The title and the unit of each figure.
_FIGURES = {
    "current_limit": (say("Current limit, A"), "A"),
    "stall_torque": (say("Stall torque, N·m"), "N·m"),
    "free_speed": (say("Free speed, rpm"), "rpm"),
    "holding_torque": (say("Holding torque, N·m"), "N·m"),
    "stall_current": (say("Stall or rated current, A"), "A"),
}


class MotorFields:
    def __init__(self, form: Any, motor: Motor | None, on_change: OnChange) -> None:
        motor = motor or Motor()
        names = list(data_file("motors")["motors"])
        self.name = name_field(["", *names], names, motor.name, tr("none"), on_change)
        self.name.setMinimumContentsLength(_NAME_CHARACTERS)
        self.name.setToolTip(tr("The motor gives the amount, the speed and the peak torque that you leave empty."))
        self.unfold = QtWidgets.QToolButton()
        self.unfold.setText(tr("Data"))
        self.unfold.setToolTip(tr("A current limit, and the figures of the motor's data sheet."))
        self.unfold.setToolButtonStyle(QtCore.Qt.ToolButtonTextBesideIcon)
        self.unfold.setCheckable(True)
        row = QtWidgets.QHBoxLayout()
        row.addWidget(self.name, 1)
        row.addWidget(self.unfold)
        form.addRow(tr("Motor"), row)

        self._sheet = QtWidgets.QWidget()
        form.addRow(self._sheet)
        self.figures: dict[str, Any] = {}
        self._add_figure_fields(motor, on_change)
        self.unfold.setChecked(bool(motor.figures))
        self.unfold.toggled.connect(lambda _: self._fold())
        self._fold()

    def _add_figure_fields(self, motor: Motor, on_change: OnChange) -> None:
        form = form_in(self._sheet)
        for key, (title, _) in _FIGURES.items():
            self.figures[key] = number_field(number_text(motor.figures.get(key)), "", on_change)
            self.figures[key].textChanged.connect(lambda _: self._fold())
            form.addRow(shown(title), self.figures[key])
        self.figures["holding_torque"].setToolTip(tr("Give it for a stepper, in place of the stall torque."))

    def _fold(self) -> None:
        """A figure that counts is never out of sight, so the fields fold away only when they are empty."""
        is_open = self.unfold.isChecked()
        self._sheet.setVisible(is_open)
        self.unfold.setArrowType(QtCore.Qt.DownArrow if is_open else QtCore.Qt.RightArrow)
        self.unfold.setEnabled(self.name.isEnabled() and not self._typed_figures())

    def set_enabled(self, is_enabled: bool) -> None:
        for widget in (self.name, self._sheet):
            widget.setEnabled(is_enabled)
        self._fold()

    def _typed_figures(self) -> dict[str, str]:
        texts = {key: field.text().strip() for key, field in self.figures.items()}
        return {key: with_unit(text, _FIGURES[key][1]) for key, text in texts.items() if text}

    def input(self) -> str | dict[str, str] | None:
        """The value of the key `motor`. It is None if the fields are empty or disabled."""
        if not self.name.isEnabled():
            return None
        return _motor_input(self.name.currentText().strip(), self._typed_figures())


def motor_as_input(motor: Motor) -> str | dict[str, str] | None:
    return _motor_input(motor.name, {key: f"{value!r} {_FIGURES[key][1]}" for key, value in motor.figures.items()})


def _motor_input(name: str, figures: dict[str, str]) -> str | dict[str, str] | None:
    if not figures:
        return name or None
    return {"name": name, **figures} if name else figures
