"""Lists the trains of a machine, and chooses the driver of each as a person would."""

from __future__ import annotations

import collections
from typing import Collection, Hashable, Mapping, NamedTuple, Sequence

from ..basics.labels import Meaning, meaning_of, names_a_planet
from ..basics.terms import GearKind
from ..gears.gear import Gear
from ..meshes.search import are_coaxial
from ..records.drive import DriverReason, Mesh, Shaft, Train
from .planets import groups, mates_of, planet_sets
from .reach import connected_trains

FEWEST_BRANCHES = 3  # A gear between two equal gears is an idler. With more of them, it distributes the power.
_SAME_SPEED = 1.0 - 1e-9


class Hints(NamedTuple):
    """What a model says about its gears, by their ids."""

    motors: Mapping[str, str] = {}  # The label of the motor on the gear's axis.
    labels: Mapping[str, Sequence[str]] = {}  # The labels of the objects that contain only this gear.
    entries: Mapping[str, str] = {}  # The label of the bought part that is left out, and that turns this gear.

    def labels_of(self, gear_id: str) -> Sequence[str]:
        return (*self.labels.get(gear_id, ()), gear_id)

    def meaning_of(self, gear_id: str) -> Meaning | None:
        return next(filter(None, map(meaning_of, self.labels_of(gear_id))), None)


NO_HINTS = Hints()


def trains_of(
    gears: Mapping[str, Gear],
    meshes: Sequence[Mesh],
    shafts: Sequence[Shaft],
    hints: Hints = NO_HINTS,
    not_driving: Collection[str] = (),
) -> tuple[Train, ...]:
    """The trains that have a mesh, with the main train first.

    The main train follows a bought part, or else it has the most stages. Among equals, it has a motor or a labelled
    input, and then the strongest teeth.
    `not_driving` has the gears and shafts that the user has named as outputs, or as held.
    """
    excluded = {*not_driving, *(name for shaft in shafts if shaft.id in not_driving for name in shaft.gears)}
    ranked = []
    for names in connected_trains(gears, meshes, shafts):
        members = {name: gears[name] for name in names}
        own_meshes = [mesh for mesh in meshes if mesh.gears[0] in members]
        if own_meshes:
            graph = _ShaftGraph(members, own_meshes, shafts)
            driver, reason, hint = _driver_of(graph, hints, excluded)
            has_hint = driver in hints.motors or hints.meaning_of(driver) == Meaning.INPUT
            strength = max(round(gear.module * gear.face_width, 1) for gear in members.values())
            has_rack = any(gear.kind == GearKind.RACK for gear in members.values())
            rank = (reason != DriverReason.BOUGHT, -graph.stage_count, not has_hint, has_rack, -strength)
            ranked.append((rank, Train(tuple(names), driver, reason, hint)))
    return tuple(train for _, train in sorted(ranked, key=lambda entry: entry[0]))


def with_fewest_teeth(gears: Sequence[Gear], planets: Collection[str]) -> Gear:
    """Racks come last, and so do planets, which cannot be driven from outside."""
    return min(gears, key=lambda gear: (gear.kind == GearKind.RACK, gear.id in planets, gear.teeth))


class _ShaftGraph:
    """The shafts of one train, and the stages between them. A shaft has the name of its first gear.

    A stage is a planetary set, or all the meshes between two shafts.
    """

    def __init__(self, gears: Mapping[str, Gear], meshes: Sequence[Mesh], shafts: Sequence[Shaft]) -> None:
        self.gears = gears
        self.pairs = [mesh.gears for mesh in meshes]
        on_shafts = groups(gears, [shaft.gears for shaft in shafts])
        self.shaft_of = {name: names[0] for names in on_shafts for name in names}
        self.meshing = [gears[name] for name in dict.fromkeys(name for pair in self.pairs for name in pair)]
        sets = planet_sets(gears, [mesh.gears for mesh in meshes if mesh.positioned], on_shafts)
        self.planets = {name for planet_set in sets for name in planet_set.planets}
        # A gear on the axis of a planet travels with it, even if the model does not show that they are joined.
        self.orbiting = {
            name for name, gear in gears.items() if any(are_coaxial(gear, gears[planet]) for planet in self.planets)
        }
        self.central = {name for planet_set in sets for name in planet_set.central}
        self._ratios: dict[str, dict[str, float]] = collections.defaultdict(dict)
        self._stages: dict[Hashable, set[str]] = {}
        for first, second in self.pairs:
            self._add_ratio(first, second, max(gears[first].teeth, 1) / max(gears[second].teeth, 1))
            if self.orbiting.isdisjoint((first, second)):
                ends = {self.shaft_of[first], self.shaft_of[second]}
                self._stages[frozenset(ends)] = ends
        for planet_set in sets:
            sun, ring = gears[planet_set.central[0]], gears[planet_set.central[-1]]
            carriers = [shaft.gears[0] for shaft in shafts if shaft.gears and planet_set.planets[0] in shaft.carries]
            self._stages[planet_set] = {self.shaft_of[name] for name in (*planet_set.central, *carriers)}
            for carrier in carriers:
                self._add_ratio(sun.id, carrier, sun.teeth / (sun.teeth + ring.teeth))
        self.stage_count = len(self._stages)

    def _add_ratio(self, first: str, second: str, second_over_first: float) -> None:
        self._ratios[self.shaft_of[first]][self.shaft_of[second]] = second_over_first
        self._ratios[self.shaft_of[second]][self.shaft_of[first]] = 1.0 / second_over_first

    def speeds(self) -> dict[str, float]:
        """The relative speed of each gear. In a planetary set, it is only good enough to tell fast from slow."""
        reached = [self.shaft_of[self.meshing[0].id]]
        speeds = {reached[0]: 1.0}
        for shaft in reached:  # The list grows during the loop.
            for other, ratio in self._ratios[shaft].items():
                if other not in speeds:
                    speeds[other] = speeds[shaft] * ratio
                    reached.append(other)
        return {name: speeds.get(shaft, 0.0) for name, shaft in self.shaft_of.items()}

    def ends(self) -> set[str]:
        """The shafts through which the power does not have to pass on its way to other shafts."""
        stages = list(self._stages.values())
        counts = collections.Counter(shaft for stage in stages for shaft in stage)
        ends = {shaft for shaft, count in counts.items() if count == 1}
        has_loop = sum(counts.values()) >= len(counts) + len(stages)
        if has_loop:  # The paths of the power divide and join again, as they do with two layshafts.
            ends |= {shaft for shaft in counts if len(groups(counts.keys() - {shaft}, map(list, stages))) == 1}
        return ends

    def meshing_on(self, shaft: str) -> list[Gear]:
        return [gear for gear in self.meshing if self.shaft_of[gear.id] == shaft]

    def is_compound(self, gear: Gear) -> bool:
        """Whether the shaft of this gear has a gear of another size, as a middle stage has."""
        return len({other.teeth for other in self.meshing_on(self.shaft_of[gear.id])}) > 1

    def is_hub(self, gear: Gear) -> bool:
        """Whether the whole train is this gear's shaft and several equal gears around it."""
        shaft = self.shaft_of[gear.id]
        if self.stage_count < FEWEST_BRANCHES or not all(shaft in stage for stage in self._stages.values()):
            return False
        return len({other.teeth for other in self.meshing if self.shaft_of[other.id] != shaft}) == 1


