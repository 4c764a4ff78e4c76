"""Applies what GearLoad proposes to a model: a size that a sizing has found, or a cure for a drive that fails."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Any, Iterator, Mapping, Sequence

import FreeCAD

from ...cad.document.properties import checked_object, objects_of, store
from ...cad.editing.carrying_out import carry_out
from ...cad.editing.edits import Edits, all_or_nothing, new_objects_removed_on_error
from ...cad.editing.materials import material_lines, set_materials
from ...cad.editing.misplaced import housing_note, make_move, moves_in
from ...cad.editing.resizing import Plan, plan_for
from ...cad.editing.widening import centre_faces, restore_phase, widen, width_settings
from ...cad.model.model import Model, ModelGear, model_of
from ...cad.objects import bearing as bearings
from ...cad.objects.analysis import KIND, verdict_outcome_of
from ...cad.objects.setup_properties import store_setup, stored_setup
from ...core.basics.codes import Code
from ...core.basics.errors import GearLoadError, match_name
from ...core.basics.terms import PartKind, Status
from ...core.basics.text import say, sentences, tr
from ...core.design.candidates import Candidate
from ...core.design.gear_cures import enlarged, widened
from ...core.records.advice import Change, Proposal
from ...core.records.results import Analysis
from ...core.shafts.bearings.catalogue import FILLED_FIELDS
from ...job.reader import read_job
from ..advice import advice_on_failures
from .bearings import add_bearing
from .documents import document_for, find_gears, undo_step, with_named_errors
from .inputs import with_inputs
from .lone_shafts import with_lone_inputs
from .models import results

_SMALLEST_MOVE = 1e-3  # mm
_KEYS = ("change", "parts", "new")
_GEAR_MATERIAL_PROPERTIES = ("Materials", "MaterialNotes", "OwnMaterials")
_SHAFT_MATERIAL_PROPERTIES = ("ShaftMaterials", "OwnShaftMaterials", "ShaftData")
_OF_THE_TEETH = (Change.MODULE, Change.PROFILE_SHIFT)


def plan_resize(candidate: Any, gears: Any, document: Any) -> Plan:
    """Plans the changes without making them. `candidate` is a candidate of a sizing, or a pair job."""
    model = model_of(document)
    job = candidate.job if isinstance(candidate, Candidate) else candidate
    return plan_for(model, find_gears(model, gears), read_job(job))


@with_named_errors
def apply_size(
    candidate: Any,
    gears: Any = None,
    *,
    move: bool = False,
    set_material: bool = False,
    dry_run: bool = False,
    document: Any = None,
) -> list[str]:
    """Gives two gears the teeth of a candidate or of a pair job, in one undo step. Returns a line for each change.

    If the model then differs from the candidate, everything is restored, and the error says why.
    """
    document = document_for(document, gears)
    plan = plan_resize(candidate, gears, document)
    lines = [*plan.lines, *(material_lines(plan, document) if set_material else ())]
    if dry_run:
        return lines
    with all_or_nothing(document) as edits, undo_step(document, tr("Apply gear size")):
        lines += carry_out(plan, edits, move)
        if set_material:
            set_materials(plan, edits)
    return lines


@with_named_errors
def apply_cure(analysis: Any, proposal: Proposal | Mapping[str, Any] | str) -> list[str]:
    """Makes one proposed change, in one undo step. If it does not have the promised effect, nothing is changed.

    `proposal` is one of `what_would_hold(results).proposals`, or the name of its change, such as "face width", or a
    dictionary with any of the keys `change`, `parts` and `new`. If several proposals fit, the first is taken.
    A change of position needs no rating, so `analysis` may then be a document, or None for the active one.
    Returns a line for each thing that the model still lacks, or that has changed with it.
    """
    if _is_move(proposal):
        return _apply_move(analysis, proposal.key if isinstance(proposal, Proposal) else _as_key(proposal))
    before = verdict_outcome_of(checked_object(analysis, KIND)).results()
    chosen = proposal if isinstance(proposal, Proposal) else _proposal_named(results(analysis), proposal)
    if obstacle := obstacle_to(analysis, chosen):
        raise GearLoadError(obstacle)
    document, lines = analysis.Document, []
    with all_or_nothing(document) as edits, undo_step(document, tr("Apply cure")), new_objects_removed_on_error(
        document
    ):
        if chosen.change == Change.FACE_WIDTH:
            _apply_face_width(analysis, chosen, edits)
        elif chosen.change in _OF_THE_TEETH:
            plan = _teeth_plan(model_of(document), before, chosen)
            lines = carry_out(plan, edits, move=chosen.change == Change.MODULE or _changes_the_sum_of_shifts(plan))
        elif chosen.change == Change.USE:
            _apply_inputs(analysis, {"use": chosen.new}, edits, "Use")
        elif chosen.change == Change.LUBRICATION:
            _apply_inputs(analysis, {"conditions": {"lubrication": chosen.new}}, edits, "Conditions")
        elif chosen.change == Change.OIL:
            _apply_inputs(analysis, {"oil": {"scuffing_stage": chosen.new}}, edits, "OilScuffingStage")
        elif chosen.change == Change.OIL_BASE:
            _apply_inputs(analysis, {"oil": {"base": chosen.new}}, edits, "OilBase")
        elif chosen.change == Change.OIL_GRADE:
            _apply_inputs(analysis, {"oil": {"grade": chosen.new}}, edits, "OilGrade")
        elif chosen.change == Change.OIL_TEMPERATURE:
            _apply_inputs(analysis, {"oil": {"temperature": chosen.new}}, edits, "OilTemperature_C")
        elif chosen.change == Change.MATERIAL:
            _apply_material(analysis, before, chosen, edits)
        elif not before.gears:
            changed = {"designation": chosen.new, **dict.fromkeys(FILLED_FIELDS)}
            _apply_inputs(analysis, {"bearings": dict.fromkeys(chosen.parts, changed)}, edits, "LoneBearings")
        else:
            _apply_designation(document, chosen, edits)
        if problem := _problem_after(analysis, chosen, edits):
            raise GearLoadError(sentences([say("In this model, the change is not enough."), problem]))
    after = verdict_outcome_of(analysis).results()
    return [say(line).named(after.names) for line in (*lines, *_what_the_model_lacks(before, after))]


def _what_the_model_lacks(before: Analysis, after: Analysis) -> Iterator[str]:
    for finding in after.findings:
        if finding.code == Code.BEARING_SOLID and finding not in before.findings:
            yield finding.message
    old_gears = {gear.id: gear for gear in before.drive.gears}
    for gear in after.drive.gears:
        way = (gear.centre - old_gears.get(gear.id, gear).centre).across(gear.axis).length
        if way > _SMALLEST_MOVE and any(shaft.design and gear.id in shaft.gears for shaft in before.shafts):
            yield housing_note(gear.id, way)


def _is_move(proposal: Any) -> bool:
    change = proposal.change if isinstance(proposal, Proposal) else _as_key(proposal).get("change")
    return change is not None and match_name("change", str(change), Change) == Change.POSITION


def _apply_move(analysis: Any, wanted: Mapping[str, Any]) -> list[str]:
    is_document = analysis is None or isinstance(analysis, FreeCAD.Document)
    document = document_for(analysis) if is_document else checked_object(analysis, KIND).Document
    model, moves = model_of(document), moves_in(document)
    if not is_document:
        rated = {each.gear.id for each in map(model.find, stored_setup(analysis).gears) if each}
        moves = [move for move in moves if rated.intersection(name for pair in move.mended for name in pair)]
    if not moves:
        raise GearLoadError("GearLoad finds no gear that it could move into mesh without spoiling another mesh.")
    chosen = _first_that_fits([move.proposal for move in moves], wanted)
    move = next(move for move in moves if move.proposal == chosen)
    with all_or_nothing(document) as edits, undo_step(document, tr("Move into mesh")):
        lines = make_move(edits, move)
    return [say(line).named(model.names) for line in lines]


def obstacle_to(analysis: Any, proposal: Proposal) -> str:
    """Why the proposal cannot be applied, or "" if it can. It adds what only the model knows, such as an expression."""
    if proposal.obstacle:
        return proposal.obstacle
    model = model_of(analysis.Document)
    try:
        if proposal.change == Change.FACE_WIDTH:
            width_settings(_gears_of(model, proposal), float(proposal.new))
        elif proposal.change in _OF_THE_TEETH:
            return sentences(_teeth_plan(model, verdict_outcome_of(analysis).results(), proposal).obstacles)
    except GearLoadError as error:
        return error.text
    return ""


def _as_key(name: Any) -> Mapping[str, Any]:
    wanted = {"change": name} if isinstance(name, str) else name
    if not (isinstance(wanted, Mapping) and wanted and set(wanted) <= set(_KEYS)):
        raise GearLoadError(
            "Name a proposal by its change, such as 'face width', or by a dictionary with `change`, `parts` and `new`."
        )
    return wanted


def _proposal_named(rating: Analysis, name: Any) -> Proposal:
    advice = advice_on_failures(rating)
    offered = [each for each in advice.proposals if each.change != Change.POSITION] if advice else []
    if not offered:
        raise GearLoadError("GearLoad proposes no change for this drive.")
    return _first_that_fits(offered, name)


def _first_that_fits(offered: Sequence[Proposal], name: Any) -> Proposal:
    wanted = _as_key(name)
    for proposal in offered:
        if all(_fits(proposal, key, value) for key, value in wanted.items()):
            return proposal
    choices = ", ".join(str(each.key) for each in offered)
    raise GearLoadError("No proposal fits {name}. Use one of: {choices}.", name=repr(name), choices=choices)


def _fits(proposal: Proposal, key: str, value: Any) -> bool:
    if key == "change":
        return proposal.change == match_name("change", str(value), Change)
    if key == "parts":
        return set(map(str, value if isinstance(value, (list, tuple)) else [value])) <= set(proposal.parts)
    if isinstance(proposal.new, str):
        return proposal.new.casefold() == str(value).casefold()
    return isinstance(value, (int, float)) and math.isclose(value, proposal.new, rel_tol=1e-4)


def _problem_after(analysis: Any, proposal: Proposal, edits: Edits) -> str:
    """The verdict on the changed model, or "" if that keeps the promise of the proposal."""
    edits.recompute()
    rating = verdict_outcome_of(analysis).results()
    own_checks = [check for check in rating.checks if check.part.kind == proposal.part_kind]
    promised = [
        check for check in own_checks if check.part.id in proposal.parts and check.answers not in proposal.leaves
    ]
    parts_hold = all(check.holds for check in promised)
    is_partly_cured = not proposal.is_enough and parts_hold and rating.verdict.status == Status.FAILS
    return "" if rating.verdict.holds or is_partly_cured else rating.verdict.text


def _gears_of(model: Model, proposal: Proposal) -> list[ModelGear]:
    return [model.named(name) for name in proposal.parts]


def _apply_face_width(analysis: Any, proposal: Proposal, edits: Edits) -> None:
    """The gears stay where they are, unless they then fail."""
    gears, width = _gears_of(model_of(edits.document), proposal), float(proposal.new)
    widen(edits, gears, width)
    if _problem_after(analysis, proposal, edits):
        centre_faces(edits, gears, widened([model_gear.gear for model_gear in gears], width))
        restore_phase(edits, gears)


def _teeth_plan(model: Model, rating: Analysis, proposal: Proposal) -> Plan:
    chosen = _gears_of(model, proposal)
    gears = [model_gear.gear for model_gear in chosen]
    if proposal.change == Change.MODULE:
        wanted = [enlarged(gear, float(proposal.new) / gears[0].module) for gear in gears]
    else:
        wanted = [replace(gear, profile_shift=shift) for gear, shift in zip(gears, proposal.profile_shifts)]
    return plan_for(model, chosen, replace(rating.drive, gears=tuple(wanted)))


def _changes_the_sum_of_shifts(plan: Plan) -> bool:
    """If the sum stays, the gears keep their places, and so their backlash."""
    old = sum(model_gear.gear.profile_shift for model_gear in plan.gears)
    return not math.isclose(old, sum(gear.profile_shift for gear in plan.wanted), abs_tol=1e-4)


def _apply_material(analysis: Any, rating: Analysis, proposal: Proposal, edits: Edits) -> None:
    inputs: dict[str, Any] = {"materials": dict.fromkeys(proposal.parts, proposal.new)}
    if proposal.part_kind == PartKind.SHAFT:
        shafts = [shaft for shaft in rating.shafts if any(check.part.id in proposal.parts for check in shaft.checks)]
        inputs = {"shaft_data": {shaft.gears[0]: {"material": proposal.new} for shaft in shafts if shaft.gears}}
    if not rating.gears:
        inputs = {"shaft_data": {rating.drive.driver: {"material": proposal.new}}}
    _apply_inputs(analysis, inputs, edits, *_GEAR_MATERIAL_PROPERTIES, *_SHAFT_MATERIAL_PROPERTIES)


def _apply_inputs(analysis: Any, inputs: Mapping[str, Any], edits: Edits, *properties: str) -> None:
    """The inputs are stored in these properties."""
    setup = stored_setup(analysis)
    setup = (with_lone_inputs if setup.lone_shaft else with_inputs)(model_of(edits.document), setup, inputs)
    edits.remember(analysis, "Gears", *properties)
    store_setup(analysis, setup)
    analysis.touch()


def _apply_designation(document: Any, proposal: Proposal, edits: Edits) -> None:
    """A bearing that was found in the model gets a correction. Its solid stays as it is."""
    placed = {obj.Label: obj for obj in objects_of(document, bearings.KIND)}
    # The sizes and load ratings of the old bearing must not override those of the new designation.
    values = {"Designation": proposal.new, **{bearings.PROPERTIES[field]: 0.0 for field in FILLED_FIELDS}}
    for name in proposal.parts:
        if name in placed:
            edits.remember(placed[name], *values)
            store(placed[name], **values)
        else:
            add_bearing(
                document=document, seat=name, designation=proposal.new, label=bearings.label_of_correction(name)
            )
