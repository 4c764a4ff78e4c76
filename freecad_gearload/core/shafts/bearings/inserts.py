"""Insert bearings, which are known by their own names or by those of their pillow blocks and flange units."""

from __future__ import annotations

import re
from typing import NamedTuple

from ...basics.tables import data_file
from ...basics.units import INCH
from .designations import without_words

_DATA = "inserts"
_UC_HOUSINGS = "PA|PH|P|FL|FC|FA|FB|F|T|C|HA"
# The housing, the size, and an inch bore in sixteenths. FreeCAD adds 001 to the label of a copy.
_NAME = re.compile(
    rf"(?<![A-Z\d])(?P<series>UC(?:{_UC_HOUSINGS})?|SU|UP|UFL|KP|KFL)[ -]?(?P<size>2\d\d|00\d|08)"
    r"(?:[ ]?-[ ]?(?P<sixteenths>[1-9]\d?)(?![\d/]| ?MM))?(?=(?:0\d\d)?(?!\d))"
)
_UNRATED_SERIES = ("KP", "KFL")  # No maker lists their ratings. They copy the units that hold the SU inserts.
_SIXTEENTH = INCH / 16.0
_INCH_BORE_RANGE = (-5.0, 2.0)  # How far an inch bore may lie from the metric bore of its size, in mm.


class Insert(NamedTuple):
    """Sizes are in mm, and ratings in N."""

    designation: str
    maker: str
    bore: float
    outside_diameter: float
    width: float
    C: float
    C0: float
    f0: float
    speed_limit: float  # In rpm.
    rated_as: str = ""  # The insert whose ratings are an upper bound, if this one has none of its own.


def names() -> list[str]:
    return list(data_file(_DATA)["rows"])


def named_in(text: str) -> Insert | None:
    """The insert that a designation or a label names."""
    found = _NAME.search(without_words(text))
    if found is None:
        return None
    series, size = found["series"], found["size"]
    listed = ("UC" if series.startswith("UC") else "SU") + size
    data = data_file(_DATA)
    if listed not in data["rows"]:
        return None
    insert = Insert(listed, data["maker"], *map(float, data["rows"][listed]))  # type: ignore[arg-type]
    if series in _UNRATED_SERIES:
        insert = insert._replace(designation=series + size, rated_as=listed)
    return _with_inch_bore(insert, int(found["sixteenths"])) if found["sixteenths"] else insert


def _with_inch_bore(insert: Insert, sixteenths: int) -> Insert | None:
    bore = round(sixteenths * _SIXTEENTH, 4)
    least, most = _INCH_BORE_RANGE
    if not least <= bore - insert.bore <= most:
        return None
    return insert._replace(designation=f"{insert.designation}-{sixteenths}", bore=bore)


def in_label(label: str) -> Insert | None:
    """An assembly numbers its copies, as in "UCP205-1", so a suffix that is no bore is left out."""
    return named_in(label) or named_in(re.sub(r"(?<=\d) ?- ?\d\d?(?!\d)", "", label))