def _driver_of(graph: _ShaftGraph, hints: Hints, excluded: Collection[str]) -> tuple[str, DriverReason, str]:
    """The driver, the reason, and the part that it names. The hints are tried from the strongest to the weakest."""
    possible = [gear for gear in graph.meshing if gear.kind != GearKind.RACK and gear.id not in graph.orbiting]
    excluded_shafts = {graph.shaft_of[name] for name in excluded if name in graph.shaft_of}
    allowed = [gear for gear in possible if graph.shaft_of[gear.id] not in excluded_shafts]
    if entries := [gear for gear in allowed if gear.id in hints.entries]:
        return entries[0].id, DriverReason.BOUGHT, hints.entries[entries[0].id]
    if len(allowed) == 1 and len(possible) > 1:
        return allowed[0].id, DriverReason.ONLY_ONE_LEFT, ""
    possible = allowed or possible or graph.meshing
    meanings = {gear.id: hints.meaning_of(gear.id) for gear in possible}
    if len(set(meanings.values())) == 1:  # A word that is in every label names the machine, and not a gear's role.
        meanings = dict.fromkeys(meanings)
    possible = [gear for gear in possible if meanings[gear.id] != Meaning.IDLER] or possible
    end_shafts = graph.ends()
    ends = [gear for gear in possible if graph.shaft_of[gear.id] in end_shafts] or possible
    # A motor's pinion may drive two wheels. Without a hint, it cannot be told from an idler.
    single = [gear for gear in possible if gear in ends or not graph.is_compound(gear)]
    single = [gear for gear in single if meanings[gear.id] != Meaning.OUTPUT]

    def best(gears: Sequence[Gear]) -> str:
        return _fastest([gear for gear in gears if gear in ends] or gears, graph)[0].id

    if with_motor := [gear for gear in single if gear.id in hints.motors]:
        driver = best(with_motor)
        return driver, DriverReason.MOTOR, hints.motors[driver]
    if labelled := [gear for gear in single if meanings[gear.id] == Meaning.INPUT]:
        return best(labelled), DriverReason.LABEL, ""
    if hubs := [gear for gear in single if graph.is_hub(gear)]:
        return hubs[0].id, DriverReason.HUB, ""
    if suns := [gear for gear in possible if _is_sun_without_ring(gear, graph, hints)]:
        return best(suns), DriverReason.SUN, ""
    fastest = _fastest([gear for gear in ends if gear in single] or ends, graph)
    if fastest[0] != (unlabelled_choice := _fastest(ends, graph)[0]):
        return fastest[0].id, DriverReason.OTHER_LABEL, unlabelled_choice.id
    if len({graph.shaft_of[gear.id] for gear in fastest}) > 1:
        return fastest[0].id, DriverReason.EQUALLY_FAST, ""
    return fastest[0].id, DriverReason.FASTEST, ""


def _is_sun_without_ring(gear: Gear, graph: _ShaftGraph, hints: Hints) -> bool:
    """If the ring is missing or out of mesh, only their labels tell that the gears around a sun are planets."""

    def is_planet(name: str) -> bool:
        return any(map(names_a_planet, hints.labels_of(name)))

    if gear.kind == GearKind.INTERNAL or gear.id in graph.central or graph.is_compound(gear) or is_planet(gear.id):
        return False
    return hints.meaning_of(gear.id) != Meaning.OUTPUT and all(map(is_planet, mates_of([gear.id], graph.pairs)))


def _fastest(gears: Sequence[Gear], graph: _ShaftGraph) -> list[Gear]:
    """The ring of a planetary set comes last, because it is usually held."""
    gears = [gear for gear in gears if gear.kind != GearKind.INTERNAL or gear.id not in graph.central] or gears
    speeds = graph.speeds()
    highest = max(speeds[gear.id] for gear in gears)
    return sorted((gear for gear in gears if speeds[gear.id] >= highest * _SAME_SPEED), key=lambda gear: gear.teeth)
