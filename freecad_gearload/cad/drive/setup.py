"""The user's inputs for the drive of a model. They refer to gears by their keys."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import Any, Mapping, NamedTuple

from ...core.basics.vectors import Vec
from ...core.gears.materials import Material
from ...core.records.drive import Efficiency, Factors, Load, PullKind, Service

ALL_GEARS = "*"  # The key of the material for all the gears that have no material of their own.
# "carrier:KEY" is the carrier of the planetary set that the gear KEY is in. KEY may be empty if there is only one set.
CARRIER = "carrier:"
FIXED = "fixed"  # The key of `shaft_data` that makes a shaft an axle that stands still.
JOINTS = "joints"  # The key of `shaft_data` for the joints of hubs. They need no design of the shaft.
_SHARED_LOAD_FIELDS = (("peak_torque",), ("motor",), ("swing", "stroke"))  # The fields of a group replace each other.


class ShaftLoad(NamedTuple):
    """A constant force on the shaft of a gear, such as a weight."""

    gear: str
    at: float  # The distance along the gear's axis from the middle of its face width, in mm.
    force: Vec  # N


class ShaftPull(NamedTuple):
    """A sprocket or a pulley on the shaft of a gear. Its pull follows the torque."""

    gear: str
    at: float
    kind: PullKind
    diameter: float
    towards: Vec


class RatedPart(NamedTuple):
    """A shaft or a bearing that an analysis has rated."""

    kind: str  # A PartKind.
    label: str
    name: str = ""  # The name of its solid, or of the object with which the user has placed it.
    shaft: str = ""  # The key of a gear on its shaft, or of a carrier. It is empty if that was not recorded.


class MeshFactors(NamedTuple):
    """The factors that are overridden for a single mesh."""

    gears: tuple[str, ...]
    factors: Factors


@dataclass(frozen=True)
class Setup:
    gears: tuple[str, ...] = ()  # The gears that were rated when the setup was last edited.
    # The gears that counted in the model then, and those that did not. Hiding or showing them changes nothing.
    shown_gears: tuple[str, ...] = ()
    hidden_gears: tuple[str, ...] = ()
    rated_parts: tuple[RatedPart, ...] = ()  # If one of these is lost, the drive gets no verdict.
    whole_train: bool = True  # If this is false, only the pair in `gears` is rated.
    added_meshes: tuple[tuple[str, ...], ...] = ()  # These pairs are rated even if they are not positioned in mesh.
    removed_meshes: tuple[tuple[str, ...], ...] = ()
    shafts: tuple[tuple[str, ...], ...] = ()  # For the gears in these groups, no shaft is inferred from the model.
    bought: tuple[str, ...] = ()  # The names of the objects whose gears are left out. The load enters after them.
    driver: str = ""
    # An analysis that was stored without this flag and without a driver is driven by the gear with the fewest teeth.
    driver_from_hints: bool = True
    other_drivers: tuple[str, ...] = ()  # They share the load equally with `driver`.
    held: tuple[str, ...] = ()  # The gears and carriers that do not turn.
    outputs: Mapping[str, float] = field(default_factory=dict)  # Each output, with its share of the power.
    load: Load = Load()
    guessed_speed: float | None = None  # The speed of `load` is a guess for as long as it has this value.
    cases: tuple[Load, ...] = ()  # The load cases of a duty cycle. Their free gears are keys too.
    shaft_loads: tuple[ShaftLoad | ShaftPull, ...] = ()
    # For the shaft of a gear, `fixed` and the fields of its ShaftDesign that the user gives.
    # Places are measured from that gear.
    shaft_data: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)
    shaft_material: Material | None = None  # The material of every shaft that has none in `shaft_data`.
    ignore: tuple[str, ...] = ()  # The labels of the found shafts and bearings that are not used.
    service: Service = Service()
    materials: Mapping[str, Material] = field(default_factory=dict)
    friction_angle: float | None = None
    efficiency: Efficiency = None  # The efficiency of each mesh, except worm pairs and crossed helical pairs.
    load_sharing: float | None = None
    method: str = ""
    factors: Factors = field(default_factory=dict)
    meshes: tuple[MeshFactors, ...] = ()
    # The name of the solid that is rated without gears. It stands for a gear's key in `shaft_loads` and `shaft_data`.
    lone_shaft: str = ""
    # For each bearing that the user adds to that shaft or corrects, its `at` and the fields of a Bearing.
    lone_bearings: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)

    @property
    def is_speed_guessed(self) -> bool:
        is_used = not self.cases or any(case.speeds == self.load.speeds for case in self.cases)
        return is_used and self.guessed_speed in self.load.speeds.values()


def following_the_load(case: Load, old_load: Load, new_load: Load) -> Load:
    """A case that has the peak torque, the motor or the travel of the old load gets that of the new load."""
    for names in _SHARED_LOAD_FIELDS:
        if all(getattr(case, name) == getattr(old_load, name) for name in names):
            case = replace(case, **{name: getattr(new_load, name) for name in names})
    return case
