"""The texts that say which parts break or wear early, so that nobody has to read it from a colour."""

from __future__ import annotations

from ...core.basics.terms import FailureMode, MachinePart, Question
from ...core.basics.text import say, shown
from ...core.records.checks import Check
from ...core.records.results import AnyResults
from ...report.glance.headline import WEARS_EARLY
from ...report.layout.names import alike_checks, group_name
from .load_colours import BREAKS, HOLDS, NOT_RATED, band_of, colouring_checks

FAILS = "✘"
_BREAKS = say("{name} may break: {load:load}")
_WEARS = say("{name} wears early: {load:load}")
_IN_DOUBT = say("{name} may give way: {load:load}")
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


def part_label(analysis: AnyResults, part: MachinePart, is_weakest: bool) -> tuple[str, str]:
    """The text and the colour of a part's label. The weakest part shares it with the parts that are like it."""
    checks = list(colouring_checks(analysis).values())
    check = next((each for each in checks if each.part == part), None)
    if check is None or (analysis.verdict and analysis.carries_nothing):
        return shown(group_name([part], analysis), analysis.names), NOT_RATED
    alike = next(group for group in alike_checks(checks, analysis) if check in group) if is_weakest else [check]
    name = group_name([each.part for each in alike], analysis)
    text = _label(check, name)
    if is_weakest and band_of(check) is HOLDS:
        text = say("{name} is weakest, and holds at {load:load} of its limit", name=name, load=check.utilisation)
    return shown(text, analysis.names), band_of(check).colour


def _label(check: Check, name: str) -> str:
    band = band_of(check)
    if band is HOLDS:
        return say("{name} holds at {load:load} of its limit", name=name, load=check.utilisation)
    mark = FAILS if band is BREAKS else WEARS_EARLY
    usual = _IN_DOUBT if check.holds else _BREAKS if check.answers == Question.STRENGTH else _WEARS
    text = say(_LABEL_BY_MODE.get(check.mode, usual), name=name, load=check.utilisation)
    return say("{mark} {text}", mark=mark, text=text)
