"""Reads the keys of a shaft: its shape, its material and the loads on it. It also writes steps and notches."""

from __future__ import annotations

import math
from dataclasses import asdict, replace
from operator import attrgetter
from typing import Any, Callable, Mapping

from ...core.basics.errors import GearLoadError
from ...core.basics.terms import GearKind
from ...core.basics.text import say
from ...core.gears.gear import Gear
from ...core.gears.materials import Material
from ...core.records.drive import ExtraLoad, Pull, PullKind, Shaft
from ...core.records.joint import Joint
from ...core.records.shaft_design import Notch, NotchKind, Profile, ShaftDesign, Step
from ...core.shafts.joint_seats import gear_at
from ...core.shafts.strength.keys import is_inch_key
from ...core.shafts.strength.steels import shaft_material
from ..parsing.nodes import Node, items_of
from .bearings import Datum, point_on_axis
from .joints import JOINT_KEYS, read_joint
from .materials import read_material

SHAFT_KEYS = ("material", "steps", "notches", "joints", "roughness", "overload_case", "coupling_at")
MAX_KEYWAYS = 4
_HEXAGON_CORNERS_PER_FLATS = 2.0 / math.sqrt(3.0)
_MICROMETRES_PER_MM = 1000.0
_MAX_ROUGHNESS = 1000.0  # In µm. This is rougher than a sand casting or a coarse print.
_STEP_KEYS = ("from", "to", "length", "diameter", "bore", "flat", "hexagon")
_NOTCH_SIZES = ("radius", "length", "width", "depth", "diameter")
NOTCH_SIZES = {
    NotchKind.SHOULDER: ("radius",),
    NotchKind.KEYWAY: ("length", "width", "depth", "count", "material", "ends"),
    NotchKind.RING_GROOVE: ("radius", "width", "depth"),
    NotchKind.CROSS_HOLE: ("diameter",),
    NotchKind.PRESS_FIT: ("length",),
}
_KIND_BY_NAME = {
    **{kind.value: kind for kind in NOTCH_SIZES},
    **dict.fromkeys(("keyseat", "key"), NotchKind.KEYWAY),
    **dict.fromkeys(("groove", "circlip groove", "retaining ring groove"), NotchKind.RING_GROOVE),  # Not shown
    "hole": NotchKind.CROSS_HOLE,
    **dict.fromkeys(("interference fit", "shrink fit"), NotchKind.PRESS_FIT),  # Not shown
}
PULL_KEYS = ("kind", "diameter", "towards")
_PULL_KIND_BY_NAME = {
    **{kind.value: kind for kind in PullKind},
    "sprocket": PullKind.CHAIN,
    "timing belt": PullKind.TOOTHED_BELT,  # Not shown
    "V belt": PullKind.V_BELT,  # Not shown
}


def read_design(fields: Mapping[str, Node], gear: Gear, user_materials: Mapping[str, Material]) -> ShaftDesign | None:
    """Places are measured from the middle of the gear's face, along its axis. Without steps there is no design."""
    values = design_values({key: node for key, node in fields.items() if key != "joints"}, user_materials)
    given = [fields[key] for key in values]
    if given and gear.kind == GearKind.RACK:
        given[0].fail("a rack has no shaft.")
    if "steps" not in values:
        for node in given:
            node.mark_unused("The shaft has no `steps`, so it is not rated.")
        return None
    return ShaftDesign(gear.centre, gear.axis, **values)


def design_values(fields: Mapping[str, Node], user_materials: Mapping[str, Material]) -> dict[str, Any]:
    """The values that the keys give, by the names of the fields of a ShaftDesign."""
    readers: dict[str, Callable[[Node], Any]] = {
        "material": lambda node: read_shaft_material(node, user_materials),
        "steps": _read_steps,
        "notches": lambda node: tuple(
            _read_notch(item, user_materials) for item in node.within_limit("notches").items()
        ),
        "joints": lambda node: read_joints(node, user_materials),
        "roughness": _read_roughness,
        "overload_case": _read_overload_case,
        "coupling_at": lambda node: node.quantity("length"),
    }
    return {key: read(fields[key]) for key, read in readers.items() if key in fields and not fields[key].is_cleared}


def read_joints(node: Node, user_materials: Mapping[str, Material]) -> tuple[Joint, ...]:
    items = node.within_limit("joints").items()
    return tuple(read_joint(item, lambda entry: read_shaft_material(entry, user_materials)) for item in items)


