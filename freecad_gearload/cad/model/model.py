"""The gears and meshes of one document."""

from __future__ import annotations

import collections
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, Iterator, Mapping, Sequence

from ...core.basics.codes import Code
from ...core.basics.errors import GearLoadError, unknown_name
from ...core.basics.findings import Finding, Notes
from ...core.basics.gear_names import GearName
from ...core.basics.names import Names
from ...core.basics.terms import Severity
from ...core.basics.text import say, sentences
from ...core.gears.contact import Contact
from ...core.gears.gear import Gear
from ...core.measuring.standards import MeasuredShape
from ...core.meshes.copies import are_copies
from ...core.meshes.search import find_meshes
from ...core.trains.collisions import stray_collisions
from ..document import changes
from ..history.occurrences import Occurrence, occurrences
from ..readers.declared import statements_in
from . import naming
from .assembly_notes import assembly_notes
from .bevel_rims import with_supported_faces
from .choice import EarlierChoice, GearChoice
from .instances import GearInstance, pulleys, splines, with_halves_joined, without_duplicates, without_look_alikes
from .measured import advice_to_declare, note_measurements, with_measured
from .missing_parts import note_missing_parts
from .parametric import known_instances, note_solids
from .reducers import find_reducers, note_reducers
from .segments import with_segments_joined
from .shown_names import shown_names
from .throats import with_throats


@dataclass(frozen=True)
class ModelGear:
    """A gear of a model. Users see it as `gear.name`, results refer to `gear.id`, and documents store it as `key`."""

    key: str
    gear: Gear  # In the document's frame.
    occurrence: Occurrence
    shape: MeasuredShape | None = None  # The measurement, if the gear was measured from a bare solid.
    repeats: tuple[Occurrence, ...] = ()  # The other appearances of the same object in the same place.

    @cached_property
    def objects(self) -> list[Any]:
        """The objects that contain the gear, from the outermost container to the object that defines it."""
        return self.occurrence.objects


@dataclass(frozen=True)
class Model:
    document: Any
    gears: tuple[ModelGear, ...]  # This includes the hidden gears and the copies.
    choice: GearChoice
    contacts: tuple[Contact, ...] = ()  # The meshes between the gears that are shown.
    findings: tuple[Finding, ...] = ()
    near_misses: tuple[Finding, ...] = ()  # One finding for each pair of gears that nearly meshes.
    rated_solids: frozenset[str] = frozenset()  # An analysis keeps these shafts and bearings if they are hidden.
    stand_ins: Mapping[str, str] = field(default_factory=dict)  # For the key of a copy, the gear that is rated.

    @cached_property
    def shown(self) -> list[ModelGear]:
        """The gears that count. Without hidden gears and copies, these are all the gears."""
        return [gear for gear in self.gears if gear.key in self.choice.counted]

    @cached_property
    def names(self) -> Names:
        return Names({each.gear.id: each.gear.name for each in self.gears})

    @cached_property
    def _by_key(self) -> dict[str, ModelGear]:
        by_repeat = {naming.short_key(repeat): gear for gear in self.gears for repeat in gear.repeats}
        return {**by_repeat, **{gear.key: gear for gear in self.gears}}

    def find(self, key: str) -> ModelGear | None:
        """The gear that a stored key refers to, even if it has since been put into a Boolean or behind a link."""
        if key in self._by_key:
            return self._by_key[key]
        source_name, *branch = key.split("/")
        from_same_source = [gear for gear in self.gears if naming.source_name(gear.key) == source_name]
        # If the key refers to an array element or a link that was deleted, the original must not take its place.
        branch_exists = all(self.document.getObject(name) for name in branch)
        return from_same_source[0] if len(from_same_source) == 1 and branch_exists else None

    def by_key(self, key: str) -> ModelGear:
        """The gear that a stored key refers to, or the copy that is rated in its place."""
        gear = self.find(key)
        if gear is None:
            raise GearLoadError(
                "The gear {key} is no longer in the model. Undo its deletion, or choose the gears again.", key=key
            )
        return self._by_key[self.stand_ins.get(gear.key, gear.key)]

    def named(self, name: str) -> ModelGear:
        """Finds a gear by its id, key or name, or by the name or label of an object that contains only this gear."""
        for matches in (_has_id_or_key, _has_name, _is_in_object_named, _has_label_in_any_case, _has_role):
            gears = [gear for gear in self.shown if matches(gear, name)]
            if not gears:
                gears = [gear for gear in self.gears if matches(gear, name)]
            if len(gears) > 1:
                gear_ids = ", ".join(match.gear.id for match in gears)
                raise GearLoadError(
                    "'{name}' contains several gears. Name one of these: {ids}.", name=name, ids=gear_ids
                )
            if gears:
                return gears[0]
        raise unknown_name(say("gear"), name, [model_gear.gear.id for model_gear in self.gears])


