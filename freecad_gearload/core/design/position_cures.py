"""The proposals that move the misplaced gears of a rated drive into mesh."""

from __future__ import annotations

from dataclasses import replace

from ..basics.codes import Code
from ..basics.terms import Severity
from ..meshes.search import are_in_mesh, mesh_of
from ..records.advice import Proposal
from ..records.results import Analysis
from ..trains.moves import Move, best_moves, possible_moves

_FAULTS_OF_PLACE = (Code.CENTRE_DISTANCE, Code.CONTACT_RATIO, Code.APEX, Code.WORM_OFFSET)


def position_proposals(analysis: Analysis) -> tuple[Proposal, ...]:
    gears = {gear.id: gear for gear in analysis.drive.gears}
    meshes = analysis.drive.meshes
    pairs = [(gears[mesh.gears[0]], gears[mesh.gears[1]]) for mesh in meshes if mesh.positioned]
    contacts = [mesh_of(*pair) for pair in pairs if are_in_mesh(*pair)]
    # A job need not give its gears a place, so only the gears of a model can be in the wrong one.
    apart = [mesh.gears for mesh in meshes if not mesh.positioned and gears[mesh.gears[0]].name_in_model]
    moves = best_moves(possible_moves(list(gears.values()), contacts, apart))
    return tuple(replace(move.proposal, is_enough=_is_enough(move, analysis)) for move in moves)


def _is_enough(move: Move, analysis: Analysis) -> bool:
    mended = [set(pair) for pair in move.mended]
    faults = [finding for finding in analysis.unmerged_findings if finding.severity == Severity.ERROR]
    mends_all = all(fault.code in _FAULTS_OF_PLACE and set(fault.gears) in mended for fault in faults)
    return mends_all and analysis.verdict.on_load.holds
