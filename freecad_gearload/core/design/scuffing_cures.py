"""The changes that stop scuffing: a better or a cooler oil, a tip relief, and smaller teeth."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Any, Iterable, Iterator, Sequence

from ..basics.terms import FailureMode, PartKind, Question
from ..basics.text import Text, say, sentences
from ..basics.units import INCH
from ..gears.gear import Gear, with_teeth_scaled
from ..gears.pair import cylindrical_pair
from ..gears.standard_sizes import is_inch_sized, standard_modules
from ..meshes.fault_masks import can_run
from ..methods.iso6336.method import ISO6336
from ..methods.iso6336_21.method import COARSEST_GRADE_FOR_RELIEF, ISO6336_21
from ..methods.real_body import is_plainly_thick
from ..records.advice import Change, Proposal
from ..records.drive import Mesh
from ..records.oil import USUAL_SCUFFING_STAGE
from ..records.results import MeshResult
from .cure_search import CureSearch, governed_by, parts_that_lose_checks
from .service_cures import judged

STAGES = (12.0, 13.0, 14.0)
TEMPERATURES = (100.0, 90.0, 80.0, 70.0, 60.0, 50.0)  # °C
SMALLEST_MODULE_SHARE = 0.5
RATIO_TOLERANCE = 0.02


def scuffing_proposals(search: CureSearch) -> Iterator[Proposal]:
    meshes = [mesh for mesh in search.analysis.meshes if _scuffs(mesh)]
    if not meshes:
        return
    for proposals in (_better_oils(search), _cooler_oils(search), _tip_reliefs(search, meshes)):
        yield from _first(proposals)
    for mesh in meshes:
        yield from _first(_smaller_teeth(search, mesh))


def _scuffs(mesh: MeshResult) -> bool:
    return any(check.mode == FailureMode.SCUFFING and not check.holds for check in mesh.verdict_checks)


def _first(proposals: Iterable[Proposal | None]) -> list[Proposal]:
    return next(([proposal] for proposal in proposals if proposal), [])


def _tried(search: CureSearch, proposal: Proposal, **changes: Any) -> Proposal | None:
    """It is None unless the change stops all scuffing."""
    after = search.rated_with(**changes)
    if after is None or any(map(_scuffs, after.meshes)) or parts_that_lose_checks(search.analysis, after):
        return None
    found = judged(search, after, proposal)
    if found and Question.DURABILITY in found.leaves:
        return replace(found, text=sentences([found.text, say("This stops the scuffing.")]))
    return found


def _with_oil(search: CureSearch, change: Change, old: float, text: Text, **value: Any) -> Proposal | None:
    service = search.drive.service
    (new,) = value.values()
    proposal = Proposal(change, PartKind.GEAR, tuple(search.gears), old, new, text)
    # Plastic gears run dry by default, and naming an oil would put them into it.
    if not service.lubrication() and any(gear.is_plastic for gear in search.gears.values()):
        obstacle = say("An `oil` counts for all gears of the drive, but its plastic gears run dry now.")
        proposal = replace(proposal, obstacle=obstacle)
    return _tried(search, proposal, service=replace(service, oil=replace(service.oil, **value)))


def _better_oils(search: CureSearch) -> Iterator[Proposal | None]:
    old = search.drive.service.oil.scuffing_stage or USUAL_SCUFFING_STAGE
    for new in (stage for stage in STAGES if stage > old):
        text = say("Use an oil with the scuffing stage {new:g}, not {old:g}.", old=old, new=new)
        yield _with_oil(search, Change.OIL, old, text, scuffing_stage=new)


def _cooler_oils(search: CureSearch) -> Iterator[Proposal | None]:
    old = search.drive.service.oil.rated_temperature
    for new in (temperature for temperature in TEMPERATURES if temperature < old):
        text = say("Keep the oil at {new:g °C}, not {old:g °C}.", old=old, new=new)
        yield _with_oil(search, Change.OIL_TEMPERATURE, old, text, temperature=new)


def _values(mesh: MeshResult, symbol: str) -> list[float]:
    rating = next(rating for rating in mesh.ratings if rating.method == ISO6336_21.name)
    return [value.value for value in rating.values if value.symbol == symbol]


def _tip_reliefs(search: CureSearch, meshes: Sequence[MeshResult]) -> Iterator[Proposal | None]:
    """The relief makes up for the deflection of the teeth. It counts only on accurate teeth."""
    old = min(value for mesh in meshes for value in _values(mesh, "C_a"))
    new = float(math.ceil(max(value for mesh in meshes for value in _values(mesh, "C_eff"))))
    gears = [gear for name, gear in search.gears.items() if any(name in mesh.gears for mesh in meshes)]
    facts = {"gears": search.called(gears), "relief": new}
    factors = {"C_a": new}
    text = say("Give {gears} a tip relief of {relief:g µm}.", **facts)
    obstacle = say("A model does not show a tip relief. Give it as the factor C_a of ISO 6336.")
    if any(grade > COARSEST_GRADE_FOR_RELIEF for mesh in meshes for grade in _values(mesh, "grade")):
        factors["grade"] = grade = COARSEST_GRADE_FOR_RELIEF
        text = say("Grind {gears} to grade {grade}, with a tip relief of {relief:g µm}.", grade=grade, **facts)
        obstacle = say("A model does not show a tip relief. Give the factors C_a and grade of ISO 6336.")
    scuffing = {frozenset(mesh.gears) for mesh in meshes}
    changed = [_with_factors(mesh, factors) if set(mesh.gears) in scuffing else mesh for mesh in search.drive.meshes]
    proposal = Proposal(Change.TIP_RELIEF, PartKind.GEAR, tuple(gear.id for gear in gears), old, new, text, obstacle)
    yield _tried(search, proposal, meshes=tuple(changed))


def _with_factors(mesh: Mesh, factors: dict[str, float]) -> Mesh:
    changed = {method: {**mesh.factors.get(method, {}), **factors} for method in (ISO6336.name, ISO6336_21.name)}
    return replace(mesh, factors={**mesh.factors, **changed})


def _smaller_teeth(search: CureSearch, mesh: MeshResult) -> Iterator[Proposal]:
    """More and smaller teeth slide less. The gears keep about their size, so the roots must have strength to spare."""
    if sum(not set(other.gears).isdisjoint(mesh.gears) for other in search.analysis.meshes) > 1:
        return
    pair = search.trial_of(mesh).pair
    pinion, wheel = pair.gears
    old = pinion.module
    modules = [
        each for each in standard_modules(is_inch_sized(old)) if SMALLEST_MODULE_SHARE * old <= each < old - 1e-6
    ]
    for new in reversed(modules):
        pinion_teeth = round(pinion.teeth * old / new)
        gears = _with_teeth(pinion, new, pinion_teeth), _with_teeth(wheel, new, round(pinion_teeth * pair.ratio))
        finer = cylindrical_pair(*gears, face_width=pair.face_width)
        is_like_the_pair = abs(finer.ratio / pair.ratio - 1.0) <= RATIO_TOLERANCE
        if not (is_like_the_pair and can_run(finer, False) and all(map(is_plainly_thick, gears))):
            continue
        if check := search.check_if_it_holds(mesh, finer):
            text = _words_for_smaller_teeth(search.called(gears), gears, old, finer.centre_distance)
            obstacle = say("GearLoad cannot change the numbers of teeth here. Change them in the model.")
            proposal = Proposal(Change.MODULE, PartKind.GEAR, mesh.gears, old, new, text, obstacle)
            proposal = replace(proposal, is_enough=search.holds_outside(mesh.gears), face_width=pair.face_width)
            yield search.marked(governed_by(check, proposal), mesh.verdict_checks)


def _with_teeth(gear: Gear, module: float, teeth: int) -> Gear:
    return replace(with_teeth_scaled(gear, module / gear.module), teeth=teeth, bore=gear.bore)


def _words_for_smaller_teeth(called: Text, gears: Sequence[Gear], old: float, distance: float) -> Text:
    new = gears[0].module
    size = say("Give {gears} the smaller module {new:.4g}, not {old:.4g}.", gears=called, old=old, new=new)
    if is_inch_sized(old):
        size = say("Give {gears} diametral pitch {new}, not {old}.", gears=called, old=INCH / old, new=INCH / new)
    teeth = say(
        "They then have {pinion_teeth} and {wheel_teeth} teeth, and the centre distance is {centre_distance:mm}.",
        pinion_teeth=gears[0].teeth,
        wheel_teeth=gears[1].teeth,
        centre_distance=distance,
    )
    return sentences([size, teeth])
