"""The answer in one sentence."""

from __future__ import annotations

import math
from typing import Sequence

from .notes import Notes
from .results import BearingResult, Finding, MeshResult, Rating, Verdict

MODE_NAMES = {
    "bending": "tooth bending",
    "surface": "surface fatigue",
    "wear": "wear",
    "deflection": "tip deflection",
    "temperature": "heating",
}


def format_safety(safety_factor: float) -> str:
    """Rounded down, so that a failed check never reads as the required figure."""
    return f"{math.floor(safety_factor * 100.0 + 1e-9) / 100.0:.2f}"


def verdict_method(ratings: Sequence[Rating], chosen: str, notes: Notes) -> str:
    """The user's choice where it applies to this mesh, else the most current method that does."""
    if not ratings:
        return ""
    giver = next((rating for rating in ratings if rating.method == chosen), ratings[0])
    ids = tuple(dict.fromkeys(check.gear for check in giver.checks))
    if chosen and giver.method != chosen:
        notes.find(
            "other_method",
            "warning",
            f"{chosen} does not rate {' and '.join(ids)}, so {giver.method} gives their verdict.",
            ids,
        )
    failing = [
        f"{rating.method} gives {format_safety(rating.governing.safety_factor)}"
        for rating in ratings
        if not rating.governing.holds
    ]
    if giver.governing.holds and failing:
        message = (
            f"The methods disagree on {' and '.join(ids)}: {giver.method} passes them, but {' and '.join(failing)}."
        )
        notes.find("methods_disagree", "warning", message, ids)
    return giver.method


def verdict_on(meshes: Sequence[MeshResult], bearings: Sequence[BearingResult], findings: Sequence[Finding]) -> Verdict:
    errors = [f for f in (*findings, *(f for mesh in meshes for f in mesh.findings)) if f.severity == "error"]
    if errors:
        more = f" There are {len(errors)} such faults: see the findings." if len(errors) > 1 else ""
        return Verdict("cannot run", f"The gears cannot run as they are. {errors[0].message}{more}")
    ratings = [mesh.verdict_rating for mesh in meshes if mesh.verdict_rating]
    unrated = [mesh for mesh in meshes if not mesh.verdict_rating and any(mesh.torques)]
    worst = max(ratings, key=lambda r: (not r.governing.holds, r.governing.utilisation), default=None)
    if worst is None or (unrated and worst.governing.holds):
        names = (unrated or meshes)[0].name
        return Verdict("not rated", f"No verdict: {names} could not be rated. The findings say why; the forces stand.")
    check = worst.governing
    figures = f"a safety factor of {format_safety(check.safety_factor)} ({check.required:g} required), by {worst.title}"
    figures += f", in the case '{check.case}'" if check.case else ""
    weak = next((bearing for bearing in bearings if not bearing.holds), None)
    if check.holds and weak:
        short = weak.life is not None and weak.life < (weak.wanted_life or 0.0)
        why = (
            f"lasts {weak.life:.0f} h of the {weak.wanted_life:g} h wanted"
            if short
            else f"has a static safety of {weak.static_safety:.2f}"
        )
        text = f"A bearing does not hold: {weak.id} {why}. The gears hold, with {figures}."
        return Verdict("fails", text, worst.method, check)
    if check.holds:
        text = f"The gears hold: the weakest is {check.gear} in {MODE_NAMES[check.mode]}, with {figures}."
    else:
        text = f"The gears do not hold: {check.gear} fails in {MODE_NAMES[check.mode]}, with {figures}."
    return Verdict("holds" if check.holds else "fails", text, worst.method, check)
