"""Builds the gears and shafts of the example models. Their analyses are added elsewhere."""

from __future__ import annotations

import math
from typing import Any, NamedTuple

import FreeCAD

from ...core.basics.text import say, shown, tr
from ...core.basics.units import INCH
from ...core.basics.vectors import Vec, X, Y, Z
from ..readers.base import worm_lead_angle
from . import parts
from .gears import ExampleKind, add_gear
from .parts import Key, put_on_rod, turn_into_mesh


class _KeyedShaft(NamedTuple):
    label: str
    assembly_label: str
    bearing_labels: tuple[str, str]  # The front bearing and the rear one.
    places: tuple[float, ...]
    diameters: tuple[float, ...]
    keys: tuple[Key, ...]  # There is one for each gear, and then one for the coupling.
    bearing_size: tuple[float, float, float]  # The bore, the outside diameter and the width.


# The bearings of the reducer lie in two walls. These are the places of their inner sides.
_FRONT_WALL = -14.0
_REAR_WALL = 104.0
_INPUT_SHAFT = _KeyedShaft(
    say("Input shaft"),
    say("Input assembly"),
    (say("Input front bearing 6305"), say("Input rear bearing 6305")),
    places=(-85.0, -45.0, _FRONT_WALL, 32.0, 96.0, _REAR_WALL, 123.0),
    diameters=(22.0, 25.0, 27.0, 36.0, 31.0, 25.0),
    keys=(Key(15.5, 27.0, 8.0, 7.0, 28.0, depth=4.0), Key(-65.0, 22.0, 6.0, 6.0, 32.0, depth=3.5)),
    bearing_size=(25.0, 62.0, 17.0),
)
_LAYSHAFT = _KeyedShaft(
    say("Intermediate shaft"),
    say("Intermediate assembly"),
    (say("Intermediate front bearing 6305"), say("Intermediate rear bearing 6305")),
    places=(-33.0, _FRONT_WALL, 32.0, 50.0, _REAR_WALL, 123.0),
    diameters=(25.0, 32.0, 38.0, 30.0, 25.0),
    keys=(Key(15.5, 32.0, 10.0, 8.0, 28.0, depth=5.0), Key(70.0, 30.0, 8.0, 7.0, 36.0, depth=4.0)),
    bearing_size=(25.0, 62.0, 17.0),
)
_OUTPUT_SHAFT = _KeyedShaft(
    say("Output shaft"),
    say("Output assembly"),
    (say("Output front bearing 6208"), say("Output rear bearing 6208")),
    places=(-34.0, _FRONT_WALL, 50.0, _REAR_WALL, 140.0, 200.0),
    diameters=(40.0, 52.0, 45.0, 40.0, 35.0),
    keys=(Key(71.0, 45.0, 14.0, 9.0, 40.0, depth=5.5), Key(170.0, 35.0, 10.0, 8.0, 50.0, depth=5.0)),
    bearing_size=(40.0, 80.0, 18.0),
)


def _add_bevel(document: Any, label: str, teeth: int, mate_teeth: int) -> Any:
    """A bevel gear of 7 diametral pitch, for shafts at a right angle."""
    face_width = 1.125 * INCH
    pitch_angle = math.atan2(teeth, mate_teeth)
    cone = {"pitch_angle": math.degrees(pitch_angle), "height": face_width * math.cos(pitch_angle)}
    return add_gear(document, ExampleKind.BEVEL, label, num_teeth=teeth, module=INCH / 7.0, **cone)


def _add_helical(
    document: Any, label: str, teeth: int, module: float, helix_angle: float, width: float, start: float = 0.0
) -> Any:
    """`module` is the normal module. `start` is the position along the shaft at which the gear begins."""
    tooth_form = {"module": module, "helix_angle": helix_angle, "properties_from_tool": True}
    gear = add_gear(document, ExampleKind.EXTERNAL, label, num_teeth=teeth, height=width, **tooth_form)
    gear.Placement.Base.z = start
    return gear


def _centre_distance(first: Any, second: Any) -> float:
    """a = m_n (z_1 + z_2) / (2 cos β), in mm, for two helical gears without profile shift."""
    cos_beta = math.cos(math.radians(first.helix_angle.Value))
    return first.module.Value * (first.num_teeth + second.num_teeth) / (2.0 * cos_beta)


def bevel_pair(document: Any) -> None:
    pinion = _add_bevel(document, tr("Pinion"), teeth=28, mate_teeth=42)
    put_on_rod(pinion, diameter=45.0, start=50.0, end=290.0, axis=X)

    wheel = _add_bevel(document, tr("Wheel"), teeth=42, mate_teeth=28)
    put_on_rod(wheel, diameter=45.0, start=-180.0, end=165.0, axis=-Z)
    turn_into_mesh(document, pinion, wheel)


def helical_pair(document: Any) -> None:
    pinion = _add_helical(document, tr("Pinion"), teeth=19, module=3.0, helix_angle=20.0, width=32.0)
    put_on_rod(pinion, diameter=30.0, start=-80.0, end=112.0, axis=Y)

    wheel = _add_helical(document, tr("Wheel"), teeth=47, module=3.0, helix_angle=-20.0, width=32.0)
    put_on_rod(
        wheel, diameter=40.0, start=-80.0, end=112.0, axis=Y, position=Vec(_centre_distance(pinion, wheel), 0.0, 0.0)
    )
    turn_into_mesh(document, pinion, wheel)


