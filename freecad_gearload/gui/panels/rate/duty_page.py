"""The Duty page of the Rate panel: the swing, the load cases and the reliability of the bearings."""

from __future__ import annotations

from typing import Any

from ....cad.drive.setup import Setup
from ....cad.model.model import Model
from ....core.basics.terms import GearKind
from ....core.basics.text import tr
from ...toolkit.qt import QtWidgets
from ...toolkit.widgets import OnChange, form_in, number_field, number_text
from ..load_fields import swing_field
from .case_rows import CaseRows


class DutyPage(QtWidgets.QWidget):
    def __init__(self, model: Model, setup: Setup, on_change: OnChange) -> None:
        super().__init__()
        self.cases = CaseRows(model, setup, on_change)
        self.swing = swing_field(setup.load.swing, on_change)
        self.stroke = number_field(number_text(setup.load.stroke), tr("not known"), on_change)
        reliability_percent = 100.0 * (setup.service.reliability or 0.0)
        self.reliability = number_field(number_text(reliability_percent), "90", on_change)
        form = form_in(self)
        form.addRow(tr("Swing of the output, °"), self.swing)
        if setup.load.stroke or any(model_gear.gear.kind == GearKind.RACK for model_gear in model.gears):
            form.addRow(tr("Stroke of the rack, mm"), self.stroke)
        form.addRow(tr("Bearing reliability, %"), self.reliability)
        form.addRow(self.cases)

    def inputs(self) -> dict[str, Any]:
        return {
            "swing": self.swing.text().strip() or None,
            "stroke": self.stroke.text().strip() or None,
            "duty_cycle": self.cases.duty_cycle() or None,
            "reliability": self.reliability.text().strip() or None,
        }
