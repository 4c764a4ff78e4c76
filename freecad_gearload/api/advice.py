"""Finds the changes with which the gears would hold: a wider face, a larger module or a stronger material."""

from __future__ import annotations

from typing import Sequence

from ..core.basics.errors import GearLoadError, unknown_name
from ..core.basics.progress import IsCancelled
from ..core.basics.terms import Status
from ..core.basics.text import say
from ..core.records.advice import Advice
from ..core.records.results import Analysis, AnyResults, MeshResult

MAX_MESHES_IN_REPORT = 5  # A report gives advice for this many meshes, unless the user asks for more.


def what_would_hold(results: Analysis, gears: Sequence[str] | str | None = None) -> Advice:
    """Gives advice for every rated mesh, or for the meshes of the named gears. It includes meshes that already hold."""
    from ..core.design.advice import advise
    from ..job.keys.material_file import own_materials

    if not isinstance(results, Analysis):
        raise GearLoadError("`what_would_hold` needs the results of a rating.")
    names = {gears} if isinstance(gears, str) else set(gears or ())
    meshes = _meshes_of(results, names) if names else results.distinct_meshes
    return advise(results, meshes, own_materials())


def advice_on_failures(analysis: AnyResults, is_cancelled: IsCancelled = None) -> Advice | None:
    """Advice for the weakest meshes that fail. It takes hundreds of ratings, so only a report asks for it."""
    if not isinstance(analysis, Analysis):
        return None
    if not (analysis.verdict.on_load.status == Status.FAILS or analysis.is_capacity):
        return _advice_on_position(analysis) if analysis.verdict.once_mended else None
    # These are imported late, because the report of an inspection needs no rating method.
    from ..core.design.advice import advise
    from ..job.keys.material_file import own_materials

    kept = analysis.drive.memo
    if "advice" not in kept:
        try:
            user_materials = own_materials()
        except GearLoadError:  # A broken material file must not hide a saved result.
            user_materials = {}
        failing = [
            mesh for mesh in analysis.distinct_meshes if mesh.verdict_rating and not mesh.verdict_rating.governing.holds
        ]
        most = 0 if analysis.verdict.once_mended else MAX_MESHES_IN_REPORT  # Its faults are to be mended first.
        kept["advice"] = advise(analysis, failing[:most], user_materials, is_cancelled)
    return kept["advice"]


def _advice_on_position(analysis: Analysis) -> Advice | None:
    """A drive that would hold needs no other advice than how to bring its gears into mesh."""
    from ..core.design.position_cures import position_proposals

    moves = position_proposals(analysis)
    return Advice((), None, None, None, analysis.drive.load, proposals=moves, names=analysis.names) if moves else None


def _meshes_of(results: Analysis, names: set[str]) -> list[MeshResult]:
    """The rated meshes between the named gears. If there are none, every rated mesh of a named gear counts."""
    gear_ids = [result.gear.id for result in results.gears]
    for name in names:
        if name not in gear_ids:
            raise unknown_name(say("gear"), str(name), gear_ids)
    rated_meshes = [mesh for mesh in results.meshes if mesh.verdict_rating]
    meshes_between = [mesh for mesh in rated_meshes if names.issuperset(mesh.gears)]
    return meshes_between or [mesh for mesh in rated_meshes if names.intersection(mesh.gears)]
