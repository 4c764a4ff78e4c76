"""The texts that say which parts break or wear early, so that nobody has to read it from a colour."""

from __future__ import annotations

from ...core.basics.terms import FailureMode, MachinePart, Question
from ...core.basics.text import say, shown
from ...core.records.checks import Check, worst_by_part
from ...core.records.results import AnyResults
from ...report.glance.headline import WEARS_EARLY
from ...report.layout.names import alike_checks, group_name

FAILS = "✘"
RED = "#B2182B"
AMBER = "#FFB000"
_BLUE = "#3D7FD0"
_GREY = "#888888"
_MOST_LABELS = 5
_BREAKS = say("{name} may break: {load:load}")
_WEARS = say("{name} wears early: {load:load}")
_DENTS = say("{name} may dent: {load:load}")
_GETS_HOT = say("{name} gets too hot: {load:load}")
_LABEL_BY_MODE = {
    FailureMode.SCUFFING: say("{name} may scuff: {load:load}"),
    FailureMode.DENT: _DENTS,
    FailureMode.BEARING_STATIC: _DENTS,
    FailureMode.YIELD: say("{name} may bend or twist for good: {load:load}"),
    FailureMode.DEFLECTION: say("{name} bends too far: {load:load}"),
    FailureMode.SLOPE: say("{name} tilts too far: {load:load}"),
    FailureMode.TWIST: say("{name} twists too far: {load:load}"),
    FailureMode.CRITICAL_SPEED: say("{name} may vibrate: {load:load}"),
    FailureMode.TEMPERATURE: _GETS_HOT,
    FailureMode.PV: _GETS_HOT,
}


def breaks(check: Check) -> bool:
    return not check.holds and check.answers == Question.STRENGTH


def shown_checks(analysis: AnyResults) -> list[Check]:
    """One check for each part, with the worst part first. Breaking is worse than any wear."""
    worst = worst_by_part(filter(breaks, analysis.checks))
    for part, check in worst_by_part(analysis.checks).items():
        worst.setdefault(part, check)
    return list(worst.values())


def load_labels(analysis: AnyResults) -> dict[Check, str]:
    """A label for each failing part, or else for the weakest part. Alike parts share one label."""
    groups = alike_checks(shown_checks(analysis), analysis)
    failing_groups = [group for group in groups if not group[0].holds]
    labels = {}
    for group in failing_groups[:_MOST_LABELS] or groups[:1]:
        name = group_name([alike.part for alike in group], analysis)
        labels[group[0]] = shown(_label(group[0], name), analysis.names)
    return labels


def part_label(analysis: AnyResults, part: MachinePart, is_weakest: bool) -> tuple[str, str]:
    """The text and the colour of a part's label. The weakest part shares it with the parts that are like it."""
    checks = shown_checks(analysis)
    check = next((each for each in checks if each.part == part), None)
    if check is None or (analysis.verdict and analysis.carries_nothing):
        return shown(group_name([part], analysis), analysis.names), _GREY
    alike = next(group for group in alike_checks(checks, analysis) if check in group) if is_weakest else [check]
    name = group_name([each.part for each in alike], analysis)
    text = _label(check, name)
    if is_weakest and check.holds:
        text = say("{name} is weakest, and holds: {load:load}", name=name, load=check.utilisation)
    return shown(text, analysis.names), _BLUE if check.holds else RED if breaks(check) else AMBER


def _label(check: Check, name: str) -> str:
    if check.holds:
        return say("{name} holds: {load:load}", name=name, load=check.utilisation)
    mark, usual = (FAILS, _BREAKS) if breaks(check) else (WEARS_EARLY, _WEARS)
    text = say(_LABEL_BY_MODE.get(check.mode, usual), name=name, load=check.utilisation)
    return say("{mark} {text}", mark=mark, text=text)
