"""Defines the arguments of the command line, runs the chosen command, and prints its answer."""

from __future__ import annotations

import argparse
import io
import os
import sys
from typing import Callable, Sequence

from .. import __version__
from ..core.basics.errors import GearLoadError
from ..core.basics.hints import hints_name_flags
from ..core.basics.text import say, shown, tr
from . import commands
from .language import Parser, add_language_flag, language_of_command, speaking
from .output import Answer, ExitStatus, encodable

DEFAULT_TIMEOUT = 300.0  # In seconds.
_MOTOR_FIGURES = "{stall_torque: 2 Nm, free_speed: 5000}"  # Not shown in another language: these are keys.
_USES = "occasional, hobby, intermittent, daily, continuous"  # Not shown in another language: these are keys.


def main(argv: Sequence[str] | None = None) -> int:
    try:
        language = language_of_command(argv)
    except GearLoadError as error:
        print(f"gearload: {shown(error.text)}", file=sys.stderr)
        return ExitStatus.BAD_INPUT
    with speaking(language):
        return _run(_parser().parse_args(argv))


def _run(arguments: argparse.Namespace) -> int:
    try:
        with hints_name_flags():
            answer: Answer = arguments.run(arguments)
    except GearLoadError as error:
        answer = Answer.bad_input(error.text)
    except ModuleNotFoundError as error:
        answer = Answer.bad_input(say("{cause}. Install numpy and PyYAML for this Python.", cause=error))
    except KeyboardInterrupt:
        return ExitStatus.INTERRUPTED
    if answer.error:
        print(f"gearload: {answer.error}", file=sys.stderr)
    if arguments.command == "export" and isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")  # A job file is UTF-8, whatever the console uses. JSON is ASCII.
    _print(answer.text)
    return answer.status


def _parser() -> Parser:
    parser = Parser(
        prog="gearload",
        description=tr("Rates the gears of a FreeCAD model or a job file."),
        epilog=tr("The exit status is 0 if all checks hold, 1 if a check fails, and 2 for bad input."),
    )
    parser.add_argument(
        "--version", action="version", version=f"GearLoad {__version__}", help=tr("show the version and exit")
    )
    add_language_flag(parser)
    subparsers = parser.add_subparsers(dest="command", required=True)

    def add_command(run: Callable[[argparse.Namespace], Answer], summary: str, *flags: Parser) -> Parser:
        """The command has the name of the function that runs it."""
        command = subparsers.add_parser(run.__name__, parents=flags, help=summary)
        add_language_flag(command)
        command.set_defaults(run=run)
        return command

    files_help = tr("FCStd, STEP, STL or 3MF; several files are the parts of one machine")
    inspect = add_command(
        commands.inspect, tr("list a model's gears, meshes and faults"), _report_flags(), _model_flags()
    )
    inspect.add_argument("files", metavar="MODEL", nargs="+", help=files_help)
    _add_bought_flag(inspect)
    inspect.set_defaults(load_flags=["bought"])

    rate = add_command(commands.rate, tr("rate a job file or a model"), _load_flags(), _report_flags(), _model_flags())
    rate.add_argument("files", metavar="JOB_OR_MODEL", nargs="+", help=files_help)

    export = add_command(commands.export, tr("print a model's drive as a job file"), _load_flags(), _model_flags())
    export.add_argument("files", metavar="MODEL", nargs="+", help=files_help)
    export.add_argument("-o", "--output", metavar="FILE", help=tr("save the job to this file"))

    size = add_command(commands.size, tr("find the smallest pairs that carry a load"), _report_flags())
    size.add_argument("files", metavar="JOB", nargs=1)

    add_command(commands.materials, tr("list the materials, including your own"), _print_flags())

    install = add_command(commands.install, tr("install the workbench in your FreeCAD"), _freecad_flags())
    install.add_argument("--mod-folder", metavar="FOLDER", help=tr("FreeCAD's Mod folder (default: ask FreeCAD)"))
    return parser


def _print_flags() -> Parser:
    flags = Parser(add_help=False)
    flags.add_argument("--json", action="store_true", help=tr("print JSON and nothing else"))
    flags.add_argument(
        "--units", choices=("metric", "imperial"), type=str.lower, default="metric", help=tr("the units of the report")
    )
    return flags


def _report_flags() -> Parser:
    flags = _print_flags()
    flags.add_argument("--full", action="store_true", help=tr("print the whole report, and not only its first screen"))
    flags.add_argument(
        "-o",
        "--output",
        metavar="FILE",
        action="append",
        default=[],
        help=tr("also save a report to this .html, .csv, .json or .txt file"),
    )
    return flags


