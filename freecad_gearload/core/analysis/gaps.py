"""What a verdict does not cover."""

from __future__ import annotations

import collections
from typing import Iterator, Mapping

from ..basics.codes import Code, Statement, Unchecked
from ..basics.findings import Finding
from ..basics.terms import FailureMode, GearKind, PartKind, Severity, ShaftRole
from ..basics.text import say
from ..gears.gear import Gear
from ..gears.pair import outlasts_its_wheel
from ..records.drive import Service
from ..records.results import AnyResults, CaseResult, MeshResult
from ..records.shaft_design import NotchKind

_TOOTH_STRENGTH = say("the tooth strength of {gears:parts}")
_STATIC_STRENGTH = say("the strength of {gears:parts} under one overload")
_FLANKS = say("the wear and pitting of {gears:parts}")
_DRY_WEAR = say("the wear of {gears:parts} without a lubricant")
_HEATING = say("the heating of {gears:parts}")

_OF_WRONG_BEARINGS = (Code.BEARING_BORE, Code.BEARING_THRUST)


def gaps_in_the_gears(analysis: CaseResult) -> list[Statement]:
    """What no method checked, although a reader would expect "the gears hold" to cover it."""
    gears = {result.gear.id: result.gear for result in analysis.gears}
    gaps = [_gap_of(finding, analysis) for finding in analysis.unmerged_findings if finding.not_checked]
    gears_by_gap = collections.defaultdict(list)
    for mesh in analysis.meshes:
        if mesh.verdict_rating:
            for gap, name in _unchecked_modes(mesh, gears, analysis.service):
                gears_by_gap[gap].append(name)
        elif any(mesh.torques):
            gaps.append(Unchecked.MESH.say("the mesh of {gears:parts}", gears=mesh.gears))
    gaps += [Unchecked.FAILURE_MODE.say(gap, gears=names) for gap, names in gears_by_gap.items()]
    return list(dict.fromkeys(gaps))


def _gap_of(finding: Finding, analysis: AnyResults) -> Statement:
    if finding.code == Code.NOT_DRIVEN and len(analysis.trains) > 1:
        return Unchecked.OTHER_TRAIN.say("the gears outside this train")
    gap = finding.not_checked
    return gap if isinstance(gap, Statement) else Unchecked.GEARS.say(gap)


def gaps_beyond_the_gears(analysis: AnyResults) -> Iterator[Statement]:
    """The other parts of the drive that were not checked."""
    yield from _gaps_in_shafts(analysis)
    yield from _gaps_in_bearings(analysis)
    yield from _keys_without_torque(analysis)
    if analysis.drive and any(shaft.pulls for shaft in analysis.drive.shafts):
        yield Unchecked.BELT.say("the belts and chains themselves, which only load their shafts")
    keyed = {key.hub for shaft in analysis.shafts for key in shaft.keys if key.checks}
    keyed |= {joint.hub for shaft in analysis.shafts for joint in shaft.joints}
    loaded = {result.gear.id for result in analysis.gears if result.torque}
    designs = [(shaft.gears, shaft.design) for shaft in analysis.shafts if shaft.design]
    fused = {seat.gear for _, design in designs for seat in design.seats if seat.is_fused}
    on_checked_shafts = [name for gears, _ in designs for name in gears if name in loaded and name not in fused]
    if without_key := [name for name in on_checked_shafts if (PartKind.GEAR, name) not in keyed]:
        yield Unchecked.JOINT.say("any joint in the hub of {gears:parts or}", gears=without_key)
    if fast := dict.fromkeys(name for mesh in analysis.meshes if mesh.lacks_scuffing_check for name in mesh.gears):
        yield Unchecked.FAILURE_MODE.say("the scuffing of {gears:parts}", gears=list(fast))
    worms = {result.gear.id for result in analysis.gears if result.gear.kind == GearKind.WORM}
    for mesh in analysis.meshes:
        modes = {check.mode for check in mesh.verdict_checks}
        if mesh.gears[0] in worms and mesh.is_running and FailureMode.TEMPERATURE not in modes:
            yield Unchecked.FAILURE_MODE.say("the heating of the housing of {gears:parts}", gears=mesh.gears)


def _keys_without_torque(analysis: AnyResults) -> Iterator[Statement]:
    """On a shaft without gears, a key is rated only where the torque is taken to enter or leave."""
    for shaft in analysis.shafts:
        notches = shaft.design.notches if shaft.design and shaft.is_alone else ()
        rated = {key.at for key in shaft.keys}
        for at in (notch.at for notch in notches if notch.kind == NotchKind.KEYWAY and notch.at not in rated):
            yield Unchecked.JOINT.say("the key at {at:.4g mm}", at=at)


