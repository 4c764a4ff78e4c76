"""Chooses what is drawn over the model. These are the faults, and the loads on one part."""

from __future__ import annotations

from typing import Any, NamedTuple, Sequence

from ...core.basics.numbers import Units
from ...core.basics.terms import MachinePart, PartKind
from ...core.records.results import AnyResults
from .arrows import Arrow, arrows_of, motion_arrows
from .fault_marks import FaultMark, fault_marks
from .free_body import REACTION, TORQUE, all_forces, free_body
from .load_colours import colouring_checks
from .load_labels import part_label
from .spots import Spots, spots_of

_FEW_LABELS = 3
_MANY_LABELS = 8  # For a user who has asked for more, by picking a part or by a switch.


class Callout(NamedTuple):
    """A label that points at a part or at a fault."""

    text: str
    colour: str
    spots: Spots


class Annotations(NamedTuple):
    arrows: Sequence[Arrow] = ()
    callouts: Sequence[Callout] = ()
    faults: Sequence[FaultMark] = ()
    case_name: str = ""  # The load case that the arrows show.
    part: MachinePart | None = None  # The part that it is about.

    @property
    def labels(self) -> list[str]:
        return [callout.text for callout in self.callouts] + [arrow.label for arrow in self.arrows if arrow.label]


def weakest_part(analysis: AnyResults) -> MachinePart | None:
    """If nothing could be checked, the first gear that carries a load stands in for it."""
    loaded = [MachinePart(PartKind.GEAR, force.gear) for mesh in analysis.meshes for force in mesh.forces]
    shafts = [MachinePart(PartKind.SHAFT, shaft.id) for shaft in analysis.shafts if analysis.verdict]
    return next(iter([*colouring_checks(analysis), *loaded, *shafts]), None)


def annotations_of(
    analysis: AnyResults, focus: MachinePart | None, settings: Any, units: Units, kept_part: MachinePart | None = None
) -> Annotations:
    """`focus` is the part that the user has picked. Without one, `kept_part` is shown in place of the weakest."""
    faults = [] if focus else fault_marks(analysis)
    callouts = [Callout(fault.label, fault.colour, Spots([fault.point])) for fault in faults if fault.label]
    weakest = weakest_part(analysis)
    has_loads = not faults or settings.ShowAllGears or bool(analysis.verdict and analysis.verdict.once_mended)
    part = focus or ((kept_part or weakest) if has_loads else None)
    arrows: list[Arrow] = []
    case = analysis
    if part:
        callouts += _callout_of(analysis, part, is_weakest=focus is None and part == weakest)
        case = _heaviest_case(analysis, part)
    if part and case.verdict and not case.carries_nothing:
        loads = all_forces(case) if settings.ShowAllGears else free_body(case, part)
        arrows = arrows_of(loads, units, settings.ShowComponents, analysis.names)
        arrows += motion_arrows(case) if settings.ShowAllGears else ()
    room = _MANY_LABELS if focus or settings.ShowAllGears or settings.ShowComponents else _FEW_LABELS
    callouts = callouts[: room if settings.ShowLabels else 0]
    arrows = _with_labels(arrows, room - len(callouts) if settings.ShowLabels else 0)
    return Annotations(arrows, callouts, faults, case.name if arrows and case.verdict else "", part)


def _callout_of(analysis: AnyResults, part: MachinePart, is_weakest: bool) -> list[Callout]:
    check = colouring_checks(analysis).get(part)
    spots = spots_of(analysis, part, check.at if check else None)
    return [Callout(*part_label(analysis, part, is_weakest), spots)] if spots.points else []


def _heaviest_case(analysis: AnyResults, part: MachinePart) -> AnyResults:
    """The worst values of several load cases are not in balance, so the arrows show the part's own worst case."""
    if not (analysis.verdict and analysis.cases):
        return analysis
    check = colouring_checks(analysis).get(part)
    cases = [case for case in analysis.cases if check and case.name == check.case] or analysis.cases

    def rank(case: AnyResults) -> tuple[float, bool]:
        largest = max((load.vector.length for load in free_body(case, part) if load.kind is not TORQUE), default=0.0)
        return float(f"{largest:.6g}"), bool(case.verdict and analysis.verdict and case.name == analysis.name)

    return max(cases, key=rank)


def _with_labels(arrows: Sequence[Arrow], count: int) -> list[Arrow]:
    """The loads matter more than the reactions that they cause."""
    labelled = sorted((arrow for arrow in arrows if arrow.label), key=lambda arrow: arrow.kind is REACTION)[:count]
    return [arrow if arrow in labelled else arrow._replace(label="") for arrow in arrows]
