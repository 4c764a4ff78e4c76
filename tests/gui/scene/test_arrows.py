import itertools
import math

import FreeCAD
import FreeCADGui
import Part
import pytest
from documents import gear, placed, spur_pair
from window import drawn, run, wait

import freecad_gearload as gearload
from freecad_gearload.core.basics.vectors import Vec
from freecad_gearload.gui.commands.registry import EXAMPLES
from freecad_gearload.gui.results.analysis_view import view_for
from freecad_gearload.gui.results.dock import results_dock
from freecad_gearload.gui.scene.camera import camera_of, view_of
from freecad_gearload.gui.scene.free_body import AXIAL, RADIAL, REACTION, ROTATION, TANGENTIAL, TOOTH_FORCE, TORQUE


def rated(doc, **inputs):
    doc.recompute()
    analysis = gearload.add_analysis([], **{"torque": "20 Nm", "speed": 1000, "direction": "ccw", **inputs})
    wait()
    return analysis


def with_all_components(doc):
    analysis = rated(doc)
    analysis.ViewObject.ShowAllGears = analysis.ViewObject.ShowComponents = True
    wait()
    return analysis


def test_the_view_shows_the_weakest_gear_until_another_is_picked(doc):
    _, wheel = spur_pair(doc)
    overlay = view_for(rated(doc)).display.overlay
    run("Results")
    # 20 N·m at a radius of 20 mm give 1000 N along the pitch circle, and 1000 N / cos 20° in all.
    assert "Pinion" in overlay.annotations.labels[0]
    assert overlay.annotations.labels[1:] == ["From Wheel: 1064 N", "Torque: 20 N·m"]
    ((_, push),), ((_, reaction),) = drawn(doc, TOOTH_FORCE), drawn(doc, REACTION)
    assert push == pytest.approx((-0.342, -0.940, 0), abs=1e-3) and reaction == pytest.approx(-push, abs=1e-4)
    ((tip, direction),) = drawn(doc, TORQUE)
    assert tip.cross(direction).z > 0
    FreeCADGui.Selection.addSelection(wheel)
    wait()
    assert overlay.annotations.labels[1:] == ["From Pinion: 1064 N", "Reaction: 1064 N", "Torque: 30 N·m"]
    assert drawn(doc, TOOTH_FORCE)[0][1] == pytest.approx(-push, abs=1e-4)
    FreeCADGui.Selection.clearSelection()
    wait()
    assert {arrow.part_id for arrow in overlay.arrows} == {"Pinion"}


def test_the_arrows_stay_on_their_part_while_the_slider_moves(doc):
    spur_pair(doc)
    analysis = rated(doc, materials={"Pinion": "PLA", "Wheel": "carbon steel"})
    display = view_for(analysis).display
    with_weak_pinion = display.analysis
    gearload.edit_analysis(analysis, materials={"Pinion": "carbon steel", "Wheel": "PLA"})
    wait()
    display.show(with_weak_pinion, keeps_part=True)
    assert display.overlay.annotations.part.id == "Wheel"
    display.show(with_weak_pinion)
    assert display.overlay.annotations.part.id == "Pinion"


def test_arrows_keep_their_size_on_the_screen(doc):
    spur_pair(doc)
    rated(doc)
    shares = []
    for height in (80.0, 4000.0):
        view_of(doc).getCameraNode().height.setValue(height)
        wait()
        shares.append((drawn(doc, TOOTH_FORCE)[0][0] - Vec(20, 0, 5)).length / height)
    assert shares[0] == pytest.approx(shares[1], rel=1e-3) and shares[0] > 0.2


def test_check_gears_marks_a_fault_between_the_gears_until_it_is_mended(doc):
    _, wheel = spur_pair(doc)
    rated(doc)
    wheel.Placement = placed(48)
    doc.recompute()
    run("Check")
    overlay = results_dock().display.overlay
    assert view_of(doc).getSceneGraph().findChild(overlay.root) >= 0 and not drawn(doc, TOOTH_FORCE)
    assert overlay.annotations.labels == ["✘ Wrong centre distance"]
    assert overlay.annotations.faults[0].point == pytest.approx((19, 0, 5))
    wheel.Placement = placed(50)
    doc.recompute()
    assert not results_dock().display.overlay.annotations.faults


