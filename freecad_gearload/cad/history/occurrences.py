"""Follows every gear from the object that defines it to each place where it appears in the finished model."""

from __future__ import annotations

import abc
from dataclasses import dataclass, field, replace
from typing import Any, Iterator

import FreeCAD

from ..document.facet_objects import has_facets
from ..document.frames import placement_of
from ..readers.base import Reading
from ..readers.declared import Statements, stored_gear
from ..readers.makers import read_gear
from .roles import COPYING_ROLES, TRIMMING_ROLES, Ingredient, Role, link_property
from .tree import FEWEST_FACES_OF_TEETH, ModelTree, face_count

_EDGE_FEATURES = ("Part::Fillet", "Part::Chamfer", "PartDesign::Fillet", "PartDesign::Chamfer")


@dataclass(frozen=True)
class HostSolid:
    """An object whose shape contains a gear."""

    obj: Any
    matrix: Any  # From the gear's local frame into the frame of the object's shape.


@dataclass(frozen=True)
class Occurrence:
    """One appearance of a gear in a model. A gear that is copied has several occurrences."""

    source: Any  # The object that defines the gear.
    reading: Reading
    matrix: Any  # From the gear's local frame into the frame of the outermost object in `chain`.
    first_solid: HostSolid | None  # The object in which the gear first is a solid. It is None for a flat profile.
    last_solid: HostSolid | None  # The last object that could have trimmed the gear.
    chain: tuple[Any, ...] = ()  # The objects, and array indices as text, from the outermost object to the source.
    branch: tuple[str, ...] = ()  # The object names and array indices that distinguish this copy from the others.
    is_cutter: bool = False
    times_hidden: int = 0  # How many of the objects in `chain` are hidden.
    is_template: bool = False  # Whether it is the hidden original of a link, a clone or an array.
    hidden_cut: Any = None  # A hidden later version of the part, from which material has been removed.
    solid_index: int = 0  # For a measured gear, the number of the solid within the source's shape.
    # That solid together with its teeth, if they are separate solids. It is in the frame of the source's shape.
    fused_solid: Any = field(default=None, compare=False)
    statement: Any = None  # The GearLoad object with the user's gear data, if the user has entered any.
    known_gears: tuple[Occurrence, ...] = ()  # For a solid that is measured, the parametric gears in it.

    @property
    def hidden(self) -> bool:
        return self.times_hidden > 0

    @property
    def objects(self) -> list[Any]:
        """The chain without its array indices."""
        return [step for step in self.chain if not isinstance(step, str)]

    @property
    def steps(self) -> Iterator[tuple[tuple[str, ...], Any]]:
        """Each step of the chain, with the names that lead to it from a root of the tree."""
        names = tuple(step if isinstance(step, str) else step.FullName for step in self.chain)
        return ((names[:depth], step) for depth, step in enumerate(self.chain, start=1))

    @property
    def array_indices(self) -> list[str]:
        return [step for step in self.chain if isinstance(step, str)]


def occurrences(document: Any, statements: Statements) -> tuple[list[Occurrence], list[Occurrence]]:
    """Two lists, both in the document's frame: the gears whose data is known, and the other solids of the model."""
    tree = ModelTree()
    gear_walk = _GearWalk(tree, statements)
    solid_walk = _BareSolidWalk(tree, gear_walk)
    roots = tree.roots(document)
    known_gears = [occurrence for root in roots for occurrence in gear_walk.in_member(root)]
    bare_solids = [occurrence for root in roots for occurrence in solid_walk.in_member(root)]
    return (
        [occurrence for occurrence in known_gears if not _is_superseded(occurrence, tree)],
        [occurrence for occurrence in bare_solids if not _is_superseded(occurrence, tree)],
    )


def _is_superseded(occurrence: Occurrence, tree: ModelTree) -> bool:
    """Whether this is a hidden result of a construction, of which the user sees an earlier step instead."""
    if not occurrence.hidden:
        return False
    shapes = [obj for obj in occurrence.objects if obj.isDerivedFrom("Part::Feature")]
    return any(tree.is_shown_instead(obj) for obj in shapes[1:])