def printed_pair(document: Any) -> None:
    """Two spur gears. A plain box under the pinion stands for the motor."""
    tooth_size = {"module": 2.0, "height": 15.0}
    pinion = add_gear(document, ExampleKind.EXTERNAL, tr("Pinion"), num_teeth=18, **tooth_size)
    wheel = add_gear(document, ExampleKind.EXTERNAL, tr("Wheel"), num_teeth=45, **tooth_size)
    wheel.Placement.Base.x = tooth_size["module"] * (pinion.num_teeth + wheel.num_teeth) / 2.0
    motor = document.addObject("Part::Box", "Motor")
    motor.Label = tr("NEMA 17 motor")
    motor.Length, motor.Width, motor.Height = 42.0, 42.0, 40.0
    motor.Placement.Base = (-21.0, -21.0, -45.0)
    turn_into_mesh(document, pinion, wheel)


def reducer(document: Any) -> None:
    """Two helical stages. Both gears on the layshaft have the same hand, so that their thrusts oppose each other."""
    first_stage, second_stage = {"module": 2.0, "width": 32.0}, {"module": 3.0, "width": 40.0, "start": 50.0}
    input_pinion = _add_helical(document, tr("Input pinion"), teeth=24, helix_angle=15.0, **first_stage)
    first_wheel = _add_helical(document, tr("First wheel"), teeth=67, helix_angle=-15.0, **first_stage)
    second_pinion = _add_helical(document, tr("Second pinion"), teeth=19, helix_angle=-15.0, **second_stage)
    output_wheel = _add_helical(document, tr("Output wheel"), teeth=53, helix_angle=15.0, **second_stage)
    layshaft_x = _centre_distance(input_pinion, first_wheel)
    output_x = layshaft_x + _centre_distance(second_pinion, output_wheel)
    assemblies = [
        (_INPUT_SHAFT, [input_pinion], 0.0),
        (_LAYSHAFT, [first_wheel, second_pinion], layshaft_x),
        (_OUTPUT_SHAFT, [output_wheel], output_x),
    ]
    containers = [
        parts.add_assembly(shown(shaft.assembly_label), gears, Vec(x, 0.0, 0.0), axis=Y)
        for shaft, gears, x in assemblies
    ]
    for shaft, gears, _ in assemblies:
        for gear, key in zip(gears, shaft.keys):
            parts.add_keyed_bore(gear, key)
    turn_into_mesh(document, input_pinion, first_wheel)
    second_pinion.Placement.Rotation = first_wheel.Placement.Rotation  # Their keyways lie in one line.
    second_pinion.purgeTouched()
    turn_into_mesh(document, second_pinion, output_wheel)
    for part, (shaft, gears, _) in zip(containers, assemblies):
        _mount(document, part, shaft, gears)
    document.recompute()


def _mount(document: Any, part: Any, shaft: _KeyedShaft, gears: list[Any]) -> None:
    """Puts the gears of the reducer on their shaft, with its keys and its two bearings."""
    solids = [parts.add_stepped_shaft(document, shown(shaft.label), shaft.places, shaft.diameters, shaft.keys)]
    solids += [parts.add_key(document, tr("{gear} key", gear=gear.Label), key) for gear, key in zip(gears, shaft.keys)]
    for solid in solids:
        solid.Placement = FreeCAD.Placement(FreeCAD.Vector(), gears[0].Placement.Rotation) * solid.Placement
    part.addObjects(solids)
    bore, outside, width = shaft.bearing_size
    for label, start in zip(map(shown, shaft.bearing_labels), (_FRONT_WALL - width, _REAR_WALL)):
        part.addObject(parts.add_ring_bearing(document, label, bore, outside, width, start))


def planetary_set(document: Any) -> None:
    planet_count = 3
    orbit_radius = 45.0
    sun = add_gear(document, ExampleKind.EXTERNAL, tr("Sun"), num_teeth=21, height=20.0)
    put_on_rod(sun, diameter=18.0, start=-80.0, end=20.0, axis=Z)

    planets = []
    for index in range(planet_count):
        planet = add_gear(
            document, ExampleKind.EXTERNAL, tr("Planet {number}", number=index + 1), num_teeth=24, height=20.0
        )
        angle = index * math.tau / planet_count
        planet.Placement.Base = (orbit_radius * math.cos(angle), orbit_radius * math.sin(angle), 0.0)
        planets.append(planet)
    ring = add_gear(document, ExampleKind.INTERNAL, tr("Ring"), num_teeth=69, height=20.0, head=-0.2)
    for planet in planets:
        turn_into_mesh(document, sun, planet)
    turn_into_mesh(document, planets[0], ring)


def worm_drive(document: Any) -> None:
    """The worm wheel is modelled as a helical gear. Its transverse section matches the axial section of the worm."""
    module = 3.0
    starts = 2
    worm_diameter = 33.0
    lead_angle = worm_lead_angle(module, starts, worm_diameter)
    tan_alpha_n = math.tan(math.radians(20.0))
    axial_pressure_angle = math.degrees(math.atan(tan_alpha_n / math.cos(lead_angle)))
    tooth_size = {"module": module, "pressure_angle": axial_pressure_angle}

    worm = add_gear(
        document, ExampleKind.WORM, tr("Worm"), num_teeth=starts, diameter=worm_diameter, height=50.0, **tooth_size
    )
    put_on_rod(worm, diameter=20.0, start=-65.0, end=115.0, axis=X, position=Vec(-25.0, 0.0, 76.5))

    helix_angle = math.degrees(lead_angle)
    wheel = add_gear(
        document, ExampleKind.EXTERNAL, tr("Wheel"), num_teeth=40, helix_angle=helix_angle, height=24.0, **tooth_size
    )
    put_on_rod(wheel, diameter=30.0, start=-55.0, end=79.0, axis=Y, position=Vec(0.0, -12.0, 0.0))
    turn_into_mesh(document, worm, wheel)
