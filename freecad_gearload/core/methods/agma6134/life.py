"""The life of the flanks. AGMA 6134 rates them for 25,000 hours and has no life curve, so it borrows DIN 3996's.

In DIN 3996 the allowable contact stress falls with the sixth root of the life, and so the load with the third root.
"""

from __future__ import annotations

from ...records.drive import DEFAULT_LIFE
from ..din3996.formulas import HIGHEST_Z_H, LIFE_EXPONENT, RATED_LIFE
from ..fatigue_life.life_search import LONGEST_LIFE

_LOAD_EXPONENT = LIFE_EXPONENT / 2.0
_HIGHEST_MULTIPLE = HIGHEST_Z_H**2


def load_multiple_for(hours: float) -> float:
    """The multiple of the rated load that lasts so long. From daily use to 25,000 hours, the rating stands as it is."""
    nearest_rated = min(max(hours, DEFAULT_LIFE), RATED_LIFE)
    return float(min((nearest_rated / hours) ** (1.0 / _LOAD_EXPONENT), _HIGHEST_MULTIPLE))


def hours_under(load_multiple: float) -> float | None:
    """The life under this multiple of the rated load, or None if it is unlimited."""
    if load_multiple > _HIGHEST_MULTIPLE:
        return 0.0
    hours = (RATED_LIFE if load_multiple < 1.0 else DEFAULT_LIFE) / load_multiple**_LOAD_EXPONENT
    return float(hours) if hours <= LONGEST_LIFE else None
