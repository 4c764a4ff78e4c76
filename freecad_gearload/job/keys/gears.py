"""Reads the keys of one gear in a job file."""

from __future__ import annotations

import math
from typing import Any, Mapping

from ...core.basics import units
from ...core.basics.elementwise import RADIANS, Real, cos, tan
from ...core.basics.tables import data_file
from ...core.basics.terms import GearKind, Hand, Proportions
from ...core.basics.text import say
from ...core.gears.gear import KINDS, KINDS_WITH_RIM, BasicRack, Gear
from ...core.gears.materials import Material
from ...core.gears.sector import SECTOR_KINDS
from ..parsing.nodes import Node, read_quantities
from .materials import read_material
from .sector import read_sector

DEFAULT_PRESSURE_ANGLE = 20.0  # In degrees.
_DEFAULT_RACK_TEETH = 100
_DEFAULT_WORM_LENGTH = 16.0  # In modules.
_CORRECTED_PROFILE_SHIFT = 0.5  # The shift of the "corrected" gears in HPC's catalogue.

PITCH_KEYS = ("module", "diametral_pitch", "circular_pitch")
RACK_KEYS = ("addendum", "dedendum", "root_radius")
_DIMENSION_BY_KEY = {
    "face_width": "length",
    "pressure_angle": "angle",
    "profile_shift": "number",
    "backlash": "length",
    "root_fillet": "length",
    "thickness_shift": "number",
}
# The keys that only some kinds of gear have.
_KINDS_BY_KEY = {
    "helix_angle": (GearKind.HELICAL, GearKind.INTERNAL, GearKind.RACK, GearKind.WORM_WHEEL),
    "double_helical": (GearKind.HELICAL, GearKind.INTERNAL, GearKind.RACK),
    "spiral_angle": (GearKind.BEVEL,),
    "thickness_shift": (GearKind.BEVEL,),
    "pitch_diameter": (GearKind.WORM,),
    "sector": SECTOR_KINDS,
    "corrected": (GearKind.SPUR,),
    "generating_shift": (GearKind.SPUR, GearKind.HELICAL, GearKind.INTERNAL),
}
_OTHER_KEYS = ("kind", "teeth", "hand", "proportions", "basic_rack", "material", "bore")
GEAR_KEYS = tuple(dict.fromkeys((*_OTHER_KEYS, *PITCH_KEYS, *_DIMENSION_BY_KEY, *_KINDS_BY_KEY)))


def read_gear(
    node: Node,
    fields: Mapping[str, Node],
    gear_id: str,
    inherited: Mapping[str, Any],
    user_materials: Mapping[str, Material],
) -> Gear:
    """`inherited` contains the values that the gear takes from its mate, unless its own keys give them."""
    values = {**inherited, **read_quantities(fields, _DIMENSION_BY_KEY)}
    kind = _read_kind(fields, inherited)
    _check_keys_suit_kind(fields, kind)
    values["kind"] = kind
    values.update(read_module(fields))
    if "teeth" in fields:
        values["teeth"] = fields["teeth"].integer()
    values.update(_read_helix(fields, kind))
    values.update(_read_tooth_form(fields, kind))
    if "bore" in fields and kind in KINDS_WITH_RIM:
        values["bore"] = fields["bore"].quantity("length")
    if "material" in fields:
        values["material"] = read_material(fields["material"], user_materials)
    if "sector" in fields:
        values["toothed_arcs"] = read_sector(fields["sector"], values.get("teeth", 0))
    if is_corrected(fields):
        if "profile_shift" in fields:
            fields["corrected"].fail(
                "corrected teeth have a profile shift of 0.5. Give `corrected` or `profile_shift`."
            )
        values["profile_shift"] = _CORRECTED_PROFILE_SHIFT
    if "generating_shift" in fields:
        values["backlash"] = _read_generating_shift(fields, values)
    if kind == GearKind.RACK:
        values.setdefault("teeth", _DEFAULT_RACK_TEETH)
    if kind == GearKind.WORM:
        if "pitch_diameter" not in fields:
            node.fail_missing("pitch_diameter")
        values["worm_diameter"] = fields["pitch_diameter"].positive("length")
        values.setdefault("face_width", _DEFAULT_WORM_LENGTH * values.get("module", 0.0))
    _check_complete(node, fields, values)
    if values.get("proportions") == Proportions.HPC and "basic_rack" not in fields:
        values["basic_rack"] = BasicRack(dedendum=_hpc_dedendum(values["module"]))
    return Gear(id=gear_id, **values)


