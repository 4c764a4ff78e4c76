"""Installs the workbench in FreeCAD's Mod folder."""

from __future__ import annotations

import shutil
import tempfile
from pathlib import Path

from .. import __version__
from ..core.basics.errors import GearLoadError
from ..core.basics.system_errors import reason_of
from ..core.basics.text import tr
from ..paths import PACKAGE, RESOURCES

_MARKER_FILE = "installed-by-gearload.txt"  # Only a folder with this file is ever replaced.
_START_FUNCTION_BY_FILE = {"Init.py": "start", "InitGui.py": "start_gui"}


def install_workbench(mod_folder: Path) -> str:
    """Copies the package, and returns the message for the user.

    A link would not work, because FreeCAD restores saved objects only from code that is really in its Mod folder.
    """
    target = mod_folder / "GearLoad"
    try:
        for existing in _existing_installations(mod_folder, target):
            if existing.resolve() == PACKAGE.parent:
                return tr("GearLoad already runs from {folder}.", folder=existing) + "\n"
            is_our_copy = existing == target and not existing.is_symlink() and (existing / _MARKER_FILE).is_file()
            if not is_our_copy:
                raise GearLoadError(
                    "This command did not install {folder}, so it is left alone. Remove it first.", folder=existing
                )
        mod_folder.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(prefix=".gearload-", dir=mod_folder.parent) as scratch:
            new_copy = Path(scratch) / "new"
            _copy_workbench(new_copy)
            _replace_folder(target, new_copy, backup=Path(scratch) / "old")
    except OSError as error:
        raise GearLoadError(
            "Cannot install into {folder}: {cause}.", folder=mod_folder, cause=reason_of(error)
        ) from None
    return tr("GearLoad {version} is installed in {path}. Restart FreeCAD.", version=__version__, path=target) + "\n"


def _existing_installations(mod_folder: Path, target: Path) -> list[Path]:
    folders = [package.parent for package in mod_folder.glob(f"*/{PACKAGE.name}")]
    if target.exists() or target.is_symlink():
        folders.append(target)
    return folders


def copy_package(folder: Path) -> None:
    """Copies the package into the folder, with its resources inside it."""
    shutil.copytree(PACKAGE, folder / PACKAGE.name, ignore=shutil.ignore_patterns("__pycache__", "resources"))
    shutil.copytree(RESOURCES, folder / PACKAGE.name / "resources", ignore=shutil.ignore_patterns("__pycache__"))


def _copy_workbench(folder: Path) -> None:
    copy_package(folder)
    for name, function in _START_FUNCTION_BY_FILE.items():
        code = f"import freecad_gearload.startup\n\nfreecad_gearload.startup.{function}()\n"  # Not shown
        (folder / name).write_text(code)
    notice = f"GearLoad {__version__}. `gearload install` replaces this folder.\n"  # Not shown
    (folder / _MARKER_FILE).write_text(notice)


def _replace_folder(target: Path, new_copy: Path, backup: Path) -> None:
    """If the new copy cannot be moved into place, the old folder is put back."""
    if target.exists():
        target.rename(backup)
    try:
        new_copy.rename(target)
    except OSError:
        if backup.exists():
            backup.rename(target)
        raise
