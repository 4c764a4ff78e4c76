"""The example models: gears and shafts, without their analyses."""

from __future__ import annotations

import math
from typing import Any

from ...core.units import INCH
from ...core.vectors import ZERO, Vec, X, Y, Z
from .gears import add_gear
from .parts import add_part, add_rod, turn_into_mesh


def bevel_pair(document: Any) -> None:
    module, face_width = INCH / 7.0, 1.125 * INCH
    gears = []
    for name, teeth, mate, axis, rod in (("Pinion", 28, 42, X, (50.0, 290.0)), ("Wheel", 42, 28, -Z, (-180.0, 165.0))):
        delta = math.atan2(teeth, mate)
        height = face_width * math.cos(delta)
        gear = add_gear(
            document, "bevel", name, num_teeth=teeth, module=module, pitch_angle=math.degrees(delta), height=height
        )
        add_part(document, f"{name} assembly", [gear, add_rod(document, f"{name} shaft", 28.0, *rod)], ZERO, axis)
        gears.append(gear)
    turn_into_mesh(document, *gears)


def helical_pair(document: Any) -> None:
    centre_distance = 3.0 * (19 + 47) / (2.0 * math.cos(math.radians(20.0)))
    gears = []
    for name, teeth, helix, x in (("Pinion", 19, 20.0, 0.0), ("Wheel", 47, -20.0, centre_distance)):
        gear = add_gear(
            document,
            "external",
            name,
            num_teeth=teeth,
            module=3.0,
            height=32.0,
            helix_angle=helix,
            properties_from_tool=True,
        )
        shaft = add_rod(document, f"{name} shaft", 25.0, -80.0, 112.0)
        add_part(document, f"{name} assembly", [gear, shaft], Vec(x, 0.0, 0.0), Y)
        gears.append(gear)
    turn_into_mesh(document, *gears)
