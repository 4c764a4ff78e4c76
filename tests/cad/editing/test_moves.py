import FreeCAD
import pytest
from documents import codes, gear, make, placed, seen, spur_pair

import freecad_gearload as gearload


def position(obj):
    return tuple(obj.Placement.Base)


def rated(doc):
    doc.recompute()
    return gearload.add_analysis(document=doc, torque="1 Nm", speed=100)


def rod(doc, x):
    return make(doc, "Part::Cylinder", Radius=5, Height=70, Placement=placed(x, 0, -30))


@pytest.mark.parametrize("x", [49, 52.5])
def test_a_wrong_centre_distance_is_proposed_and_mended_in_one_undo_step(doc, x):
    _, wheel = spur_pair(doc)
    wheel.Placement.Base.x = x
    analysis = rated(doc)
    (proposal,) = gearload.what_would_hold(gearload.results(analysis)).proposals
    assert (proposal.key, proposal.old) == ({"change": "position", "parts": ["Wheel"], "new": 50}, x)
    assert proposal.is_enough and proposal.can_be_applied
    steps = doc.UndoCount
    gearload.apply_cure(analysis, proposal)
    assert (analysis.Status, doc.UndoCount) == ("holds", steps + 1)
    assert position(wheel) == pytest.approx((50, 0, 0))
    doc.undo()
    assert wheel.Placement.Base.x == x


def test_a_gear_that_was_dragged_far_away_comes_back_although_nothing_is_rated(doc):
    _, wheel = spur_pair(doc)
    analysis = rated(doc)
    wheel.Placement = placed(90, 120, 33)
    doc.recompute()
    gearload.apply_cure(analysis, "position")
    assert analysis.Status == "holds" and position(wheel) == pytest.approx((30, 40, 0))


def test_two_new_gears_on_one_axis(doc):
    pinion, wheel = spur_pair(doc)
    wheel.Placement = placed()
    doc.recompute()
    with pytest.raises(gearload.GearLoadError, match=r"centre distance of 50\.000"):
        rated(doc)
    gearload.apply_cure(doc, "position")
    assert wheel.Placement.Base.Length == pytest.approx(50) and position(pinion) == (0, 0, 0)
    with pytest.raises(gearload.GearLoadError, match="finds no gear"):
        gearload.apply_cure(doc, "position")


def test_an_idler_goes_back_between_both_its_mates(doc):
    gear(doc, "A", 20), gear(doc, "C", 20, placed(60))
    idler = gear(doc, "Idler", 30, placed(30, 40))
    analysis = rated(doc)
    idler.Placement = placed(45, 90)
    doc.recompute()
    gearload.apply_cure(analysis, "position")
    assert position(idler) == pytest.approx((30, 40, 0))


def test_a_planet_is_not_put_in_the_place_of_another_planet(doc):
    document = gearload.open_example("planetary set")
    document.Planet1.Placement.Base.x += 90
    document.recompute()
    gearload.apply_cure(document, "position")
    assert position(document.Planet1) == pytest.approx((45, 0, 0), abs=1e-6)


def test_a_shaft_moves_with_its_gear_and_a_gear_goes_back_on_its_shaft(doc):
    pinion, wheel = spur_pair(doc)
    wheel.Placement.Base.x = 51
    shaft, _ = rod(doc, 51), rod(doc, 0)
    housing = make(doc, "Part::Box", Length=120, Width=60, Height=5, Placement=placed(-30, -30, -40))
    doc.recompute()
    (line,) = gearload.apply_cure(doc, "position")
    assert "housing" in line and (shaft.Placement.Base.x, housing.Placement.Base.x) == pytest.approx((50, -30))
    pinion.Placement = placed(-20, 25)
    doc.recompute()
    assert gearload.apply_cure(doc, "position") == []
    assert position(pinion) == pytest.approx((0, 0, 0)) and position(wheel) == pytest.approx((50, 0, 0))


def test_a_position_that_follows_an_expression_is_left_alone(doc):
    pinion, wheel = spur_pair(doc)
    wheel.setExpression(".Placement.Base.x", "49")
    doc.recompute()
    with pytest.raises(gearload.GearLoadError, match=r"expression.*Nothing was changed"):
        gearload.apply_cure(doc, {"change": "position", "parts": "Wheel"})
    gearload.apply_cure(doc, "position")
    assert position(pinion) == pytest.approx((-1, 0, 0))


@pytest.mark.parametrize("example", ["bevel pair", "worm drive"])
def test_gears_on_crossed_axes(doc, example):
    document = gearload.open_example(example)
    (assembly,) = document.getObjectsByLabel("Wheel assembly")
    assembly.Placement.Base += FreeCAD.Vector(0, 2, 1.5)
    assert {"apex", "centre_distance"} & set(codes(seen(document)))
    gearload.apply_cure(document, "position")
    assert not {"apex", "centre_distance", "worm_offset"} & set(codes(seen(document)))
