"""Shows how a value was calculated: its formula in symbols, and then with the numbers put in."""

from __future__ import annotations

import re
from typing import Sequence

from ...core.basics.notation import Figures
from ...core.basics.numbers import format_number
from ...core.records.checks import Value
from .symbols import symbol_text

_SYMBOL = re.compile(r"(?<![\w.])[A-Za-z]\w*")
_PRINTED_SIGNS = {" ** ": "^", " * ": " · ", "sqrt": "√", " - ": " − "}
_OPERAND_DIGITS = 5  # One more than the result has, so that a reader can reproduce the result.


def worked_formula(value: Value, all_values: Sequence[Value]) -> str:
    """Returns "symbols = numbers = result", or "" if the value has no formula.

    The numbers are always metric, because the constants in the formulas are valid only for metric units.
    """
    if not value.formula:
        return ""
    operands = {operand.symbol: operand for operand in all_values if operand.gear in (value.gear, None)}

    def number_for(symbol: re.Match[str]) -> str:
        operand = operands.get(symbol[0])
        return symbol[0] if operand is None else _format_operand(operand)

    with_numbers = _SYMBOL.sub(number_for, value.formula)
    result = f"{format_number(value.value)} {value.unit}".strip()
    return Figures(f"{_typeset(value.formula)} = {_typeset(with_numbers)} = {result}")


def _format_operand(operand: Value) -> str:
    text = format_number(operand.value, _OPERAND_DIGITS)
    if operand.unit == "deg":
        text += "°"
    return f"({text})" if operand.value < 0 else text


def _typeset(formula: str) -> str:
    for python_sign, printed_sign in _PRINTED_SIGNS.items():
        formula = formula.replace(python_sign, printed_sign)
    return _SYMBOL.sub(lambda symbol: symbol_text(symbol[0]), formula)
