"""Changes two gears of a model to the sizes of another pair, such as a result of Size Gears.

The changes are planned first, so that the user can read them before they are carried out.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from operator import attrgetter
from typing import Callable, Iterator, Sequence

from ...core.basics.errors import GearLoadError
from ...core.basics.terms import GearKind, Origin
from ...core.basics.text import Text, say
from ...core.gears.gear import OTHER_HAND, Gear
from ...core.gears.positioning import centre_distance_of, with_hands_of
from ...core.records.drive import Drive, Service
from ...core.teeth.form_factors import is_as_modelled
from ..document.facet_objects import has_facets
from ..document.frames import UNSCALED, is_mirroring, scale_of
from ..document.properties import expression_of
from ..model.model import Model, ModelGear
from ..readers.base import number
from .joints import check_joints_are_known
from .writers import ROOT_FILLET_PROPERTIES, Setting, settings_for

_SMALLEST_CHANGE = 1e-8
_CENTRE_DISTANCE_TOLERANCE = 1e-4  # mm
_SHAFT_ANGLE_TOLERANCE = 0.3  # degrees
_PARALLEL_TOLERANCE = 3.0  # degrees. Bevel gears with parallel axes have not been positioned yet.
_SIZE_CHANGES: tuple[tuple[Callable[[Gear], float], Text], ...] = (
    (attrgetter("teeth"), say("The number of teeth of {gears} changes from {old:g} to {new:g}.")),
    (attrgetter("module"), say("The module of {gears} changes from {old:.4g} to {new:.4g}.")),
    (attrgetter("face_width"), say("The face width of {gears} changes from {old:mm} to {new:mm}.")),
    (attrgetter("helix_angle"), say("The helix angle of {gears} changes from {old:.4g °} to {new:.4g °}.")),
    (attrgetter("pressure_angle"), say("The pressure angle of {gears} changes from {old:.4g °} to {new:.4g °}.")),
    (attrgetter("pitch_angle"), say("The pitch angle of {gears} changes from {old:.4g °} to {new:.4g °}.")),
    (attrgetter("profile_shift"), say("The profile shift of {gears} changes from {old:.3g} to {new:.3g}.")),
    (
        lambda gear: gear.basic_rack.addendum + gear.basic_rack.dedendum,
        say("The tooth depth of {gears} changes from {old:.3g} to {new:.3g} modules."),
    ),
)


@dataclass(frozen=True)
class Plan:
    gears: tuple[ModelGear, ModelGear]  # The driver comes first.
    wanted: tuple[Gear, ...]  # The new gears, in the same order.
    settings: tuple[Setting, ...]
    lines: tuple[str, ...]  # Sentences that tell the user what will change and what will not.
    needs_move: bool
    obstacles: tuple[str, ...]  # Sentences about the properties that expressions control.
    with_other_mates: tuple[str, ...]  # The keys of the gears that also mesh with a third gear.
    moves_driver: bool  # The driver is the gear that moves to a new centre distance.


def plan_for(model: Model, chosen: Sequence[ModelGear], pair: Drive) -> Plan:
    """The smaller gear of the model gets the size of the smaller gear of the new pair."""
    if len(chosen) != 2:
        raise GearLoadError("Select the two gears that you want to change.")
    first, second = chosen
    is_in_opposite_order = (first.gear.teeth - second.gear.teeth) * (pair.gears[0].teeth - pair.gears[1].teeth) < 0
    gears = (second, first) if is_in_opposite_order else (first, second)
    driver, driven = gears
    _check_can_be_changed(gears, pair.gears)
    check_joints_are_known(model.document)
    _check_shaft_angle(driver.gear, driven.gear, pair.gears)
    wanted = with_hands_of(driver.gear, driven.gear, pair.gears)

    settings = []
    lines = list(_size_changes([driver.gear, driven.gear], wanted))
    obstacles = []
    for model_gear, new_gear in zip(gears, wanted):
        for setting in _all_settings(model_gear, new_gear, pair.service):
            old_value = number(setting.obj, setting.name)
            if math.isclose(old_value, setting.value, abs_tol=_SMALLEST_CHANGE):
                continue
            change = say("{path}: {old:.6g} → {new:.6g}", path=setting.path, old=old_value, new=setting.value)
            if expression := expression_of(setting.obj, setting.name):
                facts = {"property": setting.path, "expression": expression, "change": change}
                lines.append(
                    say(
                        "The property follows the expression {expression}, which has to make this change: {change}",
                        **facts,
                    )
                )
                obstacles.append(say("{property} follows the expression {expression}.", **facts))
            else:
                settings.append(setting)
                if setting.name in ROOT_FILLET_PROPERTIES:
                    lines.append(
                        say("The roots of {gear:part} get the fillet that was rated.", gear=model_gear.gear.id)
                    )
    moved = gear_to_move(model, gears)
    if move_message := _move_message(driver.gear, driven.gear, wanted, moved.gear.id):
        lines.append(move_message)
    lines += _side_effects(model, gears)
    ids = {driver.gear.id, driven.gear.id}
    with_other_mates = tuple(gear.key for gear in gears if not ids.issuperset(_mate_ids(model, gear.gear.id)))
    return Plan(
        gears,
        wanted,
        tuple(settings),
        tuple(lines),
        bool(move_message),
        tuple(obstacles),
        with_other_mates,
        moved is driver,
    )


def gear_to_move(model: Model, gears: Sequence[ModelGear]) -> ModelGear:
    """The second gear, unless only the first can move without spoiling another mesh."""
    ids = {model_gear.gear.id for model_gear in gears}

    def is_tied(gear: Gear) -> bool:
        on_axis = [other.gear for other in model.shown if _is_coaxial(gear, other.gear)]
        return any(mate not in ids for other in on_axis for mate in _mate_ids(model, other.id))

    return gears[0] if is_tied(gears[1].gear) and not is_tied(gears[0].gear) else gears[1]


def _is_coaxial(gear: Gear, other: Gear) -> bool:
    is_parallel = gear.axis.tilt_to(other.axis) < _PARALLEL_TOLERANCE
    return is_parallel and (other.centre - gear.centre).across(gear.axis).length < gear.module


def _size_changes(old: Sequence[Gear], new: Sequence[Gear]) -> Iterator[str]:
    """A sentence for each size that changes. A change that both gears share is said once."""
    for size_of, sentence in _SIZE_CHANGES:
        ids_by_change: dict[tuple[float, float], list[str]] = {}
        for before, after in zip(old, new):
            change = round(size_of(before), 3) + 0.0, round(size_of(after), 3) + 0.0  # Adding zero avoids "-0".
            ids_by_change.setdefault(change, []).append(before.id)
        for (old_size, new_size), ids in ids_by_change.items():
            if old_size != new_size:
                gears = say("both gears") if ids[1:] else say("{gear:part}", gear=ids[0])
                yield say(sentence.template, gears=gears, old=old_size, new=new_size)
    for before, after in zip(old, new):
        if before.double_helical != after.double_helical:
            yield say(
                "{gear:Part} becomes double-helical."
                if after.double_helical
                else "{gear:Part} is no longer double-helical.",
                gear=before.id,
            )


def _all_settings(model_gear: ModelGear, new_gear: Gear, service: Service) -> list[Setting]:
    occurrence = model_gear.occurrence
    assert occurrence.first_solid
    # A mirrored gear has the opposite hand to the object that defines it.
    hand = OTHER_HAND[new_gear.hand] if is_mirroring(occurrence.matrix) else new_gear.hand
    root_fillet = None
    if is_as_modelled(new_gear, service):  # The rating then depends on the fillet that the model has.
        root_fillet = new_gear.root_fillet or new_gear.basic_rack.root_radius * new_gear.module
    local_gear = replace(new_gear, hand=hand, root_fillet=root_fillet)
    return settings_for(occurrence.source, occurrence.first_solid.obj, local_gear)


def _check_can_be_changed(gears: Sequence[ModelGear], wanted: Sequence[Gear]) -> None:
    if any(gear.kind == GearKind.WORM for gear in (*wanted, *(model_gear.gear for model_gear in gears))):
        raise GearLoadError("Apply cannot change a worm pair. Enter its dimensions in the model yourself.")
    if gears[0].occurrence.source == gears[1].occurrence.source:
        raise GearLoadError(
            "Both gears are copies of {label}. Make a separate object for each gear.",
            label=gears[0].occurrence.source.Label,
        )
    for model_gear, new_gear in zip(gears, wanted):
        old_gear = model_gear.gear
        check_has_no_facets(model_gear)
        if old_gear.profile is not None:
            raise GearLoadError(
                "The teeth of {gear:part} are no involutes, so Apply cannot change them.", gear=old_gear.id
            )
        occurrence = model_gear.occurrence
        kinds = (GearKind.BEVEL,) if new_gear.kind == GearKind.BEVEL else (GearKind.SPUR, GearKind.HELICAL)
        is_right_kind = old_gear.kind in kinds and new_gear.kind in kinds
        is_parametric = old_gear.origin == Origin.MODEL and not occurrence.is_cutter
        if not (is_right_kind and is_parametric):
            raise GearLoadError(
                "{gear:Part} is not a {kinds:terms or} gear from FCGear or PartDesign, "
                "so that pair cannot be applied to it.",
                gear=old_gear.id,
                kinds=kinds,
            )
        check_is_original(model_gear)


def check_has_no_facets(model_gear: ModelGear) -> None:
    if has_facets(model_gear.occurrence.source):
        raise GearLoadError(
            "{gear:Part} is made of triangles, so Apply cannot change it. Change it in the program that made it, and "
            "import it again.",
            gear=model_gear.gear.id,
        )


def check_is_original(model_gear: ModelGear) -> None:
    gear, occurrence = model_gear.gear, model_gear.occurrence
    is_scaled = scale_of(gear, occurrence.matrix) != UNSCALED
    is_in_other_file = occurrence.source.Document != model_gear.objects[0].Document
    if is_scaled or is_in_other_file:
        raise GearLoadError(
            "{gear:Part} is a scaled copy, or it is in another file. Change its original instead.", gear=gear.id
        )


def _check_shaft_angle(driver: Gear, driven: Gear, wanted: Sequence[Gear]) -> None:
    actual = driver.axis.angle_to(driven.axis)
    needed = wanted[0].pitch_angle + wanted[1].pitch_angle  # It is 0 for cylindrical gears.
    axes_cross = _PARALLEL_TOLERANCE < actual < 180.0 - _PARALLEL_TOLERANCE
    if needed and axes_cross and abs(actual - needed) > _SHAFT_ANGLE_TOLERANCE:
        raise GearLoadError(
            "The axes cross at {actual:.1f °}, but that pair is designed for {needed:.1f °}. "
            "Size the pair again with the model's `shaft_angle`.",
            actual=actual,
            needed=needed,
        )


def _move_message(driver: Gear, driven: Gear, wanted: Sequence[Gear], moved_id: str) -> str:
    """Says why a gear has to move. It is empty if both can stay where they are."""
    if driver.kind == GearKind.BEVEL:
        return say("The apexes of the pitch cones may move apart. {gear:Part} then has to move.", gear=moved_id)
    old_distance = (driven.centre - driver.centre).across(driver.axis).length
    new_distance = centre_distance_of(*wanted)
    if abs(old_distance - new_distance) < _CENTRE_DISTANCE_TOLERANCE:
        return ""
    return say(
        "The centre distance changes from {old:.3f mm} to {new:.3f mm}, so {gear:part} has to move.",
        old=old_distance,
        new=new_distance,
        gear=moved_id,
    )


def _side_effects(model: Model, gears: Sequence[ModelGear]) -> Iterator[str]:
    changed_ids = {model_gear.gear.id for model_gear in gears}
    others = [other for other in model.shown if other.gear.id not in changed_ids]
    for model_gear in gears:
        gear = model_gear.gear
        copies = [other.gear.id for other in others if other.occurrence.source == model_gear.occurrence.source]
        mates = [mate_id for mate_id in _mate_ids(model, gear.id) if mate_id not in changed_ids]
        if copies:
            yield say("The copies of {gear:part} change with it: {copies:parts}.", gear=gear.id, copies=copies)
        if mates:
            yield say(
                "{gear:Part} also meshes with {mates:parts}, which may no longer fit after the change.",
                gear=gear.id,
                mates=mates,
            )
        if gear.backlash:
            yield say(
                "{gear:Part} keeps its backlash, so its teeth are slightly thinner than the teeth that were rated.",
                gear=gear.id,
            )


def _mate_ids(model: Model, gear_id: str) -> Iterator[str]:
    for contact in model.contacts:
        first, second = contact.pair.gears
        if first.id == gear_id:
            yield second.id
        elif second.id == gear_id:
            yield first.id
