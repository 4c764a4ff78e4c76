"""The ratings that go with a sizing: that of a new pair, and that of the drive in which the pairs are tried."""

from __future__ import annotations

from typing import Any, Mapping, Sequence

from ...api.in_freecad.models import setup_for
from ...cad.drive.setup import Setup
from ...cad.editing.resizing import gear_to_move
from ...cad.model.model import model_of
from ...cad.objects.to_drive import drive_of
from ...core.analysis.analyse import verdict_first
from ...core.basics.errors import GearLoadError
from ...core.basics.terms import GearKind
from ...core.design.fitting import Fitting
from ...core.records.drive import with_gears_renamed
from ...core.records.results import Analysis
from ...job.pair_job import GEAR_IDS

_SHARED_KEYS = ("duty_cycle", "conditions", "oil", "efficiency", "method")  # A rating and a sizing write them alike.
_PARALLEL_KINDS = (GearKind.SPUR, GearKind.HELICAL)


def rating_inputs(sizing_job: Mapping[str, Any], pair_job: Mapping[str, Any], names: Sequence[str]) -> dict[str, Any]:
    """The inputs that rate two gears of a model as the sizing has rated this pair. `names` begins with the driver."""
    name_by_role = dict(zip(GEAR_IDS, names))
    inputs = _load_inputs(sizing_job, names[0])
    materials = {name: pair_job[role]["material"] for role, name in name_by_role.items()}
    first, second = materials.values()
    inputs.update({"material": first} if first == second else {"materials": materials})
    if factors := pair_job.get("factors"):
        inputs["factors"] = {method: with_gears_renamed(values, name_by_role) for method, values in factors.items()}
    return inputs


def _load_inputs(sizing_job: Mapping[str, Any], driver: str) -> dict[str, Any]:
    shared = {key: sizing_job[key] for key in _SHARED_KEYS if sizing_job.get(key)}
    return {"driver": driver, **sizing_job["load"], **shared}


def fitting_for(
    document: Any, gear_ids: Sequence[str], analysis: Analysis | None, job: Mapping[str, Any]
) -> Fitting | None:
    """The drive of the rating, or else the gears' train under the load of the sizing job.

    It is None if a pair of the job's kind cannot take the place of these gears, or if they cannot be rated.
    """
    if not gear_ids:
        return None
    model = model_of(document)
    gears = [model.named(name) for name in gear_ids]
    kinds = {job["kind"], *(model_gear.gear.kind for model_gear in gears)}
    if not (kinds.issubset(_PARALLEL_KINDS) or kinds == {GearKind.BEVEL}):
        return None
    try:
        if analysis is None or analysis.is_capacity:
            inputs = {**_load_inputs(job, gear_ids[0]), "material": job["material"]}
            analysis = verdict_first(drive_of(model, setup_for(model, Setup(), gear_ids, inputs)))
        return Fitting(analysis.drive, gear_ids, gear_to_move(model, gears).gear.id)
    except GearLoadError:
        return None
