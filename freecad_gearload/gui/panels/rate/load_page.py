"""The Load page of the Rate panel: the driving gear, the load and the materials."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ....cad.drive.connections import Layout
from ....cad.drive.setup import Setup
from ....cad.model.model import Model
from ....core.basics.terms import GearKind
from ....core.basics.text import listed, shown, tr
from ....core.trains.planets import with_carriers
from ...toolkit.widgets import (
    OnChange,
    check_field,
    choice_field,
    form_in,
    number_text,
    plain_label,
    select_option,
    text_field,
)
from ..gear_names import GearNames
from ..load_fields import CAPACITY, RACK_FORCE, LoadFields
from .bought_ticks import BoughtTicks
from .material_fields import add_material_fields


class LoadPage(LoadFields):
    def __init__(self, model: Model, setup: Setup, on_change: OnChange) -> None:
        super().__init__()
        layout = Layout(model, setup)
        names = GearNames(model)
        form = form_in(self)
        gear_ids = [model_gear.gear.id for model_gear in Layout(model, replace(setup, bought=())).meshing]
        carrier_ids = [carrier.id for carrier in with_carriers([], layout.sets)]
        drivers = names.options([*gear_ids, *carrier_ids, layout.driver_name])
        self.driver = choice_field(drivers, layout.driver_name, on_change)
        self._add_train_field(form, layout, names)
        form.addRow(tr("Driving gear"), self.driver)
        self.bought = BoughtTicks(model, setup, self.driver, on_change)
        self.bought.add_likely_parts(form)
        self.duty_note = plain_label()
        form.addRow(self.duty_note)
        has_rack = any(model_gear.gear.kind == GearKind.RACK for model_gear in layout.meshing)
        self.add_load_fields(
            form, setup.load, setup.service, (CAPACITY, RACK_FORCE) if has_rack else (CAPACITY,), on_change
        )
        self.materials = add_material_fields(form, model, setup, layout, on_change)
        self._add_service_fields(form, setup, on_change)

    def _add_train_field(self, form: Any, layout: Layout, names: GearNames) -> None:
        """The driving gear decides which train is rated, so each of the two fields follows the other."""
        trains = layout.trains
        if len(trains) < 2:
            return
        options = [
            (f"{index + 1}: {shown(listed(map(names.of, train.gears)))}", index) for index, train in enumerate(trains)
        ]
        self.train = choice_field(options, 0)
        form.addRow(tr("Train"), self.train)

        def driving_gear() -> str:
            name = self.driver.currentData()
            return str(name) if name in layout.bought_ids else layout.gear_that_turns_with(name)

        def follow_driver() -> None:
            for index, train in enumerate(trains):
                if driving_gear() in train.gears:
                    self.train.setCurrentIndex(index)

        def follow_train(index: int) -> None:
            if driving_gear() not in trains[index].gears:
                select_option(self.driver, trains[index].driver)

        follow_driver()
        self.driver.currentIndexChanged.connect(lambda _: follow_driver())
        self.train.currentIndexChanged.connect(follow_train)

    def _add_direction_field(self, form: Any, setup: Setup, on_change: OnChange) -> None:
        directions = [(tr("Clockwise"), "cw"), (tr("Anticlockwise"), "ccw")]
        self.direction = choice_field(directions, setup.load.direction, on_change)
        self.direction.setToolTip(
            tr(
                "The direction of rotation, seen from the positive end of the driving gear's axis. "
                "The yellow arrows show it."
            )
        )
        form.addRow(tr("Direction"), self.direction)

    def _add_service_fields(self, form: Any, setup: Setup, on_change: OnChange) -> None:
        service = setup.service
        self.reversing = check_field(tr("Loaded in both directions"), service.reversing, on_change)
        self.hours = text_field(number_text(service.hours_per_day), tr("12 if left empty"), on_change)
        self.hours.setToolTip(
            tr(
                "It turns a life in years into hours, and sets the service factors of the methods that have them. "
                "ISO 6336 and the bearings go by the life alone."
            )
        )
        form.addRow(tr("Hours per day"), self.hours)
        self._add_direction_field(form, setup, on_change)
        form.addRow(self.reversing)

    def inputs(self) -> dict[str, Any]:
        materials = self.materials.inputs()
        materials["materials"] = {
            gear_id: name for gear_id, name in materials["materials"].items() if gear_id not in self.bought.left_out_ids
        }
        return {
            "driver": self.driver.currentData(),
            "bought": self.bought.names(),
            **self.load_inputs(),
            "direction": self.direction.currentData(),
            "reversing": self.reversing.isChecked(),
            "hours_per_day": self.hours.text().strip() or None,
            **materials,
        }
