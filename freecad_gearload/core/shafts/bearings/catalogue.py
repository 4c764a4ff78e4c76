"""The table of rolling bearings, and how a designation is looked up in it."""

from __future__ import annotations

import difflib
import functools
import re
from dataclasses import replace
from typing import Any, NamedTuple

from ...basics.errors import GearLoadError
from ...basics.tables import CORE_FOLDER
from ...basics.terms import Origin
from ...basics.text import say, sentences
from ...records.drive import Bearing, BearingType
from . import designations, inserts

NEEDLE = "needle"  # This kind is rated as a cylindrical roller bearing.
INSERT = "insert"  # This kind is rated as a deep-groove ball bearing.
FILLED_FIELDS = ("bore", "outside_diameter", "width", "C", "C0", "Cu", "e", "Y", "f0")
_MOST_SUGGESTIONS = 3
_NEEDLESS_MATERIAL = say("{bearing:Bearing} is a rolling bearing, but only a plain bush takes a material.")
_BORE_TOO_LARGE = say("The outside diameter of {bearing:bearing} must be larger than its bore.")
_INSERT_BEARING = say(
    "'{designation}' is an insert bearing, as used in pillow blocks and flange units, that is not in the table. "
    "The table has UC201 to UC212 and their units, such as UCP205 or UCF205-16, and KP and KFL in the sizes 08 to 005. "
    "For any other, leave out the designation, and give `type: ball` with the ratings `C` and `C0` of its maker."
)
_UPPER_BOUND = say("{maker}'s catalogue, {designation}, as an upper bound")
_OTHER_TYPE = say(
    "{bearing:Bearing} has the type '{given}', but a {designation} has the type '{listed}'. "
    "Leave out the type or the designation."
)


class Row(NamedTuple):
    """One bearing of one maker, in mm and N. The outside diameter of a flanged bearing leaves out the flange."""

    designation: str
    kind: str  # A BearingType, NEEDLE or INSERT.
    maker: str
    bore: float
    outside_diameter: float
    width: float
    C: float
    C0: float
    Cu: float | None
    e: float | None
    Y: float | None
    f0: float | None
    speed_limit: float | None = None  # In rpm. Only inserts have their own.
    rated_as: str = ""  # The row whose ratings are an upper bound, if no maker lists any for this one.

    @property
    def type(self) -> BearingType:
        if self.kind == INSERT:
            return BearingType.BALL
        return BearingType.ROLLER if self.kind == NEEDLE else BearingType(self.kind)

    @property
    def is_flanged(self) -> bool:
        return self.designation.startswith(("F", "MF"))


@functools.lru_cache(maxsize=None)
def rows() -> dict[str, Row]:
    """All rows but the inserts by their designations, in the order of bore, outside diameter and width."""
    lines = (CORE_FOLDER / "data" / "bearing_catalogue.csv").read_text(encoding="utf-8").splitlines()
    table = {}
    for line in lines[1:]:
        cells = line.split(",")
        table[cells[0]] = Row._make([*cells[:3], *(float(cell) if cell else None for cell in cells[3:]), None, ""])
    return table


def _insert_row(insert: inserts.Insert) -> Row:
    return Row(kind=INSERT, Cu=None, e=None, Y=None, **insert._asdict())


def rows_of_kind(kind: str) -> list[Row]:
    if kind == INSERT:
        return list(map(find, inserts.names()))
    return [row for row in rows().values() if row.kind == kind]


@functools.lru_cache(maxsize=256)
def find(designation: str) -> Row:
    """The row for a designation in any usual spelling. The error for an unknown one offers the nearest."""
    if insert := inserts.named_in(designation):
        return _insert_row(insert)
    name = designations.typed_name(designation, rows())
    if name is not None:
        return rows()[name]
    if designations.is_insert_bearing(designation):
        raise GearLoadError(_INSERT_BEARING, designation=designation)
    stem = re.match(r"[A-Z]*[\d/]*", designations.without_words(designation).replace(" ", ""))
    nearest = difflib.get_close_matches(stem[0] if stem else "", rows(), n=_MOST_SUGGESTIONS, cutoff=0.4)
    unknown = say("Unknown bearing designation '{designation}'.", designation=designation)
    offer = say(
        "The nearest in the table: {nearest:list}." if nearest else "A designation looks like 6205-2RS.",
        nearest=nearest,
    )
    raise GearLoadError(sentences([unknown, offer, say("For any other bearing, give `type`, `C` and `C0` instead.")]))


