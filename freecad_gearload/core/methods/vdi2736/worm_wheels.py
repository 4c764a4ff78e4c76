"""The roots of a plastic worm or wheel. They have Buckingham's form factor, and the strength of any plastic tooth."""

from __future__ import annotations

from typing import Iterator

from ...basics.codes import Code
from ...basics.elementwise import Real
from ...basics.terms import Origin
from ...gears.pair import WormPair
from ...meshes.forces import tangential_force
from ...records.pair_trace import PairTrace
from .. import buckingham, heating
from ..base import PINION, WHEEL, Duty, Margin
from ..shared_factors import application_factor
from . import heat, roots
from .plastics import listed_or_least

RACK_Y_SA = 2.0  # The stress correction factor of a rack's tooth, with the usual fillet.


def rate(pair: WormPair, duty: Duty, trace: PairTrace) -> list[Margin]:
    buckingham.warn_of_sliding_speed(pair, duty, trace)
    force = application_factor(duty, trace) * _force("F_t", pair, duty, trace)
    margins = []
    for index, root in _roots(pair, force, "K_A * Y_Fa * F_t / ({length} * m_n)", trace):
        margins.append(roots.bending_margin(root, index, lambda _: 0.0, pair, duty, trace))
        if heating.air_temperature(duty, trace) >= listed_or_least("theta_max", index, trace):
            margins.append(heat.too_warm_air(index, duty, trace))
    return margins


def rate_static(pair: WormPair, duty: Duty, trace: PairTrace) -> list[Margin]:
    loaded = _roots(pair, _force("F_t_stat", pair, duty, trace), "Y_Fa * F_t_stat / ({length} * m_n)", trace)
    return [margin for index, root in loaded for margin in roots.static_margins(root, index, duty, trace)]


def _force(symbol: str, pair: WormPair, duty: Duty, trace: PairTrace) -> Real:
    return trace.value(symbol, tangential_force(duty.torques[WHEEL], pair.gears[WHEEL].diameter))


def _roots(pair: WormPair, force: Real, formula: str, trace: PairTrace) -> Iterator[tuple[int, roots.Root]]:
    """The root of each plastic gear, with the index of that gear."""
    trace.inform(
        True,
        Code.OUT_OF_RANGE,
        "The guideline is not for worm pairs. Only the roots are rated, at the temperature of the air, and with the "
        "whole load on one tooth.",
    )
    worm = pair.gears[PINION]
    m_n = trace.value("m_n", worm.normal_module)
    b = buckingham.loaded_face("b", pair, trace)
    for index in buckingham.rated_gears(pair):
        if not pair.gears[index].is_plastic:
            continue
        symbol = "l_thread" if index == PINION else "b"
        length = trace.value(symbol, buckingham.root_length(b, index, pair), index) if index == PINION else b
        Y_Fa = trace.value("Y_Fa", 1.0 / buckingham.Y(worm.pressure_angle), index, Origin.TABLE, buckingham.SOURCE_OF_Y)
        Y_Sa = trace.value("Y_Sa", RACK_Y_SA, index, Origin.DEFAULT)
        yield index, roots.Root(Y_Fa * force / (length * m_n), Y_Sa, formula.format(length=symbol))
