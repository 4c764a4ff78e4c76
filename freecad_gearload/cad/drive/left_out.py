"""Tells the user about the gears and meshes of a model that an analysis does not rate."""

from __future__ import annotations

from ...core.basics.codes import Code, Unchecked
from ...core.basics.terms import GearKind, Severity
from ...core.basics.text import say, sentences
from ...core.gears.gear import Gear
from ...core.meshes.search import are_coaxial
from ...core.trains.reach import note_other_trains
from ..model.model import Model, ModelGear
from .connections import Layout
from .setup import Setup


def note_gears_left_out(model: Model, setup: Setup, layout: Layout) -> None:
    """Adds findings to the layout, so that nobody takes a gear that is left out for a gear that has passed."""
    rated_ids = {member.gear.id for member in layout.members}
    meshing = {gear.id: gear for contact in model.contacts for gear in contact.pair.gears}
    left_out = [gear for gear in meshing.values() if gear.id not in rated_ids | layout.bought_ids]
    note_bought_parts(layout)
    if setup.whole_train:
        _note_rest_of_train(model, layout)
        for model_gear in model.gears:
            if model_gear.key not in model.choice.counted:
                _note_uncounted(model_gear, model, layout)
    elif left_out:
        ids = [gear.id for gear in left_out]
        message = say("This analysis does not include {gears:parts}.", gears=ids)
        gap = Unchecked.GEARS.say("{gears:parts}", gears=ids)
        layout.notes.find(Code.NOT_DRIVEN, Severity.INFO, message, not_checked=gap)
    for gear in left_out:
        _note_if_on_rated_axis(gear, setup, layout)


def note_bought_parts(layout: Layout) -> None:
    for part in layout.bought:
        if not layout.bought_ids.isdisjoint(part.gears):
            message = say(
                "{label:label} is left out as a bought part. Compare its load with its maker's rating.",
                label=part.label,
            )
            gap = Unchecked.GEARS.say("the bought part {label:label}", label=part.label)
            layout.notes.find(Code.BOUGHT, Severity.INFO, message, not_checked=gap)


def _note_uncounted(uncounted: ModelGear, model: Model, layout: Layout) -> None:
    """A hidden gear that has room in the drive may be a part of it, or an old version. Only the user knows."""
    rated = {member.key: member for member in layout.members}
    gear_id = uncounted.gear.id
    if rival := model.choice.displaced.get(uncounted.key):
        if rival in rated and rated[rival].occurrence.hidden and not uncounted.occurrence.hidden:
            message = say(
                "This analysis rates the hidden gear {hidden:part}, and not {gear:part}, which is in its "
                "place. To rate {gear:part}, make a new analysis.",
                hidden=rated[rival].gear.id,
                gear=gear_id,
            )
            layout.notes.find(Code.HIDDEN_VERSION, Severity.WARNING, message)
        return
    if uncounted.occurrence.is_template:
        return
    mates = model.choice.mates_of(uncounted.key)
    if rated_mates := [rated[key].gear.id for key in mates if key in rated]:
        message = say(
            "{gear:Part} meshes with {mates:parts}, but it was hidden when the gears were chosen. "
            "If it belongs to the drive, show it and make a new analysis. Otherwise delete it, or move it away.",
            gear=gear_id,
            mates=rated_mates,
        )
        gap = Unchecked.GEARS.say("{gear:part}", gear=gear_id)
        layout.notes.find(Code.NOT_REACHED, Severity.WARNING, message, rated_mates, not_checked=gap)
    elif mates and any(are_coaxial(member.gear, uncounted.gear) for member in layout.members):
        message = say(
            "{gear:Part} is on the axis of a rated gear, but it was hidden when the gears were chosen. "
            "If they turn together, show it and make a new analysis.",
            gear=gear_id,
        )
        gap = Unchecked.GEARS.say("the stage of {gear:part}", gear=gear_id)
        layout.notes.find(Code.HIDDEN_STAGE, Severity.WARNING, message, not_checked=gap)


def _note_if_on_rated_axis(left_out: Gear, setup: Setup, layout: Layout) -> None:
    """Such a gear may be on the same shaft as the rated gear. Its forces would then load that shaft's bearings."""
    if left_out.kind == GearKind.INTERNAL:
        return
    external = [member.gear for member in layout.members if member.gear.kind != GearKind.INTERNAL]
    rated = next((gear for gear in external if are_coaxial(gear, left_out)), None)
    if rated is None or {rated.id, left_out.id} <= layout.on_named_shafts:
        return
    fact = say(
        "{gear:Part} is on the axis of {rated:part}, but its forces are left out.", gear=left_out.id, rated=rated.id
    )
    advice = say("If they turn together, put them on one shaft." if setup.whole_train else "Rate the whole train.")
    layout.notes.find(Code.COAXIAL, Severity.WARNING, sentences([fact, advice]), (rated.id, left_out.id))


def _note_rest_of_train(model: Model, layout: Layout) -> None:
    rated_ids = {member.gear.id for member in layout.members}
    note_other_trains(
        {gear_id: model_gear.gear for gear_id, model_gear in layout.gears.items()},
        layout.meshes,
        layout.shafts,
        layout.driver_name,
        layout.notes,
        on_named_shafts=layout.on_named_shafts,
        removed_meshes=layout.removed_meshes,
    )
    for pair in layout.removed_meshes:
        if rated_ids.issuperset(pair):
            message = say("This analysis leaves out the mesh of {gears:parts}.", gears=pair)
            gap = Unchecked.MESH.say("the mesh of {gears:parts}", gears=pair)
            layout.notes.find(Code.MESH_LEFT_OUT, Severity.INFO, message, pair, not_checked=gap)
    for near_miss in model.near_misses:
        if rated_ids.intersection(near_miss.gears) and near_miss.severity == Severity.WARNING:
            layout.notes.find(near_miss.code, near_miss.severity, near_miss.message, near_miss.gears)
