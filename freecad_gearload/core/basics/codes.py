"""The codes of findings, assumptions and gaps. Programs tell these apart by their codes, and never by their words."""

from __future__ import annotations

from typing import Any

from .terms import Term
from .text import Text, say


class Statement(Text):
    """An assumption, or a gap in the checks. It is a text with a code."""

    code: Identifier


class Identifier(Term):
    """It is never translated."""

    def say(self, template: str, /, **values: Any) -> Statement:
        text = say(template, **values)
        statement = Statement(text.template, text.values)
        statement.code = self
        return statement


class Assumed(Identifier):
    """What an assumption is about."""

    ARRANGEMENT = "arrangement"
    AXLE = "axle"
    BEARING = "bearing"
    BOUGHT = "bought"
    CONDITION = "condition"
    COUPLING = "coupling"
    DIRECTION = "direction"
    DRIVER = "driver"
    EFFICIENCY = "efficiency"
    GEOMETRY = "geometry"
    HELD = "held"
    KEY = "key"
    LIFE = "life"
    LOAD = "load"
    MATERIAL = "material"
    METHOD = "method"
    MODEL = "model"
    MOTOR = "motor"
    OUTPUTS = "outputs"
    SECTOR = "sector"
    SHAFT = "shaft"
    SHAFT_MATERIAL = "shaft_material"
    SHOCKS = "shocks"
    TAKEN_FOR = "taken_for"  # The name of a material was taken for that of another.


class Unchecked(Identifier):
    """What kind of thing a verdict does not cover."""

    ALL_BEARINGS = "all_bearings"
    ALL_SHAFTS = "all_shafts"
    BEARING = "bearing"
    FAILURE_MODE = "failure_mode"
    GEARS = "gears"
    JOINT = "joint"
    MESH = "mesh"
    OTHER_TRAIN = "other_train"
    SHAFT = "shaft"


class Code(Identifier):
    """What a finding is about. JSON and macros get these, so none is ever renamed."""

    AFTER_TIP = "after_tip"
    AMBIGUOUS = "ambiguous"
    APEX = "apex"
    AXLE_STIFFNESS = "axle_stiffness"
    BEARING_BORE = "bearing_bore"
    BEARING_LEFT_OUT = "bearing_left_out"
    BEARING_MODIFIED_LIFE = "bearing_modified_life"
    BEARING_SPEED = "bearing_speed"
    BEARING_STATIC = "bearing_static"
    BEARING_THRUST = "bearing_thrust"
    BEARING_TILT = "bearing_tilt"
    BESIDE_SECTOR = "beside_sector"
    BOUGHT = "bought"
    BUSH_SIZE = "bush_size"
    CENTRE_DISTANCE = "centre_distance"
    CHEVRON = "chevron"
    COAXIAL = "coaxial"
    COLLISION = "collision"
    CONE_ANGLE = "cone_angle"
    CONTACT_RATIO = "contact_ratio"
    COPIES = "copies"
    CREEP = "creep"
    DAMAGED_OUTLINE = "damaged_outline"
    DOUBTFUL_UNIT = "doubtful_unit"
    DOUBTFUL_DRIVER = "doubtful_driver"
    EDGE_LOADING = "edge_loading"
    EXPORTED_FAULT = "exported_fault"
    FLANK_ESTIMATE = "flank_estimate"
    FRICTION = "friction"
    HAND = "hand"
    HELIX_ANGLE = "helix_angle"
    HIDDEN = "hidden"
    HIDDEN_STAGE = "hidden_stage"
    HIDDEN_VERSION = "hidden_version"
    HOUSING_HEAT = "housing_heat"
    IDLE_MESH = "idle_mesh"
    INTERFERENCE = "interference"
    KEY_MATERIAL = "key_material"
    KEY_NOT_RATED = "key_not_rated"
    KEY_REVERSING = "key_reversing"
    KEYED_AXLE = "keyed_axle"
    KIND = "kind"
    LIGHT_LOAD = "light_load"
    LOCKS_AT_REST = "locks_at_rest"
    LOOSE_TEETH = "loose_teeth"
    LOWER_QUALITY = "lower_quality"
    LUBRICATION = "lubrication"
    MEASURED = "measured"
    MESH_LEFT_OUT = "mesh_left_out"
    METHODS_DISAGREE = "methods_disagree"
    MINER = "miner"
    MISSING_LINK = "missing_link"
    MISSING_PROPERTY = "missing_property"
    MODULE = "module"
    MOTOR = "motor"
    NARROW_FACE = "narrow_face"
    NESTED_SHAFT = "nested_shaft"
    NO_MATE = "no_mate"
    NO_MESH = "no_mesh"
    NOT_APPLICABLE = "not_applicable"
    NOT_CHECKED = "not_checked"
    NOT_DRIVEN = "not_driven"
    NOT_MEASURED = "not_measured"
    NOT_POSITIONED = "not_positioned"
    NOT_RATED = "not_rated"
    NOT_REACHED = "not_reached"  # Gears seem to belong to the drive, but carry no load. The verdict cannot be "holds".
    NOTCH_NOT_RATED = "notch_not_rated"
    NOTCH_OUT_OF_RANGE = "notch_out_of_range"
    OLDER_METHOD = "older_method"  # It is used in place of a more current method. The verdict repeats this finding.
    ONE_BEARING = "one_bearing"
    OTHER_METHOD = "other_method"
    OUT_OF_RANGE = "out_of_range"
    PAIRING = "pairing"
    PLAIN_WHEEL = "plain_wheel"
    PLANET_SPACING = "planet_spacing"
    PLANETS_COLLIDE = "planets_collide"
    POINTED_TIPS = "pointed_tips"
    PRESSURE_ANGLE = "pressure_angle"
    PROFILE_SHIFT = "profile_shift"
    PROPORTIONS = "proportions"
    RESONANCE = "resonance"
    ROUGH_FLANKS = "rough_flanks"
    SECTOR_SWING = "sector_swing"
    SELF_LOCKING = "self_locking"
    SHAFT_FAULT = "shaft_fault"
    SHAFT_MATERIAL = "shaft_material"
    SHAFT_SLOPE = "shaft_slope"
    SHAFT_TOO_THICK = "shaft_too_thick"
    SHAPE_MISMATCH = "shape_mismatch"
    SHARP_ROOT = "sharp_root"
    SOLID_DIFFERS = "solid_differs"
    SPLINE = "spline"
    STALE_GEAR = "stale_gear"
    SUPERSEDED = "superseded"
    TABLE_EDGE = "table_edge"
    TEETH = "teeth"
    THIN_EVIDENCE = "thin_evidence"
    THIN_RIM = "thin_rim"
    TILT = "tilt"
    TOO_WARM = "too_warm"
    TOOTH_DEPTH = "tooth_depth"
    UNCONFIRMED = "unconfirmed"
    UNCOUNTED_LOSSES = "uncounted_losses"
    UNDERCUT = "undercut"
    UNEVEN_RUNNING = "uneven_running"
    UNKNOWN_MATERIAL = "unknown_material"
    UNREADABLE = "unreadable"
    UNSUPPORTED_TEETH = "unsupported_teeth"
    UNUSED_INPUT = "unused_input"
    VIRTUAL_PAIR = "virtual_pair"
    WORM_OFFSET = "worm_offset"
