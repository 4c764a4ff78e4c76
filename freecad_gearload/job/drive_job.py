"""Reads a job that describes a whole drive: gears with their positions, shafts and meshes."""

from __future__ import annotations

import contextlib
import math
from dataclasses import replace
from typing import Any, Mapping, Sequence

from ..core.basics.codes import Assumed, Code, Unchecked
from ..core.basics.errors import GearLoadError, match_name
from ..core.basics.findings import Notes
from ..core.basics.labels import Meaning, meaning_of, mentions_a_motor
from ..core.basics.terms import GearKind, Severity
from ..core.basics.text import say, sentences
from ..core.basics.vectors import Vec
from ..core.gears.gear import Gear
from ..core.gears.materials import Material
from ..core.gears.pair import worm_wheel_helix
from ..core.gears.positioning import place_mate
from ..core.meshes.search import check_can_mate, find_meshes
from ..core.records.drive import Drive, Mesh, Service, Shaft
from ..core.records.input_checks import check_gear, check_range
from ..core.trains.choice import trains_of
from ..core.trains.idle_motors import without_motors_as_outputs
from ..core.trains.planets import CARRIER, gear_that_turns_with
from .keys.bearings import read_bearings
from .keys.gears import GEAR_KEYS, read_gear
from .keys.loads import MESH_KEYS, read_efficiency, read_mesh
from .keys.rating import RATING_KEYS, read_mesh_factors, read_rating_keys
from .keys.shafts import SHAFT_KEYS, read_design, read_shaft_loads, with_given_joints
from .keys.unused import mark_unused_fillet, mark_unused_place, mark_unused_shape
from .pair_job import WORM_WHEEL_SHIFT_RANGE
from .parsing.nodes import Node, entries_of, items_of, read_quantities

_POWER_FLOW_KEYS = ("driver", "held", "outputs", "load_sharing", "efficiency")
_TOP_KEYS = ("gears", "shafts", "meshes", *_POWER_FLOW_KEYS, "faults", "not_reached", *RATING_KEYS)
_BEVEL_DIMENSIONS = {"pitch_angle": "angle", "trimmed": "length"}
_PLACE_KEYS = ("at", "axis", "facing", "meshes_with", "angle", "beside", "offset")
_FROM_FIRST_GEAR = say(
    "The places on {shaft:shaft} are measured from its first gear, {gear:part}, along the axis of that gear. "
    "`from` names another gear."
)
_REFERENCE_KEYS = ("meshes_with", "beside")
_POSITION_KEYS = ("at", *_REFERENCE_KEYS)
_ONE_POSITION = say("give its position with exactly one of the keys 'at', 'meshes_with' and 'beside'.")

_GearFields = Mapping[str, Mapping[str, Node]]  # The keys of each gear, by its name.


def read_drive_job(root: Node, user_materials: Mapping[str, Material]) -> Drive:
    top = root.fields(_TOP_KEYS, required=("gears",))
    gears: dict[str, Gear] = {}
    nodes = top["gears"].entries()
    gear_fields = {name: node.fields((*GEAR_KEYS, *_BEVEL_DIMENSIONS, *_PLACE_KEYS)) for name, node in nodes.items()}
    references = _placing_references(nodes, gear_fields)
    for name, reference_name in references.items():
        reference = None if reference_name is None else gears[reference_name]
        gear = _read_unplaced_gear(name, nodes[name], gear_fields[name], user_materials, reference)
        gears[name] = _placed(gear, gear_fields[name], reference)
    notes = Notes()
    meshes = _read_or_find_meshes(top, gears, notes)
    shaft_nodes = entries_of(top, "shafts")
    shafts = tuple(_read_shaft(name, node, gears, user_materials, notes) for name, node in shaft_nodes.items())
    read_exported_findings(top, notes)
    held = tuple(item.text() for item in items_of(top, "held"))
    outputs = read_outputs(top["outputs"]) if "outputs" in top else {}
    if "driver" in top:
        drivers = _read_drivers(top["driver"], gears, meshes, shafts)
    else:
        drivers = [_assume_driver(gears, meshes, shafts, {*held, *outputs}, notes)]
    drive = Drive(
        gears=tuple(gears.values()),
        meshes=meshes,
        shafts=shafts,
        driver=drivers[0],
        other_drivers=tuple(drivers[1:]),
        efficiency=read_efficiency(top["efficiency"]) if "efficiency" in top else None,
        held=held,
        outputs=outputs,
        load_sharing=top["load_sharing"].quantity("number") if "load_sharing" in top else None,
        findings=notes.findings,
        assumptions=notes.assumptions,
        **read_rating_keys(top, list(gears)),
    )
    for name, gear in gears.items():
        _mark_unused(gear_fields[name], gear, gears, drive.service)
    motor_gears = [name for name in gears if mentions_a_motor(name) and meaning_of(name) == Meaning.INPUT]
    return without_motors_as_outputs(drive, motor_gears)


