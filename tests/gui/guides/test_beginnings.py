"""The first five minutes of a maker, of a student and of an engineer."""

import math

import FreeCAD
import ImportGui
import Mesh
import pytest
import user
from bare import plain_gear
from real_fcgear import IS_INSTALLED
from small_machines import add_pair_on_bearings, new_document

import freecad_gearload as gearload
from freecad_gearload.gui.results.dock import results_dock
from freecad_gearload.gui.toolkit.qt import QtCore, QtWidgets


def results():
    return gearload.results(FreeCAD.ActiveDocument.GearLoadAnalysis)


def colour_name(hue):
    return "blue" if 190 < hue < 230 else "amber" if 25 < hue < 55 else "red" if hue > 340 else hue


def test_a_maker_rates_printed_gears_and_mends_them(recording, tmp_path):
    doc = new_document()
    for name, teeth, x in (("Pinion", 18, 0), ("Wheel", 24, 31.5)):
        solid = plain_gear(teeth, 1.5, 12)
        solid.translate(FreeCAD.Vector(x, 0, 0))
        Mesh.Mesh(solid.tessellate(0.02)).write(str(tmp_path / f"{name}.stl"))
        Mesh.insert(str(tmp_path / f"{name}.stl"), doc.Name)
    with recording.running():
        user.press("Rate")
        assert doc.GearLoadAnalysis and user.focus() is user.field("Load")
        user.choose(user.field("Motor"), "NEMA 17")
        user.choose(user.field("Material"), "PETG")
        assert {each.gear.material.name for each in results().gears} == {"PETG"}
        before = results().transmission.input_torque
        slider = results_dock().findChild(QtWidgets.QSlider)
        width, middle = slider.width(), slider.height() // 2
        handle = 8 + (width - 16) * slider.value() // slider.maximum()
        places = [slider.mapToGlobal(QtCore.QPoint(x, middle)) for x in (handle, *range(0, width, width // 5), width)]
        top = doc.Pinion.Mesh.BoundBox.ZMax
        colours = [colour_name(user.hue_at(-5, 5, top)) for _ in user.drag(places)]
        assert list(dict.fromkeys(colours)) == ["blue", "amber", "red"]
        user.undo()
        assert results().transmission.input_torque == pytest.approx(before)
        user.fill("Load", "0.1 Nm\n")
        assert not results().verdict.holds
        user.follow("Apply")
        assert results().verdict.holds and results_dock().browser.verticalScrollBar().value() == 0


def drag_to_the_left(obj):
    """Drags the red arrow of FreeCAD's Transform tool by its head."""
    user.menu("Edit", "Transform")
    user.wait(200)
    centre = user.place_in_view(*obj.Placement.Base)
    along = QtCore.QPointF(user.place_in_view(*(obj.Placement.Base + FreeCAD.Vector(100, 0, 0))) - centre)
    along /= math.hypot(along.x(), along.y())
    for _ in user.drag([centre + (along * pixels).toPoint() for pixels in (88, 70, 30)]):
        user.wait(50)
    user.press("OK")


def pick_gear(obj):
    box = obj.Shape.BoundBox
    user.pick(box.Center.x - box.XLength / 4, box.Center.y, box.ZMax)


def test_a_student_creates_a_pair_and_moves_a_gear_back(recording):
    with recording.running():
        user.press("Size a Pair")
        user.fill("Ratio and tolerance", "2")
        user.fill("Load", "5 Nm")
        user.fill("Speed, rpm", "900")
        user.press("Search")
        user.press("Create")
        assert "Holds" in user.answer() and results().transmission.input_torque == pytest.approx(5.0)
    (pinion,), (wheel,) = map(FreeCAD.ActiveDocument.getObjectsByLabel, ("Pinion", "Wheel"))
    assert type(wheel.Proxy).__module__.startswith("freecad.gears") == IS_INSTALLED
    centre_distance = (wheel.Placement.Base - pinion.Placement.Base).Length
    pick_gear(wheel)
    overlay = results_dock().display.overlay
    assert {arrow.part_id for arrow in overlay.arrows} == {"Wheel"}
    teeth = [each.gear.teeth for each in results().gears]
    assert f"Torque: {5 * max(teeth) / min(teeth):.3g} N·m" in overlay.annotations.labels
    pick_gear(pinion)
    drag_to_the_left(pinion)
    assert "Holds" not in user.answer() and overlay.annotations.faults
    user.follow("Apply")
    assert "Holds" in user.answer()
    assert (wheel.Placement.Base - pinion.Placement.Base).Length == pytest.approx(centre_distance)


def test_an_engineer_corrects_a_bearing_of_a_step_file(recording, tmp_path):
    source, step, report = new_document(), str(tmp_path / "gearbox.step"), tmp_path / "report.html"
    add_pair_on_bearings(source)
    ImportGui.export(source.Objects, step)
    FreeCAD.closeDocument(source.Name)
    ImportGui.insert(step, new_document().Name, merge=False)
    with recording.running():
        user.press("Rate")
        user.write("30 kW\n")
        user.fill("Speed, rpm", "2900\n")
        user.choose(user.field("Material"), "case-hardened steel")
        assert "Weakest parts, in % of their limit\nFront" in user.answer()
        user.follow("Front", after="Weakest parts")
        assert results_dock().display.focus.id == "Front" and "is taken as a 6305" in user.answer()
        user.follow("Change", after="is taken as a 6305")
        user.write("NU305")
        user.press("OK")
        assert {each.designation for each in results().bearings} == {"NU305", "6305"}
        user.press("More inputs")
        user.tab("Duty")
        for name, load in (("full", "30 kW"), ("light", "10 kW")):
            user.press("Add")
            user.fill("Name", name)
            user.fill("Load, kW or N·m", f"{load}\n")
        assert [case.name for case in results().cases] == ["full", "light"]
        user.save_report(report, "Web page")
    page = report.read_text(encoding="utf-8")
    assert "NU305" in page and "light" in page and "data:image/" in page
