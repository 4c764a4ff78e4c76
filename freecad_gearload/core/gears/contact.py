"""Finds where two placed gears touch, or raises CannotMesh with the reason why they do not."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

from ..basics.codes import Code
from ..basics.elementwise import Flag, Real
from ..basics.errors import GearLoadError
from ..basics.terms import GearKind
from ..basics.text import say, sentences
from ..basics.vectors import Vec, closest_points, total
from . import involute
from .clearances import extra_distance
from .cones import pitch_angles
from .gear import HAND_SIGN, Gear
from .pair import (
    Pair,
    bevel_pair,
    cylindrical_pair,
    has_profile,
    nominal_distance,
    skew_distance,
    skew_pair,
    unrolled_pair,
)

PARALLEL_TOLERANCE = 3.0  # Axes that are placed by hand count as parallel up to this angle, in degrees.
SAME_AXIS = 0.25  # Parallel axes count as one axis up to this distance, in modules.
_LEAST_WORM_SHAFT_ANGLE = 30.0  # Degrees.
_LEAST_SHARED_FACE = 0.02  # Of the narrower face width.
_MOST_PAST_RACK_END = 2.0  # Modules.
_MOST_WORM_OVERHANG = 0.4  # Of the worm's diameter. A worm whose axis passes beside the wheel's face still cuts it.
RING_TEETH_ADVICE = say("Give the ring at least 9 teeth more than the pinion.")
_DEEPEST_MESH = 1.0  # Modules by which gears may sink into each other and still count as a mesh.
_LOOSEST_MESH = 0.9  # The share of the working depth by which gears may be drawn apart and still count as a mesh.
_NEAR_MISS = 1.0  # Modules by which gears may miss each other and still look as if they were meant to mesh.
_LIKE_MODULES = 0.02  # The relative difference up to which the modules of any teeth count as alike.
_PITCH_CIRCLE_BESIDE_TEETH = 0.3  # Modules by which a pitch circle may miss the teeth, if their pitches are alike.
_CONE_ANGLE_TOLERANCE = 1.2  # Degrees.
_WRONG_KINDS = say("The kind {first:term} cannot run with the kind {second:term}. Choose another pair.")
_AXES_PASS = say("Their axes pass each other {offset:.4g mm} from the middle of {gear:part}. Move that gear there.")
_SMALL_RING = say(
    "A ring needs more teeth than its pinion, but the ring has {ring_teeth:g} and the pinion has {pinion_teeth:g}."
)
_CONES_APART = say(
    "Their pitch cones do not touch. Their apexes are {distance:.3f mm} apart, and their axes cross at "
    "{angle:.1f °}. Bring the apexes together, with a shaft angle of {needed:.1f °}."
)


class CannotMesh(GearLoadError):
    """The gears are not in mesh. `near` marks a pair that looks as if it was meant to mesh."""

    def __init__(self, first: Gear, second: Gear, reason: str, code: Code = Code.NO_MESH, near: bool = False) -> None:
        fact = say("{first:Part} and {second:part} do not mesh.", first=first.id, second=second.id)
        super().__init__(sentences([fact, reason]))
        self.code = code
        self.near = near


@dataclass(frozen=True)
class Contact:
    """A pair of gears with its position in the model. The index 0 means the pinion, and 1 the wheel."""

    pair: Pair
    point: Vec  # The pitch point, at the middle of the shared face.
    normal: Vec  # Perpendicular to both pitch surfaces, from the pinion into the wheel.
    real_wheel: Gear | None = None  # The wheel at its real position, if it was only imagined to be in mesh.

    def real_gear(self, index: int) -> Gear:
        """The gear at its real position in the model."""
        if index == 0 or self.real_wheel is None:
            return self.pair.gears[index]
        return self.real_wheel

    def in_model(self, index: int, vector: Vec) -> Vec:
        """A direction on a gear, turned with that gear to its real position."""
        if index == 0 or self.real_wheel is None:
            return vector
        components = [vector.dot(unit) for unit in _local_axes(self.pair.gears[1])]
        return total(unit * component for unit, component in zip(_local_axes(self.real_wheel), components))

    def point_on(self, index: int) -> Vec:
        """The pitch point on a gear, moved with that gear to its real position."""
        if index == 0 or self.real_wheel is None:
            return self.point
        return self.real_wheel.centre + self.in_model(1, self.point - self.pair.gears[1].centre)

    def outward(self, index: int) -> Vec:
        """The direction from a gear's axis to the pitch point."""
        gear = self.pair.gears[index]
        if gear.kind == GearKind.RACK:
            return gear.facing
        return (self.point - gear.centre).across(gear.axis).unit()

    def forward(self, index: int) -> Vec:
        """The direction in which a gear's teeth move at the pitch point when the gear turns anticlockwise."""
        return self.pair.gears[index].axis.cross(self.outward(index))

    def tooth_line(self, index: int) -> Vec:
        """The direction along a gear's teeth at the pitch point."""
        gear = self.pair.gears[index]
        forward = self.forward(index)
        along_face = self.normal.cross(forward).unit()
        # The pitch cone of a bevel gear may be flat, so its positive end is taken as the end away from the apex.
        towards_positive_end = self.point - gear.apex if gear.kind == GearKind.BEVEL else gear.axis
        if along_face.dot(towards_positive_end) <= 0:
            along_face = -along_face
        tan_working_helix_angle = HAND_SIGN[gear.hand] * math.tan(gear.beta) * self.working_circle_scale(index)
        return (along_face + forward * tan_working_helix_angle).unit()

    def working_circle_scale(self, index: int) -> float:
        """A gear's working pitch diameter, divided by its reference diameter."""
        gear = self.pair.gears[index]
        return 1.0 if gear.kind == GearKind.BEVEL else 2.0 * self.pair.pitch_radii[index] / gear.diameter

    @cached_property
    def across_teeth(self) -> Vec:
        """The direction in the pitch plane that is perpendicular to the teeth.

        It points the way that the teeth move when the pinion turns anticlockwise.
        """
        across = self.normal.cross(self.tooth_line(0)).unit()
        return across if across.dot(self.forward(0)) > 0 else -across

    @property
    def wheel_sense(self) -> float:
        """+1 if both gears turn the same way, otherwise -1. Each gear is seen from the positive end of its axis."""
        return math.copysign(1.0, self.forward(1).dot(self.across_teeth))


