"""Finds the motors of a model by their labels, and the gears that are on their axes."""

from __future__ import annotations

import collections
from typing import Any, Iterator, NamedTuple, Sequence

import Part

from ...core.basics.labels import Meaning, mentions_a_motor, names_a_motor
from ...core.basics.terms import GearKind
from ...core.basics.vectors import Vec
from ...core.gears.gear import Gear
from ...core.meshes.search import are_coaxial
from ...core.records.drive import Train
from ...core.trains.choice import Hints
from ..document import changes
from ..document.frames import vec
from ..model.model import Model, ModelGear
from .bought import likely_bought, meshes_of

_LARGEST_OFFSET = 0.3  # In mm. Motors are often placed by eye.
_LEAST_COSINE = 0.9998  # About 1° between the axes.
_LONGEST_REACH = 3.0  # In diameters of the gear, from its face to the motor.


class _Circle(NamedTuple):
    """A circular edge of a motor, in the document's frame."""

    motor: str
    centre: Vec
    axis: Vec


def hints_in(model: Model, gears: Sequence[ModelGear]) -> Hints:
    """The user's label for a gear may be on its Body, on a link, or on a container of its own."""
    gear_counts = collections.Counter(path for each in model.shown for path, _ in each.occurrence.steps)
    labels = {
        each.gear.id: [
            step.Label for path, step in each.occurrence.steps if gear_counts[path] <= 1 and not isinstance(step, str)
        ]
        for each in gears
    }
    return Hints(_motors_on_axes(model, gears), labels)


def motor_gears(model: Model, hints: Hints, driver: Gear, trains: Sequence[Train]) -> set[str]:
    """The ids of the gears that a motor turns directly, and of those inside a gearmotor."""
    labelled = {
        name
        for name, labels in hints.labels.items()
        if any(map(mentions_a_motor, labels)) and hints.meaning_of(name) == Meaning.INPUT
    }
    if len(labelled) == len(hints.labels):  # A word that is in every label names the machine.
        labelled = set()
    # The output of a coaxial reducer is on the axis of the motor that drives it.
    in_line = {each.gear.id for each in model.shown if each.gear.id != driver.id and are_coaxial(each.gear, driver)}
    gears = {*labelled, *(hints.motors.keys() - in_line), *hints.entries}
    for part in likely_bought(model):
        if mentions_a_motor(part.label):
            inner = part.inner_gears(meshes_of(model))
            # A part that contains the driver may be the user's own, and may have outputs in it.
            gears |= inner & {train.driver for train in trains} if driver.id in inner else inner
    return gears


def _motors_on_axes(model: Model, gears: Sequence[ModelGear]) -> dict[str, str]:
    """The label of the nearest motor, for the id of each gear that has a motor on its axis."""
    circles = changes.until_geometry_changes(model.document, _motor_circles)
    # A gear that is labelled "Motor pinion" is no motor, and neither is an assembly that contains the gears.
    own_labels = {obj.Label for model_gear in model.gears for obj in model_gear.objects} if circles else set()
    circles = [circle for circle in circles if circle.motor not in own_labels]
    motors = {}
    for gear in (model_gear.gear for model_gear in gears if model_gear.gear.kind != GearKind.RACK):
        on_axis = [((circle.centre - gear.centre).length, circle.motor) for circle in circles if _faces(circle, gear)]
        if on_axis:
            motors[gear.id] = min(on_axis)[1]
    return motors


def _faces(circle: _Circle, gear: Gear) -> bool:
    if abs(circle.axis.dot(gear.axis)) < _LEAST_COSINE:
        return False
    offset = circle.centre - gear.centre
    gap = abs(offset.dot(gear.axis)) - gear.face_width / 2.0
    return offset.cross(gear.axis).length <= _LARGEST_OFFSET and gap <= _LONGEST_REACH * gear.diameter


def _motor_circles(document: Any) -> list[_Circle]:
    circles = []
    for obj in document.Objects:
        if names_a_motor(obj.Label):
            for shape in _placed_shapes(obj):
                for curve in _circles_of(shape):
                    circles.append(_Circle(obj.Label, vec(curve.Center), vec(curve.Axis)))
    return circles


def _placed_shapes(obj: Any) -> Iterator[Any]:
    """The solid shape of the object at each of its places. The hidden original of a link is no motor."""
    places = [(root, path) for root, path in obj.Parents if root.Document == obj.Document] or [(obj, "")]
    for root, path in places:
        if root.Visibility or not any(user.isDerivedFrom("App::Link") for user in root.InList):
            shape = Part.getShape(root, path)
            if not shape.isNull() and shape.Faces:
                yield shape


def _circles_of(shape: Any) -> Iterator[Any]:
    for edge in shape.Edges:
        try:
            curve = edge.Curve
        except TypeError:  # A degenerate edge has no curve.
            continue
        if isinstance(curve, Part.Circle):
            yield curve
