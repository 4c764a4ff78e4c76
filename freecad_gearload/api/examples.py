"""The examples: a model, rated as a macro would rate it."""

from __future__ import annotations

from typing import Any, Callable

import FreeCAD

from ..cad.examples import models
from ..core.errors import match_name
from .bearings import add_bearing
from .models import add_analysis


def _helical_pair(document: Any) -> None:
    models.helical_pair(document)
    for gear, names in (("Pinion", "AB"), ("Wheel", "CD")):
        add_bearing(gear, at=-75, thrust=True, label=f"Bearing {names[0]}", document=document)
        add_bearing(gear, at=75, label=f"Bearing {names[1]}", document=document)
    add_analysis(
        [],
        document=document,
        driver="Pinion",
        power="5.5 kW",
        speed=1450,
        hours_per_day=8,
        material="heat-treated alloy steel",
    )


def _bevel_pair(document: Any) -> None:
    models.bevel_pair(document)
    for gear, name, inches in (("Pinion", "III", 3), ("Pinion", "IV", 8), ("Wheel", "I", -8), ("Wheel", "II", 4)):
        add_bearing(gear, at=f"{inches} in", thrust=name in ("II", "IV"), label=name, document=document)
    add_analysis(
        [],
        document=document,
        driver="Pinion",
        power="50 hp",
        speed=1200,
        hours_per_day=12,
        friction_angle=3,
        material="case-hardened steel",
    )


EXAMPLES: dict[str, Callable[[Any], None]] = {"helical pair": _helical_pair, "bevel pair": _bevel_pair}


def open_example(name: str) -> Any:
    """Builds an example in a new document, and returns that."""
    name = match_name("example", name, EXAMPLES)
    document = FreeCAD.newDocument(name.title().replace(" ", ""))
    document.Label = name.capitalize()
    EXAMPLES[name](document)
    document.clearUndos()
    return document
