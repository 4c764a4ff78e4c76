import pytest
from documents import spur_pair
from window import choose, press, rate, run, settle, wait

import freecad_gearload as gearload
from freecad_gearload.core.records.oil import Oil, OilBase


def test_a_load_at_the_output_is_stored_and_shown_again(doc):
    spur_pair(doc)
    panel = rate(amount="40 Nm", speed="50")
    choose(panel.load.load_kind, "output")
    choose(panel.load.speed_kind, "output_speed")
    panel.load.peak_torque.setText("60")
    panel.load.life.setText("5 years")
    panel.duty.swing.setText("90")
    panel.train.efficiency.setText("computed")
    panel.method.oil.grade.setText("VG 220")
    panel.method.oil.temperature.setText("0")
    choose(panel.method.oil.base, "PAO")
    settle()
    analysis = doc.GearLoadAnalysis
    assert gearload.results(analysis).service.oil == Oil(220, OilBase.PAO, 0)
    stored = ("OutputTorque_Nm", "OutputSpeed_rpm", "PeakTorque_Nm", "Life_years", "Swing_deg", "ComputeEfficiency")
    assert [getattr(analysis, name) for name in stored] == [40, 50, 60, 5, 90, True]
    page = run("Rate", analysis).load
    assert (page.load_kind.currentData(), page.amount.text(), page.life.text()) == ("output", "40 Nm", "5 years")
    page.amount.setText("")
    settle()
    assert analysis.LoadBy == "capacity" and gearload.results(analysis).verdict
    assert (analysis.OilGrade, analysis.OilBase, analysis.ZeroOilTemperature) == (220, "PAO", True)


def test_a_motor_and_a_use_replace_the_typed_load(doc):
    spur_pair(doc)
    panel = rate(amount="", speed="")
    page = panel.load
    page.motor.unfold.click()
    page.motor.figures["stall_torque"].setText("2")
    page.motor.figures["free_speed"].setText("300")
    choose(page.use, "occasional")
    panel.method.temperature.setText("0")
    assert page.amount.placeholderText() == "motor's" and page.life_note.isHidden()
    settle()
    assert page.amount.placeholderText() == "motor's 0.5 N·m"  # A quarter of the stall torque.
    analysis = doc.GearLoadAnalysis
    stored = ("LoadBy", "MotorStallTorque_Nm", "MotorFreeSpeed_rpm", "Use", "ZeroTemperature")
    assert [getattr(analysis, name) for name in stored] == ["motor", 2, 300, "occasional", True]
    sheet = gearload.add_spreadsheet(analysis)
    verdict = gearload.results(analysis).verdict
    assert (sheet.strength, sheet.strength_load_factor) == ("holds", pytest.approx(verdict.strength.load_factor))
    page = run("Rate", analysis).load
    assert page.motor.figures["stall_torque"].isVisible() and not page.speed.text()
    page.life.setText("10 h")
    assert not page.life_note.isHidden()
    for figure in page.motor.figures.values():
        figure.setText("")
    page.speed.setText("100")
    settle()
    assert (analysis.LoadBy, analysis.MotorStallTorque_Nm) == ("capacity", 0)


def test_the_material_box_completes_a_designation(doc):
    spur_pair(doc)
    field = rate().load.materials.common
    completer = field.lineEdit().completer()
    completer.setCompletionPrefix("crmo4")
    offered = [completer.completionModel().index(row, 0).data() for row in range(completer.completionCount())]
    assert "42CrMo4" in offered and "POM" not in offered
    field.setEditText("42CrMo4")
    settle()
    assert len(doc.GearLoadAnalysis.Materials) == 1


def test_the_size_panel_passes_on_the_duty_cycle_and_the_peak(doc):
    pair = spur_pair(doc)
    cycle = {"run": {"share": 9}, "start": {"share": 1, "torque": "60 Nm"}}
    load = {"torque": "15 Nm", "speed": 100, "peak_torque": "90 Nm", "life": "1e6 cycles", "use": "hobby"}
    load["conditions"] = {"temperature": 40, "lubrication": "synthetic oil"}
    gearload.add_analysis([], driver="Wheel", duty_cycle=cycle, **load)
    wait()
    job = run("Size", *pair).page.job()
    press("Close")
    assert (job["load"]["peak_torque"], job["load"]["life"]) == ("60 N·m", "1500000 cycles")
    assert (job["load"]["use"], job["conditions"]) == ("hobby", {"temperature": "40", "lubrication": "synthetic oil"})
    cases = job["duty_cycle"].values()
    assert [float(case["torque"].split()[0]) for case in cases] == pytest.approx([10, 40])
    assert [case["speed"] for case in cases] == pytest.approx([150, 150])
    assert gearload.size(job).candidates
