import FreeCAD
import pytest
from documents import body_feature, gear, involute_profile, make, padded_gear, placed, spur_pair
from real_fcgear import live_fcgear, needs_fcgear

import freecad_gearload as gearload

LOAD = {"power": "0.3 kW", "speed": 960}
STEEL = "case-hardened steel"


def candidate(material=STEEL, load=LOAD, **keys):
    search = {"teeth": [19], "modules": [2.5], "face_widths": [18], "profile_shifts": [0], **keys.pop("search", {})}
    return gearload.size(
        {"ratio": "42:19", "tolerance": 0, "load": load, "material": material, "search": search, **keys}
    ).candidates[0]


def assert_rates_as_predicted(doc, chosen, gears, material=STEEL, load=LOAD):
    announced = gearload.apply_size(chosen, gears, dry_run=True)
    assert gearload.apply_size(chosen, gears, move=True) == announced
    result = gearload.rate([], document=doc, material=material, **load)
    found, predicted = (each.meshes[0].verdict_rating for each in (result, chosen.results))
    assert result.verdict.holds
    assert [c.safety_factor for c in found.checks] == pytest.approx(
        [c.safety_factor for c in predicted.checks], rel=1e-6
    )


HELICAL = {"kind": "helical", "search": {"helix_angles": [20], "profile_shifts": [0.25]}}


@pytest.mark.parametrize("from_tool", [False, True])
@pytest.mark.parametrize("keys", [{}, HELICAL, {**HELICAL, "double_helical": True}])
def test_fcgear_conventions_inside_a_turned_part(doc, from_tool, keys):
    pinion = gear(doc, "Pinion", 20, properties_from_tool=from_tool)
    wheel = gear(doc, "Wheel", 30, placed(0, 50, 10, (1, 0, 0), 180), properties_from_tool=from_tool)
    make(doc, "App::Part", Group=[pinion, wheel], Placement=placed(5, 6, 7, (1, 2, 3), 40))
    doc.recompute()
    assert_rates_as_predicted(doc, candidate(**keys), [wheel, pinion])


@needs_fcgear
@pytest.mark.parametrize("keys", [{}, HELICAL, {"material": "PLA", "load": {"torque": "0.5 Nm", "speed": 30}}])
def test_real_fcgear(doc, keys):
    gears = [live_fcgear(doc, "InvoluteGear", placed(x), num_teeth=teeth) for teeth, x in ((15, 0), (25, 20))]
    doc.recompute()
    assert_rates_as_predicted(
        doc, candidate(**keys), gears, *(keys[key] for key in ("material", "load") if key in keys)
    )


@pytest.mark.parametrize("real", [False, pytest.param(True, marks=needs_fcgear)])
@pytest.mark.parametrize("spiral", [0, 30])
def test_bevels(doc, spiral, real):
    sizes = {"num_teeth": 20, "module": 2, "height": 6, "pitch_angle": 45, "reset_origin": False}
    places = placed(), placed(axis=(1, 0, 0), angle=90)
    gears = [
        live_fcgear(doc, "BevelGear", at, **sizes) if real else gear(doc, "Bevel", 20, at, "bevel", **sizes)
        for at in places
    ]
    gears[0].reset_origin = True
    doc.recompute()
    assert_rates_as_predicted(doc, candidate(kind="bevel", search={"helix_angles": [spiral], "modules": [3]}), gears)


def test_partdesign_pads(doc):
    gears = padded_gear(doc, 20), padded_gear(doc, 30, placed(50), Length2=3)
    pad = gears[1].Tip
    setattr(pad, *(("SideType", "Two sides") if hasattr(pad, "SideType") else ("Type", "TwoLengths")))
    doc.recompute()
    assert_rates_as_predicted(doc, candidate(), gears)
    with pytest.raises(gearload.GearLoadError, match="makes a spur gear"):
        gearload.apply_size(candidate(**HELICAL), gears)


@pytest.mark.skipif(FreeCAD.Version()[0] == "0", reason="needs the coefficients of FreeCAD 1.0")
def test_partdesign_helices(doc):
    gears = [make(doc, "PartDesign::Body", Placement=placed(x)) for x in (0, 50)]
    for body, teeth in zip(gears, (20, 30)):
        profile = involute_profile(doc, teeth)
        body_feature(
            body,
            "AdditiveHelix",
            profile,
            ReferenceAxis=(profile, ["N_Axis"]),
            Pitch=25 * teeth,
            Height=8,
            LeftHanded=teeth == 30,
        )
    doc.recompute()
    assert_rates_as_predicted(doc, candidate(**HELICAL), gears)


def test_it_is_one_undo_step_and_moves_only_when_told(doc):
    pinion, wheel = spur_pair(doc)
    lines = gearload.apply_size(candidate(), [pinion, wheel])
    assert "The centre distance changes from 50.000 mm to 76.250 mm, so Wheel has to move." in lines
    assert (wheel.num_teeth, wheel.Placement.Base.x, doc.UndoCount) == (42, 50, 1)
    doc.undo()
    assert (pinion.num_teeth, wheel.num_teeth, wheel.module.Value, wheel.height.Value) == (20, 30, 2, 10)


def test_a_loose_shaft_follows_its_gear_and_the_faces_keep_their_middles(doc):
    gears = spur_pair(doc)
    rods = [make(doc, "Part::Cylinder", Radius=6, Height=90, Placement=placed(x, 0, -40)) for x in (0, 50)]
    doc.recompute()
    gearload.apply_size(candidate(), gears, move=True)
    assert [tuple(rod.Placement.Base) for rod in rods] == [(0, 0, -40), pytest.approx((2.5 * (19 + 42) / 2, 0, -40))]
    assert [gear.Placement.Base.z for gear in gears] == pytest.approx([5 - 18 / 2] * 2)


def test_a_gear_without_its_addon_is_refused(doc):
    pinion, wheel = spur_pair(doc)
    wheel.Proxy = None
    with pytest.raises(gearload.GearLoadError, match="Install FCGear"):
        gearload.apply_size(candidate(), [pinion, wheel])
    assert pinion.num_teeth == 20


@pytest.mark.parametrize("undo_mode", [0, 1])
def test_a_part_that_no_longer_builds_rolls_all_back(doc, undo_mode):
    pinion, wheel = spur_pair(doc)
    doc.UndoMode = undo_mode
    make(doc, "Part::Box").setExpression("Length", "(20 - Pinion.num_teeth) * -1 mm + 0.5 mm")
    doc.recompute()
    with pytest.raises(gearload.GearLoadError, match="cannot build"):
        gearload.apply_size(candidate(), [pinion, wheel])
    assert (pinion.num_teeth, wheel.num_teeth, [each.gear.teeth for each in gearload.inspect(doc).gears]) == (
        20,
        30,
        [20, 30],
    )


@needs_fcgear
def test_rounded_tips_do_not_prevent_a_change(doc):
    pinion = live_fcgear(doc, "InvoluteGear", num_teeth=20, module=2, height=10, head_fillet=0.2)
    wheel = live_fcgear(doc, "InvoluteGear", placed(50), num_teeth=30, module=2, height=10)
    doc.recompute()
    gearload.apply_size(candidate(), [pinion, wheel], move=True)
    assert (pinion.num_teeth, wheel.num_teeth) == (19, 42)
