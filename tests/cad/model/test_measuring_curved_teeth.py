"""Throated worm wheels and spiral bevel gears. Each expected value is what the solid was drawn with."""

import math

import FreeCAD
import Part
import pytest
from bare import V, anywhere, bare, polar, through_step
from documents import gear, gears_of, placed
from real_fcgear import live_fcgear, needs_fcgear

import freecad_gearload as gearload

LOAD = {"torque": "5 Nm", "speed": 1000, "material": "case-hardened steel"}
LEAD_ANGLE = math.degrees(math.atan(2 * 2 / 20))  # Two starts of module 2, on a diameter of 20 mm.


def drawn(doc, teeth, at=None, **properties):
    source = gear(doc, "Source", teeth, at, **properties)
    doc.recompute()
    shape, (data,) = source.Shape.copy(), gears_of(doc)
    doc.removeObject(source.Name)
    return shape, data


def half_tooth(radius, teeth, pitch_radius, alpha):
    def inv(r):
        angle = math.acos(min(pitch_radius * math.cos(alpha) / r, 1))
        return math.tan(angle) - angle

    return math.pi / 2 / teeth + inv(pitch_radius) - inv(radius)


def outline(teeth, pitch_radius, radii, alpha, point):
    """All the teeth in one section. `point` places a radius and an angle."""
    edges = []
    flanks = [
        [
            point(r, 2 * math.pi * tooth / teeth + side * half_tooth(r, teeth, pitch_radius, alpha))
            for r in radii[::-side]
        ]
        for tooth in range(teeth)
        for side in (-1, 1)
    ]
    for flank, following in zip(flanks, flanks[1:] + flanks[:1]):
        curve = Part.BSplineCurve()
        curve.interpolate(flank)
        edges += [curve.toShape(), Part.makeLine(flank[-1], following[0])]
    return Part.Wire(edges)


def all_round(sector):
    """A wheel of 30 sectors, without their flat sides. To cut one sector is much faster than to cut a whole wheel."""
    faces = [face for face in sector.Faces if not is_radial(face)]
    shell = Part.Shell([face.rotated(V(), V(0, 0, 1), 12 * tooth) for tooth in range(30) for face in faces])
    shell.sewShape()
    return Part.Solid(shell)


def is_radial(face):
    on_axis = [vertex for vertex in face.Vertexes if math.hypot(vertex.X, vertex.Y) < 1e-6]
    return len(on_axis) == 2


def torus_cut_wheel(doc):
    """A helical gear with long teeth, from which a torus is cut."""
    radii = [27.6 + 5.4 * step / 7 for step in range(8)]
    sections = []
    for z in (-6, 0, 6):
        edges = outline(30, 30, radii, math.radians(20), polar).OrderedEdges[:4]
        start = polar(27.6, -half_tooth(27.6, 30, 30, math.radians(20)))
        sides = Part.makePolygon([FreeCAD.Rotation(V(0, 0, 1), 12).multVec(start), V(), start])
        sections.append(
            Part.Wire(edges + sides.Edges).transformed(placed(z=z, angle=math.degrees(z * 0.2 / 30)).toMatrix())
        )
    return all_round(Part.makeLoft(sections, True).cut(Part.makeTorus(40, 8)))


def lofted_wheel(doc):
    sections = []
    for z in (-5, -2.5, 0, 2.5, 5):
        root, tip = (40 - math.sqrt(radius**2 - z**2) for radius in (12.4, 8))
        radii = [root + (tip - root) * step / 7 for step in range(8)]
        turn = z * 0.2 / 30
        sections.append(outline(30, 30, radii, math.radians(20), lambda r, a: polar(r, a + turn) + V(0, 0, z)))  # noqa: B023
    return Part.makeLoft(sections, True)


def worm_cut_wheel(doc):
    """Each gap is what one turn of the worm's thread removes."""
    sections = []
    for step in range(-3, 4):
        angle = step * 0.3
        corners = [(7, -1), (12.4, -1), (12.4, 1), (7, 1), (7, -1)]
        points = [
            V(40 - r * math.cos(angle), side * (math.pi / 2 - (r - 10) * 0.364) + 2 * angle, r * math.sin(angle))
            for r, side in corners
        ]
        sections.append(Part.makePolygon(points))
    thread = Part.makeLoft(sections, True)
    rim = Part.Arc(V(33, 0, -math.sqrt(15)), V(32, 0, 0), V(33, 0, math.sqrt(15))).toShape()
    corners = [(33, math.sqrt(15)), (33, 4), (0, 4), (0, -4), (33, -4), (33, -math.sqrt(15))]
    profile = Part.Face(Part.Wire([rim, *Part.makePolygon([V(r, 0, z) for r, z in corners]).Edges]))
    sector = profile.rotated(V(), V(0, 0, 1), -6).revolve(V(), V(0, 0, 1), 12)
    return all_round(sector.cut(thread))


def rated_pair(doc, shapes, folder, **inputs):
    for number, shape in enumerate(shapes):
        bare(doc, through_step(shape.transformed(anywhere(3).toMatrix()), folder), name=f"Part{number}")
    doc.recompute()
    (mesh,) = gearload.rate(**LOAD, **inputs).meshes
    assert mesh.ratings and not [finding for finding in mesh.findings if finding.severity == "error"]
    return sorted(gears_of(doc), key=lambda found: found.teeth)


