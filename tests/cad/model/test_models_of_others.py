"""Gears as other people model them. Each expected value is what the solid was drawn with."""

import math

import numpy as np
import Part
import pytest
from bare import V, anywhere, bare, drawn_gear, plain_gear, polar
from documents import codes, gear, gears_of, make, placed, reopened, seen

import freecad_gearload as gearload
from freecad_gearload.core.gears.gear import BasicRack, Gear
from freecad_gearload.core.measuring.solid_check import Teeth, mismatch

LEAD_ANGLE = math.degrees(math.atan(2 * 2 / 20))  # Two starts of module 2, on a diameter of 20 mm.


def prism(corners, width=10):
    return Part.Face(Part.makePolygon([*corners, corners[0]])).extrude(V(0, 0, width))


def rack_tooth(x, module=2):
    tip, root = (module * (math.pi / 4 + height * math.tan(math.radians(20))) for height in (-1, 1.25))
    sides = ((-root, -1.25), (root, -1.25), (tip, 1), (-tip, 1))
    return prism([V(x + offset, height * module, 0) for offset, height in sides])


def rack_pieces(pitch):
    return [Part.makeBox(9 * pitch, 8, 10, V(-pitch, -10.5, 0)), *(rack_tooth(tooth * pitch) for tooth in range(8))]


@pytest.mark.parametrize("pitch", [6.28, 6.3])
def test_a_rack_with_a_rounded_pitch_meshes(doc, pitch):
    body, *teeth = rack_pieces(pitch)
    bare(doc, body.fuse(teeth).removeSplitter())
    gear(doc, "Pinion", 20, placed(20, 20))
    analysis = seen(doc)
    assert len(analysis.meshes) == 1 and codes(analysis, "error") == []
    (mesh,) = gearload.rate(torque="2 Nm", speed=10, driver="Pinion").meshes
    assert mesh.forces[0].tangential.length == pytest.approx(2000 / 20, rel=0.005)


def test_a_twisted_spur_gear_has_a_round_transverse_module_and_no_shift(doc):
    cos_beta = math.cos(math.radians(13))
    angle = math.degrees(math.atan(math.tan(math.radians(22)) * cos_beta))
    helix = {"kind": "helical", "helix_angle": 13, "hand": "right", "pressure_angle": angle}
    bare(doc, plain_gear(11, cos_beta, 6, basic_rack=BasicRack(1 / cos_beta, 1.25 / cos_beta), **helix))
    (found,) = gears_of(doc)
    assert (found.transverse_module, found.profile_shift) == (pytest.approx(1, abs=1e-4), 0)
    assert "ambiguous" not in codes(seen(doc))


def test_a_hidden_original_is_no_half_of_its_link(doc):
    original = gear(doc, "Wheel", 30)
    original.Visibility = False
    make(doc, "App::Link", LinkedObject=original, Placement=placed(z=10))
    (found,) = gears_of(doc)
    assert (found.face_width, found.centre.z) == pytest.approx((10, 15))


def addon_array(doc, source, placements):
    """An object that is made a link array in the way that Assembly4 uses."""
    array = doc.addObject("Part::FeaturePython", "Array")
    for kind, name in (("Link", "SourceObject"), ("Bool", "ShowElement"), ("Integer", "Count")):
        array.addProperty(f"App::Property{kind}", name)
    array.addExtension("App::LinkExtensionPython")
    array.configLinkProperty("ShowElement", "Placement", ElementCount="Count", LinkedObject="SourceObject")
    array.SourceObject, array.Count, array.PlacementList = source, len(placements), placements
    source.Visibility = False
    return array


@pytest.mark.parametrize("is_measured", [False, True])
def test_the_link_array_of_an_addon_also_without_that_addon(doc, tmp_path, is_measured):
    gear(doc, "Sun", 20, placed(y=7))
    planet = bare(doc, plain_gear(18, z=5)) if is_measured else gear(doc, "Planet", 18)
    addon_array(doc, planet, [placed(38), placed(-38)]).Placement = placed(y=7)
    for document in (lambda: doc, lambda: reopened(doc, tmp_path / "array.FCStd")):
        analysis = seen(document())
        assert sorted(round(each.gear.centre.x) for each in analysis.gears) == [-38, 0, 38]
        assert len(analysis.meshes) == 2


