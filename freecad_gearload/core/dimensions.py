"""A pair's dimensions, as values with their sources."""

from __future__ import annotations

import math

from . import involute
from .methods.trace import Trace
from .pair import BevelPair, CylindricalPair, Pair
from .results import Value


def dimensions(pair: Pair) -> tuple[Value, ...]:
    trace = Trace("geometry", pair.gears)
    for i, gear in enumerate(pair.gears):
        trace.value("z", gear.teeth, i, gear.origin)
        trace.value("m", gear.module, i, gear.origin)
        trace.value("alpha_n", gear.pressure_angle, i, gear.origin)
        if gear.helix_angle:
            trace.value("beta", gear.helix_angle, i, gear.origin)
        if gear.profile_shift:
            trace.value("x", gear.profile_shift, i, gear.origin)
    trace.value("u", pair.ratio)
    trace.value("b", pair.face_width, origin=pair.gears[0].origin)
    if isinstance(pair, CylindricalPair):
        _cylindrical(pair, trace)
    if isinstance(pair, BevelPair):
        _bevel(pair, trace)
    trace.value("eps_alpha", pair.contact_ratio)
    trace.value("eps_beta", pair.overlap_ratio)
    return tuple(trace.values)


def _cylindrical(pair: CylindricalPair, trace: Trace) -> None:
    for i, gear in enumerate(pair.gears):
        trace.value("d", gear.diameter, i)
        trace.value("d_a", abs(pair.tip_diameters[i]), i)
        trace.value("d_f", abs(involute.root_diameter(gear)), i)
        trace.value("d_w", 2.0 * pair.pitch_radii[i], i)
    trace.value("a", pair.centre_distance)
    trace.value("alpha_wt", math.degrees(pair.alpha_wt))


def _bevel(pair: BevelPair, trace: Trace) -> None:
    trace.value("Sigma", math.degrees(pair.shaft_angle))
    trace.value("R_e", pair.cone_distance)
    for i, delta in enumerate(pair.pitch_angles):
        trace.value("delta", math.degrees(delta), i)
        trace.value("d", pair.outer_diameters[i], i)
        trace.value("d_m", 2.0 * pair.pitch_radii[i], i)
