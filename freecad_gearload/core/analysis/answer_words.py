"""The headline of a drive that was rated. It has three tones: it holds, it wears early, or it breaks."""

from __future__ import annotations

from typing import Iterator, Sequence

from ..basics.codes import Code, Statement, Unchecked
from ..basics.numbers import BRIEF_DIGITS, HIGHEST_LOAD_SHOWN, rounded_down
from ..basics.terms import FailureMode, PartKind, Question
from ..basics.text import Text, say
from ..records.checks import Check, most_loaded
from ..records.results import Answer, CaseResult, Verdict
from .damage import MODE_NAMES, damage_of, end_of_life
from .gaps import are_all_roots_checked, has_only_bearings, plastic_meshes_of_unknown_wear

# Printed teeth broke at 1.4 to 2.3 times their rating. Below this safety factor, breaking is to be expected.
CERTAIN_TO_BREAK = 0.5
SHORTEST_RUN = 1.0  # Hours. A part with a shorter life breaks as good as at once.
CLEARLY_MORE = 1.1  # The load factor of an answer is an estimate, so a smaller difference says nothing.
_OF_RUNNING = (FailureMode.DEFLECTION, FailureMode.SLOPE, FailureMode.TWIST, FailureMode.CRITICAL_SPEED)
_NOTHING_BREAKS = say("Nothing breaks: {part:part} carries {factor} this load.")
_NO_ROOT_BREAKS = say("Nothing breaks: the roots of {part:part} carry {factor} this load.")
_NOTHING_CHECKED_BREAKS = say("Nothing that was checked breaks: {part:part} carries {factor} this load.")
_JOINT_IN_DOUBT = say("{part:Part} may give way, so test it. It gets {factor:.2f} times its estimated limit.")
_NOTHING_SOFTENS = say("Nothing breaks, but {part:part} may soften from its heat above {factor} this load.")
_NOTHING_WEARS = say("Nothing wears early: {part:part} carries {factor} this load.")
_NOTHING_CHECKED_WEARS = say("Nothing that was checked wears early: {part:part} carries {factor} this load.")


def answers(verdict: Verdict, analysis: CaseResult, gaps: Sequence[Statement]) -> Iterator[str]:
    failing = [check for check in analysis.checks if not check.holds]
    breaking = [check for check in failing if check.answers == Question.STRENGTH]
    wearing = [check for check in failing if check.answers == Question.DURABILITY]
    if breaking:
        yield from _it_breaks(breaking, wearing, analysis)
    elif wearing:
        yield from _it_wears(verdict, wearing, analysis)
    elif analysis.is_capacity:
        yield from _capacity(verdict, analysis)
    else:
        yield from _it_holds(verdict, analysis, gaps)


def _it_holds(verdict: Verdict, analysis: CaseResult, gaps: Sequence[Statement]) -> Iterator[str]:
    unknown_wear = _unknown_wear(analysis)
    yield say("Holds against breaking, but its wear is unknown.") if unknown_wear else say("Holds.")
    yield from _strength_in_hand(verdict, analysis)
    if unknown_wear:
        yield unknown_wear
    elif verdict.durability:
        has_gap = any(gap.code == Unchecked.FAILURE_MODE for gap in gaps)
        yield _in_hand(_NOTHING_CHECKED_WEARS if has_gap else _NOTHING_WEARS, verdict.durability)
    elif analysis.transmission.input_speed:
        yield say("Its wear was not checked.")


def _unknown_wear(analysis: CaseResult) -> str:
    """What to say if running plastic has no check of its flanks. Its deflection says nothing about its wear."""
    meshes = plastic_meshes_of_unknown_wear(analysis)
    for mesh in meshes:
        if not any(check.mode == FailureMode.TEMPERATURE for check in mesh.verdict_checks):
            return say(
                "The wear and the heat of {gears:parts} were not checked. "
                "Sliding can wear or melt plastic long before it breaks, so test how long it lasts.",
                gears=mesh.gears,
            )
    if meshes and analysis.service.lubrication("dry") != "dry":
        return say("The wear of lubricated plastic is unknown, so test how long it lasts.")
    return say("The wear of its plastic was not checked, so test how long it lasts.") if meshes else ""


