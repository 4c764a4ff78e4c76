"""Reads a sweep, which is a pair job whose numbers may be arrays.

The numbers that may vary are moved into columns. Placeholders take their place, so that the rest of the job can be
read and checked as an ordinary pair job.
"""

from __future__ import annotations

import math
import warnings
from dataclasses import replace
from typing import Any, Iterator, Mapping, NamedTuple, Sequence

import numpy as np

from ..core.analysis.unused_inputs import unused_in_drive
from ..core.basics.elementwise import Real
from ..core.basics.errors import GearLoadError, match_name
from ..core.basics.findings import Finding
from ..core.basics.terms import GearKind, Proportions
from ..core.basics.text import say
from ..core.design.pair_arrays import Columns, PairFamily
from ..core.gears.gear import KINDS
from ..core.gears.materials import Material
from ..core.rating.registry import METHOD_NAMES, method_named
from ..core.records.drive import Drive
from .keys.bearings import PLACING_KEYS, bearing_data
from .keys.gears import DEFAULT_PRESSURE_ANGLE, module_from_circular_pitch, module_from_diametral_pitch, tooth_thinning
from .pair_job import DEFAULT_SHAFT_ANGLE, GEAR_IDS, NO_CENTRE_DISTANCE, read_pair_job
from .parsing.nodes import Node, unused_key
from .reader import Job, open_job


class _Variable(NamedTuple):
    """A key whose value may be an array."""

    dimension: str
    column: str
    placeholder: float | str | None  # With None, the key is left out of the pair job.


_GEAR_VARIABLES = {
    "teeth": _Variable("number", "teeth", 20),
    "module": _Variable("length", "module", 2),
    "diametral_pitch": _Variable("pitch", "module", 12.7),  # All three placeholders for the tooth size mean module 2.
    "circular_pitch": _Variable("length", "module", 2.0 * math.pi),
    "face_width": _Variable("length", "face_width", 4),
    "pressure_angle": _Variable("angle", "pressure_angle", 20),
    "helix_angle": _Variable("angle", "helix_angle", 15),
    "spiral_angle": _Variable("angle", "helix_angle", 30),
    "profile_shift": _Variable("number", "profile_shift", 0),
    "generating_shift": _Variable("number", "generating_shift", 0),
    "backlash": _Variable("length", "backlash", 0),
    "root_fillet": _Variable("length", "root_fillet", 0.5),
    "pitch_diameter": _Variable("length", "worm_diameter", 20),
    "bore": _Variable("length", "bore", None),
}
_LOAD_VARIABLES = {
    "speed": _Variable("speed", "speed", 100),
    "torque": _Variable("torque", "torque", "1 Nm"),
    "power": _Variable("power", "power", "1 W"),
    "output_speed": _Variable("speed", "output_speed", 100),
    "output_torque": _Variable("torque", "output_torque", "1 Nm"),
    "output_power": _Variable("power", "output_power", "1 W"),
    "output_force": _Variable("force", "output_force", "1 N"),
    "peak_torque": _Variable("torque", "peak_torque", "100 Nm"),
}
_RACK_SPEED = _Variable("linear speed", "rack_speed", "1 m/s")  # Not shown
# If such a column is 0 in every row, its placeholder is 0 too: the teeth are straight, or the drive stands still.
_COLUMNS_THAT_KEEP_ZERO = ("helix_angle", "speed", "output_speed")
_TOP_VARIABLES = {"centre_distance": _Variable("length", "centre_distance", None)}
# With these tooth counts the two placeholder gears can mesh, whatever their kinds are.
_PLACEHOLDER_TEETH = {"pinion": 24, "wheel": 25}
_PLACEHOLDER_TEETH_BY_KIND = {GearKind.WORM: 2, GearKind.INTERNAL: 80}


def read_sweep_job(job: Job) -> tuple[PairFamily, Columns]:
    """A sweep has no findings, so a key that has no effect raises a Python warning."""
    root, user_materials, _ = open_job(job)
    family, columns, findings = read_family(root, user_materials)
    for finding in findings:
        warn_in_python(finding)
    return family, columns


