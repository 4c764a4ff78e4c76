"""Gives each gear of a model its two unique names.

The id is made of labels, and is the name that results refer to. The key is made of FreeCAD's internal object names,
and is the name that documents store. Renaming an object therefore changes the id but not the key.
"""

from __future__ import annotations

import collections
import re
from typing import Sequence

from ..history.occurrences import Occurrence


def gear_keys(occurrences: Sequence[Occurrence]) -> list[str]:
    """A key is the name of the source, followed by the names that distinguish this copy, as in "Gear/Array/2"."""
    short_keys = [short_key(occurrence) for occurrence in occurrences]
    counts = collections.Counter(short_keys)
    keys = []
    for key, occurrence in zip(short_keys, occurrences):
        if counts[key] > 1 and occurrence.last_solid:
            key = f"{key}/{occurrence.last_solid.obj.Name}"
        keys.append(key)
    return _with_repeats_numbered(keys, separator="/")


def short_key(occurrence: Occurrence) -> str:
    """The key of a gear, if no other gear has the same source and the same branch."""
    return "/".join([occurrence.source.Name, *occurrence.branch])


def source_name(key: str) -> str:
    """The name of the object that defines the gear with this key."""
    return key.split("/")[0]


def gear_ids(occurrences: Sequence[Occurrence]) -> list[str]:
    """An id is the label of the source. If several gears share that label, a remark in brackets tells them apart."""
    visible_counts = collections.Counter(occurrence.source.Label for occurrence in occurrences if not occurrence.hidden)
    ids = []
    for occurrence in occurrences:
        label = occurrence.source.Label
        visible_namesakes = visible_counts[label] if occurrence.hidden else visible_counts[label] - 1
        remark = _distinguishing_remark(occurrence) if visible_namesakes else None
        if remark is None or re.fullmatch(re.escape(label) + r" #\d+", remark):
            ids.append(remark or label)  # A numbered copy already has the label in its name.
        else:
            ids.append(f"{label} ({remark})")
    return _with_repeats_numbered(ids, separator=" #")


def _distinguishing_remark(occurrence: Occurrence) -> str | None:
    if occurrence.branch:
        return _copy_name(occurrence)
    if occurrence.hidden:
        return "hidden"
    reading = occurrence.reading
    if reading.toothless and reading.gear:
        return f"{reading.gear.teeth} teeth"
    return None


def _copy_name(occurrence: Occurrence) -> str:
    """The label of the link, clone or array that makes this copy. Array elements are counted from 1."""
    objects = occurrence.objects
    position = [obj.Name for obj in objects].index(occurrence.branch[0])
    copier = objects[position]
    bodies = [obj for obj in objects[:position] if obj.isDerivedFrom("PartDesign::Body")]
    if bodies and copier.isDerivedFrom("PartDesign::Feature"):
        copier = bodies[-1]  # Users know a base feature by the label of its Body.
    element_numbers = [str(int(step) + 1) for step in occurrence.branch if step.isdigit()]
    return " ".join([copier.Label, *element_numbers])


def _with_repeats_numbered(names: Sequence[str], separator: str) -> list[str]:
    counts: collections.Counter[str] = collections.Counter()
    unique_names = []
    for name in names:
        counts[name] += 1
        unique_names.append(name if counts[name] == 1 else f"{name}{separator}{counts[name]}")
    return unique_names
