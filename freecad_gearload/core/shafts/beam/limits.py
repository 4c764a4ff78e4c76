"""Guide values for the bending, the twist and the speed of a shaft. Each is the lenient end of its range."""

from __future__ import annotations

import math
from typing import Mapping, NamedTuple, Sequence

from ...basics.terms import GearKind, Origin
from ...basics.text import say
from ...gears.gear import Gear
from ...gears.materials import GIVEN_BY_USER
from ...records.drive import Bearing, BearingType, Override
from ..bearings.catalogue import is_insert

SHIGLEY = say("Shigley's Mechanical Engineering Design, Table 7-2")
GUIDE_VALUE = say("A usual guide value")


class Limit(NamedTuple):
    value: float
    reference: str
    origin: Origin

    @property
    def is_binding(self) -> bool:
        """Only a limit from a source or from the user fails a shaft. Any other gives a warning."""
        return self.origin in (Origin.TABLE, Origin.USER)


BEARING_SLOPES = {  # In radians, by the type of the bearing. Other types have no limit.
    BearingType.BALL: Limit(0.003, SHIGLEY, Origin.TABLE),
    BearingType.ROLLER: Limit(0.0012, SHIGLEY, Origin.TABLE),
    BearingType.TAPERED: Limit(0.0012, SHIGLEY, Origin.TABLE),
    BearingType.ANGULAR_CONTACT: Limit(
        0.003, say("{source}, as for a deep-groove bearing", source=SHIGLEY), Origin.UNCONFIRMED
    ),
}
GEAR_SLOPE = Limit(0.002, GUIDE_VALUE, Origin.UNCONFIRMED)
UNCROWNED_SLOPE = 0.0005  # Above this slope, Shigley's Table 7-2 asks for crowned teeth.
# Each row has the smallest module and its deflection, in mm. The source gives them by diametral pitch.
GEAR_DEFLECTIONS = ((2.5, 0.254), (1.3, 0.127), (0.0, 0.0762))
WORM_DEFLECTION = 0.04  # In mm, for module 1. It grows with the square root of the module.
WORM_SOURCE = say("DIN 3996, 0.04 · √m, from a secondary source")
PLASTIC_DEFLECTION_IN_MODULES = 0.25
DIAMETERS_PER_DEGREE = 20.0  # A long shaft may twist by one degree over this many diameters.
LEAST_TWIST_LIMIT = 2.0  # In degrees. The rule for long shafts would fail short gearbox shafts that run well.
SPEED_MARGIN = 1.25  # The first critical speed must be this many times the running speed.


def given(override: Override | None, gear_ids: Sequence[str]) -> Limit | None:
    """The user's limit for these gears. If they have several, the strictest counts."""
    if isinstance(override, Mapping):
        override = min((override[name] for name in gear_ids if name in override), default=None)
    return None if override is None else Limit(override, GIVEN_BY_USER, Origin.USER)


def bearing_slope(bearing: Bearing) -> Limit | None:
    """An insert turns in its housing until it is in line with the shaft."""
    return None if is_insert(bearing) else BEARING_SLOPES.get(bearing.type or BearingType.BALL)


def gear_slope(gear: Gear, is_soft: bool) -> Limit | None:
    """Plastic teeth yield to a slope, and a worm's thread does not feel it."""
    return None if is_soft or gear.kind == GearKind.WORM else GEAR_SLOPE


def gear_deflection(gear: Gear, is_soft: bool) -> Limit:
    module = float(gear.module)
    for_metal = _metal_deflection(gear.kind, module)
    if is_soft:
        reference = say("A quarter of the module, and at least the limit for metal gears")
        return Limit(max(PLASTIC_DEFLECTION_IN_MODULES * module, for_metal.value), reference, Origin.DEFAULT)
    return for_metal


def _metal_deflection(kind: GearKind, module: float) -> Limit:
    """A worm that bends leaves the hollow of its wheel's teeth, so it may bend much less than a spur gear."""
    if kind == GearKind.WORM:
        return Limit(WORM_DEFLECTION * math.sqrt(module), WORM_SOURCE, Origin.TABLE)
    deflection = next(deflection for smallest, deflection in GEAR_DEFLECTIONS if module >= smallest)
    return Limit(deflection, SHIGLEY, Origin.TABLE)


def twist(length_in_diameters: float) -> Limit:
    """The limit, in degrees, for the length of the shaft that carries torque."""
    return Limit(max(length_in_diameters / DIAMETERS_PER_DEGREE, LEAST_TWIST_LIMIT), GUIDE_VALUE, Origin.UNCONFIRMED)
