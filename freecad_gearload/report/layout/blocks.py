"""The blocks that a report is made of, before it is written as text or HTML. They carry texts with their facts."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any, Iterable, Iterator, Mapping, Sequence, Union

from numpy import ndarray as Array

from ...core.basics.names import Names
from ...core.basics.notation import Figures
from ...core.basics.numbers import Units
from ...core.basics.terms import Term
from ...core.basics.text import Text, say, shown
from ...core.records.shaft_design import Step


class Tone(Term):
    """What a piece of text means for the design. A theme gives each tone its colour."""

    NONE = ""
    GOOD = "good"
    BAD = "bad"
    WARNING = "warning"
    NEUTRAL = "neutral"  # A row that is shown only for comparison. Its bar is grey.


def tone_of_check(holds: bool) -> Tone:
    """Only a check that fails is coloured."""
    return Tone.NONE if holds else Tone.BAD


@dataclass(frozen=True)
class Bar:
    share: float  # Its length, as a fraction of the longest bar.


@dataclass(frozen=True)
class PartLoading:
    utilisation: float
    figure: str  # The utilisation as a text.
    remark: str  # What limits the part, and its life.


class ActionKind(Term):
    APPLY = "Apply"  # Its subject is a Proposal.
    CHANGE = "Change"  # Its subject is the name of an input, such as "life", or the MachinePart of a bearing.


@dataclass(frozen=True)
class Action:
    """A button at the end of a line. Only the results panel shows it."""

    kind: ActionKind
    subject: object


@dataclass(frozen=True)
class Row:
    cells: Sequence[str | Bar]
    tone: Tone = Tone.NONE
    gears: Sequence[str] = ()  # The gears that the row is about.
    formula: str = ""  # It is shown under the last cell.
    action: Action | None = None
    load: PartLoading | None = None  # The panel draws such a row with a bar.
    details: Sequence[Paragraph] = ()  # The panel shows them under the row while its part is picked.
    ids: Sequence[str] = ()  # The alike parts that its first cell names together.


@dataclass(frozen=True)
class Table:
    header: Sequence[str]
    rows: Sequence[Row]
    numeric_columns: Sequence[int] = ()  # They are aligned to the right.
    symbol_columns: Sequence[int] = ()  # Their cells come from `symbol_text`. HTML gives them true subscripts.
    is_small: bool = False  # A page prints it in smaller type.
    first_column_width: int = 0  # In pixels. With 0, the contents decide.


@dataclass(frozen=True)
class Paragraph:
    text: str
    tone: Tone = Tone.NONE
    gears: Sequence[str] = ()  # The gears that the paragraph is about.
    action: Action | None = None
    is_small: bool = False  # A page prints it in smaller type.


@dataclass(frozen=True)
class Headline:
    """The main result, in a coloured box at the top of a report."""

    text: str
    tone: Tone


@dataclass(frozen=True)
class Heading:
    text: str
    level: int = 1
    starts_page: bool = False  # It follows the first page of a signed report.


@dataclass(frozen=True)
class Plot:
    """A filled curve through the points. A scatter plot shows each point as a dot instead."""

    title: str
    x_title: str
    points: Sequence[tuple[float, float]]
    is_scatter: bool = False


@dataclass(frozen=True)
class Seat:
    """A gear or a bearing in the picture of a shaft. A size that is not known is 0."""

    name: str
    at: float
    width: float
    diameter: float


@dataclass(frozen=True)
class Mark:
    """A place that is pointed out in the picture of a shaft."""

    at: float
    text: str
    tone: Tone


@dataclass(frozen=True)
class ShaftPicture:
    """A shaft's outline, above curves that share its axis. All lengths are in the unit of the report."""

    title: str
    x_title: str
    steps: Sequence[Step]
    keyways: Sequence[tuple[float, float]]  # The start and the end of each.
    gears: Sequence[Seat]
    bearings: Sequence[Seat]
    curves: Sequence[Plot]
    mark: Mark | None


@dataclass(frozen=True, eq=False)
class Pointer:
    """A point that is named in the picture of a tooth."""

    at: Array
    text: str


@dataclass(frozen=True, eq=False)
class ToothPicture:
    """A loaded tooth that points along y, with the stress on a grid. The picture shows as much as the grid covers."""

    title: str
    legend_title: str
    outline: Sequence[Array]  # Closed loops.
    xs: Array
    ys: Array
    stress: Array  # It has a row for each y, and is NaN outside the material. It is in the unit of the report.
    highest: float  # The legend reaches this stress.
    force: Pointer
    force_direction: Array
    spot: Pointer


Picture = Union[Plot, ShaftPicture, ToothPicture]
Block = Union[Headline, Heading, Paragraph, Table, Plot, ShaftPicture, ToothPicture]
Blocks = Iterator[Block]
_WITH_TEXTS = (
    Headline,
    Heading,
    Paragraph,
    Table,
    Row,
    PartLoading,
    Plot,
    ShaftPicture,
    Seat,
    Mark,
    ToothPicture,
    Pointer,
)


def filled_columns(rows: Sequence[Mapping[str, str]]) -> list[str]:
    """The titles of the columns that have text in at least one row. Each row gives its cells by title."""
    return [title for title in rows[0] if any(row[title] for row in rows)]


def worded(blocks: Iterable[Block], names: Names | None, units: Units) -> list[Block]:
    """The last step of every report: each text in the blocks gets the user's language, names and units."""

    def word(item: Any) -> Any:
        if isinstance(item, (Text, Figures)):
            return shown(item, names, units)
        if type(item) in (list, tuple):
            return type(item)(map(word, item))
        if isinstance(item, _WITH_TEXTS):
            return replace(item, **{name: word(value) for name, value in vars(item).items()})
        return item

    return list(map(word, blocks))


def joined(labels: Iterable[str], separator: str = ", ") -> Text:
    """Whole labels in a row. Empty ones are left out."""
    places = {f"label{number}": label for number, label in enumerate(labels) if label}
    return say(separator.join(f"{{{place}}}" for place in places), **places)


def with_unit(title: str, unit: str, units: Units) -> Text:
    """As in "Torque, N·m"."""
    return joined([title, units.name(unit)])
