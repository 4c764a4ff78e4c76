"""How exactly gears are made. Teeth that overlap by less than that in the model are no reason to stop anybody."""

from __future__ import annotations

from typing import NamedTuple

from ..basics.text import say
from ..gears.gear import Gear

_LEAST_TOLERANCE = 0.03  # Modules. Large teeth are made less exactly than small ones.
_MOST_TOLERANCE = 0.15  # Modules. Whoever makes very small teeth must work more exactly.


class Making(NamedTuple):
    """A way of making gears. The figures are GearLoad's own, and no source confirms them."""

    usual_error: float  # Of two gears and their centre distance together, in mm.
    remark: str  # A template with the place `tolerance`.

    def tolerance(self, module: float) -> float:
        """The overlap in mm that is lost in the errors of making teeth of this size."""
        return min(max(self.usual_error, _LEAST_TOLERANCE * module), _MOST_TOLERANCE * module)


PRINTED = Making(0.2, say("Printed gears vary by about {tolerance:.2g mm} anyway, so they usually run in."))
MOULDED = Making(0.1, say("Plastic gears vary by about {tolerance:.2g mm} anyway, so they usually run in."))
CUT = Making(0.05, say("Gears vary by about {tolerance:.2g mm} even if they are cut, so check the play at assembly."))


def making_of(*gears: Gear) -> Making:
    """The roughest way in which one of the gears is made. A gear without a material is cut, as it is rated as steel."""
    if any(gear.is_printed for gear in gears):
        return PRINTED
    return MOULDED if any(gear.is_plastic for gear in gears) else CUT