class _Walk(abc.ABC):
    """Collects occurrences from the model tree. A subclass decides what counts as an occurrence."""

    def __init__(self, tree: ModelTree) -> None:
        self._tree = tree
        self._contents_by_object: dict[str, list[Occurrence]] = {}

    def in_member(self, member: Ingredient) -> Iterator[Occurrence]:
        """The occurrences in a member of a container, in the container's frame."""
        if self._tree.is_consumed(member.obj):
            return
        is_hidden = self._tree.is_hidden(member.obj) if member.is_visible is None else not member.is_visible
        is_template = is_hidden and self._tree.is_copied(member.obj)
        hidden_cut = self._tree.hidden_cut_of(member.obj)
        for occurrence in self.contents(member.obj):
            yield replace(
                occurrence,
                matrix=member.matrix * occurrence.matrix,
                times_hidden=occurrence.times_hidden + is_hidden,
                is_template=occurrence.is_template or is_template,
                hidden_cut=occurrence.hidden_cut or hidden_cut,
            )

    def contents(self, obj: Any) -> list[Occurrence]:
        """The occurrences in an object, in the object's local frame."""
        if obj.FullName not in self._contents_by_object:
            self._contents_by_object[obj.FullName] = []  # This stops the recursion if links form a circle.
            contents = [replace(occurrence, chain=(obj, *occurrence.chain)) for occurrence in self._search(obj)]
            self._contents_by_object[obj.FullName] = contents
        return self._contents_by_object[obj.FullName]

    @abc.abstractmethod
    def _search(self, obj: Any) -> list[Occurrence]:
        """The occurrences in an object that has not been visited before."""

    def _in_ingredients(self, obj: Any) -> list[Occurrence]:
        inherited: list[Occurrence] = []
        if not any(self.contents(ingredient.obj) for ingredient in self._tree.ingredients(obj)):
            return inherited
        for ingredient in self._tree.stored_ingredients(obj):
            if ingredient.role == Role.MEMBER:
                inherited.extend(self.in_member(ingredient))
                continue
            for occurrence in self.contents(ingredient.obj):
                if _is_inherited(occurrence, ingredient):
                    inherited.append(_after_feature(occurrence, obj, ingredient))
        return inherited


class _GearWalk(_Walk):
    """Finds the parametric gears, and the gears that the user has declared by hand."""

    def __init__(self, tree: ModelTree, statements: Statements) -> None:
        super().__init__(tree)
        self._statements = statements

    def _search(self, obj: Any) -> list[Occurrence]:
        defined_here = self._declared_gears(obj) or _parametric_gear(obj)
        return self._in_ingredients(obj) + defined_here

    def _declared_gears(self, obj: Any) -> list[Occurrence]:
        return [
            _solid_occurrence(obj, Reading(stored_gear(statement), toothless=True), statement)
            for statement in self._statements.get(obj.FullName, ())
            if statement.IsGear and not statement.Measured
        ]


