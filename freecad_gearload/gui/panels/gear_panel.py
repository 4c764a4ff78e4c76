"""The Set Gear Data task panel. It changes nothing in the document until the user presses OK."""

from __future__ import annotations

from typing import Any, Collection

from ...api.in_freecad.gears import edited, gear_before_edit, is_measured, placed_on_part, set_gear_data
from ...cad.model.model import model_of
from ...core.basics.errors import GearLoadError
from ...core.basics.terms import GearKind, Hand
from ...core.basics.text import tr
from ...core.gears.gear import KINDS, KINDS_WITH_RIM, Gear
from ...core.gears.sector import SECTOR_KINDS
from ...core.records.input_checks import check_gear
from ...job.parsing.nodes import Node
from ...report.layout.blocks import Tone
from ...report.sections.gears import kind_name
from ..toolkit.widgets import check_field, choice_field, form_in, number_field, plain_label
from .gear_names import GearNames
from .task_panel import TaskPanel

# These fields are visible for only some kinds of gear.
_KINDS_BY_FIELD: dict[str, Collection[GearKind]] = {
    "pitch_angle": (GearKind.BEVEL,),
    "pitch_diameter": (GearKind.WORM,),
    "facing": (GearKind.RACK,),
    "bore": KINDS_WITH_RIM,
    "sector": SECTOR_KINDS,
}
_REQUIRED_FIELDS = ("teeth", "module")
_VECTOR_FIELDS = ("axis", "centre", "facing")
_FIELDS_THAT_SHOW_ZERO = ("profile_shift", "helix_angle")


def _size_titles() -> dict[str, str]:
    return {
        "teeth": tr("Teeth, or worm starts"),
        "module": tr("Module, mm"),
        "pressure_angle": tr("Pressure angle, °"),
        "profile_shift": tr("Profile shift coefficient"),
        "face_width": tr("Face width, mm"),
        "helix_angle": tr("Helix angle, °"),
        "pitch_angle": tr("Pitch cone angle, °"),
        "pitch_diameter": tr("Pitch diameter, mm"),
        "sector": tr("Angle of a sector, °"),
    }


def _declared_titles() -> dict[str, str]:
    return {
        "bore": tr("Bore, or a ring's outside, mm"),
        "axis": tr("Axis direction"),
        "centre": tr("Centre at mid-face, mm"),
        "facing": tr("Direction of the tooth tips"),
    }