def _has_id_or_key(model_gear: ModelGear, name: str) -> bool:
    return name in (model_gear.gear.id, model_gear.key)


def _has_name(model_gear: ModelGear, name: str) -> bool:
    return name == model_gear.gear.name


def _is_in_object_named(model_gear: ModelGear, name: str) -> bool:
    return any(name in (obj.Name, obj.Label) for obj in model_gear.objects)


def _has_label_in_any_case(model_gear: ModelGear, name: str) -> bool:
    labels = [model_gear.gear.id, model_gear.gear.name, *(obj.Label for obj in model_gear.objects)]
    return any(label.casefold() == name.casefold() for label in labels)


def _has_role(model_gear: ModelGear, name: str) -> bool:
    """The name "Sun, 18 teeth" may be given as "sun"."""
    own = model_gear.gear.name
    return isinstance(own, GearName) and own.short.casefold() == name.casefold()


def model_of(document: Any, earlier: EarlierChoice | None = None) -> Model:
    """The model of a document, or the model as an analysis sees it. It is cached until the geometry changes."""
    return changes.until_geometry_changes(document, _chosen_model, earlier)


def _chosen_model(document: Any, earlier: EarlierChoice | None) -> Model:
    model = changes.until_geometry_changes(document, _read_model)
    if earlier is not None:
        earlier = earlier._replace(gears=_keys_now(model, earlier.gears), left_out=_keys_now(model, earlier.left_out))
        choice = _choice_among(model.gears, earlier) if _has_choice(model, earlier) else model.choice
        model = replace(model, choice=choice, rated_solids=earlier.solids, stand_ins=_copies(model, choice))
    counted = frozenset(model.choice.counted)
    gears, contacts, near_misses = changes.until_geometry_changes(document, _meshes_among, counted)
    findings = (*assembly_notes(document), *model.findings, *_notes_on_copies(model), *_note_on_hidden_gears(model))
    return replace(model, gears=gears, contacts=contacts, near_misses=near_misses, findings=findings)


def _keys_now(model: Model, stored_keys: Sequence[str]) -> tuple[str, ...]:
    return tuple(gear.key for gear in map(model.find, stored_keys) if gear)


def _has_choice(model: Model, earlier: EarlierChoice) -> bool:
    return bool(earlier.left_out) or len(model.shown) < len(model.gears)


def _choice_among(gears: Sequence[ModelGear], earlier: EarlierChoice | None) -> GearChoice:
    return GearChoice({each.key: each.gear for each in gears}, {each.key: each.occurrence for each in gears}, earlier)


def _copies(model: Model, choice: GearChoice) -> dict[str, str]:
    """For the key of each copy that does not count, the key of the gear that does."""
    gears = {each.key: each.gear for each in model.gears}
    return {key: kept for key, kept in choice.displaced.items() if are_copies(gears[key], gears[kept])}


def _meshes_among(
    document: Any, keys: frozenset[str]
) -> tuple[tuple[ModelGear, ...], tuple[Contact, ...], tuple[Finding, ...]]:
    """All the gears with the names that their meshes give them, those meshes, and the near misses."""
    gears = changes.until_geometry_changes(document, _read_model).gears
    shown_gears = [each.gear for each in gears if each.key in keys]
    contacts, near_misses = find_meshes(shown_gears)
    near_misses += stray_collisions(shown_gears, contacts, near_misses)
    # For its name, a gear is hidden if it does not count.
    seen = [replace(each.occurrence, times_hidden=int(each.key not in keys)) for each in gears]
    names = shown_names([each.gear for each in gears], seen, contacts)
    gears = tuple(replace(each, gear=replace(each.gear, name_in_model=name)) for each, name in zip(gears, names))
    return gears, tuple(contacts), tuple(near_misses)


