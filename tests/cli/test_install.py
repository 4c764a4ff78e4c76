import os
import subprocess

from command import gearload, needs_freecad
from hosts import ROOT

OPEN = """
import FreeCAD
document = FreeCAD.openDocument({document!r})
analysis = document.GearLoadAnalysis
analysis.Speed_rpm = 1
analysis.DutyCycle = []
document.recompute()
import freecad_gearload
open({answer!r}, "w").write(repr((analysis.GearSpeeds_rpm[0], freecad_gearload.__file__)))
"""


@needs_freecad
def test_after_installing_saved_documents_restore(tmp_path):
    home = {name: value for name, value in os.environ.items() if not name.startswith(("XDG_", "FREECAD_", "PYTHON"))}
    home["HOME"] = str(tmp_path)
    for _ in range(2):  # The second time is an update.
        done = gearload("install", env=home)
        assert done.returncode == 0, done.stderr
    script, answer = tmp_path / "open_sample.py", tmp_path / "answer"
    script.write_text(OPEN.format(document=str(ROOT / "tests/samples/format-1/document.FCStd"), answer=str(answer)))
    subprocess.run(["freecadcmd", script], env=home, cwd=tmp_path, stdin=subprocess.DEVNULL, capture_output=True)
    assert answer.read_text().startswith(f"(1.0, '{tmp_path}")


def test_a_clone_of_the_users_is_left_alone(tmp_path):
    (tmp_path / "Mod" / "mine" / "freecad_gearload").mkdir(parents=True)
    done = gearload("install", "--mod-folder", tmp_path / "Mod")
    assert done.returncode == 2 and "left alone" in done.stderr
    assert [each.name for each in (tmp_path / "Mod").iterdir()] == ["mine"]
