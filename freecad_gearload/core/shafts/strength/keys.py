"""Checks the pressure on parallel keys by method C of DIN 6892, and works out their shear."""

from __future__ import annotations

import math
from typing import NamedTuple, Sequence

from ...basics.codes import Assumed, Code, Unchecked
from ...basics.elementwise import Real
from ...basics.findings import Notes
from ...basics.tables import data_file
from ...basics.terms import FailureMode, MachinePart, Origin, PartKind, Severity
from ...basics.text import say
from ...basics.units import INCH, MM_PER_METRE
from ...gears.materials import Material
from ...loads.part_load import PartLoad
from ...records.checks import Check
from ...records.drive import PullKind
from ...records.shaft_design import Notch, NotchKind, ShaftDesign, Step
from ...records.shaft_results import KeyResult
from ...records.trace import Trace
from .places import keyway_length, name_of_place
from .steels import is_grey_iron, shaft_material, strengths_of

METHOD = "din6892"
ALLOWABLE_SHARE = 0.9  # The allowable pressure, as a share of the least strength.
PLASTIC_PRESSURE = 21.0  # In MPa. Tufnol allows it in a keyway of its laminate, and no other figure was found.
LONGEST_BEARING_LENGTH = 1.3  # In diameters.
TWO_KEYS = 1.5  # Two keys do not share the load evenly. More keys are given no further credit.
SHEAR_SHARE = 0.577  # The yield strength in shear, as a share of that in tension.
INCH_TOLERANCE = 0.01  # In mm. It tells a key of 5/32 in from one of 4 mm.
NO_TORQUE = 1e-9
_HUB_COVERS_KEY = say("{key:Key} is longer than the teeth are wide. The hub is taken to cover the whole key.")
_SHORT_HUB = say("{key:Key} bears only inside a hub of {length:.4g mm}. A longer hub would carry more.")
_METRIC_KEY = Assumed.KEY.say("A key takes the sizes that are not given from DIN 6885.")
_INCH_KEY = Assumed.KEY.say("A key with a width in inches is as high as it is wide, and half of it lies in the shaft.")
_ROUND_ENDS = Assumed.KEY.say("A key has round ends, which carry no load.")
_SQUARE_ENDS = say("{key:Key} has square ends, so its whole length carries load.")
_USUAL_STEEL = Assumed.KEY.say("A key without a material is of cold-drawn C45.")
_KEY_NOT_RATED = say("{key:Key} is of {material}, which has no yield strength (sigma_y). Only its seats are rated.")
_SCALED_KEY = say("DIN 6885 has no key for a shaft under {diameter:g mm}, so its smallest is scaled.")
_HUB_LIKE_SHAFT = Assumed.KEY.say(
    "A hub without a material, such as a coupling's, is taken to be as strong as its shaft."
)
_SEAT_NOT_RATED = say("{key:Key} is rated without its seat in {material}, which has no yield strength (sigma_y).")
_PLASTIC_SEAT = Assumed.KEY.say(
    "DIN 6892 is for metals. A keyway in plastic is checked against yield, and not against creep."
)

_PLASTIC_CREEPS = say(
    "{key:Key} presses on its plastic hub with {p:.3g MPa}. Above an estimated {limit:g MPa}, the keyway may widen "
    "with time. Use a longer hub or a metal one."
)


class Hub(NamedTuple):
    """A gear or a coupling on a shaft. A coupling has no width, and covers its whole key."""

    id: str
    at: float
    width: float | None
    material: Material | None
    torque: PartLoad[float]  # In N·m.
    is_reversing: bool = False
    covers_key: bool = False  # `width` is only that of the teeth, and the hub is taken to be as long as its key.
    pull: PullKind | None = None  # The kind of chain or belt, if the hub is a sprocket or a pulley.


def pressure(torque: Real, d: Real, height: Real, length: Real, keys: Real) -> Real:
    """The pressure on the side of a key in MPa, from a torque in N·m and lengths in mm. DIN 6892, method C."""
    return 2.0 * torque * MM_PER_METRE / (d * height * length * keys)


def shear_stress(torque: Real, d: Real, width: Real, length: Real, keys: Real) -> Real:
    """The mean shear stress in a key in MPa, from a torque in N·m and lengths in mm."""
    return 2.0 * torque * MM_PER_METRE / (d * width * length * keys)


def is_inch_key(width: float | None) -> bool:
    widths = data_file(METHOD)["inch_widths"]
    return width is not None and any(abs(width - inches * INCH) <= INCH_TOLERANCE for inches in widths)


def id_of_key(hub: Hub) -> str:
    return f"key of {hub.id}"  # Not shown


