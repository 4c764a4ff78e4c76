"""The Add Bearing task panel. It changes nothing in the document until the user presses OK."""

from __future__ import annotations

import contextlib
from typing import Any, NamedTuple

import FreeCADGui

from ...api.in_freecad.bearings import add_bearing, edit_bearing
from ...cad.document.properties import is_ours, objects_of
from ...cad.model.model import model_of
from ...cad.objects.bearing import KIND as BEARING
from ...cad.objects.bearing import PROPERTIES, default_label, label_of_correction
from ...cad.parts.bearings import FoundBearing
from ...cad.picking.seats import bearing_named, bearing_picked, gear_at, seat_centre
from ...core.basics.errors import GearLoadError
from ...core.basics.notation import in_notation
from ...core.basics.terms import GearKind
from ...core.basics.text import say, shown, tr
from ...core.shafts.bearings import catalogue
from ...core.shafts.bearings.bushes import bush_materials
from ...core.shafts.bearings.life import ARRANGEMENTS, bearing_types
from ...core.shafts.bearings.modified_life import cleanliness_levels, is_number
from ...report.layout.blocks import Tone
from ..toolkit.widgets import (
    check_field,
    choice_field,
    form_in,
    number_field,
    number_text,
    plain_label,
    term_options,
    text_field,
)
from .gear_names import GearNames
from .task_panel import TaskPanel
from .typed_quantities import with_unit

_NEWTONS_PER_KILONEWTON = 1000.0
_AS_NUMBER = "e_C"  # This choice of cleanliness stands for the number in the field below it.


class _CatalogueValue(NamedTuple):
    title: str
    unit: str = ""
    unit_size: float = 1.0  # The size of the field's unit, in the unit of the stored property.


_CATALOGUE_VALUES = {
    "C": _CatalogueValue(say("Dynamic rating C, kN"), "kN", _NEWTONS_PER_KILONEWTON),
    "C0": _CatalogueValue(say("Static rating C0, kN"), "kN", _NEWTONS_PER_KILONEWTON),
    "e": _CatalogueValue(say("Limit ratio e")),
    "Y": _CatalogueValue(say("Axial load factor Y")),
}
_OTHER_VALUES = {
    "bore": _CatalogueValue(say("Bore, mm"), "mm"),
    "outside_diameter": _CatalogueValue(say("Outside diameter, mm"), "mm"),
    "width": _CatalogueValue(say("Width, mm"), "mm"),
    "journal": _CatalogueValue(say("On a sleeve of, mm"), "mm"),
    "operating_viscosity": _CatalogueValue(say("Viscosity when warm, cSt"), "cSt"),
}
_ALL_VALUES = {**_CATALOGUE_VALUES, **_OTHER_VALUES}


