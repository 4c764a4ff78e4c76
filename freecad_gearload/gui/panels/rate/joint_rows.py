"""The rows of the Shafts page that declare or correct the joints of hubs."""

from __future__ import annotations

import collections
from typing import Any, Mapping, Sequence

from ....cad.drive.setup import JOINTS, Setup
from ....cad.drive.shaft_data import entries_for
from ....cad.model.model import Model
from ....core.basics.errors import GearLoadError
from ....core.basics.text import tr
from ....core.records.drive import Shaft
from ....core.records.joint import Joint, JointKind
from ....job.keys.joints import joint_data
from ...toolkit.rows_editor import Column, RowsEditor
from ...toolkit.widgets import OnChange, number_text
from ..gear_names import GearNames

# The keys that the fields "size" and "number" stand for.
_SIZE_KEYS = {
    JointKind.FLAT: "across_flats",
    JointKind.HEXAGON: "across_flats",
    JointKind.SQUARE: "across_flats",
    JointKind.SET_SCREW: "size",
    JointKind.PIN: "diameter",
    JointKind.SPLINE: "inner_diameter",
    JointKind.PRESS_FIT: "interference",
}
_NUMBER_KEYS = {JointKind.FLAT: "count", JointKind.SET_SCREW: "count", JointKind.SPLINE: "teeth"}
_REPLACED_KEYS = {"size": "diameter", "inner_diameter": "module"}  # A joint takes only one key of each pair.
_BETWEEN_LIMITS = ";"


class JointRows:
    """The rows start with the joints as they are rated. A gear whose rows are left alone follows the model."""

    def __init__(self, form: Any, model: Model, setup: Setup, shafts: Sequence[Shaft], on_change: OnChange) -> None:
        gear_ids = [gear_id for shaft in shafts for gear_id in shaft.gears]
        declared = {gear.id: values[JOINTS] for gear, values in entries_for(gear_ids, model, setup) if JOINTS in values}
        found = {joint.gear: (joint,) for shaft in shafts for joint in shaft.joints}
        self._shown: Mapping[str, Sequence[Joint]] = {**found, **declared}
        rows = [_row(gear_id, joint) for gear_id, joints in self._shown.items() for joint in joints]
        columns = _columns(GearNames(model).options(gear_ids))
        self.editor = RowsEditor(tr("Joints of hubs, other than keys"), columns, rows, on_change)
        self._initial_rows = self._rows_by_gear()
        self._edited: list[str] = []  # A gear stays here when its rows change back, because each edit is stored.
        form.addRow(self.editor)

    def _rows_by_gear(self) -> dict[str, list[list[str]]]:
        rows = collections.defaultdict(list)
        for gear_id, *row in self.editor.rows():
            rows[gear_id].append(row)
        return rows

    def changed_joints(self) -> dict[str, list[dict[str, Any]]]:
        """The key `joints` of each gear whose rows the user has changed."""
        rows = self._rows_by_gear()
        initial = self._initial_rows
        changed = [gear_id for gear_id in {**initial, **rows} if rows[gear_id] != initial[gear_id]]
        self._edited += [gear_id for gear_id in changed if gear_id not in self._edited]
        return {gear_id: _entries(rows[gear_id], self._shown.get(gear_id, ())) for gear_id in self._edited}


def _columns(gears: Sequence[Any]) -> list[Column]:
    kinds = [
        (tr("Flat (D-shaped bore)"), JointKind.FLAT.value),
        (tr("Hexagon"), JointKind.HEXAGON.value),
        (tr("Square"), JointKind.SQUARE.value),
        (tr("Set screw"), JointKind.SET_SCREW.value),
        (tr("Cross pin"), JointKind.PIN.value),
        (tr("Spline"), JointKind.SPLINE.value),
        (tr("Press fit"), JointKind.PRESS_FIT.value),
    ]
    size_tip = tr(
        "For a flat, a hexagon or a square: the size across the flats.\n"
        "For a set screw: its thread, such as M4.\n"
        "For a pin: its diameter.\n"
        "For a spline: its inner diameter.\n"
        "For a press fit: the least and the greatest interference, such as 0.014; 0.048."
    )
    as_drawn = tr("as drawn")
    return [
        Column(tr("Gear with this hub"), gears),
        Column(tr("Kind of joint"), kinds),
        Column(tr("Shaft Ø, mm"), hint=as_drawn),
        Column(tr("Length, mm"), tip=tr("The length in contact."), hint=as_drawn),
        Column(tr("Size in mm, or thread"), tip=size_tip, hint=as_drawn),
        Column(tr("Flats, screws or teeth"), tip=tr("The number of flats, set screws or spline teeth.")),
    ]


def _keys_of(kind: JointKind) -> tuple[str, ...]:
    """The keys of the text fields. The last is empty if this kind has no number."""
    return "shaft_diameter", "length", _SIZE_KEYS[kind], _NUMBER_KEYS.get(kind, "")


def _row(gear_id: str, joint: Joint) -> list[str]:
    return [gear_id, joint.kind.value, *(_text(getattr(joint, key, None)) for key in _keys_of(joint.kind))]


def _text(value: Any) -> str:
    if isinstance(value, tuple):
        return f"{_BETWEEN_LIMITS} ".join(map(number_text, dict.fromkeys(value)))
    return (value or "") if value is None or isinstance(value, str) else number_text(value)


def _entries(rows: Sequence[Sequence[str]], shown: Sequence[Joint]) -> list[dict[str, Any]]:
    """A joint that keeps its kind also keeps the keys that have no field, such as the friction of a press fit."""
    unused = list(shown)
    entries = []
    for kind_name, *texts in rows:
        kind = JointKind(kind_name)
        earlier = next((joint for joint in unused if joint.kind == kind), Joint(kind))
        unused = [joint for joint in unused if joint is not earlier]
        entry = joint_data(earlier, lambda material: material.name)
        entry.pop("gear", None)
        for key, text in zip(_keys_of(kind), texts):
            entry.pop(key, None)
            if text and key:
                entry.pop(_REPLACED_KEYS.get(key, ""), None)
                entry[key] = text.split(_BETWEEN_LIMITS) if key == "interference" else text
            elif text not in ("", "1"):
                raise GearLoadError(
                    "A {kind:term} has no number of flats, screws or teeth. Clear that field.", kind=kind
                )
        entries.append(entry)
    return entries
