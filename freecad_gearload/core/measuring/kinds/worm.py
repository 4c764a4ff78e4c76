"""Measures worms. Their flanks do not repeat face by face, but one screw motion slides them all along themselves."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ...basics.terms import GearKind, Origin
from ...gears.gear import BasicRack, Gear, hand_of
from ..numerics import Array, circular_mean, spread_by, wrapped
from ..samples import NORMAL, POSITION, Axis, Border, SampledSolid, as_vec, face_span_at
from ..standards import NON_STANDARD_COST, Limits, MeasuredShape, Option, rounded, snapped_angle_within, snapped_module

_MOST_FACES = 400
_MOST_TRIAL_FACES = 6  # The search for the screw motion starts from this many of the largest faces.
_FEWEST_POINTS = 12
_MOST_STARTS = 12
_THREAD_DEPTHS = Limits(1.3, 3.0)  # Modules.
_DEEPEST_SCREW = 1.95  # Modules. A trapezoidal thread may be as deep as this.
_STEEPEST_SCREW = 16.0  # Degrees. A trapezoidal thread has 14.5° or 15°.
_HALF_CLEARANCE = 0.125  # Modules by which the pitch line of a usual thread lies above half of its depth.
_PRESSURE_ANGLES = Limits(9.0, 27.0)  # Degrees. Screw threads have 27.5° or more.
_LARGEST_ERROR = 0.03  # Modules by which the flanks may deviate from the fitted thread.
_LARGEST_RADIAL_NORMAL = 0.55  # On a flank, the radial component of the normal is smaller than this.


class ShallowThread(MeasuredShape):
    """It may be a lead screw. It is a worm if it has a wheel."""


class _Screw(NamedTuple):
    """A screw motion."""

    axis: Axis
    advance: float  # In mm for each radian. It is positive for a right hand.


class _Thread(NamedTuple):
    """The flanks of a worm in its axial section, as parabolas about half the depth of the thread."""

    starts: int
    advance: float  # In mm for each radian.
    flank_distance: float  # The axial distance between the two flanks at half depth, plus any number of pitches.
    slope: float  # The tangent of the axial pressure angle at half depth.
    curvature: float
    deviation: float  # The standard deviation of the points from these flanks, in mm.

    @property
    def module(self) -> float:
        return 2.0 * abs(self.advance) / self.starts

    def slope_at(self, height: float) -> float:
        """`height` is measured from half depth, in mm."""
        return self.slope - 2.0 * self.curvature * height

    def thickness_at(self, height: float, pitch: float) -> float:
        return self.flank_distance % pitch - 2.0 * (self.slope - self.curvature * height) * height


def measure_worm(solid: SampledSolid, is_on_gear: Array) -> MeasuredShape | None:
    """`is_on_gear` marks the faces that belong to other gears."""
    faces = solid.free_form(np.flatnonzero(~is_on_gear).tolist())[:_MOST_FACES]
    for trial_face in faces[:_MOST_TRIAL_FACES]:
        screw = _screw_motion(solid.edge_points([trial_face]))
        if screw and _is_flank(solid, trial_face, screw):
            flanks = [face for face in faces if _is_flank(solid, face, screw)]
            screw = _screw_motion(solid.edge_points(flanks)) or screw
            axis = _refined_axis(solid, flanks, screw.axis)
            return _worm(Border.of(solid, flanks, axis), axis, screw.advance)
    return None


def _screw_motion(edge_points: Array) -> _Screw | None:
    """The screw motion that moves these points along their surface, which means perpendicular to their normals."""
    if len(edge_points) < _FEWEST_POINTS:
        return None
    positions, normals = edge_points[:, POSITION], edge_points[:, NORMAL]
    mean = positions.mean(axis=0)
    moments = np.cross(positions - mean, normals)
    # For any rotation, this matrix gives the translation that fits best.
    best_translation = -np.linalg.lstsq(normals, moments, rcond=1e-6)[0]
    direction = np.linalg.svd(moments + normals @ best_translation, full_matrices=False)[2][-1]
    translation = best_translation @ direction
    axis = Axis.through(mean + np.cross(direction, translation), direction)
    return _Screw(axis, advance=float(direction @ translation))


def _is_flank(solid: SampledSolid, face: int, screw: _Screw) -> bool:
    border = Border.of(solid, [face], screw.axis)
    if border.is_empty:
        return False
    tan_lead_angle = abs(screw.advance) / border.r.max()
    if not 0.01 < tan_lead_angle < 1.2:
        return False
    motion_along_normal = np.abs(border.n_t * border.r + border.n_z * screw.advance) / np.hypot(border.r, screw.advance)
    follows_screw = np.median(motion_along_normal) < 0.02
    is_mostly_steep = _is_steep(border).mean() > 0.7
    has_depth = np.ptp(border.r) > 0.01 * border.r.max()
    return bool(follows_screw and is_mostly_steep and has_depth)


def _is_steep(border: Border) -> Array:
    return np.abs(border.n_r) < _LARGEST_RADIAL_NORMAL


def _refined_axis(solid: SampledSolid, flanks: list[int], axis: Axis) -> Axis:
    """The edges along the thread lie on cylinders, so they give the axis much more precisely than the normals do."""
    edges = [edge[:, POSITION] for face in flanks for edge in solid.border(face)]
    helices = [edge for edge in edges if len(edge) > 2 and _has_constant_radius(edge, axis)]
    if not helices:
        return axis
    points = np.concatenate(helices)
    edge_numbers = np.repeat(np.arange(len(helices)), [len(helix) for helix in helices])
    for _ in range(3):
        r, _, z = axis.polar(points)
        outward = (points - axis.point - z[:, None] * axis.direction) / r[:, None]
        # The unknowns are a shift and a tilt of the axis, which together make the radius of each edge constant.
        effects = np.column_stack([outward, outward * z[:, None]])
        design = np.column_stack([_minus_edge_means(effect, edge_numbers) for effect in effects.T])
        correction = np.linalg.lstsq(design, _minus_edge_means(r, edge_numbers), rcond=1e-4)[0]
        axis = Axis.through(axis.point + correction[:3], axis.direction + correction[3:])
    return axis


def _has_constant_radius(points: Array, axis: Axis) -> bool:
    radii = axis.polar(points).r
    return np.ptp(radii) < 0.03 * radii.mean()


def _minus_edge_means(values: Array, edge_numbers: Array) -> Array:
    means = np.bincount(edge_numbers, values) / np.bincount(edge_numbers)
    return values - means[edge_numbers]


def _worm(border: Border, axis: Axis, advance: float) -> MeasuredShape | None:
    radii = Limits(float(border.r.min()), float(border.r.max()))
    thread = _fit_thread(border.where(_is_steep(border)), radii.middle, advance)
    if thread is None:
        return None
    error = thread.deviation / thread.module
    module, cost = snapped_module(thread.module, 2e-4 + 0.1 * error)
    pitch = math.pi * module
    pitch_radius = rounded(_pitch_radius(thread, radii, module), 0.25, 0.01 * module)
    face = face_span_at(radii.middle, border, border.r, border.z)
    has_worm_depth = _THREAD_DEPTHS.include(radii.width / module) and radii.low >= 0.5 * module
    if face is None or error > _LARGEST_ERROR or not has_worm_depth:
        return None

    pitch_height = pitch_radius - radii.middle
    thickness = thread.thickness_at(pitch_height, pitch)
    cos_lead_angle = math.cos(math.atan2(abs(thread.advance), pitch_radius))
    pressure_angle = _normal_pressure_angle(thread.slope_at(pitch_height), cos_lead_angle, 0.1 + 20.0 * error)
    if not _PRESSURE_ANGLES.include(pressure_angle) or abs(thickness / pitch - 0.5) > 0.15:
        return None
    is_too_short = np.ptp(border.z) < 1.5 * pitch
    has_no_deep_face = spread_by(border.face, border.r).max() < 0.02 * module
    if is_too_short or has_no_deep_face:
        return None

    addendum = (radii.high - pitch_radius) / module
    dedendum = (pitch_radius - radii.low) / module
    gear = Gear(
        id="",
        kind=GearKind.WORM,
        teeth=thread.starts,
        module=module,
        face_width=rounded(face.end - face.start, 0.01, 1e-3),
        pressure_angle=pressure_angle,
        hand=hand_of(thread.advance),
        basic_rack=BasicRack(rounded(addendum, 0.05, 0.01), rounded(dedendum, 0.05, 0.01)),
        backlash=rounded(pitch / 2.0 - thickness, 1.0, (0.005 + 2.0 * error) * module),
        worm_diameter=2.0 * pitch_radius,
        centre=axis.at(face.middle),
        axis=as_vec(axis.direction),
        origin=Origin.MEASURED,
    )
    options = [Option(cost, gear, is_standard=cost < NON_STANDARD_COST)]
    has_worm_form = not cost and pressure_angle > _STEEPEST_SCREW
    return MeasuredShape(options) if has_worm_form or radii.width >= _DEEPEST_SCREW * module else ShallowThread(options)


def _pitch_radius(thread: _Thread, radii: Limits, module: float) -> float:
    """It is one module below the tips. On a stub thread it is further out, where thread and gap are equally wide."""
    usual_radius = radii.high - module
    if radii.width >= 2.0 * module or thread.slope <= 0.0:
        return usual_radius
    pitch = math.pi * module
    even_height = (thread.thickness_at(0.0, pitch) - pitch / 2.0) / (2.0 * thread.slope)
    return max(usual_radius, radii.middle + min(even_height, _HALF_CLEARANCE * module))


def _fit_thread(flanks: Border, middle_radius: float, advance: float) -> _Thread | None:
    side = np.sign(flanks.n_z)
    is_nut = np.median(flanks.n_r) <= 0.0
    if is_nut or len(np.unique(side)) < 2:
        return None
    height = flanks.r - middle_radius
    estimated_slope = float(np.median(flanks.n_r / np.abs(flanks.n_z)))
    z_at_half_depth = flanks.z + side * estimated_slope * height
    starts_and_advance = _starts_and_advance(z_at_half_depth, flanks.angle, side, advance)
    if starts_and_advance is None:
        return None
    starts, advance = starts_and_advance

    # The angles are unwrapped, so that all the points of one side lie on one continuous helix.
    pitch = 2.0 * math.pi * abs(advance) / starts
    z_at_angle_zero = z_at_half_depth - advance * flanks.angle
    angles = flanks.angle.copy()
    for is_on_side in (side > 0, side < 0):
        offsets = z_at_angle_zero[is_on_side] - circular_mean(z_at_angle_zero[is_on_side], pitch)
        angles[is_on_side] += (offsets - wrapped(offsets, pitch)) / advance

    design = np.column_stack([side > 0, side < 0, angles, -side * height, side * height * height]).astype(float)
    unknowns = np.linalg.lstsq(design, flanks.z, rcond=1e-5)[0]
    front_z, back_z, advance, slope, curvature = unknowns
    deviation = float(np.std(flanks.z - design @ unknowns))
    return _Thread(starts, advance, front_z - back_z, slope, curvature, deviation)


def _starts_and_advance(z: Array, angles: Array, side: Array, advance: float) -> tuple[int, float] | None:
    """The fewest starts, and an improved advance, with which all the flanks of each side coincide."""
    trial_advances = advance * np.linspace(0.96, 1.04, 81)
    stride = max(1, len(z) // 600)  # Some hundred points are enough.
    z, angles, side = z[::stride], angles[::stride], side[::stride]
    for starts in range(1, _MOST_STARTS + 1):
        phases = np.exp(1j * starts * (z / trial_advances[:, None] - angles))
        front_agreement = np.abs(phases[:, side == 1].mean(axis=1))
        back_agreement = np.abs(phases[:, side == -1].mean(axis=1))
        agreement = np.minimum(front_agreement, back_agreement)
        if agreement.max() > 0.95:
            return starts, float(trial_advances[agreement.argmax()])
    return None


def _normal_pressure_angle(tan_alpha_x: float, cos_lead_angle: float, error: float) -> float:
    """The designer may have chosen a round number in the axial or the normal section. The angles are in degrees."""
    axial = snapped_angle_within(math.degrees(math.atan(tan_alpha_x)), error)
    normal = snapped_angle_within(math.degrees(math.atan(tan_alpha_x * cos_lead_angle)), error)
    if normal.cost < axial.cost:
        return normal.value
    return math.degrees(math.atan(math.tan(math.radians(axial.value)) * cos_lead_angle))
