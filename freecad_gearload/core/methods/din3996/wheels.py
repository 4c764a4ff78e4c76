"""Finds the standard's figures for the material of a wheel."""

from __future__ import annotations

from typing import Any, NamedTuple

from ...basics.codes import Assumed
from ...basics.errors import NotApplicable
from ...basics.tables import data_file
from ...basics.terms import Origin
from ...gears.materials import Material, shipped_materials
from ...records.pair_trace import PairTrace
from ..base import WHEEL

# The listed bronzes differ in these, and a material that is `like` one has them.
_TELLING_PROPERTIES = ("bs721.Sb", "E", "din3996.E")


class WheelMaterial(NamedTuple):
    figures: dict[str, Any]  # A row of `wheels` in the data file.
    flank_share: float = 1.0  # A weaker casting or grade has this share of the row's strength.
    root_share: float = 1.0

    @property
    def origin(self) -> Origin:
        return Origin.TABLE if self.flank_share == self.root_share == 1.0 else Origin.UNCONFIRMED


def wheel_material(trace: PairTrace) -> WheelMaterial:
    wheel = trace.gears[WHEEL]
    found = wheel.material and (_iron(wheel.material) or _bronze(wheel.material, trace))
    if not found:
        raise NotApplicable(
            "The method is for a wheel of phosphor bronze, aluminium bronze, grey iron or nodular iron."
        )
    alloy = found.figures["alloy"]
    trace.assume(Assumed.METHOD, "DIN 3996 rates {gear:part} from its figures for {alloy}.", gear=wheel.id, alloy=alloy)
    return found


def _iron(material: Material) -> WheelMaterial | None:
    figures = data_file("din3996")["wheels"].get(material.traits.get("treatment"))
    strength = material.properties.get("sigma_u")
    if not figures or not strength:
        return None
    share = min(strength.value / figures["sigma_u"], 1.0)
    return WheelMaterial(figures, share, share)


def _bronze(material: Material, trace: PairTrace) -> WheelMaterial | None:
    data = data_file("din3996")
    for name, bronze in data["bronzes"].items():
        listed = shipped_materials()[name].properties
        if all(material.properties.get(symbol) == listed.get(symbol) for symbol in _TELLING_PROPERTIES):
            gear, casting = trace.gears[WHEEL].id, bronze["casting"]
            trace.assume(Assumed.METHOD, "The bronze of {gear:part} is {casting:term}.", gear=gear, casting=casting)
            return WheelMaterial(data["wheels"][bronze["wheel"]], *bronze.get("shares", ()))
    return None
