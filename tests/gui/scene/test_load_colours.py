from dataclasses import replace
from types import SimpleNamespace

import FreeCAD
import FreeCADGui
import Mesh
import numpy as np
import Part
import pytest
from documents import gear, make, placed, spur_pair
from window import run, wait

import freecad_gearload as gearload
from freecad_gearload.core.basics.terms import FailureMode, MachinePart, PartKind
from freecad_gearload.core.basics.vectors import Vec
from freecad_gearload.core.records.checks import Check
from freecad_gearload.gui.results.analysis_view import view_for
from freecad_gearload.gui.results.dock import open_results, results_dock
from freecad_gearload.gui.results.staging import staging
from freecad_gearload.gui.scene.camera import camera_of, view_of
from freecad_gearload.gui.scene.load_colours import BREAKS, HOLDS, WEARS, band_of
from freecad_gearload.gui.toolkit.qt import QtGui

WHEEL = MachinePart(PartKind.GEAR, "Wheel")
ON_THE_WHEEL = Vec(62, 8, 10)


def rated(doc, gears=(), **inputs):
    doc.recompute()
    analysis = gearload.add_analysis(list(gears), **{"torque": "1 Nm", "speed": 1000, **inputs})
    view_for(analysis).update()
    open_results(view_for(analysis).display)
    wait(50)
    staging().update()
    return analysis


def housing(doc):
    box = make(doc, "Part::Box", "Housing", Length=900, Width=900, Height=4, Placement=placed(-200, -200, 20))
    box.ViewObject.ShapeColor = (0.0, 1.0, 0.0)
    return box


def hue_at(doc, point, folder):
    """In degrees: 0 is red, 40 is amber, 120 is green and 210 is blue."""
    view = view_of(doc)
    wait(100)  # FreeCAD sets the clipping planes when it draws.
    view.saveImage(str(folder / "view.png"), *view.getSize(), "White")
    x, y = camera_of(view).project(point)
    return QtGui.QImage(str(folder / "view.png")).pixelColor(int(x), view.getSize()[1] - int(y)).hue()


def extent_of(part):
    points = np.concatenate([skin.points for skin in staging().stage.skins if skin.part == part])
    return points.min(axis=0), points.max(axis=0)


def test_a_gear_in_a_housing_goes_from_blue_to_amber_to_red(doc, tmp_path):
    spur_pair(doc)[1].ViewObject.ShapeColor = (1.0, 0.0, 0.0)
    housing(doc)
    view_of(doc).viewTop()
    strong_roots = {"like": "carbon steel", "sigma_Flim": "900 MPa", "sigma_Hlim": "200 MPa"}
    analysis = rated(doc, torque="0.01 Nm", material=strong_roots)
    assert view_of(doc).getViewDirection().z > -0.9  # The camera has turned aside, to show the depth.
    view_of(doc).viewTop()
    stage = staging().stage
    skins = list(stage.skins)
    steps = [("0.01 Nm", HOLDS, 210, "holds"), ("10 Nm", WEARS, 40, "wears"), ("2000 Nm", BREAKS, 353, "fails")]
    for torque, band, hue, icon in steps:
        gearload.edit_analysis(analysis, torque=torque)
        view_for(analysis).update()
        assert stage.bands == [band]
        assert hue_at(doc, ON_THE_WHEEL, tmp_path) == pytest.approx(hue, abs=12)
        assert f"analysis-{icon}" in analysis.ViewObject.Proxy.getIcon()
    assert stage.skins == skins

    FreeCADGui.Selection.addSelection(doc.Name, "Housing", "Face6", 62, 8, 24)
    wait(50)
    assert results_dock().display.focus == WHEEL


