"""The fields of the Rate panel in which the user chooses the materials."""

from __future__ import annotations

import collections
from typing import Any, Mapping, Sequence

from ....cad.drive.connections import Layout, model_ids
from ....cad.drive.setup import ALL_GEARS, Setup
from ....cad.model.materials import assumed_material, solid_material
from ....cad.model.model import Model, ModelGear
from ....core.basics.text import shown, term, tr
from ....core.gears.materials import DEFAULT_MATERIAL, Material
from ...toolkit.rows_editor import Column, RowsEditor
from ...toolkit.widgets import OnChange, plain_label
from ..gear_names import GearNames
from ..material_list import material_field


class MaterialFields:
    """One field for all gears, and a row for each gear with a different material.

    The two inputs belong together: `material` resets all gears, and `materials` then sets single gears.
    """

    def __init__(self, model: Model, setup: Setup, layout: Layout, on_change: OnChange) -> None:
        self._names = GearNames(model)
        id_by_key = model_ids(model, setup)
        by_gear: Mapping[str, str]
        by_gear = {id_by_key[key]: material.name for key, material in setup.materials.items() if key in id_by_key}
        common = setup.materials[ALL_GEARS].name if ALL_GEARS in setup.materials else ""
        common, by_gear = _with_fewest_exceptions(common, by_gear, [member.gear.id for member in layout.members])
        self.common = material_field(common, _hint(layout.members), on_change)
        # A gear outside the analysis is listed too if it has a material, so that the user can remove that material.
        gear_ids = [*(model_gear.gear.id for model_gear in layout.meshing), *by_gear]
        columns = (
            Column(tr("Gear"), self._names.options(gear_ids)),
            Column(tr("Material"), new_name_field=material_field, hint=tr("as the other gears")),
        )
        self.note = plain_label()  # It lists the exceptions under the common field, because their rows may be hidden.
        self.exceptions = RowsEditor(tr("Gears with a different material"), columns, by_gear.items(), on_change)
        self.exceptions.on_rows_changed = self._show_note

    def add_common_field(self, form: Any) -> None:
        form.addRow(tr("Material"), self.common)
        form.addRow(self.note)
        self._show_note()

    def _show_note(self) -> None:
        rows = [row for row in self.exceptions.rows() if row[1]]
        items = [
            tr("{material} for {gear}", material=term(material), gear=self._names.of(gear)) for gear, material in rows
        ]
        self.note.setText(tr("Exceptions: {exceptions:list}.", exceptions=items))
        self.note.setVisible(bool(items))

    def field_of(self, gear_id: str) -> Any:
        """The field of this gear, or else the common field."""
        return self.exceptions.last_field_of(gear_id) or self.common

    def inputs(self) -> dict[str, Any]:
        self.exceptions.check_names_are_unique()
        by_gear = {gear_id: material for gear_id, material in self.exceptions.rows() if material}
        return {"material": self.common.currentText().strip() or None, "materials": by_gear}


def _with_fewest_exceptions(
    common: str, by_gear: Mapping[str, str], rated_ids: Sequence[str]
) -> tuple[str, Mapping[str, str]]:
    """If each rated gear has its own material, the most frequent one is shown as the common material."""
    if not rated_ids or not all(gear_id in by_gear for gear_id in rated_ids):
        return common, by_gear
    common = collections.Counter(by_gear[gear_id] for gear_id in rated_ids).most_common(1)[0][0]
    return common, {gear_id: name for gear_id, name in by_gear.items() if name != common}


def _hint(gears: Sequence[ModelGear]) -> str:
    """What GearLoad takes for these gears while the field is empty."""
    solids = filter(None, map(solid_material, gears))
    in_model = ", ".join(dict.fromkeys(_shown_name(solid.material) for solid in solids))
    assumed = ", ".join(dict.fromkeys(shown(term(assumed_material(gear))) for gear in gears)) or DEFAULT_MATERIAL
    return tr("{name:term} (model)" if in_model else "{name:term} (assumed)", name=in_model or assumed)


def _shown_name(material: Material) -> str:
    return tr("unknown: {material}", material=material.name) if material.is_unknown else shown(term(material.name))
