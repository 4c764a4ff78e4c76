"""The built-in examples. Each example builds a model, and then rates it as a macro would."""

# Never translated: the inputs are the words of a job. Only labels take the language that the caller asks for.

from __future__ import annotations

from typing import Any, Callable

import FreeCAD

from ...cad.examples import models
from ...core.basics.errors import match_name
from ...core.basics.text import say, shown, tr
from ...core.basics.translation import in_language
from ..languages import chosen_language
from .bearings import add_bearing
from .models import add_analysis

_STEEL = "case-hardened steel"
_GROUND_GEARS_IN_SMOOTH_SERVICE = {"accuracy": "ground", "driven_shocks": "uniform"}


def _analyse(document: Any, **inputs: Any) -> None:
    add_analysis([], document=document, **{"speed": 1450, "hours_per_day": 8, "material": _STEEL, **inputs})


def _bearing(letter: str) -> str:
    return tr("Bearing {letter}", letter=letter)


def _helical_pair(document: Any) -> None:
    models.helical_pair(document)
    add_bearing(tr("Pinion"), at=-75, thrust=True, label=_bearing("A"), document=document)
    add_bearing(tr("Pinion"), at=75, label=_bearing("B"), document=document)
    add_bearing(tr("Wheel"), at=-75, thrust=True, label=_bearing("C"), document=document)
    add_bearing(tr("Wheel"), at=75, label=_bearing("D"), document=document)
    _analyse(document, driver=tr("Pinion"), power="5.5 kW")


def _bevel_pair(document: Any) -> None:
    models.bevel_pair(document)
    add_bearing(tr("Pinion"), at="3 in", thrust=False, label="III", document=document)
    add_bearing(tr("Pinion"), at="8 in", thrust=True, label="IV", document=document)
    add_bearing(tr("Wheel"), at="-8 in", thrust=False, label="I", document=document)
    add_bearing(tr("Wheel"), at="4 in", thrust=True, label="II", document=document)
    _analyse(document, driver=tr("Pinion"), power="50 hp", speed=1200, hours_per_day=12, friction_angle=3)


def _reducer(document: Any) -> None:
    models.reducer(document)
    _analyse(
        document,
        driver=tr("Input pinion"),
        power="5.5 kW",
        life="10000 h",
        duty_cycle={
            tr("running"): {"share": "90 %"},
            tr("starting"): {"share": "10 %", "torque": "55 Nm", "speed": 700},
        },
        conditions=_GROUND_GEARS_IN_SMOOTH_SERVICE,
    )


def _planetary_set(document: Any) -> None:
    models.planetary_set(document)
    ball_bearing = {"type": "ball", "C": "13 kN", "C0": "6.5 kN"}
    add_bearing(tr("Sun"), at=-35, label=_bearing("A"), document=document, **ball_bearing)
    add_bearing(tr("Sun"), at=-80, label=_bearing("B"), document=document, **ball_bearing)
    roller_bearing = {"type": "roller", "C": "14 kN", "C0": "18 kN"}
    for number in (1, 2, 3):
        planet, label = tr("Planet {number}", number=number), tr("Planet bearing {number}", number=number)
        add_bearing(planet, at=0, label=label, document=document, **roller_bearing)
    _analyse(document, driver=tr("Sun"), held=tr("Ring"), power="6 kW", conditions=_GROUND_GEARS_IN_SMOOTH_SERVICE)


def _worm_drive(document: Any) -> None:
    models.worm_drive(document)
    tapered_bearing = {"type": "tapered", "C": "38 kN", "C0": "38 kN", "Y": 1.7, "arrangement": "face to face"}
    add_bearing(tr("Worm"), at=-70, label=_bearing("A"), document=document, **tapered_bearing)
    add_bearing(tr("Worm"), at=70, label=_bearing("B"), document=document, **tapered_bearing)
    add_bearing(tr("Wheel"), at=-50, label=_bearing("C"), document=document, **tapered_bearing)
    add_bearing(tr("Wheel"), at=50, label=_bearing("D"), document=document, **tapered_bearing)
    materials = {tr("Worm"): _STEEL, tr("Wheel"): "centrifugal phosphor bronze"}
    _analyse(document, driver=tr("Worm"), power="0.75 kW", material=None, materials=materials)


def _printed_pair(document: Any) -> None:
    models.printed_pair(document)
    add_analysis([], document=document, driver=tr("Pinion"), motor="NEMA 17", speed=120, use="hobby", material="PLA")


EXAMPLES: dict[str, Callable[[Any], None]] = {
    "helical pair": _helical_pair,
    "bevel pair": _bevel_pair,
    "reducer": _reducer,
    "planetary set": _planetary_set,
    "worm drive": _worm_drive,
    "printed pair": _printed_pair,
}
_TITLES = {
    "helical pair": say("Helical pair"),
    "bevel pair": say("Bevel pair"),
    "reducer": say("Reducer"),
    "planetary set": say("Planetary set"),
    "worm drive": say("Worm drive"),
    "printed pair": say("Printed pair"),
}


def open_example(name: str, *, language: str = "en") -> Any:
    """Builds an example in a new document, and returns the document. Its parts get labels in the language."""
    name = match_name("example", name, EXAMPLES)
    labels_language = chosen_language(language)
    document = FreeCAD.newDocument(name.title().replace(" ", ""))
    with in_language(labels_language):
        document.Label = shown(_TITLES[name])
        EXAMPLES[name](document)
    document.clearUndos()
    return document
