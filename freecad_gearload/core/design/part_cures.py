"""The changes that make a failing shaft, key or bearing hold. The whole drive is rated again with each change."""

from __future__ import annotations

import functools
import math
from dataclasses import replace
from typing import Any, Iterator, NamedTuple, Sequence

from ..basics.codes import Code
from ..basics.terms import FailureMode, GearKind, MachinePart, PartKind, Question
from ..basics.text import Text, say, sentences
from ..gears.involute import root_diameter_at_mid_face
from ..records.advice import Change, Cure, Proposal
from ..records.checks import Check, most_loaded
from ..records.drive import Drive, Shaft
from ..records.results import Analysis
from ..records.shaft_design import Notch, NotchKind, ShaftDesign, Step
from ..shafts.bearings.cures import stronger_bearings
from ..shafts.design_faults import PLACE_TOLERANCE
from ..shafts.strength.seats import FUSED_SHARE
from ..shafts.strength.steels import shaft_material
from .cure_search import CureSearch, failing_parts, first_that_holds, governed_by, new_doubts, parts_that_lose_checks
from .joint_cures import joint_trials

STEELS = ("C45", "42CrMo4", "34CrNiMo6")  # These are usual steels for shafts. The weakest comes first.
FILLET_RADII = (0.2, 0.4, 0.6, 1.0, 1.6, 2.5, 4.0, 6.0, 10.0)  # In mm.
SMALL_SHAFT = 8.0  # In mm. A thinner shaft grows in half millimetres.
MOST_GROWTH = 2.0  # A shaft grows by at most this many times its smallest diameter.
_JOINT_KINDS = (PartKind.KEY, PartKind.JOINT)
_STRENGTH_MODES = (FailureMode.FATIGUE, FailureMode.YIELD)
_THICKER_STEP = say("Give {shaft:part} a diameter of {new:.4g mm} at the step from {start:.4g mm} to {end:.4g mm}.")
_THICKER_SHAFT = say("Make {shaft:part} {growth:g mm} thicker all along, so that its {old:.4g mm} become {new:.4g mm}.")
_LARGER_FILLET = say("Give the shoulder of {shaft:part} at {at:g mm} a radius of {new:g mm}.")
_NEW_TYPE = say("Use type {designation} for {parts:parts}. It measures {bore:g mm} × {outside:g mm} × {width:g mm}.")
_LARGER_BORE = say("The bearings on it then need a larger bore.")
_SHAPE_OF_SHAFT = say("GearLoad does not change the shape of a shaft, a key or a hub. Change it in the model.")


class _Trial(NamedTuple):
    change: Change
    new: float | str
    text: Text
    shaft: Shaft  # The shaft with that change.
    old: float | str | None = None


class _Weakness(NamedTuple):
    """A failing check of a shaft or a key whose shape is known."""

    check: Check
    shaft: Shaft
    design: ShaftDesign
    drive: Drive

    def changed(self, **fields: Any) -> Shaft:
        return replace(self.shaft, design=replace(self.design, **fields))

    @property
    def steps(self) -> Sequence[Step]:
        """The steps at the weak place. A shoulder has two."""
        return () if self.check.at is None else _steps_at(self.design, self.check.at)


def part_cures(search: CureSearch) -> tuple[Cure, ...]:
    """One cure for each shaft, key and bearing that fails. The most loaded part comes first."""
    failing: dict[MachinePart, list[Check]] = {}
    for check in sorted(search.analysis.checks, key=lambda check: -check.utilisation):
        if not (check.gear or check.holds):
            failing.setdefault(check.part, []).append(check)
    return tuple(
        Cure(checks[0], tuple(search.marked(remedy, checks) for remedy in _remedies(search, checks)))
        for checks in failing.values()
    )


