"""Factors and findings that several methods share. Each method lists the factors' symbols in its own data file."""

from __future__ import annotations

from typing import Sequence

from ..basics.codes import Assumed, Code
from ..basics.elementwise import Real
from ..basics.tables import data_file
from ..basics.terms import GearKind, Origin
from ..gears.materials import GIVEN_BY_USER
from ..records.pair_trace import PairTrace
from .base import BOTH, PINION, WHEEL, Duty

SURFACE_HARDENED_FROM = 1200.0  # MPa of contact stress, which no through-hardened steel reaches.
HB_PER_HV = 0.95
Y_ST = 2.0  # The stress correction factor of the standard test gear. ISO 6336-3 and VDI 2736-2.
Y_M_REVERSED = 0.7  # The mean stress factor for reversed bending. ISO 6336-3.


def given_value(
    symbol: str, trace: PairTrace, index: int | None = None, other_names: Sequence[str] = ()
) -> Real | None:
    """Records and returns the user's value of a factor, or returns None if the user gave no value.

    A method asks this first if working out the factor would note an assumption or could refuse the pair.
    """
    for name in (symbol, *other_names):
        value = trace.override(name, index)
        if value is not None:
            return trace.value(symbol, value, index, Origin.USER, GIVEN_BY_USER)
    return None


def application_factor(duty: Duty, trace: PairTrace, symbol: str = "K_A") -> Real:
    """The application factor of ISO 6336-1, from the shocks of the driver and of the load."""
    if (given := given_value(symbol, trace)) is not None:
        return given
    row = data_file("shocks")["K_A"][duty.condition("driver_shocks", trace)]
    return trace.value(symbol, row[duty.condition("driven_shocks", trace)], origin=Origin.TABLE)


def reversed_bending_factor(symbol: str, if_reversed: float, index: int, duty: Duty, trace: PairTrace) -> Real:
    """The factor on a gear's root strength. It is 1 unless both flanks of its teeth carry load."""
    factor = if_reversed if duty.reversed_bending[index] else 1.0
    return trace.value(symbol, factor, index, Origin.TABLE)


def required_safety(trace: PairTrace, symbol: str = "S_min", default: float = 1.0) -> tuple[float, float]:
    """The required safety factor of each gear.

    The user's value for `symbol`, such as S_Fmin, comes first. Then comes the user's S_min, and then the default.
    """
    given = [trace.override(symbol, index) or trace.override("S_min", index) for index in BOTH]
    values = [value or default for value in given]
    origins = [Origin.USER if value else Origin.DEFAULT for value in given]
    if given[PINION] == given[WHEEL]:
        return trace.for_each_gear(symbol, values[PINION], origins[PINION])
    of_pinion = trace.value(symbol, values[PINION], PINION, origins[PINION])
    of_wheel = trace.value(symbol, values[WHEEL], WHEEL, origins[WHEEL])
    return of_pinion, of_wheel


def by_accuracy(method: str, symbol: str, duty: Duty, trace: PairTrace) -> tuple[float, float]:
    """Each gear's value of an input that follows from the plain-language accuracy, unless the user gives it."""
    if trace.is_given(symbol):
        return trace.for_each_gear(symbol, 0.0)
    default = data_file(method)["accuracy"][duty.condition("accuracy", trace)][symbol]
    return trace.for_each_gear(symbol, default, Origin.DEFAULT)


def assumed_treatment(contact_limit: float, index: int, trace: PairTrace) -> str:
    """Without a given treatment, the limit of the contact stress shows whether a steel is surface-hardened."""
    code = "Eh" if contact_limit >= SURFACE_HARDENED_FROM else "V"
    gear = trace.gears[index].id
    trace.assume(Assumed.METHOD, "The treatment of {gear:part} is {treatment}.", gear=gear, treatment=code)
    return code


def warn_of_plain_wheel(trace: PairTrace) -> None:
    """A spur gear has its own warning, and a lower rating."""
    trace.warn(
        trace.gears[WHEEL].kind == GearKind.HELICAL,
        Code.PLAIN_WHEEL,
        "The rating is for a throated wheel, but the model shows a plain helical gear. If the wheel is made as "
        "modelled, it wears out much sooner.",
    )
