"""Combines the results of one shaft in several load cases. Each place keeps the case that is worst for it."""

from __future__ import annotations

from dataclasses import replace
from typing import Callable, Hashable, Iterable, Sequence, TypeVar

from ..records.checks import Check, worst_of_each_check
from ..records.shaft_results import JointResult, KeyResult, Section, ShaftResult, Station

Place = TypeVar("Place", Section, Station, KeyResult, JointResult)


def worst_shaft(governing: ShaftResult, cases: Sequence[ShaftResult], case_names: Sequence[str]) -> ShaftResult:
    """The speed and the torque are those of `governing`. The diagrams are those of the shaft's own worst case."""
    named = list(zip(cases, case_names))
    joints = _worst_places([(case.joints, name) for case, name in named], lambda each: each.id)
    if not governing.design:
        return replace(governing, joints=joints) if joints else governing
    sections = _worst_places([(case.sections, name) for case, name in named], lambda each: (each.at, each.notch))
    stations = _worst_places([(case.stations, name) for case, name in named], lambda each: (each.kind, each.id))
    keys = _worst_places([(case.keys, name) for case, name in named], lambda each: (each.id, each.at))
    sections_by_place: dict[Hashable, list[Section]] = {}
    for section in (section for case in cases for section in case.sections):
        sections_by_place.setdefault((section.at, section.notch), []).append(section)
    return replace(
        max(cases, key=lambda case: _loading(check for check in case.checks if check.depends_on_load)),
        role=governing.role,
        speed=governing.speed,
        torque=governing.torque,
        sections=tuple(
            _with_lowest_safeties(each, sections_by_place[each.at, each.notch])
            for each in sorted(sections, key=lambda each: each.at)
        ),
        stations=stations,
        keys=keys,
        joints=joints,
        twist=max((case.twist for case in cases if case.twist is not None), default=None),
        overall_checks=_worst_checks((case.overall_checks, name) for case, name in named),
    )


def _worst_places(cases: Sequence[tuple[Sequence[Place], str]], key: Callable[[Place], Hashable]) -> tuple[Place, ...]:
    """Each place has the trace of its worst case, and the worst of each of its checks."""
    by_place: dict[Hashable, list[tuple[Place, str]]] = {}
    for places, name in cases:
        for place in places:
            by_place.setdefault(key(place), []).append((place, name))
    worst_places = []
    for alike in by_place.values():
        worst = max((place for place, _ in alike), key=_loading_of_place)
        worst_places.append(replace(worst, checks=_worst_checks((place.checks, name) for place, name in alike)))
    return tuple(worst_places)


def _loading_of_place(place: Place) -> tuple[float, float]:
    """A joint beside a stronger one has a safety factor, but no check."""
    safety = place.safety_factor if isinstance(place, JointResult) else None
    return _loading(place.checks), -(safety or 0.0)


def _with_lowest_safeties(section: Section, alike: Sequence[Section]) -> Section:
    return replace(
        section,
        fatigue_safety=min((each.fatigue_safety for each in alike if each.fatigue_safety is not None), default=None),
        yield_safety=min((each.yield_safety for each in alike if each.yield_safety is not None), default=None),
    )


def _worst_checks(cases: Iterable[tuple[Sequence[Check], str]]) -> tuple[Check, ...]:
    return worst_of_each_check(replace(check, case=name) for checks, name in cases for check in checks)


def _loading(checks: Iterable[Check]) -> float:
    return max((check.utilisation for check in checks), default=0.0)
