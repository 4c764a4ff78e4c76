"""The Rate panel's questions about the load and the materials."""

from __future__ import annotations

from typing import Any

from ..cad.drives import default_driver
from ..cad.model import Model
from ..cad.setup import Setup
from ..core.errors import GearLoadError
from ..core.materials import DEFAULT_MATERIAL, shipped_materials
from ..job.material_file import own_materials
from ..job.quantities import parse_quantity
from . import preferences
from .qt import QtWidgets, translate
from .widgets import Changed, check_field, choice_field, exact, form_in, plain_label, side_by_side, text_field

_LOAD_UNITS = ("kW", "W", "hp", "N·m", "lbf·in")


def load_input(text: str, unit: str) -> dict[str, str]:
    """The power or torque that a field means. A unit typed into it wins over the one beside it."""
    try:
        parse_quantity(text, "number")
        text = f"{text} {unit}"
    except GearLoadError:
        pass
    for dimension in ("power", "torque"):
        try:
            parse_quantity(text, dimension)
        except GearLoadError:
            continue
        return {dimension: text}
    return {"power" if unit in _LOAD_UNITS[:3] else "torque": text}


class LoadPage(QtWidgets.QWidget):
    def __init__(self, model: Model, setup: Setup, changed: Changed) -> None:
        super().__init__()
        gears = [model.by_key(key) for key in setup.gears]
        load, service = setup.load, setup.service
        driver = model.by_key(setup.driver) if setup.driver else default_driver(gears)
        self.driver = choice_field([(each.gear.id, each.gear.id) for each in gears], driver.gear.id, changed)
        self.amount = text_field(exact(load.power or load.torque), translate("GearLoad", "such as 1.5"), changed)
        unit = "N·m" if load.torque else "hp" if not load.power and preferences.unit_system() == "imperial" else "kW"
        self.unit = choice_field([(name, name) for name in _LOAD_UNITS], unit, changed)
        self.speed = text_field(exact(load.speed), translate("GearLoad", "such as 1450"), changed)
        directions = [(translate("GearLoad", "Clockwise"), "cw"), (translate("GearLoad", "Anticlockwise"), "ccw")]
        self.direction = choice_field(directions, load.direction, changed)
        self.direction.setToolTip(
            translate("GearLoad", "Seen from the + end of the driver's axis. The yellow arrows show it.")
        )
        self.reversing = check_field(translate("GearLoad", "Loaded in both directions"), service.reversing, changed)
        self.hours = text_field(exact(service.hours_per_day), translate("GearLoad", "12 if left empty"), changed)
        form = form_in(self)
        form.addRow(translate("GearLoad", "Driver"), self.driver)
        form.addRow(translate("GearLoad", "Power or torque"), side_by_side(self.amount, self.unit))
        form.addRow(translate("GearLoad", "Speed, rpm"), self.speed)
        form.addRow(translate("GearLoad", "Direction"), self.direction)
        form.addRow(self.reversing)
        form.addRow(translate("GearLoad", "Hours a day"), self.hours)
        self.materials = {}
        for key, each in zip(setup.gears, gears):
            current = setup.materials[key].name if key in setup.materials else ""
            names = dict.fromkeys([*own_materials(), *shipped_materials(), *filter(None, [current])])
            unnamed = translate("GearLoad", "not named: {}").format(DEFAULT_MATERIAL)
            self.materials[each.gear.id] = choice_field([(unnamed, ""), *zip(names, names)], current, changed)
            form.addRow(
                plain_label(translate("GearLoad", "Material of {}").format(each.gear.id)), self.materials[each.gear.id]
            )

    def inputs(self) -> dict[str, Any]:
        amount = self.amount.text().strip()
        return {
            "driver": self.driver.currentData(),
            **(load_input(amount, self.unit.currentData()) if amount else {}),
            "speed": self.speed.text().strip(),
            "direction": self.direction.currentData(),
            "reversing": self.reversing.isChecked(),
            "hours_per_day": self.hours.text().strip() or None,
            "materials": {name: field.currentData() or None for name, field in self.materials.items()},
        }
