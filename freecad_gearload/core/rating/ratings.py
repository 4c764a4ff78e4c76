"""Runs the methods on one mesh."""

from __future__ import annotations

import math
from typing import Mapping, Sequence

from ..basics.codes import Code
from ..basics.errors import GearLoadError, NotApplicable, unknown_name
from ..basics.findings import Notes
from ..basics.symbols import symbol_text
from ..basics.tables import data_file
from ..basics.terms import MachinePart, Origin, PartKind, Severity
from ..basics.text import Text, say, sentences, term
from ..gears.clearances import loses_contact
from ..gears.pair import Pair
from ..methods.base import Duty, Margin, Method
from ..methods.outline.method import OUTLINE
from ..methods.outline.teeth import DamagedTooth
from ..records.checks import Check, Rating, Value
from ..records.drive import Factors, Override
from ..records.pair_trace import PairTrace
from ..records.trace import method_title
from .registry import METHOD_NAMES, METHODS, method_named

_NO_SOLUTION = say("The method's formulas have no solution for these teeth.")


def rate_pair(
    method: str, pair: Pair, duty: Duty, overrides: Mapping[str, Override] | None = None, finds_lives: bool = True
) -> Rating:
    """Rates a pair by one method, and records every value. Raises NotApplicable if the method cannot rate the pair."""
    definition = method_named(method)
    if not definition.covers(pair):
        if pair.is_rolled:
            raise NotApplicable("The method is for involute teeth. The method 'outline' rates other teeth.")
        kinds = {"kind": pair.gears[0].kind, "mate_kind": pair.gears[1].kind}
        raise NotApplicable("The method does not rate a {kind:term} gear with this {mate_kind:term} gear.", **kinds)
    if definition.needs_unbroken_contact and loses_contact(pair):
        raise NotApplicable("The method is for contact ratios of at least 1.")
    for gear in pair.gears:
        if gear.material and gear.material.is_unknown:
            raise NotApplicable("The material of {gear:part} is not known.", gear=gear.id)
    trace = PairTrace(method, pair.gears, overrides)
    trace.finds_lives = finds_lives
    margins = _solved_margins(definition, pair, duty, trace)
    _warn_of_unconfirmed_values(trace)
    checks = tuple(_as_check(margin, method, pair, duty) for margin in margins)
    notes = trace.notes
    used_overrides = frozenset(trace.used_overrides)
    return Rating(
        method, definition.title, checks, tuple(trace.values), notes.findings, notes.assumptions, used_overrides
    )


def _solved_margins(method: Method, pair: Pair, duty: Duty, trace: PairTrace) -> Sequence[Margin]:
    try:
        margins = margins_of(method, pair, duty, trace)
    except (ZeroDivisionError, OverflowError):
        raise NotApplicable(_NO_SOLUTION) from None
    if not margins or not all(0.0 < margin.load_factor < math.inf for margin in margins):
        raise NotApplicable(_NO_SOLUTION)
    return margins


def _warn_of_unconfirmed_values(trace: PairTrace) -> None:
    names = {value.symbol: value.name for value in trace.values if value.origin == Origin.UNCONFIRMED}
    trace.warn(
        bool(names),
        Code.UNCONFIRMED,
        "No source confirms these figures: {names:items}. Check them, or give your own.{symbols:unshown}",
        names=[term(name) for name in names.values()],
        symbols=", ".join(map(_with_its_key, names)),
    )


def _with_its_key(symbol: str) -> str:
    """A job that gives a value must use its key, which has no Greek letters."""
    text = symbol_text(symbol)
    return text if text == symbol else f"{text} ({symbol})"


def _as_check(margin: Margin, method: str, pair: Pair, duty: Duty) -> Check:
    return Check(
        part=MachinePart(PartKind.GEAR, pair.gears[margin.gear].id),
        mode=margin.mode,
        safety_factor=margin.safety_factor,
        required=margin.required,
        allowable_torque=margin.load_factor * duty.checked_torque(margin.mode, margin.gear),
        utilisation=1.0 / margin.load_factor,
        method=method,
        life=margin.life,
        is_plastic=pair.gears[margin.gear].is_plastic,
        wanted_life=margin.wanted_life or duty.service.wanted_life,
        repeats_mate=margin.repeats_mate,
    )


def overrides_for(method: str, pair: Pair, factors: Factors) -> Mapping[str, Override] | None:
    """A method that borrows from a standard also takes the user's factors for that standard."""
    lender_for = method_named(method).lender_for
    if lender_for is None:
        return factors.get(method)
    lent = factors.get(lender_for(pair), {})
    own_results = data_file(method)["results"]
    return {**{symbol: lent[symbol] for symbol in lent if symbol not in own_results}, **factors.get(method, {})}