class BearingPanel(TaskPanel):
    """`bearing` is the object to edit. `found` is a bearing of the model to correct. Without both, it is a new one."""

    def __init__(self, document: Any, bearing: Any = None, found: FoundBearing | None = None) -> None:
        super().__init__(document, tr("Bearing"), "bearing")
        self._bearing = bearing
        self._seat: tuple[Any, str] | None = None  # The selected object, and the name of its face or edge.
        self._position_changed = bearing is None
        self._found: FoundBearing | None = None
        self._is_correction = found is not None  # Then the model gives the position.
        form = form_in(self.form)
        form.addRow(self.message)
        self._add_name_field(form)
        if not found:
            self._add_position_fields(form)
        self._add_designation_field(form)
        self._add_type_fields(form)
        self.catalogue_fields = self._add_number_fields(form, _CATALOGUE_VALUES)
        self.other_fields = self._add_number_fields(form, _OTHER_VALUES)
        self._add_service_fields(form)
        self._show_row()
        if found:
            self._show_found(found)
            return
        self._show_instructions()
        if not bearing:
            self.addSelection()
        FreeCADGui.Selection.addObserver(self)

    def open(self) -> None:
        """FreeCAD calls this method when it shows the panel."""
        if self._found or self._bearing:
            self.designation.setFocus()
            self.designation.selectAll()

    def _show_found(self, found: FoundBearing | None) -> None:
        """Shows what the bearing was taken for. What the user has typed stays."""
        earlier, self._found = self._found, found
        if not self.name.isModified():
            self.name.setText(found.bearing.id if found else self._new_name)
            self.name.setCursorPosition(0)
        if self.designation.text() == (earlier.bearing.designation if earlier else ""):
            self.designation.setText(found.bearing.designation if found else "")
        if found:
            by_label = tr("This bearing was found in the model. Change what is wrong.")
            self._show_message(found.assumption or by_label, Tone.GOOD)

    def _add_name_field(self, form: Any) -> None:
        number = len(objects_of(self._document, BEARING)) + 1
        self._new_name = default_label(number)
        self.name = text_field(self._bearing.Label if self._bearing else self._new_name)
        form.addRow(plain_label(tr("Name")))
        form.addRow(self.name)  # A name from the model needs the whole width.

    def _add_position_fields(self, form: Any) -> None:
        model = model_of(self._document)
        gear_ids = [model_gear.gear.id for model_gear in model.shown if model_gear.gear.kind != GearKind.RACK]
        if not gear_ids:
            raise GearLoadError("This document has no gear for a bearing to carry.")
        current_gear = None
        position = ""
        if self._bearing:
            id_by_key = {model_gear.key: model_gear.gear.id for model_gear in model.gears}
            current_gear = id_by_key.get(self._bearing.Gear)
            position = number_text(self._bearing.Position.Value) or "0"
        if current_gear:
            gear_ids.append(current_gear)  # The gear is missing from the list if it is hidden.
        self.gear = choice_field(GearNames(model).options(gear_ids), current_gear, self._on_position_typed)
        self.position = number_field(position, tr("such as -40 mm"), self._on_position_typed)
        self.position.setToolTip(
            tr(
                "The distance from the middle of the gear's face width, along its axis. "
                "For a bevel gear, positive values lie behind the gear."
            )
        )
        form.addRow(tr("Gear on this shaft"), self.gear)
        form.addRow(tr("Position"), self.position)

    def _stored(self, key: str) -> Any:
        """The value of an input in the bearing that is being edited. It is None for a new bearing."""
        return getattr(self._bearing, PROPERTIES[key]) if self._bearing else None

    def _add_type_fields(self, form: Any) -> None:
        self.thrust = check_field(tr("This bearing takes the axial load"), bool(self._stored("thrust")))
        types = [(tr("not known"), ""), *term_options(bearing_types())]
        self.type = choice_field(types, self._stored("type"))
        arrangements = [(tr("not known"), ""), *term_options(ARRANGEMENTS)]
        self.arrangement = choice_field(arrangements, self._stored("arrangement"))
        form.addRow(self.thrust)
        form.addRow(tr("Type"), self.type)
        form.addRow(tr("Arrangement"), self.arrangement)

    def _add_designation_field(self, form: Any) -> None:
        hint = tr("such as 6205-2RS")
        self.designation = text_field(self._stored("designation") or "", hint, self._show_row)
        form.addRow(tr("Designation"), self.designation)

    def _add_number_fields(self, form: Any, entries: dict[str, _CatalogueValue]) -> dict[str, Any]:
        fields = {}
        for key, entry in entries.items():
            fields[key] = number_field(number_text(self._stored(key) / entry.unit_size) if self._bearing else "", "")
            form.addRow(shown(entry.title), fields[key])
        return fields

    def _add_service_fields(self, form: Any) -> None:
        not_known = (tr("not known"), "")
        stored = self._stored("cleanliness") or ""
        levels = [not_known, *term_options(cleanliness_levels()), (tr("given as e_C"), _AS_NUMBER)]
        self.e_C = number_field(stored if is_number(stored) else "", tr("from 0 to 1"))
        self.cleanliness = choice_field(levels, _AS_NUMBER if is_number(stored) else stored, self._enable_e_C)
        self._enable_e_C()
        self.material = choice_field([not_known, *term_options(bush_materials())], self._stored("material"))
        form.addRow(tr("Cleanliness"), self.cleanliness)
        form.addRow(tr("Contamination factor e_C"), self.e_C)
        form.addRow(tr("Material of a bush"), self.material)

    def _enable_e_C(self) -> None:
        self.e_C.setEnabled(self.cleanliness.currentData() == _AS_NUMBER)

    def _show_row(self) -> None:
        """Shows in the empty fields what the designation fills in."""
        row = None
        if self.designation.text().strip():
            with contextlib.suppress(GearLoadError):  # The text may be unfinished. OK reports an unknown one.
                row = catalogue.find(self.designation.text())
        self.type.setItemText(
            0, tr("{kind:term} ({maker})", kind=row.kind, maker=row.maker) if row else tr("not known")
        )
        for key, field in {**self.catalogue_fields, **self.other_fields}.items():
            value = getattr(row, key, None)
            hint = in_notation(number_text(value / _ALL_VALUES[key].unit_size)) if value else tr("optional")
            field.setPlaceholderText(hint)

    def _show_instructions(self) -> None:
        text = tr("Click the bearing seat on the shaft, an edge, or the bearing itself. Or type a position.")
        self._show_message(text, Tone.GOOD)

    def _on_position_typed(self) -> None:
        self._seat = None
        self._position_changed = True
        self._show_instructions()
        if self._found:
            self._show_found(None)

    def addSelection(self, *_: Any) -> None:
        """Takes the latest selection as the seat. FreeCAD calls this method whenever the user selects something."""
        selection = FreeCADGui.Selection.getSelectionEx(self._document.Name, 0)
        parts = [selected for selected in selection if not is_ours(selected.Object)]
        if not parts:
            return
        latest = parts[-1]
        element = latest.SubElementNames[-1] if latest.SubElementNames else ""
        try:
            centre = seat_centre(latest.Object, element)
            gear = gear_at(model_of(self._document), centre).gear
        except GearLoadError as error:
            self._show_message(error.text, Tone.WARNING)
            return
        self.gear.setCurrentIndex(self.gear.findData(gear.id))
        self.position.setText(f"{(centre - gear.centre).dot(gear.axis):.3f} mm")
        # The seat is set last, because a change of the two fields above clears it.
        self._seat = (latest.Object, element)
        self._position_changed = True
        self._show_message(tr("The bearing will follow the seat that you selected."), Tone.GOOD)
        if not self._bearing:
            self._show_found(bearing_picked(self._document, latest.Object, element))

    def _inputs(self) -> dict[str, Any]:
        inputs = {"label": self.name.text().strip() or "Bearing", "thrust": self.thrust.isChecked()}
        optional = {"type": self.type.currentData(), "arrangement": self.arrangement.currentData()}
        optional["designation"] = self.designation.text().strip()
        optional.update(cleanliness=self.cleanliness.currentData(), material=self.material.currentData())
        if optional["cleanliness"] == _AS_NUMBER:
            optional["cleanliness"] = self.e_C.text().strip().replace(",", ".")
        for key, field in {**self.catalogue_fields, **self.other_fields}.items():
            optional[key] = with_unit(field.text().strip(), _ALL_VALUES[key].unit)
        if self._found and inputs["label"] == self._found.bearing.id:
            inputs["label"] = label_of_correction(self._found.bearing.id)
        if self._found and optional["designation"] == self._found.bearing.designation and self._names_another_kind():
            del optional["designation"]
        for key, value in optional.items():
            if value:
                inputs[key] = value
            elif self._bearing:
                inputs[key] = None  # This clears the stored value.
        if self._is_correction and self._found:
            inputs["seat"] = self._found.bearing.id
        elif self._position_changed:
            inputs["gear"] = self.gear.currentData()
            if self._seat:
                inputs["seat"] = self._seat
            else:
                inputs["at"] = self.position.text()
        return inputs

    def _names_another_kind(self) -> bool:
        """The designation that was guessed must not contradict a type or a material that the user has chosen."""
        found_type = self._found.bearing.type if self._found else ""
        return bool(self.material.currentData()) or self.type.currentData() not in ("", found_type)

    def accept(self) -> bool:
        if self._bearing:
            succeeded = self._call_api(edit_bearing, self._bearing, **self._inputs())
        else:
            succeeded = self._call_api(add_bearing, **self._inputs())
        if succeeded:
            self.close_panel()
            FreeCADGui.Selection.clearSelection()  # Rate would take a selected seat as a wish to rate its shaft alone.
        return succeeded

    def close_panel(self) -> None:
        FreeCADGui.Selection.removeObserver(self)
        super().close_panel()


def panel_for_bearing(document: Any, bearing_id: str) -> BearingPanel:
    """The panel that corrects a bearing of the results, which is either a bearing object or a found bearing."""
    for obj in objects_of(document, BEARING):
        if obj.Label == bearing_id:
            return BearingPanel(document, obj)
    return BearingPanel(document, found=bearing_named(document, bearing_id))
