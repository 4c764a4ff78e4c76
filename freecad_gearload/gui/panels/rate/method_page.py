"""The Method page of the Rate panel: the rating method, the operating conditions and the overridden factors."""

from __future__ import annotations

from typing import Any

from ....cad.drive.setup import Setup
from ....cad.model.model import Model
from ....core.basics.tables import data_file
from ....core.basics.text import shown, term, tr
from ...toolkit.qt import QtWidgets
from ...toolkit.widgets import OnChange, form_in, number_field, number_text, plain_label
from ..load_fields import condition_field, method_field, temperature_field
from ..oil_fields import OilFields
from .factor_rows import FactorRows


class MethodPage(QtWidgets.QWidget):
    def __init__(self, model: Model, setup: Setup, on_change: OnChange) -> None:
        super().__init__()
        self.method = method_field(setup.method, on_change)
        friction_angle = "0" if setup.friction_angle == 0.0 else number_text(setup.friction_angle)
        self.friction_angle = number_field(friction_angle, tr("default"), on_change)
        self.friction_angle.setToolTip(
            tr(
                "For worms and crossed helical gears, this angle sets the friction. "
                "For other gears, it is an allowance on the pressure angle."
            )
        )
        form = form_in(self)
        form.addRow(tr("Verdict method"), self.method)
        form.addRow(tr("Friction angle, °"), self.friction_angle)
        self._add_condition_fields(form, setup, on_change)
        self.oil = OilFields(form, setup.service.oil, on_change)
        self.factors = FactorRows(model, setup, on_change)
        form.addRow(self.factors)

    def _add_condition_fields(self, form: Any, setup: Setup, on_change: OnChange) -> None:
        self.conditions = {}
        form.addRow(plain_label(tr("A method reads only the conditions that its standard has.")))
        for name, condition in data_file("conditions").items():
            self.conditions[name] = condition_field(name, setup.service, on_change)
            form.addRow(shown(term(condition["title"])), self.conditions[name])
        self.temperature = temperature_field(setup.service.temperature, on_change)
        form.addRow(tr("Air temperature, °C"), self.temperature)

    def inputs(self) -> dict[str, Any]:
        return {
            "method": self.method.currentData() or None,
            "friction_angle": self.friction_angle.text().strip() or None,
            "conditions": {
                **{name: field.currentData() or None for name, field in self.conditions.items()},
                "temperature": self.temperature.text().strip() or None,
            },
            "oil": self.oil.inputs(),
            **self.factors.inputs(),
        }
