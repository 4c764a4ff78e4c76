"""The guides of the manual, step by step."""

import FreeCAD
import FreeCADGui
import pytest
import user
from documents import gear, make, placed
from small_machines import add_pair_on_bearings, new_document, rod

import freecad_gearload as gearload


def results():
    return gearload.results(FreeCAD.ActiveDocument.GearLoadAnalysis)


def materials():
    return {each.gear.material.name for each in results().gears}


def test_check_my_printed_gearbox(recording):
    doc = new_document()
    gear(doc, "Pinion", 18, module=1.5, height=12)
    gear(doc, "Wheel", 72, placed(67.5), module=1.5, height=12)
    with recording.running():
        user.press("Check Gears")
        assert "no faults" in user.answer()
        user.press("Rate")
        user.press("More inputs")
        assert user.field("Driving gear").currentText() == "Pinion"
        user.press("More inputs")
        user.choose(user.field("Motor"), "NEMA 17")
        user.fill("Load", "0.8 Nm")
        user.choose(user.field("Load", 2), "at output")
        user.choose(user.field("Use"), "As a hobby")
        user.choose(user.field("Material"), "PETG")
        assert "It does not break" in user.answer() and "Pinion are rated for 22 h" in user.answer()
        assert doc.GearLoadAnalysis.Strength == "holds" and doc.GearLoadAnalysis.Durability == "fails"
        user.follow("Apply", after="nylon")
        assert results().verdict.holds and "printed nylon" in materials()
    user.undo()  # FreeCAD records an undo only as a comment.
    assert materials() == {"PETG"}


def test_size_a_reducer(recording):
    with recording.running():
        user.menu("GearLoad", "Examples", "Helical pair")
        user.fill("Load", "20 kW\n")
        assert not results().verdict.holds
        user.press("Size a Pair")
        user.fill("Max. centre distance", "160")
        user.press("Search")
        assert "Size against safety" in user.answer()
        user.press("Apply the changes below")
        assert "Holds" in user.answer() and not FreeCADGui.Control.activeDialog()
        assert results().verdict.holds and len(results().shafts) == 2
        assert [each.gear.centre.y for each in results().gears] == pytest.approx([16.0, 16.0])


def test_choose_bearings(recording):
    doc = new_document()
    gear(doc, "Pinion", 20, module=4, height=40)
    gear(doc, "Wheel", 25, placed(90), module=4, height=40)
    make(doc, "Part::Feature", "Shaft", Shape=rod(25, -45, 85).fuse(rod(32, -25, 65)).removeSplitter())
    doc.recompute()
    FreeCADGui.ActiveDocument.ActiveView.viewFront()
    FreeCADGui.ActiveDocument.ActiveView.fitAll()
    with recording.running():
        for height in (-35, 75):
            user.pick(3, -12, height)
            user.press("Add Bearing")
            user.press("OK")
        user.press("Rate")
        user.write("30 kW\n")
        user.fill("Speed, rpm", "2900\n")
        user.choose(user.field("Material"), "case-hardened steel")
        user.follow("Shafts and bearings")
        # 98.8 N·m at a radius of 40 mm give 2628 N along the line of action. Each bearing takes half.
        assert "1314" in user.answer()
        user.follow("2 × Bearing")
        user.follow("Change", after="Bearing 1 has no designation")
        user.write("6005")
        user.press("OK")
        user.follow("Apply", after="6405")
        assert results().bearings[0].designation == "6405" and results().bearings[0].life > 20000


def test_sign_off_a_design(recording, tmp_path):
    add_pair_on_bearings(new_document())
    report = tmp_path / "report.pdf"
    with recording.running():
        user.press("Rate")
        user.write("10 kW\n")
        user.fill("Speed, rpm", "1450\n")
        user.follow("Change", after="The material is")
        user.write("42CrMo4\n")
        assert len(materials()) == 1 and "carbon steel" not in materials()
        user.follow("Assumptions")
        user.follow("Change", after="Pinion drives")
        assert user.focus() is user.field("Driving gear")
        user.choose(user.focus(), "Wheel")
        assert "Ratio 1 : 1.25" in user.answer()
        user.fill("Life", "5000 h\n")
        user.tab("Method")
        user.choose(user.field("Verdict method"), "AGMA")
        user.press("More inputs")
        user.follow("All methods")
        assert "ISO 6336" in user.answer() and results().drive.verdict_method == "AGMA"
        user.save_report(report, "PDF")
    assert report.read_bytes().startswith(b"%PDF")