@pytest.mark.parametrize("make_wheel", [torus_cut_wheel, lofted_wheel, worm_cut_wheel])
def test_a_throated_wheel_meshes_with_its_worm(doc, tmp_path, make_wheel):
    worm, _ = drawn(doc, 2, placed(40, 15, 0, (1, 0, 0), 90), kind="worm", module=2, diameter=20, height=30)
    worm, wheel = rated_pair(doc, [worm, make_wheel(doc)], tmp_path, materials={"Part1": "phosphor bronze"})
    assert (wheel.kind, wheel.teeth, wheel.module, wheel.profile_shift) == ("worm_wheel", 30, 2, 0)
    assert (worm.teeth, wheel.hand) == (2, "right")
    assert wheel.helix_angle == pytest.approx(LEAD_ANGLE, abs=0.7)
    assert wheel.pressure_angle == worm.pressure_angle


def test_a_throated_wheel_that_is_a_little_too_large_takes_the_data_of_its_worm(doc, tmp_path):
    worm, _ = drawn(doc, 2, placed(40.6, 15, 0, (1, 0, 0), 90), kind="worm", module=2, diameter=20, height=30)
    large = lofted_wheel(doc)
    large.scale(1.02)
    worm, wheel = rated_pair(doc, [worm, large], tmp_path, materials={"Part1": "phosphor bronze"})
    assert (wheel.module, wheel.pressure_angle) == (2, worm.pressure_angle)
    assert wheel.profile_shift == pytest.approx(0.6 / 2, abs=0.01)


def lofted_bevel(teeth, mate_teeth, spiral_angle, curvature):
    """Involutes on the back cones, of module 2 and a normal pressure angle of 20°, with a face of 8 mm."""
    delta, outer, beta = math.atan2(teeth, mate_teeth), math.hypot(teeth, mate_teeth), math.radians(spiral_angle)
    back_radius = teeth / math.cos(delta)
    radii = [back_radius - 2.5 + 4.5 * step / 7 for step in range(8)]

    def section(offset):
        distance = outer - 4 + offset
        turn = (math.tan(beta) * offset + curvature * offset**2) / ((outer - 4) * math.sin(delta))

        def point(radius, angle):
            tooth = round(angle * teeth / 2 / math.pi) * 2 * math.pi / teeth
            half = half_tooth(radius, teeth / math.cos(delta), back_radius, math.atan(0.36397 / math.cos(beta)))
            side = math.copysign(1, angle - tooth)
            height = outer * math.cos(delta) - (radius - back_radius) * math.sin(delta)
            at_outer_end = polar(radius * math.cos(delta), tooth + side * half / math.cos(delta) + turn)
            return (at_outer_end + V(0, 0, height)) * (distance / outer)

        return outline(teeth, back_radius, radii, 0.1, point)

    # The ends are not flat, so they are closed by lofts to small flat copies.
    sections = [section(offset) for offset in (-4, -2, 0, 2, 4)]
    faces = Part.makeLoft(sections).Faces
    for end in (sections[0], sections[-1]):
        flat = [V(*(vertex.Point * 0.3)[:2], end.BoundBox.Center.z) for vertex in end.OrderedVertexes]
        inner = Part.makePolygon(flat + flat[:1])
        faces += [*Part.makeLoft([end, inner], False, True).Faces, Part.Face(inner)]
    shell = Part.Shell(faces)
    shell.sewShape()
    return Part.Solid(shell)


@pytest.mark.parametrize("spiral_angle, hands", [(35, ["right", "left"]), (0, ["none", "none"])])
def test_lofted_spiral_and_zerol_bevels_mesh(doc, tmp_path, spiral_angle, hands):
    wheel = lofted_bevel(24, 16, -spiral_angle, -0.02).rotated(V(), V(0, 1, 0), 90)
    found = rated_pair(doc, [lofted_bevel(16, 24, spiral_angle, 0.02), wheel], tmp_path)
    assert [(bevel.teeth, bevel.pressure_angle) for bevel in found] == [(16, 20), (24, 20)]
    assert [bevel.hand or "none" for bevel in found] == hands
    for bevel in found:
        assert bevel.helix_angle == pytest.approx(spiral_angle, abs=0.3)
        assert (bevel.module, bevel.face_width) == pytest.approx((2, 8), rel=0.005)


@needs_fcgear
def test_the_spiral_bevels_of_fcgear_measure_as_they_are_read(doc, tmp_path):
    sizes = {"module": 2, "reset_origin": False}
    sources = [
        live_fcgear(
            doc,
            "BevelGear",
            num_teeth=teeth,
            pitch_angle=math.degrees(math.atan2(teeth, mate)),
            beta=beta,
            height=mate / 4,
            **sizes,
        )
        for teeth, mate, beta in ((15, 20, 20), (20, 15, -20))
    ]
    sources[1].Placement = placed(axis=(0, 1, 0), angle=90)
    doc.recompute()
    read = sorted(gears_of(doc), key=lambda found: found.teeth)
    shapes = [source.Shape.copy() for source in sources]
    for source in sources:
        doc.removeObject(source.Name)
    for found, expected in zip(rated_pair(doc, shapes, tmp_path), read):
        assert (found.teeth, found.hand, found.module) == (expected.teeth, expected.hand, 2)
        for name in ("helix_angle", "pressure_angle", "pitch_angle", "face_width"):
            assert getattr(found, name) == pytest.approx(getattr(expected, name), abs=0.3)
