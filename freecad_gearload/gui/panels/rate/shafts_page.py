"""The Shafts page of the Rate panel, on which the user corrects what was found, and adds joints and loads."""

from __future__ import annotations

import html
from typing import Any, Sequence

from ....api.in_freecad.shaft_inputs import found_bearing_labels, shafts_as_found
from ....cad.drive.setup import JOINTS, Setup
from ....cad.model.model import Model
from ....core.basics.errors import GearLoadError
from ....core.basics.short_names import told_apart
from ....core.basics.terms import GearKind
from ....core.basics.text import tr
from ....core.records.drive import Shaft
from ...toolkit.qt import QtWidgets
from ...toolkit.widgets import OnChange, check_field, choice_field, form_in, plain_label
from ..gear_names import GearNames
from .joint_rows import JointRows
from .shaft_editor import ShaftEditor, shaft_material_field
from .shaft_load_rows import ShaftLoadRows


class ShaftsPage(QtWidgets.QWidget):
    def __init__(self, model: Model, setup: Setup, on_change: OnChange) -> None:
        super().__init__()
        self._setup = setup
        self._on_change = on_change
        self._names = GearNames(model)
        self._form = form_in(self)
        self.material = shaft_material_field(setup.shaft_material, tr("default"), on_change)
        self._form.addRow(tr("Material of all shafts"), self.material)
        shafts = _shafts_of(model, setup)
        self.ticks: dict[str, Any] = {}  # The check box of each found part, by its label.
        self._add_ticks(shafts)
        self.joints = JointRows(self._form, model, setup, shafts, on_change)
        self.loads = ShaftLoadRows(self._form, model, setup, on_change)
        self.editors = {shaft.id: ShaftEditor(model, setup, shaft, on_change) for shaft in shafts if shaft.gears}
        options = [(", ".join(map(self._names.of, shaft.gears)), shaft.id) for shaft in shafts if shaft.gears]
        self.chosen = choice_field(options, None, self._show_chosen_editor)
        self._form.addRow(tr("Edit the shaft of"), self.chosen)
        for editor in self.editors.values():
            self._form.addRow(editor)
        self._show_chosen_editor()

    def _add_ticks(self, shafts: Sequence[Shaft]) -> None:
        titles = {}
        for shaft in shafts:
            if shaft.design:
                titles[shaft.design.label] = tr("Shaft of {gear}", gear=self._names.of(shaft.id))
            for label in found_bearing_labels(shaft):
                titles[label] = tr("Bearing of {gear}", gear=self._names.of(shaft.id))
        if titles:
            heading = tr("These parts were found in the model. Clear a tick to ignore a part.")
        else:
            heading = tr("No shaft was found in the model. To rate a shaft, add its steps.")
        self._form.addRow(plain_label(heading))
        names = told_apart(titles)
        for label, role in titles.items():
            # Qt reads a single & as the mark of a shortcut.
            self.ticks[label] = check_field(
                names[label].replace("&", "&&"), label not in self._setup.ignore, self._on_change
            )
            self.ticks[label].setToolTip(f"<p>{html.escape(label)}</p><p>{html.escape(role)}</p>")
            self._form.addRow(self.ticks[label])

    def _show_chosen_editor(self) -> None:
        for shaft_id, editor in self.editors.items():
            editor.setHidden(shaft_id != self.chosen.currentData())

    def inputs(self) -> dict[str, Any]:
        changes = {editor.gear_id: editor.changed_keys() for editor in self.editors.values()}
        for gear_id, joints in self.joints.changed_joints().items():
            changes.setdefault(gear_id, {})[JOINTS] = joints
        return {
            "shaft_material": self.material.currentText().strip() or None,
            "shaft_data": {gear_id: keys for gear_id, keys in changes.items() if keys},
            "shaft_loads": self.loads.shaft_loads(),
            "ignore": [label for label, tick in self.ticks.items() if not tick.isChecked()],
        }


def _shafts_of(model: Model, setup: Setup) -> list[Shaft]:
    try:
        shafts = shafts_as_found(model, setup)
    except GearLoadError:  # The panel shows this error when it rates the drive.
        return []
    racks = {model_gear.gear.id for model_gear in model.gears if model_gear.gear.kind == GearKind.RACK}
    return [shaft for shaft in shafts if racks.isdisjoint(shaft.gears)]
