"""The answer in one sentence."""

from __future__ import annotations

import math
from typing import Sequence

from .results import Check, Finding, MeshResult, Verdict

MODE_NAMES = {"bending": "tooth bending", "surface": "surface wear"}


def format_safety(check: Check) -> str:
    """Rounded down, so that a failed check never reads as the required figure."""
    return f"{math.floor(check.safety_factor * 100.0 + 1e-9) / 100.0:.2f}"


def verdict_on(meshes: Sequence[MeshResult], findings: Sequence[Finding]) -> Verdict:
    errors = [f for f in (*findings, *(f for mesh in meshes for f in mesh.findings)) if f.severity == "error"]
    if errors:
        more = f" There are {len(errors)} such faults: see the findings." if len(errors) > 1 else ""
        return Verdict("cannot run", f"The gears cannot run as they are. {errors[0].message}{more}")
    ratings = [mesh.verdict_rating for mesh in meshes if mesh.verdict_rating]
    unrated = [mesh for mesh in meshes if not mesh.verdict_rating and any(mesh.torques)]
    worst = max(ratings, key=lambda r: (not r.governing.holds, r.governing.utilisation), default=None)
    if worst is None or (unrated and worst.governing.holds):
        names = " and ".join((unrated or meshes)[0].gears)
        return Verdict("not rated", f"No verdict: {names} could not be rated. The findings say why; the forces stand.")
    check = worst.governing
    figures = f"a safety factor of {format_safety(check)} ({check.required:g} required), by {worst.title}"
    if check.holds:
        text = f"The gears hold: the weakest is {check.gear} in {MODE_NAMES[check.mode]}, with {figures}."
    else:
        text = f"The gears do not hold: {check.gear} fails in {MODE_NAMES[check.mode]}, with {figures}."
    return Verdict("holds" if check.holds else "fails", text, worst.method, check)
