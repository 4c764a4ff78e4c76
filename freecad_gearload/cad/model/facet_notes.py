"""Tells the user if mesh objects cannot be read, or seem to be in another unit than millimetres."""

from __future__ import annotations

from typing import Any, Sequence

from ...core.basics.codes import Code
from ...core.basics.findings import Notes
from ...core.basics.terms import Severity
from ...core.facets.unit_hints import hint_from_module, hint_from_sizes
from ..document.facet_objects import has_facets
from ..document.frames import moved
from ..history.occurrences import Occurrence
from .scanning import ScannedSolid

_with_stated_unit: set[tuple[str, str]] = set()


def trust_unit_of(objects: Sequence[Any]) -> None:
    """The user has stated their unit, so it is not doubted while their document is open."""
    _with_stated_unit.update(map(_key, objects))


def _key(obj: Any) -> tuple[str, str]:
    return obj.Document.Uid, obj.Name


def note_facet_objects(solids: Sequence[tuple[Occurrence, ScannedSolid]], notes: Notes) -> None:
    """One hint on the unit is enough, because the files of a model come from one program."""
    seen = [(occurrence, solid) for occurrence, solid in solids if not occurrence.hidden]
    faceted = [(occurrence, solid) for occurrence, solid in seen if has_facets(occurrence.source)]
    for refusal in dict.fromkeys(solid.refusal for _, solid in faceted if solid.refusal):
        notes.find(Code.UNREADABLE, Severity.WARNING, refusal)
    unstated = [
        (occurrence, solid) for occurrence, solid in faceted if _key(occurrence.source) not in _with_stated_unit
    ]
    hints = [
        hint_from_module(occurrence.source.Label, moved(shape.options[0].gear, occurrence.matrix).module)
        for occurrence, solid in unstated
        for shape in solid.findings.gears
    ]
    boxes = [occurrence.source.Mesh.BoundBox for occurrence, _ in unstated]
    hints = hints or [hint_from_sizes([max(box.XLength, box.YLength, box.ZLength) for box in boxes])]
    if hint := next(filter(None, hints), ""):
        notes.find(Code.DOUBTFUL_UNIT, Severity.WARNING, hint)
