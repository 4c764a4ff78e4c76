"""Answers a request inside the FreeCAD process that `child` starts. It never saves the model.

Each task imports what it needs when it runs, because imports take most of the time on a small model.
"""

from __future__ import annotations

import gc
import json
import os
from pathlib import Path

import FreeCAD

from ..api.languages import chosen_language
from ..core.basics.errors import GearLoadError, errors_named
from ..core.basics.hints import hints_name_flags
from ..core.basics.text import say
from ..core.basics.translation import in_language
from .child import ANSWER_FILE, REQUEST_FILE, STARTED_FILE, Request, Task
from .output import Answer, ExitStatus, report_answer

# The process is short, and searching for garbage while modules are loaded only costs time.
_OBJECTS_BETWEEN_COLLECTIONS = 100_000


def serve(folder_name: str) -> None:
    """Reads the request from the folder, writes the answer there, and ends the process."""
    folder = Path(folder_name)
    (folder / STARTED_FILE).touch()
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    request = Request.from_json((folder / REQUEST_FILE).read_text())
    with in_language(chosen_language(request.language)), hints_name_flags(request.keys_with_flags):
        try:
            answer = _answer_to(request)
        except GearLoadError as error:
            answer = Answer.bad_input(error.text)
        except Exception as error:
            cause = f"{type(error).__name__}: {error}"
            answer = Answer.bad_input(say("GearLoad failed on this model: {cause}", cause=cause))
    (folder / ANSWER_FILE).write_text(json.dumps(answer))
    os._exit(0)  # FreeCAD's own shutdown is slow, and can crash.


def _answer_to(request: Request) -> Answer:
    if request.task == Task.FIND_USER_FOLDER:
        return Answer(ExitStatus.OK, FreeCAD.getUserAppDataDir())
    from .opening import open_model

    document = open_model(request)
    if request.task == Task.INSPECT:
        from ..api.in_freecad.inspection import inspect

        return report_answer(inspect(document, bought=request.inputs.get("bought")), request.report)
    from ..cad.model.model import model_of
    from .drive_tasks import export, rate

    with errors_named(lambda: model_of(document).names):
        return (rate if request.task == Task.RATE else export)(document, request)
