"""The parts of a model that were bought whole, such as a gearmotor, and what is left of a drive without them."""

from __future__ import annotations

import collections
import shlex
from typing import Any, Iterable, Iterator, Mapping, NamedTuple, Sequence

from ...core.basics.codes import Assumed
from ...core.basics.errors import GearLoadError, unknown_name
from ...core.basics.hints import hint
from ...core.basics.labels import suggests_a_bought_part
from ...core.basics.text import say
from ...core.meshes.search import are_coaxial
from ...core.trains.planets import mates_of
from ...core.trains.reach import LONGEST_SHAFT
from ..model.model import Model, ModelGear

Pairs = Sequence[Sequence[str]]  # The ids of the gears of each mesh.


class GearedPart(NamedTuple):
    """An object or a container with gears in it."""

    name: str  # Documents store it, because it does not change with the label.
    label: str
    gears: frozenset[str]  # Their ids.

    def inner_gears(self, meshes: Pairs) -> frozenset[str]:
        """A gear that meshes with a gear outside is not among them. That mesh is the user's own, and is rated."""
        return self.gears.difference(*(pair for pair in meshes if not self.gears.issuperset(pair)))


def geared_parts(model: Model) -> list[GearedPart]:
    """A container comes before its contents."""
    gear_ids = collections.defaultdict(set)
    for model_gear in model.shown:
        for obj in model_gear.objects:
            gear_ids[_stored_name(obj, model), obj.Label].add(model_gear.gear.id)
    return [GearedPart(name, label, frozenset(ids)) for (name, label), ids in gear_ids.items()]


def _stored_name(obj: Any, model: Model) -> str:
    return str(obj.Name if obj.Document == model.document else obj.FullName)


def parts_named(model: Model, name: str) -> list[GearedPart]:
    """The part with this stored name, or else the parts with this label."""
    parts = geared_parts(model) if name else []
    return [part for part in parts if part.name == name] or [part for part in parts if part.label == name]


def bought_parts(model: Model, names: Iterable[str]) -> list[GearedPart]:
    return [part for name in names for part in parts_named(model, name)]


def meshes_of(model: Model) -> list[list[str]]:
    return [[gear.id for gear in contact.pair.gears] for contact in model.contacts]


def removable_parts(model: Model) -> list[GearedPart]:
    """The parts that have a mesh of their own, and without which another mesh is left."""
    meshes = meshes_of(model)
    removable = []
    for part in geared_parts(model):
        if len(part.gears) > 1:
            inner = part.inner_gears(meshes)
            if 0 < sum(inner.isdisjoint(pair) for pair in meshes) < len(meshes):
                removable.append(part)
    return removable


def stored_names(model: Model, texts: Iterable[str]) -> tuple[str, ...]:
    """The names under which the parts are stored that the user has named."""
    return tuple(dict.fromkeys(name for text in texts for name in _part_names(model, text)))


def _part_names(model: Model, text: str) -> list[str]:
    """A part is named by its label or its name. A piece of a long label is enough, if only one part has it."""
    if parts := parts_named(model, text):
        return [part.name for part in parts]
    removable = removable_parts(model)
    parts = [part for part in removable if text.strip() and text.casefold() in part.label.casefold()]
    if len({part.gears for part in parts}) > 1:
        labels = [part.label for part in parts]
        raise GearLoadError("'{name}' could be {parts:list or}. Name one of them.", name=text, parts=labels)
    if not parts:
        labels = [part.label for part in removable or geared_parts(model)]
        raise unknown_name(say("part with gears"), text, labels)
    return [parts[0].name]


def likely_bought(model: Model) -> list[GearedPart]:
    """The removable parts whose labels suggest it. A "Motor unit" around a gearmotor may hold the user's gears too."""
    by_gears: dict[frozenset[str], GearedPart] = {}
    for part in removable_parts(model):
        if suggests_a_bought_part(part.label):
            by_gears.setdefault(part.gears, part)
    return [part for gears, part in by_gears.items() if not any(other < gears for other in by_gears)]


def offers(model: Model, rated_ids: Iterable[str]) -> Iterator[str]:
    """An assumption for each part that seems to be bought, and whose inner gears are among these."""
    rated = set(rated_ids)
    for part in likely_bought(model):
        if not rated.isdisjoint(part.inner_gears(meshes_of(model))):
            yield hint(
                Assumed.BOUGHT.say(
                    "{label:label} looks like a bought part. To leave it out, so that the load enters after it, "
                    "tick it under More inputs.",
                    label=part.label,
                ),
                Assumed.BOUGHT.say(
                    "{label:label} looks like a bought part. To leave it out, so that the load enters after it, "
                    "rate with --bought {quoted}.",
                    quoted=shlex.quote(part.label),
                    label=part.label,
                ),
            )


def gears_next_to(part: GearedPart, gears: Mapping[str, ModelGear], meshes: Pairs, shafts: Pairs) -> list[str]:
    """The gears through which the power passes between the part and the rest of the machine."""
    inner = part.inner_gears(meshes)
    outer = [name for pair in meshes if inner.isdisjoint(pair) for name in pair]
    on_its_shafts = mates_of(inner, shafts)
    if joined := [name for name in dict.fromkeys(outer) if name in part.gears or name in on_its_shafts]:
        return joined
    # Models often lack the coupling, or the carrier of a planetary gearhead.
    distances = []
    for own in (gears[name].gear for name in inner if name in gears):
        for other in (gears[name].gear for name in outer):
            distance = (own.centre - other.centre).length
            if are_coaxial(own, other) and distance <= LONGEST_SHAFT * (own.diameter + other.diameter):
                distances.append((distance, other.id))
    return [min(distances)[1]] if distances else []
