"""The input fields of the Size a Pair panel, and the sizing job that they describe."""

from __future__ import annotations

from typing import Any, Sequence

from ...cad.model.materials import solid_material
from ...cad.model.model import ModelGear
from ...core.basics.codes import Assumed
from ...core.basics.errors import GearLoadError
from ...core.basics.tables import data_file
from ...core.basics.terms import GearKind
from ...core.basics.text import shown, term, tr
from ...core.gears.gear import Gear
from ...core.gears.materials import DEFAULT_MATERIAL
from ...core.gears.standard_sizes import is_inch_sized
from ...core.records.drive import Load, Service
from ...core.records.results import Analysis, GearResult
from ...job.sizing_job import WORM_WHEEL_MATERIAL
from ..toolkit import preferences
from ..toolkit.qt import QtWidgets
from ..toolkit.widgets import OnChange, check_field, choice_field, form_in, number_field, side_by_side
from .load_fields import (
    LoadFields,
    condition_field,
    efficiency_field,
    efficiency_hint,
    method_field,
    swing_field,
    temperature_field,
)
from .material_list import material_field
from .size_defaults import inputs_from_model
from .size_loads import duty_cycle_of_pair, load_of_pair, service_of_pair

_CONDITIONS = ("lubrication", "walls", "infill", "layers")  # The other conditions come from the analysis.
_MATERIAL_DIGITS = 32  # The width of a long name. In a narrow panel, the field then moves below its label.