def with_given_joints(
    shaft: Shaft,
    fields: Mapping[str, Node],
    gears: Mapping[str, Gear],
    origin: Gear,
    user_materials: Mapping[str, Material],
) -> Shaft:
    """Places are measured from the gear `origin`. On a shaft without steps, each joint has to sit in a gear."""
    if "joints" not in fields or fields["joints"].is_cleared:
        return shaft
    if origin.kind == GearKind.RACK:
        fields["joints"].fail("a rack has no shaft.")
    spans = {
        name: ((gears[name].centre - origin.centre).dot(origin.axis), float(gears[name].face_width))
        for name in shaft.gears
    }
    joints = []
    for item, joint in zip(fields["joints"].items(), read_joints(fields["joints"], user_materials)):
        if joint.gear:
            joint = replace(joint, gear=item.fields(JOINT_KEYS)["gear"].choice(shaft.gears, say("gear")))
        elif shaft.design is None:
            gear = shaft.gears[0] if len(shaft.gears) == 1 else gear_at(joint, spans)
            if not gear:
                item.fail("no gear sits at {at:g mm}. Name its `gear`, or give the `steps` of the shaft.", at=joint.at)
            joint = replace(joint, gear=gear, at=0.0)
        joints.append(joint)
    design = shaft.design and replace(shaft.design, joints=tuple(joint for joint in joints if not joint.gear))
    return replace(shaft, design=design, joints=tuple(joint for joint in joints if joint.gear))


def read_shaft_material(node: Node, user_materials: Mapping[str, Material]) -> Material:
    """For a shaft, a name such as 42CrMo4 means the steel of DIN 743. This also holds for the key `like`."""
    if not isinstance(node.content, dict):
        return node.parsed(shaft_material, user_materials)
    bases = [entry for key, entry in node.content.items() if key.casefold() == "like"]
    return read_material(node, {base.text(): base.parsed(shaft_material, user_materials) for base in bases})


def _read_steps(node: Node) -> tuple[Step, ...]:
    """Steps may overlap or leave a gap. The analysis reports that, and still rates the gears."""
    steps: list[Step] = []
    for item in node.within_limit("steps").items():
        steps.append(_read_step(item, steps[-1].end if steps else None))
    if not steps:
        node.fail("give at least one step, as in [{from: -40, to: 40, diameter: 20}].")
    return tuple(sorted(steps, key=lambda step: step.start))


def _read_step(node: Node, previous_end: float | None) -> Step:
    fields = node.fields(_STEP_KEYS)
    start, end = _read_ends(node, fields, previous_end)
    diameter, profile, across_flats = _read_outline(node, fields)
    bore = fields["bore"].quantity("length") if "bore" in fields else 0.0
    widest_bore = across_flats or diameter
    if profile == Profile.FLAT:
        widest_bore = 2.0 * widest_bore - diameter
    if not 0.0 <= bore < widest_bore:
        fields["bore"].fail(
            "the bore has to be at least 0, and less than {most:g mm} to leave a wall.", most=widest_bore
        )
    return Step(start, end, diameter, bore, profile, across_flats)


def _read_ends(node: Node, fields: Mapping[str, Node], previous_end: float | None) -> tuple[float, float]:
    """Without `from`, a step starts where the previous one ends."""
    start = fields["from"].quantity("length") if "from" in fields else previous_end
    if start is None:
        node.fail("the key 'from' is missing. The first step needs the place where it starts, such as `from: 0`.")
    if "length" in fields:
        if "to" in fields:
            node.fail("give 'to' or 'length', not both.")
        return start, start + fields["length"].positive("length")
    if "to" not in fields:
        node.fail_missing("to")
    end = fields["to"].quantity("length")
    if end == start:
        fields["to"].fail("this step starts and ends at {end:g mm}, so it has no length.", end=end)
    return min(start, end), max(start, end)


def _read_outline(node: Node, fields: Mapping[str, Node]) -> tuple[float, Profile, float | None]:
    """Returns the diameter, the profile and the size across the flats."""
    diameter = fields["diameter"].positive("length") if "diameter" in fields else None
    if "hexagon" in fields:
        if "flat" in fields:
            node.fail("give 'flat' or 'hexagon', not both.")
        across_flats = fields["hexagon"].positive("length")
        if diameter is not None and diameter <= across_flats:
            fields["diameter"].fail("a hexagon's diameter is measured across its corners. You can leave it out.")
        return diameter or across_flats * _HEXAGON_CORNERS_PER_FLATS, Profile.HEXAGON, across_flats
    if diameter is None:
        node.fail_missing("diameter")
    if "flat" not in fields:
        return diameter, Profile.ROUND, None
    across_flats = fields["flat"].positive("length")
    if not diameter / 2.0 < across_flats < diameter:
        fields["flat"].fail(
            "this size is measured from the flat to the opposite side of the shaft, so it has to be between "
            "{radius:g mm} and {diameter:g mm}.",
            radius=diameter / 2.0,
            diameter=diameter,
        )
    return diameter, Profile.FLAT, across_flats