def methods_for(pair: Pair, asked: Sequence[str], chosen: str = "") -> list[str]:
    """The methods that the user asked for, or else all methods that cover the pair. The most current is first.

    Solving takes time, so `outline` rates involute teeth only if it is asked for, or `chosen` for the verdict.
    """
    for name in asked:
        if name not in METHOD_NAMES:
            raise GearLoadError("methods: {error}", error=unknown_name(say("method"), name, METHOD_NAMES).text)
    if asked:
        return [name for name in METHOD_NAMES if name in asked]
    is_solved = pair.is_rolled or chosen == OUTLINE.name
    return [method.name for method in METHODS if method.covers(pair) and (is_solved or method is not OUTLINE)]


def rate_by_all_methods(
    pair: Pair, duty: Duty, asked: Sequence[str], factors: Factors, notes: Notes, chosen: str = ""
) -> tuple[tuple[Rating, ...], dict[str, Text]]:
    """The ratings of a pair, and the reason of each method that is meant for such gears but could not rate them."""
    gear_ids = [gear.id for gear in pair.gears]
    ratings: list[Rating] = []
    refusals = {}
    for name in methods_for(pair, asked, chosen):
        method = method_named(name)
        is_alone = tuple(asked) == (name,)
        if method.adds_where and not (is_alone or (ratings and method.covers(pair) and method.adds_where(pair, duty))):
            continue
        try:
            ratings.append(rate_pair(name, pair, duty, overrides_for(name, pair, factors)))
        except DamagedTooth as damage:
            notes.find(Code.DAMAGED_OUTLINE, Severity.WARNING, damage.text, gear_ids)
        except NotApplicable as reason:
            refusal = say(
                "{method:term} is not applicable to {gears:parts}.", method=method_title(name), gears=gear_ids
            )
            notes.find(Code.NOT_APPLICABLE, Severity.INFO, sentences([refusal, reason.text]), gear_ids)
            if _is_expected(method, pair):
                refusals[name] = reason.text
    if not methods_for(pair, asked=()):
        message = say("No method rates crossed helical gears such as {gears:parts}.", gears=gear_ids)
        notes.find(Code.NOT_RATED, Severity.WARNING, message, gear_ids)
    return tuple(ratings), refusals


def _is_expected(method: Method, pair: Pair) -> bool:
    """Nobody expects a method for metals to rate plastic gears."""
    if method.adds_where:
        return False
    return method.covers(pair) and (method.checks_only_plastic or not any(gear.is_plastic for gear in pair.gears))


def margins_of(method: Method, pair: Pair, duty: Duty, trace: PairTrace) -> list[Margin]:
    """The running and the static margins, as floats or arrays. Raises NotApplicable if the method has none."""
    if duty.is_standstill:
        _warn_of_creep(pair, trace)
        margins = _static_margins(method, pair, duty, trace)
    else:
        margins = list(method.rate(pair, duty, trace))
        if duty.peak_torques is None or method.adds_where:
            return margins
        made = {(margin.gear, margin.mode) for margin in margins}  # Warm air fails both kinds of check.
        static = _margins_beside_running(method, pair, duty, trace)
        margins += [margin for margin in static if (margin.gear, margin.mode) not in made]
    _drop_repeated_values(trace)
    return margins


def _drop_repeated_values(trace: PairTrace) -> None:
    """The static checks work out some factors again. The value that was recorded first remains."""
    first_values: dict[tuple[str, str | None], Value] = {}
    for value in trace.values:
        first_values.setdefault((value.symbol, value.gear), value)
    trace.values = list(first_values.values())


def _static_margins(method: Method, pair: Pair, duty: Duty, trace: PairTrace) -> list[Margin]:
    if method.rate_static is None:
        raise NotApplicable("The method has no check of the static strength.")
    return list(method.rate_static(pair, duty.at_rest(), trace))


def _margins_beside_running(method: Method, pair: Pair, duty: Duty, trace: PairTrace) -> list[Margin]:
    """The running checks remain if the peak cannot be rated."""
    running_values = list(trace.values)
    try:
        return _static_margins(method, pair, duty, trace)
    except NotApplicable as reason:
        trace.values = running_values
        message = sentences([say("This method does not check the peak torque."), reason.text])
        trace.inform(True, Code.MISSING_PROPERTY, message)
        return []


def _warn_of_creep(pair: Pair, trace: PairTrace) -> None:
    trace.warn(
        any(gear.is_plastic for gear in pair.gears),
        Code.CREEP,
        "The static check is for a load that lasts minutes. Plastic teeth creep under a load that stays for days.",
    )
