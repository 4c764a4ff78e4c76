"""Tries a sized pair in the place of two gears of a drive, with the shafts and bearings that are there.

It follows what Apply does: each face keeps its middle on its shaft, and one shaft moves to the new centre distance.
"""

from __future__ import annotations

from dataclasses import replace
from typing import Iterator, NamedTuple, Sequence

from ..analysis.analyse import rate_drive
from ..basics.errors import GearLoadError
from ..basics.terms import GearKind, Severity
from ..basics.text import say
from ..basics.vectors import Vec
from ..gears import involute
from ..gears.gear import KINDS_WITH_RIM, Gear
from ..gears.positioning import offset_into_mesh, with_hands_of
from ..records.checks import Check, most_loaded
from ..records.drive import Drive, Shaft
from ..records.results import Analysis
from ..records.shaft_design import SAME_SIZE, NotchKind
from .candidates import ranking_check
from .cure_search import parts_that_lose_checks

_TOUCHING = 0.05  # mm. Parts that overlap by less than this only touch.
_KEYWAY_IN_HUB = 0.15  # Of the shaft's diameter. It leaves room for the usual keyway, and is no standard's value.
_WALL_OVER_KEYWAY = 3.5  # Modules. A trial knows only round bores, so it cannot rate a thinner wall over a keyway.


class Trial(NamedTuple):
    """Either the rating of the drive with the new pair, or the reason why the pair has no place in it."""

    analysis: Analysis | None
    obstacle: str = ""
    check: Check | None = None  # The governing check of the two new gears.

    @property
    def margin(self) -> float:
        """The safety factor of the new gears over the required one. It is 0 if they have no place or fail."""
        return self.check.safety_factor / self.check.required if self.check and self.check.holds else 0.0

    @property
    def margin_if_all_holds(self) -> float:
        return 0.0 if self.problem else self.margin

    @property
    def problem(self) -> str:
        """It is empty if every part of the drive holds."""
        if self.analysis is None:
            return self.obstacle
        worst = most_loaded(self.analysis.checks)
        return "" if worst.holds else say("With the smallest pair, {part:part} fails in the model.", part=worst.part)


