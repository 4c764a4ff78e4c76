"""A text is a template with named places, and the facts that fill them. docs/architecture.md lists the kinds of place.

The facts stay with the text, so it is worded only when it is shown: in the user's language, names and units.
"""

from __future__ import annotations

import functools
import math
import numbers
import re
import string
from typing import Any, Callable, Iterable, Iterator, Mapping, NamedTuple, TypeVar

from .hints import with_flags
from .labels import unescaped
from .names import Names, Phrase
from .notation import Figures, active_notation, in_notation
from .numbers import (
    HIGHEST_LOAD_SHOWN,
    METRIC,
    Units,
    format_hours,
    format_life,
    format_number,
    format_power,
    format_safety,
    percent_rounded_up,
)
from .terms import MachinePart, PartKind
from .translation import translate

AnyText = TypeVar("AnyText", bound="Text")

MOST_ITEMS = 6  # A longer list is shortened, and ends in words such as "and 5 more".
_SHORTEST_NOUN = 4  # Letters. A shorter word may be an article.
_NUMBER_FORMAT = re.compile(r"[,+]*(\.\d+)?[fgd%]")
_ROUNDED_KINDS: Mapping[str, Callable[[float], str]] = {
    "safety": format_safety,
    "life": format_life,
    "hours": format_hours,
    "power": format_power,
    "load": percent_rounded_up,
}
_UNITS_OF_ROUNDED_KINDS = {"safety": "", "life": "h", "hours": "h", "power": "kW", "load": ""}
_KIND_OF_PART = {"part": None, "shaft": PartKind.SHAFT, "bearing": PartKind.BEARING, "key": PartKind.KEY}
_SEPARATORS = {"sentences": " ", "items": "; "}  # These kinds show every text in full.
_LIST_KINDS = {"list": "", "terms": "term", "names": "name", **{f"{kind}s": kind for kind in _KIND_OF_PART}}


class Span(NamedTuple):
    """A range that stands in the place of a number, when alike texts are merged."""

    lowest: float
    highest: float


class Place(NamedTuple):
    name: str
    kind: str  # Such as "part", "list" or "life". It is "" for a number, or for a value that is shown as it is.
    number_format: str
    unit: str
    option: str  # "or" ends a list with that word. "least" marks a number that is a lower limit.

    @property
    def is_list(self) -> bool:
        return self.kind.lower() in _LIST_KINDS

    @property
    def is_about_parts(self) -> bool:
        kind = self.kind.lower()
        return _LIST_KINDS.get(kind, kind) in (*_KIND_OF_PART, "name")


class Text(str):
    """As a string, it is the English wording in metric units. That is what macros and JSON get."""

    template: str
    values: Mapping[str, Any]
    names: Names | None  # Without them, a part is called by its id.

    def __new__(cls: type[AnyText], template: str, values: Mapping[str, Any], names: Names | None = None) -> AnyText:
        try:
            words = _Style(str, names, METRIC).filled(template, values) if names else _english(template, **values)
        except TypeError:  # A value such as an array cannot be a key of the cache.
            words = _english.__wrapped__(template, **values)
        text = str.__new__(cls, words)
        text.template, text.values, text.names = template, values, names
        return text

    def __reduce_ex__(self, _: object) -> tuple[Any, ...]:
        return str.__new__, (type(self), str.__str__(self)), self.__dict__

    def named(self: AnyText, names: Names) -> AnyText:
        """The same text, in which the parts have these names."""
        text = Text.__new__(type(self), self.template, self.values, names)
        text.__dict__.update(self.__dict__, names=names)
        return text

    @property
    def parts(self) -> list[str | MachinePart]:
        """The parts that it is about."""
        values = (value if place.is_list else (value,) for place, value in self.places if place.is_about_parts)
        return [part for parts in values for part in parts]

    @property
    def facts(self) -> dict[str, float | str]:
        """What it is made of, as JSON gives it. A number's name ends in its unit, and a part is given by its id."""
        facts: dict[str, float | str] = {}
        for place, value in self.places:
            if place.kind in _SEPARATORS or place.name == "text":
                continue  # A sentence without places has no facts.
            name = "_".join([place.name, *re.findall(r"\w+", place.unit.replace("·", "").replace("°", "deg"))])
            if isinstance(value, Span):
                if not math.isclose(*value):
                    facts[f"lowest_{name}"] = float(value.lowest)
                facts[name] = float(value.highest)
            elif isinstance(value, numbers.Real) and math.isfinite(value):
                facts.setdefault(name, int(value) if isinstance(value, numbers.Integral) else float(value))
            else:
                items = value if place.is_list else (value,)
                facts.setdefault(
                    name, ", ".join(each.id if isinstance(each, MachinePart) else str(each) for each in items)
                )
        return facts

    @property
    def places(self) -> Iterator[tuple[Place, Any]]:
        """Each place with its value. A text inside this one gives its own places."""
        for _, place in _pieces(self.template) if self.values else ():
            if place is None:
                continue
            value = self.values[place.name]
            for inner in value if place.kind in _SEPARATORS else (value,):
                if isinstance(inner, Text) and inner.values:
                    yield from inner.places
                else:
                    yield place, inner


