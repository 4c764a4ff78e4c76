"""Brings the objects of a file into a document."""

from __future__ import annotations

import zipfile
from pathlib import Path
from typing import Any

import FreeCAD

from ...core.basics.errors import GearLoadError
from ..document.facet_objects import add_facet_objects
from ..document.properties import ObjectKind, is_ours


def open_document(file: Path) -> Any:
    for document in FreeCAD.listDocuments().values():
        if document.FileName and Path(document.FileName) == file:
            return document
    try:
        document = FreeCAD.openDocument(str(file))
    except Exception as error:  # FreeCAD raises several kinds of error, and documents none of them.
        raise GearLoadError("FreeCAD cannot open {file}: {cause}", file=file, cause=error) from None
    if not document.Objects and b"<Object " in zipfile.ZipFile(file).read("Document.xml"):
        raise GearLoadError(
            "{file} is damaged: FreeCAD could read none of its objects. Try its backup (.FCBak).", file=file
        )
    return document


def is_document(file: Path) -> bool:
    return file.suffix.lower() == ".fcstd"


def is_step(file: Path) -> bool:
    return file.suffix.lower() in (".step", ".stp")


def is_stl(file: Path) -> bool:
    return file.suffix.lower() == ".stl"


def add_file(document: Any, file: Path, stl_unit: str | None) -> list[Any]:
    """Returns the new objects."""
    known_names = {obj.Name for obj in document.Objects}
    if is_document(file):
        _add_document(document, file)
    elif is_step(file):
        _add_step(document, file)
    else:
        add_facet_objects(document, str(file), stl_unit)
    return [obj for obj in document.Objects if obj.Name not in known_names]


def _add_document(document: Any, file: Path) -> None:
    """Analyses and bearings know their gears by internal names, which only the first file is sure to keep."""
    open_before = set(FreeCAD.listDocuments())
    source = open_document(file)
    objects = source.Objects
    if document.Objects:
        objects = [obj for obj in objects if not is_ours(obj) or is_ours(obj, ObjectKind.GEAR)]
    document.FileName = str(file.with_suffix(".parts"))  # FreeCAD copies links to other files only into a named file.
    try:
        document.copyObject(objects, False)
    except Exception as error:  # FreeCAD raises several kinds of error, and documents none of them.
        raise GearLoadError("FreeCAD cannot open {file}: {cause}", file=file, cause=error) from None
    finally:
        document.FileName = ""
        if source.Name not in open_before:
            FreeCAD.closeDocument(source.Name)  # The files to which it links stay open.
        FreeCAD.setActiveDocument(document.Name)


def _add_step(document: Any, file: Path) -> None:
    import Import

    shapes_before = len(document.findObjects("Part::Feature"))
    try:
        # With merge=True, FreeCAD 0.20 crashes on a file that has several shapes at its top level.
        Import.insert(str(file), document.Name, merge=False, useLinkGroup=False)
    except Exception as error:  # FreeCAD raises several kinds of error, and documents none of them.
        raise GearLoadError("FreeCAD cannot read {file} as STEP: {cause}", file=file, cause=error) from None
    if len(document.findObjects("Part::Feature")) == shapes_before:
        raise GearLoadError("{file} is damaged, or has no shapes in it.", file=file)
