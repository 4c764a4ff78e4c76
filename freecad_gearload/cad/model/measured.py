"""Finds the gears on bare solids, which are solids that have no gear parameters."""

from __future__ import annotations

import functools
import math
from dataclasses import replace
from typing import Any, Container, Iterator, NamedTuple, Sequence

from ...core.basics.codes import Code, Unchecked
from ...core.basics.errors import GearLoadError
from ...core.basics.findings import Notes
from ...core.basics.hints import hint
from ...core.basics.terms import GearKind, Severity
from ...core.basics.text import say, sentences
from ...core.gears.gear import Gear
from ...core.measuring.any_mates import in_mesh
from ...core.measuring.kinds.any_teeth import TracedShape
from ...core.measuring.kinds.detection import SolidScan
from ...core.measuring.mates import Choice, Placed, chosen
from ...core.measuring.scaled_parts import unscaled
from ...core.measuring.standards import MeasuredShape, has_round_transverse_module
from ...core.meshes.search import are_coaxial
from ...core.records.input_checks import check_gear
from ..document.frames import moved, scale_of
from ..history.occurrences import Occurrence
from ..readers.declared import Statements, describes, stored_gear
from .facet_notes import note_facet_objects
from .instances import GearInstance, repeats_known_gear
from .parametric import SCALED_UNEVENLY, note_left_out
from .scanning import ScannedSolid, scan_objects, scan_shape
from .separate_teeth import separate_teeth


class _Candidate(NamedTuple):
    instance: GearInstance
    placed: Placed  # The same gear, in the form that the core needs to choose a tooth size.

    @property
    def needs_mate(self) -> bool:
        """Teeth that are no involutes are a gear only if they mesh, or if the user has said so."""
        return isinstance(self.placed.shape, TracedShape)


def with_measured(
    known: Sequence[GearInstance],
    bare_solids: Sequence[Occurrence],
    statements: Statements,
    notes: Notes,
    no_gears: Container[tuple[str, int]],
) -> list[GearInstance]:
    """The known gears, followed by the measured gears. A measured gear gets a tooth size that suits its mates.

    `no_gears` has the full name of an object and its number of teeth, for each part that is to be left out.
    """
    known = [each for each in known if (each.occurrence.source.FullName, each.gear.teeth) not in no_gears]
    solids = [
        (occurrence, _without(no_gears, occurrence, solid)) for occurrence, solid in _scanned_solids(bare_solids, notes)
    ]
    measured = [
        candidate
        for occurrence, solid in solids
        for candidate in _gears_on_solid(occurrence, solid, statements.get(occurrence.source.FullName, ()), notes)
    ]
    measured = [candidate for candidate in measured if not repeats_known_gear(candidate.instance, known)]
    _note_unused_statements(statements, measured, notes)
    declared_gears = [instance.gear for instance in known if instance.occurrence.statement]
    measured = [candidate for candidate in measured if not _is_overruled(candidate.instance, declared_gears)]
    candidates = [_Candidate(instance, Placed(instance.gear)) for instance in known]
    candidates += [candidate for candidate in measured if not candidate.needs_mate]

    choices = chosen([candidate.placed for candidate in candidates])
    instances = []
    for (instance, placed), choice in zip(candidates, choices):
        size_was_open = placed.shape is not None
        instances.append(instance._replace(gear=choice.gear, choice=choice) if size_was_open else instance)
    instances = _with_shared_modules(instances, notes)
    traced = [candidate.instance for candidate in measured if candidate.needs_mate]
    meshing = in_mesh([instance.gear for instance in traced], [instance.gear for instance in instances])
    instances += [instance._replace(gear=gear, choice=Choice(gear)) for instance, gear in zip(traced, meshing) if gear]

    unmeasured = [
        (occurrence.source.Label, _without_known_teeth(solid.findings, occurrence, instances))
        for occurrence, solid in solids
        if not statements.get(occurrence.source.FullName) and not occurrence.hidden
    ]
    _note_what_was_not_measured(unmeasured, notes)
    note_facet_objects(solids, notes)
    return instances