def rate_keys(shaft_id: str, design: ShaftDesign, hubs: Sequence[Hub], notes: Notes) -> tuple[KeyResult, ...]:
    """One result for each hub that carries torque and sits on a keyway."""
    results = []
    for hub in hubs:
        seat = _seat(design, hub, hubs)
        torque = max(map(abs, hub.torque.all))
        if seat is None or torque < NO_TORQUE:
            continue
        result = _rate(shaft_id, design, hub, *seat, torque, notes)
        if result is None:
            continue
        results.append(result)
        if hub.is_reversing:
            message = say(
                "The keys of {shaft:shaft} are rated for torque in one direction. Frequent reversals can work a key "
                "loose at a lower torque, and method C of DIN 6892 does not cover that.",
                shaft=shaft_id,
            )
            gap = Unchecked.JOINT.say("keys under reversing torque")
            notes.find(Code.KEY_REVERSING, Severity.WARNING, message, not_checked=gap)
    return tuple(results)


def _seat(design: ShaftDesign, hub: Hub, all_hubs: Sequence[Hub]) -> tuple[Notch, Step] | None:
    """The nearest keyway that reaches into the hub, with its step.

    The length of a coupling is not known, so it also takes a keyway further along its step, unless a gear sits on it.
    """
    seats = []
    for notch in design.notches:
        step = design.step_at(notch.at)
        if notch.kind != NotchKind.KEYWAY or not step.covers(notch.at):
            continue
        shares_step = not hub.width and step.start <= hub.at <= step.end
        if _reaches(notch, step, hub) or (shares_step and not any(_reaches(notch, step, each) for each in all_hubs)):
            seats.append((notch, step))
    return min(seats, key=lambda seat: abs(seat[0].at - hub.at), default=None)


def _reaches(keyway: Notch, step: Step, hub: Hub) -> bool:
    return abs(keyway.at - hub.at) < (keyway_length(keyway, step) + (hub.width or 0.0)) / 2.0


def _rate(
    shaft_id: str, design: ShaftDesign, hub: Hub, keyway: Notch, step: Step, torque: float, notes: Notes
) -> KeyResult | None:
    key_id = id_of_key(hub)
    trace = Trace(METHOD, (key_id,))
    d = step.diameter
    trace.value("d", d, None, design.origin)
    width, height = _cross_section(keyway, d, design.origin, trace, notes)
    length = keyway_length(keyway, step)
    trace.value("l", length, None, design.origin if keyway.length else Origin.DEFAULT)
    straight = whole_straight = length if keyway.has_square_ends else length - width
    notes.assume(Assumed.KEY.say(_SQUARE_ENDS, key=key_id) if keyway.has_square_ends else _ROUND_ENDS)
    if hub.width and hub.covers_key and straight > hub.width:
        notes.assume(Assumed.KEY.say(_HUB_COVERS_KEY, key=key_id))
    if hub.width and not hub.covers_key:
        start = max(keyway.at - straight / 2.0, hub.at - hub.width / 2.0)
        straight = min(keyway.at + straight / 2.0, hub.at + hub.width / 2.0) - start
        if straight < min(whole_straight, LONGEST_BEARING_LENGTH * d):
            notes.assume(Assumed.KEY.say(_SHORT_HUB, key=key_id, length=hub.width))
    if straight <= 0.0:
        message = say("{key:Key} cannot be rated, because only its round ends lie inside the hub.", key=key_id)
        notes.find(Code.KEY_NOT_RATED, Severity.WARNING, message, (), Unchecked.JOINT.say("{key:key}", key=key_id))
        return None
    bearing_length = trace.value("l_tr", min(straight, LONGEST_BEARING_LENGTH * d))
    keys = trace.value("i_phi", TWO_KEYS if keyway.count > 1 else 1.0)
    R_key = _key_strength(key_id, keyway.material, trace, notes)
    least_strength = min(R_key, _least_seat_strength(key_id, design, hub, trace, notes))
    allowable = trace.value("p_zul", ALLOWABLE_SHARE * least_strength)
    trace.value("K_A", hub.torque.shocks.value, None, hub.torque.shocks.origin)
    trace.value("M_t", torque)
    p = trace.value("p", pressure(torque, d, height, bearing_length, keys))
    safety = float(trace.value("S", allowable / p))
    if hub.material and hub.material.is_plastic and PLASTIC_PRESSURE < p <= allowable:
        message = say(_PLASTIC_CREEPS, key=key_id, p=p, limit=PLASTIC_PRESSURE)
        notes.find(Code.JOINT_CREEP, Severity.WARNING, message)
    # Shear would decide only if the bearing height were above 0.64 widths. No key has that, so it needs no check.
    tau = trace.value("tau", shear_stress(torque, d, width, bearing_length, keys))
    trace.value("S_tau", SHEAR_SHARE * R_key / tau)
    nominal = abs(hub.torque.nominal)
    if NO_TORQUE < nominal < torque:  # A calculation by hand usually leaves out the shocks.
        trace.value("p_nom", pressure(nominal, d, height, bearing_length, keys))
        trace.value("tau_nom", shear_stress(nominal, d, width, bearing_length, keys))
    part, where = MachinePart(PartKind.KEY, key_id), name_of_place(NotchKind.KEYWAY, keyway.at)
    check = Check(part, FailureMode.PRESSURE, safety, 1.0, 1.0 / safety, METHOD, where=where, at=keyway.at)
    driven = MachinePart(PartKind.SHAFT, shaft_id) if hub.width is None else MachinePart(PartKind.GEAR, hub.id)
    return KeyResult(key_id, keyway.at, length, (check,), tuple(trace.values), driven, hub.pull)


