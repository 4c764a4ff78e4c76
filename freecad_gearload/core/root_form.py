"""The critical section of a tooth root, where a tangent at a set angle touches its fillet. Lengths are in modules."""

from __future__ import annotations

import math
from typing import NamedTuple

from .elementwise import Real, arctan, maximum, sqrt

_SIN_60 = math.sqrt(3.0) / 2.0


class Root(NamedTuple):
    s_Fn: Real  # The chord.
    rho_F: Real  # The fillet's radius.
    depth: Real  # How far the chord lies inside the reference circle.


class Lever(NamedTuple):
    h_F: Real  # From the chord to where the load crosses the tooth's centre line.
    cos_load_angle: Real


def generated_root(z: Real, tan_alpha: Real, x: Real, dedendum: Real, radius: Real, thickening: Real = 0.0) -> Root:
    """An external tooth of `z` virtual teeth, as a rack with this tip radius cuts it; at the 30° tangent."""
    secant = sqrt(1.0 + tan_alpha * tan_alpha)
    E = math.pi / 4.0 - 0.5 * thickening - dedendum * tan_alpha - radius * (secant - tan_alpha)
    G = radius - dedendum + x
    slope, H = 2.0 * G / z, (math.pi - 2.0 * E) / z - math.pi / 3.0
    # θ = slope · tan θ - H, solved by Newton's method for tan θ.
    tangent = 1.732 * z / (z + 11.0 - 4.0 * G)
    for _ in range(4):
        tangent = tangent - (arctan(tangent) - slope * tangent + H) / (1.0 / (1.0 + tangent * tangent) - slope)
    secant = sqrt(1.0 + tangent * tangent)
    cos, reach = 1.0 / secant, G * secant - radius
    return Root(
        s_Fn=z * (_SIN_60 - 0.5 * tangent) * cos + 2.0 * _SIN_60 * reach,
        rho_F=radius + 2.0 * G * G * secant / (z * cos * cos - 2.0 * G),
        depth=0.5 * (z - z * (0.5 + _SIN_60 * tangent) * cos - reach),
    )


def lever(root: Root, z: Real, tan_alpha: Real, half_thickness: Real, roll: Real) -> Lever:
    """The load's lever where the involute's radius of curvature is `roll`. `z` is negative for an internal gear."""
    base_radius = 0.5 * z / sqrt(1.0 + tan_alpha * tan_alpha)
    # The load is a tangent to the base circle, so it crosses the centre line at the base radius over its cosine.
    angle = roll / base_radius - 2.0 * half_thickness / z - tan_alpha + arctan(tan_alpha)
    square = angle * angle
    # The cosine's series: a sweep spends most of its time in such functions.
    cos = 1.0 + square * (-1 / 2 + square * (1 / 24 + square * (-1 / 720 + square * (1 / 40320 - square / 3628800))))
    return Lever(base_radius / cos - 0.5 * z + root.depth, cos)


def form_factor(root: Root, arm: Lever, tan_alpha: Real) -> Real:
    return 6.0 * arm.h_F * arm.cos_load_angle * sqrt(1.0 + tan_alpha * tan_alpha) / (root.s_Fn * root.s_Fn)


def roll_at(z: Real, tan_alpha: Real, height: Real) -> Real:
    """The involute's radius of curvature at a height above the reference circle; negative for an internal gear."""
    radius = 0.5 * z + height
    return sqrt(maximum(radius * radius - 0.25 * z * z / (1.0 + tan_alpha * tan_alpha), 0.0)) * (z / abs(z))