def _local_axes(gear: Gear) -> tuple[Vec, Vec, Vec]:
    side = gear.facing if gear.kind == GearKind.RACK else gear.axis.any_normal()
    return gear.axis, side, gear.axis.cross(side)


def pinion_first(first: Gear, second: Gear) -> tuple[Gear, Gear]:
    """A worm always comes first, and an internal gear or a rack last. Otherwise the smaller gear comes first."""

    def rank(gear: Gear) -> tuple[bool, bool, float]:
        return gear.kind != GearKind.WORM, gear.kind in (GearKind.INTERNAL, GearKind.RACK), gear.teeth

    return (second, first) if rank(second) < rank(first) else (first, second)


def kinds_suit(pinion: Gear, wheel: Gear) -> bool:
    """Whether gears of these two kinds can run together."""
    if pinion.is_cylindrical:
        return wheel.is_cylindrical or wheel.kind in (GearKind.INTERNAL, GearKind.RACK)
    if pinion.kind == GearKind.WORM:
        return wheel.is_cylindrical
    return pinion.kind == wheel.kind == GearKind.BEVEL


def check_kinds_suit(pinion: Gear, wheel: Gear) -> None:
    if not kinds_suit(pinion, wheel):
        raise CannotMesh(pinion, wheel, say(_WRONG_KINDS, first=pinion.kind, second=wheel.kind), Code.KIND)


