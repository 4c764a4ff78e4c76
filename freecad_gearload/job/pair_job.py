"""A job that describes one pair, which is then put in mesh."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, Mapping

from ..core.contact import CannotMesh
from ..core.drive import Drive, Load, Mesh, Service, Shaft
from ..core.errors import GearLoadError
from ..core.faults import mesh_faults
from ..core.gear import OTHER_HAND, Gear
from ..core.layout import place_mate, with_cones
from ..core.meshing import mesh_of
from ..core.notes import Notes
from ..core.validation import check_gear, check_range
from .bearing_keys import read_bearings
from .gear_keys import GEAR_KEYS, read_gear
from .load_keys import LOAD_KEYS, SERVICE_KEYS, read_factors, read_load, read_methods, read_service
from .nodes import Node

IDS = ("pinion", "wheel")
_TOP_KEYS = (*IDS, "load", "friction_angle", "methods", "factors", "shaft_angle", "centre_distance")
_MISMATCHES = ("module", "pressure_angle", "helix_angle", "hand")


def read_pair_job(root: Node) -> Drive:
    top = root.fields(_TOP_KEYS, required=(*IDS, "load"))
    fields = {name: top[name].fields((*GEAR_KEYS, "bearings")) for name in IDS}
    notes = Notes()
    pinion = read_gear(top["pinion"], fields["pinion"], "pinion", {})
    wheel = read_gear(top["wheel"], fields["wheel"], "wheel", _shared_with_wheel(pinion))
    if not any("pressure_angle" in fields[name] for name in IDS):
        notes.assume("The pressure angle is 20°.")
    gears = _in_mesh(*_with_hands(pinion, wheel, notes), top)
    load = top["load"].fields((*LOAD_KEYS, *SERVICE_KEYS), required=("speed",))
    return Drive(
        gears=gears,
        meshes=(Mesh(IDS, top["friction_angle"].quantity("angle") if "friction_angle" in top else None),),
        shafts=tuple(
            Shaft(
                gear.id,
                (gear.id,),
                read_bearings(fields[gear.id]["bearings"], gear) if "bearings" in fields[gear.id] else (),
            )
            for gear in gears
        ),
        driver="pinion",
        load=read_load(load, Load(0.0)),
        service=read_service(load, Service()),
        methods=read_methods(top["methods"]) if "methods" in top else (),
        factors=read_factors(top["factors"], lambda name: name.choice(IDS, "gear"), IDS) if "factors" in top else {},
        assumptions=notes.assumptions,
    )


def _shared_with_wheel(pinion: Gear) -> dict[str, Any]:
    names = ("kind", "module", "face_width", "pressure_angle", "helix_angle", "double_helical", "proportions")
    return {name: getattr(pinion, name) for name in names}


def _with_hands(pinion: Gear, wheel: Gear, notes: Notes) -> tuple[Gear, Gear]:
    """A hand that is not given is the one that suits the mate."""
    if not (pinion.helix_angle or wheel.helix_angle):
        return replace(pinion, hand=""), replace(wheel, hand="")
    if not (pinion.hand or wheel.hand):
        notes.assume("The pinion is right-hand.")
        pinion = replace(pinion, hand="right")
    return replace(pinion, hand=pinion.hand or OTHER_HAND[wheel.hand]), replace(
        wheel, hand=wheel.hand or OTHER_HAND[pinion.hand]
    )


def _in_mesh(pinion: Gear, wheel: Gear, top: Mapping[str, Node]) -> tuple[Gear, Gear]:
    shaft_angle = top["shaft_angle"].quantity("angle") if "shaft_angle" in top else None
    centre_distance = top["centre_distance"].positive("length") if "centre_distance" in top else None
    for gear in (pinion, wheel):
        check_gear(replace(gear, pitch_angle=1e-6))
    if pinion.kind == wheel.kind == "bevel":
        if centre_distance is not None:
            top["centre_distance"].fail("the axes of bevel gears cross, so they have none.")
        shaft_angle = 90.0 if shaft_angle is None else shaft_angle
        check_range("shaft_angle", shaft_angle, 5.0, 175.0, "deg")
        pinion, wheel = with_cones(pinion, wheel, shaft_angle)
        check_gear(pinion)
        check_gear(wheel)
    elif "bevel" in (pinion.kind, wheel.kind):
        top["wheel"].fail(f"a {pinion.kind} gear cannot run with a {wheel.kind} gear. Check each kind.")
    elif shaft_angle:
        top["shaft_angle"].fail("only bevel gears have one.")
    wheel = place_mate(pinion, wheel, centre_distance, shaft_angle)
    try:
        faults = mesh_faults(mesh_of(pinion, wheel))
    except CannotMesh as error:
        raise GearLoadError(f"{error.code}: {error}") from None
    for fault in faults:
        if fault.code in _MISMATCHES and fault.severity == "error":
            raise GearLoadError(f"{fault.code}: {fault.message}")
    return pinion, wheel
