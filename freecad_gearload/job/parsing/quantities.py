"""Converts a text such as "1 1/8 in", "1500W" or "33°41'" to a number in GearLoad's metric units.

The error messages start in lower case, because the line and the key are put in front of them.
"""

from __future__ import annotations

import math
import re
import unicodedata

from ...core.basics.errors import GearLoadError
from ...core.basics.notation import DOUBTFUL_POINT
from ...core.basics.text import say, sentences
from ...core.basics.units import Unit
from .units import CASE_SENSITIVE_UNITS, DIMENSIONS, LOAD_UNITS

MAX_CHARACTERS = 100
_MINUTES_PER_DEGREE = 60
_SECONDS_PER_DEGREE = 3600
_FAHRENHEIT = ("°f", "degf", "f", "fahrenheit")  # Its zero is not that of °C, so it has no size among the units.

# Word processors put these characters in place of the plain ones.
_LOOKALIKES = str.maketrans({"−": "-", "–": "-", "″": '"', "”": '"', "“": '"', "′": "'", "’": "'", "º": "°", "˚": "°"})
# As in "9/8", "1 1/8" or "1-1/8".
_FRACTION = re.compile(
    r"(?P<sign>[+-]?)(?:(?P<whole>\d+)(?: +|-))?(?P<numerator>\d+) ?/ ?(?P<denominator>\d+)(?![\d.,])", re.ASCII
)
_GROUPED_DIGITS = r"\d{1,3}(?:[ ']\d{3})+(?![\d/])(?:[.,]\d+)?"  # As in "1 500" or "1'500.5".
_DECIMAL = re.compile(
    rf"(?P<sign>[+-]?)(?P<digits>{_GROUPED_DIGITS}|[\d.,]*\d[.]?)(?P<exponent>e[+-]?\d+)?", re.IGNORECASE | re.ASCII
)
# As in 33°41' or 33°41'24".
_DEGREES_AND_MINUTES = re.compile(
    r"""(?P<sign>[+-]?)(?P<degrees>\d+) ?° ?(?P<minutes>[\d.,]+) ?'(?: ?(?P<seconds>[\d.,]+) ?(?:"|''))?""", re.ASCII
)


def parse_quantity(text: str, dimension: str) -> float:
    """The value in mm, degrees, rpm, hours, °C, mm²/s, kW, N·m, N or MPa."""
    if len(text) > MAX_CHARACTERS:
        raise GearLoadError("a quantity may have at most {most} characters.", most=MAX_CHARACTERS)
    if dimension == "angle" and (angle := _DEGREES_AND_MINUTES.fullmatch(_normalised(text))):
        return _angle_value(text, angle)
    value, unit = _number_and_unit(text, dimension)
    if dimension == "temperature" and _without_separators(unit).casefold() in _FAHRENHEIT:
        value = (value - 32.0) * 5.0 / 9.0
    elif unit:
        value *= _unit_size(text, unit, dimension)
    elif DIMENSIONS[dimension].needs_unit:
        raise GearLoadError("'{text}' needs a unit, as in {example}.", text=text, example=DIMENSIONS[dimension].example)
    if not math.isfinite(value):
        raise GearLoadError("'{text}' is too large.", text=text)
    return value


def typed_unit(text: str, dimension: str) -> Unit | None:
    """The unit in which a power, a torque or a force is written, with its standard name."""
    _, unit = _number_and_unit(text, dimension)
    spelling = _without_separators(unit)
    return CASE_SENSITIVE_UNITS[dimension].get(spelling) or LOAD_UNITS[dimension].get(spelling.casefold())


def has_unit_of(text: str, dimension: str) -> bool:
    """Whether the text is a number with a unit of this dimension."""
    try:
        _, unit = _number_and_unit(text[:MAX_CHARACTERS], dimension)
    except GearLoadError:
        return False
    return _without_separators(unit).casefold() in DIMENSIONS[dimension].sizes


def _normalised(text: str) -> str:
    """Replaces typographic characters with plain ones, and each run of spaces with one space."""
    text = text.translate(_LOOKALIKES)
    # A fraction or a superscript must not join the digits before it: 1½ is not 11/2, and 10² is not 102.
    text = re.sub("([¼-¾⅐-⅞])", r" \1", text)
    text = re.sub(r"(?<=\d)([⁰¹²³⁴-⁹₀-₉])", r"^\1", text)
    text = unicodedata.normalize("NFKC", text).replace("⁄", "/").replace("−", "-")
    return " ".join(text.split())


