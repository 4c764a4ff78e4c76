"""The fields for one shaft: its material, the place of its coupling, its steps and its notches."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, Iterable, Mapping

from ....cad.drive.setup import JOINTS, Setup
from ....cad.drive.shaft_data import entries_for, is_fixed, with_shaft_data
from ....cad.model.model import Model
from ....core.basics.text import tr
from ....core.gears.materials import Material
from ....core.records.drive import Shaft
from ....core.records.shaft_design import NotchKind, ShaftDesign
from ....core.shafts.strength.steels import standard_steels
from ....job.keys.shafts import NOTCH_SIZES, notch_data, step_data
from ...toolkit.qt import QtWidgets
from ...toolkit.rows_editor import Column, RowsEditor
from ...toolkit.widgets import OnChange, check_field, choice_field, form_in, number_field, plain_label
from ..gear_names import GearNames
from ..material_list import material_field

_SHOWN_DECIMALS = 4


def shaft_material_field(material: Material | None, hint: str, on_change: OnChange) -> Any:
    steels = [steel.name for steel in standard_steels().values()]
    return material_field(material.name if material else "", hint, on_change, steels)


class ShaftEditor(QtWidgets.QWidget):
    """The fields start with the shaft as it is rated. A key that the user leaves alone goes on following the model."""

    def __init__(self, model: Model, setup: Setup, shaft: Shaft, on_change: OnChange) -> None:
        super().__init__()
        entries = [(gear, keys) for gear, keys in entries_for(shaft.gears, model, setup) if keys.keys() - {JOINTS}]
        gear, given = entries[-1] if entries else (model.named(shaft.gears[0]).gear, {})
        self.gear_id = gear.id
        design = with_shaft_data(shaft.design, shaft.gears, model, replace(setup, ignore=()))
        design = design.measured_from(gear.centre, gear.axis) if design else ShaftDesign(gear.centre, gear.axis, ())
        hint = tr("as for all shafts")
        self.material = shaft_material_field(given.get("material"), hint, on_change)
        self.coupling_at = number_field(_text(given.get("coupling_at")), tr("default"), on_change)
        self.coupling_at.setToolTip(
            tr("The place where the torque enters or leaves. The default is the free end with a keyway or a flat.")
        )
        is_axle = is_fixed(shaft.gears, model, setup)
        self.fixed = check_field(tr("Fixed axle"), is_axle, on_change)
        self.fixed.setToolTip(tr("The axle stands still, and the gear turns on it."))
        self.roughness = number_field(_text(given.get("roughness")), tr("default"), on_change)
        self.overload_case = _overload_case_field(given.get("overload_case"), on_change)
        self.steps = _editor(tr("Steps"), _step_columns(), map(step_data, design.steps), on_change)
        notches = map(notch_data, design.notches)
        self.notches = _editor(tr("Notches"), _notch_columns(), notches, on_change)
        form = form_in(self)
        name = GearNames(model).of(gear.id)
        note = tr("Places are measured from the middle of {gear}, along its axis.", gear=name)
        form.addRow(plain_label(note))
        form.addRow(self.fixed)
        form.addRow(tr("Material"), self.material)
        form.addRow(tr("Coupling at, mm"), self.coupling_at)
        form.addRow(tr("Roughness Rz, µm"), self.roughness)
        form.addRow(tr("If the load rises"), self.overload_case)
        form.addRow(self.steps)
        form.addRow(self.notches)
        self._initial_keys = self._keys()
        self._edited: set[str] = set()

    def _keys(self) -> dict[str, Any]:
        return {
            "material": self.material.currentText().strip() or None,
            "fixed": self.fixed.isChecked(),
            "coupling_at": self.coupling_at.text().strip() or None,
            "roughness": self.roughness.text().strip() or None,
            "overload_case": self.overload_case.currentData(),
            "steps": _entries(self.steps, _step_columns()) or None,  # Without rows, the steps come from the model.
            "notches": _entries(self.notches, _notch_columns()),
        }

    def changed_keys(self) -> dict[str, Any]:
        """A key stays among them when it gets its first value back, because the value in between was stored."""
        keys = self._keys()
        self._edited.update(key for key, value in keys.items() if value != self._initial_keys[key])
        return {key: value for key, value in keys.items() if key in self._edited}


def _overload_case_field(case: int | None, on_change: OnChange) -> Any:
    options = [(tr("bending and torque both rise"), 2), (tr("only the changing part rises"), 1)]
    field = choice_field(options, case, on_change)
    field.setToolTip(
        tr(
            "Keep the first choice if the gears cause the load on the shaft. Take the second if the steady load stays "
            "and only the vibration grows. DIN 743 calls these the overload cases 2 and 1."
        )
    )
    return field


def _step_columns() -> dict[str, Column]:
    return {
        "from": Column(tr("From, mm")),
        "to": Column(tr("To, mm")),
        "diameter": Column(tr("Diameter, mm")),
        "bore": Column(tr("Bore, mm"), hint=tr("none")),
        "flat": Column(tr("Flat, mm"), hint=tr("none")),
        "hexagon": Column(tr("Hexagon, mm"), hint=tr("none")),
    }


def _notch_columns() -> dict[str, Column]:
    kinds = [
        (tr("keyway"), NotchKind.KEYWAY.value),
        (tr("shoulder"), NotchKind.SHOULDER.value),
        (tr("ring groove"), NotchKind.RING_GROOVE.value),
        (tr("cross hole"), NotchKind.CROSS_HOLE.value),
        (tr("press fit"), NotchKind.PRESS_FIT.value),
    ]
    sizes = {
        "radius": tr("Radius, mm"),
        "length": tr("Length, mm"),
        "width": tr("Width, mm"),
        "depth": tr("Depth, mm"),
        "diameter": tr("Hole Ø, mm"),
        "count": tr("Keys"),
        "material": tr("Material of the key"),
        "ends": tr("Ends of the key"),
    }
    columns = {"kind": Column(tr("Kind of notch"), kinds), "at": Column(tr("Position, mm"))}
    for key, title in sizes.items():
        with_this_size = [kind.value for kind, keys in NOTCH_SIZES.items() if key in keys]
        columns[key] = Column(title, hint=tr("default"), only_for=with_this_size, is_text=key in ("material", "ends"))
    return columns


def _editor(
    title: str, columns: Mapping[str, Column], entries: Iterable[Mapping[str, Any]], on_change: OnChange
) -> RowsEditor:
    rows = [[_text(entry.get(key)) for key in columns] for entry in entries]
    return RowsEditor(title, list(columns.values()), rows, on_change)


def _entries(editor: RowsEditor, columns: Mapping[str, Column]) -> list[dict[str, str]]:
    """A row in which nothing is typed yet is left out."""
    entries = [{key: text for key, text in zip(columns, row) if text} for row in editor.rows()]
    return [entry for entry in entries if entry.keys() - {"kind"}]


def _text(value: float | str | None) -> str:
    if value is None or isinstance(value, str):
        return value or ""
    return f"{round(value, _SHOWN_DECIMALS) + 0.0:.10g}"  # Adding 0.0 turns -0.0 into 0.0.
