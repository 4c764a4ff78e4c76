"""Makers give printed gears play by scaling each part a little. Such gears are still teeth of one module."""

from __future__ import annotations

import itertools
import math
from dataclasses import replace
from typing import Container, Iterator, Sequence

from ..basics.terms import GearKind
from ..gears.contact import CannotMesh, find_contact
from ..gears.gear import Gear
from ..meshes.search import are_in_mesh
from ..meshes.size_faults import same_module
from ..trains.planets import groups
from .standards import NON_STANDARD_COST, module_costs, snapped_module

_MOST_SCALING = 0.03
_SAME_SCALE = 5e-4
_TYPED_STEP = 0.005  # People type a scale such as 99 % or 98.5 %.
_SAME_ANGLE = 0.3  # Degrees.
_MOST_GEARS = 60
_KINDS = (GearKind.SPUR, GearKind.HELICAL, GearKind.INTERNAL)


def unscaled(gears: Sequence[Gear], measured: Container[int]) -> dict[int, Gear]:
    """By their index, the measured gears that were scaled, each as a gear of the module that its mates share."""
    indices = [index for index, gear in enumerate(gears) if gear.kind in _KINDS and not gear.profile]
    odd = [index for index in indices if index in measured and _has_odd_module(gears[index])]
    if not odd or len(indices) > _MOST_GEARS:
        return {}
    alike = [pair for pair in itertools.combinations(indices, 2) if _are_alike(*(gears[index] for index in pair))]
    links = [(first, second) for first, second in alike if _touch(gears[first], gears[second])]
    loose = set(indices).difference(*links)
    result = {}
    for group in [*_groups(links), *_groups([pair for pair in alike if loose.issuperset(pair)])]:
        if all(same_module(gears[group[0]], gears[index]) for index in group):
            continue
        for module in _usual_modules_near(gears[group[0]].module):
            scales = {index: gears[index].module / module for index in group}
            changed = {index: scale for index, scale in scales.items() if abs(scale - 1.0) > _SAME_SCALE}
            if not all(index in odd and _gives_play(gears[index], scale) for index, scale in changed.items()):
                continue
            new = {index: _with_module(gears[index], module) if index in changed else gears[index] for index in group}
            are_typed = all(abs(math.remainder(scale, _TYPED_STEP)) < _SAME_SCALE for scale in changed.values())
            meshes = [(new[first], new[second]) for first, second in links if first in new]
            if all(are_in_mesh(*pair) for pair in meshes) if meshes else are_typed:
                result.update({index: new[index] for index in changed})
                break
    return result


def _groups(links: Sequence[tuple[int, int]]) -> Iterator[list[int]]:
    names = [(str(first), str(second)) for first, second in links]
    for group in groups(sorted(set().union(*names)), names):
        yield [int(name) for name in group]


def _has_odd_module(gear: Gear) -> bool:
    modules = (gear.module, gear.transverse_module)
    return all(snapped_module(module, 2e-4).cost >= NON_STANDARD_COST for module in modules)


def _are_alike(first: Gear, second: Gear) -> bool:
    has_same_angle = abs(first.pressure_angle - second.pressure_angle) < _SAME_ANGLE
    return has_same_angle and math.isclose(first.module, second.module, rel_tol=2.0 * _MOST_SCALING)


def _touch(first: Gear, second: Gear) -> bool:
    try:
        find_contact(first, _with_module(second, first.module))
    except CannotMesh:
        return False
    return True


def _usual_modules_near(module: float) -> list[float]:
    """The most likely comes first."""
    costs = {usual: cost for usual, cost in module_costs().items() if abs(module / usual - 1.0) < 2.0 * _MOST_SCALING}
    return sorted(costs, key=lambda usual: (costs[usual], abs(usual - module)))


def _gives_play(gear: Gear, scale: float) -> bool:
    """A ring gets play by growing, and any other gear by shrinking."""
    return 0.0 < gear.sign * (1.0 - scale) < _MOST_SCALING + _SAME_SCALE


def _with_module(gear: Gear, module: float) -> Gear:
    """A profile shift keeps the tips, the roots and the thickness of the teeth where they are."""
    scale = gear.module / module
    shift = gear.profile_shift * scale + gear.sign * (scale - 1.0) * gear.teeth / (2.0 * gear.cos_beta)
    rack = replace(
        gear.basic_rack, addendum=gear.basic_rack.addendum * scale, dedendum=gear.basic_rack.dedendum * scale
    )
    return replace(gear, module=module, profile_shift=round(shift, 4), basic_rack=rack)
