"""Builds the toothed solids of the examples, so that the examples open without any gear addon."""

from __future__ import annotations

import functools
import math
from typing import Any, Callable, Sequence

import FreeCAD
import numpy as np
import Part
from FreeCAD import Vector

from ...core.basics.progress import pause
from ...core.basics.terms import GearKind
from ...core.gears import involute
from ...core.gears.gear import HAND_SIGN, Gear, inverted
from ..readers.makers import read_gear
from .teeth import Edge, Polar, involute_tooth, straight_tooth, worm_tooth

_RING_RIM = 4.0  # modules, from the pitch circle to the outside of a ring
_RACK_BACK = 3.0  # dedenda, from the pitch line to the back of a rack
_BEVEL_END_DEPTH = 2.0  # modules, from the pitch cone to the edge of a bevel gear's flat end
_BEVEL_END_RIPPLE = 1e-3  # The share of the tooth height that the flat end keeps, so that none of its edges vanishes.
_FEWEST_LOFT_SECTIONS = 4
_FEWEST_SECTIONS_PER_RADIAN = 3.5
_SPIRAL_BEVEL_SECTIONS = 5
_SEWING_TOLERANCE = 1e-4  # mm
_BEVEL_SEWING_TOLERANCE = 1e-6  # mm. The edges around its flat ends are very short.


def rebuild(obj: Any) -> None:
    reading = read_gear(obj)
    assert reading and reading.gear
    gear = reading.gear
    if not (hasattr(obj, "bore") and obj.bore.Value > 0.0):
        solid = solid_of(gear)
    elif gear.is_cylindrical and _reach_of_hole(obj) < involute.root_diameter(gear) / 2.0:
        hole = _keyed_hole(obj, -gear.face_width / 2.0, gear.face_width)
        solid = _placed(_cylindrical(gear, hole=hole), gear)  # This is much faster than a cut.
    else:
        bored = solid_of(gear).cut(_keyed_hole(obj, -1.0, obj.height.Value + 2.0))
        solid = bored.Solids[0] if len(bored.Solids) == 1 else bored
    pause()
    obj.Shape = solid


def _reach_of_hole(obj: Any) -> float:
    return math.hypot(obj.bore.Value / 2.0 + obj.keyway_depth.Value, obj.keyway_width.Value / 2.0)


def _keyed_hole(obj: Any, start: float, length: float) -> Any:
    """The keyway lies on the +X side of the bore."""
    radius, width = obj.bore.Value / 2.0, obj.keyway_width.Value
    tool = Part.makeCylinder(radius, length, Vector(0.0, 0.0, start))
    if width > 0.0:
        keyway = Part.makeBox(radius + obj.keyway_depth.Value, width, length, Vector(0.0, -width / 2.0, start))
        tool = tool.fuse(keyway).removeSplitter()
    return tool


def solid_of(gear: Gear) -> Any:
    """The solid of a gear whose axis is parallel to Z.

    At the middle of its face width, an external gear has a tooth on its X axis, and a ring has a tooth space.
    """
    builders: dict[GearKind, Callable[[Gear], Any]] = {
        GearKind.BEVEL: _bevel,
        GearKind.INTERNAL: _ring,
        GearKind.RACK: _rack,
        GearKind.WORM: _worm,
    }
    return _placed(builders.get(gear.kind, _cylindrical)(gear), gear)


def _placed(solid: Any, gear: Gear) -> Any:
    flip = FreeCAD.Rotation(Vector(1, 0, 0), 0 if gear.axis.z > 0 else 180)
    solid.transformShape(FreeCAD.Placement(Vector(*gear.centre), flip).toMatrix(), True)
    return solid


def _in_xy_plane(radius: float, angle: float) -> Any:
    return Vector(radius * math.cos(angle), radius * math.sin(angle), 0.0)


def _edge_through(points: Sequence[Any]) -> Any:
    if len(points) == 2:
        return Part.makeLine(*points)
    if len(points) == 3:
        return Part.Arc(*points).toShape()
    curve = Part.BSplineCurve()
    curve.interpolate(points)
    return curve.toShape()


def _section(tooth: Sequence[Edge], teeth: int, angular_pitch: float, to_point: Callable[[float, float], Any]) -> Any:
    """The closed outline of all the teeth. `to_point` turns a radius and an angle into a point in space."""
    start, end = tooth[0][0], tooth[-1][-1]
    root_land = [end, Polar(end.radius, angular_pitch / 2.0), Polar(end.radius, angular_pitch + start.angle)]
    edges = []
    for index in range(teeth):
        for edge in [*tooth, root_land]:
            edges.append(_edge_through([to_point(radius, angle + index * angular_pitch) for radius, angle in edge]))
    return Part.Wire(edges)


