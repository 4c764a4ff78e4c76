"""One reader for each maker of gears."""

from __future__ import annotations

from typing import Any

from . import fcgear, gearworkbench, partdesign
from .base import Reading

READERS = (fcgear.read, partdesign.read, gearworkbench.read)


def read_gear(obj: Any) -> Reading | None:
    """Readers go by property names, which survive where the maker's addon is not installed."""
    if "Python" not in obj.TypeId and obj.TypeId not in ("Part::Feature", "PartDesign::Body"):
        return None
    names = set(obj.PropertiesList)
    return next((reading for reading in (read(obj, names) for read in READERS) if reading), None)
