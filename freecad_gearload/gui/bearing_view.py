"""A ring that shows where a bearing is."""

from __future__ import annotations

import contextlib
from typing import Any

import FreeCAD
from pivy import coin

from ..cad.bearing_object import point_of
from ..cad.model import model_of
from ..core.errors import GearLoadError
from . import solids
from .marks import BEARING, arc
from .qt import QtCore


class BearingView:
    def __init__(self, view_object: Any) -> None:
        self._ring = coin.SoSeparator()
        view_object.addDisplayMode(
            solids.outside_the_model(solids.on_top(solids.coloured(BEARING.colour), self._ring)), "Standard"
        )
        name, document = view_object.Object.Name, view_object.Object.Document.Name
        QtCore.QTimer.singleShot(0, lambda: self._update_once_restored(document, name))

    def _update_once_restored(self, document_name: str, name: str) -> None:
        document = FreeCAD.listDocuments().get(document_name)
        if document and document.Restoring:
            QtCore.QTimer.singleShot(50, lambda: self._update_once_restored(document_name, name))
        elif document and document.getObject(name):
            self.update(document.getObject(name))

    def update(self, obj: Any) -> None:
        self._ring.removeAllChildren()
        with contextlib.suppress(GearLoadError):
            model = model_of(obj.Document)
            gear = model.by_key(obj.Gear).gear
            radius = min(4.0 * gear.module, gear.diameter / 2.0)
            points = arc(point_of(obj, model), gear.axis, gear.axis.any_normal() * radius, range(0, 361, 15))
            self._ring.addChild(solids.tube(points, radius / 14.0))
