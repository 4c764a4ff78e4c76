"""The oil in which the gears run, and its viscosity at any temperature."""

from __future__ import annotations

from dataclasses import dataclass

from ..basics.elementwise import Real, clip, interpolate, log, power
from ..basics.tables import data_file
from ..basics.terms import Term

USUAL_GRADE = 100.0  # It is at the thin end of the industrial gear oils, which is the cautious end.
USUAL_WORM_GRADE = 220.0
USUAL_TEMPERATURE = 80.0  # °C
USUAL_SCUFFING_STAGE = 12.0

_ZERO_CELSIUS = 273.0  # K
_GROWTH_WITH_GRADE = 0.65  # Within the table, the viscosity at 100 °C grows about with this power of the grade.


class OilBase(Term):
    MINERAL = "mineral"
    PAO = "PAO"
    POLYGLYCOL = "polyglycol"


@dataclass(frozen=True)
class Oil:
    """What the user says of the oil. None means "not given"."""

    grade: float | None = None  # The ISO viscosity grade, which is the viscosity at 40 °C in mm²/s.
    base: OilBase | None = None
    temperature: float | None = None  # In the sump or at the jets, in °C.
    scuffing_stage: float | None = None  # The load stage at which it fails in the test FZG A/8.3/90.

    @property
    def is_given(self) -> bool:
        return self != Oil()

    @property
    def rated_temperature(self) -> float:
        return USUAL_TEMPERATURE if self.temperature is None else self.temperature

    def running_viscosity(self, base: OilBase) -> float:
        """The kinematic viscosity at its temperature, in mm²/s. What is not given is as usual."""
        grade = self.grade or USUAL_GRADE
        return viscosity_at(self.rated_temperature, grade, viscosity_at_100(grade, base))


def viscosity_at_100(grade: float, base: OilBase) -> float:
    """The usual viscosity of such an oil at 100 °C, in mm²/s."""
    by_grade = data_file("oils")["nu_100"][base]
    grades = list(by_grade)
    nearest = clip(grade, grades[0], grades[-1])
    return interpolate(nearest, grades, list(by_grade.values())) * power(grade / nearest, _GROWTH_WITH_GRADE)


def _lg(x: Real) -> Real:
    return log(x) / log(10.0)


def viscosity_at(temperature: Real, nu_40: Real, nu_100: Real) -> Real:
    """The kinematic viscosity in mm²/s. lg lg(ν + 0.7) is linear in the logarithm of the absolute temperature."""
    at_40, at_100 = _lg(_lg(nu_40 + 0.7)), _lg(_lg(nu_100 + 0.7))
    cold, hot = 40.0 + _ZERO_CELSIUS, 100.0 + _ZERO_CELSIUS
    share = log((temperature + _ZERO_CELSIUS) / cold) / log(hot / cold)
    return power(10.0, power(10.0, at_40 + share * (at_100 - at_40))) - 0.7


def mineral_density(nu_40: Real) -> Real:
    """The usual density of a mineral oil at 15 °C, in kg/m³."""
    return 43.37 * _lg(nu_40) + 805.5


def dynamic_viscosity(nu: Real, rho_15: Real, temperature: Real) -> Real:
    """η in mPa·s, from the kinematic viscosity at this temperature and the density at 15 °C."""
    return nu * (rho_15 - 0.7 * (temperature - 15.0)) / 1000.0
