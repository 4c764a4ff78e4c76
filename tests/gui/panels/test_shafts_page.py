import pytest
import yaml
from documents import spur_pair
from window import rate, settle

import freecad_gearload as gearload
from freecad_gearload.cad.objects.setup_properties import stored_setup
from freecad_gearload.core.basics.errors import GearLoadError
from freecad_gearload.gui.results.dock import results_dock
from freecad_gearload.job.reader import read_job
from freecad_gearload.job.writer import as_job

STEPS = [{"from": -40, "to": -15.123456, "diameter": 15}, {"to": 40, "diameter": 17}]


def test_typed_steps_are_stored(doc):
    spur_pair(doc)
    panel = rate()
    panel.method.factors.add_row(["beam.theta_lim", "", "0.004 rad"])
    editor = panel.shafts.editors["Pinion"]
    editor.steps.add_row(["-40", "40", "17"])
    editor.notches.add_row(["keyway", "0", "", "14", "", "", "", "", "1018", "square"])
    settle()
    design = gearload.results(doc.GearLoadAnalysis).drive.shafts[0].design
    assert (design.steps[0].diameter, design.notches[0].length) == (17, 14)
    drive = gearload.results(doc.GearLoadAnalysis).drive
    for each in (drive, gearload.rate_job(yaml.safe_load(as_job(drive))).drive):
        (keyway,) = next(shaft.design for shaft in each.shafts if shaft.design).notches
        assert (keyway.material.name, keyway.has_square_ends) == ("mild steel", True)
        assert each.factors == {"beam": {"theta_lim": pytest.approx(0.004)}}


def test_an_edit_keeps_the_keys_that_it_leaves_alone(doc):
    data = {"Pinion": {"steps": STEPS, "notches": [{"kind": "keyway", "at": 0}], "coupling_at": -30}}
    analysis = gearload.add_analysis(list(spur_pair(doc)), torque="5 Nm", speed=100, shaft_data=data)
    panel = rate(analysis)
    panel.shafts.editors["Pinion"].coupling_at.setText("")
    panel.shafts.material.setEditText("42CrMo4")
    settle()
    setup = stored_setup(analysis)
    assert sorted(setup.shaft_data["Pinion"]) == ["notches", "steps"]
    assert setup.shaft_data["Pinion"]["steps"][0].end == -15.123456
    assert "42CrMo4" in setup.shaft_material.name + setup.shaft_material.taken_for


def test_a_row_corrects_a_joint_and_keeps_its_other_keys(doc):
    fit = {"kind": "press fit", "shaft_diameter": 12, "interference": ["10 µm", "20 µm"], "friction": 0.14}
    data = {"Pinion": {"joints": [fit]}}
    analysis = gearload.add_analysis(list(spur_pair(doc)), torque="5 Nm", speed=100, shaft_data=data)
    rows = rate(analysis).shafts.joints.editor
    assert rows.rows() == [["Pinion", "press fit", "12", "", "0.01; 0.02", ""]]
    rows.fields_in(4)[0].setText("0.015; 0.03")
    rows.add_row(["Wheel", "set screw", "12", "", "M5", "2"])
    settle()
    fit, screws = (joint for shaft in gearload.results(analysis).drive.shafts for joint in shaft.joints)
    assert (fit.interference, fit.friction) == ((0.015, 0.03), 0.14)
    assert (screws.gear, screws.size, screws.count) == ("Wheel", "M5", 2)


def test_only_a_found_part_can_be_ignored(doc):
    with pytest.raises(GearLoadError, match="nothing to ignore"):
        gearload.rate(list(spur_pair(doc)), torque="5 Nm", speed=100, ignore=["Axle"])


def test_found_parts_are_switched_off_by_their_ticks(doc):
    document = gearload.open_example("reducer")
    analysis = document.GearLoadAnalysis
    before = gearload.results(analysis)
    exported = gearload.rate_job(yaml.safe_load(as_job(before.drive)))
    assert exported.verdict.holds == before.verdict.holds
    safeties = [
        [part.fatigue_safety for shaft in each.shafts for part in shaft.sections] for each in (before, exported)
    ]
    assert safeties[0] and sorted(filter(None, safeties[1])) == pytest.approx(sorted(filter(None, safeties[0])))
    first, *_, last = before.drive.shafts
    panel = rate(analysis)
    panel.shafts.ticks[first.design.label].setChecked(False)
    panel.shafts.ticks[last.bearings[0].id].setChecked(False)
    panel.shafts.editors[last.id].material.setEditText("S235")
    settle()
    shafts = gearload.results(analysis).drive.shafts
    assert shafts[0].design is None
    assert last.bearings[0].id not in [bearing.id for bearing in shafts[-1].bearings]
    assert shafts[-1].design.material.name.startswith("S235")
    assert [step.diameter for step in shafts[-1].design.steps] == [step.diameter for step in last.design.steps]


def test_a_chain_and_a_fixed_axle_are_stored_shown_again_and_exported(doc):
    spur_pair(doc)
    page = rate().shafts
    page.editors["Wheel"].fixed.setChecked(True)
    page.loads.pulls.add_row(["Pinion", "chain", "60", "80", "", "2"])
    page.loads.forces.add_row(["Pinion", "-30", "", "", "50"])
    settle()
    drive = gearload.results(doc.GearLoadAnalysis).drive
    for shafts in (drive.shafts, read_job(yaml.safe_load(as_job(drive))).shafts):
        pinion, wheel = shafts
        assert (pinion.fixed, wheel.fixed, len(pinion.loads)) == (False, True, 1)
        assert [(pull.kind, pull.diameter, tuple(pull.towards)) for pull in pinion.pulls] == [("chain", 80, (0, 1, 0))]
        assert (pinion.pulls[0].point - pinion.loads[0].point).length == pytest.approx(90)
    results_dock().set_inputs(None)  # New fields show what was stored.
    page = rate(doc.GearLoadAnalysis).shafts
    assert page.loads.pulls.rows() == [["Pinion", "chain", "60", "80", "", "1", ""]]
    assert page.editors["Wheel"].fixed.isChecked()
    page.editors["Wheel"].fixed.setChecked(False)
    settle()
    assert stored_setup(doc.GearLoadAnalysis).shaft_data == {}
    page.editors["Wheel"].fixed.setChecked(True)
    settle()
    assert gearload.results(doc.GearLoadAnalysis).drive.shafts[1].fixed


def test_an_unfinished_chain_asks_for_its_empty_field(doc):
    spur_pair(doc)
    loads = rate().shafts.loads
    loads.pulls.add_row([])
    with pytest.raises(GearLoadError, match="Type the pitch diameter"):
        loads.shaft_loads()
    loads.pulls.fields_in(3)[0].setText("60")
    with pytest.raises(GearLoadError, match="Type the direction"):
        loads.shaft_loads()
