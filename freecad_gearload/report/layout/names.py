"""How a report names alike parts together, and the check that limits a part."""

from __future__ import annotations

import re
from dataclasses import replace
from typing import Iterable, Iterator, Sequence

from ...core.analysis.damage import MODE_NAMES
from ...core.basics.codes import Code
from ...core.basics.findings import Finding
from ...core.basics.terms import MachinePart, PartKind, Severity
from ...core.basics.text import Text, listed, name_of, say, term
from ...core.records.alike import merged_findings
from ...core.records.checks import Check, Rating
from ...core.records.results import AnyResults, MeshResult

_COPY_NUMBER = re.compile(r"[\s_#.-]*\d*$")
_ALIKE_LOADS = 0.1  # Copies of a part share a row if their loads differ by less than this fraction.


def group_name(parts: Iterable[str | MachinePart], analysis: AnyResults) -> Text:
    """One name for alike parts, as in "Planets (7)". Labels that differ only in a last number are given once."""
    distinct = list(dict.fromkeys(parts))
    if len(distinct) == 1:
        return name_of(distinct[0])
    planets = {*analysis.planets, *(MachinePart(PartKind.GEAR, planet) for planet in analysis.planets)}
    if planets.issuperset(distinct):
        return say("Planets ({count})", count=len(distinct))
    labels = map(analysis.names.of, distinct)
    stems = {_COPY_NUMBER.sub("", label) if type(label) is str else "" for label in labels}
    if len(stems) > 1 or "" in stems:
        return say("{parts:names}", parts=distinct)
    return say("{count} × {label}", label=stems.pop(), count=len(distinct))


def alike_checks(checks: Iterable[Check], analysis: AnyResults) -> list[list[Check]]:
    """Groups the checks of copies that have the same limit and nearly the same load. The order is kept."""
    groups: list[list[Check]] = []
    makes, planets = analysis.makes, analysis.planets

    def are_alike(one: Check, other: Check) -> bool:
        if (one.part.kind, one.mode, one.holds) != (other.part.kind, other.mode, other.holds):
            return False
        ids = {one.part.id, other.part.id}
        if one.part.kind not in (PartKind.GEAR, PartKind.BEARING) or len({makes.get(i, i) for i in ids}) > 1:
            return False
        if one.gear and ids & planets:
            return ids <= planets
        return abs(one.utilisation - other.utilisation) <= _ALIKE_LOADS * one.utilisation

    for check in checks:
        group = next((each for each in groups if are_alike(each[0], check)), [])
        if not group:
            groups.append(group)
        group.append(check)
    return groups


def shown_findings(analysis: AnyResults) -> tuple[Finding, ...]:
    """The findings about the drive. The remarks of a method that gives no verdict go with that method."""
    aside = {
        finding
        for mesh in analysis.meshes
        for rating in mesh.ratings
        for finding in _remarks_aside(mesh, rating)
        if finding.severity != Severity.ERROR
    }
    if analysis.verdict and analysis.carries_nothing:  # The methods' other remarks are about a trial load.
        remarks = (finding for mesh in analysis.meshes for rating in mesh.ratings for finding in rating.findings)
        aside.update(each for each in remarks if each.severity != Severity.ERROR and each.code != Code.TOO_WARM)
    shown = [each for each in analysis.unmerged_findings if each not in aside]
    return merged_findings(_once_for_all_methods(shown), analysis.makes)


def _once_for_all_methods(findings: Iterable[Finding]) -> Iterator[Finding]:
    """What several methods say in the same words about the same gears is said once, under all their names."""
    groups: dict[object, list[Finding]] = {}
    for finding in findings:
        values = say(finding.message).values
        is_of_method = values.keys() == {"method", "parts", "text"}
        key = replace(finding, message=values["text"]) if is_of_method else finding
        groups.setdefault(key, []).append(finding)
    for first, *others in groups.values():
        if others:
            message = say(first.message)
            methods = listed(term(say(each.message).values["method"]) for each in (first, *others))
            first = replace(first, message=Text(message.template, {**message.values, "method": methods}))
        yield first


def findings_of_method(analysis: AnyResults, method: str) -> tuple[Finding, ...]:
    """What one method remarks on the meshes in which it gives no verdict."""
    findings = [
        finding
        for mesh in analysis.meshes
        for rating in mesh.ratings
        if rating.method == method
        for finding in _remarks_aside(mesh, rating)
    ]
    return merged_findings(findings, analysis.makes)


def _remarks_aside(mesh: MeshResult, rating: Rating) -> Sequence[Finding]:
    """If a method judges only the metal mate of a plastic gear, its doubts about the plastic do not matter."""
    judged = [check for check in mesh.verdict_checks if check.method == rating.method]
    if not judged:
        return rating.findings
    if any(check.is_plastic for check in rating.checks) and not any(check.is_plastic for check in judged):
        return [finding for finding in rating.findings if finding.code in (Code.THIN_EVIDENCE, Code.UNCONFIRMED)]
    return ()


def limit_of(check: Check) -> str:
    """As in "fatigue, the shoulder at 12 mm"."""
    mode = MODE_NAMES[check.mode]
    return say("{mode:term}, {place}", mode=mode, place=check.where) if check.where else term(mode)


def gears_near(part: MachinePart, analysis: AnyResults) -> Sequence[str]:
    """The gear itself, or the gears on the shaft that the part belongs to."""
    if part.kind == PartKind.GEAR:
        return (part.id,)
    shaft_ids = [bearing.shaft for bearing in analysis.bearings if MachinePart(PartKind.BEARING, bearing.id) == part]
    for shaft in analysis.shafts:
        if shaft.id in shaft_ids or any(check.part == part for check in shaft.checks):
            return shaft.gears
    return ()
