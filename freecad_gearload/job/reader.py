"""Opens a job, which is a file or a dictionary, and reads it as a Drive."""

from __future__ import annotations

import os
from dataclasses import replace
from pathlib import Path
from typing import Any, Mapping, NamedTuple, Union

from ..core.analysis.unused_inputs import unused_in_drive
from ..core.basics.errors import GearLoadError
from ..core.gears.materials import Material
from ..core.records.drive import Drive
from .drive_job import read_drive_job
from .keys.material_file import own_materials, read_material_file
from .lone_job import LONE_KEYS, read_lone_job
from .pair_job import read_pair_job
from .parsing.nodes import Node
from .parsing.yaml_file import check_format, read_yaml

Job = Union[str, "os.PathLike[str]", Mapping[str, Any]]  # The path of a job file, or a dictionary with its keys.


class OpenedJob(NamedTuple):
    root: Node  # All keys except `format` and `material_file`.
    user_materials: dict[str, Material]  # The materials that the job may name, besides those that GearLoad ships.
    material_file: str  # The absolute path of the material file that the job names, or "".


def open_job(job: Job) -> OpenedJob:
    if not isinstance(job, (str, os.PathLike, Mapping)):
        raise GearLoadError("A job is the path of a file or a dictionary, not {given}.", given=type(job).__name__)
    root = check_format(Node.of(job) if isinstance(job, Mapping) else read_yaml(job))
    folder = Path() if isinstance(job, Mapping) else Path(job).parent
    user_materials = own_materials()
    material_file = ""
    other_entries = {}
    for key, node in root.entries().items():
        if key.casefold() == "material_file":
            material_file = os.path.abspath(folder / node.text().replace("\\", "/"))
            user_materials = read_material_file(Path(material_file), user_materials)
        elif key.casefold() != "format":
            other_entries[key] = node
    return OpenedJob(Node(other_entries, root.path, root.place), user_materials, material_file)


def _has_only_other_parts(root: Node) -> bool:
    keys = {key.casefold() for key in root.entries()}
    return not keys.isdisjoint(LONE_KEYS) and keys.isdisjoint(("pinion", "wheel"))


def read_job(job: Job) -> Drive:
    """A job with the key `gears` describes a whole drive. Any other describes one pair, or parts without gears."""
    root, user_materials, _ = open_job(job)
    if any(key.casefold() == "gears" for key in root.entries()):
        drive = read_drive_job(root, user_materials)
    elif _has_only_other_parts(root):
        drive = read_lone_job(root, user_materials)
    else:
        drive = read_pair_job(root, user_materials)
    findings = (*drive.findings, *root.unused_warnings(), *unused_in_drive(drive))
    return replace(drive, own_materials=user_materials, findings=findings)
