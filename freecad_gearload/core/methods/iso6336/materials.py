"""ISO 6336-5: fatigue limits by treatment, quality and hardness, and what else goes with a treatment."""

from __future__ import annotations

from typing import Any, Mapping, NamedTuple

from ...errors import NotApplicable
from ...tables import data_file
from ..trace import Trace

HB_PER_HV = 0.95


class Metal(NamedTuple):
    sigma_Hlim: float
    sigma_Flim: float
    E: float
    nu: float
    hardness: float  # HB; 0 where it is not known.
    group: Mapping[str, Any]  # Its treatment's entry in the data file.


def metal(index: int, trace: Trace) -> Metal:
    data = data_file("iso6336")
    treatment = trace.trait("treatment", index)
    if not treatment:
        # Only its limits can tell: no through-hardened steel reaches 1200 MPa.
        if not trace.has_property("sigma_Hlim", index):
            raise NotApplicable(trace.lacks("sigma_Hlim", index))
        treatment = "Eh" if trace.property_value("sigma_Hlim", index) >= 1200.0 else "V"
        trace.assume("The treatment of {} is {}.", trace.gears[index].id, treatment)
    group = data["treatments"][treatment]
    sigma_Hlim, sigma_Flim = (_limit(symbol, treatment, index, trace) for symbol in ("sigma_Hlim", "sigma_Flim"))
    E, nu = (
        trace.material(symbol, index)
        if trace.has_property(symbol, index)
        else trace.value(symbol, group[symbol], index, "table")
        for symbol in ("E", "nu")
    )
    return Metal(sigma_Hlim, sigma_Flim, E, nu, trace.property_value("HB", index), group)


def _limit(symbol: str, treatment: str, index: int, trace: Trace) -> float:
    if trace.has_property(symbol, index):
        return trace.material(symbol, index)
    tables, steel, quality = data_file("iso6336")["limits"], trace.trait("steel", index), trace.trait("quality", index)
    # ISO counts a normalised steel of medium carbon among the through-hardened ones.
    name = (
        "carbon V"
        if treatment == "St" and steel == "carbon" and trace.property_value("HB", index) >= 150
        else treatment
    )
    name = next(each for each in (f"{steel} {name}", name, f"carbon {name}") if each in tables)
    if not quality:
        trace.assume("Where no quality is given, the material has MQ, that of an experienced maker.")
    slope, base, softest, hardest = tables[name][symbol][quality or "MQ"]
    hardness = _hardness(tables[name]["scale"], index, trace)
    if not hardness and slope:
        trace.assume("{} has the lowest hardness that ISO 6336-5 lists for {}.", trace.gears[index].id, name)
    trace.require(
        not hardness or hardness >= softest,
        "{} is softer than the {} {} at which ISO 6336-5 begins for {}",
        trace.gears[index].id,
        softest,
        tables[name]["scale"],
        name,
    )
    value = slope * min(hardness or softest, hardest) + base
    origin = "unconfirmed" if (quality or "MQ") in tables[name].get("unconfirmed", ()) else "table"
    return trace.value(symbol, value, index, origin, f"ISO 6336-5 Table 1: {name}, {quality or 'MQ'}")


def _hardness(scale: str, index: int, trace: Trace) -> float:
    """A surface-hardened gear's HB is its core's, which says nothing of its flanks."""
    HB, HV = trace.property_value("HB", index), trace.property_value("HV", index)
    if scale == "surface HV":
        return HV
    return (HB or HV * HB_PER_HV) if scale == "HB" else (HV or HB / HB_PER_HV)
