"""Remembers the shafts and bearings of an analysis, so that a part that is lost cannot improve its verdict."""

from __future__ import annotations

import collections
from dataclasses import replace
from typing import Collection, Iterator, Sequence

from ...core.basics.codes import Code, Unchecked
from ...core.basics.findings import Notes
from ...core.basics.terms import MachinePart, Origin, PartKind, Severity
from ...core.basics.text import say, sentences
from ...core.records.drive import Shaft
from ..document.properties import ObjectKind, is_ours, objects_of
from ..model.model import Model
from ..parts.axes import Axis
from ..parts.bearings import found_bearings
from ..parts.inventory import inventory_of
from ..parts.shafts import shaft_of
from .setup import CARRIER, RatedPart, Setup


def parts_on(model: Model, shafts: Sequence[Shaft]) -> Iterator[RatedPart]:
    gears = {model_gear.gear.id: model_gear for model_gear in model.gears}
    names = {obj.Label: obj.Name for obj in objects_of(model.document, ObjectKind.BEARING)}
    names.update((found.bearing.id, found.solids[0].name) for found in found_bearings(model))
    for shaft in shafts:
        key = gears[shaft.gears[0]].key if shaft.gears else CARRIER + gears[shaft.carries[0]].key
        for bearing in shaft.bearings:
            yield RatedPart(PartKind.BEARING.value, bearing.id, names.get(bearing.id, ""), key)
        if shaft.design and (found := shaft_of(model, [gears[gear_id].gear for gear_id in shaft.gears])):
            yield RatedPart(PartKind.SHAFT.value, found.design.label, found.solid.name, key)


def lost_parts(model: Model, setup: Setup, shafts: Sequence[Shaft]) -> Iterator[tuple[RatedPart, Sequence[Shaft]]]:
    """Each rated part that is gone and has not been replaced, with the shafts on which it may have been."""
    expected = [part for part in setup.rated_parts if part.label not in setup.ignore]
    if not expected:
        return
    present = list(parts_on(model, shafts))
    # Older documents know a shaft by its gear.
    known = {(part.kind, text) for part in present for text in (part.name, part.label) if text}
    known.update((PartKind.SHAFT.value, shaft.id) for shaft in shafts if shaft.design)
    # An old hidden version does not replace the bearing that lay over it.
    hidden = [found for found in found_bearings(model) if found.solids[0].times_hidden]
    old_versions = {found.bearing.id for found in hidden if found.solids[0].name not in model.rated_solids}
    groups = collections.defaultdict(list)
    # A lost shaft comes first, because it is the reason why its bearings are lost.
    for part in sorted(expected, key=lambda part: part.kind != PartKind.SHAFT):
        groups[part.kind, part.shaft].append(part)
    for (kind, key), parts in groups.items():
        own_shafts = [shaft for shaft in shafts if not key or _has_member(shaft, key, model)]
        if key and not own_shafts and not key.startswith(CARRIER):
            continue  # The user has taken this shaft out of the analysis.
        missing_count = len(parts) - _count(kind, own_shafts, old_versions if key else ())
        if missing_count > 0 and not _are_placed_anew(own_shafts, parts, present):
            gone = [part for part in parts if (kind, part.name or part.label) not in known]
            for part in gone:
                yield part, own_shafts


def _has_member(shaft: Shaft, key: str, model: Model) -> bool:
    is_carrier = key.startswith(CARRIER)
    member = model.find(key[len(CARRIER) :] if is_carrier else key)
    return member is not None and model.by_key(member.key).gear.id in (shaft.carries if is_carrier else shaft.gears)


def _count(kind: str, shafts: Sequence[Shaft], skipped_ids: Collection[str]) -> int:
    if kind == PartKind.SHAFT:
        return sum(shaft.design is not None for shaft in shafts)
    return sum(bearing.id not in skipped_ids for shaft in shafts for bearing in shaft.bearings)


def _are_placed_anew(shafts: Sequence[Shaft], rated: Sequence[RatedPart], present: Sequence[RatedPart]) -> bool:
    """Whether the user has placed bearings since, which replace all those that were found on the shaft."""
    if rated[0].kind != PartKind.BEARING:
        return False
    earlier = {part.name or part.label for part in rated}
    new_labels = {part.label for part in present if earlier.isdisjoint((part.name, part.label))}
    return any(
        any(bearing.id in new_labels for bearing in shaft.bearings)
        and all(bearing.origin == Origin.USER for bearing in shaft.bearings)
        for shaft in shafts
    )


def without_incomplete_supports(model: Model, setup: Setup, shafts: Sequence[Shaft], notes: Notes) -> tuple[Shaft, ...]:
    """Notes each lost part. The bearings that remain on its shaft are not rated, because their loads are unknown."""
    unsupported_ids: set[str] = set()
    for part, own_shafts in lost_parts(model, setup, shafts):
        is_bearing = part.kind == PartKind.BEARING
        if is_bearing:
            unsupported_ids.update(shaft.id for shaft in own_shafts if part.shaft or len(shaft.bearings) == 1)
        lost = MachinePart(PartKind(part.kind), part.label)
        gap = (Unchecked.BEARING if is_bearing else Unchecked.SHAFT).say("{part:part}", part=lost)
        message = sentences([_loss(model, part, lost), say("To go on without it, make a new analysis.")])
        notes.find(Code.NOT_REACHED, Severity.WARNING, message, not_checked=gap)
    return tuple(replace(shaft, bearings=()) if shaft.id in unsupported_ids else shaft for shaft in shafts)


def note_hidden_versions(model: Model, shafts: Sequence[Shaft], notes: Notes) -> None:
    """Warns if the analysis keeps a hidden shaft or bearing although another part has taken its place."""
    gears = {model_gear.gear.id: model_gear.gear for model_gear in model.gears}
    bearing_ids = {bearing.id for shaft in shafts for bearing in shaft.bearings}
    parts = [
        (each.bearing.id, each.solids[0], each.axis) for each in found_bearings(model) if each.bearing.id in bearing_ids
    ]
    for shaft in shafts:
        if shaft.design and (found := shaft_of(model, [gears[gear_id] for gear_id in shaft.gears])):
            parts.append((found.design.label, found.solid, Axis(found.design.datum, found.design.axis)))
    unsettled = replace(model, rated_solids=frozenset())
    for label, solid, axis in parts:
        if solid.times_hidden and solid not in inventory_of(unsettled).crossed_by(axis):
            message = say(
                "This analysis rates the hidden part {label:label}, and not the part that is in its place. "
                "To rate that part, delete {label:label} or make a new analysis.",
                label=label,
            )
            notes.find(Code.HIDDEN_VERSION, Severity.WARNING, message)


def _loss(model: Model, part: RatedPart, lost: MachinePart) -> str:
    names = [name for name in part.name.split("/") if name and not name.isdigit()]
    # The object of a linked part is in another file.
    documents = [model.document, *model.document.getDependentDocuments()]
    objects = [next(filter(None, (each.getObject(name) for each in documents)), None) for name in names]
    if not objects or any(map(is_ours, filter(None, objects))):
        return say("{part:Part} was rated before, but it is no longer found. Put it back.", part=lost)
    if not all(objects):
        return say("{part:Part} was rated before, but it has been deleted. Restore it or replace it.", part=lost)
    if part.kind == PartKind.BEARING:
        return say(
            "{part:Part} was rated before, but it no longer sits on its shaft. "
            "Put it back on a seat that fits its bore.",
            part=lost,
        )
    return say(
        "{part:Part} was rated before, but it no longer carries its gears. Put it back in their bores.", part=lost
    )