def read_outputs(node: Node) -> dict[str, float]:
    """Reads {name: share}, or a list of names that get equal shares."""
    if node.is_cleared:
        return {}
    if isinstance(node.content, dict):
        return {name: share.positive("share") for name, share in node.content.items()}
    return {item.text(): 1.0 for item in node.items()}


def _read_drivers(node: Node, gears: Mapping[str, Gear], meshes: Sequence[Mesh], shafts: Sequence[Shaft]) -> list[str]:
    drivers: list[str] = []
    for item in node.items():
        name = _read_driver(item, gears, meshes, shafts)
        if name in drivers:
            item.fail("'{name}' is listed twice.", name=name)
        drivers.append(name)
    if not drivers:
        node.fail("name at least one gear, or leave the key out.")
    return drivers


def _read_driver(node: Node, gears: Mapping[str, Gear], meshes: Sequence[Mesh], shafts: Sequence[Shaft]) -> str:
    """A gear, a shaft or a carrier. A gear takes priority over a shaft or a carrier of the same name."""
    name = node.text()
    for known_names in (gears, [shaft.id for shaft in shafts]):
        with contextlib.suppress(GearLoadError):
            return match_name(say("driver"), name, known_names)
    if name.casefold() == CARRIER:
        name = CARRIER
    with node.locating_errors():
        gear_that_turns_with(name, gears, meshes, shafts)
    return name


def _read_unplaced_gear(
    name: str, node: Node, fields: Mapping[str, Node], user_materials: Mapping[str, Material], reference: Gear | None
) -> Gear:
    gear = read_gear(node, fields, name, {}, user_materials)
    if reference and "meshes_with" in fields:
        gear = _matched_to_worm(gear, fields, reference)
    values: dict[str, Any] = read_quantities(fields, _BEVEL_DIMENSIONS)
    for key in ("axis", "facing"):
        if key in fields:
            values[key] = fields[key].direction()
    if gear.kind != GearKind.BEVEL:
        values.pop("trimmed", None)  # A warning says that this key has no effect.
    elif "pitch_angle" not in fields:
        node.fail_missing("pitch_angle")
    gear = replace(gear, **values)
    check_gear(gear)
    if gear.beta and not gear.hand:
        node.fail_missing("hand")
    return gear


def _matched_to_worm(gear: Gear, fields: Mapping[str, Node], mate: Gear) -> Gear:
    """A worm wheel takes the helix angle and the hand that it leaves out from its worm."""
    if gear.kind != GearKind.WORM_WHEEL or mate.kind != GearKind.WORM:
        return gear
    if "helix_angle" not in fields:
        check_range(f"{gear.id}.profile_shift", gear.profile_shift, *WORM_WHEEL_SHIFT_RANGE)
        gear = replace(gear, helix_angle=worm_wheel_helix(mate, gear.profile_shift))
    return replace(gear, hand=gear.hand or mate.hand)


def _placed(gear: Gear, fields: Mapping[str, Node], reference: Gear | None) -> Gear:
    """`reference` is the gear that `meshes_with` or `beside` names. A gear without a position lies at the origin."""
    if reference is None:
        return replace(gear, centre=fields["at"].vector("length") if "at" in fields else Vec())
    if "meshes_with" in fields:
        check_can_mate(reference, gear)
        angle = fields["angle"].quantity("angle") if "angle" in fields else 0.0
        return place_mate(reference, gear, around=math.radians(angle))
    offset = fields["offset"].quantity("length") if "offset" in fields else 0.0
    axis = gear.axis if "axis" in fields else reference.axis
    return replace(gear, centre=reference.centre + reference.axis * offset, axis=axis)


def _read_or_find_meshes(top: Mapping[str, Node], gears: Mapping[str, Gear], notes: Notes) -> tuple[Mesh, ...]:
    """If the job does not list the meshes, they are found from the positions of the gears."""
    if "meshes" in top:
        meshes = [_read_listed_mesh(item, gears) for item in top["meshes"].items()]
    else:
        contacts, near_misses = find_meshes(list(gears.values()))
        meshes = [Mesh((contact.pair.gears[0].id, contact.pair.gears[1].id)) for contact in contacts]
        for near_miss in near_misses:
            notes.find(near_miss.code, near_miss.severity, near_miss.message, near_miss.gears)
    if not meshes:
        reasons = [finding.message for finding in notes.findings]
        raise GearLoadError(sentences([say("None of these gears mesh."), *reasons]))
    return tuple(meshes)


def _read_listed_mesh(node: Node, gears: Mapping[str, Gear]) -> Mesh:
    def read_gear_id(name: Node) -> str:
        return name.choice(gears, say("gear"))

    fields = node.fields(("gears", "positioned", "factors", *MESH_KEYS), required=("gears",))
    if len(fields["gears"].items()) != 2:
        fields["gears"].fail("a mesh has two gears.")
    first, second = map(read_gear_id, fields["gears"].items())
    check_can_mate(gears[first], gears[second])
    mesh = read_mesh((first, second), fields)
    if "positioned" in fields:
        mesh = replace(mesh, positioned=fields["positioned"].flag())
    if "factors" in fields:
        mesh = replace(mesh, factors=read_mesh_factors(fields["factors"], read_gear_id, mesh.gears))
    return mesh


