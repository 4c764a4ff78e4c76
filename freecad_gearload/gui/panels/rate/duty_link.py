"""Keeps the load and the load cases of the Rate panel in step, so that no field is overridden without a word."""

from __future__ import annotations

from ....core.basics.errors import GearLoadError
from ....core.basics.text import tr
from ....core.records.drive import AMOUNT_UNITS, Load
from ....job.keys.loads import SPEED_KEYS, read_load
from ....job.parsing.nodes import Node
from .case_rows import AMOUNT, DIRECTION, MOTOR, PEAK, SPEED, TRAVEL
from .duty_page import DutyPage
from .load_page import LoadPage

_INPUTS = {
    AMOUNT: tuple(AMOUNT_UNITS),
    SPEED: SPEED_KEYS,
    DIRECTION: (),
    PEAK: ("peak_torque",),
    TRAVEL: ("swing", "stroke"),
    MOTOR: ("motor",),
}


class DutyLink:
    def __init__(self, load: LoadPage, duty: DutyPage) -> None:
        self._load = load
        self._cases = duty.cases
        self._fields = {
            AMOUNT: (load.load_kind, load.amount, load.unit),
            SPEED: (load.speed, load.speed_kind),
            DIRECTION: (load.direction,),
            PEAK: (load.peak_torque,),
            TRAVEL: (duty.swing, duty.stroke),
        }
        self._tooltips = {field: field.toolTip() for fields in self._fields.values() for field in fields}
        self._last_load: Load | None = None
        load.slider.sliderReleased.connect(self._cases.finish_following)
        load.amount.editingFinished.connect(self._cases.finish_following)
        self.update()

    def update(self) -> None:
        load = self._typed_load()
        if load != self._last_load:
            self._last_load = load
            self._cases.follow(load)
        reason = tr("Every load case has its own value. Change it under More inputs, on the Duty page.")
        for key, fields in self._fields.items():
            is_used = self._cases.uses(key)
            for field in fields:
                field.setEnabled(is_used)
                field.setToolTip(self._tooltips[field] if is_used else reason)
        self._load.motor.set_enabled(self._cases.uses(MOTOR))
        self._load.duty_note.setText(self._note())
        self._load.duty_note.setVisible(bool(self._cases.rows()))

    def unused_inputs(self) -> list[str]:
        """A field that no case uses gives no input, whatever text is left in it."""
        return [name for key, names in _INPUTS.items() if not self._cases.uses(key) for name in names]

    def check_is_complete(self) -> None:
        """Without load cases, an empty amount asks how much the drive can carry."""
        if self._cases.rows() and self._cases.needs(AMOUNT) and not self._load.has_amount:
            raise GearLoadError(tr("Type the load, or choose a motor."))
        if self._cases.needs(SPEED) and not self._load.has_speed:
            raise GearLoadError(tr("Type the speed, or choose a motor."))

    def _typed_load(self) -> Load:
        """The amount and the speed. The load is empty while one of them cannot be read."""
        typed = self._load.load_inputs()
        try:
            return read_load(Node.of({name: typed[name] for name in (*AMOUNT_UNITS, *SPEED_KEYS)}).entries(), Load())
        except GearLoadError:
            return Load()

    def _note(self) -> str:
        cases = self._cases
        sentences = [tr("The load cases on the Duty page are rated.")]
        if cases.uses(AMOUNT):
            sentences.append(tr("They all change in proportion to the load."))
        if any(cases.uses(key) and cases.has_own(key) for key in (SPEED, DIRECTION, PEAK, MOTOR)):
            sentences.append(tr("A case with its own speed, direction, peak or motor keeps it."))
        if not all(map(cases.uses, (AMOUNT, SPEED, DIRECTION, PEAK))):
            sentences.append(tr("A field is disabled if every case has its own value."))
        return " ".join(sentences)
