"""Tells the user about the parts of a model that GearLoad cannot see."""

from __future__ import annotations

import os
from typing import Any

import FreeCAD

from ...core.basics.codes import Code, Unchecked
from ...core.basics.findings import Notes
from ...core.basics.terms import Severity
from ...core.basics.text import say
from ..document.saved_files import DroppedObject, dropped_objects
from ..history.copies import missing_target
from ..history.outlines import shape_of
from ..history.roles import linked_objects
from ..readers.makers import read_gear
from .scanning import scan_objects


def note_missing_parts(document: Any, notes: Notes) -> None:
    related_documents = {related.Name: related for related in (document, *document.getDependentDocuments())}
    for related in related_documents.values():
        for dropped in dropped_objects(related):
            if not dropped.is_recoverable:
                _note_dropped(dropped, related.FileName, notes)
        for link in related.findObjects("App::Link"):
            _note_if_broken(link, notes)
        for body in related.findObjects("PartDesign::Body"):
            _note_teeth_after_tip(body, notes)


def _note_dropped(dropped: DroppedObject, path: str, notes: Notes) -> None:
    message = say(
        "{file} was saved by a newer FreeCAD. FreeCAD {version} cannot load {label:label}, so "
        "gears may be missing or in the wrong place. Open the model in the newer FreeCAD.",
        file=os.path.basename(path),
        version=".".join(FreeCAD.Version()[:2]),
        label=dropped.label,
    )
    gap = Unchecked.GEARS.say("the parts of {label:label}", label=dropped.label)
    notes.find(Code.NOT_REACHED, Severity.WARNING, message, not_checked=gap)


def _note_if_broken(link: Any, notes: Notes) -> None:
    file_name, target_name = missing_target(link)
    if not file_name:
        return
    path = os.path.join(os.path.dirname(link.Document.FileName), file_name)
    for dropped in dropped_objects(link.Document, path):
        if dropped.name == target_name:
            _note_dropped(dropped, path, notes)
            return
    message = say(
        "The linked file {file} is missing, or it does not contain the linked object. "
        "Its gears are left out until you restore it.",
        file=file_name,
    )
    notes.find(Code.MISSING_LINK, Severity.WARNING, message)


def _note_teeth_after_tip(body: Any, notes: Notes) -> None:
    """FreeCAD can show a feature that comes after the Tip, although it is not in the Body's shape."""
    features = [obj for obj in body.Group if obj.isDerivedFrom("PartDesign::Feature")]
    later = features[features.index(body.Tip) + 1 :] if body.Tip in features else features
    visible = [feature for feature in later if feature.Visibility and not shape_of(feature).isNull()]
    if not visible:
        return
    steps = later[: later.index(visible[-1]) + 1]
    profiles = [profile for step in steps for profile in linked_objects(getattr(step, "Profile", None))]
    if any(read_gear(obj) for obj in (*steps, *profiles)) or _gear_count(visible[-1]) > _gear_count(body):
        message = say(
            "{feature} comes after the Tip of {body}, so the teeth that are made after the Tip are "
            "left out. To include them, set the Tip to {feature}.",
            feature=visible[-1].Label,
            body=body.Label,
        )
        notes.find(Code.AFTER_TIP, Severity.WARNING, message)


def _gear_count(obj: Any) -> int:
    return sum(len(solid.findings.gears) for solid in scan_objects([obj])[obj.FullName])
