"""Works out the meshes, shafts and driver of a model, with the user's changes applied."""

from __future__ import annotations

import contextlib
from dataclasses import replace
from typing import Any, Iterable, Iterator, Mapping, Sequence

from ...core.basics.codes import Code
from ...core.basics.errors import GearLoadError
from ...core.basics.findings import Notes
from ...core.basics.labels import mentions_a_motor
from ...core.basics.terms import Severity
from ...core.basics.text import say, sentences
from ...core.gears.contact import CannotMesh, Contact, find_contact
from ...core.meshes.search import check_can_mate, find_meshes, mesh_of
from ...core.records.drive import DriverReason, Factors, Mesh, Shaft, Train
from ...core.trains import planets
from ...core.trains.choice import trains_of, with_fewest_teeth
from ...core.trains.collisions import overlap_of
from ...core.trains.nothing_to_rate import gears_found, how_to_rate_unplaced, look_alikes, next_step
from ..model.choice import EarlierChoice
from ..model.model import Model, ModelGear, model_of
from .bought import bought_parts, gears_next_to
from .carriers import carried_sets, carrier_guess
from .motors import hints_in
from .setup import ALL_GEARS, CARRIER, Setup
from .shaft_groups import inferred_shafts


def check_has_gears(model: Model) -> None:
    if not model.gears:
        reasons = [finding.message for finding in model.findings]
        fact = say("This document has no gears that GearLoad can rate.")
        raise GearLoadError(sentences([fact, *reasons, next_step(0, model.findings)]))


def model_for(model: Model, setup: Setup) -> Model:
    """The model with the parts that the setup has settled on, whatever is visible now."""
    named = [*setup.gears, setup.driver, *(key for pair in setup.added_meshes for key in pair)]
    keys = tuple(dict.fromkeys(key for key in (*named, *setup.shown_gears) if key and not key.startswith(CARRIER)))
    solids = frozenset(part.name for part in setup.rated_parts)
    return model_of(model.document, EarlierChoice(keys, setup.hidden_gears, solids))


def _positioning_error(first: ModelGear, second: ModelGear) -> CannotMesh | None:
    """The reason why two gears do not mesh where they are, or None if they do.

    If the gears could not mesh in any position, this raises an error.
    """
    check_can_mate(first.gear, second.gear)
    try:
        find_contact(first.gear, second.gear)
    except CannotMesh as error:
        return error
    return None


