"""The user's preferences. They seed new objects and choose units; they never change a saved result."""

from __future__ import annotations

from typing import Any

import FreeCAD

from ..report.numbers import SYSTEMS


def _group() -> Any:
    return FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/GearLoad")


def unit_system() -> str:
    return SYSTEMS[_group().GetInt("Units", 0) % len(SYSTEMS)]


def set_unit_system(system: str) -> None:
    _group().SetInt("Units", SYSTEMS.index(system))