class SizePage(LoadFields):
    """`gears` are the pinion and the wheel that can be resized, or empty. `analysis` is an existing rating of them."""

    def __init__(self, gears: Sequence[ModelGear], analysis: Analysis | None, on_change: OnChange) -> None:
        super().__init__()
        self._on_change = on_change
        self._inputs_from_model = inputs_from_model(gears, analysis)
        self._form = form_in(self)
        self.more = QtWidgets.QGroupBox(tr("More inputs"))  # The panel puts it below its buttons.
        self._more_form = form_in(self.more)
        self._more_form.setContentsMargins(4, 12, 4, 4)
        pinion = gears[0].gear if gears else None
        pinion_result = _result_of(pinion, analysis)
        self._add_gear_type_fields(pinion)
        self._add_ratio_fields(gears)
        is_pair_rated = bool(gears) and all(_result_of(model_gear.gear, analysis) for model_gear in gears)
        self._add_duty_fields(gears, analysis if is_pair_rated else None)
        self._add_material_field(gears, pinion_result)
        self._follow_kind_with_material(gears, analysis)
        self._add_method_fields(analysis)
        self._add_limit_fields()
        self._add_condition_fields(analysis.drive.service if analysis else Service())

    def _add_gear_type_fields(self, pinion: Gear | None) -> None:
        kinds = [
            (tr("Spur"), GearKind.SPUR),
            (tr("Helical"), GearKind.HELICAL),
            (tr("Bevel"), GearKind.BEVEL),
            (tr("Worm"), GearKind.WORM),
        ]
        self.kind = choice_field(kinds, pinion.kind if pinion else None, self._on_change)
        series = [(tr("Modules"), "modules"), (tr("Diametral pitches"), "diametral_pitches")]
        in_inches = is_inch_sized(pinion.module) if pinion else preferences.prefers_imperial()
        self.series = choice_field(series, "diametral_pitches" if in_inches else "modules", self._on_change)
        self._form.addRow(tr("Gear type"), side_by_side(self.kind, self.series))

    def _add_ratio_fields(self, gears: Sequence[ModelGear]) -> None:
        ratio = ""
        if gears:
            pinion, wheel = gears
            ratio = f"{wheel.gear.teeth}:{pinion.gear.teeth}"
        self.ratio = number_field(ratio, tr("such as 3.5"), self._on_change)
        self.tolerance = number_field("2 %", "", self._on_change)
        self._form.addRow(tr("Ratio and tolerance"), side_by_side(self.ratio, self.tolerance))

    def _add_duty_fields(self, gears: Sequence[ModelGear], analysis: Analysis | None) -> None:
        """In a sizing, the pinion is the driver and the wheel is the output."""
        gear_ids = [model_gear.gear.id for model_gear in gears]
        drive = analysis.drive if analysis else None
        load = load_of_pair(analysis, gear_ids) if analysis else Load()
        self._duty_cycle = duty_cycle_of_pair(analysis, gear_ids) if analysis else {}
        title = tr("Use the duty cycle of the analysis")
        self.use_duty_cycle = check_field(title, bool(self._duty_cycle), self._on_change)
        if self._duty_cycle:
            self._form.addRow(self.use_duty_cycle)
        service = service_of_pair(analysis, gear_ids) if analysis else Service()
        self.add_load_fields(self._form, load, service, (), self._on_change)
        assumptions = drive.assumptions if drive else ()
        self._add_speed_note(self._form, any(getattr(text, "code", None) == Assumed.SPEED for text in assumptions))
        self.swing = swing_field(load.swing, self._on_change)
        self.efficiency = efficiency_field(drive.efficiency if drive else None, False, self._on_change)
        self._more_form.addRow(tr("Swing of the wheel, °"), self.swing)
        self._more_form.addRow(tr("Efficiency"), self.efficiency)
        for field in (self.load_kind, self.amount, self.unit, self.speed, self.speed_kind):
            field.setDisabled(self.use_duty_cycle.isChecked())
            self.use_duty_cycle.toggled.connect(field.setDisabled)
        self.use_duty_cycle.toggled.connect(lambda _: self._follow_duty_cycle())
        self._follow_duty_cycle()

    def _follow_duty_cycle(self) -> None:
        self.motor.set_enabled(not self.use_duty_cycle.isChecked())
        self._show_hints()

    def _add_condition_fields(self, service: Service) -> None:
        self.conditions = {name: condition_field(name, service, self._on_change) for name in _CONDITIONS}
        for name, field in self.conditions.items():
            self._more_form.addRow(shown(term(data_file("conditions")[name]["title"])), field)
        self.temperature = temperature_field(service.temperature, self._on_change)
        self._more_form.addRow(tr("Air temperature, °C"), self.temperature)

    def _add_material_field(self, gears: Sequence[ModelGear], pinion_result: GearResult | None) -> None:
        solid = solid_material(gears[0]) if gears else None
        if pinion_result and pinion_result.gear.material:
            material = pinion_result.gear.material.name
        elif solid and solid.material:
            material = solid.material.name
        else:
            material = preferences.gear_material() or DEFAULT_MATERIAL
        self.material = material_field(material, DEFAULT_MATERIAL, self._on_change)
        self.material.setMinimumWidth(self.fontMetrics().horizontalAdvance("0" * _MATERIAL_DIGITS))
        self._form.addRow(tr("Material"), self.material)

    def _follow_kind_with_material(self, gears: Sequence[ModelGear], analysis: Analysis | None) -> None:
        """For a worm pair, the field names the wheel's material. The field remembers its text for the other kinds."""
        wheel = _result_of(gears[1].gear, analysis) if gears and gears[0].gear.kind == GearKind.WORM else None
        self._hidden_material = wheel.gear.material.name if wheel and wheel.gear.material else WORM_WHEEL_MATERIAL
        self._shows_worm_wheel = False
        self.kind.currentIndexChanged.connect(lambda _: self._show_material_of_kind())
        self._show_material_of_kind()

    def _show_material_of_kind(self) -> None:
        is_worm = self.kind.currentData() == GearKind.WORM
        if is_worm == self._shows_worm_wheel:
            return
        self._shows_worm_wheel = is_worm
        material, self._hidden_material = self._hidden_material, self.material.currentText()
        # The change of the kind is reported already, and the panel may still be under construction.
        self.material.blockSignals(True)
        self.material.setEditText(material)
        self.material.blockSignals(False)
        self.material.lineEdit().setPlaceholderText(shown(term(self._default_material)))
        self.efficiency.setPlaceholderText(efficiency_hint(is_worm))
        title = tr("Material of the wheel") if is_worm else tr("Material")
        self._form.labelForField(self.material).setText(title)

    @property
    def _default_material(self) -> str:
        return WORM_WHEEL_MATERIAL if self._shows_worm_wheel else DEFAULT_MATERIAL

    def _add_method_fields(self, analysis: Analysis | None) -> None:
        method = analysis.drive.verdict_method if analysis else ""
        self.method = method_field(method, self._on_change)
        self.safety_factor = number_field("", tr("default"), self._on_change)
        self._more_form.addRow(tr("Method"), self.method)
        self._more_form.addRow(tr("Min. safety factor"), self.safety_factor)

    def _add_limit_fields(self) -> None:
        titles = {
            "centre_distance": tr("Max. centre distance"),
            "outside_diameter": tr("Max. outside diameter"),
            "face_width": tr("Max. face width"),
        }
        self.limits = {}
        for key, title in titles.items():
            self.limits[key] = number_field("", "mm", self._on_change)
            self._form.addRow(title, self.limits[key])

    def job(self) -> dict[str, Any]:
        """The sizing job: the inputs from the model, together with the values of the fields."""
        job = dict(self._inputs_from_model)
        kind = self.kind.currentData()
        if kind != GearKind.BEVEL:
            job.pop("shaft_angle", None)
        if kind != GearKind.HELICAL:
            job.pop("double_helical", None)
        job["kind"] = kind
        job["ratio"] = self.ratio.text()
        job["tolerance"] = self.tolerance.text().strip().rstrip("% ") + " %"
        job["load"] = {**job.get("load", {}), **self._load()}
        typed = {name: field.currentData() for name, field in self.conditions.items()}
        typed["temperature"] = self.temperature.text().strip()
        job["conditions"] = {key: value for key, value in {**job.get("conditions", {}), **typed}.items() if value}
        if self.use_duty_cycle.isChecked():
            job["duty_cycle"] = self._duty_cycle
        if self.efficiency.text().strip():
            job["efficiency"] = self.efficiency.text().strip()
        job["material"] = self.material.currentText().strip() or self._default_material
        job["search"] = {**job.get("search", {}), self.series.currentData(): "standard"}
        job["limits"] = {key: field.text() for key, field in self.limits.items() if field.text().strip()}
        if self.method.currentData():
            job["method"] = self.method.currentData()
        if self.safety_factor.text().strip():
            job["safety_factor"] = self.safety_factor.text().strip()
        return job

    def _load(self) -> dict[str, Any]:
        load = {**self.load_inputs(), "swing": self.swing.text().strip()}
        if self.use_duty_cycle.isChecked():
            load = {key: load[key] for key in ("peak_torque", "use", "life", "swing")}
        elif not self.is_complete:
            raise GearLoadError(tr("Type the amount of the load and the speed, or choose a motor."))
        return {key: value for key, value in load.items() if value}


def _result_of(gear: Gear | None, analysis: Analysis | None) -> GearResult | None:
    if not gear or not analysis:
        return None
    return next((result for result in analysis.gears if result.gear.id == gear.id), None)