class Layout:
    """The gear train that a Setup describes. A Setup refers to gears by key, and a Layout refers to them by id.

    Attributes:
        gears: All the gears that are considered, by id.
        meshes: The meshes between those gears, including the added meshes and without the removed meshes.
        bought: The bought parts that are left out.
        bought_ids: The ids of their inner gears, which are not among `gears`.
        entries: The label of the bought part, for the id of each gear that it turns.
        hints: What the model says about the roles of the gears.
        removed_meshes: The pairs of ids whose mesh the user has removed.
        on_named_shafts: The ids of the gears that the user has put on a shaft.
        sets: The planetary sets.
        shafts: The user's shafts, followed by the inferred shafts.
        meshing: The gears that have at least one mesh.
        trains: All the trains, with the main train first.
        driver: The gear at which the load enters. If a carrier drives, it is a gear that turns with the carrier.
        driver_name: The name of the gear or the carrier that drives.
        members: The driver and all the gears that are connected to it. These are the gears that are rated.
    """

    def __init__(self, model: Model, setup: Setup) -> None:
        check_has_gears(model)
        self._model = model = model_for(model, setup)
        self._setup = setup
        self.notes = Notes()
        self.gears = self._considered_gears()
        self._plain_gears = {gear_id: model_gear.gear for gear_id, model_gear in self.gears.items()}
        self.removed_meshes = [ids for ids in map(self._ids, setup.removed_meshes) if len(ids) == 2]
        self.meshes = self._meshes()

        named_groups = [self._ids(keys) for keys in setup.shafts]
        self.on_named_shafts = {gear_id for group in named_groups for gear_id in group}
        self._inferred = inferred_shafts(list(self.gears.values()), [mesh.gears for mesh in self.meshes], model)
        inferred_groups = [
            [each for each in group if each not in self.on_named_shafts] for group in self._inferred.groups
        ]
        self.sets = self._planetary_sets([*named_groups, *inferred_groups])
        self.shafts = self._shafts(named_groups, inferred_groups)

        meshing_ids = dict.fromkeys(gear_id for mesh in self.meshes for gear_id in mesh.gears)
        self.meshing = [self.gears[gear_id] for gear_id in meshing_ids]
        self.hints = hints_in(model, self.meshing)
        self.trains = self._trains()
        self.bought = bought_parts(model, setup.bought) if setup.whole_train else []
        self.bought_ids: set[str] = set()
        self.entries: dict[str, str] = {}
        self._whole_trains = self.trains
        if self.bought:
            self._leave_out_bought_parts()
        self.driver = self._driver()
        self.driver_name = self.name_of(setup.driver) if setup.driver else self.driver.gear.id
        train = self._connected_to(self.driver.gear.id, [shaft.gears + shaft.carries for shaft in self.shafts])
        self.members = [self.gears[gear_id] for gear_id in train]

    def _trains(self) -> tuple[Train, ...]:
        not_driving = self._ids([*self._setup.held, *self._setup.outputs])
        return trains_of(self._plain_gears, self.meshes, self.shafts, self.hints, not_driving)

    def _leave_out_bought_parts(self) -> None:
        pairs = [mesh.gears for mesh in self.meshes]
        neighbours = {}
        for part in self.bought:
            self.bought_ids |= part.inner_gears(pairs)
            for gear_id in gears_next_to(part, self.gears, pairs, [shaft.gears for shaft in self.shafts]):
                neighbours[gear_id] = part.label
        self.gears = {gear_id: each for gear_id, each in self.gears.items() if gear_id not in self.bought_ids}
        self._plain_gears = {gear_id: model_gear.gear for gear_id, model_gear in self.gears.items()}
        self.meshes = [mesh for mesh in self.meshes if self.bought_ids.isdisjoint(mesh.gears)]
        if pairs and not self.meshes:
            labels = [part.label for part in self.bought]
            raise GearLoadError("Without {labels:list}, no gears are left in mesh.", labels=labels)
        self.meshing = [each for each in self.meshing if any(each.gear.id in mesh.gears for mesh in self.meshes)]
        self.shafts = [
            replace(shaft, id=kept[0], gears=kept, carries=tuple(name for name in shaft.carries if name in self.gears))
            for shaft in self.shafts
            if (kept := tuple(name for name in shaft.gears if name in self.gears))
        ]
        self.sets = self._planetary_sets([list(shaft.gears) for shaft in self.shafts])
        # A bought gearbox may also follow the user's gears. Those keep their driver, unless the part is a motor.
        links = [shaft.gears + shaft.carries for shaft in self.shafts]
        drivers = [train.driver for train in self._whole_trains if train.driver in self.gears]
        before_parts = {name for driver in drivers for name in self._connected_to(driver, links)}
        self.entries = {
            name: label for name, label in neighbours.items() if name not in before_parts or mentions_a_motor(label)
        }
        self.hints = self.hints._replace(entries=self.entries)
        self.trains = self._trains()

    def driver_near(self, gear_id: str) -> str:
        """The default driver of what is left of the train that has this gear."""
        whole = next((train.gears for train in self._whole_trains if gear_id in train.gears), ())
        return next((train.driver for train in self.trains if train.driver in whole), self.trains[0].driver)

    def name_of(self, key: str) -> str:
        """The name that the core uses for a key: the id of a gear, or the name of a planet carrier."""
        if key == CARRIER:
            return "carrier"
        if key.startswith(CARRIER):
            return f"carrier of {self.name_of(key[len(CARRIER) :])}"  # Not shown
        return self._model.by_key(key).gear.id

    def gear_that_turns_with(self, name: str) -> str:
        """The id of this gear, or of a gear that turns with this carrier."""
        return planets.gear_that_turns_with(name, self._plain_gears, self.meshes, self.shafts)

    def _ids(self, keys: Sequence[str]) -> list[str]:
        """The ids for these keys. Carriers, and gears that are not considered, are skipped."""
        ids = [self._model.by_key(key).gear.id for key in keys if not key.startswith(CARRIER)]
        return [gear_id for gear_id in ids if gear_id in self.gears]

    def _considered_gears(self) -> dict[str, ModelGear]:
        keys = list(self._setup.gears)
        for pair in self._setup.added_meshes:
            keys += pair
        gears = [self._model.by_key(key) for key in keys]
        if self._setup.whole_train:
            gears = [*self._model.shown, *gears]
        return {model_gear.gear.id: model_gear for model_gear in gears}

    def _contacts(self) -> Sequence[Contact]:
        if self._setup.whole_train:
            return self._model.contacts
        contacts, _ = find_meshes([model_gear.gear for model_gear in self.gears.values()])
        return contacts

    def _meshes(self) -> list[Mesh]:
        meshes = [Mesh((contact.pair.gears[0].id, contact.pair.gears[1].id)) for contact in self._contacts()]
        meshes += [self._added_mesh(keys) for keys in self._setup.added_meshes]
        meshes_by_pair = {frozenset(mesh.gears): mesh for mesh in meshes}
        removed_pairs = {frozenset(ids) for ids in self.removed_meshes}
        return [mesh for pair, mesh in meshes_by_pair.items() if pair not in removed_pairs]

    def _added_mesh(self, keys: Sequence[str]) -> Mesh:
        if len(set(keys)) != 2:
            raise GearLoadError("An added mesh needs two different gears.")
        first, second = map(self._model.by_key, keys)
        if first is second:
            raise GearLoadError(
                "Both gears of the added mesh are copies of {gear:part} in one place.", gear=first.gear.id
            )
        ids = (first.gear.id, second.gear.id)
        error = _positioning_error(first, second)
        if error and error.near:
            self.notes.find(error.code, Severity.ERROR, error.text, ids)
        return Mesh(ids, positioned=error is None)

    def shaft_guesses(self) -> list[str]:
        """The assumptions about the shafts of the rated gears. The user's own shafts need none."""
        rated_ids = {member.gear.id for member in self.members}
        guesses = [guess for guess in self._inferred.guesses if self.on_named_shafts.isdisjoint(guess.gears)]
        guesses += [carrier_guess(gear_id, carried) for gear_id, carried in self._carried.items()]
        return [guess.text for guess in guesses if rated_ids.issuperset(guess.gears)]

    def _planetary_sets(self, shaft_groups: list[list[str]]) -> list[planets.PlanetSet]:
        positioned_pairs = [mesh.gears for mesh in self.meshes if mesh.positioned]
        return planets.planet_sets(self._plain_gears, positioned_pairs, shaft_groups)

    def _shafts(self, named_groups: list[list[str]], inferred_groups: list[list[str]]) -> list[Shaft]:
        """Each shaft is named after its first gear."""
        named = [
            Shaft(group[0], tuple(group), carries=self._carried_planets(keys))
            for group, keys in zip(named_groups, self._setup.shafts)
            if group
        ]
        taken = {planet for shaft in named for planet in shaft.carries}
        free_sets = [each for each in self.sets if taken.isdisjoint(each.planets)]
        self._carried = carried_sets(self._model, self.gears, free_sets, self.on_named_shafts)
        inferred = [
            Shaft(group[0], tuple(group), carries=tuple(name for each in group for name in self._carried.get(each, ())))
            for group in inferred_groups
            if group
        ]
        return named + inferred

    def _carried_planets(self, shaft_keys: Sequence[str]) -> tuple[str, ...]:
        """The ids of the planets on the carriers that the user has put on a shaft."""
        carriers = planets.with_carriers([], self.sets)
        planet_ids: list[str] = []
        for key in shaft_keys:
            if key.startswith(CARRIER):
                planet_ids += planets.shaft_named(self.name_of(key), carriers, self.sets).carries
        return tuple(planet_ids)

    def _connected_to(self, gear_id: str, shaft_links: Iterable[Sequence[str]]) -> list[str]:
        """The ids of all the gears that the meshes and these shafts connect to a gear, including that gear."""
        links = [*(mesh.gears for mesh in self.meshes), *shaft_links]
        return next(group for group in planets.groups(self.gears, links) if gear_id in group)

    def _driver(self) -> ModelGear:
        self._check_has_meshes()
        if not self._setup.driver:
            return self._default_driver()
        if self._setup.driver.startswith(CARRIER):
            return self.gears[self.gear_that_turns_with(self.name_of(self._setup.driver))]
        driver = self._model.by_key(self._setup.driver)
        if driver.gear.id in self.bought_ids:
            raise GearLoadError(
                "The driver, {gear:part}, is in a bought part that is left out. Name another driver, or none.",
                gear=driver.gear.id,
            )
        if driver.gear.id not in self.gears:
            raise GearLoadError("The driver, {gear:part}, is not among the gears that are rated.", gear=driver.gear.id)
        return driver

    def _check_has_meshes(self) -> None:
        if self.meshes:
            return
        if choices := [finding.message for finding in self._model.findings if finding.code == Code.PAIRING_CHOICE]:
            raise GearLoadError(sentences(choices))
        gears, findings = list(self._plain_gears.values()), self._model.findings
        unreadable = [finding for finding in findings if finding.code == Code.UNREADABLE]
        left_out = [finding.message for finding in (*unreadable, *look_alikes(findings))]
        if len(gears) == 2:
            try:
                mesh_of(*gears)
            except CannotMesh as error:  # It has its own advice.
                collision = say("As they are, they collide.") if overlap_of(*gears) else ""
                advice = how_to_rate_unplaced() if error.code in (Code.NO_MESH, Code.CENTRE_DISTANCE) else ""
                raise GearLoadError(sentences([error.text, collision, *left_out, advice])) from error
        reasons = [finding.message for finding in self._model.near_misses[:1]]
        facts = [say("No gears are in mesh here."), *reasons, gears_found(gears), *left_out]
        raise GearLoadError(sentences([*facts, next_step(len(gears), findings)]))

    def _default_driver(self) -> ModelGear:
        """If the model has several trains, the driver is taken from the train of the gear that the user selected."""
        train = self.trains[0]
        if selected_ids := self._ids(self._setup.gears)[:1]:
            selected_trains = [train for train in self.trains if selected_ids[0] in train.gears]
            if not selected_trains:
                return self.gears[selected_ids[0]]  # The analysis reports that this gear is in no mesh.
            train = selected_trains[0]
        if not self._setup.driver_from_hints:
            train = self._driven_by_fewest_teeth(train)
        self.notes.assume(train.assumption)
        return self.gears[train.driver]

    def _driven_by_fewest_teeth(self, train: Train) -> Train:
        """A stored load keeps the gear for which it was given, even if another gear is more likely to drive."""
        selected_ids = self._ids(self._setup.gears[:1]) or [train.driver]
        joined = self._connected_to(selected_ids[0], [shaft.gears for shaft in self.shafts])
        candidates = [model_gear.gear for model_gear in self.meshing if model_gear.gear.id in joined]
        planet_ids = {planet for planet_set in self.sets for planet in planet_set.planets}
        driver = with_fewest_teeth(candidates or [self.gears[train.driver].gear], planet_ids).id
        if driver != train.driver:
            stored = say(
                "This analysis was stored with its load at {gear:part}, but another driver is more likely.", gear=driver
            )
            message = sentences([stored, train.assumption, say("Edit the analysis, and name the driver.")])
            self.notes.find(Code.DOUBTFUL_DRIVER, Severity.WARNING, message, (driver, train.driver))
        return Train(train.gears, driver, DriverReason.FEWEST_TEETH)


