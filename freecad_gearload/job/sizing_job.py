"""Reads a sizing job, and makes the pair job for each pair that the search finds."""

from __future__ import annotations

from typing import Any, Dict, Mapping, NamedTuple, Sequence

from ..core.basics.terms import GearKind
from ..core.basics.text import say
from ..core.design.pair_arrays import PairFamily
from ..core.design.sizing import SearchSpace
from ..core.gears.materials import DEFAULT_MATERIAL, Material
from ..core.rating.registry import FIRST_CHOICES, METHOD_NAMES, VERDICT_CHOICES, is_of_standard
from ..core.records.drive import SPEED_FIELDS
from .pair_job import GEAR_IDS
from .parsing.nodes import Node, entries_of, unused_key
from .reader import Job, open_job
from .search_space import SIZABLE_KINDS, read_search_space
from .sweep_job import read_family, warn_in_python

_SEARCH_KEYS = ("kind", "ratio", "tolerance", "material", "materials", "method", "safety_factor", "limits", "search")
_SIZING_KEYS = (*_SEARCH_KEYS, "bearings", "shaft", "shafts", "bore")
_KEYS_FOR_THE_PAIR = ("load", "duty_cycle", "conditions", "oil", "factors", "shaft_angle", "efficiency")
_KEYS_FOR_THE_PINION = ("pressure_angle", "double_helical", "proportions", "basic_rack")  # The wheel inherits them.
_SAFETY_FACTOR_SYMBOLS = ("s_min", "s_fmin", "s_hmin")
# With these values in place of the searched values, a template can be read as a pair job.
_SIZE_PLACEHOLDERS = {"pinion.module": 1, "pinion.face_width": 1}
_PLACEHOLDERS = {"pinion.teeth": 20, "wheel.teeth": 20, **_SIZE_PLACEHOLDERS, "pinion.helix_angle": 15}
_WORM_PLACEHOLDERS = {"pinion.teeth": 2, "wheel.teeth": 40, **_SIZE_PLACEHOLDERS, "pinion.worm_diameter": 10}
_KEY_BY_FIELD = {"worm_diameter": "pitch_diameter"}
WORM_MATERIAL = "case-hardened steel"  # Not shown
WORM_WHEEL_MATERIAL = "phosphor bronze"  # Not shown

Template = Dict[str, Node]  # The keys of a pair job, without the values that are searched.


class SizingRequest(NamedTuple):
    templates: list[Template]  # There is one template and one family for each choice of materials.
    families: list[PairFamily]
    load: dict[str, float]  # The columns that are the same for every pair.
    space: SearchSpace
    user_materials: Mapping[str, Material]
    material_file: str


def read_sizing_job(job: Job) -> SizingRequest:
    root, user_materials, material_file = open_job(job)
    top = root.fields((*_SIZING_KEYS, *_KEYS_FOR_THE_PAIR, *_KEYS_FOR_THE_PINION), required=("ratio",))
    if "load" not in top and "duty_cycle" not in top:
        root.fail_missing("load")
    for key in ("shaft", "shafts"):
        if key in top:
            reason = say("Sizing rates only the teeth. Add the shafts to the job of the chosen pair.")
            warn_in_python(unused_key(key, reason))
    if "bore" in top:
        reason = say("Sizing rates every gear as a solid blank. Add the bore to the job of the chosen pair.")
        warn_in_python(unused_key("bore", reason))
    kind = GearKind(top["kind"].choice(SIZABLE_KINDS, say("kind"))) if "kind" in top else GearKind.SPUR
    space = read_search_space(top, kind)
    placeholders = _WORM_PLACEHOLDERS if kind == GearKind.WORM else _PLACEHOLDERS
    templates = []
    families = []
    for materials in _read_material_choices(top, kind):
        template = _template(top, kind, materials)
        # The methods depend on the materials, so the template is read once to learn them.
        family, _, _ = read_family(pair_job(template, placeholders), user_materials)
        template = _with_methods(template, family.methods, top)
        family, columns, _ = read_family(pair_job(template, placeholders), user_materials)
        templates.append(template)
        families.append(family)
    load = _fixed_columns({name: value for name, value in columns.items() if name not in placeholders}, top)
    return SizingRequest(templates, families, load, space, user_materials, material_file)