def wheel_pieces(bore=5):
    """The body and one tooth of a gear with 20 teeth of module 2."""
    wedge = prism([V(), polar(30, -math.pi / 20), polar(30, math.pi / 20)])
    tooth = drawn_gear(20, 2, 20, 2, arcs=True).common(wedge).cut(Part.makeCylinder(17.5, 10, V(), V(0, 0, 1)))
    return Part.makeCylinder(17.5, 10).cut(Part.makeCylinder(bore, 10)), tooth.removeSplitter()


@pytest.mark.parametrize("form", ["compound", "objects", "array"])
def test_teeth_that_are_separate_solids_make_a_gear(doc, form):
    body, tooth = wheel_pieces()
    turns, at = [placed(angle=18 * number) for number in range(20)], anywhere(5)
    teeth = [tooth.transformed(turn.toMatrix()) for turn in turns]
    if form == "compound":
        make(doc, "Part::Feature", Shape=Part.makeCompound([*teeth, body]), Placement=at)
    elif form == "objects":
        for shape in (body, *teeth):
            bare(doc, shape, at)
    else:
        make(doc, "Part::Feature", Shape=body, Placement=at)
        original = make(doc, "Part::Feature", Shape=tooth, Visibility=False)
        make(
            doc,
            "App::Link",
            LinkedObject=original,
            ShowElement=False,
            ElementCount=20,
            PlacementList=turns,
            Placement=at,
        )
    (found,) = gears_of(doc)
    assert (found.teeth, found.module, found.face_width) == (20, 2, 10)
    assert tuple(found.centre) == pytest.approx(tuple(at.multVec(V(0, 0, 5))), abs=1e-3)


def test_the_thin_rim_under_separate_teeth_is_cut_with_its_teeth(doc):
    body, tooth = wheel_pieces(bore=15)
    bare(doc, Part.makeCompound([body, *(tooth.rotated(V(), V(0, 0, 1), 18 * number) for number in range(20))]))
    gear(doc, "Wheel", 30, placed(50))
    doc.recompute()
    analysis = gearload.rate(torque="2 Nm", speed=10)
    assert [bool(each.gear.sections) for each in analysis.gears if each.gear.teeth == 20] == [True]
    assert "damaged_outline" not in codes(analysis)
    assert "separate_teeth" in codes(analysis, "warning") and "the joint under the teeth" in analysis.verdict.text


@pytest.mark.parametrize(("gap", "expected"), [(0, [("rack", 8, 2)]), (1, [])])
def test_the_separate_teeth_of_a_rack_must_touch_it(doc, gap, expected):
    body, *teeth = rack_pieces(2 * math.pi)
    bare(doc, Part.makeCompound([body.translated(V(0, -gap, 0)), *teeth]), anywhere(2))
    assert [(found.kind, found.teeth, found.module) for found in gears_of(doc)] == expected
    notes = [finding.message for finding in seen(doc).all_findings if finding.code == "not_measured"]
    assert ["8 equal solids" in note for note in notes] == [True] * gap


@pytest.mark.parametrize(
    ("closer", "material", "status"), [(0.06, "steel", "holds"), (0.2, "PLA", "holds"), (0.2, "steel", "cannot run")]
)
def test_a_jam_within_the_errors_of_making_is_a_warning_with_its_figure(doc, closer, material, status):
    gear(doc, "Pinion", 20)
    gear(doc, "Wheel", 30, placed(50 - closer))
    doc.recompute()
    analysis = gearload.rate(torque="0.02 Nm", speed=10, material=material)
    (jam,) = [finding for finding in analysis.all_findings if finding.code == "centre_distance"]
    assert jam.values["overlap_mm"] == pytest.approx(2 * closer * math.tan(math.radians(20)), rel=0.03)
    assert jam.severity == ("warning" if status == "holds" else "error") and "Make it 50.000 mm." in jam.message
    assert analysis.verdict.status == status and analysis.verdict.strength.holds


def add_worm(doc, distance=40, **form):
    shape = plain_gear(2, 2, 30, kind="worm", worm_diameter=20, hand="right", **form)
    shape.translate(V(0, 0, -shape.BoundBox.Center.z))
    bare(doc, shape, placed(distance, 0, 5, (1, 0, 0), 90), "Worm")


