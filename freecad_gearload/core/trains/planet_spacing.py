"""Checks whether all planets of a set can be put in mesh at the angles where they are placed.

Imagine that two central gears are held still, and a planet is carried around them. It fits both gears only at certain
angles, which depend on the tooth counts. At other angles its teeth miss the gaps by a fraction of a pitch, and only
backlash can make up for that.
"""

from __future__ import annotations

import collections
import functools
import itertools
import math
from typing import Iterator, Mapping, NamedTuple, Sequence

from ..basics.codes import Code
from ..basics.findings import Finding
from ..basics.terms import Severity
from ..basics.text import Text, say, sentences
from ..gears.contact import Contact
from ..gears.gear import Gear
from ..gears.involute import tip_diameter
from ..meshes.rolling import backlash
from .planets import PlanetSet

# The misfit is the distance by which the teeth miss the gaps, beyond the backlash, in pitches. If the tooth counts
# do not allow equal spacing, equally spaced planets miss by 0.5 or more.
MISFIT_FOR_WARNING = 0.03
MISFIT_FOR_ERROR = 0.2
EQUAL_SPACING_TOLERANCE = 1.0  # In degrees.
SMALLEST_MOVE = 0.005  # In degrees. A smaller move would not show in the two decimals of the message.
_UNEQUAL_SPACING = say("The planets cannot be spaced equally, because {positions} / {count} is not a whole number.")
_WRONG_ANGLES = say(
    "The planets do not fit between {gears:parts} at these angles: their teeth miss the gaps by {misfit:.2g mm}. "
    "They fit at every 360° / {positions}."
)


class PlanetPath(NamedTuple):
    """The planets that connect two central gears at one position: one planet, a stepped planet, or two in series."""

    start: Gear  # A central gear.
    first: Gear  # The planet gear that meshes with `start`.
    last: Gear  # The planet gear that meshes with `end`. For a single planet, it is `first`.
    end: Gear  # The other central gear.
    stepped: bool
    backlash: float  # The sum for all its meshes, in mm.

    @property
    def in_series(self) -> bool:
        return self.first is not self.last and not self.stepped

    @property
    def position_count(self) -> int:
        """The number of equally spaced positions around the axis at which these planets fit."""
        z_start = round(self.start.signed_teeth)  # The tooth count of a ring is negative.
        z_end = round(self.end.signed_teeth)
        if self.in_series:
            return abs(z_start + z_end)
        z_first = round(self.first.teeth)
        z_last = round(self.last.teeth)
        return abs(z_start * z_last - z_end * z_first) // math.gcd(z_first, z_last)

    @property
    def pitches_between_positions(self) -> float:
        """The number of pitches by which `start` must turn, so that the planets fit at the next position."""
        if not self.stepped:
            return 1.0
        return math.gcd(round(self.first.teeth), round(self.last.teeth)) / self.last.teeth


def spacing_faults(
    gears: Mapping[str, Gear], contacts: Sequence[Contact], shafts: Sequence[Sequence[str]], sets: Sequence[PlanetSet]
) -> list[Finding]:
    backlashes: dict[str, dict[str, float]] = collections.defaultdict(dict)  # By a gear, and then by its mate.
    for contact in contacts:
        pinion, wheel = contact.pair.gears
        if not contact.pair.shaft_angle:
            backlashes[pinion.id][wheel.id] = backlashes[wheel.id][pinion.id] = max(backlash(contact.pair), 0.0)
    faults = []
    for planet_set in sets:
        equal_paths = collections.defaultdict(list)
        for path in _planet_paths(planet_set, gears, backlashes, shafts):
            equal_paths[_design_of(path)].append(path)
        faults += _faults_of_set(list(equal_paths.values()))
    return faults


def _faults_of_set(designs: Sequence[Sequence[PlanetPath]]) -> list[Finding]:
    """Each design is a list of equal paths. Timing cures all stepped designs at once, so only the worst is reported."""
    misfitting = [paths for paths in designs if _misfit(paths) > MISFIT_FOR_WARNING]
    reported = [paths for paths in misfitting if not paths[0].stepped]
    if stepped := [paths for paths in misfitting if paths[0].stepped]:
        reported.append(max(stepped, key=lambda paths: round(_misfit(paths) * paths[0].start.transverse_module, 6)))
    return [_spacing_fault(paths, _common_position_count(paths[0], designs)) for paths in reported]


def _common_position_count(path: PlanetPath, designs: Sequence[Sequence[PlanetPath]]) -> int:
    """The number of positions at which these planets fit all their central gears, and not only those of this path."""
    others = [paths[0].position_count for paths in designs if path.stepped or not paths[0].stepped]
    return functools.reduce(math.gcd, others)


def _planet_paths(
    planet_set: PlanetSet,
    gears: Mapping[str, Gear],
    backlashes: Mapping[str, Mapping[str, float]],
    shafts: Sequence[Sequence[str]],
) -> Iterator[PlanetPath]:
    for start, end in itertools.combinations(planet_set.central, 2):
        mates_of_start = [name for name in planet_set.planets if name in backlashes[start]]
        mates_of_end = [name for name in planet_set.planets if name in backlashes[end]]
        for first, last in itertools.product(mates_of_start, mates_of_end):
            stepped = first != last and any(first in shaft and last in shaft for shaft in shafts)
            in_series = last in backlashes[first]
            if first == last or stepped or in_series:
                total_backlash = backlashes[start][first] + backlashes[first].get(last, 0.0) + backlashes[end][last]
                yield PlanetPath(gears[start], gears[first], gears[last], gears[end], stepped, total_backlash)


