from dataclasses import replace

import pytest
from documents import codes, gear, make, placed, spur_pair
from real_fcgear import live_fcgear, needs_fcgear

import freecad_gearload as gearload
from freecad_gearload.api.in_freecad.applying import obstacle_to
from freecad_gearload.cad.examples.parts import add_ring_bearing


def overloaded(doc, factor=1.3, **inputs):
    analysis = gearload.add_analysis(document=doc, speed=600, **inputs)
    gearload.edit_analysis(analysis, torque=f"{factor * analysis.GearTorques_Nm[0]} Nm")
    assert analysis.Status == "fails"
    return analysis


def proposed(analysis, change):
    offered = gearload.what_would_hold(gearload.results(analysis)).proposals
    return next(each for each in offered if each.change == change)


@pytest.mark.parametrize("change", ["face width", "module", "material", "use"])
def test_a_cure_holds_and_is_one_undo_step(doc, change):
    pinion, wheel = spur_pair(doc)
    analysis = overloaded(doc)
    steps = doc.UndoCount
    gearload.apply_cure(analysis, proposed(analysis, change).key)
    assert (analysis.Status, doc.UndoCount) == ("holds", steps + 1)
    doc.undo()
    assert (pinion.height.Value, wheel.module.Value, wheel.Placement.Base.x) == (10, 2, 50)
    assert not gearload.results(analysis).verdict.holds


def test_a_larger_module_takes_the_faces_along(doc):
    pinion, wheel = spur_pair(doc)
    analysis = overloaded(doc)
    gearload.apply_cure(analysis, "module")
    assert (pinion.module.Value, pinion.height.Value, wheel.height.Value) == (2.5, 12.5, 12.5)


def test_a_profile_shift_leaves_the_gears_in_their_places(doc):
    pinion, wheel = gear(doc, "Pinion", 12), gear(doc, "Wheel", 48, placed(60))
    doc.recompute()
    analysis = overloaded(doc)
    steps = doc.UndoCount
    gearload.apply_cure(analysis, "profile shift")
    assert (analysis.Status, doc.UndoCount, wheel.Placement.Base.x) == ("holds", steps + 1, 60)
    assert pinion.shift == -wheel.shift > 0


def test_a_cure_of_the_breaking_alone_can_be_applied(doc):
    spur_pair(doc)
    analysis = gearload.add_analysis(document=doc, torque="30 Nm", speed=1000)
    assert proposed(analysis, "module").leaves == ("durability",)
    gearload.apply_cure(analysis, "module")
    verdict = gearload.results(analysis).verdict
    assert (verdict.strength.holds, verdict.durability.holds) == (True, False)


def test_a_shift_of_the_pinion_alone_moves_the_wheel(doc):
    pinion, wheel = gear(doc, "Pinion", 14), gear(doc, "Wheel", 16, placed(30))
    doc.recompute()
    analysis = overloaded(doc, 1.15)
    gearload.apply_cure(analysis, "profile shift")
    assert analysis.Status == "holds" and pinion.shift > wheel.shift == 0 and wheel.Placement.Base.x > 30


def test_grease_is_added_to_the_other_conditions(doc):
    spur_pair(doc)
    analysis = overloaded(doc, material="POM", conditions={"driven_shocks": "uniform"})
    gearload.apply_cure(analysis, {"change": "lubrication", "new": "grease"})
    assert analysis.Conditions == {"driven_shocks": "uniform", "lubrication": "grease"}
    doc.undo()
    assert analysis.Conditions == {"driven_shocks": "uniform"}


def test_a_better_oil_keeps_its_other_values(doc):
    spur_pair(doc)
    oil = {"grade": 46, "temperature": 90, "scuffing_stage": 4}
    analysis = gearload.add_analysis([], torque="5 Nm", speed=3000, material="case-hardened steel", oil=oil)
    gearload.apply_cure(analysis, "oil")
    assert (analysis.Status, analysis.OilGrade, analysis.OilScuffingStage) == ("holds", 46, 12)
    doc.undo()
    assert analysis.OilScuffingStage == 4


def test_a_gear_that_grows_the_other_way_is_brought_level(doc):
    gear(doc, "Pinion", 20)
    gear(doc, "Wheel", 30, placed(50, 0, 10, (1, 0, 0), 180))
    doc.recompute()
    analysis = overloaded(doc)
    width = proposed(analysis, "face width").new
    gearload.apply_cure(analysis, "face width")
    assert (analysis.Status, gearload.results(analysis).meshes[0].face_width) == ("holds", pytest.approx(width))


def test_a_change_that_is_not_enough_is_taken_back(doc):
    pinion, _ = spur_pair(doc)
    analysis = overloaded(doc)
    with pytest.raises(gearload.GearLoadError, match=r"not enough.*Nothing was changed"):
        gearload.apply_cure(analysis, replace(proposed(analysis, "face width"), new=10.5))
    assert (pinion.height.Value, pinion.Placement.Base.z) == (10, 0)
    with pytest.raises(gearload.GearLoadError, match="No proposal fits"):
        gearload.apply_cure(analysis, "keys")


def test_an_expression_is_named_beforehand(doc):
    pinion, _ = spur_pair(doc)
    pinion.setExpression("height", "5 mm * 2")
    doc.recompute()
    analysis = overloaded(doc)
    assert "follows the expression" in obstacle_to(analysis, proposed(analysis, "face width"))


def test_alike_bearings_are_replaced_together(doc):
    pinion, _ = spur_pair(doc)
    bearings = [gearload.add_bearing(pinion, at=at, designation="625") for at in (-20, 20)]
    analysis = overloaded(doc, material="case-hardened steel")
    proposal = proposed(analysis, "designation")
    assert (len(proposal.parts), proposal.is_enough) == (2, True)
    gearload.apply_cure(analysis, proposal)
    assert (analysis.Status, {each.Designation for each in bearings}) == ("holds", {proposal.new})


def test_reading_the_results_leaves_the_stored_properties_alone(doc):
    spur_pair(doc)
    analysis = overloaded(doc)
    stored = analysis.Verdict
    assert gearload.results(analysis).depends_on
    assert (analysis.Verdict, "Touched" in analysis.State) == (stored, False)


@needs_fcgear
def test_a_ring_gets_wider_with_its_pinion(doc):
    pinion = live_fcgear(doc, "InvoluteGear", placed(40), num_teeth=20, module=2, height=10)
    ring = live_fcgear(doc, "InternalInvoluteGear", num_teeth=60, module=2, height=10)
    doc.recompute()
    analysis = overloaded(doc)
    gearload.apply_cure(analysis, "face width")
    assert analysis.Status == "holds" and ring.height == pinion.height and ring.height.Value > 10


def test_apply_of_a_larger_bearing_says_that_its_solid_is_still_the_old_one(doc):
    spur_pair(doc)
    make(doc, "Part::Cylinder", Radius=5, Height=70, Placement=placed(z=-30))
    for name, start in (("Front", -25), ("Rear", 25)):
        add_ring_bearing(doc, f"{name} bearing 6800", 10, 19, 5, start)
    doc.recompute()
    analysis = gearload.add_analysis(document=doc, torque="6 Nm", speed=3000, material="case-hardened steel")
    lines = gearload.apply_cure(analysis, "designation")
    assert lines and all("still measures 10 × 19 × 5" in line for line in lines)
    assert "bearing_solid" in codes(gearload.results(analysis), "warning")
