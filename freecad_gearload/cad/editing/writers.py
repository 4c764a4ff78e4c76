"""Works out the property values that give an FCGear or PartDesign object a new gear.

These functions are the inverse of the readers.
"""

from __future__ import annotations

import math
from typing import Any, Iterator, NamedTuple

from ...core.basics.errors import GearLoadError
from ...core.basics.terms import GearKind, Hand, Proportions
from ...core.gears import involute
from ...core.gears.gear import HAND_SIGN, Gear
from ..readers import fcgear
from ..readers.base import STANDARD_ADDENDUM, STANDARD_DEDENDUM, flag, number

ROOT_FILLET_PROPERTIES = ("root_fillet", "RootFilletCoefficient")


class Setting(NamedTuple):
    """A new value for one property of an object."""

    obj: Any
    name: str
    value: float

    @property
    def path(self) -> str:
        return f"{self.obj.Label}.{self.name}"


Settings = Iterator[Setting]


def settings_for(source: Any, solid_feature: Any, gear: Gear) -> list[Setting]:
    """`source` defines the gear, and `solid_feature` makes it solid. `gear` is in the local frame of the source."""
    if _is_partdesign(source):
        return list(_partdesign(source, solid_feature, gear))
    _check_is_live_fcgear(source)
    if gear.kind == GearKind.BEVEL:
        return list(_fcgear_bevel(source, gear))
    if gear.kind == GearKind.WORM:
        return list(_fcgear_worm(source, gear))
    return list(_fcgear_cylindrical(source, gear))


def settings_for_width(source: Any, solid_feature: Any, gear: Gear) -> list[Setting]:
    """The settings that give a cylindrical gear its face width. Its teeth may be internal."""
    if not _is_partdesign(source):
        _check_is_live_fcgear(source)
        return list(_set(source, gear.face_width, "height"))
    if solid_feature.TypeId == "PartDesign::AdditiveHelix":
        return [setting for setting in _helix(solid_feature, gear) if setting.name in ("Height", "Turns")]
    return list(_extrusion(solid_feature, gear.face_width))


def _is_partdesign(source: Any) -> bool:
    return set(source.PropertiesList) >= {"NumberOfTeeth", "Modules"}


def _check_is_live_fcgear(source: Any) -> None:
    names = set(source.PropertiesList)
    if names.isdisjoint(fcgear.TEETH) or "module" not in names:
        raise GearLoadError(
            "{label} cannot be changed. GearLoad can change only the involute gears of FCGear and PartDesign.",
            label=source.Label,
        )
    if not source.Proxy:
        raise GearLoadError(
            "The shape of {label} would not follow its properties. Install FCGear first.", label=source.Label
        )


def takes_profile_shift(source: Any) -> bool:
    return "shift" in source.PropertiesList or "ProfileShiftCoefficient" in source.PropertiesList


def _set(obj: Any, value: float, *names: str, if_absent: float | None = None) -> Settings:
    """The setting for the first of these properties that the object has.

    An object from an older version may lack the property. It then behaves as if the value were `if_absent`, and any
    other value raises an error.
    """
    for name in names:
        if name in obj.PropertiesList:
            # Rounding removes numerical noise from what the user sees, and adding zero turns -0.0 into 0.0.
            yield Setting(obj, name, round(value, 9) + 0.0 if isinstance(value, float) else value)
            return
    if if_absent is None or not math.isclose(value, if_absent, abs_tol=1e-6):
        raise GearLoadError(
            "That pair needs the property {property}, but this version of {label} does not have it. "
            "Choose a pair that does not need it.",
            property=names[0],
            label=obj.Label,
        )


def _fcgear_cylindrical(obj: Any, gear: Gear) -> Settings:
    if fcgear.states_normal_section(obj):
        stated_module = gear.module
        stated_pressure_angle = gear.pressure_angle
    else:
        stated_module = gear.transverse_module
        stated_pressure_angle = math.degrees(gear.alpha_t)
    stated_shift = gear.profile_shift * gear.cos_beta
    module_ratio = stated_module / gear.module
    head = (gear.basic_rack.addendum + gear.profile_shift) / module_ratio - STANDARD_ADDENDUM - stated_shift
    clearance = (gear.basic_rack.dedendum - gear.profile_shift) / module_ratio - STANDARD_ADDENDUM + stated_shift
    yield from _set(obj, int(gear.teeth), *fcgear.TEETH)
    yield from _set(obj, stated_module, "module")
    yield from _set(obj, gear.face_width, "height")
    yield from _set(obj, stated_pressure_angle, *fcgear.PRESSURE_ANGLE)
    yield from _set(obj, HAND_SIGN[gear.hand] * gear.helix_angle, *fcgear.HELIX_ANGLE)
    yield from _set(obj, gear.double_helical, "double_helix", if_absent=False)
    yield from _set(obj, stated_shift, "shift")
    yield from _set(obj, head, "head", if_absent=0.0)
    yield from _set(obj, clearance, *fcgear.CLEARANCE)
    if gear.root_fillet:
        yield from _set(obj, gear.root_fillet / stated_module, "root_fillet")


