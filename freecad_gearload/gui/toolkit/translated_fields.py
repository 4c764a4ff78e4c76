"""Input fields that show the user's language, and give the code what a job has in every language."""

from __future__ import annotations

from typing import Iterable

from ...core.basics.notation import active_notation
from ...core.basics.text import shown, term
from .fitting import ChoiceBox
from .qt import QtWidgets


class NumberField(QtWidgets.QLineEdit):
    """The user sees and types "0,8 Nm" in German. The code sets and gets "0.8 Nm", as in every language."""

    def __init__(self, quantity: str) -> None:
        super().__init__()
        self._notation = active_notation()  # What is typed keeps its meaning if the language changes.
        self.setText(quantity)

    def setText(self, quantity: str) -> None:
        super().setText(self._notation.for_field(quantity))

    def text(self) -> str:
        return self._notation.from_field(super().text())


class NameBox(ChoiceBox):
    """An editable list. The user sees and types translated names, and the code gets the English ones."""

    def __init__(self) -> None:
        super().__init__()
        self._english_names: dict[str, str] = {}

    def add_names(self, names: Iterable[str]) -> None:
        """If two names have the same translation, the later one is meant."""
        translations = {name: shown(term(name)) for name in names}
        known = {name.casefold() for name in translations}
        for name, translation in translations.items():
            if translation.casefold() not in known:
                self._english_names[translation.casefold()] = name

    def setEditText(self, name: str) -> None:
        super().setEditText(shown(term(name)))

    def currentText(self) -> str:
        text = super().currentText()
        if text == self.itemText(self.currentIndex()):
            return self.currentData() or text
        return self._english_names.get(text.strip().casefold(), text)
