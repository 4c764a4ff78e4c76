"""What a part was taken for, with the button that corrects it."""

from __future__ import annotations

from typing import Iterable

from ...core.basics.codes import Assumed, Statement
from ...core.basics.terms import MachinePart, Origin, PartKind
from ...core.basics.text import Text, say
from ...core.gears.materials import Material
from ...core.records.results import AnyResults
from ...core.records.shaft_results import BearingResult
from ..layout.blocks import Action, ActionKind, Paragraph


def part_details(parts: Iterable[MachinePart], analysis: AnyResults) -> list[Paragraph]:
    details: list[Paragraph] = []
    for part in parts:
        detail = _detail(part, analysis)
        if detail and detail not in details:
            details.append(detail)
    return details


def _detail(part: MachinePart, analysis: AnyResults) -> Paragraph | None:
    if part.kind == PartKind.BEARING:
        bearing = next(each for each in analysis.bearings if each.id == part.id)
        return Paragraph(_about_bearing(bearing, analysis), action=Action(ActionKind.CHANGE, part))
    if not analysis.verdict:
        return None
    if part.kind == PartKind.GEAR:
        gears = (each.gear for each in analysis.gears if each.gear.id == part.id)
        return next((_about_material(gear.material, "material") for gear in gears), None)
    if part.kind == PartKind.SHAFT:
        designs = (each.design for each in analysis.shafts if each.id == part.id and each.design)
        return next((_about_material(design.material, "shaft_material") for design in designs), None)
    return None


def _about_material(material: Material | None, input_name: str) -> Paragraph:
    text = (
        say("It is rated as {material:term}.", material=material.name) if material else say("Its material is assumed.")
    )
    return Paragraph(text, action=Action(ActionKind.CHANGE, input_name))


def _about_bearing(bearing: BearingResult, analysis: AnyResults) -> Text:
    for text in analysis.unnamed_assumptions:
        if isinstance(text, Statement) and text.code == Assumed.BEARING and text.values.get("bearing") == bearing.id:
            return text
    facts = {"bearing": bearing.id, "designation": bearing.designation}
    if bearing.designation and bearing.origin == Origin.MODEL:
        return say("{bearing:Bearing} is taken as a {designation}, because its label says so.", **facts)
    if bearing.designation:
        return say("{bearing:Bearing} is rated as a {designation}.", **facts)
    return say("{bearing:Bearing} has no designation.", bearing=bearing.id)
