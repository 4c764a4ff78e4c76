"""GearLoad's page in FreeCAD's Preferences dialog."""

from __future__ import annotations

from typing import Any

from ...core.basics.numbers import SYSTEMS
from ...core.basics.text import tr
from ...core.gears.materials import DEFAULT_MATERIAL
from ...core.rating.registry import STANDARDS, Standard
from ..results.dock import redraw_all
from ..toolkit import preferences
from ..toolkit.fitting import NumberBox
from ..toolkit.qt import QtWidgets
from ..toolkit.widgets import add_headings, choice_field, plain_label, select_option, term_options
from .material_list import material_groups

_SAFETY_FACTOR_RANGE = (0.0, 20.0)  # Zero stands for the default of the method.
_ARROW_SCALE_RANGE = (0.2, 5.0)
_MATERIAL_FIELD_CHARACTERS = 28


class PreferencesPage:
    """FreeCAD creates a new page each time the dialog opens. `fields` has the widget of each preference."""

    def __init__(self, _parent: Any = None) -> None:
        self.form = QtWidgets.QWidget()
        self.form.setWindowTitle(tr("General"))
        self._layout = QtWidgets.QVBoxLayout(self.form)
        self.fields: dict[str, Any] = {}
        self._add_units()
        self._add_materials()
        self._add_safety_factors()
        self._add_arrow_style()
        note = tr("The units apply to all analyses. The other settings apply only to new analyses.")
        self._layout.addWidget(plain_label(note))
        self._layout.addStretch()

    def _add_group_box(self, title: str) -> Any:
        """Adds a box to the page, and returns the form layout inside it."""
        box = QtWidgets.QGroupBox(title)
        self._layout.addWidget(box)
        return QtWidgets.QFormLayout(box)

    def _add_units(self) -> None:
        form = self._add_group_box(tr("Results"))
        titles = (tr("Metric"), tr("Imperial"))
        self.units = choice_field(zip(titles, SYSTEMS), None)
        form.addRow(tr("Units"), self.units)
        self.fields[preferences.STANDARD] = choice_field(zip(STANDARDS, ("", Standard.AGMA.value)), None)
        form.addRow(tr("Verdict by"), self.fields[preferences.STANDARD])

    def _add_materials(self) -> None:
        form = self._add_group_box(tr("Default materials"))
        gears = _material_field(tr("not specified: {material:term}", material=DEFAULT_MATERIAL))
        worm_wheels = _material_field(tr("the same as for other gears"))
        form.addRow(tr("Gears"), gears)
        form.addRow(tr("Worm wheels"), worm_wheels)
        self.fields[preferences.GEAR_MATERIAL] = gears
        self.fields[preferences.WORM_WHEEL_MATERIAL] = worm_wheels

    def _add_safety_factors(self) -> None:
        form = self._add_group_box(tr("Required safety factors"))
        titles = {
            "SafetyMetalRoot": tr("Tooth bending, ISO and AGMA"),
            "SafetyMetalFlank": tr("Pitting, ISO and AGMA"),
            "SafetyPlasticRoot": tr("Tooth bending, VDI 2736"),
            "SafetyPlasticFlank": tr("Pitting, VDI 2736"),
            "SafetyCatalogues": tr("JGMA, BS and Lewis methods"),
        }
        for name, title in titles.items():
            self.fields[name] = _number_field(*_SAFETY_FACTOR_RANGE)
            self.fields[name].setSpecialValueText(tr("default of the method"))
            form.addRow(title, self.fields[name])

    def _add_arrow_style(self) -> None:
        form = self._add_group_box(tr("Arrows"))
        titles = {
            "ArrowScale": tr("Length factor"),
            "ArrowThickness": tr("Thickness factor"),
            "ShowLabels": tr("Labels"),
            "ShowLegend": tr("Legend"),
            "ShowUtilisation": tr("Colour the parts by load"),
        }
        for name, title in titles.items():
            is_switch = isinstance(preferences.DEFAULT_ARROW_STYLE[name], bool)
            self.fields[name] = QtWidgets.QCheckBox() if is_switch else _number_field(*_ARROW_SCALE_RANGE)
            form.addRow(title, self.fields[name])

    def loadSettings(self) -> None:
        select_option(self.units, preferences.unit_system())
        group = preferences.group()
        arrow_style = preferences.arrow_style()
        for name, field in self.fields.items():
            if isinstance(field, QtWidgets.QComboBox):
                select_option(field, group.GetString(name, ""))
            elif isinstance(field, QtWidgets.QCheckBox):
                field.setChecked(arrow_style[name])
            elif name in arrow_style:
                field.setValue(arrow_style[name])
            else:
                field.setValue(group.GetFloat(name, 0.0))

    def saveSettings(self) -> None:
        preferences.set_unit_system(self.units.currentData())
        group = preferences.group()
        for name, field in self.fields.items():
            if isinstance(field, QtWidgets.QComboBox):
                group.SetString(name, field.currentData())
            elif isinstance(field, QtWidgets.QCheckBox):
                group.SetBool(name, field.isChecked())
            else:
                group.SetFloat(name, field.value())
        redraw_all()


def _material_field(text_for_no_choice: str) -> Any:
    groups = material_groups()
    names = [name for group in groups.values() for name in group]
    field = choice_field([(text_for_no_choice, ""), *term_options(dict.fromkeys(names))], "")
    add_headings(field, groups)
    field.setMinimumContentsLength(_MATERIAL_FIELD_CHARACTERS)
    return field


def _number_field(minimum: float, maximum: float) -> Any:
    field = NumberBox()
    field.setRange(minimum, maximum)
    field.setSingleStep(0.1)
    return field