def _flat_section(tooth: Sequence[Edge], gear: Gear) -> Any:
    return _section(tooth, int(gear.teeth), math.tau / gear.teeth, _in_xy_plane)


def _twist_rate(gear: Gear) -> float:
    """The angle by which the helix turns the section, in radians for each mm of face width."""
    return HAND_SIGN[gear.hand] * math.tan(gear.beta) * 2.0 / gear.diameter


def _section_at(gear: Gear, section: Any, z: float) -> Any:
    """A copy of the section, moved along the helix to the height `z`."""
    wire = section.copy()
    angle = _twist_rate(gear) * (abs(z) if gear.double_helical else z)
    if gear.kind == GearKind.RACK:
        wire.translate(Vector(0, angle * gear.diameter / 2.0, z))
    else:
        wire.rotate(Vector(), Vector(0, 0, 1), math.degrees(angle))
        wire.translate(Vector(0, 0, z))
    return wire


def _lofted_faces(gear: Gear, section: Any, start: float, end: float) -> list[Any]:
    def loft(wire: Any, count: int) -> Any:
        return Part.makeLoft([_section_at(gear, wire, z) for z in np.linspace(start, end, count)])

    if gear.kind == GearKind.RACK:
        return loft(section, _FEWEST_LOFT_SECTIONS).Faces
    # If neighbouring sections are turned too far against each other, the loft joins the wrong edges.
    twist = abs(_twist_rate(gear)) * (end - start)
    count = _FEWEST_LOFT_SECTIONS + int(twist * max(_FEWEST_SECTIONS_PER_RADIAN, gear.teeth))
    return _all_around(loft(_first_tooth(section, gear), count), gear)


