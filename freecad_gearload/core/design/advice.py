"""Advice on what would hold: the smallest change to each mesh and part, and the highest power for the whole drive."""

from __future__ import annotations

from dataclasses import replace
from typing import Iterator, Mapping, Sequence

from ..analysis.analyse import highest_amount, rate_drive
from ..analysis.verdict_words import why_not_rated
from ..basics.progress import IsCancelled, cancellable
from ..basics.tables import data_file
from ..basics.terms import Question, Status
from ..basics.text import Text
from ..basics.units import power_from_torque
from ..gears.materials import Material, shipped_materials
from ..records.advice import Advice, Change, Cure, Proposal
from ..records.checks import most_loaded
from ..records.drive import Load
from ..records.results import Analysis, MeshResult
from ..trains.planets import groups
from .cure_search import CureSearch, failing_answers
from .gear_cures import GEAR_CHANGES, GearChange, StrongerMaterial
from .material_cures import changeable_gears
from .part_cures import part_cures, part_proposals
from .position_cures import position_proposals
from .scuffing_cures import scuffing_proposals
from .service_cures import service_proposals

# For printed gears: what only needs a new print comes first, and then what has to be bought.
_ORDER_FOR_PRINTING = (Change.MODULE, Change.FACE_WIDTH, Change.PROFILE_SHIFT, Change.MATERIAL, Change.LUBRICATION)
_ALMOST_NO_TORQUE = 1e-6  # N·m


def advise(
    analysis: Analysis,
    meshes: Sequence[MeshResult],
    own_materials: Mapping[str, Material],
    is_cancelled: IsCancelled = None,
) -> Advice:
    """It raises Cancelled before the next trial rating once `is_cancelled` returns True."""
    if analysis.carries_nothing:  # No load is asked for, so a material need only stand the air.
        analysis = rate_drive(replace(analysis.drive, load=replace(analysis.drive.load, torque=_ALMOST_NO_TORQUE)))
        meshes = [mesh for mesh in analysis.meshes if any(mesh.gears == asked.gears for asked in meshes)]
    not_advised = data_file("materials")["not_advised"]
    usual_materials = {name: material for name, material in shipped_materials().items() if name not in not_advised}
    search = CureSearch(analysis, {**usual_materials, **own_materials, **analysis.drive.own_materials})
    heaviest = max(search.loading.cases, key=lambda case: (_power_of(case.load), case.load.input_torque))
    with cancellable(is_cancelled):
        cures, for_parts = tuple(_cure_of(mesh, search) for mesh in meshes), part_cures(search)
        power, torque, load_factor = _capacity(analysis, heaviest.load)
        proposals, moves = _proposals(search, cures, for_parts), position_proposals(analysis)
    proposals = (*proposals, *moves)  # A drive that cannot run has only the moves.
    return Advice(cures, power, torque, load_factor, heaviest.given, for_parts, proposals, analysis.names)


def _capacity(analysis: Analysis, load: Load) -> tuple[float | None, float | None, float | None]:
    """The highest power, the torque with it, and their share of the load."""
    torque, power = load.input_torque, _power_of(load)
    if analysis.is_capacity and analysis.verdict.on_load.holds:
        return power, torque, 1.0
    highest = highest_amount(analysis, power or torque)  # At standstill there is no power.
    if highest is None:
        return None, None, None
    load_factor = highest / (power or torque)
    return highest if power else 0.0, torque * load_factor, load_factor


def _power_of(load: Load) -> float:
    return power_from_torque(load.input_torque, load.speed or 0.0)


