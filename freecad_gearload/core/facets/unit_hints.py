"""An STL file states no unit. It is read in millimetres, and the size of its parts shows if that was wrong."""

from __future__ import annotations

from typing import Sequence

from ..basics.text import say, sentences

# Read as millimetres, a module of 8 mm becomes 0.008 in a file of metres, and 3.5 mm becomes 0.138 in one of inches.
_LARGEST_MODULE_IN_METRES = 0.0105
_LARGEST_MODULE_IN_INCHES = 0.14
_LARGEST_PART_IN_METRES = 0.6
_IN_METRES = say("If the file is in metres, scale it by 1000, or export it again in millimetres.")


def hint_from_module(label: str, module: float) -> str:
    """It is empty if the module is a usual one in millimetres."""
    if module > _LARGEST_MODULE_IN_INCHES:
        return ""
    fact = say(
        "{label} is read in millimetres, which gives a very small module of {module:.3g} mm.",
        label=label,
        module=module,
    )
    if module < _LARGEST_MODULE_IN_METRES:
        return sentences([fact, _IN_METRES])
    in_inches = say(
        "If the file is in inches, the module is {module:.3g} mm. Then scale it by 25.4, or export it again in "
        "millimetres.",
        module=module * 25.4,
    )
    return sentences([fact, in_inches])


def hint_from_sizes(sizes: Sequence[float]) -> str:
    """For a model in which no teeth were measured. `sizes` has the greatest extent of each of its parts."""
    if not sizes or max(sizes) > _LARGEST_PART_IN_METRES:
        return ""
    fact = say("Triangles are read in millimetres, and so no part is larger than {size:.2g} mm.", size=max(sizes))
    return sentences([fact, _IN_METRES])
