"""The changes that leave the parts as they are: a better lubricant, and a lighter use."""

from __future__ import annotations

from dataclasses import replace
from typing import Iterator

from ..basics.terms import FailureMode, GearKind, PartKind, Question
from ..basics.text import Text, say, sentences
from ..records.advice import Change, Proposal
from ..records.drive import SYNTHETIC_OIL, Service, Use
from ..records.oil import USUAL_WORM_GRADE, OilBase
from ..records.results import Analysis
from .cure_search import CureSearch, failing_answers, failing_parts, new_doubts, parts_that_lose_checks

_LUBRICANTS = {  # Each is better than the one before it.
    "grease": say("Grease the teeth."),
    "oil": say("Run the gears in oil."),
    "synthetic oil": say("Run the gears in synthetic oil."),  # Not shown
}
_THICK_GRADES = (220.0, 320.0, 460.0, 680.0)
_WEAR_NOT_KNOWN = say("Greased plastic usually wears less, but GearLoad has no figure for it. Test how long it lasts.")


def service_proposals(search: CureSearch) -> Iterator[Proposal]:
    yield from _first_for_each_gain(_lubricants(search))
    if _has_failing_worm_in_oil(search):
        yield from _first_for_each_gain(_oil_bases(search))
        yield from _first_for_each_gain(_thicker_oils(search))
    yield from _first_for_each_gain(_lighter_uses(search))


def _first_for_each_gain(proposals: Iterator[Proposal]) -> Iterator[Proposal]:
    """The smallest change comes first. A greater change is offered only if it mends more."""
    most = -1
    for proposal in proposals:
        if len(proposal.mends) > most:
            most = len(proposal.mends)
            yield proposal
        if not proposal.leaves:
            return


def _lubricants(search: CureSearch) -> Iterator[Proposal]:
    gears = [search.gears[name] for mesh in search.failing if mesh.is_running for name in mesh.gears]
    if not gears:
        return
    service = search.drive.service
    present = service.lubrication("dry" if any(gear.is_plastic for gear in gears) else "oil")
    if service.has_synthetic_oil:
        present = SYNTHETIC_OIL
    names = list(_LUBRICANTS)
    better = names[names.index(present) + 1 :] if present in names else names
    if any(gear.is_printed for gear in gears):  # A printed housing does not hold oil.
        better = [name for name in better if name == "grease"]
    if not any(gear.kind == GearKind.WORM for gear in gears):  # Only their rating tells the oils apart.
        better = [name for name in better if name != names[-1]]
    wears_dry = present == "dry" and any(
        check.mode == FailureMode.WEAR and check.is_plastic and not check.holds for check in search.analysis.checks
    )
    for name in better:
        changed = replace(service, conditions={**service.conditions, "lubrication": name})
        proposal = _tried(search, changed, Change.LUBRICATION, present, name, _LUBRICANTS[name])
        if proposal and wears_dry and name == "grease" and Question.DURABILITY in proposal.leaves:
            yield replace(proposal, text=sentences([proposal.text, _WEAR_NOT_KNOWN]))
        elif proposal and proposal.mends:
            yield proposal


def _has_failing_worm_in_oil(search: CureSearch) -> bool:
    """Plastic gears run dry by default, and naming an oil would put them into it."""
    has_plastic = any(gear.is_plastic for gear in search.gears.values())
    if search.drive.service.lubrication("dry" if has_plastic else "oil") != "oil":
        return False
    return any(mesh.is_running and search.gears[mesh.gears[0]].kind == GearKind.WORM for mesh in search.failing)


def _oil_bases(search: CureSearch) -> Iterator[Proposal]:
    """Unless the user names a base, the lubrication 'synthetic oil' already offers PAO."""
    service = search.drive.service
    old = service.oil_base
    better = [OilBase.PAO] if service.oil.base == OilBase.MINERAL else []
    for new in [*better, OilBase.POLYGLYCOL] if old != OilBase.POLYGLYCOL else []:
        text = say("Use an oil whose base is {new:term}, not {old:term}.", old=old, new=new)
        changed = replace(service, oil=replace(service.oil, base=new))
        proposal = _tried(search, changed, Change.OIL_BASE, old.value, new.value, text)
        if proposal and proposal.mends:
            yield proposal


def _thicker_oils(search: CureSearch) -> Iterator[Proposal]:
    """A thicker film slows the wear, but does not stop pitting."""
    if all(check.holds for check in search.analysis.checks if check.mode == FailureMode.WEAR):
        return
    service = search.drive.service
    old = service.oil.grade or USUAL_WORM_GRADE
    for new in (grade for grade in _THICK_GRADES if grade > old):
        text = say("Use a thicker oil, of grade {new:g} and not {old:g}.", old=old, new=new)
        changed = replace(service, oil=replace(service.oil, grade=new))
        proposal = _tried(search, changed, Change.OIL_GRADE, old, new, text)
        if proposal and proposal.mends:
            yield proposal


def _lighter_uses(search: CureSearch) -> Iterator[Proposal]:
    """A user who has typed a life has said how long the drive must last."""
    service = search.drive.service
    if service.life or service.life_cycles or service.life_years:
        return
    if not any(case.transmission.input_speed for case in search.analysis.each_case):
        return
    rated = search.analysis.service
    for use in reversed([use for use in Use if use.hours < rated.wanted_life]):
        text = say("If {life:hours} of running are enough, choose the use '{use:term}'.", life=use.hours, use=use)
        proposal = _tried(search, replace(service, use=use), Change.USE, rated.rated_use.value, use.value, text)
        if proposal and proposal.mends:
            yield proposal


def _tried(
    search: CureSearch, service: Service, change: Change, old: float | str, new: float | str, text: Text
) -> Proposal | None:
    proposal = Proposal(change, PartKind.GEAR, tuple(search.gears), old, new, text)
    return judged(search, search.rated_with(service=service), proposal)


def judged(search: CureSearch, after: Analysis | None, proposal: Proposal) -> Proposal | None:
    """The proposal with what it mends. It is None if a part or an answer that holds now would fail."""
    before = search.analysis
    if after is None or failing_parts(after) - failing_parts(before):
        return None
    failing, still_failing = failing_answers(before.checks), failing_answers(after.checks)
    if not set(still_failing) <= set(failing):
        return None
    unproven = {*still_failing, *_no_longer_checked(before, after)}
    mends = tuple(question for question in failing if question not in unproven)
    leaves = tuple(question for question in failing if question in unproven)
    is_enough = after.verdict.holds and not (leaves or new_doubts(before, after))
    is_enough = is_enough and not parts_that_lose_checks(before, after)
    return replace(proposal, is_enough=is_enough, mends=mends, leaves=leaves)


def _no_longer_checked(before: Analysis, after: Analysis) -> set[Question]:
    """The answers of the failing checks that the same method no longer makes."""
    made = {(check.part, check.mode, check.method) for check in after.checks}
    failing = [check for check in before.checks if not check.holds]
    return {check.answers for check in failing if (check.part, check.mode, check.method) not in made}
