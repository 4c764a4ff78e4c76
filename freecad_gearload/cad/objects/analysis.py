"""The analysis object. FreeCAD recomputes it with the model, and it stores its results in plain properties."""

from __future__ import annotations

import contextlib
from typing import Any, Iterator, NamedTuple

import FreeCAD

from ...core.basics.errors import GearLoadError, errors_named
from ...core.basics.terms import PartKind
from ...core.basics.text import say
from ...core.records.drive import Drive
from ...core.records.results import Analysis
from ..document import changes
from ..document.properties import FORMAT, ObjectKind, hidden_property, objects_of, restore, store
from ..drive.setup import RatedPart
from ..model.model import model_of
from ..model.naming import source_name
from .input_specs import INPUT_SPECS
from .load_properties import anchor_duty_cycle, lock_unused_properties
from .result_properties import FIGURE_SPECS, RESULT_SPECS, store_figures, store_problem, store_results
from .setup_properties import part_lines, stored_setup

KIND = ObjectKind.ANALYSIS
_RECORD_SPECS = tuple(hidden_property(name, "StringList") for name in ("ShownGears", "HiddenGears", "RatedParts"))
PROPERTY_SPECS = (
    *INPUT_SPECS,
    *RESULT_SPECS,
    *FIGURE_SPECS,
    *_RECORD_SPECS,
    hidden_property("DependsOn", "LinkListGlobal"),
)


class Outcome(NamedTuple):
    """Either the results of an analysis, or the problem that prevented them."""

    analysis: Analysis | None
    problem: str
    generation: int  # The value of `changes.generation()` when the outcome was computed.
    is_complete: bool = False  # If it is False, the analysis is the result of `verdict_first`.
    drive: Drive | None = None  # The drive as it was read from the model.

    def results(self) -> Analysis:
        if self.analysis is None:
            raise GearLoadError(self.problem)
        return self.analysis


_known_verdicts: list[tuple[Drive, Analysis]] = []


@contextlib.contextmanager
def known_verdict(drive: Drive, analysis: Analysis) -> Iterator[None]:
    """A recompute in this block does not rate this drive again."""
    _known_verdicts.append((drive, analysis))
    try:
        yield
    finally:
        _known_verdicts.pop()


def upgrade(obj: Any) -> None:
    """If a document has no record of the rated parts, its stored results tell which they were."""
    had_record = "RatedParts" in obj.PropertiesList
    if obj.FormatVersion < FORMAT:
        obj.touch()  # The next recompute fills the result properties that the old format lacks.
    restore(obj, PROPERTY_SPECS)
    if not had_record and obj.FormatVersion == FORMAT:
        parts = [RatedPart(PartKind.BEARING.value, label) for label in obj.BearingNames]
        kinds_and_labels = (name.partition(": ")[::2] for name in obj.PartNames)
        parts += [RatedPart(kind, label) for kind, label in kinds_and_labels if kind == PartKind.SHAFT]
        store(obj, RatedParts=part_lines(parts))


def outcome_of(obj: Any) -> Outcome:
    """The complete outcome. The stored properties stay as the recompute has left them."""
    from ...core.analysis.analyse import completed

    outcome = verdict_outcome_of(obj)
    if outcome.analysis and not outcome.is_complete:
        outcome = outcome._replace(analysis=completed(outcome.analysis), is_complete=True)
        if obj.Proxy:
            obj.Proxy.outcome = outcome
    return outcome


def verdict_outcome_of(obj: Any) -> Outcome:
    """The outcome of the last recompute. After a document is opened or a change is undone, it is computed again."""
    outcome = getattr(obj.Proxy, "outcome", None) or _evaluate(obj)
    if obj.Proxy:
        obj.Proxy.outcome = outcome
    return outcome


def _evaluate(obj: Any) -> Outcome:
    # These are imported late, so that opening a document does not load the rating methods.
    from ...core.analysis.analyse import verdict_first
    from .to_drive import drive_of

    try:
        model = model_of(obj.Document)
        with errors_named(lambda: model.names):
            drive = drive_of(model, stored_setup(obj))
            known = next((analysis for rated, analysis in _known_verdicts if rated == drive), None)
            return Outcome(known or verdict_first(drive), "", changes.generation(), drive=drive)
    except GearLoadError as error:
        return Outcome(None, error.text, changes.generation())


def prepare_inputs(obj: Any) -> None:
    """Makes sure that each input that the user can edit next has an effect."""
    if obj.FormatVersion <= FORMAT:
        anchor_duty_cycle(obj)
        lock_unused_properties(obj)


def recompute(obj: Any) -> None:
    if obj.FormatVersion > FORMAT:
        return
    prepare_inputs(obj)
    try:
        outcome = _evaluate(obj)
    except Exception as error:
        # Even after an unexpected error, the old results must not remain in the document.
        store_problem(obj, say("GearLoad failed on this model: {cause}", cause=repr(error)))
        store_figures(obj, None)
        raise
    link_to_model(obj)
    if outcome.drive and outcome.drive.gears:
        _record_parts(obj, outcome.drive)
    if outcome.analysis:
        store_results(obj, outcome.analysis)
    else:
        store_problem(obj, outcome.problem)
    store_figures(obj, outcome.analysis)
    obj.Proxy.outcome = outcome


def _record_parts(obj: Any, drive: Drive) -> None:
    """The record follows the model, except while a part is lost."""
    from ..drive.connections import model_for, with_gears_settled
    from ..drive.rated_parts import lost_parts, parts_on

    setup = stored_setup(obj)
    model = model_for(model_of(obj.Document), setup)
    if not any(lost_parts(model, setup, drive.shafts)):
        store(obj, RatedParts=part_lines(parts_on(model, drive.shafts)))
    setup = with_gears_settled(model, setup)
    store(obj, ShownGears=list(setup.shown_gears), HiddenGears=list(setup.hidden_gears))


def link_to_model(obj: Any) -> None:
    """Links the analysis to the bearings and to the outermost object around each gear.

    FreeCAD then recomputes those objects before the analysis.
    """
    document = obj.Document
    # A link to an object that depends on the analysis would be a circular dependency.
    dependent_names = {obj.Name, *(dependent.Name for dependent in obj.InListRecursive)}

    def can_link_to(target: Any) -> bool:
        return target.Document == document and target.Name not in dependent_names

    rated_sources = {source_name(key) for key in obj.Gears}
    targets = []
    for model_gear in model_of(document).gears:
        if model_gear.occurrence.source.Name in rated_sources:
            holders = [holder for holder in model_gear.objects if can_link_to(holder) and hasattr(holder, "Placement")]
            targets += holders[:1]
    targets += filter(can_link_to, objects_of(document, ObjectKind.BEARING))
    targets_by_name = {target.Name: target for target in targets}
    store(obj, DependsOn=list(targets_by_name.values()))


def _is_out_of_date(obj: Any) -> bool:
    if not obj.Proxy or obj.FormatVersion > FORMAT:
        return False
    outcome = getattr(obj.Proxy, "outcome", None)
    return outcome is None or outcome.generation != changes.generation()


class _RecomputeObserver:
    """Recomputes the analyses that FreeCAD has skipped.

    If the user puts a gear into a new Boolean or link, the analysis does not link to that object yet. FreeCAD then
    does not know that the analysis is out of date.
    """

    def slotRecomputedDocument(self, document: Any) -> None:
        for analysis in objects_of(document, KIND):
            if _is_out_of_date(analysis):
                for obj in [analysis, *analysis.InListRecursive]:
                    obj.recompute()
                    obj.purgeTouched()


FreeCAD.addDocumentObserver(_RecomputeObserver())
