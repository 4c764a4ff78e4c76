"""Short texts that sum up the gears, and the verdict while the slider moves."""

from __future__ import annotations

from ....cad.drive.connections import Layout
from ....core.analysis.answer_words import scuffing_among
from ....core.analysis.unknown_materials import request_for_materials
from ....core.basics.numbers import Units
from ....core.basics.terms import Origin, Status
from ....core.basics.text import say, tr
from ....core.gears.gear import Gear
from ....core.records.results import Analysis, Verdict
from ....report.layout.blocks import joined
from ....report.sections.gears import kind_name
from ...toolkit import preferences
from ..gear_names import GearNames

_MAX_DESCRIBED_GEARS = 4


def verdict_line(analysis: Analysis) -> str:
    if analysis.verdict.doubts_unit:
        return tr("! Check the unit first: these gears are tiny.")
    answer = _about_load(analysis.verdict.on_load, analysis)
    if analysis.verdict.once_mended:
        # A tick would make the drive look ready.
        return tr("✘ It cannot run. Once it is mended: {answer}", answer=answer.lstrip("✔✘! "))
    return answer


def _about_load(verdict: Verdict, analysis: Analysis) -> str:
    if verdict.holds and verdict.jams:
        return tr("! It holds, but the teeth jam.")
    if analysis.is_capacity and verdict.holds:
        torque = Units(preferences.unit_system()).quantity(analysis.drive.load.input_torque, "N·m")
        if not analysis.gears:
            return tr("It carries {torque}.", torque=torque)
        return tr("It carries {torque} at the driver.", torque=torque)
    if verdict.status == Status.NOT_RATED and request_for_materials(analysis):
        return tr("It is not rated. Choose a material in place of the unknown one.")
    if verdict.status == Status.NOT_RATED:
        return tr("It could not be rated.")
    if verdict.wears_early:
        return tr("! Nothing breaks, but it wears early.")
    if verdict.strength and not verdict.strength.holds:
        return tr("✘ It may break.")
    if scuffing_among(analysis.checks):
        return tr("✘ It may scuff.")
    return tr("✔ It holds.") if verdict.holds else tr("✘ It does not hold.")


def gear_summary(layout: Layout, names: GearNames) -> str:
    if len(layout.members) > _MAX_DESCRIBED_GEARS:
        return tr("The train has {count} gears. The section Gears lists them.", count=len(layout.members))
    return "\n".join(_gear_description(member.gear, names) for member in layout.members)


def _gear_description(gear: Gear, names: GearNames) -> str:
    text = say(
        "{name}: {kind}, {teeth} teeth, module {module} mm, face width {width:mm}",
        name=names.of(gear.id),
        kind=kind_name(gear.kind, gear.double_helical),
        teeth=gear.teeth,
        module=float(gear.outer_module),
        width=gear.face_width,
    )
    helix = say("{angle:°} {hand:term}", angle=gear.helix_angle, hand=gear.hand) if gear.helix_angle else ""
    text = joined([text, helix])
    return preferences.in_preferred_units(
        say("{gear} (measured)", gear=text) if gear.origin == Origin.MEASURED else text
    )