def _too_warm_air(analysis: CaseResult) -> str:
    facts = next((each.values for each in analysis.unmerged_findings if each.code == Code.TOO_WARM), None)
    if facts is None:
        return ""
    return say(
        "The air is at {air:g °C}, and {material:term} may be used only below {limit:g °C}.",
        air=facts["air_degC"],
        material=facts["material"],
        limit=facts["limit_degC"],
    )


def _it_breaks(breaking: Sequence[Check], wearing: Sequence[Check], analysis: CaseResult) -> Iterator[str]:
    weakest = most_loaded(breaking)
    printed = {each.gear.id for each in analysis.gears if each.gear.material and each.gear.material.is_printed}
    has_scatter = weakest.gear in printed or bool(weakest.life)
    is_certain = weakest.safety_factor < (CERTAIN_TO_BREAK if has_scatter else 1.0)
    if weakest.part.kind == PartKind.JOINT:  # Its limit is an estimate, or a design value with some reserve.
        is_certain = weakest.safety_factor < CERTAIN_TO_BREAK * weakest.required
    if weakest.mode == FailureMode.TEMPERATURE:
        yield say("It softens.")
        if cause := _too_warm_air(analysis):  # No load is then small enough, and a life would mean nothing.
            yield cause
            yield say("Choose a material that stands more heat, or keep the gears cooler.")
            return
    elif all((check.life or 0.0) >= SHORTEST_RUN for check in breaking):
        yield say("It may break in time, but not at once.")
    else:
        yield say("It breaks." if is_certain else "It may break.")
    yield from _at_once(breaking)
    first_checks = [first for checks in (breaking, wearing) if (first := _shortest_lived(checks))]
    # The shortest life leads. Wear that would come after the teeth have broken does not matter.
    if len(first_checks) == 2 and (first_checks[1].life or 0.0) < (first_checks[0].life or 0.0):
        yield _life_of(first_checks[1], wearing, analysis)
    if first_checks:
        yield _life_of(first_checks[0], [*breaking, *wearing], analysis)
        yield _wanted_life(first_checks[0], analysis)
    yield from _at_once(scuffing_among(wearing))
    if weakest.gear in printed and not is_certain:
        yield say("Prints differ, so test one.")


def _it_wears(verdict: Verdict, wearing: Sequence[Check], analysis: CaseResult) -> Iterator[str]:
    if scuffing := scuffing_among(wearing):
        yield say("It may scuff, which can ruin the flanks within minutes.")
        yield from _at_once(scuffing)
        wearing = [check for check in wearing if check not in scuffing]
    elif not verdict.wears_early:
        yield say("Does not last.")
    elif all(check.mode in _OF_RUNNING for check in wearing):
        yield say("It does not break, but it does not run true.")
    else:
        yield say("It does not break, but it wears early.")
    if first := _shortest_lived(wearing):
        yield _life_of(first, wearing, analysis)
        yield _wanted_life(first, analysis)
    yield from _at_once(wearing)
    yield from _strength_in_hand(verdict, analysis)


def scuffing_among(checks: Sequence[Check]) -> list[Check]:
    """The checks of scuffing that fail. Unlike wear, it does not spare a drive that runs for only a few hours."""
    return [check for check in checks if check.mode == FailureMode.SCUFFING and not check.holds]


def _at_once(failing: Sequence[Check]) -> Iterator[Text]:
    if whatever_the_time := [check for check in failing if check.life is None]:
        yield damage_of(most_loaded(whatever_the_time))


def _shortest_lived(failing: Sequence[Check]) -> Check | None:
    with_life = (check for check in failing if check.life is not None)
    return min(with_life, key=lambda check: (check.life, -check.utilisation), default=None)


def _life_of(first: Check, failing: Sequence[Check], analysis: CaseResult) -> Text:
    """Planets that fail alike are named together."""
    planets = [check.part for check in failing if check.gear in analysis.planets and check.mode == first.mode]
    return end_of_life(first, planets if first.part in planets else [first.part])


def _wanted_life(check: Check, analysis: CaseResult) -> Text:
    service, life = analysis.service, check.wanted_life
    if life != service.wanted_life:
        return say("{daily:g} hours a day stand for a life of {life:hours}.", daily=service.hours_per_day, life=life)
    is_given = service.life is not None or bool(analysis.drive.service.use)
    return say("A life of {life:hours} is wanted." if is_given else "A life of {life:hours} is assumed.", life=life)


