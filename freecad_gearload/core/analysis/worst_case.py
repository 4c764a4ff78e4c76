"""Combines the analyses of several load cases into one that shows the worst results."""

from __future__ import annotations

import collections
from dataclasses import replace
from typing import Sequence

from ..basics.codes import Code
from ..basics.findings import Finding
from ..basics.terms import Severity
from ..rating.method_choice import verdict_methods
from ..rating.registry import METHOD_NAMES, SUPPLEMENTS
from ..records.alike import merged_over_cases
from ..records.checks import Rating, loading_of, worst_of_each_check
from ..records.results import Analysis, CaseResult, MeshResult
from ..records.shaft_results import BearingResult
from ..shafts.worst_shaft import worst_shaft
from .verdict import verdict_on


def worst_of(
    cases: Sequence[Sequence[CaseResult]], bearings: tuple[BearingResult, ...], chosen_method: str
) -> Analysis:
    """Each case has one analysis for each direction, and `bearings` are already combined over all cases.

    The speeds and forces are taken from the governing analysis.
    """
    analyses = [analysis for case in cases for analysis in case]
    governing = max(analyses, key=_heaviest_gear_loading)
    case_names = [analysis.name if len(cases) > 1 else "" for analysis in analyses]
    meshes = []
    for index, governing_mesh in enumerate(governing.meshes):
        mesh_in_each_case = [analysis.meshes[index] for analysis in analyses]
        meshes.append(_worst_mesh(governing_mesh, mesh_in_each_case, case_names, chosen_method))
    worst = replace(
        Analysis.of(governing),
        meshes=tuple(meshes),
        bearings=bearings,
        shafts=tuple(
            worst_shaft(shaft, [analysis.shafts[index] for analysis in analyses], case_names)
            for index, shaft in enumerate(governing.shafts)
        ),
        findings=merged_over_cases([(name, analysis.findings) for name, analysis in zip(case_names, analyses)]),
        unnamed_assumptions=tuple(dict.fromkeys(text for case in analyses for text in case.unnamed_assumptions)),
        share=1.0,
        cases=tuple(analyses),
    )
    return replace(worst, verdict=verdict_on(worst))


def _heaviest_gear_loading(analysis: CaseResult) -> tuple[float, ...]:
    """Cases that share one peak torque tie, and the one with the highest running torque then governs."""
    checks = [check for check, _ in analysis.utilisations.values()] if analysis.gears else analysis.checks
    loading = max(map(loading_of, checks), default=())
    return (*loading, analysis.transmission.input_torque) if loading else loading


def _worst_mesh(
    governing: MeshResult, cases: Sequence[MeshResult], case_names: Sequence[str], chosen_method: str
) -> MeshResult:
    """A method rates the running cases only if it can rate all of them. The same holds for those at standstill.

    A supplement counts in whichever cases it rates.
    """
    ratings_by_method = collections.defaultdict(list)
    for is_running in (True, False):
        alike = [(case, name) for case, name in zip(cases, case_names) if any(case.torques)]
        alike = [(case, name) for case, name in alike if case.is_running == is_running]
        named_ratings = [_named(rating, name) for case, name in alike for rating in case.ratings]
        counts = collections.Counter(rating.method for rating in named_ratings)
        for rating in named_ratings:
            if counts[rating.method] == len(alike) or rating.method in SUPPLEMENTS:
                ratings_by_method[rating.method].append(rating)
    worst_ratings = tuple(_worst_rating(ratings_by_method[name]) for name in METHOD_NAMES if name in ratings_by_method)
    # A mesh that idles in the governing case is shown under its own heaviest load.
    shown = governing if any(governing.torques) else max(cases, key=lambda case: case.torques)
    return replace(
        governing,
        torques=shown.torques,
        ratings=worst_ratings,
        findings=_merged_findings(governing, cases, case_names),
        verdict_methods=verdict_methods(worst_ratings, chosen_method),
        is_running=any(case.is_running for case in cases),
        lacks_scuffing_check=any(case.lacks_scuffing_check for case in cases),
        has_static_load=any(case.has_static_load for case in cases),
    )


def _named(rating: Rating, case_name: str) -> Rating:
    return replace(rating, checks=tuple(replace(check, case=case_name) for check in rating.checks))


def _merged_findings(governing: MeshResult, cases: Sequence[MeshResult], names: Sequence[str]) -> tuple[Finding, ...]:
    """Of the findings on the contact ratio, a fault leads. The fastest case decides the lubrication."""

    def with_code(code: Code) -> list[Finding]:
        return [finding for case in (governing, *cases) for finding in case.findings if finding.code == code]

    of_contact = sorted(with_code(Code.CONTACT_RATIO), key=lambda finding: finding.severity != Severity.ERROR)
    of_lubrication = sorted(with_code(Code.LUBRICATION), key=lambda finding: -float(finding.values["speed_m_s"]))
    left_out = {*of_contact, *of_lubrication} - set(of_lubrication[:1])
    kept = [(name, [each for each in case.findings if each not in left_out]) for name, case in zip(names, cases)]
    return (*of_contact[:1], *merged_over_cases(kept))


def _worst_rating(ratings: Sequence[Rating]) -> Rating:
    """The rating of the worst case, in which each check is replaced by the worst of all cases."""
    checks = worst_of_each_check(check for rating in ratings for check in rating.checks)
    findings = merged_over_cases([(rating.checks[0].case, rating.findings) for rating in ratings])
    worst = max(ratings, key=lambda rating: loading_of(rating.governing))
    return replace(worst, checks=checks, findings=findings)
