"""What would hold, as a part of a report and as JSON."""

from __future__ import annotations

from typing import Any, Iterator

from ..core.cures import Advice, Cure, Remedy
from ..core.verdict import format_safety
from .blocks import Block, Heading, Paragraph, Row, Table
from .numbers import Units, tooth_size


def advice_blocks(advice: Advice | None, system: str) -> Iterator[Block]:
    if advice is None:
        return
    units = Units(system)
    yield Heading("What would hold?")
    if advice.power and advice.load_factor:
        share = f"{100.0 * advice.load_factor:.0f} % of the load"
        yield Paragraph(f"As it is, the drive carries {units.quantity(advice.power, 'kW')} at this speed: {share}.")
    for cure in advice.cures:
        yield Table((f"{' and '.join(cure.gears)}: any one of these", "Safety"), list(_rows(cure, units)), (1,))


def _rows(cure: Cure, units: Units) -> Iterator[Row]:
    def row(text: str, remedy: Remedy | None = None) -> Row:
        return Row((text, format_safety(remedy.safety_factor) if remedy else ""), gears=cure.gears)

    if cure.face_width:
        yield row(f"A face width of {units.quantity(float(cure.face_width.value), 'mm')}", cure.face_width)
    else:
        yield row(f"(No face up to {units.quantity(cure.widest_face, 'mm')} is enough)")
    if cure.module:
        apart = (
            f", at a centre distance of {units.quantity(cure.centre_distance, 'mm')}" if cure.centre_distance else ""
        )
        yield row(f"{tooth_size(float(cure.module.value)).capitalize()}{apart}", cure.module)
    else:
        yield row("(No standard module is enough)")
    for remedy in cure.materials[:4]:
        yield row(f"{' and '.join(cure.materials_for)} of {remedy.value}", remedy)
    if cure.materials[4:]:
        yield row(f"or of {', '.join(str(remedy.value) for remedy in cure.materials[4:])}")
    if not cure.materials:
        yield row("(No material on the list is enough)")


def advice_data(advice: Advice | None) -> dict[str, Any] | None:
    def remedy(each: Remedy | None, key: str) -> dict[str, Any] | None:
        return None if each is None else {key: each.value, "safety_factor": each.safety_factor, "method": each.method}

    if advice is None:
        return None
    meshes = [
        {
            "gears": list(cure.gears),
            "face_width": remedy(cure.face_width, "face_width_mm"),
            "module": remedy(cure.module, "module_mm"),
            "centre_distance_mm": cure.centre_distance,
            "materials_for": list(cure.materials_for),
            "materials": [remedy(each, "name") for each in cure.materials],
        }
        for cure in advice.cures
    ]
    return {"power_kW": advice.power, "load_factor": advice.load_factor, "meshes": meshes}
