"""The fields of one rating, and the inputs for the API that they give."""

from __future__ import annotations

from typing import Any, Callable, Mapping

from ....api.in_freecad.inputs import with_inputs
from ....cad.drive.connections import Layout
from ....cad.drive.setup import Setup
from ....cad.model.model import Model
from ....core.basics.text import tr
from ....core.records.drive import AMOUNT_UNITS
from ....job.keys.loads import LOAD_KEYS, SPEED_KEYS
from ...toolkit.qt import QtWidgets
from ...toolkit.widgets import OnChange, plain_label
from ..gear_names import GearNames
from .duty_link import DutyLink
from .duty_page import DutyPage
from .load_page import CommonInputs, LoadPage
from .method_page import MethodPage
from .shafts_page import ShaftsPage
from .summary import gear_summary
from .train_page import TrainPage


class RatingForm:
    """`load` has the common inputs. `pages` gives all others, by the titles of their tabs."""

    load: CommonInputs
    _stored: dict[str, Any]  # What the fields gave when they last agreed with the document.

    def pages(self) -> dict[str, Any]:
        raise NotImplementedError

    def field(self, name: str, part_id: str) -> Any:
        """The field of an input, such as "material", "life" or the name of a condition."""
        raise NotImplementedError

    def inputs(self) -> dict[str, Any]:
        raise NotImplementedError

    def typed_setup(self, model: Model, setup: Setup) -> Setup:
        """`setup` with the changed inputs."""
        raise NotImplementedError

    def follow_edit(self) -> None:
        """Brings the fields that depend on other fields up to date."""

    def changed_inputs(self) -> dict[str, Any]:
        """The API gets only the changed inputs, because the fields round numbers."""
        changed = _changed_entries(self._stored, self.inputs())
        for alternatives in (AMOUNT_UNITS, SPEED_KEYS):
            if any(changed.get(name) for name in alternatives):
                # A new amount or speed replaces the old one, which therefore does not have to be cleared.
                changed = {name: value for name, value in changed.items() if value or name not in alternatives}
        if not changed.keys().isdisjoint(SPEED_KEYS):
            changed.pop("speed_is_guess", None)  # The API takes a new speed as the real one.
            if self.load.is_speed_guessed:
                changed["speed_is_guess"] = True
        return changed

    def first_inputs(self) -> dict[str, Any]:
        """The inputs for a new analysis. It needs those that were filled in for the user too."""
        inputs = self.inputs()
        prefilled = ("speed", "speed_is_guess", "material", "materials", "method", "factors")
        return {**{name: inputs[name] for name in prefilled if inputs.get(name)}, **self.changed_inputs()}

    def note_stored(self) -> None:
        self._stored = self.inputs()


class GearsForm(RatingForm):
    load: LoadPage

    def __init__(self, model: Model, setup: Setup, on_change: OnChange) -> None:
        self._arguments = (model, setup, on_change)
        self._late_pages: dict[object, Any] = {}
        self.load = LoadPage(model, setup, on_change)
        self.train = TrainPage(model, setup, on_change)
        self.load.bought.add_other_parts(self.train.layout())
        self.gear_summary = plain_label(gear_summary(Layout(model, setup), GearNames(model)))
        summary_box = QtWidgets.QGroupBox(tr("Data from the model"))
        QtWidgets.QVBoxLayout(summary_box).addWidget(self.gear_summary)
        self.train.layout().addRow(summary_box)
        self.duty = DutyPage(model, setup, on_change)
        self._duty_link = DutyLink(self.load, self.duty)
        self.note_stored()

    @property
    def shafts(self) -> ShaftsPage:
        return self._late_page(ShaftsPage)

    @property
    def method(self) -> MethodPage:
        return self._late_page(MethodPage)

    def _late_page(self, new_page: Callable[[Model, Setup, OnChange], Any]) -> Any:
        """A page that is slow to make is made when it is first needed."""
        if new_page not in self._late_pages:
            page = self._late_pages[new_page] = new_page(*self._arguments)
            self._stored.update(page.inputs())
        return self._late_pages[new_page]

    def pages(self) -> dict[str, Any]:
        return {
            tr("Drive"): self.load.more,
            tr("Train"): self.train,
            tr("Shafts"): self.shafts,
            tr("Duty"): self.duty,
            tr("Method"): self.method,
        }

    def field(self, name: str, part_id: str) -> Any:
        fields = {
            "material": self.load.materials.field_of(part_id),
            "driver": self.load.driver,
            "bought": next(iter(self.load.bought.ticks.values()), self.load.driver),
            "held": self.train.held.first_control,
            "outputs": self.train.outputs.first_control,
            "hours_per_day": self.load.hours,
            "direction": self.load.direction,
            "efficiency": self.train.efficiency,
            "load_sharing": self.train.load_sharing,
            "reliability": self.duty.reliability,
            **self.load.fields_by_input(),
        }
        if name not in fields:
            fields = {
                "shaft_material": self.shafts.material,
                "temperature": self.method.temperature,
                "method": self.method.method,
                "friction_angle": self.method.friction_angle,
                **self.method.conditions,
            }
        return fields.get(name, self.load.amount)

    def follow_edit(self) -> None:
        self._duty_link.update()

    def inputs(self) -> dict[str, Any]:
        inputs = {}
        for page in (self.load, self.train, self.duty, *self._late_pages.values()):
            inputs.update(page.inputs())
        if other_drivers := self.train.other_driver_names():
            inputs["driver"] = [inputs["driver"], *other_drivers]
        return inputs

    def changed_inputs(self) -> dict[str, Any]:
        self._duty_link.check_is_complete()
        changed, inputs = super().changed_inputs(), self.inputs()
        if not changed:
            return {}
        changed.update({name: None for name in self._duty_link.unused_inputs() if inputs[name] or name in changed})
        if "conditions" in changed:
            changed["conditions"] = _changed_entries(self._stored["conditions"], inputs["conditions"])
        if inputs["duty_cycle"] and not changed.keys().isdisjoint(LOAD_KEYS):
            changed["duty_cycle"] = inputs["duty_cycle"]  # The cases are rated as their rows show them.
        if "material" in changed or "materials" in changed:
            # These two inputs are always passed together, because `material` resets the materials of single gears.
            changed.update(material=inputs["material"], materials=inputs["materials"])
        return changed

    def first_inputs(self) -> dict[str, Any]:
        _, setup, _ = self._arguments
        if setup.method or setup.factors:
            self._late_page(MethodPage)  # It has these preferences of the user.
        return super().first_inputs()

    def typed_setup(self, model: Model, setup: Setup) -> Setup:
        setup = with_inputs(model, setup, self.changed_inputs())
        self.gear_summary.setText(gear_summary(Layout(model, setup), GearNames(model)))
        return setup


def _changed_entries(before: Mapping[str, Any], after: Mapping[str, Any]) -> dict[str, Any]:
    return {name: value for name, value in after.items() if before.get(name) != value}
