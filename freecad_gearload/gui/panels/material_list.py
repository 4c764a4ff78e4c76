"""The drop-down list of materials, in groups."""

from __future__ import annotations

from typing import Any, Sequence

from ...core.basics.text import say, tr
from ...core.gears.materials import shipped_materials
from ...job.keys.material_file import material_names
from ..toolkit.widgets import OnChange, grouped_name_field

_PRINTED = "printed"
_TITLES = {
    _PRINTED: say("3D printed"),
    "steel": say("Steel"),
    "stainless": say("Stainless steel"),
    "iron": say("Cast iron"),
    "bronze": say("Bronze"),
    "brass": say("Brass"),
    "aluminium": say("Aluminium"),
    "plastic": say("Moulded or machined plastic"),
}


def material_field(current: str, hint: str, on_change: OnChange, shaft_steels: Sequence[str] = ()) -> Any:
    """The user may also type a designation, such as 42CrMo4. The value is `currentText()`."""
    return grouped_name_field(material_groups(shaft_steels), material_names(), current, hint, on_change)


def material_groups(shaft_steels: Sequence[str] = ()) -> dict[str, list[str]]:
    """The names of the materials, by the titles of their groups."""
    shipped = shipped_materials()
    names = [name for name in material_names(with_designations=False) if name not in shaft_steels]
    groups = {
        tr("Your own materials"): [name for name in names if name not in shipped],
        tr("Steel for shafts"): list(shaft_steels),
    }
    for family, title in _TITLES.items():
        groups[title] = [name for name in names if name in shipped and _family_of(name) == family]
    return groups


def _family_of(name: str) -> str:
    material = shipped_materials()[name]
    return _PRINTED if material.is_printed else material.traits["family"]
