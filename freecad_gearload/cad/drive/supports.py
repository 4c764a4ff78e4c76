"""Decides which shaft each bearing of the model supports."""

from __future__ import annotations

from dataclasses import replace
from typing import Collection, Mapping, Sequence

from ...core.basics.codes import Code, Unchecked
from ...core.basics.findings import Notes
from ...core.basics.terms import GearKind, Severity
from ...core.basics.text import say
from ...core.records.drive import Bearing, Shaft
from ...core.shafts.bearings import catalogue
from ..model.model import Model, ModelGear
from ..parts.axes import Axis
from ..parts.bearing_sizes import Size
from ..parts.bearings import FoundBearing, found_bearings
from ..parts.fits import Mounting
from ..parts.inventory import inventory_of
from ..parts.rings import LARGEST_CLEARANCE, fills_bore, ring_of
from ..parts.solids import Solid

Supports = Mapping[str, Sequence[FoundBearing]]  # The bearings that were found, by the id of their shaft.


def found_supports(
    model: Model, gears: Mapping[str, ModelGear], shafts: Sequence[Shaft], ignore: Collection[str], notes: Notes
) -> Supports:
    """`shafts` must include the planet carriers. A bearing is left out if `ignore` has its id or its label."""
    every_bearing = found_bearings(model)
    bearings = [found for found in every_bearing if {found.bearing.id, *found.labels}.isdisjoint(ignore)]
    if not bearings:
        return {}
    bodies = _Bodies(model, gears, every_bearing)
    turning = {shaft.id: bodies.turning_with(shaft) for shaft in shafts}
    of_gears = {solid for solids in turning.values() for solid in solids}
    for shaft in shafts:
        turning[shaft.id] |= bodies.carrier_of(shaft) - of_gears

    def shaft_with(solids: Sequence[Solid]) -> Shaft | None:
        return next((shaft for shaft in shafts if not turning[shaft.id].isdisjoint(solids)), None)

    seats = [(found, shaft_with(found.journals), shaft_with(found.housings)) for found in bearings]
    in_housing = {inner.id for _, inner, outer in seats if inner and not outer}
    supports: dict[str, list[FoundBearing]] = {}
    for found, inner, outer in seats:
        supported = inner or outer or shaft_with(bodies.inside_sleeve_of(found))
        if inner and outer:
            if inner is outer:
                continue
            # A gear that has no other support runs on this bearing. Otherwise the bearing guides the inner shaft.
            is_idler = any(gears[name].gear.kind != GearKind.INTERNAL for name in outer.gears)
            supported, base = (outer, inner) if is_idler and outer.id not in in_housing else (inner, outer)
            _note_load_not_passed_on(supported, base, gears, notes)
        if supported and bodies.is_on_axis_of(found, supported):
            supports.setdefault(supported.id, []).append(found)
    return {shaft_id: _without_spare_templates(model, found) for shaft_id, found in supports.items()}


def _without_spare_templates(model: Model, bearings: list[FoundBearing]) -> list[FoundBearing]:
    """The hidden original of other bearings may lie on a shaft by chance. It counts if it completes a pair."""
    inventory = inventory_of(model)
    certain = [found for found in bearings if not inventory.is_doubtful(found.solids[0])]
    return bearings if len(certain) < 2 <= len(bearings) else certain


def _note_load_not_passed_on(supported: Shaft, base: Shaft, gears: Mapping[str, ModelGear], notes: Notes) -> None:
    """A planet's load does reach its carrier, and a ring gear that holds a bearing is a part of the housing."""
    if base.carries or all(gears[name].gear.kind == GearKind.INTERNAL for name in base.gears):
        return
    facts = {"gear": supported.id, "shaft": base.id}
    message = say(
        "{gear:Part} runs on {shaft:shaft}. GearLoad does not pass its force on to that shaft. "
        "Add the force as an external load.",
        **facts,
    )
    not_checked = Unchecked.SHAFT.say("the load of {gear:part} on {shaft:shaft}", **facts)
    notes.find(Code.NESTED_SHAFT, Severity.WARNING, message, supported.gears[:1], not_checked)