def teeth_that_need_mates(bare_solids: Sequence[Occurrence]) -> list[GearInstance]:
    """The teeth that are no involutes, whether they mesh or not."""
    found = [each for solid in _scanned_solids(bare_solids, Notes()) for each in _gears_on_solid(*solid, (), Notes())]
    return [candidate.instance for candidate in found if candidate.needs_mate]


def _with_shared_modules(instances: Sequence[GearInstance], notes: Notes) -> list[GearInstance]:
    """Gears that were scaled to give them play get the module that they share."""
    measured = {index for index, instance in enumerate(instances) if instance.choice}
    result = list(instances)
    scales = []
    for index, gear in unscaled([instance.gear for instance in instances], measured).items():
        old = instances[index]
        result[index] = old._replace(gear=gear, choice=Choice(gear))
        percent = 100.0 * old.gear.module / gear.module
        scales.append(say("{label:label} ({percent:.1f} %)", label=old.occurrence.source.Label, percent=percent))
    if scales:
        message = say(
            "These parts seem to be scaled to give them play: {scales:list}. They are rated with the module that they "
            "share, and with profile shifts that keep their sizes. Their pitches differ a little, so they run less "
            "smoothly than rated.",
            scales=list(dict.fromkeys(scales)),
        )
        notes.find(Code.MODULE, Severity.WARNING, message)
    return result


def _is_overruled(measured: GearInstance, declared_gears: Sequence[Gear]) -> bool:
    """Whether the user has said that this is not a gear, or has declared the same gear by hand."""
    statement = measured.occurrence.statement
    if statement and not statement.IsGear:
        return True
    return any(_are_the_same_gear(declared, measured.gear) for declared in declared_gears)


def _are_the_same_gear(first: Gear, second: Gear) -> bool:
    are_near = (first.centre - second.centre).length < max(first.face_width, second.face_width) / 2.0
    return are_near and first.teeth == second.teeth and (first.kind == GearKind.RACK or are_coaxial(first, second))


def _scanned_solids(bare_solids: Sequence[Occurrence], notes: Notes) -> list[tuple[Occurrence, ScannedSolid]]:
    sources_by_name = {occurrence.source.FullName: occurrence.source for occurrence in bare_solids}
    solids_by_name = scan_objects(list(sources_by_name.values()))
    solids = [
        (replace(occurrence, solid_index=solid_index), solid)
        for occurrence in bare_solids
        for solid_index, solid in enumerate(solids_by_name[occurrence.source.FullName])
    ]
    fused, strays = separate_teeth([occurrence for occurrence, _ in solids])
    for index, number in strays:
        _note_stray_teeth(solids[index][0], number, notes)
    for index, shape in fused:
        body, alone = solids[index]
        whole = scan_shape(body.source, shape)
        if _rows_of_teeth(whole.findings) > _rows_of_teeth(alone.findings):
            solids[index] = replace(body, fused_solid=shape), whole
    return solids


def _note_stray_teeth(first: Occurrence, number: int, notes: Notes) -> None:
    if not first.hidden:
        message = say(
            "{count} equal solids, as in {label:label}, stand in a row like teeth, but they touch no body. If they are "
            "teeth, join them to the body of their gear.",
            count=number,
            label=first.source.Label,
        )
        notes.find(Code.NOT_MEASURED, Severity.INFO, message)


def _rows_of_teeth(scan: SolidScan) -> tuple[int, int, int]:
    return len(scan.gears), len(scan.candidates), len(scan.other_teeth)


def _without(no_gears: Container[tuple[str, int]], occurrence: Occurrence, solid: ScannedSolid) -> ScannedSolid:
    def is_kept(teeth: float) -> bool:
        return (occurrence.source.FullName, teeth) not in no_gears

    scan = solid.findings._replace(
        gears=[shape for shape in solid.findings.gears if is_kept(shape.options[0].gear.teeth)],
        candidates=[shape for shape in solid.findings.candidates if is_kept(shape.options[0].gear.teeth)],
        other_teeth=[other for other in solid.findings.other_teeth if is_kept(other.number)],
    )
    return solid._replace(findings=scan)