def part_proposals(analysis: Analysis, cures: Sequence[Cure]) -> Iterator[Proposal]:
    """Bearings that get the same designation are one proposal, and so are shafts that get the same material."""
    alike: dict[tuple[object, ...], list[Proposal]] = {}
    for each in (remedy for cure in cures for remedy in cure.remedies):
        key = (each.part_kind, each.change, each.new, each.old if each.can_be_applied else each.parts)
        alike.setdefault(key, []).append(each)
    for remedies in alike.values():
        first = remedies[0]
        parts = [MachinePart(first.part_kind, remedy.parts[0]) for remedy in remedies]
        is_enough = failing_parts(analysis) <= set(parts) and all(remedy.is_enough is None for remedy in remedies)
        text = say(first.text.template, **{**first.text.values, "parts": parts})
        ids = tuple(part.id for part in parts)
        mends = tuple(question for question in Question if any(question in remedy.mends for remedy in remedies))
        yield replace(first, parts=ids, mends=mends, text=text, is_enough=is_enough, safety_factor=None, method="")


def _remedies(search: CureSearch, failing: Sequence[Check]) -> tuple[Proposal, ...]:
    """A new kind of change is a function that yields its trials, the weakest first, and an entry here."""
    check = failing[0]
    shaft = _shaft_with(check.part, search.analysis, search.drive)
    attempt = functools.partial(_remedy_if_it_holds, search, check.part)
    if shaft and check.part.kind == PartKind.BEARING:  # A larger bearing need not be stronger, so none is skipped.
        remedy = first_that_holds(list(_stronger_bearings(shaft, check.part)), attempt)
        return (remedy,) if remedy else ()
    if shaft and check.part.kind == PartKind.JOINT:
        return _joint_remedies(search, shaft, check)
    if not (shaft and shaft.design):
        return ()
    kinds = (
        [_longer_keys, _second_key, _stronger_key]
        if check.part.kind == PartKind.KEY
        else [_thicker_steps, _thicker_shafts]
    )
    if check.part.kind != PartKind.KEY and all(each.mode in _STRENGTH_MODES for each in failing):
        kinds += [_larger_fillets, _stronger_steels]
    remedies: dict[Change, Proposal] = {}
    for kind in kinds:
        trials = list(kind(_Weakness(check, shaft, shaft.design, search.drive)))
        is_needed = trials and trials[0].change not in remedies  # The whole shaft grows only if one step is not enough.
        if is_needed and (remedy := first_that_holds(trials, attempt, lambda index: 2 * index + 2)):
            remedies[remedy.change] = remedy
    return tuple(remedies.values())


def _joint_remedies(search: CureSearch, shaft: Shaft, check: Check) -> tuple[Proposal, ...]:
    result = next(joint for each in search.analysis.shafts for joint in each.joints if joint.id == check.part.id)
    kinds = [[_Trial(*trial) for trial in trials] for trials in joint_trials(shaft, result)]
    if shaft.design:
        kinds.append(list(_thicker_shafts(_Weakness(check, shaft, shaft.design, search.drive))))
    attempt = functools.partial(_remedy_if_it_holds, search, check.part)
    found = (first_that_holds(trials, attempt, lambda index: 2 * index + 2) for trials in kinds)
    return tuple(filter(None, found))


def _shaft_with(part: MachinePart, analysis: Analysis, drive: Drive) -> Shaft | None:
    owners = [bearing.shaft for bearing in analysis.bearings if part == (PartKind.BEARING, bearing.id)]
    owners += [shaft.id for shaft in analysis.shafts if any(check.part == part for check in shaft.checks)]
    return next((shaft for shaft in drive.shafts if shaft.id in owners), None)


