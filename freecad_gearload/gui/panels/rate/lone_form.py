"""The fields for the rating of a shaft without gears."""

from __future__ import annotations

from typing import Any

from ....api.in_freecad.lone_shafts import with_lone_inputs
from ....cad.drive.setup import Setup
from ....cad.model.model import Model
from ....cad.objects.bearing import default_label
from ....cad.objects.lone_drive import chosen_shaft
from ....core.basics.errors import GearLoadError
from ....core.basics.text import tr
from ...toolkit.qt import QtWidgets
from ...toolkit.rows_editor import Column, RowsEditor
from ...toolkit.widgets import OnChange, check_field, form_in, number_field, number_text, plain_label
from .load_page import CommonInputs
from .rating_form import RatingForm
from .shaft_editor import shaft_material_field
from .shaft_load_rows import ShaftLoadRows


class _TorquePage(CommonInputs):
    def __init__(self, setup: Setup, on_change: OnChange) -> None:
        super().__init__()
        self._add_common_fields(setup, (), on_change)
        self.load_kind.hide()
        self.speed_kind.hide()
        self.reversing = check_field(tr("Loaded in both directions"), setup.service.reversing, on_change)
        self._more_form.addRow(self.reversing)
        self.material = shaft_material_field(setup.shaft_material, tr("default"), on_change)
        self._form.addRow(tr("Material"), self.material)

    def inputs(self) -> dict[str, Any]:
        material = self.material.currentText().strip() or None
        return {**self.load_inputs(), "reversing": self.reversing.isChecked(), "shaft_material": material}


class _PartsPage(QtWidgets.QWidget):
    def __init__(self, model: Model, setup: Setup, on_change: OnChange) -> None:
        super().__init__()
        design = chosen_shaft(model, setup).design
        self._label, self.stored_names = design.label, list(setup.lone_bearings)
        self._found_names: set[str] = set()
        form = form_in(self)
        x, y, z = (round(coordinate, 3) + 0.0 for coordinate in design.datum)
        form.addRow(plain_label(tr("Positions count from the end of the shaft at ({x}, {y}, {z}).", x=x, y=y, z=z)))
        place = setup.shaft_data.get(setup.lone_shaft, {}).get("coupling_at")
        self.coupling_at = number_field(_place_text(place), tr("default"), on_change)
        form.addRow(tr("Coupling at, mm"), self.coupling_at)
        self.loads = ShaftLoadRows(form, model, setup, on_change)
        columns = [
            Column(tr("Bearing"), is_text=True),
            Column(tr("position, mm")),
            Column(tr("Designation"), is_text=True),
        ]
        rows = [
            (name, _place_text(values.get("at")), values.get("designation", ""))
            for name, values in setup.lone_bearings.items()
        ]
        self.bearings = RowsEditor(tr("Bearings to add or to correct"), columns, rows, on_change)
        form.addRow(self.bearings)

    def designation_field(self, name: str) -> Any:
        """A bearing of the model gets a row when it is first corrected."""
        if not self.bearings.last_field_of(name) and not self.inputs()["bearings"].get(name):
            self._found_names.add(name)
            self.bearings.add_row([name])
        return self.bearings.last_field_of(name) or self.bearings.first_control

    def inputs(self) -> dict[str, Any]:
        bearings: dict[str, Any] = {}
        for number, (name, place, designation) in enumerate(self.bearings.rows(), start=1):
            name = name or default_label(number)
            if name in bearings:
                raise GearLoadError("Two bearings have the name '{name}'. Rename one of them.", name=name)
            if name in self._found_names and not (place or designation):
                continue  # The row corrects nothing yet.
            bearings[name] = {"at": place or None, "designation": designation or None}
        return {
            "shaft_data": {self._label: {"coupling_at": self.coupling_at.text().strip() or None}},
            "shaft_loads": self.loads.shaft_loads(),
            "bearings": {**dict.fromkeys(self.stored_names), **bearings},
        }


def _place_text(place: float | None) -> str:
    return "0" if place == 0.0 else number_text(place)


class LoneShaftForm(RatingForm):
    load: _TorquePage

    def __init__(self, model: Model, setup: Setup, on_change: OnChange) -> None:
        self.load = _TorquePage(setup, on_change)
        self.parts = _PartsPage(model, setup, on_change)
        self.note_stored()

    def pages(self) -> dict[str, Any]:
        return {tr("Forces and bearings"): self.parts, tr("Duty"): self.load.more}

    def field(self, name: str, part_id: str) -> Any:
        if name == "bearings":
            return self.parts.designation_field(part_id)
        return {"shaft_material": self.load.material, **self.load.fields_by_input()}.get(name, self.load.amount)

    def inputs(self) -> dict[str, Any]:
        return {**self.load.inputs(), **self.parts.inputs()}

    def typed_setup(self, model: Model, setup: Setup) -> Setup:
        return with_lone_inputs(model, setup, self.changed_inputs())

    def note_stored(self) -> None:
        self.parts.stored_names = [name for name, values in self.parts.inputs()["bearings"].items() if values]
        super().note_stored()
