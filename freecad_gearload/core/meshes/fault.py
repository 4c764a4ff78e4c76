"""A fault of gears, and how serious it is."""

from __future__ import annotations

from typing import NamedTuple

from ..basics.codes import Code
from ..basics.findings import Finding
from ..basics.terms import Severity
from ..basics.text import say, sentences
from ..gears.materials import DEFAULT_MATERIAL
from ..gears.pair import Pair
from .making import PRINTED, making_of


class Fault(NamedTuple):
    """A finding that does not yet name its gears."""

    code: Code
    severity: Severity
    message: str  # It follows the names of the gears and a colon.
    advice: str = ""

    def as_finding(self, *gear_ids: str) -> Finding:
        text = say("{gears:names}: {fault}", gears=gear_ids, fault=sentences([self.message, self.advice]))
        return Finding(self.code, self.severity, text, gear_ids)


def error_if(is_serious: bool) -> Severity:
    """An error if the fault is serious, and otherwise a warning."""
    return Severity.ERROR if is_serious else Severity.WARNING


def overlap_fault(code: Code, pair: Pair, overlap: float, fact: str, advice: str, is_serious: bool = True) -> Fault:
    """Teeth that overlap by no more than they vary in the making get only a warning. `overlap` is in mm."""
    making, module = making_of(*pair.gears), pair.gears[0].module
    if overlap <= making.tolerance(module):
        remark = say(making.remark, tolerance=making.tolerance(module))
        return Fault(code, Severity.WARNING, sentences([fact, remark]), advice)
    may_be_printed = any(not gear.material or gear.material.name == DEFAULT_MATERIAL for gear in pair.gears)
    if is_serious and may_be_printed and overlap <= PRINTED.tolerance(module):
        advice = sentences([advice, say("Printed gears would bear this. If yours are printed, name their material.")])
    return Fault(code, error_if(is_serious), fact, advice)
