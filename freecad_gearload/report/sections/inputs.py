"""The section that lists the user's inputs, so that a colleague can repeat the calculation."""

from __future__ import annotations

from typing import Iterator, Tuple

from ...core.basics.homonyms import option_term
from ...core.basics.notation import Figures
from ...core.basics.numbers import Units
from ...core.basics.tables import data_file
from ...core.basics.text import name_of, say, sentences, term
from ...core.basics.vectors import Vec
from ...core.gears.gear import Gear
from ...core.loads.from_motor import as_typed
from ...core.records.drive import Bearing, Drive, Efficiency, Service, Shaft
from ...core.records.motor import Motor
from ..layout.blocks import Blocks, Heading, Paragraph, Row, Table, joined

Inputs = Iterator[Tuple[str, str]]  # The name and the value of each input. The value is "" if none was given.
_LOAD_INPUTS = {
    "power": (say("Power"), "kW"),
    "torque": (say("Torque"), "N·m"),
    "output_power": (say("Output power"), "kW"),
    "output_torque": (say("Output torque"), "N·m"),
    "output_force": (say("Output force"), "N"),
    "speed": (say("Speed"), "rpm"),
    "output_speed": (say("Output speed"), "rpm"),
    "rack_speed": (say("Rack speed"), "m/s"),
    "peak_torque": (say("Peak torque"), "N·m"),
    "swing": (say("Swing"), "deg"),
    "stroke": (say("Stroke"), "mm"),
}
_MOTOR_INPUTS = {
    "stall_torque": (say("stall torque"), "N·m"),
    "free_speed": (say("free speed"), "rpm"),
    "holding_torque": (say("holding torque"), "N·m"),
    "stall_current": (say("stall current"), "A"),
    "current_limit": (say("current limit"), "A"),
}


def given_inputs(drive: Drive | None, units: Units) -> Blocks:
    if not drive:
        return
    inputs = [*_load(drive, units), *_losses(drive, units), *_service(drive.service, units), *_materials(drive)]
    yield Heading(say("Inputs"))
    given = [(name, value) for name, value in inputs if value]
    height = (len(given) + 1) // 2
    given.append(("", ""))
    rows = [Row(left + right) for left, right in zip(given[:height], given[height:])]
    yield Table((say("Input"), say("Value")) * 2, rows, is_small=True)


def given_supports(drive: Drive | None, units: Units) -> Blocks:
    """Where the bearings and the extra loads are."""
    texts = [say("{name}: {value}.", name=name, value=value) for name, value in _shafts(drive, units)] if drive else []
    if texts:
        yield Paragraph(sentences(texts), is_small=True)


def _load(drive: Drive, units: Units) -> Inputs:
    yield say("Driver"), joined(map(name_of, drive.drivers)) if drive.gears else ""
    for load in map(as_typed, drive.loads):
        yield joined([say("Motor"), load.name]), _motor_text(load.motor, units) if load.motor else ""
        for key, (title, unit) in _LOAD_INPUTS.items():
            yield joined([title, load.name]), units.quantity(getattr(load, key), unit)
        yield joined([say("Direction"), load.name]), term(load.direction)
        yield joined([say("Free gears"), load.name]), joined(map(name_of, load.free))
    yield say("Held"), joined(map(name_of, drive.held))
    shares = (say("{part:name}: {share:g}", part=part, share=share) for part, share in drive.outputs.items())
    yield say("Shares of the outputs"), joined(shares)
    yield say("Load sharing"), units.number(drive.load_sharing)


def _motor_text(motor: Motor, units: Units) -> str:
    figures = [
        say("{name} {value}", name=_MOTOR_INPUTS[key][0], value=units.quantity(value, _MOTOR_INPUTS[key][1]))
        for key, value in motor.figures.items()
    ]
    return joined([motor.name, *figures])


