"""How a hub is fixed to its shaft, other than by a key. All lengths are in mm."""

from __future__ import annotations

from dataclasses import dataclass

from ..basics.terms import Origin, Term
from ..gears.materials import Material


class JointKind(Term):
    FLAT = "flat"
    HEXAGON = "hexagon"
    SQUARE = "square"
    SET_SCREW = "set screw"
    PIN = "pin"
    SPLINE = "spline"
    PRESS_FIT = "press fit"


@dataclass(frozen=True)
class Joint:
    """A size that is None is taken from the shaft or the gear, or has its usual value, which is stated.

    A joint in `ShaftDesign.joints` is found by its place. One in `Shaft.joints` names its gear, and needs no design.
    """

    kind: JointKind
    at: float = 0.0  # The place of its middle along the shaft. It does not count if `gear` is given.
    gear: str = ""  # The id of the gear in whose bore it is.
    length: float | None = None  # The length in contact.
    shaft_diameter: float | None = None  # For a spline, this is measured over its teeth.
    hub_diameter: float | None = None  # The outside diameter of the hub.
    hub_material: Material | None = None  # Without it, the hub is of its gear's material.
    across_flats: float | None = None  # For a single flat, this is measured to the opposite side of the shaft.
    count: int = 1  # The number of flats, which is 1 or 2, or of set screws.
    size: str | None = None  # The thread of a set screw, such as "M4", "#8" or "1/4".
    diameter: float | None = None  # The diameter of a pin, or of a set screw without a `size`.
    material: Material | None = None  # The material of a pin.
    grooved: bool = False  # Whether a pin is a grooved pin.
    teeth: int | None = None  # The number of teeth of a spline.
    inner_diameter: float | None = None  # The diameter at which the flanks of a spline begin to touch.
    module: float | None = None  # An involute spline may give this in place of its diameters.
    interference: tuple[float, float] | None = None  # The least and the greatest, as differences of diameters.
    smoothing: float | None = None  # The part of the interference that is lost when the roughness is pressed flat.
    friction: float | None = None
    origin: Origin = Origin.USER
