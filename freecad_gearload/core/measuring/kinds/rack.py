"""Measures racks. Their flanks are flat, congruent faces at equal steps along a line."""

from __future__ import annotations

import functools
import itertools
import math
from dataclasses import replace
from typing import Iterator

import numpy as np

from ...basics.terms import GearKind, Hand, Origin
from ...gears.gear import BasicRack, Gear, end_to_end, hand_of
from ..numerics import Array, groups_of
from ..samples import NORMAL, POSITION, Axis, SampledSolid, as_vec
from ..standards import (
    NON_STANDARD_COST,
    TOOTH_DEPTHS,
    USUAL_ANGLE_COSTS,
    Limits,
    MeasuredShape,
    Option,
    Snapped,
    rounded,
    snapped_angle_within,
    snapped_module,
)

_FEWEST_TEETH = 3
_FEWEST_TEETH_OF_ODD_SIZE = 6  # A few ribs of any size may look like a rack by chance.
_FEWEST_FACES_ALONE = 8  # Round tips and gaps have the same corners, so they form only one row.
_LEAST_COMPLETE_SHARE = 0.6  # At least this share of the teeth must be complete.
_PRESSURE_ANGLES = Limits(10.0, 30.5)  # Degrees.
_MOST_THINNING_DEPTH = 0.25  # Modules by which thinning may lower the line where tooth and space are equally wide.
_THINNEST_TIP = 0.1  # Modules.
_MOST_ROWS = 60  # This limits the time that is spent on a solid with very many patterns.


class Row:
    """Faces that differ only by a shift along one line. `points` and `normal` belong to the first face."""

    def __init__(self, solid: SampledSolid, faces: Array, centres: Array, direction: Array, pitch: float) -> None:
        self.direction = direction
        self.pitch = pitch
        self.positions = centres @ direction
        self._solid = solid
        self.faces = faces

    @functools.cached_property
    def _edge_points(self) -> Array:
        return self._solid.edge_points([int(self.faces[0])])

    @property
    def points(self) -> Array:
        return self._edge_points[:, POSITION]

    @property
    def normals(self) -> Array:
        return self._edge_points[:, NORMAL]

    @functools.cached_property
    def normal(self) -> Array:
        return self.normals.mean(axis=0) if len(self._edge_points) else np.zeros(3)

    @property
    def is_flat(self) -> bool:
        return bool(np.linalg.norm(self.normal) > 0.999)

    def extent(self, direction: Array) -> Limits:
        """The least and the greatest coordinate of the first face in this direction."""
        coordinates = self.points @ direction
        return Limits(float(coordinates.min()), float(coordinates.max()))

    def is_in_step_with(self, other: Row) -> bool:
        return self.direction @ other.direction > 0.99999 and math.isclose(self.pitch, other.pitch, rel_tol=1e-3)


def rows_of_teeth(solid: SampledSolid, families: list[Array], is_on_gear: Array) -> list[Row]:
    """The rows that may belong to a rack. `is_on_gear` marks the faces that belong to other gears."""
    all_rows = list(itertools.islice(_rows(solid, families, is_on_gear), _MOST_ROWS))
    # A rack has two rows of flanks. A short row without a partner is left out before the slow sampling of its face.
    return [
        row
        for row in all_rows
        if len(row.faces) >= _FEWEST_FACES_ALONE
        or any(row.is_in_step_with(other) for other in all_rows if other is not row)
    ]


def measure_racks(all_rows: list[Row]) -> list[MeasuredShape]:
    rows = [row for row in all_rows if row.is_flat]
    front_flanks = [row for row in rows if row.normal @ row.direction > 0.3]
    racks: list[Option] = []
    for front, back in itertools.product(front_flanks, rows):
        option = _rack(front, back, rows)
        if option:
            _add_or_join(racks, option)
    return [MeasuredShape([option]) for option in racks]


def _rows(solid: SampledSolid, families: list[Array], is_on_gear: Array) -> Iterator[Row]:
    centres = solid.face_centres
    for faces in _parallel_faces(solid, [family[~is_on_gear[family]] for family in families]):
        points = centres[faces]
        direction = _direction_to_nearest(points)
        across = points - np.outer(points @ direction, direction)
        for line in groups_of(list(across.T), 5e-3, _FEWEST_TEETH):
            row = _row_if_regular(solid, faces[line], points[line], direction)
            if row:
                yield row
            elif len(line) >= _FEWEST_FACES_ALONE:  # The two flanks of square teeth are parallel, and form two rows.
                ordered = line[np.argsort(points[line] @ direction)]
                halves = ordered[::2], ordered[1::2]
                yield from filter(
                    None, (_row_if_regular(solid, faces[half], points[half], direction) for half in halves)
                )


