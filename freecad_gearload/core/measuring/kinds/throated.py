"""Measures throated worm wheels in their middle plane. Only there do they have the teeth of an ordinary gear."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import NamedTuple, Sequence

import numpy as np

from ...basics.terms import GearKind, Origin
from ...gears.gear import BasicRack, Gear, hand_of
from ...gears.pair import WORM_MODULE_TOLERANCE
from ..flanks import plane_involute
from ..numerics import Array, circular_mean
from ..samples import Axis, Border, as_vec
from ..solid_check import coordinates
from ..standards import (
    NON_STANDARD_COST,
    PRESSURE_ANGLES,
    Limits,
    MeasuredShape,
    Option,
    module_costs,
    rounded,
    snapped_angle_within,
)

_LEVELS = 41  # The rim is probed at this many places along the axis.
_LEAST_HOLLOW = 0.04  # Modules by which the rim rises on both sides of the throat.
_LOWEST_THROAT = 0.1  # Modules above the middle of the teeth.
_THROAT_RADII = Limits(1.5, 25.0)  # The radius of the hollow, in modules.
_DEPTHS = Limits(1.5, 3.0)  # Modules.
_THICKNESSES = Limits(0.33, 0.66)  # At half depth, as a share of the pitch.
_STRAIGHTNESS = 0.04  # A flank that turns by less than this many radians is straight.
_LARGEST_SHIFT = 1.0
_SHIFT_ERROR = 0.06
_USUAL_CLEARANCE = 0.2  # Modules.
_ANGLE_ERROR = 1.5  # Degrees. The flanks of a throated wheel are seldom drawn exactly.
_MATE_ANGLE_ERROR = 4.0  # Degrees by which a wheel may seem to differ from the worm that it was cut with.


class _WheelTeeth(NamedTuple):
    """The teeth in the middle plane."""

    axis: Axis  # It starts in the middle plane.
    number: int
    radii: Limits  # The root and the throat.
    base_radius: float
    base_half_angle: float  # Half the angle between the two flanks of a tooth, at the base circle.
    twist: float  # In rad/mm.
    face_width: float

    def thickness_at(self, radius: float) -> float:
        """The thickness of a tooth, as a share of the pitch."""
        lost_to_involute = float(plane_involute(np.array(radius), np.array(self.base_radius)))
        return (self.base_half_angle - lost_to_involute) * self.number / math.pi


def measure_throated(border: Border, axis: Axis, teeth: int) -> MeasuredShape | None:
    """`border` has the faces of one tooth."""
    flanks = border.where(border.face_means(border.faces_sideways) > 0.5)
    if flanks.is_empty:
        return None
    throat_z = _throat_position(flanks, module=2.0 * float(flanks.r.mean()) / teeth)
    if throat_z is None:
        return None
    section = _section(flanks, throat_z)
    if section.is_empty:
        return None
    radii = Limits(float(_section(border, throat_z).r.min()), float(section.r.max()))
    section = section.where(section.faces_sideways)
    upper = section.where(section.r > radii.low + 0.4 * radii.width)
    sides = np.sign(upper.n_t)
    if len(np.unique(sides)) < 2 or np.median(upper.n_r) <= 0.0:
        return None
    pitch = 2.0 * math.pi / teeth
    leans = np.arctan2(upper.n_r, np.abs(upper.n_t))  # The pressure angle at each point.
    if _has_straight_flanks(section, radii):
        # Each gap is one imprint of the thread, so the pressure angle is half the angle between its two sides.
        middle_leans = np.arcsin(np.minimum(np.sin(leans) * upper.r / radii.middle, 1.0))
        base_radius = radii.middle * math.cos(float(middle_leans.mean()) + pitch / 4.0)
        to_base_circle = middle_leans - leans + plane_involute(np.array(radii.middle), np.array(base_radius))
    else:
        base_radius = float(np.mean(upper.r * np.cos(leans)))  # Every normal of an involute touches the base circle.
        to_base_circle = plane_involute(upper.r, np.array(base_radius))
    starts = upper.angle + sides * to_base_circle
    base_angle = circular_mean(starts[sides > 0], pitch) - circular_mean(starts[sides < 0], pitch)
    # With many teeth, the flanks start more than one pitch apart, so the whole pitches are removed at half depth.
    lost_angle = 2.0 * float(plane_involute(np.array(radii.middle), np.array(base_radius)))
    measured = _WheelTeeth(
        axis=Axis(axis.point + axis.direction * throat_z, axis.direction),
        number=teeth,
        radii=radii,
        base_radius=base_radius,
        base_half_angle=((base_angle - lost_angle) % pitch + lost_angle) / 2.0,
        twist=_twist_at(radii.middle, section),
        face_width=float(np.ptp(flanks.z)),
    )
    if not _THICKNESSES.include(measured.thickness_at(radii.middle)):
        return None
    shape = _WheelShape(measured)
    return shape if shape.options else None


def with_throat(wheel: Gear, edges: Sequence[Array], worm_position: float) -> Gear:
    """The wheel with the tips that it has at its worm, if its rim is hollow there. The hollow may have any form.

    `edges` has points along each edge of the solid. `worm_position` is measured along the axis from mid-face.
    """
    if not edges:
        return wheel
    height, along, _ = coordinates(wheel, np.concatenate(edges))
    is_on_one_edge = np.diff(np.repeat(np.arange(len(edges)), [len(points) for points in edges])) == 0
    tip_height = wheel.basic_rack.addendum * wheel.module

    def rim_at(position: float) -> float:
        offsets = along - position
        before = np.flatnonzero((offsets[:-1] * offsets[1:] <= 0.0) & (np.diff(offsets) != 0.0) & is_on_one_edge)
        shares = offsets[before] / (offsets[before] - offsets[before + 1])
        heights = height[before] + shares * np.diff(height)[before]
        return float(heights[heights < tip_height + wheel.module].max(initial=0.0))

    throat = rim_at(worm_position)
    # A round tip has no edge along it, so the throat is also compared with the rim that the edges show elsewhere.
    highest = max(map(rim_at, np.linspace(-0.5, 0.5, _LEVELS + 2)[1:-1] * wheel.face_width))
    if not _LOWEST_THROAT * wheel.module < throat < min(highest, tip_height) - _LEAST_HOLLOW * wheel.module:
        return wheel
    return replace(wheel, basic_rack=replace(wheel.basic_rack, addendum=round(throat / wheel.module, 3)))


def _has_straight_flanks(section: Border, radii: Limits) -> bool:
    """Along a straight flank, all the tangents pass the axis at the same distance."""
    distances = section.r * section.n_r / np.hypot(section.n_r, section.n_t)
    return bool(np.ptp(section.r) > 0.5 * radii.width and np.ptp(distances) < _STRAIGHTNESS * radii.middle)


def _section(border: Border, z: float) -> Border:
    """The points at which the edges cross the plane at `z`."""
    is_above = border.z > z
    before = np.flatnonzero((is_above[:-1] != is_above[1:]) & (np.diff(border.edge) == 0))
    share = (z - border.z[before]) / (border.z[before + 1] - border.z[before])
    columns = border._replace(angle=np.unwrap(border.angle))[2:]
    between = [column[before] + share * (column[before + 1] - column[before]) for column in columns]
    return Border(border.face[before], border.edge[before], *between)


def _throat_position(flanks: Border, module: float) -> float | None:
    """The z at which the rim is lowest. It is None unless the rim is hollow in the shape of an arc."""
    z = np.linspace(flanks.z.min(), flanks.z.max(), _LEVELS + 2)[1:-1]
    rim = np.array([_section(flanks, level).r.max(initial=0.0) for level in z])
    hollow = np.minimum(np.maximum.accumulate(rim), np.maximum.accumulate(rim[::-1])[::-1]) - rim
    is_in_hollow = hollow > 0.1 * hollow.max()
    if not rim.all() or hollow.max() < _LEAST_HOLLOW * module or is_in_hollow.sum() < _LEVELS // 5:
        return None
    z, rim = z[is_in_hollow], rim[is_in_hollow]
    # The equation of a circle is linear in its unknowns: 2 z z_0 + 2 r r_0 + constant = z² + r².
    design = np.column_stack([2.0 * z, 2.0 * rim, np.ones(len(z))])
    z_0, r_0, _ = np.linalg.lstsq(design, z * z + rim * rim, rcond=None)[0]
    distances = np.hypot(z - z_0, rim - r_0)
    is_arc = distances.std() < 0.1 * hollow.max() and _THROAT_RADII.include(distances.mean() / module)
    return float(z_0) if is_arc and r_0 > rim.max() and z[0] < z_0 < z[-1] else None


def _twist_at(radius: float, section: Border) -> float:
    """If a worm has cut the teeth, their twist grows from the root to the tip."""
    twists: Array = -section.n_z / (section.n_t * section.r)
    if not section.r.min() < radius < section.r.max():
        return float(twists.mean())
    return float(np.polyfit(section.r - radius, twists, 1)[1])


class _WheelShape(MeasuredShape):
    """The flanks are too rough to fix the module. It follows from the size of the wheel, or from its worm."""

    def __init__(self, teeth: _WheelTeeth) -> None:
        self._teeth = teeth
        self._unshifted_module = round(2.0 * teeth.radii.middle / (teeth.number - _USUAL_CLEARANCE), 4)
        costs = {self._unshifted_module: NON_STANDARD_COST, **module_costs()}
        options = [self._option(module, cost) for module, cost in costs.items()]
        super().__init__([option for option in options if option])

    def option_for_mate(self, mate: Gear, shaft_angle: float) -> Option | None:
        if mate.kind != GearKind.WORM:
            return None
        option = self._option(mate.module, 0.0)
        if option is None:
            return None
        angles = [option.gear.pressure_angle]
        # A wheel that is drawn a little too large or too small has the worm's angle at half the depth of its teeth.
        if math.isclose(self._unshifted_module, mate.module, rel_tol=WORM_MODULE_TOLERANCE):
            angles += [own.gear.pressure_angle for own in [self._option(self._unshifted_module, 0.0)] if own]
        if min(abs(angle - mate.pressure_angle) for angle in angles) > _MATE_ANGLE_ERROR:
            return option
        return Option(0.0, replace(option.gear, pressure_angle=mate.pressure_angle))

    def with_tooth_size(self, module: float | None, pressure_angle: float | None) -> Gear:
        gear = ((self._option(module, 0.0) if module else None) or self.options[0]).gear
        return replace(gear, pressure_angle=pressure_angle or gear.pressure_angle)

    def _option(self, module: float, cost: float) -> Option | None:
        """The wheel with this transverse module. It is None if the shape rules it out."""
        teeth = self._teeth
        radius = module * teeth.number / 2.0
        shift_by_depth = (teeth.radii.middle - radius) / module + _USUAL_CLEARANCE / 2.0
        has_gear_size = _DEPTHS.include(teeth.radii.width / module) and abs(shift_by_depth) < _LARGEST_SHIFT + 0.1
        if not has_gear_size or radius <= teeth.base_radius:
            return None
        tan_alpha_t = math.tan(math.acos(teeth.base_radius / radius))
        beta = math.atan(teeth.twist * radius)
        pressure_angle, angle_cost = snapped_angle_within(
            math.degrees(math.atan(tan_alpha_t * math.cos(beta))), _ANGLE_ERROR
        )
        if not PRESSURE_ANGLES.include(pressure_angle):
            return None
        shift_by_flanks = math.pi * (teeth.thickness_at(radius) - 0.5) / (2.0 * tan_alpha_t)
        # Backlash thins the teeth and a deep throat shortens them, so only the shift that both signs show counts.
        shift = rounded(float(np.median([0.0, shift_by_depth, shift_by_flanks])), 1.0, _SHIFT_ERROR)
        helix_angle = rounded(math.degrees(beta), 90.0, 0.1)
        gear = Gear(
            id="",
            kind=GearKind.WORM_WHEEL,
            teeth=teeth.number,
            module=module,
            face_width=rounded(teeth.face_width, 0.01, 1e-3),
            pressure_angle=pressure_angle,
            helix_angle=round(abs(helix_angle), 2),
            hand=hand_of(helix_angle),
            profile_shift=shift,
            basic_rack=BasicRack(
                rounded((teeth.radii.high - radius) / module - shift, 0.05, 0.01),
                rounded((radius - teeth.radii.low) / module + shift, 0.05, 0.01),
            ),
            centre=teeth.axis.at(0.0),
            axis=as_vec(teeth.axis.direction),
            origin=Origin.MEASURED,
        )
        return Option(cost + 0.5 * angle_cost + 3.0 * abs(shift_by_depth), gear, is_standard=cost < NON_STANDARD_COST)