@pytest.mark.parametrize(("half_depth", "angle", "is_worm_alone"), [(0.95, 20, True), (0.85, 15, False)])
def test_a_shallow_thread_with_a_wheel_is_a_worm(doc, half_depth, angle, is_worm_alone):
    add_worm(doc, basic_rack=BasicRack(half_depth, half_depth), pressure_angle=angle)
    assert len(gears_of(doc)) == is_worm_alone
    helix = {"kind": "helical", "helix_angle": LEAD_ANGLE, "hand": "right", "pressure_angle": angle}
    wheel = plain_gear(30, 2 * math.cos(math.radians(LEAD_ANGLE)), **helix)
    bare(doc, wheel.translated(V(0, 0, 5 - wheel.BoundBox.Center.z)))
    analysis = seen(doc)
    assert len(analysis.meshes) == 1 and codes(analysis, "error") == []
    assert max(each.gear.worm_diameter for each in analysis.gears) == pytest.approx(20, abs=0.02)


def test_a_gear_with_a_hollowed_rim_has_the_tips_of_its_throat(doc):
    add_worm(doc)
    corners = [V(32, 0, 5), V(34, 0, 11), V(34, 0, -1), V(32, 0, 5)]
    groove = Part.Face(Part.makePolygon(corners)).revolve(V(), V(0, 0, 1), 360)
    blank = make(doc, "Part::Feature", Shape=groove.rotated(V(), V(0, 0, 1), 6), Visibility=False)
    make(doc, "Part::Cut", Base=gear(doc, "Wheel", 30, head=0.55), Tool=blank)
    analysis = seen(doc)
    assert [each.gear.basic_rack.addendum for each in analysis.gears if each.gear.teeth == 30] == [1]
    assert "pointed_tips" not in codes(analysis)


def test_a_wheel_whose_normal_module_is_the_axial_module_of_its_worm_meshes(doc):
    add_worm(doc, distance=10 + 30 / math.cos(math.radians(LEAD_ANGLE)))
    wheel = plain_gear(30, kind="helical", helix_angle=LEAD_ANGLE, hand="right")
    bare(doc, wheel.translated(V(0, 0, 5 - wheel.BoundBox.Center.z)))
    analysis = seen(doc)
    assert len(analysis.meshes) == 1 and codes(analysis, "error") == [] and "module" in codes(analysis, "warning")


def generated_pulley(teeth, has_real_diameter):
    module = (2 * teeth / math.pi - 0.508) / (teeth + 2) if has_real_diameter else 2 / math.pi
    return drawn_gear(teeth, module, 20, 2, arcs=True)


@pytest.mark.parametrize("has_real_diameter", [False, True])
def test_pulleys_with_the_teeth_of_gears(doc, has_real_diameter):
    bare(doc, generated_pulley(20, has_real_diameter), name="Small")
    bare(doc, generated_pulley(60, has_real_diameter), placed(90), "Large")
    analysis = seen(doc)
    (note,) = [finding.message for finding in analysis.all_findings if finding.code == "not_measured"]
    assert not analysis.gears and "Small (20 teeth)" in note and "Large (60 teeth)" in note and "belt pulley" in note


def test_gears_with_the_pitch_of_a_belt_stay_gears_if_they_mesh(doc):
    gear(doc, "Small", 20, module=2 / math.pi)
    large = gear(doc, "Large", 30, placed(50 / math.pi), module=2 / math.pi)
    assert len(seen(doc).meshes) == 1
    large.Placement = placed(90)
    assert gears_of(doc) == []


@pytest.mark.parametrize(("turn_at_seam", "agrees"), [(0, True), (0.5, False)])
def test_the_seam_of_a_loft_may_have_fewer_corners_than_its_ends(turn_at_seam, agrees):
    def tip_corners(z, offsets):
        points = [polar(22, (tooth + offset) * math.pi / 10) for tooth in range(20) for offset in offsets]
        return [(point.x, point.y, z) for point in points]

    ends = tip_corners(-5, (-0.11, 0.11)) + tip_corners(5, (-0.11, 0.11))
    corners = np.array(ends + tip_corners(0, (0.11 + turn_at_seam,)))
    difference = mismatch(Gear("Wheel", "spur", 20, 2, 10), Teeth(-5, 5, 10, 40), corners, alone=True)
    assert (difference == "") == agrees
