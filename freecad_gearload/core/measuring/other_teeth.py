"""Judges repeating faces that were not measured as a gear. Teeth are worth a note, but holes and blades are not."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..basics.terms import GearKind
from .numerics import circular_mean
from .samples import Border
from .standards import TOOTH_DEPTHS, Limits

# The least depth in modules, for up to so many teeth. Bolt heads have 6 lobes, or 12 shallow corners.
_LEAST_DEPTHS = ((6, 1.5), (12, 0.7), (math.inf, 0.5))
_THICKNESSES = Limits(0.15, 0.85)  # Shares of the pitch. The blades of a fan are thinner.
_LEAST_LEAN = 0.15  # The sine of the angle by which a face must lean to be more than the side of a window.
_SQUARELY = 0.9  # A normal with such a large component points in that direction.

# The pitch of each usual belt, and how far its pitch line lies outside the pulley, in mm. The figures are unconfirmed.
BELTS = ((2.0, 0.254), (2.032, 0.254), (3.0, 0.381), (5.0, 0.572), (5.08, 0.254), (8.0, 0.686), (9.525, 0.381))
PULLEY_RADIUS_ERROR = 0.03  # mm
_DEEPEST_GROOVE = 0.6  # As a share of the belt's pitch. The teeth of a gear are 0.72 of their pitch deep.


class OtherTeeth(NamedTuple):
    """Teeth that are not those of a gear, or that could not be measured."""

    number: int
    is_shallow: bool  # They are taken for a belt pulley, a spline or a knurl.
    kind: GearKind | None = None  # Facets may show a bevel gear or a worm, whose size they do not give.


def other_teeth(border: Border, number: int) -> OtherTeeth | None:
    """`border` has the faces of one step of a circular pattern. The result is None if they do not form a tooth."""
    if border.is_empty or _is_hole(border) or not _has_tooth_thickness(border, number):
        return None
    on_flanks = border.r[border.anywhere_on_face(border.faces_sideways)]
    radii = Limits(float(on_flanks.min()), float(on_flanks.max()))
    depth = radii.width * number / (2.0 * radii.middle)
    if depth < next(least for most_teeth, least in _LEAST_DEPTHS if number <= most_teeth):
        return None
    whole_radii = Limits(float(border.r.min()), float(border.r.max()))
    is_shallow = whole_radii.width * number / (2.0 * whole_radii.middle) < TOOTH_DEPTHS.low
    return OtherTeeth(number, is_shallow or fits_a_belt(number, whole_radii))


def fits_a_belt(teeth: int, radii: Limits) -> bool:
    """Whether the tips and the roots are those of a pulley for a usual toothed belt."""
    return any(
        abs(teeth * pitch / (2.0 * math.pi) - offset - radii.high) < PULLEY_RADIUS_ERROR
        and radii.width < _DEEPEST_GROOVE * pitch
        for pitch, offset in BELTS
    )


def _is_hole(border: Border) -> bool:
    """Whether the faces form a hole along the axis, a round pocket for a ball, or a window for a roller."""
    is_closed = border.n_r.max() > _SQUARELY and border.n_r.min() < -_SQUARELY
    on_flank = border.anywhere_on_face(border.faces_sideways)
    is_round_pocket = np.any(on_flank & (np.abs(border.n_z) > _SQUARELY))
    leans = np.any(np.abs(border.n_r) > _LEAST_LEAN) or np.any(on_flank & (np.abs(border.n_z) > _LEAST_LEAN))
    return bool(is_closed or is_round_pocket or not leans)


def _has_tooth_thickness(border: Border, number: int) -> bool:
    pitch = 2.0 * math.pi / number
    front, back = (border.angle[border.faces_sideways & (side * border.n_t > 0.0)] for side in (1, -1))
    if not len(front) or not len(back):
        return False
    return _THICKNESSES.include((circular_mean(front, pitch) - circular_mean(back, pitch)) % pitch / pitch)
