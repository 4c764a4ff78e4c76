"""The rows of the Shafts page for chains, belts and constant forces."""

from __future__ import annotations

from typing import Any, Sequence

from ....cad.drive.setup import Setup, ShaftPull
from ....cad.model.model import Model
from ....core.basics.errors import GearLoadError
from ....core.basics.terms import GearKind
from ....core.basics.text import tr
from ....core.records.drive import PullKind
from ...toolkit.rows_editor import Column, RowsEditor
from ...toolkit.widgets import OnChange, number_text
from ..gear_names import GearNames
from ..typed_quantities import with_unit


class ShaftLoadRows:
    def __init__(self, form: Any, model: Model, setup: Setup, on_change: OnChange) -> None:
        gear_ids = [model_gear.gear.id for model_gear in model.shown if model_gear.gear.kind != GearKind.RACK]
        pull_rows, force_rows = [], []
        for load in setup.shaft_loads:
            gear_id = "" if setup.lone_shaft else model.by_key(load.gear).gear.id
            gear_ids.append(gear_id)  # The gear may be hidden.
            if isinstance(load, ShaftPull):
                pull_rows.append((gear_id, load.kind, *map(number_text, (load.at, load.diameter, *load.towards))))
            else:
                force_rows.append((gear_id, *map(number_text, (load.at, *load.force))))
        gear = Column(tr("Gear on this shaft"), GearNames(model).options(gear_ids))
        place_tip = "" if setup.lone_shaft else tr("The distance from the middle of the gear, along its axis.")
        self._is_alone = bool(setup.lone_shaft)
        place = Column(tr("Position, mm"), tip=place_tip, hint="0")
        title = tr("Chains and belts (their pull follows the torque)")
        self.pulls = self._editor(title, _pull_columns(gear, place), pull_rows, on_change)
        components = [Column(f"F{axis}, N", hint="0", starts_line=axis == "x") for axis in "xyz"]
        title = tr("Constant forces, such as a weight")
        self.forces = self._editor(title, (gear, place, *components), force_rows, on_change)
        form.addRow(self.pulls)
        form.addRow(self.forces)

    def _editor(
        self, title: str, columns: Sequence[Column], rows: Sequence[Sequence[Any]], on_change: OnChange
    ) -> RowsEditor:
        """The first column names a gear, so a shaft without gears does not have it."""
        first = 1 if self._is_alone else 0
        return RowsEditor(title, columns[first:], [row[first:] for row in rows], on_change)

    def _rows_of(self, editor: RowsEditor) -> list[Sequence[Any]]:
        return [("", *row) if self._is_alone else row for row in editor.rows()]

    def shaft_loads(self) -> list[dict[str, Any]]:
        loads = []
        for gear_id, kind, position, diameter, *components in self._rows_of(self.pulls):
            if not diameter:
                raise GearLoadError("Type the pitch diameter of the sprocket or the pulley.")
            if not any(components):
                message = tr("Type the direction in which the chain or belt pulls, such as 1 for x.")
                raise GearLoadError(message)
            towards = [component or "0" for component in components]
            loads.append(
                {"gear": gear_id, "at": position or "0", "kind": kind, "diameter": diameter, "towards": towards}
            )
        for gear_id, position, *components in self._rows_of(self.forces):
            force = [with_unit(component or "0", "N") for component in components]
            loads.append({"gear": gear_id, "at": position or "0", "force": force})
        return [{key: value for key, value in load.items() if value} for load in loads]


def _pull_columns(gear: Column, place: Column) -> list[Column]:
    kinds = [
        (tr("Chain"), PullKind.CHAIN.value),
        (tr("Toothed belt"), PullKind.TOOTHED_BELT.value),
        (tr("V-belt"), PullKind.V_BELT.value),
    ]
    diameter_tip = tr("The pitch diameter of the sprocket or the pulley.")
    towards_tip = tr("The direction of the pull, in the coordinates of the model.")
    return [
        gear,
        Column(tr("Kind of chain or belt"), kinds),
        place,
        Column(tr("Pitch Ø, mm"), tip=diameter_tip),
        *(
            Column(tr("Pull along {axis}", axis=axis), tip=towards_tip, hint="0", starts_line=axis == "x")
            for axis in "xyz"
        ),
    ]
