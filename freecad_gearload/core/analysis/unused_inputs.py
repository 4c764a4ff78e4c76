"""Warnings for values that the user gave, but which have no effect on this drive."""

from __future__ import annotations

from typing import Iterator, Mapping

from ..basics.codes import Code
from ..basics.findings import Finding
from ..basics.terms import GearKind, Severity
from ..basics.text import say, sentences
from ..gears.contact import PARALLEL_TOLERANCE
from ..gears.gear import Gear
from ..rating.registry import method_named
from ..records.drive import Drive, Mesh, Service, Shaft
from ..shafts.bearings.factors import needs_opposed_bearing
from ..shafts.bearings.thrust import has_opposed_pair, in_tandem
from ..trains.planets import planet_sets

UNUSED = Code.UNUSED_INPUT.value  # A material keeps its own message in a trait of this name.

_FRICTION_FACTORS = ("f", "mu")  # The coefficient of friction of a worm, in BS 721 and in AGMA 6134.
_NO_BEARINGS = say(
    "An extra load (`loads` or `shaft_loads`) on {shaft:shaft} has no effect. That shaft has no bearings."
)
_TWO_ARRANGEMENTS = say("One `arrangement` of {bearings:bearings} has no effect. The two values of the pair differ.")


def teeth_slide(mesh: Mesh, gears: Mapping[str, Gear]) -> bool:
    """Whether this is a worm pair or a crossed pair, whose losses are computed from its friction."""
    first, second = (gears[name] for name in mesh.gears)
    crossed = first.kind != GearKind.BEVEL and mesh.positioned and first.axis.tilt_to(second.axis) > PARALLEL_TOLERANCE
    return crossed or GearKind.WORM in (first.kind, second.kind)


def unused_in_drive(drive: Drive) -> tuple[Finding, ...]:
    gears = {gear.id: gear for gear in drive.gears}
    messages = [*_unused_load_keys(drive), *_unused_load_sharing(drive, gears), *_unused_oil(drive.service)]
    materials = [gear.material for gear in drive.gears if gear.material]
    messages += [material.traits[UNUSED] for material in materials if UNUSED in material.traits]
    for mesh in drive.meshes:
        messages += _unused_losses(drive, mesh, gears)
    for shaft in drive.shafts:
        messages += _unused_bearing_keys(shaft)
    return tuple(Finding(Code.UNUSED_INPUT, Severity.WARNING, message) for message in dict.fromkeys(messages))


def _unused_load_keys(drive: Drive) -> Iterator[str]:
    if not drive.cases:
        return
    for key in (
        *drive.load.amounts,
        *drive.load.speeds,
        "direction",
        "peak_torque",
        "swing",
        "stroke",
        "free",
        "motor",
    ):
        given = getattr(drive.load, key)
        if given and all(getattr(case, key) != given for case in drive.cases):
            yield _no_effect(key, say("the load"), say("Every case of the duty cycle has its own value."))


def _unused_oil(service: Service) -> Iterator[str]:
    if service.oil.is_given and service.lubrication() != "oil":
        yield say("`oil` has no effect, because the lubrication is '{given:term}'.", given=service.lubrication())


def _unused_load_sharing(drive: Drive, gears: Mapping[str, Gear]) -> Iterator[str]:
    if drive.load_sharing is None:
        return
    sets = planet_sets(gears, [mesh.gears for mesh in drive.meshes], [shaft.gears for shaft in drive.shafts])
    planet_groups = [*(planet_set.planets for planet_set in sets), *(shaft.carries for shaft in drive.shafts)]
    if all(len(planets) < 2 for planets in planet_groups):
        yield say("`load_sharing` has no effect, because the drive has no planets that share a load.")


def _unused_losses(drive: Drive, mesh: Mesh, gears: Mapping[str, Gear]) -> Iterator[str]:
    """Only one input sets the friction. A worm's friction factor comes first, and then the efficiency."""
    pair = say("{gears:parts}", gears=mesh.gears)
    if not teeth_slide(mesh, gears):
        if mesh.friction_coefficient is not None:
            reason = say("They are neither a worm pair nor a crossed pair. Give their `efficiency` instead.")
            yield _no_effect("friction_coefficient", pair, reason)
        return
    given = [key for key in ("efficiency", "friction_angle", "friction_coefficient") if getattr(mesh, key) is not None]
    has_worm = any(gears[name].kind == GearKind.WORM for name in mesh.gears)
    if has_worm:
        given = [*_given_friction_factors(drive, mesh)[:1], *given]
    for key in given[1:]:
        yield _no_effect(key, pair, say("`{used_key}` already sets their friction.", used_key=given[0]))


def _unused_bearing_keys(shaft: Shaft) -> Iterator[str]:
    owner = say("{shaft:shaft}", shaft=shaft.id)
    if (shaft.loads or shaft.pulls) and not (shaft.bearings or (shaft.fixed and shaft.design)):
        yield say(_NO_BEARINGS, shaft=shaft.id)
    has_coupling = shaft.design and shaft.design.coupling_at is not None
    if has_coupling and shaft.fixed:
        yield _no_effect("coupling_at", owner, say("An axle carries no torque."))
    elif has_coupling and shaft.pulls:
        yield _no_effect("coupling_at", owner, say("The torque enters or leaves at its chain or belt."))
    is_opposed_pair = has_opposed_pair(shaft)
    tandem = in_tandem(shaft)
    pair = tandem or tuple(filter(needs_opposed_bearing, shaft.bearings))
    if len(pair) == 2 and pair[0].arrangement and pair[1].arrangement not in ("", pair[0].arrangement):
        yield say(_TWO_ARRANGEMENTS, bearings=[bearing.id for bearing in pair])
    for bearing in shaft.bearings:
        owner = say("{bearing:bearing}", bearing=bearing.id)
        if bearing.arrangement and not (is_opposed_pair or bearing in tandem):
            yield _no_effect("arrangement", owner, say("Only a pair of tapered or angular contact bearings has one."))
        for key, value in (("e", bearing.e), ("Y", bearing.Y)):
            if value is not None and not needs_opposed_bearing(bearing):
                yield _no_effect(key, owner, say("Only tapered and angular contact bearings use it."))


def _no_effect(key: str, owner: str, reason: str) -> str:
    return sentences([say("`{key}` of {owner} has no effect.", key=key, owner=owner), reason])


def _given_friction_factors(drive: Drive, mesh: Mesh) -> list[str]:
    return [
        f"factors.{method}.{symbol}"
        for method, overrides in drive.factors_for(mesh).items()
        for symbol in overrides
        if symbol in _FRICTION_FACTORS and method_named(method).sets_worm_friction
    ]
