"""Chooses among the options of measured gears, so that gears in mesh get the same module and pressure angle."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Callable, NamedTuple, Sequence

from ..basics.terms import GearKind
from ..gears.contact import CannotMesh, find_contact
from ..gears.gear import Gear
from ..meshes.search import neighbours
from ..meshes.size_faults import MODULE_TOLERANCE
from ..trains.planets import groups
from .standards import MeasuredShape, Option

_CLOSE_COST = 1.0  # The user is told about another option if its extra cost is below this.
_MOST_OPTIONS = 8  # For each gear.


class Placed(NamedTuple):
    """A gear in a model. A gear whose data are known has no `shape`."""

    gear: Gear
    shape: MeasuredShape | None = None
    place: Callable[[Gear], Gear] = lambda gear: gear  # Moves a gear from the solid's coordinates into the model's.


class Choice(NamedTuple):
    gear: Gear
    is_standard: bool = True
    other: Gear | None = None  # Another option that is nearly as likely.


def chosen(gears: Sequence[Placed]) -> list[Choice]:
    """The most likely data for each gear, in the same order."""
    if not any(placed.shape for placed in gears):
        return [Choice(placed.gear) for placed in gears]
    choices = [_choose_alone(placed) for placed in gears]
    links = []  # The meshes in which both gears need the same tooth size.
    for first, second in _possible_meshes(gears):
        if gears[first].gear.kind != GearKind.BEVEL:
            links.append((str(first), str(second)))
            continue
        for index, mate in ((first, second), (second, first)):
            option = _option_for_mate(gears[index], gears[mate].gear)
            if option:
                choices[index] = Choice(option.gear, option.is_standard)
    for group in groups([str(index) for index in range(len(gears))], links):
        if len(group) > 1:
            indices = [int(name) for name in group]
            for index, choice in zip(indices, _choose_together([gears[index] for index in indices])):
                choices[index] = choice
    return choices


def _possible_meshes(gears: Sequence[Placed]) -> list[tuple[int, int]]:
    """The indices of the pairs that may be in mesh, and in which at least one gear is measured."""
    numbered = [replace(placed.gear, id=str(index)) for index, placed in enumerate(gears)]
    meshes = []
    for first_gear, second_gear in neighbours(numbered):
        indices = int(first_gear.id), int(second_gear.id)
        first, second = gears[indices[0]], gears[indices[1]]
        if (first.shape or second.shape) and (_may_mesh(first, second.gear) or _may_mesh(second, first.gear)):
            meshes.append(indices)
    return meshes


def _may_mesh(placed: Placed, mate: Gear) -> bool:
    """Whether this gear has an option with which it meshes with the mate."""
    if (placed.gear.kind == GearKind.BEVEL) != (mate.kind == GearKind.BEVEL):
        return False
    option = _option_for_mate(placed, mate)
    if option is None:
        return False
    try:
        find_contact(option.gear, mate)
    except CannotMesh:
        return False
    return True


def _options(placed: Placed) -> list[Option]:
    """The most likely options, in the model's coordinates."""
    if placed.shape is None:
        return [Option(0.0, placed.gear)]
    return [option._replace(gear=placed.place(option.gear)) for option in placed.shape.options[:_MOST_OPTIONS]]


def _option_for_mate(placed: Placed, mate: Gear) -> Option | None:
    shape = placed.shape
    if shape is None or placed.gear.kind in (GearKind.RACK, GearKind.WORM):  # These have only one option.
        return Option(0.0, placed.gear) if _have_same_tooth_size(placed.gear, mate) else None
    # A link may scale the solid, so the mate is brought to the solid's scale.
    scale = shape.options[0].gear.module / placed.gear.module
    scaled_mate = replace(mate, module=mate.module * scale, worm_diameter=mate.worm_diameter * scale)
    option = shape.option_for_mate(scaled_mate, placed.gear.axis.angle_to(mate.axis))
    return option._replace(gear=placed.place(option.gear)) if option else None


def _have_same_tooth_size(first: Gear, second: Gear) -> bool:
    has_same_module = math.isclose(first.normal_module, second.normal_module, rel_tol=MODULE_TOLERANCE)
    return has_same_module and abs(first.pressure_angle - second.pressure_angle) < 0.3


def _choose_alone(placed: Placed) -> Choice:
    return _cheapest([[option] for option in _options(placed)])[0]


def _choose_together(gears: Sequence[Placed]) -> list[Choice]:
    """Tries each tooth size on all the gears of a group. If some gears are known, only their sizes are tried."""
    known_gears = [placed for placed in gears if placed.shape is None]
    gear_by_tooth_size = {}
    for placed in known_gears or gears:
        for _, gear, _ in _options(placed):
            gear_by_tooth_size[round(gear.normal_module, 5), round(gear.pressure_angle, 2)] = gear
    combinations = []
    for mate in gear_by_tooth_size.values():
        options = [_option_for_mate(placed, mate) for placed in gears]
        if all(options):
            combinations.append([option for option in options if option])
    if not combinations:
        return [_choose_alone(placed) for placed in gears]
    return _cheapest(combinations)


def _total_cost(combination: list[Option]) -> float:
    return sum(option.cost for option in combination)


def _cheapest(combinations: list[list[Option]]) -> list[Choice]:
    """Each combination has one option for every gear of a group."""
    best, *others = sorted(combinations, key=_total_cost)
    for other in others:
        is_close = _total_cost(other) < _total_cost(best) + _CLOSE_COST
        if is_close and not _have_same_tooth_size(other[0].gear, best[0].gear):
            return [Choice(option.gear, option.is_standard, rival.gear) for option, rival in zip(best, other)]
    return [Choice(option.gear, option.is_standard) for option in best]
