"""The common inputs above the answer, and the Drive page with the rarer inputs that belong to them."""

from __future__ import annotations

import contextlib
from dataclasses import replace
from typing import Any

from ....cad.drive.connections import Layout
from ....cad.drive.setup import Setup
from ....cad.model.model import Model
from ....core.basics.errors import GearLoadError
from ....core.basics.terms import GearKind
from ....core.basics.text import listed, shown, tr
from ....core.records.drive import Load
from ....core.records.results import Analysis, AnyResults
from ....core.trains.planets import with_carriers
from ....job.keys.loads import read_load
from ....job.parsing.nodes import Node
from ....job.parsing.quantities import parse_quantity
from ...toolkit.qt import QtWidgets
from ...toolkit.widgets import (
    OnChange,
    check_field,
    choice_field,
    form_in,
    number_field,
    number_text,
    plain_label,
    select_option,
)
from ..gear_names import GearNames
from ..load_fields import AT_DRIVER, RACK_FORCE, LoadFields
from ..typed_quantities import without_unit
from .bought_ticks import BoughtTicks
from .load_slider import LoadSlider
from .material_fields import MaterialFields


class CommonInputs(LoadFields):
    """The load with its slider, the motor, the speed and the use. The page `more` has their rarer fields."""

    def __init__(self) -> None:
        super().__init__()
        self.more = QtWidgets.QWidget()
        self._form = form_in(self)
        self._form.setVerticalSpacing(3)
        self._more_form = form_in(self.more)
        self._slid_inputs: dict[str, Any] | None = None  # The load as the slider has left it.
        self._is_torque_from_rating = False

    def _add_common_fields(self, setup: Setup, extra_kinds: tuple[str, ...], on_change: OnChange) -> None:
        first_row = self._form.rowCount()
        self.add_load_fields(self._form, setup.load, setup.service, extra_kinds, on_change, self._more_form)
        self.amount.setToolTip(tr("Type a power or a torque. Leave it empty to find how much the drive can carry."))
        self.slider = LoadSlider(self._take_from_slider)
        self._form.insertRow(first_row + 1, " ", self.slider)
        self._add_speed_note(self._form, setup.is_speed_guessed)
        self._last_motor = self.motor.input()
        self._last_amount = self.amount.text()

    def _amount_hint(self) -> str:
        return tr("find the limit")

    def fields_by_input(self) -> dict[str, Any]:
        return {
            "amount": self.amount,
            "speed": self.speed,
            "use": self.use,
            "life": self.life if self.life.text().strip() else self.use,
            "motor": self.motor.name,
            "peak_torque": self.peak_torque,
        }

    def give_way_to_new_motor(self) -> None:
        """An earlier amount and a guessed speed would override the motor that the user has just chosen."""
        motor = self.motor.input()
        is_new = motor != self._last_motor and (isinstance(motor, str) or not self._last_motor)
        if motor and not _is_valid_motor(motor):
            return
        if motor and is_new:
            if self.amount.text() == self._last_amount:
                self.amount.setText("")
            if self.is_speed_guessed:
                self.speed.setText("")
        self._last_motor, self._last_amount = motor, self.amount.text()

    def follow_rating(self, analysis: AnyResults | None) -> None:
        """Puts the slider at the load of this rating. It stays where it is if the user has moved it there."""
        amount = self._amount_of(analysis) if isinstance(analysis, Analysis) else None
        self.slider.setEnabled(bool(amount) and self.amount.isEnabled())
        if amount and self._is_torque_from_rating and self.motor.input():
            self.amount.setPlaceholderText(tr("motor's {torque:.3g N·m}", torque=amount))
        is_from_slider = self._slid_inputs == self.inputs() if self._slid_inputs else False
        if amount and isinstance(analysis, Analysis) and (self.slider.is_at_an_end or not is_from_slider):
            self.slider.place(amount, analysis)

    def _amount_of(self, analysis: Analysis) -> float | None:
        """The typed number. Without one, it is the torque that the motor gives, or that the drive can carry."""
        self._is_torque_from_rating = not self.amount.text().strip()
        if not self._is_torque_from_rating:
            try:
                return parse_quantity(without_unit(self.amount.text()), "number")
            except GearLoadError:
                return None
        load = analysis.drive.load
        return load.input_torque if load.torque or (load.power and load.speed) else None

    def _take_from_slider(self, amount: float) -> None:
        if self._is_torque_from_rating:
            self._is_torque_from_rating = False
            select_option(self.load_kind, AT_DRIVER)
            self._show_unit("N·m")
        self.amount.setText(number_text(amount))
        with contextlib.suppress(GearLoadError):  # The panel shows this error when it rates the drive.
            self._slid_inputs = self.inputs()

    def load_inputs(self) -> dict[str, Any]:
        return {**super().load_inputs(), "speed_is_guess": self.is_speed_guessed}

    def inputs(self) -> dict[str, Any]:
        return self.load_inputs()


def _is_valid_motor(motor: object) -> bool:
    try:
        read_load(Node.of({"motor": motor}).entries(), Load())
    except GearLoadError:
        return False
    return True


class LoadPage(CommonInputs):
    def __init__(self, model: Model, setup: Setup, on_change: OnChange) -> None:
        super().__init__()
        layout = Layout(model, setup)
        names = GearNames(model)
        form = self._more_form
        gear_ids = [model_gear.gear.id for model_gear in Layout(model, replace(setup, bought=())).meshing]
        carrier_ids = [carrier.id for carrier in with_carriers([], layout.sets)]
        drivers = names.options([*gear_ids, *carrier_ids, layout.driver_name])
        self.driver = choice_field(drivers, layout.driver_name, on_change)
        self._add_train_field(self._form, layout, names)
        form.addRow(tr("Driving gear"), self.driver)
        self.bought = BoughtTicks(model, setup, self.driver, on_change)
        self.bought.add_likely_parts(form)
        self.duty_note = plain_label()
        form.addRow(self.duty_note)
        has_rack = any(model_gear.gear.kind == GearKind.RACK for model_gear in layout.meshing)
        self._add_common_fields(setup, (RACK_FORCE,) if has_rack else (), on_change)
        self.materials = MaterialFields(model, setup, layout, on_change)
        self.materials.add_common_field(self._form)
        self._add_service_fields(form, setup, on_change)
        form.addRow(self.materials.exceptions)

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
            tr("The direction of rotation, seen from the positive end of the driving gear's axis.")
        )
        form.addRow(tr("Direction"), self.direction)

    def _add_service_fields(self, form: Any, setup: Setup, on_change: OnChange) -> None:
        service = setup.service
        self.reversing = check_field(tr("Loaded in both directions"), service.reversing, on_change)
        self.hours = number_field(number_text(service.hours_per_day), tr("12 if left empty"), on_change)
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