def _cure_of(mesh: MeshResult, search: CureSearch) -> Cure:
    remedies: list[Proposal] = []
    in_vain = []
    breaks_and_wears = len(failing_answers(mesh.verdict_checks)) > 1
    for kind in GEAR_CHANGES:
        whole = kind.for_mesh(search, mesh)
        if isinstance(whole, Text):
            in_vain.append(whole)
            whole = []
        remedies += [search.marked(remedy, mesh.verdict_checks) for remedy in whole]
        if breaks_and_wears and all(remedy.ends_printing for remedy in whole):
            for_strength = search.for_strength()
            partial = kind.for_mesh(for_strength, mesh)
            if not isinstance(partial, Text):
                partial = [remedy for remedy in partial if not (whole and remedy.ends_printing)]
                remedies += [for_strength.marked(remedy, mesh.verdict_checks) for remedy in partial]
    cure = Cure(most_loaded(mesh.verdict_checks), tuple(remedies), tuple(in_vain), mesh.gears)
    changeable = changeable_gears(search.trial_of(mesh).pair, mesh)
    return replace(cure, materials_for=cure.materials[0].parts if cure.materials else changeable)


def _proposals(search: CureSearch, cures: Sequence[Cure], for_parts: Sequence[Cure]) -> tuple[Proposal, ...]:
    """The cures of single meshes and parts, merged and judged for the whole drive. The most useful come first."""
    if search.analysis.verdict.status != Status.FAILS:
        return ()
    found = [*scuffing_proposals(search), *_gear_proposals(search, cures), *part_proposals(search.analysis, for_parts)]
    soft = search.analysis.soft_gears  # Only another material helps these gears.
    if not soft:
        found += service_proposals(search)
    for mesh in search.analysis.distinct_meshes:
        if mesh.gears[1] in soft:
            continue
        if not any(each.change == Change.MATERIAL and each.parts == mesh.gears[:1] for each in found):
            found += StrongerMaterial().for_longer_life(search, mesh)
    if why_not_rated(search.analysis):  # Once nothing fails, such a drive has no verdict.
        found = [replace(proposal, is_enough=False) for proposal in found]
    if any(search.gears[name].is_printed for mesh in search.failing for name in mesh.gears):
        found.sort(key=lambda proposal: _rank_for_printing(proposal, search))
    return tuple(
        sorted(dict.fromkeys(found), key=lambda each: (each.ends_printing, not each.is_enough, len(each.leaves)))
    )


def _rank_for_printing(proposal: Proposal, search: CureSearch) -> int:
    material = search.materials.get(str(proposal.new))
    is_bought = proposal.change == Change.MATERIAL and not (material and material.is_printed)
    if is_bought or proposal.change not in _ORDER_FOR_PRINTING:
        return len(_ORDER_FOR_PRINTING)
    return _ORDER_FOR_PRINTING.index(proposal.change)


def _gear_proposals(search: CureSearch, cures: Sequence[Cure]) -> Iterator[Proposal]:
    """Gears that mesh with each other, directly or through others, form a stage and are changed together."""
    stages = groups(search.gears, [mesh.gears for mesh in search.analysis.meshes])
    stages = [stage for stage in stages if any(mesh.gears[0] in stage for mesh in search.failing)]
    for stage in stages:
        for kind in GEAR_CHANGES:
            whole = _for_stage(kind, search, stage, cures)
            yield from whole
            if len(failing_answers(search.checks_of(stage))) > 1 and all(each.ends_printing for each in whole):
                partial = _for_stage(kind, search.for_strength(), stage, cures)
                yield from (each for each in partial if not (whole and each.ends_printing))
    if len(stages) > 1:  # One material may serve all the stages.
        yield from _for_stage(StrongerMaterial(), search, [name for stage in stages for name in stage], cures)


def _for_stage(kind: GearChange, search: CureSearch, stage: Sequence[str], cures: Sequence[Cure]) -> list[Proposal]:
    """It is empty unless each failing mesh of the stage has a remedy of this kind for the questions of the search."""
    failing = {mesh.gears for mesh in search.failing if mesh.gears[0] in stage}
    usable = [
        replace(
            cure,
            remedies=cure.enough_of(kind.change) if Question.DURABILITY in search.questions else cure.of(kind.change),
        )
        for cure in cures
        if cure.gears in failing
    ]
    if not (usable and all(cure.remedies for cure in usable)):
        return []
    return [search.marked(proposal, search.checks_of(stage)) for proposal in kind.for_stage(search, stage, usable)]
