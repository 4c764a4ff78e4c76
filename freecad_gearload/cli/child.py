"""Runs a request in a separate FreeCAD process, because some documents crash FreeCAD."""

from __future__ import annotations

import contextlib
import json
import os
import signal
import subprocess
import tempfile
import threading
from pathlib import Path
from typing import Any, Mapping, NamedTuple, Sequence

from ..core.basics.codes import Identifier
from ..core.basics.errors import GearLoadError
from ..core.basics.system_errors import reason_of
from ..core.basics.text import say, sentences
from ..core.basics.translation import ENGLISH, active_language
from ..paths import PACKAGE
from .freecad_program import Program, find_freecad
from .output import Answer, ReportOptions

REQUEST_FILE = "request.json"
ANSWER_FILE = "answer.json"
STARTED_FILE = "started"  # If the worker has created this file but gives no answer, FreeCAD has crashed.

# This script loads only our package. Other packages next to it may be built for a different Python than FreeCAD's.
_BOOTSTRAP = """# Not shown
import importlib.util, sys
for name in [name for name in sys.modules if name.split(".")[0] == "freecad_gearload"]:
    del sys.modules[name]
spec = importlib.util.spec_from_file_location("freecad_gearload", {package!a})
sys.modules[spec.name] = importlib.util.module_from_spec(spec)
spec.loader.exec_module(sys.modules[spec.name])
importlib.import_module("freecad_gearload.cli.worker").serve({folder!a})
"""
_LOG_FILE = "log"
_MIRROR_FOLDER = "copies"
_MAX_TIMEOUT = 1e6  # In seconds.
_PYTHON_VARIABLES = ("PYTHONHOME", "PYTHONPATH", "VIRTUAL_ENV")  # They would lead FreeCAD to the wrong Python.
_ONE_THREAD = {"OPENBLAS_NUM_THREADS": "1"}  # Our arrays are small, and numpy starts sooner without its threads.


class Task(Identifier):
    INSPECT = "inspect"
    RATE = "rate"
    EXPORT = "export"
    FIND_USER_FOLDER = "find_user_folder"


class Request(NamedTuple):
    task: Task
    files: Sequence[str] = ()  # The absolute paths of the model's files.
    inputs: Mapping[str, Any] = {}  # The values of the load flags, by name.
    report: ReportOptions = ReportOptions()
    language: str = ENGLISH.code
    pairs: Sequence[Sequence[str]] = ()  # The gears that are to be placed in mesh.
    planets: int | None = None
    keys_with_flags: Sequence[str] = ()
    stl_unit: str | None = None

    @classmethod
    def from_json(cls, data: str) -> Request:
        task, files, inputs, report, *others = json.loads(data)
        return cls(Task(task), files, inputs, ReportOptions(*report), *others)


def run_in_freecad(request: Request, freecad: str | None, timeout: float) -> Answer:
    """The two processes exchange the request and the answer as files in a temporary folder."""
    program = find_freecad(freecad)
    if not 0 < timeout < _MAX_TIMEOUT:
        raise GearLoadError("--timeout has to be a number of seconds above 0.")
    try:
        if program.shared_folder:
            program.shared_folder.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(prefix="gearload-", dir=program.shared_folder) as folder:
            return _exchange(request, program, Path(folder), timeout)
    except OSError as error:
        raise GearLoadError("Cannot pass the request to FreeCAD: {cause}.", cause=error) from None


def _exchange(request: Request, program: Program, folder: Path, timeout: float) -> Answer:
    package, mirror = PACKAGE, folder / _MIRROR_FOLDER
    sent_request = request._replace(language=active_language().code)
    if program.shared_folder:
        from . import sandbox

        package = sandbox.readable_package(program.shared_folder)
        files = [str(sandbox.readable_model(Path(file), mirror)) for file in request.files]
        sent_request = sent_request._replace(files=files)
        if request.task in (Task.RATE, Task.EXPORT):
            program = _with_own_materials(program, mirror)
    (folder / REQUEST_FILE).write_text(json.dumps(sent_request))
    exit_status = _run_worker(program, package, folder, timeout)
    if (folder / ANSWER_FILE).exists():
        # The answer names the user's files, and not their copies.
        mirror_in_json = json.dumps(str(mirror)).strip('"')
        return Answer.from_json((folder / ANSWER_FILE).read_text().replace(mirror_in_json, ""))
    if request.files and (folder / STARTED_FILE).exists():
        raise GearLoadError(
            "FreeCAD crashed on {file}. The file may be damaged. "
            "If a newer FreeCAD saved it, give the path of that FreeCAD with --freecad.",
            file=", ".join(request.files),
        )
    last_line = (folder / _LOG_FILE).read_text(errors="replace").strip().rpartition("\n")[2]
    command = " ".join(program.command)
    problem = say("{command} could not run GearLoad (exit status {status}).", command=command, status=exit_status)
    raise GearLoadError(sentences([problem, last_line]))


def _with_own_materials(program: Program, mirror: Path) -> Program:
    """A sandbox has its own settings folder, so it gets a copy of the user's material file."""
    from ..job.keys.material_file import user_material_file
    from .sandbox import copy_into

    file = Path(os.path.abspath(user_material_file()))
    if not file.is_file():
        return program
    return program._replace(environment={**program.environment, "GEARLOAD_MATERIALS": str(copy_into(mirror, file))})


def _run_worker(program: Program, package: Path, folder: Path, timeout: float) -> int:
    """Returns FreeCAD's exit status."""
    script = folder / "gearload_child.py"
    script.write_text(_BOOTSTRAP.format(package=str(package / "__init__.py"), folder=str(folder)))
    # FreeCAD gets temporary settings files, so that it does not rewrite the user's preferences.
    command = [*program.command, "-u", str(folder / "user.cfg"), "-s", str(folder / "system.cfg"), str(script)]
    inherited = {name: value for name, value in os.environ.items() if name not in _PYTHON_VARIABLES}
    try:
        with open(folder / _LOG_FILE, "wb") as log:
            process = subprocess.Popen(
                command,
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=log,
                env={**_ONE_THREAD, **inherited, **program.environment},
                cwd=folder if program.shared_folder else None,
                start_new_session=program.has_launcher,
            )
    except OSError as error:
        raise GearLoadError("Cannot run {program}: {cause}.", program=command[0], cause=reason_of(error)) from None
    return _wait_for(process, program, timeout)


def _wait_for(process: subprocess.Popen[bytes], program: Program, timeout: float) -> int:
    """A timer ends FreeCAD, because `wait` with a timeout notices the end of a process up to 50 ms late."""
    is_overdue = threading.Event()

    def end_overdue_process() -> None:
        is_overdue.set()
        _end(process, program)

    timer = threading.Timer(timeout, end_overdue_process)
    timer.start()
    try:
        exit_status = process.wait()
    except KeyboardInterrupt:
        _end(process, program)
        process.wait()
        raise
    finally:
        timer.cancel()
    if is_overdue.is_set():
        raise GearLoadError("FreeCAD did not finish in {time:g s}. Allow more time with --timeout.", time=timeout)
    return exit_status


def _end(process: subprocess.Popen[bytes], program: Program) -> None:
    """If only a launcher were ended, its FreeCAD would go on running."""
    with contextlib.suppress(ProcessLookupError):
        if program.has_launcher and os.name == "posix":
            os.killpg(process.pid, signal.SIGKILL)
        else:
            process.kill()
