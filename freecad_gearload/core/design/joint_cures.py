"""The changes that may make a failing hub joint hold."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Any, Callable, Iterator, NamedTuple

from ..basics.terms import MachinePart, PartKind
from ..basics.text import Text, say
from ..basics.units import MM_PER_METRE
from ..records.advice import Change
from ..records.drive import Shaft
from ..records.joint import Joint, JointKind
from ..records.shaft_results import JointResult
from ..shafts.joints.set_screws import series_of
from ..shafts.strength.places import LARGEST_COVERED_HOLE
from ..shafts.strength.steels import shaft_material

LONGEST_JOINT = 3.0  # In diameters. A longer hub no longer bears evenly.
PIN_DIAMETERS = (1.0, 1.5, 2.0, 2.5, 3.0, 4.0, 5.0, 6.0, 8.0, 10.0, 12.0, 16.0, 20.0, 25.0)  # In mm.
LARGEST_SCREW = 0.6  # As a share of the shaft's diameter.
HUB_METALS = ("brass", "C45", "42CrMo4")  # The weakest comes first.
PIN_STEELS = ("C45", "42CrMo4", "34CrNiMo6")
INTERFERENCE_STRIDE = 0.005  # In mm.


class JointTrial(NamedTuple):
    change: Change
    new: float | str
    text: Text
    shaft: Shaft  # The shaft with that change.
    old: float | str | None


class _WeakJoint:
    def __init__(self, shaft: Shaft, result: JointResult) -> None:
        self._shaft = shaft
        self.joint = result.joint
        self.part = MachinePart(PartKind.JOINT, result.id)
        self.values = {value.symbol: value.value for value in result.values}
        self.diameter = next(self.values[symbol] for symbol in ("d", "s", "d_m") if symbol in self.values)

    def changed(self, **fields: Any) -> Shaft:
        """The changed joint stands first, so that it keeps its id."""
        shaft, new = self._shaft, replace(self.joint, **fields)

        def others(joints: tuple[Joint, ...]) -> tuple[Joint, ...]:
            return tuple(joint for joint in joints if joint != self.joint)

        design = shaft.design and replace(shaft.design, joints=others(shaft.design.joints))
        if design and not new.gear:
            return replace(shaft, design=replace(design, joints=(new, *design.joints)))
        return replace(shaft, design=design, joints=(new, *others(shaft.joints)))


def joint_trials(shaft: Shaft, result: JointResult) -> list[list[JointTrial]]:
    """For each kind of change, its trials. The weakest comes first."""
    weak = _WeakJoint(shaft, result)
    kinds: tuple[Callable[[_WeakJoint], Iterator[JointTrial]], ...] = {
        JointKind.SET_SCREW: (_larger_screws,),
        JointKind.PIN: (_thicker_pins, _stronger_pins, _stronger_hubs),
        JointKind.PRESS_FIT: (_longer_joints, _tighter_fits),
    }.get(result.joint.kind, (_longer_joints, _stronger_hubs))
    return [list(kind(weak)) for kind in kinds]


def _longer_joints(weak: _WeakJoint) -> Iterator[JointTrial]:
    old = weak.values["L"]
    for length in map(float, range(math.floor(old) + 1, math.floor(LONGEST_JOINT * weak.diameter) + 1)):
        text = say("Make {joint:part} {new:mm} long.", joint=weak.part, new=length)
        yield JointTrial(Change.LENGTH, length, text, weak.changed(length=length), old)


def _stronger_hubs(weak: _WeakJoint) -> Iterator[JointTrial]:
    for name in HUB_METALS:
        text = say("Give {joint:part} a hub of {material:term}.", joint=weak.part, material=name)
        yield JointTrial(Change.HUB, name, text, weak.changed(hub_material=shaft_material(name)), None)


def _thicker_pins(weak: _WeakJoint) -> Iterator[JointTrial]:
    old = weak.values["d_p"]
    for diameter in (each for each in PIN_DIAMETERS if old < each <= LARGEST_COVERED_HOLE * weak.diameter):
        text = say("Use a pin of {new:mm} in {joint:part}.", joint=weak.part, new=diameter)
        yield JointTrial(Change.DIAMETER, diameter, text, weak.changed(diameter=diameter), old)


def _stronger_pins(weak: _WeakJoint) -> Iterator[JointTrial]:
    for name in PIN_STEELS:
        text = say("Use a pin of {material} in {joint:part}.", joint=weak.part, material=name)
        yield JointTrial(Change.MATERIAL, name, text, weak.changed(material=shaft_material(name)), None)


def _larger_screws(weak: _WeakJoint) -> Iterator[JointTrial]:
    for screw in series_of(weak.joint.size or "M"):
        if screw.force > weak.values["F"] and screw.diameter <= LARGEST_SCREW * weak.diameter:
            text = say("Use a set screw of the size {size} in {joint:part}.", joint=weak.part, size=screw.size)
            yield JointTrial(Change.DESIGNATION, screw.size, text, weak.changed(size=screw.size), weak.joint.size)


def _tighter_fits(weak: _WeakJoint) -> Iterator[JointTrial]:
    """The tolerance keeps its width, and hub and shaft stay elastic."""
    values = weak.values
    least, greatest = values["U_min"], values["U_max"]
    elastic = min(values["p_el_hub"], values["p_el_shaft"])
    room = (greatest - values["G"]) * (elastic / values["p_max"] - 1.0)
    for count in range(1, int(room / INTERFERENCE_STRIDE) + 1):
        growth = count * INTERFERENCE_STRIDE
        new = round(least + growth, 6), round(greatest + growth, 6)
        text = say(
            "Give {joint:part} an interference of {least:.3g µm} to {greatest:.3g µm}.",
            joint=weak.part,
            least=new[0] * MM_PER_METRE,
            greatest=new[1] * MM_PER_METRE,
        )
        yield JointTrial(Change.INTERFERENCE, new[0], text, weak.changed(interference=new), least)
