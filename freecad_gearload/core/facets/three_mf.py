"""Reads 3MF files: each part that the build places, in mm."""

from __future__ import annotations

import re
import zipfile
import zlib
from pathlib import Path
from typing import IO, Iterator, NamedTuple
from urllib.parse import unquote
from xml.parsers.expat import ExpatError

import numpy as np

from ..basics.errors import GearLoadError
from .facets import Facets, welded
from .limits import MOST_PLACED_PARTS, MOST_UNPACKED_BYTES, check_coordinates, check_triangle_count, too_many_parts
from .model_xml import ModelObject, ModelXml, Reference, parse
from .slicer_settings import SETTINGS_MEMBERS, SlicerSettings, Volume

_RELATIONSHIPS = "_rels/.rels"
_USUAL_MODEL = "3d/3dmodel.model"
_DEEPEST_NESTING = 50
_BLOCK_BYTES = 1 << 20
_SOURCE_SUFFIX = re.compile(r"\.(stl|3mf|step|stp|obj)$", re.I)  # Not shown


class _Placed(NamedTuple):
    name: str
    source: ModelObject
    matrix: np.ndarray  # From the object's own unit.
    volumes: list[Volume]


def read_3mf(path: Path) -> list[tuple[str, Facets]]:
    """A part's name is empty where the file has none."""
    try:
        with zipfile.ZipFile(path) as archive:
            placed = _Package(archive).placed_objects()
    except (zipfile.BadZipFile, zlib.error, EOFError):
        raise GearLoadError("It is cut off or damaged, or it is not a 3MF file.") from None
    except RuntimeError:
        raise GearLoadError("It is encrypted, or packed in a way that 3MF does not allow.") from None
    except GearLoadError:
        raise
    except (ExpatError, LookupError, ValueError, OverflowError):
        raise GearLoadError("It is damaged: the XML of its model is incomplete or has a wrong value.") from None
    check_triangle_count(sum(len(each.source.corners) // 3 for each in placed))
    check_triangle_count(sum(len(each.source.coordinates) // 9 for each in placed))
    return [part for each in placed for part in _parts_of(each)]


def _parts_of(placed: _Placed) -> Iterator[tuple[str, Facets]]:
    whole = Facets(np.array(placed.source.coordinates).reshape(-1, 3), np.array(placed.source.corners).reshape(-1, 3))
    if not 0 <= whole.triangles.min() <= whole.triangles.max() < len(whole.vertices):
        raise GearLoadError("It is damaged: a triangle names a vertex that does not exist.")
    check_coordinates(whole.vertices)
    check_coordinates(placed.matrix)
    whole = whole.moved(placed.matrix)
    check_coordinates(whole.vertices)
    printed = [volume for volume in placed.volumes if volume.is_printed]
    rows = np.arange(len(whole.triangles))
    shares = [rows[volume.triangles or slice(None)] for volume in printed]
    if sum(map(len, shares)) > len(rows):
        raise GearLoadError("It is damaged: the XML of its model is incomplete or has a wrong value.")
    for volume, share in zip(printed, shares):
        name = volume.name if len(printed) > 1 and volume.name else placed.name
        yield _SOURCE_SUFFIX.sub("", name), welded(*whole.only(share))


class _Package:
    def __init__(self, archive: zipfile.ZipFile) -> None:
        self._archive = archive
        self._members = {_key(member.filename): member for member in archive.infolist()}
        self._models: dict[str, ModelXml] = {}
        self._settings = SlicerSettings()
        self._unpacked_bytes = self._visits = self._triangle_count = 0

    def placed_objects(self) -> list[_Placed]:
        root = self._model(self._root_member())
        for member in set(SETTINGS_MEMBERS) & set(self._members):
            with self._open(member) as stream:
                parse(stream, self._settings.read_element)
        return [placed for item in root.build or _unused_objects(root) for placed in self._follow(item, "", ())]

    def _root_member(self) -> str:
        targets = []

        def read_element(_: str, values: dict[str, str]) -> None:
            if values.get("Type", "").endswith("/3dmodel"):
                targets.append(values["Target"])

        if _RELATIONSHIPS in self._members:
            with self._open(_RELATIONSHIPS) as stream:
                parse(stream, read_element)
        return targets[0] if targets else _USUAL_MODEL

    def _open(self, name: str) -> IO[bytes]:
        member = self._members.get(_key(name))
        if member is None:
            raise GearLoadError("It is not a complete 3MF file: the model {member} is missing in it.", member=name)
        self._unpacked_bytes += member.file_size  # zipfile never unpacks more than this stated size.
        if self._unpacked_bytes > MOST_UNPACKED_BYTES:
            raise GearLoadError(
                "It unpacks to more than {megabytes} MB, which is the limit. Export it with coarser facets, or export "
                "only the gears.",
                megabytes=MOST_UNPACKED_BYTES // 1_000_000,
            )
        if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise GearLoadError("It is encrypted, or packed in a way that 3MF does not allow.")
        return self._archive.open(member)

    def _model(self, name: str) -> ModelXml:
        if _key(name) not in self._models:
            with self._open(name) as stream:
                self._count_triangles(stream)
                self._models[_key(name)] = ModelXml(name, stream)
        return self._models[_key(name)]

    def _count_triangles(self, stream: IO[bytes]) -> None:
        """Counting is twenty times as quick as parsing, so a file beyond the limit is refused at once."""
        while block := stream.read(_BLOCK_BYTES):
            self._triangle_count += block.count(b"<triangle ")  # Not shown
            check_triangle_count(self._triangle_count)
        stream.seek(0)

    def _follow(self, reference: Reference, outer_name: str, outer_ids: tuple[str, ...]) -> Iterator[_Placed]:
        self._visits += 1
        if self._visits > 2 * MOST_PLACED_PARTS:  # A slicer wraps each part in an object.
            raise too_many_parts()
        if len(outer_ids) > _DEEPEST_NESTING:
            raise GearLoadError("It is damaged: an object is a component of itself.")
        model, object_id = self._model(reference.member), reference.object_id
        source = model.objects.get(object_id)
        if source is None:
            raise GearLoadError("It is damaged: it places the object {id}, which it does not hold.", id=object_id)
        settings = self._settings
        described = (
            settings.components.get((outer_ids[-1], object_id)) if outer_ids else settings.objects.get(object_id)
        )
        described = described or Volume()
        if source.is_support or not described.is_printed:
            return
        name = described.name or source.name or outer_name
        if source.corners:
            in_mm = np.diag([model.mm_per_unit] * 3 + [1.0])
            volumes = None if outer_ids else settings.volumes.get(object_id)
            yield _Placed(name, source, reference.matrix @ in_mm, volumes or [Volume()])
        for component in source.components:
            inner = component._replace(matrix=reference.matrix @ component.matrix)
            yield from self._follow(inner, name, (*outer_ids, object_id))


def _unused_objects(model: ModelXml) -> list[Reference]:
    """What stands for the build, if a file has none."""
    used = {component.object_id for each in model.objects.values() for component in each.components}
    return [Reference(model.member, object_id, np.eye(4)) for object_id in model.objects if object_id not in used]


def _key(member: str) -> str:
    return unquote(member).replace("\\", "/").lstrip("/").lower()
