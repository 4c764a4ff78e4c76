"""The user's preferences. They set the units and the defaults of new objects, and never change a saved result."""

from __future__ import annotations

from typing import Any

import FreeCAD

from ...core.basics.numbers import SYSTEMS, Units
from ...core.basics.text import shown
from ...core.rating.registry import Standard

STANDARD = "Standard"
GEAR_MATERIAL = "Material"
WORM_WHEEL_MATERIAL = "WormWheelMaterial"
DEFAULT_ARROW_STYLE = {
    "ArrowScale": 1.0,
    "ArrowThickness": 1.0,
    "ShowLabels": True,
    "ShowLegend": True,
    "ShowUtilisation": True,
}
_CURRENT_METAL_METHODS = ["iso6336", "iso10300", "agma2101", "agma2003", "agma6134", "din3996"]
# For each preference of a required safety factor: the symbol that it overrides, and in which methods.
_SAFETY_FACTORS = {
    "SafetyMetalRoot": ("S_Fmin", _CURRENT_METAL_METHODS),
    "SafetyMetalFlank": ("S_Hmin", _CURRENT_METAL_METHODS),
    "SafetyPlasticRoot": ("S_Fmin", ["vdi2736"]),
    "SafetyPlasticFlank": ("S_Hmin", ["vdi2736"]),
    "SafetyCatalogues": ("S_min", ["jgma403", "bs545", "bs436", "bs721", "lewis"]),
}


def group() -> Any:
    """The parameter group in which FreeCAD stores these preferences."""
    return FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/GearLoad")  # Not shown


def unit_system() -> str:
    return SYSTEMS[group().GetInt("Units", 0) % len(SYSTEMS)]


def set_unit_system(system: str) -> None:
    group().SetInt("Units", SYSTEMS.index(system))


def prefers_imperial() -> bool:
    return unit_system() == "imperial"


def arrow_style() -> dict[str, Any]:
    style = {}
    for name, default in DEFAULT_ARROW_STYLE.items():
        if isinstance(default, bool):
            style[name] = group().GetBool(name, default)
        else:
            style[name] = group().GetFloat(name, default)
    return style


def verdict_standard() -> str:
    """The standard that gives the verdict of a new analysis. It is empty for the most current methods."""
    return Standard.AGMA.value if group().GetString(STANDARD, "") == Standard.AGMA else ""


def gear_material() -> str:
    """The name of the default material. It is empty if the user has not chosen a material."""
    return group().GetString(GEAR_MATERIAL, "")


def worm_wheel_material() -> str:
    """The name of the default material of worm wheels. It is empty if the user has not chosen a material."""
    return group().GetString(WORM_WHEEL_MATERIAL, "")


def safety_factor_overrides() -> dict[str, dict[str, float]]:
    """The required safety factors that the user has set, by method and symbol."""
    overrides: dict[str, dict[str, float]] = {}
    for name, (symbol, methods) in _SAFETY_FACTORS.items():
        required = group().GetFloat(name, 0.0)
        if required > 0.0:
            for method in methods:
                overrides.setdefault(method, {})[symbol] = required
    return overrides


def in_preferred_units(text: str) -> str:
    """A text as the user reads it."""
    return shown(text, units=Units(unit_system()))
