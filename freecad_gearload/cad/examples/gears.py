"""Adds GearLoad's own gears. They have FCGear's property names, so the FCGear reader also reads them."""

from __future__ import annotations

from typing import Any

import FreeCAD

from ...core.basics.terms import Term
from ..document.properties import Stateless


class ExampleKind(Term):
    """The kinds of FCGear object that the examples imitate."""

    EXTERNAL = "external"
    INTERNAL = "internal"
    RACK = "rack"
    WORM = "worm"
    BEVEL = "bevel"


_PROPERTY_TYPES = {bool: "Bool", int: "Integer", float: "Float", str: "String"}
_LENGTHS = ("module", "m", "height", "backlash", "diameter", "thickness", "outside_diameter")
_LENGTHS_OF_HOLE = ("bore", "keyway_width", "keyway_depth")
_ANGLES = ("pressure_angle", "alpha", "helix_angle", "beta", "pitch_angle", "gamma")
_COMMON = {"num_teeth": 20, "module": 2.0, "height": 10.0, "pressure_angle": 20.0}
_HELICAL = {"helix_angle": 0.0, "double_helix": False, "properties_from_tool": False, "head": 0.0, "clearance": 0.25}
_DEFAULTS: dict[ExampleKind, dict[str, Any]] = {
    ExampleKind.EXTERNAL: {**_HELICAL, "shift": 0.0, "undercut": False, "backlash": 0.0, "root_fillet": 0.0},
    ExampleKind.INTERNAL: {**_HELICAL, "head": -0.4, "shift": 0.0, "thickness": 8.0, "outside_diameter": 0.0},
    ExampleKind.RACK: {**_HELICAL, "rack": ""},
    ExampleKind.WORM: {"num_teeth": 1, "diameter": 20.0, "reverse_pitch": False},
    ExampleKind.BEVEL: {"pitch_angle": 45.0, "beta": 0.0, "reset_origin": False, "version": "example"},
}
_FACE_COLOUR = (0.86, 0.87, 0.89)
_LINE_COLOUR = (0.42, 0.44, 0.48)


class ExampleGear(Stateless):
    __module__ = "freecad_gearload.cad.proxies"  # Saved documents look for the class there.

    def execute(self, obj: Any) -> None:
        from .solids import rebuild  # FreeCAD imports this module at start-up, which has to stay fast.

        rebuild(obj)


def add_gear(document: Any, kind: ExampleKind, label: str, **properties: Any) -> Any:
    """The given properties replace the defaults. A property whose value is None is left out."""
    object_name = label.title().replace(" ", "") if " " in label else label
    obj = document.addObject("Part::FeaturePython", object_name)
    obj.Label = label
    defaults = _DEFAULTS[kind]
    for name, value in {**_COMMON, **defaults, **properties}.items():
        if value is not None:
            obj.addProperty(f"App::Property{_property_type(name, defaults.get(name, value))}", name, "Gear")
            setattr(obj, name, value)
    obj.Proxy = ExampleGear()
    if FreeCAD.GuiUp:
        view = obj.ViewObject
        view.Proxy = 0  # This selects FreeCAD's default display of a shape.
        view.ShapeColor = _FACE_COLOUR
        view.LineColor = _LINE_COLOUR
        view.LineWidth = 1.0
        view.PointSize = 1.0
    return obj


def _property_type(name: str, sample_value: object) -> str:
    if name in (*_LENGTHS, *_LENGTHS_OF_HOLE):
        return "Length"
    if name in _ANGLES:
        return "Angle"
    return _PROPERTY_TYPES[type(sample_value)]
