"""An input field for a number or a quantity."""

from __future__ import annotations

from ...core.basics.notation import active_notation
from .qt import QtWidgets


class NumberField(QtWidgets.QLineEdit):
    """The user sees and types "0,8 Nm" in German. The code sets and gets "0.8 Nm", so no macro depends on the language."""

    def __init__(self, quantity: str) -> None:
        super().__init__()
        self._notation = active_notation()  # What is typed keeps its meaning if the language changes.
        self.setText(quantity)

    def setText(self, quantity: str) -> None:
        super().setText(self._notation.for_field(quantity))

    def text(self) -> str:
        return self._notation.from_field(super().text())
