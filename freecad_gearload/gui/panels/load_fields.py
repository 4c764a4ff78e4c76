"""The fields for one load and its rating, which the Rate panel and the Size a Pair panel share."""

from __future__ import annotations

from typing import Any

from ...core.basics.homonyms import option_term
from ...core.basics.notation import Figures
from ...core.basics.tables import data_file
from ...core.basics.text import term, tr
from ...core.rating.registry import METHOD_NAMES, STANDARDS
from ...core.records.drive import AMOUNT_UNITS, COMPUTED, Efficiency, Load, Service, Use
from ..toolkit.qt import QtWidgets
from ..toolkit.widgets import (
    OnChange,
    Option,
    add_completions,
    choice_field,
    name_options,
    number_field,
    number_text,
    plain_label,
    select_option,
)
from .motor_fields import MotorFields
from .typed_quantities import (
    FORCE_UNITS,
    LOAD_UNITS,
    is_at_output,
    life_as_typed,
    load_as_typed,
    load_input,
    speed_as_typed,
    unit_in,
    with_unit,
    without_unit,
)

# What the amount is.
AT_DRIVER = "driver"
AT_OUTPUT = "output"
RACK_FORCE = "force"

_LEAST_DIGITS = 9


class LoadFields(QtWidgets.QWidget):
    """A page that has the fields for the amount, the motor, the speed, the use, the life and the peak torque."""

    def add_load_fields(
        self,
        form: Any,
        load: Load,
        service: Service,
        extra_kinds: tuple[str, ...],
        on_change: OnChange,
        more: Any = None,
    ) -> None:
        """Each page takes a load at the driver or at the output. `extra_kinds` are the other kinds that it takes.

        The fields that few users need go into the form `more`, if there is one.
        """
        more = form if more is None else more
        titles = {AT_DRIVER: tr("at driver"), AT_OUTPUT: tr("at output"), RACK_FORCE: tr("at rack")}
        kind = _kind_of(load)
        kinds = [(title, key) for key, title in titles.items() if key in (AT_DRIVER, AT_OUTPUT, kind, *extra_kinds)]
        self.load_kind = choice_field(kinds, kind, self._adapt_to_kind)
        self.load_kind.setToolTip(tr("The part that has this power, torque or force."))
        self.load_kind.currentIndexChanged.connect(lambda _: on_change())
        amount, unit = load_as_typed(load)
        self.amount = number_field(amount, "", on_change)
        self.unit = choice_field(name_options([*self._units(), unit]), unit, on_change)
        self.amount.textChanged.connect(lambda _: self._follow_typed_unit())
        self.unit.currentIndexChanged.connect(lambda _: self._drop_typed_unit())
        self.amount.setToolTip(tr("Type a power or a torque, with its unit or without."))
        form.addRow(tr("Load"), _with_lists(self.amount, self.unit, self.load_kind))
        self.motor = MotorFields(form, load.motor, lambda: self._on_edit(on_change))
        self._add_speed_fields(form, load, on_change)
        self._add_use_fields(form, more, service, on_change)
        self.peak_torque = number_field(number_text(load.peak_torque), "", on_change)
        self.peak_torque.setToolTip(tr("The torque of a stall or a shock, at the driver."))
        more.addRow(tr("Peak torque, N·m"), self.peak_torque)
        self.motor_note = plain_label(tr("A typed amount, speed or peak torque replaces that of the motor."))
        more.addRow(self.motor_note)
        self._adapt_to_kind()

    def _on_edit(self, on_change: OnChange) -> None:
        self._show_hints()
        on_change()

    def _show_hints(self) -> None:
        """An empty field says where its value comes from, and a note says what a typed value replaces."""
        has_motor = bool(self.motor.input())
        hints = {self.amount: self._amount_hint(), self.speed: tr("such as 1450"), self.peak_torque: tr("none")}
        for field, hint in hints.items():
            field.setPlaceholderText(tr("motor's") if has_motor else hint)
        self.motor_note.setVisible(has_motor)
        life = with_unit(self.life.text().strip(), "h")
        self.use.setItemText(0, tr("A life of {life}", life=life) if life else _use_options()[0][0])
        self.life_note.setText(tr("The life of {life} replaces these hours.", life=Figures(life)))
        self.life_note.setVisible(bool(life and self.use.currentData()))

    def _amount_hint(self) -> str:
        return tr("such as 1.5")

    def _add_speed_fields(self, form: Any, load: Load, on_change: OnChange) -> None:
        self.speed = number_field(speed_as_typed(load), "", on_change)
        self.speed.setToolTip(tr("Type 0 for a drive that stands still. For a rack, type a speed such as 0.2 m/s."))
        kinds = [(tr("of driver"), "speed"), (tr("of output"), "output_speed")]
        self.speed_kind = choice_field(kinds, "output_speed" if is_at_output(load.speeds) else "speed", on_change)
        self.speed_kind.setToolTip(tr("The part that has this speed."))
        form.addRow(tr("Speed, rpm"), _with_lists(self.speed, self.speed_kind))

    def _add_speed_note(self, form: Any, is_guess: bool) -> None:
        """A guessed speed is marked as such until the user changes its text."""
        self._speed_note = plain_label(tr("This speed is only a guess. Type the real one."))
        self._speed_note.setStyleSheet("QLabel { font-style: italic; }")
        form.insertRow(form.getWidgetPosition(self.use)[0], self._speed_note)
        self._mark_speed_as_guess(is_guess)
        self.speed.textChanged.connect(lambda _: self._mark_speed_as_guess(False))

    def _mark_speed_as_guess(self, is_guess: bool) -> None:
        self.is_speed_guessed = is_guess
        self._speed_note.setVisible(is_guess)

    def _add_use_fields(self, form: Any, more: Any, service: Service, on_change: OnChange) -> None:
        self.use = choice_field(_use_options(), service.use, lambda: self._on_edit(on_change))
        self.use.setToolTip(
            tr("The hours are the running time in its whole life. The three lightest uses permit some pitting.")
        )
        form.addRow(tr("Use"), self.use)
        self.life_note = plain_label()
        form.addRow(self.life_note)
        self.life = number_field(life_as_typed(service), tr("from the use"), lambda: self._on_edit(on_change))
        self.life.setToolTip(tr("Type hours, years or cycles of the driver: 5000 h, 5 years or 1e6 cycles."))
        more.addRow(tr("Life"), self.life)

    def _units(self) -> tuple[str, ...]:
        return FORCE_UNITS if self.load_kind.currentData() == RACK_FORCE else LOAD_UNITS

    def _typed_unit(self) -> str:
        return unit_in(self.amount.text(), ("power", "torque", "force"))

    def _show_unit(self, unit: str) -> None:
        """The list offers the usual units, and this unit too. The user has not chosen it, so no signal is sent."""
        self.unit.blockSignals(True)
        self.unit.clear()
        for name in dict.fromkeys([*self._units(), unit]):
            self.unit.addItem(name, name)
        select_option(self.unit, unit)
        self.unit.blockSignals(False)

    def _follow_typed_unit(self) -> None:
        if unit := self._typed_unit():
            self._show_unit(unit)

    def _drop_typed_unit(self) -> None:
        """A unit that the user chooses from the list replaces a typed unit."""
        if self._typed_unit():
            self.amount.setText(without_unit(self.amount.text()))

    def _adapt_to_kind(self) -> None:
        unit = self.unit.currentData()
        is_force = bool(unit_in(f"1 {unit}", ("force",)))
        suits_kind = is_force == (self.load_kind.currentData() == RACK_FORCE)
        self._show_unit(self._typed_unit() or (unit if suits_kind else self._units()[0]))
        self._show_hints()

    @property
    def is_complete(self) -> bool:
        return self.has_amount and self.has_speed

    @property
    def has_amount(self) -> bool:
        return bool(self.amount.text().strip() or self.motor.input())

    @property
    def has_speed(self) -> bool:
        return bool(self.speed.text().strip() or self.motor.input())

    def load_inputs(self) -> dict[str, Any]:
        """The keys of the load. A key that the user has left empty has the value None."""
        peak_torque = self.peak_torque.text().strip()
        return {
            **self._amount_inputs(),
            "speed": None,
            "output_speed": None,
            self.speed_kind.currentData(): self.speed.text().strip() or None,
            "peak_torque": with_unit(peak_torque, "N·m") or None,
            "motor": self.motor.input(),
            "use": self.use.currentData() or None,
            "life": self.life.text().strip() or None,
        }

    def _amount_inputs(self) -> dict[str, Any]:
        amount = self.amount.text().strip()
        kind = self.load_kind.currentData()
        inputs: dict[str, Any] = dict.fromkeys(AMOUNT_UNITS)
        if amount and kind == RACK_FORCE:
            inputs["output_force"] = with_unit(amount, self.unit.currentData())
        elif amount:
            inputs.update(load_input(amount, self.unit.currentData(), at_output=kind == AT_OUTPUT))
        return inputs