def _strength_in_hand(verdict: Verdict, analysis: CaseResult) -> Iterator[Text]:
    if verdict.strength is None:
        if not has_only_bearings(analysis):
            yield say("Whether it breaks was not checked.")
    elif doubtful := [
        each for each in analysis.checks if each.part.kind == PartKind.JOINT and each.safety_factor < 1.0
    ]:
        weakest = most_loaded(doubtful)
        yield say(_JOINT_IN_DOUBT, part=weakest.part, factor=1.0 / weakest.safety_factor)
    elif not are_all_roots_checked(analysis):
        yield _in_hand(_NOTHING_CHECKED_BREAKS, verdict.strength)
    elif verdict.strength.mode == FailureMode.TEMPERATURE:
        yield _in_hand(_NOTHING_SOFTENS, verdict.strength)
    else:
        is_root = verdict.strength.mode in (FailureMode.BENDING, FailureMode.PEAK)
        yield _in_hand(_NO_ROOT_BREAKS if is_root else _NOTHING_BREAKS, verdict.strength)


def _in_hand(template: Text, answer: Answer) -> Text:
    if answer.load_factor > HIGHEST_LOAD_SHOWN:
        factor = say("over {factor:g} times", factor=HIGHEST_LOAD_SHOWN)
    else:
        factor = say("{factor:.1f} times", factor=rounded_down(answer.load_factor, 2))
    return say(template, part=answer.check.part, factor=factor)


def _capacity(verdict: Verdict, analysis: CaseResult) -> Iterator[str]:
    whole = analysis.transmission
    amounts = whole.input_torque, whole.input_power, whole.output_load
    torque, power, output = (rounded_down(amount, BRIEF_DIGITS) for amount in amounts)
    if whole.input_speed:
        values = {"torque": torque, "power": power, "speed": whole.input_speed}
        yield say("It can carry {torque:N·m} ({power:power}) at {speed:rpm}.", **values)
    else:
        yield say("It can carry {torque:N·m} at standstill.", torque=torque)
    if whole.travel_per_turn:
        yield say("The rack then delivers {force:N}.", force=output)
    elif analysis.gears:
        yield say("The output then delivers {output:N·m}.", output=output)
    yield life_rated_for(analysis)
    limit = most_loaded(check for check in analysis.checks if check.depends_on_load)
    yield say("The limit is set by {part:part}: {limit}.", limit=MODE_NAMES[limit.mode], part=limit.part)
    if limit.answers == Question.DURABILITY:
        yield from _strength_in_hand(verdict, analysis)
        if limit.is_plastic:
            yield from _torque_without_breaking(verdict, analysis)
    yield _unknown_wear(analysis)


def _torque_without_breaking(verdict: Verdict, analysis: CaseResult) -> Iterator[Text]:
    """Wear may allow plastic teeth only a small share of what their roots carry."""
    strength = verdict.strength
    if strength and strength.load_factor > CLEARLY_MORE and are_all_roots_checked(analysis):
        torque = rounded_down(analysis.transmission.input_torque * strength.load_factor, 2)
        yield say("If it may wear early, it carries {torque:N·m} at the driver without breaking.", torque=torque)


def life_shown_for(check: Check, analysis: CaseResult) -> float:
    """The hours that a check is said to reach. A method that counts hours a day may ask for fewer than the others."""
    longest = max(each.wanted_life for each in (check, *analysis.checks) if each.life is not None)
    common = min(longest, analysis.service.wanted_life)
    return common if check.wanted_life < common <= (check.life or 0.0) else check.wanted_life


def life_rated_for(analysis: CaseResult) -> str:
    """The life is named only if a method has worked one out."""
    lives = {life_shown_for(check, analysis) for check in analysis.checks if check.life is not None}
    if not lives:
        return ""
    daily = analysis.service.hours_per_day
    if daily and min(lives) < min(max(lives), analysis.service.wanted_life):
        return say("It is rated for {life:hours}, which {daily:g} hours a day stand for.", life=min(lives), daily=daily)
    return say("It is rated for {life:hours}.", life=min(lives))
