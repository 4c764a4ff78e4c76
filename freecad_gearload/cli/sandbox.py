"""Copies what a sandboxed FreeCAD cannot read into the folder that it shares with the command line.

A Snap and a Flatpak each have their own /tmp and /usr, and a Snap cannot read the hidden folders in home.
"""

from __future__ import annotations

import contextlib
import hashlib
import html
import os
import re
import shutil
import tempfile
import zipfile
import zlib
from pathlib import Path

from ..api.model_files import is_freecad_document
from ..paths import PACKAGE
from .install import copy_package

_LINKED_FILE = re.compile(r'<XLink\w*\s[^>]*?\bfile="([^"]+)"')
_DIGEST_LENGTH = 12


def readable_package(shared_folder: Path) -> Path:
    """GearLoad's code, or a copy of it. The copy is kept until the code changes, so that it is compiled only once."""
    if _is_readable(PACKAGE):
        return PACKAGE
    files = sorted(file for file in PACKAGE.rglob("*.*") if "__pycache__" not in file.parts)
    state = [(str(file), file.stat().st_size, file.stat().st_mtime_ns) for file in files]
    copies = shared_folder / "gearload-code" / _digest(PACKAGE)
    current = copies / _digest(state)
    if not current.is_dir():
        copies.mkdir(parents=True, exist_ok=True)
        for outdated in set(copies.iterdir()) - {current}:
            shutil.rmtree(outdated, ignore_errors=True)
        with tempfile.TemporaryDirectory(dir=copies.parent) as scratch:
            new_copy = Path(scratch) / "new"
            copy_package(new_copy)
            with contextlib.suppress(OSError):  # Another command may have made the same copy in the meantime.
                new_copy.rename(current)
    return current / PACKAGE.name


def readable_model(model: Path, mirror: Path) -> Path:
    """The model, or a copy of it. The files that it links to are copied too, so that relative links still work."""
    files = _with_linked_files(model)
    if all(map(_is_readable, files)):
        return model
    for file in files:
        copy_into(mirror, file)
    return _place_in(mirror, model)


def copy_into(mirror: Path, file: Path) -> Path:
    copy = _place_in(mirror, file)
    copy.parent.mkdir(parents=True, exist_ok=True)
    return Path(shutil.copyfile(file, copy))


def _place_in(mirror: Path, file: Path) -> Path:
    """A copy has its whole original path below the mirror."""
    return mirror / file.relative_to(file.anchor)


def _is_readable(path: Path) -> bool:
    """Only the ordinary folders in home are sure to be readable in both kinds of sandbox."""
    home = Path.home()
    for spelling in (path, path.resolve()):
        if home not in spelling.parents or re.match(r"\.|snap$", spelling.relative_to(home).parts[0]):
            return False
    return True


def _with_linked_files(model: Path) -> list[Path]:
    files = [model]
    for file in files:  # The list grows, so the links of linked files are followed too.
        for link in _links_in(file):
            linked = Path(os.path.abspath(file.parent / link))
            if linked not in files and is_freecad_document(link) and linked.is_file():
                files.append(linked)
    return files


def _links_in(file: Path) -> list[str]:
    try:
        with zipfile.ZipFile(file) as archive:
            xml = archive.read("Document.xml").decode(errors="replace")
    except (zipfile.BadZipFile, KeyError, zlib.error):  # It is no FreeCAD document, or it is damaged.
        return []
    return [html.unescape(link) for link in _LINKED_FILE.findall(xml)]


def _digest(value: object) -> str:
    return hashlib.sha256(ascii(value).encode()).hexdigest()[:_DIGEST_LENGTH]