def _cross_section(keyway: Notch, d: float, given: Origin, trace: Trace, notes: Notes) -> tuple[float, float]:
    """The width and the bearing height of the key. A metric key is like the nearest one of DIN 6885."""
    data = data_file(METHOD)
    sizes, given_width = data["sizes"], keyway.width
    if given_width and is_inch_key(given_width):
        notes.assume(_INCH_KEY)
        bearing_height = min(keyway.depth or given_width, given_width / 2.0)
        trace.value("b", given_width, None, given, say("the keyway"))
        trace.value("h_tr", bearing_height, None, Origin.DEFAULT, say("half of the height of a square key"))
        return given_width, bearing_height
    if given_width:
        largest_shaft, width, height, depth = min(sizes, key=lambda row: abs(row[1] - given_width))
        scale = given_width / width
    else:
        largest_shaft, width, height, depth = next((row for row in sizes if d <= row[0]), sizes[-1])
        scale = min(d / data["smallest_shaft"], 1.0)
    notes.assume(_METRIC_KEY)
    if d < data["smallest_shaft"]:
        notes.assume(Assumed.KEY.say(_SCALED_KEY, diameter=data["smallest_shaft"]))
    width, height, depth = scale * width, scale * height, scale * depth
    # In a shallow keyway the shaft's side bears less height. A deep keyway is taken to hold a taller key.
    actual_depth = keyway.depth or depth
    bearing_height = min(actual_depth, height - min(actual_depth, depth))
    origin = Origin.TABLE if largest_shaft <= data["confirmed_up_to"] and scale == 1.0 else Origin.UNCONFIRMED
    trace.value("b", width, None, given if given_width else origin)
    trace.value("h_tr", bearing_height, None, origin)
    return width, bearing_height


def _key_strength(key_id: str, material: Material | None, trace: Trace, notes: Notes) -> float:
    """If the material has no yield strength, that of the usual key is an upper bound."""
    strengths = strengths_of(material) if material else None
    if material and strengths:
        if material.taken_for:
            notes.assume(Assumed.KEY.say(material.taken_for))
        _, yielding = strengths
        return float(trace.value("R_key", yielding.value, None, yielding.origin, yielding.source))
    if material:
        message = say(_KEY_NOT_RATED, key=key_id, material=material.name)
        gap = Unchecked.JOINT.say("{key:key}", key=key_id)
        notes.find(Code.KEY_MATERIAL, Severity.WARNING, message, not_checked=gap)
    else:
        notes.assume(_USUAL_STEEL)
    return float(trace.value("R_key", data_file(METHOD)["key_yield_strength"], None, Origin.UNCONFIRMED))


def _least_seat_strength(key_id: str, design: ShaftDesign, hub: Hub, trace: Trace, notes: Notes) -> float:
    least = math.inf
    if hub.material is None:
        notes.assume(_HUB_LIKE_SHAFT)
    for symbol, material in (("R_shaft", shaft_material(design.material)), ("R_hub", hub.material)):
        if material is None:
            continue
        strengths = strengths_of(material)
        if strengths is None:
            message = say(_SEAT_NOT_RATED, key=key_id, material=material.name)
            gap = Unchecked.JOINT.say("the seat of {key:key}", key=key_id)
            notes.find(Code.KEY_MATERIAL, Severity.WARNING, message, not_checked=gap)
            continue
        if material.is_plastic:
            notes.assume(_PLASTIC_SEAT)
        tensile, yielding = strengths
        strength = tensile if is_grey_iron(material) else yielding
        least = min(least, float(trace.value(symbol, strength.value, None, strength.origin, strength.source)))
    return least
