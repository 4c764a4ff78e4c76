"""Finds the cycloidal reducers and strain-wave drives of a model. They are named, but they are not rated."""

from __future__ import annotations

import functools
from dataclasses import replace
from typing import Any, Callable, Iterator, NamedTuple, Sequence

import FreeCAD
import Part

from ...core.basics.codes import Code, Unchecked
from ...core.basics.findings import Notes
from ...core.basics.terms import GearKind, Severity
from ...core.basics.text import say, sentences
from ...core.basics.vectors import Vec
from ...core.facets.parts import is_inside
from ...core.gears.contact import PARALLEL_TOLERANCE
from ...core.gears.gear import Gear
from ...core.measuring.reducers import (
    EXTRA_LOBES,
    Lobes,
    Pin,
    eccentricity,
    is_strain_wave,
    lies_in,
    lobes_of_gear,
    ring_of_pins,
)
from ...core.measuring.standards import Limits
from ..document.facet_objects import faceted_parts, has_facets
from ..document.frames import placement_of, solids_of, vec
from ..history.occurrences import Occurrence
from ..readers.declared import Statements
from .instances import GearInstance
from .scanning import scan_objects

_CYCLOIDAL = say("the cycloidal reducer of {label:label}")
_STRAIN_WAVE = say("the strain-wave drive of {label:label}")
_AXIS_TOLERANCE = 0.5  # mm


class _Member(NamedTuple):
    occurrence: Occurrence
    lobes: Lobes  # In the document's frame.


class Reducer(NamedTuple):
    name: str  # Such as "the cycloidal reducer of Disc".
    description: str
    centre: Vec
    axis: Vec
    eccentricity: float
    teeth: frozenset[tuple[str, int]] = frozenset()  # Each toothed part by its object's full name, with its teeth.


def find_reducers(
    known_gears: Sequence[Occurrence],
    instances: Sequence[GearInstance],
    bare_solids: Sequence[Occurrence],
    statements: Statements,
) -> list[Reducer]:
    """A part whose gear data the user has entered is an ordinary gear."""
    solids = [each for each in bare_solids if not each.hidden]
    with_faces = [each for each in solids if not has_facets(each.source)]
    members = [*_parametric_members(instances), *_measured_members(solids)]
    members = [member for member in members if member.occurrence.source.FullName not in statements]
    rings = [member for member in members if member.lobes.is_ring]
    cylinders_of = functools.lru_cache(maxsize=None)(_cylinders_of)
    box_of = functools.lru_cache(maxsize=None)(_box_of)

    def pins_near(disc: Lobes) -> list[Pin]:
        near = [each for each in with_faces if _is_near(disc, box_of(each.source).transformed(each.matrix))]
        return [_moved_pin(pin, each.matrix) for each in near for pin in cylinders_of(each.source)]

    reducers = [
        _parametric_reducer(each) for each in known_gears if each.reading.eccentricity is not None and not each.hidden
    ]
    for disc in members:
        if not disc.lobes.is_ring:
            around = [ring for ring in rings if lies_in(disc.lobes, ring.lobes)]
            reducers += filter(None, [_reducer_of(disc, around, pins_near)])
    return reducers


def _reducer_of(disc: _Member, rings: Sequence[_Member], pins_near: Callable[[Lobes], list[Pin]]) -> Reducer | None:
    lobes = disc.lobes
    ring = next((ring.lobes for ring in rings if ring.lobes.number - lobes.number in EXTRA_LOBES), None)
    if ring is None and not lobes.is_involute:
        ring = ring_of_pins(lobes, pins_near(lobes))
    if ring is None:
        return None
    label = disc.occurrence.source.Label
    facts = {"label": label, "inner": lobes.number, "outer": ring.number}
    if is_strain_wave(lobes, ring, functools.partial(_has_material_at, disc.occurrence)):
        name = _STRAIN_WAVE
        text = say("{label:label} is the cup of a strain-wave drive, with {inner} teeth in a ring of {outer}.", **facts)
    elif lobes.is_involute and ring.is_involute:
        return None
    else:
        name = _CYCLOIDAL
        text = say(
            "{label:label} is the disc of a cycloidal reducer, with {inner} lobes in a ring of {outer}.", **facts
        )
    teeth = frozenset((member.occurrence.source.FullName, member.lobes.number) for member in (disc, *rings))
    return Reducer(say(name, label=label), text, ring.centre, ring.axis, eccentricity(lobes, ring), teeth)


def _parametric_reducer(occurrence: Occurrence) -> Reducer:
    label = occurrence.source.Label
    centre, axis, scale = _moved_axis(Vec(), Vec(0.0, 0.0, 1.0), occurrence.matrix)
    text = say("{label:label} is a cycloidal reducer.", label=label)
    return Reducer(say(_CYCLOIDAL, label=label), text, centre, axis, (occurrence.reading.eccentricity or 0.0) * scale)