class GearPanel(TaskPanel):
    """`target` is the first argument of `set_gear_data`. The panel passes on only the values that the user changes."""

    def __init__(self, document: Any, target: Any) -> None:
        super().__init__(document, tr("Gear data"), "measure")
        self._target = target
        data_object, self._initial_gear, model_gear = gear_before_edit(model_of(document), target)
        self._unconfirmed_gear = None if data_object else model_gear
        self._is_new = not (data_object or model_gear)
        titles = _size_titles()
        # A measured gear takes its position and its bore from its shape, so it needs no fields for them.
        if not is_measured(data_object, model_gear):
            titles.update(_declared_titles())
        self._create_fields(titles, data_object.IsGear if data_object else True)
        self._arrange_fields(titles)
        self.update()

    def _create_fields(self, keys: Collection[str], is_gear: bool) -> None:
        gear = self._initial_gear
        self.is_gear = check_field(tr("This object is a gear"), is_gear, self.update)
        self.kind = choice_field([(kind_name(kind), kind) for kind in KINDS], gear.kind, self.update)
        hands = [("", None), (tr("Left"), Hand.LEFT), (tr("Right"), Hand.RIGHT)]
        self.hand = choice_field(hands, gear.hand, self.update)
        self.hand.setToolTip(tr("Helix hand. For a double helix, give the half at the positive end of the axis."))
        self.double_helical = check_field(tr("Double-helical"), gear.double_helical, self.update)
        # The panel has filled in these texts. A field with any other text has been changed by the user.
        self._filled_in = {key: _field_text(gear, key) for key in keys}
        self.fields = {key: number_field(text, "", self.update) for key, text in self._filled_in.items()}

    def _arrange_fields(self, titles: dict[str, str]) -> None:
        heading = GearNames(model_of(self._document)).of(self._initial_gear.id)
        if self._unconfirmed_gear:
            heading = tr("{gear} was measured from its shape. Correct any wrong value, and press OK.", gear=heading)
        self._layout = form_in(self.form)
        self._layout.addRow(plain_label(heading))
        self._layout.addRow(self.is_gear)
        self._layout.addRow(tr("Gear type"), self.kind)
        for key, title in titles.items():
            self._layout.addRow(title, self.fields[key])
        self._layout.addRow(tr("Helix hand"), self.hand)
        self._layout.addRow(self.double_helical)
        self._layout.addRow(self.message)

    def _changed_values(self) -> dict[str, Any]:
        if not self.is_gear.isChecked():
            return {"is_gear": False}
        changes: dict[str, Any] = {}
        for key, field in self.fields.items():
            text = field.text()
            if text != self._filled_in[key] and self.kind.currentData() in _KINDS_BY_FIELD.get(key, KINDS):
                changes[key] = text.replace(";", " ").split() if key in _VECTOR_FIELDS else text
        for key in ("bore", "sector"):
            if key in changes and not changes[key].strip():
                changes[key] = None
        if changes.get("sector"):
            changes["sector"] = changes["sector"].split(";")  # A gear may have several rows of teeth.
        if self.kind.currentData() != self._initial_gear.kind:
            changes["kind"] = self.kind.currentData()
        if (self.hand.currentData() or "") != self._initial_gear.hand:
            changes["hand"] = self.hand.currentData()
        if self.double_helical.isChecked() != self._initial_gear.double_helical:
            changes["double_helical"] = self.double_helical.isChecked()
        return changes

    def update(self) -> bool:
        """Checks the values, and returns whether they are valid."""
        self._show_fields_of_kind()
        for field in (self.kind, self.hand, self.double_helical, *self.fields.values()):
            field.setEnabled(self.is_gear.isChecked())
        changes = self._changed_values()
        try:
            gear = edited(self._initial_gear, Node.of(changes).entries(), self._unconfirmed_gear)
            if self._is_new:
                gear = placed_on_part(gear, self._target, changes)
            if self.is_gear.isChecked():
                check_gear(gear)
        except GearLoadError as error:
            if any(not self.fields[key].text().strip() for key in _REQUIRED_FIELDS):
                self._show_hint(tr("Type the number of teeth and the module."))
            else:
                self._show_message(error.text, Tone.WARNING)
            return False
        # Values can depend on each other. For example, another module gives a measured gear another profile shift.
        for key in self.fields.keys() - changes.keys():
            self._fill_in(key, _field_text(gear, key))
        text = tr("GearLoad stores these values in a separate object. Your part is not changed.")
        self._show_message(text, Tone.GOOD)
        return True

    def _show_fields_of_kind(self) -> None:
        for key, field in self.fields.items():
            if key in _KINDS_BY_FIELD:
                is_visible = self.kind.currentData() in _KINDS_BY_FIELD[key]
                field.setVisible(is_visible)
                self._layout.labelForField(field).setVisible(is_visible)

    def _fill_in(self, key: str, text: str) -> None:
        """Sets the text of a field, in a way that does not count as a change by the user."""
        self._filled_in[key] = text
        field = self.fields[key]
        if field.text() != text:
            field.blockSignals(True)
            field.setText(text)
            field.blockSignals(False)

    def accept(self) -> bool:
        if not self.update():
            return False
        succeeded = self._call_api(set_gear_data, self._target, **self._changed_values())
        if succeeded:
            self.close_panel()
        return succeeded


def _field_text(gear: Gear, key: str) -> str:
    if key == "sector":
        return "; ".join(f"{arc.angle:.6g}" for arc in gear.toothed_arcs)
    value = getattr(gear, "worm_diameter" if key == "pitch_diameter" else key)
    # Adding 0.0 turns -0.0 into 0.0.
    if key in _VECTOR_FIELDS:
        return "; ".join(f"{round(coordinate, 6) + 0.0:g}" for coordinate in value)
    if value or key in _FIELDS_THAT_SHOW_ZERO:
        return f"{value + 0.0:.6g}"
    return ""