def pair_job(template: Template, row: Mapping[str, float]) -> Node:
    """Fills in a template with the values of one pair. The keys of `row` are columns, such as "pinion.teeth"."""
    gears = {name: dict(template[name].entries()) for name in GEAR_IDS}
    pinion = gears["pinion"]
    kind = pinion["kind"].text()
    for column, value in row.items():
        name, key = column.split(".")
        node = Node(f"{value:.15g}", column)
        if key != "helix_angle":
            if value:
                gears[name][_KEY_BY_FIELD.get(key, key)] = node
        elif kind == GearKind.HELICAL:
            gears[name]["helix_angle"] = node
        elif kind == GearKind.BEVEL and value:
            gears[name]["spiral_angle"] = node
    if kind == GearKind.HELICAL and row.get("pinion.helix_angle") == 0:
        pinion["kind"] = Node(GearKind.SPUR.value)
        pinion.pop("double_helical", None)
    return Node({**template, **_gear_nodes(gears)})


def _gear_nodes(gears: Mapping[str, dict[str, Node]]) -> dict[str, Node]:
    return {name: Node(fields, name) for name, fields in gears.items()}


def _read_material_choices(top: Mapping[str, Node], kind: GearKind) -> list[dict[str, Node]]:
    """Returns each choice as {pinion, wheel}. A job gives it in that form, or as one material for both gears.

    In a worm pair, one material is the wheel's, and the worm is hardened.
    """
    if "material" in top and "materials" in top:
        top["materials"].fail("give material or materials, not both.")
    default = WORM_WHEEL_MATERIAL if kind == GearKind.WORM else DEFAULT_MATERIAL
    node = top.get("materials") or top.get("material") or Node(default)
    if not node.items():
        node.fail("name at least one material, or leave the key out.")
    choices = []
    for item in node.items():
        if isinstance(item.content, dict) and any(key.casefold() in GEAR_IDS for key in item.content):
            choices.append(item.fields(GEAR_IDS, required=GEAR_IDS))
        elif kind == GearKind.WORM:
            choices.append({"pinion": Node(WORM_MATERIAL), "wheel": item})
        else:
            choices.append(dict.fromkeys(GEAR_IDS, item))
    return choices


def _template(top: Mapping[str, Node], kind: GearKind, materials: Mapping[str, Node]) -> Template:
    gears = {name: {"material": materials[name]} for name in GEAR_IDS}
    if "bearings" in top:
        for name, bearings in top["bearings"].fields(GEAR_IDS).items():
            gears[name]["bearings"] = bearings
    gears["pinion"]["kind"] = Node(kind.value)
    gears["pinion"].update({key: top[key] for key in _KEYS_FOR_THE_PINION if key in top})
    template = _gear_nodes(gears)
    template.update({key: top[key] for key in _KEYS_FOR_THE_PAIR if key in top})
    if "method" in top:
        template["verdict"] = Node(top["method"].choice(VERDICT_CHOICES, say("method")))
    return template


def _with_methods(template: Template, methods: Sequence[str], top: Mapping[str, Node]) -> Template:
    """Adds the method that gives the verdict, and the required safety factor for each method of the search."""
    template = dict(template)
    # A method that stands in for another is not written as the user's choice, so the rating still warns of it.
    is_of_choice = "verdict" in template and is_of_standard(methods[0], template["verdict"].text())
    if len(methods) == 1 and (methods[0] in FIRST_CHOICES or is_of_choice):
        template["verdict"] = Node(methods[0])
    if "safety_factor" in top:
        top["safety_factor"].positive("number")  # A bad value is reported here, under its own key.
        factors = top["factors"].fields(METHOD_NAMES) if "factors" in top else {}
        for method in methods:
            factors[method] = _with_safety_factor(entries_of(factors, method), top["safety_factor"])
        template["factors"] = Node(factors)
    return template


def _with_safety_factor(factors: Mapping[str, Node], safety_factor: Node) -> Node:
    other_factors = {key: node for key, node in factors.items() if key.casefold() not in _SAFETY_FACTOR_SYMBOLS}
    return Node({**other_factors, "S_min": safety_factor})


def _fixed_columns(fixed: Mapping[str, Any], top: Mapping[str, Node]) -> dict[str, float]:
    """The columns that are not searched: the load and the pressure angle. A sweep would accept lists for them."""
    for column, value in fixed.items():
        is_standstill = column in SPEED_FIELDS and isinstance(value, float) and value == 0
        if not is_standstill and (not isinstance(value, float) or value <= 0):
            gear, _, key = column.rpartition(".")
            node = top[key] if gear else top["load"]
            node.fail("{key} has to be one value above 0.", key=key)
    return dict(fixed)
