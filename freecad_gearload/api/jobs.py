"""Rates, sweeps and sizes jobs, without FreeCAD."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Any, Callable, Sequence

from ..core.analysis.analyse import analyse
from ..core.basics.progress import Progress, part_of, report
from ..core.basics.text import say, sentences
from ..core.design.candidates import Candidate, Sizing, why_nothing_fits
from ..core.design.fitting import Fitting, Trial
from ..core.design.sizing import FittingPair, clearly_different, search
from ..core.design.sizing_blocks import SearchStatistics
from ..core.design.sweep import Sweep
from ..core.design.sweep import sweep as sweep_family
from ..core.records.checks import Check
from ..core.records.results import Analysis
from ..job.pair_job import read_pair_job
from ..job.reader import Job, read_job
from ..job.sizing_job import SizingRequest, pair_job, read_sizing_job
from ..job.sweep_job import read_sweep_job

_SHARE_OF_SEARCH = 0.2  # Of a sizing in a drive. The trials on the shafts take the rest of the time.


def rate_job(job: Job) -> Analysis:
    """Rates a job file, or a dictionary with the same keys."""
    return analyse(read_job(job))


def sweep(job: Job, progress: Progress = None) -> Sweep:
    """Rates a pair job whose numbers may be arrays. The arrays are combined by numpy's broadcasting."""
    family, columns = read_sweep_job(job)
    return sweep_family(family, columns, progress)


def size(job: Job, progress: Progress = None) -> Sizing:
    """Finds the best compromises between size and safety for a sizing job. A full rating confirms each of them."""
    request = read_sizing_job(job)
    fronts, statistics = search(request.families, request.load, request.space, progress)
    return _sizing(request, clearly_different(fronts), statistics)


def size_in_drive(job: Job, fitting: Fitting, progress: Progress = None) -> Sizing:
    """Like `size`, but each pair must also hold in a drive, with the shafts and bearings that are there.

    If no pair makes the whole drive hold, the pairs whose own gears hold there are listed. If there are none of these
    either, the pairs that hold on their own are listed. The `caveat` then says so.
    """
    request = read_sizing_job(job)
    trials: dict[tuple[Any, ...], Trial] = {}

    def trial_of(pair: FittingPair) -> Trial:
        key = pair.family, *pair.row.values()
        if key not in trials:
            report(part_of(progress, _SHARE_OF_SEARCH, 1.0), len(trials) / len(fronts))
            node = pair_job(request.templates[pair.family], pair.row)
            trials[key] = fitting.trial(read_pair_job(node, request.user_materials).gears)
        return trials[key]

    fronts, statistics = search(request.families, request.load, request.space, part_of(progress, 0.0, _SHARE_OF_SEARCH))
    if fitting.face_width:  # Shoulders and keys often leave room only for the present width.
        as_wide = replace(request.space, widths=[fitting.face_width], widths_in_modules=False)
        fronts = sorted([*fronts, *search(request.families, request.load, as_wide)[0]], key=lambda pair: pair.volume)
    for judge in (lambda pair: trial_of(pair).margin_if_all_holds, lambda pair: trial_of(pair).margin):
        if pairs := clearly_different(fronts, judge):
            sizing = _sizing(request, pairs, statistics, lambda pair: trial_of(pair).check)
            return replace(sizing, caveat=trial_of(pairs[0]).problem)
    pairs = clearly_different(fronts)
    sizing = _sizing(request, pairs, statistics)
    if not pairs:
        return sizing
    alone = say("These pairs hold on their own, but none of them holds in this model as it is.")
    return replace(sizing, caveat=sentences([alone, trial_of(pairs[0]).problem]))


def _sizing(
    request: SizingRequest,
    pairs: Sequence[FittingPair],
    obstacles: SearchStatistics,
    check_in_drive: Callable[[FittingPair], Check | None] = lambda _: None,
) -> Sizing:
    candidates = []
    for pair in pairs:
        node = pair_job(request.templates[pair.family], pair.row)
        results = analyse(read_pair_job(node, request.user_materials))
        if _gears_hold(results):
            job_data = node.plain()
            if request.material_file:
                job_data["material_file"] = request.material_file
            candidates.append(Candidate(job_data, results, pair.volume, pair.outside_diameter, check_in_drive(pair)))
    families_that_fit = {pair.family for pair in pairs}
    unfit_families = [family for index, family in enumerate(request.families) if index not in families_that_fit]
    return Sizing(
        candidates=tuple(sorted(candidates, key=lambda candidate: candidate.is_judged_kindly)),
        tried=math.prod(request.space.shape) * len(request.families),
        obstacle="" if candidates else why_nothing_fits(obstacles, request.space.limits),
        unfit_materials=tuple(family.materials for family in unfit_families),
    )


def _gears_hold(results: Analysis) -> bool:
    """A bearing that fails does not count here, because the search does not change the bearings."""
    check = results.verdict.check
    return check is not None and check.holds
