"""The geometry of two gears in mesh, without their position in the model. The numbers may be arrays."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ..basics.elementwise import RADIANS, Flag, Real, arctan, clip, cos, maximum, minimum, sin, sqrt, where
from ..basics.terms import GearKind, Proportions
from . import cones, involute
from .gear import RACK_TEETH, BasicRack, Gear

# A worm still drives a wheel whose module differs by this share, as when one is a normal and one an axial module.
WORM_MODULE_TOLERANCE = 0.03
_STEELS = ("steel", "stainless")
_SOFTER_METALS = ("bronze", "brass", "aluminium", "iron")


@dataclass(frozen=True)
class Pair:
    """The first gear is the pinion: the gear with fewer teeth, or the worm. Lengths are in mm, angles in radians."""

    gears: tuple[Gear, Gear]
    face_width: Real  # The width that both gears share.
    centre_distance: Real
    shaft_angle: Real
    pitch_radii: tuple[Real, Real]  # The radii at which the tooth force acts.
    contact_ratio: Real  # The transverse contact ratio.
    overlap_ratio: Real

    @property
    def ratio(self) -> Real:
        return abs(self.gears[1].signed_teeth) / self.gears[0].teeth

    @property
    def is_rolled(self) -> bool:
        """Whether a tooth is no involute, so that only rolling tells how the pair runs."""
        return has_profile(*self.gears)


@dataclass(frozen=True)
class CylindricalPair(Pair):
    """Gears on parallel axes. The diameters of an internal gear are negative."""

    tan_alpha_wt: Real
    base_pitch: Real
    reference_diameters: tuple[Real, Real]
    base_diameters: tuple[Real, Real]
    tip_diameters: tuple[Real, Real]
    addendum_contact_ratios: tuple[Real, Real]

    @property
    def alpha_wt(self) -> Real:
        """The working transverse pressure angle."""
        return arctan(self.tan_alpha_wt)


@dataclass(frozen=True)
class BevelPair(Pair):
    """Bevel gears. The cone distance, the module and the depths are taken at the outer end of the shared face."""

    pitch_angles: tuple[Real, Real]
    cone_distance: Real
    module: Real
    addenda: tuple[Real, Real]  # In modules.
    dedenda: tuple[Real, Real]  # In modules.

    @property
    def is_internal(self) -> Flag:
        """Whether the wheel is an internal bevel gear. The pinion never is."""
        return cones.is_internal(self.pitch_angles[1])

    @property
    def outer_diameters(self) -> tuple[Real, Real]:
        return self.module * self.gears[0].teeth, self.module * self.gears[1].teeth

    @property
    def virtual_teeth(self) -> tuple[Real, Real]:
        """The numbers of teeth of the virtual gears on the back cones."""
        pinion, wheel = self.gears
        delta_1, delta_2 = self.pitch_angles
        return cones.virtual_teeth(pinion.teeth, delta_1), cones.virtual_teeth(wheel.teeth, delta_2)


@dataclass(frozen=True)
class CrossedPair(Pair):
    """Helical gears on axes that are not parallel and do not intersect."""


@dataclass(frozen=True)
class WormPair(Pair):
    """A worm and its wheel."""

    @property
    def lead_angle(self) -> Real:
        return math.pi / 2.0 - self.gears[0].beta

    @property
    def tan_working_lead_angle(self) -> Real:
        """The tangent of the lead angle at the pitch point."""
        return _tan_lead_angle(self.gears[0], 2.0 * self.pitch_radii[0])


def cylindrical_pair(
    pinion: Gear, wheel: Gear, centre_distance: Real | None = None, face_width: Real | None = None
) -> CylindricalPair:
    """Spur or helical gears. The wheel may be an internal gear or a rack. By default they run without backlash."""
    rack_offset = involute.rack_offset(pinion, wheel)
    if centre_distance is None:
        a = involute.tight_centre_distance(pinion, wheel)
    else:
        a = wheel.sign * (centre_distance + rack_offset)
    b = minimum(pinion.face_width, wheel.face_width) if face_width is None else face_width
    helix_width = b / 2.0 if pinion.double_helical else b

    # Both gears take the pinion's module and pressure angle. A difference between them is reported as a fault.
    d_1 = involute.reference_diameter(pinion)
    d_2 = wheel.signed_teeth * pinion.transverse_module
    d_b1 = d_1 * pinion.cos_alpha_t
    d_b2 = d_2 * pinion.cos_alpha_t
    d_a1 = d_1 + 2.0 * involute.addendum(pinion)
    d_a2 = d_2 + 2.0 * involute.addendum(wheel)

    cos_alpha_wt = involute.cos_working_pressure_angle(d_b1, d_b2, a)
    tan_alpha_wt = involute.tangent_from_cosine(cos_alpha_wt)
    r_w1 = involute.working_pitch_radius(d_b1, cos_alpha_wt)
    r_w2 = involute.working_pitch_radius(d_b2, cos_alpha_wt)
    p_bt = involute.transverse_base_pitch(pinion.transverse_module, pinion.cos_alpha_t)
    eps_1 = involute.addendum_contact_ratio(d_a1, d_b1, tan_alpha_wt, p_bt)
    eps_2 = involute.addendum_contact_ratio(d_a2, d_b2, tan_alpha_wt, p_bt)
    return CylindricalPair(
        gears=(pinion, wheel),
        face_width=b,
        centre_distance=abs(a) - rack_offset,
        shaft_angle=0.0,
        pitch_radii=(r_w1, r_w2),
        contact_ratio=eps_1 + eps_2,
        overlap_ratio=involute.overlap_ratio(helix_width, pinion.sin_beta, pinion.module),
        tan_alpha_wt=tan_alpha_wt,
        base_pitch=p_bt,
        reference_diameters=(d_1, d_2),
        base_diameters=(d_b1, d_b2),
        tip_diameters=(d_a1, d_a2),
        addendum_contact_ratios=(eps_1, eps_2),
    )


def has_profile(*gears: Gear) -> bool:
    return any(gear.profile is not None for gear in gears)


def unrolled_pair(pinion: Gear, wheel: Gear, centre_distance: float, face_width: float) -> CylindricalPair:
    """A pair with a tooth that is no involute. Its contact ratio and angle are nominal until it is rolled."""
    d_1, d_2 = involute.reference_diameter(pinion), involute.reference_diameter(wheel)
    helix_width = face_width / 2.0 if pinion.double_helical else face_width
    return CylindricalPair(
        gears=(pinion, wheel),
        face_width=face_width,
        centre_distance=centre_distance,
        shaft_angle=0.0,
        pitch_radii=rolling_radii(pinion, wheel, centre_distance),
        contact_ratio=1.0,
        overlap_ratio=involute.overlap_ratio(helix_width, pinion.sin_beta, pinion.module),
        tan_alpha_wt=pinion.tan_alpha_t,
        base_pitch=involute.transverse_base_pitch(pinion.transverse_module, pinion.cos_alpha_t),
        reference_diameters=(d_1, d_2),
        base_diameters=(d_1 * pinion.cos_alpha_t, d_2 * pinion.cos_alpha_t),
        tip_diameters=(involute.tip_diameter(pinion), involute.tip_diameter(wheel)),
        addendum_contact_ratios=(0.5, 0.5),
    )


def nominal_distance(pinion: Gear, wheel: Gear) -> float:
    """The centre distance at which the reference circles touch, with the profile shifts. It suits any teeth."""
    shift = pinion.profile_shift * pinion.module + wheel.profile_shift * wheel.module
    wheel_radius = 0.0 if wheel.kind == GearKind.RACK else involute.reference_diameter(wheel) / 2.0
    return abs(pinion.diameter / 2.0 + wheel_radius + shift)


def rolling_radii(pinion: Gear, wheel: Gear, centre_distance: float) -> tuple[float, float]:
    """The radii of the circles that roll on each other, whatever the shape of the teeth."""
    if wheel.kind == GearKind.RACK:
        return pinion.teeth * wheel.transverse_module / 2.0, wheel.diameter / 2.0
    radius_per_tooth = centre_distance / (wheel.teeth + wheel.sign * pinion.teeth)
    return pinion.teeth * radius_per_tooth, wheel.teeth * radius_per_tooth


def bevel_pair(pinion: Gear, wheel: Gear, shaft_angle: Real) -> BevelPair:
    """Bevel gears on the pitch cones that their numbers of teeth need at this shaft angle."""
    delta_1, delta_2 = cones.pitch_angles(pinion.teeth, wheel.teeth, shaft_angle)
    R_e1 = cones.cone_distance(pinion.diameter, delta_1) - pinion.trimmed
    R_e2 = cones.cone_distance(wheel.diameter, delta_2) - wheel.trimmed
    R_e = minimum(R_e1, R_e2)
    R_i = maximum(R_e1 - pinion.face_width, R_e2 - wheel.face_width)
    b = R_e - R_i
    R_m = R_e - b / 2.0
    m_e = cones.module_at(R_e, delta_1, pinion.teeth)

    z_v1 = cones.virtual_teeth(pinion.teeth, delta_1)
    z_v2 = cones.virtual_teeth(wheel.teeth, delta_2)
    depths = _bevel_depths(pinion, wheel, z_v2 / z_v1)
    eps_1 = _virtual_contact_ratio(z_v1, depths.addenda[0], pinion.alpha_t)
    eps_2 = _virtual_contact_ratio(z_v2, depths.addenda[1], pinion.alpha_t)
    # The tips of an internal gear often reach below the pinion's involute, and that part of them carries no load.
    eps_2 = where(
        cones.is_internal(delta_2), minimum(eps_2, _contact_ratio_to_base_circle(z_v1, pinion.alpha_t)), eps_2
    )
    return BevelPair(
        gears=(pinion, wheel),
        face_width=b,
        centre_distance=0.0,
        shaft_angle=shaft_angle,
        pitch_radii=(R_m * sin(delta_1), R_m * sin(delta_2)),
        contact_ratio=eps_1 + eps_2,
        overlap_ratio=cones.overlap_ratio(b, pinion.beta, m_e, R_e, R_m),
        pitch_angles=(delta_1, delta_2),
        cone_distance=R_e,
        module=m_e,
        addenda=depths.addenda,
        dedenda=depths.dedenda,
    )


def _bevel_depths(pinion: Gear, wheel: Gear, virtual_ratio: Real) -> cones.ToothDepths:
    if Proportions.GLEASON in (pinion.proportions, wheel.proportions):
        return cones.gleason_depths(pinion.helix_angle, virtual_ratio)
    return cones.ToothDepths(
        addenda=(pinion.basic_rack.addendum + pinion.profile_shift, wheel.basic_rack.addendum + wheel.profile_shift),
        dedenda=(pinion.basic_rack.dedendum - pinion.profile_shift, wheel.basic_rack.dedendum - wheel.profile_shift),
    )


def virtual_ring_pair(pair: BevelPair) -> CylindricalPair:
    """The spur pinion and the ring that have the same teeth as an internal bevel pair on its back cones."""

    def virtual_gear(index: int, kind: GearKind) -> Gear:
        return Gear(
            id=pair.gears[index].id,
            kind=kind,
            teeth=minimum(abs(pair.virtual_teeth[index]), RACK_TEETH),
            module=pair.module,
            face_width=pair.face_width,
            pressure_angle=pair.gears[0].alpha_t / RADIANS,
            basic_rack=BasicRack(pair.addenda[index], pair.dedenda[index]),
        )

    pinion = virtual_gear(0, GearKind.SPUR)
    ring = virtual_gear(1, GearKind.INTERNAL)
    return cylindrical_pair(pinion, ring, (ring.diameter - pinion.diameter) / 2.0)


def _tan_lead_angle(worm: Gear, diameter: Real) -> Real:
    return worm.module * worm.teeth / diameter


def worm_wheel_width(worm: Gear) -> Real:
    """The face width that covers the whole arc of contact with this worm, in mm."""
    return 2.0 * sqrt(worm.module * (worm.worm_diameter + worm.module))


def worm_wheel_helix(worm: Gear, wheel_shift: Real) -> Real:
    """The helix angle of the wheel, in degrees. A shifted wheel meets the worm further out, at a smaller lead angle."""
    working_diameter = worm.worm_diameter + 2.0 * wheel_shift * worm.module
    return arctan(_tan_lead_angle(worm, working_diameter)) / RADIANS


def skew_distance(pinion: Gear, wheel: Gear) -> Real:
    """The centre distance without backlash of a worm pair or a crossed helical pair, in mm."""
    shift = pinion.profile_shift * pinion.module + wheel.profile_shift * wheel.module
    return (pinion.diameter + wheel.diameter) / 2.0 + shift


def skew_pair(pinion: Gear, wheel: Gear, centre_distance: Real, shaft_angle: float) -> Pair:
    """A worm pair or a crossed helical pair."""
    extra_distance = (centre_distance - skew_distance(pinion, wheel)) / pinion.module  # In modules.
    make_pair = _worm_pair if pinion.kind == GearKind.WORM else _crossed_pair
    return make_pair(pinion, wheel, centre_distance, shaft_angle, extra_distance)


def _worm_pair(worm: Gear, wheel: Gear, centre_distance: Real, shaft_angle: float, extra_distance: Real) -> Pair:
    """In the middle plane of the wheel, the worm is a rack on which the wheel's reference circle rolls."""
    wheel_radius = wheel.diameter / 2.0
    worm_addendum = worm.basic_rack.addendum - wheel.profile_shift - extra_distance
    wheel_addendum = (involute.tip_diameter(wheel) - wheel.diameter) / (2.0 * wheel.transverse_module)
    eps_1 = _virtual_contact_ratio(RACK_TEETH, worm_addendum, wheel.alpha_t)
    eps_2 = _virtual_contact_ratio(wheel.teeth, wheel_addendum, wheel.alpha_t)
    return WormPair(
        gears=(worm, wheel),
        face_width=wheel.face_width,
        centre_distance=centre_distance,
        shaft_angle=shaft_angle,
        pitch_radii=(centre_distance - wheel_radius, wheel_radius),
        contact_ratio=eps_1 + eps_2,
        overlap_ratio=0.0,
    )


