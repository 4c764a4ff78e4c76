"""The threads of set screws, and the forces that they hold."""

from __future__ import annotations

import functools
import re
from typing import NamedTuple

from ...basics.errors import GearLoadError
from ...basics.tables import ORIGIN_BY_STATUS, data_file
from ...basics.terms import Origin
from ...basics.units import INCH, LBF
from ...records.shaft_results import JOINT_METHOD

# The pitch, the length or the unit that may follow a size, as in M4x0.7, #8-32 or 1/4 in.
_AFTER_SIZE = re.compile(r'([-X×].*|IN|")$')


class SetScrew(NamedTuple):
    size: str
    diameter: float
    force: float  # In N, along the surface of the shaft.
    origin: Origin


@functools.lru_cache(maxsize=None)
def set_screws() -> dict[str, SetScrew]:
    data, screws = data_file(JOINT_METHOD), {}
    for table, length_unit, force_unit in (("metric_screws", 1.0, 1.0), ("inch_screws", INCH, LBF)):
        for size, (diameter, force, status) in data[table].items():
            screws[size] = SetScrew(size, diameter * length_unit, force * force_unit, ORIGIN_BY_STATUS[status])
    return screws


def set_screw(size: str) -> SetScrew:
    name = _AFTER_SIZE.sub("", size.upper().replace(" ", "").replace("NO.", "#"))
    if name not in set_screws():
        raise GearLoadError(
            "'{size}' is not a known size of set screw. The sizes are {sizes:list}.",
            size=size,
            sizes=list(set_screws()),
        )
    return set_screws()[name]


def series_of(size: str) -> list[SetScrew]:
    """All metric screws or all inch screws, the smallest first."""
    return [screw for screw in set_screws().values() if screw.size.startswith("M") == size.startswith("M")]


def nearest_metric_screw(diameter: float) -> SetScrew:
    return min(series_of("M"), key=lambda screw: abs(screw.diameter - diameter))