def with_train(model: Model, setup: Setup, name: str) -> Setup:
    """The setup for the train that has this number, or that contains the gear with this name."""
    trains = Layout(model, replace(setup, whole_train=True, driver="")).trains
    if name.isdecimal() and 1 <= int(name) <= len(trains):
        train = trains[int(name) - 1]
    elif name.isdecimal() and all(model_gear.gear.id != name for model_gear in model.gears):
        raise GearLoadError(
            "There is no train {name}. The last train of this model has the number {last}.", name=name, last=len(trains)
        )
    else:
        gear_id = model.named(name).gear.id
        containing = [train for train in trains if gear_id in train.gears]
        if not containing:
            raise GearLoadError("{gear:Part} is in no train, because no gear meshes with it.", gear=gear_id)
        train = containing[0]
    keys = tuple(model.named(gear_id).key for gear_id in train.gears)
    if setup.whole_train and setup.gears and setup.gears[0] in keys:
        return setup
    # The roles belonged to the gears of another train.
    roles: dict[str, Any] = {"driver": "", "other_drivers": (), "held": (), "outputs": {}, "shaft_loads": ()}
    return replace(setup, gears=keys, rated_parts=(), whole_train=True, driver_from_hints=True, **roles)


def with_gears(setup: Setup, chosen: Sequence[ModelGear]) -> Setup:
    """The setup for a new selection of gears.

    Two selected gears are rated as a pair. With any other selection, the whole train is rated.
    """
    keys = tuple(model_gear.key for model_gear in chosen)
    is_pair = len(chosen) == 2
    needs_added_mesh = is_pair and _positioning_error(*chosen) is not None
    return replace(
        setup,
        gears=keys,
        shown_gears=(),
        hidden_gears=(),
        rated_parts=(),
        whole_train=not is_pair,
        driver=setup.driver if setup.driver in keys else "",
        other_drivers=tuple(key for key in setup.other_drivers if key in keys and setup.driver in keys),
        added_meshes=(keys,) if needs_added_mesh else (),
        # These inputs referred to the gears that were selected before.
        removed_meshes=(),
        shafts=(),
        held=(),
        outputs={},
        shaft_loads=(),
        lone_shaft="",
        lone_bearings={},
    )


