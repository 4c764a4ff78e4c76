"""Inspects the parts of a FreeCAD document. It imports no rating method, so that `gearload inspect` starts quickly."""

from __future__ import annotations

import contextlib
from dataclasses import replace
from typing import Any

from ...cad.drive.bought import offers, stored_names
from ...cad.drive.connections import Layout
from ...cad.drive.inspected_shafts import inspected_shafts
from ...cad.drive.left_out import note_bought_parts
from ...cad.drive.setup import Setup
from ...cad.model.model import model_of
from ...cad.model.scanning import reporting
from ...core.basics.codes import Code
from ...core.basics.progress import Progress
from ...core.records.results import Inspection
from ...core.trains import inspection
from .documents import document_for


def inspect(document: Any = None, progress: Progress = None, *, bought: Any = ()) -> Inspection:
    """Finds the gears, meshes, shafts, bearings and faults of a document. It needs no load.

    `bought` has the objects or the labels of bought parts, which are left out.
    """
    with reporting(progress) if progress else contextlib.nullcontext():
        model = model_of(document_for(document))
    setup = Setup(bought=stored_names(model, _labels_of(bought)))
    layout = Layout(model, setup) if model.contacts else None
    bought_ids = layout.bought_ids if layout else set()
    gears = [model_gear.gear for model_gear in model.shown if model_gear.gear.id not in bought_ids]
    contacts = [contact for contact in model.contacts if bought_ids.isdisjoint(gear.id for gear in contact.pair.gears)]
    gear_ids = {gear.id for gear in gears}
    findings = [finding for finding in (*model.findings, *model.near_misses) if gear_ids.issuperset(finding.gears)]
    if layout:
        note_bought_parts(layout)
        findings += [finding for finding in layout.notes.findings if finding.code == Code.BOUGHT]
    found = inspected_shafts(model, layout)
    return replace(
        inspection.inspect(gears, contacts, findings),
        trains=layout.trains if layout else (),
        shafts=found.shafts,
        bearings=found.bearings,
        unnamed_assumptions=(*found.assumptions, *offers(model, gear_ids)),
    )


def _labels_of(parts: Any) -> list[str]:
    parts = parts if isinstance(parts, (list, tuple)) else [] if parts is None else [parts]
    return [str(getattr(part, "Label", part)) for part in parts]
