"""The fields of the Rate panel in which the user chooses the materials."""

from __future__ import annotations

from typing import Any, Mapping, NamedTuple, Sequence

from ....cad.drive.connections import Layout, model_ids
from ....cad.drive.setup import ALL_GEARS, Setup
from ....cad.model.materials import assumed_material, solid_material
from ....cad.model.model import Model
from ....core.basics.text import tr
from ....core.gears.materials import DEFAULT_MATERIAL, Material
from ....job.keys.material_file import material_names
from ...toolkit.rows_editor import Column, RowsEditor
from ...toolkit.widgets import OnChange, name_field, name_options, plain_label
from ..gear_names import GearNames

_MAX_GEARS_WITH_OWN_FIELD = 4


class _Materials(NamedTuple):
    """The names of the materials with which the panel starts."""

    common: str
    by_gear: Mapping[str, str]
    in_model: Mapping[str, str]  # The materials of the solids, by gear id.
    assumed: Mapping[str, str]  # What a gear is rated as if it has no material, by gear id.
    gear_names: GearNames

    def names(self) -> list[str]:
        return [
            name for name in (*material_names(with_designations=False), self.common, *self.by_gear.values()) if name
        ]

    def new_field(self, current: str, gear_ids: Sequence[str], on_change: OnChange) -> Any:
        """An empty field shows what GearLoad then takes for these gears."""
        in_model = ", ".join(dict.fromkeys(self.in_model[each] for each in gear_ids if each in self.in_model))
        assumed = ", ".join(dict.fromkeys(self.assumed.get(each, DEFAULT_MATERIAL) for each in gear_ids))
        hint = tr("{name:term} (model)" if in_model else "{name:term} (assumed)", name=in_model or assumed)
        return name_field(["", *self.names()], material_names(), current, hint, on_change)


class FieldPerGear:
    """One material field for each gear. This suits a model with few gears."""

    def __init__(
        self, form: Any, gear_ids: Sequence[str], materials: _Materials, has_unrated_gears: bool, on_change: OnChange
    ) -> None:
        self._common_material = materials.common if has_unrated_gears else ""
        self.fields = {}
        for gear_id in gear_ids:
            material = materials.by_gear.get(gear_id, materials.common)
            self.fields[gear_id] = materials.new_field(material, [gear_id], on_change)
            title = tr("Material of {gear}", gear=materials.gear_names.of(gear_id))
            form.addRow(plain_label(title), self.fields[gear_id])

    def field_of(self, gear_id: str) -> Any:
        """The field of this gear, or else the first field."""
        return self.fields.get(gear_id) or next(iter(self.fields.values()))

    def set_material(self, gear_ids: Sequence[str], material: str) -> None:
        """Without `gear_ids`, all gears get the material."""
        for gear_id in gear_ids or self.fields:
            self.fields[gear_id].setEditText(material)

    def inputs(self) -> dict[str, Any]:
        typed = {gear_id: field.currentText().strip() for gear_id, field in self.fields.items()}
        by_gear = {gear_id: name for gear_id, name in typed.items() if name}
        if self._common_material and len(by_gear) == len(self.fields):
            # Keep the common material. Naming it for a gear that is not rated would be an input without effect.
            exceptions = {gear_id: name for gear_id, name in by_gear.items() if name != self._common_material}
            return {"material": self._common_material, "materials": exceptions}
        return {"material": None, "materials": by_gear}


class CommonFieldWithExceptions:
    """One material field for all gears, and a row for each gear with a different material. This suits a large train."""

    def __init__(self, form: Any, gear_ids: Sequence[str], materials: _Materials, on_change: OnChange) -> None:
        self.common = materials.new_field(materials.common, gear_ids, on_change)
        columns = (
            Column(tr("Gear"), materials.gear_names.options(gear_ids)),
            Column(tr("Material"), name_options(materials.names()), material_names()),
        )
        title = tr("Gears with a different material")
        self.exceptions = RowsEditor(title, columns, materials.by_gear.items(), on_change)
        form.addRow(tr("Material"), self.common)
        form.addRow(self.exceptions)

    def field_of(self, gear_id: str) -> Any:
        """The field of this gear, or else the common field."""
        return self.exceptions.last_field_of(gear_id) or self.common

    def set_material(self, gear_ids: Sequence[str], material: str) -> None:
        """Without `gear_ids`, the common field gets the material."""
        if not gear_ids:
            self.common.setEditText(material)
        for gear_id in gear_ids:
            if field := self.exceptions.last_field_of(gear_id):
                field.setEditText(material)
            else:
                self.exceptions.add_row([gear_id, material])

    def inputs(self) -> dict[str, Any]:
        self.exceptions.check_names_are_unique()
        by_gear = {row[0]: row[1] for row in self.exceptions.rows() if row[1]}
        return {"material": self.common.currentText().strip() or None, "materials": by_gear}


def add_material_fields(
    form: Any, model: Model, setup: Setup, layout: Layout, on_change: OnChange
) -> FieldPerGear | CommonFieldWithExceptions:
    """Adds the fields that suit the number of gears to the form.

    Their two inputs belong together: `material` resets all gears, and `materials` then sets single gears.
    """
    id_by_key = model_ids(model, setup)
    by_gear = {id_by_key[key]: material.name for key, material in setup.materials.items() if key in id_by_key}
    common = setup.materials[ALL_GEARS].name if ALL_GEARS in setup.materials else ""
    solids = {model_gear.gear.id: solid_material(model_gear) for model_gear in layout.meshing}
    in_model = {gear_id: _shown_name(solid.material) for gear_id, solid in solids.items() if solid}
    assumed = {model_gear.gear.id: assumed_material(model_gear) for model_gear in layout.meshing}
    materials = _Materials(common, by_gear, in_model, assumed, GearNames(model))
    gear_ids = [model_gear.gear.id for model_gear in layout.meshing]
    # A gear outside the analysis is listed too if it has a material, so that the user can remove that material.
    gear_ids += [gear_id for gear_id in by_gear if gear_id not in gear_ids]
    if len(gear_ids) > _MAX_GEARS_WITH_OWN_FIELD:
        return CommonFieldWithExceptions(form, gear_ids, materials, on_change)
    rated_ids = {member.gear.id for member in layout.members}
    has_unrated_gears = not rated_ids.issuperset(gear_ids)
    return FieldPerGear(form, gear_ids, materials, has_unrated_gears, on_change)


def _shown_name(material: Material) -> str:
    return tr("unknown: {material}", material=material.name) if material.is_unknown else material.name
