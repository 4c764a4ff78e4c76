"""Finds and measures the gears of a bare solid."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .bevel import measure_bevel
from .cylindrical import measure_cylindrical
from .patterns import like_faces, rings_of
from .rack import measure_racks
from .samples import Border, Sampled
from .standards import Measured
from .worm import measure_worm


class Findings(NamedTuple):
    gears: list[Measured]
    other_rings: list[int]  # The tooth counts of rings that are no gears, or none that can be measured.
    is_broken: bool = False  # The solid could not be examined.


def measure(solid: Sampled) -> Findings:
    with np.errstate(all="ignore"):
        families, taken = like_faces(solid), np.zeros(len(solid.starts), dtype=bool)
        gears: list[Measured] = []
        others: list[int] = []
        for ring in rings_of(solid, families):
            if taken[ring.members].any():
                continue
            border = Border.of(solid, ring.faces, ring.axis)
            gear = len(border.r) and (
                measure_cylindrical(border, ring.axis, ring.teeth, solid.corners)
                or measure_bevel(border, ring.axis, ring.teeth)
            )
            if gear:
                gears.append(gear)
                taken[ring.members] = True
            elif ring.teeth >= 9 and len(ring.faces) >= 3 and _is_as_deep_as_teeth(border, ring.teeth):
                others += [] if any(ring.teeth % each == 0 for each in others) else [ring.teeth]
        gears += measure_racks(solid, families, taken)
        worm = measure_worm(solid, taken)
    return Findings(
        [*gears, worm] if worm else gears, sorted(set(others) - {each.options[0].gear.teeth for each in gears})
    )


def _is_as_deep_as_teeth(border: Border, teeth: int) -> bool:
    sideways = border.r[np.abs(border.n_t) > 0.5]
    return bool(len(sideways) and np.ptp(sideways) * teeth > 2.4 * sideways.mean())
