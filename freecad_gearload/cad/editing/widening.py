"""Gives gears of a model wider faces, and leaves their teeth as they are."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Sequence

from ...core.basics.errors import GearLoadError
from ...core.gears.gear import Gear
from ..document.properties import expression_of
from ..model.model import ModelGear
from .edits import Edits
from .moving import read_again, slide_to, turn_teeth_into_gaps
from .resizing import check_has_no_facets, check_is_original
from .writers import Setting, settings_for_width

_WIDTH_TOLERANCE = 1e-3  # mm


def width_settings(gears: Sequence[ModelGear], width: float) -> list[Setting]:
    """The properties that change with the width. A gear that is wide enough stays as it is."""
    settings = {}
    for model_gear in gears:
        if model_gear.gear.face_width >= width:
            continue
        check_has_no_facets(model_gear)
        check_is_original(model_gear)
        gear, source, solid = model_gear.gear, model_gear.occurrence.source, model_gear.occurrence.first_solid
        if solid is None or model_gear.occurrence.is_cutter:
            raise GearLoadError("No property of {gear:part} sets its face width. Change it in the model.", gear=gear.id)
        for new in settings_for_width(source, solid.obj, replace(gear, face_width=width)):
            if expression := expression_of(new.obj, new.name):
                raise GearLoadError(
                    "{property} follows the expression {expression}. Change that.",
                    property=new.path,
                    expression=expression,
                )
            settings[new.obj.Name, new.name] = new
    return list(settings.values())


def widen(edits: Edits, gears: Sequence[ModelGear], width: float) -> None:
    for setting in width_settings(gears, width):
        edits.set(*setting)
    edits.recompute()
    for before, after in zip(gears, read_again(edits, gears)):
        wanted, actual = max(before.gear.face_width, width), after.gear.face_width
        if not math.isclose(actual, wanted, abs_tol=_WIDTH_TOLERANCE):
            raise GearLoadError(
                "The face width of {gear:part} would be {actual:.6g mm}, not {wanted:.6g mm}.",
                gear=after.gear.id,
                actual=actual,
                wanted=wanted,
            )


def centre_faces(edits: Edits, gears: Sequence[ModelGear], wanted: Sequence[Gear]) -> None:
    """A gear grows at one end only. This slides each gear along its axis to the place that was rated."""
    for model_gear, wanted_gear in zip(gears, wanted):
        (present,) = read_again(edits, [model_gear])
        slide_to(edits, present, wanted_gear.centre, [other for other in gears if other is not model_gear])


def restore_phase(edits: Edits, gears: Sequence[ModelGear]) -> None:
    """Helical teeth turn when their gear slides, so the teeth of a pair are turned into the gaps again."""
    if len(gears) == 2 and gears[0].gear.helix_angle:
        turn_teeth_into_gaps(edits, gears[::-1])