def find_contact(first: Gear, second: Gear) -> Contact:
    """The contact of two gears as they are placed. Raises CannotMesh if they do not touch."""
    pinion, wheel = pinion_first(first, second)
    check_kinds_suit(pinion, wheel)
    if pinion.kind == GearKind.BEVEL:
        return _bevel_contact(pinion, wheel)
    tilt = pinion.axis.tilt_to(wheel.axis)
    if has_profile(pinion, wheel) and (tilt > PARALLEL_TOLERANCE or pinion.kind == GearKind.WORM):
        raise CannotMesh(pinion, wheel, say("Teeth that are no involutes are only rated on parallel axes."))
    if pinion.kind == GearKind.WORM and tilt < _LEAST_WORM_SHAFT_ANGLE:
        reason = say("Their axes are {tilt:.1f °} apart. Set the worm at a right angle to its wheel.", tilt=tilt)
        raise CannotMesh(pinion, wheel, reason)
    if tilt <= PARALLEL_TOLERANCE:
        return _parallel_contact(pinion, wheel)
    if wheel.is_cylindrical and (pinion.beta or wheel.beta):
        return _skew_contact(pinion, wheel)
    raise CannotMesh(pinion, wheel, say("Their axes are {tilt:.1f °} apart. Make them parallel.", tilt=tilt))


def _parallel_contact(pinion: Gear, wheel: Gear) -> Contact:
    check_ring_is_larger(pinion, wheel)
    face_middle, face_width = _shared_face(pinion, wheel)
    if wheel.kind == GearKind.RACK:
        distance, normal = _distance_to_rack(pinion, wheel, face_middle)
    else:
        distance, normal = _distance_to_wheel(pinion, wheel, face_middle)
    if has_profile(pinion, wheel):
        pair = unrolled_pair(pinion, wheel, distance, face_width)
        _check_teeth_interlock(pair)
        return Contact(pair, face_middle + normal * pair.pitch_radii[0], normal)
    tight_distance = involute.backlash_free_distance(pinion, wheel)
    _check_centre_distance(pinion, wheel, distance, tight_distance)
    _check_flanks_exist(pinion, wheel)
    pair = cylindrical_pair(pinion, wheel, distance, face_width)
    if not pair.contact_ratio > 0.0:  # NaN fails too.
        reason = say("At {distance:.3f mm} their involutes do not touch.", distance=distance)
        advice = say("Move them to {needed:.3f mm}.", needed=tight_distance)
        raise CannotMesh(pinion, wheel, sentences([reason, advice]), Code.CENTRE_DISTANCE, near=True)
    return Contact(pair, face_middle + normal * pair.pitch_radii[0], normal)


def _check_teeth_interlock(pair: Pair) -> None:
    """Teeth of any shape are in mesh if they reach into each other, and have a like pitch there."""
    pinion, wheel = pair.gears
    needed = nominal_distance(pinion, wheel)
    drawn_apart = extra_distance(wheel, pair.centre_distance, needed)
    overlap = sum(gear.module * gear.basic_rack.addendum for gear in pair.gears) - drawn_apart
    depth = min(involute.addendum(gear) + involute.dedendum(gear) for gear in pair.gears)
    if not (1.0 - _LOOSEST_MESH) * depth <= overlap <= depth + _DEEPEST_MESH * pinion.module:
        reason = say("Their centre distance is {distance:.3f mm}.", distance=pair.centre_distance)
        advice = say("Move them to {needed:.3f mm}.", needed=needed)
        is_near = -_NEAR_MISS <= overlap / pinion.module <= depth / pinion.module + _DEEPEST_MESH + _NEAR_MISS
        raise CannotMesh(pinion, wheel, sentences([reason, advice]), Code.CENTRE_DISTANCE, near=is_near)
    if not _have_like_pitch(pair):
        reason = say(
            "Their pitches differ, {first:.4g mm} and {second:.4g mm}. Make them equal.",
            first=math.pi * pinion.transverse_module,
            second=math.pi * wheel.transverse_module,
        )
        raise CannotMesh(pinion, wheel, reason, Code.MODULE, near=True)