def _first_tooth(section: Any, gear: Gear) -> Any:
    edges = section.Edges
    return Part.Wire(edges[: len(edges) // int(gear.teeth)])


def _all_around(tooth: Any, gear: Gear) -> list[Any]:
    """The faces of all the teeth. A loft of whole sections takes a hundred times as long as the copies of one tooth."""
    faces = []
    for index in range(int(gear.teeth)):
        faces += tooth.copy().rotate(Vector(), Vector(0, 0, 1), 360.0 * index / gear.teeth).Faces
    return faces


def _swept(gear: Gear, section: Any, rim_radius: float = 0.0, hole: Any = None) -> Any:
    """Sweeps a section along the helix. If a rim radius is given, the section is the hole in a ring of that radius.

    `hole` is a solid under the teeth that reaches exactly from one end face to the other.
    """
    half_width = gear.face_width / 2.0
    faces_of_hole = hole.Faces if hole else []
    hole_ends = [face for face in faces_of_hole if face.BoundBox.ZLength < half_width]

    def end_face(z: float) -> Any:
        rim = [Part.Wire(Part.makeCircle(rim_radius, Vector(0, 0, z)))] if rim_radius else []
        bores = [face.OuterWire.copy() for face in hole_ends if face.BoundBox.Center.z * z > 0.0]
        return Part.makeFace([*rim, _section_at(gear, section, z), *bores], "Part::FaceMakerBullseye")

    if not _twist_rate(gear):
        return end_face(-half_width).extrude(Vector(0, 0, gear.face_width))
    if gear.double_helical:
        sides = _lofted_faces(gear, section, -half_width, 0.0) + _lofted_faces(gear, section, 0.0, half_width)
    else:
        sides = _lofted_faces(gear, section, -half_width, half_width)
    if rim_radius:
        sides.append(Part.makeCylinder(rim_radius, gear.face_width, Vector(0, 0, -half_width)).Faces[0])
    sides += [face for face in faces_of_hole if face.BoundBox.ZLength >= half_width]
    return _solid_from_faces([*sides, end_face(-half_width), end_face(half_width)])


def _solid_from_faces(faces: Sequence[Any], tolerance: float = _SEWING_TOLERANCE) -> Any:
    pause()
    sewn = Part.makeCompound(faces)
    sewn.sewShape(tolerance)
    pause()
    (shell,) = sewn.Shells
    solid = Part.Solid(shell)
    if solid.Volume < 0:
        solid.reverse()
    return solid


def _cylindrical(gear: Gear, rim_radius: float = 0.0, hole: Any = None) -> Any:
    thickness_in_modules = math.pi / 2.0 + involute.thickness_from_shift(gear.profile_shift, gear.tan_alpha_n)
    tooth = involute_tooth(
        pitch_radius=gear.diameter / 2.0,
        teeth=gear.teeth,
        thickness=gear.transverse_module * thickness_in_modules - gear.backlash,
        pressure_angle=gear.alpha_t,
        root_radius=involute.root_diameter(gear) / 2.0,
        tip_radius=involute.tip_diameter(gear) / 2.0,
        fillet_radius=gear.root_fillet or 0.0,
    )
    return _swept(gear, _flat_section(tooth, gear), rim_radius, hole)


def _ring(gear: Gear) -> Any:
    return _cylindrical(inverted(gear), rim_radius=gear.diameter / 2.0 + _RING_RIM * gear.module)


def _rack(gear: Gear) -> Any:
    """The teeth point along X, and the rack runs along Y."""
    pitch = math.pi * gear.transverse_module
    tooth = straight_tooth(gear, pitch, math.tan(gear.alpha_t))
    corners = []
    for index in range(int(gear.teeth)):
        middle = (index - (gear.teeth - 1) / 2.0) * pitch
        corners += [
            Vector(-tooth.dedendum, middle - tooth.root_half_width, 0),
            Vector(tooth.addendum, middle - tooth.tip_half_width, 0),
            Vector(tooth.addendum, middle + tooth.tip_half_width, 0),
            Vector(-tooth.dedendum, middle + tooth.root_half_width, 0),
        ]
    back_x = -_RACK_BACK * tooth.dedendum
    back = [Vector(back_x, corners[-1].y, 0), Vector(back_x, corners[0].y, 0)]
    return _swept(gear, Part.makePolygon([*corners, *back, corners[0]]))


def _worm(gear: Gear) -> Any:
    return _swept(gear, _flat_section(worm_tooth(gear), gear))


def _bevel(gear: Gear) -> Any:
    """The teeth are the teeth of the virtual gear on the back cone, projected towards the apex."""
    cos_delta = math.cos(math.radians(gear.pitch_angle))
    virtual_radius = _back_cone_distance(gear)
    tooth = involute_tooth(
        pitch_radius=virtual_radius,
        teeth=gear.teeth / cos_delta,
        thickness=math.pi * gear.module / 2.0 - gear.backlash,
        pressure_angle=gear.alpha_t,
        root_radius=virtual_radius - gear.basic_rack.dedendum * gear.module,
        tip_radius=virtual_radius + gear.basic_rack.addendum * gear.module,
    )

    def section_at(cone_distance: float, is_end: bool = False) -> Any:
        to_point = functools.partial(_bevel_point, gear, cone_distance, is_end)
        return _section(tooth, int(gear.teeth), math.tau * cos_delta / gear.teeth, to_point)

    inner = gear.mean_cone_distance - gear.face_width / 2.0
    outer = gear.mean_cone_distance + gear.face_width / 2.0
    section_count = _SPIRAL_BEVEL_SECTIONS if gear.hand and gear.helix_angle else 2
    sections = [section_at(cone_distance) for cone_distance in np.linspace(inner, outer, section_count)]
    sections = [section_at(inner, is_end=True), *sections, section_at(outer, is_end=True)]
    # The two flags ask for an open shell with ruled faces.
    sides = _all_around(Part.makeLoft([_first_tooth(section, gear) for section in sections], False, True), gear)
    return _solid_from_faces([*sides, Part.Face(sections[0]), Part.Face(sections[-1])], _BEVEL_SEWING_TOLERANCE)


def _back_cone_distance(bevel: Gear) -> float:
    """The pitch radius of the virtual gear, in mm."""
    return bevel.diameter / (2.0 * math.cos(math.radians(bevel.pitch_angle)))


def _bevel_point(bevel: Gear, cone_distance: float, is_end: bool, virtual_radius: float, virtual_angle: float) -> Any:
    """A point of the virtual gear, projected to a cone distance.

    With `is_end`, the point is pressed down on to a circle below the roots, which is the edge of the gear's flat end.
    """
    sin_delta = math.sin(math.radians(bevel.pitch_angle))
    cos_delta = math.cos(math.radians(bevel.pitch_angle))
    scale = cone_distance / bevel.cone_distance
    height = (virtual_radius - _back_cone_distance(bevel)) * scale  # It is measured from the pitch cone.
    ripple = 0.0
    if is_end:
        ripple = _BEVEL_END_RIPPLE * height
        height = -_BEVEL_END_DEPTH * bevel.module * scale
    # The spiral turns the teeth in proportion to the square root of the cone distance, as it does in FCGear.
    spiral_rate = HAND_SIGN[bevel.hand] * math.tan(bevel.beta) / sin_delta
    spiral_turn = 2.0 * spiral_rate * (math.sqrt(cone_distance / bevel.mean_cone_distance) - 1.0)
    radius = cone_distance * sin_delta + height * cos_delta + ripple
    z = (cone_distance - bevel.mean_cone_distance) * cos_delta - height * sin_delta
    return _in_xy_plane(radius, virtual_angle / cos_delta + spiral_turn) + Vector(0, 0, z)
