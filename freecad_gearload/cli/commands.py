"""One function for each command. A function imports what it needs when it runs, so that `--help` is quick."""

from __future__ import annotations

import itertools
import os
import sys
from argparse import Namespace
from pathlib import Path
from typing import Any

from ..api.model_files import check_readable, is_model
from ..core.basics.errors import GearLoadError
from ..core.basics.hints import flag_of
from ..core.basics.text import tr
from ..files import write_text
from ..report.forms.suffixes import Form, form_for
from .child import Request, Task, run_in_freecad
from .output import Answer, ExitStatus, ReportOptions, report_answer


def inspect(arguments: Namespace) -> Answer:
    return _saved(_run_on_model(Task.INSPECT, arguments, _report_options(arguments)), arguments)


def rate(arguments: Namespace) -> Answer:
    if len(arguments.files) > 1 or is_model(arguments.files[0]):
        return _saved(_run_on_model(Task.RATE, arguments, _report_options(arguments)), arguments)
    return _saved(_rate_job_file(arguments), arguments)


def export(arguments: Namespace) -> Answer:
    if arguments.output and Path(arguments.output).suffix.lower() not in (".yaml", ".yml"):
        raise GearLoadError("The name of a job file ends in .yaml, but {file} does not.", file=arguments.output)
    answer = _run_on_model(Task.EXPORT, arguments, ReportOptions())
    if arguments.output and not answer.error:
        write_text(arguments.output, answer.text)
        return answer._replace(text="")
    return answer


def size(arguments: Namespace) -> Answer:
    from ..api import jobs

    options = _report_options(arguments)
    results = jobs.size(arguments.files[0], _show_progress if sys.stderr.isatty() else None)
    return _saved(report_answer(results, options), arguments)


def materials(arguments: Namespace) -> Answer:
    from ..core.gears.materials import shipped_materials
    from ..job.keys.material_file import own_materials, user_material_file
    from ..report.forms.json_data import as_json
    from ..report.forms.text import as_text
    from ..report.sections.material_list import material_blocks, material_data

    all_materials = {**shipped_materials(), **own_materials()}.values()
    if arguments.json:
        return Answer(ExitStatus.OK, as_json(material_data(all_materials)))
    tables = as_text(material_blocks(all_materials, arguments.units))
    hint = tr("Add your own materials in {file}", file=user_material_file())
    return Answer(ExitStatus.OK, f"{hint}\n{tables}")


def install(arguments: Namespace) -> Answer:
    from .install import install_workbench

    if arguments.mod_folder:
        return Answer(ExitStatus.OK, install_workbench(Path(arguments.mod_folder).absolute()))
    # FreeCAD is asked for its folder, because from version 1.1 the name of the folder contains the version.
    user_folder = run_in_freecad(Request(Task.FIND_USER_FOLDER), arguments.freecad, arguments.timeout)
    if user_folder.error:
        return user_folder
    return Answer(ExitStatus.OK, install_workbench(Path(user_folder.text) / "Mod"))


def _rate_job_file(arguments: Namespace) -> Answer:
    from ..api.jobs import rate_job

    flags = [flag_of(name) for name in _load_inputs(arguments)]
    flags += ["--pair"] * bool(arguments.pair) + ["--planets"] * (arguments.planets is not None)
    flags += ["--stl-unit"] * (arguments.stl_unit is not None)
    if flags:
        raise GearLoadError("{flag} is for models. A job file contains its own load and materials.", flag=flags[0])
    options = _report_options(arguments)
    return report_answer(rate_job(arguments.files[0]), options)


def _run_on_model(task: Task, arguments: Namespace, options: ReportOptions) -> Answer:
    for file in arguments.files:
        check_readable(file)
    files = [os.path.abspath(file) for file in arguments.files]
    inputs = _load_inputs(arguments)
    pairs = arguments.pair
    if "gears" in inputs and not pairs and len(files) > 1:
        pairs = [inputs["gears"]]
    keys = vars(arguments).get("load_flags", ())
    request = Request(
        task,
        files,
        inputs,
        options,
        pairs=pairs,
        planets=arguments.planets,
        keys_with_flags=keys,
        stl_unit=arguments.stl_unit,
    )
    return run_in_freecad(request, arguments.freecad, arguments.timeout)


def _load_inputs(arguments: Namespace) -> dict[str, Any]:
    values = vars(arguments)
    return {name: values[name] for name in values.get("load_flags", ()) if values[name] is not None}


def _report_options(arguments: Namespace) -> ReportOptions:
    """It also checks the names of the output files, so call it before any slow work."""
    for path, file in itertools.product(arguments.output, arguments.files):
        if os.path.exists(path) and os.path.exists(file) and os.path.samefile(path, file):
            raise GearLoadError("--output would overwrite {file}.", file=file)
    return ReportOptions(
        printed_form=Form.JSON if arguments.json else Form.TEXT,
        saved_forms=[form_for(path) for path in arguments.output],
        units=arguments.units,
        title=", ".join(Path(file).name for file in arguments.files),
        in_full=arguments.full,
    )


def _saved(answer: Answer, arguments: Namespace) -> Answer:
    """Returns the answer, after writing its reports to the files of --output."""
    for path, text in zip(arguments.output, answer.reports):
        write_text(path, text)
    return answer


def _show_progress(share: float) -> None:
    """Each line overwrites the line before it. At the end, spaces erase the last line."""
    line = tr("Searching: {share}", share=f"{share:4.0%}")
    print(line if share < 1.0 else " " * len(line), end="\r", file=sys.stderr)
