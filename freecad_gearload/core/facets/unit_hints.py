"""An STL file has no unit. Unless the user states one, it is read in millimetres, and its sizes show a mistake."""

from __future__ import annotations

from typing import Sequence

from ..basics.hints import hint
from ..basics.text import say, sentences
from ..gears.standard_sizes import is_tiny

MM_PER_STL_UNIT = {"mm": 1.0, "cm": 10.0, "inch": 25.4, "m": 1000.0}
# Read as millimetres, a module of 10 mm becomes 0.01 in a file of metres.
_LARGEST_MODULE_IN_METRES = 0.0105
_LARGEST_PART_IN_METRES = 0.6


def hint_from_module(label: str, module: float) -> str:
    """It is empty if the module is a usual one in millimetres."""
    if not is_tiny(module):
        return ""
    fact = say(
        "{label} is read in millimetres, which gives a very small module of {module:.3g} mm.",
        label=label,
        module=module,
    )
    if module < _LARGEST_MODULE_IN_METRES:
        unit, guess = "m", say("If the file is in metres, the module is {module:.3g} mm.", module=module * 1000.0)
    else:
        unit, guess = "inch", say("If the file is in inches, the module is {module:.3g} mm.", module=module * 25.4)
    return sentences([fact, guess, _how_to_state(unit)])


def hint_from_sizes(sizes: Sequence[float]) -> str:
    """For a model in which no teeth were measured. `sizes` has the greatest extent of each of its parts."""
    if not sizes or max(sizes) > _LARGEST_PART_IN_METRES:
        return ""
    fact = say("Triangles are read in millimetres, and so no part is larger than {size:.2g} mm.", size=max(sizes))
    return sentences([fact, say("The file may be in metres."), _how_to_state("m")])


def _how_to_state(unit: str) -> str:
    return hint(
        in_freecad=say(
            "In that case, scale the mesh by {factor:g}, or give stl_unit='{unit}' to open_files.",
            factor=MM_PER_STL_UNIT[unit],
            unit=unit,
        ),
        on_command_line=say(
            "In that case, add --stl-unit {unit} for an STL file, or export it again in millimetres. "
            "The flag also takes cm and mm.",
            unit=unit,
        ),
    )
