"""The Apply buttons of the results panel: the moves that it offers, what a button does, and what is left to do."""

from __future__ import annotations

from typing import Any, Hashable, Sequence

import FreeCADGui

from ...cad.document import changes
from ...cad.model.model import model_of
from ...core.basics.errors import GearLoadError
from ...core.basics.numbers import Units
from ...core.basics.text import sentences
from ...core.records.advice import Change, Proposal
from ...core.trains.moves import best_moves
from ...report.layout.blocks import Action, ActionKind, Block, Paragraph, Tone, worded
from ..toolkit import macros, preferences
from ..toolkit.responsive import is_working
from .display import Display, ReportDisplay

_MOST_MOVES = 3
_left_to_do: dict[Hashable, Sequence[str]] = {}  # What the latest Apply has said, by the state that it left.


def apply_proposal(proposal: Proposal, display: Display) -> None:
    from ...api.in_freecad.applying import apply_cure  # Opening a document does not need the code that edits it.

    document, analysis = display.document, display.analysis_object
    FreeCADGui.setActiveDocument(display.document_name)
    if FreeCADGui.ActiveDocument.getInEdit():
        raise GearLoadError("Finish the object that you are editing, and then press Apply again.")
    is_move = proposal.change == Change.POSITION
    if not (analysis or is_move):
        raise GearLoadError("Press Rate first, and then press Apply there.")
    lines = macros.call(apply_cure, None if is_move else analysis, proposal.key)
    _left_to_do.clear()
    _left_to_do[_state_of(document)] = lines


def _state_of(document: Any) -> Hashable:
    return document.Name, document.UndoCount, changes.generation()


def with_moves(screen: Sequence[Block], display: Display) -> list[Block]:
    """Under the headline come the moves into mesh, and what the latest Apply has left to do."""
    document = display.document
    if not (screen and document) or isinstance(display, ReportDisplay) or is_working():
        return list(screen)
    blocks: list[Block] = [Paragraph(line, Tone.WARNING) for line in _left_to_do.get(_state_of(document), ())]
    try:
        blocks = worded([*_moves(display), *blocks], model_of(document).names, Units(preferences.unit_system()))
    except GearLoadError:  # The screen already says what is wrong with the model.
        return list(screen)
    return [screen[0], *blocks, *screen[1:]]


def _moves(display: Display) -> list[Block]:
    from ...cad.editing.misplaced import moves_in, obstacle_to_move

    model, moves = model_of(display.document), moves_in(display.document)
    if display.analysis and display.analysis.verdict:
        rated = {result.gear.id for result in display.analysis.gears}
        moves = [move for move in moves if any(rated.intersection(pair) for pair in move.mended)]
    blocks: list[Block] = []
    for move in best_moves(moves)[:_MOST_MOVES]:
        proposal, obstacle = move.proposal, obstacle_to_move(model, move)
        action = None if obstacle else Action(ActionKind.APPLY, proposal)
        blocks.append(Paragraph(sentences([proposal.text, obstacle]), gears=proposal.parts, action=action))
    return blocks