def _fcgear_bevel(obj: Any, gear: Gear) -> Settings:
    if gear.profile_shift or gear.proportions != Proportions.STANDARD or "version" not in obj.PropertiesList:
        raise GearLoadError(
            "{label} can take only standard teeth without profile shift, "
            "and only if it was made with FCGear from 2021 or later.",
            label=obj.Label,
        )
    twist = fcgear.twist_from_spiral_angle(gear.beta, gear.mean_cone_distance)
    twist_sign = HAND_SIGN[gear.hand] if flag(obj, "reset_origin") else -HAND_SIGN[gear.hand]
    yield from _set(obj, int(gear.teeth), *fcgear.TEETH)
    yield from _set(obj, gear.module, "module")
    yield from _set(obj, gear.pitch_angle, "pitch_angle")
    yield from _set(obj, gear.face_width * math.cos(math.radians(gear.pitch_angle)), "height")
    yield from _set(obj, math.degrees(gear.alpha_t), "pressure_angle")
    yield from _set(obj, twist_sign * math.degrees(twist), "beta")


def _fcgear_worm(obj: Any, worm: Gear) -> Settings:
    tan_axial_angle = worm.tan_alpha_n / worm.sin_beta
    yield from _set(obj, int(worm.teeth), *fcgear.TEETH)
    yield from _set(obj, worm.module, "module")
    yield from _set(obj, worm.worm_diameter, "diameter")
    yield from _set(obj, worm.face_width, "height")
    yield from _set(obj, math.degrees(math.atan(tan_axial_angle)), "pressure_angle")
    yield from _set(obj, worm.hand == Hand.LEFT, "reverse_pitch", if_absent=False)
    yield from _set(obj, worm.basic_rack.addendum - STANDARD_ADDENDUM, "head", if_absent=0.0)
    yield from _set(obj, worm.basic_rack.dedendum - STANDARD_ADDENDUM, *fcgear.CLEARANCE)


def _partdesign(profile: Any, feature: Any, gear: Gear) -> Settings:
    """The profile is the transverse section of the gear."""
    is_helix = feature.TypeId == "PartDesign::AdditiveHelix"
    if gear.double_helical or is_helix != bool(gear.helix_angle):
        raise GearLoadError(
            "{feature} makes a single-helical gear from {profile}. Choose a pair of that kind."
            if is_helix
            else "{feature} makes a spur gear from {profile}. Choose a pair of that kind.",
            feature=feature.Label,
            profile=profile.Label,
        )
    addendum = gear.basic_rack.addendum * gear.cos_beta
    dedendum = gear.basic_rack.dedendum * gear.cos_beta
    yield from _set(profile, int(gear.teeth), "NumberOfTeeth")
    yield from _set(profile, gear.transverse_module, "Modules")
    yield from _set(profile, math.degrees(gear.alpha_t), "PressureAngle")
    yield from _set(profile, gear.profile_shift * gear.cos_beta, "ProfileShiftCoefficient", if_absent=0.0)
    yield from _set(profile, addendum, "AddendumCoefficient", if_absent=STANDARD_ADDENDUM)
    yield from _set(profile, dedendum, "DedendumCoefficient", if_absent=STANDARD_DEDENDUM)
    if gear.root_fillet and "RootFilletCoefficient" in profile.PropertiesList:
        yield from _set(profile, gear.root_fillet / gear.transverse_module, "RootFilletCoefficient")
    if is_helix:
        yield from _helix(feature, gear)
    else:
        yield from _extrusion(feature, gear.face_width)


def _helix(helix: Any, gear: Gear) -> Settings:
    """The mode of a helix, such as "pitch-height-angle", names the properties that are its inputs."""
    lead = involute.lead(gear)
    values = {"Pitch": lead, "Height": gear.face_width, "Turns": gear.face_width / lead}
    for name, value in values.items():
        if name.lower() in helix.Mode:
            yield from _set(helix, value, name)
    yield from _set(helix, gear.hand == Hand.LEFT, "LeftHanded")


def _extrusion(feature: Any, face_width: float) -> Settings:
    """If the feature extrudes to both sides, the two lengths keep their ratio."""
    names = _length_properties(feature)
    shares = [number(feature, name) for name in names]
    if not sum(shares):
        shares = [1.0, 0.0]  # The feature has no width yet, so its first side gets the whole width.
    for name, share in zip(names, shares):
        yield from _set(feature, face_width * share / sum(shares), name)


def _length_properties(feature: Any) -> list[str]:
    if feature.TypeId == "Part::Extrusion":
        return ["LengthFwd", "LengthRev"]
    if feature.TypeId == "PartDesign::Pad" and feature.Type in ("Length", "TwoLengths"):
        has_two_sides = feature.Type == "TwoLengths" or getattr(feature, "SideType", "") == "Two sides"  # Not shown
        return ["Length", "Length2"] if has_two_sides else ["Length"]
    raise GearLoadError(
        "The width of {feature} is not set by a length. Change the feature to use a length first.",
        feature=feature.Label,
    )
