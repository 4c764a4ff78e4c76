import pytest
from documents import gear, placed, spur_pair
from window import choose, input_problem, rate, run, settle, wait

import freecad_gearload as gearload
from freecad_gearload.gui.panels.rate.factor_rows import Target


def test_a_load_is_shown_again_in_the_unit_that_was_typed(doc):
    cycle = {"run": {"share": 9}, "start": {"share": 1, "power": "0.5 hp"}}
    analysis = gearload.add_analysis(list(spur_pair(doc)), torque="40 Ncm", speed=600, duty_cycle=cycle)
    panel = run("Rate", analysis)
    assert (panel.load.amount.text(), panel.load.unit.currentData()) == ("40", "N·cm")
    assert [row[2] for row in panel.duty.cases.rows()] == ["", "0.5 hp"]
    panel.load.unit.setCurrentIndex(panel.load.unit.findData("oz·in"))
    settle()
    load = gearload.results(analysis).drive.load
    assert (load.unit.name, load.torque) == ("oz·in", pytest.approx(0.282462))


def test_factor_rows_take_a_mesh_and_lose_no_row(doc):
    gear(doc, "Third", 40, placed(120))
    spur_pair(doc)
    panel = rate()
    mesh = ("Wheel", "Third")
    rows = [
        ["lewis.Y", "Pinion", "0.2"],
        ["lewis.Y", "", "0.3"],
        ["lewis.Y", Target(mesh, "Wheel").key, "0.35"],
        ["iso6336.K_A", Target(mesh).key, "1.5"],
    ]
    for row in rows:
        panel.method.factors.add_row(row)
    settle()
    drive = gearload.results(doc.GearLoadAnalysis).drive
    assert drive.factors["lewis"] == {"Y": {"Pinion": 0.2, "Wheel": 0.3, "Third": 0.3}}
    assert {each.gears: each.factors for each in drive.meshes} == {
        ("Pinion", "Wheel"): {},
        mesh: {"iso6336": {"K_A": 1.5}, "lewis": {"Y": {"Wheel": 0.35}}},
    }
    panel = run("Rate", doc.GearLoadAnalysis)
    assert all(row in panel.method.factors.rows() for row in rows[2:])
    panel.method.factors.add_row(rows[3])
    assert "given twice" in input_problem()


def test_the_panel_names_no_material_for_another_train(doc):
    gear(doc, "C", 21, placed(0, 300))
    gear(doc, "D", 42, placed(63, 300))
    spur_pair(doc)
    rate()
    assert "unused_input" not in [each.code for each in gearload.results(doc.GearLoadAnalysis).all_findings]


def test_a_large_train_has_a_common_material_and_rows_for_exceptions(doc):
    for index, name in enumerate("ABCDE"):
        gear(doc, name, 20, placed(40 * index))
    doc.recompute()
    panel = rate()
    choose(panel.load.materials.common, "case-hardened steel")
    panel.load.materials.exceptions.add_row(["C", "cast iron"])
    settle()
    gears = [result.gear for result in gearload.results(doc.GearLoadAnalysis).gears]
    materials = {rated.id: rated.material.name for rated in gears}
    assert materials == {**dict.fromkeys("ABDE", "case-hardened steel"), "C": "cast iron"}
    panel = run("Rate", doc.GearLoadAnalysis)
    panel.load.materials.exceptions.add_row(["C", "case-hardened steel"])
    assert "C has two rows" in input_problem()


def test_an_analysis_that_lost_a_gear_keeps_its_load_for_the_remaining_gears(doc):
    gear(doc, "Third", 40, placed(120))
    spur_pair(doc)
    analysis = gearload.add_analysis([], torque="20 Nm", speed=600)
    doc.removeObject("Third")
    doc.recompute()
    analysis.ViewObject.doubleClicked()
    wait()
    settle()
    assert (analysis.GearNames, analysis.Speed_rpm) == (["Pinion", "Wheel"], 600)
