"""What a file of triangles may hold. Beyond it, the file is refused before it fills the memory."""

from __future__ import annotations

import numpy as np

from ..basics.errors import GearLoadError

MOST_TRIANGLES = 5_000_000
MOST_PLACED_PARTS = 2_000
MOST_UNPACKED_BYTES = 500_000_000
_FARTHEST_MM = 1e9


def check_triangle_count(count: int) -> None:
    if count > MOST_TRIANGLES:
        raise GearLoadError(
            "It has more than {millions} million triangles, which is the limit. Export it with coarser facets, or "
            "export only the gears.",
            millions=MOST_TRIANGLES // 1_000_000,
        )


def too_many_parts() -> GearLoadError:
    return GearLoadError("It has more than {most} parts, which is the limit.", most=MOST_PLACED_PARTS)


def check_coordinates(points: np.ndarray) -> None:
    if points.size and not -_FARTHEST_MM < points.min() <= points.max() < _FARTHEST_MM:
        raise GearLoadError("It has coordinates that are not numbers, or that are far too large for a part.")
