"""Toothed solids for the examples, which have to open without any gear addon."""

from __future__ import annotations

import math
from typing import Any, Callable, Sequence

import FreeCAD
import numpy as np
import Part

from ...core import involute
from ...core.gear import HAND_SIGN, Gear

Polar = Sequence["tuple[float, float]"]  # (radius, angle) along one edge.
_FLANK_POINTS = 7


def solid_of(gear: Gear) -> Any:
    """An external gear where it stands, with a tooth on +X at mid-face."""
    solid = _bevel(gear) if gear.kind == "bevel" else _cylindrical(gear)
    turn = FreeCAD.Rotation(FreeCAD.Vector(1, 0, 0), 0 if gear.axis.z > 0 else 180)
    solid.transformShape(FreeCAD.Placement(FreeCAD.Vector(*gear.centre), turn).toMatrix(), True)
    return solid


def _tooth(radius: float, teeth: float, thickness: float, alpha: float, root: float, tip: float) -> list[Polar]:
    """The edges of one tooth, from root to root."""
    base = radius * math.cos(alpha)
    half = thickness / (2.0 * radius) + involute.inv(alpha)
    rolls = np.linspace(*(math.sqrt(max(r / base, 1.0) ** 2 - 1.0) for r in (root, tip)), _FLANK_POINTS)
    flank = [
        (base * math.hypot(1.0, t), min(max(half - t + math.atan(t), 1e-3), 0.99 * math.pi / teeth)) for t in rolls
    ]
    side = ([[(root, flank[0][1]), flank[0]]] if root < base - 1e-6 else []) + [flank]
    rising = [[(r, -angle) for r, angle in edge] for edge in side]
    falling = [edge[::-1] for edge in side[::-1]]
    return [*rising, [rising[-1][-1], (tip, 0.0), falling[0][0]], *falling]


def _section(tooth: Sequence[Polar], teeth: int, point: Callable[[float, float], Any], pitch: float) -> Any:
    root, end = tooth[-1][-1]
    land = [(root, end), (root, pitch / 2.0), (root, pitch + tooth[0][0][1])]
    edges = []
    for number in range(teeth):
        for edge in [*tooth, land]:
            points = [point(radius, angle + number * pitch) for radius, angle in edge]
            if len(points) == 3:
                edges.append(Part.Arc(*points).toShape())
            elif len(points) == 2:
                edges.append(Part.makeLine(*points))
            else:
                curve = Part.BSplineCurve()
                curve.interpolate(points)
                edges.append(curve.toShape())
    return Part.Wire(edges)


def _twisted(gear: Gear, section: Any) -> Any:
    """Sweeps a section along the face, turning it with the helix."""
    half = gear.face_width / 2.0
    rate = HAND_SIGN[gear.hand] * math.tan(gear.beta) * 2.0 / gear.diameter

    def at(z: float) -> Any:
        wire = section.copy()
        wire.rotate(
            FreeCAD.Vector(), FreeCAD.Vector(0, 0, 1), math.degrees(rate * (abs(z) if gear.double_helical else z))
        )
        wire.translate(FreeCAD.Vector(0, 0, z))
        return wire

    if not rate:
        return Part.Face(at(-half)).extrude(FreeCAD.Vector(0, 0, gear.face_width))
    spans = ((-half, 0.0), (0.0, half)) if gear.double_helical else ((-half, half),)
    count = 4 + int(abs(rate) * gear.face_width * 2.0)
    sides = [face for span in spans for face in Part.makeLoft([at(z) for z in np.linspace(*span, count)]).Faces]
    return _closed([*sides, Part.Face(at(-half)), Part.Face(at(half))])


def _closed(faces: Sequence[Any]) -> Any:
    shell = Part.Shell(faces)
    shell.sewShape(1e-4)
    solid = Part.Solid(shell)
    if solid.Volume < 0:
        solid.reverse()
    return solid


def _on_plane(radius: float, angle: float) -> Any:
    return FreeCAD.Vector(radius * math.cos(angle), radius * math.sin(angle), 0.0)


def _cylindrical(gear: Gear) -> Any:
    thickness = gear.transverse_module * (math.pi / 2.0 + 2.0 * gear.profile_shift * gear.tan_alpha_n) - gear.backlash
    root, tip = involute.root_diameter(gear) / 2.0, involute.tip_diameter(gear) / 2.0
    tooth = _tooth(gear.diameter / 2.0, gear.teeth, thickness, gear.alpha_t, root, tip)
    return _twisted(gear, _section(tooth, gear.teeth, _on_plane, 2.0 * math.pi / gear.teeth))


def _bevel(gear: Gear) -> Any:
    """The teeth of the virtual gear on the back cone, projected from the apex."""
    delta = math.radians(gear.pitch_angle)
    sin, cos = math.sin(delta), math.cos(delta)
    radius, m = gear.diameter / (2.0 * cos), gear.module
    depths = radius - gear.basic_rack.dedendum * m, radius + gear.basic_rack.addendum * m
    tooth = _tooth(radius, gear.teeth / cos, math.pi * m / 2.0 - gear.backlash, gear.alpha_t, *depths)
    mean = gear.mean_cone_distance
    winding = HAND_SIGN[gear.hand] * math.tan(gear.beta) / sin

    def at(distance: float, rim: bool = False) -> Any:
        def point(virtual_radius: float, angle: float) -> Any:
            height = (virtual_radius - radius) * distance / gear.cone_distance
            # The rim is the section squeezed on to a circle below the roots, where the flat end begins.
            level = -2.0 * m * distance / gear.cone_distance if rim else height
            turned = angle / cos + 2.0 * winding * (math.sqrt(distance / mean) - 1.0)
            around = _on_plane(distance * sin + level * cos + (1e-3 * height if rim else 0.0), turned)
            return around + FreeCAD.Vector(0, 0, (distance - mean) * cos - level * sin)

        return _section(tooth, gear.teeth, point, 2.0 * math.pi * cos / gear.teeth)

    inner, outer = mean - gear.face_width / 2.0, mean + gear.face_width / 2.0
    sections = [at(distance) for distance in np.linspace(inner, outer, 5 if winding else 2)]
    return Part.makeLoft([at(inner, rim=True), *sections, at(outer, rim=True)], True, True)