def has_only_bearings(analysis: AnyResults) -> bool:
    return not (analysis.gears or any(shaft.design or shaft.joints for shaft in analysis.shafts))


def _gaps_in_shafts(analysis: AnyResults) -> Iterator[Statement]:
    if has_only_bearings(analysis):
        if len(analysis.bearings) > 1:
            yield Unchecked.ALL_SHAFTS.say("the shaft between the bearings")
        return
    if not any(shaft.design for shaft in analysis.shafts):
        yield Unchecked.ALL_SHAFTS.say("the strength and stiffness of the shafts")
        return
    named_already = {finding.gears for finding in analysis.findings if finding.code == Code.SHAFT_FAULT}
    rigid = [shaft for shaft in analysis.shafts if not shaft.design and shaft.gears not in named_already]
    if shafts := [shaft.id for shaft in rigid if shaft.role != ShaftRole.PLANET]:
        yield Unchecked.SHAFT.say("the strength and stiffness of {shafts:shafts}", shafts=shafts)
    if len(shafts) < len(rigid):
        yield Unchecked.SHAFT.say("the pins of the planets")


def _gaps_in_bearings(analysis: AnyResults) -> Iterator[Statement]:
    if not (analysis.gears or analysis.bearings):
        yield Unchecked.ALL_BEARINGS.say("any bending of the shaft, or any bearing, as only a torque is given")
        return
    if not any(bearing.is_rated for bearing in analysis.bearings):
        yield Unchecked.ALL_BEARINGS.say("the life of the bearings")
        return
    if unrated := [bearing.id for bearing in analysis.bearings if not bearing.is_rated]:
        yield Unchecked.BEARING.say("the life of {bearings:bearings}", bearings=unrated)
    if any(finding.code in _OF_WRONG_BEARINGS and finding.severity == Severity.ERROR for finding in analysis.findings):
        yield Unchecked.BEARING.say("any bearing that takes the place of an unsuitable one")
    supported = {bearing.shaft for bearing in analysis.bearings}
    if shafts := [shaft.id for shaft in analysis.shafts if shaft.id not in supported and shaft.role != ShaftRole.HELD]:
        yield Unchecked.BEARING.say("the bearings of {shafts:shafts}", shafts=shafts)


def are_all_roots_checked(analysis: CaseResult) -> bool:
    """Whether the teeth of both gears of every loaded mesh were checked for breaking, under each of their loads."""
    gears = {result.gear.id: result.gear for result in analysis.gears}
    gaps = (
        gap
        for mesh in analysis.meshes
        if any(mesh.torques)
        for gap, _ in _unchecked_modes(mesh, gears, analysis.service)
    )
    return not any(gap in (_TOOTH_STRENGTH, _STATIC_STRENGTH) for gap in gaps)


def plastic_meshes_of_unknown_wear(analysis: CaseResult) -> list[MeshResult]:
    """The running meshes in which no method checked the flanks of a plastic gear."""
    gears = {result.gear.id: result.gear for result in analysis.gears}
    return [
        mesh
        for mesh in analysis.meshes
        if mesh.verdict_rating
        and any(
            gap == _FLANKS and gears[name].is_plastic for gap, name in _unchecked_modes(mesh, gears, analysis.service)
        )
    ]


def _unchecked_modes(mesh: MeshResult, gears: Mapping[str, Gear], service: Service) -> Iterator[tuple[str, str]]:
    """Yields a phrase and a gear id for each failure mode that the verdict does not check."""
    has_plastic = any(gears[name].is_plastic for name in mesh.gears)
    runs_dry = service.conditions.get("lubrication") == "dry"
    for name, mate in zip(mesh.gears, reversed(mesh.gears)):
        if outlasts_its_wheel(gears[name], gears[mate]):
            continue
        modes = {check.mode for check in mesh.verdict_checks if check.gear == name}
        is_plastic = gears[name].is_plastic
        if mesh.has_static_load and FailureMode.PEAK not in modes:
            yield _STATIC_STRENGTH, name
        if not mesh.is_running:
            continue
        if FailureMode.BENDING not in modes:
            yield _TOOTH_STRENGTH, name
        if has_plastic and not is_plastic:
            continue  # A plastic mate does not pit or wear a metal gear.
        if modes.isdisjoint((FailureMode.SURFACE, FailureMode.WEAR)):
            yield _FLANKS, name
        elif runs_dry and not is_plastic:
            yield _DRY_WEAR, name
        if is_plastic and FailureMode.TEMPERATURE not in modes:
            yield _HEATING, name
