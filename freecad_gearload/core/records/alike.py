"""Merges findings and assumptions that differ only in their parts, or slightly in their numbers."""

from __future__ import annotations

import collections
import math
from dataclasses import replace
from numbers import Real
from typing import Any, Hashable, Iterable, Mapping, NamedTuple, Sequence

from ..basics.codes import Statement
from ..basics.findings import Finding
from ..basics.terms import MachinePart, PartKind
from ..basics.text import Place, Span, Text, listed, places_in, say, sentences

_SMALL_DIFFERENCE = 0.05  # As a fraction of the larger number.
_MOST_DIGITS_OF_AN_ESTIMATE = 3

# For the id of each part, what it is made as. Parts with the same make are copies of each other.
Makes = Mapping[str, Hashable]


class _Facts(NamedTuple):
    wording: Hashable  # All that must be equal in alike texts: their kind, their templates and their other values.
    parts: tuple[str | MachinePart, ...]
    numbers: list[tuple[Place, Any]]


def merged_findings(findings: Iterable[Finding], makes: Makes) -> tuple[Finding, ...]:
    """One finding for each group of alike findings. It has the gears of them all."""
    distinct = list(dict.fromkeys(findings))
    kinds = [(finding.code, finding.severity) for finding in distinct]
    merged = []
    for message, indices in _merged([say(finding.message) for finding in distinct], kinds, makes):
        group = [distinct[index] for index in indices]
        gears = tuple(dict.fromkeys(gear for finding in group for gear in finding.gears))
        gaps = list(dict.fromkeys(finding.not_checked for finding in group if finding.not_checked))
        gap = gaps[0] if len(gaps) == 1 else listed(gaps)
        merged.append(replace(group[0], message=message, gears=gears, not_checked=gap))
    return tuple(merged)


def merged_assumptions(assumptions: Sequence[str], makes: Makes) -> tuple[Text, ...]:
    texts = [say(text) for text in assumptions]
    return tuple(text for text, _ in _merged(texts, [text.template for text in texts], makes))


def merged_over_cases(cases: Sequence[tuple[str, Sequence[Finding]]]) -> tuple[Finding, ...]:
    """Each finding of these load cases once. If its numbers depend on the case, it has their range and its cases."""
    distinct = dict.fromkeys(finding for _, findings in cases for finding in findings)
    if all(set(findings) == distinct.keys() for _, findings in cases):
        return tuple(distinct)
    wordings = {finding: _wording_with_numbers(finding) for finding in distinct}
    groups: dict[Hashable, list[tuple[str, Finding]]] = {}
    for name, findings in cases:
        counts = collections.Counter(wordings[finding] for finding in set(findings))
        for finding in findings:  # Two statements on one part in one case stay apart.
            is_single = wordings[finding] and counts[wordings[finding]] == 1
            groups.setdefault(wordings[finding] if is_single else finding, []).append((name, finding))
    merged = []
    for group in groups.values():
        alike = list(dict.fromkeys(finding for _, finding in group))
        is_of_every_case = len(alike) == 1 and len(group) >= len(cases)
        if wordings[alike[0]] and not is_of_every_case:
            merged.append(_with_cases(alike, [name for name, _ in group if name]))
        else:
            merged.append(alike[0])
    return tuple(dict.fromkeys(merged))


def _wording_with_numbers(finding: Finding) -> Hashable:
    """All of a finding but its numbers. It is None if the finding has no numbers."""
    wording, parts, numbers = _facts_of(say(finding.message), (finding.code, finding.severity))
    return (wording, parts, finding.gears, finding.not_checked) if numbers else None


def _with_cases(alike: Sequence[Finding], case_names: Sequence[str]) -> Finding:
    text = _with_ranges([say(finding.message) for finding in alike])
    names = list(dict.fromkeys(case_names))
    if len(names) > 1:
        quoted = [say("'{case}'", case=name) for name in names]
        text = sentences([text, say("This is in the cases {cases:list}.", cases=quoted)])
    elif names:
        text = sentences([text, say("This is in the case '{case}'.", case=names[0])])
    return replace(alike[0], message=text)