class _Bodies:
    """The solids that turn with each shaft."""

    def __init__(self, model: Model, gears: Mapping[str, ModelGear], bearings: Sequence[FoundBearing]) -> None:
        self._gears = gears
        self._inventory = inventory_of(model)
        self._bearings = bearings
        self._rings = {solid for found in bearings for solid in found.solids}

    def turning_with(self, shaft: Shaft) -> set[Solid]:
        solids: set[Solid] = set()
        for name in shaft.gears:
            model_gear = self._gears[name]
            solid = self._inventory.solid_of(model_gear)
            if solid is None or model_gear.gear.kind == GearKind.RACK:
                continue
            solids.add(solid)
            axis = self._axis_of(name)
            in_bore = Mounting(model_gear.gear, solid, axis, self._inventory).carriers
            if self._rings.isdisjoint(in_bore) and model_gear.gear.kind != GearKind.INTERNAL:
                solids.update(in_bore, *(self._inside_hub(hub, axis) for hub in in_bore))
        return solids

    def inside_sleeve_of(self, found: FoundBearing) -> list[Solid]:
        sleeves = [solid for solid in found.journals if ring_of(solid, found.axis)]
        return [solid for sleeve in sleeves for solid in self._inside_hub(sleeve, found.axis)]

    def _inside_hub(self, hub: Solid, axis: Axis) -> list[Solid]:
        ring = ring_of(hub, axis)
        bores = [seat for seat in hub.round_seats(axis) if seat.is_inner]
        if not bores or (ring and not ring.has_bore_face):
            return []
        bore = min(bores)
        others = [solid for solid in self._inventory.crossed_by(axis) if solid not in self._rings]
        return [solid for solid in others if fills_bore(solid, axis, 2.0 * bore.radius, bore.span)]

    def carrier_of(self, shaft: Shaft) -> set[Solid]:
        """The solids that have a pin or a hole on the axes of all the planets, and the shafts in their bores."""
        planet_axes = [self._axis_of(name) for name in shaft.carries]
        if not planet_axes:
            return set()
        near = self._inventory.crossed_by(planet_axes[0])
        plates = {solid for solid in near if all(solid.round_seats(axis) for axis in planet_axes)} - self._rings
        central_axes = {found.axis for found in self._bearings if self.is_on_axis_of(found, shaft)}
        return plates.union(*(self._inside_hub(plate, axis) for plate in plates for axis in central_axes))

    def is_on_axis_of(self, found: FoundBearing, shaft: Shaft) -> bool:
        """A solid that turns with a shaft may also hold bearings beside its axis, as a carrier does."""

        def is_coaxial(name: str) -> bool:
            return self._axis_of(name).distance_to(found.bearing.point) < self._gears[name].gear.module

        return is_coaxial(shaft.gears[0]) if shaft.gears else not any(map(is_coaxial, shaft.carries))

    def _axis_of(self, name: str) -> Axis:
        gear = self._gears[name].gear
        return Axis(gear.centre, gear.axis)


def with_bearings(
    shaft: Shaft,
    found: Sequence[FoundBearing],
    placed: Sequence[Bearing],
    corrections: Mapping[str, Bearing],
    notes: Notes,
) -> Shaft:
    """The bearings that the user has placed win. A correction replaces only the found bearing with its id."""
    if placed:
        corrected = [
            _corrected(each.bearing, corrections[each.bearing.id]) for each in found if each.bearing.id in corrections
        ]
        for each, bearing in zip((each for each in found if each.bearing.id in corrections), corrected):
            _note_other_size(each.bearing, bearing, shaft, notes)
        return replace(shaft, bearings=(*placed, *corrected))
    bearings = []
    for each in found:
        correction = corrections.get(each.bearing.id)
        bearings.append(_corrected(each.bearing, correction) if correction else each.bearing)
        if each.assumption and not (correction and _names_another_bearing(correction)):
            notes.assume(each.assumption)
        if correction:
            _note_other_size(each.bearing, bearings[-1], shaft, notes)
    return replace(shaft, bearings=tuple(_solvable(shaft, bearings, notes)))


def _note_other_size(modelled: Bearing, corrected: Bearing, shaft: Shaft, notes: Notes) -> None:
    """A bearing that was only renamed holds on paper, but the model may have no room for it."""
    rated = catalogue.completed(corrected)
    old, new = (Size(each.bore or 0.0, each.outside_diameter or 0.0, each.width or 0.0) for each in (modelled, rated))
    if rated.designation and all((*old, *new)) and any(abs(a - b) > LARGEST_CLEARANCE for a, b in zip(old, new)):
        message = say(
            "{bearing:Bearing} is rated as type {designation}, which measures {new}. Its solid in the model still "
            "measures {old}. Replace the solid, and make its seats on the shaft and in the housing fit.",
            bearing=rated.id,
            designation=rated.designation,
            new=new.text,
            old=old.text,
        )
        notes.find(Code.BEARING_SOLID, Severity.WARNING, message, shaft.gears)


def _names_another_bearing(correction: Bearing) -> bool:
    return bool(correction.designation or correction.type or correction.material or correction.C or correction.C0)


def _corrected(found: Bearing, correction: Bearing) -> Bearing:
    """What the user has left open is taken from the model."""
    if correction.designation:
        return correction
    sized = replace(
        correction,
        bore=correction.bore or found.bore,
        outside_diameter=correction.outside_diameter or found.outside_diameter,
        width=correction.width or found.width,
    )
    if correction.material or correction.type not in ("", found.type):
        return sized
    return replace(sized, designation=found.designation, type=found.type)


def _solvable(shaft: Shaft, bearings: list[Bearing], notes: Notes) -> list[Bearing]:
    """Leaves out the found bearings whose loads the statics cannot tell, so that the gears are still rated."""
    left_out = [bearing for bearing in bearings if not bearing.takes_radial_load][1:-1]
    if shaft.design is None:
        left_out += [bearing for bearing in bearings if bearing.takes_radial_load][1:-1]
    for bearing in left_out:
        message = say(
            "GearLoad cannot tell which share of the load on {shaft:shaft} goes to {bearing:bearing}, "
            "so it is left out.",
            shaft=shaft.id,
            bearing=bearing.id,
        )
        gap = Unchecked.BEARING.say("{bearing:bearing}", bearing=bearing.id)
        notes.find(Code.BEARING_LEFT_OUT, Severity.WARNING, message, not_checked=gap)
    return [bearing for bearing in bearings if bearing not in left_out]
