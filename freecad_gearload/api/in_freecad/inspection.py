"""Inspects the parts of a FreeCAD document. It imports no rating method, so that `gearload inspect` starts quickly."""

from __future__ import annotations

import contextlib
from dataclasses import replace
from typing import Any

from ...cad.drive.bought import offers
from ...cad.drive.connections import Layout
from ...cad.drive.inspected_shafts import inspected_shafts
from ...cad.drive.setup import Setup
from ...cad.model.model import model_of
from ...cad.model.scanning import reporting
from ...core.basics.progress import Progress
from ...core.records.results import Inspection
from ...core.trains import inspection
from .documents import document_for


def inspect(document: Any = None, progress: Progress = None) -> Inspection:
    """Finds the gears, meshes, shafts, bearings and faults of a document. It needs no load."""
    with reporting(progress) if progress else contextlib.nullcontext():
        model = model_of(document_for(document))
    gears = [model_gear.gear for model_gear in model.shown]
    gear_ids = {gear.id for gear in gears}
    findings = [finding for finding in (*model.findings, *model.near_misses) if gear_ids.issuperset(finding.gears)]
    layout = Layout(model, Setup()) if model.contacts else None
    found = inspected_shafts(model, layout)
    return replace(
        inspection.inspect(gears, model.contacts, findings),
        trains=layout.trains if layout else (),
        shafts=found.shafts,
        bearings=found.bearings,
        unnamed_assumptions=(*found.assumptions, *offers(model, gear_ids)),
    )