def _have_like_pitch(pair: Pair) -> bool:
    """The module of such teeth is only nominal. Their pitches are equal on the circles that roll on each other."""
    pinion, wheel = pair.gears
    if math.isclose(pinion.transverse_module, wheel.transverse_module, rel_tol=_LIKE_MODULES):
        return True
    r_1, r_2 = pair.pitch_radii
    on_wheel = pair.centre_distance - r_1 if wheel.kind == GearKind.RACK else wheel.sign * (r_2 - wheel.diameter / 2.0)
    margin = _PITCH_CIRCLE_BESIDE_TEETH * pinion.module
    return all(
        -involute.dedendum(gear) - margin <= height <= involute.addendum(gear) + margin
        for gear, height in ((pinion, r_1 - pinion.diameter / 2.0), (wheel, on_wheel))
    )


def _check_flanks_exist(pinion: Gear, wheel: Gear) -> None:
    for gear in (pinion, wheel):
        if gear.is_cylindrical and involute.tip_diameter(gear) <= gear.diameter * gear.cos_alpha_t:
            reason = say("The tips of {gear:part} lie inside its base circle, so it has no involute.", gear=gear.id)
            advice = say("Raise its profile shift.")
            raise CannotMesh(pinion, wheel, sentences([reason, advice]), Code.PROFILE_SHIFT, near=True)


def _shared_face(pinion: Gear, wheel: Gear) -> tuple[Vec, float]:
    """The middle of the shared face, as a point on the pinion's axis, and the width of that face."""
    # The offset is measured to the wheel's middle plane, because a small tilt moves the rim of a large wheel far.
    offset = (wheel.centre - pinion.centre).dot(wheel.axis) / pinion.axis.dot(wheel.axis)
    start = max(-pinion.face_width / 2.0, offset - wheel.face_width / 2.0)
    end = min(pinion.face_width / 2.0, offset + wheel.face_width / 2.0)
    if end - start < _LEAST_SHARED_FACE * min(pinion.face_width, wheel.face_width):
        reason = say("Their faces do not overlap. Move one gear by {offset:.4g mm} along its axis.", offset=abs(offset))
        raise CannotMesh(pinion, wheel, reason)
    return pinion.centre + pinion.axis * ((start + end) / 2.0), end - start


def _distance_to_rack(pinion: Gear, rack: Gear, face_middle: Vec) -> tuple[float, Vec]:
    """The distance from the pinion's axis to the rack's pitch plane, and the direction to the pitch point."""
    offset = face_middle - rack.centre
    past_end = abs(offset.dot(rack.axis.cross(rack.facing))) - rack.length / 2.0
    if past_end > _MOST_PAST_RACK_END * rack.module:
        reason = say("The pinion is {past_end:.4g mm} past the rack's end. Move it along the rack.", past_end=past_end)
        raise CannotMesh(pinion, rack, reason)
    return offset.dot(rack.facing), -rack.facing.across(pinion.axis).unit()


def _distance_to_wheel(pinion: Gear, wheel: Gear, face_middle: Vec) -> tuple[float, Vec]:
    """The centre distance, and the direction from the pinion's axis to the pitch point."""
    on_wheel_axis = wheel.centre + wheel.axis * (face_middle - wheel.centre).dot(wheel.axis)
    between_axes = (on_wheel_axis - face_middle).across(pinion.axis)
    if between_axes.length < SAME_AXIS * pinion.module:
        distance_of = nominal_distance if has_profile(pinion, wheel) else involute.backlash_free_distance
        needed = distance_of(pinion, wheel)
        advice = say("Move one gear to a centre distance of {needed:.3f mm}.", needed=needed) if needed > 0.0 else ""
        raise CannotMesh(pinion, wheel, sentences([say("They are on the same axis."), advice]))
    return between_axes.length, between_axes.unit() * wheel.sign


