"""The worker's tasks that need a drive with a load: to rate a model, and to export it."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, Mapping

import yaml

from ..api.in_freecad import models
from ..cad.document.properties import objects_of
from ..cad.drive.setup import Setup
from ..cad.model.materials import as_listed
from ..cad.model.model import model_of
from ..cad.objects.analysis import KIND
from ..cad.objects.setup_properties import stored_setup
from ..cad.objects.to_drive import drive_of
from ..core.analysis.analyse import analyse
from ..core.basics.codes import Assumed, Code
from ..core.basics.errors import GearLoadError
from ..core.basics.findings import Finding
from ..core.basics.terms import Severity
from ..core.basics.text import say, shown
from ..core.basics.translation import ENGLISH, in_language
from ..core.records.drive import AMOUNT_UNITS, Drive
from ..job.writer import as_job
from .child import Request
from .output import Answer, ExitStatus, report_answer

_SPEED_INPUTS = ("speed", "output_speed")
_LOAD_INPUTS = (*_SPEED_INPUTS, *AMOUNT_UNITS, "motor")
_PLACEHOLDER_LOAD = {"speed": "1", "torque": "1 Nm"}
_NO_CASE_FOLLOWS = say(
    "The saved duty cycle has no effect, because the flags give a load that none of its cases follows. "
    "That load is rated instead."
)
_DUTY_CYCLE_REPLACED = Finding(Code.UNUSED_INPUT, Severity.WARNING, _NO_CASE_FOLLOWS)
_OF_LOOSE_PARTS = (Code.PLACED_IN_MESH, Code.PLANET_STAGES, Code.PLANET_COUNT, Code.NOT_PAIRED)
_LOAD_EXAMPLE = "# Add the load, as in\n# load: {power: 1.5 kW, speed: 1450 rpm}\n"  # Not shown


def rate(document: Any, request: Request) -> Answer:
    return report_answer(analyse(_drive(document, request.inputs)), request.report)


def export(document: Any, request: Request) -> Answer:
    if objects_of(document, KIND) or any(name in request.inputs for name in _LOAD_INPUTS):
        return Answer(ExitStatus.OK, _job_text(_drive(document, request.inputs)))
    # A drive cannot be built without a load, so it gets a placeholder, which is left out of the job.
    drive = _drive(document, {**request.inputs, **_PLACEHOLDER_LOAD})
    job = _job_text(replace(drive, load=replace(drive.load, speed=None, torque=None, unit=None)))
    return Answer(ExitStatus.OK, job + _LOAD_EXAMPLE)


@in_language(ENGLISH)
def _job_text(drive: Drive) -> str:
    """A job is the same in every language. A material that comes from the model is written by its name."""
    job = as_job(replace(drive, gears=tuple(map(as_listed, drive.gears))))
    remarks = [each.message for each in drive.findings if each.code in _OF_LOOSE_PARTS or each == _DUTY_CYCLE_REPLACED]
    remarks += [text for text in drive.assumptions if getattr(text, "code", None) == Assumed.SPEED]
    # A label may contain a line break, which would end the comment.
    return "".join(f"# {' '.join(shown(each).split())}\n" for each in remarks) + job


def _drive(document: Any, inputs: Mapping[str, Any]) -> Drive:
    """Builds the drive from the first saved analysis, if there is one. The flags override the saved inputs."""
    model = model_of(document)
    saved_analyses = objects_of(document, KIND)
    if saved_analyses:
        setup = stored_setup(saved_analyses[0])
    elif any(name in inputs for name in (*_SPEED_INPUTS, "motor")):
        setup = Setup()
    else:
        raise GearLoadError(
            "The model has no saved analysis. Give --speed, and a load such as --power or --torque. Or give --motor. "
            "With --speed alone, the answer is how much the drive can carry."
        )
    replaces_duty_cycle = _no_case_follows(setup, inputs)
    if replaces_duty_cycle:
        setup = replace(setup, cases=())
    other_inputs = {name: value for name, value in inputs.items() if name != "gears"}
    if inputs.get("motor", "").lstrip().startswith("{"):
        other_inputs["motor"] = _motor_figures(inputs["motor"])
    drive = drive_of(model, models.setup_for(model, setup, inputs.get("gears"), other_inputs))
    if replaces_duty_cycle:
        return replace(drive, findings=(*drive.findings, _DUTY_CYCLE_REPLACED))
    return drive


def _motor_figures(text: str) -> Any:
    try:
        return yaml.load(text, yaml.BaseLoader)  # This loader leaves every value as text.
    except yaml.YAMLError:
        raise GearLoadError("--motor: '{text}' is neither a name nor keys with values.", text=text) from None


def _no_case_follows(setup: Setup, inputs: Mapping[str, Any]) -> bool:
    """Whether the flags give an amount or a speed, although every case of the duty cycle has its own."""
    follows_amount = any(case.amounts == setup.load.amounts for case in setup.cases)
    follows_speed = any(case.speeds == setup.load.speeds for case in setup.cases)
    is_amount_lost = not follows_amount and any(name in inputs for name in AMOUNT_UNITS)
    is_speed_lost = not follows_speed and any(name in inputs for name in _SPEED_INPUTS)
    return bool(setup.cases) and (is_amount_lost or is_speed_lost)
