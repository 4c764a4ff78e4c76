"""Chooses the methods that give the verdict on a mesh."""

from __future__ import annotations

from typing import Mapping, Sequence

from ..basics.codes import Code
from ..basics.findings import Notes
from ..basics.terms import Origin, Severity
from ..basics.text import say, sentences
from ..records.checks import Rating, checks_by_first_method, checks_by_methods, most_loaded
from ..records.trace import method_title
from .registry import METHOD_NAMES, SECOND_OPINIONS, SUPPLEMENTS, in_order_of_preference, method_named


def verdict_methods(ratings: Sequence[Rating], chosen: str) -> tuple[str, ...]:
    """The method that the user chose, if it rates this mesh.

    Otherwise each failure mode is decided by the most current method that checks it, or first by the methods of
    the standard that the user chose. A method that only borrows from the standards leaves the other modes to them.
    The supplements come last, whatever the user chose.
    """
    by_method = {rating.method: rating for rating in ratings if rating.method not in SUPPLEMENTS}
    supplements = [rating.method for rating in ratings if rating.method in SUPPLEMENTS]
    if chosen in by_method and not method_named(chosen).lender_for:
        return (chosen, *supplements)
    judges = [name for name in by_method if name not in SECOND_OPINIONS] or list(by_method)
    preferred = [by_method[name] for name in in_order_of_preference(judges, chosen)]
    return (*dict.fromkeys(check.method for check in checks_by_first_method(preferred)), *supplements)


def warn_of_method_choice(
    gears: Sequence[str], ratings: Sequence[Rating], refusals: Mapping[str, str], chosen: str, notes: Notes
) -> None:
    """Warns if the verdict comes from another method than the user expects, or if the methods disagree.

    `refusals` gives the reason of each method that is meant for such gears but could not rate them.
    """
    methods = verdict_methods(ratings, chosen)
    if not methods:
        return
    if chosen not in methods:
        if chosen in METHOD_NAMES:
            facts = {"wanted": method_title(chosen), "gears": gears, "used": method_title(methods[0])}
            message = say("{wanted:term} does not rate {gears:parts}, so {used:term} gives their verdict.", **facts)
            notes.find(Code.OTHER_METHOD, Severity.WARNING, message, gears)
        _warn_of_older_method(gears, methods[0], refusals, chosen, notes)
    _warn_of_disagreement(gears, methods, ratings, notes)


def _warn_of_older_method(
    gears: Sequence[str], method: str, refusals: Mapping[str, str], chosen: str, notes: Notes
) -> None:
    order = in_order_of_preference([*refusals, method], chosen)
    refusing_methods = order[: order.index(method)]
    if not refusing_methods:
        return
    expected = refusing_methods[0]
    refusal = say("{wanted:term} cannot rate {gears:parts}.", wanted=method_title(expected), gears=gears)
    used = method_title(method)
    instead = say("{used:term} gives their verdict instead. It is an older method, and is less reliable.", used=used)
    notes.find(Code.OLDER_METHOD, Severity.WARNING, sentences([refusal, refusals[expected], instead]), gears)


def _warn_of_disagreement(
    gears: Sequence[str], methods: Sequence[str], ratings: Sequence[Rating], notes: Notes
) -> None:
    """Warns if the gears hold by the methods of the verdict, but fail by another method."""
    verdict_checks = checks_by_methods(ratings, methods)
    # The methods for metals know nothing of the life of a plastic, so they cast no doubt on the method that does.
    # The exception is a safe stress that the user gave, which only they read.
    is_by_plastics_method = method_named(methods[0]).checks_only_plastic
    failures = []
    for rating in ratings:
        has_given_stress = any(value.symbol == "S" and value.origin == Origin.USER for value in rating.values)
        ignores_plastic = is_by_plastics_method and not has_given_stress
        checks = [check for check in rating.checks if not (ignores_plastic and check.is_plastic)]
        if checks and not (worst := most_loaded(checks)).holds:
            failures.append(
                say("{method:term} gives {safety:safety}.", method=rating.title, safety=worst.safety_factor)
            )
    if failures and all(check.holds for check in verdict_checks):
        facts = {"gears": gears, "methods": [method_title(method) for method in methods if method not in SUPPLEMENTS]}
        message = say("The methods disagree on {gears:parts}: they hold by {methods:terms}.", **facts)
        notes.find(Code.METHODS_DISAGREE, Severity.WARNING, sentences([message, *failures]), gears)