def _crossed_pair(pinion: Gear, wheel: Gear, centre_distance: Real, shaft_angle: float, extra_distance: Real) -> Pair:
    """The contact ratio is taken from the virtual spur gears in the normal section."""
    contact_ratio: Real = 0.0
    for gear in (pinion, wheel):
        z_n = gear.teeth / gear.cos_beta**3
        addendum = gear.basic_rack.addendum - extra_distance / 2.0
        contact_ratio += _virtual_contact_ratio(z_n, addendum, gear.pressure_angle * RADIANS)
    radius_per_diameter = centre_distance / (pinion.diameter + wheel.diameter)
    return CrossedPair(
        gears=(pinion, wheel),
        face_width=minimum(pinion.face_width, wheel.face_width),
        centre_distance=centre_distance,
        shaft_angle=shaft_angle,
        pitch_radii=(radius_per_diameter * pinion.diameter, radius_per_diameter * wheel.diameter),
        contact_ratio=contact_ratio,
        overlap_ratio=0.0,
    )


def _virtual_contact_ratio(teeth: Real, addendum: Real, alpha: Real) -> Real:
    """One gear's part of the contact ratio, if it rolls on its reference circle.

    Lengths are in modules. An internal gear has a negative number of teeth.
    """
    d = clip(teeth, -RACK_TEETH, RACK_TEETH)  # The virtual gear of a crown gear is a rack.
    cos_alpha = cos(alpha)
    path = involute.roll_length(d + 2.0 * addendum, d * cos_alpha) - 0.5 * d * sin(alpha)
    return path / involute.transverse_base_pitch(1.0, cos_alpha)


def _contact_ratio_to_base_circle(teeth: Real, alpha: Real) -> Real:
    """The part of the contact ratio between a gear's reference circle and its base circle, where its involute ends."""
    return 0.5 * teeth * sin(alpha) / involute.transverse_base_pitch(1.0, cos(alpha))


def outlasts_its_wheel(gear: Gear, mate: Gear) -> bool:
    """Whether this is a worm that is so much stronger than its wheel that it needs no check of its own."""
    if gear.kind != GearKind.WORM or gear.is_plastic:
        return False
    family, mates_family = (each.material.traits.get("family") if each.material else None for each in (gear, mate))
    return mate.is_plastic or (family in _STEELS and mates_family in _SOFTER_METALS)
