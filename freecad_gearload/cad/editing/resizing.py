"""Changes two gears of a model to the sizes of another pair, such as a result of Size Gears.

The changes are planned first, so that the user can read them before they are carried out.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import Iterator, Sequence

from ...core.basics.errors import GearLoadError
from ...core.basics.terms import GearKind, Hand, Origin
from ...core.basics.text import say
from ...core.gears.gear import OTHER_HAND, Gear
from ...core.records.drive import Drive, Service
from ...core.teeth.form_factors import is_as_modelled
from ..document.facet_objects import has_facets
from ..document.frames import UNSCALED, is_mirroring, scale_of
from ..document.properties import expression_of
from ..model.model import Model, ModelGear
from ..readers.base import number
from .joints import check_joints_are_known
from .moving import centre_distance_of
from .writers import Setting, settings_for

_SMALLEST_CHANGE = 1e-8
_CENTRE_DISTANCE_TOLERANCE = 1e-4  # mm
_SHAFT_ANGLE_TOLERANCE = 0.3  # degrees
_PARALLEL_TOLERANCE = 3.0  # degrees. Bevel gears with parallel axes have not been positioned yet.


@dataclass(frozen=True)
class Plan:
    gears: tuple[ModelGear, ModelGear]  # The driver comes first.
    wanted: tuple[Gear, ...]  # The new gears, in the same order.
    settings: tuple[Setting, ...]
    lines: tuple[str, ...]  # Sentences that tell the user what will change and what will not.
    needs_move: bool
    obstacles: tuple[str, ...]  # Sentences about the properties that expressions control.
    with_other_mates: tuple[str, ...]  # The keys of the gears that also mesh with a third gear.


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
    wanted = _with_hands(driver.gear, driven.gear, pair.gears)

    settings = []
    lines: list[str] = []
    obstacles = []
    for model_gear, new_gear in zip(gears, wanted):
        for setting in _all_settings(model_gear, new_gear, pair.service):
            old_value = number(setting.obj, setting.name)
            if math.isclose(old_value, setting.value, abs_tol=_SMALLEST_CHANGE):
                continue
            change = f"{setting.path}: {old_value:.6g} → {setting.value:.6g}"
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
                lines.append(change)
                settings.append(setting)
    if move_message := _move_message(driver.gear, driven.gear, wanted):
        lines.append(move_message)
    lines += _side_effects(model, gears)
    ids = {driver.gear.id, driven.gear.id}
    with_other_mates = tuple(gear.key for gear in gears if not ids.issuperset(_mate_ids(model, gear.gear.id)))
    return Plan(gears, wanted, tuple(settings), tuple(lines), bool(move_message), tuple(obstacles), with_other_mates)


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


def _with_hands(driver: Gear, driven: Gear, wanted: Sequence[Gear]) -> tuple[Gear, ...]:
    """The new gears with their hands. The driver keeps its hand, so that its thrust keeps its direction."""
    new_driver, new_driven = wanted[0], wanted[1]
    driver_hand = Hand.NONE
    if new_driver.helix_angle:
        driver_hand = driver.hand or new_driver.hand
    # The hand of a double helix refers to the positive end of the axis, so it changes if the gear is turned over.
    is_turned_over = new_driver.double_helical and driver.axis.dot(driven.axis) < 0
    driven_hand = driver_hand if is_turned_over else OTHER_HAND[driver_hand]
    return replace(new_driver, hand=driver_hand), replace(new_driven, hand=driven_hand)


def _move_message(driver: Gear, driven: Gear, wanted: Sequence[Gear]) -> str:
    """Says why the driven gear has to move. It is empty if the gear can stay where it is."""
    if driver.kind == GearKind.BEVEL:
        return say("The apexes of the pitch cones may move apart. {gear:Part} then has to move.", gear=driven.id)
    old_distance = (driven.centre - driver.centre).across(driver.axis).length
    new_distance = centre_distance_of(*wanted)
    if abs(old_distance - new_distance) < _CENTRE_DISTANCE_TOLERANCE:
        return ""
    return say(
        "The centre distance changes from {old:.3f mm} to {new:.3f mm}, so {gear:part} has to move.",
        old=old_distance,
        new=new_distance,
        gear=driven.id,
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