def warn_in_python(finding: Finding) -> None:
    # At this stack level, the warning names the user's line that calls `sweep` or `size`.
    warnings.warn(f"{finding.code}: {finding.message}", stacklevel=4)


def read_family(root: Node, materials: Mapping[str, Material]) -> tuple[PairFamily, dict[str, Any], list[Finding]]:
    """The findings name the keys that have no effect."""
    job, columns = _split_job(root)
    bores = [key for key in (f"{name}.bore" for name in GEAR_IDS) if columns.pop(key, None) is not None]
    template = read_pair_job(job, materials)
    pinion, wheel = template.gears
    angles = (node.quantity("angle") for key, node in job.entries().items() if key.casefold() == "shaft_angle")
    shaft_angle = next(angles, DEFAULT_SHAFT_ANGLE)
    if wheel.kind == GearKind.WORM or (pinion.kind == GearKind.WORM and shaft_angle != DEFAULT_SHAFT_ANGLE):
        raise GearLoadError("In a sweep, the worm has to be the pinion, and the shaft angle has to be 90°.")
    if pinion.kind == GearKind.BEVEL and "centre_distance" in columns:
        raise GearLoadError("{key}: {problem}", key="centre_distance", problem=NO_CENTRE_DISTANCE)
    columns.setdefault("wheel.teeth", float(wheel.teeth))
    findings = [*job.unused_warnings(), *unused_in_drive(template)]
    findings += [unused_key(key, say("A sweep rates every gear as a solid blank.")) for key in bores]
    if pinion.kind == GearKind.WORM and "wheel.helix_angle" in columns:
        del columns["wheel.helix_angle"]
        findings.append(unused_key("wheel.helix_angle", say("In a sweep it follows from the worm.")))
    _replace_generating_shifts(columns)
    # A pull grows with the gear's diameter, so the tilt that it gives the placeholder gears fits no pair of the sweep.
    without_pulls = tuple(replace(shaft, pulls=()) for shaft in template.shafts)
    family = PairFamily(replace(template, shafts=without_pulls), shaft_angle)
    findings += _unused_methods(template, [*family.methods, *family.supplements])
    findings += _unused_shaft_inputs(template)
    return family, columns, findings


def _split_job(root: Node) -> tuple[Node, dict[str, Any]]:
    """Returns the pair job with placeholders, and the columns."""
    columns: dict[str, Any] = {}
    top = _extract_columns(root, _TOP_VARIABLES, "", columns)
    keys_as_typed = {key.casefold(): key for key in top}
    for name in (*GEAR_IDS, "load"):
        if name not in keys_as_typed:
            continue
        node = top[keys_as_typed[name]]
        if name in GEAR_IDS:
            fields = _with_placeholder_teeth(_extract_columns(node, _GEAR_VARIABLES, f"{name}.", columns), name)
        elif any(_standard_key(key) == "duty_cycle" for key in top):
            continue  # The load cases inherit from the load, so it keeps its own numbers.
        else:
            fields = _extract_columns(node, _load_variables(top.get(keys_as_typed.get("wheel", ""))), "", columns)
        top[keys_as_typed[name]] = Node(fields, node.path, node.place)
    return Node(top, root.path, root.place), columns


def _standard_key(key_as_typed: str) -> str:
    return key_as_typed.casefold().replace(" ", "_").replace("-", "_")


def _load_variables(wheel: Node | None) -> Mapping[str, _Variable]:
    """The output speed of a rack is a linear speed."""
    wheel_fields = wheel.entries() if wheel else {}
    kinds = [str(node.content).casefold() for key, node in wheel_fields.items() if key.casefold() == "kind"]
    return {**_LOAD_VARIABLES, "output_speed": _RACK_SPEED} if GearKind.RACK in kinds else _LOAD_VARIABLES


