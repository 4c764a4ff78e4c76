"""Adds the shafts, keys and bearings of the examples, and turns their gears into mesh.

Each part lies on the Z axis of its container, and its sizes are in mm.
"""

from __future__ import annotations

import math
from typing import Any, NamedTuple, Sequence

import FreeCAD
import Part
from FreeCAD import Vector

from ...core.basics.progress import pause
from ...core.basics.terms import GearKind
from ...core.basics.text import tr
from ...core.basics.vectors import ZERO, Vec
from ...core.gears.contact import Contact
from ..document.frames import container_placement, vec
from ..model.model import model_of

_CHAMFER = 1.0
_FILLET = 0.8
_CLEARANCE_ABOVE_KEY = 0.3
_KEY_COLOUR = (0.75, 0.6, 0.3)
_BEARING_COLOUR = (0.45, 0.55, 0.7)


class Key(NamedTuple):
    """A parallel key with round ends. It lies on the +X side of its seat."""

    at: float
    seat_diameter: float
    width: float
    height: float
    length: float
    depth: float  # The depth of its keyway in the shaft.

    @property
    def floor(self) -> float:
        return self.seat_diameter / 2.0 - self.depth


def add_assembly(label: str, members: list[Any], position: Vec, axis: Vec) -> Any:
    """A container for a shaft and its gears. Its local Z direction points along `axis`."""
    part = members[0].Document.addObject("App::Part", "Part")
    part.Label = label
    part.addObjects(members)
    rotation = FreeCAD.Rotation(Vector(0, 0, 1), Vector(*axis))
    part.Placement = FreeCAD.Placement(Vector(*position), rotation)
    return part


def put_on_rod(gear: Any, diameter: float, start: float, end: float, axis: Vec, position: Vec = ZERO) -> None:
    """Makes an assembly of the gear and a plain shaft."""
    rod = gear.Document.addObject("Part::Cylinder", "Rod")
    rod.Label = tr("{gear} shaft", gear=gear.Label)
    rod.Radius = diameter / 2.0
    rod.Height = end - start
    rod.Placement.Base.z = start
    add_assembly(tr("{name} assembly", name=gear.Label), [gear, rod], position, axis)


def add_stepped_shaft(
    document: Any, label: str, places: Sequence[float], diameters: Sequence[float], keys: Sequence[Key]
) -> Any:
    """Each diameter reaches from one place to the next. The shoulders have fillets, and the ends have chamfers."""
    radii = [diameter / 2.0 for diameter in diameters]
    corners = [(0.0, places[0]), (radii[0] - _CHAMFER, places[0]), (radii[0], places[0] + _CHAMFER)]
    for place, before, after in zip(places[1:], radii, radii[1:]):
        corners += [(before, place), (after, place)]
    corners += [(radii[-1], places[-1] - _CHAMFER), (radii[-1] - _CHAMFER, places[-1]), (0.0, places[-1])]
    shape = _revolved(corners)
    shape.rotate(Vector(), Vector(0, 0, 1), 180.0)  # This keeps the seam of the faces away from the keyways.
    inner_corners = {(place, min(before, after)) for place, before, after in zip(places[1:], radii, radii[1:])}
    shape = shape.makeFillet(_FILLET, [edge for edge in shape.Edges if _place_and_radius(edge) in inner_corners])
    return _add_solid(document, "Shaft", label, shape.cut([_key_shape(key) for key in keys]))


def add_key(document: Any, label: str, key: Key) -> Any:
    return _add_solid(document, "Key", label, _key_shape(key), _KEY_COLOUR)


def add_ring_bearing(document: Any, label: str, bore: float, outside: float, width: float, start: float) -> Any:
    inner, outer = bore / 2.0, outside / 2.0
    ring = _revolved([(inner, start), (outer, start), (outer, start + width), (inner, start + width)])
    return _add_solid(document, "Ring", label, ring, _BEARING_COLOUR)