def _remedy_if_it_holds(search: CureSearch, part: MachinePart, trial: _Trial) -> Proposal | None:
    """The part must hold in all the checks that it had, and nothing may drop out of the rating."""
    shafts = tuple(trial.shaft if shaft.id == trial.shaft.id else shaft for shaft in search.drive.shafts)
    analysis, changed = search.analysis, search.rated_with(shafts=shafts)
    if changed is None:
        return None
    checks = [check for check in changed.checks if check.part == part]
    less_checked, doubts = parts_that_lose_checks(analysis, changed), new_doubts(analysis, changed)
    if part.kind == PartKind.JOINT and checks:  # A joint has one check, whose failure mode may change with the cure.
        less_checked = less_checked - {part}
    needs_other_bearings = trial.change == Change.DIAMETER and doubts == {Code.BEARING_BORE}
    if part in less_checked or (doubts and not needs_other_bearings) or not all(check.holds for check in checks):
        return None
    if part.kind == PartKind.JOINT and any(check.safety_factor < 1.0 for check in checks):
        return None  # A cure does not use up the margin of an estimate.
    text = sentences([trial.text, _LARGER_BORE]) if needs_other_bearings else trial.text
    can_be_applied = trial.change in (Change.DESIGNATION, Change.MATERIAL) and part.kind not in _JOINT_KINDS
    obstacle = "" if can_be_applied else _SHAPE_OF_SHAFT
    remedy = Proposal(trial.change, part.kind, (part.id,), trial.old, trial.new, text, obstacle)
    harms_others = doubts or less_checked or failing_parts(changed) - failing_parts(analysis)
    return governed_by(most_loaded(checks), replace(remedy, is_enough=False) if harms_others else remedy)


def _stronger_bearings(shaft: Shaft, part: MachinePart) -> Iterator[_Trial]:
    """A bearing whose bore is not known takes the diameter of its seat."""
    present = next((bearing for bearing in shaft.bearings if bearing.id == part.id), None)
    if present is None:
        return
    if shaft.design and not (present.bore or present.designation):
        place = shaft.design.place_of(present.point)
        seat = shaft.design.step_at(place)
        present = replace(present, bore=seat.diameter if seat.covers(place) else None)
    for other in stronger_bearings(present):
        bearings = tuple(other if bearing.id == part.id else bearing for bearing in shaft.bearings)
        sizes = {"bore": other.bore, "outside": other.outside_diameter, "width": other.width}
        text = say(_NEW_TYPE, designation=other.designation, parts=[part], **sizes)
        changed = replace(shaft, bearings=bearings)
        yield _Trial(Change.DESIGNATION, other.designation, text, changed, present.designation or None)


def _steps_at(design: ShaftDesign, at: float) -> list[Step]:
    return [step for step in design.steps if step.covers(at)]


def _room_for_steps(weak: _Weakness) -> dict[Step, float]:
    """How much each step may grow before it reaches the teeth of a gear. A step that is fused with a gear has none."""
    room = dict.fromkeys(weak.design.steps, math.inf)
    for gear in weak.drive.gears:
        if gear.id in weak.shaft.gears and gear.kind not in (GearKind.INTERNAL, GearKind.RACK):
            middle, reach = weak.design.place_of(gear.centre), gear.face_width / 2.0 - PLACE_TOLERANCE
            for step in room:
                if step.start < middle + reach and step.end > middle - reach:
                    room[step] = min(room[step], FUSED_SHARE * root_diameter_at_mid_face(gear) - step.diameter)
    return room


def _growths(diameter: float, most: float) -> list[float]:
    stride = 0.5 if diameter < SMALL_SHAFT else 1.0
    return [count * stride for count in range(1, int(min(most, MOST_GROWTH * diameter) / stride) + 1)]


def _thicker_steps(weak: _Weakness) -> Iterator[_Trial]:
    """Only the step at the weakest place grows, and it stays thinner than its thicker neighbour."""
    if weak.check.at is None:
        return
    thin = weak.design.step_at(weak.check.at)
    neighbour = max(step.diameter for end in (thin.start, thin.end) for step in _steps_at(weak.design, end))
    most = min(_room_for_steps(weak)[thin], neighbour - thin.diameter - PLACE_TOLERANCE)
    for growth in _growths(thin.diameter, most):
        steps = tuple(_grown(step, growth) if step is thin else step for step in weak.design.steps)
        new = round(thin.diameter + growth, 3)
        text = say(_THICKER_STEP, shaft=weak.check.part, new=new, start=thin.start, end=thin.end)
        yield _Trial(Change.DIAMETER, new, text, weak.changed(steps=steps), thin.diameter)


