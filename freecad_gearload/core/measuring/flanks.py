"""Fits an involute to both flanks of a tooth, on a cylinder or on a sphere."""

from __future__ import annotations

import math
from typing import Callable, NamedTuple

import numpy as np

from .samples import Array, circular_mean, wrapped

# Shares of the tooth's depth. Below lie fillet and undercut, and above a rounded tip.
_ZONES = ((0.45, 0.9), (0.32, 1.0), (0.45, 1.0), (0.56, 1.0), (0.56, 0.9))
ROUGHEST = 0.02  # Modules by which a flank may miss the involute.
FINEST = 1e-3  # No model is trusted beyond this.
DEPTHS = (1.5, 3.0)  # Modules. Splines, pulleys and knurls are shallower.
THICKNESSES = (0.4, 0.66)  # Of the pitch, at half depth. A sprocket's teeth are thinner.
Involute = Callable[[Array, Array], Array]  # The angle at a height, for a base height.


class Points(NamedTuple):
    height: Array  # A radius, or a cone angle.
    angle: Array
    side: Array  # +1 on the flank that faces forward.
    part: Array  # Teeth that a groove or a chevron parts may be out of line.
    lever: Array  # By how much the angle grows with the twist.


class Fit(NamedTuple):
    base: float
    base_range: tuple[float, float]  # What the points leave open.
    error: float  # In modules.
    twist: float  # What is to be added to the twist that was assumed.
    middle: float  # A height on the flanks, and half of the angle between them there.
    half_angle: float


def plane_involute(radius: Array, base: Array) -> Array:
    roll = np.sqrt(np.maximum((radius / base) ** 2 - 1.0, 0.0))
    return roll - np.arctan(roll)


def fit_flanks(
    points: Points, teeth: int, low: float, high: float, involute: Involute, is_ring: bool = False
) -> Fit | None:
    """None where these are not the flanks of a gear that has its roots at `low` and its tips at `high`."""
    share, fits = (points.height - low) / (high - low), []
    for start, end in _ZONES:
        inside = (share >= start) & (share <= end + 1e-6)
        fits.append(_fit(Points(*(column[inside] for column in points)), teeth, involute))
    usable = [fit for fit in fits if fit]
    if not usable or usable[0].error > ROUGHEST:
        return None
    best = min(usable, key=lambda fit: (fit.base_range[1] - fit.base_range[0]) * (fit.error + 0.01 * FINEST))
    # Where a flank is only near an involute, each zone leans its own way.
    bases = [*best.base_range, *(fit.base for fit in usable if fit.error < 3.0 * best.error + FINEST)]
    best = best._replace(base_range=(min(bases), max(bases)))
    half_depth = involute(np.array([best.middle, (low + high) / 2.0]), np.array(best.base))
    thickness = (best.half_angle + half_depth[0] - half_depth[1]) * teeth / math.pi
    return best if THICKNESSES[0] - 0.1 * is_ring <= thickness <= THICKNESSES[1] else None


def _fit(points: Points, teeth: int, involute: Involute) -> Fit | None:
    pitch, parts = 2.0 * math.pi / teeth, np.unique(points.part)
    patches = [(points.part == part) & (points.side == side) for part in parts for side in (1, -1)]
    if not patches or not all(patch.any() for patch in patches):
        return None
    low, high = float(points.height.min()), float(points.height.max())
    if high - low < 1e-6 * high or len(np.unique(np.round(20.0 * (points.height - low) / (high - low)))) < 3:
        return None
    angle, lever = points.angle.copy(), points.lever.copy()
    for patch in patches:
        mean = circular_mean(angle[patch], pitch)
        angle[patch] = mean + wrapped(angle[patch] - mean, pitch)
    for part in parts:
        lever[points.part == part] -= lever[points.part == part].mean()
    # Where each part has its profile at one end only, the twist stays as it was assumed.
    design = np.column_stack([*patches, lever * (np.ptp(lever) > 0.02 * np.abs(points.lever).max())]).astype(float)
    inverse = np.linalg.pinv(design, rcond=1e-9)

    def solved(bases: Array) -> tuple[Array, Array]:
        unwound = angle[:, None] + points.side[:, None] * involute(points.height[:, None], bases[None])
        answer = inverse @ unwound
        return np.sqrt(((unwound - design @ answer) ** 2).mean(axis=0)) * teeth / 2.0, answer

    middle = (low + high) / 2.0
    base, reach = 0.8 * middle, 0.25 * middle
    for _ in range(6):
        bases = np.linspace(base - reach, base + reach, 21)
        base, reach = float(bases[solved(bases)[0].argmin()]), reach / 8.0
    errors, answer = solved(np.array([base]))
    steps = base * np.geomspace(1e-6, 0.1, 40)
    allowed = [steps[solved(base + sign * steps)[0] <= 12.0 * errors[0] + FINEST].max(initial=0.0) for sign in (-1, 1)]
    rolled = 2.0 * float(involute(np.array(middle), np.array(base)))
    half_angle = (float(answer[0, 0] - answer[1, 0]) - rolled) % pitch / 2.0
    return Fit(base, (base - allowed[0], base + allowed[1]), float(errors[0]), float(answer[-1, 0]), middle, half_angle)
