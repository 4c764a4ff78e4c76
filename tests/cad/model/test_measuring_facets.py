"""Solids come back from STL files. The expected sizes are the drawn ones, and the expected capacity is the solid's."""

import math
import os
import random
from dataclasses import replace

import FreeCAD
import Mesh
import MeshPart
import numpy as np
import Part
import pytest
from bare import LOOK_ALIKES, V, anywhere, plain_gear
from documents import codes, gears_of, make, placed, seen
from jobs import Rated
from public_inputs import MODELS, needs_public_inputs

import freecad_gearload as gearload
from freecad_gearload.core.gears.gear import HAND_SIGN, OTHER_HAND, Gear
from freecad_gearload.core.teeth.generated import profile_of

COARSE, FINE = (0.1, 0.52), (0.02, 0.2)  # In mm and radians. The first is FreeCAD's default.
SEEDS = int(os.environ.get("GEARLOAD_SEEDS", "3"))


def from_stl(doc, shape, fineness, folder, at=None):
    mesh = MeshPart.meshFromShape(Shape=shape.copy(), LinearDeflection=fineness[0], AngularDeflection=fineness[1])
    mesh.transform((at or placed()).toMatrix())
    mesh.write(str(folder / "part.stl"))
    return make(doc, "Mesh::Feature", Mesh=Mesh.Mesh(str(folder / "part.stl")))


def edge_through(points):
    if len(points) == 2:
        return Part.makeLine(*points)
    curve = Part.BSplineCurve()
    curve.interpolate(points)
    return curve.toShape()


def filleted(gear, is_drawn, bore):
    """With arcs in its roots if it is drawn, and otherwise with the roots that a tool leaves."""
    tooth = [(curve[:, 0] + 1j * curve[:, 1]) * gear.transverse_module for curve in profile_of(gear, is_drawn).curves]
    tooth = [curve[np.unique(np.linspace(0, len(curve) - 1, 9).round().astype(int))] for curve in tooth]
    step = np.exp(2j * math.pi / gear.teeth * np.sign(np.angle(tooth[-1][-1] / tooth[0][0])))
    curves = [curve * step**number for number in range(gear.teeth) for curve in tooth]
    wire = Part.Wire([edge_through([V(point.real, point.imag, 0) for point in curve]) for curve in curves])
    face = Part.Face([wire, Part.Wire(Part.makeCircle(bore / 2))], "Part::FaceMakerBullseye")
    return face.extrude(V(0, 0, gear.face_width)).translated(V(0, 0, -gear.face_width / 2))


def drive(seed):
    """Each drawn gear with its solid, and the places of its copies."""
    draw = random.Random(seed)
    module = draw.choice([0.5, 0.8, 1, 1.5, 2, 3])
    common = {"module": module, "face_width": module * draw.choice([5, 8]), "pressure_angle": draw.choice([20, 20, 25])}
    if seed % 3 == 1:
        common.update(helix_angle=draw.choice([12, 20, 30]), double_helical=draw.random() < 0.5)
    hand = draw.choice(["left", "right"]) if "helix_angle" in common else ""
    kind = "helical" if "helix_angle" in common else "spur"
    teeth = (
        (draw.choice([15, 18, 21]), draw.choice([18, 21])) if seed % 3 else (draw.randint(14, 24), draw.randint(25, 70))
    )
    first = Gear("", kind, teeth[0], hand=hand, root_fillet=draw.choice([0.1, 0.2, 0.3, 0.38]) * module, **common)
    second = replace(first, teeth=teeth[1], hand=OTHER_HAND[hand])
    distance = (first.diameter + second.diameter) / 2
    gears = {first: [placed()], second: [placed(distance)]}
    if seed % 3 == 2:
        gears[second] += [placed(angle=angle).multiply(placed(distance)) for angle in (120, 240)]
        gears[replace(second, kind="internal", teeth=teeth[0] + 2 * teeth[1])] = [placed()]
    is_drawn, rim = draw.random() < 0.5, draw.choice([1.5, 2.0, 4.5]) * module
    for gear, places in gears.items():
        if HAND_SIGN[hand]:
            more = {key: value for key, value in common.items() if key not in ("module", "face_width")}
            shape = plain_gear(gear.teeth, module, gear.face_width, kind=kind, hand=gear.hand, **more)
        else:
            shape = filleted(gear, is_drawn, gear.diameter - gear.sign * (2.5 * module + 2 * rim))
        yield gear, shape, places


