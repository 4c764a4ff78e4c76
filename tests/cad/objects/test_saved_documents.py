import shutil
from dataclasses import astuple

import FreeCAD
import hosts
import pytest
import yaml
from documents import codes, reopened
from jobs import KGF

import freecad_gearload as gearload
from freecad_gearload.cad.document.properties import FORMAT
from freecad_gearload.cad.objects.analysis import verdict_outcome_of
from freecad_gearload.cad.objects.setup_properties import stored_setup
from freecad_gearload.job.writer import as_job

SAMPLES = hosts.ROOT / "tests" / "samples"
SAMPLE = SAMPLES / "format-1" / "document.FCStd"  # Saved by FreeCAD 0.20.
SAVE_AGAIN = "import FreeCAD\nd = FreeCAD.openDocument({!r})\nassert not d.GearLoadAnalysis.Proxy\nd.saveAs({!r})"


def assert_whole(document):
    analysis = document.GearLoadAnalysis
    results = gearload.results(analysis)
    gears = {each.gear.id: each for each in results.gears}
    assert {name: each.torque for name, each in gears.items()} == pytest.approx(
        {"Pinion": 24, "Copied wheel": 36, "Blank": 18}
    )
    assert (gears["Copied wheel"].gear.face_width, gears["Pinion"].gear.material.properties["S"].value) == (8, 150)
    assert [case.name for case in results.cases] == ["run", "start"] and results.verdict.method == "lewis"
    assert [(each.id, each.life > 0) for each in results.bearings] == [("A", True), ("B", True)]
    assert results.drive.factors == {"iso6336": {"K_A": 1.1}} and results.drive.service.conditions == {
        "accuracy": "ground"
    }
    gearload.edit_analysis(analysis, duty_cycle=None, torque="2 Nm")
    assert (analysis.GearTorques_Nm[0], document.GearResults.Pinion_torque_Nm) == pytest.approx((2, 2))


def test_a_document_of_format_1_opens_whole(doc):
    assert_whole(FreeCAD.openDocument(str(SAMPLE)))


def test_format_1_is_brought_up_to_date_and_then_keeps_what_is_new(doc, tmp_path):
    document = FreeCAD.openDocument(str(SAMPLE))
    analysis = document.GearLoadAnalysis
    assert {obj.FormatVersion for obj in document.Objects if hasattr(obj, "GearLoadType")} == {FORMAT}
    assert [case.unit for case in gearload.results(analysis).drive.cases] == [None, None]
    meshes = [{"gears": ["Pinion", "Copied wheel"], "factors": {"lewis": {"Y": 0.3}}}]
    gearload.edit_analysis(analysis, duty_cycle=None, torque="5 oz-in", meshes=meshes)
    drive = gearload.results(reopened(document, tmp_path / "migrated.FCStd").GearLoadAnalysis).drive
    assert drive.load.unit.name == "oz·in" and {"lewis": {"Y": 0.3}} in [mesh.factors for mesh in drive.meshes]


@pytest.mark.parametrize("folder", ["format-2", "format-3", "format-4"])
def test_a_document_of_a_later_format_opens_whole(doc, folder):
    """tools/save_sample.py saves it."""
    document = FreeCAD.openDocument(str(SAMPLES / folder / "document.FCStd"))
    results = gearload.results(document.GearLoadAnalysis)
    drive = results.drive
    torque = 30 * KGF / 100
    assert {each.gear.id: each.torque for each in results.gears} == pytest.approx(
        {"A": torque, "B": 1.5 * torque, "C": 1.5 * torque, "D": 3 * torque}
    )
    assert [each.unit.name for each in (drive.load, *drive.cases)] == ["W", "W", "kgf·cm"]
    assert {mesh.gears: mesh.factors for mesh in drive.meshes} == {
        ("A", "B"): {},
        ("C", "D"): {"lewis": {"Y": {"C": 0.31, "D": 0.38}}},
    }
    assert drive.factors == {"iso6336": {"K_A": 1.1}} and drive.meshes[0].friction_angle == 0
    assert drive.gears[0].material.properties["S"].value == 150
    assert [each.id for each in results.bearings] == ["Near", "Far"] and "unused_input" not in codes(results)


def test_format_2_keeps_a_load_at_the_output(doc):
    document = FreeCAD.openDocument(str(SAMPLES / "format-2" / "document.FCStd"))
    setup = stored_setup(document.GearLoadAnalysis001)
    load = setup.load
    assert (load.amounts, load.speeds) == ({"output_torque": 6}, {"output_speed": 20})
    assert (load.peak_torque, load.swing, setup.service.life_years, setup.efficiency) == (5, 90, 5, "computed")


def test_format_2_keeps_the_data_of_shafts(doc):
    setup = stored_setup(FreeCAD.openDocument(str(SAMPLES / "format-2" / "document.FCStd")).GearLoadAnalysis001)
    data = setup.shaft_data["A"]
    assert [(step.end, step.bore, step.across_flats) for step in data["steps"]] == [(-25, 0, 9), (40, 3, None)]
    assert (data["notches"][0].length, data["roughness"], data["overload_case"], data["coupling_at"]) == (
        10,
        10,
        1,
        -35,
    )
    assert data["material"].properties["sigma_u"].value == 700
    assert (setup.shaft_material.name, setup.ignore) == ("carbon steel", ("Spacer",))