def say(template: str, /, **values: Any) -> Text:
    """A text to be shown later. A template without values is taken as it stands, so its braces mean nothing."""
    if isinstance(template, Text) and not values:
        return template
    return Text(template, {name: tuple(each) if _is_list(each) else each for name, each in values.items()})


def shown(text: str, names: Names | None = None, units: Units = METRIC) -> str:
    """A text as the user reads it. A plain string is the user's own, or is worded already, and stays as it is."""
    return with_flags(_Style(translate, names, units).worded(text))


def tr(template: str, /, **values: Any) -> str:
    """A text that is shown at once."""
    return shown(say(template, **values))


def sentences(texts: Iterable[str]) -> Text:
    """Whole sentences, one after another. Empty ones are left out."""
    return say("{texts:sentences}", texts=[text for text in texts if text])


def listed(items: Iterable[str]) -> Text:
    return say("{items:list}", items=list(items))


def name_of(part: str | MachinePart) -> Text:
    return say("{part:name}", part=part)


def term(word: str) -> Text:
    """A fixed word, or a text from a data file. The translators' template gets these from the enums and those files."""
    return say(word if isinstance(word, Text) else str(word))


def format_load(utilisation: float) -> Text:
    return say("{load:load}", load=utilisation)


@functools.lru_cache(maxsize=4096, typed=True)
def _english(template: str, /, **values: Any) -> str:
    """The load cases and the trial ratings of one drive say the same things many times."""
    return _Style(str, None, METRIC).filled(template, values)


def _is_list(value: Any) -> bool:
    is_single = isinstance(value, (str, float, int, tuple, dict)) or getattr(value, "ndim", 1) == 0
    return not is_single and hasattr(value, "__iter__")


@functools.lru_cache(maxsize=4096)
def _pieces(template: str) -> tuple[tuple[str, Place | None], ...]:
    parsed = string.Formatter().parse(template)
    return tuple((words, None if name is None else _place(name, spec or "")) for words, name, spec, _ in parsed)


def _place(name: str, specification: str) -> Place:
    words = specification.split()
    option = words.pop() if words and words[-1] in ("or", "least") else ""
    number_format = words.pop(0) if words and _NUMBER_FORMAT.fullmatch(words[0]) else ""
    rest = " ".join(words)
    if rest.lower() in (
        *_ROUNDED_KINDS,
        *_KIND_OF_PART,
        *_LIST_KINDS,
        *_SEPARATORS,
        "name",
        "term",
        "label",
        "unshown",
    ):
        return Place(name, rest, number_format, _UNITS_OF_ROUNDED_KINDS.get(rest, ""), option)
    return Place(name, "", number_format, rest, option)


def places_in(template: str) -> list[Place]:
    return [place for _, place in _pieces(template) if place]


