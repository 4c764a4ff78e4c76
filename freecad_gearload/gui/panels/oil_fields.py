"""The fields for the oil."""

from __future__ import annotations

from typing import Any

from ...core.basics.text import shown, term, tr
from ...core.records.oil import USUAL_SCUFFING_STAGE, USUAL_TEMPERATURE, Oil, OilBase
from ..toolkit.widgets import OnChange, choice_field, number_field, number_text
from .load_fields import temperature_field


class OilFields:
    def __init__(self, form: Any, oil: Oil, on_change: OnChange) -> None:
        self.grade = number_field(number_text(oil.grade), tr("default"), on_change)
        bases = [(tr("default"), ""), *((shown(term(base)), base.value) for base in OilBase)]
        self.base = choice_field(bases, oil.base and oil.base.value, on_change)
        self.temperature = temperature_field(oil.temperature, on_change)
        self.temperature.setPlaceholderText(number_text(USUAL_TEMPERATURE))
        self.scuffing_stage = number_field(
            number_text(oil.scuffing_stage), number_text(USUAL_SCUFFING_STAGE), on_change
        )
        self.scuffing_stage.setToolTip(tr("The oil's data sheet gives it for the test FZG A/8.3/90."))
        form.addRow(tr("Oil grade, ISO VG"), self.grade)
        form.addRow(tr("Oil base"), self.base)
        form.addRow(tr("Oil temperature, °C"), self.temperature)
        form.addRow(tr("Scuffing stage of the oil"), self.scuffing_stage)

    def inputs(self) -> dict[str, Any]:
        return {
            "grade": self.grade.text().strip() or None,
            "base": self.base.currentData() or None,
            "temperature": self.temperature.text().strip() or None,
            "scuffing_stage": self.scuffing_stage.text().strip() or None,
        }
