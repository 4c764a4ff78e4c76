"""Finds the shaft that a selection or a label means, to rate it without gears."""

from __future__ import annotations

from typing import Any, Iterable

from ..model.model import Model
from ..parts.inventory import inventory_of
from ..parts.lone_shafts import as_lone_shaft
from ..parts.shafts import FoundShaft
from ..parts.solids import Solid
from .gears import selection_path


def shafts_in(model: Model, obj: Any, sub_name: str = "") -> list[FoundShaft]:
    path, indices = selection_path(obj, sub_name)
    body = path[-1].getParentGeoFeatureGroup()
    if body and body.isDerivedFrom("PartDesign::Body"):  # Any feature of a Body stands for its finished solid.
        path = path[:-1] or [body]
    return _shafts_among(
        solid
        for solid in inventory_of(model).solids
        if all(step in solid.occurrence.objects for step in path)
        and solid.occurrence.array_indices[: len(indices)] == indices
    )


def shafts_named(model: Model, name: str) -> list[FoundShaft]:
    solids = inventory_of(model).solids
    labelled = [solid for solid in solids if name in solid.labels]
    return _shafts_among(labelled or [solid for solid in solids if solid.name == name])


def _shafts_among(solids: Iterable[Solid]) -> list[FoundShaft]:
    """A hidden version does not count beside a visible one."""
    shafts = list(filter(None, map(as_lone_shaft, solids)))
    return [shaft for shaft in shafts if not shaft.solid.times_hidden] or shafts