def _gears_on_solid(
    occurrence: Occurrence, solid: ScannedSolid, source_statements: Sequence[Any], notes: Notes
) -> Iterator[_Candidate]:
    label = occurrence.source.Label
    for shape in (*solid.findings.gears, *solid.findings.candidates):
        measured_gear = _placed(shape, solid.matrix, shape.options[0].gear)  # In the local frame of the source object.
        statement = next((obj for obj in source_statements if describes(obj, measured_gear)), None)
        local_gear = stored_gear(statement, measured_gear) if statement else measured_gear
        try:
            check_gear(replace(local_gear, id=statement.Label if statement else label))
        except GearLoadError as error:
            note_left_out(label, error.text, notes)
            continue
        if not scale_of(local_gear, occurrence.matrix):
            if not occurrence.hidden:
                note_left_out(label, SCALED_UNEVENLY, notes)
            continue
        gear = moved(local_gear, occurrence.matrix)
        reading = occurrence.reading._replace(gear=measured_gear)
        instance = GearInstance(replace(occurrence, reading=reading, statement=statement), gear, shape=shape)
        solid_to_document = functools.partial(_placed, shape, occurrence.matrix * solid.matrix)
        # A statement fixes the tooth size, so the core gets no shape from which to choose another size.
        yield _Candidate(instance, Placed(gear, None if statement else shape, solid_to_document))


def _placed(shape: MeasuredShape, matrix: Any, option: Gear) -> Gear:
    return moved(shape.completed(option), matrix)


def _without_known_teeth(scan: SolidScan, occurrence: Occurrence, gears: Sequence[GearInstance]) -> SolidScan:
    """Teeth need no note if they are those of a parametric gear, or if a mate has made them a gear."""
    known_counts = {known.reading.gear.teeth for known in occurrence.known_gears if known.reading.gear}
    traced = [each.gear.teeth for each in gears if each.shape in scan.candidates] if scan.candidates else []
    # If the tips and the gaps look alike, each tooth was counted twice.
    known_counts.update(teeth * times for teeth in traced for times in (1, 2))
    return scan._replace(other_teeth=[other for other in scan.other_teeth if other.number not in known_counts])


def _note_what_was_not_measured(scans: Sequence[tuple[str, SolidScan]], notes: Notes) -> None:
    """Parts that are left out for the same reason share one finding."""
    broken = [label for label, scan in scans if scan.is_broken]
    teeth = [
        (say("{label:label} ({teeth} teeth)", label=label, teeth=other.number), other)
        for label, scan in scans
        for other in scan.other_teeth
    ]
    shallow = [name for name, other in teeth if other.is_shallow]
    deep = [name for name, other in teeth if not other.is_shallow and not other.kind]
    bevels = [name for name, other in teeth if other.kind == GearKind.BEVEL]
    worms = [label for label, scan in scans if any(other.kind == GearKind.WORM for other in scan.other_teeth)]
    if worms:  # The teeth of a printed worm wheel are often shallow.
        of_shallow = say("The teeth of {labels:list} may be a worm wheel's, and cannot be measured.", labels=shallow)
    else:
        of_shallow = say(
            "The teeth of {labels:list} are taken for those of a belt pulley, a spline or a knurl.", labels=shallow
        )
    for reason in (
        say("The shape of {labels:list} could not be examined.", labels=broken),
        of_shallow,
        say("The teeth of {labels:list} could not be measured as involutes, and mesh with no gear.", labels=deep),
        say("The teeth of {labels:list} are those of a bevel gear. Triangles do not give its size.", labels=bevels),
        say("The thread of {labels:list} is that of a worm. Triangles do not give its size.", labels=worms),
    ):
        if reason.values["labels"]:
            notes.find(Code.NOT_MEASURED, Severity.INFO, sentences([reason, advice_to_declare()]))


