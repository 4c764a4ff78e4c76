"""Finds pillow blocks and flange units. They are no rings, so only their labels and their bores tell them."""

from __future__ import annotations

import re
from typing import NamedTuple, Sequence

from ...core.basics.labels import Says, label_says
from ...core.shafts.bearings import catalogue
from .axes import Axis, Span
from .rings import LARGEST_CLEARANCE
from .solids import Solid

_WORDS_FOR_UNIT = re.compile(r"block|housing|bock|geh(ä|ae)use", re.IGNORECASE)


class HousedUnit(NamedTuple):
    row: catalogue.Row
    span: Span  # That of its bore.


def housed_unit(solid: Solid, labels: Sequence[str], axis: Axis) -> HousedUnit | None:
    """A bracket may be named after its bearing, so the solid must also have the bore of that bearing."""
    for label in reversed(labels):
        row = catalogue.in_label(label)
        if row is None or row.kind != catalogue.INSERT or label_says(_WORDS_FOR_UNIT.sub("", label)) == Says.OTHER_PART:
            continue
        bores = [seat for seat in solid.round_seats(axis) if seat.is_inner]
        spans = [seat.span for seat in bores if abs(2.0 * seat.radius - row.bore) <= LARGEST_CLEARANCE]
        if spans:
            return HousedUnit(row, Span(min(span.start for span in spans), max(span.end for span in spans)))
    return None
