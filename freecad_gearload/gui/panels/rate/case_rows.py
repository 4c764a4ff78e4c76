"""The rows of the Duty page in which the user gives the cases of a duty cycle."""

from __future__ import annotations

from typing import Any, Sequence

from ....cad.drive.duty_cycle import amount_factor, direction_of
from ....cad.drive.setup import Setup
from ....cad.model.model import Model
from ....core.basics.errors import GearLoadError
from ....core.basics.text import tr
from ....core.records.drive import Load
from ...toolkit.rows_editor import Column, RowsEditor
from ...toolkit.widgets import OnChange, number_text
from ..motor_fields import motor_as_input
from ..typed_quantities import (
    is_at_output,
    load_as_typed,
    load_input,
    scaled_text,
    speed_as_typed,
    travel_as_typed,
    travel_input,
    with_unit,
)

# The values that a case takes from the load, unless it has its own.
AMOUNT = "amount"
SPEED = "speed"
DIRECTION = "direction"
PEAK = "peak"
TRAVEL = "travel"
MOTOR = "motor"


class CaseRows(RowsEditor):
    """An empty field of a case follows the load."""

    def __init__(self, model: Model, setup: Setup, on_change: OnChange) -> None:
        self._gear_ids = [model_gear.gear.id for model_gear in model.gears]
        self._keys = list(_columns())
        self._report_change = on_change
        self._load = setup.load
        self._motors = {_motor_text(case): motor_as_input(case.motor) for case in setup.cases if case.motor}
        rows = [_case_row(model, case, setup) for case in setup.cases]
        super().__init__(tr("Load cases"), list(_columns().values()), rows, self._on_edit)
        self.keep_proportions()

    def _on_edit(self) -> None:
        self.keep_proportions()
        self._report_change()

    def keep_proportions(self) -> None:
        """The present amounts are scaled from now on. Starting from them each time avoids errors of rounding."""
        self._unscaled_load = self._load
        self._unscaled_texts = {field: field.text() for field in self.fields_in(self._keys.index(AMOUNT))}

    def follow(self, load: Load) -> None:
        """Scales the amounts of the cases with that of the load, as `edit_analysis` does."""
        self._load = load
        factor = amount_factor(self._unscaled_load, load) if self.uses(AMOUNT) else 1.0
        for field, text in self._unscaled_texts.items():
            field.blockSignals(True)
            field.setText(text if factor == 1.0 else scaled_text(text, factor))
            field.setCursorPosition(0)
            field.blockSignals(False)

    def finish_following(self) -> None:
        """The user has finished typing the amount of the load. It may be the first amount that the load has."""
        if self._load.amounts:
            self.keep_proportions()

    def uses(self, key: str) -> bool:
        """Whether this value of the load has an effect."""
        return not self.rows() or not all(row[self._keys.index(key)] for row in self.rows())

    def needs(self, key: str) -> bool:
        """Whether a case has neither this value nor a motor of its own."""
        columns = self._keys.index(key), self._keys.index(MOTOR)
        return not self.rows() or not all(any(row[column] for column in columns) for row in self.rows())

    def has_own(self, key: str) -> bool:
        return any(row[self._keys.index(key)] for row in self.rows())

    def duty_cycle(self) -> dict[str, dict[str, Any]]:
        """The load cases by name. A case without a name is called by its number."""
        cycle = {}
        for number, (typed_name, *values) in enumerate(self.rows(), 1):
            name = typed_name or str(number)
            if name in cycle:
                raise GearLoadError("Two load cases have the same name.")
            cycle[name] = self._case(name, values)
        return cycle

    def _case(self, name: str, values: Sequence[str]) -> dict[str, Any]:
        share, amount, speed, direction, at_output, peak_torque, travel, free, motor = values
        if (AMOUNT in at_output and not amount) or (SPEED in at_output and not speed):
            raise GearLoadError("Type the value that the load case {case} has at the output.", case=name)
        case = {
            "share": share or "1",
            **load_input(amount, "", at_output=AMOUNT in at_output),
            "output_speed" if SPEED in at_output else "speed": speed,
            "direction": direction,
            "peak_torque": with_unit(peak_torque, "N·m"),
            **travel_input(travel),
            "motor": self._motors.get(motor, motor),
            "free": [free] if free in self._gear_ids else [name.strip() for name in free.split(",") if name.strip()],
        }
        return {key: value for key, value in case.items() if value}


def _columns() -> dict[str, Column]:
    directions = [(tr("As the load"), ""), (tr("Clockwise"), "cw"), (tr("Anticlockwise"), "ccw")]
    places = [
        (tr("At the driver"), ""),
        (tr("Load at the output"), AMOUNT),
        (tr("Speed at the output"), SPEED),
        (tr("Both at the output"), f"{AMOUNT} {SPEED}"),
    ]
    as_load = tr("as the load")
    travel_tip = tr("A swing, or a stroke with its unit.")
    return {
        "name": Column(tr("Name"), is_text=True),
        "share": Column(tr("Share of time"), hint="1"),
        AMOUNT: Column(tr("Load, kW or N·m"), hint=as_load),
        SPEED: Column(tr("Speed, rpm"), hint=as_load),
        DIRECTION: Column(tr("Direction"), directions),
        "place": Column(tr("Given where"), places),
        PEAK: Column(tr("Peak, N·m"), hint=as_load),
        TRAVEL: Column(tr("Swing, °"), tip=travel_tip, hint=as_load),
        "free": Column(tr("Free gears"), tip=tr("Free gears, separated by commas."), is_text=True),
        MOTOR: Column(tr("Motor"), hint=as_load, is_text=True),
    }


def _motor_text(case: Load) -> str:
    """A cell has no room for the figures of a data sheet, so a text stands for them."""
    if case.motor and case.motor.figures:
        return str(tr("the motor of {case}", case=case.name))
    return case.motor.name if case.motor else ""


def _case_row(model: Model, case: Load, setup: Setup) -> tuple[str, ...]:
    """A value that the case shares with the load is left empty, so that it follows the load."""
    load = setup.load
    amounts = {} if case.amounts == load.amounts else case.amounts
    speeds = {} if case.speeds == load.speeds else case.speeds
    at_output = [name for name, given in ((AMOUNT, amounts), (SPEED, speeds)) if is_at_output(given)]
    # In a cycle that runs both ways, each case keeps its direction. Otherwise one choice could end the reversal.
    turns_as_load = all(direction_of(each) == direction_of(load) for each in setup.cases)
    ids_by_key = {model_gear.key: model_gear.gear.id for model_gear in model.gears}
    return (
        case.name,
        number_text(case.share),
        " ".join(load_as_typed(case)) if amounts else "",
        speed_as_typed(case) if speeds else "",
        "" if turns_as_load else direction_of(case),
        " ".join(at_output),
        "" if case.peak_torque == load.peak_torque else number_text(case.peak_torque),
        "" if travel_as_typed(case) == travel_as_typed(load) else travel_as_typed(case),
        ", ".join(ids_by_key.get(key, key) for key in case.free),
        "" if case.motor == load.motor else _motor_text(case),
    )