def advice_to_declare() -> str:
    return hint(
        say("To declare a gear, use Set Gear Data."),
        say("To rate such a gear, give its teeth in a job file, and run `gearload rate` on that."),
    )


def _note_unused_statements(statements: Statements, measured: Sequence[_Candidate], notes: Notes) -> None:
    matches = [candidate.instance.occurrence.statement for candidate in measured]
    used_names = {statement.FullName for statement in matches if statement}
    for source_statements in statements.values():
        for statement in source_statements:
            if statement.Measured and statement.FullName not in used_names:
                message = say(
                    "{label:label} is not used, because the shape that it describes has changed or is gone.",
                    label=statement.Label,
                )
                notes.find(Code.STALE_GEAR, Severity.WARNING, message)


def note_measurements(instances: Sequence[GearInstance], notes: Notes) -> None:
    """Tells the user about each gear that was measured and has not been confirmed."""
    for instance in instances:
        gear_id = instance.gear.id
        if instance.occurrence.fused_solid is not None:
            _note_separate_teeth(gear_id, notes)
        if instance.choice is None:
            continue
        if instance.gear.profile:
            message = say(
                "{gear:Part} is measured from its shape. Its teeth are not involutes, so they are taken as they are "
                "modelled. Its nominal module is {module:.5g} mm.",
                gear=gear_id,
                module=instance.gear.module,
            )
            advice = hint(say("Use Set Gear Data to confirm or correct it."), "")
            notes.find(Code.MEASURED, Severity.INFO, sentences([message, advice]), [gear_id])
            continue
        measurement = say(
            "{gear:Part} is measured from its shape: {size}.", gear=gear_id, size=_tooth_size(instance.gear)
        )
        if instance.shape and instance.shape.is_rough:
            message = say(
                "The flanks of {gear:part} are not true involutes, so its size comes from its tip and root circles. "
                "The rating holds only for teeth that are made as involutes.",
                gear=gear_id,
            )
            notes.find(Code.ROUGH_FLANKS, Severity.WARNING, message, [gear_id])
        ambiguity = _ambiguity(instance.gear, instance.choice)
        message = sentences([measurement, ambiguity, _how_to_correct()])
        code, severity = (Code.AMBIGUOUS, Severity.WARNING) if ambiguity else (Code.MEASURED, Severity.INFO)
        notes.find(code, severity, message, [gear_id])


def _note_separate_teeth(gear_id: str, notes: Notes) -> None:
    message = say(
        "The teeth of {gear:part} are separate solids. The rating holds only if they are made in one piece with "
        "their body. Fuse them with it before you make the gear.",
        gear=gear_id,
    )
    gap = Unchecked.GEARS.say("the joint under the teeth of {gear:part}", gear=gear_id)
    notes.find(Code.SEPARATE_TEETH, Severity.WARNING, message, [gear_id], not_checked=gap)


def _how_to_correct() -> str:
    return hint(
        say("Use Set Gear Data to confirm or correct it."),
        say("To correct it, write a job with `gearload export`, and edit that."),
    )


def _ambiguity(gear: Gear, choice: Choice) -> str:
    if choice.other:
        return say(
            "The measurement is ambiguous, because these values also fit: {size}.", size=_tooth_size(choice.other)
        )
    if not choice.is_standard and gear.kind != GearKind.BEVEL:
        return say("That is not a standard size, so the module and the pressure angle are ambiguous.")
    return ""


def _tooth_size(gear: Gear) -> str:
    size = say(
        "module {module:.5g} mm, pressure angle {angle:.4g °}", module=gear.outer_module, angle=gear.pressure_angle
    )
    if has_round_transverse_module(gear):
        size = say(
            "transverse module {module:.5g} mm, transverse pressure angle {angle:.3g °}",
            module=gear.transverse_module,
            angle=math.degrees(gear.alpha_t),
        )
    return say("{size}, profile shift {shift:.3g}", size=size, shift=gear.profile_shift) if gear.profile_shift else size
