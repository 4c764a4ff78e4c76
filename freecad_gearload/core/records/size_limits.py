"""The largest drive that is rated. Time and memory follow these counts, and a larger drive is refused at once."""

from __future__ import annotations

from ..basics.errors import GearLoadError
from ..basics.text import say
from .drive import Drive, Shaft
from .shaft_design import ShaftDesign

# By the key of a job. All but the first apply to each shaft.
MOST = {"duty_cycle": 2000, "steps": 2000, "notches": 2000, "joints": 100, "loads": 2000, "bearings": 100}
MOST_PLACES_IN_ALL_CASES = 50_000  # Each load case keeps its own results for each place of each shaft.
_TOO_MANY_CASES = say("There are {count:,d} load cases, but the limit is {most:,d}. Merge cases with similar loads.")
_TOO_MANY_ON_SHAFT = say("There are {count:,d} {key}, but the limit is {most:,d} for one shaft.")


def excess(key: str, count: int) -> str:
    """Says that there are too many entries under this key. It is empty if there are not."""
    if key not in MOST or count <= MOST[key]:
        return ""
    if key == "duty_cycle":
        return say(_TOO_MANY_CASES, count=count, most=MOST[key])
    return say(_TOO_MANY_ON_SHAFT, count=count, key=key, most=MOST[key])


def design_excess(design: ShaftDesign) -> str:
    return excess("steps", len(design.steps)) or excess("notches", len(design.notches))


def check_size(drive: Drive) -> None:
    """A shaft of a model that has too many steps or notches is no error. It is left unchecked, with a finding."""
    if message := excess("duty_cycle", len(drive.cases)):
        raise GearLoadError("{key}: {problem}", key="duty_cycle", problem=message)
    for shaft in drive.shafts:
        if message := excess("loads", len(shaft.loads) + len(shaft.pulls)) or excess("bearings", len(shaft.bearings)):
            raise GearLoadError("{shaft:Shaft}: {problem}", shaft=shaft.id, problem=message)
    cases, places = max(len(drive.cases), 1), sum(map(_place_count, drive.shafts))
    if cases * places > MOST_PLACES_IN_ALL_CASES:
        raise GearLoadError(
            "{key}: the shafts have {places:,d} steps, notches, loads and bearings in all. Times the number of load "
            "cases, that is {total:,d}, but the limit is {most:,d}. Merge cases with similar loads, or simplify the "
            "shafts.",
            key="duty_cycle" if drive.cases else "shafts",
            places=places,
            total=cases * places,
            most=MOST_PLACES_IN_ALL_CASES,
        )


def _place_count(shaft: Shaft) -> int:
    count = len(shaft.loads) + len(shaft.pulls) + len(shaft.bearings)
    if shaft.design and not design_excess(shaft.design):
        count += len(shaft.design.steps) + len(shaft.design.notches)
    return count
