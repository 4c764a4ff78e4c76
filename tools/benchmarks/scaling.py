"""Ten million candidates against one million, and the memory of the whole process."""

import functools
import resource

import numpy as np

import freecad_gearload as gearload

from .peer import job_of, pairs
from .timing import seconds


def grid(widths: int) -> dict:
    """Ten thousand pairs, each at this many face widths."""
    columns = pairs(10_000)
    return job_of({**columns, "face_width": np.linspace(20.0, 60.0, widths)[:, None]})


def measure() -> dict:
    few, many = (seconds(functools.partial(gearload.sweep, grid(widths)), runs=2) for widths in (100, 1000))
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024.0
    return {"sweep_10m_vs_1m": many / few, "sweep_10m_peak_MB": peak}
