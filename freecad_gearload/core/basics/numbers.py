"""Formats numbers, in metric or imperial units. They get the signs of the user's language when they are shown."""

from __future__ import annotations

import math

from . import units
from .notation import Figures
from .units import Unit

_MM3_PER_CM3 = 1000.0
# For each unit system, the units that it shows in place of GearLoad's metric units.
_REPLACED_UNITS: dict[str, dict[str, Unit]] = {
    "metric": {},
    "imperial": {
        "mm": Unit("in", units.INCH),
        "cm³": Unit("in³", units.INCH**3 / _MM3_PER_CM3),
        "N": Unit("lbf", units.LBF),
        "N·m": Unit("lbf·in", units.LBF_INCH),
        "MPa": Unit("psi", units.PSI),
        "kW": Unit("hp", units.HORSEPOWER),
        "m/s": Unit("ft/min", units.FOOT_PER_MINUTE),
    },
}
SYSTEMS = tuple(_REPLACED_UNITS)

BRIEF_DIGITS = 3
HIGHEST_LOAD_SHOWN = 10.0  # In multiples of the capacity.
_SMALLEST_IN_NEWTON_METRES = 0.01
_HIGHEST_SAFETY_SHOWN = 99.0
_ROUNDING_NOISE = 1e-9
_SMALLEST_WITHOUT_EXPONENT = 1e-4
_LARGEST_WITHOUT_EXPONENT = 1e7


def format_number(value: float, digits: int = 4) -> str:
    """Shows at least `digits` significant digits. Only very small and very large numbers get an exponent."""
    if abs(value) < _ROUNDING_NOISE:
        return "0"
    if not _SMALLEST_WITHOUT_EXPONENT <= abs(value) < _LARGEST_WITHOUT_EXPONENT:
        return Figures(f"{value:.{digits}g}")
    exponent = math.floor(math.log10(abs(value)))
    decimals = max(0, digits - 1 - exponent)
    text = f"{value:.{decimals}f}"
    return Figures(text.rstrip("0").rstrip(".") if decimals else text)


def format_safety(safety_factor: float) -> str:
    """A safety factor to two decimals. It is rounded down, so that a failed check never shows the required value."""
    hundredths = math.floor(safety_factor * 100.0 + _ROUNDING_NOISE)
    return Figures(f"{hundredths / 100.0:.2f}" if hundredths else "< 0.01")


def rounded_down(value: float, digits: int) -> float:
    """The value, rounded down to this number of significant digits."""
    if value <= 0.0:
        return 0.0
    step = 10.0 ** (math.floor(math.log10(value)) - digits + 1)
    return float(f"{math.floor(value / step + _ROUNDING_NOISE) * step:.{digits}g}")


def format_life(hours: float) -> str:
    """An estimated life, to two digits. It is rounded down, so that a short life never shows as the required life."""
    return format_hours(rounded_down(hours, 2)) if hours >= 1.0 else "< 1 h"


def format_hours(hours: float) -> str:
    return Figures(f"{hours:,.0f} h" if hours >= 100.0 else f"{hours:.3g} h")


def format_power(kilowatts: float) -> str:
    """To three digits, in the unit that suits its size."""
    for name, size in (("MW", 1e3), ("kW", 1.0), ("W", 1e-3)):
        if kilowatts >= 0.9995 * size:
            return Figures(f"{kilowatts / size:.3g} {name}")
    return Figures(f"{kilowatts / 1e-6:.3g} mW") if kilowatts else "0 W"


def format_any_safety(safety_factor: float) -> str:
    """A safety factor that may be huge or infinite, as that of a part with almost no load is."""
    return f"> {_HIGHEST_SAFETY_SHOWN:g}" if safety_factor > _HIGHEST_SAFETY_SHOWN else format_safety(safety_factor)


def format_safety_and_required(safety_factor: float, required: float) -> str:
    """As in "1.52 (1.4)"."""
    return Figures(f"{format_any_safety(safety_factor)} ({required:g})")


def format_percent(fraction: float, decimals: int = 0) -> str:
    return Figures(f"{100.0 * fraction:.{decimals}f} %")


def percent_rounded_up(utilisation: float) -> str:
    """A load as a share of the capacity. It is rounded up, so that a part that fails never shows 100 %."""
    return f"{math.ceil(100.0 * utilisation - _ROUNDING_NOISE)} %"


class Units:
    """Shows metric values in one unit system. Each method takes the metric unit of the value."""

    def __init__(self, system: str) -> None:
        self._replaced_units = _REPLACED_UNITS[system]
        self.is_imperial = system == "imperial"

    def shown_unit(self, unit: str) -> Unit:
        return self._replaced_units.get(unit, Unit(unit, 1.0))

    def name(self, unit: str) -> str:
        return Figures(self.shown_unit(unit).name)

    def convert(self, value: float, unit: str) -> float:
        return value / self.shown_unit(unit).size

    def number(self, value: float | None, unit: str = "") -> str:
        """The converted number without its unit, or "" for None."""
        return "" if value is None else format_number(self.convert(value, unit))

    def quantity(self, value: float | None, unit: str = "") -> str:
        """The converted number with its unit, or "" for None."""
        return "" if value is None else Figures(f"{self.number(value, unit)} {self.name(unit)}".strip())

    def brief(self, value: float, unit: str, typed: Unit | None = None, round_down: bool = False) -> str:
        """Three digits in a unit that suits the size, as in "166 mW". A unit that the user `typed` comes first."""
        shown = typed or self.shown_unit(unit)
        number = rounded_down(value / shown.size, BRIEF_DIGITS) if round_down else value / shown.size
        if shown.name in ("mW", "W", "kW", "MW"):
            return format_power(number * shown.size)
        if shown.name == "N·m" and 0.0 < number < _SMALLEST_IN_NEWTON_METRES:
            return Figures(f"{format_number(1000.0 * number, BRIEF_DIGITS)} mN·m")
        return Figures(f"{format_number(number, BRIEF_DIGITS)} {shown.name}")


METRIC = Units("metric")