def test_the_users_colours_and_camera_come_back(doc, tmp_path, request):
    spur_pair(doc)
    box = housing(doc)
    doc.recompute()
    view = view_of(doc)
    view.viewTop()
    view.fitAll()
    own_height, own_nodes = camera_of(view).height, box.ViewObject.RootNode.getNumChildren()
    analysis = rated(doc)
    changed = []
    observer = SimpleNamespace(slotChangedObject=lambda view_object, name: changed.append(view_object.Object.Name))
    FreeCADGui.addDocumentObserver(observer)
    request.addfinalizer(lambda: FreeCADGui.removeDocumentObserver(observer))
    ways_out_and_back = [
        (results_dock().close, results_dock().show),
        (
            lambda: FreeCADGui.activateWorkbench("NoneWorkbench"),
            lambda: FreeCADGui.activateWorkbench("GearLoadWorkbench"),
        ),
        (analysis.ViewObject.hide, analysis.ViewObject.show),
        (lambda: doc.removeObject(analysis.Name), lambda: None),
    ]
    for leave, come_back in ways_out_and_back:
        staging().update()
        camera = camera_of(view)
        assert camera.height < own_height / 4 and camera.shows(Vec(-22, 0, 0)) and camera.shows(Vec(82, 0, 0))
        assert set(changed) <= {analysis.Name}
        leave()
        wait(20)
        staging().update()
        assert camera_of(view).height == pytest.approx(own_height, rel=1e-4)
        assert box.ViewObject.RootNode.getNumChildren() == own_nodes
        come_back()
    assert hue_at(doc, ON_THE_WHEEL, tmp_path) == pytest.approx(120, abs=5)


def test_links_and_mesh_objects_are_coloured_where_they_stand(doc):
    original = gear(doc, "Original", 20)
    wheel = gear(doc, "Source", 30)
    doc.recompute()
    make(doc, "App::Link", "Pinion", LinkedObject=original, Placement=placed(100, 0, 7))
    original.Visibility = False
    make(doc, "Mesh::Feature", "Wheel", Mesh=Mesh.Mesh(wheel.Shape.tessellate(0.02)), Placement=placed(150, 0, 7))
    doc.removeObject(wheel.Name)
    rated(doc)
    extents = sorted((tuple(low), tuple(high)) for low, high in map(extent_of, staging().stage.colours()))
    assert np.array(extents) == pytest.approx(
        np.array([[(78, -22, 7), (122, 22, 17)], [(118, -32, 7), (182, 32, 17)]]), abs=0.4
    )


def test_a_pinion_and_its_shaft_in_one_solid_have_their_own_colours(doc):
    pinion, _ = spur_pair(doc)
    shaft = Part.makeCylinder(6, 70, FreeCAD.Vector(0, 0, -30))
    make(doc, "Part::Fuse", "Whole", Base=pinion, Tool=make(doc, "Part::Feature", "Rod", Shape=shaft))
    doc.recompute()
    for place in (-25, 25):
        gearload.add_bearing("Pinion", at=place)
    rated(doc)
    parts = [part for part in staging().stage.colours() if part.kind != PartKind.BEARING and extent_of(part)[0][0] < 0]
    spans = {part.kind: [corner[2] for corner in extent_of(part)] for part in parts}
    assert spans == {PartKind.GEAR: pytest.approx([0, 10]), PartKind.SHAFT: pytest.approx([-30, 40])}


def test_only_what_the_panel_shows_is_drawn(doc):
    first_pair = spur_pair(doc)
    second_pair = gear(doc, "Small", 20, placed(0, 300)), gear(doc, "Large", 30, placed(50, 300))
    first, second = (view_for(rated(doc, pair)).display for pair in (first_pair, second_pair))
    assert second.overlay.arrows and not first.overlay.arrows
    assert {part.id for part in staging().stage.colours()} == {"Small", "Large"}
    assert camera_of(view_of(doc)).shows(Vec(50, 300, 0))
    run("Check")
    staging().update()
    assert not second.overlay.arrows and not staging().stage.bands
    assert view_of(doc).getSceneGraph().findChild(results_dock().display.overlay.root) >= 0


def test_scuffing_is_red_and_a_joint_beyond_its_estimate_is_amber():
    scuffing = Check(WHEEL, FailureMode.SCUFFING, safety_factor=0.9, required=1.5, utilisation=1.2, method="")
    joint = replace(scuffing, part=MachinePart(PartKind.JOINT, "Flat"), required=0.5, utilisation=0.56)
    assert (band_of(scuffing), band_of(joint)) == (BREAKS, WEARS)
    assert band_of(replace(joint, safety_factor=1.1)) == HOLDS
