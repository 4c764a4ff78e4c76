"""What the user says about a model's drive. Gears are named by their keys."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Mapping

from ..core.drive import Load, Override, Service
from ..core.materials import Material


@dataclass(frozen=True)
class Setup:
    gears: tuple[str, ...] = ()
    added_meshes: tuple[tuple[str, str], ...] = ()  # Rated even where the gears are not positioned.
    removed_meshes: tuple[tuple[str, str], ...] = ()
    driver: str = ""
    load: Load = Load(speed=0.0)
    service: Service = Service()
    materials: Mapping[str, Material] = field(default_factory=dict)
    friction_angle: float | None = None
    method: str = ""
    factors: Mapping[str, Mapping[str, Override]] = field(default_factory=dict)
