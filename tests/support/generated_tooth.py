"""A tooth found by rolling a rack past a blank, point by point. It shares no formula with the product."""

import math
from typing import NamedTuple

import numpy as np


class Section(NamedTuple):
    s_Fn: float
    rho_F: float
    Y_F: float


def critical_section(z, x, dedendum, radius, load_height, alpha=20, thickening=0.0):
    """In modules. The load acts `load_height` above the reference circle."""
    alpha, r = math.radians(alpha), z / 2
    # The centre of the rack's tip rounding, across from the middle of our tooth and up from the pitch line.
    up = x - dedendum + radius
    across = math.pi / 4 + thickening / 2 + (dedendum - radius) * math.tan(alpha) + radius / math.cos(alpha)
    turn = np.linspace(-4, 4, 400001) / r
    side, height = across + r * turn, r + up
    centre = np.array([side * np.cos(turn) - height * np.sin(turn), side * np.sin(turn) + height * np.cos(turn)])
    # The fillet is the envelope of the rounding: its normal runs through the pitch point.
    away = centre - np.array([-r * np.sin(turn), r * np.cos(turn)])
    fillet = centre + radius * away / np.hypot(*away) * (1 if up < 0 else -1)
    normal = away / np.hypot(*away) * (1 if up < 0 else -1)
    slope = np.degrees(np.arctan2(-normal[1], -normal[0]))
    at = int(np.argmin(np.abs(slope - 30)))
    before, here, after = fillet[:, at - 50], fillet[:, at], fillet[:, at + 50]
    rho = np.hypot(*(after - before)) / abs(math.radians(slope[at + 50] - slope[at - 50]))
    r_load = r + load_height
    pressure = math.acos(r * math.cos(alpha) / r_load)
    half = (
        (math.pi / 2 + 2 * x * math.tan(alpha) + thickening) / z
        + math.tan(alpha)
        - alpha
        - math.tan(pressure)
        + pressure
    )
    arm = r_load * (math.cos(half) - math.sin(half) * math.tan(pressure - half)) - here[1]
    return Section(2 * here[0], rho, 6 * arm * math.cos(pressure - half) / ((2 * here[0]) ** 2 * math.cos(alpha)))
