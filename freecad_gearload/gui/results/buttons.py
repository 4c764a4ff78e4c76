"""What the Apply buttons of the results panel do."""

from __future__ import annotations

import FreeCADGui

from ...core.basics.errors import GearLoadError
from ...core.records.advice import Proposal
from ..toolkit import macros
from .display import Display


def apply_proposal(proposal: Proposal, display: Display) -> None:
    from ...api.in_freecad.applying import apply_cure  # Opening a document does not need the code that edits it.

    FreeCADGui.setActiveDocument(display.document_name)
    if FreeCADGui.ActiveDocument.getInEdit():
        raise GearLoadError("Finish the object that you are editing, and then press Apply again.")
    if not display.analysis_object:
        raise GearLoadError("Press Rate first, and then press Apply there.")
    macros.call(apply_cure, display.analysis_object, proposal.key)