def read_module(fields: Mapping[str, Node]) -> dict[str, float]:
    """Returns {"module": value} from the key that gives the tooth size, or an empty dictionary if there is none."""
    keys = [key for key in PITCH_KEYS if key in fields]
    if len(keys) > 1:
        fields[keys[1]].fail("give {first} or {second}, not both.", first=keys[0], second=keys[1])
    if "module" in fields:
        return {"module": fields["module"].positive("length")}
    if "diametral_pitch" in fields:
        return {"module": module_from_diametral_pitch(fields["diametral_pitch"].positive("pitch"))}
    if "circular_pitch" in fields:
        return {"module": module_from_circular_pitch(fields["circular_pitch"].positive("length"))}
    return {}


def module_from_diametral_pitch(diametral_pitch: Real) -> Real:
    """The module in mm, from the diametral pitch in teeth per inch."""
    return units.INCH / diametral_pitch


def module_from_circular_pitch(circular_pitch: Real) -> Real:
    """The module from the circular pitch, both in mm."""
    return circular_pitch / math.pi


def tooth_thinning(x: Real, x_E: Real, m_n: Real, pressure_angle: Real, helix_angle: Real) -> Real:
    """By how much a tooth is thinner on the reference circle, in mm, if it is cut with the generating shift x_E.

    The tool then cuts deeper than it does at the profile shift x. The module m_n is in mm, and angles are in degrees.
    """
    extra_depth = (x - x_E) * m_n
    return 2.0 * extra_depth * tan(pressure_angle * RADIANS) / cos(helix_angle * RADIANS)


def read_kind(node: Node) -> GearKind:
    return GearKind(node.choice(KINDS, say("kind")))


def read_hand(node: Node) -> Hand:
    return Hand(node.choice((Hand.LEFT, Hand.RIGHT)))


def is_corrected(fields: Mapping[str, Node]) -> bool:
    return "corrected" in fields and fields["corrected"].flag()


def _read_kind(fields: Mapping[str, Node], inherited: Mapping[str, Any]) -> GearKind:
    if "kind" in fields:
        return read_kind(fields["kind"])
    if "kind" in inherited:
        return inherited["kind"]
    return GearKind.HELICAL if "helix_angle" in fields else GearKind.SPUR


def _check_keys_suit_kind(fields: Mapping[str, Node], kind: GearKind) -> None:
    for key, kinds in _KINDS_BY_KEY.items():
        if key not in fields or kind in kinds:
            continue
        if key == "helix_angle" and fields[key].quantity("angle") == 0:
            continue
        fields[key].fail(
            "{kind:term} gears have no {key}. That key is for these kinds: {kinds:terms}.",
            kind=kind,
            key=key,
            kinds=kinds,
        )


def _read_helix(fields: Mapping[str, Node], kind: GearKind) -> dict[str, Any]:
    values: dict[str, Any] = {}
    for key in ("helix_angle", "spiral_angle"):
        if key in fields:
            values["helix_angle"] = fields[key].quantity("angle")
    if kind in (GearKind.SPUR, GearKind.WORM):
        values["helix_angle"] = 0.0
    if "hand" in fields:
        values["hand"] = read_hand(fields["hand"])
    if "double_helical" in fields:
        values["double_helical"] = fields["double_helical"].flag()
    return values


def _read_tooth_form(fields: Mapping[str, Node], kind: GearKind) -> dict[str, Any]:
    values: dict[str, Any] = {}
    if "proportions" in fields:
        special = Proportions.GLEASON if kind == GearKind.BEVEL else Proportions.HPC
        values["proportions"] = Proportions(fields["proportions"].choice((Proportions.STANDARD, special)))
    if "basic_rack" in fields:
        sizes = {key: size.quantity("number") for key, size in fields["basic_rack"].fields(RACK_KEYS).items()}
        values["basic_rack"] = BasicRack(**sizes)
    return values


def _read_generating_shift(fields: Mapping[str, Node], values: Mapping[str, Any]) -> Real:
    """Returns the backlash that the generating shift gives."""
    if "backlash" in fields:
        fields["generating_shift"].fail("give the generating shift or the backlash, not both.")
    return tooth_thinning(
        x=values.get("profile_shift", 0.0),
        x_E=fields["generating_shift"].quantity("number"),
        m_n=values.get("module", 0.0),
        pressure_angle=values.get("pressure_angle", DEFAULT_PRESSURE_ANGLE),
        helix_angle=values.get("helix_angle", 0.0),
    )


def _check_complete(node: Node, fields: Mapping[str, Node], values: Mapping[str, Any]) -> None:
    if "teeth" not in values:
        node.fail_missing("teeth")
    if "module" not in values:
        node.fail("the key 'module' or 'diametral_pitch' is missing.")
    if "face_width" not in values:
        node.fail_missing("face_width")
    if values["kind"] == GearKind.HELICAL and "helix_angle" not in fields and not values.get("helix_angle"):
        node.fail_missing("helix_angle")


def _hpc_dedendum(module: float) -> float:
    """The dedendum of HPC's gears, in modules."""
    dedendums = data_file("geometry")["hpc_dedendum"]
    return next(dedendum for largest_module, dedendum in dedendums.items() if module <= largest_module)
