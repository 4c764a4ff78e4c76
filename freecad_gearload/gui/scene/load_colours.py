"""The colour of each part. It shows the load of the part, and nothing else."""

from __future__ import annotations

from typing import NamedTuple

from ...core.basics.terms import MachinePart
from ...core.basics.text import say
from ...core.records.checks import Check
from ...core.records.results import AnyResults, CaseResult
from ...report.glance.headline import tone_of_part
from ...report.layout.blocks import Tone
from ..toolkit.qt import QtGui


class Band(NamedTuple):
    """A state of a part, with its colour and its text in the legend."""

    colour: str
    title: str


# The colours differ in lightness too, and nobody has to tell red from green.
HOLDS = Band("#1F6FD6", say("Holds"))
WEARS = Band("#FFB000", say("! Wears or is in doubt"))
BREAKS = Band("#D7263D", say("✘ May break or scuff"))
BANDS = (BREAKS, WEARS, HOLDS)  # The worst comes first.
NOT_RATED = "#C4C8CC"
_WITHOUT_LOAD = "#A9D1F2"
_BAND_BY_TONE = {Tone.GOOD: HOLDS, Tone.WARNING: WEARS, Tone.BAD: BREAKS}


def band_of(check: Check) -> Band:
    return _BAND_BY_TONE[tone_of_part(check)]


def colour_of(check: Check) -> str:
    band = band_of(check)
    if band is not HOLDS:
        return band.colour
    share = min(check.utilisation, 1.0) ** 2  # The parts that are near their limit stand out.
    ends = zip(QtGui.QColor(_WITHOUT_LOAD).getRgbF(), QtGui.QColor(HOLDS.colour).getRgbF())
    return str(QtGui.QColor.fromRgbF(*(pale + share * (full - pale) for pale, full in ends)).name())


def colouring_checks(analysis: AnyResults) -> dict[MachinePart, Check]:
    """The check that gives each part its colour. The weakest part comes first, and breaking is worse than any wear."""
    checks = analysis.checks
    if isinstance(analysis, CaseResult) and analysis.carries_nothing:  # A trial load says nothing about any part.
        checks = [check for check in checks if check.gear in analysis.soft_gears and not check.holds]
    worst: dict[MachinePart, Check] = {}
    for check in sorted(checks, key=lambda check: (BANDS.index(band_of(check)), -check.utilisation)):
        worst.setdefault(check.part, check)
    return worst