def _with_lists(field: Any, *lists: Any) -> Any:
    """One row. Each drop-down list is as wide as its options, and the field takes the rest."""
    row = QtWidgets.QHBoxLayout()
    row.setSpacing(4)
    field.setMinimumWidth(field.fontMetrics().horizontalAdvance("0" * _LEAST_DIGITS))
    row.addWidget(field, 1)
    for each in lists:
        each.setSizeAdjustPolicy(QtWidgets.QComboBox.AdjustToContents)
        each.setSizePolicy(QtWidgets.QSizePolicy.Fixed, each.sizePolicy().verticalPolicy())
        row.addWidget(each)
    return row


def _use_options() -> list[Option]:
    titles = {
        Use.OCCASIONAL: tr("Now and then"),
        Use.HOBBY: tr("As a hobby"),
        Use.INTERMITTENT: tr("An hour or two a day"),
        Use.DAILY: tr("All day at work"),
        Use.CONTINUOUS: tr("Day and night"),
    }
    unknown = tr(
        "Not sure: {printed:,.0f} h if printed, else {other:,.0f} h", printed=Use.HOBBY.hours, other=Use.DAILY.hours
    )
    return [
        (unknown, ""),
        *((tr("{use}: {hours:,.0f} h in all", use=title, hours=use.hours), use) for use, title in titles.items()),
    ]