def _skew_contact(pinion: Gear, wheel: Gear) -> Contact:
    on_pinion_axis, on_wheel_axis = closest_points(pinion.centre, pinion.axis, wheel.centre, wheel.axis)
    for gear, closest_point, overhang in (
        (pinion, on_pinion_axis, pinion.module),
        (wheel, on_wheel_axis, _MOST_WORM_OVERHANG * pinion.worm_diameter),
    ):
        offset = (closest_point - gear.centre).length
        if offset > gear.face_width / 2.0 + overhang:
            raise CannotMesh(pinion, wheel, say(_AXES_PASS, offset=offset, gear=gear.id))
    between_axes = on_wheel_axis - on_pinion_axis
    _check_centre_distance(pinion, wheel, between_axes.length, skew_distance(pinion, wheel))
    pair = skew_pair(pinion, wheel, between_axes.length, math.radians(pinion.axis.tilt_to(wheel.axis)))
    normal = between_axes.unit()
    return Contact(pair, on_pinion_axis + normal * pair.pitch_radii[0], normal)


def _bevel_contact(pinion: Gear, wheel: Gear) -> Contact:
    shaft_angle = pinion.axis.angle_to(wheel.axis)
    if not PARALLEL_TOLERANCE < shaft_angle < 180.0 - PARALLEL_TOLERANCE:
        needed = pinion.pitch_angle + wheel.pitch_angle
        reason = say("Their axes are parallel. Turn one gear so that the axes cross at {angle:.1f °}.", angle=needed)
        raise CannotMesh(pinion, wheel, reason)
    _check_cones_touch(pinion, wheel)
    pair = bevel_pair(pinion, wheel, math.radians(shaft_angle))
    if not 0.0 < pair.face_width < pair.cone_distance:
        reason = say("Their teeth lie at different distances from the apex. Give them the same module.")
        raise CannotMesh(pinion, wheel, reason, Code.MODULE, near=True)
    on_pinion_axis, on_wheel_axis = closest_points(pinion.centre, pinion.axis, wheel.centre, wheel.axis)
    apex = (on_pinion_axis + on_wheel_axis) * 0.5
    delta_1 = pair.pitch_angles[0]
    towards_wheel = wheel.axis.across(pinion.axis).unit()
    along_cone = pinion.axis * math.cos(delta_1) + towards_wheel * math.sin(delta_1)
    normal = towards_wheel * math.cos(delta_1) - pinion.axis * math.sin(delta_1)
    return Contact(pair, apex + along_cone * (pair.cone_distance - pair.face_width / 2.0), normal)


def check_ring_is_larger(pinion: Gear, wheel: Gear) -> None:
    if wheel.kind == GearKind.INTERNAL and wheel.teeth <= pinion.teeth:
        reason = say(_SMALL_RING, ring_teeth=wheel.teeth, pinion_teeth=pinion.teeth)
        raise CannotMesh(pinion, wheel, sentences([reason, RING_TEETH_ADVICE]), Code.TEETH)


def is_within_reach(pinion: Gear, wheel: Gear, centre_distance: Real, tight_distance: Real) -> Flag:
    """Whether gears at this centre distance count as a mesh. At `tight_distance` they have no backlash."""
    extra_modules = extra_distance(wheel, centre_distance, tight_distance) / pinion.module
    return (extra_modules >= -_DEEPEST_MESH) & (extra_modules <= _LOOSEST_MESH * _working_depth(pinion, wheel))


def _is_near_miss(pinion: Gear, wheel: Gear, centre_distance: float, tight_distance: float) -> bool:
    extra_modules = extra_distance(wheel, centre_distance, tight_distance) / pinion.module
    return -_DEEPEST_MESH - _NEAR_MISS <= extra_modules <= _working_depth(pinion, wheel) + _NEAR_MISS