def _extract_columns(
    node: Node, variables: Mapping[str, _Variable], prefix: str, columns: dict[str, Any]
) -> dict[str, Node]:
    """Adds the values of the `variables` to `columns`, and returns the keys of the node with placeholders for them."""
    fields = {}
    extracted_keys: set[str] = set()
    for key_as_typed, field in node.entries().items():
        key = _standard_key(key_as_typed)
        if key not in variables:
            fields[key_as_typed] = field
            continue
        if key in extracted_keys:
            warn_in_python(unused_key(prefix + key, say("The key is repeated, and only its last value counts.")))
        extracted_keys.add(key)
        variable = variables[key]
        values = _column_values(key, field.numbers(variable.dimension))
        columns[prefix + variable.column] = values
        if variable.placeholder is not None:
            is_zero = variable.column in _COLUMNS_THAT_KEEP_ZERO and not np.any(values)
            fields[key] = Node("0" if is_zero else str(variable.placeholder), field.path, field.place)
    return fields


def _column_values(key: str, values: Real) -> Real:
    """Converts pitches to modules. A pitch of 0 raises no error here, because the sweep marks that pair as invalid."""
    with np.errstate(all="ignore"):
        if key == "diametral_pitch":
            return module_from_diametral_pitch(np.asarray(values))  # type: ignore[arg-type]  # An array.
        if key == "circular_pitch":
            return module_from_circular_pitch(values)
    return values


def _with_placeholder_teeth(fields: dict[str, Node], name: str) -> dict[str, Node]:
    folded_fields = {key.casefold(): node for key, node in fields.items()}
    proportions = folded_fields.get("proportions")
    has_hpc_proportions = proportions is not None and str(proportions.content).casefold() == Proportions.HPC
    if "corrected" in folded_fields or has_hpc_proportions:
        raise GearLoadError(
            "{name}: in a sweep, give `profile_shift` and `basic_rack` in place of HPC's rules.", name=name
        )
    teeth = _PLACEHOLDER_TEETH[name]
    if "kind" in folded_fields:
        kind = GearKind(match_name(say("kind"), folded_fields["kind"].text(), KINDS))
        teeth = _PLACEHOLDER_TEETH_BY_KIND.get(kind, teeth)
    return {**fields, "teeth": Node(str(teeth))} if "teeth" in fields else fields


def _replace_generating_shifts(columns: dict[str, Any]) -> None:
    """Replaces the generating shift of each gear with the backlash that it gives."""
    for name in GEAR_IDS:
        if f"{name}.generating_shift" in columns:
            columns[f"{name}.backlash"] = tooth_thinning(
                x=columns.get(f"{name}.profile_shift", 0.0),
                x_E=columns.pop(f"{name}.generating_shift"),
                m_n=columns["pinion.module"],
                pressure_angle=columns.get("pinion.pressure_angle", DEFAULT_PRESSURE_ANGLE),
                helix_angle=columns.get("pinion.helix_angle", 0.0),
            )


def _unused_methods(template: Drive, methods: Sequence[str]) -> Iterator[Finding]:
    reason = say("This sweep runs only {methods:list}.", methods=methods)
    for name in template.methods:
        if name not in methods:
            yield unused_key(f"methods: {name}", reason)
    for name, overrides in template.factors.items():
        sets_friction = name in METHOD_NAMES and method_named(name).sets_worm_friction
        if overrides and name not in methods and not sets_friction:
            yield unused_key(f"factors.{name}", reason)


def _unused_shaft_inputs(template: Drive) -> Iterator[Finding]:
    """These inputs count only for shafts and bearings."""
    reason = say("A sweep rates only the teeth.")
    if template.service.reliability is not None:
        yield unused_key("load.reliability", reason)
    if template.meshes[0].friction_angle is not None and template.gears[0].kind != GearKind.WORM:
        yield unused_key("friction_angle", reason)
    for shaft in template.shafts:
        if shaft.design and len(shaft.bearings) < 2:  # On bearings, its bending changes the load across the face.
            yield unused_key(f"{shaft.id}.shaft", reason)
        if shaft.joints or (shaft.design and shaft.design.joints):
            yield unused_key(f"{shaft.id}.joints", reason)
        if shaft.loads or shaft.pulls:
            yield unused_key(f"{shaft.id}.loads", reason)
        for bearing in shaft.bearings:
            for key in bearing_data(bearing):
                if key not in PLACING_KEYS:
                    yield unused_key(f"{shaft.id}.bearings.{bearing.id}.{key}", reason)
