"""Documents to measure on."""

from typing import Any

import FreeCAD

from freecad_gearload.cad.examples.gears import add_gear

from .timing import seconds


def train(count: int, path: str) -> str:
    """Saves a row of gears in mesh, each with a solid of its own."""
    document = FreeCAD.newDocument()
    for number in range(count):
        gear = add_gear(document, "external", f"Gear{number}", num_teeth=(20, 30)[number % 2])
        gear.Placement.Base.x = 50.0 * number
    document.recompute()
    document.saveAs(path)
    close_all()
    return path


def close_all() -> None:
    for name in FreeCAD.listDocuments():
        FreeCAD.closeDocument(name)


def opened(path: str) -> Any:
    close_all()
    return FreeCAD.openDocument(path)


def opening_time(path: str) -> float:
    return seconds(lambda: FreeCAD.openDocument(path), close_all)
