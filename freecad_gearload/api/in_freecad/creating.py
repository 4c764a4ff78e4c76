"""Models a pair that a sizing has found."""

from __future__ import annotations

from typing import Any

import FreeCAD

from ...cad.editing.edits import new_objects_removed_on_error
from ...cad.examples.new_pair import add_own_gear, check_can_be_modelled, free_place_for, put_in_mesh, shape_as
from ...core.basics.text import tr
from ...core.design.candidates import Candidate
from ...job.reader import read_job
from .documents import undo_step
from .fcgear_commands import new_fcgear


def create_gears(candidate: Any, *, document: Any = None) -> tuple[Any, Any]:
    """Models a candidate or a pair job as two gears in mesh, in one undo step. Returns them, with the driver first.

    If no document is open, it makes one.
    """
    pair = read_job(candidate.job if isinstance(candidate, Candidate) else candidate)
    check_can_be_modelled(pair)
    document = document or FreeCAD.ActiveDocument or FreeCAD.newDocument()
    offset = free_place_for(pair.gears, document)
    with undo_step(document, tr("Create gears")), new_objects_removed_on_error(document):
        objects = []
        for gear, mate in (pair.gears, pair.gears[::-1]):
            obj = new_fcgear(document, gear.kind) or add_own_gear(document, gear.kind)
            shape_as(obj, gear, mate)
            objects.append(obj)
        put_in_mesh(objects, pair.gears, offset)
    return objects[0], objects[1]
