"""Opens one or more files as one machine."""

from __future__ import annotations

import os
from pathlib import Path
from typing import Any, Sequence, Union

from ...cad.assembling.importing import is_document, is_stl, open_document
from ...cad.assembling.machine import assembled
from ...core.basics.errors import GearLoadError
from ...core.facets.unit_hints import MM_PER_STL_UNIT
from ..model_files import check_readable

File = Union[str, "os.PathLike[str]"]


def open_files(
    files: File | Sequence[File],
    *,
    pairs: Sequence[Sequence[str]] = (),
    planets: int | None = None,
    stl_unit: str | None = None,
) -> Any:
    """Opens FCStd, STEP, STL and 3MF files as the parts of one machine, and returns the document.

    Parts that mesh stay where they are. Otherwise gears whose teeth suit each other are placed in mesh.
    `stl_unit` is the unit in which the STL files were drawn: "mm" (the default), "cm", "inch" or "m".
    """
    given = list(files) if isinstance(files, (list, tuple)) else [files]
    if not given or not all(isinstance(file, (str, os.PathLike)) for file in given):
        raise GearLoadError("`files` needs the path of a file, or a list of paths.")
    _check_pairs(pairs)
    if planets is not None and (isinstance(planets, bool) or not isinstance(planets, int) or planets < 1):
        raise GearLoadError("The number of planets is a whole number from 1, and not {value}.", value=repr(planets))
    names = [str(file) for file in given]
    for name in names:
        check_readable(name)
    paths = [Path(os.path.abspath(name)) for name in names]
    if stl_unit is not None:
        _check_stl_unit(stl_unit, paths)
    if len(paths) == 1 and is_document(paths[0]) and not (pairs or planets):
        return open_document(paths[0])
    return assembled(paths, pairs, planets, stl_unit)


def _check_stl_unit(unit: Any, paths: Sequence[Path]) -> None:
    units = list(MM_PER_STL_UNIT)
    if unit not in units:
        raise GearLoadError("The unit of STL files is {units:list or}, and not {value}.", units=units, value=repr(unit))
    if not any(map(is_stl, paths)):
        raise GearLoadError("A unit for STL files is given, but no file is an STL file. Other files state their unit.")


def _check_pairs(pairs: Any) -> None:
    def is_pair(pair: Any) -> bool:
        return isinstance(pair, (list, tuple)) and len(pair) == 2 and all(isinstance(name, str) for name in pair)

    if not isinstance(pairs, (list, tuple)) or not all(map(is_pair, pairs)):
        raise GearLoadError("`pairs` needs a list in which each entry has the names of two gears.")
