"""Makes one machine of several files. Parts that mesh stay where they are, and loose ones are placed in mesh."""

from __future__ import annotations

import collections
import itertools
from pathlib import Path
from typing import Any, Sequence

import FreeCAD

from ...core.assembling.loose_parts import LooseGear, LoosePart, Motion, shift
from ...core.assembling.placing import planet_turns
from ...core.assembling.plan import number_of_planets, plan_for
from ...core.basics.codes import Code
from ...core.basics.errors import GearLoadError
from ...core.basics.findings import Notes
from ...core.basics.terms import GearKind, Severity
from ...core.basics.text import say, sentences
from ...core.basics.vectors import Vec
from ...core.meshes.search import are_coaxial
from ...core.trains.nothing_to_rate import gears_found, look_alikes
from ...core.trains.planets import PlanetSet, groups, planet_sets
from ..model.assembly_notes import remember_assembly_notes
from ..model.facet_notes import trust_unit_of
from ..model.model import ModelGear, model_of
from .importing import add_file, is_document, is_step, is_stl
from .lone_teeth import lone_toothed_parts
from .moving import ImportedFile, objects_to_move, place, placed_object


def assembled(paths: Sequence[Path], pairs: Sequence[Sequence[str]], planets: int | None, stl_unit: str | None) -> Any:
    """A new document with the parts of these files."""
    document = FreeCAD.newDocument()
    try:
        documents_first = sorted(paths, key=lambda path: not is_document(path))
        files = [_imported(document, path, stl_unit, is_alone=len(paths) == 1) for path in documents_first]
        if len(paths) > 1 or not is_step(paths[0]) or pairs or planets:
            remember_assembly_notes(document, _Assembly(document, files).arrange(pairs, planets).findings)
    except BaseException:
        FreeCAD.closeDocument(document.Name)
        raise
    return document


def _imported(document: Any, path: Path, stl_unit: str | None, is_alone: bool) -> ImportedFile:
    """Among several STEP files, a single shape takes the name of its file, by which the user knows it."""
    objects = add_file(document, path, stl_unit)
    if stl_unit and is_stl(path):
        trust_unit_of(objects)
    shapes = [obj for obj in objects if obj.isDerivedFrom("Part::Feature")]
    if is_step(path) and len(shapes) == 1 and not is_alone:
        for container in objects:
            container.Label = container.Name
        shapes[0].Label = path.stem
    return ImportedFile(path, frozenset(obj.Name for obj in objects))


