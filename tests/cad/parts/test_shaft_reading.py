import math
import shutil

import FreeCAD
import Part
import pytest
from bare import anywhere, bare, plain_gear, through_step
from documents import gear, placed
from FreeCAD import Vector
from public_inputs import MODELS, needs_public_inputs

from freecad_gearload.cad.model.model import model_of
from freecad_gearload.cad.parts.shafts import shaft_of


def turned(*corners):
    """A solid of revolution about Z from its corners, each as (diameter, place)."""
    points = [(0, corners[0][1]), *corners, (0, corners[-1][1]), (0, corners[0][1])]
    wire = Part.makePolygon([Vector(diameter / 2, 0, place) for diameter, place in points])
    return Part.Face(wire).revolve(Vector(), Vector(0, 0, 1), 360)


def rod(diameter, start, end):
    return Part.makeCylinder(diameter / 2, end - start, Vector(0, 0, start))


def found(doc):
    doc.recompute()
    model = model_of(doc)
    return shaft_of(model, [each.gear for each in model.gears])


def on_shaft(doc, shape, label="Solid"):
    """The design of a shaft in a gear whose centre is the origin."""
    gear(doc, "Gear", 40, placed(0, 0, -5))
    bare(doc, shape, name=label)
    return found(doc).design


def steps(design):
    return [(step.start, step.end, step.diameter) for step in design.steps]


def test_every_kind_of_notch_is_read_and_chamfers_are_none(doc):
    shape = turned((18, -60), (20, -59), (20, -20), (28, -20), (30, -19), (30, 40), (25, 42.5), (25, 80))
    corner = [edge for edge in shape.Edges if abs(edge.Length - 20 * math.pi) + abs(edge.BoundBox.ZMin + 20) < 1e-3]
    keyway = Part.makeBox(10, 8, 22, Vector(11, -4, -11))
    ends = [Part.makeCylinder(4, 10, Vector(11, 0, z), Vector(1, 0, 0)) for z in (-11, 11)]
    groove = rod(40, 25, 26.6).cut(rod(28.6, 25, 26.6))
    hole = Part.makeCylinder(2, 40, Vector(0, -20, 60), Vector(0, 1, 0))
    flat = Part.makeBox(10, 30, 21, Vector(8, -15, -61))
    shape = shape.makeFillet(1.5, corner).cut([keyway, *ends, groove, hole, flat]).removeSplitter()
    design = on_shaft(doc, shape)
    assert steps(design) == [(-60, -40, 20), (-40, -20, 20), (-20, 40, 30), (40, 80, 25)]
    assert (design.steps[0].profile, design.steps[0].across_flats) == ("flat", 18)
    assert [(n.kind, n.at, n.radius, n.length, n.width, n.depth, n.diameter) for n in design.notches] == [
        ("shoulder", -20, 1.5, None, None, None, None),
        ("keyway", 0, None, 30, 8, 4, None),
        ("ring groove", 25.8, None, None, 1.6, 0.7, None),
        ("shoulder", 40, None, None, None, None, None),
        ("cross hole", 60, None, None, None, None, 4),
    ]


@pytest.mark.parametrize("corners", [13.75, 14.665])
def test_a_hollow_hexagon_is_read_with_sharp_or_rounded_corners(doc, corners):
    radius = 12.7 / math.sqrt(3)
    points = [Vector(radius * math.cos(k * math.pi / 3), radius * math.sin(k * math.pi / 3), -30) for k in range(7)]
    bar = Part.Face(Part.makePolygon(points)).extrude(Vector(0, 0, 80)).cut(rod(5, -30, 50))
    design = on_shaft(doc, bar.common(rod(corners, -30, 50)) if corners < 14 else bar)
    assert [(s.profile, s.across_flats, s.diameter, s.bore) for s in design.steps] == [("hexagon", 12.7, corners, 5)]
    assert not design.notches


def test_a_round_groove_and_a_woodruff_seat_are_read(doc):
    groove = Part.makeTorus(10, 1, Vector(0, 0, 30))
    disc = Part.makeCylinder(9.5, 5, Vector(14, -2.5, 0), Vector(0, 1, 0))
    design = on_shaft(doc, rod(20, -40, 40).cut([groove, disc]))
    assert steps(design) == [(-40, 40, 20)]
    assert [(n.kind, n.at, n.width, n.depth) for n in design.notches] == [
        ("keyway", 0, 5, 5.5),
        ("ring groove", 30, 2, 1),
    ]