@pytest.mark.parametrize(("folder", "life"), [("format-1", 5000), ("format-2", None)])
def test_an_earlier_format_gains_the_answers_but_no_input(doc, tmp_path, folder, life):
    document = FreeCAD.openDocument(str(SAMPLES / folder / "document.FCStd"))
    analysis = document.GearLoadAnalysis
    setup = stored_setup(analysis)
    assert (analysis.FormatVersion, analysis.Use) == (FORMAT, "not given")
    assert (setup.service.use, setup.service.temperature, setup.load.motor) == ("", None, None)
    assert setup.service.life == life
    document.recompute()
    assert analysis.Strength in ("holds", "fails") and analysis.StrengthLoadFactor > 0
    gearload.edit_analysis(analysis, duty_cycle=None, power=None, torque=None, motor="NEMA 17", speed=60, use="hobby")
    setup = stored_setup(reopened(document, tmp_path / "migrated.FCStd").GearLoadAnalysis)
    assert (setup.load.motor.name, setup.load.amounts, setup.service.use) == ("NEMA 17", {}, "hobby")


def test_format_3_keeps_the_motor_the_use_and_the_temperature(doc):
    document = FreeCAD.openDocument(str(SAMPLES / "format-3" / "document.FCStd"))
    analysis = document.GearLoadAnalysis002
    setup = stored_setup(analysis)
    figures = {"stall_torque": 2, "free_speed": 300, "stall_current": 10, "current_limit": 4}
    assert (setup.load.motor.figures, setup.load.amounts, setup.load.speeds) == (figures, {}, {})
    assert [case.motor.figures for case in setup.cases] == [figures, {"holding_torque": 0.4}]
    assert (setup.service.use, setup.service.temperature) == ("occasional", 0)
    assert setup.service.conditions == {"lubrication": "synthetic oil", "walls": "thin", "infill": "solid"}
    analysis.MotorCurrentLimit_A = 2
    assert [case.motor.current_limit for case in stored_setup(analysis).cases] == [2, None]
    named = stored_setup(document.GearLoadAnalysis003)
    assert (named.load.motor.name, named.load.speed, named.service.temperature) == ("NEMA 17", 60, 45)


def test_the_job_of_format_3_and_the_export_of_a_motor_keep_their_inputs(doc):
    service = gearload.rate_job(SAMPLES / "format-3" / "pair.yaml").drive.service
    assert (service.use, service.temperature) == ("hobby", 35)
    analysis = FreeCAD.openDocument(str(SAMPLES / "format-3" / "document.FCStd")).GearLoadAnalysis002
    job = yaml.safe_load(as_job(verdict_outcome_of(analysis).drive))
    exported, stored = gearload.rate_job(job), gearload.results(analysis)
    assert exported.drive.service == stored.drive.service
    assert exported.verdict.strength.load_factor == pytest.approx(stored.verdict.strength.load_factor)


def test_format_4_keeps_bought_parts_the_oil_joints_and_a_shaft_without_gears(doc):
    document = FreeCAD.openDocument(str(SAMPLES / "format-4" / "document.FCStd"))
    setup = stored_setup(document.GearLoadAnalysis004)
    assert (setup.bought, astuple(setup.service.oil)) == (("D",), (320, "PAO", 70, 11))
    (joint,) = setup.shaft_data["A"]["joints"]
    assert (joint.kind, joint.shaft_diameter, joint.across_flats) == ("flat", 8, 7)
    alone = gearload.results(document.GearLoadAnalysis005)
    assert ([each.id for each in alone.bearings], alone.drive.load.torque) == (["Left", "Right"], 10)


def test_the_jobs_of_format_4_keep_their_inputs():
    pair, alone = (gearload.rate_job(SAMPLES / "format-4" / name) for name in ("pair.yaml", "shaft.yaml"))
    assert astuple(pair.drive.service.oil) == (320, "PAO", 70, 11)
    assert {check.part.kind for check in pair.checks} == {"gear", "joint"}
    assert {check.part.kind for check in alone.checks} == {"shaft", "key", "bearing"}


def test_format_1_takes_a_load_at_the_output(doc):
    analysis = FreeCAD.openDocument(str(SAMPLE)).GearLoadAnalysis
    assert "output_torque" in analysis.getEnumerationsOfProperty("LoadBy")
    assert stored_setup(analysis).load.speed != 0


def test_a_document_saved_without_gearload_comes_back_to_life(doc, tmp_path):
    path = tmp_path / "without.FCStd"
    shutil.copy(SAMPLE, tmp_path / "in.FCStd")
    hosts.run_script(tmp_path, SAVE_AGAIN.format(str(tmp_path / "in.FCStd"), str(path)), addons=())
    assert_whole(FreeCAD.openDocument(str(path)))


def test_a_newer_format_says_so_and_is_left_untouched(doc, tmp_path):
    document = FreeCAD.openDocument(str(SAMPLE))
    document.GearLoadAnalysis.FormatVersion = FORMAT + 1
    document.GearLoadAnalysis.removeProperty("Reliability")
    document = reopened(document, tmp_path / "newer.FCStd")
    analysis = document.GearLoadAnalysis
    before = {name: repr(getattr(analysis, name)) for name in analysis.PropertiesList}
    document.Blank.Height = 3
    document.recompute()
    for call in (gearload.results, gearload.add_spreadsheet, lambda obj: gearload.edit_analysis(obj, speed=5)):
        with pytest.raises(gearload.GearLoadError, match="newer GearLoad"):
            call(analysis)
    assert {name: repr(getattr(analysis, name)) for name in analysis.PropertiesList} == before
    assert "Reliability" not in before
