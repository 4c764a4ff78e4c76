import hosts
import pytest
from command import gearload, gearload_json, needs_freecad

BUILD = """
import FreeCAD, Import
from freecad_gearload.cad.examples import models
document = FreeCAD.newDocument()
models.helical_pair(document)
document.recompute()
Import.export(document.findObjects("App::Part"), {path!r})
"""


@needs_freecad
def test_a_step_file_is_inspected_and_rated(tmp_path):
    path = tmp_path / "pair.STP"
    hosts.run_script(tmp_path, BUILD.format(path=str(path)))
    gears = gearload_json("inspect", path)["gears"]
    assert sorted((g["teeth"], g["module_mm"], g["origin"]) for g in gears) == [
        (19, 3, "measured"),
        (47, 3, "measured"),
    ]
    result = gearload_json("rate", path, "--torque", "19 Nm", "--speed", "100")
    assert sorted(g["torque_Nm"] for g in result["gears"]) == pytest.approx([19, 47])


LOOSE = """
from freecad_gearload.cad.examples.solids import solid_of
from freecad_gearload.core.gears.gear import Gear
for teeth in (18, 20, 24):
    solid_of(Gear("", "spur", teeth, 2, 10)).exportStep({folder!r} + "/z%d.step" % teeth)
"""


@needs_freecad
def test_several_files_are_one_machine_and_hints_name_flags(tmp_path):
    hosts.run_script(tmp_path, LOOSE.format(folder=str(tmp_path)))
    command = ("rate", *sorted(tmp_path.glob("z*.step")), "--torque", "1 Nm", "--speed", "100")
    refused = gearload(*command)
    assert refused.returncode == 2 and '"z18" with "z24"' in refused.stderr and "--pair" in refused.stderr
    report = " ".join(gearload(*command, "--pair", "z18", "z24.step", "--full").stdout.split())
    assert "placed them: z18 with z24" in report and "give a --use or a --life" in report
    assert "Set Gear Data" not in report
    assert gearload("export", *command[1:3]).stdout.startswith("# The parts were not in mesh")


@pytest.mark.parametrize("text", ["", "hello", "ISO-10303-21;\nHEADER;\n"])
def test_what_is_no_step_file_is_refused(tmp_path, text):
    (tmp_path / "bad.step").write_text(text)
    done = gearload("inspect", tmp_path / "bad.step")
    assert done.returncode == 2 and "not a STEP file" in done.stderr