def _freecad_flags() -> Parser:
    flags = Parser(add_help=False)
    flags.add_argument("--freecad", metavar="PATH", help=tr("FreeCAD's console program, if GearLoad does not find it"))
    flags.add_argument(
        "--timeout",
        metavar="SECONDS",
        type=float,
        default=DEFAULT_TIMEOUT,
        help=tr("how long to wait for FreeCAD (default: {seconds:g})", seconds=DEFAULT_TIMEOUT),
    )
    return flags


def _model_flags() -> Parser:
    flags = _freecad_flags()
    flags.add_argument(
        "--pair",
        metavar="GEAR",
        nargs=2,
        action="append",
        default=[],
        help=tr("place these two loose gears in mesh; repeat it for each mesh (default: found from their teeth)"),
    )
    flags.add_argument(
        "--planets", metavar="NUMBER", type=int, help=tr("the number of planets that one planet stands for")
    )
    flags.add_argument(
        "--stl-unit", metavar="UNIT", help=tr("the unit in which STL files were drawn: mm (default), cm, inch or m")
    )
    return flags


def _load_flags() -> Parser:
    flags = Parser(add_help=False)
    amount = flags.add_mutually_exclusive_group()
    amount.add_argument("--power", help=tr('the power at the driver, as in "10 kW"'))
    amount.add_argument("--torque", help=tr('the torque at the driver, as in "50 Nm"'))
    amount.add_argument("--output-power", metavar="POWER", help=tr("the power that the output delivers"))
    amount.add_argument("--output-torque", metavar="TORQUE", help=tr("the torque that the output delivers"))
    amount.add_argument("--output-force", metavar="FORCE", help=tr('the force that a rack delivers, as in "800 N"'))
    speed = flags.add_mutually_exclusive_group()
    speed.add_argument(
        "--speed",
        help=tr('the speed of the driver, as in "1500 rpm"; without a load, the answer is how much it can carry'),
    )
    speed.add_argument(
        "--output-speed", metavar="SPEED", help=tr('the speed of the output, as in "30 rpm" or "0.2 m/s"')
    )
    flags.add_argument("--peak-torque", metavar="TORQUE", help=tr("the torque of a stall or a shock at the driver"))
    flags.add_argument(
        "--motor", help=tr('the motor, as in "NEMA 17", "NEO at 40 A" or "{figures}"', figures=_MOTOR_FIGURES)
    )
    flags.add_argument("--use", help=tr("how much the drive runs: {uses}", uses=_USES))
    flags.add_argument("--life", help=tr('the required life, as in "5000 h", "5 years" or "1e6 cycles"'))
    flags.add_argument("--swing", metavar="ANGLE", help=tr("the angle through which the output swings to and fro"))
    flags.add_argument("--efficiency", help=tr('the efficiency of each mesh, as in 0.98, or "computed"'))
    flags.add_argument(
        "--direction",
        metavar="cw|ccw",
        help=tr("the driver's direction of rotation, seen from the positive end of its axis"),
    )
    flags.add_argument(
        "--driver",
        metavar="GEAR",
        action="append",
        help=tr("the driving gear, or carrier; repeat it for several (default: found from motors, labels and speeds)"),
    )
    flags.add_argument(
        "--train", metavar="NUMBER|GEAR", help=tr("the train to rate, as `inspect` lists them (default: the first)")
    )
    _add_bought_flag(flags)
    flags.add_argument(
        "--held",
        metavar="MEMBER",
        action="append",
        help=tr('the member that does not turn: a gear or "carrier" (default: the ring gear)'),
    )
    flags.add_argument(
        "--gears", metavar="GEAR", nargs=2, help=tr("rate only this pair, even if it is not placed in mesh")
    )
    flags.add_argument("--shaft", metavar="PART", help=tr("rate this shaft and its bearings, without gears"))
    flags.add_argument("--material", metavar="NAME", help=tr("the material of all gears"))
    flags.add_argument("--shaft-material", metavar="NAME", help=tr("the material of all shafts"))
    flags.add_argument("--method", metavar="NAME", help=tr("the method that gives the verdict, or ISO or AGMA"))
    flags.set_defaults(load_flags=list(vars(flags.parse_args([]))))
    return flags


def _add_bought_flag(flags: Parser) -> None:
    flags.add_argument(
        "--bought",
        metavar="PART",
        action="append",
        help=tr("leave out a bought part, such as a gearmotor; the load then enters after it"),
    )


def _print(text: str) -> None:
    encoding = sys.stdout.encoding or "utf-8"
    try:
        sys.stdout.write(encodable(text, encoding))
        sys.stdout.flush()
    except BrokenPipeError:
        # The reading program has closed the pipe. Without this line, Python reports the error again when it exits.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