def add_keyed_bore(gear: Any, key: Key) -> None:
    """Gives an example gear the bore and the keyway for this key."""
    keyway_depth = key.height - key.depth + _CLEARANCE_ABOVE_KEY
    for name, size in {"bore": key.seat_diameter, "keyway_width": key.width, "keyway_depth": keyway_depth}.items():
        gear.addProperty("App::PropertyLength", name, "Bore")
        setattr(gear, name, size)


def _revolved(corners: Sequence[tuple[float, float]]) -> Any:
    """Each corner of the outline has a radius and a place."""
    outline = Part.makePolygon([Vector(radius, 0.0, place) for radius, place in [*corners, corners[0]]])
    return Part.Face(outline).revolve(Vector(), Vector(0, 0, 1), 360.0)


def _place_and_radius(edge: Any) -> tuple[float, float] | None:
    if edge.Degenerated or not isinstance(edge.Curve, Part.Circle):
        return None
    return round(edge.Curve.Center.z, 6), round(edge.Curve.Radius, 6)


def _key_shape(key: Key) -> Any:
    radius = key.width / 2.0
    low, high = key.at - key.length / 2.0 + radius, key.at + key.length / 2.0 - radius

    def point(sideways: float, place: float) -> Any:
        return Vector(key.floor, sideways, place)

    edges = [
        Part.LineSegment(point(radius, low), point(radius, high)),
        Part.Arc(point(radius, high), point(0.0, high + radius), point(-radius, high)),
        Part.LineSegment(point(-radius, high), point(-radius, low)),
        Part.Arc(point(-radius, low), point(0.0, low - radius), point(radius, low)),
    ]
    return Part.Face(Part.Wire([edge.toShape() for edge in edges])).extrude(Vector(key.height, 0.0, 0.0))


def _add_solid(document: Any, name: str, label: str, shape: Any, colour: tuple[float, ...] | None = None) -> Any:
    pause()
    obj = document.addObject("Part::Feature", name)
    obj.Label = label
    obj.Shape = Part.Solid(shape.Shells[0]) if shape.ShapeType != "Solid" else shape
    if colour and FreeCAD.GuiUp:
        obj.ViewObject.ShapeColor = colour
    return obj


def turn_into_mesh(document: Any, first: Any, second: Any) -> None:
    """Turns `second` about its own axis until one of its tooth spaces meets a tooth of `first`."""
    document.recompute()
    model = model_of(document)
    first_id = model.named(first.Name).gear.id
    second_id = model.named(second.Name).gear.id
    contact = next(contact for contact in model.contacts if set(_gear_ids(contact)) == {first_id, second_id})
    # On its local X axis, an external gear has a tooth and a ring has a tooth space.
    tooth_to_space = 0.0 if contact.pair.gears[1].kind == GearKind.INTERNAL else 0.5
    first_phase = _tooth_phase(first, first_id, contact)
    second_phase = _tooth_phase(second, second_id, contact)
    pitches = (tooth_to_space + contact.wheel_sense * first_phase - second_phase) % 1.0
    turn = FreeCAD.Rotation(Vector(0, 0, 1), 360.0 * pitches / second.num_teeth)
    second.Placement = second.Placement * FreeCAD.Placement(Vector(), turn)
    second.purgeTouched()  # Its teeth are the same, and they are slow to build again.


def _gear_ids(contact: Contact) -> list[str]:
    return [gear.id for gear in contact.pair.gears]


def _tooth_phase(obj: Any, gear_id: str, contact: Contact) -> float:
    """The angle from the pitch point to the gear's local X axis, counted in tooth pitches."""
    index = _gear_ids(contact).index(gear_id)
    placement = container_placement(obj) * obj.Placement
    local_x = vec(placement.Rotation.multVec(Vector(1, 0, 0)))
    angle = math.atan2(local_x.dot(contact.forward(index)), local_x.dot(contact.outward(index)))
    return angle * contact.pair.gears[index].teeth / math.tau
