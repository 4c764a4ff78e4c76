"""The standard tooth sizes."""

from __future__ import annotations

import math

from ..basics import units
from ..basics.tables import data_file
from ..basics.text import Text, say


def is_tiny(module: float) -> bool:
    """Such a module is rare. But one of up to 5 mm looks like it, if its inches are read as millimetres."""
    return module < 0.198


def standard_modules(in_inches: bool = False) -> list[float]:
    """The standard modules, or the modules of the standard diametral pitches, in mm and in rising order."""
    sizes = data_file("geometry")
    if in_inches:
        return sorted(units.INCH / pitch for pitch in sizes["diametral_pitches"])
    return [float(module) for module in sizes["modules"]]


def is_inch_sized(module: float) -> bool:
    """Whether the diametral pitch is a round number (a multiple of 1/4), while the module is not."""
    pitch_in_quarters = 4.0 * units.INCH / module
    is_round_pitch = math.isclose(pitch_in_quarters, round(pitch_in_quarters), rel_tol=1e-4)
    steps_per_mm = 20.0 if module < 3.0 else 4.0
    module_in_steps = module * steps_per_mm
    is_round_module = abs(module_in_steps - round(module_in_steps)) <= 1e-3
    return is_round_pitch and not is_round_module


def format_tooth_size(module: float) -> Text:
    """Names the diametral pitch if the teeth have an inch size, and the module otherwise."""
    if is_inch_sized(module):
        return say("diametral pitch {pitch}", pitch=units.INCH / module)
    return say("module {module}", module=float(module))