def _merged(texts: Sequence[Text], kinds: Sequence[Hashable], makes: Makes) -> list[tuple[Text, list[int]]]:
    """For each group of alike texts of one kind: the text that stands for them, and their indices."""
    if len(set(kinds)) == len(kinds):
        return [(text, [index]) for index, text in enumerate(texts)]
    facts = list(map(_facts_of, texts, kinds))
    seen: dict[Hashable, int] = {}
    on_copies: dict[Hashable, list[int]] = {}
    for index, (wording, parts, _) in enumerate(facts):
        ids = (part.id if isinstance(part, MachinePart) else part for part in parts)
        # Copies are placed by hand, so their numbers may differ widely. Two statements on one part stay apart.
        repeats = seen[wording, parts] = seen.get((wording, parts), 0) + 1
        on_copies.setdefault((wording, repeats, *(makes.get(each, each) for each in ids)), []).append(index)
    groups: list[list[int]] = []
    for indices in on_copies.values():
        members = [facts[index] for index in indices]
        of_wording = (group for group in groups if facts[group[0]].wording == members[0].wording)
        group = next((group for group in of_wording if _are_alike([facts[index] for index in group], members)), [])
        if not group:
            groups.append(group)
        group.extend(indices)
    return [(_text_for([texts[i] for i in group], [facts[i] for i in group]), group) for group in groups]


def _facts_of(text: Text, kind: Hashable) -> _Facts:
    parts, others = [], []
    numbers: list[tuple[Place, Any]] = []
    for place, value in text.places:
        if place.is_about_parts:
            parts += [_with_kind(part, place) for part in (value if place.is_list else (value,))]
        elif isinstance(value, Real):
            numbers.append((place, value))
        elif isinstance(value, Span):
            numbers.append((place, value.highest))
        else:
            others.append(str(value))
    return _Facts((kind, _templates_of(text), *others), tuple(parts), numbers)


def _with_kind(part: str | MachinePart, place: Place) -> str | MachinePart:
    """A shaft often has the id of its gear, so only the place tells them apart."""
    kind = next((kind for kind in PartKind if place.kind.lower().startswith(kind)), None)
    return MachinePart(kind, part) if kind and isinstance(part, str) else part


def _templates_of(value: Any) -> Hashable:
    if isinstance(value, Text):
        return (value.template, *map(_templates_of, value.values.values()))
    return tuple(map(_templates_of, value)) if type(value) is tuple else None


def _are_alike(first: Sequence[_Facts], second: Sequence[_Facts]) -> bool:
    """Whether two groups of texts with one wording are about different parts, and have nearly the same numbers."""
    if {each.parts for each in first} & {each.parts for each in second}:
        return False
    for index, (place, _) in enumerate(first[0].numbers):
        ones, others = ([each.numbers[index][1] for each in group] for group in (first, second))
        is_lower_limit = place.option == "least"  # The highest of them suits every part.
        if not (is_lower_limit or all(_are_close(place, end(ones), end(others)) for end in (min, max))):
            return False
    return True


def _are_close(place: Place, one: float, other: float) -> bool:
    """A count, or an exact size such as the centre distance to build, must not become a range."""
    figure, other_figure = (format(value, place.number_format or ".4g") for value in (one, other))
    digits = sum(map(str.isdigit, figure.lstrip("-0.")))
    is_estimate = bool(place.kind) or ("." in figure + other_figure and digits <= _MOST_DIGITS_OF_AN_ESTIMATE)
    return figure == other_figure or (is_estimate and math.isclose(one, other, rel_tol=_SMALL_DIFFERENCE))


def _text_for(texts: Sequence[Text], facts: Sequence[_Facts]) -> Text:
    """The first text, with the range of each number. A last sentence names the other parts."""
    first = texts[0]
    if len(texts) == 1:
        return first
    text = _with_ranges(texts)
    if others := _other_parts(facts):
        text = sentences([text, say("The same applies to {others:parts}.", others=others)])
    return first.code.say(text) if isinstance(first, Statement) else text


def _with_ranges(texts: Sequence[Text]) -> Text:
    template, values = texts[0].template, dict(texts[0].values)
    for place in places_in(template) if values else ():
        column = [text.values[place.name] for text in texts]
        if place.kind == "sentences":
            values[place.name] = tuple(_with_ranges(list(map(say, alike))) for alike in zip(*column))
        elif isinstance(column[0], Text):
            values[place.name] = _with_ranges(column)
        elif isinstance(column[0], (Real, Span)):
            ends = [end for each in column for end in (each if isinstance(each, Span) else (each,))]
            if min(ends) < max(ends):
                values[place.name] = max(ends) if place.option == "least" else Span(min(ends), max(ends))
    return Text(template, values)


def _other_parts(group: Sequence[_Facts]) -> list[str | MachinePart]:
    """The parts that the first text does not speak of. Parts that belong together are named as "A with B"."""
    first_parts = group[0].parts
    named = {part for part in first_parts if len(set(first_parts)) == len(first_parts) or part == first_parts[-1]}
    others = []
    for facts in group[1:]:
        differing = dict.fromkeys(other for one, other in zip(first_parts, facts.parts) if other != one)
        if new_parts := [part for part in differing if part not in named]:
            part, *mates = new_parts
            others.append(say("{part:part} with {mates:parts}", part=part, mates=mates) if mates else part)
            named.update(new_parts)
    return others
