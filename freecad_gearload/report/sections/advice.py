"""The section "What would hold?", as blocks and as JSON."""

from __future__ import annotations

from typing import Any

from ...core.basics.numbers import Units, format_any_safety, rounded_down
from ...core.basics.text import Text, say, sentences
from ...core.records.advice import Advice, Change, Cure, Proposal
from ...core.records.drive import AMOUNT_UNITS, Load
from ..glance.changes import with_effect
from ..layout.blocks import Blocks, Heading, Paragraph, Row, Table
from ..layout.names import limit_of

_ONE_PERCENT = 0.01
_PROPOSAL_KEYS = ("part_kind", "old", "text", "is_enough", "can_be_applied")


def advice_blocks(advice: Advice | None, system: str) -> Blocks:
    if advice is None:
        return
    yield Heading(say("What would hold?"))
    if advice.load_factor:
        yield Paragraph(_allowable_load_text(advice.load, advice.load_factor, Units(system)))
    yield from map(_cure_table, (*advice.cures, *advice.part_cures))
    if further := [proposal for proposal in advice.proposals if _is_in_no_cure(proposal)]:
        yield Table((say("Further changes"),), [Row((with_effect(proposal),)) for proposal in further])


def _is_in_no_cure(proposal: Proposal) -> bool:
    """The changes against scuffing are tried on the whole drive, so the table of a mesh does not have them."""
    if proposal.change == Change.MODULE:
        return float(proposal.new) < float(proposal.old or 0.0)
    return proposal.change in (Change.OIL, Change.OIL_TEMPERATURE, Change.TIP_RELIEF)


def _cure_table(cure: Cure) -> Table:
    if cure.gears:
        title = say("{gears:names}: any one of these changes", gears=cure.gears)
    else:
        title = say(
            "{part:name}, limited by {limit}: any one of these changes",
            part=cure.check.part,
            limit=limit_of(cure.check),
        )
    cells = [(with_effect(remedy), format_any_safety(remedy.safety_factor or 0.0)) for remedy in cure.remedies]
    cells += [(text, "") for text in cure.in_vain]
    rows = [Row(each, gears=cure.gears) for each in cells or [(say("No single change of this part is enough."), "")]]
    return Table((title, say("Safety")), rows, numeric_columns=(1,))


def _allowable_load_text(load: Load, load_factor: float, units: Units) -> Text:
    """Gives the allowable load in the unit in which the user typed the load."""
    ((key, amount),) = load.amounts.items()
    unit = load.unit or units.shown_unit(AMOUNT_UNITS[key])
    allowable = {"allowable": rounded_down(amount * load_factor / unit.size, 3), "unit": unit.name}
    required = {"required": amount / unit.size, "unit": unit.name}
    carries = say("Without a change, the drive carries {allowable} {unit} at this speed.", **allowable)
    if key.startswith("output"):
        carries = say(
            "Without a change, the drive carries {allowable} {unit} at the output at this speed.", **allowable
        )
    share = say(
        "That is {share:.0f} % of the {required} {unit} that it must carry.", share=100 * load_factor, **required
    )
    if load_factor < _ONE_PERCENT:
        share = say("That is less than 1 % of the {required} {unit} that it must carry.", **required)
    return sentences([carries, share, say("Its peak torque changes in proportion.") if load.peak_torque else ""])


def advice_data(advice: Advice | None) -> dict[str, Any] | None:
    if advice is None:
        return None
    return {
        "power_kW": advice.power,
        "torque_Nm": advice.torque,
        "load_factor": advice.load_factor,
        "meshes": [_cure_data(cure) for cure in advice.cures],
        "parts": [_part_cure_data(cure) for cure in advice.part_cures],
        "proposals": [_proposal_data(proposal) for proposal in advice.proposals],
    }


def _proposal_data(proposal: Proposal) -> dict[str, Any]:
    data = {**proposal.key, **{key: getattr(proposal, key) for key in _PROPOSAL_KEYS}}
    answers = {"mends": list(proposal.mends), "leaves": list(proposal.leaves)}
    return {**data, **answers, "face_width_mm": proposal.face_width, "profile_shifts": list(proposal.profile_shifts)}


def _part_cure_data(cure: Cure) -> dict[str, Any]:
    check = cure.check
    keys = ("change", "value", "text", "safety_factor", "method")
    return {
        "part": check.part.id,
        "kind": check.part.kind,
        "mode": check.mode,
        "where": check.where or None,
        "remedies": [{key: getattr(remedy, key) for key in keys} for remedy in cure.remedies],
    }


def _cure_data(cure: Cure) -> dict[str, Any]:
    return {
        "gears": list(cure.gears),
        "face_width": _remedy_data(cure.face_width, "face_width_mm"),
        "module": _remedy_data(cure.module, "module_mm"),
        "centre_distance_mm": cure.centre_distance,
        "face_width_with_module_mm": cure.module.face_width if cure.module else None,
        "materials_for": list(cure.materials_for),
        "materials": [_remedy_data(remedy, "name") for remedy in cure.materials],
    }


def _remedy_data(remedy: Proposal | None, value_key: str) -> dict[str, Any] | None:
    if remedy is None:
        return None
    return {value_key: remedy.value, "safety_factor": remedy.safety_factor, "method": remedy.method}
