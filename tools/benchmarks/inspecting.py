"""The command `gearload inspect`, against starting FreeCAD and opening the same file."""

import os
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

from freecad_gearload.api.model_files import is_freecad_document, is_model

from .timing import seconds

ROOT = Path(__file__).resolve().parents[2]
# An installed program has its compiled code, so the first run has to be able to write it.
ENVIRONMENT = {name: value for name, value in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"}
SAVE_EXAMPLES = """
import sys
sys.path.insert(0, {root!a})
from freecad_gearload.api.in_freecad.examples import EXAMPLES, open_example
for name in EXAMPLES:
    open_example(name).saveAs({folder!a} + "/" + name + ".FCStd")
"""
OPEN_DOCUMENT = "import FreeCAD\nFreeCAD.openDocument({file!a})\n"
IMPORT_STEP = (
    "import FreeCAD, Import\nImport.insert({file!a}, FreeCAD.newDocument().Name, merge=False, useLinkGroup=False)\n"
)
# The command skips FreeCAD's slow shutdown, so the comparison skips it too.
END_AT_ONCE = "import os\nos._exit(0)\n"


def run(*command: object) -> int:
    words = list(map(str, command))
    return subprocess.run(words, cwd=ROOT, env=ENVIRONMENT, stdin=subprocess.DEVNULL, capture_output=True).returncode


def run_in_freecad(code: str, scratch: Path) -> None:
    script = scratch / "gearload_opening.py"
    script.write_text(code + END_AT_ONCE)
    run("freecadcmd", "-u", scratch / "user.cfg", "-s", scratch / "system.cfg", script)


def inspect(model: Path) -> int:
    return run(sys.executable, "-m", "freecad_gearload", "inspect", model, "--freecad", "freecadcmd")


def inspect_vs_open(model: Path, scratch: Path) -> float:
    code = (OPEN_DOCUMENT if is_freecad_document(str(model)) else IMPORT_STEP).format(file=str(model))
    return seconds(lambda: inspect(model), runs=2) / seconds(lambda: run_in_freecad(code, scratch), runs=2)


def measure(folder: str = "") -> dict:
    """A model that the command refuses is left out, because a refusal is quick."""
    with tempfile.TemporaryDirectory() as scratch:
        if not folder:
            run_in_freecad(SAVE_EXAMPLES.format(root=str(ROOT), folder=scratch), Path(scratch))
        models = sorted(file for file in Path(folder or scratch).rglob("*") if is_model(str(file)))
        ratios = {model: inspect_vs_open(model, Path(scratch)) for model in models if inspect(model) == 0}
    if not ratios:
        sys.exit(f"No model in {folder or 'the examples'} could be inspected.")
    for model in models:
        print(f"{ratios[model]:7.2f}" if model in ratios else "refused", model.name, file=sys.stderr)
    return {"inspect_vs_open_worst": max(ratios.values()), "inspect_vs_open_median": statistics.median(ratios.values())}


if __name__ == "__main__":  # Run as `python -m tools.benchmarks.inspecting [FOLDER]`, it also shows each model.
    print(measure(*map(os.path.abspath, sys.argv[1:2])))