class Fitting:
    """`gear_ids` name the two gears that are replaced. The shaft of the gear `moved_id` is the one that moves."""

    def __init__(self, drive: Drive, gear_ids: Sequence[str], moved_id: str) -> None:
        gears = {gear.id: gear for gear in drive.gears}
        self.drive, self.gear_ids = drive, tuple(gear_ids)
        self._old = [gears[name] for name in gear_ids]
        self._shafts = [next(shaft for shaft in drive.shafts if name in shaft.gears) for name in gear_ids]
        self._moved = self.gear_ids.index(moved_id)
        self._before = rate_drive(drive)

    @property
    def face_width(self) -> float | None:
        """The width of the narrower gear. It is None for bevel gears, whose width has to suit their cones."""
        return None if self._old[0].kind == GearKind.BEVEL else round(min(gear.face_width for gear in self._old), 3)

    def trial(self, wanted: Sequence[Gear]) -> Trial:
        """`wanted` are the new gears, in any order."""
        if (self._old[0].teeth - self._old[1].teeth) * (wanted[0].teeth - wanted[1].teeth) < 0:
            wanted = wanted[::-1]
        wanted = with_hands_of(self._old[0], self._old[1], wanted)
        new = [_in_place_of(*each) for each in zip(self._old, wanted, self._shafts)]
        for gear, shaft in zip(new, self._shafts):
            is_keyed = gear.kind in KINDS_WITH_RIM and _is_keyed(gear, shaft)
            if is_keyed and (involute.root_diameter(gear) - gear.bore) / 2.0 < _WALL_OVER_KEYWAY * gear.module:
                return Trial(None, say("{gear:Part} would be too thin over its keyway.", gear=gear.id))
        try:
            drive = self._drive_with(new)
            if obstacle := next(self._clashes(drive), ""):
                return Trial(None, obstacle)
            analysis = rate_drive(drive)
        except GearLoadError as error:
            return Trial(None, error.text)
        known = {(fault.code, fault.gears) for fault in self._before.unmerged_findings}
        for fault in analysis.unmerged_findings:
            if fault.severity == Severity.ERROR and (fault.code, fault.gears) not in known:
                return Trial(None, fault.message)
        lost = [part for part in parts_that_lose_checks(self._before, analysis) if part.id not in self.gear_ids]
        if lost:
            return Trial(None, say("{part:Part} could no longer be checked.", part=min(lost)))
        checks = [check for check in analysis.checks if check.gear in self.gear_ids]
        if {check.gear for check in checks} != set(self.gear_ids):
            return Trial(None, analysis.verdict.text)
        return Trial(analysis, check=ranking_check(checks))

    def _drive_with(self, new: Sequence[Gear]) -> Drive:
        offset, moving = offset_into_mesh(new[1 - self._moved], new[self._moved]), self._shafts[self._moved]
        by_id = {gear.id: gear for gear in new}
        gears = [by_id.get(gear.id, gear) for gear in self.drive.gears]
        growth = {gear.id: gear.face_width - old.face_width for gear, old in zip(new, self._old)}
        shafts = [_with_longer_hubs(shaft, growth) for shaft in self.drive.shafts]
        return replace(
            self.drive,
            gears=tuple(
                replace(gear, centre=gear.centre + offset) if gear.id in moving.gears else gear for gear in gears
            ),
            shafts=tuple(_moved(shaft, offset) if shaft.id == moving.id else shaft for shaft in shafts),
            meshes=tuple(
                replace(mesh, positioned=True) if set(mesh.gears) == by_id.keys() else mesh
                for mesh in self.drive.meshes
            ),
            findings=tuple(finding for finding in self.drive.findings if by_id.keys().isdisjoint(finding.gears)),
        )

    def _clashes(self, drive: Drive) -> Iterator[str]:
        """A clash that the model has already is not the fault of the new pair, unless it becomes deeper."""
        for name in self.gear_ids:
            before = dict(_overlaps(self.drive, name))
            for obstacle, depth in _overlaps(drive, name):
                if depth > max(before.get(obstacle, 0.0), 0.0) + _TOUCHING:
                    yield obstacle


def _in_place_of(old: Gear, wanted: Gear, shaft: Shaft) -> Gear:
    has_bore = wanted.kind in KINDS_WITH_RIM and (old.sections or _is_keyed(old, shaft))
    return replace(
        wanted,
        id=old.id,
        name_in_model=old.name_in_model,
        origin=old.origin,
        centre=old.centre,
        axis=old.axis,
        backlash=old.backlash,
        bore=_room_for_shaft(old, shaft) if has_bore else old.bore,
    )


def _is_keyed(gear: Gear, shaft: Shaft) -> bool:
    if not shaft.design:
        return False
    place = shaft.design.place_of(gear.centre)
    keyways = [notch for notch in shaft.design.notches if notch.kind == NotchKind.KEYWAY]
    return any(abs(notch.at - place) < gear.face_width / 2.0 for notch in keyways)


def _room_for_shaft(gear: Gear, shaft: Shaft) -> float:
    """The diameter that the shaft and its key take up in the gear, in mm."""
    if not shaft.design:
        return gear.bore
    diameter = shaft.design.step_at(shaft.design.place_of(gear.centre)).diameter
    return diameter * (1.0 + 2.0 * _KEYWAY_IN_HUB) if _is_keyed(gear, shaft) else diameter


def _with_longer_hubs(shaft: Shaft, growth: dict[str, float]) -> Shaft:
    if not shaft.design:
        return shaft
    seats = [replace(seat, hub_length=seat.hub_length + growth.get(seat.gear, 0.0)) for seat in shaft.design.seats]
    return replace(shaft, design=replace(shaft.design, seats=tuple(seats)))


