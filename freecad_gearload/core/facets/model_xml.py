"""Reads the XML inside a 3MF file as a stream, because a tree of millions of triangles would fill the memory."""

from __future__ import annotations

from array import array
from dataclasses import dataclass, field
from typing import IO, Callable, NamedTuple
from xml.parsers import expat

import numpy as np

from ..basics.errors import GearLoadError
from .limits import MOST_PLACED_PARTS, check_triangle_count, too_many_parts

_MM_PER_UNIT = {"micron": 0.001, "millimeter": 1.0, "centimeter": 10.0, "inch": 25.4, "foot": 304.8, "meter": 1000.0}
_BLOCK_BYTES = 1 << 20
_MOST_OTHER_ELEMENTS = 100 * MOST_PLACED_PARTS
_MOST_BYTES_OF_AN_ELEMENT = 8 * _BLOCK_BYTES


class Reference(NamedTuple):
    """An item of the build, or a component of an object."""

    member: str  # The file in the archive that holds the object.
    object_id: str
    matrix: np.ndarray  # Its shift is in mm.


@dataclass
class ModelObject:
    name: str = ""
    is_support: bool = False
    coordinates: array[float] = field(default_factory=lambda: array("d"))
    corners: array[int] = field(default_factory=lambda: array("q"))
    components: list[Reference] = field(default_factory=list)


def parse(stream: IO[bytes], on_element: Callable[[str, dict[str, str]], None]) -> None:
    """Calls `on_element` with the name and the attributes of each element."""

    def refuse_document_type(*_: object) -> None:
        raise GearLoadError("Its XML declares a document type, which 3MF does not allow.")

    parser = expat.ParserCreate()
    parser.StartElementHandler = on_element
    parser.StartDoctypeDeclHandler = refuse_document_type
    bytes_read = 0
    while block := stream.read(_BLOCK_BYTES):
        parser.Parse(block)
        bytes_read += len(block)
        if bytes_read - parser.CurrentByteIndex > _MOST_BYTES_OF_AN_ELEMENT:
            raise GearLoadError("It is damaged: an element of its XML does not end.")
    parser.Parse(b"", True)


class ModelXml:
    """The objects and the build of one model in the archive."""

    def __init__(self, member: str, stream: IO[bytes]) -> None:
        self.member = member
        self.mm_per_unit = 1.0
        self.objects: dict[str, ModelObject] = {}
        self.build: list[Reference] = []
        self._object = ModelObject()
        self._vertex_count = self._triangle_count = self._other_count = 0
        parse(stream, self._read_element)

    def _read_element(self, tag: str, values: dict[str, str]) -> None:
        tag = tag.rpartition(":")[2]
        if tag == "triangle":
            self._object.corners.extend((int(values["v1"]), int(values["v2"]), int(values["v3"])))
            self._triangle_count += 1
            check_triangle_count(self._triangle_count)
        elif tag == "vertex":
            self._object.coordinates.extend((float(values["x"]), float(values["y"]), float(values["z"])))
            self._vertex_count += 1
            check_triangle_count(self._vertex_count // 3)
        elif tag not in ("color", "tex2coord"):  # There may be one of these for each vertex.
            self._read_structure(tag, values)

    def _read_structure(self, tag: str, values: dict[str, str]) -> None:
        self._other_count += 1
        if self._other_count > _MOST_OTHER_ELEMENTS:
            raise too_many_parts()
        if tag == "model":
            unit = values.get("unit", "millimeter")
            if unit not in _MM_PER_UNIT:
                raise GearLoadError("Its unit '{unit}' is not one of those that 3MF allows.", unit=unit)
            self.mm_per_unit = _MM_PER_UNIT[unit]
        elif tag == "object":
            is_support = values.get("type") in ("support", "solidsupport")
            self._object = self.objects[values["id"]] = ModelObject(values.get("name", ""), is_support)
        elif tag in ("component", "item"):
            references = self.build if tag == "item" else self._object.components
            references.append(self._reference(values))
            if len(references) > MOST_PLACED_PARTS:
                raise too_many_parts()

    def _reference(self, values: dict[str, str]) -> Reference:
        member = next((value for key, value in values.items() if key.endswith(":path")), self.member)
        matrix = np.eye(4)
        if values.get("transform"):
            matrix[:3] = np.array([float(number) for number in values["transform"].split()]).reshape(4, 3).T
            matrix[:3, 3] *= self.mm_per_unit
        return Reference(member, values["objectid"], matrix)
