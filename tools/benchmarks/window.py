"""How long the examples take to open in a real window, and how long any step keeps that window from drawing.

Times are the processor time of the window's thread, so that other programs on the machine do not count.
"""

import tempfile
import time
from pathlib import Path
from typing import Callable, NamedTuple

import FreeCAD
import FreeCADGui

import freecad_gearload as gearload
from freecad_gearload.api.in_freecad.examples import EXAMPLES
from freecad_gearload.gui.commands import actions
from freecad_gearload.gui.results.dock import results_dock
from freecad_gearload.gui.toolkit import macros
from freecad_gearload.gui.toolkit.qt import QtCore, QtWidgets

from .documents import close_all


class Timing(NamedTuple):
    total: float
    longest_step: float


def settle() -> None:
    """The first events show the rating, and the later ones draw it."""
    for _ in range(5):
        time.sleep(0.02)
        QtWidgets.QApplication.processEvents()


def timed(work: Callable[[], object]) -> Timing:
    beats = [time.thread_time()]
    timer = QtCore.QTimer()
    timer.timeout.connect(lambda: beats.append(time.thread_time()))
    timer.start(1)
    work()
    settle()
    timer.stop()
    beats.append(time.thread_time())
    return Timing(beats[-1] - beats[0], max(later - earlier for earlier, later in zip(beats, beats[1:])))


def start_afresh() -> None:
    close_all()
    settle()


def open_saved(path: str) -> None:
    FreeCAD.openDocument(path)
    settle()
    actions.show_results()


def apply_new_size() -> Timing:
    start_afresh()
    actions.open_example("helical pair")
    results_dock().display.blocks()  # This waits for the advice.
    settle()
    job = gearload.size({"kind": "helical", "ratio": 2.5, "load": {"power": "7 kW", "speed": 1450}}).candidates[0].job
    return timed(lambda: macros.call(gearload.apply_size, job, ["Pinion", "Wheel"], move=True))


def measure() -> dict:
    FreeCADGui.activateWorkbench("GearLoadWorkbench")
    actions.open_example("printed pair")  # Neither side pays for the imports.
    results_dock().display.blocks()
    examples, saved = {}, {}
    with tempfile.TemporaryDirectory() as folder:
        for name in EXAMPLES:
            path = str(Path(folder) / f"{name}.FCStd")
            start_afresh()
            examples[name] = timed(lambda name=name: actions.open_example(name))
            FreeCAD.ActiveDocument.saveAs(path)
            start_afresh()
            saved[name] = timed(lambda path=path: open_saved(path)).total
    figures = {f"{name.split()[0]}_vs_saved": examples[name].total / saved[name] for name in EXAMPLES}
    figures.update({f"{name.split()[0]}_step_s": examples[name].longest_step for name in EXAMPLES})
    applying = apply_new_size()
    return {
        **figures,
        "reducer_s": examples["reducer"].total,
        "saved_reducer_s": saved["reducer"],
        "example_step_vs_saved": max(each.longest_step for each in examples.values()) / saved["reducer"],
        "apply_step_vs_saved": applying.longest_step / saved["reducer"],
    }
