"""Opens a model inside FreeCAD, for the worker."""

from __future__ import annotations

from typing import Any

from ..api.in_freecad.machines import open_files
from ..cad.drive.connections import check_has_gears
from ..cad.model.model import model_of
from ..core.basics.codes import Code
from .child import Request


def open_model(request: Request) -> Any:
    document = open_files(request.files, pairs=request.pairs, planets=request.planets, stl_unit=request.stl_unit)
    model = model_of(document)
    if any(finding.code == Code.MISSING_LINK for finding in model.findings):
        check_has_gears(model)  # If all gears are in a missing file, the error names that file.
    return document
