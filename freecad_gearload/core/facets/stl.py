"""Reads STL files, both as text and in binary."""

from __future__ import annotations

import codecs
import re
from pathlib import Path
from typing import BinaryIO, Iterator, cast

import numpy as np

from ..basics.errors import GearLoadError
from .facets import Facets, from_corners
from .limits import MOST_TRIANGLES, check_coordinates, check_triangle_count

_HEADER_BYTES = 84  # A free text, and then the number of triangles.
_RECORD = np.dtype([("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("colour", "<u2")])
_SNIFFED_BYTES = 1024
_BLOCK_BYTES = 1 << 20
_TEXT_BYTES_PER_TRIANGLE = 300  # With generous digits and indents.
_CONTROL_CHARACTER = re.compile(rb"[\x00-\x08\x0e-\x19]")
_VERTEX = re.compile(rb"vertex\s+(\S+)\s+(\S+)\s+(\S+)")
_SOLID_AND_NAME = re.compile(rb"solid[^\r\n]*?(?=facet\s+normal|[\r\n]|$)")


def read_stl(path: Path, mm_per_unit: float) -> Facets:
    size = path.stat().st_size
    with open(path, "rb") as file:
        start = file.read(_SNIFFED_BYTES)
        file.seek(0)
        if _is_utf16_text(start):
            corners = _text_corners(cast(BinaryIO, codecs.EncodedFile(file, "utf-8", "utf-16", "replace")), size // 2)
        else:
            corners = _text_corners(file, size) if _is_text(start) else _binary_corners(file, size)
    check_coordinates(corners)
    facets = from_corners(corners)
    return facets._replace(vertices=facets.vertices * mm_per_unit)


def _is_utf16_text(start: bytes) -> bool:
    """PowerShell and Notepad may save a text in this form."""
    has_mark = start.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    return has_mark and "vertex" in start.decode("utf-16", "replace").lower()  # Not shown


def _is_text(start: bytes) -> bool:
    """Many binary files also begin with "solid". But the number of their triangles always has a zero byte."""
    if _CONTROL_CHARACTER.search(start):
        return False
    if start.startswith(b"version https://git-lfs"):  # Not shown
        raise GearLoadError("It is only a pointer of Git LFS. Download the file that it stands for.")
    if not start.lstrip(codecs.BOM_UTF8).lstrip().lower().startswith((b"solid", b"facet")):
        raise GearLoadError("It holds text, but not that of an STL file.")
    return True


def _binary_corners(file: BinaryIO, size: int) -> np.ndarray:
    if size < _HEADER_BYTES:
        raise GearLoadError("It is too short for an STL file.")
    stated = int.from_bytes(file.read(_HEADER_BYTES)[-4:], "little")
    present, rest = divmod(size - _HEADER_BYTES, _RECORD.itemsize)
    if stated > present:
        raise GearLoadError(
            "It is cut off, or it is not an STL file: it announces {stated} triangles, and holds {present}.",
            stated=stated,
            present=present,
        )
    # Programs that write a stream leave the number too low. The size is right, unless other data follow the triangles.
    count = stated if rest else present
    check_triangle_count(count)
    return np.frombuffer(file.read(count * _RECORD.itemsize), dtype=_RECORD)["corners"]


def _text_corners(file: BinaryIO, size: int) -> np.ndarray:
    check_triangle_count(size // _TEXT_BYTES_PER_TRIANGLE)
    if size > MOST_TRIANGLES * _RECORD.itemsize:  # Counting is much quicker than reading the numbers.
        check_triangle_count(sum(block.count(b"endfacet") for block in _blocks(file)))
        file.seek(0)
    points, triangle_count, is_closed = [], 0, False
    for block in _blocks(file):
        if b"solid" in block or b"facet" in block:
            is_closed = block.rfind(b"endsolid") > block.rfind(b"endfacet")
        without_names = _SOLID_AND_NAME.sub(b"", block)
        triangle_count += without_names.count(b"endfacet")
        points.append(_points(without_names))
    corners = np.concatenate(points)
    if not is_closed:
        raise GearLoadError("It is cut off: its last line, 'endsolid', is missing.")
    if len(corners) != 3 * triangle_count:
        raise GearLoadError("It is damaged: not every facet has three corners.")
    return corners.reshape(-1, 3, 3)


def _blocks(file: BinaryIO) -> Iterator[bytes]:
    """The text in lower case, in pieces that end with a facet."""
    rest = b""
    while block := file.read(_BLOCK_BYTES):
        whole, last_word, rest = (rest + block.lower()).rpartition(b"endfacet")
        if len(rest) > _BLOCK_BYTES:
            raise GearLoadError("It holds text, but not that of an STL file.")
        yield whole + last_word
    yield rest


def _points(block: bytes) -> np.ndarray:
    # Some programs write the decimal comma of their user's language.
    vertices = _VERTEX.findall(block.replace(b",", b"."))
    try:
        return np.array([float(number) for vertex in vertices for number in vertex]).reshape(-1, 3)
    except ValueError:
        raise GearLoadError("It is damaged or cut off: a corner does not have three numbers.") from None
