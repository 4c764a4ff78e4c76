"""Converts the inputs of a macro for a shaft that is rated without gears."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, Mapping

import FreeCAD

from ...cad.document.properties import is_ours
from ...cad.drive.setup import Setup, ShaftLoad, ShaftPull
from ...cad.model.model import Model
from ...cad.objects.lone_drive import chosen_shaft
from ...cad.parts.shafts import FoundShaft
from ...cad.picking.shafts import shafts_in, shafts_named
from ...core.basics.errors import GearLoadError
from ...core.basics.text import say
from ...job.keys import loads
from ...job.keys.bearings import BEARING_KEYS, bearing_values
from ...job.keys.shafts import PULL_KEYS, is_pull, pull_values
from ...job.parsing.nodes import Node
from .inputs import with_inputs
from .shaft_inputs import changed_shaft_entry

_OWN_INPUTS = ("shaft_data", "shaft_loads", "bearings")
_AS_FOR_GEARS = (
    *loads.LOAD_KEYS,
    *loads.SERVICE_KEYS,
    *("conditions", "oil", "duty_cycle", "speed_is_guess", "factors", "shaft_material", "ignore"),
)


def find_shafts(model: Model, parts: Any) -> list[FoundShaft]:
    """The shafts that an object, a label or a list of them refers to. In the GUI, None refers to the selection."""
    found = []
    if parts is None and FreeCAD.GuiUp:
        import FreeCADGui

        for selection in FreeCADGui.Selection.getSelectionEx(model.document.Name, 0):
            for sub_name in () if is_ours(selection.Object) else selection.SubElementNames or ("",):
                found += shafts_in(model, selection.Object, sub_name)
    for part in parts if isinstance(parts, (list, tuple)) else [parts]:
        if isinstance(part, str):
            found += shafts_named(model, part)
        elif isinstance(part, FreeCAD.DocumentObject):
            found += shafts_in(model, part)
    return list({shaft.solid: shaft for shaft in found}.values())


def with_shaft(model: Model, setup: Setup, part: Any) -> Setup:
    """The setup for this shaft. Of a setup for other parts, only the service and the load stay."""
    shafts = find_shafts(model, part)
    if len(shafts) > 1:
        labels = [shaft.design.label for shaft in shafts]
        raise GearLoadError("This means several shafts: {labels:list}. Choose one of them.", labels=labels)
    if not shafts:
        raise GearLoadError(
            "shaft: '{label}' is not the label of a long round or hexagonal solid.", label=getattr(part, "Label", part)
        )
    name = shafts[0].solid.name
    if name == setup.lone_shaft:
        return setup
    return Setup(
        lone_shaft=name,
        load=setup.load,
        guessed_speed=setup.guessed_speed,
        service=setup.service,
        shaft_material=setup.shaft_material,
    )


def with_lone_inputs(model: Model, setup: Setup, inputs: Mapping[str, Any]) -> Setup:
    if "material" in inputs:  # The shaft is the only part that has one.
        others = {name: value for name, value in inputs.items() if name != "material"}
        inputs = {"shaft_material": inputs["material"], **others}
    Node.of(dict.fromkeys(inputs)).fields((*_OWN_INPUTS, *_AS_FOR_GEARS))
    fields = Node.of({name: inputs[name] for name in _OWN_INPUTS if name in inputs}).fields(_OWN_INPUTS)
    if "shaft_loads" in fields:
        items = () if fields["shaft_loads"].is_cleared else fields["shaft_loads"].items()
        setup = replace(setup, shaft_loads=tuple(_read_load(item, setup.lone_shaft) for item in items))
    if "bearings" in fields:
        setup = replace(setup, lone_bearings=_read_bearings(fields["bearings"], setup))
    if "shaft_data" in fields:
        setup = replace(setup, shaft_data=_read_shaft_data(fields["shaft_data"], model, setup))
    return with_inputs(model, setup, {name: value for name, value in inputs.items() if name not in _OWN_INPUTS})


def _read_load(node: Node, shaft_key: str) -> ShaftLoad | ShaftPull:
    fields = node.fields(("at", "force", *PULL_KEYS), required=("at",))
    place = fields["at"].quantity("length")
    if is_pull(node, fields):
        return ShaftPull(shaft_key, place, **pull_values(fields))
    return ShaftLoad(shaft_key, place, fields["force"].vector("force"))


def _read_bearings(node: Node, setup: Setup) -> dict[str, Mapping[str, Any]]:
    """Earlier keys stay. None clears one key, one bearing, or the whole input."""
    if node.is_cleared:
        return {}
    bearings = dict(setup.lone_bearings)
    for name, entry in node.entries().items():
        earlier = bearings.pop(name, {})
        if not entry.is_cleared:
            fields = entry.fields(("at", *BEARING_KEYS))
            values = {**{key: value for key, value in earlier.items() if key not in fields}, **bearing_values(fields)}
            if "at" in fields and not fields["at"].is_cleared:
                values["at"] = fields["at"].quantity("length")
            bearings[name] = values
    return bearings


def _read_shaft_data(node: Node, model: Model, setup: Setup) -> Mapping[str, Mapping[str, Any]]:
    """The entry has the label of the shaft, where a drive's entry has the name of a gear."""
    if node.is_cleared:
        return {}
    values = setup.shaft_data.get(setup.lone_shaft, {})
    for name, entry in node.entries().items():
        Node(name, entry.path).choice(chosen_shaft(model, setup).solid.labels, say("shaft"))
        values = {} if entry.is_cleared else changed_shaft_entry(values, entry, setup)
    return {setup.lone_shaft: values} if values else {}
