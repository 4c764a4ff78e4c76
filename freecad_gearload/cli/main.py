"""The command line: its arguments and exit status."""

from __future__ import annotations

import argparse
import json
import os
import sys
from pathlib import Path
from typing import Sequence

from .. import __version__
from ..core.errors import GearLoadError
from .child import run_on_model
from .output import BAD_INPUT, FAILS, HOLDS, Answer, answer_for

MODEL_SUFFIXES = (".fcstd", ".step", ".stp")
LOAD_FLAGS = ("power", "torque", "speed", "direction", "driver", "material", "method", "gears", "held")


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="gearload",
        description="Rates the gears of a FreeCAD model or a job file.",
        epilog="Exit status: 0 all checks hold, 1 a check fails, 2 bad input.",
    )
    parser.add_argument("--version", action="version", version=f"GearLoad {__version__}")
    commands = parser.add_subparsers(dest="command", required=True)
    output = argparse.ArgumentParser(add_help=False)
    output.add_argument("--json", action="store_true", help="print JSON and nothing else")
    output.add_argument("--units", choices=("metric", "imperial"), type=str.lower, default="metric")
    model = argparse.ArgumentParser(add_help=False)
    model.add_argument("--freecad", metavar="PATH", help="FreeCAD's console program, where it is not found")
    model.add_argument("--timeout", metavar="SECONDS", type=float, default=300.0, help="for FreeCAD (default 300)")

    inspect = commands.add_parser("inspect", parents=[output, model], help="list a model's gears, meshes and faults")
    inspect.add_argument("file", metavar="MODEL")

    load = argparse.ArgumentParser(add_help=False)
    amount = load.add_mutually_exclusive_group()
    amount.add_argument("--power", metavar="Q", help='at the driver, as in "10 kW"')
    amount.add_argument("--torque", metavar="Q", help='at the driver, as in "50 Nm"')
    load.add_argument("--speed", metavar="Q", help='of the driver, as in "1500 rpm"')
    load.add_argument("--direction", metavar="cw|ccw", help="seen from the + end of the driver's axis")
    load.add_argument("--driver", metavar="GEAR", help="default: the gear with the fewest teeth")
    load.add_argument("--held", metavar="MEMBER", action="append", help='a gear, or "carrier"; default: the ring')
    load.add_argument("--gears", metavar="GEAR", nargs=2, help="just this pair, positioned or not")
    load.add_argument("--material", metavar="NAME", help="of every gear")
    load.add_argument("--method", metavar="NAME", help="the method that gives the verdict")

    rate = commands.add_parser("rate", parents=[load, output, model], help="rate a job file or a model")
    rate.add_argument("file", metavar="JOB_OR_MODEL")
    export = commands.add_parser("export", parents=[load, model], help="print a model's drive as a job file")
    export.add_argument("file", metavar="MODEL")
    export.set_defaults(json=False, units="metric")
    size = commands.add_parser("size", parents=[output], help="find the smallest pairs that carry a load")
    size.add_argument("file", metavar="JOB")
    commands.add_parser("materials", parents=[output], help="list the materials, with your own")
    return parser


def _materials(arguments: argparse.Namespace) -> Answer:
    from ..core.materials import shipped_materials
    from ..job.material_file import own_materials, usual_file
    from ..report.material_list import material_blocks, material_data
    from ..report.text import as_text

    materials = {**shipped_materials(), **own_materials()}.values()
    if arguments.json:
        return Answer(HOLDS, json.dumps(material_data(materials), indent=2) + "\n")
    return Answer(HOLDS, f"Add your own in {usual_file()}\n{as_text(material_blocks(materials, arguments.units))}")


def _size(arguments: argparse.Namespace) -> Answer:
    from ..api.reports import format_report
    from ..api.sizing import size

    def show(share: float) -> None:
        print(f"\rSearching: {share:4.0%}" if share < 1.0 else "\r" + " " * 15, end="\r", file=sys.stderr)

    sizing = size(arguments.file, show if sys.stderr.isatty() else None)
    text = format_report(sizing, "json" if arguments.json else "text", arguments.units)
    return Answer(HOLDS if sizing.candidates else FAILS, text)


def _run(arguments: argparse.Namespace) -> Answer:
    if arguments.command in ("materials", "size"):
        return (_size if arguments.command == "size" else _materials)(arguments)
    inputs = {name: getattr(arguments, name) for name in LOAD_FLAGS if getattr(arguments, name, None) is not None}
    form = "json" if arguments.json else "text"
    if Path(arguments.file).suffix.lower() in MODEL_SUFFIXES:
        request = {"command": arguments.command, "inputs": inputs, "form": form, "units": arguments.units}
        return run_on_model(arguments.file, request, arguments.freecad, arguments.timeout)
    if arguments.command != "rate":
        raise GearLoadError(f"{arguments.file} is not a model: {arguments.command} takes an .FCStd or STEP file.")
    if inputs:
        raise GearLoadError(f"--{next(iter(inputs))} is for models. A job file holds its own load and materials.")
    from ..api.jobs import rate_job

    return answer_for(rate_job(arguments.file), form, arguments.units)


def main(argv: Sequence[str] | None = None) -> int:
    arguments = _parser().parse_args(argv)
    try:
        answer = _run(arguments)
    except GearLoadError as error:
        answer = Answer(BAD_INPUT, error=str(error))
    except ModuleNotFoundError as error:
        answer = Answer(BAD_INPUT, error=f"{error}. Install numpy and PyYAML for this Python.")
    except KeyboardInterrupt:
        return 130
    if answer.error:
        print(f"gearload: {answer.error}", file=sys.stderr)
    _print(answer.text)
    return answer.status


def _print(text: str) -> None:
    encoding = sys.stdout.encoding or "utf-8"
    try:
        sys.stdout.write(text.encode(encoding, "replace").decode(encoding))
        sys.stdout.flush()
    except BrokenPipeError:
        # The reader has seen enough; without this Python complains again as it exits.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