def _design_of(path: PlanetPath) -> tuple[object, ...]:
    """A key that is equal for two paths if they differ only in their angle around the axis."""
    last_is_ahead = path.in_series and _angle_between(path.start, path.first, path.last) < 180.0
    return path.start.id, path.end.id, path.first.teeth, path.last.teeth, path.stepped, path.in_series, last_is_ahead


def _angle_between(central: Gear, from_planet: Gear, to_planet: Gear) -> float:
    """The angle from one planet to another, in degrees, anticlockwise about the central gear's axis."""
    first = (from_planet.centre - central.centre).across(central.axis)
    second = (to_planet.centre - central.centre).across(central.axis)
    angle = math.atan2(first.cross(second).dot(central.axis), first.dot(second))
    return round(math.degrees(angle), 9) % 360.0


def _gaps(phases: Sequence[float]) -> list[float]:
    """The gaps between neighbouring phases. A whole cycle runs from 0 to 1."""
    ordered = sorted(phases)
    following = [*ordered[1:], ordered[0] + 1.0]
    return [after - before for before, after in zip(ordered, following)]


def _spread(phases: Sequence[float]) -> float:
    """The shortest part of a cycle that contains all the phases."""
    return 1.0 - max(_gaps(phases))


def _angles_of(paths: Sequence[PlanetPath]) -> dict[str, float]:
    """The angle of each path's first planet, measured from that of the first path."""
    return {path.first.id: _angle_between(paths[0].start, paths[0].first, path.first) for path in paths}


def _misfit(paths: Sequence[PlanetPath]) -> float:
    """The misfit of paths of equal design, in pitches."""
    reference = paths[0]
    phases = [(angle / 360.0 * reference.position_count) % 1.0 for angle in _angles_of(paths).values()]
    pitch = math.pi * reference.start.transverse_module
    return _spread(phases) * reference.pitches_between_positions - max(path.backlash for path in paths) / pitch


def _spacing_fault(paths: Sequence[PlanetPath], common_positions: int) -> Finding:
    reference, angles, misfit = paths[0], _angles_of(paths), _misfit(paths)
    is_error = misfit > MISFIT_FOR_ERROR and not reference.stepped
    misfit_mm = misfit * math.pi * reference.start.transverse_module
    message = _spacing_message(reference, angles, misfit_mm, _advice_to_move(reference, angles, common_positions))
    return Finding(Code.PLANET_SPACING, Severity.ERROR if is_error else Severity.WARNING, message, tuple(angles))


def _spacing_message(path: PlanetPath, angles: Mapping[str, float], misfit_mm: float, moves: Sequence[Text]) -> Text:
    if path.stepped:
        fault = say(
            "The stepped planets fit at these angles only if the two gears of each planet are timed for its position. "
            "If the planets are identical, their teeth miss the gaps by {misfit:.2g mm}.",
            misfit=misfit_mm,
        )
        return sentences([fault, *moves])
    fewer, more = sorted((path.start.teeth, path.end.teeth))
    positions = f"({fewer:g} + {more:g})" if path.position_count == fewer + more else f"({more:g} − {fewer:g})"
    if _are_equally_spaced(sorted(angles.values())) and path.position_count % len(angles):
        fault = say(_UNEQUAL_SPACING, positions=positions, count=len(angles))
        return sentences([fault, *(moves or [say("Choose tooth counts that give a whole number.")])])
    fault = say(_WRONG_ANGLES, gears=(path.start.id, path.end.id), misfit=misfit_mm, positions=positions)
    return sentences([fault, *(moves or [say("Use fewer planets.")])])


def _advice_to_move(path: PlanetPath, angles: Mapping[str, float], position_count: int) -> list[Text]:
    """The moves to the nearest positions that fit. It is empty if the planets would run into each other there."""
    step = 360.0 / position_count
    nearest_fits = {name: round(angle / step) * step for name, angle in angles.items()}
    narrowest_angle = 360.0 * min(_gaps([angle / 360.0 % 1.0 for angle in nearest_fits.values()]))
    orbit_radius = (path.first.centre - path.start.centre).across(path.start.axis).length
    if 2.0 * orbit_radius * math.sin(math.radians(narrowest_angle / 2.0)) <= tip_diameter(path.first):
        return []
    moved = {name: fit for name, fit in nearest_fits.items() if abs(fit - angles[name]) > SMALLEST_MOVE}
    moves = [say("Move {planet:part} to {angle:.2f °}.", planet=name, angle=fit) for name, fit in moved.items()]
    return [*moves, say("The angles are measured anticlockwise from {first:part}.", first=path.first.id)]


def _are_equally_spaced(sorted_angles: Sequence[float]) -> bool:
    step = 360.0 / len(sorted_angles)
    return all(abs(angle - index * step) < EQUAL_SPACING_TOLERANCE for index, angle in enumerate(sorted_angles))