class _BareSolidWalk(_Walk):
    """Finds the shapes and mesh objects to be measured. It enters only containers, links and compounds."""

    def __init__(self, tree: ModelTree, gear_walk: _GearWalk) -> None:
        super().__init__(tree)
        self._gear_walk = gear_walk
        self._may_have_other_teeth_by_object: dict[str, bool] = {}

    def _search(self, obj: Any) -> list[Occurrence]:
        if has_facets(obj):
            return [_solid_occurrence(obj, Reading(None, toothless=True))]
        if not obj.isDerivedFrom("Part::Feature") or link_property(obj):
            return self._in_ingredients(obj)
        if obj.isDerivedFrom("Part::Compound") and self._tree.ingredients(obj) and not self._tree.is_stale(obj):
            return self._in_ingredients(obj)
        if obj.isDerivedFrom("Part::Part2DObject") or obj.isDerivedFrom("Part::Datum"):
            return []
        known = tuple(occurrence for occurrence in self._gear_walk.contents(obj) if occurrence.statement is None)
        # The teeth of a pulley or of a cycloid gear must not be taken for involutes.
        has_unrated_teeth = any(occurrence.reading.gear is None for occurrence in known)
        if known and (has_unrated_teeth or not self._may_have_other_teeth(obj)):
            return []
        return [replace(_solid_occurrence(obj, Reading(None, toothless=True)), known_gears=known)]

    def _may_have_other_teeth(self, obj: Any) -> bool:
        """Whether a step of the construction may have made or moved teeth in a way that was not followed."""
        answers = self._may_have_other_teeth_by_object
        if obj.FullName not in answers:
            answers[obj.FullName] = False  # This stops the recursion if links form a circle.
            inputs = [ingredient for ingredient in self._tree.ingredients(obj) if ingredient.role != Role.REPEATED]
            answers[obj.FullName] = self._is_unexplained(obj, inputs) or any(
                self._may_have_other_teeth(ingredient.obj) for ingredient in inputs
            )
        return answers[obj.FullName]

    def _is_unexplained(self, obj: Any, inputs: list[Ingredient]) -> bool:
        if not obj.isDerivedFrom("Part::Feature") or obj.TypeId in _EDGE_FEATURES:
            return False
        if any(gear.first_solid and gear.first_solid.obj == obj for gear in self._gear_walk.contents(obj)):
            return False
        if self._tree.is_stale(obj) or any(ingredient.role == Role.REWORKED for ingredient in inputs):
            return True
        new_faces = face_count(obj) - sum(face_count(ingredient.obj) for ingredient in inputs)
        return new_faces >= FEWEST_FACES_OF_TEETH


def _is_inherited(occurrence: Occurrence, ingredient: Ingredient) -> bool:
    """Whether an occurrence in an ingredient also appears in the object that is built from it."""
    if ingredient.role in (Role.PROFILE, Role.CUTTING_PROFILE):
        return occurrence.first_solid is None and occurrence.reading.gear is not None
    if ingredient.role == Role.REPEATED:
        return occurrence.first_solid is not None and occurrence.first_solid.obj == ingredient.obj
    return True


def _after_feature(occurrence: Occurrence, feature: Any, ingredient: Ingredient) -> Occurrence:
    """An occurrence in an ingredient, as it appears in the feature that is built from that ingredient."""
    role = ingredient.role
    result = replace(occurrence, matrix=ingredient.matrix * occurrence.matrix)
    host = HostSolid(feature, placement_of(feature) * result.matrix)
    if role in (Role.PROFILE, Role.CUTTING_PROFILE):
        result = replace(result, first_solid=host, last_solid=host, is_cutter=role == Role.CUTTING_PROFILE)
        if ingredient.twist and result.reading.gear:
            result = replace(result, reading=result.reading._replace(gear=ingredient.twist(result.reading.gear)))
    if role in TRIMMING_ROLES:
        result = replace(result, last_solid=host if result.first_solid else None)
    if role == Role.CUTTER:
        # If a cutter has a toothed hole, cutting with it leaves an external gear again.
        result = replace(result, is_cutter=not result.is_cutter)
    if ingredient.is_visible is False:
        result = replace(result, times_hidden=result.times_hidden + 1)
    if role in COPYING_ROLES:
        indices = (ingredient.array_index,) if ingredient.array_index else ()
        result = replace(result, chain=(*indices, *result.chain), branch=(feature.Name, *indices, *result.branch))
    return result


def _solid_occurrence(obj: Any, reading: Reading, statement: Any = None) -> Occurrence:
    host = HostSolid(obj, placement_of(obj))
    return Occurrence(obj, reading, FreeCAD.Matrix(), first_solid=host, last_solid=host, statement=statement)


def _parametric_gear(obj: Any) -> list[Occurrence]:
    """A list with the gear that the object's properties define. It is empty if they define no gear."""
    reading = read_gear(obj)
    if reading is None:
        return []
    is_flat_profile = reading.gear is not None and not reading.gear.face_width
    if is_flat_profile:
        return [Occurrence(obj, reading, FreeCAD.Matrix(), first_solid=None, last_solid=None)]
    return [_solid_occurrence(obj, reading)]
