"""Rates one mesh again after a change, without solving the whole drive again."""

from __future__ import annotations

import contextlib
from dataclasses import replace
from typing import Hashable, Sequence

from ..basics.errors import NotApplicable
from ..basics.progress import stop_if_cancelled
from ..gears.materials import Material
from ..gears.pair import Pair, WormPair
from ..meshes.friction import driving_worm_efficiency
from ..methods.base import Duty
from ..rating.method_choice import verdict_methods
from ..rating.ratings import methods_for, overrides_for, rate_pair
from ..rating.registry import method_named
from ..records.checks import Check, Rating, checks_by_first_method, checks_by_methods, worst_of_each_check
from ..records.drive import Service
from .hottest_cases import hottest_cases
from .loading import Loading


class MeshTrial:
    """One mesh of a drive, with all its load cases."""

    def __init__(self, loading: Loading, index: int) -> None:
        self._drive = loading.mechanism.drive
        self._mesh = self._drive.meshes[index]
        duties = [duties[index] for duties in loading.duties if duties[index].torques[0]]
        self._duties_for_sums = _deciding(duties, tells_speeds_apart=False)
        self._duties = _deciding(duties, tells_speeds_apart=True)
        self._hottest_duties = [duties[index] for index in hottest_cases(duties)]
        self.pair = loading.mechanism.contacts[index].pair

    def with_material(self, material: Material, gear_ids: Sequence[str]) -> Pair:
        """The pair with these gears made of another material."""
        first, second = (replace(gear, material=material) if gear.id in gear_ids else gear for gear in self.pair.gears)
        return replace(self.pair, gears=(first, second))

    def checks(self, pair: Pair, methods: Sequence[str], service: Service | None = None) -> tuple[Check, ...]:
        """The worst check of each gear and mode, by the first of these methods that makes this check."""
        return checks_by_first_method(self.ratings(pair, methods, service))

    def ratings(self, pair: Pair, methods: Sequence[str], service: Service | None = None) -> list[Rating]:
        """A rating by each of these methods that applies. Each check is the worst of all load cases."""
        ratings = [self._rating(method, pair, service) for method in methods]
        return [rating for rating in ratings if rating]

    def verdict_checks(self, pair: Pair) -> tuple[Check, ...]:
        """The checks by which this pair would be judged, if it replaced the pair in the drive."""
        ratings = self.ratings(pair, methods_for(pair, self._drive.methods, self._drive.verdict_method))
        methods = verdict_methods(ratings, self._drive.verdict_method)
        return checks_by_methods(ratings, methods)

    def _rating(self, method: str, pair: Pair, service: Service | None = None) -> Rating | None:
        stop_if_cancelled()
        overrides = overrides_for(method, pair, self._drive.factors_for(self._mesh))
        deciding = self._duties_for_sums if method_named(method).sums_damage else self._duties
        if method_named(method).adds_where:
            deciding = self._hottest_duties
        duties = [replace(self._duty_for(pair, duty), service=service or duty.service) for duty in deciding]
        ratings: list[Rating] = []
        running = [duty for duty in duties if not duty.is_standstill]
        # A method rates all the cases of a group, or none. A supplement takes each case on its own.
        groups = [[duty] for duty in running] if method_named(method).adds_where else [running]
        for alike in (*groups, [duty for duty in duties if duty.is_standstill]):
            with contextlib.suppress(NotApplicable):
                ratings += [rate_pair(method, pair, duty, overrides, finds_lives=False) for duty in alike]
        if not ratings:
            return None
        return replace(ratings[0], checks=worst_of_each_check(check for rating in ratings for check in rating.checks))

    def _duty_for(self, pair: Pair, duty: Duty) -> Duty:
        """A larger worm slides faster and so has less friction. Its wheel then gets more torque."""
        if not isinstance(pair, WormPair):
            return duty
        worm_torque, wheel_torque = duty.torques
        wheel_drives = wheel_torque > worm_torque * pair.ratio
        if wheel_drives or duty.is_standstill:
            return duty
        assert isinstance(self.pair, WormPair)
        new_efficiency = driving_worm_efficiency(self._drive, self._mesh, pair, duty.speeds[0])
        old_efficiency = driving_worm_efficiency(self._drive, self._mesh, self.pair, duty.speeds[0])
        return replace(duty, torques=(worm_torque, wheel_torque * new_efficiency / old_efficiency))


def _deciding(duties: Sequence[Duty], tells_speeds_apart: bool) -> list[Duty]:
    """Of cases that differ only in the size of their load, the heaviest and the one with the highest peak."""
    groups: dict[Hashable, list[Duty]] = {}
    for duty in duties:
        speed = duty.speeds[0] if tells_speeds_apart else None
        mounting = duty.unbalanced_share, duty.supports, duty.shaft_tilt
        key = speed, duty.is_standstill, duty.flank, duty.contacts, mounting
        groups.setdefault(key, []).append(duty)
    deciding = []
    for group in groups.values():
        heaviest = max(group, key=lambda duty: duty.torques)
        highest_peak = max(group, key=lambda duty: (duty.peak_torques or (), duty.torques))
        deciding += [heaviest] if highest_peak is heaviest else [heaviest, highest_peak]
    return deciding