def _working_depth(pinion: Gear, wheel: Gear) -> Real:
    """The sum of the addenda, in modules."""
    return pinion.basic_rack.addendum + wheel.basic_rack.addendum


def _check_centre_distance(pinion: Gear, wheel: Gear, centre_distance: float, tight_distance: float) -> None:
    if math.isnan(tight_distance):
        reason = say("No centre distance suits their profile shifts. Bring their sum nearer to 0.")
        raise CannotMesh(pinion, wheel, reason)
    if not is_within_reach(pinion, wheel, centre_distance, tight_distance):
        reason = say("Their centre distance is {distance:.3f mm}.", distance=centre_distance)
        advice = say("Move them to {needed:.3f mm}.", needed=tight_distance)
        is_near = _is_near_miss(pinion, wheel, centre_distance, tight_distance)
        raise CannotMesh(pinion, wheel, sentences([reason, advice]), Code.CENTRE_DISTANCE, near=is_near)


def cone_advice(pinion: Gear, wheel: Gear, tolerance: float = _CONE_ANGLE_TOLERANCE) -> str:
    """Tells how to correct the pitch cones of two bevel gears. It is empty if they are within `tolerance` degrees."""
    shaft_angle = pinion.axis.angle_to(wheel.axis)
    delta_1, delta_2 = map(math.degrees, pitch_angles(pinion.teeth, wheel.teeth, math.radians(shaft_angle)))
    if max(abs(pinion.pitch_angle - delta_1), abs(wheel.pitch_angle - delta_2)) <= tolerance:
        return ""
    return say(
        "Their pitch cone angles are {pinion_angle:.2f °} and {wheel_angle:.2f °}. For {z1:g} and {z2:g} teeth at a "
        "shaft angle of {shaft_angle:.1f °}, make them {delta_1:.2f °} and {delta_2:.2f °}.",
        pinion_angle=pinion.pitch_angle,
        wheel_angle=wheel.pitch_angle,
        z1=pinion.teeth,
        z2=wheel.teeth,
        shaft_angle=shaft_angle,
        delta_1=delta_1,
        delta_2=delta_2,
    )


def _check_cones_touch(pinion: Gear, wheel: Gear) -> None:
    """The middles of the two faces must be close together, on the sides where the gears face each other."""
    pinion_middle = _face_middle(pinion, wheel)
    wheel_middle = _face_middle(wheel, pinion)
    gap = wheel_middle - pinion_middle
    mean_face_width = (pinion.face_width + wheel.face_width) / 2.0
    apex_distance = (pinion.apex - wheel.apex).length
    advice = cone_advice(pinion, wheel)
    if gap.length > mean_face_width and apex_distance < pinion.module and advice:
        raise CannotMesh(pinion, wheel, advice, Code.CONE_ANGLE, near=True)

    gap_across_cones = min(
        gap.across((pinion_middle - pinion.apex).unit()).length, gap.across((wheel_middle - wheel.apex).unit()).length
    )
    widest_gap = mean_face_width + pinion.module
    widest_gap_across_cones = max(2.0 * pinion.module, 0.35 * mean_face_width)
    if gap.length > widest_gap or gap_across_cones > widest_gap_across_cones:
        needed = pinion.pitch_angle + wheel.pitch_angle
        reason = say(_CONES_APART, distance=apex_distance, angle=pinion.axis.angle_to(wheel.axis), needed=needed)
        raise CannotMesh(pinion, wheel, reason, Code.APEX, near=gap.length < mean_face_width + 4.0 * pinion.module)


def _face_middle(gear: Gear, mate: Gear) -> Vec:
    """The point of a bevel gear's pitch cone at mid-face, on the side towards its mate."""
    mean_radius = gear.mean_cone_distance * math.sin(math.radians(gear.pitch_angle))
    return gear.centre + mate.axis.across(gear.axis).unit() * mean_radius
