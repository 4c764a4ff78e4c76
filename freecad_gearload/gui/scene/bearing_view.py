"""A plain shape in the 3D view for a bearing that the user has added."""

from __future__ import annotations

import contextlib
from typing import Any

import FreeCAD
from pivy import coin

from ...cad.model.model import model_of
from ...cad.objects.bearing import point_of
from ...core.basics.errors import GearLoadError
from ...core.basics.terms import MachinePart, PartKind
from ..toolkit.qt import QtCore
from . import arrow_nodes
from .load_colours import NOT_RATED
from .skin import Skin
from .stand_ins import bearing_beside

_RETRY_MS = 50


class BearingView:
    """The part of a bearing's view provider that draws it."""

    def __init__(self, view_object: Any) -> None:
        self._shape = coin.SoSeparator()
        view_object.addDisplayMode(arrow_nodes.outside_the_model(self._shape), "Standard")
        self._object_name = view_object.Object.Name
        self._document_name = view_object.Object.Document.Name
        QtCore.QTimer.singleShot(0, self._update_when_restored)

    def _update_when_restored(self) -> None:
        document = FreeCAD.listDocuments().get(self._document_name)
        if not document:
            return
        if document.Restoring:
            QtCore.QTimer.singleShot(_RETRY_MS, self._update_when_restored)
        elif document.getObject(self._object_name):
            self.update(document.getObject(self._object_name))

    def update(self, obj: Any) -> None:
        """A bearing that has lost its gear or its seat is not drawn."""
        self._shape.removeAllChildren()
        with contextlib.suppress(GearLoadError):
            model = model_of(obj.Document)
            gear = model.by_key(obj.Gear).gear
            sleeve = bearing_beside(gear, point_of(obj, model))
            skin = Skin(MachinePart(PartKind.BEARING, obj.Label), sleeve.facets())
            skin.paint(NOT_RATED)
            self._shape.addChild(skin.solid)
