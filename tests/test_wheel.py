import json
import shutil
import subprocess
import sys

import pytest
from hosts import ROOT


@pytest.mark.freecad
def test_pip_gives_a_working_command_outside_the_checkout(tmp_path):
    source, target = tmp_path / "source", tmp_path / "installed"
    shutil.copytree(ROOT, source, ignore=shutil.ignore_patterns(".*", "build", "tests", "__pycache__"))
    subprocess.run([sys.executable, "-m", "pip", "install", "-q", "--no-deps", "--target", target, source], check=True)
    shutil.rmtree(source)

    def gearload(*arguments):
        command = [target / "bin" / "gearload", *arguments]
        return subprocess.run(
            command, cwd=tmp_path, env={"PYTHONPATH": str(target)}, capture_output=True, check=True
        ).stdout

    assert (target / "freecad_gearload" / "py.typed").is_file()
    job = target / "freecad_gearload" / "resources" / "examples" / "iso-6336-example-1.yaml"
    assert json.loads(gearload("rate", job, "--json"))["verdict"]["method"] == "iso6336"
    assert b"Aufruf: gearload" in gearload("--language", "de", "--help")
    gearload("install", "--mod-folder", tmp_path / "Mod")
    resources = tmp_path / "Mod" / "GearLoad" / "freecad_gearload" / "resources"
    for name in ("icons/rate.svg", "translations/GearLoad_de.ts", "translations/GearLoad_de.qm"):
        assert (resources / name).is_file()
