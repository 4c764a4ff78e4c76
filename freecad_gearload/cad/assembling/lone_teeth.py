"""Teeth that are no involutes count as a gear only in mesh. Among loose parts, they first have to get that chance."""

from __future__ import annotations

from dataclasses import replace

from ..history.occurrences import occurrences
from ..model.measured import teeth_that_need_mates
from ..model.model import Model, ModelGear
from ..readers.declared import statements_in


def lone_toothed_parts(model: Model) -> list[ModelGear]:
    _, bare_solids = occurrences(model.document, statements_in(model.document))
    sources = {gear.occurrence.source.FullName for gear in model.gears if gear.gear.profile}
    visible = [each for each in bare_solids if not each.hidden and each.source.FullName not in sources]
    ids = {each.gear.id for each in model.gears}
    lone = []
    for instance in teeth_that_need_mates(visible):
        gear_id = instance.occurrence.source.Label
        while gear_id in ids:
            gear_id += "'"
        ids.add(gear_id)
        lone.append(ModelGear(gear_id, replace(instance.gear, id=gear_id), instance.occurrence, instance.shape))
    return lone
