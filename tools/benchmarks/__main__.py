"""Runs the benchmarks, each in a process of its own."""

import argparse
import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path

from tests.support.hosts import run_script

ROOT = Path(__file__).resolve().parents[2]
IN_FREECAD = ("finding", "many_parts", "shafts", "rerating", "scanning", "outlines")
IN_A_WINDOW = ("window",)
PLAIN = ("sweep", "methods", "single", "scaling", "sizes", "triangles", "inspecting")
WITH_MODELS = ("inspecting", "rerating")
_WHEN_THE_WINDOW_IS_UP = """
import os, sys, traceback
from PySide import QtCore
def main():
    try:
        exec({source!a}, {{}})
    except Exception:
        traceback.print_exc(file=sys.__stderr__)
    os._exit(0)
QtCore.QTimer.singleShot(500, main)
"""


def run(name: str, *inputs: str) -> dict:
    with tempfile.TemporaryDirectory() as folder:
        script, answer = Path(folder) / "gearload_benchmark.py", Path(folder) / "answer.json"
        script.write_text(
            f"import json, sys\nsys.path.insert(0, {str(ROOT)!a})\nfrom tools.benchmarks.{name} import measure\n"
            f"open({str(answer)!a}, 'w').write(json.dumps(measure(*{inputs!a})))\n"
        )
        one_core = {**os.environ, "OPENBLAS_NUM_THREADS": "1", "OMP_NUM_THREADS": "1"}
        program = "freecadcmd" if name in IN_FREECAD else sys.executable
        if name in IN_A_WINDOW:
            done = run_script(folder, _WHEN_THE_WINDOW_IS_UP.format(source=script.read_text()), gui=True)
        else:
            streams = {"capture_output": True, "text": True, "stdin": subprocess.DEVNULL}
            done = subprocess.run([program, script], env=one_core, **streams)
        if not answer.exists() or not answer.read_text():
            sys.exit(f"The benchmark '{name}' failed:\n{done.stderr[-2000:]}")
        return json.loads(answer.read_text())


parser = argparse.ArgumentParser(prog="tools/bench")
parser.add_argument("--json", action="store_true")
parser.add_argument("--only", choices=(*PLAIN, *IN_FREECAD, *IN_A_WINDOW))
parser.add_argument("--models", metavar="FOLDER", help="the models for `inspecting` and `rerating`")
arguments = parser.parse_args()
figures = {}
for benchmark in [arguments.only] if arguments.only else (*PLAIN, *IN_FREECAD, *IN_A_WINDOW):
    inputs = [os.path.abspath(arguments.models)] if benchmark in WITH_MODELS and arguments.models else []
    figures.update({name: float(f"{value:.3g}") for name, value in run(benchmark, *inputs).items()})
print(json.dumps(figures) if arguments.json else "\n".join(f"{name:32}{value:g}" for name, value in figures.items()))
