"""Gears that have teeth only on a part of their circle. Each expected value is what the solid was cut to."""

import FreeCAD
import Part
import pytest
from bare import V, anywhere, bare, plain_gear, polar, through_step
from documents import gears_of, make, placed, seen

import freecad_gearload as gearload
from freecad_gearload.cad.examples.gears import ExampleKind, add_gear


def wedge(angle, start=0.0):
    shape = Part.makeCylinder(200, 40, V(0, 0, -20), V(0, 0, 1), angle)
    shape.rotate(V(), V(0, 0, 1), start)
    return shape


def sector(teeth, angle, **more):
    """Its teeth lie around the x axis."""
    return plain_gear(teeth, **more).common(wedge(angle, -angle / 2))


def swings(doc):
    return sorted((gear.teeth, [round(arc.angle) for arc in gear.toothed_arcs]) for gear in gears_of(doc))


def findings(doc):
    return {finding.code for finding in seen(doc).all_findings}


@pytest.mark.parametrize(
    ("teeth", "angle", "more"),
    [
        (60, 36, {}),
        (60, 60, {"kind": "internal"}),
        (30, 240, {}),
        (40, 90, {"kind": "helical", "helix_angle": 15, "hand": "left"}),
    ],
)
def test_a_sector_is_measured_anywhere(doc, tmp_path, teeth, angle, more):
    bare(doc, through_step(sector(teeth, angle, **more), tmp_path), anywhere(teeth))
    (gear,) = gears_of(doc)
    assert (gear.teeth, gear.module, gear.kind) == (teeth, pytest.approx(2), more.get("kind", "spur"))
    assert [arc.angle for arc in gear.toothed_arcs] == [pytest.approx(angle)]


def test_a_gear_that_lacks_two_teeth_is_no_sector(doc):
    bare(doc, sector(20, 360 - 36))
    assert swings(doc) == [(20, [])]


def test_segments_form_one_whole_gear(doc):
    for start in (0, 120, 240):
        bare(doc, plain_gear(24).common(wedge(120, start)))
    assert swings(doc) == [(24, [])]


@pytest.mark.parametrize(("direction", "is_beside"), [(0.5, False), (2.5, True)])
def test_a_parametric_gear_is_cut_down(doc, direction, is_beside):
    wheel = add_gear(doc, ExampleKind.EXTERNAL, "Wheel", num_teeth=40)
    cut = make(doc, "Part::Common", "Sector", Base=wheel, Tool=make(doc, "Part::Feature", "Wedge", Shape=wedge(90)))
    cut.Placement = FreeCAD.Placement(V(), FreeCAD.Rotation(V(0, 0, 1), -45))
    add_gear(doc, ExampleKind.EXTERNAL, "Pinion", num_teeth=20).Placement = placed(*polar(60, direction))
    doc.recompute()
    assert swings(doc) == [(20, []), (40, [90])]
    assert ("beside_sector" in findings(doc)) == is_beside


def test_a_gear_where_the_rest_of_the_circle_would_be_is_not_driven(doc):
    bare(doc, sector(40, 90))
    for x, y in ((60, 0), (-60, 0), (0, 50)):
        bare(doc, plain_gear(20), placed(x, y, 0))
    assert len(seen(doc).meshes) == 1
    assert findings(doc) & {"beside_sector", "collision", "centre_distance"} == {"beside_sector"}


@pytest.mark.parametrize(("x", "expected"), [(40, [(20, []), (60, [60])]), (300, [(20, [])])])
def test_the_few_teeth_that_a_cutter_leaves_need_a_mate(doc, x, expected):
    blank = make(doc, "Part::Feature", "Blank", Shape=Part.makeCylinder(70, 10).common(wedge(60, -30)))
    make(doc, "Part::Cut", "Sector", Base=blank, Tool=add_gear(doc, ExampleKind.EXTERNAL, "Cutter", num_teeth=60))
    add_gear(doc, ExampleKind.EXTERNAL, "Pinion", num_teeth=20).Placement = placed(x, 0, 0)
    doc.recompute()
    assert swings(doc) == expected


def test_a_macro_corrects_a_measured_sector_and_takes_that_back(doc):
    part = bare(doc, sector(40, 90))
    (measured,) = gears_of(doc)
    gearload.set_gear_data(measured.id, sector="45 deg", document=doc)
    assert swings(doc) == [(40, [45])]
    assert tuple(gears_of(doc)[0].toothed_arcs[0].towards) == pytest.approx(tuple(measured.toothed_arcs[0].towards))
    with pytest.raises(gearload.GearLoadError, match="right angle"):
        gearload.set_gear_data(part, sector={"angle": 45, "towards": [0, 0, 1]})
    gearload.set_gear_data(part, sector=None)
    assert swings(doc) == [(40, [90])]
