"""The Train page of the Rate panel: the shafts, the meshes, the parts that are held still, and the outputs."""

from __future__ import annotations

from typing import Any, Sequence

from ....cad.drive.connections import Layout
from ....cad.drive.setup import Setup
from ....cad.model.model import Model
from ....core.basics.terms import GearKind
from ....core.basics.text import tr
from ....core.records.drive import Shaft
from ....core.trains.planets import groups, with_carriers
from ...toolkit.qt import QtWidgets
from ...toolkit.rows_editor import Column, RowsEditor
from ...toolkit.widgets import OnChange, check_field, form_in, number_field, number_text
from ..gear_names import GearNames
from ..load_fields import efficiency_field


class TrainPage(QtWidgets.QWidget):
    def __init__(self, model: Model, setup: Setup, on_change: OnChange) -> None:
        super().__init__()
        self._setup = setup
        self._train = Layout(model, setup)
        self._on_change = on_change
        self._form = form_in(self)
        gear_ids = [model_gear.gear.id for model_gear in model.shown] + list(self._train.gears)
        carriers = with_carriers([], self._train.sets)
        part_names = gear_ids + [carrier.id for carrier in carriers]
        part_names += [self._train.name_of(key) for key in (*setup.other_drivers, *setup.held, *setup.outputs)]
        names = GearNames(model)
        gear_column = Column(tr("Gear"), names.options(gear_ids))
        part_column = Column(tr("Gear or planet carrier"), names.options(part_names))

        self.whole_train = check_field(tr("Rate the whole gear train"), setup.whole_train, on_change)
        self._form.addRow(self.whole_train)
        drivers = [(self._train.name_of(key),) for key in setup.other_drivers]
        title = tr("Other driving gears (all share the load equally)")
        self.other_drivers = self._add_rows(title, (part_column,), drivers)
        self._add_shaft_rows(gear_column, part_column, carriers)
        self._add_held_and_output_rows(part_column)
        self.added_meshes = self._add_mesh_rows(tr("Meshes to add"), gear_column, setup.added_meshes)
        self.removed_meshes = self._add_mesh_rows(tr("Meshes to remove"), gear_column, setup.removed_meshes)
        self._add_efficiency_and_load_sharing()

    def _add_rows(self, title: str, columns: Sequence[Column], rows: Sequence[Sequence[str]]) -> RowsEditor:
        editor = RowsEditor(title, columns, rows, self._on_change)
        self._form.addRow(editor)
        return editor

    def _add_shaft_rows(self, gear_column: Column, part_column: Column, carriers: Sequence[Shaft]) -> None:
        rows = _pairs_on_one_shaft(self._train.shafts, carriers)
        self.shafts = self._add_rows(tr("Gears on the same shaft"), (gear_column, part_column), rows)
        self._initial_shaft_members: set[str] = set()
        for row in rows:
            self._initial_shaft_members.update(row)
        for keys in self._setup.shafts:
            self._initial_shaft_members.update(map(self._train.name_of, keys))

    def _add_held_and_output_rows(self, part_column: Column) -> None:
        held = [(self._train.name_of(key),) for key in self._setup.held]
        title = tr("Parts held still (default: the ring gear)")
        self.held = self._add_rows(title, (part_column,), held)
        outputs = [(self._train.name_of(key), number_text(share)) for key, share in self._setup.outputs.items()]
        title = tr("Outputs (default: the ends of the train)")
        self.outputs = self._add_rows(title, (part_column, Column(tr("Share of power"))), outputs)

    def _add_mesh_rows(self, title: str, gear_column: Column, meshes: Sequence[Sequence[str]]) -> RowsEditor:
        rows = [list(map(self._train.name_of, keys)) for keys in meshes]
        return self._add_rows(title, (gear_column, gear_column._replace(title=tr("Its mate"))), rows)

    def _add_efficiency_and_load_sharing(self) -> None:
        has_worm = any(member.gear.kind == GearKind.WORM for member in self._train.members)
        self.efficiency = efficiency_field(self._setup.efficiency, has_worm, self._on_change)
        load_sharing = number_text(self._setup.load_sharing)
        self.load_sharing = number_field(load_sharing, tr("default"), self._on_change)
        self.load_sharing.setToolTip(tr("The load sharing factor of the planets. The default depends on their number."))
        self._form.addRow(tr("Efficiency per mesh"), self.efficiency)
        self._form.addRow(tr("Planet load sharing"), self.load_sharing)

    def _shaft_groups(self) -> list[list[str]]:
        """The parts on each shaft.

        A gear whose row was removed gets a shaft of its own. Otherwise GearLoad would infer its old shaft again.
        """
        rows = self.shafts.rows()
        names = [name for row in rows for name in row] + sorted(self._initial_shaft_members)
        return groups(dict.fromkeys(names), rows)

    def other_driver_names(self) -> list[str]:
        self.other_drivers.check_names_are_unique()
        return [row[0] for row in self.other_drivers.rows()]

    def inputs(self) -> dict[str, Any]:
        self.outputs.check_names_are_unique()
        return {
            "whole_train": self.whole_train.isChecked(),
            "shafts": self._shaft_groups(),
            "held": [row[0] for row in self.held.rows()],
            "outputs": {name: share or "1" for name, share in self.outputs.rows()},
            "added_meshes": self.added_meshes.rows(),
            "removed_meshes": self.removed_meshes.rows(),
            "efficiency": self.efficiency.text().strip() or None,
            "load_sharing": self.load_sharing.text().strip() or None,
        }


def _pairs_on_one_shaft(shafts: Sequence[Shaft], carriers: Sequence[Shaft]) -> list[tuple[str, str]]:
    """Pairs the first gear of each shaft with every other gear and every planet carrier on that shaft."""
    pairs = []
    for shaft in shafts:
        pairs += [(shaft.id, gear_id) for gear_id in shaft.gears[1:]]
    for shaft in shafts:
        pairs += [(shaft.id, carrier.id) for carrier in carriers if set(shaft.carries) & set(carrier.carries)]
    return pairs
