"""The Rate panel for a shaft without gears."""

from __future__ import annotations

from typing import Any

from ....api.in_freecad.lone_shafts import with_lone_inputs
from ....api.in_freecad.models import add_analysis, edit_analysis
from ....cad.drive.setup import Setup
from ....cad.model.model import Model, model_of
from ....cad.objects.lone_drive import chosen_shaft
from ....cad.objects.to_drive import drive_of
from ....core.basics.errors import GearLoadError
from ....core.basics.text import tr
from ....core.records.drive import Drive
from ...toolkit.qt import QtWidgets
from ...toolkit.rows_editor import Column, RowsEditor
from ...toolkit.widgets import OnChange, check_field, form_in, number_text, plain_label, tabs, text_field
from ..load_fields import AT_DRIVER, AT_OUTPUT, CAPACITY, LoadFields
from .panel import RatePanel, changed_entries
from .shaft_editor import shaft_material_field
from .shaft_load_rows import ShaftLoadRows


class _TorquePage(LoadFields):
    def __init__(self, setup: Setup, on_change: OnChange) -> None:
        super().__init__()
        form = form_in(self)
        self.add_load_fields(form, setup.load, setup.service, (CAPACITY,), on_change)
        self.load_kind.setItemText(self.load_kind.findData(AT_DRIVER), tr("Power or torque in the shaft"))
        self.load_kind.setItemText(self.load_kind.findData(CAPACITY), tr("Only forces, or find the highest torque"))
        self.load_kind.removeItem(self.load_kind.findData(AT_OUTPUT))
        self.speed_kind.hide()
        self.reversing = check_field(tr("Loaded in both directions"), setup.service.reversing, on_change)
        form.addRow(self.reversing)
        self.material = shaft_material_field(setup.shaft_material, tr("default"), on_change)
        form.addRow(tr("Material"), self.material)

    def inputs(self) -> dict[str, Any]:
        material = self.material.currentText().strip() or None
        return {**self.load_inputs(), "reversing": self.reversing.isChecked(), "shaft_material": material}


class _PartsPage(QtWidgets.QWidget):
    def __init__(self, model: Model, setup: Setup, on_change: OnChange) -> None:
        super().__init__()
        design = chosen_shaft(model, setup).design
        self._label, self._stored_names = design.label, list(setup.lone_bearings)
        form = form_in(self)
        x, y, z = (round(coordinate, 3) + 0.0 for coordinate in design.datum)
        form.addRow(plain_label(tr("Positions count from the end of the shaft at ({x}, {y}, {z}).", x=x, y=y, z=z)))
        place = setup.shaft_data.get(setup.lone_shaft, {}).get("coupling_at")
        self.coupling_at = text_field(_place_text(place), tr("default"), on_change)
        form.addRow(tr("Coupling at, mm"), self.coupling_at)
        self.loads = ShaftLoadRows(form, model, setup, on_change)
        columns = [Column(tr("Bearing")), Column(tr("position, mm")), Column(tr("Designation"))]
        rows = [
            (name, _place_text(values.get("at")), values.get("designation", ""))
            for name, values in setup.lone_bearings.items()
        ]
        self.bearings = RowsEditor(tr("Bearings that the model does not have"), columns, rows, on_change)
        form.addRow(self.bearings)

    def inputs(self) -> dict[str, Any]:
        bearings: dict[str, Any] = {}
        for number, (name, place, designation) in enumerate(self.bearings.rows(), start=1):
            name = name or tr("Bearing {number}", number=number)
            if name in bearings:
                raise GearLoadError("Two bearings have the name '{name}'. Rename one of them.", name=name)
            bearings[name] = {"at": place or None, "designation": designation or None}
        return {
            "shaft_data": {self._label: {"coupling_at": self.coupling_at.text().strip() or None}},
            "shaft_loads": self.loads.shaft_loads(),
            "bearings": {**dict.fromkeys(self._stored_names), **bearings},
        }


def _place_text(place: float | None) -> str:
    return "0" if place == 0.0 else number_text(place)


class LoneShaftPanel(RatePanel):
    def _create_pages(self, model: Model) -> None:
        self.form.setWindowTitle(tr("Rate a shaft"))
        self.torque = _TorquePage(self._setup, self._update_after_pause)
        self.parts = _PartsPage(model, self._setup, self._update_after_pause)

    def _link_pages(self) -> None:
        """This panel has no page for a duty cycle."""

    def _arrange_widgets(self, model: Model) -> None:
        layout = QtWidgets.QVBoxLayout(self.form)
        layout.setContentsMargins(2, 2, 2, 2)
        self.tabs = tabs({tr("Load"): self.torque, tr("Forces and bearings"): self.parts})
        for widget in (self.tabs, self.message):
            layout.addWidget(widget)

    def open(self) -> None:
        self.torque.amount.setFocus()

    def show_input(self, name: str, gear_id: str = "") -> None:
        page = self.torque
        fields = {"shaft_material": page.material, "use": page.use, "life": page.life, "peak_torque": page.peak_torque}
        self.tabs.setCurrentIndex(0)
        fields.get(name, page.amount).setFocus()

    def _all_inputs(self) -> dict[str, Any]:
        return {**self.torque.inputs(), **self.parts.inputs()}

    def _inputs_to_apply(self) -> dict[str, Any]:
        return changed_entries(self._initial_inputs, self._all_inputs())

    def _typed_drive(self) -> Drive:
        model = model_of(self._document)
        return drive_of(model, with_lone_inputs(model, self._setup, self._inputs_to_apply()))

    def _store_analysis(self) -> bool:
        if self._analysis_object:
            return self._call_api(edit_analysis, self._analysis_object, **self._inputs_to_apply())
        return self._call_api(add_analysis, shaft=self._setup.lone_shaft, **self._inputs_to_apply())