def _read_notch(node: Node, user_materials: Mapping[str, Material]) -> Notch:
    fields = node.fields(("kind", "at", *_NOTCH_SIZES, "count", "material", "ends"), required=("kind", "at"))
    kind = _KIND_BY_NAME[fields.pop("kind").choice(_KIND_BY_NAME, say("kind of notch"))]
    at = fields.pop("at").quantity("length")
    own_sizes = NOTCH_SIZES[kind]
    sizes: dict[str, Any] = {}
    for key, size in fields.items():
        value = read_shaft_material(size, user_materials) if key == "material" else _read_notch_size(key, size)
        if key in own_sizes:
            sizes[key] = value
        else:
            size.mark_unused("A {kind:term} takes only these sizes: {sizes:list}.", kind=kind, sizes=own_sizes)
    if kind == NotchKind.KEYWAY:
        sizes["has_square_ends"] = sizes.pop("ends", _usual_ends(sizes.get("width"))) == "square"
    return Notch(kind, at, **sizes)


def _usual_ends(width: float | None) -> str:
    """An inch key is cut from a bar."""
    return "square" if is_inch_key(width) else "round"


def _read_notch_size(key: str, node: Node) -> float | str | None:
    if key == "ends":
        return node.choice(("round", "square"), say("shape of a key's ends"))
    if key == "count":
        if not 1 <= node.integer() <= MAX_KEYWAYS:
            node.fail("a shaft has 1 to {most} keyways at one place.", most=MAX_KEYWAYS)
        return node.integer()
    if key == "radius" and node.quantity("length") == 0:
        return None  # No tool cuts a sharp corner, so the usual radius is taken and stated.
    return node.positive("length")


def _read_roughness(node: Node) -> float:
    """A plain number is in µm, as on a drawing."""
    try:
        roughness = node.quantity("number")
    except GearLoadError:
        roughness = node.quantity("length") * _MICROMETRES_PER_MM
    if not 0.0 < roughness <= _MAX_ROUGHNESS:
        node.fail("the roughness Rz has to be above 0 and at most {most:g} µm.", most=_MAX_ROUGHNESS)
    return roughness


def _read_overload_case(node: Node) -> int:
    if node.text() not in ("1", "2"):
        node.fail("give 1 if the mean stress stays constant in an overload, or 2 if all stresses rise together.")
    return node.integer()


def step_data(step: Step) -> dict[str, float]:
    data = {"from": step.start, "to": step.end, "diameter": step.diameter}
    if step.bore:
        data["bore"] = step.bore
    if step.profile != Profile.ROUND and step.across_flats:
        data[step.profile.value] = step.across_flats
    return data


def notch_data(notch: Notch, material_data: Callable[[Material], Any] = attrgetter("name")) -> dict[str, Any]:
    data = {key: value for key, value in asdict(notch).items() if value is not None}
    ends = "square" if data.pop("has_square_ends") else "round"
    if notch.kind == NotchKind.KEYWAY and ends != _usual_ends(notch.width):
        data["ends"] = ends
    if notch.material:
        data["material"] = material_data(notch.material)
    if notch.count == 1:
        del data["count"]
    return {**data, "kind": notch.kind.value}


def read_shaft_loads(fields: Mapping[str, Node], gear: Gear | Datum) -> tuple[tuple[ExtraLoad, ...], tuple[Pull, ...]]:
    forces, pulls = [], []
    for item in items_of(fields, "loads"):
        keys = item.fields(("at", "force", *PULL_KEYS), required=("at",))
        point = point_on_axis(keys["at"], gear)
        if is_pull(item, keys):
            pulls.append(Pull(point, **pull_values(keys)))
        else:
            forces.append(ExtraLoad(point, keys["force"].vector("force")))
    return tuple(forces), tuple(pulls)


def is_pull(item: Node, keys: Mapping[str, Node]) -> bool:
    """Whether an entry is a chain or a belt. It refuses an entry that mixes both forms, or completes neither."""
    has_pull_keys = any(key in keys for key in PULL_KEYS)
    if has_pull_keys and "force" in keys:
        item.fail("give a constant 'force', or the 'kind', 'diameter' and 'towards' of a chain or belt, but not both.")
    for key in PULL_KEYS if has_pull_keys else ("force",):
        if key not in keys:
            item.fail_missing(key)
    return has_pull_keys


def pull_values(keys: Mapping[str, Node]) -> dict[str, Any]:
    """The values that the keys give, by the names of the fields of a Pull."""
    return {
        "kind": _PULL_KIND_BY_NAME[keys["kind"].choice(_PULL_KIND_BY_NAME, say("kind of chain or belt"))],
        "diameter": keys["diameter"].positive("length"),
        "towards": keys["towards"].direction(),
    }