def _parallel_faces(solid: SampledSolid, families: list[Array]) -> Iterator[Array]:
    """Splits each family into groups with the same orientation, which the second moments of the corners show."""
    x, y, z = solid.minus_face_means(solid.corners).T
    moments = solid.face_means(np.column_stack([x * x, y * x, y * y, z * x, z * y, z * z]))
    face_sizes = np.sqrt(solid.face_means(x * x + y * y + z * z))
    for family in families:
        size = float(face_sizes[family].max(initial=0.0))
        if size:
            for group in groups_of(list(moments[family].T / size), 2e-4 * size + 1e-4, _FEWEST_TEETH):
                yield family[group]


def _direction_to_nearest(points: Array) -> Array:
    """The direction of the line through the first point and its nearest neighbour."""
    distances = np.linalg.norm(points - points[0], axis=1)
    nearest = points[np.where(distances > 1e-6, distances, np.inf).argmin()]
    return Axis.through(points[0], nearest - points[0] + 1e-12).direction  # The small term prevents a zero vector.


def _row_if_regular(solid: SampledSolid, faces: Array, centres: Array, direction: Array) -> Row | None:
    ordered = centres[np.argsort(centres @ direction)]
    step = float(np.diff(ordered @ direction).min())
    if step <= 1e-3:
        return None
    step_counts = (ordered - ordered[0]) @ direction / step
    is_regular = np.abs(step_counts - step_counts.round()).max() < 0.02
    if not is_regular or len(faces) < _LEAST_COMPLETE_SHARE * step_counts[-1]:
        return None
    first_to_last = ordered[-1] - ordered[0]
    length = float(np.linalg.norm(first_to_last))
    return Row(solid, faces, centres, first_to_last / length, pitch=length / round(step_counts[-1]))


def _rack(front: Row, back: Row, rows: list[Row]) -> Option | None:
    """The rack that has these two rows as its flanks, or None if they are not the flanks of a rack."""
    travel, pitch = front.direction, front.pitch
    normal_sum = front.normal + back.normal
    if not front.is_in_step_with(back) or abs(normal_sum @ travel) > 0.01 or np.linalg.norm(normal_sum) < 0.3:
        return None
    facing = normal_sum / np.linalg.norm(normal_sum)
    axis = Axis.through(front.points[0], np.cross(facing, travel)).direction
    if not (_have_same_extent(front, back, facing) and _have_same_extent(front, back, axis)):
        return None

    tan_beta = float(-(front.normal @ axis) / (front.normal @ travel))
    cos_beta = 1.0 / math.hypot(1.0, tan_beta)
    sin_alpha_n = float(front.normal @ facing)
    module, cost = _normal_module(pitch / math.pi, cos_beta)
    pressure_angle = _normal_pressure_angle(math.degrees(math.asin(min(sin_alpha_n, 1.0))), cos_beta)
    heights = _tooth_heights(front, rows, facing)
    has_gear_depth = TOOTH_DEPTHS.low < heights.width / module < TOOTH_DEPTHS.high / cos_beta
    if not _PRESSURE_ANGLES.include(pressure_angle) or not has_gear_depth or front.extent(facing).width < module:
        return None

    face = front.extent(axis)
    at_half_depth = facing * heights.middle + axis * face.middle
    thickness = (_flank_position(front, at_half_depth, travel) - _flank_position(back, at_half_depth, travel)) % pitch
    taper = 2.0 * sin_alpha_n / float(front.normal @ travel)  # The loss of thickness for each unit of height.
    even_height = heights.middle + (thickness - pitch / 2.0) / taper  # There, tooth and space are equally wide.
    datum = _datum_height(heights, even_height, module, cos_beta)
    addendum = (heights.high - datum) / module
    dedendum = (datum - heights.low) / module
    tip_thickness = thickness - taper * (heights.high - heights.middle)
    if not 0.6 < addendum < 1.5 / cos_beta or tip_thickness < _THINNEST_TIP * module:
        return None

    positions = np.concatenate([front.positions, back.positions])
    length = Limits(float(positions.min()), float(positions.max()))
    helix_angle = rounded(math.degrees(math.atan(abs(tan_beta))), 0.5, 0.02)
    gear = Gear(
        id="",
        kind=GearKind.RACK,
        teeth=int(length.width / pitch + 0.05) + 1,
        module=module,
        face_width=rounded(face.width, 0.01, 1e-3),
        pressure_angle=pressure_angle,
        helix_angle=helix_angle,
        hand=hand_of(tan_beta * float(np.cross(axis, facing) @ travel)) if helix_angle else Hand.NONE,
        basic_rack=BasicRack(rounded(addendum, 0.05, 2e-3), rounded(dedendum, 0.05, 2e-3)),
        backlash=rounded((datum - even_height) * taper, 1.0, 1e-3 * module),
        centre=as_vec(facing * datum + axis * face.middle + travel * length.middle),
        axis=as_vec(axis),
        facing=as_vec(facing),
        origin=Origin.MEASURED,
    )
    has_odd_size = cost >= NON_STANDARD_COST and pressure_angle not in USUAL_ANGLE_COSTS
    if has_odd_size and (gear.teeth < _FEWEST_TEETH_OF_ODD_SIZE or gear.face_width < module):
        return None
    return Option(cost, gear, is_standard=cost < NON_STANDARD_COST)