def _thicker_shafts(weak: _Weakness) -> Iterator[_Trial]:
    """All steps grow by the same amount, so the shoulders stay."""
    room = {step: room for step, room in _room_for_steps(weak).items() if room > 0.0}
    if not room:
        return
    old = min(step.diameter for step in [step for step in weak.steps if step in room] or room)
    for growth in _growths(old, min(room.values())):
        steps = tuple(_grown(step, growth) if step in room else step for step in weak.design.steps)
        new = round(old + growth, 3)
        text = say(_THICKER_SHAFT, shaft=MachinePart(PartKind.SHAFT, weak.shaft.id), growth=growth, old=old, new=new)
        yield _Trial(Change.DIAMETER, new, text, weak.changed(steps=steps), old)


def _grown(step: Step, growth: float) -> Step:
    diameter = step.diameter + growth
    across_flats = step.across_flats and step.across_flats * diameter / step.diameter
    return replace(step, diameter=diameter, across_flats=across_flats)


def _larger_fillets(weak: _Weakness) -> Iterator[_Trial]:
    """A fillet is no larger than its shoulder is high."""
    at, diameters = weak.check.at, [step.diameter for step in weak.steps]
    if at is None or len(diameters) < 2:
        return
    height = (max(diameters) - min(diameters)) / 2.0
    notches = weak.design.notches
    others = [each for each in notches if each.kind != NotchKind.SHOULDER or abs(each.at - at) > PLACE_TOLERANCE]
    for radius in (radius for radius in FILLET_RADII if radius <= height):
        text = say(_LARGER_FILLET, shaft=weak.check.part, at=round(at, 1) + 0.0, new=radius)
        shoulder = Notch(NotchKind.SHOULDER, at, radius)
        yield _Trial(Change.RADIUS, radius, text, weak.changed(notches=(*others, shoulder)))


def _stronger_steels(weak: _Weakness) -> Iterator[_Trial]:
    for name in STEELS:
        text = say("Make {parts:parts} from {material}.", parts=[weak.check.part], material=name)
        yield _Trial(Change.MATERIAL, name, text, weak.changed(material=shaft_material(name)))


def _keyway_of(weak: _Weakness) -> Notch:
    keyways = [notch for notch in weak.design.notches if notch.kind == NotchKind.KEYWAY]
    return min(keyways, key=lambda notch: abs(notch.at - (weak.check.at or 0.0)))


def _with_keyway(weak: _Weakness, **fields: Any) -> Shaft:
    keyway = _keyway_of(weak)
    return weak.changed(
        notches=tuple(replace(each, **fields) if each is keyway else each for each in weak.design.notches)
    )


def _second_key(weak: _Weakness) -> Iterator[_Trial]:
    """A key gains nothing from a length beyond 1.3 diameters, but a second key still helps."""
    if _keyway_of(weak).count == 1:
        text = say("Add a second key opposite {key:part}.", key=weak.check.part)
        yield _Trial(Change.KEYS, 2.0, text, _with_keyway(weak, count=2), 1.0)


def _stronger_key(weak: _Weakness) -> Iterator[_Trial]:
    present = _keyway_of(weak).material
    for name in STEELS:
        text = say("Make {parts:parts} from {material}.", parts=[weak.check.part], material=name)
        changed = _with_keyway(weak, material=shaft_material(name))
        yield _Trial(Change.MATERIAL, name, text, changed, present.name if present else None)


def _longer_keys(weak: _Weakness) -> Iterator[_Trial]:
    """The keyway grows at both ends, and stays on its step."""
    keyway = _keyway_of(weak)
    lengths = [2.0 * min(keyway.at - step.start, step.end - keyway.at) for step in _steps_at(weak.design, keyway.at)]
    for length in range(int(keyway.length or 0.0) + 1, int(max(lengths, default=0.0) + PLACE_TOLERANCE) + 1):
        text = say("Make {key:part} {new:mm} long.", key=weak.check.part, new=length)
        yield _Trial(Change.LENGTH, float(length), text, _with_keyway(weak, length=float(length)), keyway.length)
