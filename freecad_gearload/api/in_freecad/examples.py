"""The built-in examples. Each example builds a model, and then rates it as a macro would."""

# Never translated: the labels and inputs are stored in the document, and macros refer to them.

from __future__ import annotations

from typing import Any, Callable

import FreeCAD

from ...cad.examples import models
from ...core.basics.errors import match_name
from .bearings import add_bearing
from .models import add_analysis

_STEEL = "case-hardened steel"
_GROUND_GEARS_IN_SMOOTH_SERVICE = {"accuracy": "ground", "driven_shocks": "uniform"}


def _analyse(document: Any, **inputs: Any) -> None:
    add_analysis([], document=document, **{"speed": 1450, "hours_per_day": 8, "material": _STEEL, **inputs})


def _helical_pair(document: Any) -> None:
    models.helical_pair(document)
    add_bearing("Pinion", at=-75, thrust=True, label="Bearing A", document=document)
    add_bearing("Pinion", at=75, label="Bearing B", document=document)
    add_bearing("Wheel", at=-75, thrust=True, label="Bearing C", document=document)
    add_bearing("Wheel", at=75, label="Bearing D", document=document)
    _analyse(document, driver="Pinion", power="5.5 kW")


def _bevel_pair(document: Any) -> None:
    models.bevel_pair(document)
    add_bearing("Pinion", at="3 in", thrust=False, label="III", document=document)
    add_bearing("Pinion", at="8 in", thrust=True, label="IV", document=document)
    add_bearing("Wheel", at="-8 in", thrust=False, label="I", document=document)
    add_bearing("Wheel", at="4 in", thrust=True, label="II", document=document)
    _analyse(document, driver="Pinion", power="50 hp", speed=1200, hours_per_day=12, friction_angle=3)


def _reducer(document: Any) -> None:
    models.reducer(document)
    _analyse(
        document,
        driver="Input pinion",
        power="5.5 kW",
        life="10000 h",
        duty_cycle={"running": {"share": "90 %"}, "starting": {"share": "10 %", "torque": "55 Nm", "speed": 700}},
        conditions=_GROUND_GEARS_IN_SMOOTH_SERVICE,
    )


def _planetary_set(document: Any) -> None:
    models.planetary_set(document)
    ball_bearing = {"type": "ball", "C": "13 kN", "C0": "6.5 kN"}
    add_bearing("Sun", at=-35, label="Bearing A", document=document, **ball_bearing)
    add_bearing("Sun", at=-80, label="Bearing B", document=document, **ball_bearing)
    roller_bearing = {"type": "roller", "C": "14 kN", "C0": "18 kN"}
    for number in (1, 2, 3):
        add_bearing(f"Planet {number}", at=0, label=f"Planet bearing {number}", document=document, **roller_bearing)
    _analyse(document, driver="Sun", held="Ring", power="6 kW", conditions=_GROUND_GEARS_IN_SMOOTH_SERVICE)


def _worm_drive(document: Any) -> None:
    models.worm_drive(document)
    tapered_bearing = {"type": "tapered", "C": "38 kN", "C0": "38 kN", "Y": 1.7, "arrangement": "face to face"}
    add_bearing("Worm", at=-70, label="Bearing A", document=document, **tapered_bearing)
    add_bearing("Worm", at=70, label="Bearing B", document=document, **tapered_bearing)
    add_bearing("Wheel", at=-50, label="Bearing C", document=document, **tapered_bearing)
    add_bearing("Wheel", at=50, label="Bearing D", document=document, **tapered_bearing)
    materials = {"Worm": _STEEL, "Wheel": "centrifugal phosphor bronze"}
    _analyse(document, driver="Worm", power="0.75 kW", material=None, materials=materials)


def _printed_pair(document: Any) -> None:
    models.printed_pair(document)
    add_analysis([], document=document, driver="Pinion", motor="NEMA 17", speed=120, use="hobby", material="PLA")


EXAMPLES: dict[str, Callable[[Any], None]] = {
    "helical pair": _helical_pair,
    "bevel pair": _bevel_pair,
    "reducer": _reducer,
    "planetary set": _planetary_set,
    "worm drive": _worm_drive,
    "printed pair": _printed_pair,
}


def open_example(name: str) -> Any:
    """Builds an example in a new document, and returns the document."""
    name = match_name("example", name, EXAMPLES)
    document = FreeCAD.newDocument(name.title().replace(" ", ""))
    document.Label = name.capitalize()
    EXAMPLES[name](document)
    document.clearUndos()
    return document