def test_arrows_start_at_the_pitch_point_and_share_one_scale(doc):
    gear(doc, "Pinion", 20, helix_angle=30.0)
    gear(doc, "Wheel", 30, placed(50), helix_angle=-30.0)
    with_all_components(doc)
    pinion = [drawn(doc, component)[0][0] - Vec(20, 0, 5) for component in (TANGENTIAL, RADIAL, AXIAL)]
    # Turning anticlockwise, its teeth move to +Y and are held back; a right-hand driver is pushed along its spin.
    expected = [(0, -1, 0), (-math.tan(math.radians(20)), 0, 0), (0, 0, math.tan(math.radians(30)))]
    for arrow, force in zip(pinion, expected):
        assert arrow * (1 / pinion[0].length) == pytest.approx(force, abs=1e-4)
    assert drawn(doc, TANGENTIAL)[1][1] == pytest.approx((0, 1, 0), abs=1e-4)


def test_the_rotation_arrows_turn_with_their_gears(doc):
    spur_pair(doc)
    with_all_components(doc)
    spins = [(tip - Vec(x, 0, 5)).cross(direction).z for (tip, direction), x in zip(drawn(doc, ROTATION), (0, 50))]
    assert spins[0] > 0 > spins[1]


def test_arrows_follow_the_model_and_can_be_switched(doc):
    _, wheel = spur_pair(doc)
    rated(doc)
    wheel.Placement = placed(0, 50)
    doc.recompute()
    wait()
    results_dock().switches["ShowComponents"].trigger()
    wait()
    assert [direction for _, direction in drawn(doc, RADIAL)] == [pytest.approx((0, -1, 0), abs=1e-4)]


def test_arrows_stay_out_of_exports_and_of_fit_all(doc, tmp_path):
    pair = spur_pair(doc)
    view = view_of(doc)
    run("Results")
    view.fitAll()
    wait(600)
    height = camera_of(view).height
    rated(doc).ViewObject.ArrowScale = 20
    wait()
    view.fitAll()
    wait(600)
    assert camera_of(view).height == pytest.approx(height, rel=1e-3)
    Part.export(doc.Objects, str(tmp_path / "all.step"))
    assert len(Part.read(str(tmp_path / "all.step")).Faces) == sum(len(each.Shape.Faces) for each in pair)


@pytest.mark.parametrize("command", EXAMPLES)
def test_every_example_opens_from_the_menu_with_labels_apart(doc, command):
    run(command.split("_")[1])
    example = FreeCAD.ActiveDocument
    assert example.GearLoadAnalysis.Status in ("holds", "fails")
    overlay = view_for(example.GearLoadAnalysis).display.overlay
    for turn in ("viewIsometric", "viewTop"):
        getattr(view_of(example), turn)()
        wait(1000)
        assert 2 <= len(overlay.label_boxes) <= 3
        assert not any(first.overlaps(second) for first, second in itertools.combinations(overlay.label_boxes, 2))


def test_a_ring_is_pushed_outwards(doc):
    gear(doc, "Pinion", 20)
    gear(doc, "Ring", 60, placed(-40), "internal")
    with_all_components(doc)
    (_, on_pinion), (tip, on_ring) = drawn(doc, RADIAL)
    assert (on_pinion.x, on_ring.x, tip.x > 20) == (pytest.approx(-1), pytest.approx(1), True)


def test_a_rack_shows_its_force_and_motion(doc):
    gear(doc, "Pinion", 20, placed(20, 30))
    gear(doc, "Rack", 10, kind="rack")
    labels = view_for(with_all_components(doc)).display.overlay.annotations.labels
    assert "Tangential force: 1000 N" in labels
    assert drawn(doc, TANGENTIAL)[1][1] == drawn(doc, ROTATION)[1][1] == pytest.approx((0, -1, 0), abs=1e-4)


def test_a_worms_thrust_is_its_wheels_driving_force(doc):
    gear(doc, "Wheel", 30, helix_angle=math.degrees(math.atan(0.2)))
    gear(doc, "Worm", 2, placed(40, 15, 5, (1, 0, 0), 90), "worm", height=30.0)
    with_all_components(doc)
    # The worm's axis is -Y. Right-hand and anticlockwise, it screws itself that way.
    assert drawn(doc, AXIAL)[0][1] == pytest.approx((0, -1, 0), abs=1e-4)
    assert drawn(doc, TANGENTIAL)[0][1] == pytest.approx((0, 1, 0), abs=1e-4)