def with_members(model: Model, setup: Setup) -> Setup:
    """The setup with a record of the gears that it rates at present, so that a gear that drops out later is noticed."""
    if setup.lone_shaft or not setup.whole_train:
        return setup
    members = tuple(member.key for member in Layout(model, setup).members)
    return replace(with_gears_settled(model, setup), gears=members)


def with_gears_settled(model: Model, setup: Setup) -> Setup:
    """The setup with a record of which gears count, so that hiding or showing a gear later changes nothing."""
    counted = model_for(model, setup).choice.counted
    hidden = [gear.key for gear in model.gears if gear.occurrence.hidden or gear.key in setup.hidden_gears]
    return replace(
        setup,
        shown_gears=tuple(gear.key for gear in model.gears if gear.key in counted),
        hidden_gears=tuple(key for key in hidden if key not in counted),
    )


def gears_with_factors(factors: Factors) -> Iterator[tuple[str, str]]:
    """For each factor that is overridden for a single gear: its name, as "method.symbol", and the gear's key."""
    for method, overrides in factors.items():
        for symbol, override in overrides.items():
            if isinstance(override, Mapping):
                for key in override:
                    yield f"{method}.{symbol}", key


def model_ids(model: Model, setup: Setup) -> dict[str, str]:
    """The id for the key of each gear that is rated, or that has a material or a factor. Deleted gears are skipped."""
    keys = [*setup.gears, *setup.materials, *setup.shaft_data]
    keys += [key for _, key in gears_with_factors(setup.factors)]
    keys += [key for mesh in setup.meshes for key in mesh.gears]
    ids = {}
    for key in keys:
        if key != ALL_GEARS:
            with contextlib.suppress(GearLoadError):
                ids[key] = model.by_key(key).gear.id
    return ids
