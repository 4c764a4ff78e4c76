"""The ticks of the Rate panel that leave out a bought part, such as a gearmotor."""

from __future__ import annotations

import html
from dataclasses import replace
from typing import Any, Sequence

from ....cad.drive.bought import GearedPart, bought_parts, likely_bought, removable_parts
from ....cad.drive.connections import Layout
from ....cad.drive.setup import Setup
from ....cad.model.model import Model
from ....core.basics.errors import GearLoadError
from ....core.basics.labels import shortened
from ....core.basics.text import tr
from ...toolkit.widgets import OnChange, check_field, plain_label, select_option


class BoughtTicks:
    """The parts that seem to be bought are offered below the driving gear, and all others on the Train page."""

    def __init__(self, model: Model, setup: Setup, driver_field: Any, on_change: OnChange) -> None:
        self._model = model
        self._setup = setup
        self._driver_field = driver_field
        self._on_change = on_change
        self._stored = bought_parts(model, setup.bought)
        self.ticks: dict[str, Any] = {}  # By the stored name of the part.
        self._offered: set[frozenset[str]] = set()
        self._last_names = list(setup.bought)
        self.left_out_ids = Layout(model, setup).bought_ids

    def add_likely_parts(self, form: Any) -> None:
        self._add(form, [*self._stored, *likely_bought(self._model)])

    def add_other_parts(self, form: Any) -> None:
        self._add(form, removable_parts(self._model))

    def _add(self, form: Any, parts: Sequence[GearedPart]) -> None:
        new_parts = [part for part in parts if part.gears not in self._offered]
        if not new_parts or not (self._setup.whole_train or self._stored):
            return
        form.addRow(plain_label(tr("Leave out as a bought part:")))
        hint = tr("Its gears are not rated, and the load enters after it.")
        for part in new_parts:
            if part.gears not in self._offered:
                self._offered.add(part.gears)
                # Qt reads a single & as the mark of a shortcut.
                tick = check_field(shortened(part.label).replace("&", "&&"), part in self._stored, self._follow)
                tick.setToolTip(f"<p>{html.escape(part.label)}</p><p>{html.escape(hint)}</p>")
                self.ticks[part.name] = tick
                form.addRow(tick)

    def names(self) -> list[str]:
        return [name for name, tick in self.ticks.items() if tick.isChecked()]

    def _follow(self) -> None:
        """The driving gear changes if it is left out, or if the part that turned it comes back."""
        driver = self._driver_field.currentData()
        try:
            before = self._layout(self._last_names)
            after = self._layout(self.names())
        except GearLoadError:  # The panel shows this error when it rates the drive.
            pass
        else:
            self.left_out_ids = after.bought_ids
            if driver in after.bought_ids or (driver in before.entries and driver not in after.entries):
                select_option(self._driver_field, after.driver_near(driver))
        self._last_names = self.names()
        self._on_change()

    def _layout(self, names: Sequence[str]) -> Layout:
        return Layout(self._model, replace(self._setup, bought=tuple(names), driver="", driver_from_hints=True))
