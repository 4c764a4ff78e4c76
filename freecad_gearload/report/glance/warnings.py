"""The faults, and the first few warnings."""

from __future__ import annotations

from itertools import chain, zip_longest
from typing import Sequence

from ...core.basics.codes import Code
from ...core.basics.findings import Finding
from ...core.basics.terms import Severity
from ...core.basics.text import say
from ...core.records.results import AnyResults
from ..layout.blocks import Blocks, Heading, Paragraph, Tone
from ..layout.names import shown_findings

MOST_FAULTS = 5
MOST_WARNINGS = 3
# These put the whole answer in doubt, so they come before remarks on the shape of the teeth.
_URGENT_CODES = (
    Code.DOUBTFUL_UNIT,
    Code.PAIRING_CHOICE,
    Code.PLACED_IN_MESH,
    Code.PLANET_STAGES,
    Code.PLANET_COUNT,
    Code.NOT_PAIRED,
    Code.NOT_REACHED,
    Code.BESIDE_SECTOR,
    Code.COLLISION,
    Code.TOO_WARM,
    Code.SHAFT_STIFFNESS,
    Code.FIT_TOO_TIGHT,
    Code.JOINT_ESTIMATE,
    Code.JOINT_SLIP,
    Code.JOINT_CREEP,
    Code.BEARING_SPEED,
    Code.THIN_EVIDENCE,
    Code.CENTRE_DISTANCE,
    Code.CONTACT_RATIO,
    Code.HELIX_ANGLE,
    Code.DAMAGED_OUTLINE,
    Code.THIN_RIM,
    Code.UNSUPPORTED_TEETH,
)


def of_severity(analysis: AnyResults, severity: Severity) -> list[Finding]:
    return [finding for finding in shown_findings(analysis) if finding.severity == severity]


def faults(analysis: AnyResults) -> Blocks:
    """The message of each fault says how to mend it."""
    return _section(say("What to mend"), of_severity(analysis, Severity.ERROR), MOST_FAULTS, Tone.BAD)


def warnings(analysis: AnyResults, most: int = MOST_WARNINGS) -> Blocks:
    return _section(say("Warnings"), of_severity(analysis, Severity.WARNING), most, Tone.WARNING)


def why_no_method_applies(analysis: AnyResults) -> Blocks:
    unrated = analysis.unrated_meshes
    reasons = [finding for finding in analysis.all_findings if finding.code == Code.NOT_APPLICABLE]
    reasons = [finding for finding in reasons if any(set(finding.gears) <= set(mesh.gears) for mesh in unrated)]
    return _section(say("Why no method applies"), reasons, MOST_FAULTS, Tone.NONE)


def _section(title: str, findings: Sequence[Finding], most: int, tone: Tone) -> Blocks:
    if findings:
        yield Heading(
            title
            if len(findings) <= most
            else say("{title} ({shown} of {all})", title=title, shown=most, all=len(findings))
        )
    for finding in _one_of_each_kind_first(findings)[:most]:
        yield Paragraph(finding.message, tone, finding.gears)


def _one_of_each_kind_first(findings: Sequence[Finding]) -> list[Finding]:
    by_code: dict[str, list[Finding]] = {code: [] for code in _URGENT_CODES}
    for finding in findings:
        by_code.setdefault(finding.code, []).append(finding)
    return [finding for finding in chain.from_iterable(zip_longest(*by_code.values())) if finding]