def _parametric_members(instances: Sequence[GearInstance]) -> Iterator[_Member]:
    for instance in instances:
        if not instance.occurrence.hidden and (lobes := lobes_of_gear(instance.gear)):
            yield _Member(instance.occurrence, lobes)


def _measured_members(solids: Sequence[Occurrence]) -> Iterator[_Member]:
    scans = scan_objects(list({each.source.FullName: each.source for each in solids}.values()))
    for occurrence in solids:
        for index, solid in enumerate(scans[occurrence.source.FullName]):
            for lobes in solid.findings.lobes:
                centre, axis, scale = _moved_axis(lobes.centre, lobes.axis, occurrence.matrix * solid.matrix)
                radii = Limits(lobes.radii.low * scale, lobes.radii.high * scale)
                placed = lobes._replace(centre=centre, axis=axis, radii=radii, width=lobes.width * scale)
                yield _Member(replace(occurrence, solid_index=index), placed)


def _moved_axis(centre: Vec, axis: Vec, matrix: Any) -> tuple[Vec, Vec, float]:
    """The point and the direction after a transformation, and the factor by which it enlarges."""
    start, end = (vec(matrix.multVec(FreeCAD.Vector(*point))) for point in (centre, centre + axis))
    scale = (end - start).length
    return start, (end - start).unit() if scale else axis, scale


def _moved_pin(pin: Pin, matrix: Any) -> Pin:
    centre, axis, scale = _moved_axis(pin.centre, pin.axis, matrix)
    return Pin(centre, axis, pin.radius * scale, pin.length * scale)


def _box_of(obj: Any) -> Any:
    """A box around the object, in its local frame."""
    box = obj.Shape.BoundBox
    return box.transformed(placement_of(obj).inverse()) if box.isValid() else box


def _is_near(disc: Lobes, box: Any) -> bool:
    centre = FreeCAD.Vector(*disc.centre)
    return box.isValid() and (box.Center - centre).Length < box.DiagonalLength / 2.0 + 1.5 * disc.radii.high


def _cylinders_of(obj: Any) -> list[Pin]:
    """The cylindrical faces of an object, in its local frame."""
    to_local = placement_of(obj).inverse()
    pins = []
    for face in obj.Shape.Faces:
        try:
            surface = face.Surface
        except (Part.OCCError, TypeError):  # FreeCAD has no Python class for some kinds of surface.
            continue
        if isinstance(surface, Part.Cylinder):
            start, end = face.ParameterRange[2:]
            centre = vec(surface.Center) + vec(surface.Axis) * ((start + end) / 2.0)
            pins.append(_moved_pin(Pin(centre, vec(surface.Axis), surface.Radius, end - start), to_local))
    return pins


def _has_material_at(occurrence: Occurrence, point: Vec) -> bool:
    host = occurrence.last_solid
    assert host
    if has_facets(host.obj):
        return is_inside(
            faceted_parts(host.obj)[occurrence.solid_index], occurrence.matrix.inverse().multVec(FreeCAD.Vector(*point))
        )
    in_shape = (host.matrix * occurrence.matrix.inverse()).multVec(FreeCAD.Vector(*point))
    return bool(solids_of(host.obj.Shape)[occurrence.solid_index].isInside(in_shape, 1e-3, False))


def note_reducers(reducers: Sequence[Reducer], gears: Sequence[Gear], notes: Notes) -> None:
    """A train that has a gear on the axis of a reducer is not checked as a whole, so it cannot be said to hold."""
    for reducer in reducers:
        gap = Unchecked.GEARS.say("{reducer}", reducer=reducer.name)
        message = sentences([reducer.description, say("GearLoad does not rate that kind of drive.")])
        notes.find(Code.NOT_RATED, Severity.WARNING, message, not_checked=gap)
    for gear in gears:
        if on_axis := [each.name for each in reducers if _is_on_axis(gear, each)]:
            message = say(
                "{gear:Part} is on the axis of {reducer}, which GearLoad does not rate. "
                "To rate only the other gears, hide its parts.",
                gear=gear.id,
                reducer=on_axis[0],
            )
            gap = Unchecked.GEARS.say("{reducer}", reducer=on_axis[0])
            notes.find(Code.NOT_REACHED, Severity.WARNING, message, [gear.id], gap)


def _is_on_axis(gear: Gear, reducer: Reducer) -> bool:
    distance = (gear.centre - reducer.centre).across(reducer.axis).length
    is_parallel = gear.kind != GearKind.RACK and gear.axis.tilt_to(reducer.axis) < PARALLEL_TOLERANCE
    return is_parallel and distance < reducer.eccentricity + _AXIS_TOLERANCE
