"""Converts between the text of an input field and a quantity with a unit."""

from __future__ import annotations

from typing import Iterable

from ...core.basics.errors import GearLoadError
from ...core.basics.notation import DOUBTFUL_POINT
from ...core.basics.units import Unit
from ...core.records.drive import AMOUNT_UNITS, Load, Service
from ...job.parsing.quantities import parse_quantity, typed_unit
from ..toolkit import preferences
from ..toolkit.widgets import number_text

_POWER_UNITS = ("kW", "W", "hp")
_TORQUE_UNITS = ("N·m", "lbf·in", "oz·in", "kgf·cm")
LOAD_UNITS = (*_POWER_UNITS, *_TORQUE_UNITS)
FORCE_UNITS = ("N", "kN", "kgf", "lbf")


def _has_dimension(text: str, dimension: str) -> bool:
    try:
        parse_quantity(text, dimension)
    except GearLoadError:
        return False
    return True


def with_unit(text: str, unit: str) -> str:
    """Adds the field's unit to a plain number. If the user has typed a unit, the text stays as it is."""
    return f"{text} {unit}".strip() if _has_dimension(text, "number") else text


def unit_in(text: str, dimensions: Iterable[str]) -> str:
    """The standard name of the unit that the text ends with. It is empty if there is no unit of these dimensions."""
    units = (typed_unit(text, dimension) for dimension in dimensions if _has_dimension(text, dimension))
    return next((unit.name for unit in units if unit), "")


def without_unit(text: str) -> str:
    """The number that the text starts with, as it is typed."""
    beginnings = (text[:end].strip() for end in range(len(text), 0, -1))
    return next((beginning for beginning in beginnings if _has_dimension(beginning, "number")), text)


def scaled_text(text: str, factor: float) -> str:
    """The number is multiplied, and its unit stays. A text that starts with no clear number stays as it is."""
    number = without_unit(text)
    rest = text.strip()[len(number) :]
    if not _has_dimension(number, "number") or rest[:1].isdigit() or rest.startswith((",", ".", DOUBTFUL_POINT)):
        return text
    return number_text(parse_quantity(number, "number") * factor) + rest


def load_input(text: str, unit: str, at_output: bool = False) -> dict[str, str]:
    """The input for a power, a torque or a force, whichever the unit belongs to."""
    text = with_unit(text, unit)
    prefix = "output_" if at_output else ""
    for dimension in ("power", "torque"):
        if _has_dimension(text, dimension):
            return {prefix + dimension: text}
    if at_output and _has_dimension(text, "force"):
        return {"output_force": text}
    # The text is not valid. It is passed on, so that the API can tell the user what is wrong with it.
    return {prefix + ("power" if unit in _POWER_UNITS else "torque"): text}


def travel_input(text: str) -> dict[str, str]:
    """A length with its unit is a stroke. Any other text is a swing."""
    is_length = _has_dimension(text, "length") and not _has_dimension(text, "number")
    return {"stroke" if is_length else "swing": text}


def is_at_output(load_fields: Iterable[str]) -> bool:
    """Whether the amounts or the speeds of a Load are given at the output."""
    return any(name not in ("power", "torque", "speed") for name in load_fields)


def load_as_typed(load: Load) -> tuple[str, str]:
    """The number and the unit of the amount, in the unit that the user typed."""
    for key, amount in load.amounts.items():
        unit = load.unit or Unit(AMOUNT_UNITS[key], 1.0)
        return number_text(amount / unit.size), unit.name
    return "", "hp" if preferences.prefers_imperial() else "kW"


def speed_as_typed(load: Load) -> str:
    for key, speed in load.speeds.items():
        number = number_text(speed) or "0"
        return f"{number} m/s" if key == "rack_speed" else number
    return ""


def travel_as_typed(load: Load) -> str:
    return f"{number_text(load.stroke)} mm" if load.stroke else number_text(load.swing)


def life_as_typed(service: Service) -> str:
    lives = {"cycles": service.life_cycles, "years": service.life_years, "h": service.life}
    return next((f"{number_text(life)} {unit}" for unit, life in lives.items() if life), "")