def test_a_fused_gear_counts_with_its_root_diameter_wherever_it_lies(doc, tmp_path):
    shape = plain_gear(20).fuse(rod(15, -40, 40)).removeSplitter()
    bare(doc, through_step(shape, tmp_path), anywhere(3))
    read = [value for step in steps(found(doc).design) for value in step]
    assert read == pytest.approx([-40, -5, 15, -5, 5, 35, 5, 40, 15], abs=0.02)


def test_a_gear_with_a_hub_is_no_shaft(doc):
    bare(doc, plain_gear(20).fuse(rod(20, 0, 22)).cut(rod(8, -1, 30)))
    assert found(doc) is None


@pytest.mark.parametrize(
    ("label", "diameter", "is_shaft"),
    [("Solid", 8, True), ("Pin", 8, False), ("Solid", 7.7, False), ("Shaft", 7.7, True)],
)
def test_a_pin_on_which_the_gear_turns_is_no_shaft(doc, label, diameter, is_shaft):
    bare(doc, plain_gear(20).cut(rod(8, -1, 30)), name="Gear")
    bare(doc, rod(diameter, -20, 30), name=label)
    assert bool(found(doc)) == is_shaft


def test_a_screw_is_no_shaft(doc):
    gear(doc, "Gear", 40)
    bare(doc, turned((6, -20), (6, 10), (10, 10), (10, 16)))
    assert found(doc) is None


def test_a_gearbox_in_one_solid_is_no_shaft(doc):
    stage = plain_gear(20).fuse(rod(10, -40, 40))
    plate = Part.makeBox(100, 20, 5, Vector(-10, -10, 38))
    bare(doc, plate.fuse([stage, stage.translated(Vector(80, 0, 0))]).removeSplitter())
    doc.recompute()
    model = model_of(doc)
    assert [shaft_of(model, [each.gear]) for each in model.gears] == [None, None]


def test_a_shaft_is_read_again_only_after_the_geometry_changes(doc):
    design = on_shaft(doc, rod(20, -40, 40))
    assert found(doc).design is design
    doc.Solid.Shape = rod(22, -40, 40)
    assert steps(found(doc).design) == [(-40, 40, 22)]


@needs_public_inputs
def test_a_public_shaft_reads_as_it_is_described(tmp_path):
    shutil.copytree(MODELS / "shaft-on-bearings", tmp_path / "copy")
    before = set(FreeCAD.listDocuments())
    document = FreeCAD.openDocument(str(tmp_path / "copy" / "asm_tuto1.FCStd"))
    try:
        gear(document, "Gear", 40, placed(45, axis=(0, 1, 0), angle=90))
        design = found(document).design
    finally:
        for name in set(FreeCAD.listDocuments()) - before:
            FreeCAD.closeDocument(name)
    read = [value for start, end, diameter in steps(design) for value in (start + 50, end + 50, diameter)]
    assert read == pytest.approx([-35.85, -18, 15, -18, 0, 20, 0, 100, 25, 100, 115, 20], abs=0.01), design
    assert design.label.lower() == "axis"


@pytest.mark.parametrize(
    ("body", "label"),
    [
        (lambda: rod(120, -12, -6), "Solid"),
        (lambda: Part.makeBox(60, 60, 6, Vector(-30, -30, -12)), "Solid"),
        (lambda: Part.makeBox(40, 40, 70, Vector(-20, -20, -76)), "Solid"),
        (lambda: rod(16, -40, -6), "Shaft bracket"),
    ],
)
def test_a_plate_or_a_bracket_with_a_stub_is_no_shaft(doc, body, label):
    gear(doc, "Gear", 40, placed(0, 0, -5))
    bare(doc, rod(10, -6, 8).fuse(body()).removeSplitter(), name="Solid").Label = label
    assert found(doc) is None


def test_an_arm_that_is_fused_with_a_gear_is_no_shaft(doc):
    teeth = gear(doc, "Gear", 20)
    doc.recompute()
    shape = teeth.Shape.fuse([rod(8, -10, 25), Part.makeBox(80, 8, 5, Vector(0, -4, 15))])
    doc.removeObject(teeth.Name)
    bare(doc, shape)
    assert found(doc) is None
