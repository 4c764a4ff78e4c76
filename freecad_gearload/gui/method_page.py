"""The Rate panel's questions about the method, the conditions and overridden factors."""

from __future__ import annotations

from typing import Any, Mapping

from ..cad.model import Model
from ..cad.setup import Setup
from ..core.methods import METHOD_NAMES
from ..core.methods.trace import symbols_of
from ..core.tables import data_file
from .qt import QtWidgets, translate
from .rows_editor import Column, RowsEditor
from .widgets import Changed, choice_field, exact, form_in, text_field


class MethodPage(QtWidgets.QWidget):
    def __init__(self, model: Model, setup: Setup, changed: Changed) -> None:
        super().__init__()
        methods = [(data_file(name)["title"], name) for name in METHOD_NAMES]
        self.method = choice_field([(translate("GearLoad", "the most current"), ""), *methods], setup.method, changed)
        self.life = text_field(exact(setup.service.life), translate("GearLoad", "not known"), changed)
        self.friction = text_field(exact(setup.friction_angle), translate("GearLoad", "default"), changed)
        self.friction.setToolTip(
            translate("GearLoad", "For a worm, its friction; otherwise an allowance on the pressure angle")
        )
        form = form_in(self)
        form.addRow(translate("GearLoad", "Verdict by"), self.method)
        form.addRow(translate("GearLoad", "Life, h"), self.life)
        form.addRow(translate("GearLoad", "Friction angle, °"), self.friction)
        self.conditions = {}
        for name, entry in data_file("conditions").items():
            options = [(f"{option}: {meaning}", option) for option, meaning in entry["options"].items()]
            unknown = (translate("GearLoad", "not known"), "")
            self.conditions[name] = choice_field([unknown, *options], setup.service.conditions.get(name), changed)
            form.addRow(entry["title"], self.conditions[name])
        self._ids = {key: model.by_key(key).gear.id for key in setup.gears}
        self.factors = self._factor_rows(setup, changed)
        form.addRow(self.factors)

    def _factor_rows(self, setup: Setup, changed: Changed) -> RowsEditor:
        factors = [
            (f"{symbol} of {method}: {symbols_of(method)[symbol].name}", f"{method}.{symbol}")
            for method in METHOD_NAMES
            for symbol in data_file(method)["factors"]
        ]
        gears = [(translate("GearLoad", "all gears"), ""), *((name, name) for name in self._ids.values())]
        rows = [
            (f"{method}.{symbol}", self._ids.get(key, ""), f"{value:.10g} {symbols_of(method)[symbol].unit}".strip())
            for method, overrides in setup.factors.items()
            for symbol, given in overrides.items()
            for key, value in (given if isinstance(given, Mapping) else {"": given}).items()
            if key in ("", *self._ids) and method in METHOD_NAMES and symbol in symbols_of(method)
        ]
        columns = (
            Column(translate("GearLoad", "Factor"), factors),
            Column(translate("GearLoad", "Gear"), gears),
            Column(translate("GearLoad", "value")),
        )
        return RowsEditor(translate("GearLoad", "Override factors"), columns, rows, changed)

    def inputs(self) -> dict[str, Any]:
        factors: dict[str, dict[str, Any]] = {}
        for name, gear, value in self.factors.rows():
            if value:
                method, symbol = name.split(".")
                given = factors.setdefault(method, {}).get(symbol, {})
                by_gear = given if isinstance(given, dict) else dict.fromkeys(self._ids.values(), given)
                factors[method][symbol] = {**by_gear, gear: value} if gear else value
        return {
            "method": self.method.currentData() or None,
            "life": self.life.text().strip() or None,
            "friction_angle": self.friction.text().strip() or None,
            "conditions": {name: field.currentData() or None for name, field in self.conditions.items()},
            "factors": factors,
        }
