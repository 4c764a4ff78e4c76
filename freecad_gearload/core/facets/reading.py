"""Reads a file of triangles, whichever of the formats it has."""

from __future__ import annotations

import contextlib
import os
from pathlib import Path
from typing import Iterator

from ..basics.errors import GearLoadError
from ..basics.system_errors import reason_of
from ..basics.text import say, sentences
from .facets import Facets
from .limits import MOST_PLACED_PARTS, too_many_parts
from .parts import split_parts
from .stl import read_stl
from .three_mf import read_3mf
from .unit_hints import MM_PER_STL_UNIT


def read_facets(path: str | os.PathLike[str], stl_unit: str | None = None) -> list[tuple[str, Facets]]:
    """The welded objects of a file with their names, in mm. An STL file is one object, with the name of the file."""
    with _errors_about(path):
        return _named_objects(Path(path), MM_PER_STL_UNIT[stl_unit or "mm"])


def read_parts(path: str | os.PathLike[str], stl_unit: str | None = None) -> list[tuple[str, Facets]]:
    """Each separate part of a file. The parts of one object have its name and a number."""
    objects = read_facets(path, stl_unit)
    named = []
    with _errors_about(path):
        for name, facets in objects:
            parts = split_parts(facets)
            named += [(f"{name} {number}" if len(parts) > 1 else name, part) for number, part in enumerate(parts, 1)]
            if len(named) > MOST_PLACED_PARTS:
                raise too_many_parts()
    return named


@contextlib.contextmanager
def _errors_about(path: str | os.PathLike[str]) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise GearLoadError("Cannot read {path}: {reason}.", path=path, reason=reason_of(error)) from None
    except GearLoadError as error:
        raise GearLoadError(sentences([say("Cannot read {path}.", path=path), error.text])) from None


def _named_objects(path: Path, mm_per_stl_unit: float) -> list[tuple[str, Facets]]:
    size = path.stat().st_size
    if not path.is_file():
        raise GearLoadError("It is not a regular file.")
    if not size:
        raise GearLoadError("It is empty.")
    objects = read_3mf(path) if path.suffix.lower() == ".3mf" else [("", read_stl(path, mm_per_stl_unit))]
    named = [(name or path.stem, facets) for name, facets in objects if len(facets.triangles)]
    if not named:
        raise GearLoadError("It holds no triangles.")
    return named