def _read_shaft(
    name: str, node: Node, gears: Mapping[str, Gear], user_materials: Mapping[str, Material], notes: Notes
) -> Shaft:
    fields = node.fields(("gears", "carries", "from", "bearings", "loads", "fixed", *SHAFT_KEYS))
    fixed_gears = tuple(item.choice(gears, say("gear")) for item in items_of(fields, "gears"))
    planets = tuple(item.choice(gears, say("gear")) for item in items_of(fields, "carries"))
    has_positions = any(key in fields for key in ("bearings", "loads", "steps"))
    if not fixed_gears and not planets:
        node.fail("give its 'gears', or the planets that it 'carries'.")
    if "from" in fields:
        if not has_positions:
            fields["from"].mark_unused("The shaft has no `bearings`, `loads` or `steps` to measure from there.")
        origin = gears[fields["from"].choice(gears, say("gear"))]
    elif fixed_gears:
        origin = gears[fixed_gears[0]]
        if has_positions and len(fixed_gears) > 1:
            notes.assume(Assumed.SHAFT.say(_FROM_FIRST_GEAR, shaft=name, gear=origin.id))
    elif has_positions:
        node.fail("give the key 'from'. It names a gear on this axis, from which the places on the shaft are measured.")
    else:
        origin = gears[planets[0]]
    design = read_design(fields, origin, user_materials)
    loads, pulls = read_shaft_loads(fields, origin)
    is_axle = "fixed" in fields and fields["fixed"].flag()
    shaft = Shaft(name, fixed_gears, read_bearings(fields, origin), loads, planets, design, pulls, is_axle)
    return with_given_joints(shaft, fields, gears, origin, user_materials)


def read_exported_findings(top: Mapping[str, Node], notes: Notes) -> None:
    """An export records the problems of its model, so that the job does not get a better verdict than the model."""
    for fault in items_of(top, "faults"):
        notes.find(Code.EXPORTED_FAULT, Severity.ERROR, fault.text())
    gap = Unchecked.GEARS.say("the gears that the export left out")
    for warning in items_of(top, "not_reached"):
        notes.find(Code.NOT_REACHED, Severity.WARNING, warning.text(), not_checked=gap)


def _assume_driver(
    gears: Mapping[str, Gear], meshes: Sequence[Mesh], shafts: Sequence[Shaft], not_driving: set[str], notes: Notes
) -> str:
    """The train is the one whose outputs or held gears the job names, or else the main train."""
    trains = trains_of(gears, meshes, shafts, not_driving=not_driving)
    named = not_driving | {name for shaft in shafts if shaft.id in not_driving for name in shaft.gears}
    main_train = next((train for train in trains if named.intersection(train.gears)), trains[0])
    notes.assume(main_train.assumption)
    return main_train.driver


def _mark_unused(fields: Mapping[str, Node], gear: Gear, gears: Mapping[str, Gear], service: Service) -> None:
    mate = gears[fields["meshes_with"].choice(gears)] if "meshes_with" in fields else None
    mark_unused_shape(fields, gear, mate)
    mark_unused_place(fields, gear, mate)
    # An export places its gears with `at`, and always records their root fillets. That must not raise a warning.
    if "at" not in fields:
        mark_unused_fillet(fields, gear, service)


def _placing_references(nodes: Mapping[str, Node], fields: _GearFields) -> dict[str, str | None]:
    """For each gear, the gear from which it is placed, or None. Each gear comes after the one that it refers to."""
    _check_positions(nodes, fields)
    keys = {name: fields[name][key] for name in nodes for key in _REFERENCE_KEYS if key in fields[name]}
    references = {name: key.choice(nodes, say("gear")) for name, key in keys.items()}
    ordered: dict[str, str | None] = {}
    for name in nodes:
        chain = [name]
        while chain[-1] in references and chain[-1] not in ordered:
            reference = references[chain[-1]]
            if reference == chain[-1]:
                keys[reference].fail("a gear cannot be placed from itself. Name another gear.")
            if reference in chain:
                keys[chain[-1]].fail(
                    "the positions of {gears:parts} refer to each other in a circle. "
                    "Place one of these gears with 'at', or leave out its position.",
                    gears=chain[chain.index(reference) :],
                )
            chain.append(reference)
        ordered.update((each, references.get(each)) for each in reversed(chain))
    return ordered


def _check_positions(nodes: Mapping[str, Node], fields: _GearFields) -> None:
    at_origin = None
    for name, node in nodes.items():
        position_count = sum(key in fields[name] for key in _POSITION_KEYS)
        if position_count > 1:
            node.fail(_ONE_POSITION)
        if position_count == 0:
            if at_origin is not None:
                other = say("Only one gear may leave it out, and {gear:part} does so too.", gear=at_origin)
                node.fail(sentences([_ONE_POSITION, other]))
            at_origin = name
