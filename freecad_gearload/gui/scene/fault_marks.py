"""Finds the place of each fault in the model, and a few words for its label."""

from __future__ import annotations

from typing import Iterator, NamedTuple

from ...core.basics.codes import Code
from ...core.basics.findings import Finding
from ...core.basics.terms import GearKind, MachinePart, PartKind, Severity
from ...core.basics.text import say, shown
from ...core.basics.vectors import Vec
from ...core.gears.gear import Gear
from ...core.records.results import AnyResults
from ...report.glance.headline import WEARS_EARLY
from .load_colours import BREAKS, WEARS
from .load_labels import FAILS
from .spots import gears_of, pitch_radius, spots_of

_TITLES: dict[str, str] = {
    Code.APEX: say("The cones do not meet"),
    Code.BEARING_BORE: say("The bore does not fit"),
    Code.BEARING_THRUST: say("The thrust is not held"),
    Code.CENTRE_DISTANCE: say("Wrong centre distance"),
    Code.CHEVRON: say("The chevrons do not match"),
    Code.COAXIAL: say("The gears share one axis"),
    Code.COLLISION: say("The gears collide"),
    Code.CONE_ANGLE: say("Wrong cone angle"),
    Code.CONTACT_RATIO: say("Too few teeth are in contact"),
    Code.FIT_TOO_TIGHT: say("The fit is too tight"),
    Code.HAND: say("Wrong hand of the helix"),
    Code.HELIX_ANGLE: say("The helix angles do not match"),
    Code.INTERFERENCE: say("The tips hit the other gear"),
    Code.JOINT_SLIP: say("The joint is loose"),
    Code.LOOSE_TEETH: say("The teeth are cut loose"),
    Code.MODULE: say("The modules differ"),
    Code.NO_MATE: say("It meshes with no gear"),
    Code.NO_MESH: say("The gears do not mesh"),
    Code.PLANETS_COLLIDE: say("The planets collide"),
    Code.PLANET_SPACING: say("Wrong spacing of the planets"),
    Code.POINTED_TIPS: say("The tips are too thin"),
    Code.PRESSURE_ANGLE: say("The pressure angles differ"),
    Code.SHAFT_TOO_THICK: say("The shaft is too thick"),
    Code.TILT: say("The axes are tilted"),
    Code.UNDERCUT: say("The teeth are undercut"),
    Code.WORM_OFFSET: say("The worm is off centre"),
}
_OTHER_FAULT = say("Fault at {gears:names}")
_ROUNDS_OF_APPROACH = 3


class FaultMark(NamedTuple):
    point: Vec
    colour: str
    label: str  # Of the marks that say the same, only the first has a label.


def fault_marks(analysis: AnyResults) -> list[FaultMark]:
    """A rating marks its faults. An inspection that has none marks its warnings about the shape of the drive."""
    findings = [finding for finding in analysis.unmerged_findings if finding.severity == Severity.ERROR]
    mark, colour = FAILS, BREAKS.colour
    if not findings and analysis.verdict is None:
        warnings = (finding for finding in analysis.unmerged_findings if finding.severity == Severity.WARNING)
        findings = [finding for finding in warnings if finding.code in _TITLES]
        mark, colour = WEARS_EARLY, WEARS.colour
    marks: list[FaultMark] = []
    for finding in findings:
        title = _TITLES.get(finding.code) or say(_OTHER_FAULT, gears=finding.gears)
        for point in _places_of(finding, analysis):
            label = shown(say("{mark} {text}", mark=mark, text=title), analysis.names)
            marks.append(FaultMark(point, colour, "" if any(label == each.label for each in marks) else label))
    return marks


def _places_of(finding: Finding, analysis: AnyResults) -> Iterator[Vec]:
    """A fault lies at the bearing or the joint that it names, or else between its two gears, or else on each gear."""
    facts = finding.values
    named = [each.place for each in analysis.bearings if each.id == facts.get("bearing")]
    if "joint" in facts:
        named += spots_of(analysis, MachinePart(PartKind.JOINT, str(facts["joint"]))).points
    known = gears_of(analysis)
    gears = [known[gear_id] for gear_id in finding.gears if gear_id in known]
    if named:
        yield named[0]
    elif len(gears) == 2:
        yield _between(*gears)
    else:
        yield from (gear.centre for gear in gears)


def _between(first: Gear, second: Gear) -> Vec:
    """The middle between the points at which two pitch circles are nearest to each other."""
    # A small gear may lie inside a ring, or anywhere along a rack. So the search starts from its centre.
    small, large = sorted((first, second), key=lambda gear: (gear.kind == GearKind.RACK, gear.sign < 0, gear.teeth))
    on_small = small.centre
    for _ in range(_ROUNDS_OF_APPROACH):
        on_large = _nearest_on(large, on_small)
        on_small = _nearest_on(small, on_large)
    return (on_small + on_large) * 0.5


def _nearest_on(gear: Gear, point: Vec) -> Vec:
    offset = point - gear.centre
    if gear.kind == GearKind.RACK:
        lengthwise = gear.axis.cross(gear.facing)
        return gear.centre + lengthwise * max(-gear.length / 2.0, min(offset.dot(lengthwise), gear.length / 2.0))
    outward = offset.across(gear.axis)
    return gear.centre + (outward.unit() if outward.length else gear.axis.any_normal().unit()) * pitch_radius(gear)
