"""Finds which gears are in mesh."""

from __future__ import annotations

import itertools
from typing import Sequence

from .contact import CannotMesh, Contact, engage, kinds_suit, pinion_first
from .faults import same_module
from .gear import Gear


def mesh_of(first: Gear, second: Gear) -> Contact:
    """The contact of two gears that are in mesh. Raises CannotMesh, which says why not."""
    pinion, wheel = pinion_first(first, second)
    if same_module(pinion, wheel) or not kinds_suit(pinion, wheel):
        return engage(pinion, wheel)
    reason = f"their modules differ, {pinion.module:.4g} and {wheel.module:.4g} mm. Make them equal."
    raise CannotMesh(pinion, wheel, reason, "module")


def find_meshes(gears: Sequence[Gear]) -> list[Contact]:
    contacts = []
    for first, second in itertools.combinations(gears, 2):
        try:
            contacts.append(mesh_of(first, second))
        except CannotMesh:
            continue
    return contacts