def capacities(doc, material):
    doc.recompute()
    verdict = gearload.rate(document=doc, torque="0.2 Nm", speed=100, material=material).verdict
    return verdict.strength.load_factor, verdict.durability.load_factor


@pytest.mark.parametrize("seed", range(SEEDS))
def test_a_drive_comes_back_from_stl(doc, seed, tmp_path):
    parts = [(gear, shape, anywhere(seed).multiply(at)) for gear, shape, places in drive(seed) for at in places]
    for _, shape, at in parts:
        make(doc, "Part::Feature", Shape=shape, Placement=at)
    material = ("PLA", "POM", "steel")[seed // 3 % 3]
    expected = capacities(doc, material)
    for fineness in (COARSE, FINE):
        other = FreeCAD.newDocument()
        for _, shape, at in parts:
            from_stl(other, shape, fineness, tmp_path, at)
        found = gears_of(other)
        assert len(found) == len(parts)
        for drawn, _, at in parts:
            (gear,) = (
                each for each in found if each.teeth == drawn.teeth and (V(*each.centre) - at.Base).Length < 0.02
            )
            is_turned_over = drawn.double_helical and V(*gear.axis).dot(at.Rotation.multVec(V(0, 0, 1))) < 0
            assert (gear.kind, gear.double_helical) == (drawn.kind, drawn.double_helical)
            assert gear.hand == (OTHER_HAND[drawn.hand] if is_turned_over else drawn.hand)
            assert (gear.module, gear.face_width) == pytest.approx((drawn.module, drawn.face_width), rel=0.005)
        assert capacities(other, material) == pytest.approx(expected, rel=0.1)


@pytest.mark.parametrize("more", [{}, {"helix_angle": 20, "hand": "left"}], ids=["straight", "helical"])
def test_a_rack_comes_back(doc, more, tmp_path):
    from_stl(doc, plain_gear(12, 1.5, 10, kind="rack", **more), COARSE, tmp_path, anywhere(3))
    (rack,) = gears_of(doc)
    assert (rack.kind, rack.teeth, rack.module, rack.face_width) == ("rack", 12, 1.5, 10)
    assert (rack.helix_angle, rack.hand) == (more.get("helix_angle", 0), more.get("hand", ""))


def test_two_gears_of_almost_one_size_are_told_apart(doc, tmp_path):
    from_stl(doc, plain_gear(20, 1, 5).fuse(plain_gear(21, 1, 8, z=6.5)), FINE, tmp_path, anywhere(4))
    found = sorted((gear.teeth, gear.module, gear.face_width, gear.profile_shift) for gear in gears_of(doc))
    assert found == [(20, 1, 5, 0), (21, 1, 8, 0)]


@pytest.mark.parametrize("name", ["involute spline", "T5 pulley", "small sprocket", "bolt circle", "heat sink"])
def test_look_alikes_are_no_gears(doc, name, tmp_path):
    from_stl(doc, LOOK_ALIKES[name](), COARSE, tmp_path, anywhere(5))
    assert gears_of(doc) == []


def test_a_bevel_gear_is_named(doc, tmp_path):
    from_stl(doc, plain_gear(30, 2, 8, kind="bevel", pitch_angle=63), COARSE, tmp_path, anywhere(6))
    (note,) = (finding for finding in seen(doc).findings if finding.code == "not_measured")
    assert "(30 teeth) are those of a bevel gear" in note.message


@needs_public_inputs
def test_the_printed_planetary_breaks_near_the_torque_that_its_makers_measured(doc):
    document = gearload.open_files(sorted((MODELS / "printed-planetary-stl").glob("*.stl")), planets=6)
    analysis = gearload.rate(document=document, torque="1 Nm", speed=10, material="PLA")
    assert sorted(each.gear.teeth for each in analysis.gears) == [18] * 6 + [24, 60]
    assert (len(analysis.meshes), codes(analysis, "error")) == (12, [])
    assert 35 / 1.5 < 3.5 * Rated(analysis)["overall"]["breaking_torque_Nm"] < 35 * 1.5
