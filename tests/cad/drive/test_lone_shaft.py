import math

import FreeCAD
import Part
import pytest
import yaml
from documents import make, placed, reopened, spur_pair

import freecad_gearload as gearload
from freecad_gearload.job.writer import as_job

WEIGHT = [{"at": 100, "force": [0, 0, "-4 kN"]}]


def shaft_along_x(doc):
    along_x = FreeCAD.Vector(1, 0, 0)
    shaft = make(doc, "Part::Feature", "Spindle", Shape=Part.makeCylinder(12.5, 300, FreeCAD.Vector(10, 5, 0), along_x))
    for name, x in (("Left", 60), ("Right", 260)):
        outer, inner = (Part.makeCylinder(r, 15, FreeCAD.Vector(x - 7.5, 5, 0), along_x) for r in (26, 12.5))
        make(doc, "Part::Feature", name, Shape=outer.cut(inner), Label=f"{name} 6205")
    doc.recompute()
    return shaft


def test_a_stored_shaft_is_rated_with_its_bearings_cured_and_exported(doc, tmp_path):
    analysis = gearload.add_analysis(shaft_along_x(doc), speed=200, shaft_loads=WEIGHT, shaft_material="42CrMo4")
    results = gearload.results(analysis)
    assert [bearing.radial for bearing in results.bearings] == pytest.approx([3000, 1000])
    assert gearload.rate_job(yaml.safe_load(as_job(results.drive))).load_factor == pytest.approx(results.load_factor)
    assert analysis.Status == "fails"
    gearload.apply_cure(analysis, "designation")
    assert reopened(doc, tmp_path / "shaft.FCStd").GearLoadAnalysis.Status == "holds"


def test_a_hexagonal_bar_is_read_and_a_box_is_not(doc):
    make(doc, "Part::Prism", "Bar", Polygon=6, Circumradius=6 / math.cos(math.pi / 6), Height=200)
    doc.Bar.Placement = placed(7, 8, 9, axis=(1, 1, 0), angle=40)
    make(doc, "Part::Box", "Beam", Length=100)
    doc.recompute()
    (step,) = gearload.rate(shaft="Bar", torque="10 Nm", speed=0).shafts[0].design.steps
    assert (step.start, step.end, step.across_flats) == pytest.approx((0, 200, 12), abs=1e-3)
    with pytest.raises(gearload.GearLoadError, match="round or hexagonal"):
        gearload.rate(shaft="Beam", torque="10 Nm", speed=0)


def test_a_shaft_is_not_rated_without_the_gear_on_it(doc):
    spur_pair(doc)
    shaft = make(doc, "Part::Cylinder", "Axle", Radius=5, Height=80, Placement=placed(z=-30))
    doc.recompute()
    with pytest.raises(gearload.GearLoadError, match="carries Pinion"):
        gearload.rate(shaft, torque="10 Nm", speed=100)


def test_a_stronger_steel_is_applied_to_a_lone_shaft(doc):
    shaft = make(doc, "Part::Cylinder", "Rod", Radius=5, Height=50)
    doc.recompute()
    analysis = gearload.add_analysis(shaft, torque="50 Nm", speed=0, material="mild steel")
    assert analysis.Status == "fails"
    gearload.apply_cure(analysis, "material")
    assert analysis.Status == "holds"
