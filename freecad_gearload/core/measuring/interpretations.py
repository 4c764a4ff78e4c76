"""The modules, pressure angles and profile shifts with which a measured cylindrical gear may have been designed."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Iterator, NamedTuple

import numpy as np

from ..basics.terms import GearKind, Hand, Origin, Term
from ..gears.gear import BasicRack, Gear, hand_of, inverted
from .flanks import MODEL_PRECISION, Fit, plane_involute
from .other_teeth import fits_a_belt
from .samples import Axis, Border, as_vec, face_span_at
from .standards import (
    NON_STANDARD_COST,
    PRESSURE_ANGLES,
    TOOTH_DEPTHS,
    UNUSUAL_COST,
    USUAL_ANGLE_COSTS,
    Limits,
    MeasuredShape,
    Option,
    module_costs,
    rounded,
    snapped_angle,
)

ROUGH_ERROR = 1.5 * MODEL_PRECISION  # A flank that is further from an involute is not a true one.
_USUAL_DEPTHS = (1.8, 1.85, 2.157, 2.2, 2.25, 2.4)  # Whole depths, in modules.
_POSSIBLE_DEPTHS = Limits(1.0, TOOTH_DEPTHS.high)  # Shallow options are kept, because they reveal a spline.
_UNUSUAL_DEPTH_COST = 0.4
_TRANSVERSE_DESIGN_COST = 0.3
_CONFIRMED_ANGLE_COST = 1.25  # The most that a rare pressure angle costs, if both circles confirm a round module.
_EXACT_CIRCLE_ERROR = 0.005  # Modules.
_SAME_ANGLE = 0.02  # Degrees.
_MOST_TEETH_OF_SMALL_PINION = 17
_WHOLE_TOOTH_SHIFTS = (0.5, 1.0)  # With these, a small pinion takes the place of a gear with one or two teeth more.
_LARGE_SHIFT = 0.45  # The tips of a small pinion with a larger shift are shortened, or they would be pointed.
_MOST_ROUGH_EXCESS = 0.2  # Modules by which a roughly drawn tooth may be too thick.
_RARE_MODULE_COST = 1.0
_CIRCLE_ERROR = 0.06  # Modules by which the outer circle of a roughly drawn gear may miss its usual size.
_ROUGH_DEPTHS = Limits(1.9, 2.6)  # Modules.


class Section(Term):
    """The section in which the designer chose round numbers for the module and the pressure angle."""

    NORMAL = "normal"
    TRANSVERSE = "transverse"


class MeasuredTeeth(NamedTuple):
    axis: Axis
    number: int
    fit: Fit
    radii: Limits
    twist: float  # In rad/mm. For a double helix, it is the twist at the positive end of the axis.
    is_ring: bool
    is_double_helical: bool
    fillet_radius: float
    flanks: Border


class _Shift(NamedTuple):
    profile_shift: float
    thinning: float  # mm
    cost: float


class CylindricalShape(MeasuredShape):
    """An internal gear is measured as the external gear that its tooth spaces form, and is inverted at the end."""

    def __init__(self, teeth: MeasuredTeeth) -> None:
        self._teeth = teeth
        self._fit = teeth.fit
        # How many modules the outer circle usually lies outside the reference circle.
        self._usual_outer_height = 1.25 if teeth.is_ring else 1.0
        self._is_small_pinion = teeth.number <= _MOST_TEETH_OF_SMALL_PINION and not teeth.is_ring
        candidates = list(self._candidates(Section.NORMAL))
        if teeth.twist:
            candidates += self._candidates(Section.TRANSVERSE)
        super().__init__([option for option in candidates if option])
        if self.options and not self._is_gear(self.options[0]):
            self.options = []

    def option_for_mate(self, mate: Gear, shaft_angle: float) -> Option | None:
        module = mate.normal_module
        angles = self._possible_pressure_angles(module, Section.NORMAL)
        if not angles.low - _SAME_ANGLE <= mate.pressure_angle <= angles.high + _SAME_ANGLE:
            return None
        for option in self.options:
            has_same_module = math.isclose(option.gear.module, module, rel_tol=2e-4)
            if has_same_module and abs(option.gear.pressure_angle - mate.pressure_angle) < _SAME_ANGLE:
                return option
        return self._option(module, mate.pressure_angle, Section.NORMAL, NON_STANDARD_COST)

    def with_tooth_size(self, module: float | None, pressure_angle: float | None) -> Gear:
        if module is None and pressure_angle is not None:
            module = self._module_for(pressure_angle, Section.NORMAL)
        option = None
        if module:
            angle = pressure_angle or self._pressure_angle_for(module, self._fit.base, Section.NORMAL)
            option = self._option(module, angle, Section.NORMAL, cost=0.0, is_standard=True)
        return (option or self.options[0]).gear

    def _is_gear(self, best: Option) -> bool:
        is_spline = self._teeth.radii.width < TOOTH_DEPTHS.low * best.gear.module
        is_unusual = best.cost > UNUSUAL_COST - 0.1
        is_rough = self._fit.error > ROUGH_ERROR
        if self._is_small_pinion and best.is_standard and best.gear.profile_shift > _LARGE_SHIFT:
            is_rough = self._fit.error > 2.0 * ROUGH_ERROR  # An arc follows such a strongly curved flank less well.
        elif self._fit.is_thin:
            return False
        is_sure = best.is_standard and not is_rough and not is_unusual
        if not is_sure and not self._teeth.is_ring and fits_a_belt(self._teeth.number, self._teeth.radii):
            return False
        return not (is_spline or self._is_cycloid(best.gear) or (is_unusual and is_rough))

    def _is_cycloid(self, gear: Gear) -> bool:
        """A cycloid is radial at its pitch circle, but an involute leans there by its pressure angle."""
        if self._fit.error <= 0.5 * MODEL_PRECISION:
            return False
        flanks, radii = self._teeth.flanks, self._teeth.radii
        share = (flanks.r - radii.low) / radii.width
        near_pitch_circle = flanks.where((share > 0.45) & (share < 0.65))
        involute_cosines = _base_radius(gear) / near_pitch_circle.r
        involute_sines = np.sqrt(np.maximum(1.0 - involute_cosines**2, 0.0))
        measured_sines = near_pitch_circle.n_r / np.hypot(near_pitch_circle.n_r, near_pitch_circle.n_t)
        return bool(np.any(measured_sines < involute_sines - 0.2))

    def _helix_secant(self, radius: float, section: Section) -> float:
        """A transverse length at this radius, divided by the same length in the given section."""
        return 1.0 if section == Section.TRANSVERSE else math.hypot(1.0, self._teeth.twist * radius)

    def _base_module(self, base_radius: float, section: Section) -> float:
        """The module times the cosine of the pressure angle. An involute fixes only this product."""
        return 2.0 * base_radius / self._teeth.number / self._helix_secant(base_radius, section)

    def _module_for(self, pressure_angle: float, section: Section) -> float:
        return self._base_module(self._fit.base, section) / math.cos(math.radians(pressure_angle))

    def _pressure_angle_for(self, module: float, base_radius: float, section: Section) -> float:
        return math.degrees(math.acos(min(self._base_module(base_radius, section) / module, 1.0)))

    def _possible_pressure_angles(self, module: float, section: Section) -> Limits:
        # In the normal section, the error of the helix angle adds to the error of the base circle.
        margin = 1.0 if section == Section.TRANSVERSE else 1.0 + 2e-3 * (self._teeth.twist * self._fit.base) ** 2
        bases = self._fit.possible_bases
        return Limits(
            self._pressure_angle_for(module, bases.high * margin, section),
            self._pressure_angle_for(module, bases.low / margin, section),
        )

    def _candidates(self, section: Section) -> Iterator[Option | None]:
        """First the round modules, then the usual pressure angles with any module, and then the unshifted gear."""
        base_module = self._base_module(self._fit.base, section)
        for module, module_cost in module_costs().items():
            if base_module < module < 1.25 * base_module:
                measured_angle = self._pressure_angle_for(module, self._fit.base, section)
                angle, angle_cost = snapped_angle(measured_angle, self._possible_pressure_angles(module, section))
                option = self._option(module, angle, section, module_cost + angle_cost, angle_cost < UNUSUAL_COST)
                if option and angle_cost > _CONFIRMED_ANGLE_COST and self._circles_confirm(option.gear, module):
                    option = self._option(module, angle, section, module_cost + _CONFIRMED_ANGLE_COST, is_standard=True)
                yield option
        for angle, angle_cost in USUAL_ANGLE_COSTS.items():
            yield self._option(self._module_for(angle, section), angle, section, angle_cost + NON_STANDARD_COST)
        yield self._unshifted_option(section)

    def _circles_confirm(self, gear: Gear, module: float) -> bool:
        """Whether the tip and root circles are just those of an unshifted gear with this module."""
        has_usual_depth = not self._depth_cost(self._teeth.radii.width / module)
        has_usual_circle = abs(self._shift_from_circle(gear, module)) < _EXACT_CIRCLE_ERROR
        return has_usual_depth and has_usual_circle and not gear.profile_shift and self._fit.error <= ROUGH_ERROR

    def _unshifted_option(self, section: Section) -> Option | None:
        """A gear of any size, if both the flanks and the outer circle show that its teeth are not shifted."""
        outer_radius = self._teeth.radii.high
        module = self._base_module(self._fit.base, section)
        for _ in range(8):  # The helix angle depends on the module, so the module is found by iteration.
            secant = self._helix_secant(outer_radius - module * self._usual_outer_height, section)
            module = 2.0 * outer_radius / (self._teeth.number * secant + 2.0 * self._usual_outer_height)
        option = self._option(module, self._pressure_angle_for(module, self._fit.base, section), section, UNUSUAL_COST)
        if option is None or option.gear.profile_shift or option.gear.backlash:
            return None
        return option

    def _option(
        self, module: float, pressure_angle: float, section: Section, cost: float, is_standard: bool = False
    ) -> Option | None:
        """The gear with this module and pressure angle in this section. It is None if the shape rules it out."""
        teeth = self._teeth
        gear = self._bare_gear(module, pressure_angle, section)
        depth = teeth.radii.width / module
        if gear is None or not _POSSIBLE_DEPTHS.include(depth):
            return None
        reference_radius = gear.diameter / 2.0
        # The face width is taken at the reference circle, or as near to it as the fitted zone allows.
        face_radius = min(max(reference_radius, self._fit.middle - 0.5 * module), self._fit.middle)
        face = face_span_at(face_radius, teeth.flanks, teeth.flanks.r, teeth.flanks.z)
        if face is None:
            return None
        shift = self._shift(gear, module)
        addendum = (teeth.radii.high - reference_radius) / gear.module - shift.profile_shift
        dedendum = (reference_radius - teeth.radii.low) / gear.module + shift.profile_shift
        if not (0.2 < addendum < 2.5 and 0.2 < dedendum < 2.5 and abs(shift.profile_shift) < 2.0):
            return None
        gear = replace(
            gear,
            face_width=rounded(face.width, 0.01, 2e-4),
            hand=hand_of(teeth.twist) if gear.helix_angle else Hand.NONE,
            double_helical=teeth.is_double_helical,
            profile_shift=shift.profile_shift,
            basic_rack=BasicRack(rounded(addendum, 0.05, 2e-3), rounded(dedendum, 0.05, 2e-3)),
            backlash=shift.thinning,
            root_fillet=round(min(teeth.fillet_radius, 0.5 * module), 4),
            centre=teeth.axis.at(face.middle),
            axis=as_vec(teeth.axis.direction),
        )
        cost += shift.cost + self._depth_cost(depth)
        if section == Section.TRANSVERSE:
            cost += _TRANSVERSE_DESIGN_COST
        return Option(cost, inverted(gear) if teeth.is_ring else gear, is_standard and cost < NON_STANDARD_COST)

    def _bare_gear(self, module: float, pressure_angle: float, section: Section) -> Gear | None:
        """A gear that has only its normal module, its normal pressure angle and its helix angle."""
        if not PRESSURE_ANGLES.include(pressure_angle):
            return None
        # This is tan β for a transverse module, and sin β for a normal module.
        helix_ratio = abs(self._teeth.twist) * module * self._teeth.number / 2.0
        if section == Section.TRANSVERSE:
            helix_angle = self._rounded_helix_angle(math.atan(helix_ratio))
            cos_beta = math.cos(math.radians(helix_angle))
            module *= cos_beta
            pressure_angle = math.degrees(math.atan(math.tan(math.radians(pressure_angle)) * cos_beta))
        elif helix_ratio < 0.98:
            helix_angle = self._rounded_helix_angle(math.asin(helix_ratio))
        else:
            return None
        return Gear(
            id="",
            kind=GearKind.HELICAL if helix_angle else GearKind.SPUR,
            teeth=self._teeth.number,
            module=module,
            face_width=0.0,
            pressure_angle=pressure_angle,
            helix_angle=helix_angle,
            origin=Origin.MEASURED,
        )

    def _rounded_helix_angle(self, radians: float) -> float:
        return rounded(math.degrees(radians), 0.5, 0.05 + 20.0 * self._fit.error)

    def _depth_cost(self, depth: float) -> float:
        """The cost of a whole depth, which is given in modules."""
        typical_depth = 2.05 if self._teeth.is_ring else 2.25
        cost = 1.5 * max(abs(depth - typical_depth) - 0.2, 0.0)
        if not any(-0.01 < depth - usual < 0.04 for usual in _USUAL_DEPTHS):
            cost += _UNUSUAL_DEPTH_COST
        return cost

    def _shift(self, gear: Gear, module: float) -> _Shift:
        """Thin teeth may be shifted or thinned. The outer circle tells which, because thinning does not move it."""
        by_flanks = self._shift_from_thickness(gear)
        by_circle = self._shift_from_circle(gear, module)
        error = 0.002 + 4.0 * self._fit.error
        # How much thinner the teeth are than the outer circle implies, expressed as a profile shift.
        deficit = by_flanks - by_circle if self._teeth.is_ring else by_circle - by_flanks
        largest_deficit = 0.45 if any(abs(by_circle - shift) < error for shift in self._usual_shifts()) else 0.25
        if abs(by_flanks) > error and error < deficit < largest_deficit:
            profile_shift = rounded(by_circle, 0.05, error)
            thinning = 2.0 * gear.tan_alpha_n * gear.transverse_module * (profile_shift - by_flanks)
            cost = 0.3 + deficit
        else:
            profile_shift = rounded(by_flanks, 0.05, error)
            thinning = 0.0
            cost = 0.0 if abs(deficit) <= error else 0.8 + 2.0 * abs(deficit)
            if self._is_small_pinion and profile_shift > _LARGE_SHIFT and deficit < 0.0:
                cost = min(cost, 0.4 - deficit)
        return _Shift(profile_shift, round(thinning, 4), cost + self._profile_shift_cost(profile_shift))

    def _shift_from_circle(self, gear: Gear, module: float) -> float:
        """The profile shift that gives the measured outer circle."""
        return (self._teeth.radii.high - gear.diameter / 2.0 - module * self._usual_outer_height) / gear.module

    def _shift_from_thickness(self, gear: Gear) -> float:
        """The profile shift that gives the measured tooth thickness, from s = m (π/2 + 2 x tan α_n)."""
        inv_at_middle = float(plane_involute(np.array(self._fit.middle), np.array(_base_radius(gear))))
        thickness_in_modules = (self._fit.half_angle + inv_at_middle - gear.inv_alpha_t) * self._teeth.number
        return (thickness_in_modules - math.pi / 2.0) / (2.0 * gear.tan_alpha_n)

    def _usual_shifts(self) -> tuple[float, ...]:
        return (0.0, *_WHOLE_TOOTH_SHIFTS) if self._is_small_pinion else (0.0,)

    def _profile_shift_cost(self, profile_shift: float) -> float:
        if not profile_shift:
            return 0.0
        if profile_shift in self._usual_shifts():
            return 0.5
        # Designers avoid a negative shift on a small gear, because it causes undercut.
        weight = 2.0 if profile_shift < 0.0 and self._teeth.number < 30 else 1.0
        return 0.5 + weight * abs(profile_shift)


class RoughShape(CylindricalShape):
    """The flanks only imitate involutes. So the tip and root circles give the size, and they must be usual ones."""

    is_rough = True

    def _candidates(self, section: Section) -> Iterator[Option | None]:
        for module, module_cost in module_costs().items():
            if _ROUGH_DEPTHS.include(self._teeth.radii.width / module):
                measured_angle = self._pressure_angle_for(module, self._fit.base, section)
                angle, angle_cost = snapped_angle(measured_angle, self._possible_pressure_angles(module, section))
                option = self._option(module, angle, section, module_cost + angle_cost, is_standard=True)
                # Some rare module with some rare angle fits almost any teeth, such as those of a sprocket.
                is_chance = angle_cost >= UNUSUAL_COST or (angle_cost > 0.0 and module_cost >= _RARE_MODULE_COST)
                if option and not is_chance and self._has_usual_circle(option.gear, module):
                    yield option if option.gear.backlash > -_MOST_ROUGH_EXCESS * module else None

    def _is_gear(self, best: Option) -> bool:
        return not self._is_cycloid(best.gear) and not fits_a_belt(self._teeth.number, self._teeth.radii)

    def _has_usual_circle(self, gear: Gear, module: float) -> bool:
        return any(abs(self._shift_from_circle(gear, module) - shift) < _CIRCLE_ERROR for shift in self._usual_shifts())

    def _shift(self, gear: Gear, module: float) -> _Shift:
        by_circle = self._shift_from_circle(gear, module)
        profile_shift = rounded(by_circle, 0.5, _CIRCLE_ERROR)
        # The flanks cross the involute, so only the thickness at the middle of the fit says anything.
        deficit = profile_shift - self._shift_from_thickness(gear)
        thinning = 2.0 * gear.tan_alpha_n * gear.transverse_module * deficit
        if abs(thinning) < 4.0 * self._fit.error * gear.module:
            thinning = 0.0
        cost = abs(deficit) + 5.0 * abs(by_circle - profile_shift) + self._profile_shift_cost(profile_shift)
        return _Shift(profile_shift, round(thinning, 4), cost)


def _base_radius(gear: Gear) -> float:
    return gear.diameter * gear.cos_alpha_t / 2.0