def _number_and_unit(text: str, dimension: str) -> tuple[float, str]:
    if DOUBTFUL_POINT in text:
        raise GearLoadError(
            "'{text}' is ambiguous: its point may mark thousands or decimals. Write {whole} or {decimal}.",
            text=text.replace(DOUBTFUL_POINT, "."),
            whole=text.replace(DOUBTFUL_POINT, ""),
            decimal=text.replace(DOUBTFUL_POINT, ","),
        )
    normalised = _normalised(text)
    if match := _FRACTION.match(normalised):
        number = _fraction_value(text, match)
    elif match := _DECIMAL.match(normalised):
        number = float(match["sign"] + _plain_digits(text, match["digits"]) + (match["exponent"] or ""))
    else:
        raise _with_example(say("'{text}' does not start with a number.", text=text), dimension)
    return number, normalised[match.end() :].strip()


def _fraction_value(text: str, fraction: re.Match[str]) -> float:
    numerator = int(fraction["numerator"])
    denominator = int(fraction["denominator"])
    if denominator == 0 or (fraction["whole"] and numerator >= denominator):
        raise GearLoadError("'{text}' is not a proper fraction.", text=text)
    value = int(fraction["whole"] or 0) + numerator / denominator
    return -value if fraction["sign"] == "-" else value


def _plain_digits(text: str, digits: str) -> str:
    """Removes the thousands separators, and makes the decimal sign a point."""
    digits = digits.replace(" ", "").replace("'", "")
    if re.fullmatch(r"0\d+", digits):
        raise GearLoadError(
            "'{text}' starts with a 0, so YAML would read it as an octal number. Write {number}.",
            text=text,
            number=int(digits),
        )
    if re.fullmatch(r"[1-9]\d{0,2},\d{3}", digits):
        raise GearLoadError(
            "'{text}' is ambiguous: its comma may mark thousands or decimals. Write {whole} or {decimal}.",
            text=text,
            whole=digits.replace(",", ""),
            decimal=digits.replace(",", "."),
        )
    if re.fullmatch(r"\d*[.,]?\d*", digits):
        return digits.replace(",", ".")
    for thousands_sign, decimal_sign in ((",", "."), (".", ",")):
        if re.fullmatch(rf"[1-9]\d{{0,2}}(?:[{thousands_sign}]\d{{3}})+(?:[{decimal_sign}]\d+)?", digits):
            return digits.replace(thousands_sign, "").replace(decimal_sign, ".")
    raise GearLoadError("'{text}' has points or commas in the wrong places.", text=text)


def _angle_value(text: str, angle: re.Match[str]) -> float:
    minutes = _minutes_or_seconds(angle["minutes"])
    seconds = _minutes_or_seconds(angle["seconds"] or "0")
    if max(minutes, seconds) >= 60:
        raise GearLoadError("'{text}' has 60 or more minutes or seconds.", text=text)
    value = int(angle["degrees"]) + minutes / _MINUTES_PER_DEGREE + seconds / _SECONDS_PER_DEGREE
    return -value if angle["sign"] == "-" else value


def _minutes_or_seconds(digits: str) -> float:
    """Here a leading zero is usual, as in 20°05'."""
    return parse_quantity(re.sub(r"^0(?=\d)", "", digits), "number")


def _unit_size(text: str, unit: str, dimension: str) -> float:
    spelling = _without_separators(unit)
    if spelling in CASE_SENSITIVE_UNITS.get(dimension, {}):
        return CASE_SENSITIVE_UNITS[dimension][spelling].size
    spelling = spelling.casefold()
    expected = DIMENSIONS[dimension]
    starts_with_separator = unit.startswith((".", "^", "-", "*"))
    if spelling in expected.sizes and not starts_with_separator:
        return expected.sizes[spelling]
    others = [other.noun for other in DIMENSIONS.values() if other is not expected and spelling in other.sizes]
    if others:
        problem = say("'{text}' is {given}, not {expected}.", text=text, given=others[0], expected=expected.noun)
        raise _with_example(problem, dimension)
    raise _with_example(say("'{text}' has the unknown unit '{unit}'.", text=text, unit=unit), dimension)


def _with_example(problem: str, dimension: str) -> GearLoadError:
    return GearLoadError(sentences([problem, say("Write it as in {example}.", example=DIMENSIONS[dimension].example)]))


def _without_separators(unit: str) -> str:
    return re.sub(r"[ ·⋅•×*.^-]", "", unit)