class _Assembly:
    def __init__(self, document: Any, files: Sequence[ImportedFile]) -> None:
        self._files = files
        self._notes = Notes()
        self._model = model = model_of(document)
        self._meshes = [[gear.id for gear in contact.pair.gears] for contact in model.contacts]
        self._gears = {each.gear.id: each for each in model.gears if self._counts(each)}

    def arrange(self, pairs: Sequence[Sequence[str]], planets: int | None) -> Notes:
        stands_assembled = self._stands_assembled()
        if pairs or not stands_assembled:
            self._gears.update({each.gear.id: each for each in lone_toothed_parts(self._model)})
        named = [[self._id_of(name) for name in pair] for pair in pairs]
        open_pairs = [ids for ids in named if set(ids) not in map(set, self._meshes)]
        has_planets = False
        if open_pairs or not (pairs or stands_assembled):
            has_planets = self._place_loose_parts(open_pairs, planets)
        if not has_planets:
            self._complete_planets(planets)
        return self._notes

    def _counts(self, gear: ModelGear) -> bool:
        """Parts of different files may lie in one place, because each was drawn at the origin."""
        if gear.key in self._model.choice.counted:
            return True
        rival = self._model.find(self._model.choice.displaced.get(gear.key, ""))
        return rival is not None and not gear.occurrence.hidden and self._file_of(rival) is not self._file_of(gear)

    def _file_of(self, gear: ModelGear) -> ImportedFile | None:
        return next((file for file in self._files if file.holds(gear)), None)

    def _are_in_one_file(self, ids: Sequence[str]) -> bool:
        return len({self._file_of(self._gears[gear_id]) for gear_id in ids}) == 1

    def _stands_assembled(self) -> bool:
        """A mesh inside one of several files says nothing about where the other files belong."""
        if len(self._files) == 1:
            return bool(self._meshes)
        return not all(map(self._are_in_one_file, self._meshes))

    def _id_of(self, name: str) -> str:
        """A file with one gear may stand for that gear."""
        files = [
            file for file in self._files if name.casefold() in (file.path.name.casefold(), str(file.path).casefold())
        ]
        in_file = [gear_id for gear_id, gear in self._gears.items() if self._file_of(gear) in files]
        if name not in self._gears and len(in_file) == 1:
            return in_file[0]
        gear_id = name if name in self._gears else self._model.named(name).gear.id
        if gear_id not in self._gears:
            raise GearLoadError("{gear:Part} is hidden, so it cannot be paired.", gear=gear_id)
        return gear_id

    def _rigid_groups(self) -> list[list[str]]:
        """The ids of the gears that are one object, or that are on one axis in one file."""
        links = []
        for first, second in itertools.combinations(self._gears.values(), 2):
            ids = [first.gear.id, second.gear.id]
            have_like_sides = (first.gear.kind == GearKind.INTERNAL) == (second.gear.kind == GearKind.INTERNAL)
            is_compound = have_like_sides and are_coaxial(first.gear, second.gear) and self._are_in_one_file(ids)
            if is_compound or placed_object(first) == placed_object(second):
                links.append(ids)
        return groups(self._gears, links)

    def _place_loose_parts(self, pairs: Sequence[Sequence[str]], planets: int | None) -> bool:
        """Returns whether it has made a planetary set."""
        meshing = {gear_id for mesh in self._meshes for gear_id in mesh}
        loose = {name: LooseGear(each.gear, each.shape, name not in meshing) for name, each in self._gears.items()}
        members = groups(self._gears, [*self._rigid_groups(), *self._meshes])
        parts = [LoosePart(tuple(loose[gear_id] for gear_id in ids)) for ids in members]
        plan = plan_for(parts, pairs, planets, self._notes)
        if not plan.placements:
            return False
        self._note_what_stood_nearly_in_mesh()
        aside = shift(self._clear_offset())
        motions = collections.defaultdict(list)
        for part, motion in plan.placements:
            motions[part].append(motion.then(aside))
        for part, own_motions in motions.items():
            self._move([each.gear.id for each in part.gears], own_motions)
        return plan.has_planets

    def _note_what_stood_nearly_in_mesh(self) -> None:
        """The files may be in the coordinates of a faulty assembly, and placing the parts must not hide that."""
        for miss in self._model.near_misses:
            if miss.code == Code.CENTRE_DISTANCE and not self._are_in_one_file(miss.gears):
                doubt = say("If the files are in the coordinates of their assembly, it has a fault.")
                self._notes.find(Code.PLACED_IN_MESH, Severity.WARNING, sentences([doubt, miss.message]))

    def _clear_offset(self) -> Vec:
        """Parts without gears stay behind. The gears move clear of them, so that none is taken for their shaft."""
        geared = {obj.Name for gear in self._gears.values() for obj in gear.objects}
        gearless = [file for file in self._files if geared.isdisjoint(file.names)]
        if gearless:
            message = say(
                "GearLoad found no gears in {files:list}, and does not know where these parts belong. "
                "They are left out.",
                files=[file.path.name for file in gearless],
            )
            self._notes.find(Code.NOT_PAIRED, Severity.INFO, message)
        objects = self._model.document.Objects
        if all(obj.Name in geared for obj in objects):
            return Vec()
        bodies = [obj.Shape for obj in objects if obj.isDerivedFrom("Part::Feature") and not obj.Shape.isNull()]
        sizes = [body.BoundBox.Center.Length + body.BoundBox.DiagonalLength for body in bodies if body.Solids]
        distance = max(sizes, default=0.0) + sum(each.gear.centre.length for each in self._gears.values())
        return Vec(distance, distance, 0.0)

    def _move(self, ids: Sequence[str], motions: Sequence[Motion]) -> None:
        for obj in objects_to_move([self._gears[each] for each in ids], list(self._gears.values()), self._files):
            place(obj, motions)

    def _complete_planets(self, wanted: int | None) -> None:
        gears = {gear_id: each.gear for gear_id, each in self._gears.items()}
        sets = planet_sets(gears, self._meshes, self._rigid_groups())
        if wanted and not sets:
            choices = [each for each in self._notes.findings if each.code == Code.PAIRING_CHOICE]
            reasons = [each.message for each in (*choices, *look_alikes(self._model.findings))]
            problem = say("A number of planets is given, but GearLoad found no sun, planet and ring that fit together.")
            raise GearLoadError(sentences([problem, gears_found(list(gears.values())), *reasons]))
        for planet_set in sets:
            self._complete_set(planet_set, wanted)

    def _complete_set(self, planet_set: PlanetSet, wanted: int | None) -> None:
        """A planet in a file of its own stands for several. In a whole assembly, only the user can say so."""
        planets = [self._gears[gear_id].gear for gear_id in planet_set.planets]
        sun, *_, ring = (self._gears[gear_id].gear for gear_id in planet_set.central)
        coaxial = [(one.id, other.id) for one, other in itertools.combinations(planets, 2) if are_coaxial(one, other)]
        present = len(groups(planet_set.planets, coaxial))
        if present > 1 and wanted not in (None, present):
            raise GearLoadError(
                "The files place {present} planets in {ring:part}, so their number cannot be {wanted}.",
                present=present,
                ring=ring.id,
                wanted=wanted,
            )
        if present == 1 and (wanted or not self._are_in_one_file([*planet_set.planets, *planet_set.central])):
            count = number_of_planets(sun, planets, ring, wanted, self._notes)
            self._move(planet_set.planets, planet_turns(sun, planets, ring, count))