def in_label(text: str) -> Row | None:
    """The bearing that a free text names. A bracket may be named after its bearing, so check the part's size too."""
    if insert := inserts.in_label(text):
        return _insert_row(insert)
    name = designations.name_in_label(text, rows())
    return None if name is None else rows()[name]


def of_size(bore: float, outside: float, width: float, tolerance: float) -> list[Row]:
    """The rows whose three sizes are all within the tolerance, in mm. The closest and most usual one comes first."""

    def misfit(row: Row) -> float:
        return max(abs(row.bore - bore), abs(row.outside_diameter - outside), abs(row.width - width))

    matches = [row for row in rows().values() if abs(row.bore - bore) <= tolerance and misfit(row) <= tolerance]
    return sorted(matches, key=lambda row: (misfit(row), *rarity(row)))


def rarity(row: Row) -> tuple[bool, ...]:
    """A sort key that puts plain deep-groove bearings first, as most bearings are of that kind."""
    return (row.type != BearingType.BALL, row.is_flanged, "/" in row.designation)


def completed(bearing: Bearing) -> Bearing:
    """Fills in what the user has left out, from the row of the bearing's designation. It refuses contradictions."""
    if bearing.designation:
        bearing = _filled_from(find(bearing.designation), bearing)
    if bearing.material and bearing.type not in ("", BearingType.BUSH):
        raise GearLoadError(_NEEDLESS_MATERIAL, bearing=bearing.id)
    if bearing.bore and bearing.outside_diameter and bearing.outside_diameter <= bearing.bore:
        raise GearLoadError(_BORE_TOO_LARGE, bearing=bearing.id)
    return replace(bearing, type=BearingType.BUSH) if bearing.material else bearing


def _filled_from(row: Row, bearing: Bearing) -> Bearing:
    if bearing.type and bearing.type != row.type:
        raise GearLoadError(
            _OTHER_TYPE, bearing=bearing.id, given=bearing.type, designation=row.designation, listed=row.type
        )
    missing = {field: getattr(row, field) for field in FILLED_FIELDS if getattr(bearing, field) is None}
    if bearing.e or bearing.Y:  # These two belong together, so the user's value also decides the other.
        missing.update(e=bearing.e, Y=bearing.Y)
    return replace(bearing, type=row.type, **missing)


def origin_of(bearing: Bearing, field: str) -> tuple[Origin, str]:
    """Where a completed bearing has one of its values from, and the source to show for it."""
    if bearing.designation:
        row = find(bearing.designation)
        if getattr(row, field) == getattr(bearing, field):
            if row.rated_as:
                return Origin.UNCONFIRMED, say(_UPPER_BOUND, maker=row.maker, designation=row.rated_as)
            return Origin.TABLE, say("{maker}'s catalogue, {designation}", maker=row.maker, designation=row.designation)
    return Origin.USER, ""


def is_insert(bearing: Bearing) -> bool:
    return bool(bearing.designation) and find(bearing.designation).kind == INSERT


def as_given(bearing: Bearing) -> Bearing:
    """The opposite of `completed`: it clears the values that only repeat the row."""
    if not bearing.designation:
        return bearing
    row = find(bearing.designation)
    cleared: dict[str, Any] = {key: None for key in FILLED_FIELDS if getattr(bearing, key) == getattr(row, key)}
    if ("e" in cleared) != ("Y" in cleared):
        cleared.update(e=bearing.e, Y=bearing.Y)
    return replace(bearing, type="", **cleared)
