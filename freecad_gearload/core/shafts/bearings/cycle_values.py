"""The steps of a bearing's calculation that lead from its load cases to the life in the whole duty cycle."""

from __future__ import annotations

from typing import Iterator, NamedTuple, Sequence

from ...basics.terms import Origin
from ...basics.text import say
from ...records.checks import Value
from ...records.shaft_results import BearingResult

MOST_CASES = 4  # The cases that do less damage than these are added up in one value.
_MINER = say("the Palmgren-Miner rule")
_OF_STATIC_LOAD = ("P_0", "C_0", "s_0")
_NAMES_IN_CASE = {
    "P": say("equivalent load in the case '{case}'"),
    "n": say("speed in the case '{case}'"),
    "a_ISO": say("life modification factor in the case '{case}'"),
}


class _Case(NamedTuple):
    name: str
    share: float
    life: float
    values: dict[str, Value]

    @property
    def damage_per_hour(self) -> float:
        return self.share / self.life


def values_over_cycle(
    heaviest: BearingResult, results: Sequence[BearingResult], shares: Sequence[float], names: Sequence[str]
) -> tuple[Value, ...]:
    """The values of the heaviest case, followed by the life in each case and by their combination."""
    values = _by_symbol(heaviest)
    case_name = next(name for name, result in zip(names, results) if result is heaviest)
    for symbol in {"L_h", "L_mh"} & values.keys():
        name = say("{life:term} in the case '{case}' alone", life=values[symbol].name, case=case_name)
        values[symbol] = values[symbol]._replace(name=name)
    nearest_to_denting = _by_symbol(min(results, key=lambda result: result.static_safety or float("inf")))
    if "s_0" in nearest_to_denting:
        values.update({symbol: nearest_to_denting[symbol] for symbol in _OF_STATIC_LOAD})
    cases = [
        _Case(name, share, result.life, _by_symbol(result))
        for name, share, result in zip(names, shares, results)
        if result.life and share
    ]
    if not cases:
        return tuple(values.values())
    values.setdefault("C", cases[0].values["C"])  # The heaviest case may stand still.
    return (*values.values(), *_combination(cases, heaviest.id))


def _by_symbol(result: BearingResult) -> dict[str, Value]:
    return {value.symbol: value for value in result.values}


def _combination(cases: Sequence[_Case], bearing: str) -> Iterator[Value]:
    ranked = sorted(cases, key=lambda case: -case.damage_per_hour)
    shown, others = ranked[:MOST_CASES], ranked[MOST_CASES:]
    terms = []
    for number, case in enumerate(shown, start=1):
        yield from _values_of_case(case, number, bearing)
        terms.append(f"q_{number} / L_h{number}")
    if others:
        name = say("damage per hour in all other cases")
        yield Value("D", bearing, sum(case.damage_per_hour for case in others), "", name, _MINER, Origin.COMPUTED)
        terms.append("D")
    life = 1.0 / sum(case.damage_per_hour for case in cases)
    formula = f"1 / ({' + '.join(terms)})"
    yield Value("L_cycle", bearing, life, "h", say("life in the whole duty cycle"), _MINER, Origin.COMPUTED, formula)


def _values_of_case(case: _Case, number: int, bearing: str) -> Iterator[Value]:
    name = say("share of the time in the case '{case}'", case=case.name)
    yield Value(f"q_{number}", bearing, case.share, "", name, say("the load"), Origin.COMPUTED)
    for symbol, template in _NAMES_IN_CASE.items():
        if symbol in case.values:
            name = say(template, case=case.name)
            yield case.values[symbol]._replace(symbol=f"{symbol}_{number}", name=name, formula="")
    formula = f"a_1 * (C / P_{number}) ** p * 1e6 / (60 * n_{number})"
    if "a_ISO" in case.values:
        formula = f"a_ISO_{number} * {formula}"
    name = say("life in the case '{case}'", case=case.name)
    yield case.values["L_h"]._replace(symbol=f"L_h{number}", value=case.life, name=name, formula=formula)