class _Style(NamedTuple):
    translate: Callable[[str], str]
    names: Names | None
    units: Units

    def worded(self, text: str) -> str:
        if isinstance(text, Figures) and self.translate is not str:
            return in_notation(text)
        if not isinstance(text, Text):
            return text
        if self.translate is str and self.names in (None, text.names):
            return text  # Its English wording is at hand.
        style = self if self.names or not text.names else self._replace(names=text.names)
        return style.filled(text.template, text.values)

    def filled(self, template: str, values: Mapping[str, Any]) -> str:
        template = self.translate(template)
        if not values:
            return template
        pieces = _pieces(template)
        return "".join(words + (self._value(place, values[place.name]) if place else "") for words, place in pieces)

    def _value(self, place: Place, value: Any) -> str:
        kind = place.kind.lower()
        if kind == "unshown":
            return ""
        if kind in _SEPARATORS:
            return _SEPARATORS[kind].join(map(self.worded, value))
        if kind in _LIST_KINDS:
            return self._list(place, value)
        if kind == "term":
            return self.worded(term(value))
        if place.is_about_parts:
            return self._part(place, value)
        if kind == "label":
            return self._name(value)
        if isinstance(value, Span):
            return self._span(place, value)
        if isinstance(value, str) or not (kind or place.number_format or place.unit or isinstance(value, float)):
            return self.worded(value) if isinstance(value, (Text, Figures)) else str(value)
        return self._number(place, value)

    def _part(self, place: Place, part: str | MachinePart) -> str:
        kind = _KIND_OF_PART.get(place.kind.lower())
        if kind and not isinstance(part, MachinePart):
            part = MachinePart(kind, part)
        names = self.names or Names()
        return self._name(names.of(part) if place.kind == "name" else names.in_sentence(part, place.kind.istitle()))

    def _name(self, name: str | Phrase) -> str:
        if isinstance(name, Phrase):
            inner = self._name(name.name)
            return inner if self._says_already(name.template, inner) else self.filled(name.template, {"name": inner})
        return unescaped(self.worded(name))

    def _says_already(self, template: str, name: str) -> bool:
        """Whether a name has the words that the translation would add. "Lager A" must not become "Lager Lager A"."""
        translation = self.translate(template)
        words = "".join(words for words, _ in _pieces(translation)).strip().casefold()
        return translation != template and len(words) >= _SHORTEST_NOUN and words in name.casefold()

    def _list(self, place: Place, values: Iterable[Any]) -> str:
        kind = _LIST_KINDS[place.kind.lower()]
        if kind == PartKind.BEARING:
            ids = list(dict.fromkeys(each.id if isinstance(each, MachinePart) else each for each in values))
            if len(ids) > 1 and not any(kind in each.lower() for each in ids):  # Such a name says its kind itself.
                names = self._list(place._replace(kind="names"), [MachinePart(PartKind.BEARING, each) for each in ids])
                if self._says_already(Phrase("the bearing {name}").template, names):
                    return names
                is_first = place.kind.istitle()
                return self.worded(say("The bearings {names}" if is_first else "the bearings {names}", names=names))
        first_kind = kind.title() if place.kind.istitle() else kind
        distinct = enumerate(dict.fromkeys(values))
        items = [self._value(place._replace(kind=kind if index else first_kind), value) for index, value in distinct]
        if len(items) > MOST_ITEMS:
            items[MOST_ITEMS - 1 :] = [self.worded(say("{count} more", count=len(items) - MOST_ITEMS + 1))]
        if len(items) < 2:
            return "".join(items)
        ends = {"others": self._separator(items).join(items[:-1]), "last": items[-1]}
        return self.worded(
            say("{others} or {last}", **ends) if place.option == "or" else say("{others} and {last}", **ends)
        )

    def _separator(self, items: list[str]) -> str:
        if any(", " in item for item in items):
            return "; "
        has_decimals = self.translate is not str and any(re.search(r"\d,\d", item) for item in items)
        return f"{active_notation().list_sign} " if has_decimals else ", "

    def _span(self, place: Place, span: Span) -> str:
        lowest, highest = (self._number(place, end) for end in span)
        return (
            highest if lowest == highest else self.worded(say("{lowest} to {highest}", lowest=lowest, highest=highest))
        )

    def _number(self, place: Place, value: float) -> str:
        if place.kind == "power" and self.units.is_imperial:
            return self.worded(self.units.brief(value, place.unit))
        if place.kind == "load" and value > HIGHEST_LOAD_SHOWN:
            return self.worded(say("over {times:g}×", times=HIGHEST_LOAD_SHOWN))
        if place.kind:
            return self.worded(_ROUNDED_KINDS[place.kind](value))
        unit = self.units.name(place.unit)
        if place.number_format and unit == place.unit:
            number = format(value, place.number_format)
        else:
            number = format_number(self.units.convert(value, place.unit))
        return self.worded(Figures(f"{number} {unit}" if unit not in ("", "°") else number + unit))
