"""Recognises model files, and checks that a file is complete before FreeCAD opens it."""

from __future__ import annotations

import os
import re
import zipfile
import zlib
from pathlib import Path
from xml.parsers import expat

from ..core.basics.errors import GearLoadError
from ..core.basics.system_errors import reason_of

_DOCUMENT_SUFFIX = ".fcstd"
_STEP_SUFFIXES = (".step", ".stp")
_MODEL_SUFFIXES = (_DOCUMENT_SUFFIX, *_STEP_SUFFIXES, ".stl", ".3mf")
# A STEP file has these words near its start and near its end.
_STEP_START = b"ISO-10303-21"
_STEP_END = b"END-ISO-10303-21"
_BYTES_AT_START = 4096
_BYTES_AT_END = 65536
_CONTROL_CHARACTERS = re.compile(rb"[\x00-\x08\x0b\x0c\x0e-\x1f]")
_DAMAGED_ARCHIVE_ERRORS = (
    zipfile.BadZipFile,
    KeyError,
    expat.ExpatError,
    zlib.error,
    EOFError,
    NotImplementedError,
    RuntimeError,
)


def is_model(file: str) -> bool:
    return Path(file).suffix.lower() in _MODEL_SUFFIXES


def is_freecad_document(file: str) -> bool:
    return file.lower().endswith(_DOCUMENT_SUFFIX)


def check_readable(file: str) -> None:
    """A file of triangles is checked while it is read."""
    if not is_model(file):
        raise GearLoadError("{file} is not a model. A model is an FCStd, STEP, STL or 3MF file.", file=file)
    try:
        if is_freecad_document(file):
            _check_document(file)
        elif file.lower().endswith(_STEP_SUFFIXES):
            _check_step_file(file)
        else:
            os.stat(file)
    except OSError as error:
        raise GearLoadError("Cannot read {file}: {cause}.", file=file, cause=reason_of(error)) from None


def _check_document(file: str) -> None:
    """FreeCAD reads a broken document up to the damage, and does not report that the rest is missing."""
    try:
        with zipfile.ZipFile(file) as archive:
            # FreeCAD writes the control characters of labels unchanged, although XML forbids them.
            xml = _CONTROL_CHARACTERS.sub(b" ", archive.read("Document.xml"))
            expat.ParserCreate().Parse(xml, True)
            if archive.testzip():
                raise zipfile.BadZipFile
    except _DAMAGED_ARCHIVE_ERRORS:
        raise GearLoadError(
            "{file} is damaged, or is not a FreeCAD document. Try its backup (.FCBak).", file=file
        ) from None


def _check_step_file(file: str) -> None:
    with open(file, "rb") as stream:
        start = stream.read(_BYTES_AT_START)
        size = stream.seek(0, os.SEEK_END)
        stream.seek(max(size - _BYTES_AT_END, 0))
        end = stream.read()
    if _STEP_START not in start.upper() or _STEP_END not in end.upper():
        raise GearLoadError("{file} is incomplete, or is not a STEP file.", file=file)
