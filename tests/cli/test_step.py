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


@pytest.mark.parametrize("text", ["", "hello", "ISO-10303-21;\nHEADER;\n"])
def test_what_is_no_step_file_is_refused(tmp_path, text):
    (tmp_path / "bad.step").write_text(text)
    done = gearload("inspect", tmp_path / "bad.step")
    assert done.returncode == 2 and "not a STEP file" in done.stderr