def _have_same_extent(front: Row, back: Row, direction: Array) -> bool:
    first, second = front.extent(direction), back.extent(direction)
    return max(abs(first.low - second.low), abs(first.high - second.high)) <= 0.02 * front.pitch


def _tooth_heights(flank: Row, rows: list[Row], facing: Array) -> Limits:
    """The heights of the roots and the tips. Rounded tips and roots are separate rows, in step with the flanks."""
    flank_height = (flank.points @ facing).mean()
    heights = [row.points @ facing for row in rows if flank.is_in_step_with(row)]
    on_teeth = np.concatenate([row for row in heights if abs(np.median(row) - flank_height) < 0.6 * flank.pitch])
    return Limits(float(on_teeth.min()), float(on_teeth.max()))


def _flank_position(flank: Row, start: Array, travel: Array) -> float:
    """How far from `start` the plane of the flank lies, in the direction of travel."""
    return float(flank.normal @ (flank.points[0] - start) / (flank.normal @ travel))


def _datum_height(heights: Limits, even_height: float, module: float, cos_beta: float) -> float:
    """The height of the pitch line. If the teeth are thinned, it lies one module below the tips."""
    tip_height = heights.high
    is_slightly_thin = 0.0 < tip_height - module - even_height < _MOST_THINNING_DEPTH * module
    # Printed teeth are thinned by more. A line so low that the tips of a mate would strike the roots is no pitch line.
    is_very_thin = even_height < heights.low + module <= tip_height - module
    has_transverse_addendum = abs((tip_height - even_height) * cos_beta / module - 1.0) <= 2e-3
    return tip_height - module if (is_slightly_thin or is_very_thin) and not has_transverse_addendum else even_height


def _normal_module(transverse_module: float, cos_beta: float) -> Snapped:
    """The designer may have chosen a round number in either section."""
    normal = snapped_module(transverse_module * cos_beta, 2e-4)
    transverse = snapped_module(transverse_module, 2e-4)
    return _cheaper(normal, Snapped(transverse.value * cos_beta, transverse.cost))


def _normal_pressure_angle(measured_angle: float, cos_beta: float) -> float:
    """The designer may have chosen a round number in either section. The angles are in degrees."""
    normal = snapped_angle_within(measured_angle, 0.05)
    transverse = snapped_angle_within(math.degrees(math.atan(math.tan(math.radians(measured_angle)) / cos_beta)), 0.05)
    from_transverse = math.degrees(math.atan(math.tan(math.radians(transverse.value)) * cos_beta))
    return _cheaper(normal, Snapped(round(from_transverse, 9), transverse.cost)).value


def _cheaper(first: Snapped, second: Snapped) -> Snapped:
    return min(first, second, key=lambda snapped: (snapped.cost, snapped.value))


def _add_or_join(racks: list[Option], new: Option) -> None:
    """The two halves of a double-helical or grooved rack are measured separately, and are joined here."""
    for index, rack in enumerate(racks):
        if _are_halves(rack.gear, new.gear):
            racks[index] = new._replace(gear=_joined(rack.gear, new.gear))
            return
    racks.append(new)


def _are_halves(first: Gear, second: Gear) -> bool:
    offset = second.centre - first.centre
    return (
        math.isclose(first.module, second.module, rel_tol=1e-3)
        and first.facing.angle_to(second.facing) < 0.1
        and abs(offset.dot(first.facing)) < 0.01 * first.module
        and abs(offset.dot(first.axis)) < first.face_width + second.face_width
    )


def _joined(first: Gear, second: Gear) -> Gear:
    offset = (second.centre - first.centre).dot(first.axis)
    if abs(offset) < 1e-3:
        return first
    return end_to_end(first, replace(second, centre=first.centre + first.axis * offset))
