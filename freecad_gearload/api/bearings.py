"""Bearings in a FreeCAD document."""

from __future__ import annotations

from typing import Any

from ..cad import bearing_object
from ..cad.analysis_object import KIND as ANALYSIS
from ..cad.model import model_of
from ..cad.seats import gear_at, is_on_axis, seat_centre
from ..cad.selection import full_path
from ..cad.storage import objects_of, store
from ..core.errors import GearLoadError
from ..job.nodes import Node
from .documents import document_for, gear_meant, show, undo_step


def add_bearing(
    gear: Any = None,
    *,
    at: float | str | None = None,
    seat: Any = None,
    thrust: bool = False,
    label: str = "Bearing",
    document: Any = None,
) -> Any:
    """Puts a bearing on a gear's shaft: `at` a distance from its mid-face, or on a `seat`, which it follows.

    A seat is an object, or (object, name of a face or edge). With a seat, the gear is found.
    """
    model = model_of(document_for(document, gear, seat))
    if (at is None) == (seat is None):
        raise GearLoadError("Give a bearing's place either by its position or by a seat.")
    values: dict[str, Any] = {"Thrust": Node.of(thrust, "thrust").flag()}
    if seat is None:
        if gear is None:
            raise GearLoadError("Name the gear from which the position is measured.")
        carried = gear_meant(model, gear)
        values["Position"] = Node.of(at, "at").quantity("length")
    else:
        root, path = full_path(*seat) if isinstance(seat, (tuple, list)) else full_path(seat)
        centre = seat_centre(root, path)
        carried = gear_at(model, centre) if gear is None else gear_meant(model, gear)
        if not is_on_axis(centre, carried.gear):
            raise GearLoadError(f"That seat is not on the axis of {carried.gear.id}. Pick one on its shaft.")
        values["Seat"] = (root, [path])
    with undo_step(model.document, "Add bearing"):
        obj = bearing_object.new_bearing(model.document, label)
        store(obj, Gear=carried.key, **values)
        show(obj)
        for analysis in objects_of(model.document, ANALYSIS):
            analysis.touch()
    return obj
