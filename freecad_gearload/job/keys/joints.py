"""Reads and writes the key `joints` of a shaft."""

from __future__ import annotations

from dataclasses import fields as fields_of
from typing import Any, Callable

from ...core.basics.errors import GearLoadError
from ...core.basics.text import say
from ...core.gears.materials import Material
from ...core.records.joint import Joint, JointKind
from ...core.shafts.joints.set_screws import set_screw
from ..parsing.nodes import Node

_COMMON_KEYS = ("at", "gear", "length", "shaft_diameter", "hub_material")
KEYS_BY_KIND = {
    JointKind.FLAT: ("across_flats", "count"),
    JointKind.HEXAGON: ("across_flats",),
    JointKind.SQUARE: ("across_flats",),
    JointKind.SET_SCREW: ("size", "diameter", "count"),
    JointKind.PIN: ("diameter", "hub_diameter", "material", "grooved"),
    JointKind.SPLINE: ("teeth", "inner_diameter", "module"),
    JointKind.PRESS_FIT: ("interference", "smoothing", "hub_diameter", "friction"),
}
JOINT_KEYS = ("kind", *_COMMON_KEYS, *dict.fromkeys(key for keys in KEYS_BY_KIND.values() for key in keys))
_KIND_BY_NAME = {
    **{kind.value: kind for kind in JointKind},
    "hex": JointKind.HEXAGON,
    "grub screw": JointKind.SET_SCREW,  # Not shown
    "cross pin": JointKind.PIN,  # Not shown
    **dict.fromkeys(("interference fit", "shrink fit"), JointKind.PRESS_FIT),  # Not shown
}
_NAMES_OF_A_KEY = ("key", "keyway", "parallel key", "feather key")  # Not shown
# A larger number without a unit was probably meant in µm.
_MOST_PLAIN_INTERFERENCE, _MOST_PLAIN_SMOOTHING = 1.0, 0.1


def read_joint(node: Node, read_material: Callable[[Node], Material]) -> Joint:
    fields = node.fields(JOINT_KEYS, required=("kind",))
    if fields["kind"].text().casefold() in _NAMES_OF_A_KEY:
        fields["kind"].fail(
            "a key is not listed under `joints`. Give the shaft its `steps`, and a `keyway` under its `notches`."
        )
    kind = _KIND_BY_NAME[fields.pop("kind").choice(_KIND_BY_NAME, say("kind of joint"))]
    readers: dict[str, Callable[[Node], Any]] = {
        "at": lambda entry: entry.quantity("length"),
        "gear": Node.text,
        "material": read_material,
        "hub_material": read_material,
        "count": _read_count,
        "size": lambda entry: entry.parsed(set_screw).size,
        "grooved": Node.flag,
        "teeth": _read_teeth,
        "interference": _read_interference,
        "smoothing": _read_smoothing,
        "friction": _read_friction,
    }
    values: dict[str, Any] = {}
    for key, entry in fields.items():
        value = readers[key](entry) if key in readers else entry.positive("length")
        if key in (*_COMMON_KEYS, *KEYS_BY_KIND[kind]):
            values[key] = value
        else:
            entry.mark_unused(
                "A {kind:term} takes only these sizes: {sizes:list}.", kind=kind, sizes=KEYS_BY_KIND[kind]
            )
    for first, second in (("at", "gear"), ("size", "diameter"), ("inner_diameter", "module")):
        if first in values and second in values:
            node.fail("give '{first}' or '{second}', not both.", first=first, second=second)
    return Joint(kind, **values)


def _read_count(node: Node) -> int:
    if node.integer() not in (1, 2):
        node.fail("a joint has 1 or 2 flats or set screws.")
    return node.integer()


def _read_teeth(node: Node) -> int:
    if node.integer() < 2:
        node.fail("a spline has at least 2 teeth.")
    return node.integer()


def _read_interference(node: Node) -> tuple[float, float]:
    """One value, or the least and the greatest. The least may be a clearance, which is negative."""
    items = node.items() if isinstance(node.content, list) else [node]
    values = [_small_length(item, _MOST_PLAIN_INTERFERENCE) for item in items]
    if len(values) not in (1, 2) or max(values) <= 0.0:
        node.fail("give one interference above 0, or the least and the greatest, as in [14 µm, 48 µm].")
    return min(values), max(values)


def _read_smoothing(node: Node) -> float:
    smoothing = _small_length(node, _MOST_PLAIN_SMOOTHING)
    if smoothing < 0.0:
        node.fail("the smoothing cannot be negative.")
    return smoothing


def _small_length(node: Node, most_without_unit: float) -> float:
    try:
        length = node.quantity("number")
    except GearLoadError:
        return node.quantity("length")
    if abs(length) > most_without_unit:
        node.fail("a plain number is in mm, and {length:g} mm is very much. Give its unit, such as µm.", length=length)
    return length


def _read_friction(node: Node) -> float:
    if node.positive("number") > 1.0:
        node.fail("the coefficient of friction has to be at most 1.")
    return node.positive("number")


def joint_data(joint: Joint, material_data: Callable[[Material], Any]) -> dict[str, Any]:
    """The keys that `read_joint` reads back."""
    data: dict[str, Any] = {"kind": joint.kind.value, **({} if joint.gear else {"at": joint.at})}
    for field in fields_of(joint):
        value = getattr(joint, field.name)
        if field.name in (*_COMMON_KEYS, *KEYS_BY_KIND[joint.kind]) and field.name != "at" and value != field.default:
            data[field.name] = material_data(value) if isinstance(value, Material) else value
    for overruled, key in (("diameter", "size"), ("inner_diameter", "module")):
        if key in data:
            data.pop(overruled, None)
    if joint.interference and "interference" in data:
        data["interference"] = [f"{value!r} mm" for value in joint.interference]
    if "smoothing" in data:
        data["smoothing"] = f"{joint.smoothing!r} mm"
    return data