def _moved(shaft: Shaft, offset: Vec) -> Shaft:
    bearings = [
        replace(bearing, point=bearing.point + offset, middle=bearing.middle and bearing.middle + offset)
        for bearing in shaft.bearings
    ]
    return replace(
        shaft,
        bearings=tuple(bearings),
        loads=tuple(replace(load, point=load.point + offset) for load in shaft.loads),
        pulls=tuple(replace(pull, point=pull.point + offset) for pull in shaft.pulls),
        design=shaft.design and replace(shaft.design, datum=shaft.design.datum + offset),
    )


def _overlaps(drive: Drive, name: str) -> Iterator[tuple[str, float]]:
    """For each part near a gear: the sentence for a clash with it, and by how many mm they overlap."""
    gear = next(gear for gear in drive.gears if gear.id == name)
    own = next(shaft for shaft in drive.shafts if name in shaft.gears)
    yield from _overlaps_on_shaft(gear, own)
    mates = {mate for mesh in drive.meshes if name in mesh.gears for mate in mesh.gears}
    for other in drive.gears:
        if other.id not in mates and other.is_cylindrical and gear.axis.tilt_to(other.axis) < 1.0:
            depth = _overlap_with_disc(gear, other.centre, involute.tip_diameter(other), other.face_width)
            yield say("{gear:Part} would run into {other:part}.", gear=name, other=other.id), depth
    for shaft in drive.shafts:
        design = shaft.design
        if shaft is not own and design and gear.axis.tilt_to(design.axis) < 1.0:
            depth = max(
                _overlap_with_disc(
                    gear, design.point_at((step.start + step.end) / 2.0), step.diameter, step.end - step.start
                )
                for step in design.steps
            )
            yield say("{gear:Part} would run into {shaft:shaft}.", gear=name, shaft=shaft.id), depth


def _overlaps_on_shaft(gear: Gear, shaft: Shaft) -> Iterator[tuple[str, float]]:
    half_width = gear.face_width / 2.0
    for bearing in shaft.bearings:
        distance = abs(((bearing.middle or bearing.point) - gear.centre).dot(gear.axis))
        if distance > SAME_SIZE:  # A bearing in the middle of the face lies in the bore.
            clash = say("{gear:Part} would run into {bearing:bearing}.", gear=gear.id, bearing=bearing.id)
            yield clash, half_width + (bearing.width or 0.0) / 2.0 - distance
    design = shaft.design
    if not design:
        return
    place = design.place_of(gear.centre)
    to_end = min(place - design.steps[0].start, design.steps[-1].end - place)
    yield say("{gear:Part} would reach beyond the end of its shaft.", gear=gear.id), half_width - to_end
    shoulders = [step for step in design.steps if step.diameter > design.step_at(place).diameter + SAME_SIZE]
    if shoulders:
        to_shoulder = min(max(step.start - place, place - step.end) for step in shoulders)
        yield say("{gear:Part} would run into a shoulder of its shaft.", gear=gear.id), half_width - to_shoulder
    root_diameter = gear.diameter - 2.5 * gear.module if gear.kind == GearKind.BEVEL else involute.root_diameter(gear)
    too_small = say("{gear:Part} would be too small for its shaft.", gear=gear.id)
    yield too_small, _room_for_shaft(gear, shaft) + 2.0 * gear.module - root_diameter


def _overlap_with_disc(gear: Gear, centre: Vec, diameter: float, width: float) -> float:
    """The disc is parallel to the gear. The result is the shortest move that would part them."""
    between = centre - gear.centre
    axial = (gear.face_width + width) / 2.0 - abs(between.dot(gear.axis))
    radial = (involute.tip_diameter(gear) + diameter) / 2.0 - between.across(gear.axis).length
    return min(axial, radial)
