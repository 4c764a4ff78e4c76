"""Reads and writes the key `oil`."""

from __future__ import annotations

import re
from dataclasses import replace
from typing import Any

from ...core.basics.text import say
from ...core.records.oil import Oil, OilBase
from ..parsing.nodes import Node

_BEFORE_THE_GRADE = re.compile(r"^\s*(iso)?[\s-]*(vg)?[\s-]*(?=\d)", re.IGNORECASE)
_SAE_GRADE = re.compile(r"^\s*(sae|ep|\d+\s*w\b|\d+w\d)", re.IGNORECASE)
_OTHER_NAMES = {"pag": OilBase.POLYGLYCOL, "pg": OilBase.POLYGLYCOL, "polyalphaolefin": OilBase.PAO}


def read_oil(node: Node, oil: Oil) -> Oil:
    """Returns `oil` with the values that the node changes. A macro clears one value, or all of them, with None."""
    if node.is_cleared:
        return Oil()
    if isinstance(node.content, str):
        return replace(oil, grade=_read_grade(node))
    changes: dict[str, Any] = {
        key: None if field.is_cleared else _READERS[key](field) for key, field in node.fields(_READERS).items()
    }
    return replace(oil, **changes)


def _read_grade(node: Node) -> float:
    """Reads "220", "220 cSt" or "ISO VG 220"."""
    if _SAE_GRADE.match(node.text()):
        node.fail(
            "this is an SAE grade, which covers a wide range of viscosities. "
            "Give the viscosity at 40 °C from the oil's data sheet, as in 150 cSt, or its ISO VG."
        )
    text = _BEFORE_THE_GRADE.sub("", node.text()) if node.text()[:1].isalpha() else node.text()
    return Node(text, node.path, node.place).positive("viscosity")


def _read_base(node: Node) -> OilBase:
    return _OTHER_NAMES.get(node.text().casefold()) or OilBase(node.choice(OilBase, say("base of an oil")))


_READERS = {
    "grade": _read_grade,
    "base": _read_base,
    "temperature": lambda node: node.quantity("temperature"),
    "scuffing_stage": lambda node: node.quantity("number"),
}


def oil_data(oil: Oil) -> dict[str, Any]:
    """The given values, as a job has them."""
    temperature = None if oil.temperature is None else f"{oil.temperature:.13g} C"
    values = {"grade": oil.grade, "base": oil.base, "temperature": temperature, "scuffing_stage": oil.scuffing_stage}
    return {key: value for key, value in values.items() if value is not None}
