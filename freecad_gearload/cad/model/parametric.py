"""Checks and places the gears whose data is known, either from their properties or from the user."""

from __future__ import annotations

from dataclasses import replace
from typing import Sequence

from ...core.basics.codes import Code
from ...core.basics.errors import GearLoadError
from ...core.basics.findings import Notes
from ...core.basics.terms import Severity
from ...core.basics.text import say, sentences
from ...core.gears.gear import Gear
from ...core.records.input_checks import check_gear
from ..document.frames import moved, scale_of
from ..history.finished_part import FinishedGears
from ..history.occurrences import Occurrence
from .instances import GearInstance

_TRIAL_FACE_WIDTH = 0.01  # mm. It lets a gear be checked before its real face width is known.
SCALED_UNEVENLY = say("It is scaled unevenly, so its teeth are not involutes.")


def known_instances(occurrences: Sequence[Occurrence], notes: Notes) -> list[GearInstance]:
    """The gears that can be rated. Each of the other parts gets a finding, unless it is hidden or a cutter."""
    finished_gears = FinishedGears()
    instances = []
    for occurrence in occurrences:
        reading = occurrence.reading
        label = occurrence.source.Label
        is_reported = not (occurrence.hidden or occurrence.is_cutter)
        if reading.gear is None:
            if is_reported:
                message = say(
                    "{label:label} is recognised as {kind}. GearLoad does not rate that kind of part.",
                    label=label,
                    kind=reading.unrated_kind,
                )
                notes.find(Code.NOT_RATED, Severity.INFO, message)
        elif occurrence.first_solid:
            try:
                if instance := _checked_instance(occurrence, reading.gear, finished_gears):
                    instances.append(instance)
            except GearLoadError as error:
                if is_reported:
                    note_left_out(label, error.text, notes)
    return instances


def note_left_out(label: str, reason: str, notes: Notes) -> None:
    notes.find(Code.UNREADABLE, Severity.WARNING, sentences([say("{label:label} is left out.", label=label), reason]))


def _checked_instance(occurrence: Occurrence, nominal: Gear, finished_gears: FinishedGears) -> GearInstance | None:
    """The result is None if the finished part has no teeth left. A gear with impossible data raises an error."""
    check_gear(replace(nominal, face_width=_TRIAL_FACE_WIDTH))
    if not scale_of(nominal, occurrence.matrix):
        raise GearLoadError(SCALED_UNEVENLY)
    finished = finished_gears.of(occurrence)
    if finished.gear is None:
        return None
    check_gear(finished.gear)
    gear = moved(finished.gear, occurrence.matrix)
    return GearInstance(
        occurrence, gear, finished.mismatch, corrections=finished.corrections, loose_pieces=finished.loose_pieces
    )


def note_solids(instances: Sequence[GearInstance], notes: Notes) -> None:
    """Tells the user where a solid differs from the properties of its gear, and where its teeth are loose."""
    for instance in instances:
        gear_id = instance.gear.id
        if instance.mismatch:
            fault = say("The shape of {gear:part} does not match its properties.", gear=gear_id)
            advice = say("Recompute it with its addon installed, or restore its earlier property values.")
            notes.find(Code.SHAPE_MISMATCH, Severity.ERROR, sentences([fault, instance.mismatch, advice]), [gear_id])
        if instance.corrections:
            message = say(
                "The solid of {gear:part} differs from its properties. It has {corrections:list}. "
                "GearLoad uses the values of the solid.",
                gear=gear_id,
                corrections=instance.corrections,
            )
            notes.find(Code.SOLID_DIFFERS, Severity.INFO, message, [gear_id])
        if instance.loose_pieces:
            message = say(
                "The teeth of {gear:part} are {count} loose solids, because a bore or another cut "
                "reaches past their roots. Make the cut smaller, or the gear larger.",
                gear=gear_id,
                count=instance.loose_pieces,
            )
            notes.find(Code.LOOSE_TEETH, Severity.ERROR, message, [gear_id])