def temperature_field(temperature: float | None, on_change: OnChange) -> Any:
    return number_field("0" if temperature == 0.0 else number_text(temperature), tr("default"), on_change)


def condition_field(name: str, service: Service, on_change: OnChange) -> Any:
    """The first option says what GearLoad assumes if the user does not choose."""
    condition = data_file("conditions")[name]
    assumptions = {"mounting": tr("from the bearings"), "lubrication": tr("to suit the material")}
    options = [(assumptions.get(name) or tr("{option:term} is assumed", option=option_term(condition["default"])), "")]
    for option, meaning in condition["options"].items():
        options.append((tr("{option:term}: {meaning:term}", option=option_term(option), meaning=meaning), option))
    return choice_field(options, service.conditions.get(name), on_change)


def efficiency_hint(has_worm: bool) -> str:
    """Teeth that slide as a worm's do always lose power by friction."""
    return tr("worms: computed") if has_worm else tr("no loss")


def efficiency_field(efficiency: Efficiency, has_worm: bool, on_change: OnChange) -> Any:
    text = efficiency if isinstance(efficiency, str) else number_text(efficiency)
    field = number_field(text, efficiency_hint(has_worm), on_change)
    field.setToolTip(tr('Type a number such as 0.98, or the word "{word}".', word=COMPUTED))
    add_completions(field, [COMPUTED])
    return field


def method_field(method: str, on_change: OnChange) -> Any:
    methods = [(tr("the most current method"), "")]
    methods += [(tr("{family} standards", family=name), name) for name in STANDARDS]
    methods += [(term(data_file(name)["title"]), name) for name in METHOD_NAMES]
    return choice_field(methods, method, on_change)


def swing_field(swing: float | None, on_change: OnChange) -> Any:
    field = number_field(number_text(swing), tr("it turns fully"), on_change)
    field.setToolTip(tr("If the output only swings to and fro, a few teeth take all the cycles."))
    return field


def _kind_of(load: Load) -> str:
    if load.output_force is not None:
        return RACK_FORCE
    return AT_OUTPUT if is_at_output(load.amounts) else AT_DRIVER