def _losses(drive: Drive, units: Units) -> Inputs:
    yield say("Efficiency of each mesh"), _efficiency_text(drive.efficiency, units)
    for mesh in drive.meshes:
        friction = units.quantity(mesh.friction_angle, "deg") or units.number(mesh.friction_coefficient)
        yield say("Efficiency of {gears:names}", gears=mesh.gears), _efficiency_text(mesh.efficiency, units)
        yield say("Friction of {gears:names}", gears=mesh.gears), friction


def _efficiency_text(efficiency: Efficiency, units: Units) -> str:
    return term(efficiency) if isinstance(efficiency, str) else units.number(efficiency)


def _service(service: Service, units: Units) -> Inputs:
    yield say("Loaded in both directions"), say("yes") if service.reversing else ""
    yield say("Use"), term(service.use)
    yield say("Temperature of the air"), units.quantity(service.temperature, "°C")
    yield say("Grade of the oil, ISO VG"), units.number(service.oil.grade)
    yield say("Base of the oil"), term(service.oil.base or "")
    yield say("Temperature of the oil"), units.quantity(service.oil.temperature, "°C")
    yield say("Scuffing stage of the oil"), units.number(service.oil.scuffing_stage)
    yield say("Hours a day"), units.number(service.hours_per_day)
    yield say("Life"), units.quantity(service.life, "h")
    yield say("Life in revolutions of the driver"), units.number(service.life_cycles)
    yield say("Life in years"), units.number(service.life_years)
    if service.reliability is not None:
        yield say("Reliability of the bearings"), units.quantity(100.0 * service.reliability, "%")
    for name, choice in service.conditions.items():
        condition = data_file("conditions")[name]
        yield (
            term(condition["title"]),
            say("{choice:term} ({meaning:term})", choice=option_term(choice), meaning=condition["options"][choice]),
        )


def _materials(drive: Drive) -> Inputs:
    gears_by_material: dict[str, list[str]] = {}
    for gear in drive.gears:
        if gear.material:
            gears_by_material.setdefault(gear.material.name, []).append(gear.id)
    for material, gears in gears_by_material.items():
        is_common = len(gears) == len(drive.gears)
        yield say("Material of all gears" if is_common else "Material of {gears:names}", gears=gears), term(material)


def _shafts(drive: Drive, units: Units) -> Inputs:
    gears = {gear.id: gear for gear in drive.gears}
    for shaft in drive.shafts:
        if not (shaft.gears or shaft.is_alone):
            continue
        origin = gears[shaft.gears[0]] if shaft.gears else shaft
        for bearing in shaft.bearings:
            yield bearing.id, _bearing_text(bearing, origin, units)
        for load in shaft.loads:
            components = ", ".join(units.number(component, "N") for component in load.force)
            yield (
                joined([say("Constant force"), _position_text(load.point, origin)]),
                Figures(f"({components}) {units.name('N')}"),
            )
        for pull in shaft.pulls:
            towards = Figures(", ".join(f"{component:.3g}" for component in pull.towards))
            details = say(
                "on a diameter of {diameter:mm}, towards ({towards})", diameter=pull.diameter, towards=towards
            )
            yield joined([say("Pull"), _position_text(pull.point, origin)]), joined([term(pull.kind), details])
        if shaft.fixed:
            yield say("Axle of {gear:name}", gear=origin.id), say("stands still")


def _bearing_text(bearing: Bearing, origin: Gear | Shaft, units: Units) -> str:
    details = [_position_text(bearing.point, origin), term(bearing.type or "")]
    if bearing.C:
        details.append(Figures(f"C {units.quantity(bearing.C, 'N')}"))
    if bearing.C0:
        details.append(Figures(f"C0 {units.quantity(bearing.C0, 'N')}"))
    if bearing.thrust:
        details.append(say("takes thrust"))
    return joined(details)


def _position_text(point: Vec, origin: Gear | Shaft) -> str:
    if isinstance(origin, Shaft):
        return say("at {distance:mm}", distance=origin.place_of(point))
    return say("{distance:mm} from {gear:name}", distance=(point - origin.centre).dot(origin.axis), gear=origin.id)