def _read_model(document: Any) -> Model:
    """The model without its meshes."""
    notes = Notes()
    statements = statements_in(document)
    known_gears, bare_solids = occurrences(document, statements)
    instances = known_instances([each for each in known_gears if each.reading.eccentricity is None], notes)
    reducers = find_reducers(known_gears, instances, bare_solids, statements)
    reducer_teeth = {teeth for reducer in reducers for teeth in reducer.teeth}
    instances = with_measured(instances, bare_solids, statements, notes, reducer_teeth)
    instances = with_segments_joined(instances)
    instances = without_duplicates(instances)
    instances = with_halves_joined(instances)
    instances = without_look_alikes(instances)
    instances = _without_pulleys(instances, notes)
    instances = _without_splines(instances, notes)
    instances = with_throats(instances)

    found = [instance.occurrence for instance in instances]
    ids = naming.gear_ids(found)
    instances = [each._replace(gear=replace(each.gear, id=gear_id)) for each, gear_id in zip(instances, ids)]
    instances = with_supported_faces(instances, notes)
    keyed = zip(naming.gear_keys(found), instances)
    gears = tuple(ModelGear(key, each.gear, each.occurrence, each.shape, each.repeats) for key, each in keyed)
    note_solids(instances, notes)
    note_measurements(instances, notes)
    _note_hidden_cuts(instances, notes)
    note_missing_parts(document, notes)
    note_reducers(reducers, [instance.gear for instance in instances], notes)
    return Model(document, gears, _choice_among(gears, None), findings=notes.findings)


def _without_pulleys(instances: list[GearInstance], notes: Notes) -> list[GearInstance]:
    found = pulleys(instances)
    if found:
        names = [
            say("{label:label} ({teeth} teeth)", label=each.occurrence.source.Label, teeth=int(each.gear.teeth))
            for each in found
        ]
        reason = say(
            "The teeth of {labels:list} are taken for those of a belt pulley, because they suit a usual belt and mesh "
            "with no gear.",
            labels=names,
        )
        notes.find(Code.NOT_MEASURED, Severity.INFO, sentences([reason, advice_to_declare()]))
    return [instance for instance in instances if not any(instance is pulley for pulley in found)]


def _without_splines(instances: list[GearInstance], notes: Notes) -> list[GearInstance]:
    for spline in splines(instances):
        message = say(
            "{label:label} is treated as a spline, because no gear meshes with it.",
            label=spline.occurrence.source.Label,
        )
        notes.find(Code.SPLINE, Severity.INFO, message)
        instances = [instance for instance in instances if instance is not spline]
    return instances


def _note_hidden_cuts(instances: Sequence[GearInstance], notes: Notes) -> None:
    """FreeCAD may show the raw gear without the user's wish, if the file was saved without a window."""
    for instance in instances:
        later, gear_id = instance.occurrence.hidden_cut, instance.gear.id
        if later is not None and not instance.occurrence.hidden:
            message = say(
                "{gear:Part} is rated as you see it. Its later version {label:label} is hidden and is not rated. That "
                "version has less material, so it may be much weaker. To rate it, show {label:label}.",
                gear=gear_id,
                label=later.Label,
            )
            gap = say("the hidden later version {label:label} of {gear:part}", gear=gear_id, label=later.Label)
            notes.find(Code.HIDDEN_VERSION, Severity.WARNING, message, [gear_id], not_checked=gap)


def _notes_on_copies(model: Model) -> Iterator[Finding]:
    """It needs no note that a link covers its hidden original, or that an array's first element covers it."""
    names = collections.defaultdict(list)
    for key, kept in _copies(model, model.choice).items():
        copy = model.find(key)
        if copy and not copy.occurrence.is_template:
            names[kept].append(copy.gear.id)
    for kept_gear in model.shown:
        if not kept_gear.occurrence.array_indices:
            repeats = [repeat for repeat in kept_gear.repeats if not repeat.is_template]
            names[kept_gear.key] += [repeat.objects[0].Label for repeat in repeats]
        if copies := sorted(names[kept_gear.key]):
            gear_id = kept_gear.gear.id
            message = say(
                "{gear:Part} shares its place with {copies:list}. They count as one gear, which is {gear:part}.",
                gear=gear_id,
                copies=copies,
            )
            yield Finding(Code.COPIES, Severity.INFO, message, (gear_id,))


def _note_on_hidden_gears(model: Model) -> Iterator[Finding]:
    """A hidden original is not mentioned if one of its copies counts."""
    counted_names = {gear.occurrence.source.FullName for gear in model.shown}
    copies = _copies(model, model.choice)
    hidden = [gear.occurrence for gear in model.gears if gear.occurrence.hidden and gear.key not in copies]
    hidden_labels = [each.source.Label for each in hidden if each.source.FullName not in counted_names]
    if hidden_labels:
        message = say(
            "These gears are hidden, so they are left out unless an analysis already includes them: {labels:list}.",
            labels=hidden_labels,
        )
        yield Finding(Code.HIDDEN, Severity.INFO, message)
